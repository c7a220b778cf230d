//! XML with one element a row, and its values as attributes or children.

mod walk;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};
use encoding_rs::Encoding;
use quick_xml::Reader;
use quick_xml::events::Event;

use self::walk::{Element, walk};
use super::header::Headers;
use super::rows::{Place, Rows};
use crate::person::Row;
use crate::terminal::Terminal;

/// A table's title may start with `<` too, so the text must also hold the end of an element.
pub fn is_xml(text: &str) -> bool {
    let text = text.trim();
    let has_end = || text.ends_with('>') || text.contains("</") || text.contains("/>");
    text.starts_with("<?xml") || text.starts_with('<') && has_end()
}

/// The encoding that a declaration at the start of these bytes names.
pub fn declared_encoding(start: &[u8]) -> Option<&'static Encoding> {
    let text = start.utf8_chunks().next()?.valid().trim_start();
    let Ok(Event::Decl(declaration)) = Reader::from_str(text).read_event() else {
        return None;
    };
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    Encoding::for_label(declaration.encoding()?.ok()?.as_bytes())
        .filter(|e| e.is_ascii_compatible())
}

pub fn read(
    text: &str,
    headers: &Headers<'_>,
    mut rows: Rows<'_>,
    terminal: &Terminal,
) -> Result<Vec<Row>> {
    let Some(Shape { depth, tags }) = find_shape(text, headers)? else {
        return Ok(Vec::new());
    };
    let (mut found, mut skipped) = (Vec::new(), BTreeSet::new());
    walk(text, headers, |element| {
        // A row that lacks a value is an error. At another depth, its tag may mean something else.
        if !element.has_content || !element.is_complete() && element.depth != depth {
            return;
        }
        if tags.contains(&element.tag) {
            found.push((element.offset, element.values));
        } else if element.has_value() {
            skipped.insert(element.tag);
        }
    })?;
    for tag in skipped {
        terminal.note(&format!("<{tag}> is skipped: it has a name or a date, but is not a row"));
    }
    // A row inside a row ends first.
    found.sort_by_key(|&(offset, _)| offset);

    let (mut line, mut counted) = (1, 0);
    for (row, (offset, [name, date])) in (1..).zip(found) {
        line += text[counted..offset].matches('\n').count();
        counted = offset;
        let place = Place::Element { row, line };
        rows.push(place, name.text().context(place)?, date.text().context(place)?)?;
    }
    rows.finish()
}

/// Which elements are rows.
struct Shape {
    depth: usize,
    tags: BTreeSet<String>,
}

/// Rows have the tags of the elements with both values, at the depth that has most of those.
/// `None` if the root is empty.
fn find_shape(text: &str, headers: &Headers<'_>) -> Result<Option<Shape>> {
    let mut levels = BTreeMap::<usize, (usize, BTreeSet<String>)>::new();
    let mut nearest: Option<Element> = None;
    walk(text, headers, |element| {
        let rank = |e: &Element| (e.has_value(), e.labels.len());
        if element.is_complete() {
            let (count, tags) = levels.entry(element.depth).or_default();
            *count += 1;
            tags.insert(element.tag);
        } else if element.depth > 0 && Some(rank(&element)) > nearest.as_ref().map(rank) {
            nearest = Some(element);
        }
    })?;

    // The root may have a name and a date of its own, but only a lone root is a row.
    let best = levels.iter().max_by_key(|&(&depth, (count, _))| (depth > 0, count, Reverse(depth)));
    let Some((&depth, (_, tags))) = best else {
        return nearest.map_or(Ok(None), |Element { tag, labels, values, .. }| {
            let lacking = &headers.0[usize::from(!values[0].is_missing())];
            Err(lacking.missing(&format!("<{tag}>"), &labels))
        });
    };
    Ok(Some(Shape { depth, tags: tags.clone() }))
}
