//! The text of a value, written key by key.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{Debug, Write};

use crate::rules::{Numeric, Text};

/// Stands for what is left out.
const LEFT_OUT: &str = "..";

/// Sorts by a text, with numbers by their value.
pub(super) fn sorted<T>(items: Vec<(String, T)>) -> Vec<(String, T)> {
    let order = order(&items.iter().map(|item| item.0.as_str()).collect::<Vec<_>>());
    let mut items: Vec<_> = items.into_iter().map(Some).collect();
    order.into_iter().filter_map(|at| items[at].take()).collect()
}

/// With no type parameter, since a tree would otherwise compile a sort for each of its types.
fn order(texts: &[&str]) -> Vec<usize> {
    let mut order: Vec<_> = texts.iter().copied().zip(0..).collect();
    crate::sort::sort(&mut order, |entry| &entry.0, &Numeric(Text));
    order.into_iter().map(|(_, at)| at).collect()
}

/// A value's text, as it is written.
#[derive(Debug, Default)]
pub struct Shown {
    text: String,
    /// Whether it is for a path, where a derived comparer writes its keys and no more.
    pub(crate) is_key: bool,
    /// As in `Place`.
    pub(crate) hides: bool,
    /// Whether that key has no text, so that the path takes the element's index.
    is_nameless: bool,
    /// The records that are not closed yet.
    open: Vec<Open>,
}

#[derive(Debug)]
struct Open {
    by_name: bool,
    has_rest: bool,
    /// Where the record's name ends.
    start: usize,
    /// Where its last key starts, and that key's value.
    last: Option<(usize, usize)>,
}

impl Shown {
    pub(crate) fn of(hides: bool, write: impl FnOnce(&mut Self)) -> String {
        let mut shown = Self { hides, ..Self::default() };
        write(&mut shown);
        shown.text
    }

    pub(super) fn of_key(hides: bool, write: impl FnOnce(&mut Self)) -> Option<String> {
        let mut shown = Self { is_key: true, hides, ..Self::default() };
        write(&mut shown);
        (!shown.is_nameless).then_some(shown.text)
    }

    /// Says that a key cannot stand in a path.
    pub fn has_no_name(&mut self) {
        self.is_nameless = true;
    }

    pub(crate) fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    pub(crate) fn debug<T: Debug + ?Sized>(&mut self, value: &T) {
        // Writing to a `String` fails only if a `Debug` does, and then the text so far must do.
        _ = write!(self.text, "{value:?}");
    }

    pub(crate) fn left_out(&mut self) {
        self.push(LEFT_OUT);
    }

    /// Starts a struct, a variant or a tuple.
    pub(crate) fn open(&mut self, name: &str, by_name: bool, has_rest: bool) {
        self.push(name);
        self.open.push(Open { by_name, has_rest, start: self.text.len(), last: None });
    }

    /// Starts a key of that record. Its value comes next.
    pub(crate) fn start_key(&mut self, name: &str) {
        let Some(mut open) = self.settled() else { return };
        let before = self.text.len();
        self.separate(&open);
        if open.by_name {
            self.text.extend([name, ": "]);
        }
        open.last = Some((before, self.text.len()));
        self.open.push(open);
    }

    pub(crate) fn close(&mut self) {
        let Some(open) = self.settled() else { return };
        if open.has_rest && (open.by_name || !self.text[open.start..].ends_with(LEFT_OUT)) {
            self.separate(&open);
            self.left_out();
        }
        if self.text.len() > open.start {
            self.push(if open.by_name { " }" } else { ")" });
        }
    }

    fn separate(&mut self, open: &Open) {
        let first = if open.by_name { " { " } else { "(" };
        self.push(if self.text.len() == open.start { first } else { ", " });
    }

    /// Takes the innermost record. A last key that is all left out joins its rest, unless it holds a position.
    fn settled(&mut self) -> Option<Open> {
        let mut open = self.open.pop()?;
        let (before, value) = open.last.unwrap_or((0, self.text.len()));
        if self.text[value..] == *LEFT_OUT
            && (open.by_name || self.text[open.start..before].ends_with(LEFT_OUT))
        {
            self.text.truncate(before);
            open.has_rest |= open.by_name;
        }
        Some(open)
    }

    /// A list. If it has no order, the elements' texts give it one.
    pub(crate) fn elements<E>(
        &mut self,
        elements: impl Iterator<Item = E>,
        in_order: bool,
        show: impl Fn(E, &mut Self),
    ) {
        let mut texts = Vec::new();
        for element in elements {
            texts.push((Self::of(self.hides, |out| show(element, out)), ()));
        }
        self.join(texts, in_order);
    }

    fn join(&mut self, texts: Vec<(String, ())>, in_order: bool) {
        let (texts, ends) =
            if in_order { (texts, ["[", "]"]) } else { (sorted(texts), ["{", "}"]) };
        let texts: Vec<&str> = texts.iter().map(|text| text.0.as_str()).collect();
        self.text.extend([ends[0], &texts.join(", "), ends[1]]);
    }
}
