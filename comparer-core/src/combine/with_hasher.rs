use core::fmt;
use core::hash::BuildHasher;

use super::delegate;
use crate::AnyComparer;
use crate::plumbing::{Anything, Chosen, Nature, members};

/// A comparer with another hasher. Made by [`AnyComparer::with_hasher`].
///
/// In an attribute, `name: WithHasher<IgnoreCase, RandomState>` has that hasher take that one key.
/// One hasher is made for the whole process, so this needs the `std` feature, and a rule that is
/// `Send`, `Sync` and free of generic parameters. Otherwise, call `with_hasher` on the derived comparer.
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

impl<C: AnyComparer, S: BuildHasher> AnyComparer for WithHasher<C, S> {
    members!(Anything);
    const NATURE: Nature = Nature { names_hasher: true, ..C::NATURE };

    #[inline]
    fn chosen_hasher(&self) -> Chosen<'_> {
        Some(&self.hasher)
    }
}

delegate!([C, S: BuildHasher] WithHasher<C, S>, comparer: C, reversed: false, |c, _| Some(&c.hasher));
