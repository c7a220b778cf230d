//! Excel workbooks.

mod layout;
mod sheet;

use std::io::{self, BufReader, Read};

use anyhow::{Context, Result, bail, ensure};
use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use self::layout::Layout;
use self::sheet::Sheet;
use super::Source;
use super::header::{Headers, Search, is_named};
use super::rows::Rows;
use crate::memory::{MAX_LINE_BYTES, MAX_UNPACKED_BYTES, ensure_room};
use crate::terminal::{Terminal, listed, quoted};

const DAMAGED: &str = "this is not a whole XLSX workbook; save it again as XLSX";

type Workbook<'a> = Xlsx<BufReader<&'a mut dyn Source>>;

/// Reads the sheet named `table`, or else the first visible one that has both headers.
pub fn read(
    source: &mut dyn Source,
    (headers, table): (&Headers<'_>, Option<&str>),
    rows: &mut Rows<'_>,
    terminal: &Terminal,
) -> Result<()> {
    check_size(source)?;
    let mut workbook = Xlsx::new(BufReader::new(source)).context(DAMAGED)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    if let Some(table) = table {
        let names = listed(sheets.iter().map(|sheet| &sheet.name));
        sheets.retain(|sheet| is_named(&sheet.name, table));
        ensure!(
            !sheets.is_empty(),
            "no sheet is named {}; give --table one of {names}",
            quoted(table)
        );
    }
    sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);

    let (mut search, mut taken) = (Search::new(headers), None);
    for sheet in &sheets {
        let name = quoted(&sheet.name);
        let label = format!("sheet {name}");
        let found = Sheet::open(&mut workbook, &sheet.name)?.find_header(&mut search);
        match (found, &taken) {
            (Ok(None), _) => {}
            (_, Some(taken)) => {
                terminal.note(&format!(
                    "{label} is skipped, and {taken} is read; --table {name} picks it"
                ));
            }
            (Err(error), None) => return Err(error.context(label)),
            (Ok(Some(_)), None) if sheet.visible != SheetVisible::Visible && table.is_none() => {
                bail!("only the hidden {label} has both headers; to read it, pass --table {name}")
            }
            (Ok(Some(_)), None) => {
                read_sheet(&mut workbook, &sheet.name, &mut search, rows).context(label.clone())?;
                taken = Some(label);
            }
        }
    }
    taken.map(drop).ok_or_else(|| search.failure())
}

/// Most sheets can be read without their layout, which takes further passes to find.
fn read_sheet(
    workbook: &mut Workbook<'_>,
    name: &str,
    search: &mut Search<'_>,
    rows: &mut Rows<'_>,
) -> Result<()> {
    if !Sheet::open(workbook, name)?.read(search, None, rows)? {
        rows.restart();
        let layout = Layout::read(workbook, name).context(DAMAGED)?;
        Sheet::open(workbook, name)?.read(search, Some(&layout), rows)?;
    }
    Ok(())
}

/// The declared sizes bind: the zip crate stops an entry that runs past its own.
fn check_size(source: &mut dyn Source) -> Result<()> {
    let mut archive = ZipArchive::new(BufReader::new(source)).context(DAMAGED)?;
    let (mut unpacked, mut held, mut suspects) = (0_u64, 0_u64, Vec::new());
    for at in 0..archive.len() {
        let part = archive.by_index_raw(at).context(DAMAGED)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        unpacked = unpacked.saturating_add(part.size());
        if name.ends_with("sharedstrings.xml") || name.ends_with("styles.xml") {
            held = held.saturating_add(part.size());
        }
        // Rows pack to a twentieth or so. Only a part that is huge or packs far better may hide a huge cell.
        let is_odd = part.size() > 1 << 28 || part.size() / 50 > part.compressed_size();
        if name.contains(".xml") && part.size() > MAX_LINE_BYTES as u64 && is_odd {
            suspects.push(at);
        }
    }
    ensure!(
        unpacked <= MAX_UNPACKED_BYTES,
        "the workbook unpacks to {} MiB, over the limit of {} MiB; split it or save it as CSV",
        unpacked >> 20,
        MAX_UNPACKED_BYTES >> 20,
    );
    for at in suspects {
        let part = archive.by_index(at).context(DAMAGED)?;
        ensure!(
            !has_long_text(part).context(DAMAGED)?,
            "a cell is over the limit of {} MiB; shorten it",
            MAX_LINE_BYTES >> 20
        );
    }
    // calamine holds these parts whole, and an empty string takes several times its five bytes.
    ensure_room(usize::try_from(held)?.saturating_mul(6))
}

fn has_long_text(mut part: impl Read) -> io::Result<bool> {
    let (mut chunk, mut since_tag) = (vec![0; 1 << 16], 0);
    while let len @ 1.. = part.read(&mut chunk)? {
        since_tag = if chunk[..len].contains(&b'<') { 0 } else { since_tag + len };
        if since_tag > MAX_LINE_BYTES {
            return Ok(true);
        }
    }
    Ok(false)
}
