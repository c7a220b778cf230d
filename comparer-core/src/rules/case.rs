//! Text without case.
//!
//! Both rules hash the folded UTF-8 bytes and a closing `0xff`, sixteen bytes to a `write_u128`. The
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct IgnoreAsciiCase;

impl Rule for IgnoreAsciiCase {
    type Value = str;

    const AS_TEXT: Option<fn(&str) -> &str> = Some(|text| text);

    #[inline]
    fn same(&self, a: &str, b: &str) -> bool {
        let (a, b) = (a.as_bytes(), b.as_bytes());
        if a.len() != b.len() {
            return false;
        }
        let differ =
            |(a, b): (Block, Block)| (lower(a[0]) ^ lower(b[0])) | (lower(a[1]) ^ lower(b[1]));
        blocks(a).zip(blocks(b)).all(|pair| differ(pair) == 0) && differ((tail(a), tail(b))) == 0
    }

    #[inline(always)]
    fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
        for block in blocks(value.as_bytes()) {
            state.write_u128(lowered(block));
        }
        state.write_u128(lowered(tail(value.as_bytes())));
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

/// Sixteen bytes, as little-endian words.
type Block = [u64; 2];

#[inline]
fn lowered([low, high]: Block) -> u128 {
    u128::from(lower(high)) << 64 | u128::from(lower(low))
}

/// The whole blocks.
#[inline]
fn blocks(mut bytes: &[u8]) -> impl Iterator<Item = Block> {
    core::iter::from_fn(move || {
        let (low, rest) = bytes.split_first_chunk()?;
        let (high, rest) = rest.split_first_chunk()?;
        bytes = rest;
        Some([u64::from_le_bytes(*low), u64::from_le_bytes(*high)])
    })
}

/// The bytes after the last whole block, then `0xff`. UTF-8 never holds that, so fields cannot run
/// together.
#[inline]
fn tail(bytes: &[u8]) -> Block {
    let len = bytes.len();
    let odd = match bytes.last_chunk() {
        // Two shifts, since an empty remainder drops all 64 bits.
        Some(end) => u64::from_le_bytes(*end) >> 8 >> (56 - len % 8 * 8),
        None => bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)),
    };
    let last = odd | 0xff << (len % 8 * 8);
    match bytes[len / 16 * 16..].first_chunk() {
        Some(first) => [u64::from_le_bytes(*first), last],
        None => [last, 0],
    }
}

#[cfg(feature = "unicode")]
pub use full::IgnoreCase;

#[cfg(feature = "unicode")]
mod full {
    use core::cmp::Ordering;
    use core::hash::{Hash, Hasher};

    use unicase::UniCase;

    use super::{HIGH_BITS, IgnoreAsciiCase, blocks, lowered, tail};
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
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct IgnoreCase;

    impl Rule for IgnoreCase {
        type Value = str;

        const AS_TEXT: Option<fn(&str) -> &str> = Some(|text| text);

        #[inline]
        fn same(&self, a: &str, b: &str) -> bool {
            IgnoreAsciiCase.same(a, b) || UniCase::unicode(a) == UniCase::unicode(b)
        }

        #[inline(always)]
        fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
            let mut done = 0;
            for block in blocks(value.as_bytes()) {
                if (block[0] | block[1]) & HIGH_BITS != 0 {
                    return hash_folded(&value[done..], state);
                }
                state.write_u128(lowered(block));
                done += 16;
            }
            let tail = tail(value.as_bytes());
            let bits = u128::from(tail[1] & HIGH_BITS) << 64 | u128::from(tail[0] & HIGH_BITS);
            // The closing byte has one high bit.
            if bits & (bits - 1) != 0 {
                return hash_folded(&value[done..], state);
            }
            state.write_u128(lowered(tail));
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
            packer.state.write_u128(packer.word);
        }
    }

    /// Regroups bytes into words.
    struct Packer<'a, H> {
        state: &'a mut H,
        word: u128,
        bits: u32,
    }

    impl<H: Hasher> Hasher for Packer<'_, H> {
        #[inline]
        fn write(&mut self, bytes: &[u8]) {
            for &byte in bytes {
                self.word |= u128::from(byte) << self.bits;
                self.bits += 8;
                if self.bits == u128::BITS {
                    self.state.write_u128(self.word);
                    (self.word, self.bits) = (0, 0);
                }
            }
        }

        fn finish(&self) -> u64 {
            self.state.finish()
        }
    }
}
