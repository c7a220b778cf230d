//! XML with one element a row, and its values as attributes or children.

mod tables;
mod walk;

use std::collections::BTreeSet;

use anyhow::Result;
use quick_xml::Reader;
use quick_xml::events::Event;

use self::tables::Table;
use self::walk::{Element, walk};
use super::header::Headers;
use super::rows::{Place, Rows};
use super::text::Text;
use crate::terminal::{MAX_LISTED, Terminal};

/// A table's title may start with `<` too, so the text must also hold the end of an element.
pub fn is_xml(text: &str) -> bool {
    let text = text.trim();
    let has_end = || text.ends_with('>') || text.contains("</") || text.contains("/>");
    text.starts_with("<?xml") || text.starts_with('<') && has_end()
}

/// The label of the encoding that a declaration at the start of these bytes names.
pub fn declared_encoding(start: &[u8]) -> Option<String> {
    let text = start.utf8_chunks().next()?.valid().trim_start();
    let Ok(Event::Decl(declaration)) = Reader::from_str(text).read_event() else {
        return None;
    };
    Some(declaration.encoding()?.ok()?.into_owned())
}

pub fn read(
    text: &mut Text<'_>,
    (headers, asked): (&Headers<'_>, Option<&str>),
    rows: &mut Rows<'_>,
    terminal: &Terminal,
) -> Result<()> {
    let table = Table::find(text, headers, asked)?;
    let (mut waiting, mut row, mut notes) = (Vec::<Element>::new(), 0, BTreeSet::new());
    walk(text, headers, |element, parents| {
        if element.is_history && element.has_content {
            notes.insert(format!(
                "<{}> is skipped: it holds rows as they were, not as they are",
                element.tag
            ));
        }
        let Some(table) = &table else { return Ok(()) };
        if element.has_content && table.has(&element, parents) {
            waiting.push(element);
        } else if element.has_content
            && element.has_value()
            && asked.is_none()
            && notes.len() < MAX_LISTED
        {
            notes.insert(table.skipped(&element, parents));
        }
        // A row inside a row ends first, but comes after it.
        if !waiting.is_empty() && !parents.iter().any(|parent| table.may_have(parent)) {
            waiting.sort_by_key(|element| element.number);
            for Element { line, values: [name, date], .. } in waiting.drain(..) {
                row += 1;
                rows.push(
                    Place::Element { row, line },
                    name.text().and_then(|name| Ok([name, date.text()?])),
                )?;
            }
        }
        Ok(())
    })?;
    for note in &notes {
        terminal.note(note);
    }
    Ok(())
}
