//! Delimited text.
//!
//! The csv crate is too forgiving for this: it takes a quote after a space as text, and passes over a
//! stray or an unclosed one.

use std::io::BufRead;
use std::ops::Range;

use anyhow::{Result, anyhow, bail, ensure};

use super::date::is_date;
use super::header::{Columns, Wanted};
use super::rows::{Place, Rows};
use super::search::Search;
use super::text::{Stream, Text};
use super::widths::Widths;
use crate::memory::{MAX_COLUMNS, OVER_COLUMNS};

const ONE_TABLE: &str = "CSV has only one table; remove --table";
const UNCLOSED: &str = "a quote opens and never closes; close or delete it";

/// The delimiter is the one under which a row has every header. The outer error is that there is none.
pub fn read(text: &mut Text<'_>, wanted: &Wanted<'_>, rows: &mut Rows<'_>) -> Result<Result<()>> {
    let declared = match text.start.trim_start_matches('"').as_bytes() {
        [b's', b'e', b'p', b'=', delimiter, ..] if delimiter.is_ascii() && *delimiter != b'\n' => {
            Some(char::from(*delimiter))
        }
        _ => None,
    };
    let (mut search, mut fault) = (Search::new(wanted), None);
    for delimiter in declared.into_iter().chain([',', ';', '\t']) {
        let mut table = Table::new(text.open()?, delimiter);
        match table.find_header(&mut search) {
            Ok(Some(_)) if wanted.table.is_some() => return Ok(Err(anyhow!(ONE_TABLE))),
            Ok(Some(columns)) => return Ok(table.read(&rows.start(columns), rows)),
            Ok(None) => {}
            Err(error) => fault = fault.or(Some(error)),
        }
    }
    Err(search.failure(fault))
}

struct Table<'a> {
    stream: Stream<'a>,
    delimiter: char,
    /// The current row as the file has it.
    source: String,
    /// Its cells, end to end and without their quotes.
    text: String,
    cells: Vec<Range<usize>>,
    /// What is wrong with its quotes. Under another delimiter, it may be nothing.
    fault: Option<&'static str>,
}

impl<'a> Table<'a> {
    fn new(stream: Stream<'a>, delimiter: char) -> Self {
        let (source, text, cells) = Default::default();
        Self { stream, delimiter, source, text, cells, fault: None }
    }

    fn cells(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        self.cells.iter().map(|cell| &self.text[cell.clone()])
    }

    fn find_header(&mut self, search: &mut Search<'_>) -> Result<Option<Columns>> {
        search.start("");
        while let Some(row) = self.advance()?.filter(|_| !search.is_over()) {
            let columns = search.offer(row, self.cells().enumerate().collect())?;
            // A title may have any quotes, unless they take the lines below with them.
            let takes_rest = self.fault == Some(UNCLOSED) && self.stream.fill_buf()?.is_empty();
            if columns.is_some() || takes_rest {
                return self.check_quotes(row).map(|()| columns);
            }
        }
        Ok(None)
    }

    fn read(mut self, columns: &[usize], rows: &mut Rows<'_>) -> Result<()> {
        let delimiter = self.delimiter;
        let mut widths = Widths::new(&self.cells().collect::<Vec<_>>(), columns, delimiter);
        while let Some(row) = self.advance()? {
            self.check_quotes(row)?;
            if self.text.trim().is_empty() {
                continue;
            }
            let values: Vec<&str> =
                columns.iter().map(|&column| self.cells().nth(column).unwrap_or("")).collect();
            let date = values[values.len() - 1];
            widths.check(row, &self.cells(), || rows.would_skip(date))?;
            let mut tall = self.cells().filter(|cell| cell.contains('\n'));
            if tall
                .any(|cell| cell.contains(delimiter) && cell.split(['\n', delimiter]).any(is_date))
            {
                rows.note(format!(
                    "row {row}: a cell holds a line that looks like a row; check its quotes"
                ));
            }
            rows.push(Place::Row(row), Ok(values))?;
        }
        widths.finish()?.into_iter().for_each(|note| rows.note(note));
        Ok(())
    }

    fn check_quotes(&self, row: usize) -> Result<()> {
        self.fault.map_or(Ok(()), |fault| bail!("row {row}: {fault}"))
    }

    /// Adds a line to the current row. Returns whether there was one.
    fn read_line(&mut self) -> Result<bool> {
        let found = self.stream.read_line(&mut self.source)? > 0;
        // Old Windows programs end a file with Ctrl-Z.
        self.source.truncate(self.source.trim_end_matches('\u{1a}').len());
        Ok(found)
    }

    /// Reads the next row, and returns the line on which it starts.
    fn advance(&mut self) -> Result<Option<usize>> {
        let row = self.stream.start_piece();
        self.source.clear();
        self.text.clear();
        self.cells.clear();
        self.fault = None;
        if !self.read_line()? {
            return Ok(None);
        }
        let mut at = 0;
        loop {
            let (start, rest) = (self.text.len(), &self.source[at..]);
            let cell = rest.trim_start_matches(|c| c == ' ' && c != self.delimiter);
            if cell.starts_with('"') {
                // The padding stays, but not as a space, which would look like a cut.
                self.text.extend((cell.len() < rest.len()).then_some('\t'));
                at = self.quoted_cell(self.source.len() - cell.len())?;
            } else {
                let end = self.cell_end(at);
                self.text.push_str(&self.source[at..end]);
                at = end;
            }
            self.cells.push(start..self.text.len());
            ensure!(self.cells.len() <= MAX_COLUMNS, "row {row} is {OVER_COLUMNS}");
            if !self.source[at..].starts_with(self.delimiter) {
                return Ok(Some(row));
            }
            at += 1;
        }
    }

    fn cell_end(&self, from: usize) -> usize {
        let is_end = |byte: u8| byte == b'\n' || char::from(byte) == self.delimiter;
        let rest = &self.source.as_bytes()[from..];
        from + rest.iter().copied().position(is_end).unwrap_or(rest.len())
    }

    /// Reads the cell whose quote is at `open`, and returns where it ends.
    fn quoted_cell(&mut self, open: usize) -> Result<usize> {
        let mut at = open + 1;
        let close = loop {
            match self.source[at..].find('"').map(|len| at + len) {
                Some(quote) if self.source[quote + 1..].starts_with('"') => at = quote + 2,
                Some(quote) => break quote,
                None => {
                    at = self.source.len();
                    if !self.read_line()? {
                        self.fault = Some(UNCLOSED);
                        return Ok(self.source.len());
                    }
                }
            }
        };
        let end = self.cell_end(close);
        let typed = self.source[open..end].trim_end();
        let is_odd = |text: &str| text.matches('"').count() % 2 == 1;
        // The value goes on past the delimiter, as in `"Robert "Bo", Jr."`.
        let is_cut = || is_odd(typed) && is_odd(&self.source[end..]);
        if self.source[close + 1..end].trim().is_empty() {
            self.text.push_str(&self.source[open + 1..close].replace("\"\"", "\""));
        } else if typed.contains('\n') {
            self.fault = Some(UNCLOSED);
        } else if let Some(inner) = typed[1..].strip_suffix('"').filter(|_| !is_cut()) {
            // Inner quotes that nobody doubled, as in `"Robert "Bo" Nilsson"`.
            self.text.push_str(inner);
        } else if self.source[open..close].contains(self.delimiter)
            || typed.matches('"').count() > 2
        {
            self.fault = Some("a quoted value holds a quote; write that one twice");
        } else {
            self.text.push_str(typed);
        }
        Ok(end)
    }
}
