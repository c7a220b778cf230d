//! Which elements of a document are the rows to read.

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};
use comparer_core::prelude::*;
use comparer_core::rules::Natural;

use super::walk::{Element, walk};
use crate::read::header::{Wanted, is_named};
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
    /// Where a dumped table's own name starts in that.
    dumped: Option<usize>,
}

/// The elements of one kind that have a name and a date.
struct Tally {
    count: usize,
    /// Whether any has each value.
    found: Vec<bool>,
    /// Those of the first.
    labels: Vec<String>,
}

pub struct Table<'a> {
    asked: Option<&'a str>,
    kinds: Vec<Kind>,
}

impl<'a> Table<'a> {
    /// The table that is asked for, or else the elements with both values at the depth that has most of them.
    /// `None` if the document has no rows of any kind.
    pub fn find(text: &mut Text<'_>, wanted: &Wanted<'a>) -> Result<Option<Self>> {
        let asked = wanted.table;
        let (mut counts, mut nearest) = (BTreeMap::<Kind, Tally>::new(), None::<Element>);
        let mut dated = BTreeMap::<String, Vec<String>>::new();
        walk(text, wanted, |mut element, parents| {
            if !element.dated.is_empty() {
                dated.entry(element.tag.clone()).or_default().append(&mut element.dated);
            }
            let (within, dumped) = within(&element, parents);
            let rank = |e: &Element| (e.has_value(), e.labels.len());
            if !element.is_complete() {
                // A root with nothing in it is the export of an empty table.
                let has_children = nearest.is_some() && element.labels.len() > 1;
                let counts = (element.depth > 0 || element.has_value() || has_children)
                    && is_asked(asked, &element.tag, (within, dumped));
                if counts && Some(rank(&element)) > nearest.as_ref().map(rank) {
                    nearest = Some(element);
                }
                return Ok(());
            }
            let (depth, tag, within) = (element.depth, element.tag.clone(), within.into());
            let tally = counts.entry(Kind { depth, tag, within, dumped }).or_insert_with(|| {
                Tally { count: 0, found: element.found().collect(), labels: element.labels.clone() }
            });
            tally.count += 1;
            tally.found.iter_mut().zip(element.found()).for_each(|(any, own)| *any |= own);
            ensure!(counts.len() < MAX_KINDS, "the rows have too many tags; give them one");
            Ok(())
        })?;

        let all: Vec<Kind> = counts.keys().cloned().collect();
        // Rows may hold rows, so a name that is some row's tag does not mean the rows inside it.
        let is_tag = |kind: &Kind| asked.is_some_and(|asked| is_named(&kind.tag, asked));
        let by_tag = all.iter().any(is_tag);
        counts.retain(|kind, _| {
            is_tag(kind) || !by_tag && is_asked(asked, &kind.tag, (&kind.within, kind.dumped))
        });
        let mut levels = BTreeMap::<usize, usize>::new();
        for (kind, tally) in &counts {
            *levels.entry(kind.depth).or_default() += tally.count;
        }
        // The root may have a name and a date of its own, but only a lone root is a row.
        let rank = |depth: usize| (depth > 0, levels[&depth]);
        let Some(best) = levels.keys().copied().map(rank).max() else {
            if let Some(element) = nearest {
                let found: Vec<bool> = element.found().collect();
                let dated = dated.remove(&element.tag).unwrap_or_default();
                let dated: Vec<String> = dated.into_iter().distinct(Natural).collect();
                let place = format!("<{}>", element.tag);
                return Err(wanted.missing(&found, &place, &element.labels, &dated));
            }
            let Some(asked) = asked.map(quoted) else { return Ok(None) };
            ensure!(!all.is_empty(), "no element is named {asked}; remove --table");
            bail!("no table is named {asked}; give --table one of {}", names(&all))
        };

        let (kinds, tallies): (Vec<Kind>, Vec<Tally>) =
            counts.into_iter().filter(|(kind, _)| rank(kind.depth) == best).unzip();
        // Rows of one tag may stand at several depths, and in any parent if the tag is asked for.
        let are_one = |a: &Kind, b: &Kind| a.tag == b.tag && (by_tag || a.depth != b.depth);
        if kinds.chunk_by(are_one).count() > 1 {
            bail!("the file has several tables: {}; choose one with --table", names(&kinds));
        }
        // A part of the name that no row has is most likely misspelt.
        let has = |at: usize| tallies.iter().any(|tally| tally.found[at]);
        let found: Vec<bool> = (0..wanted.headers.len()).map(has).collect();
        if found.contains(&false) {
            let place = format!("<{}>", kinds[0].tag);
            return Err(wanted.missing(&found, &place, &tallies[0].labels, &[]));
        }
        Ok(Some(Self { asked, kinds }))
    }

