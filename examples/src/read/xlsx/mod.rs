//! Excel workbooks.

mod layout;
mod package;
mod sheet;

use std::io::BufReader;

use anyhow::{Context, Result, bail, ensure};
use calamine::{Reader, SheetType, SheetVisible, Xlsx};

use self::layout::Layout;
use self::package::Marks;
use self::sheet::Sheet;
use super::Source;
use super::header::{Wanted, is_named};
use super::rows::Rows;
use super::search::Search;
use crate::terminal::{listed, quoted};

const DAMAGED: &str = "this is not a whole XLSX workbook; save it again as XLSX";

type Workbook<'a> = Xlsx<BufReader<&'a mut dyn Source>>;

/// Reads the sheet named `table`, or else the first visible one that has both headers.
pub fn read(source: &mut dyn Source, wanted: &Wanted<'_>, rows: &mut Rows<'_>) -> Result<()> {
    let marks = package::survey(source)?;
    let mut workbook = Xlsx::new(BufReader::new(source)).context(DAMAGED)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    if let Some(table) = wanted.table {
        let (own, names) = (quoted(table), listed(sheets.iter().map(|sheet| &sheet.name)));
        sheets.retain(|sheet| is_named(&sheet.name, table));
        ensure!(!sheets.is_empty(), "no sheet is named {own}; give --table one of {names}");
    }
    sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);

    let (mut search, mut taken) = (Search::new(wanted), None);
    for sheet in &sheets {
        let name = quoted(&sheet.name);
        let label = format!("sheet {name}");
        let found = Sheet::open(&mut workbook, &sheet.name, marks)?.find_header(&mut search);
        match (found, &taken) {
            (Ok(None), _) => {}
            (_, Some(taken)) => {
                rows.note(format!(
                    "{label} is skipped, and {taken} is read; --table {name} picks it"
                ));
            }
            (Err(error), None) => return Err(error.context(label)),
            (Ok(Some(_)), None)
                if sheet.visible != SheetVisible::Visible && wanted.table.is_none() =>
            {
                bail!("only the hidden {label} has both headers; to read it, pass --table {name}")
            }
            (Ok(Some(_)), None) => {
                read_sheet(&mut workbook, (&sheet.name, marks), &mut search, rows)
                    .context(label.clone())?;
                taken = Some(label);
            }
        }
    }
    taken.map(drop).ok_or_else(|| search.failure(None))
}

/// Most sheets can be read without their layout, each part of which takes a pass to find.
fn read_sheet(
    workbook: &mut Workbook<'_>,
    (name, marks): (&str, Marks),
    search: &mut Search<'_>,
    rows: &mut Rows<'_>,
) -> Result<()> {
    let mut layout = Layout::default();
    if marks.has_merged_cells {
        layout.merged = workbook.merge_cells_by_sheet_name(name).context(DAMAGED)?;
    }
    while !Sheet::open(workbook, name, marks)?.read(search, &layout, rows)? {
        layout.times = Some(layout::times(workbook, name).context(DAMAGED)?);
    }
    Ok(())
}
