use alloc::vec::Vec;

use super::slots::Slots;

/// The part of a hash that an index stores. It only ever suggests a match; equality decides.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Hash32(u32);

impl Hash32 {
    /// The product carries every bit of a weak hash into the top ones, which pick the slot.
    #[inline]
    pub(crate) fn new(hash: u64) -> Self {
        Self((hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as u32)
    }

    /// One of `parts`. The bits are mixed again, so a part's hashes still spread over a table.
    #[cfg(feature = "rayon")]
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "the result is below `parts`")]
    pub(crate) fn part(self, parts: usize) -> usize {
        ((u64::from(self.0.wrapping_mul(0x9e37_79b9)) * parts as u64) >> 32) as usize
    }

    /// A slot's word: eight bytes whatever the item, and enough to grow the table without touching one.
    #[inline]
    fn word(self, offset: usize) -> u64 {
        u64::from(self.0) << 32 | (offset as u64 + 1)
    }

    /// The offset in a word, if the word has this hash.
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "the offset is the low half")]
    fn offset_in(self, word: u64) -> Option<usize> {
        (word >> 32 == u64::from(self.0)).then(|| word as u32 as usize - 1)
    }
}

/// What stands for a key in an index.
#[derive(Clone, Copy)]
pub(crate) enum Code {
    Hash(Hash32),
    /// A key that is one integer, scrambled one to one. It needs no stored item, and has no position.
    Exact(u64),
    /// One of so few keys that they are compared with each other.
    Unhashed,
    /// No key. It is never found.
    Missing,
}

impl Code {
    /// The hash under which an index of hashes files the key.
    #[inline]
    pub(crate) fn hash(self) -> Hash32 {
        if let Self::Hash(hash) = self { hash } else { Hash32::default() }
    }

    /// Whether later look-ups need the item, or a copy of its key.
    #[inline]
    pub(crate) fn needs_item(self) -> bool {
        matches!(self, Self::Hash(_) | Self::Unhashed)
    }
}

/// Which kind of [`Code`] an index holds.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Mode {
    #[default]
    Hashes,
    Exact,
    Unhashed,
    /// The first key decides, among hashes and these.
    Open {
        exact: bool,
        unhashed: bool,
    },
}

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

/// A slot at which a search for one code starts, or has stopped.
#[derive(Clone, Copy, Default)]
pub(crate) struct Spot(usize);

/// Codes to positions.
///
/// A slot has `BITS` bits for a position, so each further 2^`BITS` positions get a table of their
/// own. Only tests set `BITS`.
#[derive(Clone, Default)]
pub(crate) struct Index<const BITS: u32 = 31> {
    first: Slots,
    further: Vec<Slots>,
    /// The positions of unhashed keys, as bits. Among exact codes, 1 stands for the code zero.
    marks: u64,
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
fn short(items: Option<usize>) -> usize {
    /// What a table of 32 kB holds.
    const SHORT: usize = 1024;

    items.filter(|&items| items <= 4 * SHORT).map_or(0, |items| items.min(SHORT))
}

impl<const BITS: u32> Index<BITS> {
    #[inline]
    pub(crate) fn mode(&self) -> Mode {
        self.mode
    }

    pub(crate) fn len(&self) -> usize {
        let further: usize = self.further.iter().map(Slots::len).sum();
        self.first.len() + further + self.marks.count_ones() as usize
    }

    /// Whether the table and its items outgrow the cache. Until then, batches only add work.
    #[inline]
    pub(crate) fn is_large(&self) -> bool {
        self.first.len() >= if self.mode == Mode::Exact { 1 << 13 } else { 1 << 12 }
    }

    pub(crate) fn capacity(&self) -> usize {
        self.first.capacity()
    }

    #[inline]
    pub(crate) fn reserve(&mut self, additional: usize) {
        self.first.reserve(additional);
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.first.shrink_to_fit();
    }

    pub(crate) fn clear(&mut self) {
        self.first.clear();
        self.further.clear();
        self.marks = 0;
    }

    #[inline(always)]
    pub(super) fn start(&self, code: Code) -> Spot {
        Spot(self.first.home(match code {
            Code::Hash(hash) => hash.word(0),
            Code::Exact(word) => word,
            Code::Unhashed | Code::Missing => 0,
        }))
    }

    #[inline]
    pub(super) fn prefetch(&self, spot: Spot) {
        self.first.prefetch(spot.0);
    }

    /// Returns a position with this code that `same` accepts, or else the spot to [`fill`](Self::fill).
    ///
    /// An exact code needs no `same`, and has the position zero.
    #[inline(always)]
    pub(crate) fn find(&self, code: Code, same: impl FnMut(usize) -> bool) -> Result<usize, Spot> {
        self.find_from(self.start(code), code, same)
    }

    /// Goes on with a search. Since it stopped, the table may have been filled, but not changed otherwise.
    #[inline(always)]
    pub(super) fn find_from(
        &self,
        spot: Spot,
        code: Code,
        mut same: impl FnMut(usize) -> bool,
    ) -> Result<usize, Spot> {
        let hash = match code {
            Code::Hash(hash) => hash,
            Code::Exact(0) if self.marks != 0 => return Ok(0),
            Code::Exact(word) => {
                return self.first.probe(spot.0, |other| other == word).map(|_| 0).map_err(Spot);
            }
            Code::Missing => return Err(spot),
            Code::Unhashed => {
                let mut marks = self.marks;
                while marks != 0 {
                    let position = marks.trailing_zeros() as usize;
                    if same(position) {
                        return Ok(position);
                    }
                    marks &= marks - 1;
                }
                Hash32::default()
            }
        };
        match find_in(&self.first, spot.0, hash, &mut same) {
            Err(slot) if !self.further.is_empty() => {
                self.find_further(hash, &mut same).ok_or(Spot(slot))
            }
            found => found.map_err(Spot),
        }
    }

