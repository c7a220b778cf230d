//! A tree's explanation, and the text of its values.

use alloc::string::String;
use alloc::vec::Vec;

use super::nearness::nearness;
use super::options::Stated;
use super::{Asks, Node, Tree, Trees, Visitor};
use crate::explain::lists::aligned;
use crate::explain::unordered::{EntryRule, leftovers, note_apart, note_by_key};
use crate::explain::{ByRule, Explains, Nearness, One, Place, Printed, Shown};
use crate::form::Number;
use crate::plumbing::Chosen;
use crate::rules::parts::{Collection, Element};

impl<M, C, A: ?Sized, B: ?Sized, T: Node<C> + ?Sized> Explains<M, C, A, B, T, T> for Trees
where
    C: Tree<Explain: Stated<C>>,
{
    fn explain(_: &C, _: (&A, &B), (a, b): (&T, &T), place: Place<'_>) {
        if !core::ptr::eq(a, b) {
            a.zip(
                b,
                &mut Explaining {
                    start: place.inside::<C>(),
                    path: String::new(),
                    records: Vec::new(),
                },
            );
        }
    }

    fn show(_: &C, _: One<&A, &B>, base: One<&T, &T>, out: &mut Shown) {
        let (One::Left(value) | One::Right(value)) = base;
        out.push(&Shown::of(true, |out| _ = value.zip(value, out)));
    }

    fn nearness(_: &C, (a, b): (&T, &T), hasher: Chosen<'_>) -> Nearness {
        nearness(a, b, hasher)
    }
}

impl<C> EntryRule<C> for Trees {
    type Key = C;
    type Value = C;

    fn halves<'c>(tree: &'c C) -> (&'c C, &'c C)
    where
        Self: 'c,
    {
        (tree, tree)
    }
}

struct Explaining<'a> {
    start: Place<'a>,
    /// The way from there.
    path: String,
    /// Where it reaches each record on the way.
    records: Vec<usize>,
}

impl Explaining<'_> {
    fn place(&self) -> Place<'_> {
        self.start.field(&self.path)
    }

    fn step(&mut self, name: &str) {
        let dot = if self.path.is_empty() || name.is_empty() { "" } else { "." };
        self.path.extend([dot, name]);
    }

    fn open(&mut self) -> bool {
        self.records.push(self.path.len());
        true
    }
}

impl<C: Tree<Explain: Stated<C>>> Visitor<C> for Explaining<'_> {
    const COMPARES: bool = true;

    fn record(&mut self, _: &'static str, _: bool, _: bool) -> bool {
        self.open()
    }

    fn variant(&mut self, _: impl Into<Number>, name: &'static str, _: bool, _: bool) -> bool {
        self.step(name);
        self.open()
    }

    fn option(&mut self, _: bool) -> bool {
        self.open()
    }

    fn key(&mut self, name: &'static str) -> &mut Self {
        self.path.truncate(self.records.last().copied().unwrap_or(0));
        self.step(name);
        self
    }

    fn end(&mut self) -> bool {
        self.records.pop();
        true
    }

    fn variants<T: Node<C> + ?Sized>(&mut self, a: &T, b: &T) -> bool {
        let text = |value: &T| Some(Shown::of(true, |out| _ = value.zip(value, out)));
        self.place().note(text(a), text(b));
        true
    }

    fn leaf<T: ?Sized, R, const I: usize>(&mut self, a: &T, b: &T, rule: R) -> bool
    where
        C: Asks<R, T, I>,
    {
        C::explain(a, b, rule, self.place());
        true
    }

    fn list<'a, T: Node<C> + 'a, L: Collection<'a, Element = &'a T> + ?Sized>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool {
        aligned::<ByRule, _, _>(&C::default(), a.elements(), b.elements(), self.place());
        true
    }

    fn set<'a, L: Collection<'a, Element: Element<Seen: Node<C>>>>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool {
        let (tree, place) = (&C::default(), self.place());
        let leftovers = leftovers::<ByRule, _, _>(tree, (a.elements(), b.elements()), true, place);
        note_apart::<ByRule, _, _>(tree, leftovers, place);
        true
    }

    fn map<'a, K: Node<C> + 'a, V: Node<C> + 'a, L: Collection<'a, Element = (&'a K, &'a V)>>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool {
        let (tree, place) = (&C::default(), self.place());
        let leftovers = leftovers::<ByRule, _, _>(tree, (a.elements(), b.elements()), true, place);
        note_by_key::<ByRule, _, _>((tree, tree), leftovers, place);
        true
    }
}

/// It visits a value beside itself.
impl<C: Tree> Visitor<C> for Shown {
    fn record(&mut self, name: &'static str, by_name: bool, has_rest: bool) -> bool {
        self.open(name, by_name, has_rest);
        true
    }

    fn key(&mut self, name: &'static str) -> &mut Self {
        self.start_key(name);
        self
    }

    fn end(&mut self) -> bool {
        self.close();
        true
    }

    fn variants<T: Node<C> + ?Sized>(&mut self, _: &T, _: &T) -> bool {
        true
    }

    fn leaf<T: ?Sized, R, const I: usize>(&mut self, a: &T, _: &T, rule: R) -> bool
    where
        C: Asks<R, T, I>,
    {
        C::show(a, rule, self);
        true
    }

    fn list<'a, T: Node<C> + 'a, L: Collection<'a, Element = &'a T> + ?Sized>(
        &mut self,
        a: &'a L,
        _: &'a L,
    ) -> bool {
        self.elements(a.elements(), true, |element, out| _ = element.zip(element, out));
        true
    }

    fn set<'a, L: Collection<'a, Element: Element<Seen: Node<C>>>>(
        &mut self,
        a: &'a L,
        _: &'a L,
    ) -> bool {
        self.elements(a.elements(), false, |element, out| {
            element.seen().zip(element.seen(), out);
        });
        true
    }

    fn map<'a, K: Node<C> + 'a, V: Node<C> + 'a, L: Collection<'a, Element = (&'a K, &'a V)>>(
        &mut self,
        a: &'a L,
        _: &'a L,
    ) -> bool {
        self.elements(a.elements(), false, |(key, value), out| {
            key.zip(key, out);
            out.push(": ");
            value.zip(value, out);
        });
        true
    }
}

impl Printed for Trees {
    type Mode = ByRule;
}
