//! Streams items past a filter on their keys.

use alloc::vec::Vec;

use crate::ops::read_ahead::{Batch, Batched};
use crate::table::{Ahead, Code, entries_for, known_len};

/// Decides which items pass, by the keys that it has seen.
pub(crate) trait KeyFilter<T>: Sized {
    /// Reads the indexed side, before the first of at most `items` streamed items.
    fn prepare(&mut self, items: Option<usize>);

    /// Makes room for the keys that `admits` keeps.
    #[inline]
    fn make_room(&mut self, _items: Option<usize>) {}

    fn code(&self, item: &T) -> Code;

    /// It may take the key out of an item that passes.
    fn admits(&mut self, item: &mut T, code: Code) -> bool;

    /// The next item with its code. `key` finds what to compare in one, if anything.
    fn next<I: Iterator>(
        &self,
        items: &mut Ahead<I>,
        key: impl Fn(&I::Item) -> Option<&T>,
    ) -> Option<(I::Item, Code)>;

    // Inlined, a whole pass would be optimized again in each caller.
    #[inline(never)]
    fn sift(&mut self, items: impl Iterator<Item = T>, mut admit: impl FnMut(T)) {
        let mut items = Ahead::new(items);
        while let Some((mut item, code)) = self.next(&mut items, |item| Some(item)) {
            if self.admits(&mut item, code) {
                admit(item);
            }
        }
    }

    /// Adds all items that pass to `admitted`, which is empty.
    #[inline]
    fn collect(&mut self, items: impl Iterator<Item = T>, admitted: &mut Vec<T>) {
        self.sift(items, |item| admitted.push(item));
    }
}

#[derive(Clone)]
pub(crate) struct Filter<I, S> {
    items: I,
    sieve: S,
    is_prepared: bool,
}

impl<I: Iterator, S> Filter<I, S> {
    #[inline]
    pub(crate) fn new(items: I, sieve: S) -> Self {
        Self { items, sieve, is_prepared: false }
    }

    #[inline]
    fn prepare<T>(&mut self)
    where
        S: KeyFilter<T>,
    {
        if !self.is_prepared {
            self.is_prepared = true;
            let most = known_len(&self.items);
            self.sieve.prepare(most);
            self.sieve.make_room(most);
        }
    }
}

impl<I: Iterator, S: KeyFilter<I::Item>> Iterator for Filter<I, S> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.prepare();
        loop {
            let mut item = self.items.next()?;
            let code = self.sieve.code(&item);
            if self.sieve.admits(&mut item, code) {
                return Some(item);
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.items.size_hint().1)
    }

    fn count(mut self) -> usize {
        self.prepare();
        let mut count = 0;
        self.sieve.sift(self.items, |_| count += 1);
        count
    }

    #[inline]
    fn collect<B: FromIterator<I::Item>>(mut self) -> B {
        let most = known_len(&self.items);
        if !self.is_prepared {
            self.sieve.prepare(most);
        }
        let mut admitted = entries_for(most);
        self.sieve.collect(self.items, &mut admitted);
        // For a `Vec`, std reuses the buffer.
        B::from_iter(admitted)
    }
}

impl<I: Iterator, S: KeyFilter<I::Item>> Batched for Filter<I, S> {
    #[inline]
    fn read_batch(&mut self, limit: usize, emit: impl FnMut(I::Item)) -> bool {
        self.prepare();
        let mut batch = Batch { items: &mut self.items, left: limit };
        self.sieve.sift(&mut batch, emit);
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
        let Filter { items, sieve, .. } = &mut self.0;
        items.find_map(|mut row| {
            let Ok(item) = &mut row else { return Some(row) };
            sieve.admits(item, sieve.code(item)).then_some(row)
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.0.items.size_hint().1)
    }
}

impl<I: Iterator<Item = Result<T, E>>, T, E, S: KeyFilter<T>> Batched for FilterOk<I, S> {
    fn read_batch(&mut self, limit: usize, mut emit: impl FnMut(I::Item)) -> bool {
        self.0.prepare();
        let Filter { items, sieve, .. } = &mut self.0;
        let mut batch = Batch { items, left: limit };
        let mut rows = Ahead::new(&mut batch);
        while let Some((mut row, code)) = sieve.next(&mut rows, |row| row.as_ref().ok()) {
            if row.as_mut().map_or(true, |item| sieve.admits(item, code)) {
                emit(row);
            }
        }
        drop(rows);
        batch.left == 0
    }
}
