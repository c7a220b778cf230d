//! Excel workbooks.

use std::borrow::Cow;
use std::io::Cursor;

use anyhow::{Context, Result, bail, ensure};
use calamine::{Cell, DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use zip::ZipArchive;

use super::header::{Headers, Search};
use super::rows::{Place, Rows};
use crate::person::Row;
use crate::terminal::{Terminal, quoted};

const MAX_UNPACKED_BYTES: u64 = 1 << 30;
const DAMAGED: &str = "this is not a whole XLSX workbook; save it again as XLSX";

/// Reads the first visible sheet that has both headers.
pub fn read(
    content: &[u8],
    headers: &Headers<'_>,
    rows: Rows<'_>,
    terminal: &Terminal,
) -> Result<Vec<Row>> {
    let unpacked = unpacked_size(content).context(DAMAGED)?;
    ensure!(
        unpacked <= MAX_UNPACKED_BYTES,
        "the workbook unpacks to {} MiB, over the limit of {} MiB; split it or save it as CSV",
        unpacked >> 20,
        MAX_UNPACKED_BYTES >> 20,
    );
    let mut workbook = Xlsx::new(Cursor::new(content)).context(DAMAGED)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| {
        sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible
    });

    let mut search = Search::new(headers);
    let (mut rows, mut found) = (Some(rows), None);
    for name in sheets.iter().map(|sheet| &sheet.name) {
        let label = format!("sheet {}", quoted(name));
        let mut cells = workbook.worksheet_cells_reader(name).context(DAMAGED)?;
        let mut sheet =
            Sheet { next_cell: || cells.next_cell(), ended: false, ahead: None, row: Vec::new() };
        match (sheet.find_header(&mut search), rows.take()) {
            (Ok(None), unused) => rows = unused,
            (Ok(Some(columns)), Some(rows)) => {
                found = Some(sheet.read(columns, rows).context(label)?);
            }
            (Err(error), Some(_)) => return Err(error.context(label)),
            (_, None) => {
                terminal.note(&format!("{label} is skipped: only the first table is read"));
            }
        }
    }
    found.ok_or_else(|| search.failure())
}

/// The declared sizes bind: the zip crate stops an entry that runs past its own.
fn unpacked_size(content: &[u8]) -> Result<u64> {
    let mut archive = ZipArchive::new(Cursor::new(content))?;
    (0..archive.len())
        .try_fold(0_u64, |sum, entry| Ok(sum.saturating_add(archive.by_index_raw(entry)?.size())))
}

/// A sheet as a stream of rows. calamine's `Range` would fill the whole grid up to the last cell.
struct Sheet<'a, F> {
    next_cell: F,
    /// calamine fails if it is read again after the last cell.
    ended: bool,
    /// The first cell of the next row.
    ahead: Option<Cell<DataRef<'a>>>,
    /// The cells of the current row that are not blank.
    row: Vec<Cell<DataRef<'a>>>,
}

impl<'a, F: FnMut() -> Result<Option<Cell<DataRef<'a>>>, XlsxError>> Sheet<'a, F> {
    /// Reads the next row that is not blank, and returns its number.
    fn advance(&mut self) -> Result<Option<usize>> {
        let row_of = |cell: &Cell<DataRef<'a>>| cell.get_position().0 as usize + 1;
        self.row.clear();
        self.row.extend(self.ahead.take());
        while self.ahead.is_none() && !self.ended {
            match (self.next_cell)().context(DAMAGED)? {
                None => self.ended = true,
                Some(cell) if is_blank(cell.get_value()) => {}
                Some(cell)
                    if self.row.first().is_some_and(|first| row_of(first) != row_of(&cell)) =>
                {
                    self.ahead = Some(cell);
                }
                Some(cell) => self.row.push(cell),
            }
        }
        Ok(self.row.first().map(row_of))
    }

    fn find_header(&mut self, search: &mut Search<'_>) -> Result<Option<[usize; 2]>> {
        search.restart();
        while let Some(row) = self.advance()?.filter(|_| !search.is_over()) {
            let texts: Vec<_> =
                self.row.iter().map(|cell| text(cell.get_value()).unwrap_or_default()).collect();
            let cells = self.row.iter().map(column_of).zip(texts.iter().map(|text| &**text));
            if let Some(columns) = search.offer(row, cells)? {
                return Ok(Some(columns));
            }
        }
        Ok(None)
    }

    fn read(mut self, columns: [usize; 2], mut rows: Rows<'_>) -> Result<Vec<Row>> {
        while let Some(place) = self.advance()?.map(Place::Row) {
            let [name, date] = columns.map(|column| {
                let cell = self.row.iter().find(|cell| column_of(cell) == column);
                text(cell.map_or(&DataRef::Empty, Cell::get_value)).context(place)
            });
            rows.push(place, &name?, &date?)?;
        }
        rows.finish()
    }
}

fn column_of(cell: &Cell<DataRef<'_>>) -> usize {
    cell.get_position().1 as usize
}

fn is_blank(value: &DataRef<'_>) -> bool {
    match value {
        DataRef::Empty => true,
        DataRef::SharedString(text) => text.trim_start().is_empty(),
        DataRef::String(text) => text.trim_start().is_empty(),
        _ => false,
    }
}

fn text<'a>(value: &'a DataRef<'_>) -> Result<Cow<'a, str>> {
    Ok(match value {
        DataRef::Empty => "".into(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.into()
        }
        DataRef::Int(number) => number.to_string().into(),
        DataRef::Float(number) => number.to_string().into(),
        DataRef::Bool(truth) => if *truth { "TRUE" } else { "FALSE" }.into(),
        DataRef::Error(error) => bail!("a cell holds the error {error}; mend its formula"),
        DataRef::DateTime(moment) => {
            // Days count from 1 to the end of 9999. calamine clamps the others to a wrong date.
            let is_day = moment.is_datetime() && (1.0..2_958_466.0).contains(&moment.as_f64());
            ensure!(is_day, "a cell holds a time or a duration, not a date; enter the day");
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}").into()
        }
    })
}
