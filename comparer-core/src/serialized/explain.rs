//! Where two serialized values differ. Their lists go to the list rules.

use alloc::vec::Vec;
use core::hash::Hasher;

use serde::Serialize;

use super::comparer::{Serde, written};
use super::part::Part;
use super::tokens::{self, Note};
use super::writer::Writer;
use super::{Serialized, json, path};
use crate::AnyComparer;
use crate::explain::{ByRule, Explains, Nearness, One, Place, Printed, SAME_VARIANT, Shown, Tells};
use crate::form::Sink;
use crate::plumbing::{Anything, Chosen, Equates, Matches};
use crate::rules::{Aligned, Paired, Unordered};

impl Printed for Serde {
    type Mode = ByRule;
}

/// A value's key bytes, and their notes.
struct Read(Vec<u8>, Vec<Note>);

impl Read {
    fn of<T: Serialize + ?Sized>(c: &Serialized, value: &T) -> Self {
        let mut writer = Writer::new(c.options());
        writer.notes = Some(Vec::new());
        let writer = written(writer, value);
        Self(writer.out, writer.notes.unwrap_or_default())
    }

    fn part(&self) -> Part<'_> {
        Part { bytes: &self.0, notes: &self.1 }
    }
}

impl<M, A: Serialize + ?Sized, B: Serialize + ?Sized> Explains<M, Serialized, A, B, A, B>
    for Serde
{
    fn explain(c: &Serialized, (a, b): (&A, &B), _: (&A, &B), place: Place<'_>) {
        explain(Read::of(c, a).part(), Read::of(c, b).part(), place);
    }

    fn show(c: &Serialized, item: One<&A, &B>, _: One<&A, &B>, out: &mut Shown) {
        out.push(&item.either(|a| Read::of(c, a), |b| Read::of(c, b)).part().json());
    }

    fn nearness(c: &Serialized, (a, b): (&A, &B), _: Chosen<'_>) -> Nearness {
        nearness(Read::of(c, a).part(), Read::of(c, b).part())
    }
}

fn explain<'a>(a: Part<'a>, b: Part<'a>, place: Place<'_>) {
    if a.bytes == b.bytes {
        return;
    }
    let whole = Parts::Whole;
    match (a.tag(), b.tag(), a.paired_by()) {
        (tokens::MAP, tokens::MAP, _) => entries(a, b, place),
        (tokens::LIST, tokens::LIST, _) => elements(&Aligned(whole), a, b, place),
        (tokens::UNORDERED, tokens::UNORDERED, None) => elements(&Unordered(whole), a, b, place),
        (tokens::UNORDERED, tokens::UNORDERED, Some(name)) => {
            elements(&Paired(Parts::Entry(name, &tokens::key(name)), whole), a, b, place);
        }
        (tag @ (tokens::TEXT | tokens::RULED_TEXT), tokens::TEXT | tokens::RULED_TEXT, _) => {
            let (a, b) = (a.json(), b.json());
            place.leaf(
                [&format_args!("{a}"), &format_args!("{b}")],
                tag == tokens::TEXT,
                &Default::default,
            );
        }
        _ => place.note(Some(a.json()), Some(b.json())),
    }
}

/// The kind of value stands for a variant, and so does the key of a map's only entry.
fn nearness(a: Part<'_>, b: Part<'_>) -> Nearness {
    if a.tag() != b.tag() {
        return 0;
    }
    let entries: [Vec<_>; 2] = [a.entries().collect(), b.entries().collect()];
    SAME_VARIANT
        + match (&entries[0][..], &entries[1][..]) {
            ([(key, a)], [(other, b)]) if key.bytes == other.bytes => {
                SAME_VARIANT + nearness(*a, *b)
            }
            (own, _) => (own.len() - unmatched(a, b).len()) as Nearness,
        }
}

fn elements<'a>(
    rule: &impl Tells<ByRule, [Part<'a>], [Part<'a>]>,
    a: Part<'a>,
    b: Part<'a>,
    place: Place<'_>,
) {
    rule.explain_at(&a.elements(), &b.elements(), place);
}

