//! A key's parts as bytes. `docs/key_bytes.md` is the format, and no byte of it may change. The sort writes its text with these too.

use alloc::vec::Vec;

use super::text::{self, Form};
use super::{Number, Steps};

/// Ends a text or a list.
pub(crate) const END: u8 = 0;

/// Comes before each element of a list.
const ELEMENT: u8 = 1;

/// The first byte of zero. That of any other integer is further from it, the more bytes follow.
const ZERO: u8 = 0x80;

/// Stands for a run of digits, and sorts where a digit would.
const DIGITS: u8 = b'0' + 1;

/// The most zeros that one pair of a blob counts.
const LONGEST: u8 = 0x7f;

#[inline]
#[expect(clippy::cast_possible_truncation, reason = "each cast picks bits")]
pub(crate) fn integer(Number(is_positive, bits): Number, out: &mut Vec<u8>) {
    let (size, flip) = if is_positive { (bits, 0) } else { (!bits, 0xff) };
    let len = 16 - size.leading_zeros() / 8;
    out.push((ZERO + len as u8) ^ flip);
    // A copy of fixed size and a cut take less than a copy of any size. For most types, the test folds away.
    let end = out.len() + len as usize;
    if size <= u64::MAX.into() {
        out.extend_from_slice(&(bits as u64).wrapping_shl(64 - 8 * len).to_be_bytes());
    } else {
        out.extend_from_slice(&(bits << (128 - 8 * len)).to_be_bytes());
    }
    out.truncate(end);
}

#[inline]
pub(crate) fn variant(rank: impl Into<Number>, out: &mut Vec<u8>) {
    integer(rank.into(), out);
}

#[inline]
pub(crate) fn invert(bytes: &mut [u8]) {
    for byte in bytes {
        *byte = !*byte;
    }
}

/// Inverts what `write` appends, if `reversed`.
#[inline]
pub(crate) fn directed(reversed: bool, out: &mut Vec<u8>, write: impl FnOnce(&mut Vec<u8>)) {
    let start = out.len();
    write(out);
    if reversed {
        invert(&mut out[start..]);
    }
}

#[inline]
pub(crate) fn list<E>(
    elements: impl Iterator<Item = E>,
    out: &mut Vec<u8>,
    write: impl Fn(E, &mut Vec<u8>),
) {
    for element in elements {
        out.push(ELEMENT);
        write(element, out);
    }
    out.push(END);
}

pub(crate) fn unordered<E>(
    elements: impl Iterator<Item = E>,
    repeats_count: bool,
    out: &mut Vec<u8>,
    write: impl Fn(E, &mut Vec<u8>),
) {
    let (mut all, mut places) = (Vec::new(), Vec::new());
    for element in elements {
        let start = all.len();
        write(element, &mut all);
        places.push(start..all.len());
    }
    let mut keys: Vec<&[u8]> = places.into_iter().map(|place| &all[place]).collect();
    keys.sort_unstable();
    if !repeats_count {
        keys.dedup();
    }
    list(keys.into_iter(), out, |key, out| out.extend_from_slice(key));
}

/// Any bytes. A zero starts a pair that counts a run of zeros, so that blank data stays short.
pub(crate) fn blob(mut bytes: &[u8], out: &mut Vec<u8>) {
    loop {
        let filled = bytes.iter().position(|&byte| byte == 0).unwrap_or(bytes.len());
        out.extend_from_slice(&bytes[..filled]);
        let run = (1..=LONGEST).zip(&bytes[filled..]).take_while(|(_, byte)| **byte == 0);
        let zeros = run.last().map_or(0, |(count, _)| count);
        bytes = &bytes[filled + usize::from(zeros)..];
        if zeros < LONGEST && bytes.is_empty() {
            return out.extend([0, zeros]);
        }
        // Before another byte, more zeros sort earlier.
        out.extend([0, if zeros == LONGEST { zeros } else { zeros.wrapping_neg() }]);
    }
}

