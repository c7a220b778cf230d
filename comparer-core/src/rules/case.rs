//! Text without case.
//!
//! Both rules hash the folded UTF-8 bytes and a closing `0xff`, eight bytes to a `write_u64`. The
//! calls thus depend on the folded text alone, not on the path that folded it.

use core::cmp::Ordering;
use core::hash::Hasher;

use crate::{OrdRule, Rule};

/// Equal when ASCII letters differ only in case. Other characters must match exactly.
///
/// ```
/// use comparer_core::{prelude::*, rules::IgnoreAsciiCase};
///
/// assert!(IgnoreAsciiCase.equals("Content-Type", "content-type"));
/// assert!(!IgnoreAsciiCase.equals("É", "é"));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct IgnoreAsciiCase;

impl Rule for IgnoreAsciiCase {
    type Value = str;

    const WORDWISE_RULE: bool = true;

    #[inline]
    fn same(&self, a: &str, b: &str) -> bool {
        let (a, b) = (a.as_bytes(), b.as_bytes());
        if a.len() != b.len() {
            return false;
        }
        let (Some(a_end), Some(b_end)) = (a.last_chunk(), b.last_chunk()) else {
            return a.eq_ignore_ascii_case(b);
        };
        let same = |a, b| lower(a) == lower(b);
        same(u64::from_le_bytes(*a_end), u64::from_le_bytes(*b_end))
            && words(a).zip(words(b)).all(|(a, b)| same(a, b))
    }

    #[inline]
    fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
        for word in words(value.as_bytes()) {
            state.write_u64(lower(word));
        }
        state.write_u64(closed(lower(tail(value.as_bytes())), value.len()));
    }
}

impl OrdRule for IgnoreAsciiCase {
    fn order(&self, a: &str, b: &str) -> Ordering {
        let lower = |byte: u8| byte.to_ascii_lowercase();
        a.bytes().map(lower).cmp(b.bytes().map(lower))
    }
}

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x80 * EACH_BYTE;

/// Lowers the ASCII letters among eight bytes.
#[inline]
fn lower(word: u64) -> u64 {
    let low = word & !HIGH_BITS;
    let from_a = low + u64::from(0x80 - b'A') * EACH_BYTE;
    let past_z = low + u64::from(0x7f - b'Z') * EACH_BYTE;
    word | (from_a & !past_z & !word & HIGH_BITS) >> 2
}

/// The whole eight-byte words.
#[inline]
fn words(mut bytes: &[u8]) -> impl Iterator<Item = u64> {
    core::iter::from_fn(move || {
        let (word, rest) = bytes.split_first_chunk()?;
        bytes = rest;
        Some(u64::from_le_bytes(*word))
    })
}

/// The bytes after the last whole word.
#[inline]
fn tail(bytes: &[u8]) -> u64 {
    match bytes.last_chunk() {
        // Two shifts, since an empty tail drops all 64 bits.
        Some(end) => u64::from_le_bytes(*end) >> 8 >> (56 - bytes.len() % 8 * 8),
        None => bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)),
    }
}

/// Appends `0xff`, which UTF-8 never holds, so that fields cannot run together.
#[inline]
fn closed(tail: u64, len: usize) -> u64 {
    tail | 0xff << (len % 8 * 8)
}

#[cfg(feature = "unicode")]
pub use full::IgnoreCase;

#[cfg(feature = "unicode")]
mod full {
    use core::cmp::Ordering;
    use core::hash::{Hash, Hasher};

    use unicase::UniCase;

    use super::{HIGH_BITS, IgnoreAsciiCase, closed, lower, tail, words};
    use crate::{OrdRule, Rule};

    /// Equal after Unicode full case folding. Needs the `unicode` feature.
    ///
    /// It is the same in every locale, never allocates, and orders by the folded code points. It
    /// does not normalize: for that, use [`Normalized<IgnoreCase>`](crate::rules::Normalized).
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::IgnoreCase};
    ///
    /// assert!(IgnoreCase.equals("Fuß", "FUSS"));
    /// ```
    #[derive(Clone, Copy, Debug, Default)]
    pub struct IgnoreCase;

    impl Rule for IgnoreCase {
        type Value = str;

        const WORDWISE_RULE: bool = true;

        #[inline]
        fn same(&self, a: &str, b: &str) -> bool {
            IgnoreAsciiCase.same(a, b) || UniCase::unicode(a) == UniCase::unicode(b)
        }

        #[inline]
        fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
            let mut done = 0;
            for word in words(value.as_bytes()) {
                if word & HIGH_BITS != 0 {
                    return hash_folded(&value[done..], state);
                }
                state.write_u64(lower(word));
                done += 8;
            }
            let tail = tail(value.as_bytes());
            if tail & HIGH_BITS != 0 {
                return hash_folded(&value[done..], state);
            }
            state.write_u64(closed(lower(tail), value.len()));
        }
    }

    impl OrdRule for IgnoreCase {
        fn order(&self, a: &str, b: &str) -> Ordering {
            UniCase::new(a).cmp(&UniCase::new(b))
        }
    }

    /// unicase gives out folded text without allocating only through `Hash`: the bytes, then `0xff`.
    /// A test holds it to that for every character.
    fn hash_folded<H: Hasher>(text: &str, state: &mut H) {
        let mut packer = Packer { state, word: 0, bits: 0 };
        UniCase::unicode(text).hash(&mut packer);
        if packer.bits > 0 {
            packer.state.write_u64(packer.word);
        }
    }

    /// Regroups bytes into words.
    struct Packer<'a, H> {
        state: &'a mut H,
        word: u64,
        bits: u32,
    }

    impl<H: Hasher> Hasher for Packer<'_, H> {
        #[inline]
        fn write(&mut self, bytes: &[u8]) {
            for &byte in bytes {
                self.word |= u64::from(byte) << self.bits;
                self.bits += 8;
                if self.bits == u64::BITS {
                    self.state.write_u64(self.word);
                    (self.word, self.bits) = (0, 0);
                }
            }
        }

        fn finish(&self) -> u64 {
            self.state.finish()
        }
    }
}
