//! The explanation of each collection rule.

use alloc::vec::Vec;

use super::align::gaps;
use super::nearness::pairs;
use super::paired::paired;
use super::place::Step;
use super::rules::explains;
use super::unordered::{Listed, leftovers};
use super::whole::{Prints, whole};
use super::{Explains, Explanation, One, Place, Printed, Shown, Tells};
use crate::AnyComparer;
use crate::rules::parts::{
    Collection, CollectionRule, Collections, Counts, Element, ElementOf, Seen,
};
use crate::rules::{Aligned, AsList, AsSet, Each, Paired, Unordered};

fn show<M, C: CollectionRule<Inner: Tells<M, A::Seen, B::Seen>>, A: Element, B: Element>(
    c: &C,
    elements: One<impl Iterator<Item = A>, impl Iterator<Item = B>>,
    out: &mut Shown,
) {
    out.elements(elements, C::COUNTS == Counts::Order, |element, out| match element {
        One::Left(a) => c.inner().show_one(One::Left(a.seen()), out),
        One::Right(b) => c.inner().show_one(One::Right(b.seen()), out),
    });
}

/// Implements [`Explains`] for a list rule with `R` inside.
macro_rules! lists {
    ($([$($generics:tt)*] $rule:ty, [$($bounds:tt)*], |$c:ident, $a:ident, $b:ident, $place:ident| $lines:expr;)*) => {$(
        explains! {
            [X: ?Sized, Y: ?Sized, R, $($generics)*] $rule: Collections, (X, Y),
            [
                X: for<'a> Collection<'a>,
                Y: for<'a> Collection<'a>,
                R: for<'a> Tells<M, Seen<'a, X>, Seen<'a, Y>>,
                M: for<'a> Prints<Seen<'a, X>> + for<'a> Prints<Seen<'a, Y>>,
                $($bounds)*
            ],
            |$c, _, ($a, $b), $place| $lines,
            |c, _, list, out| show::<M, _, _, _>(c, list.map(X::elements, Y::elements), out)
        }
    )*};
}

lists! {
    [] Each<R>, [], |c, a, b, place| in_step(&c.0, a.elements(), b.elements(), place);
    [] Aligned<R>, [], |c, a, b, place| aligned(&c.0, a.elements(), b.elements(), place);
    [K] Paired<K, R>, [K: for<'a> Tells<M, Seen<'a, X>, Seen<'a, Y>>],
        |c, a, b, place| paired(&c.both, a, b, place.under(c.chosen_hasher()).inside::<Paired<K, R>>());
    [] Unordered<R>, [for<'a> ElementOf<'a, X>: Listed<M, R, ElementOf<'a, Y>>],
        |c, a, b, place| apart(&c.0, (a.elements(), b.elements()), true, place);
    [] AsSet<R>, [for<'a> ElementOf<'a, X>: Listed<M, R, ElementOf<'a, Y>>],
        |c, a, b, place| apart(&c.0, (a.elements(), b.elements()), false, place);
}

explains! {
    [X: ?Sized, Y: ?Sized, R, P] AsList<R, P>: Collections, (X, Y), [Self: Explains<M, R, A, B, X, Y>],
    |c, items, lists, place| Self::explain(&c.rule, items, lists, place),
    |c, item, list, out| Self::show(&c.rule, item, list, out)
}

fn apart<M, R: Tells<M, A::Seen, B::Seen>, A: Listed<M, R, B>, B: Element>(
    rule: &R,
    lists: (impl Iterator<Item = A>, impl Iterator<Item = B>),
    repeats_count: bool,
    place: Place<'_>,
) where
    M: Prints<A::Seen> + Prints<B::Seen>,
{
    let place = place.under(rule.chosen_hasher()).inside::<R>();
    A::note(rule, leftovers(rule, lists, repeats_count, place), place);
}

/// [`Explain`](crate::Explain) asks `Debug` of a list's elements, and a tree's members have none. An inherent
/// method comes first. It serves every family, since the path `Each::explain` leads to it whatever is inside.
macro_rules! inherent {
    ($([$($generics:tt)*] $rule:ty),*) => {$(
        #[doc(hidden)]
        impl<C: AnyComparer<Family: Printed>, $($generics)*> $rule {
            /// As [`Explain::explain`](crate::Explain::explain).
            pub fn explain<A: ?Sized, B: ?Sized>(&self, a: &A, b: &B) -> Explanation
            where
                Self: Tells<<C::Family as Printed>::Mode, A, B>,
            {
                Place::explore(self.chosen_hasher(), |root| self.explain_at(a, b, root))
            }
        }
    )*};
}

inherent!([] Each<C>, [] Aligned<C>, [] Unordered<C>, [] AsSet<C>, [K] Paired<K, C>);

pub(crate) fn aligned<M, A: Element, B: Element>(
    rule: &impl Tells<M, A::Seen, B::Seen>,
    a: impl Iterator<Item = A>,
    b: impl Iterator<Item = B>,
    place: Place<'_>,
) where
    M: Prints<A::Seen> + Prints<B::Seen>,
{
    let (a, b): (Vec<A>, Vec<B>) = (a.collect(), b.collect());
    let nearness = |x: usize, y: usize| rule.nearness_of(a[x].seen(), b[y].seen(), place.hasher);
    for gap in gaps(rule, (&a, A::seen), (&b, B::seen), place.hasher) {
        for (x, y) in pairs(gap, &nearness) {
            let place = place.then(Step::Index(x.or(y).unwrap_or(0)));
            pair(rule, x.map(|x| a[x]), y.map(|y| b[y]), place);
        }
    }
}

fn in_step<M, A: Element, B: Element>(
    rule: &impl Tells<M, A::Seen, B::Seen>,
    a: impl Iterator<Item = A>,
    b: impl Iterator<Item = B>,
    place: Place<'_>,
) where
    M: Prints<A::Seen> + Prints<B::Seen>,
{
    let (mut a, mut b) = (a.fuse(), b.fuse());
    for index in 0.. {
        match (a.next(), b.next()) {
            (None, None) => return,
            (a, b) => pair(rule, a, b, place.then(Step::Index(index))),
        }
    }
}

/// Goes into two elements, or notes the one that there is.
fn pair<M, A: Element, B: Element>(
    rule: &impl Tells<M, A::Seen, B::Seen>,
    a: Option<A>,
    b: Option<B>,
    place: Place<'_>,
) where
    M: Prints<A::Seen> + Prints<B::Seen>,
{
    let text = |one: One<&A, &B>| whole(rule, one.map(A::seen, B::seen), place);
    match (a.as_ref(), b.as_ref()) {
        (Some(a), Some(b)) => rule.explain_at(a.seen(), b.seen(), place),
        (a, b) => place.note(a.map(One::Left).map(text), b.map(One::Right).map(text)),
    }
}
