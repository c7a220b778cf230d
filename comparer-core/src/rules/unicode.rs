//! Wrappers that decompose text before another rule sees it.

use alloc::borrow::Cow;

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfd_quick};

use super::Text;
use super::text::rewriter;
use crate::plumbing::Values;

/// Equal under `R` in Unicode's canonical decomposition (NFD). Needs the `unicode` feature.
///
/// Allocates only for text that is not already decomposed.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Normalized, Text}};
///
/// assert!(Normalized(Text).equals("caf\u{e9}", "cafe\u{301}"));
/// assert!(!Normalized(Text).equals("café", "cafe"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Normalized<R = Text>(pub R);

rewriter!(Normalized in Values<str>, |text| {
    if text.is_ascii() || is_nfd_quick(text.chars()) == IsNormalized::Yes {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(text.nfd().collect())
    }
});

/// As [`Normalized`], and also without diacritics. Needs the `unicode` feature.
///
/// It drops the accents of Latin, Greek and Cyrillic, and the optional points of Hebrew and Arabic.
/// Marks that spell another word, such as Indic vowel signs and Japanese voicing marks, stay. So do
/// letters that Unicode does not decompose, such as `ø` and `ł`. Allocates for text outside ASCII.
///
/// ```
/// use comparer_core::{prelude::*, rules::{IgnoreAccents, IgnoreCase}};
///
/// assert!(IgnoreAccents(IgnoreCase).equals("Crème Brûlée", "creme brulee"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct IgnoreAccents<R = Text>(pub R);

rewriter!(IgnoreAccents in Values<str>, |text| {
    if text.is_ascii() {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(text.nfd().filter(|&c| !is_diacritic(c)).collect())
    }
});

fn is_diacritic(c: char) -> bool {
    match c {
        // The stroke that turns `=` into `≠`.
        '\u{338}' => false,
        // The blocks of combining diacritical marks.
        '\u{300}'..='\u{36f}'
        | '\u{1ab0}'..='\u{1aff}'
        | '\u{1dc0}'..='\u{1dff}'
        | '\u{fe20}'..='\u{fe2f}' => true,
        // Hebrew and Arabic.
        '\u{590}'..='\u{6ff}' => canonical_combining_class(c) != 0,
        _ => false,
    }
}