/// The entries that one map has and the other lacks, in order.
fn unmatched<'a>(own: Part<'a>, other: Part<'_>) -> Vec<(Part<'a>, Part<'a>)> {
    let mut others = other.entries().map(|(key, value)| (key.bytes, value.bytes)).peekable();
    let lacks = |(key, value): &(Part<'_>, Part<'_>)| {
        while others.next_if(|other| *other < (key.bytes, value.bytes)).is_some() {}
        others.next_if(|other| *other == (key.bytes, value.bytes)).is_none()
    };
    own.entries().filter(lacks).collect()
}

/// Where a key repeats, equal entries cancel, and the others pair in order.
fn entries<'a>(a: Part<'a>, b: Part<'a>, place: Place<'_>) {
    let (mut a, mut b) =
        (unmatched(a, b).into_iter().peekable(), unmatched(b, a).into_iter().peekable());
    while let Some(key) =
        [a.peek(), b.peek()].into_iter().flatten().map(|entry| entry.0).min_by_key(|key| key.bytes)
    {
        let name = key.text().filter(|name| path::is_bare(name));
        let text = name.clone().unwrap_or_else(|| key.json());
        let place = if name.is_some() { place.field(&text) } else { place.key(&text) };
        match (a.next_if(|a| a.0.bytes == key.bytes), b.next_if(|b| b.0.bytes == key.bytes)) {
            (Some((_, a)), Some((_, b))) => explain(a, b, place),
            (a, b) => place.note(a.map(|a| a.1.json()), b.map(|b| b.1.json())),
        }
    }
}

/// The comparer of a list's elements: whole, or by their entry with this name and these key bytes.
#[derive(Clone, Copy)]
enum Parts<'a> {
    Whole,
    Entry(&'a str, &'a [u8]),
}

impl Parts<'_> {
    fn of(self, element: Part<'_>) -> Option<Part<'_>> {
        match self {
            Self::Whole => Some(element),
            Self::Entry(_, key) => {
                element.entries().find(|entry| entry.0.bytes == key).map(|entry| entry.1)
            }
        }
    }

    fn bytes(self, element: Part<'_>) -> &[u8] {
        self.of(element).map_or(&[], |part| part.bytes)
    }
}

impl AnyComparer for Parts<'_> {
    type Domain = Anything;
    type Family = Serde;
}

impl<'a> Equates<Parts<'_>, Part<'a>> for Serde {
    fn same(c: &Parts<'_>, a: &Part<'a>, b: &Part<'a>, _: Chosen<'_>) -> bool {
        c.bytes(*a) == c.bytes(*b)
    }

    fn form<S: Sink>(c: &Parts<'_>, element: &Part<'a>, sink: &mut S) {
        if let Some(sink) = sink.opaque() {
            sink.state.write(c.bytes(*element));
        }
    }
}

impl<'a> Matches<Parts<'_>, Part<'a>, Part<'a>> for Serde {
    fn matches(c: &Parts<'_>, a: &Part<'a>, b: &Part<'a>, hasher: Chosen<'_>) -> bool {
        Self::same(c, a, b, hasher)
    }
}

impl<'a> Explains<ByRule, Parts<'_>, Part<'a>, Part<'a>, Part<'a>, Part<'a>> for Serde {
    fn explain(
        _: &Parts<'_>,
        (a, b): (&Part<'a>, &Part<'a>),
        _: (&Part<'a>, &Part<'a>),
        place: Place<'_>,
    ) {
        explain(*a, *b, place);
    }

    fn show(
        c: &Parts<'_>,
        item: One<&Part<'a>, &Part<'a>>,
        _: One<&Part<'a>, &Part<'a>>,
        out: &mut Shown,
    ) {
        let (One::Left(element) | One::Right(element)) = item;
        let Some(part) = c.of(*element) else { return out.has_no_name() };
        if let Parts::Entry(name, _) = c {
            out.push(&if path::is_bare(name) { (*name).into() } else { json::quoted(name) });
            out.push(": ");
        }
        out.push(&part.json());
    }

    fn nearness(c: &Parts<'_>, (a, b): (&Part<'a>, &Part<'a>), _: Chosen<'_>) -> Nearness {
        c.of(*a).zip(c.of(*b)).map_or(0, |(a, b)| nearness(a, b))
    }
}
