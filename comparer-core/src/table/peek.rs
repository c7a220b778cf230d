//! A prefetch in safe code: reads a key's text and does nothing with it.
//!
//! It takes the way of a hash, with [`Peek`] as the hasher. Whatever would run the user's code on that
//! way, or do real work, asks [`is_peek`] first, so each item is still hashed once.

use core::any::TypeId;
use core::hash::Hasher;
use core::hint::black_box;

use crate::Comparer;

struct Peek(u8);

impl Hasher for Peek {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        // The two ends may lie in different cache lines.
        self.0 ^= bytes.first().unwrap_or(&0) ^ bytes.last().unwrap_or(&0);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0.into()
    }
}

/// Starts loading the text of the item's key into the cache.
#[inline]
pub(crate) fn peek<T: ?Sized>(comparer: &impl Comparer<T>, item: &T) {
    let mut state = Peek(0);
    comparer.hash_key(item, &mut state);
    black_box(state.0);
}

/// Whether this hasher only wants to see text. It folds to a constant.
#[inline]
#[must_use]
pub fn is_peek<H>() -> bool {
    typeid::of::<H>() == TypeId::of::<Peek>()
}
