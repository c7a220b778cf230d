//! Delimited text.

use std::borrow::Cow;

use anyhow::{Result, ensure};
use csv::{Reader, ReaderBuilder, StringRecord};

use super::header::{Headers, Search};
use super::rows::{Place, Rows};
use crate::person::Row;

pub fn read(text: &str, headers: &Headers<'_>, mut rows: Rows<'_>) -> Result<Vec<Row>> {
    // Old Windows programs end a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1a}');
    let (mut table, columns) = find_header(text, headers)?;
    let width = table.record.len();

    while let Some(row) = table.advance()? {
        if table.record.iter().all(is_blank) {
            continue;
        }
        table.check_quotes(row)?;
        ensure!(
            table.record.iter().skip(width).all(is_blank),
            "row {row} has more cells than the header's {width}; put quotes around a value that \
             holds {:?}",
            char::from(table.delimiter),
        );
        let [name, date] = columns.map(|column| unquote(table.record.get(column).unwrap_or("")));
        rows.push(Place::Row(row), &name, &date)?;
    }
    rows.finish()
}

/// The delimiter is the one under which a row has both headers.
fn find_header<'a>(text: &'a str, headers: &Headers<'_>) -> Result<(Table<'a>, [usize; 2])> {
    let first_line = text.lines().next().unwrap_or("").trim_start_matches('"');
    let declared = match first_line.as_bytes() {
        [b's', b'e', b'p', b'=', delimiter, ..] if delimiter.is_ascii() => Some(*delimiter),
        _ => None,
    };

    let mut search = Search::new(headers);
    for delimiter in declared.into_iter().chain(*b",;\t") {
        search.restart();
        let mut table = Table::new(text, delimiter);
        while let Some(row) = table.advance()?.filter(|_| !search.is_over()) {
            let cells: Vec<Cow<'_, str>> = table.record.iter().map(unquote).collect();
            if let Some(columns) = search.offer(row, cells.iter().map(|c| &**c).enumerate())? {
                table.check_quotes(row)?;
                return Ok((table, columns));
            }
        }
    }
    Err(search.failure())
}

struct Table<'a> {
    text: &'a str,
    delimiter: u8,
    reader: Reader<&'a [u8]>,
    record: StringRecord,
    /// The record as the file has it.
    source: &'a str,
}

impl<'a> Table<'a> {
    fn new(text: &'a str, delimiter: u8) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(delimiter);
        let reader = builder.from_reader(text.as_bytes());
        Self { text, delimiter, reader, record: StringRecord::new(), source: "" }
    }

    /// Reads the next record, and returns the line on which it starts.
    fn advance(&mut self) -> Result<Option<usize>> {
        let start = self.reader.position().clone();
        if !self.reader.read_record(&mut self.record)? {
            return Ok(None);
        }
        let end = self.reader.position().byte();
        let source = &self.text[usize::try_from(start.byte())?..usize::try_from(end)?];
        // The reader skips empty lines, but its position is from before them.
        self.source = source.trim_start_matches('\n');
        Ok(Some(usize::try_from(start.line())? + source.len() - self.source.len()))
    }

    /// The reader never fails on a stray quote: it takes the rows that follow into one cell.
    fn check_quotes(&self, row: usize) -> Result<()> {
        let mut rest = self.source;
        for cell in self.record.iter().filter(|cell| cell.contains('\n')) {
            let closed = rest.split_once(&format!("\"{}\"", cell.replace('"', "\"\"")));
            ensure!(
                closed.is_some(),
                "row {row}: a quote opens and never closes; close or delete it"
            );
            rest = closed.unwrap_or_default().1;
        }
        Ok(())
    }
}

fn is_blank(cell: &str) -> bool {
    cell.trim().is_empty()
}

/// The reader keeps the quotes of a cell that has a space before them, as in `1, "Ann"`.
fn unquote(cell: &str) -> Cow<'_, str> {
    let inner = || cell.strip_prefix(' ')?.trim().strip_prefix('"')?.strip_suffix('"');
    inner().map_or(cell.into(), |inner| inner.replace("\"\"", "\"").into())
}
