//! Collections whose notion of "same" is a comparer.

pub mod key_map;
pub mod key_set;
mod keyed;
mod seen;
#[cfg(feature = "serde")]
mod serde;
mod store;

pub use keyed::Keyed;
pub use seen::Seen;

/// Declares an iterator over a store's buckets.
macro_rules! bucket_iterator {
    (
        $(#[$attr:meta])*
        $name:ident<$($life:lifetime,)? $($param:ident),*>($inner:ty) -> $item:ty,
        |$bucket:ident| $map:expr
    ) => {
        $(#[$attr])*
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<$($life,)? $($param),*>(pub(super) $inner);

        impl<$($life,)? $($param),*> Iterator for $name<$($life,)? $($param),*> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.0.next().map(|$bucket| $map)
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                self.0.nth(n).map(|$bucket| $map)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<$($life,)? $($param),*> DoubleEndedIterator for $name<$($life,)? $($param),*> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.0.next_back().map(|$bucket| $map)
            }
        }

        impl<$($life,)? $($param),*> ExactSizeIterator for $name<$($life,)? $($param),*> {}

        impl<$($life,)? $($param),*> core::iter::FusedIterator for $name<$($life,)? $($param),*> {}

        impl<$($life,)? $($param),*> core::fmt::Debug for $name<$($life,)? $($param),*> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($name)).field("len", &self.len()).finish_non_exhaustive()
            }
        }
    };
}
use bucket_iterator;

/// The methods on size and capacity, which sets and maps share.
macro_rules! size_methods {
    () => {
        /// Makes an empty collection. It allocates nothing.
        pub fn new(comparer: C) -> Self {
            Self { store: Store::new(comparer) }
        }

        /// Makes an empty collection with room for `capacity` keys.
        pub fn with_capacity(capacity: usize, comparer: C) -> Self {
            let mut collection = Self::new(comparer);
            collection.reserve(capacity);
            collection
        }

        /// Returns the comparer.
        pub fn comparer(&self) -> &C {
            &self.store.keyer.comparer
        }

        /// Returns the number of keys.
        pub fn len(&self) -> usize {
            self.store.buckets.len()
        }

        /// Returns whether there are no keys.
        pub fn is_empty(&self) -> bool {
            self.store.buckets.is_empty()
        }

        /// Returns how many keys fit without allocating.
        pub fn capacity(&self) -> usize {
            self.store.capacity()
        }

        /// Makes room for `additional` more keys.
        ///
        /// # Panics
        ///
        /// If the capacity overflows.
        pub fn reserve(&mut self, additional: usize) {
            self.store.reserve(additional);
        }

        /// Frees spare capacity.
        pub fn shrink_to_fit(&mut self) {
            self.store.shrink_to_fit();
        }

        /// Removes everything, and keeps the capacity. O(n), however large that is.
        pub fn clear(&mut self) {
            self.store.drain();
        }
    };
}
use size_methods;
