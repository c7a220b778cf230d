//! Hashes to positions.

use alloc::boxed::Box;

use super::ahead::BATCH;
use super::words::Words;
use super::{Code, Hash32};

/// How many positions one table of words takes.
const SPAN: usize = 1 << 30;

/// Maps hashes to positions, in eight bytes whatever the item: 32 bits of hash, then the position
/// plus one. That is enough to grow without touching an item.
#[derive(Clone)]
pub(crate) struct Index {
    words: Words,
    /// The positions from [`SPAN`] up, less that.
    further: Option<Box<Index>>,
}

/// Where a key that was not found belongs. It holds until the index changes.
#[derive(Clone, Copy)]
pub(crate) struct Vacancy {
    slot: usize,
    pub(crate) hash: Hash32,
}

impl Vacancy {
    /// The slot of an item with no key.
    const NOWHERE: usize = usize::MAX;
}

#[inline]
fn word(hash: Hash32, position: usize) -> u64 {
    u64::from(hash.0) << 32 | (position as u64 + 1)
}

#[inline]
#[expect(clippy::cast_possible_truncation, reason = "the position is the low half")]
fn position(word: u64) -> usize {
    (word as u32).wrapping_sub(1) as usize
}

#[inline]
fn same_hash(a: u64, b: u64) -> bool {
    (a ^ b) >> 32 == 0
}

