//! What stands for a key in a table.

/// A key's hash, or else its one integer, scrambled. `None` if the item has no key: that is never
/// found, and never filed.
pub(crate) type Code = Option<u64>;

/// The part of a hash that an index stores. It only ever suggests a match; equality decides.
#[derive(Clone, Copy)]
pub(crate) struct Hash32(pub(super) u32);

impl Hash32 {
    #[inline]
    pub(crate) fn of(code: Code) -> Self {
        Self((code.unwrap_or(0) >> 32) as u32)
    }

    #[inline]
    #[expect(clippy::unnecessary_wraps, reason = "a stored hash is of a key that is there")]
    pub(crate) fn code(self) -> Code {
        Some(u64::from(self.0) << 32)
    }

    /// One of `parts`. The bits are mixed again, so a part's hashes still spread over a table.
    #[cfg(feature = "rayon")]
    #[inline]
    pub(crate) fn part(self, parts: usize) -> usize {
        ((u64::from(self.0.wrapping_mul(0x9e37_79b9)) * parts as u64) >> 32) as usize
    }
}
