//! From a file to rows: tells the format by the content, and hands over to its module.

mod csv;
mod date;
mod header;
mod rows;
mod text;
mod xlsx;
mod xml;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use self::date::DateOrder;
use self::header::Headers;
use self::rows::Rows;
use crate::person::Row;
use crate::terminal::Terminal;

const MAX_FILE_BYTES: u64 = 512 << 20;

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

    /// How to read a date such as 3/4/2021, if no row of the file settles it
    #[arg(long, value_name = "ORDER")]
    date_order: Option<DateOrder>,
}

impl Default for Layout {
    fn default() -> Self {
        Self { name_column: NAME_COLUMN.into(), date_column: DATE_COLUMN.into(), date_order: None }
    }
}

pub fn file(path: &Path, layout: &Layout, terminal: &Terminal) -> Result<Vec<Row>> {
    let too_large =
        || format!("the file is over the limit of {} MiB; split it", MAX_FILE_BYTES >> 20);
    let unreadable = "cannot read the file; check its path";

    let file = File::open(path).context(unreadable)?;
    ensure!(file.metadata()?.len() <= MAX_FILE_BYTES, too_large());
    // A pipe has no length until it is read.
    let mut content = Vec::new();
    file.take(MAX_FILE_BYTES + 1).read_to_end(&mut content).context(unreadable)?;
    ensure!(content.len() as u64 <= MAX_FILE_BYTES, too_large());
    bytes(&content, layout, terminal)
}

pub fn bytes(content: &[u8], layout: &Layout, terminal: &Terminal) -> Result<Vec<Row>> {
    let headers = Headers::new(&layout.name_column, &layout.date_column)?;
    let rows = Rows::new(layout.date_order, terminal);
    match content {
        [b'P', b'K', 3, 4, ..] => xlsx::read(content, &headers, rows, terminal),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            bail!("this workbook is in the old XLS format or has a password; save it as plain XLSX")
        }
        _ => {
            let text = text::decode(content, terminal)?;
            if xml::is_xml(&text) {
                xml::read(&text, &headers, rows, terminal)
            } else {
                csv::read(&text, &headers, rows)
            }
        }
    }
}
