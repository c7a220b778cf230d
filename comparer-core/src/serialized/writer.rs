//! Writes one value's key bytes, under the options.

use alloc::{format, string::String, vec::Vec};
use core::any::TypeId;

use serde::Serialize;

use super::error::{Cause, Fault, Kind};
use super::part::Part;
use super::places::{self, Marks, Options, Spot, Walk};
use super::serializer::Serializer;
use super::sort::{Mark, Span, sort};
use super::tokens::{self, Note};
use crate::form::{Number, parts};

/// What a value turned out to be, for `ignore_null` and `ignore_empty`.
#[derive(Clone, Copy)]
pub(super) enum Fill {
    Null,
    Empty,
    Full,
}

pub(super) type Written = Result<Fill, Fault>;

pub(super) struct Writer<'a> {
    walk: Walk<'a>,
    pub(super) out: Vec<u8>,
    /// For an explanation, one for each token that has any.
    pub(super) notes: Option<Vec<Note>>,
    /// The parts of the open maps and lists that are to be sorted.
    spans: Vec<Span>,
}

/// A map or a list that is being written.
pub(super) struct Open {
    spot: Spot,
    shape: Shape,
    /// How many parts it was given, left out or not.
    len: usize,
    first_span: usize,
    first_step: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Map,
    List,
    Unordered,
    /// A list that came in no order that means anything.
    Set,
}

impl<'a> Writer<'a> {
    pub(super) fn new(options: &'a Options) -> Self {
        // Room for most records, so that nothing grows.
        let (out, spans) = (Vec::with_capacity(1000), Vec::with_capacity(20));
        Self { walk: Walk::new(options), out, notes: None, spans }
    }

    pub(super) fn root<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Fault> {
        let spot = self.walk.root();
        self.value(spot, value).map(drop)
    }

    #[inline]
    pub(super) fn value<T: Serialize + ?Sized>(&mut self, spot: Spot, value: &T) -> Written {
        if spot.is_left_out()
            || !self.walk.options.types.is_empty() && self.ignores(typeid::of::<T>())
        {
            return Ok(self.left_out());
        }
        value.serialize(Serializer { writer: self, spot })
    }

    // What is generic is compiled for each of the user's types, so these two are not.
    fn ignores(&self, ty: TypeId) -> bool {
        self.walk.options.types.binary_search(&ty).is_ok()
    }

    fn left_out(&mut self) -> Fill {
        self.out.push(tokens::LEFT_OUT);
        Fill::Full
    }

    #[inline]
    fn mark(&self) -> Mark {
        (self.out.len(), self.notes.as_ref().map_or(0, Vec::len))
    }

    fn rewind(&mut self, (bytes, notes): Mark) {
        self.out.truncate(bytes);
        self.notes.iter_mut().for_each(|all| all.truncate(notes));
    }

    #[inline]
    fn note(&mut self, note: impl FnOnce() -> Note) {
        if let Some(notes) = &mut self.notes {
            notes.push(note());
        }
    }

    /// Checks that a value had all that `only` names in it.
    #[inline]
    fn checked(
        &mut self,
        spot: Spot,
        (kind, first_step): (Kind, usize),
        is_bare: bool,
    ) -> Result<(), Fault> {
        if spot.has(Marks::ONLY) || is_bare && spot.has(Marks::EMPTY) {
            return Ok(());
        }
        self.check_only(spot, kind, first_step)
    }

    #[inline(never)]
    fn check_only(&mut self, spot: Spot, kind: Kind, first_step: usize) -> Result<(), Fault> {
        let missing = self.walk.missing(spot, first_step);
        missing.map_or(Ok(()), |step| Err(Fault::new(Cause::Lacks(kind, step.into()))))
    }

    #[inline]
    fn single(&mut self, spot: Spot, is_empty: bool) -> Written {
        self.checked(spot, (Kind::Single, self.walk.open()), is_empty)?;
        Ok(if is_empty { Fill::Empty } else { Fill::Full })
    }

    pub(super) fn null(&mut self) -> Fill {
        self.out.push(tokens::NULL);
        Fill::Null
    }

    pub(super) fn boolean(&mut self, spot: Spot, value: bool) -> Written {
        self.out.push(if value { tokens::TRUE } else { tokens::FALSE });
        self.single(spot, false)
    }

