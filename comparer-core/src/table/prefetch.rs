//! Starts loading a key into the cache, without running any of the user's code.

use core::hash::Hash;

use crate::Comparer;
use crate::form::{NoHasher, Sink, Steps, natural};

/// Text is reached through its field, so this waits for that. In a loop without branches, the processor
/// overlaps those waits.
#[inline]
pub(crate) fn prefetch_key<T: ?Sized>(comparer: &impl Comparer<T>, item: &T) {
    comparer.write_form(item, &mut Prefetch);
}

struct Prefetch;

impl Sink for Prefetch {
    type Hasher = NoHasher;

    #[inline]
    fn natural<T: Hash + ?Sized>(&mut self, value: &T) {
        if natural::is_text::<T>() || natural::is_optional_text::<T>() {
            natural::read_text(value, prefetch_bytes);
        } else {
            self.place(value);
        }
    }

    #[inline]
    fn text(&mut self, text: &str, _: Steps) {
        prefetch_bytes(text.as_bytes());
    }

    #[inline]
    fn rank(&mut self, _: u64) {}

    #[inline]
    fn computed(&mut self) -> bool {
        false
    }

    /// The instruction takes any address, and the crate gets to it from a slice and an offset.
    #[inline]
    fn place<T: ?Sized>(&mut self, value: &T) {
        let none: &[u8] = &[];
        let address = core::ptr::from_ref(value).addr();
        prefetch_element(none, address.wrapping_sub(none.as_ptr().addr()));
    }
}

/// The two ends may lie in different cache lines.
#[inline]
fn prefetch_bytes(bytes: &[u8]) {
    prefetch_element(bytes, 0);
    prefetch_element(bytes, bytes.len().wrapping_sub(1));
}

#[inline]
pub(crate) fn prefetch_element<T: Copy>(slice: &[T], at: usize) {
    #[cfg(feature = "std")]
    prefetch_index::prefetch_index(slice, at);
    // That crate needs std. A plain load overlaps with others less well, but still does.
    #[cfg(not(feature = "std"))]
    core::hint::black_box(slice.get(at).copied());
}
