use core::cmp::Ordering;

use crate::AnyComparer;
use crate::form::Sink;
use crate::plumbing::{
    Anything, BuiltIn, Chosen, Copies, Equates, Matches, Nature, Orders, members,
};

/// Any two values are the same. Inside a wrapper, it leaves only the wrapper's own part.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Each, Ignore, Optional}};
///
/// assert!(Each(Ignore).equals(&vec![1, 2], &vec![3, 4]));
/// assert!(!Optional(Ignore).equals(&Some(1), &None));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Ignore;

impl AnyComparer for Ignore {
    members!(Anything);
    const NATURE: Nature = Nature { plain: true, ..Nature::UNKNOWN };
}

impl<T: ?Sized> Equates<Ignore, T> for BuiltIn {
    #[inline]
    fn same(_: &Ignore, _: &T, _: &T, _: Chosen<'_>) -> bool {
        true
    }

    #[inline]
    fn form<S: Sink>(_: &Ignore, _: &T, _: &mut S) {}
}

impl<A: ?Sized, B: ?Sized> Matches<Ignore, A, B> for BuiltIn {
    #[inline]
    fn matches(_: &Ignore, _: &A, _: &B, _: Chosen<'_>) -> bool {
        true
    }
}

impl<A: ?Sized, B: ?Sized> Orders<Ignore, A, B> for BuiltIn {
    #[inline]
    fn order(_: &Ignore, _: &A, _: &B) -> Ordering {
        Ordering::Equal
    }
}

impl<T: ?Sized> Copies<Ignore, T> for BuiltIn {
    type Copy = ();

    #[inline]
    fn copy(_: &Ignore, _: &T) {}

    #[inline]
    fn recognizes(_: &Ignore, (): &(), _: &T, _: Chosen<'_>) -> bool {
        true
    }
}
