//! Finds the two wanted columns, however their headers are spelled.

use anyhow::{Result, anyhow, bail, ensure};
use comparer_core::prelude::*;
use comparer_core::rules::{Compatible, IgnoreCase};

use crate::terminal::{listed, quoted};

/// How many rows with content may stand above the header.
const MAX_TITLE_ROWS: usize = 100;

const SAME_COLUMN: &str = "--name-column and --date-column must name different columns";

/// The header of one wanted column.
pub struct Header<'a> {
    spelling: &'a str,
    flag: &'static str,
    letters: String,
}

impl<'a> Header<'a> {
    fn new(spelling: &'a str, flag: &'static str) -> Result<Self> {
        let letters = letters(spelling);
        ensure!(!letters.is_empty(), "{flag} is blank; give it the column's header");
        Ok(Self { spelling, flag, letters })
    }

    pub fn matches(&self, label: &str) -> bool {
        is_named(&letters(label), &self.letters)
    }

    /// The error for a file that has `labels` in place of this header.
    pub fn missing(&self, place: &str, labels: &[String]) -> anyhow::Error {
        let (wanted, labels, flag) = (quoted(self.spelling), listed(labels), self.flag);
        anyhow!("no column {wanted}: {place} has {labels}; choose one with {flag}")
    }

    /// Of several matching cells, only an exact spelling can tell which is meant. The others get a note.
    fn column(&self, row: usize, cells: &[(usize, &str)]) -> Result<(usize, Option<String>)> {
        let (own, flag) = (quoted(self.spelling), self.flag);
        let found = cells.iter().copied().filter(|(_, cell)| self.matches(cell));
        let (exact, loose): (Vec<_>, Vec<_>) = found.partition(|(_, cell)| *cell == self.spelling);
        let others = listed(loose.iter().map(|(_, cell)| cell));
        let note = format!("column {others} is skipped, and {own} is read; {flag} picks it");
        match (&exact[..], &loose[..]) {
            ([(column, _)], []) | ([], [(column, _)]) => Ok((*column, None)),
            ([(column, _)], _) => Ok((*column, Some(note))),
            _ => bail!("row {row}: several columns fit {own}; rename one, or spell it in {flag}"),
        }
    }
}

/// Whether a header or a table has this name, in any case.
pub fn is_named(label: &str, name: &str) -> bool {
    Compatible(IgnoreCase).equals(label, name)
}

/// `Start Date`, `start_date` and `startDate` differ only in case once this has run.
fn letters(label: &str) -> String {
    label.replace(|c: char| c.is_whitespace() || "_-.".contains(c), "")
}

/// What to look for in a file.
pub struct Wanted<'a> {
    /// That of the names, then that of the dates.
    pub headers: [Header<'a>; 2],
    pub table: Option<&'a str>,
}

impl<'a> Wanted<'a> {
    pub fn new(name: &'a str, date: &'a str, table: Option<&'a str>) -> Result<Self> {
        let headers = [Header::new(name, "--name-column")?, Header::new(date, "--date-column")?];
        ensure!(name != date, SAME_COLUMN);
        Ok(Self { headers, table })
    }
}

/// The columns of the name and of the date, each with a note if another was passed over.
pub type Columns = [(usize, Option<String>); 2];

/// Looks down the top of a table for the header row, and keeps the nearest miss for the error.
pub struct Search<'a> {
    headers: &'a [Header<'a>; 2],
    rows_left: usize,
    /// The words that name the table before a row's number.
    table: String,
    /// Whether it has each header, its place and its labels.
    nearest: Option<([bool; 2], String, Vec<String>)>,
    gave_up: bool,
}

impl<'a> Search<'a> {
    pub fn new(wanted: &'a Wanted<'a>) -> Self {
        Self {
            headers: &wanted.headers,
            rows_left: 0,
            table: String::new(),
            nearest: None,
            gave_up: false,
        }
    }

    /// Starts at the top: of a sheet, or with a delimiter.
    pub fn start(&mut self, table: &str) {
        table.clone_into(&mut self.table);
        self.rows_left = MAX_TITLE_ROWS + 1;
    }

    /// Whether a further row is one too many.
    pub fn is_over(&mut self) -> bool {
        self.gave_up |= self.rows_left == 0;
        self.rows_left == 0
    }

    /// `Some` if these `(column, text)` cells are the header row.
    pub fn offer(&mut self, row: usize, mut cells: Vec<(usize, &str)>) -> Result<Option<Columns>> {
        cells.retain_mut(|(_, cell)| {
            *cell = cell.trim();
            !cell.is_empty()
        });
        if cells.is_empty() {
            return Ok(None);
        }
        self.rows_left -= 1;

        let has = |header: &Header<'_>| cells.iter().any(|(_, cell)| header.matches(cell));
        let found = self.headers.each_ref().map(has);
        let rank = |[name, date]: [bool; 2], width| (name && date, name || date, width);
        let best = self.nearest.as_ref().map(|(found, _, labels)| rank(*found, labels.len()));
        if Some(rank(found, cells.len())) > best {
            let place = format!("{}row {row}", self.table);
            self.nearest =
                Some((found, place, cells.iter().map(|&(_, cell)| cell.into()).collect()));
        }
        if found != [true; 2] {
            return Ok(None);
        }
        let columns = [self.headers[0].column(row, &cells)?, self.headers[1].column(row, &cells)?];
        ensure!(columns[0].0 != columns[1].0, "row {row}: {SAME_COLUMN}");
        Ok(Some(columns))
    }

    /// A `fault` that ended some trial is the likelier cause, unless a row lacked just one header.
    pub fn failure(self, fault: Option<anyhow::Error>) -> anyhow::Error {
        let [name, date] = self.headers.each_ref().map(|header| quoted(header.spelling));
        match (self.nearest, fault) {
            (Some(([true, true] | [false, false], ..)) | None, Some(fault)) => fault,
            (Some(([false, false], place, labels)), _) if self.gave_up => {
                let missing = self.headers[0].missing(&place, &labels);
                anyhow!(
                    "no header within the limit of {MAX_TITLE_ROWS} rows above it; if it is further down, delete those. Otherwise, {missing}"
                )
            }
            (Some((found, place, labels)), _) => {
                self.headers[usize::from(found[0])].missing(&place, &labels)
            }
            _ => anyhow!("the file is empty; it needs a header row with {name} and {date}"),
        }
    }
}
