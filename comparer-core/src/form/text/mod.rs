//! The form of text under the built-in rules, and the equality, hash and order that follow from it.
//!
//! A stack of rules is a set of [`Steps`]. They run in one order however the rules are nested, which
//! is what keeps a wrapper from parting texts that its inner rule joins. [`Form`] runs them; text that
//! they would leave alone, but for its ASCII case, is read in place.
// Steps are constants, and only inlining lets each rule drop the branches of the others. Debug builds
// are spared it, since it would multiply their size.
#![allow(clippy::inline_always)]

mod ascii;
mod chars;
#[cfg(feature = "unicode")]
mod fold;
pub(crate) mod numeric;
#[cfg(feature = "unicode")]
mod unicode;

use alloc::borrow::Cow;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

pub(crate) use chars::Form;

/// What a stack of text rules does to text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Steps(u16);

impl Steps {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const CANONICAL: Self = Self(1);
    pub(crate) const COMPATIBLE: Self = Self(1 << 1);
    pub(crate) const CASE: Self = Self(1 << 2);
    pub(crate) const ACCENTS: Self = Self(1 << 3);
    pub(crate) const ASCII_CASE: Self = Self(1 << 4);
    pub(crate) const TRIM: Self = Self(1 << 5);
    pub(crate) const COLLAPSE: Self = Self(1 << 6);
    /// Changes only the order, as does the next.
    pub(crate) const NUMERIC: Self = Self(1 << 7);
    pub(crate) const REVERSED: Self = Self(1 << 8);

    const DECOMPOSING: Self = Self::CANONICAL.and(Self::COMPATIBLE).and(Self::ACCENTS);
    /// The steps that change characters outside ASCII.
    const UNICODE: Self = Self::DECOMPOSING.and(Self::CASE);
    pub(crate) const LOWERING: Self = Self::CASE.and(Self::ASCII_CASE);
    /// The steps whose result may be no part of the text.
    const REWRITING: Self = Self::UNICODE.and(Self::LOWERING).and(Self::COLLAPSE);
    /// The steps that make a comparison cost more than that of bytes.
    pub(crate) const COSTLY: Self = Self::REWRITING.and(Self::TRIM).and(Self::NUMERIC);
    const TRIMMING: Self = Self::TRIM.and(Self::COLLAPSE);

    #[inline]
    pub(crate) const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    pub(crate) const fn reversed(self) -> Self {
        Self(self.0 ^ Self::REVERSED.0)
    }

    /// Whether any of `steps` is among these.
    #[inline]
    pub(crate) const fn has(self, steps: Self) -> bool {
        self.0 & steps.0 != 0
    }

    /// Where a character of the form sorts. With spaces first, collapsed text orders word by word.
    #[inline]
    pub(crate) fn rank(self, c: char) -> u32 {
        if c <= ' ' && self.has(Self::COLLAPSE) { (u32::from(c) + 1) % 0x21 } else { c.into() }
    }
}

/// The part of the text that is its form already, but for ASCII case.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn in_place(text: &str, steps: Steps) -> Option<&str> {
    let text = if steps.has(Steps::TRIMMING) { ascii::trim(text) } else { text };
    let settled = if steps.has(Steps::COLLAPSE) {
        ascii::is_singly_spaced(text.as_bytes())
    } else {
        !steps.has(Steps::UNICODE) || text.is_ascii()
    };
    settled.then_some(text)
}

/// The form as a string, for a hand-written rule inside a wrapper.
#[inline]
pub(crate) fn rewritten(text: &str, steps: Steps) -> Cow<'_, str> {
    match in_place(text, steps).filter(|_| !steps.has(Steps::LOWERING)) {
        Some(text) => Cow::Borrowed(text),
        None => Cow::Owned(Form::new(text, steps).collect()),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn same(a: &str, b: &str, steps: Steps) -> bool {
    let alike = |a: &str, b: &str| {
        if steps.has(Steps::LOWERING) { ascii::same(a.as_bytes(), b.as_bytes()) } else { a == b }
    };
    alike(a, b)
        || steps.has(Steps::REWRITING.and(Steps::TRIM))
            && match (in_place(a, steps), in_place(b, steps)) {
                (Some(a), Some(b)) => alike(a, b),
                _ => chars::same(a, b, steps),
            }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn order(a: &str, b: &str, steps: Steps) -> Ordering {
    let order = match (in_place(a, steps), in_place(b, steps)) {
        _ if steps.has(Steps::NUMERIC) => numeric::order(a, b, steps),
        (Some(a), Some(b)) if steps.has(Steps::LOWERING) => ascii::order(a, b),
        (Some(a), Some(b)) => a.cmp(b),
        _ if a == b => Ordering::Equal,
        _ => chars::order(a, b, steps),
    };
    if steps.has(Steps::REVERSED) { order.reverse() } else { order }
}

/// Hashes the form and a closing `0xff`, sixteen bytes to a `write_u128`. The calls thus depend on the
/// form alone, and not on the way in which it was made.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn hash<H: Hasher>(text: &str, steps: Steps, state: &mut H) {
    match in_place(text, steps) {
        Some(text) if !steps.has(Steps::REWRITING) => text.hash(state),
        Some(text) => ascii::hash(text.as_bytes(), steps.has(Steps::LOWERING), state),
        None => {
            for block in chars::Blocks::new(text, steps) {
                state.write_u128(block);
            }
        }
    }
}
