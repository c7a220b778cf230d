use alloc::vec::Vec;
use core::hint::black_box;

use hashbrown::hash_table::{Entry, HashTable, VacantEntry};

use super::short_len;

/// The part of a hash that an index stores. It only ever suggests a match; equality decides.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Hash32(u32);

impl Hash32 {
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "the high half is folded in")]
    pub(crate) fn new(hash: u64) -> Self {
        Self((hash ^ hash >> 32) as u32)
    }

    /// One of `parts`. The bits are mixed again, so a part's hashes still spread over a table.
    #[cfg(feature = "rayon")]
    #[inline]
    pub(crate) fn part(self, parts: usize) -> usize {
        ((u64::from(self.0.wrapping_mul(0x9e37_79b9)) * parts as u64) >> 32) as usize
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
    #[expect(clippy::trivially_copy_pass_by_ref, reason = "hashbrown calls it so")]
    fn rehash(&self) -> u64 {
        self.hash.wide()
    }

    #[inline]
    fn fits(self, hash: Hash32, same: impl FnOnce(usize) -> bool) -> bool {
        self.hash == hash && same(self.offset as usize)
    }

    #[inline]
    fn insert_into(self, table: &mut HashTable<Self>) {
        table.insert_unique(self.hash.wide(), self, Self::rehash);
    }
}

/// Hashes to positions.
///
/// A slot has `BITS` bits for a position, so each further 2^`BITS` positions get a table of their
/// own. Only tests set `BITS`.
#[derive(Clone, Default)]
pub(crate) struct Index<const BITS: u32 = 32> {
    first: HashTable<Slot>,
    further: Further<BITS>,
}

impl Index {
    pub(crate) const fn new() -> Self {
        Self { first: HashTable::new(), further: Further(Vec::new()) }
    }

    pub(crate) fn expect(&mut self, items: &impl Iterator) {
        self.reserve(short_len(items));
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
        self.further.0.clear();
    }

    /// Starts loading the slots at which searches for these hashes begin.
    #[inline]
    pub(super) fn peek(&self, hashes: &[Hash32]) {
        // A stand-in that the compiler cannot see through turns a branch into a select.
        let empty = black_box(&Slot { hash: Hash32(0), offset: 0 });
        let mask = self.first.num_buckets() - 1;
        let slots = hashes.iter().map(|hash| self.first.get_bucket(hash.0 as usize & mask));
        black_box(slots.fold(0, |sum, slot| sum ^ slot.unwrap_or(empty).offset));
    }

    /// Returns a position with this hash that `same` accepts.
    #[inline]
    pub(crate) fn find(&self, hash: Hash32, mut same: impl FnMut(usize) -> bool) -> Option<usize> {
        match self.first.find(hash.wide(), |slot| slot.fits(hash, &mut same)) {
            Some(slot) => Some(slot.offset as usize),
            None if self.further.0.is_empty() => None,
            None => self.further.find(hash, &mut same),
        }
    }

    /// As [`find`](Self::find), but returns the place for a new position in place of `None`.
    #[inline]
    pub(crate) fn entry(
        &mut self,
        hash: Hash32,
        mut same: impl FnMut(usize) -> bool,
    ) -> Result<usize, Vacancy<'_, BITS>> {
        let further = &mut self.further;
        match self.first.entry(hash.wide(), |slot| slot.fits(hash, &mut same), Slot::rehash) {
            Entry::Occupied(slot) => Ok(slot.get().offset as usize),
            Entry::Vacant(slot) if further.0.is_empty() => Err(Vacancy { hash, slot, further }),
            Entry::Vacant(slot) => {
                further.find(hash, &mut same).ok_or(Vacancy { hash, slot, further })
            }
        }
    }

    /// Adds a position whose key is not here yet.
    #[inline]
    pub(crate) fn insert(&mut self, hash: Hash32, position: usize) {
        let (table, offset) = self.home(position);
        Slot { hash, offset }.insert_into(table);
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
        if self.further.0.is_empty() && later.len() > self.first.capacity() / 8 {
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
    fn home(&mut self, position: usize) -> (&mut HashTable<Slot>, u32) {
        match split::<BITS>(position) {
            (0, offset) => (&mut self.first, offset),
            (number, offset) => (self.further.table(number), offset),
        }
    }
}

/// Where a new key goes.
pub(crate) struct Vacancy<'a, const BITS: u32> {
    hash: Hash32,
    slot: VacantEntry<'a, Slot>,
    further: &'a mut Further<BITS>,
}

impl<const BITS: u32> Vacancy<'_, BITS> {
    #[inline]
    pub(crate) fn fill(self, position: usize) {
        let (number, offset) = split::<BITS>(position);
        let slot = Slot { hash: self.hash, offset };
        if number == 0 {
            self.slot.insert(slot);
        } else {
            slot.insert_into(self.further.table(number));
        }
    }
}

/// The number of a position's table, and its offset there.
#[inline]
#[expect(clippy::cast_possible_truncation, reason = "`BITS` is at most 32")]
fn split<const BITS: u32>(position: usize) -> (usize, u32) {
    (position.checked_shr(BITS).unwrap_or(0), (position as u64 % (1 << BITS)) as u32)
}

/// The tables after the first.
#[derive(Clone, Default)]
struct Further<const BITS: u32>(Vec<HashTable<Slot>>);

impl<const BITS: u32> Further<BITS> {
    // `dyn` leaves `same` one direct caller, which the compiler then inlines it into.
    #[cold]
    fn find(&self, hash: Hash32, same: &mut dyn FnMut(usize) -> bool) -> Option<usize> {
        (1_usize..).zip(&self.0).find_map(|(number, table)| {
            let start = number.wrapping_shl(BITS);
            let slot = table.find(hash.wide(), |slot| slot.fits(hash, |at| same(start + at)))?;
            Some(start + slot.offset as usize)
        })
    }

    #[cold]
    fn table(&mut self, number: usize) -> &mut HashTable<Slot> {
        if self.0.len() < number {
            self.0.resize_with(number, HashTable::new);
        }
        &mut self.0[number - 1]
    }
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
            index.entry(hash(key), |at| keys[at] == key).expect_err("a new key").fill(at);
        }
        index.remove(hash(keys.remove(6)), 6);
        index.close_gap(6, keys[6..].iter().map(|&key| hash(key)));

        assert_eq!(index.further.0.len(), 4);
        for key in 0..45 {
            let found = index.find(hash(key), |at| keys[at] == key);
            assert_eq!(found, keys.iter().position(|&k| k == key));
            assert_eq!(found, index.entry(hash(key), |at| keys[at] == key).ok());
        }
    }
}
