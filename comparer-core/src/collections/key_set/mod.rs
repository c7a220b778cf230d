//! [`KeySet`] and its iterators.

mod algebra;
mod iter;

use core::fmt;

use super::size_methods;
use super::store::Store;
use crate::{Comparer, CrossComparer, OrdComparer};

pub use algebra::{Difference, Intersection, SymmetricDifference, Union};
pub use iter::{Drain, IntoIter, Iter};

/// A set that holds one item a key, in insertion order.
///
/// Look-ups take an item, a pointer to one, an `also` type or a [`Probe`](crate::Probe). They take
/// O(1) time on average and allocate nothing of their own. If the comparer or a closure panics, the
/// set stays usable.
///
/// ```
/// use comparer_core::{KeySet, rules::IgnoreCase};
///
/// let mut names = KeySet::new(IgnoreCase);
/// assert!(names.insert(String::from("Ann")));
/// assert!(!names.insert(String::from("ANN")));
/// assert_eq!(names.get("ann").map(String::as_str), Some("Ann"));
/// ```
#[derive(Clone)]
pub struct KeySet<T, C> {
    pub(super) store: Store<T, (), C>,
}

/// Why [`KeySet::modify`] left no changed item in the set.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ModifyError<T> {
    /// No item has the key. The set is as it was.
    NotFound,
    /// The changed item has the key of another. It was taken out, and the other is untouched.
    Collision(T),
}

impl<T> fmt::Debug for ModifyError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFound => "NotFound",
            Self::Collision(_) => "Collision(..)",
        })
    }
}

impl<T> fmt::Display for ModifyError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFound => "no item in the set has this key",
            Self::Collision(_) => {
                "the changed item has the key of another, and was taken out of the set"
            }
        })
    }
}

impl<T> core::error::Error for ModifyError<T> {}

impl<T, C> KeySet<T, C> {
    size_methods!();

    /// Iterates over the items in order.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter(self.store.buckets.iter())
    }

    /// Removes all items and yields them in order. Keeps the capacity.
    pub fn drain(&mut self) -> Drain<'_, T> {
        Drain(self.store.drain())
    }

    /// Returns the item at a position. O(1).
    pub fn get_index(&self, index: usize) -> Option<&T> {
        self.iter().nth(index)
    }

    /// Returns the first item. O(1).
    pub fn first(&self) -> Option<&T> {
        self.iter().next()
    }

    /// Returns the last item. O(1).
    pub fn last(&self) -> Option<&T> {
        self.iter().next_back()
    }

    /// Removes the last item. O(1).
    pub fn pop(&mut self) -> Option<T> {
        self.store.pop().map(|bucket| bucket.key)
    }

    /// Keeps the items that `keep` accepts, in order. O(n).
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keep: F) {
        self.store.rearrange(|buckets| buckets.retain(|bucket| keep(&bucket.key)));
    }

    /// Sorts the items by any comparer with an order. Equal items keep theirs. O(n log n).
    #[expect(clippy::needless_pass_by_value, reason = "comparers are passed by value everywhere")]
    pub fn sort_with<O: OrdComparer<T>>(&mut self, order: O) {
        self.store.sort_with(&order);
    }
}

impl<T, C: Comparer<T>> KeySet<T, C> {
    /// Adds the item at the end if its key is new, and returns whether it was.
    ///
    /// Otherwise the stored item stays and this one is dropped; see [`replace`](Self::replace).
    #[inline]
    pub fn insert(&mut self, item: T) -> bool {
        self.insert_full(item).1
    }

    /// As [`insert`](Self::insert), and also returns the position of the key.
    #[inline]
    pub fn insert_full(&mut self, item: T) -> (usize, bool) {
        let (at, old) = self.store.insert(item, ());
        (at, old.is_none())
    }

    /// Puts the item in place of the one with its key and returns that, or else adds it at the end.
    pub fn replace(&mut self, item: T) -> Option<T> {
        match self.store.place(&item) {
            Ok(at) => Some(core::mem::replace(&mut self.store.buckets[at].key, item)),
            Err(vacancy) => {
                self.store.push(vacancy, item, ());
                None
            }
        }
    }

    /// Returns whether an item has the key.
    #[inline]
    pub fn contains<Q: ?Sized>(&self, key: &Q) -> bool
    where
        C: CrossComparer<T, Q>,
    {
        self.store.find(key).is_some()
    }

