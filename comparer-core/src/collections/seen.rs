use core::fmt;
use core::marker::PhantomData;

use super::store::Store;
use crate::Remember;
use crate::table::{Code, Integers, Vacancy};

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
    memos: Store<C::Memo, (), C>,
    /// The keys, in place of `memos`, if each is one integer.
    integers: Integers,
    item: PhantomData<fn(&T)>,
}

impl<T: ?Sized, C: Remember<T>> Seen<T, C> {
    /// Makes an empty memory. It allocates nothing.
    pub fn new(comparer: C) -> Self {
        Self { memos: Store::new(comparer), integers: Integers::new(), item: PhantomData }
    }

    /// Remembers the item's key, and returns whether it is new. O(1) on average.
    #[inline]
    pub fn insert(&mut self, item: &T) -> bool {
        self.memos.open();
        let code = self.memos.keyer.code(item, C::is_integer());
        if C::is_integer() {
            return self.integers.insert(code);
        }
        let Err(vacancy) = self.find(item, code) else { return false };
        self.memos.push(vacancy, self.memos.keyer.comparer.remember(item), ());
        true
    }

    #[inline]
    fn find(&self, item: &T, code: Code) -> Result<usize, Vacancy> {
        let comparer = &self.memos.keyer.comparer;
        self.memos.find_by(code, |memo| comparer.recognizes(memo, item, comparer.chosen_hasher()))
    }

    /// Returns whether the item's key has been seen. O(1) on average.
    pub fn contains(&self, item: &T) -> bool {
        let code = self.memos.keyer.code(item, C::is_integer());
        if C::is_integer() { self.integers.contains(code) } else { self.find(item, code).is_ok() }
    }

    /// Forgets the item's key, and returns whether it was there. O(1) on average.
    ///
    /// ```
    /// use comparer_core::{Seen, rules::IgnoreCase};
    ///
    /// let mut seen = Seen::new(IgnoreCase);
    /// seen.insert("Ann");
    /// assert!(seen.remove("ANN") && seen.insert("ann"));
    /// ```
    pub fn remove(&mut self, item: &T) -> bool {
        let code = self.memos.keyer.code(item, C::is_integer());
        if C::is_integer() {
            return self.integers.remove(code);
        }
        self.find(item, code).map(|at| self.memos.swap_remove(at)).is_ok()
    }

    /// Returns the number of keys.
    pub fn len(&self) -> usize {
        self.memos.buckets.len() + self.integers.len()
    }

    /// Returns whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Forgets every key, in time that follows their number. It keeps the capacity, unless integer keys
    /// had left most of that unused.
    pub fn clear(&mut self) {
        self.integers.clear();
        self.memos.drain();
    }
}

impl<T: ?Sized, C: Remember<T> + Default> Default for Seen<T, C> {
    fn default() -> Self {
        Self::new(C::default())
    }
}

impl<T: ?Sized, C: Remember<T, Memo: Clone> + Clone> Clone for Seen<T, C> {
    fn clone(&self) -> Self {
        Self { integers: self.integers.clone(), memos: self.memos.clone(), item: PhantomData }
    }
}

impl<T: ?Sized, C: Remember<T>> fmt::Debug for Seen<T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Seen").field("len", &self.len()).finish_non_exhaustive()
    }
}
