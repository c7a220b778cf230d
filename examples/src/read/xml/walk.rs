//! Visits each element of a document with the two values that it holds.

use anyhow::{Context, Result, bail, ensure};
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::read::header::{Headers, MAX_LABELS};

const MAX_DEPTH: usize = 100;

#[derive(Default)]
pub struct Element {
    pub tag: String,
    /// Zero for the root.
    pub depth: usize,
    pub offset: usize,
    /// The name, then the date.
    pub values: [Value; 2],
    /// The names of its first attributes and children.
    pub labels: Vec<String>,
    pub has_content: bool,
    /// Which of its parent's values this element is, with its text so far.
    gives: Option<(usize, Value)>,
}

impl Element {
    pub fn is_complete(&self) -> bool {
        !self.values.iter().any(Value::is_missing)
    }

    pub fn has_value(&self) -> bool {
        !self.values.iter().all(Value::is_missing)
    }

    fn label(&mut self, label: &str) {
        if self.labels.len() < MAX_LABELS && !self.labels.iter().any(|known| known == label) {
            self.labels.push(label.to_owned());
        }
    }

    fn add_text(&mut self, more: &str) {
        self.has_content |= !more.trim().is_empty();
        if let Some((_, Value::Text(text))) = &mut self.gives {
            text.push_str(more);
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

/// Calls `visit` as each element ends.
pub fn walk(text: &str, headers: &Headers<'_>, mut visit: impl FnMut(Element)) -> Result<()> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut open = Vec::new();
    loop {
        let offset = usize::try_from(reader.buffer_position())?;
        let line =
            || format!("line {}", text.bytes().take(offset).filter(|&b| b == b'\n').count() + 1);
        let event = reader.read_event().context("the XML is faulty; mend it or export it again");
        match event.with_context(line)? {
            Event::Eof => break,
            event => step(event, offset, headers, &mut open, &mut visit).with_context(line)?,
        }
    }
    match open.last() {
        Some(Element { tag, .. }) => bail!("the file ends inside <{tag}>; export it again in full"),
        None => Ok(()),
    }
}

fn step(
    event: Event<'_>,
    offset: usize,
    headers: &Headers<'_>,
    open: &mut Vec<Element>,
    visit: &mut impl FnMut(Element),
) -> Result<()> {
    match (event, open.last_mut()) {
        (Event::Start(tag), _) => {
            let depth = open.len();
            ensure!(
                depth < MAX_DEPTH,
                "elements nest past the limit of {MAX_DEPTH}; flatten the file"
            );
            open.push(Element { depth, offset, ..start(&tag, headers)? });
        }
        (Event::End(_), _) => {
            let mut element = open.pop().context("this tag closes no element; delete it")?;
            if let Some(parent) = open.last_mut() {
                parent.label(&element.tag);
                parent.has_content |= element.has_content;
                if let Some((which, value)) = element.gives.take() {
                    parent.values[which].set(value);
                }
                if let Some((_, value)) = &mut parent.gives {
                    *value =
                        Value::Faulty("its name or date holds elements; give it as plain text");
                }
            }
            visit(element);
        }
        (Event::Text(text), Some(element)) => element.add_text(&text.xml10_content()),
        (Event::CData(text), Some(element)) => element.add_text(&text.xml10_content()),
        (Event::GeneralRef(entity), Some(element)) if element.gives.is_some() => {
            element.add_text(&resolve(&entity)?);
        }
        _ => {}
    }
    Ok(())
}

fn start(tag: &BytesStart<'_>, headers: &Headers<'_>) -> Result<Element> {
    let which = |label: &str| {
        // .NET and SQL Server write a space in a name this way.
        let label = label.replace("_x0020_", "");
        headers.0.iter().position(|header| header.matches(&label))
    };
    let mut element =
        Element { tag: tag.local_name().into_inner().to_owned(), ..Element::default() };
    for attribute in tag.attributes() {
        let attribute = attribute.context("an attribute is faulty; write it as name=\"value\"")?;
        if attribute.key.as_namespace_binding().is_some() {
            continue;
        }
        let label = attribute.key.local_name().into_inner();
        let value = || attribute.normalized_value(XmlVersion::Implicit1_0).context(ENTITIES);
        if (element.tag.as_str(), label) == ("field", "name") {
            // `<field name="start_date">` is how `MySQL` writes `<start_date>`.
            element.tag = value()?.into_owned();
            continue;
        }
        element.label(label);
        element.has_content |= label != "nil" && !attribute.value.trim().is_empty();
        if let Some(which) = which(label) {
            element.values[which].set(Value::Text(value()?.into_owned()));
        }
    }
    element.gives = which(&element.tag).map(|which| (which, Value::Text(String::new())));
    Ok(element)
}

const ENTITIES: &str = "only XML's own five entities are expanded; write the character itself";

fn resolve(entity: &BytesRef<'_>) -> Result<String> {
    if let Some(character) = entity.resolve_char_ref()? {
        return Ok(character.into());
    }
    let name = entity.xml10_content();
    Ok(resolve_xml_entity(&name).with_context(|| format!("&{name};: {ENTITIES}"))?.to_owned())
}