/// The length of the blob that the bytes start with.
#[cfg(all(feature = "serde", target_has_atomic = "ptr"))]
pub(crate) fn blob_len(bytes: &[u8]) -> usize {
    bytes
        .windows(2)
        .position(|pair| pair[0] == 0 && pair[1] < LONGEST)
        .map_or(bytes.len(), |end| end + 2)
}

/// Text under a stack of built-in rules.
#[inline]
pub(crate) fn text(text: &str, steps: Steps, out: &mut Vec<u8>) {
    directed(steps.has(Steps::REVERSED), out, |out| {
        if steps.has(Steps::NUMERIC) {
            rewritten_text(text, steps, true, usize::MAX, out);
        }
        match text::in_place(text, steps) {
            Some(text) => text_in_place(text.as_bytes(), steps, out),
            None => rewritten_text(text, steps, false, usize::MAX, out),
        }
    });
}

/// UTF-8 stops short of `0xff`, so every byte can move up by one, and leave zero to mark the end.
#[cfg_attr(not(debug_assertions), inline(always))]
#[allow(
    clippy::inline_always,
    reason = "the steps are constants, and their branches must fold away"
)]
pub(crate) fn text_in_place(text: &[u8], steps: Steps, out: &mut Vec<u8>) {
    let raised = |word: &[u8; 8]| (u64::from_ne_bytes(*word) + 0x0101_0101_0101_0101).to_ne_bytes();
    let start = out.len();
    if let Some(last) = text.last_chunk() {
        let mut rest = text;
        while let Some((word, after)) = rest.split_first_chunk() {
            out.extend_from_slice(&raised(word));
            rest = after;
        }
        // The last word overlaps, which spares a loop over the odd bytes.
        out.truncate(start + text.len() - 8);
        out.extend_from_slice(&raised(last));
    } else {
        // The two halves overlap too.
        let (len, byte) = (text.len(), |at: usize| u64::from(text[at]) << (8 * at));
        let half = |half: &[u8; 4]| u64::from(u32::from_le_bytes(*half));
        let word = match text.first_chunk().zip(text.last_chunk()) {
            Some((first, last)) => half(first) | half(last) << (8 * (len - 4)),
            None if len > 0 => byte(0) | byte(len / 2) | byte(len - 1),
            None => 0,
        };
        out.extend_from_slice(&raised(&word.to_le_bytes()));
        out.truncate(start + len);
    }
    // A loop for each step, so that each can take many bytes at once.
    if steps.has(Steps::LOWERING) {
        out[start..].iter_mut().for_each(|byte| *byte = (*byte - 1).to_ascii_lowercase() + 1);
    }
    if steps.has(Steps::COLLAPSE) {
        out[start..].iter_mut().for_each(|byte| *byte = if *byte == b' ' + 1 { 1 } else { *byte });
    }
    out.push(END);
}

/// Any text, with its numbers `by_value` or as they stand. It may stop once `out` is `limit` long.
pub(crate) fn rewritten_text(
    text: &str,
    steps: Steps,
    by_value: bool,
    limit: usize,
    out: &mut Vec<u8>,
) {
    let mut form = Form::new(text, steps).peekable();
    while let Some(c) = form.peek().copied().filter(|_| out.len() < limit) {
        if by_value && c.is_ascii_digit() {
            digits(core::iter::from_fn(|| form.next_if(char::is_ascii_digit)), out);
        } else {
            let ranked = char::from_u32(steps.rank(c)).unwrap_or(c);
            out.extend(ranked.encode_utf8(&mut [0; 4]).bytes().map(|byte| byte + 1));
            form.next();
        }
    }
    out.push(END);
}

/// A run of digits orders by its length, and then by the digits.
pub(crate) fn digits(run: impl Iterator<Item = char>, out: &mut Vec<u8>) {
    out.push(DIGITS);
    let start = out.len();
    out.extend(run.skip_while(|&digit| digit == '0').map(|digit| digit as u8));
    let len = out.len() - start;
    integer((len as u64).into(), out);
    out[start..].rotate_left(len);
}
