//! The form of any text, one character at a time. ASCII needs no buffer, at any length.

use core::cmp::Ordering;
use core::str::Chars;

use super::Steps;

/// The characters of a text after all steps but those on white space.
struct Letters<'a> {
    rest: Chars<'a>,
    steps: Steps,
    #[cfg(feature = "unicode")]
    rewritten: super::unicode::Run,
}

impl<'a> Letters<'a> {
    #[inline]
    fn new(text: &'a str, steps: Steps) -> Self {
        Self {
            rest: text.chars(),
            steps,
            #[cfg(feature = "unicode")]
            rewritten: super::unicode::Run::default(),
        }
    }

    #[cfg(feature = "unicode")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_rewritten(&mut self) -> Option<char> {
        loop {
            if let Some(c) = self.rewritten.next() {
                return Some(c);
            }
            let c = self.rest.next()?;
            if c.is_ascii() || !self.steps.has(Steps::UNICODE) {
                return Some(c);
            }
            self.rewritten.fill(c, &mut self.rest, self.steps);
        }
    }

    #[cfg(not(feature = "unicode"))]
    #[inline]
    fn next_rewritten(&mut self) -> Option<char> {
        self.rest.next()
    }
}

impl Iterator for Letters<'_> {
    type Item = char;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<char> {
        let c = self.next_rewritten()?;
        Some(if self.steps.has(Steps::LOWERING) { c.to_ascii_lowercase() } else { c })
    }
}

/// The characters of a text's form.
pub(crate) struct Form<'a> {
    letters: Letters<'a>,
    /// The first letter of a word, which was read to find the end of the space before it.
    held: Option<char>,
}

impl<'a> Form<'a> {
    #[inline]
    pub(crate) fn new(mut text: &'a str, steps: Steps) -> Self {
        // Collapsing drops the last run of space when it comes to it.
        if steps.has(Steps::TRIM) && !steps.has(Steps::COLLAPSE) {
            text = text.trim_end_matches(|c: char| {
                Letters::new(c.encode_utf8(&mut [0; 4]), steps).all(char::is_whitespace)
            });
        }
        let mut form = Self { letters: Letters::new(text, steps), held: None };
        if steps.has(Steps::TRIMMING) {
            form.skip_space();
        }
        form
    }

    #[inline]
    fn skip_space(&mut self) {
        self.held = self.letters.find(|c| !c.is_whitespace());
    }
}

impl Iterator for Form<'_> {
    type Item = char;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<char> {
        if self.held.is_some() {
            return self.held.take();
        }
        let c = self.letters.next()?;
        if c.is_whitespace() && self.letters.steps.has(Steps::COLLAPSE) {
            self.skip_space();
            return self.held.map(|_| ' ');
        }
        Some(c)
    }
}

pub(super) fn same(a: &str, b: &str, steps: Steps) -> bool {
    order(a, b, steps).is_eq()
}

pub(super) fn order(a: &str, b: &str, steps: Steps) -> Ordering {
    let (mut a, mut b) = (Form::new(a, steps), Form::new(b, steps));
    loop {
        match (a.next(), b.next()) {
            (Some(a), Some(b)) if a == b => {}
            (a, b) => return a.map(|c| steps.rank(c)).cmp(&b.map(|c| steps.rank(c))),
        }
    }
}

/// The form in UTF-8 and a closing `0xff`, as little-endian blocks of sixteen bytes.
pub(super) struct Blocks<'a> {
    form: Form<'a>,
    /// The next block, with room for a character that runs over its end.
    bytes: [u8; 20],
    len: usize,
    closed: bool,
}

impl<'a> Blocks<'a> {
    pub(super) fn new(text: &'a str, steps: Steps) -> Self {
        Self { form: Form::new(text, steps), bytes: [0; 20], len: 0, closed: false }
    }
}

impl Iterator for Blocks<'_> {
    type Item = u128;

    fn next(&mut self) -> Option<u128> {
        if self.closed {
            return None;
        }
        let mut len = self.len;
        while len < 16 {
            let Some(c) = self.form.next() else {
                (self.bytes[len], self.closed) = (0xff, true);
                break;
            };
            len += c.encode_utf8(&mut self.bytes[len..len + 4]).len();
        }
        let block = u128::from_le_bytes(*self.bytes.first_chunk()?);
        self.bytes.copy_within(16.., 0);
        self.bytes[4..].fill(0);
        self.len = len % 16;
        Some(block)
    }
}
