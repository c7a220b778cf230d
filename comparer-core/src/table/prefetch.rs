//! Starts loading a key into the cache, without running any of the user's code.

use core::hash::Hash;

use crate::Comparer;
use crate::form::{HashSink, NoHasher, Sink, Steps, natural};

/// How far to follow an item's pointers. Each depth reads what the one before has loaded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    Item,
    Fields,
    Text,
}

#[inline(always)]
pub(crate) fn prefetch_key<T: ?Sized>(comparer: &impl Comparer<T>, item: &T, mut depth: Depth) {
    if depth == Depth::Item { prefetch_place(item) } else { comparer.write_form(item, &mut depth) }
}

impl Sink for Depth {
    type Hasher = NoHasher;

    #[inline(always)]
    fn place<T: ?Sized>(&mut self, value: &T) {
        if *self == Self::Fields {
            prefetch_place(value);
        }
    }

    #[inline(always)]
    fn natural<T: Hash + ?Sized>(&mut self, value: &T) {
        if *self == Self::Text && (natural::is_text::<T>() || natural::is_optional_text::<T>()) {
            natural::read_text(value, prefetch_bytes);
        }
    }

    #[inline(always)]
    fn text(&mut self, text: &str, _: Steps) {
        if *self == Self::Text {
            prefetch_bytes(text.as_bytes());
        }
    }

    #[inline(always)]
    fn rank(&mut self, _: u64) {}

    #[inline(always)]
    fn opaque(&mut self) -> Option<HashSink<'_, NoHasher>> {
        None
    }

    #[inline(always)]
    fn computed(&mut self) -> bool {
        false
    }
}

/// The two ends may lie in different cache lines.
#[inline(always)]
fn prefetch_bytes(bytes: &[u8]) {
    prefetch_element(bytes, 0);
    prefetch_element(bytes, bytes.len().wrapping_sub(1));
}

/// The prefetch instruction takes any address, and the crate gets to it from a slice and an offset.
#[inline(always)]
fn prefetch_place<T: ?Sized>(value: &T) {
    let none: &[u8] = &[];
    prefetch_element(none, core::ptr::from_ref(value).addr().wrapping_sub(none.as_ptr().addr()));
}

#[inline(always)]
pub(super) fn prefetch_element<T: Copy>(slice: &[T], at: usize) {
    #[cfg(feature = "std")]
    prefetch_index::prefetch_index(slice, at);
    // That crate needs std. A plain load overlaps with others less well, but still does.
    #[cfg(not(feature = "std"))]
    core::hint::black_box(slice.get(at).copied());
}
