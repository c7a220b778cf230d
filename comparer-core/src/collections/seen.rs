use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;

use crate::Remember;
use crate::table::{Code, KeyTable, Vacancy};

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
    table: KeyTable<C>,
    memos: Vec<C::Memo>,
    item: PhantomData<fn(&T)>,
}

impl<T: ?Sized, C: Remember<T>> Seen<T, C> {
    /// Makes an empty memory. It allocates nothing.
    pub fn new(comparer: C) -> Self {
        Self { table: KeyTable::new(comparer), memos: Vec::new(), item: PhantomData }
    }

    /// Remembers the item's key, and returns whether it is new. O(1) on average.
    #[inline]
    pub fn insert(&mut self, item: &T) -> bool {
        let code = self.table.keyer.code(item, C::is_integer());
        if C::is_integer() {
            return self.table.integers.insert(code);
        }
        let Err(vacancy) = self.find(item, code) else { return false };
        self.memos.push(self.table.keyer.comparer.remember(item));
        self.table.index.fill(vacancy, self.memos.len() - 1);
        true
    }

    #[inline]
    fn find(&self, item: &T, code: Code) -> Result<usize, Vacancy> {
        let comparer = &self.table.keyer.comparer;
        let same = |at: usize| comparer.recognizes(&self.memos[at], item, comparer.chosen_hasher());
        self.table.index.find(code, same)
    }

    /// Returns whether the item's key has been seen. O(1) on average.
    pub fn contains(&self, item: &T) -> bool {
        let code = self.table.keyer.code(item, C::is_integer());
        if C::is_integer() {
            self.table.integers.contains(code)
        } else {
            self.find(item, code).is_ok()
        }
    }

    /// Returns the number of keys.
    pub fn len(&self) -> usize {
        self.memos.len() + self.table.integers.len()
    }

    /// Returns whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Forgets every key, and keeps the capacity.
    pub fn clear(&mut self) {
        self.table.index.clear();
        self.table.integers.clear();
        self.memos.clear();
    }
}

impl<T: ?Sized, C: Remember<T> + Default> Default for Seen<T, C> {
    fn default() -> Self {
        Self::new(C::default())
    }
}

impl<T: ?Sized, C: Remember<T, Memo: Clone> + Clone> Clone for Seen<T, C> {
    fn clone(&self) -> Self {
        Self { table: self.table.clone(), memos: self.memos.clone(), item: PhantomData }
    }
}

impl<T: ?Sized, C: Remember<T>> fmt::Debug for Seen<T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Seen").field("len", &self.len()).finish_non_exhaustive()
    }
}
