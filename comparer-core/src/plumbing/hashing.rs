//! Which hasher a comparer's tables use.

use core::hash::{BuildHasher, Hasher};

use foldhash::fast::RandomState;

/// A comparer's choice of hasher, for one hash.
pub trait Hashing {
    /// The hasher.
    type Hasher: Hasher;
    /// The choice of a comparer made of two, so that `with_hasher` on either part is never lost.
    type Or<B: Hashing>: Hashing;
    /// Starts the hash, for a table with this seed.
    fn start(self, seed: &RandomState) -> Self::Hasher;
    /// Prefers the user's choice to the default, and `self` to `other`.
    fn or<B: Hashing>(self, other: B) -> Self::Or<B>;
}

/// The default: foldhash with the table's seed.
#[derive(Debug)]
pub struct Seeded;

impl Hashing for Seeded {
    type Hasher = <RandomState as BuildHasher>::Hasher;
    type Or<B: Hashing> = B;

    #[inline]
    fn start(self, seed: &RandomState) -> Self::Hasher {
        seed.build_hasher()
    }

    #[inline]
    fn or<B: Hashing>(self, other: B) -> B {
        other
    }
}

/// The user's choice.
#[derive(Debug)]
pub struct Chosen<H>(pub(crate) H);

impl<H: Hasher> Hashing for Chosen<H> {
    type Hasher = H;
    type Or<B: Hashing> = Self;

    #[inline]
    fn start(self, _: &RandomState) -> H {
        self.0
    }

    #[inline]
    fn or<B: Hashing>(self, _: B) -> Self {
        self
    }
}