    #[expect(clippy::cast_precision_loss, reason = "the digits were counted")]
    pub(super) fn integer(&mut self, spot: Spot, value: Number) -> Written {
        let size = if value.0 { value.1 } else { value.1.wrapping_neg() };
        let is_float =
            || size.leading_zeros() + size.trailing_zeros() >= u128::BITS - f64::MANTISSA_DIGITS;
        match self
            .walk
            .last(spot, &self.walk.options.numbers, |state| state.number)
            .filter(|_| is_float())
        {
            Some(rule) => {
                let float = if value.0 { size as f64 } else { -(size as f64) };
                self.ruled(tokens::RULED_NUMBER, &bytes_of(&**rule, &float));
            }
            None => tokens::integer(value, &mut self.out),
        }
        self.note(|| Note::Integer(value));
        self.single(spot, false)
    }

    pub(super) fn float(&mut self, spot: Spot, value: f64) -> Written {
        match self.walk.last(spot, &self.walk.options.numbers, |state| state.number) {
            // One number must be one value to the rule too.
            Some(rule) => {
                let plain = if value.is_nan() { f64::NAN } else { value + 0.0 };
                self.ruled(tokens::RULED_NUMBER, &bytes_of(&**rule, &plain));
            }
            None => tokens::float(value, &mut self.out),
        }
        self.note(|| Note::Float(value.to_bits()));
        self.single(spot, false)
    }

    pub(super) fn text(&mut self, spot: Spot, text: &str) -> Written {
        if let Some(rule) = self.walk.last(spot, &self.walk.options.texts, |state| state.text) {
            return self.ruled_text(spot, text, &**rule);
        }
        tokens::text(text, &mut self.out);
        self.single(spot, text.is_empty())
    }

    #[inline(never)]
    fn ruled_text(&mut self, spot: Spot, text: &str, rule: &dyn Fn(&str, &mut Vec<u8>)) -> Written {
        let bytes = bytes_of(rule, text);
        self.ruled(tokens::RULED_TEXT, &bytes);
        self.note(|| Note::Text(text.into()));
        self.single(spot, spot.has(Marks::EMPTY) && bytes == bytes_of(rule, ""))
    }

    /// As a blob, so that its end can be found whatever the rule.
    fn ruled(&mut self, tag: u8, bytes: &[u8]) {
        self.out.push(tag);
        parts::blob(bytes, &mut self.out);
    }

    fn open(&mut self, spot: Spot, tag: u8, shape: Shape) -> Open {
        self.out.push(tag);
        Open { spot, shape, len: 0, first_span: self.spans.len(), first_step: self.walk.open() }
    }

    pub(super) fn map(&mut self, spot: Spot) -> Open {
        self.open(spot, tokens::MAP, Shape::Map)
    }

    pub(super) fn list(&mut self, spot: Spot, is_set: bool) -> Open {
        if !spot.has(Marks::UNORDERED) {
            return self.open(spot, tokens::LIST, if is_set { Shape::Set } else { Shape::List });
        }
        let key = self.walk.last(spot, &self.walk.options.keys, |state| state.key);
        self.note(|| Note::Unordered(key.cloned(), Vec::new()));
        self.open(spot, tokens::UNORDERED, if is_set { Shape::Set } else { Shape::Unordered })
    }

    /// Starts an entry, and returns the place of its value. That may be left out.
    #[inline]
    pub(super) fn key<K: Serialize + ?Sized>(
        &mut self,
        map: &mut Open,
        key: &K,
    ) -> Result<Spot, Fault> {
        let start = self.mark();
        key.serialize(Serializer { writer: self, spot: map.spot.unnamed(Marks::KEY) })?;
        Ok(self.entry(map, start))
    }

    /// The same, for a field or a variant.
    pub(super) fn name(&mut self, map: &mut Open, name: &str) -> Spot {
        let start = self.mark();
        tokens::text(name, &mut self.out);
        self.entry(map, start)
    }

    #[inline]
    fn entry(&mut self, map: &mut Open, start: Mark) -> Spot {
        map.len += 1;
        let spot = self.walk.step(map.spot, &self.out[start.0..]);
        if spot.is_left_out() {
            self.rewind(start);
        } else {
            self.spans.push(Span::new(start, 0));
        }
        spot
    }

    /// Writes the value of the entry that was started last.
    #[inline]
    pub(super) fn entry_value<T: Serialize + ?Sized>(
        &mut self,
        spot: Spot,
        value: &T,
    ) -> Result<(), Fault> {
        if spot.is_left_out() {
            return Ok(());
        }
        let entry = self.last_entry();
        match self.value(spot, value) {
            // The usual case makes no call. The rest is not generic, so it is compiled once.
            Ok(Fill::Full) => Ok(()),
            written => self.end_entry((entry, spot), written),
        }
    }

