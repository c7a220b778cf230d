//! A set of integers.

use super::Code;
use super::words::Words;

/// The keys of an operator that only asks whether a key is there, if each is one integer. The key fits
/// the slot, so no item is stored or visited.
#[derive(Clone)]
pub(crate) struct Integers {
    words: Words,
    /// Zero marks an empty slot.
    has_zero: bool,
}

impl Integers {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { words: Words::new(), has_zero: false }
    }

    /// As [`Index::expect`](super::Index::expect).
    #[inline(never)]
    pub(crate) fn expect(&mut self, items: Option<usize>) {
        self.words.expect(items.unwrap_or(0));
    }

    /// As [`Index::is_large`](super::Index::is_large).
    #[inline]
    pub(crate) fn is_large(&self) -> bool {
        self.words.slots() > 1 << 18
    }

    pub(crate) fn len(&self) -> usize {
        self.words.len() + usize::from(self.has_zero)
    }

    /// The code's slot, and whether the code is in it.
    #[inline]
    fn find(&self, word: u64) -> (usize, bool) {
        let (slot, found) = self.words.seek(word, |other| other == word);
        (slot, found != 0)
    }

    #[inline]
    pub(crate) fn contains(&self, code: Code) -> bool {
        code.is_some_and(|word| if word == 0 { self.has_zero } else { self.find(word).1 })
    }

    /// Returns whether the code is new.
    #[inline]
    pub(crate) fn insert(&mut self, code: Code) -> bool {
        let Some(word) = code else { return true };
        if word == 0 {
            return !core::mem::replace(&mut self.has_zero, true);
        }
        let (slot, found) = self.find(word);
        if !found && !self.words.try_put(slot, word) {
            self.words.insert(word);
        }
        !found
    }

    /// Returns whether the code was here.
    #[inline]
    pub(crate) fn remove(&mut self, code: Code) -> bool {
        let Some(word) = code else { return false };
        if word == 0 {
            return core::mem::take(&mut self.has_zero);
        }
        let (slot, found) = self.find(word);
        if found {
            self.words.remove(slot);
        }
        found
    }

    /// No list says where the few keys of a large table are, so such a table is given up.
    pub(crate) fn clear(&mut self) {
        if self.words.is_sparse() {
            self.words = Words::new();
        }
        self.words.clear();
        self.has_zero = false;
    }

    pub(crate) fn warm(&self, codes: &[Code]) {
        self.words.warm(codes);
    }
}
