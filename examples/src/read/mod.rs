//! From a file to rows: tells the format by the content, and hands over to its module.

mod csv;
mod date;
mod encoding;
mod header;
mod rows;
mod text;
mod xlsx;
mod xml;

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use tempfile::SpooledTempFile;

use self::date::DateOrder;
use self::header::Headers;
pub use self::rows::Found;
use self::rows::Rows;
use self::text::Text;
use crate::memory::MAX_FILE_BYTES;
use crate::terminal::Terminal;

const NAME_COLUMN: &str = "name";
const DATE_COLUMN: &str = "start_date";

/// What the user knows about the file.
#[derive(clap::Args)]
pub struct Layout {
    /// The header of the names, in any case and spacing
    #[arg(long, value_name = "H", default_value = NAME_COLUMN)]
    name_column: String,

    /// The header of the start dates, in any case and spacing
    #[arg(long, value_name = "H", default_value = DATE_COLUMN)]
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

impl Default for Layout {
    fn default() -> Self {
        let (table, encoding, date_order, years_from, skip_bad_rows) = Default::default();
        let (name_column, date_column) = (NAME_COLUMN.into(), DATE_COLUMN.into());
        Self { name_column, date_column, table, encoding, date_order, years_from, skip_bad_rows }
    }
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
    ensure!(
        source.seek(io::SeekFrom::End(0))? <= MAX_FILE_BYTES,
        "the file is over the limit of {} MiB; split it",
        MAX_FILE_BYTES >> 20
    );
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

    let headers = Headers::new(&layout.name_column, &layout.date_column)?;
    let asked = layout.encoding.as_deref().map(encoding::from_flag).transpose()?;
    let (table, mut rows) = (layout.table.as_deref(), Rows::new(layout, terminal));
    let mut start = Vec::new();
    source.rewind()?;
    source.take(START).read_to_end(&mut start)?;
    match start[..] {
        [b'P', b'K', 3, 4, ..] => xlsx::read(source, (&headers, table), &mut rows, terminal)?,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            bail!("this workbook is in the old XLS format or has a password; save it as plain XLSX")
        }
        _ => {
            let encoding = encoding::detect(source, &start, asked, terminal)?;
            let (start, _) = encoding.decode_with_bom_removal(&start);
            let mut text = Text { source, encoding };
            if xml::is_xml(&start) {
                xml::read(&mut text, (&headers, table), &mut rows, terminal)?;
            } else {
                ensure!(table.is_none(), "a CSV file has only one table; remove --table");
                csv::read(&mut text, &start, &headers, &mut rows)?;
            }
        }
    }
    rows.finish()
}
