//! Many look-ups at once, for large inputs.
//!
//! A look-up in a large table is a chain of cache misses: the slot, the stored item, its fields, its
//! text. One at a time, each miss waits for the last. In a batch, each is prefetched well before its use.
//!
//! A pass reads ahead, but not past the first `None`.

use alloc::vec::Vec;

use super::index::hash_of;
use super::{Code, Depth, Index, Mode};

const BATCH: usize = 512;

/// How many items a prefetch runs ahead of its use.
const LEAD: usize = 12;

/// How a pass gets at keys. `S` is the state that it shares with the closures that take the items.
pub(crate) trait Lookup<S, X> {
    fn code(&self, state: &S, item: &X, mode: Mode) -> Code;
    fn prefetch_item(&self, state: &S, item: &X, depth: Depth);
    fn prefetch_stored(&self, state: &S, at: usize, depth: Depth);
    /// For an item that is about to be compared, if `code` has not read it.
    #[cfg_attr(not(debug_assertions), inline(always))]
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
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, state, item, code, found| match found {
                Some(at) => again(state, item, at),
                None => index.fill(code, open(state, item, code)),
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
        visit: impl FnMut(&mut Self, &mut S, X, Code, Option<usize>),
    ) {
        self.pass::<false, _, _>(items, state, lookup, visit);
    }

    /// Returns `None`, as the items have in the end.
    #[inline]
    fn pass<const FILLS: bool, X, S>(
        &mut self,
        mut items: impl Iterator<Item = X>,
        state: &mut S,
        lookup: &impl Lookup<S, X>,
        mut settle: impl FnMut(&mut Self, &mut S, X, Code, Option<usize>),
    ) -> Option<()> {
        // The mode is settled early. A loop for each spares the items the question.
        let mut step = core::convert::identity(
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index: &mut Self, mode: Mode| {
                let item = items.next()?;
                let code = lookup.code(state, &item, mode);
                let found = index.find(
                    code,
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    |at| lookup.holds(state, at, &item),
                );
                settle(index, state, item, code, found);
                Some(())
            },
        );
        while let mode @ Mode::Open { .. } = self.mode() {
            step(self, mode)?;
        }
        match self.mode() {
            Mode::Unhashed => loop {
                step(self, Mode::Unhashed)?;
            },
            Mode::Exact => {
                while !self.is_large() {
                    step(self, Mode::Exact)?;
                }
            }
            _ => {
                while !self.is_large() {
                    step(self, Mode::Hashes)?;
                }
            }
        }
        self.in_batches::<FILLS, _, _>(items, state, lookup, settle);
        None
    }

    #[inline(never)]
    fn in_batches<const FILLS: bool, X, S>(
        &mut self,
        mut items: impl Iterator<Item = X>,
        state: &mut S,
        lookup: &impl Lookup<S, X>,
        mut settle: impl FnMut(&mut Self, &mut S, X, Code, Option<usize>),
    ) {
        let mut batch = Vec::with_capacity(BATCH);
        let mut codes = [Code::Missing; BATCH];
        let mut leads = [Lead::Unsure; BATCH];
        loop {
            batch.extend(items.by_ref().take(BATCH));
            let last = batch.len() < BATCH;
            // Growing now keeps the slots where they are prefetched.
            self.reserve(if FILLS { batch.len() } else { 0 });
            let slots = self.slot_map();
            if self.mode() == Mode::Exact {
                encode(&batch, state, lookup, Mode::Exact, &mut codes);
                for (i, item) in batch.drain(..).enumerate() {
                    if let Code::Exact(word) = codes[(i + 2 * LEAD) % BATCH] {
                        slots.prefetch(hash_of(word));
                    }
                    let code = codes[i % BATCH];
                    settle(self, state, item, code, self.suspect(code));
                }
            } else {
                encode(&batch, state, lookup, self.mode(), &mut codes);
                self.confirm(&batch, state, lookup, &codes, &mut leads);
                for ((item, &code), &lead) in batch.drain(..).zip(&codes).zip(&leads) {
                    let found = match lead {
                        Lead::Found(at) => Some(at),
                        Lead::Absent if !FILLS => None,
                        // An earlier item of the batch may have filed the key since.
                        _ => self.find(code, |at| lookup.holds(state, at, &item)),
                    };
                    settle(self, state, item, code, found);
                }
            }
            if last {
                return;
            }
        }
    }

    /// Finds what the table holds of each item's key.
    #[inline(never)]
    fn confirm<X, S>(
        &self,
        batch: &[X],
        state: &S,
        lookup: &impl Lookup<S, X>,
        codes: &[Code; BATCH],
        leads: &mut [Lead; BATCH],
    ) {
        // Listing the hits without a branch keeps the next stage's branches predictable.
        let (slots, mut suspects, mut count) = (self.slot_map(), [(0, 0); BATCH], 0);
        for i in 0..batch.len().min(BATCH) {
            slots.prefetch(hash_of(codes[(i + 2 * LEAD) % BATCH].hash().word(0)));
            let hit = self.suspect(codes[i]);
            leads[i] = Lead::Absent;
            suspects[count % BATCH] = (i, hit.unwrap_or(0));
            count += usize::from(hit.is_some());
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
            if let Some(&(i, at)) = behind(3) {
                leads[i] =
                    if lookup.holds(state, at, &batch[i]) { Lead::Found(at) } else { Lead::Unsure };
            }
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn encode<X, S>(
    batch: &[X],
    state: &S,
    lookup: &impl Lookup<S, X>,
    mode: Mode,
    codes: &mut [Code],
) {
    for (i, (item, code)) in batch.iter().zip(codes).enumerate() {
        if let Some(ahead) = batch.get(i + 2 * LEAD) {
            lookup.prefetch_item(state, ahead, Depth::Fields);
        }
        if let Some(ahead) = batch.get(i + LEAD) {
            lookup.prefetch_item(state, ahead, Depth::Text);
        }
        *code = lookup.code(state, item, mode);
    }
}

/// What the table held of an item's key when its batch began.
#[derive(Clone, Copy)]
enum Lead {
    Found(usize),
    Absent,
    /// Another key has the same hash.
    Unsure,
}
