//! Visits each element of a document with the wanted values that it holds.

use anyhow::{Context, Result, bail, ensure};
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::memory::{MAX_LINE_BYTES, ensure_room};
use crate::read::date::looks_like_date;
use crate::read::header::Wanted;
use crate::read::text::Text;
use crate::terminal::MAX_COUNTED;

const MAX_DEPTH: usize = 100;
/// In this many elements, every value is tried as a date, for the error about a missing column.
const SAMPLED: usize = 2000;
const TOO_LONG: &str = "its name or date is over the limit on length; shorten it";

#[derive(Default)]
#[expect(clippy::struct_excessive_bools, reason = "each is a fact of its own")]
pub struct Element {
    pub tag: String,
    /// Zero for the root.
    pub depth: usize,
    /// Counts the elements in the order in which they start.
    pub number: usize,
    pub line: usize,
    /// In a dump, the database or the table that it holds, or whose row it is; and where the table's own name starts.
    pub dumps: Option<(String, usize)>,
    /// Whether it holds the old and deleted rows of a .NET `DiffGram`.
    pub is_history: bool,
    /// The name's parts, then the date.
    pub values: Vec<Value>,
    /// The names of its first attributes and children.
    pub labels: Vec<String>,
    /// Those of them that hold a date, if it is among the first elements.
    pub dated: Vec<String>,
    holds_date: bool,
    pub has_content: bool,
    /// For a dump's `<field>` or `<column>`, that tag.
    field_tag: Option<String>,
    holds_fields: bool,
    /// Which of its parent's values this element is, with its text so far.
    gives: Option<(usize, Value)>,
}

impl Element {
    /// Whether it has a date and a name. An export may leave out a part of that, such as a middle name.
    pub fn is_complete(&self) -> bool {
        self.values
            .split_last()
            .is_some_and(|(date, parts)| !date.is_missing() && !parts.iter().all(Value::is_missing))
    }

    /// Whether it has each value.
    pub fn found(&self) -> impl Iterator<Item = bool> {
        self.values.iter().map(|value| !value.is_missing())
    }

    pub fn has_value(&self) -> bool {
        !self.values.iter().all(Value::is_missing)
    }

    fn label(&mut self, label: &str) {
        if self.labels.len() < MAX_COUNTED && !self.labels.iter().any(|known| known == label) {
            self.labels.push(label.to_owned());
        }
    }

    /// A `<table name="Ann">` or a `<column name="Ann">` with a date of its own is a row, and no part of a dump.
    fn take_own_name(&mut self, wanted: &Wanted<'_>) {
        let may_be_dump = self.field_tag.is_some() || self.dumps.is_some();
        if !may_be_dump || !self.has_value() || self.holds_fields {
            return;
        }
        let mut parts = wanted.headers.iter().zip(&mut self.values).rev().skip(1);
        let Some((_, value @ Value::Missing)) = parts.find(|(header, _)| header.matches("name"))
        else {
            return;
        };
        if let Some(tag) = self.field_tag.take() {
            *value = Value::Text(std::mem::replace(&mut self.tag, tag));
        } else if let Some((name, start)) = self.dumps.take_if(|_| self.tag == "table") {
            *value = Value::Text(name[start..].into());
        }
    }

    fn add_text(&mut self, more: &str) {
        self.has_content |= !more.trim().is_empty();
        self.holds_date |= self.number <= SAMPLED && looks_like_date(more);
        if let Some((_, Value::Text(text))) = &mut self.gives {
            text.push_str(more);
            if text.len() > MAX_LINE_BYTES {
                self.gives = self.gives.take().map(|(which, _)| (which, Value::Faulty(TOO_LONG)));
            }
        }
    }
}

#[derive(Default)]
pub enum Value {
    #[default]
    Missing,
    Text(String),
    /// An error only if the element turns out to be a row.
    Faulty(&'static str),
}

impl Value {
    pub fn is_missing(&self) -> bool {
        matches!(self, Self::Missing)
    }

    pub fn text(&self) -> Result<&str> {
        match self {
            Self::Missing => Ok(""),
            Self::Text(text) => Ok(text),
            Self::Faulty(fault) => bail!(*fault),
        }
    }

