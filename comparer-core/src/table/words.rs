//! Words under linear probing: the slots of both kinds of table, and how they grow.

use alloc::boxed::Box;

use super::{Code, prefetch_element};

/// An input of up to this many items gets its whole table at once.
pub(super) const SHORT: usize = 1536;

/// A table goes straight to the size for the whole input, once it holds one key for this many items.
const LEAP: usize = 16;

/// How many slots in 16 may be full. Each further probe is a mispredicted branch, so few. A table then
/// has twice the slots of hashbrown's, which grows at 14.
const LOAD: usize = 7;

/// The same, where that takes the whole input and so spares the last growth, or where the table is so
/// large that cache misses cost more than branches.
const DENSE_LOAD: usize = 10;

/// Up to this many slots, a denser table saves too few bytes to be worth its probes.
const SMALL: usize = 1024;

/// A set of words other than zero. A word's top bits pick its slot, so they must be well mixed.
#[derive(Clone)]
pub(super) struct Words {
    /// None, or a power of two of which some are empty.
    slots: Box<[u64]>,
    shift: u32,
    len: usize,
    /// How many words fit before it grows.
    room: usize,
    /// A hint of how many items there are in all.
    most: usize,
}

/// The fewest slots that hold so many words, if `load` in 16 may be full.
fn slots_for(words: usize, load: usize) -> usize {
    let slots = words.div_ceil(load).checked_next_power_of_two();
    slots.and_then(|slots| slots.checked_mul(16)).expect("capacity overflow")
}

impl Words {
    #[inline]
    pub(super) fn new() -> Self {
        Self { slots: Box::default(), shift: 63, len: 0, room: 0, most: 0 }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(super) fn slots(&self) -> usize {
        self.slots.len()
    }

    pub(super) fn capacity(&self) -> usize {
        self.room
    }

    #[inline]
    pub(super) fn expect(&mut self, items: usize) {
        // On a 32-bit target, the table for a longer input would be too large to allocate.
        self.most = if items < usize::MAX / 64 { self.len + items } else { 0 };
    }

    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "it is below the number of slots")]
    fn home(&self, word: u64) -> usize {
        (word >> self.shift) as usize
    }

    /// The one probe: from the home of `word`, the first slot that is empty or accepted, and its word.
    #[inline]
    pub(super) fn seek(&self, word: u64, mut accept: impl FnMut(u64) -> bool) -> (usize, u64) {
        let mut slot = self.home(word);
        loop {
            #[cfg(test)]
            super::costs::visit(1);
            match self.slots.get(slot) {
                Some(&found) if found == 0 || accept(found) => return (slot, found),
                Some(_) => slot += 1,
                None if slot == 0 => return (0, 0),
                None => slot = 0,
            }
        }
    }

    /// Puts a word in the empty slot that `seek` gave for it, unless there is no room.
    #[inline]
    pub(super) fn try_put(&mut self, slot: usize, word: u64) -> bool {
        match self.slots.get_mut(slot) {
            Some(empty) if self.len < self.room => {
                *empty = word;
                self.len += 1;
                true
            }
            _ => false,
        }
    }

    /// Adds a word, whatever is here already.
    pub(super) fn insert(&mut self, word: u64) {
        if self.len == self.room {
            // A long input may hold few keys, so its length counts only once the keys come near it.
            let slots =
                if self.len < self.most && self.most <= SHORT.max(self.len.saturating_mul(LEAP)) {
                    slots_for(self.most, DENSE_LOAD).max(slots_for(self.most, LOAD).min(SMALL))
                } else {
                    (2 * self.slots.len()).max(16)
                };
            self.resize(slots);
        }
        self.slots[self.seek(word, |_| false).0] = word;
        self.len += 1;
    }

    /// Empties a slot. Later words move back, so no mark is left to slow a search.
    pub(super) fn remove(&mut self, mut slot: usize) {
        let mask = self.slots.len() - 1;
        let mut next = (slot + 1) & mask;
        while let word @ 1.. = self.slots[next] {
            if next.wrapping_sub(self.home(word)) & mask >= next.wrapping_sub(slot) & mask {
                (self.slots[slot], slot) = (word, next);
            }
            next = (next + 1) & mask;
        }
        self.slots[slot] = 0;
        self.len -= 1;
    }

    pub(super) fn reserve(&mut self, words: usize) {
        if words > self.room {
            self.resize(slots_for(words, LOAD));
        }
    }

    pub(super) fn shrink_to_fit(&mut self) {
        if self.len == 0 {
            *self = Self::new();
        } else if slots_for(self.len, LOAD) < self.slots.len() {
            self.resize(slots_for(self.len, LOAD));
        }
    }

    /// Whether so few slots are full that a sweep of all would cost far more than the words did.
    pub(super) fn is_sparse(&self) -> bool {
        self.len < self.slots.len() / 64
    }

    pub(super) fn clear(&mut self) {
        self.slots_mut().fill(0);
        self.len = 0;
    }

    /// Every slot. A change must leave a word's top half alone.
    pub(super) fn slots_mut(&mut self) -> &mut [u64] {
        #[cfg(test)]
        super::costs::visit(self.slots.len());
        &mut self.slots
    }

    fn resize(&mut self, slots: usize) {
        let mut old = core::mem::replace(&mut self.slots, alloc::vec![0; slots].into());
        self.shift = 64 - slots.trailing_zeros();
        let [sparse, dense] = [LOAD, DENSE_LOAD].map(|load| slots / 16 * load);
        // The hint picks the load, and is never the room itself: the next hint may be one item more.
        let spares_growth = sparse < self.most && self.most <= dense;
        self.room = if spares_growth || slots > 1 << 17 { dense } else { sparse };
        // Packing the words first spares a branch that cannot be predicted.
        let mut count = 0;
        for at in 0..old.len() {
            old[count] = old[at];
            count += usize::from(old[at] != 0);
        }
        for &word in &old[..count] {
            self.slots[self.seek(word, |_| false).0] = word;
        }
    }

    /// Prefetches the home of each code.
    pub(super) fn warm(&self, codes: &[Code]) {
        for code in codes {
            prefetch_element(&self.slots, self.home(code.unwrap_or(0)));
        }
    }
}
