//! From bytes to text with `\n` line ends.

use std::borrow::Cow;

use anyhow::{Result, anyhow, ensure};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::xml;
use crate::terminal::Terminal;

pub fn decode<'a>(content: &'a [u8], terminal: &Terminal) -> Result<Cow<'a, str>> {
    let utf_32 = content.starts_with(b"\xFF\xFE\0\0") || content.starts_with(b"\0\0\xFE\xFF");
    ensure!(!utf_32, "the file is in UTF-32; save it as UTF-8");

    let (encoding, mark) =
        Encoding::for_bom(content).unwrap_or_else(|| (unmarked_encoding(content, terminal), 0));
    let content = &content[mark..];
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(content)
        .ok_or_else(|| damaged(content, encoding))?;
    Ok(if text.contains('\r') { unify_line_ends(&text).into() } else { text })
}

fn unify_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn unmarked_encoding(content: &[u8], terminal: &Terminal) -> &'static Encoding {
    // In UTF-16, every other byte of a digit or a delimiter is zero.
    let start = &content[..content.len().min(4096)];
    let zeros = |skip| start.iter().skip(skip).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) > start.len() / 8 {
        return if odd > even { UTF_16LE } else { UTF_16BE };
    }

    // A code page's text is hardly ever valid UTF-8, so such text outranks an XML declaration.
    if str::from_utf8(content).is_ok() {
        return UTF_8;
    }
    if let Some(declared) = xml::declared_encoding(start).filter(|&e| e != UTF_8) {
        return declared;
    }

    let (mut valid, mut invalid) = (0, 0);
    for chunk in content.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    if valid >= invalid {
        // Damaged UTF-8: a code page would garble the names that are whole.
        UTF_8
    } else {
        terminal.note("the file is not UTF-8, so it is read as Windows-1252");
        WINDOWS_1252
    }
}

fn damaged(content: &[u8], encoding: &'static Encoding) -> anyhow::Error {
    let (text, _) = encoding.decode_without_bom_handling(content);
    let before = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
    let line = unify_line_ends(before).matches('\n').count() + 1;
    let name = encoding.name();
    anyhow!("line {line} is not valid {name}, unlike the rest; mend it and save the file as UTF-8")
}