    /// Returns the item with the key.
    #[inline]
    pub fn get<Q: ?Sized>(&self, key: &Q) -> Option<&T>
    where
        C: CrossComparer<T, Q>,
    {
        self.get_index(self.store.find(key)?)
    }

    /// Returns the position of the item with the key.
    pub fn get_index_of<Q: ?Sized>(&self, key: &Q) -> Option<usize>
    where
        C: CrossComparer<T, Q>,
    {
        self.store.find(key)
    }

    /// Changes the item with the key, in place, and files it under its new key.
    ///
    /// O(1) on average, or O(n) on a collision. If `change` or the comparer panics, the half-changed
    /// item is dropped.
    ///
    /// # Errors
    ///
    /// If no item has the key; or if the changed item has the key of another, in which case the error
    /// hands it back.
    ///
    /// ```
    /// use comparer_core::{KeySet, key_set::ModifyError, rules::Natural};
    ///
    /// let mut set: KeySet<i32, Natural> = [1, 2].into();
    /// assert_eq!(set.modify(&1, |n| *n = 5), Ok(()));
    /// assert_eq!(set.modify(&5, |n| *n = 2), Err(ModifyError::Collision(2)));
    /// assert!(set.iter().eq(&[2]));
    /// ```
    pub fn modify<Q: ?Sized, F>(&mut self, key: &Q, change: F) -> Result<(), ModifyError<T>>
    where
        C: CrossComparer<T, Q>,
        F: FnOnce(&mut T),
    {
        let at = self.store.find(key).ok_or(ModifyError::NotFound)?;
        self.store.modify(at, change).map_or(Ok(()), |out| Err(ModifyError::Collision(out.key)))
    }

    /// Removes and returns the item with the key. The last item takes its place. O(1) on average.
    pub fn swap_take<Q: ?Sized>(&mut self, key: &Q) -> Option<T>
    where
        C: CrossComparer<T, Q>,
    {
        self.store.find(key).map(|at| self.store.swap_remove(at).key)
    }

    /// Removes and returns the item with the key. The others keep their order. O(n).
    pub fn shift_take<Q: ?Sized>(&mut self, key: &Q) -> Option<T>
    where
        C: CrossComparer<T, Q>,
    {
        self.store.find(key).map(|at| self.store.shift_remove(at).key)
    }

    /// As [`swap_take`](Self::swap_take), but returns whether there was such an item.
    #[doc(alias = "remove")]
    pub fn swap_remove<Q: ?Sized>(&mut self, key: &Q) -> bool
    where
        C: CrossComparer<T, Q>,
    {
        self.swap_take(key).is_some()
    }

    /// As [`shift_take`](Self::shift_take), but returns whether there was such an item.
    #[doc(alias = "remove")]
    pub fn shift_remove<Q: ?Sized>(&mut self, key: &Q) -> bool
    where
        C: CrossComparer<T, Q>,
    {
        self.shift_take(key).is_some()
    }
}

impl<T, C: Default> Default for KeySet<T, C> {
    fn default() -> Self {
        Self::new(C::default())
    }
}

impl<T: fmt::Debug, C> fmt::Debug for KeySet<T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

/// Sets are equal if they have the same keys, in any order.
impl<T, C: Comparer<T>> PartialEq for KeySet<T, C> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.is_subset(other)
    }
}

impl<T, C: Comparer<T>> Eq for KeySet<T, C> {}

/// Keeps the first item of each key.
impl<T, C: Comparer<T>> Extend<T> for KeySet<T, C> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        self.store.extend(items.into_iter().map(|item| (item, ())));
    }
}

impl<'a, T: Copy, C: Comparer<T>> Extend<&'a T> for KeySet<T, C> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        self.extend(items.into_iter().copied());
    }
}

impl<T, C: Comparer<T> + Default> FromIterator<T> for KeySet<T, C> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut set = Self::default();
        set.store.collect(items.into_iter().map(|item| (item, ())));
        set
    }
}

impl<T, C: Comparer<T> + Default, const N: usize> From<[T; N]> for KeySet<T, C> {
    fn from(items: [T; N]) -> Self {
        Self::from_iter(items)
    }
}
