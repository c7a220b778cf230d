//! Text and floats as JSON spells them, for paths, keys and explanations.

use alloc::{format, string::String};
use core::fmt::{Display, LowerExp, Write};

use crate::explain::display::breaks_a_line;

/// The text, with what would break a line escaped.
pub(super) fn printable(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '\n' => out.push_str("\\n"),
            '\r' => out.push_str("\\r"),
            '\t' => out.push_str("\\t"),
            _ if breaks_a_line(c) => {
                _ = write!(out, "\\u{:04x}", u32::from(c));
            }
            _ => out.push(c),
        }
    }
    out
}

pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", printable(&text.replace('\\', "\\\\").replace('"', "\\\"")))
}

/// Reads the text between the quotes that `source` starts with, and returns what follows too.
pub(super) fn unquoted(source: &str) -> Result<(String, &str), &'static str> {
    const ESCAPE: &str =
        r"an escape is one of `\\`, `\'`, `\n`, `\t`, `\u00e9` and their kin in JSON";

    let (mut chars, mut text) = (source.chars(), String::new());
    let quote = chars.next();
    loop {
        let c = match chars.next().ok_or("a quote is not closed; add the second one")? {
            c if Some(c) == quote => return Ok((text, chars.as_str())),
            '\\' => match chars.next().ok_or(ESCAPE)? {
                c @ ('\\' | '/' | '"' | '\'') => c,
                'b' => '\u{8}',
                'f' => '\u{c}',
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                'u' => {
                    let (c, rest) = code_point(chars.as_str()).ok_or(ESCAPE)?;
                    chars = rest.chars();
                    c
                }
                _ => return Err(ESCAPE),
            },
            c => c,
        };
        text.push(c);
    }
}

/// Reads what follows `\u`: one unit of UTF-16, or the first of two.
fn code_point(source: &str) -> Option<(char, &str)> {
    fn unit(source: &str) -> Option<(u16, &str)> {
        let (digits, rest) =
            source.split_at_checked(4).filter(|(digits, _)| !digits.starts_with('+'))?;
        Some((u16::from_str_radix(digits, 16).ok()?, rest))
    }

    let (first, rest) = unit(source)?;
    if let Some(c) = char::from_u32(first.into()) {
        return Some((c, rest));
    }
    let (second, rest) = unit(rest.strip_prefix("\\u")?)?;
    Some((char::decode_utf16([first, second]).next()?.ok()?, rest))
}

/// Key bytes hold this for a map's key, so it must not change.
pub(super) fn float<F: Display + LowerExp + Copy>(value: F) -> String {
    let scientific = format!("{value:e}");
    match scientific.split_once('e').map(|(digits, power)| (digits, power.parse::<i32>())) {
        Some((_, Ok(-5..16))) => {
            let plain = format!("{value}");
            if plain.contains('.') { plain } else { plain + ".0" }
        }
        Some((digits, Ok(power))) => format!("{digits}e{power:+}"),
        _ => scientific,
    }
}
