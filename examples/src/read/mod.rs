//! From a file to rows: tells the format by the content, and hands over to its module.

mod csv;
mod date;
mod encoding;
mod header;
mod rows;
mod search;
mod text;
mod widths;
mod xlsx;
mod xml;

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use tempfile::SpooledTempFile;

use self::date::DateOrder;
use self::header::Wanted;
pub use self::rows::Found;
use self::rows::Rows;
use self::text::Text;
use crate::memory::{MAX_FILE_BYTES, OVER_FILE};
use crate::terminal::Terminal;

/// What the user knows about the file.
#[derive(clap::Args)]
pub struct Layout {
    /// The header of the names, in any case and spacing; repeat it for a name in several columns
    #[arg(long, value_name = "H", default_value = "name")]
    name_column: Vec<String>,

    /// The header of the start dates, in any case and spacing
    #[arg(long, value_name = "H", default_value = "start_date")]
    date_column: String,

    /// The sheet, XML element or dumped table to read
    #[arg(long, value_name = "NAME")]
    table: Option<String>,

    /// The encoding of a text file, such as windows-1251
    #[arg(long, value_name = "LABEL")]
    encoding: Option<String>,

    /// How to read a date such as 3/4/2021, if no row of the file settles it
    #[arg(long, value_name = "ORDER")]
    date_order: Option<DateOrder>,

    /// Two-digit years fall in the hundred years from this one
    #[arg(long, value_name = "YEAR", value_parser = clap::value_parser!(i16).range(1000..=9900))]
    years_from: Option<i16>,

    /// Skip rows with no name or no usable date, such as footers
    #[arg(long)]
    skip_bad_rows: bool,
}

/// Input that can be read more than once, so that none of it has to be held.
pub trait Source: Read + Seek {}

impl<T: Read + Seek> Source for T {}

/// Reads a file, or standard input for `-`.
pub fn file(path: &Path, layout: &Layout, terminal: &Terminal) -> Result<Found> {
    let unreadable = "cannot read the file; check its path";
    let mut source: Box<dyn Source> = if path == Path::new("-") {
        Box::new(spooled(io::stdin().lock())?)
    } else {
        let file = File::open(path).context(unreadable)?;
        ensure!(!file.metadata()?.is_dir(), unreadable);
        if file.metadata()?.is_file() { Box::new(file) } else { Box::new(spooled(file)?) }
    };
    let size = source.seek(io::SeekFrom::End(0))?;
    ensure!(size <= MAX_FILE_BYTES, "the file is {OVER_FILE}; split it");
    content(&mut *source, layout, terminal)
}

/// A pipe can be read only once, so it is copied: a long one to a temporary file.
fn spooled(pipe: impl Read) -> Result<SpooledTempFile> {
    let mut copy = SpooledTempFile::new(16 << 20);
    io::copy(&mut pipe.take(MAX_FILE_BYTES + 1), &mut copy).context(
        "cannot copy the input to the temporary folder; save it as a file, and give its path",
    )?;
    Ok(copy)
}

pub fn content(source: &mut dyn Source, layout: &Layout, terminal: &Terminal) -> Result<Found> {
    /// Enough of a file to tell its format by.
    const START: u64 = 1 << 20;

    let wanted = Wanted::new(&layout.name_column, &layout.date_column, layout.table.as_deref())?;
    let asked = layout.encoding.as_deref().map(encoding::from_flag).transpose()?;
    let (mut rows, mut start) = (Rows::new(layout, terminal), Vec::new());
    source.rewind()?;
    source.take(START).read_to_end(&mut start)?;
    match start[..] {
        [b'P', b'K', 3, 4, ..] => xlsx::read(source, &wanted, &mut rows)?,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            bail!("this workbook is in the old XLS format or has a password; save it as plain XLSX")
        }
        _ => {
            let encoding = encoding::detect(source, &start, asked, terminal)?;
            let start = &encoding.decode_with_bom_removal(&start).0;
            xml_or_csv(&mut Text { source, encoding, start }, &wanted, &mut rows)?;
        }
    }
    rows.finish()
}

/// A title above a CSV table may start with `<` too, so text that has no rows as XML is tried as CSV.
fn xml_or_csv(text: &mut Text<'_>, wanted: &Wanted<'_>, rows: &mut Rows<'_>) -> Result<()> {
    let start = text.start.trim();
    let as_xml = start.starts_with('<').then(|| xml::Table::find(text, wanted));
    if let Some(Ok(Some(table))) = &as_xml {
        return xml::read(text, wanted, Some(table), rows);
    }
    let has_prolog = ["<?xml", "<!--", "<!DOCTYPE"].iter().any(|mark| start.starts_with(mark));
    let is_long_line = start.len() > 1 << 16 && !start.contains(['\n', '\r']);
    let is_markup = as_xml.is_some() && (has_prolog || is_long_line || start.ends_with('>'));
    // Markup may have a line that passes for a header, such as the query that it came from.
    let as_csv = csv::read(text, wanted, rows).and_then(|outcome| match outcome {
        Err(error) if is_markup => Err(error),
        Ok(()) if is_markup && rows.is_empty() => bail!("no rows as CSV"),
        outcome => Ok(outcome),
    });
    let outside_cdata = || {
        start.split("<![CDATA[").map(|part| part.split_once("]]>").map_or(part, |(_, after)| after))
    };
    let has =
        |marks: &[&str]| outside_cdata().any(|part| marks.iter().any(|mark| part.contains(mark)));
    match (as_csv, as_xml) {
        (Ok(outcome), _) => outcome,
        (_, Some(_)) if has(&["</td>", "</TD>"]) => {
            bail!("this is a web page; open it in a spreadsheet program, and save it as CSV")
        }
        (_, Some(Ok(_))) => {
            rows.clear();
            xml::read(text, wanted, None, rows)
        }
        (_, Some(Err(error))) if is_markup || has(&["</", "/>"]) => Err(error),
        (Err(error), _) => Err(error),
    }
}
