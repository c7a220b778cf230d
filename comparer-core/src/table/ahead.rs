//! Reading ahead, to warm the cache.
//!
//! A look-up in a large table is a chain of cache misses: the slot, the stored item, its text. One at a
//! time, each miss waits for the last. In a batch, each link is loaded for all items at once.

use alloc::vec::Vec;

use super::Code;

pub(super) const BATCH: usize = 256;

/// Hands out items with their codes, in order, up to the first `None`.
///
/// Its user decides on each item in turn, as it would without this. So a batch cannot change a result.
pub(crate) struct Ahead<I: Iterator> {
    source: I,
    held: Vec<Option<I::Item>>,
    codes: Vec<Code>,
    next: usize,
    ended: bool,
}

impl<I: Iterator> Ahead<I> {
    #[inline]
    pub(crate) fn new(source: I) -> Self {
        Self { source, held: Vec::new(), codes: Vec::new(), next: 0, ended: false }
    }

    /// Reads a batch at a time if the table `is_large`, which it must then stay. `prefetch` takes each
    /// of its items, and `warm` their codes and the items.
    #[inline]
    pub(crate) fn next(
        &mut self,
        is_large: bool,
        code: impl Fn(&I::Item) -> Code,
        prefetch: impl Fn(&I::Item),
        warm: impl FnOnce(&[Code], &[Option<I::Item>]),
    ) -> Option<(I::Item, Code)> {
        if !is_large {
            let item = self.source.next()?;
            let code = code(&item);
            return Some((item, code));
        }
        if self.next == self.held.len() && !self.ended {
            self.refill(code, prefetch);
            warm(&self.codes, &self.held);
        }
        let code = *self.codes.get(self.next)?;
        self.next += 1;
        Some((self.held.get_mut(self.next - 1)?.take()?, code))
    }

    #[inline(never)]
    fn refill(&mut self, code: impl Fn(&I::Item) -> Code, prefetch: impl Fn(&I::Item)) {
        self.held.clear();
        while self.held.len() < BATCH {
            let Some(item) = self.source.next() else { break };
            prefetch(&item);
            self.held.push(Some(item));
        }
        (self.next, self.ended) = (0, self.held.len() < BATCH);
        self.codes.clear();
        while let Some(Some(item)) = self.held.get(self.codes.len()) {
            self.codes.push(code(item));
        }
    }
}