    fn set(&mut self, value: Self) {
        match (&*self, &value) {
            (Self::Missing, _) => *self = value,
            (Self::Text(old), Self::Text(new)) if old.trim() == new.trim() => {}
            _ => *self = Self::Faulty("it has two names or two dates; keep one of each"),
        }
    }
}

/// Calls `visit` as each element ends, with the elements around it.
pub fn walk(
    text: &mut Text<'_>,
    wanted: &Wanted<'_>,
    mut visit: impl FnMut(Element, &[Element]) -> Result<()>,
) -> Result<()> {
    let mut reader = Reader::from_reader(text.open()?);
    reader.config_mut().expand_empty_elements = true;
    let (mut document, mut buffer) = (Document::default(), Vec::new());
    let mut looked_at = 0;
    loop {
        // Each open element holds its values, and they may be long.
        if reader.buffer_position() > looked_at + (4 << 20) {
            looked_at = reader.buffer_position();
            ensure_room(4 * MAX_LINE_BYTES)?;
        }
        let line = reader.get_mut().start_piece();
        buffer.clear();
        let ended = match reader.read_event_into(&mut buffer) {
            Ok(Event::Eof) => break,
            Ok(event) => document.step(event, line, wanted),
            Err(quick_xml::Error::Io(error)) => bail!("{error}"),
            Err(error) => Err(error).context("the XML is faulty; mend it or export it again"),
        };
        if let Some(element) = ended.with_context(|| format!("line {line}"))? {
            visit(element, &document.open)?;
        }
    }
    match document.open.last() {
        Some(Element { tag, .. }) => bail!("the file ends inside <{tag}>; export it again in full"),
        None => Ok(()),
    }
}

#[derive(Default)]
struct Document {
    open: Vec<Element>,
    started: usize,
    doctype: String,
}

impl Document {
    /// Returns the element that the event ends, unless that is part of the history.
    fn step(
        &mut self,
        event: Event<'_>,
        line: usize,
        wanted: &Wanted<'_>,
    ) -> Result<Option<Element>> {
        let depth = self.open.len();
        match (event, self.open.last_mut()) {
            (Event::Start(tag), parent) => {
                ensure!(
                    depth < MAX_DEPTH,
                    "elements nest past the limit of {MAX_DEPTH}; nest less"
                );
                self.started += 1;
                let element = start(&tag, parent.as_deref(), wanted, self.started <= SAMPLED)?;
                self.open.push(Element { depth, number: self.started, line, ..element });
            }
            (Event::End(_), _) => {
                let mut element =
                    self.open.pop().context("this tag closes no element; delete it")?;
                element.take_own_name(wanted);
                if let Some(parent) = self.open.last_mut() {
                    parent.holds_fields |= element.field_tag.is_some();
                    parent.label(&element.tag);
                    parent.dated.extend(element.holds_date.then(|| element.tag.clone()));
                    parent.has_content |= element.has_content;
                    if let Some((which, value)) = element.gives.take() {
                        parent.values[which].set(value);
                    }
                    if let Some((_, value)) = &mut parent.gives {
                        *value =
                            Value::Faulty("its name or date holds elements; give it as plain text");
                    }
                }
                return Ok((!self.open.iter().any(|parent| parent.is_history)).then_some(element));
            }
            (Event::Text(text), Some(element)) => element.add_text(&text.xml10_content()),
            (Event::CData(text), Some(element)) => element.add_text(&text.xml10_content()),
            (Event::DocType(text), _) => self.doctype = text.xml10_content().into_owned(),
            (Event::GeneralRef(entity), Some(element))
                if element.gives.is_some()
                    || may_hold_rows(&self.doctype, &entity.xml10_content(), depth) =>
            {
                element.add_text(&resolve(&entity)?);
            }
            _ => {}
        }
        Ok(None)
    }
}

/// Whether an entity that stands outside a name or a date could stand for elements.
fn may_hold_rows(doctype: &str, entity: &str, depth: usize) -> bool {
    let mut declarations = doctype.split("<!ENTITY").map(str::trim_start);
    match declarations.find_map(|text| text.strip_prefix(entity)?.strip_prefix(char::is_whitespace))
    {
        Some(meaning) => {
            let meaning = meaning.split("<!").next().unwrap_or_default().trim_start();
            !meaning.starts_with(['"', '\''])
                || meaning.contains('<')
                || meaning.replace("&#", "").contains('&')
        }
        None => depth == 1,
    }
}

fn start(
    tag: &BytesStart<'_>,
    parent: Option<&Element>,
    wanted: &Wanted<'_>,
    is_sampled: bool,
) -> Result<Element> {
    let which = |label: &str| {
        // .NET and SQL Server write a space in a name this way.
        let label = if label.contains("_x") { &label.replace("_x0020_", "") } else { label };
        wanted.headers.iter().position(|header| header.matches(label))
    };
    let mut element = Element {
        tag: tag.local_name().into_inner().to_owned(),
        values: wanted.headers.iter().map(|_| Value::Missing).collect(),
        ..Element::default()
    };
    for attribute in tag.attributes() {
        let attribute = attribute.context("an attribute is faulty; write it as name=\"value\"")?;
        if attribute.key.as_namespace_binding().is_some() {
            ensure!(
                element.tag != "Workbook"
                    || attribute.value != "urn:schemas-microsoft-com:office:spreadsheet",
                "this is a workbook in the XML format of Excel 2003; open it, and save it as XLSX"
            );
            continue;
        }
        let label = attribute.key.local_name().into_inner();
        let value = || attribute.normalized_value(XmlVersion::Implicit1_0).context(ENTITIES);
        match (element.tag.as_str(), label, parent.and_then(|parent| parent.dumps.as_ref())) {
            // `<field name="start_date">` is how a dump writes `<start_date>`.
            ("field", "name", _) | ("column", "name", Some(_)) => {
                element.field_tag =
                    Some(std::mem::replace(&mut element.tag, value()?.into_owned()));
            }
            ("table_data" | "table", "name", Some((database, _))) => {
                element.dumps = Some((format!("{database}.{}", value()?), database.len() + 1));
            }
            ("table_data" | "database", "name", _) => {
                element.dumps = Some((value()?.into_owned(), 0));
            }
            _ => {
                // The export of an empty table may name its schema, and is no row for that.
                if !label.ends_with("chemaLocation") {
                    element.label(label);
                }
                if is_sampled && looks_like_date(&attribute.value) {
                    element.dated.push(label.to_owned());
                }
                element.has_content |= label != "nil" && !attribute.value.trim().is_empty();
                if let Some(which) = which(label) {
                    element.values[which].set(Value::Text(value()?.into_owned()));
                }
            }
        }
    }
    element.is_history = element.tag == "before" && parent.is_some_and(|p| p.tag == "diffgram");
    element.gives = which(&element.tag).map(|which| (which, Value::Text(String::new())));
    Ok(element)
}

const ENTITIES: &str =
    "only XML's own five entities are expanded; write out what this one stands for";

fn resolve(entity: &BytesRef<'_>) -> Result<String> {
    if let Some(character) = entity.resolve_char_ref()? {
        return Ok(character.into());
    }
    let name = entity.xml10_content();
    Ok(resolve_xml_entity(&name).with_context(|| format!("&{name};: {ENTITIES}"))?.to_owned())
}
