//! Finds the two wanted columns, however their headers are spelled.

use anyhow::{Result, anyhow, bail, ensure};
use comparer_core::prelude::*;
use comparer_core::rules::{Compatible, IgnoreCase};

use crate::terminal::{listed, quoted};

/// How many rows with content may stand above the header.
const MAX_TITLE_ROWS: usize = 100;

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

    /// Of several matching cells, only an exact spelling can tell which is meant.
    fn column(&self, row: usize, cells: &[(usize, &str)]) -> Result<usize> {
        let mut found: Vec<_> = cells.iter().filter(|(_, cell)| self.matches(cell)).collect();
        if found.len() > 1 {
            found.retain(|(_, cell)| cell.trim() == self.spelling);
        }
        let [(column, _)] = found[..] else {
            bail!("row {row}: several columns are headed {}; rename one", quoted(self.spelling));
        };
        Ok(*column)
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

/// The header of the names, then that of the dates.
pub struct Headers<'a>(pub [Header<'a>; 2]);

impl<'a> Headers<'a> {
    pub fn new(name: &'a str, date: &'a str) -> Result<Self> {
        let headers = [Header::new(name, "--name-column")?, Header::new(date, "--date-column")?];
        ensure!(name != date, "--name-column and --date-column must name different columns");
        Ok(Self(headers))
    }
}

/// Looks down the top of a table for the header row, and keeps the nearest miss for the error.
pub struct Search<'a> {
    headers: &'a Headers<'a>,
    rows_left: usize,
    nearest: Option<Miss>,
}

struct Miss {
    row: usize,
    labels: Vec<String>,
    /// Whether it has each header.
    found: [bool; 2],
}

impl<'a> Search<'a> {
    pub fn new(headers: &'a Headers<'a>) -> Self {
        Self { headers, rows_left: MAX_TITLE_ROWS + 1, nearest: None }
    }

    /// Starts again at the top: of another sheet, or with another delimiter.
    pub fn restart(&mut self) {
        self.rows_left = MAX_TITLE_ROWS + 1;
    }

    pub fn is_over(&self) -> bool {
        self.rows_left == 0
    }

    /// The columns of the name and the date, if these `(column, text)` cells are the header row.
    pub fn offer<'c>(
        &mut self,
        row: usize,
        cells: impl Iterator<Item = (usize, &'c str)>,
    ) -> Result<Option<[usize; 2]>> {
        let cells: Vec<_> = cells.filter(|(_, cell)| !cell.trim().is_empty()).collect();
        if cells.is_empty() {
            return Ok(None);
        }
        self.rows_left -= 1;

        let headers = self.headers.0.each_ref();
        let found = headers.map(|header| cells.iter().any(|(_, cell)| header.matches(cell)));
        if found == [true; 2] {
            return Ok(Some([headers[0].column(row, &cells)?, headers[1].column(row, &cells)?]));
        }
        let rank = |found: [bool; 2], width: usize| (found.contains(&true), width);
        let best = self.nearest.as_ref().map(|miss| rank(miss.found, miss.labels.len()));
        if Some(rank(found, cells.len())) > best {
            let labels = cells.iter().map(|(_, cell)| cell.trim().to_owned()).collect();
            self.nearest = Some(Miss { row, labels, found });
        }
        Ok(None)
    }

    pub fn failure(self) -> anyhow::Error {
        let Some(Miss { row, labels, found }) = self.nearest else {
            let [name, date] = self.headers.0.each_ref().map(|header| quoted(header.spelling));
            return anyhow!("the file is empty; it needs a header row with {name} and {date}");
        };
        self.headers.0[usize::from(found[0])].missing(&format!("row {row}"), &labels)
    }
}
