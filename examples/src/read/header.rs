//! Finds the wanted columns, however their headers are spelled.

use anyhow::{Result, anyhow, bail, ensure};
use comparer_core::prelude::*;
use comparer_core::rules::{Compatible, IgnoreCase, Natural};

use super::date::looks_like_date;
use crate::terminal::{MAX_LISTED, listed, quoted};

const SAME_COLUMN: &str = "each --name-column and --date-column must name different columns";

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
        ensure!(
            !looks_like_date(spelling),
            "{flag} {} is a date, and names no column; if the file has no header, add one",
            quoted(spelling)
        );
        Ok(Self { spelling, flag, letters })
    }

    pub fn matches(&self, label: &str) -> bool {
        is_named(&letters(label), &self.letters)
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
    /// Those of the name's parts, then that of the dates.
    pub headers: Vec<Header<'a>>,
    pub table: Option<&'a str>,
}

impl<'a> Wanted<'a> {
    pub fn new(names: &'a [String], date: &'a str, table: Option<&'a str>) -> Result<Self> {
        let names = names.iter().map(|name| Header::new(name, "--name-column"));
        let headers: Vec<_> =
            names.chain([Header::new(date, "--date-column")]).collect::<Result<_>>()?;
        ensure!(headers.iter().map(|header| header.spelling).all_distinct(Natural), SAME_COLUMN);
        Ok(Self { headers, table })
    }

    /// The headers, for a message.
    pub fn spellings(&self) -> String {
        let all: Vec<_> = self.headers.iter().map(|header| quoted(header.spelling)).collect();
        all.join(" and ")
    }

    /// The columns in a row that has every header.
    pub fn columns(&self, row: usize, cells: &[(usize, &str)]) -> Result<Columns> {
        let columns: Columns =
            self.headers.iter().map(|header| header.column(row, cells)).collect::<Result<_>>()?;
        let are_distinct = columns.iter().map(|column| column.0).all_distinct(Natural);
        ensure!(are_distinct, "row {row}: {SAME_COLUMN}");
        Ok(columns)
    }

    /// The error for a place that has `labels`, and only the headers that are `found`. Those of them that
    /// are `dated` stand over dates.
    pub fn missing(
        &self,
        found: &[bool],
        place: &str,
        labels: &[String],
        dated: &[String],
    ) -> anyhow::Error {
        let date = self.headers.len() - 1;
        let first = found.iter().position(|found| !found).unwrap_or(date);
        let (wanted, flag) = (quoted(self.headers[first].spelling), self.headers[first].flag);
        let also = if found[date] || first == date {
            String::new()
        } else {
            format!(", and one for {} with --date-column", quoted(self.headers[date].spelling))
        };
        // A long list is cut, and must not end before the column that is wanted.
        let ahead = if labels.len() > MAX_LISTED && !found[date] { dated } else { &[] };
        let labels = listed(ahead.iter().chain(labels.iter().anti_join(ahead, Natural)));
        anyhow!("no column {wanted}: {place} has {labels}; choose one with {flag}{also}")
    }
}

/// The column of each header, with a note if another was passed over.
pub type Columns = Vec<(usize, Option<String>)>;
