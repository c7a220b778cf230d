//! One look at the raw parts of a workbook, for the limits and for what calamine does not tell.

use std::io::{BufRead, BufReader, Read};

use anyhow::{Context, Result, ensure};
use zip::ZipArchive;

use super::DAMAGED;
use crate::memory::{MAX_LINE_BYTES, MAX_UNPACKED_BYTES, OVER_LINE, OVER_UNPACKED, ensure_room};
use crate::read::Source;

#[derive(Clone, Copy, Default)]
pub struct Marks {
    pub has_merged_cells: bool,
    pub has_array_formulas: bool,
    /// Its writer left the formulas for a spreadsheet program to calculate.
    pub is_uncalculated: bool,
}

/// The declared sizes bind: the zip crate stops an entry that runs past its own.
pub fn survey(source: &mut dyn Source) -> Result<Marks> {
    let mut archive = ZipArchive::new(BufReader::new(source)).context(DAMAGED)?;
    let (mut marks, mut unpacked, mut held, mut piece) = (Marks::default(), 0_u64, 0, Vec::new());
    for at in 0..archive.len() {
        let part = archive.by_index(at).context(DAMAGED)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        unpacked = unpacked.saturating_add(part.size());
        ensure!(unpacked <= MAX_UNPACKED_BYTES, "it unpacks to {OVER_UNPACKED}; save it as CSV");
        if name.ends_with("sharedstrings.xml") || name.ends_with("styles.xml") {
            held += part.size();
        }
        if !name.contains(".xml") {
            continue;
        }
        let is_workbook = name.ends_with("workbook.xml");
        let mut part = BufReader::with_capacity(1 << 16, part).take(0);
        // Each piece is a tag and the text after it.
        loop {
            piece.clear();
            part.set_limit(MAX_LINE_BYTES as u64 + 1024);
            if part.read_until(b'<', &mut piece).context(DAMAGED)? == 0 {
                break;
            }
            ensure!(part.limit() > 0, "a cell is {OVER_LINE}; shorten it");
            let has = |mark: &[u8]| piece.windows(mark.len()).any(|bytes| bytes == mark);
            marks.has_merged_cells |= has(b"mergeCell ");
            marks.has_array_formulas |= piece.starts_with(b"f ") && has(b"t=\"array\"");
            marks.is_uncalculated |=
                is_workbook && (has(b"fullCalcOnLoad=\"1") || has(b"fullCalcOnLoad=\"t"));
        }
    }
    // calamine holds these parts whole, and an empty string takes several times its five bytes.
    ensure_room(usize::try_from(held)?.saturating_mul(6))?;
    Ok(marks)
}