    // `dyn` leaves `same` fewer direct callers, which the compiler then inlines it into.
    #[cold]
    fn find_further(&self, hash: Hash32, same: &mut dyn FnMut(usize) -> bool) -> Option<usize> {
        (1_usize..).zip(&self.further).find_map(|(number, table)| {
            let start = number << BITS;
            let found = find_in(table, table.home(hash.word(0)), hash, |at| same(start + at));
            found.ok().map(|offset| start + offset)
        })
    }

    /// Files a key that [`find`](Self::find) has just missed.
    #[inline(always)]
    pub(crate) fn fill(&mut self, spot: Spot, code: Code, position: usize) {
        match code {
            Code::Missing => {}
            Code::Unhashed if position < u64::BITS as usize => {
                self.mode = Mode::Unhashed;
                self.marks |= 1 << position;
            }
            Code::Hash(hash) if self.mode == Mode::Hashes && position >> BITS == 0 => {
                self.first.fill(spot.0, hash.word(position));
            }
            Code::Exact(word) if self.mode == Mode::Exact && word != 0 => {
                self.first.fill(spot.0, word);
            }
            _ => self.fill_rarely(code, position),
        }
    }

    /// The first key, the code zero, and positions beyond a slot's or an untrue size hint's.
    #[cold]
    fn fill_rarely(&mut self, code: Code, position: usize) {
        self.first.reserve(core::mem::take(&mut self.expected));
        self.mode = match code {
            Code::Exact(0) => {
                self.marks = 1;
                Mode::Exact
            }
            Code::Exact(word) => {
                self.first.insert(word);
                Mode::Exact
            }
            _ => {
                self.insert(code.hash(), position);
                if let Code::Unhashed = code { Mode::Unhashed } else { Mode::Hashes }
            }
        };
    }

    /// Removes an exact code, and returns whether it was there.
    #[inline]
    pub(crate) fn take_exact(&mut self, word: u64) -> bool {
        if word == 0 { core::mem::take(&mut self.marks) != 0 } else { self.first.remove(word) }
    }

    /// Adds a position whose key is not here yet.
    #[inline]
    pub(crate) fn insert(&mut self, hash: Hash32, position: usize) {
        self.table_of(position).insert(hash.word(position % (1 << BITS)));
    }

    pub(crate) fn remove(&mut self, hash: Hash32, position: usize) {
        self.table_of(position).remove(hash.word(position % (1 << BITS)));
    }

    /// Lowers each position after `gap` by one. `later` holds their hashes, in order.
    pub(crate) fn close_gap(&mut self, gap: usize, later: impl ExactSizeIterator<Item = Hash32>) {
        // A sweep visits every slot, but in order, and so many times faster than a look-up.
        if self.further.is_empty() && later.len() > self.first.capacity() / 16 {
            for word in self.first.words_mut() {
                *word -= u64::from(*word & 0xffff_ffff > gap as u64 + 1);
            }
        } else {
            for (position, hash) in (gap..).zip(later) {
                self.remove(hash, position + 1);
                self.insert(hash, position);
            }
        }
    }

    #[inline]
    fn table_of(&mut self, position: usize) -> &mut Slots {
        let Some(further) = (position >> BITS).checked_sub(1) else { return &mut self.first };
        if self.further.len() <= further {
            self.further.resize_with(further + 1, Slots::default);
        }
        &mut self.further[further]
    }
}

#[inline(always)]
fn find_in(
    table: &Slots,
    slot: usize,
    hash: Hash32,
    mut same: impl FnMut(usize) -> bool,
) -> Result<usize, usize> {
    let found = table.probe(slot, |word| hash.offset_in(word).is_some_and(&mut same));
    found.map(|(_, word)| hash.offset_in(word).unwrap_or(0))
}

// The public API reaches these paths only past two billion rows, or for one integer in 2^64.
#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::{Code, Hash32, Index, Plan};

    #[test]
    fn positions_too_large_for_a_slot_go_to_further_tables() {
        let hash = |key: u64| Hash32::new(key % 5);
        let mut keys: Vec<u64> = (0..40).collect();
        let mut index = Index::<3>::default();
        for (at, &key) in keys.iter().enumerate().rev() {
            let code = Code::Hash(hash(key));
            let spot = index.find(code, |at| keys[at] == key).expect_err("a new key");
            index.fill(spot, code, at);
        }
        index.remove(hash(keys.remove(6)), 6);
        index.close_gap(6, keys[6..].iter().map(|&key| hash(key)));

        assert_eq!((index.further.len(), index.len()), (4, 39));
        for key in 0..45 {
            let found = index.find(Code::Hash(hash(key)), |at| keys[at] == key);
            assert_eq!(found.ok(), keys.iter().position(|&k| k == key));
        }
    }

    #[test]
    fn the_exact_code_zero_is_not_taken_for_an_empty_slot() {
        let mut index = Index::planned(Plan { presence_only: true, ..Plan::filing(None) });
        for code in [Code::Exact(7), Code::Exact(0)] {
            index.fill(index.find(code, |_| false).expect_err("a new key"), code, 0);
            assert!(index.find(code, |_| false).is_ok());
        }
        assert!(index.take_exact(0) && !index.take_exact(0));
        assert_eq!(index.len(), 1);
    }
}