    /// A row that lacks a value is an error. Elsewhere, its tag may mean something else, unless it was asked for.
    pub fn has(&self, element: &Element, parents: &[Element]) -> bool {
        let (within, dumped) = within(element, parents);
        let is_stray = |kind: &Kind| {
            let fits = element.is_complete()
                || self.asked.is_some() && (element.has_value() || element.depth == kind.depth);
            fits && dumped.is_none() && is_asked(self.asked, &element.tag, (within, None))
        };
        self.kinds.iter().any(|kind| {
            kind.tag == element.tag
                && ((kind.depth, &kind.within[..]) == (element.depth, within) || is_stray(kind))
        })
    }

    /// Whether an element that has not ended yet may turn out to be a row.
    pub fn may_have(&self, element: &Element) -> bool {
        self.kinds[0].tag == element.tag
    }

    /// The note for an element that is not a row, if it has a name or a date and may have been wanted.
    pub fn skipped(&self, element: &Element, parents: &[Element]) -> Option<String> {
        let (within, tag) = (within(element, parents), &element.tag);
        if !element.has_content || !element.has_value() || !is_asked(self.asked, tag, within) {
            return None;
        }
        let own = quoted(self.kinds[0].name(&self.kinds));
        let (name, label) = match within {
            (table, Some(_)) => (table, format!("table {}", quoted(table))),
            (parent, None) if self.may_have(element) => (parent, format!("<{tag}> in <{parent}>")),
            _ => (&tag[..], format!("<{tag}>")),
        };
        Some(if element.is_complete() {
            format!("{label} is skipped, and {own} is read; --table {name} picks it")
        } else {
            format!("{label} is skipped: it has a name or a date, but is not a row")
        })
    }
}

impl Kind {
    /// What tells it from the others.
    fn name(&self, among: &[Self]) -> &str {
        let shares_tag = among.iter().any(|other| other != self && other.tag == self.tag);
        if self.dumped.is_some() || shares_tag { &self.within } else { &self.tag }
    }
}

fn names(kinds: &[Kind]) -> String {
    listed(kinds.iter().map(|kind| kind.name(kinds)))
}

/// The dumped table that the element belongs to, and where its own name starts; or else the parent's tag.
fn within<'e>(element: &'e Element, parents: &'e [Element]) -> (&'e str, Option<usize>) {
    match element.dumps.as_ref().or_else(|| parents.last()?.dumps.as_ref()) {
        Some((table, start)) => (table, Some(*start)),
        None => (parents.last().map_or("", |parent| &parent.tag), None),
    }
}

/// A dumped table goes by `database.table`, or by `table` alone. Either name may hold a dot.
fn is_asked(asked: Option<&str>, tag: &str, (within, dumped): (&str, Option<usize>)) -> bool {
    let after_dot = within.split_once('.').map_or(within, |(_, rest)| rest);
    let names = [tag, within, &within[dumped.unwrap_or(0)..], after_dot];
    asked.is_none_or(|asked| names.iter().any(|name| is_named(name, asked)))
}
