//! The explanation of each collection rule.

use alloc::vec::Vec;

use super::align::gaps;
use super::paired::paired;
use super::place::Step;
use super::unordered::{Listed, leftovers};
use super::whole::{Prints, whole};
use super::{Explains, Explanation, One, Place, Printed, Shown, Tells};
use crate::AnyComparer;
use crate::rules::parts::{
    Collection, CollectionRule, Collections, Counts, Element, ElementOf, Seen,
};
use crate::rules::{Aligned, AsList, AsSet, Each, Paired, Unordered};

/// How a collection rule lays out the differences of lists with these elements.
pub trait Lines<M, A: Element, B: Element> {
    fn lines<'a, X, Y>(&self, a: &'a X, b: &'a Y, place: Place<'_>)
    where
        X: Collection<'a, Element = A> + ?Sized,
        Y: Collection<'a, Element = B> + ?Sized;
}

impl<M, C: CollectionRule, A: ?Sized, B: ?Sized, X, Y> Explains<M, C, A, B, X, Y> for Collections
where
    X: for<'a> Collection<'a> + ?Sized,
    Y: for<'a> Collection<'a> + ?Sized,
    C::Inner: for<'a> Tells<M, Seen<'a, X>, Seen<'a, Y>>,
    C: for<'a> Lines<M, ElementOf<'a, X>, ElementOf<'a, Y>>,
{
    fn explain(c: &C, _: (&A, &B), (a, b): (&X, &Y), place: Place<'_>) {
        c.lines(a, b, place);
    }

    fn show(c: &C, _: One<&A, &B>, list: One<&X, &Y>, out: &mut Shown) {
        show(c, list.map(X::elements, Y::elements), out);
    }
}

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

/// Implements [`Lines`] for a rule with `R` inside.
macro_rules! lines {
    ([$($generics:tt)*] $rule:ty, [$($bounds:tt)*], |$c:ident, $a:ident, $b:ident, $place:ident| $body:expr) => {
        impl<M, R: Tells<M, A::Seen, B::Seen>, A: Element, B: Element, $($generics)*> Lines<M, A, B> for $rule
        where
            M: Prints<A::Seen> + Prints<B::Seen>,
            $($bounds)*
        {
            fn lines<'a, X, Y>(&self, $a: &'a X, $b: &'a Y, $place: Place<'_>)
            where
                X: Collection<'a, Element = A> + ?Sized,
                Y: Collection<'a, Element = B> + ?Sized,
            {
                let $c = self;
                $body
            }
        }
    };
}

lines!([] Each<R>, [], |c, a, b, place| in_step(&c.0, (0, a.elements()), (0, b.elements()), place));

lines!([] Aligned<R>, [], |c, a, b, place| aligned(&c.0, a.elements(), b.elements(), place));

lines!([K: Tells<M, A::Seen, B::Seen>] Paired<K, R>, [Self: AnyComparer], |c, a, b, place| {
    paired(&c.both, a, b, place.under(c.chosen_hasher()));
});

macro_rules! apart {
    ($($rule:ident),*) => {$(
        lines!([] $rule<R>, [A: Listed<M, R, B>], |c, a, b, place| {
            let (place, lists) = (place.under(c.chosen_hasher()), (a.elements(), b.elements()));
            A::note(&c.0, leftovers(&c.0, lists, Self::COUNTS == Counts::Repeats, place), place);
        });
    )*};
}

apart!(Unordered, AsSet);

impl<M, R: Lines<M, A, B>, P, A: Element, B: Element> Lines<M, A, B> for AsList<R, P> {
    fn lines<'a, X, Y>(&self, a: &'a X, b: &'a Y, place: Place<'_>)
    where
        X: Collection<'a, Element = A> + ?Sized,
        Y: Collection<'a, Element = B> + ?Sized,
    {
        self.rule.lines(a, b, place);
    }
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
    let same = |x: usize, y: usize| rule.matches_under(a[x].seen(), b[y].seen(), place.hasher);
    for (left, right) in gaps((a.len(), b.len()), same) {
        let (left, right) =
            ((left.start, a[left].iter().copied()), (right.start, b[right].iter().copied()));
        in_step(rule, left, right, place);
    }
}

/// Goes into each pair of two runs, which start at these indexes, and notes the rest of the longer.
fn in_step<M, A: Element, B: Element>(
    rule: &impl Tells<M, A::Seen, B::Seen>,
    (left, a): (usize, impl Iterator<Item = A>),
    (right, b): (usize, impl Iterator<Item = B>),
    place: Place<'_>,
) where
    M: Prints<A::Seen> + Prints<B::Seen>,
{
    let (mut a, mut b) = (a.fuse(), b.fuse());
    for step in 0.. {
        let (a, b) = (a.next(), b.next());
        let place = place.then(Step::Index(step + if a.is_some() { left } else { right }));
        match (a, b) {
            (Some(a), Some(b)) => rule.explain_at(a.seen(), b.seen(), place),
            (Some(a), None) => place.note(Some(whole(rule, One::Left(a.seen()))), None),
            (None, Some(b)) => place.note(None, Some(whole(rule, One::Right(b.seen())))),
            (None, None) => return,
        }
    }
}
