use core::ops::Deref;

use super::Natural;
use crate::AnyComparer;
use crate::plumbing::{Anything, HandsOn, Wrappers, members};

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
    members!(Anything, Wrappers<R>, 0: R, None);
}

impl<R, T: Deref + ?Sized> HandsOn<R, T> for AsTarget<R> {
    type Target = T::Target;

    #[inline]
    fn hand_on<'c, O>(&'c self, pointer: &T, to: impl FnOnce(&'c R, &T::Target) -> O) -> O {
        to(&self.0, pointer)
    }
}
