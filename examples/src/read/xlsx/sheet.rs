//! A sheet as a stream of rows. calamine's `Range` would fill the whole grid up to the last cell.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::BufReader;

use anyhow::{Context, Result, bail, ensure};
use calamine::{DataRef, XlsxCellFormula, XlsxCellReader};

use super::layout::{EARLY, Layout, Position};
use super::{DAMAGED, Marks, Workbook};
use crate::memory::{MAX_COLUMNS, MAX_LINE_BYTES, OVER_COLUMNS, OVER_LINE};
use crate::read::Source;
use crate::read::header::Columns;
use crate::read::rows::{Place, Rows};
use crate::read::search::Search;
use crate::terminal::quoted;

/// A cell that is not blank. An empty one is a formula with no saved value.
type Cell<'a> = (Position, DataRef<'a>);

pub struct Sheet<'a, 'b> {
    cells: XlsxCellReader<'a, BufReader<&'b mut dyn Source>>,
    /// The first day after the year 9999. calamine clamps later ones to a wrong date.
    end_of_calendar: f64,
    marks: Marks,
    label: String,
    /// calamine fails if it is read again after the last cell.
    ended: bool,
    /// The first cell of the next row.
    ahead: Option<Cell<'a>>,
    row: Vec<Cell<'a>>,
}

impl<'a, 'b> Sheet<'a, 'b> {
    pub fn open(workbook: &'a mut Workbook<'b>, name: &str, marks: Marks) -> Result<Self> {
        let end_of_calendar = if workbook.has_1904_epoch() { 2_957_004.0 } else { 2_958_466.0 };
        let cells = workbook.worksheet_cells_reader(name).context(DAMAGED)?;
        let label = format!("sheet {}, ", quoted(name));
        Ok(Self {
            cells,
            end_of_calendar,
            marks,
            label,
            ended: false,
            ahead: None,
            row: Vec::new(),
        })
    }

