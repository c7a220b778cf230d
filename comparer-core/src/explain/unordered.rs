//! The elements that one side lacks, in an order that no hash seed changes.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Debug;
use core::iter::zip;

use super::place::{Step, text};
use super::{Explain, Place};
use crate::form::Seeds;
use crate::plumbing::Chosen;
use crate::rules::parts::Element;
use crate::rules::{Desc, Natural, Numeric, Text, Unhashed};
use crate::table::{Code, Index, spread};
use crate::{CrossComparer, WithHasher};

/// The `Debug` text of an element.
pub(super) fn shown<E: Element<Seen: Debug>>(element: E) -> String {
    text(element.seen())
}

/// An element beside those of type `B`, under the rule `R`.
///
/// The impls leave `B` open, since the compiler tries them before it knows that.
pub trait Listed<R, B: Element>: Element {
    /// Notes the elements that have no equal on the other side.
    fn note(rule: &R, a: Vec<Self>, b: Vec<B>, place: Place<'_>);
}

impl<R, A: Debug + ?Sized, B: Element<Seen: Debug>> Listed<R, B> for &A {
    fn note(_: &R, a: Vec<Self>, b: Vec<B>, place: Place<'_>) {
        for (left, _) in by_text(a) {
            place.note(Some(left), None);
        }
        for (right, _) in by_text(b) {
            place.note(None, Some(right));
        }
    }
}

/// A map's entries pair by key.
impl<'a, R: EntryRule, K: Debug + ?Sized, V: Debug + ?Sized, B> Listed<R, B> for (&'a K, &'a V)
where
    B: Element<Seen: Debug, Key: Debug, Value: Debug>,
    R::Key: CrossComparer<&'a K, B::Key>,
    R::Value: Explain<&'a V, B::Value>,
{
    fn note(rule: &R, a: Vec<Self>, b: Vec<B>, place: Place<'_>) {
        let (key_rule, value_rule) = rule.halves();
        let keys = classes(key_rule, (&a, Self::key), (&b, B::key), (place.hasher, false));
        let keys = keys.into_iter().map(|(a, b)| {
            // A rule may join several of a map's keys. Only then is there a choice to settle.
            let (a, b) = (in_order(a), in_order(b));
            (a.first().map_or_else(|| text(b[0].key()), |entry| text(entry.0)), a, b)
        });
        for (_, a, b) in sorted(keys.collect(), |key| &key.0) {
            for at in 0..a.len().max(b.len()) {
                let key = a.get(at).map_or_else(|| text(b[at].key()), |entry| text(entry.0));
                let place = place.then(Step::Key(&key));
                match (a.get(at).map(Self::value), b.get(at).map(B::value)) {
                    (Some(a), Some(b)) => value_rule.explain_at(a, b, place),
                    (a, b) => place.note(a.map(text), b.map(text)),
                }
            }
        }
    }
}

/// A rule for a map's entries that has one rule for the key and one for the value.
#[diagnostic::on_unimplemented(
    message = "to explain a map, its entries need a rule for the key and one for the value, not `{Self}`",
    note = "write a pair of rules, as in `Unordered<(IgnoreCase, Natural)>`"
)]
pub trait EntryRule {
    type Key;
    type Value;
    fn halves(&self) -> (&Self::Key, &Self::Value);
}

macro_rules! entry_rules {
    ($([$($generics:tt)*] $rule:ty => ($key:ty, $value:ty), |$c:ident| $halves:expr;)*) => {$(
        impl<$($generics)*> EntryRule for $rule {
            type Key = $key;
            type Value = $value;

            fn halves(&self) -> (&$key, &$value) {
                let $c = self;
                $halves
            }
        }
    )*};
}

entry_rules! {
    [] Natural => (Self, Self), |c| (c, c);
    [] Unhashed => (Self, Self), |c| (c, c);
    [K, V] (K, V) => (K, V), |c| (&c.0, &c.1);
    [R: EntryRule] Desc<R> => (R::Key, R::Value), |c| c.0.halves();
    [R: EntryRule, S] WithHasher<R, S> => (R::Key, R::Value), |c| c.comparer.halves();
}

pub(super) fn explain<
    A: Listed<R, B, Seen: Debug>,
    B: Element<Seen: Debug>,
    R: CrossComparer<A::Seen, B::Seen>,
