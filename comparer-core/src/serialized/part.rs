//! A value, read back from its key bytes and their notes.

use alloc::string::String;
use alloc::{format, vec::Vec};

use super::tokens::{self, Note};
use super::{json, path};
use crate::form::Number;

/// Two parts are the same exactly when their bytes are.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) notes: &'a [Note],
}

impl<'a> Part<'a> {
    pub(super) fn tag(self) -> u8 {
        self.bytes.first().copied().unwrap_or(tokens::END)
    }

    /// The first of several values that stand end to end.
    pub(super) fn first(self) -> Self {
        let (mut bytes, mut notes, mut open) = (0, 0, 0);
        while let Some(&tag) = self.bytes.get(bytes) {
            let (len, has_note) = tokens::token(&self.bytes[bytes..]);
            (bytes, notes) = (bytes + len, notes + usize::from(has_note));
            open += i64::from(matches!(tag, tokens::LIST | tokens::MAP | tokens::UNORDERED))
                - i64::from(tag == tokens::END);
            if open <= 0 {
                break;
            }
        }
        Self { bytes: &self.bytes[..bytes], notes: &self.notes[..notes.min(self.notes.len())] }
    }

    fn after(self, bytes: usize, notes: usize) -> Self {
        Self { bytes: &self.bytes[bytes..], notes: self.notes.get(notes..).unwrap_or_default() }
    }

    /// A list's elements, or a map's keys and values in turn.
    fn inside(self) -> impl Iterator<Item = Self> {
        let mut rest = self.after(1, usize::from(self.tag() == tokens::UNORDERED));
        core::iter::from_fn(move || {
            let next = (rest.tag() != tokens::END).then(|| rest.first())?;
            rest = rest.after(next.bytes.len(), next.notes.len());
            Some(next)
        })
    }

    /// A list's elements, in the order in which they came.
    pub(super) fn elements(self) -> Vec<Self> {
        let sorted: Vec<Self> = self.inside().collect();
        let (tokens::UNORDERED, [Note::Unordered(_, positions), ..]) = (self.tag(), self.notes)
        else {
            return sorted;
        };
        let mut elements = sorted.clone();
        for (&position, element) in positions.iter().zip(sorted) {
            elements.get_mut(position).into_iter().for_each(|slot| *slot = element);
        }
        elements
    }

    /// A map's entries, sorted. Any other value has none.
    pub(super) fn entries(self) -> impl Iterator<Item = (Self, Self)> {
        let mut inside = (self.tag() == tokens::MAP).then(|| self.inside()).into_iter().flatten();
        core::iter::from_fn(move || inside.next().zip(inside.next()))
    }

    /// The name that a list's elements pair by.
    pub(super) fn paired_by(self) -> Option<&'a str> {
        match self.notes {
            [Note::Unordered(key, _), ..] => key.as_deref(),
            _ => None,
        }
    }

    pub(super) fn text(self) -> Option<String> {
        let [tokens::TEXT, raised @ .., _] = self.bytes else { return None };
        String::from_utf8(raised.iter().map(|byte| byte.wrapping_sub(1)).collect()).ok()
    }

    /// The step to the entry that has this key.
    pub(super) fn step(self) -> String {
        match self.text() {
            Some(name) => path::step(&name),
            // A fault has no notes, and so could not print the numbers in such a key.
            None => "[*]".into(),
        }
    }

    /// As compact JSON, with `..` for what is left out.
    pub(super) fn json(self) -> String {
        let joined = |parts: &mut dyn Iterator<Item = String>| parts.collect::<Vec<_>>().join(",");
        match (self.tag(), self.notes) {
            (tokens::NULL, _) => "null".into(),
            (tokens::FALSE, _) => "false".into(),
            (tokens::TRUE, _) => "true".into(),
            (tokens::TEXT, _) => json::quoted(&self.text().unwrap_or_default()),
            (tokens::LIST | tokens::UNORDERED, _) => {
                format!("[{}]", joined(&mut self.elements().into_iter().map(Self::json)))
            }
            (tokens::MAP, _) => {
                let mut entries =
                    self.entries().map(|(key, value)| key.json() + ":" + &value.json());
                format!("{{{}}}", joined(&mut entries))
            }
            (_, [Note::Integer(Number(true, bits))]) => format!("{bits}"),
            (_, [Note::Integer(Number(false, bits))]) => format!("-{}", bits.wrapping_neg()),
            (_, [Note::Float(bits)]) => json::float(f64::from_bits(*bits)),
            (_, [Note::Text(text)]) => json::quoted(text),
            _ => "..".into(),
        }
    }
}
