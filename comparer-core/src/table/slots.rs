//! A set of 64-bit words under linear probing. A word's top bits are its hash, and zero means empty.
//!
//! hashbrown would do but for one thing: it does not tell where a search will start, so nothing can be
//! prefetched for it.

use alloc::vec::Vec;
use core::hint::black_box;

use super::prefetch::prefetch_element;

/// Up to this many slots fit the inner caches. There, mispredicted branches cost more than memory does.
const CACHED: usize = 1 << 15;

#[derive(Clone, Default)]
pub(super) struct Slots {
    /// None, or a power of two.
    words: Vec<u64>,
    len: usize,
    capacity: usize,
    /// Turns a word into the slot where the search for it starts.
    shift: u32,
}

impl Slots {
    #[inline]
    pub(super) fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(super) fn capacity(&self) -> usize {
        self.capacity
    }

    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "only the bits of a slot are used")]
    pub(super) fn home(&self, word: u64) -> usize {
        (word >> self.shift) as usize
    }

    #[inline]
    pub(super) fn prefetch(&self, slot: usize) {
        prefetch_element(&self.words, slot);
    }

    /// Returns the first word from `slot` on that `accept` takes, with its slot; or else the empty slot
    /// that ends the search.
    #[inline(always)]
    pub(super) fn probe(
        &self,
        mut slot: usize,
        mut accept: impl FnMut(u64) -> bool,
    ) -> Result<(usize, u64), usize> {
        loop {
            slot &= self.words.len().wrapping_sub(1);
            match self.words.get(slot) {
                None | Some(0) => return Err(slot),
                Some(&word) if accept(word) => return Ok((slot, word)),
                Some(_) => slot += 1,
            }
        }
    }

    /// Puts a word into the empty slot that the search for it ended at.
    #[inline]
    pub(super) fn fill(&mut self, slot: usize, word: u64) {
        if self.len == self.capacity {
            return self.grow_and_insert(word);
        }
        self.words[slot] = word;
        self.len += 1;
    }

    #[cold]
    fn grow_and_insert(&mut self, word: u64) {
        self.insert(word);
    }

    #[inline]
    pub(super) fn insert(&mut self, word: u64) {
        self.reserve(1);
        self.place(word);
        self.len += 1;
    }

    #[inline(always)]
    fn place(&mut self, word: u64) {
        let (Ok((slot, _)) | Err(slot)) = self.probe(self.home(word), |_| false);
        self.words[slot] = word;
    }

    /// Removes a word, and moves up those whose search passed its slot. Returns whether it was there.
    #[inline]
    pub(super) fn remove(&mut self, word: u64) -> bool {
        let Ok((mut gap, _)) = self.probe(self.home(word), |other| other == word) else {
            return false;
        };
        let (mask, mut slot) = (self.words.len() - 1, gap);
        loop {
            slot = (slot + 1) & mask;
            let word = self.words[slot];
            if word == 0 {
                self.words[gap] = 0;
                self.len -= 1;
                return true;
            }
            if slot.wrapping_sub(self.home(word)) & mask >= slot.wrapping_sub(gap) & mask {
                (self.words[gap], gap) = (word, slot);
            }
        }
    }

    /// Every slot, empty or not. The hashes must stay as they are.
    pub(super) fn words_mut(&mut self) -> &mut [u64] {
        &mut self.words
    }

    pub(super) fn clear(&mut self) {
        if self.len > 0 {
            self.words.fill(0);
            self.len = 0;
        }
    }

    #[inline]
    pub(super) fn reserve(&mut self, additional: usize) {
        if additional > self.capacity - self.len {
            self.resize(self.len.saturating_add(additional));
        }
    }

    pub(super) fn shrink_to_fit(&mut self) {
        if self.len == 0 { *self = Self::default() } else { self.resize(self.len) }
    }

    fn resize(&mut self, len: usize) {
        let capacity = |slots: usize| slots / 8 * if slots <= CACHED { 2 } else { 5 };
        let mut sizes = (5..usize::BITS).map(|bits| 1 << bits);
        let slots = sizes.find(|&slots| capacity(slots) >= len).expect("capacity overflow");
        if slots == self.words.len() {
            return;
        }
        // Written out, since a page that is first read as zeros takes a second fault to be written.
        let words = core::iter::repeat_n(black_box(0), slots).collect();
        let old = core::mem::replace(&mut self.words, words);
        (self.capacity, self.shift) = (capacity(slots), u64::BITS - slots.ilog2());
        for chunk in old.chunks(64) {
            // Listing the words without a branch spares a misprediction for every other slot.
            let (mut listed, mut count) = ([0; 64], 0);
            for &word in chunk {
                listed[count % 64] = word;
                count += usize::from(word != 0);
            }
            listed[..count].iter().for_each(|&word| self.place(word));
        }
    }
}
