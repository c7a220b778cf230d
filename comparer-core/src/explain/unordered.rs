//! The elements that one side lacks, in an order that no hash seed changes.

use alloc::string::String;
use alloc::vec::Vec;

use super::classes::classes;
use super::place::Step;
use super::shown::sorted;
use super::whole::{Prints, whole};
use super::{One, Place, Tells};
use crate::AnyComparer;
use crate::plumbing::{BuiltIn, HandsOn, Wrappers};
use crate::rules::parts::Element;
use crate::rules::{Ignore, Natural, Partial, Unhashed};

/// The elements of each side that have no equal on the other.
pub(crate) type Leftovers<A, B> = (Vec<A>, Vec<B>);

/// An element beside those of type `B`, under the rule `R`.
///
/// The impls leave `B` open, since the compiler tries them before it knows that.
pub trait Listed<M, R, B: Element>: Element {
    fn note(rule: &R, leftovers: Leftovers<Self, B>, place: Place<'_>);
}

impl<M, R: Tells<M, A, B::Seen>, A: ?Sized, B: Element> Listed<M, R, B> for &A
where
    M: Prints<A> + Prints<B::Seen>,
{
    fn note(rule: &R, leftovers: Leftovers<Self, B>, place: Place<'_>) {
        note_apart(rule, leftovers, place);
    }
}

impl<'a, M, R, K: ?Sized, V: ?Sized, B: Element> Listed<M, R, B> for (&'a K, &'a V)
where
    M: Prints<&'a K> + Prints<&'a V> + Prints<B::Key> + Prints<B::Value>,
    R: AnyComparer<Family: EntryRule<R>>,
    Key<R>: Tells<M, &'a K, B::Key>,
    Value<R>: Tells<M, &'a V, B::Value>,
{
    fn note(rule: &R, leftovers: Leftovers<Self, B>, place: Place<'_>) {
        note_by_key(R::Family::halves(rule), leftovers, place);
    }
}

/// The family of a rule for a map's entries that has one rule for the key and one for the value.
#[diagnostic::on_unimplemented(
    message = "to explain a map, its entries need a rule for the key and one for the value, not `{C}`",
    note = "write a pair of rules, as in `Unordered<(IgnoreCase, Natural)>`"
)]
pub trait EntryRule<C> {
    type Key;
    type Value;
    fn halves<'c>(c: &'c C) -> (&'c Self::Key, &'c Self::Value)
    where
        Self: 'c;
}

type Key<C> = <<C as AnyComparer>::Family as EntryRule<C>>::Key;
type Value<C> = <<C as AnyComparer>::Family as EntryRule<C>>::Value;

macro_rules! entry_rules {
    ($([$($generics:tt)*] $rule:ty: $family:ty => ($key:ty, $value:ty), |$c:ident| $halves:expr;)*) => {$(
        impl<$($generics)*> EntryRule<$rule> for $family {
            type Key = $key;
            type Value = $value;

            fn halves<'c>($c: &'c $rule) -> (&'c $key, &'c $value) where Self: 'c {
                $halves
            }
        }
    )*};
}

entry_rules! {
    [] Natural: BuiltIn => (Natural, Natural), |c| (c, c);
    [] Unhashed: BuiltIn => (Unhashed, Unhashed), |c| (c, c);
    [] Partial: BuiltIn => (Partial, Partial), |c| (c, c);
    [] Ignore: BuiltIn => (Ignore, Ignore), |c| (c, c);
    [K, V] (K, V): BuiltIn => (K, V), |c| (&c.0, &c.1);
    [C: HandsOn<R, (), Target = ()>, R: AnyComparer<Family: EntryRule<R>>] C: Wrappers<R> => (Key<R>, Value<R>),
        |c| c.hand_on(&(), |rule, ()| R::Family::halves(rule));
}

