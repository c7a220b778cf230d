//! Tells the encoding of a text file, or stops where a guess would garble it.

use std::io::{BufRead, BufReader, Read};

use anyhow::{Context, Result, bail, ensure};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, ISO_2022_JP, ISO_8859_2, ISO_8859_4, ISO_8859_13, UTF_8, UTF_16BE, UTF_16LE,
    WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258,
};

use super::{Source, xml};
use crate::terminal::{Terminal, quoted};

/// The code pages whose text looks much like that of Windows-1252.
static LATIN: [&Encoding; 7] =
    [WINDOWS_1250, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258, ISO_8859_2, ISO_8859_4, ISO_8859_13];

pub fn from_flag(label: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(label.as_bytes()).with_context(|| {
        format!(
            "--encoding {} is unknown; give a label such as windows-1251 or shift_jis",
            quoted(label)
        )
    })
}

/// `start` is the first part of the file.
pub fn detect(
    source: &mut dyn Source,
    start: &[u8],
    asked: Option<&'static Encoding>,
    terminal: &Terminal,
) -> Result<&'static Encoding> {
    let utf_32 = start.starts_with(b"\xFF\xFE\0\0") || start.starts_with(b"\0\0\xFE\xFF");
    ensure!(!utf_32, "the file is in UTF-32; save it as UTF-8");
    if let Some((marked, _)) = Encoding::for_bom(start) {
        if asked.is_some_and(|asked| asked != marked) {
            terminal.note(&format!(
                "the file is marked as {}, so --encoding is not used",
                marked.name()
            ));
        }
        return Ok(marked);
    }
    if let Some(encoding) = unmarked_utf_16(start).or(asked.filter(|&asked| asked == UTF_8)) {
        return Ok(asked.unwrap_or(encoding));
    }

    let bytes = Bytes::survey(source)?;
    let has_utf_8 = bytes.valid > 0 && bytes.invalid == 0;
    if let Some(asked) = asked {
        if has_utf_8 {
            terminal.note("the file is valid UTF-8; if names look wrong, remove --encoding");
        }
        return Ok(asked);
    }
    let Some(label) = xml::declared_encoding(start) else { return bytes.guess(terminal) };
    // UTF-7 writes all of Unicode in ASCII, so its bytes always pass for UTF-8.
    let is_utf_7 = label.to_lowercase().replace('-', "").contains("utf7");
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    match Encoding::for_label(label.as_bytes()).map(Encoding::output_encoding) {
        None if bytes.invalid == 0 && !is_utf_7 => Ok(UTF_8),
        Some(declared) if declared == UTF_8 && from_flag(&label).is_ok() => bytes.guess(terminal),
        Some(declared) if declared != UTF_8 && !has_utf_8 => Ok(declared),
        // A code page's text is hardly ever valid UTF-8, so such text refutes the declaration.
        Some(declared) if declared.is_single_byte() => {
            terminal.note(&format!(
                "the file declares {label} but holds UTF-8, and is read as that; --encoding {} overrides this",
                declared.name()
            ));
            Ok(UTF_8)
        }
        Some(declared) if declared != UTF_8 => bail!(
            "the file declares {label} but is valid UTF-8 too; pass --encoding {} or --encoding utf-8",
            declared.name()
        ),
        _ => bail!(
            "the file declares the encoding {}, which `import` lacks; save it as UTF-8",
            quoted(&label)
        ),
    }
}

/// In UTF-16, every other byte of a digit or a delimiter is zero.
fn unmarked_utf_16(start: &[u8]) -> Option<&'static Encoding> {
    let start = &start[..start.len().min(4096)];
    let zeros = |skip| start.iter().skip(skip).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    (even.max(odd) > start.len() / 8).then_some(if odd > even { UTF_16LE } else { UTF_16BE })
}

/// What a file holds beside ASCII.
#[derive(Default)]
struct Bytes {
    /// Characters that are valid UTF-8, and sequences that are not.
    valid: usize,
    invalid: usize,
    /// The first parts of the file that are not valid UTF-8.
    sample: Vec<u8>,
    /// Whether it switches to Japanese, as the seven-bit ISO-2022-JP does.
    has_escape: bool,
}

impl Bytes {
    fn survey(source: &mut dyn Source) -> Result<Self> {
        source.rewind()?;
        let (mut found, mut reader, mut part) =
            (Self::default(), BufReader::new(source), Vec::new());
        while reader.by_ref().take(1 << 16).read_to_end(&mut part)? > 0 {
            // A part should not end within a character.
            reader.by_ref().take(1 << 16).read_until(b'\n', &mut part)?;
            while part.len() < 1 << 18
                && reader.fill_buf()?.first().is_some_and(|b| b & 0xc0 == 0x80)
            {
                reader.by_ref().take(1).read_to_end(&mut part)?;
            }
            found.has_escape |=
                part.contains(&0x1b) && part.windows(3).any(|bytes| bytes == b"\x1b$B");
            let invalid = found.invalid;
            for chunk in if part.is_ascii() { &[] } else { &part[..] }.utf8_chunks() {
                found.valid += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
                found.invalid += usize::from(!chunk.invalid().is_empty());
            }
            if found.invalid > invalid && found.sample.len() < 1 << 18 {
                found.sample.extend(&part);
            }
            part.clear();
        }
        Ok(found)
    }

    fn guess(&self, terminal: &Terminal) -> Result<&'static Encoding> {
        let stop = |guess: &'static Encoding| {
            bail!(
                "the file is neither UTF-8 nor Windows-1252; it may be {0}, so pass --encoding {0}, or its \
                 true encoding",
                guess.name().to_lowercase()
            )
        };
        if self.has_escape && self.valid + self.invalid == 0 {
            return stop(ISO_2022_JP);
        }
        // Damaged UTF-8 counts too: a code page would garble the names that are whole.
        if self.valid >= self.invalid {
            return Ok(UTF_8);
        }
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(&self.sample, false);
        let guess = detector.guess(None, Utf8Detection::Deny);

        // The detector can err on a few accents. Those stand alone, while other scripts come in runs.
        let mostly_in_runs = |encoding: &'static Encoding| {
            let (text, _) = encoding.decode_without_bom_handling(&self.sample);
            let runs = || text.split(|c: char| c.is_ascii()).map(|run| run.chars().count());
            2 * runs().filter(|&run| run >= 2).sum::<usize>() > runs().sum()
        };
        let is_latin = guess == WINDOWS_1252 || LATIN.contains(&guess);
        if !is_latin && (mostly_in_runs(WINDOWS_1252) || mostly_in_runs(guess)) {
            return stop(guess);
        }
        let other = if LATIN.contains(&guess) { guess } else { WINDOWS_1250 };
        terminal.note(&format!(
            "the file is not UTF-8, so it is read as Windows-1252; if names look wrong, pass its encoding, \
             such as --encoding {}",
            other.name().to_lowercase()
        ));
        Ok(WINDOWS_1252)
    }
}
