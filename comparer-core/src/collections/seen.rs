use core::fmt;
use core::marker::PhantomData;

use crate::Remember;
use crate::ops::FirstOfKey;

/// The memory of [`distinct`](crate::ops::SetOps::distinct), for loops and async streams.
///
/// It only borrows each item, and keeps what [`Remember`] describes: for an owned `T`, a copy of the
/// key's fields, once a key.
///
/// ```
/// use comparer_core::{Seen, rules::IgnoreCase};
///
/// let mut seen = Seen::new(IgnoreCase);
/// assert!(seen.insert("Ann"));
/// assert!(!seen.insert("ANN"));
/// ```
pub struct Seen<T: ?Sized, C: Remember<T>> {
    keys: FirstOfKey<C, C::Memo>,
    item: PhantomData<fn(&T)>,
}

impl<T: ?Sized, C: Remember<T>> Seen<T, C> {
    /// Makes an empty memory. It allocates nothing.
    pub fn new(comparer: C) -> Self {
        Self { keys: FirstOfKey::new(comparer, ()), item: PhantomData }
    }

    /// Remembers the item's key, and returns whether it is new. O(1) on average.
    #[inline]
    pub fn insert(&mut self, item: &T) -> bool {
        let Some(code) = self.keys.code_if_new(item) else { return false };
        self.keys.fill::<T>(code, |comparer| comparer.remember(item));
        true
    }

    /// Returns whether the item's key has been seen. O(1) on average.
    pub fn contains(&self, item: &T) -> bool {
        self.keys.code_if_new(item).is_none()
    }

    /// Returns the number of keys.
    pub fn len(&self) -> usize {
        self.keys.len()
    }

    /// Returns whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Forgets every key, and keeps the capacity.
    pub fn clear(&mut self) {
        self.keys.clear();
    }
}

impl<T: ?Sized, C: Remember<T> + Default> Default for Seen<T, C> {
    fn default() -> Self {
        Self::new(C::default())
    }
}

impl<T: ?Sized, C: Remember<T, Memo: Clone> + Clone> Clone for Seen<T, C> {
    fn clone(&self) -> Self {
        Self { keys: self.keys.clone(), item: PhantomData }
    }
}

impl<T: ?Sized, C: Remember<T>> fmt::Debug for Seen<T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Seen").field("len", &self.len()).finish_non_exhaustive()
    }
}
