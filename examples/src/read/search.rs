//! Looks down the top of a table for the header row, and keeps the nearest miss for the error.

use std::collections::BTreeSet;

use anyhow::{Result, anyhow};

use super::date::looks_like_date;
use super::header::{Columns, Wanted};
use crate::terminal::quoted;

/// How many rows with content may stand above the header.
const MAX_TITLE_ROWS: usize = 100;

pub struct Search<'a> {
    wanted: &'a Wanted<'a>,
    rows_left: usize,
    /// The words that name the table before a row's number.
    table: String,
    nearest: Option<Miss>,
    /// Whether that row is in this table.
    is_below_nearest: bool,
    /// The place of a table's first row that holds a date, and that date.
    dated_top: Option<(String, String)>,
    gave_up: bool,
}

/// A row that is not the header.
struct Miss {
    /// Whether it has each header.
    found: Vec<bool>,
    place: String,
    labels: Vec<(usize, String)>,
    /// The first date in it.
    date: Option<String>,
    /// The columns that hold a date in a row below it.
    dated: BTreeSet<usize>,
}

impl Miss {
    fn may_be_header(&self) -> bool {
        self.labels.len() > 1 && self.date.is_none()
    }

    fn rank(&self) -> impl Ord + use<> {
        let found = self.found.iter().filter(|&&found| found).count();
        (found, self.may_be_header(), self.labels.len())
    }
}

impl<'a> Search<'a> {
    pub fn new(wanted: &'a Wanted<'a>) -> Self {
        let (rows_left, table, nearest, is_below_nearest, dated_top, gave_up) = Default::default();
        Self { wanted, rows_left, table, nearest, is_below_nearest, dated_top, gave_up }
    }

    /// Starts at the top: of a sheet, or with a delimiter.
    pub fn start(&mut self, table: &str) {
        table.clone_into(&mut self.table);
        self.rows_left = MAX_TITLE_ROWS + 1;
        self.is_below_nearest = false;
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

        let headers = self.wanted.headers.iter();
        let found: Vec<bool> =
            headers.map(|header| cells.iter().any(|(_, cell)| header.matches(cell))).collect();
        let is_header = !found.contains(&false);
        self.keep(row, found, &cells);
        is_header.then(|| self.wanted.columns(row, &cells)).transpose()
    }

    /// Keeps what the error needs of a row.
    fn keep(&mut self, row: usize, found: Vec<bool>, cells: &[(usize, &str)]) {
        let place = format!("{}row {row}", self.table);
        let dates: Vec<_> = cells.iter().filter(|(_, cell)| looks_like_date(cell)).collect();
        let date = dates.first().map(|&&(_, cell)| cell.to_owned());
        if self.rows_left == MAX_TITLE_ROWS && self.dated_top.is_none() {
            self.dated_top = date.clone().map(|date| (place.clone(), date));
        }
        let labels = cells.iter().map(|&(column, cell)| (column, cell.into())).collect();
        let miss = Miss { found, place, labels, date, dated: BTreeSet::new() };
        match &mut self.nearest {
            Some(nearest) if miss.rank() <= nearest.rank() => {
                let below = dates.iter().filter(|_| self.is_below_nearest);
                nearest.dated.extend(below.map(|(column, _)| column));
            }
            _ => (self.nearest, self.is_below_nearest) = (Some(miss), true),
        }
    }

    /// A `fault` that ended some trial is the likelier cause, unless a row had just some of the headers.
    pub fn failure(self, fault: Option<anyhow::Error>) -> anyhow::Error {
        let has_some = |miss: &Miss| miss.found.contains(&true) && miss.found.contains(&false);
        let headers = self.wanted.spellings();
        let miss = match (self.nearest, fault) {
            (Some(miss), fault) if fault.is_none() || has_some(&miss) => miss,
            (_, Some(fault)) => return fault,
            _ => return anyhow!("the file is empty; it needs a header row with {headers}"),
        };
        let has_none = !miss.found.contains(&true);
        let mut causes = Vec::new();
        // To take a row of data for the header would lose it.
        let own_date = miss.date.clone().map(|date| (miss.place.clone(), date));
        if let Some((place, date)) = self.dated_top.filter(|_| has_none).or(own_date) {
            causes.push(format!(
                "{place} holds the date {}, so the file may have no header; add one, with {headers}",
                quoted(&date)
            ));
        }
        if self.gave_up && has_none && (miss.dated.is_empty() || !miss.may_be_header()) {
            causes.push(format!(
                "no header within the limit of {MAX_TITLE_ROWS} rows above it; if it is further down, delete those"
            ));
        }
        if causes.is_empty() || miss.may_be_header() {
            let dated = miss.labels.iter().filter(|(column, _)| miss.dated.contains(column));
            let dated: Vec<String> = dated.map(|(_, label)| label.clone()).collect();
            let labels: Vec<String> = miss.labels.into_iter().map(|(_, label)| label).collect();
            causes.push(self.wanted.missing(&miss.found, &miss.place, &labels, &dated).to_string());
        }
        anyhow!(causes.join(". Otherwise, "))
    }
}