    /// Only the slower way tells which cells an array formula fills.
    fn next_cell(&mut self) -> Result<Option<XlsxCellFormula<'a>>> {
        if self.marks.is_uncalculated && self.marks.has_array_formulas {
            return Ok(self.cells.next_cell_with_formula()?);
        }
        Ok(self.cells.next_cell_with_formula_metadata()?.map(|cell| {
            let formula = cell.formula.map(|_| String::new());
            XlsxCellFormula { pos: cell.pos, value: cell.value, formula }
        }))
    }

    /// Reads the next row that is not blank, and returns its position.
    fn advance(&mut self) -> Result<Option<u32>> {
        self.row.clear();
        self.row.extend(self.ahead.take());
        while self.ahead.is_none() && !self.ended {
            let Some(mut cell) = self.next_cell().context(DAMAGED)? else {
                self.ended = true;
                break;
            };
            // A writer that cannot calculate saves a zero for each formula.
            let is_zero = || match &cell.value {
                DataRef::DateTime(moment) => moment.as_f64() == 0.0,
                value => *value == DataRef::Float(0.0),
            };
            if self.marks.is_uncalculated && cell.formula.is_some() && is_zero() {
                cell.value = DataRef::Empty;
            }
            let number = cell.pos.0 as usize + 1;
            let text = match &cell.value {
                DataRef::SharedString(text) => Some(*text),
                DataRef::String(text) => Some(text.as_str()),
                DataRef::Empty if cell.formula.is_none() => continue,
                _ => None,
            };
            let fits = text.is_none_or(|text| text.len() <= MAX_LINE_BYTES);
            ensure!(fits, "row {number}: a cell is {OVER_LINE}; shorten it");
            match self.row.first() {
                _ if text.is_some_and(|text| text.trim_start().is_empty()) => {}
                Some((at, _)) if at.0 != cell.pos.0 => self.ahead = Some((cell.pos, cell.value)),
                _ => self.row.push((cell.pos, cell.value)),
            }
            ensure!(self.row.len() <= MAX_COLUMNS, "row {number} is {OVER_COLUMNS}");
        }
        Ok(self.row.first().map(|((row, _), _)| *row))
    }

    pub fn find_header(&mut self, search: &mut Search<'_>) -> Result<Option<Columns>> {
        search.start(&self.label);
        while let Some(row) = self.advance()?.filter(|_| !search.is_over()) {
            let texts: Vec<_> =
                self.row.iter().map(|cell| self.text(cell, false).unwrap_or_default()).collect();
            let columns = self.row.iter().map(|((_, column), _)| *column as usize);
            let cells = columns.zip(texts.iter().map(|text| &**text)).collect();
            if let columns @ Some(_) = search.offer(row as usize + 1, cells)? {
                return Ok(columns);
            }
        }
        Ok(None)
    }

    /// Returns `false` if it gave up at a row that cannot be read without the layout's times.
    pub fn read(
        mut self,
        search: &mut Search<'_>,
        layout: &Layout,
        rows: &mut Rows<'_>,
    ) -> Result<bool> {
        let columns = rows.start(self.find_header(search)?.context(DAMAGED)?);
        let columns: Vec<u32> = columns.into_iter().map(u32::try_from).collect::<Result<_, _>>()?;
        let merged = columns.iter().map(|&column| {
            let areas = layout.merged.iter().filter(|area| area.contains(area.start.0, column));
            areas.map(|area| (area.start.0, area)).collect()
        });
        let merged: Vec<BTreeMap<_, _>> = merged.collect();
        // For each of the columns, the first cell of its latest merged area.
        let mut firsts: Vec<Option<Cell<'a>>> = vec![None; columns.len()];
        while let Some(row) = self.advance()? {
            let cell = |column: &u32| self.row.iter().find(|((_, own), _)| own == column);
            let own: Vec<_> = columns.iter().map(cell).collect();
            let is_blank = || self.row.iter().all(|(_, value)| *value == DataRef::Empty);
            if own.iter().all(Option::is_none) && is_blank() {
                continue;
            }
            let is_early = |(_, value): &&Cell<'_>| matches!(value, DataRef::DateTime(at) if at.as_f64() < EARLY);
            if layout.times.is_none() && own.iter().flatten().any(is_early) {
                return Ok(false);
            }
            for which in 0..columns.len() {
                if merged[which].contains_key(&row) {
                    firsts[which] = own[which].cloned();
                }
            }
            let values = (0..columns.len()).map(|which| {
                // An area shows its first cell, whatever the others still hold.
                let cell = match merged[which].range(..=row).next_back() {
                    Some((_, area)) if row <= area.end.0 => {
                        firsts[which].as_ref().filter(|(at, _)| *at == area.start)
                    }
                    _ => own[which],
                };
                let shows_time = |at| layout.times.as_ref().is_some_and(|times| times.contains(at));
                cell.map_or(Ok("".into()), |cell| self.text(cell, shows_time(&cell.0)))
            });
            rows.push(Place::Row(row as usize + 1), values.collect())?;
        }
        Ok(true)
    }

    fn text<'c>(&self, (_, value): &'c Cell<'_>, shows_time: bool) -> Result<Cow<'c, str>> {
        Ok(match value {
            DataRef::Empty => bail!(
                "a formula has no saved value, as it was never calculated; open the workbook in a \
                 spreadsheet program and save it"
            ),
            DataRef::SharedString(text) => (*text).into(),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                text.into()
            }
            DataRef::Int(number) => number.to_string().into(),
            DataRef::Float(number) => number.to_string().into(),
            DataRef::Bool(truth) => if *truth { "TRUE" } else { "FALSE" }.into(),
            DataRef::Error(error) => bail!("a cell holds the error {error}; mend its formula"),
            DataRef::DateTime(moment) => {
                let days = moment.as_f64();
                ensure!(days >= 0.0, "a cell holds a time before 1900; enter the day as text");
                let is_day = moment.is_datetime() && days >= 1.0 && !shows_time;
                ensure!(is_day, "a cell holds a time or a duration, not a date; enter the day");
                ensure!(
                    days < self.end_of_calendar,
                    "a cell holds a time past the calendar; enter the day"
                );
                let (year, month, day, ..) = moment.to_ymd_hms_milli();
                format!("{year}-{month:02}-{day:02}").into()
            }
        })
    }
}
