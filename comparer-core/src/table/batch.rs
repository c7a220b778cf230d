//! Many look-ups at once, for large inputs.
//!
//! A look-up in a large table is a chain of cache misses: the slot, the stored item, its fields, its
//! text. One at a time, each miss waits for the last. In a batch, each is prefetched well before its use.
//!
//! A pass reads ahead, but not past the first `None`.

use alloc::vec::Vec;

use super::{Code, Depth, Index, Mode, Spot};

const BATCH: usize = 512;

/// How many items a prefetch runs ahead of its use.
const LEAD: usize = 12;

/// How a pass gets at keys. `S` is the state that it shares with the closures that take the items.
pub(crate) trait Lookup<S, X> {
    fn code(&self, state: &S, item: &X, mode: Mode) -> Code;
    fn prefetch_item(&self, state: &S, item: &X, depth: Depth);
    fn prefetch_stored(&self, state: &S, at: usize, depth: Depth);
    /// For an item that is about to be compared, if `code` has not read it.
    #[inline(always)]
    fn prefetch_suspect(&self, _item: &X, _depth: Depth) {}
    /// Whether the item has the key at this position.
    fn holds(&self, state: &S, at: usize, item: &X) -> bool;
}

impl Index {
    /// Files the items' keys, in order. `open` takes the item of a new key and returns its position;
    /// `again` takes any other with the position of its key.
    #[inline]
    pub(crate) fn file<X, S>(
        &mut self,
        items: impl Iterator<Item = X>,
        state: &mut S,
        lookup: &impl Lookup<S, X>,
        mut open: impl FnMut(&mut S, X, Code) -> usize,
        mut again: impl FnMut(&mut S, X, usize),
    ) {
        self.pass::<true, _, _>(
            items,
            state,
            lookup,
            #[inline(always)]
            |index, state, item, code, found| match found {
                Ok(at) => again(state, item, at),
                Err(spot) => index.fill(spot, code, open(state, item, code)),
            },
        );
    }

    /// Hands each item to `visit`, in order, with its code and the position of its key.
    #[inline]
    pub(crate) fn look_up<X, S>(
        &mut self,
        items: impl Iterator<Item = X>,
        state: &mut S,
        lookup: &impl Lookup<S, X>,
        mut visit: impl FnMut(&mut Self, &mut S, X, Code, Option<usize>),
    ) {
        self.pass::<false, _, _>(
            items,
            state,
            lookup,
            #[inline(always)]
            |index, state, item, code, found| visit(index, state, item, code, found.ok()),
        );
    }

    #[inline]
    fn pass<const FILLS: bool, X, S>(
        &mut self,
        mut items: impl Iterator<Item = X>,
        state: &mut S,
        lookup: &impl Lookup<S, X>,
        mut settle: impl FnMut(&mut Self, &mut S, X, Code, Result<usize, Spot>),
    ) {
        while !self.is_large() {
            let Some(item) = items.next() else { return };
            let code = lookup.code(state, &item, self.mode());
            let found = self.find(code, |at| lookup.holds(state, at, &item));
            settle(self, state, item, code, found);
        }
        self.in_batches::<FILLS, _, _>(items, state, lookup, settle);
    }

    #[inline(never)]
    fn in_batches<const FILLS: bool, X, S>(
        &mut self,
        mut items: impl Iterator<Item = X>,
        state: &mut S,
        lookup: &impl Lookup<S, X>,
        mut settle: impl FnMut(&mut Self, &mut S, X, Code, Result<usize, Spot>),
    ) {
        let mut batch = Vec::with_capacity(BATCH);
        let mut codes = [Code::Missing; BATCH];
        let mut leads = [Err(Spot::default()); BATCH];
        loop {
            batch.extend(items.by_ref().take(BATCH));
            let (last, mode) = (batch.len() < BATCH, self.mode());
            if FILLS {
                // Growing now keeps the spots valid.
                self.reserve(batch.len());
            }
            for (i, item) in batch.iter().enumerate() {
                if let Some(ahead) = batch.get(i + 2 * LEAD) {
                    lookup.prefetch_item(state, ahead, Depth::Fields);
                }
                if let Some(ahead) = batch.get(i + LEAD) {
                    lookup.prefetch_item(state, ahead, Depth::Text);
                }
                codes[i] = lookup.code(state, item, mode);
                let spot = self.start(codes[i]);
                self.prefetch(spot);
                leads[i] = Err(spot);
            }
            if mode == Mode::Hashes {
                self.confirm(&batch, state, lookup, &codes, &mut leads);
            }
            for ((item, &code), lead) in batch.drain(..).zip(&codes).zip(&leads) {
                // An earlier item of the batch may have filed the key since.
                let same = |at| lookup.holds(state, at, &item);
                let found = match *lead {
                    Ok(at) => Ok(at),
                    Err(spot) => self.find_from(spot, code, same),
                };
                settle(self, state, item, code, found);
            }
            if last {
                return;
            }
        }
    }

    /// Moves each lead on: to the position of its key, or as far as the search can go without one.
    #[inline]
    fn confirm<X, S>(
        &self,
        batch: &[X],
        state: &S,
        lookup: &impl Lookup<S, X>,
        codes: &[Code; BATCH],
        leads: &mut [Result<usize, Spot>; BATCH],
    ) {
        // Listing the hits without a branch keeps the next stage's branches predictable.
        let (mut suspects, mut count) = ([(0, 0); BATCH], 0);
        for i in 0..batch.len() {
            leads[i] = self.find(codes[i], |_| true);
            suspects[count % BATCH] = (i, leads[i].unwrap_or(0));
            count += usize::from(leads[i].is_ok());
        }
        let suspects = &suspects[..count];
        for step in 0..count + 3 * LEAD {
            let behind = |leads: usize| suspects.get(step.wrapping_sub(leads * LEAD));
            macro_rules! prefetch {
                ($leads:literal, $depth:expr) => {
                    if let Some(&(i, at)) = behind($leads) {
                        lookup.prefetch_stored(state, at, $depth);
                        lookup.prefetch_suspect(&batch[i], $depth);
                    }
                };
            }
            prefetch!(0, Depth::Item);
            prefetch!(1, Depth::Fields);
            prefetch!(2, Depth::Text);
            if let Some(&(i, _)) = behind(3).filter(|&&(i, at)| !lookup.holds(state, at, &batch[i]))
            {
                // Another key has the same hash.
                leads[i] = Err(self.start(codes[i]));
            }
        }
    }
}
