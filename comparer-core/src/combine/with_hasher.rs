use core::fmt;
use core::hash::BuildHasher;

use crate::plumbing::{Anything, Chosen, HandsOn, Keeper, Nature, Wrappers};
use crate::{AnyComparer, Remember};

/// A comparer with another hasher. Made by [`AnyComparer::with_hasher`].
///
/// In an attribute, `name: WithHasher<IgnoreCase, RandomState>` has that hasher take that one key.
/// Each table makes the hasher once, and keeps it. For a hasher with state, that needs the `std` feature,
/// and a rule that is `Send`, `Sync` and free of generic parameters. Any other is skipped, and the derive
/// warns where it sees `WithHasher` spelled out; call `with_hasher` on the derived comparer instead.
#[derive(Clone, Copy, Default)]
#[must_use]
pub struct WithHasher<C, S> {
    comparer: C,
    hasher: S,
}

impl<C, S> WithHasher<C, S> {
    pub(crate) const fn new(comparer: C, hasher: S) -> Self {
        Self { comparer, hasher }
    }
}

// The last fallback of `derived/named.rs`. It is here so that its warning names a type that the user knows.
#[doc(hidden)]
impl WithHasher<(), ()> {
    /// For a rule that is spelled with `WithHasher`.
    #[deprecated = "a table cannot keep this key's hasher, and so skips it if it has any state; name one \
                    that is `Send`, `Sync` and not generic, with the `std` feature, or call \
                    `.with_hasher(...)` on the comparer"]
    #[inline]
    #[must_use]
    pub fn hasher_in_attribute(&self) -> Keeper {
        None
    }
}

// The hasher's keys stay out of logs.
impl<C: fmt::Debug, S> fmt::Debug for WithHasher<C, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("WithHasher").field(&self.comparer).finish_non_exhaustive()
    }
}

impl<C: AnyComparer, S: BuildHasher> AnyComparer for WithHasher<C, S> {
    type Domain = Anything;
    type Family = Wrappers<C>;
    // The hasher must see every key, an integer too.
    const NATURE: Nature = Nature { names_hasher: true, integer: false, ..C::NATURE };

    #[inline]
    fn chosen_hasher(&self) -> Chosen<'_> {
        Some(&self.hasher)
    }
}

impl<C, S: BuildHasher, T: ?Sized> HandsOn<C, T> for WithHasher<C, S> {
    type Target = T;

    const COMPUTES: bool = false;

    #[inline]
    fn hand_on<'c, O>(&'c self, item: &T, to: impl FnOnce(&'c C, &T) -> O) -> O {
        to(&self.comparer, item)
    }

    #[inline]
    fn view(memo: &C::Memo) -> Option<&T>
    where
        C: Remember<T>,
    {
        C::view_memo(memo)
    }

    #[inline]
    fn in_force<'a>(&'a self, _: Chosen<'a>) -> Chosen<'a> {
        Some(&self.hasher)
    }
}