impl Index {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { words: Words::new(), further: None }
    }

    /// Takes a hint of how many more items there are, in place of the last. It only ever sizes the table.
    #[inline(never)]
    pub(crate) fn expect(&mut self, items: Option<usize>) {
        self.words.expect(items.filter(|&items| items < SPAN / 2).unwrap_or(0));
    }

    /// Whether the table and its items outgrow the cache. Until then, batches only add work.
    #[inline]
    pub(crate) fn is_large(&self) -> bool {
        self.words.slots() > 1 << 15
    }

    /// Decides whether a key is here: returns the position with this code that `same` accepts.
    #[inline]
    pub(crate) fn find(&self, code: Code, same: impl Fn(usize) -> bool) -> Result<usize, Vacancy> {
        let hash = Hash32::of(code);
        let Some(code) = code else { return Err(Vacancy { slot: Vacancy::NOWHERE, hash }) };
        match self.suspect(code) {
            (_, word @ 1..) if same(position(word)) => Ok(position(word)),
            (slot, 0) if self.further.is_none() => Err(Vacancy { slot, hash }),
            // A closure of its own, so that only this arm puts it in memory.
            _ => self.find_among(code, &mut move |at| same(at)),
        }
    }

    /// The first slot that is empty or has this hash. Such a word is nearly always the right one.
    #[inline]
    fn suspect(&self, code: u64) -> (usize, u64) {
        self.words.seek(code, |word| same_hash(word, code))
    }

    /// For two keys with one hash, and for further tables.
    #[cold]
    fn find_among(&self, code: u64, same: &mut dyn FnMut(usize) -> bool) -> Result<usize, Vacancy> {
        match self.words.seek(code, |word| same_hash(word, code) && same(position(word))) {
            (slot, 0) => (self.further.as_ref())
                .and_then(|further| further.find_among(code, &mut |at| same(SPAN + at)).ok())
                .map(|at| SPAN + at)
                .ok_or(Vacancy { slot, hash: Hash32::of(Some(code)) }),
            (_, word) => Ok(position(word)),
        }
    }

    /// Files the key that `find` has just missed.
    #[inline]
    pub(crate) fn fill(&mut self, vacancy: Vacancy, position: usize) {
        if position >= SPAN || !self.words.try_put(vacancy.slot, word(vacancy.hash, position)) {
            self.fill_slowly(vacancy, position);
        }
    }

    #[cold]
    #[inline(never)]
    fn fill_slowly(&mut self, vacancy: Vacancy, position: usize) {
        if vacancy.slot != Vacancy::NOWHERE {
            self.insert(vacancy.hash, position);
        }
    }

    /// Prefetches the slot of each code, then hands `stored` the number of each code that has a
    /// suspect, and that suspect's position.
    pub(crate) fn warm(&self, codes: &[Code], stored: &mut dyn FnMut(usize, usize)) {
        self.words.warm(codes);
        // Listing them without a branch lets the misses of the next loop overlap.
        let (mut suspects, mut count) = ([(0, 0); BATCH], 0);
        for (number, code) in codes.iter().enumerate() {
            let (_, word) = self.suspect(code.unwrap_or(0));
            suspects[count % BATCH] = (number, position(word));
            count += usize::from(word != 0);
        }
        suspects[..count].iter().for_each(|&(number, at)| stored(number, at));
    }

    /// Adds a position whose key is not here yet.
    pub(crate) fn insert(&mut self, hash: Hash32, position: usize) {
        let (words, position) = self.words_of(position);
        words.insert(word(hash, position));
    }

    pub(crate) fn remove(&mut self, hash: Hash32, position: usize) {
        let (words, position) = self.words_of(position);
        let word = word(hash, position);
        if let (slot, 1..) = words.seek(word, |other| other == word) {
            words.remove(slot);
        }
    }

    /// Lowers each position after `gap` by one. `later` holds their hashes, in order.
    pub(crate) fn close_gap(&mut self, gap: usize, later: impl ExactSizeIterator<Item = Hash32>) {
        // A sweep visits every slot, but in order, and so several times faster than a look-up.
        if self.further.is_none() && later.len() > self.words.capacity() / 8 {
            for word in self.words.slots_mut() {
                *word -= u64::from(*word & 0xffff_ffff > gap as u64 + 1);
            }
        } else {
            for (position, hash) in (gap..).zip(later) {
                self.remove(hash, position + 1);
                self.insert(hash, position);
            }
        }
    }

    fn words_of(&mut self, position: usize) -> (&mut Words, usize) {
        match position.checked_sub(SPAN) {
            Some(rest) => self.further.get_or_insert_with(|| Box::new(Self::new())).words_of(rest),
            None => (&mut self.words, position),
        }
    }

    pub(crate) fn capacity(&self) -> usize {
        self.words.capacity() + self.further.as_ref().map_or(0, |further| further.capacity())
    }

    /// Makes room for this many keys in all.
    pub(crate) fn reserve(&mut self, keys: usize) {
        self.words.reserve(keys.min(SPAN));
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.words.shrink_to_fit();
    }

    /// As [`clear`](Self::clear), in time that follows the keys. `hashes` holds that of each position.
    pub(crate) fn remove_all(&mut self, hashes: impl Iterator<Item = Hash32>) {
        if !self.words.is_sparse() {
            return self.clear();
        }
        hashes.enumerate().for_each(|(position, hash)| self.remove(hash, position));
    }

    pub(crate) fn clear(&mut self) {
        self.words.clear();
        self.words.expect(0);
        self.further = None;
    }
}

// The public API reaches this path only past a billion rows.
#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::{Hash32, Index, SPAN};

    #[test]
    fn positions_too_large_for_a_slot_go_to_further_tables() {
        let code = |key: u64| Some((key % 5) << 61);
        let mut keys: Vec<u64> = (0..40).collect();
        let (mut index, start) = (Index::new(), 2 * SPAN - 15);
        for (at, &key) in keys.iter().enumerate().rev() {
            let vacancy = index.find(code(key), |at| keys[at - start] == key).unwrap_err();
            index.fill(vacancy, start + at);
        }
        index.remove(Hash32::of(code(keys.remove(6))), start + 6);
        index.close_gap(start + 6, keys[6..].iter().map(|&key| Hash32::of(code(key))));

        let tables = core::iter::successors(Some(&index), |index| index.further.as_deref());
        assert!(tables.map(|table| table.words.len()).eq([0, 15, 24]));
        for key in 0..45 {
            let found = index.find(code(key), |at| keys[at - start] == key);
            assert_eq!(found.ok().map(|at| at - start), keys.iter().position(|&k| k == key));
        }
    }
}
