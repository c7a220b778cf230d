//! An explanation as lines that fit a screen.

use alloc::vec::Vec;
use core::fmt::{self, Write};
use core::iter::zip;

use super::{Difference, Explanation};

pub(super) const LINES: usize = 50;

/// The most characters of a value.
pub(super) const WIDTH: usize = 72;

/// How many characters are kept before the place where two values part.
pub(super) const CONTEXT: usize = 24;

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_lines(f, self, LINES, "\n")
    }
}

/// Writes the first lines with `between` them, and counts the rest.
pub(super) fn write_lines(
    f: &mut fmt::Formatter<'_>,
    lines: &Explanation,
    most: usize,
    between: &str,
) -> fmt::Result {
    for (number, difference) in lines.iter().take(most).enumerate() {
        write!(f, "{}{difference}", if number == 0 { "" } else { between })?;
    }
    match lines.len().saturating_sub(most) {
        0 => Ok(()),
        rest => write!(f, "{between}... and {rest} more"),
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path.is_empty() {
            escaped(&self.path).into_iter().try_for_each(|c| f.write_char(c))?;
            f.write_str(": ")?;
        }
        let [left, right] = [self.left(), self.right()].map(|text| text.map(escaped));
        let shared = match (self.parting, self.left().zip(self.right())) {
            (Some([a, b]), Some((left, right))) => {
                [&left[..a], &right[..b]].map(|text| escaped(text).len())
            }
            _ => {
                [zip(left.iter().flatten(), right.iter().flatten())
                    .take_while(|(a, b)| a == b)
                    .count(); 2]
            }
        };
        for (value, shared, after) in [(&left, shared[0], " -> "), (&right, shared[1], "")] {
            match value {
                Some(text) if text.len() > WIDTH => {
                    write_part(f, text, shared.saturating_sub(CONTEXT))?;
                }
                Some(text) => write_part(f, text, 0)?,
                None => f.write_str("(none)")?,
            }
            f.write_str(after)?;
        }
        f.write_str(if left == right { " (these differ, but print alike)" } else { "" })?;
        f.write_str(&self.below)
    }
}

/// Whether a character must be escaped, for its text to stay on one line.
pub(crate) fn breaks_a_line(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}' | '\u{2029}')
}

/// A hand-written `Debug` may hold anything.
pub(super) fn escaped(text: &str) -> Vec<char> {
    let mut chars = Vec::with_capacity(text.len());
    for c in text.chars() {
        if breaks_a_line(c) {
            chars.extend(c.escape_default());
        } else {
            chars.push(c);
        }
    }
    chars
}

/// Writes as much of the text as fits, from `start` on, and marks each cut.
pub(super) fn write_part(f: &mut dyn Write, text: &[char], start: usize) -> fmt::Result {
    f.write_str(if start > 0 { "..." } else { "" })?;
    text[start..].iter().take(WIDTH).try_for_each(|&c| f.write_char(c))?;
    f.write_str(if text.len() > start + WIDTH { "..." } else { "" })
}
