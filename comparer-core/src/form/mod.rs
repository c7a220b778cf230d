//! The canonical form of a key. None of this is API.
//!
//! A comparer describes an item's key to a [`Sink`], part by part, in key order. Equal keys have
//! equal parts, and keys order as their parts do. Hashing, sorting and prefetching are each a sink,
//! so a comparer knows of none of them.

mod hash;
pub(crate) mod natural;
mod number;
pub(crate) mod parts;
pub(crate) mod text;

use core::hash::{Hash, Hasher};

pub use hash::HashSink;
pub(crate) use hash::{AnySeeds, Purpose, Seeds};
pub use number::Number;
pub use text::Steps;

/// Takes the parts of a key.
pub trait Sink {
    /// What [`opaque`](Self::opaque) parts are fed to.
    type Hasher: Hasher;

    /// A value under its own `Eq`, `Hash` and `Ord`. std's integers and strings have a form.
    fn natural<T: Hash + ?Sized>(&mut self, value: &T);

    /// Text, whose form is what the steps make of it.
    fn text(&mut self, text: &str, steps: Steps);

    /// A number that stands for a value, or for the variant that decides which parts follow.
    fn rank(&mut self, rank: u64);

    /// A variant's discriminant, in place of its rank.
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "each cast picks bits")]
    fn discriminant(&mut self, Number(sign, bits): Number) {
        self.rank(sign.into());
        self.rank((bits >> 64) as u64);
        self.rank(bits as u64);
    }

    /// A part with no form. If a sink comes back, the part must hash itself into it.
    #[inline]
    fn opaque(&mut self) -> Option<HashSink<'_, Self::Hasher>> {
        None
    }

    /// The user's code must run to reach the next parts. Returns whether to run it.
    #[inline]
    fn computed(&mut self) -> bool {
        true
    }

    /// The next parts have a hasher of their own. If a sink comes back, they are hashed into it.
    #[inline]
    fn named_hasher(&mut self) -> Option<HashSink<'_, Self::Hasher>> {
        None
    }

    /// Turns the order of the next parts around, until it is called again.
    #[inline]
    fn reverse(&mut self) {}

    /// The item has no key, and so is equal to no item.
    #[inline]
    fn missing(&mut self) {}

    /// The next parts are read from this value, which may be all that a prefetch can reach.
    #[inline]
    fn place<T: ?Sized>(&mut self, _value: &T) {}
}

/// The `Hasher` of a sink that never hashes.
#[derive(Debug)]
pub enum NoHasher {}

impl Hasher for NoHasher {
    fn write(&mut self, _: &[u8]) {
        match *self {}
    }

    fn finish(&self) -> u64 {
        match *self {}
    }
}
