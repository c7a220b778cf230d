use core::cmp::Ordering;
use core::ops::Deref;

use super::Natural;
use crate::form::Sink;
use crate::plumbing::{Anything, BuiltIn, Chosen, Copies, Equates, Matches, Orders, members};
use crate::{AnyComparer, Comparer, CrossComparer, OrdComparer, Remember};

/// Anything that is `Deref`, by its target under `R`: an arena's box, a guard, a newtype.
///
/// It takes one step, and a reference is one too. So for the items of `boxes.iter()`, write
/// `AsTarget(AsTarget(R))`.
///
/// ```
/// use comparer_core::{prelude::*, rules::{AsTarget, IgnoreCase}};
/// use std::cell::RefCell;
///
/// let (a, b) = (RefCell::new("Ann"), RefCell::new("ANN"));
/// assert!(AsTarget(IgnoreCase).equals(&a.borrow(), &b.borrow()));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct AsTarget<R = Natural>(pub R);

impl<R: AnyComparer> AnyComparer for AsTarget<R> {
    members!(Anything, 0: R);
}

impl<R: Comparer<T::Target>, T: Deref + ?Sized> Equates<AsTarget<R>, T> for BuiltIn {
    #[inline]
    fn same(c: &AsTarget<R>, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
        c.0.equals_under(a, b, hasher)
    }

    #[inline]
    fn form<S: Sink>(c: &AsTarget<R>, pointer: &T, sink: &mut S) {
        sink.place(pointer);
        if sink.computed() {
            c.0.write_form(pointer, sink);
        }
    }
}

impl<R, A: Deref + ?Sized, B: Deref + ?Sized> Matches<AsTarget<R>, A, B> for BuiltIn
where
    R: CrossComparer<A::Target, B::Target>,
{
    #[inline]
    fn matches(c: &AsTarget<R>, a: &A, b: &B, hasher: Chosen<'_>) -> bool {
        c.0.matches_under(a, b, hasher)
    }
}

impl<R, A: Deref + ?Sized, B: Deref + ?Sized> Orders<AsTarget<R>, A, B> for BuiltIn
where
    R: OrdComparer<A::Target, B::Target>,
{
    #[inline]
    fn order(c: &AsTarget<R>, a: &A, b: &B) -> Ordering {
        c.0.compare(a, b)
    }
}

impl<R: Remember<T::Target>, T: Deref + ?Sized> Copies<AsTarget<R>, T> for BuiltIn {
    type Copy = R::Memo;

    #[inline]
    fn copy(c: &AsTarget<R>, pointer: &T) -> R::Memo {
        c.0.remember(pointer)
    }

    #[inline]
    fn recognizes(c: &AsTarget<R>, copy: &R::Memo, pointer: &T, hasher: Chosen<'_>) -> bool {
        c.0.recognizes(copy, pointer, hasher)
    }
}
