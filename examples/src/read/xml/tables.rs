//! Which elements of a document are the rows to read.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};

use super::walk::{Element, walk};
use crate::read::header::{Headers, is_named};
use crate::read::text::Text;
use crate::terminal::{listed, quoted};

/// How many kinds of element may have both a name and a date.
const MAX_KINDS: usize = 10_000;

/// The elements with one tag, in one kind of parent.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Kind {
    depth: usize,
    tag: String,
    /// The name of a dumped table, or else the parent's tag.
    within: String,
    is_dumped: bool,
}

pub struct Table<'a> {
    asked: Option<&'a str>,
    kinds: Vec<Kind>,
}

impl<'a> Table<'a> {
    /// The table named `asked`, or else the elements with both values at the depth that has most of them.
    /// `None` if the document has no rows of any kind.
    pub fn find(
        text: &mut Text<'_>,
        headers: &Headers<'_>,
        asked: Option<&'a str>,
    ) -> Result<Option<Self>> {
        let (mut counts, mut nearest) = (BTreeMap::<Kind, usize>::new(), None::<Element>);
        let mut run: Option<(Kind, usize)> = None;
        walk(text, headers, |element, parents| {
            let (within, is_dumped) = within(parents);
            let rank = |e: &Element| (e.has_value(), e.labels.len());
            if !element.is_complete() {
                let counts = (element.depth > 0 || element.has_value())
                    && is_asked(asked, &element.tag, within);
                if counts && Some(rank(&element)) > nearest.as_ref().map(rank) {
                    nearest = Some(element);
                }
                return Ok(());
            }
            match &mut run {
                Some((kind, count)) if kind.has(&element, within) => *count += 1,
                _ => {
                    let kind = Kind {
                        depth: element.depth,
                        tag: element.tag,
                        within: within.into(),
                        is_dumped,
                    };
                    if let Some((kind, count)) = run.replace((kind, 1)) {
                        *counts.entry(kind).or_default() += count;
                    }
                    ensure!(
                        counts.len() < MAX_KINDS,
                        "the rows have too many different tags; give them one"
                    );
                }
            }
            Ok(())
        })?;
        if let Some((kind, count)) = run {
            *counts.entry(kind).or_default() += count;
        }

        let all: Vec<Kind> = counts.keys().cloned().collect();
        // Rows may hold rows, so a name that is some row's tag does not mean the rows inside it.
        let is_tag = |kind: &Kind| asked.is_some_and(|asked| is_named(&kind.tag, asked));
        let by_tag = all.iter().any(is_tag);
        counts.retain(
            |kind, _| {
                if by_tag { is_tag(kind) } else { is_asked(asked, &kind.tag, &kind.within) }
            },
        );
        let mut levels = BTreeMap::<usize, usize>::new();
        for (kind, count) in &counts {
            *levels.entry(kind.depth).or_default() += count;
        }
        // The root may have a name and a date of its own, but only a lone root is a row.
        let best =
            levels.into_iter().max_by_key(|&(depth, count)| (depth > 0, count, Reverse(depth)));
        let Some((depth, _)) = best else {
            if let Some(Element { tag, labels, values, .. }) = nearest {
                return Err(headers.0[usize::from(!values[0].is_missing())]
                    .missing(&format!("<{tag}>"), &labels));
            }
            match asked.map(quoted) {
                Some(asked) if all.is_empty() => {
                    bail!("no element is named {asked}; remove --table")
                }
                Some(asked) => {
                    bail!("no table is named {asked}; give --table one of {}", names(&all))
                }
                None => return Ok(None),
            }
        };

        let kinds: Vec<Kind> = counts.into_keys().filter(|kind| kind.depth == depth).collect();
        // A tag that is asked for counts in any parent.
        let one_tag = kinds.iter().all(|kind| kind.tag == kinds[0].tag);
        ensure!(
            kinds.len() == 1 || asked.is_some() && one_tag,
            "the file has several tables: {}; choose one with --table",
            names(&kinds)
        );
        Ok(Some(Self { asked, kinds }))
    }

    /// A row that lacks a value is an error. Elsewhere, its tag may mean something else.
    pub fn has(&self, element: &Element, parents: &[Element]) -> bool {
        let (within, is_dumped) = within(parents);
        let is_stray =
            || element.is_complete() && !is_dumped && is_asked(self.asked, &element.tag, within);
        self.kinds
            .iter()
            .any(|kind| kind.has(element, within) || kind.tag == element.tag && is_stray())
    }

    /// Whether an element that has not ended yet may turn out to be a row.
    pub fn may_have(&self, element: &Element) -> bool {
        self.kinds[0].tag == element.tag
    }

    /// The note for an element with a name or a date that is not a row.
    pub fn skipped(&self, element: &Element, parents: &[Element]) -> String {
        let (own, tag) = (quoted(self.kinds[0].name(&self.kinds)), &element.tag);
        let (name, label) = match within(parents) {
            (table, true) => (table, format!("table {}", quoted(table))),
            (parent, false) if self.may_have(element) => (parent, format!("<{tag}> in <{parent}>")),
            _ => (&tag[..], format!("<{tag}>")),
        };
        if element.is_complete() {
            format!("{label} is skipped, and {own} is read; --table {name} picks it")
        } else {
            format!("{label} is skipped: it has a name or a date, but is not a row")
        }
    }
}

impl Kind {
    fn has(&self, element: &Element, within: &str) -> bool {
        (self.depth, &self.tag, &self.within[..]) == (element.depth, &element.tag, within)
    }

    /// What tells it from the others.
    fn name(&self, among: &[Self]) -> &str {
        let shares_tag = among.iter().any(|other| other != self && other.tag == self.tag);
        if self.is_dumped || shares_tag { &self.within } else { &self.tag }
    }
}

fn names(kinds: &[Kind]) -> String {
    listed(kinds.iter().map(|kind| kind.name(kinds)))
}

fn within(parents: &[Element]) -> (&str, bool) {
    match parents.last() {
        Some(Element { dumps: Some(table), .. }) => (table, true),
        Some(parent) => (&parent.tag, false),
        None => ("", false),
    }
}

fn is_asked(asked: Option<&str>, tag: &str, within: &str) -> bool {
    asked.is_none_or(|asked| is_named(tag, asked) || is_named(within, asked))
}
