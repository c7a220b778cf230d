//! The type of the elements of an empty list in `assert_same!`: that of the other side's, if it has any.
#![allow(missing_debug_implementations, missing_docs, clippy::unused_self)]

use core::marker::PhantomData;
use core::ops::Deref;

use crate::AnyComparer;
use crate::plumbing::{Base, Reach};

/// The other side. Method resolution takes the first `fill` along `Deref` that fits.
pub struct Elements<'a, L: ?Sized, const CHOICE: u8 = 0>(PhantomData<&'a L>);

#[must_use]
pub fn elements_of<'a, C: AnyComparer<Domain: Reach<A>>, A: ?Sized>(
    _: &C,
    _: &'a A,
) -> Elements<'a, Base<C, A>> {
    Elements(PhantomData)
}

impl<'a, L: ?Sized + 'a, T: 'a> Elements<'a, L>
where
    &'a L: IntoIterator<Item = &'a T>,
{
    pub fn fill(&self, _: &[T]) {}
}

impl<'a, P: Deref<Target: 'a> + ?Sized, T: 'a> Elements<'a, P, 1>
where
    &'a P::Target: IntoIterator<Item = &'a T>,
{
    pub fn fill(&self, _: &[T]) {}
}

/// The comparer may still say.
impl<L: ?Sized> Elements<'_, L, 2> {
    pub fn fill<T>(&self, _: &[T]) {}
}

impl<'a, L: ?Sized> Deref for Elements<'a, L> {
    type Target = Elements<'a, L, 1>;

    fn deref(&self) -> &Self::Target {
        &Elements(PhantomData)
    }
}

impl<'a, L: ?Sized> Deref for Elements<'a, L, 1> {
    type Target = Elements<'a, L, 2>;

    fn deref(&self) -> &Self::Target {
        &Elements(PhantomData)
    }
}
