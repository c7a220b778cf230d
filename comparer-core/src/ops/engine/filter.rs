//! Streams items past a sieve.

use alloc::vec::Vec;

/// Decides which items pass, by the keys that it has seen.
pub(crate) trait Sieve<T>: Sized {
    /// Reads the indexed side, before the first item of `items`.
    fn prepare(&mut self, items: &impl Iterator);

    fn admits(&mut self, item: &T) -> bool;

    /// As `admits` on every item, but free to read ahead.
    fn sift(self, items: impl Iterator<Item = T>, admit: impl FnMut(T));

    fn collect(self, items: impl Iterator<Item = T>) -> Vec<T> {
        let mut admitted = Vec::new();
        self.sift(items, |item| admitted.push(item));
        admitted
    }
}

#[derive(Clone)]
pub(crate) struct Filter<I, S> {
    items: I,
    sieve: S,
    prepared: bool,
}

impl<I: Iterator, S> Filter<I, S> {
    pub(crate) fn new(items: I, sieve: S) -> Self {
        Self { items, sieve, prepared: false }
    }

    #[inline]
    fn prepare<T>(&mut self)
    where
        S: Sieve<T>,
    {
        if !self.prepared {
            self.prepared = true;
            self.sieve.prepare(&self.items);
        }
    }
}

impl<I: Iterator, S: Sieve<I::Item>> Iterator for Filter<I, S> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.prepare();
        self.items.find(|item| self.sieve.admits(item))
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

    fn collect<B: FromIterator<I::Item>>(mut self) -> B {
        self.prepare();
        // For a `Vec`, std reuses the buffer.
        self.sieve.collect(self.items).into_iter().collect()
    }
}

/// Filters the `Ok` items. It never reads ahead, so collecting a `Result` stops at the first error.
#[derive(Clone)]
pub(crate) struct FilterOk<I, S>(Filter<I, S>);

impl<I: Iterator, S> FilterOk<I, S> {
    pub(crate) fn new(items: I, sieve: S) -> Self {
        Self(Filter::new(items, sieve))
    }
}

impl<I: Iterator<Item = Result<T, E>>, T, E, S: Sieve<T>> Iterator for FilterOk<I, S> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.0.prepare();
        self.0.items.find(|item| item.as_ref().map_or(true, |item| self.0.sieve.admits(item)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.0.items.size_hint().1)
    }
}
