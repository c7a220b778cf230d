use alloc::vec::Vec;

use hashbrown::HashTable;

use super::prefetch::SlotMap;
use super::{Code, Hash32, Mode};

/// What an operator knows of its work before it starts.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    /// The most items that are filed or looked up in all.
    pub(crate) items: Option<usize>,
    /// The most items that are filed.
    pub(crate) filed: Option<usize>,
    /// Whether it only asks if a key is there, and never for its position.
    pub(crate) presence_only: bool,
}

impl Plan {
    /// For filing all of `items`, and finding their positions.
    pub(crate) fn filing(items: Option<usize>) -> Self {
        Self { items, filed: items, presence_only: false }
    }

    pub(crate) fn sum(a: Option<usize>, b: Option<usize>) -> Option<usize> {
        a?.checked_add(b?)
    }
}

/// Each word has its hash in its top half.
type Words = HashTable<u64>;

/// hashbrown picks a slot by the low bits and a tag by the high ones.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn hash_of(word: u64) -> u64 {
    word & !0xffff_ffff | word >> 32
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn insert(table: &mut Words, word: u64) {
    table.insert_unique(hash_of(word), word, |&word| hash_of(word));
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn find_in(table: &Words, hash: Hash32, same: &mut dyn FnMut(usize) -> bool) -> Option<usize> {
    let found = table.find(
        hash_of(hash.word(0)),
        #[cfg_attr(not(debug_assertions), inline(always))]
        |&word| matches!(hash.offset_in(word), Some(offset) if same(offset)),
    );
    hash.offset_in(*found?)
}

/// Codes to positions.
///
/// A slot has `BITS` bits for a position, so each further 2^`BITS` positions get a table of their
/// own. Only tests set `BITS`.
#[derive(Clone, Default)]
pub(crate) struct Index<const BITS: u32 = 31> {
    first: Words,
    further: Vec<Words>,
    /// The positions of unhashed keys, as bits.
    unhashed: u32,
    mode: Mode,
    /// How many keys to make room for, once there is one to put in a slot.
    expected: usize,
}

impl Index {
    pub(crate) fn new() -> Self {
        Self::default()
    }

    #[inline]
    pub(crate) fn planned(plan: Plan) -> Self {
        let mut index = Self::default();
        index.plan(plan);
        index
    }

    /// For an empty index only.
    #[inline]
    pub(crate) fn plan(&mut self, plan: Plan) {
        /// Up to this many items, comparing each with each takes less time than hashing them.
        const TINY: usize = 16;

        let unhashed = plan.items.is_some_and(|items| items <= TINY);
        self.mode = Mode::Open { exact: plan.presence_only, unhashed };
        self.expected = short(plan.filed);
    }

    /// Makes room for a short input.
    pub(crate) fn expect(&mut self, items: Option<usize>) {
        self.reserve(short(items));
    }
}

/// A short input is spared the table's growth. A long one may hold few keys, and gets nothing.
#[inline]
fn short(items: Option<usize>) -> usize {
    /// What a table of 37 kB holds.
    const SHORT: usize = 3584;

    items.filter(|&items| items <= SHORT).unwrap_or(0)
}

impl<const BITS: u32> Index<BITS> {
    #[inline]
    pub(crate) fn mode(&self) -> Mode {
        self.mode
    }

    pub(crate) fn len(&self) -> usize {
        let further: usize = self.further.iter().map(Words::len).sum();
        self.first.len() + further + self.unhashed.count_ones() as usize
    }

    /// Whether it is empty, and expects so few items that plain keys need no hash.
    #[inline]
    pub(crate) fn is_tiny(&self) -> bool {
        matches!(self.mode, Mode::Open { unhashed: true, .. })
    }

    /// Whether the table and its items outgrow the cache. Until then, batches only add work.
    #[inline]
    pub(crate) fn is_large(&self) -> bool {
        self.first.len() >= if self.mode == Mode::Exact { 1 << 16 } else { 1 << 12 }
    }

    pub(crate) fn capacity(&self) -> usize {
        self.first.capacity()
    }

    #[inline]
    pub(crate) fn reserve(&mut self, additional: usize) {
        self.first.reserve(additional, |&word| hash_of(word));
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.first.shrink_to_fit(|&word| hash_of(word));
    }

    pub(crate) fn clear(&mut self) {
        self.first.clear();
        self.further.clear();
        self.unhashed = 0;
    }

    pub(super) fn slot_map(&self) -> SlotMap {
        SlotMap::of(&self.first)
    }

    /// Returns a position with this code that `same` accepts.
    ///
    /// An exact code needs no `same`, and has its slot in place of a position.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find(&self, code: Code, mut same: impl FnMut(usize) -> bool) -> Option<usize> {
        self.find_with(code, &mut same)
    }

    /// Returns a position with this code, whatever its key.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn suspect(&self, code: Code) -> Option<usize> {
        self.find(code, |_| true)
    }

    // `dyn` leaves a debug build one copy to compile. An optimized one inlines through it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_with(&self, code: Code, same: &mut dyn FnMut(usize) -> bool) -> Option<usize> {
        let hash = match code {
            Code::Hash(hash) => hash,
            Code::Exact(word) => {
                return self.first.find_bucket_index(hash_of(word), |&other| other == word);
            }
            Code::Missing => return None,
            Code::Unhashed => {
                let mut positions = self.unhashed;
                while positions != 0 {
                    let position = positions.trailing_zeros() as usize;
                    if same(position) {
                        return Some(position);
                    }
                    positions &= positions - 1;
                }
                if self.first.is_empty() {
                    return None;
                }
                Hash32::default()
            }
        };
        let found = find_in(&self.first, hash, same);
        if found.is_some() || self.further.is_empty() {
            found
        } else {
            self.find_further(hash, same)
        }
    }

    #[cold]
    fn find_further(&self, hash: Hash32, same: &mut dyn FnMut(usize) -> bool) -> Option<usize> {
        (1_usize..).zip(&self.further).find_map(|(number, table)| {
            let start = number << BITS;
            Some(start + find_in(table, hash, &mut |at| same(start + at))?)
        })
    }

    /// Files a key that is not here yet.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fill(&mut self, code: Code, position: usize) {
        match code {
            Code::Missing => {}
            Code::Unhashed if position < u32::BITS as usize => {
                self.mode = Mode::Unhashed;
                self.unhashed |= 1 << position;
            }
            Code::Hash(hash) if self.mode == Mode::Hashes && position >> BITS == 0 => {
                insert(&mut self.first, hash.word(position));
            }
            Code::Exact(word) if self.mode == Mode::Exact => insert(&mut self.first, word),
            _ => self.fill_rarely(code, position),
        }
    }

    /// The first key, and positions beyond a slot's or an untrue size hint's.
    #[cold]
    fn fill_rarely(&mut self, code: Code, position: usize) {
        let expected = core::mem::take(&mut self.expected);
        self.reserve(expected);
        self.mode = if let Code::Exact(word) = code {
            insert(&mut self.first, word);
            Mode::Exact
        } else {
            self.insert(code.hash(), position);
            if let Code::Unhashed = code { Mode::Unhashed } else { Mode::Hashes }
        };
    }

    /// Removes an exact code that has just been found.
    #[inline]
    pub(crate) fn remove_exact(&mut self, slot: usize) {
        if let Ok(entry) = self.first.get_bucket_entry(slot) {
            entry.remove();
        }
    }

    /// Adds a position whose key is not here yet.
    #[inline]
    pub(crate) fn insert(&mut self, hash: Hash32, position: usize) {
        insert(self.table_of(position), hash.word(position % (1 << BITS)));
    }

    pub(crate) fn remove(&mut self, hash: Hash32, position: usize) {
        let word = hash.word(position % (1 << BITS));
        if let Ok(entry) = self.table_of(position).find_entry(hash_of(word), |&other| other == word)
        {
            entry.remove();
        }
    }

    /// Lowers each position after `gap` by one. `later` holds their hashes, in order.
    pub(crate) fn close_gap(&mut self, gap: usize, later: impl ExactSizeIterator<Item = Hash32>) {
        // A sweep visits every slot, but in order, and so several times faster than a look-up.
        if self.further.is_empty() && later.len() > self.first.capacity() / 8 {
            for word in &mut self.first {
                *word -= u64::from(*word & 0xffff_ffff > gap as u64);
            }
        } else {
            for (position, hash) in (gap..).zip(later) {
                self.remove(hash, position + 1);
                self.insert(hash, position);
            }
        }
    }

    #[inline]
    fn table_of(&mut self, position: usize) -> &mut Words {
        let Some(further) = (position >> BITS).checked_sub(1) else { return &mut self.first };
        if self.further.len() <= further {
            self.further.resize_with(further + 1, Words::new);
        }
        &mut self.further[further]
    }
}

// The public API reaches this path only past two billion rows.
#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::{Code, Hash32, Index};

    #[test]
    fn positions_too_large_for_a_slot_go_to_further_tables() {
        let hash = |key: u64| Hash32::new(key % 5);
        let mut keys: Vec<u64> = (0..40).collect();
        let mut index = Index::<3>::default();
        for (at, &key) in keys.iter().enumerate().rev() {
            let code = Code::Hash(hash(key));
            assert_eq!(index.find(code, |at| keys[at] == key), None);
            index.fill(code, at);
        }
        index.remove(hash(keys.remove(6)), 6);
        index.close_gap(6, keys[6..].iter().map(|&key| hash(key)));

        assert_eq!((index.further.len(), index.len()), (4, 39));
        for key in 0..45 {
            let found = index.find(Code::Hash(hash(key)), |at| keys[at] == key);
            assert_eq!(found, keys.iter().position(|&k| k == key));
        }
    }
}
