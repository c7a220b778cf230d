//! Starts loading a key into the cache, without running any of the user's code.

use core::hash::Hash;

use hashbrown::HashTable;

use crate::Comparer;
use crate::form::{HashSink, NoHasher, Sink, Steps, natural};

/// How far to follow an item's pointers. Each depth reads what the one before has loaded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    Item,
    Fields,
    Text,
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn prefetch_key<T: ?Sized>(comparer: &impl Comparer<T>, item: &T, mut depth: Depth) {
    if depth == Depth::Item { prefetch_place(item) } else { comparer.write_form(item, &mut depth) }
}

impl Sink for Depth {
    type Hasher = NoHasher;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn place<T: ?Sized>(&mut self, value: &T) {
        if *self == Self::Fields {
            prefetch_place(value);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn natural<T: Hash + ?Sized>(&mut self, value: &T) {
        if *self == Self::Text && (natural::is_text::<T>() || natural::is_optional_text::<T>()) {
            natural::read_text(value, prefetch_bytes);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(&mut self, text: &str, _: Steps) {
        if *self == Self::Text {
            prefetch_bytes(text.as_bytes());
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rank(&mut self, _: u64) {}

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn opaque(&mut self) -> Option<HashSink<'_, NoHasher>> {
        None
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn computed(&mut self) -> bool {
        false
    }
}

/// The two ends may lie in different cache lines.
#[cfg_attr(not(debug_assertions), inline(always))]
fn prefetch_bytes(bytes: &[u8]) {
    prefetch_element(bytes, 0);
    prefetch_element(bytes, bytes.len().wrapping_sub(1));
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn prefetch_place<T: ?Sized>(value: &T) {
    prefetch_address(core::ptr::from_ref(value).addr());
}

/// The prefetch instruction takes any address, and the crate gets to it from a slice and an offset.
#[cfg_attr(not(debug_assertions), inline(always))]
fn prefetch_address(address: usize) {
    let none: &[u8] = &[];
    prefetch_element(none, address.wrapping_sub(none.as_ptr().addr()));
}

/// Where a table's slots lie, until it grows.
///
/// hashbrown has no prefetch, but the address of one slot gives away all: its slots run downwards from
/// where its tags run upwards. Nothing is read there, so were that to change, only speed would be lost.
#[derive(Clone, Copy)]
pub(super) struct SlotMap {
    tags: usize,
    mask: usize,
}

impl SlotMap {
    pub(super) fn of(table: &HashTable<u64>) -> Self {
        let tags = table.iter_buckets().next().and_then(|slot| {
            Some(
                core::ptr::from_ref(table.get_bucket(slot)?).addr() + (slot + 1) * size_of::<u64>(),
            )
        });
        Self { tags: tags.unwrap_or(0), mask: table.num_buckets() - 1 }
    }

    /// Prefetches the start of the search for a hash.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::cast_possible_truncation, reason = "only the bits of a slot are used")]
    pub(super) fn prefetch(self, hash: u64) {
        let slot = hash as usize & self.mask;
        prefetch_address(self.tags.wrapping_add(slot));
        prefetch_address(self.tags.wrapping_sub((slot + 1) * size_of::<u64>()));
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn prefetch_element<T: Copy>(slice: &[T], at: usize) {
    #[cfg(feature = "std")]
    prefetch_index::prefetch_index(slice, at);
    // That crate needs std. A plain load overlaps with others less well, but still does.
    #[cfg(not(feature = "std"))]
    core::hint::black_box(slice.get(at).copied());
}