>(
    rule: &R,
    a: &[A],
    b: &[B],
    repeats_count: bool,
    place: Place<'_>,
) {
    let place = place.under(rule.chosen_hasher());
    let (mut only_left, mut only_right) = (Vec::new(), Vec::new());
    for (a, b) in classes(rule, (a, A::seen), (b, B::seen), (place.hasher, true)) {
        let surplus = |own: usize, other: usize| {
            if repeats_count { own.saturating_sub(other) } else { usize::from(other == 0) }
        };
        let (left, right) = (surplus(a.len(), b.len()), surplus(b.len(), a.len()));
        if left > 0 {
            only_left.extend(in_order(a).into_iter().take(left));
        } else if right > 0 {
            only_right.extend(in_order(b).into_iter().take(right));
        }
    }
    A::note(rule, only_left, only_right, place);
}

/// The elements of both sides that share a key, for each key. Each is hashed once.
///
/// With `only_uneven`, it may pass over keys whose elements all pair up at the two ends of the lists. That
/// keeps lists that are nearly alike linear under a rule that adds nothing to the hash.
fn classes<A: Copy, B: Copy, X: ?Sized, Y: ?Sized>(
    rule: &impl CrossComparer<X, Y>,
    (a, left): (&[A], fn(&A) -> &X),
    (b, right): (&[B], fn(&B) -> &Y),
    (hasher, only_uneven): (Chosen<'_>, bool),
) -> Vec<(Vec<A>, Vec<B>)> {
    let (seeds, mut index) = (Seeds::new(), Index::new());
    let seeds = seeds.any();
    let a: Vec<_> =
        a.iter().map(|own| (own, spread(seeds.hash_under(hasher, rule, left(own))))).collect();
    let b: Vec<_> =
        b.iter().map(|own| (own, spread(seeds.hash_under(hasher, rule, right(own))))).collect();
    let are_twins = |(a, b): &(&(&A, Code), &(&B, Code))| {
        only_uneven && a.1 == b.1 && rule.matches_under(left(a.0), right(b.0), hasher)
    };
    let start = zip(&a, &b).take_while(are_twins).count();
    let end = zip(a[start..].iter().rev(), b[start..].iter().rev()).take_while(are_twins).count();
    let (a_end, b_end) = (a.len() - end, b.len() - end);

    let mut classes = Vec::<(Vec<A>, Vec<B>)>::new();
    for &(own, code) in &a[start..a_end] {
        let same = |at: usize| rule.equals_under(left(&classes[at].0[0]), left(own), hasher);
        match index.find(code, same) {
            Ok(at) => classes[at].0.push(*own),
            Err(vacancy) => {
                index.fill(vacancy, classes.len());
                classes.push((alloc::vec![*own], Vec::new()));
            }
        }
    }
    let has = |(a, b): &(Vec<A>, Vec<B>), own: &B| match a.first() {
        Some(first) => rule.matches_under(left(first), right(own), hasher),
        None => rule.equals_under(right(&b[0]), right(own), hasher),
    };
    for &(own, code) in &b[start..b_end] {
        match index.find(code, |at| has(&classes[at], own)) {
            Ok(at) => classes[at].1.push(*own),
            Err(vacancy) => {
                index.fill(vacancy, classes.len());
                classes.push((Vec::new(), alloc::vec![*own]));
            }
        }
    }
    for (a, b) in zip(&a[..start], &b).chain(zip(&a[a_end..], &b[b_end..])) {
        if let Ok(at) = index.find(b.1, |at| has(&classes[at], b.0)) {
            classes[at].0.push(*a.0);
            classes[at].1.push(*b.0);
        }
    }
    classes
}

/// Sorts by a text, with numbers by their value.
fn sorted<T>(mut items: Vec<T>, text: impl Fn(&T) -> &String) -> Vec<T> {
    crate::sort::sort(&mut items, text, &Numeric(Text));
    items
}

fn by_text<E: Element<Seen: Debug>>(elements: Vec<E>) -> Vec<(String, E)> {
    sorted(elements.into_iter().map(|element| (shown(element), element)).collect(), |pair| &pair.0)
}

/// As `by_text`, but it writes no text that it does not need.
fn in_order<E: Element<Seen: Debug>>(elements: Vec<E>) -> Vec<E> {
    if elements.len() < 2 {
        return elements;
    }
    by_text(elements).into_iter().map(|(_, element)| element).collect()
}
