//! Rows of CSV that are wider than their header, where a bare delimiter may have cut a value in two.

use anyhow::{Result, ensure};

use super::rows::joined;
use crate::terminal::quoted;

#[derive(Clone)]
struct Wide {
    row: usize,
    cells: usize,
    name: String,
}

/// What the rows show of a column's cells that start with a space, as the rest of `Diaz, Eva` does.
#[derive(Clone)]
struct Spaces {
    narrowest: usize,
    widest: Option<Wide>,
}

pub struct Widths {
    header: usize,
    names: Vec<usize>,
    date: usize,
    delimiter: char,
    narrowest: usize,
    wide_rows: usize,
    /// For each column at which a cut would change the name or the date.
    spaces: Vec<Spaces>,
    /// The widest row in which a cut name would pass for a name and another cell.
    doubt: Option<Wide>,
}

impl Widths {
    pub fn new(header: &[&str], columns: &[usize], delimiter: char) -> Self {
        let (names, date) = (columns[..columns.len() - 1].to_vec(), columns[columns.len() - 1]);
        let last = names.iter().fold(date, |last, name| last.max(name + 1));
        let spaces = (0..=last).map(|at| {
            let is_spaced = header.get(at).is_some_and(|cell| is_spaced(cell));
            Spaces { narrowest: if is_spaced { 0 } else { usize::MAX }, widest: None }
        });
        let (header, narrowest, spaces) = (header.len(), usize::MAX, spaces.collect());
        Self { header, names, date, delimiter, narrowest, wide_rows: 0, spaces, doubt: None }
    }

    pub fn check<'a>(
        &mut self,
        row: usize,
        cells: &(impl ExactSizeIterator<Item = &'a str> + Clone),
        is_skipped: impl FnOnce() -> bool,
    ) -> Result<()> {
        let (width, names, date) = (cells.len(), &self.names, self.date);
        // Any other row shows nothing new, so its date is not parsed twice.
        if (width > self.header || width < self.narrowest) && is_skipped() {
            return Ok(());
        }
        self.narrowest = self.narrowest.min(width);
        let texts = |from| cells.clone().skip(from).filter(|cell| !cell.trim().is_empty());
        let keep_if_wider = |kept: &mut Option<Wide>| {
            if kept.as_ref().is_none_or(|kept| kept.cells < width) {
                let name = quoted(&joined(names.iter().filter_map(|&at| cells.clone().nth(at))));
                *kept = Some(Wide { row, cells: width, name });
            }
        };
        let is_wide = width > self.header;
        if is_wide {
            ensure!(texts(self.header).next().is_none(), self.too_wide(row, ""));
            self.wide_rows += 1;
            let is_other = |at: usize| at != date && !names.contains(&at);
            if names.iter().any(|name| is_other(name + 1) && texts(name + 1).next().is_some()) {
                keep_if_wider(&mut self.doubt);
            }
        }
        let spaced = self.spaces.iter_mut().zip(cells.clone()).enumerate().skip(1);
        for (at, (spaces, _)) in spaced.filter(|(_, (_, cell))| is_spaced(cell)) {
            spaces.narrowest = spaces.narrowest.min(width);
            // A cut date would be no date, and some people put a space after every delimiter.
            if is_wide && at != date + 1 && !texts(1).all(|cell| cell.starts_with([' ', '\t'])) {
                keep_if_wider(&mut spaces.widest);
            }
        }
        Ok(())
    }

    /// Stops where a space shows a cut. Returns a note where there only may be one.
    pub fn finish(&self) -> Result<Option<String>> {
        // Blank cells past the header are usual if all rows end in them.
        let is_usual = |wide: &Wide| self.wide_rows > 1 && wide.cells == self.narrowest;
        let mut doubt = self.doubt.as_ref().filter(|wide| !is_usual(wide));
        for Spaces { narrowest, widest } in &self.spaces {
            if let Some(wide) = widest.as_ref().filter(|wide| wide.cells <= *narrowest) {
                let cause = ", and one starts with a space";
                // People type no other delimiter into a name.
                ensure!(is_usual(wide) || self.delimiter != ',', self.too_wide(wide.row, cause));
                doubt = Some(wide);
            } else if let Some(wide) = widest.as_ref().filter(|wide| !is_usual(wide)) {
                doubt = doubt.or(Some(wide));
            }
        }
        let read_as = |wide: &Wide| format!(", and its name is read as {}", wide.name);
        Ok(doubt.map(|wide| self.too_wide(wide.row, &read_as(wide))))
    }

    fn too_wide(&self, row: usize, more: &str) -> String {
        let Self { header, delimiter, .. } = self;
        format!(
            "row {row} has more cells than the header's {header}{more}; put quotes around a value that holds {delimiter:?}"
        )
    }
}

fn is_spaced(cell: &str) -> bool {
    cell.starts_with(' ') && !cell.trim().is_empty()
}
