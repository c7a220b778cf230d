//! Text that needs no more than its ASCII letters lowered, eight bytes at a time.

use core::cmp::Ordering;
use core::hash::Hasher;

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x80 * EACH_BYTE;

/// `str::trim`, with a quick answer for text that needs none.
#[inline]
pub(super) fn trim(text: &str) -> &str {
    let solid = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
    if solid(text.as_bytes().first()) && solid(text.as_bytes().last()) { text } else { text.trim() }
}

/// Whether the bytes are ASCII, with no control character and no two spaces in a row.
#[inline]
pub(super) fn is_singly_spaced(bytes: &[u8]) -> bool {
    let faults = |chunk: &[u8; 8]| {
        let word = u64::from_le_bytes(*chunk);
        // The high bit of each byte that is less than `limit`.
        let below = |limit: u64| !((word & !HIGH_BITS) + (0x80 - limit) * EACH_BYTE);
        let spaces = below(0x21);
        (word | below(0x20) | spaces & spaces >> 8) & HIGH_BITS
    };
    let Some(last) = bytes.last_chunk() else {
        let word = bytes.iter().fold(u64::from(b'x') * EACH_BYTE, |w, &b| w << 8 | u64::from(b));
        return faults(&word.to_le_bytes()) == 0;
    };
    let (mut found, mut rest) = (faults(last), bytes);
    // The chunks overlap, so that each pair of neighbours is within one.
    while let Some(chunk) = rest.first_chunk() {
        found |= faults(chunk);
        rest = &rest[7..];
    }
    found == 0
}

/// Whether the bytes differ only in the case of ASCII letters.
#[inline]
pub(super) fn same(a: &[u8], b: &[u8]) -> bool {
    let differ = |(a, b): (Block, Block)| (lower(a[0]) ^ lower(b[0])) | (lower(a[1]) ^ lower(b[1]));
    a.len() == b.len()
        && blocks(a).zip(blocks(b)).all(|pair| differ(pair) == 0)
        && differ((tail(a), tail(b))) == 0
}

#[inline]
pub(super) fn order(a: &str, b: &str) -> Ordering {
    let lower = |byte: u8| byte.to_ascii_lowercase();
    a.bytes().map(lower).cmp(b.bytes().map(lower))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn hash<H: Hasher>(bytes: &[u8], lowered: bool, state: &mut H) {
    let joined = |block: Block| {
        let [low, high] = if lowered { [lower(block[0]), lower(block[1])] } else { block };
        u128::from(high) << 64 | u128::from(low)
    };
    for block in blocks(bytes) {
        state.write_u128(joined(block));
    }
    state.write_u128(joined(tail(bytes)));
}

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
