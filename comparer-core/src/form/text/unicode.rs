//! The steps that change characters outside ASCII. Each is one function.

use core::str::Chars;

use tinyvec::TinyVec;
use unicode_normalization::char::{
    canonical_combining_class, decompose_canonical, decompose_compatible,
};

use super::Steps;
use super::fold::fold;

/// The one mark that folds to a letter. It counts as that letter wherever case is ignored.
const IOTA_SUBSCRIPT: char = '\u{345}';

type Buffer = TinyVec<[char; 8]>;

/// The form of one character and the marks on it.
#[derive(Default)]
pub(super) struct Run {
    chars: Buffer,
    read: usize,
}

impl Run {
    #[inline]
    pub(super) fn next(&mut self) -> Option<char> {
        if self.read == 0 {
            return None;
        }
        self.read -= 1;
        self.chars.get(self.chars.len() - 1 - self.read).copied()
    }

    /// Runs the steps on `first`, and on as much of `rest` as may change places with it.
    pub(super) fn fill(&mut self, first: char, rest: &mut Chars<'_>, steps: Steps) {
        let out = &mut self.chars;
        out.clear();
        if !steps.has(Steps::DECOMPOSING) {
            fold(first, |c| out.push(c));
        } else if steps.has(Steps::CASE) {
            let mut decomposed = Buffer::new();
            decompose(first, rest, steps, &mut decomposed);
            for &c in &decomposed {
                fold(c, |c| out.push(c));
            }
        } else {
            decompose(first, rest, steps, out);
        }
        self.read = out.len();
    }
}

/// Writes characters in NFD or NFKD, without those that the steps drop, up to the end of a run of marks.
#[inline]
fn decompose(first: char, rest: &mut Chars<'_>, steps: Steps, out: &mut Buffer) {
    let dropped = |c: char| {
        steps.has(Steps::COMPATIBLE) && is_ignorable(c)
            || steps.has(Steps::ACCENTS)
                && is_diacritic(c)
                && !(c == IOTA_SUBSCRIPT && steps.has(Steps::CASE))
    };
    let (mut last_class, mut in_order) = (0, true);
    let (mut next, mut after) = (first, rest.clone());
    loop {
        // A later character that starts with a letter starts a run of its own.
        let (start, mut is_letter) = (out.len(), false);
        let write = |c: char| {
            if !is_letter && !dropped(c) {
                let class = if c.is_ascii() { 0 } else { canonical_combining_class(c) };
                is_letter = class == 0 && start > 0 && out.len() == start;
                if !is_letter {
                    in_order &= class == 0 || class >= last_class;
                    last_class = class;
                    out.push(c);
                }
            }
        };
        if steps.has(Steps::COMPATIBLE) {
            decompose_compatible(next, write);
        } else {
            decompose_canonical(next, write);
        }
        if is_letter {
            break;
        }
        *rest = after.clone();
        // No mark moves past a letter, and no ASCII character is a mark.
        match after.next() {
            Some(c) if last_class != 0 && !c.is_ascii() => next = c,
            _ => break,
        }
    }
    if !in_order {
        for marks in out.split_mut(|&c| canonical_combining_class(c) == 0) {
            marks.sort_by_key(|&c| canonical_combining_class(c));
        }
    }
}

#[inline]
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

/// Unicode's `Default_Ignorable_Code_Point`. It reserves room for new ones, so the list stays put.
#[inline]
fn is_ignorable(c: char) -> bool {
    matches!(c,
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{115f}'..='\u{1160}' | '\u{17b4}'..='\u{17b5}'
        | '\u{180b}'..='\u{180f}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{206f}' | '\u{3164}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{ffa0}'
        | '\u{fff0}'..='\u{fff8}' | '\u{1bca0}'..='\u{1bca3}' | '\u{1d173}'..='\u{1d17a}'
        | '\u{e0000}'..='\u{e0fff}')
}
