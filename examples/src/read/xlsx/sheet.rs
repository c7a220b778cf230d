//! A sheet as a stream of rows. calamine's `Range` would fill the whole grid up to the last cell.

use std::borrow::Cow;
use std::io::BufReader;

use anyhow::{Context, Result, bail, ensure};
use calamine::{DataRef, XlsxCellReader};

use super::layout::{EARLY, Layout, Position};
use super::{DAMAGED, Workbook};
use crate::memory::MAX_COLUMNS;
use crate::read::Source;
use crate::read::header::Search;
use crate::read::rows::{Place, Rows};

/// A cell that is not blank. An empty one is a formula with no saved value.
type Cell<'a> = (Position, DataRef<'a>);

pub struct Sheet<'a, 'b> {
    cells: XlsxCellReader<'a, BufReader<&'b mut dyn Source>>,
    /// The first day after the year 9999. calamine clamps later ones to a wrong date.
    end_of_calendar: f64,
    /// calamine fails if it is read again after the last cell.
    ended: bool,
    /// The first cell of the next row.
    ahead: Option<Cell<'a>>,
    row: Vec<Cell<'a>>,
}

impl<'a, 'b> Sheet<'a, 'b> {
    pub fn open(workbook: &'a mut Workbook<'b>, name: &str) -> Result<Self> {
        let end_of_calendar = if workbook.has_1904_epoch() { 2_957_004.0 } else { 2_958_466.0 };
        let cells = workbook.worksheet_cells_reader(name).context(DAMAGED)?;
        Ok(Self { cells, end_of_calendar, ended: false, ahead: None, row: Vec::new() })
    }

    /// Reads the next row that is not blank, and returns its position.
    fn advance(&mut self) -> Result<Option<u32>> {
        self.row.clear();
        self.row.extend(self.ahead.take());
        while self.ahead.is_none() && !self.ended {
            let Some(cell) = self.cells.next_cell_with_formula_metadata().context(DAMAGED)? else {
                self.ended = true;
                break;
            };
            let is_blank = match &cell.value {
                DataRef::Empty => cell.formula.is_none(),
                DataRef::SharedString(text) => text.trim_start().is_empty(),
                DataRef::String(text) => text.trim_start().is_empty(),
                _ => false,
            };
            match self.row.first() {
                _ if is_blank => {}
                Some(((row, _), _)) if *row != cell.pos.0 => {
                    self.ahead = Some((cell.pos, cell.value));
                }
                _ => self.row.push((cell.pos, cell.value)),
            }
            ensure!(
                self.row.len() <= MAX_COLUMNS,
                "row {} is over the limit of {MAX_COLUMNS} columns; export fewer",
                cell.pos.0 as usize + 1
            );
        }
        Ok(self.row.first().map(|((row, _), _)| *row))
    }

    pub fn find_header(&mut self, search: &mut Search<'_>) -> Result<Option<[usize; 2]>> {
        search.restart();
        while let Some(row) = self.advance()?.filter(|_| !search.is_over()) {
            let texts: Vec<_> =
                self.row.iter().map(|cell| self.text(cell, None).unwrap_or_default()).collect();
            let columns = self.row.iter().map(|((_, column), _)| *column as usize);
            if let Some(columns) =
                search.offer(row as usize + 1, columns.zip(texts.iter().map(|text| &**text)))?
            {
                return Ok(Some(columns));
            }
        }
        Ok(None)
    }

    /// Returns `false` if it gave up at a row that cannot be read without the layout.
    pub fn read(
        mut self,
        search: &mut Search<'_>,
        layout: Option<&Layout>,
        rows: &mut Rows<'_>,
    ) -> Result<bool> {
        let [name, date] = self.find_header(search)?.context(DAMAGED)?.map(u32::try_from);
        let columns = [name?, date?];
        // For each of the two columns, the last row of a merged area, and the area's one cell.
        let mut merged: [Option<(u32, Cell<'a>)>; 2] = [None, None];
        while let Some(row) = self.advance()? {
            let cell_in = |column: u32| self.row.iter().find(|((_, own), _)| *own == column);
            for area in layout.and_then(|layout| layout.merged.get(&row)).into_iter().flatten() {
                for (merged, column) in merged.iter_mut().zip(columns) {
                    if area.start.1 == column {
                        *merged = cell_in(column).map(|cell| (area.end.0, cell.clone()));
                    }
                }
            }
            let own = columns.map(cell_in);
            if own == [None, None] && self.row.iter().all(|(_, value)| *value == DataRef::Empty) {
                continue;
            }
            let is_early =
                |value: &DataRef<'_>| matches!(value, DataRef::DateTime(at) if at.as_f64() < EARLY);
            if layout.is_none()
                && own.iter().any(|cell| cell.is_none_or(|(_, value)| is_early(value)))
            {
                return Ok(false);
            }
            let [name, date] = [0, 1].map(|which| {
                let above =
                    merged[which].as_ref().filter(|(last, _)| row <= *last).map(|(_, cell)| cell);
                own[which].or(above).map_or(Ok("".into()), |cell| self.text(cell, layout))
            });
            let place = Place::Row(row as usize + 1);
            match (name, date) {
                (Ok(name), Ok(date)) => rows.push(place, Ok([&name, &date]))?,
                (Err(fault), _) | (_, Err(fault)) => rows.push(place, Err(fault))?,
            }
        }
        Ok(true)
    }

    fn text<'c>(
        &self,
        (position, value): &'c Cell<'_>,
        layout: Option<&Layout>,
    ) -> Result<Cow<'c, str>> {
        Ok(match value {
            DataRef::Empty => {
                bail!(
                    "a formula has no saved value; open the workbook in a spreadsheet program and save it"
                )
            }
            DataRef::SharedString(text) => (*text).into(),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                text.into()
            }
            DataRef::Int(number) => number.to_string().into(),
            DataRef::Float(number) => number.to_string().into(),
            DataRef::Bool(truth) => if *truth { "TRUE" } else { "FALSE" }.into(),
            DataRef::Error(error) => bail!("a cell holds the error {error}; mend its formula"),
            DataRef::DateTime(moment) => {
                let is_time = !moment.is_datetime()
                    || moment.as_f64() < 1.0
                    || layout.is_some_and(|layout| layout.times.contains(position));
                ensure!(!is_time, "a cell holds a time or a duration, not a date; enter the day");
                ensure!(
                    moment.as_f64() < self.end_of_calendar,
                    "a cell holds a time past the calendar, which ends in 9999; enter the day"
                );
                let (year, month, day, ..) = moment.to_ymd_hms_milli();
                format!("{year}-{month:02}-{day:02}").into()
            }
        })
    }
}