pub(crate) fn leftovers<M, A: Element, B: Element>(
    rule: &impl Tells<M, A::Seen, B::Seen>,
    (a, b): (impl Iterator<Item = A>, impl Iterator<Item = B>),
    repeats_count: bool,
    place: Place<'_>,
) -> Leftovers<A, B>
where
    M: Prints<A::Seen> + Prints<B::Seen>,
{
    let (a, b): (Vec<A>, Vec<B>) = (a.collect(), b.collect());
    let (mut only_left, mut only_right) = (Vec::new(), Vec::new());
    for (a, b) in classes(rule, (&a, A::seen), (&b, B::seen), (place.hasher, true)) {
        let surplus = |own: usize, other: usize| {
            if repeats_count { own.saturating_sub(other) } else { usize::from(other == 0) }
        };
        let (left, right) = (surplus(a.len(), b.len()), surplus(b.len(), a.len()));
        if left > 0 {
            only_left.extend(
                in_order(a, |a| whole(rule, One::Left(a.seen()), place)).into_iter().take(left),
            );
        } else if right > 0 {
            only_right.extend(
                in_order(b, |b| whole(rule, One::Right(b.seen()), place)).into_iter().take(right),
            );
        }
    }
    (only_left, only_right)
}

/// Notes those that left, and then those that came.
pub(crate) fn note_apart<M, A: Element, B: Element>(
    rule: &impl Tells<M, A::Seen, B::Seen>,
    (a, b): Leftovers<A, B>,
    place: Place<'_>,
) where
    M: Prints<A::Seen> + Prints<B::Seen>,
{
    let a = by_text(a, |a| whole(rule, One::Left(a.seen()), place));
    let b = by_text(b, |b| whole(rule, One::Right(b.seen()), place));
    if let Some(nearest) = place.nearest {
        nearest.search(rule, &a, &b, place);
    }
    for (left, _) in a {
        place.note(Some(left), None);
    }
    for (right, _) in b {
        place.note(None, Some(right));
    }
}

/// A map's entries pair by key.
pub(crate) fn note_by_key<M, A: Element, B: Element>(
    (keys, values): (&impl Tells<M, A::Key, B::Key>, &impl Tells<M, A::Value, B::Value>),
    (a, b): Leftovers<A, B>,
    place: Place<'_>,
) where
    M: Prints<A::Key> + Prints<A::Value> + Prints<B::Key> + Prints<B::Value>,
{
    let key = |entry: One<&A, &B>| whole(keys, entry.map(A::key, B::key), place);
    let value = |entry: One<&A, &B>| whole(values, entry.map(A::value, B::value), place);
    let key_at =
        |(a, b): &Leftovers<A, B>, at| key(a.get(at).map_or_else(|| One::Right(&b[at]), One::Left));
    let text = |entry: One<&A, &B>| alloc::format!("({}, {})", key(entry), value(entry));
    let classes = classes(keys, (&a, A::key), (&b, B::key), (place.hasher, false));
    let classes = classes.into_iter().map(|(a, b)| {
        // A rule may join several of a map's keys. Only then is there a choice to settle.
        let class = (in_order(a, |a| text(One::Left(a))), in_order(b, |b| text(One::Right(b))));
        (key_at(&class, 0), class)
    });
    for (_, class) in sorted(classes.collect()) {
        for at in 0..class.0.len().max(class.1.len()) {
            let key = key_at(&class, at);
            let place = place.then(Step::Key(&key));
            match (class.0.get(at), class.1.get(at)) {
                (Some(a), Some(b)) => values.explain_at(a.value(), b.value(), place),
                (a, b) => place.note(a.map(One::Left).map(value), b.map(One::Right).map(value)),
            }
        }
    }
}

fn by_text<E>(elements: Vec<E>, text: impl Fn(&E) -> String) -> Vec<(String, E)> {
    sorted(elements.into_iter().map(|element| (text(&element), element)).collect())
}

/// As `by_text`, but it writes no text that it does not need.
pub(super) fn in_order<E>(elements: Vec<E>, text: impl Fn(&E) -> String) -> Vec<E> {
    if elements.len() < 2 {
        return elements;
    }
    by_text(elements, text).into_iter().map(|(_, element)| element).collect()
}
