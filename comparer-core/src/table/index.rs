use alloc::vec::Vec;

use hashbrown::HashTable;

/// The part of a hash that an index stores. It only ever suggests a match; equality decides.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Hash32(u32);

impl Hash32 {
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "the high half is folded in")]
    pub(crate) fn new(hash: u64) -> Self {
        Self((hash ^ hash >> 32) as u32)
    }

    /// hashbrown picks a bucket by the low bits and a tag by the high ones.
    #[inline]
    pub(crate) fn wide(self) -> u64 {
        u64::from(self.0) << 32 | u64::from(self.0)
    }
}

/// Eight bytes whatever the item, and enough to grow the table without touching one.
#[derive(Clone, Copy)]
struct Slot {
    hash: Hash32,
    offset: u32,
}

impl Slot {
    #[inline]
    fn rehash(&self) -> u64 {
        self.hash.wide()
    }
}

/// Hashes to positions.
///
/// A slot has `BITS` bits for a position, so each further 2^`BITS` positions get a table of their
/// own. Only tests set `BITS`.
#[derive(Clone, Default)]
pub(crate) struct Index<const BITS: u32 = 32> {
    first: HashTable<Slot>,
    further: Vec<HashTable<Slot>>,
}

impl Index {
    pub(crate) const fn new() -> Self {
        Self { first: HashTable::new(), further: Vec::new() }
    }

    pub(crate) fn expecting(items: &impl Iterator) -> Self {
        let mut index = Self::new();
        index.expect(items);
        index
    }

    /// Spares a short input the table's growth. A long one may hold few keys, and reserves nothing.
    pub(crate) fn expect(&mut self, items: &impl Iterator) {
        /// What a table of 18 kB holds.
        const SHORT: usize = 1792;

        if let (_, Some(most @ ..=SHORT)) = items.size_hint() {
            self.reserve(most);
        }
    }
}

impl<const BITS: u32> Index<BITS> {
    /// The number of positions, as far as it matters for cache misses.
    #[inline]
    pub(super) fn len(&self) -> usize {
        self.first.len()
    }

    pub(crate) fn capacity(&self) -> usize {
        self.first.capacity()
    }

    pub(crate) fn reserve(&mut self, additional: usize) {
        self.first.reserve(additional, Slot::rehash);
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.first.shrink_to_fit(Slot::rehash);
    }

    pub(crate) fn clear(&mut self) {
        self.first.clear();
        self.further.clear();
    }

    /// Returns a position with this hash that `same` accepts.
    #[inline]
    pub(crate) fn find(&self, hash: Hash32, mut same: impl FnMut(usize) -> bool) -> Option<usize> {
        match probe(&self.first, 0, hash, &mut same) {
            None if !self.further.is_empty() => self.find_further(hash, same),
            found => found,
        }
    }

    #[cold]
    fn find_further(&self, hash: Hash32, mut same: impl FnMut(usize) -> bool) -> Option<usize> {
        (1_usize..)
            .zip(&self.further)
            .find_map(|(number, table)| probe(table, number.wrapping_shl(BITS), hash, &mut same))
    }

    /// Adds a position whose key is not here yet.
    #[inline]
    pub(crate) fn insert(&mut self, hash: Hash32, position: usize) {
        let (table, offset) = self.home(position);
        table.insert_unique(hash.wide(), Slot { hash, offset }, Slot::rehash);
    }

    pub(crate) fn remove(&mut self, hash: Hash32, position: usize) {
        let (table, offset) = self.home(position);
        if let Ok(slot) = table.find_entry(hash.wide(), |slot| slot.offset == offset) {
            slot.remove();
        }
    }

    /// Lowers each position after `gap` by one. `later` holds their hashes, in order.
    pub(crate) fn close_gap(&mut self, gap: usize, later: impl ExactSizeIterator<Item = Hash32>) {
        // A sweep visits every bucket, but in order, and so several times faster than a look-up.
        if self.further.is_empty() && later.len() > self.first.capacity() / 8 {
            for slot in &mut self.first {
                slot.offset -= u32::from(slot.offset as usize > gap);
            }
        } else {
            for (position, hash) in (gap..).zip(later) {
                self.remove(hash, position + 1);
                self.insert(hash, position);
            }
        }
    }

    /// The table for a position, and the position within it.
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "`BITS` is at most 32")]
    fn home(&mut self, position: usize) -> (&mut HashTable<Slot>, u32) {
        let offset = (position as u64 % (1 << BITS)) as u32;
        match position.checked_shr(BITS) {
            None | Some(0) => (&mut self.first, offset),
            Some(number) => (self.further_table(number), offset),
        }
    }

    #[cold]
    fn further_table(&mut self, number: usize) -> &mut HashTable<Slot> {
        if self.further.len() < number {
            self.further.resize_with(number, HashTable::new);
        }
        &mut self.further[number - 1]
    }
}

#[inline]
fn probe(
    table: &HashTable<Slot>,
    start: usize,
    hash: Hash32,
    same: &mut impl FnMut(usize) -> bool,
) -> Option<usize> {
    let position = |slot: &Slot| start + slot.offset as usize;
    table.find(hash.wide(), |slot| slot.hash == hash && same(position(slot))).map(position)
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::{Hash32, Index};

    // The public API reaches this path only past four billion rows.
    #[test]
    fn positions_too_large_for_a_slot_go_to_further_tables() {
        let hash = |key: u64| Hash32::new(key % 5);
        let mut keys: Vec<u64> = (0..40).collect();
        let mut index = Index::<3>::default();
        for (at, &key) in keys.iter().enumerate().rev() {
            index.insert(hash(key), at);
        }
        index.remove(hash(keys.remove(6)), 6);
        index.close_gap(6, keys[6..].iter().map(|&key| hash(key)));

        assert_eq!(index.further.len(), 4);
        for key in 0..45 {
            let found = index.find(hash(key), |at| keys[at] == key);
            assert_eq!(found, keys.iter().position(|&k| k == key));
        }
    }
}
