//! Comparers that keep another's equality, and change its order or its hasher.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{BuildHasher, Hasher};

use crate::plumbing::{Anything, Chosen, Copies, Equates, Matches, Orders, members};
use crate::rules::Natural;
use crate::{AnyComparer, Comparer, CrossComparer, OrdComparer, Remember};

/// Equal as under `R`, in the opposite order.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Desc, Natural}};
///
/// assert!([1, 3, 2].into_iter().sorted_with(Desc(Natural)).eq([3, 2, 1]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Desc<R = Natural>(pub R);

/// A comparer with another hasher. Made by [`AnyComparer::with_hasher`].
#[derive(Clone, Copy, Default)]
#[must_use]
pub struct WithHasher<C, S> {
    comparer: C,
    hasher: S,
}

impl<C, S> WithHasher<C, S> {
    pub(crate) fn new(comparer: C, hasher: S) -> Self {
        Self { comparer, hasher }
    }
}

// The hasher's keys stay out of logs.
impl<C: fmt::Debug, S> fmt::Debug for WithHasher<C, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("WithHasher").field(&self.comparer).finish_non_exhaustive()
    }
}

/// A member of [`Wrappers`].
pub trait Wrapper {
    type Inner;
    const REVERSES: bool;
    fn inner(&self) -> &Self::Inner;
}

/// The family of [`Desc`] and [`WithHasher`].
#[derive(Debug)]
pub enum Wrappers {}

impl<R: AnyComparer> AnyComparer for Desc<R> {
    members!(Anything, Wrappers, 0: R);
}

impl<R> Wrapper for Desc<R> {
    type Inner = R;
    const REVERSES: bool = true;

    fn inner(&self) -> &R {
        &self.0
    }
}

impl<C: AnyComparer, S: BuildHasher> AnyComparer for WithHasher<C, S> {
    type Domain = Anything;
    type Family = Wrappers;
    type Hashing = Chosen<S::Hasher>;
    const WORDWISE: bool = C::WORDWISE;

    #[inline]
    fn hashing(&self) -> Self::Hashing {
        Chosen(self.hasher.build_hasher())
    }
}

impl<C, S> Wrapper for WithHasher<C, S> {
    type Inner = C;
    const REVERSES: bool = false;

    fn inner(&self) -> &C {
        &self.comparer
    }
}

impl<W: Wrapper<Inner: Comparer<T>>, T: ?Sized> Equates<W, T> for Wrappers {
    #[inline]
    fn same(c: &W, a: &T, b: &T) -> bool {
        c.inner().equals(a, b)
    }

    #[inline]
    fn hash<H: Hasher>(c: &W, item: &T, state: &mut H) {
        c.inner().hash_key(item, state);
    }
}

impl<W: Wrapper<Inner: CrossComparer<A, B>>, A: ?Sized, B: ?Sized> Matches<W, A, B> for Wrappers {
    #[inline]
    fn matches(c: &W, a: &A, b: &B) -> bool {
        c.inner().matches(a, b)
    }
}

impl<W: Wrapper<Inner: OrdComparer<A, B>>, A: ?Sized, B: ?Sized> Orders<W, A, B> for Wrappers {
    #[inline]
    fn order(c: &W, a: &A, b: &B) -> Ordering {
        let order = c.inner().compare(a, b);
        if W::REVERSES { order.reverse() } else { order }
    }
}

impl<W: Wrapper<Inner: Remember<T>>, T: ?Sized> Copies<W, T> for Wrappers {
    type Copy = <W::Inner as Remember<T>>::Memo;

    #[inline]
    fn copy(c: &W, item: &T) -> Self::Copy {
        c.inner().remember(item)
    }

    #[inline]
    fn recognizes(c: &W, copy: &Self::Copy, item: &T) -> bool {
        c.inner().recognizes(copy, item)
    }
}
