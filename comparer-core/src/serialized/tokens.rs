//! The tokens of a serialized value's key bytes. `docs/key_bytes.md` is the format, and no byte of it may change.

use alloc::vec::Vec;

pub(super) use crate::form::parts::END;
use crate::form::{Number, Steps, parts};
use crate::rules::parts::float_rank;

pub(super) const LEFT_OUT: u8 = 0x01;
pub(super) const NULL: u8 = 0x02;
pub(super) const FALSE: u8 = 0x03;
pub(super) const TRUE: u8 = 0x04;
const BELOW_INTEGERS: u8 = 0x05;
const NUMBER: u8 = 0x06;
const ABOVE_INTEGERS: u8 = 0x07;
pub(super) const TEXT: u8 = 0x08;
pub(super) const LIST: u8 = 0x09;
pub(super) const MAP: u8 = 0x0a;
pub(super) const UNORDERED: u8 = 0x0b;
pub(super) const RULED_NUMBER: u8 = 0x0c;
pub(super) const RULED_TEXT: u8 = 0x0d;

/// What an explanation needs of a token beside its bytes.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Note {
    Integer(Number),
    /// Its bits.
    Float(u64),
    /// As it was before its rule.
    Text(alloc::string::String),
    /// The name that the elements pair by, and where each stood before the sort.
    Unordered(Option<alloc::string::String>, Vec<usize>),
}

#[inline]
pub(super) fn text(text: &str, out: &mut Vec<u8>) {
    out.push(TEXT);
    parts::text_in_place(text.as_bytes(), Steps::NONE, out);
}

/// The bytes of a map's key of this name.
pub(super) fn key(name: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    text(name, &mut bytes);
    bytes
}

#[inline]
pub(super) fn integer(number: Number, out: &mut Vec<u8>) {
    out.push(NUMBER);
    parts::integer(number, out);
    out.push(0);
}

/// The floor comes first, so that floats and integers sort as one.
#[expect(
    clippy::cast_possible_truncation,
    clippy::cast_precision_loss,
    clippy::cast_sign_loss,
    clippy::float_cmp,
    reason = "each is exact in its range"
)]
pub(super) fn float(value: f64, out: &mut Vec<u8>) {
    const TWO_TO_127: f64 = (1_u128 << 127) as f64;

    if value.abs() < (1_u64 << 53) as f64 {
        let whole = value as i64;
        if whole as f64 == value {
            return integer(Number::signed(whole.into(), 0), out);
        }
        out.push(NUMBER);
        parts::integer(Number::signed((whole - i64::from(value < 0.0)).into(), 0), out);
        out.push(1);
    } else if (-TWO_TO_127..0.0).contains(&value) {
        return integer(Number::signed(value as i128, 0), out);
    } else if (0.0..2.0 * TWO_TO_127).contains(&value) {
        return integer(Number::unsigned(value as u128, 0), out);
    } else {
        out.push(if value < 0.0 { BELOW_INTEGERS } else { ABOVE_INTEGERS });
    }
    out.extend(float_rank(value, f64::to_bits).to_be_bytes());
}

/// The length of the token that the bytes start with, and whether it has a [`Note`].
#[inline]
pub(super) fn token(bytes: &[u8]) -> (usize, bool) {
    let (len, has_note) = match *bytes {
        [TEXT, ..] => (bytes.iter().position(|&byte| byte == END).map(|end| end + 1), false),
        [NUMBER, first, ..] => {
            let mark = 2 + usize::from(if first < 0x80 { !first } else { first } - 0x80);
            (bytes.get(mark).map(|&is_broken| mark + 1 + 8 * usize::from(is_broken)), true)
        }
        [BELOW_INTEGERS | ABOVE_INTEGERS, ..] => (Some(9), true),
        [RULED_NUMBER | RULED_TEXT, ..] => (Some(1 + parts::blob_len(&bytes[1..])), true),
        [UNORDERED, ..] => (Some(1), true),
        _ => (Some(1), false),
    };
    (len.unwrap_or(usize::MAX).min(bytes.len()), has_note)
}
