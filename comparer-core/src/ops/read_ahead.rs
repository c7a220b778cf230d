//! Reading the streamed side in batches, with the user's consent.

use alloc::collections::VecDeque;
use core::fmt;
use core::iter::FusedIterator;

use crate::table::{entries_for, known_len};

/// The most items that `next` reads ahead. Few enough that stopping early wastes little, and that they
/// are still in the cache when their turn comes.
const MOST_AHEAD: usize = 2048;

/// A lazy operator that can take many streamed items at once.
pub trait Batched: Iterator + Sized {
    /// Reads up to `limit` streamed items, and emits every row that comes of them, after any rows that
    /// were pending. Returns whether it stopped at the limit, and not at a `None`.
    fn read_batch(&mut self, limit: usize, emit: impl FnMut(Self::Item)) -> bool;

    fn count_in_batches(mut self) -> usize {
        let mut count = 0;
        while self.read_batch(usize::MAX, |_| count += 1) {}
        count
    }

    fn collect_in_batches<B: FromIterator<Self::Item>>(mut self) -> B {
        let mut rows = entries_for(known_len(&self));
        while self.read_batch(usize::MAX, |row| rows.push(row)) {}
        // For a `Vec`, std reuses the buffer.
        B::from_iter(rows)
    }
}

/// Up to `left` items of an iterator. If any are left afterwards, the iterator has ended.
pub(super) struct Batch<'a, I> {
    pub(super) items: &'a mut I,
    pub(super) left: usize,
}

impl<I: Iterator> Iterator for Batch<'_, I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        let left = self.left.checked_sub(1)?;
        let item = self.items.next()?;
        self.left = left;
        Some(item)
    }
}

/// A lazy operator that reads its streamed side ahead. Made by the operator's `read_ahead` method.
///
/// It yields the same rows in the same order. It reads up to 2,048 items at a time and holds the rows
/// that come of them, so on a channel, a row waits until its batch is full or the channel ends. If the
/// source or the comparer panics, the items that were read but not yet looked up are dropped.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ReadAhead<A: Iterator> {
    operator: A,
    rows: VecDeque<A::Item>,
    /// Whether the source returned `None` after those rows.
    ended: bool,
}

impl<A: Iterator> ReadAhead<A> {
    pub(super) fn new(operator: A) -> Self {
        Self { operator, rows: VecDeque::new(), ended: false }
    }
}

impl<A: Batched> Iterator for ReadAhead<A> {
    type Item = A::Item;

    #[inline]
    fn next(&mut self) -> Option<A::Item> {
        while self.rows.is_empty() && !core::mem::take(&mut self.ended) {
            self.ended = !self.operator.read_batch(MOST_AHEAD, |row| self.rows.push_back(row));
        }
        self.rows.pop_front()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (low, high) = if self.ended { (0, Some(0)) } else { self.operator.size_hint() };
        let held = self.rows.len();
        (low.saturating_add(held), high.and_then(|high| high.checked_add(held)))
    }
}

impl<A: Batched + FusedIterator> FusedIterator for ReadAhead<A> {}

impl<A: Iterator<Item: Clone> + Clone> Clone for ReadAhead<A> {
    fn clone(&self) -> Self {
        Self { operator: self.operator.clone(), rows: self.rows.clone(), ended: self.ended }
    }
}

impl<A: Iterator> fmt::Debug for ReadAhead<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ReadAhead").finish_non_exhaustive()
    }
}
