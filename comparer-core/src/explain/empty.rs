//! The type of the elements of an empty list in `assert_same!`: that of the other side's, if it has any.
#![allow(missing_debug_implementations, missing_docs, clippy::unused_self)]

use core::marker::PhantomData;
use core::ops::Deref;

use crate::AnyComparer;
use crate::plumbing::{Base, Prefer, Reach};

/// The other side.
pub struct Elements<'a, L: ?Sized>(PhantomData<&'a L>);

#[must_use]
pub fn elements_of<'a, C: AnyComparer<Domain: Reach<A>>, A: ?Sized>(
    _: &C,
    _: &'a A,
) -> Prefer<Prefer<Elements<'a, Base<C, A>>>> {
    Prefer(Prefer(Elements(PhantomData)))
}

impl<'a, L: ?Sized + 'a, T: 'a> Prefer<Prefer<Elements<'a, L>>>
where
    &'a L: IntoIterator<Item = &'a T>,
{
    pub fn fill(&self, _: &[T]) {}
}

impl<'a, P: Deref<Target: 'a> + ?Sized, T: 'a> Prefer<Elements<'a, P>>
where
    &'a P::Target: IntoIterator<Item = &'a T>,
{
    pub fn fill(&self, _: &[T]) {}
}

/// The comparer may still say.
impl<L: ?Sized> Elements<'_, L> {
    pub fn fill<T>(&self, _: &[T]) {}
}
