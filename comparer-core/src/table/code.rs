//! What stands for a key in an index.

/// The part of a hash that an index stores. It only ever suggests a match; equality decides.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Hash32(u32);

impl Hash32 {
    /// The product carries every bit of a weak hash into its top half.
    #[inline]
    pub(crate) fn new(hash: u64) -> Self {
        Self((hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as u32)
    }

    /// One of `parts`. The bits are mixed again, so a part's hashes still spread over a table.
    #[cfg(feature = "rayon")]
    #[inline]
    pub(crate) fn part(self, parts: usize) -> usize {
        ((u64::from(self.0.wrapping_mul(0x9e37_79b9)) * parts as u64) >> 32) as usize
    }

    /// A slot's word: eight bytes whatever the item, and enough to grow the table without touching one.
    #[inline]
    pub(super) fn word(self, offset: usize) -> u64 {
        u64::from(self.0) << 32 | offset as u64
    }

    /// The offset in a word, if the word has this hash.
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "the offset is the low half")]
    pub(super) fn offset_in(self, word: u64) -> Option<usize> {
        (word >> 32 == u64::from(self.0)).then_some(word as u32 as usize)
    }
}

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
