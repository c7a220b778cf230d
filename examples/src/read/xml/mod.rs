//! XML with one element a row, and its values as attributes or children.

mod tables;
mod walk;

use anyhow::Result;
use quick_xml::Reader;
use quick_xml::events::Event;

pub use self::tables::Table;
use self::walk::{Element, Value, walk};
use super::header::Wanted;
use super::rows::{Place, Rows};
use super::text::Text;
use crate::terminal::listed;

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
    wanted: &Wanted<'_>,
    table: Option<&Table<'_>>,
    rows: &mut Rows<'_>,
) -> Result<()> {
    let (mut waiting, mut row) = (Vec::<Element>::new(), 0);
    walk(text, wanted, |element, parents| {
        if element.is_history && element.has_content {
            rows.note("<before> is skipped: it holds rows as they were, not as they are".into());
        }
        let Some(table) = table else {
            if parents.is_empty() && !element.labels.is_empty() {
                let (tag, labels) = (&element.tag, listed(&element.labels));
                rows.note(format!(
                    "<{tag}> holds no rows, and has {labels}; if it is a row, pass --name-column and --date-column"
                ));
            }
            return Ok(());
        };
        if element.has_content && table.has(&element, parents) {
            waiting.push(element);
        } else if let Some(note) = table.skipped(&element, parents) {
            rows.note(note);
        }
        // A row inside a row ends first, but comes after it.
        if !waiting.is_empty() && !parents.iter().any(|parent| table.may_have(parent)) {
            waiting.sort_by_key(|element| element.number);
            for Element { line, values, .. } in waiting.drain(..) {
                row += 1;
                rows.push(Place::Element { row, line }, values.iter().map(Value::text).collect())?;
            }
        }
        Ok(())
    })
}
