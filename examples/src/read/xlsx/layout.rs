//! What a sheet says about its cells apart from their values.

use std::collections::HashSet;

use anyhow::Result;
use calamine::Dimensions;

use super::Workbook;

/// A cell's row and column, from zero.
pub type Position = (u32, u32);

#[derive(Default)]
pub struct Layout {
    pub merged: Vec<Dimensions>,
    /// The cells that show a time and no day, among those whose value could be either; once known.
    pub times: Option<HashSet<Position>>,
}

/// Below this many days, a value is more likely some hours than a day in 1900.
pub const EARLY: f64 = 366.0;

pub fn times(workbook: &mut Workbook<'_>, sheet: &str) -> Result<HashSet<Position>> {
    let (mut cells, mut times) = (workbook.worksheet_cells_reader(sheet)?, HashSet::new());
    while let Some((cell, style)) = cells.next_cell_with_style_id()? {
        let calamine::DataRef::DateTime(moment) = cell.get_value() else { continue };
        let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
        if moment.as_f64() < EARLY && !format.is_some_and(|format| shows_day(&format.format_code)) {
            times.insert(cell.get_position());
        }
    }
    Ok(times)
}

/// Text in quotes and brackets is no part of a date.
fn shows_day(format: &str) -> bool {
    format.split(['"', '[', ']']).step_by(2).any(|part| part.contains(['d', 'D', 'y', 'Y']))
}