    #[inline]
    pub(super) fn last_entry(&self) -> usize {
        self.spans.len().wrapping_sub(1)
    }

    pub(super) fn end_entry(
        &mut self,
        (entry, spot): (usize, Spot),
        value: Written,
    ) -> Result<(), Fault> {
        let mark = match value.map_err(|fault| self.within(entry, fault))? {
            Fill::Null => Marks::NULL,
            Fill::Empty => Marks::EMPTY,
            Fill::Full => return Ok(()),
        };
        if spot.has(mark) {
            self.rewind(self.spans[entry].start);
            self.spans.truncate(entry);
        }
        Ok(())
    }

    #[cold]
    pub(super) fn within(&self, entry: usize, fault: Fault) -> Fault {
        fault.within(
            &Part { bytes: &self.out[self.spans[entry].start.0..], notes: &[] }.first().step(),
        )
    }

    #[inline]
    pub(super) fn element<T: Serialize + ?Sized>(
        &mut self,
        list: &mut Open,
        value: &T,
    ) -> Result<(), Fault> {
        let spot = self.start_element(list);
        self.value(spot, value).map(drop).map_err(|fault| list.within(fault))
    }

    fn start_element(&mut self, list: &mut Open) -> Spot {
        if list.shape != Shape::List {
            let start = self.mark();
            self.spans.push(Span::new(start, list.len));
        }
        list.len += 1;
        self.walk.step(list.spot, &places::index(list.len - 1))
    }

    /// The text that a value serializes as.
    pub(super) fn text_of<T: Serialize + ?Sized>(
        &mut self,
        beside: Spot,
        value: &T,
    ) -> Result<String, Fault> {
        let start = self.mark();
        value.serialize(Serializer { writer: self, spot: beside.unnamed(Marks::NONE) })?;
        self.take_text(start)
    }

    fn take_text(&mut self, start: Mark) -> Result<String, Fault> {
        let text = Part { bytes: &self.out[start.0..], notes: &[] }.text();
        self.rewind(start);
        text.ok_or_else(|| Fault::new(Cause::Failed("a text was expected".into())))
    }

    /// A set that a path has an index for. Its elements need their positions before the options can apply.
    pub(super) fn indexed_set<T: Serialize>(
        &mut self,
        spot: Spot,
        elements: impl Iterator<Item = T>,
    ) -> Written {
        let mut keyed = Vec::new();
        let none = Options::NONE;
        let mut plain = Writer::new(&none);
        for element in elements {
            plain.root(&element).map_err(|fault| fault.within("[*]"))?;
            keyed.push((plain.out.clone(), element));
            plain.out.clear();
        }
        keyed.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        let mut list = self.list(spot, false);
        keyed.iter().try_for_each(|(_, element)| self.element(&mut list, element))?;
        self.close(&list)
    }

    pub(super) fn close(&mut self, open: &Open) -> Written {
        let kind = if open.shape == Shape::Map { Kind::Map } else { Kind::List };
        self.checked(open.spot, (kind, open.first_step), open.len == 0)?;
        let kept =
            if open.shape == Shape::List { open.len } else { self.spans.len() - open.first_span };
        if kept > 1 && open.shape != Shape::List {
            let (spans, notes) = (&mut self.spans[open.first_span..], self.notes.as_mut());
            let first_note = spans[0].start.1;
            sort(spans, &mut self.out, notes);
            if let (Shape::Unordered, Some(notes)) = (open.shape, &mut self.notes) {
                if let [.., Note::Unordered(_, positions)] = &mut notes[..first_note] {
                    positions.extend(spans.iter().map(|span| span.position));
                }
            }
        }
        self.spans.truncate(open.first_span);
        self.out.push(tokens::END);
        Ok(if kept == 0 { Fill::Empty } else { Fill::Full })
    }
}

impl Open {
    /// A fault in its last element.
    #[cold]
    fn within(&self, fault: Fault) -> Fault {
        fault.within(&if self.shape == Shape::Set {
            "[*]".into()
        } else {
            format!("[{}]", self.len - 1)
        })
    }
}

fn bytes_of<T: ?Sized>(rule: &dyn Fn(&T, &mut Vec<u8>), value: &T) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(64);
    rule(value, &mut bytes);
    bytes
}
