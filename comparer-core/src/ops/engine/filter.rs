//! Streams items past a filter on their keys.

use alloc::vec::Vec;
use core::convert::Infallible;

use crate::ops::read_ahead::{Batch, Batched};
use crate::table::is_inert_source;

/// Decides which items pass, by the keys that it has seen.
pub(crate) trait KeyFilter<T>: Sized {
    /// Reads the indexed side, before the first of at most `items` streamed items.
    fn prepare(&mut self, items: Option<usize>);

    /// It may take the key out of an item that passes.
    fn admits(&mut self, item: &mut T) -> bool;

    /// As `admits` on every item, but free to read ahead. Errors pass.
    fn sift<E>(
        &mut self,
        items: impl Iterator<Item = Result<T, E>>,
        admit: impl FnMut(Result<T, E>),
    );

    #[inline]
    fn sift_all(&mut self, items: impl Iterator<Item = T>, mut admit: impl FnMut(T)) {
        self.sift(items.map(Ok::<T, Infallible>), |Ok(item)| admit(item));
    }

    /// Adds all items that pass to `admitted`.
    fn collect(mut self, items: impl Iterator<Item = T>, admitted: &mut Vec<T>) {
        self.sift_all(items, |item| admitted.push(item));
    }

    /// Whether batches pay by now.
    fn is_large(&self) -> bool;

    /// Whether the user could not tell when this item's key is read.
    fn is_inert(&self, item: &T) -> bool;

    /// Sifts some items, if it can hold those that pass in what it has anyway. Returns whether it can.
    fn stock(&mut self, _items: &mut impl Iterator<Item = T>) -> bool {
        false
    }

    /// The number of items in stock.
    #[inline]
    fn stocked(&self) -> usize {
        0
    }

    /// The next item in stock.
    #[inline]
    fn serve(&mut self) -> Option<T> {
        None
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Pace {
    Unprepared,
    /// One item at a time.
    Stepwise,
    /// The same, but the source is inert, and so has each key been.
    Watching,
    /// Batches pay, and nobody can tell.
    Ahead,
}

#[derive(Clone)]
pub(crate) struct Filter<I, S> {
    items: I,
    sieve: S,
    pace: Pace,
}

impl<I: Iterator, S> Filter<I, S> {
    #[inline]
    pub(crate) fn new(items: I, sieve: S) -> Self {
        Self { items, sieve, pace: Pace::Unprepared }
    }

    #[inline]
    fn prepare<T>(&mut self)
    where
        S: KeyFilter<T>,
    {
        /// A shorter source is not worth the look at its type.
        const LONG: usize = 4096;

        if self.pace == Pace::Unprepared {
            let (least, most) = self.items.size_hint();
            let inert = least >= LONG && is_inert_source::<I>();
            self.pace = if inert { Pace::Watching } else { Pace::Stepwise };
            self.sieve.prepare(most);
        }
    }
}

impl<I: Iterator, S: KeyFilter<I::Item>> Filter<I, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&mut self) -> Option<I::Item> {
        loop {
            let mut item = self.items.next()?;
            if self.pace != Pace::Stepwise && !self.sieve.is_inert(&item) {
                self.pace = Pace::Stepwise;
            }
            if self.sieve.admits(&mut item) {
                if self.pace == Pace::Watching && self.sieve.is_large() {
                    self.pace = Pace::Ahead;
                }
                return Some(item);
            }
        }
    }

    /// The next item in stock, if batches have begun.
    #[inline(never)]
    fn served(&mut self) -> Option<I::Item> {
        self.prepare();
        while self.pace == Pace::Ahead && self.sieve.stocked() == 0 && self.items.size_hint().0 > 0
        {
            if !self.sieve.stock(&mut self.items) {
                self.pace = Pace::Stepwise;
            }
        }
        self.sieve.serve()
    }
}

impl<I: Iterator, S: KeyFilter<I::Item>> Iterator for Filter<I, S> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if let Pace::Unprepared | Pace::Ahead = self.pace {
            if let Some(item) = self.served() {
                return Some(item);
            }
        }
        self.step()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let stocked = self.sieve.stocked();
        (stocked, self.items.size_hint().1.and_then(|most| most.checked_add(stocked)))
    }

    fn count(self) -> usize {
        self.count_in_batches()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn collect<B: FromIterator<I::Item>>(mut self) -> B {
        self.prepare();
        let mut admitted = Vec::new();
        while let Some(item) = self.sieve.serve() {
            admitted.push(item);
        }
        self.sieve.collect(self.items, &mut admitted);
        // For a `Vec`, std reuses the buffer.
        admitted.into_iter().collect()
    }

    /// Unlike `next`, it has somewhere to keep a batch of any items.
    #[inline]
    fn fold<B, F: FnMut(B, I::Item) -> B>(mut self, mut folded: B, mut f: F) -> B {
        self.prepare();
        while self.pace != Pace::Ahead {
            let Some(item) = self.step() else { return folded };
            folded = f(folded, item);
        }
        let mut folded = Some(folded);
        while self
            .read_batch(usize::MAX, |item| folded = folded.take().map(|so_far| f(so_far, item)))
        {
        }
        folded.expect("each step puts it back")
    }
}

impl<I: Iterator, S: KeyFilter<I::Item>> Batched for Filter<I, S> {
    fn read_batch(&mut self, limit: usize, mut emit: impl FnMut(I::Item)) -> bool {
        self.prepare();
        core::iter::from_fn(|| self.sieve.serve()).for_each(&mut emit);
        let mut batch = Batch { items: &mut self.items, left: limit };
        self.sieve.sift_all(&mut batch, emit);
        batch.left == 0
    }
}

/// Filters the `Ok` items. Unless asked to, it never reads ahead, so that collecting a `Result` stops at
/// the first error.
#[derive(Clone)]
pub(crate) struct FilterOk<I, S>(Filter<I, S>);

impl<I: Iterator, S> FilterOk<I, S> {
    pub(crate) fn new(items: I, sieve: S) -> Self {
        Self(Filter::new(items, sieve))
    }
}

impl<I: Iterator<Item = Result<T, E>>, T, E, S: KeyFilter<T>> Iterator for FilterOk<I, S> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.0.prepare();
        self.0.items.find_map(|mut item| {
            item.as_mut().map_or(true, |item| self.0.sieve.admits(item)).then_some(item)
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.0.items.size_hint().1)
    }
}

impl<I: Iterator<Item = Result<T, E>>, T, E, S: KeyFilter<T>> Batched for FilterOk<I, S> {
    fn read_batch(&mut self, limit: usize, emit: impl FnMut(I::Item)) -> bool {
        self.0.prepare();
        let mut batch = Batch { items: &mut self.0.items, left: limit };
        self.0.sieve.sift(&mut batch, emit);
        batch.left == 0
    }
}
