//! Looks down the top of a table for the header row, and keeps the nearest miss for the error.

use anyhow::{Result, anyhow};

use super::header::{Columns, Wanted};

/// How many rows with content may stand above the header.
const MAX_TITLE_ROWS: usize = 100;

pub struct Search<'a> {
    wanted: &'a Wanted<'a>,
    rows_left: usize,
    /// The words that name the table before a row's number.
    table: String,
    nearest: Option<Miss>,
    gave_up: bool,
}

/// A row that is not the header.
struct Miss {
    /// Whether it has each header.
    found: Vec<bool>,
    place: String,
    labels: Vec<(usize, String)>,
}

impl Miss {
    fn rank(&self) -> impl Ord + use<> {
        (self.found.iter().filter(|&&found| found).count(), self.labels.len())
    }
}

impl<'a> Search<'a> {
    pub fn new(wanted: &'a Wanted<'a>) -> Self {
        Self { wanted, rows_left: 0, table: String::new(), nearest: None, gave_up: false }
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

        let headers = self.wanted.headers.iter();
        let found: Vec<bool> =
            headers.map(|header| cells.iter().any(|(_, cell)| header.matches(cell))).collect();
        let is_header = !found.contains(&false);
        let labels = cells.iter().map(|&(column, cell)| (column, cell.into())).collect();
        let miss = Miss { found, place: format!("{}row {row}", self.table), labels };
        if self.nearest.as_ref().is_none_or(|nearest| miss.rank() > nearest.rank()) {
            self.nearest = Some(miss);
        }
        is_header.then(|| self.wanted.columns(row, &cells)).transpose()
    }

    /// A `fault` that ended some trial is the likelier cause, unless a row had just some of the headers.
    pub fn failure(self, fault: Option<anyhow::Error>) -> anyhow::Error {
        let has_some = |miss: &Miss| miss.found.contains(&true) && miss.found.contains(&false);
        let miss = match (self.nearest, fault) {
            (Some(miss), fault) if fault.is_none() || has_some(&miss) => miss,
            (_, Some(fault)) => return fault,
            _ => {
                let headers = self.wanted.spellings();
                return anyhow!("the file is empty; it needs a header row with {headers}");
            }
        };
        let labels: Vec<String> = miss.labels.into_iter().map(|(_, label)| label).collect();
        let missing = self.wanted.missing(&miss.found, &miss.place, &labels);
        if self.gave_up && !miss.found.contains(&true) {
            return anyhow!(
                "no header within the limit of {MAX_TITLE_ROWS} rows above it; if it is further down, delete those. Otherwise, {missing}"
            );
        }
        missing
    }
}
