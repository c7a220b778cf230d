//! The explanation of each built-in rule: a leaf, or a way into its parts.

use alloc::vec::Vec;
use core::fmt::Debug;
use core::hash::BuildHasher;

use super::parting::Texts;
use super::place::{Step, text};
use super::unordered::{self, Listed, shown};
use super::{Explain, Explains, Place};
use crate::plumbing::{BuiltIn, each_tuple};
use crate::rules::parts::{
    Collection, CollectionRule, Collections, Counts, Element, MaybeList, Seen,
};
use crate::rules::{self, Desc, NoneAsEmpty, NoneLast, Optional};
use crate::traits::Rules;
use crate::{AnyComparer, ByField, ByKey, CrossComparer, Then, WithHasher};

/// Implements [`Explains`], for items `A` and `B` with these bases.
macro_rules! explains {
    (
        [$($generics:tt)*] $rule:ty: $family:ty, ($x:ty, $y:ty), [$($bounds:tt)*],
        |$c:ident, $items:pat_param, $bases:pat_param, $place:ident| $body:expr
    ) => {
        impl<A: ?Sized, B: ?Sized, $($generics)*> Explains<$rule, A, B, $x, $y> for $family
        where
            $($bounds)*
        {
            fn explain($c: &$rule, $items: (&A, &B), $bases: (&$x, &$y), $place: Place<'_>) {
                $body
            }
        }
    };
}

fn leaf<A: Debug + ?Sized, B: Debug + ?Sized>(
    c: &impl CrossComparer<A, B>,
    (a, b): (&A, &B),
    place: Place<'_>,
) {
    if !c.matches_under(a, b, place.hasher) {
        place.parts(text(a), text(b), &|| {
            let mut texts = [Texts::default(), Texts::default()];
            c.write_form(a, &mut texts[0]);
            c.write_form(b, &mut texts[1]);
            texts
        });
    }
}

macro_rules! leaves {
    ($family:ty: $([$($generics:tt)*] $rule:ty),*) => {$(
        explains! {
            [X: ?Sized, Y: ?Sized, $($generics)*] $rule: $family, (X, Y),
            [A: Debug, B: Debug, $rule: CrossComparer<A, B>],
            |c, items, _, place| leaf(c, items, place)
        }
    )*};
}

leaves!(Rules: [R] R);
leaves! {
    BuiltIn: [] rules::Natural, [] rules::Unhashed, [] rules::Partial, [] rules::Identity, [] rules::PtrEq, [] rules::Float,
    [const DIGITS: u8] rules::Rounded<DIGITS>, [R] rules::Trim<R>, [R] rules::CollapseSpace<R>,
    [R] rules::Numeric<R>, [R] rules::AsText<R>, [R] rules::AsUtf8<R>,
    [T: ?Sized, F, R] ByKey<T, F, R>, [T: ?Sized, F, R] ByField<T, F, R>
}
#[cfg(feature = "unicode")]
leaves!(BuiltIn: [R] rules::Normalized<R>, [R] rules::IgnoreAccents<R>, [R] rules::Compatible<R>);
#[cfg(target_has_atomic = "ptr")]
leaves!(BuiltIn: [T: ?Sized] crate::DynComparer<T>, [T: ?Sized] crate::DynOrdComparer<T>);

explains! {
    [R] NoneAsEmpty<R>: BuiltIn, (str, str), [A: Debug, B: Debug, NoneAsEmpty<R>: CrossComparer<A, B>],
    |c, items, _, place| leaf(c, items, place)
}

explains! {
    [R, X: MaybeList + ?Sized, Y: MaybeList + ?Sized] NoneAsEmpty<R>: BuiltIn, (X, Y),
    [A: Debug, B: Debug, R: Explain<X::List, Y::List>, NoneAsEmpty<R>: CrossComparer<A, B>],
    |c, items, (a, b), place| match (a.list(), b.list()) {
        (Some(a), Some(b)) => c.0.explain_at(a, b, place),
        _ => leaf(c, items, place),
    }
}

macro_rules! options {
    ($($rule:ident),*) => {$(
        explains! {
            [R, X: Debug, Y: Debug] $rule<R>: BuiltIn, (Option<X>, Option<Y>), [R: Explain<X, Y>],
            |c, _, bases, place| match bases {
                (Some(a), Some(b)) => c.0.explain_at(a, b, place),
                (None, None) => {}
                (a, b) => place.differs(a, b),
            }
        }
    )*};
}

options!(Optional, NoneLast);

explains! {
    [R] Desc<R>: BuiltIn, (A, B), [R: Explain<A, B>],
    |c, (a, b), _, place| c.0.explain_at(a, b, place)
}

explains!([] rules::Ignore: BuiltIn, (A, B), [], |_c, _, _, _place| {});

explains! {
    [R] rules::AsTarget<R>: BuiltIn, (A, B),
    [A: core::ops::Deref, B: core::ops::Deref, R: Explain<A::Target, B::Target>],
    |c, (a, b), _, place| c.0.explain_at(a, b, place)
}

explains! {
    [R, S: BuildHasher] WithHasher<R, S>: BuiltIn, (A, B), [R: Explain<A, B>],
    |c, (a, b), _, place| c.comparer.explain_at(a, b, place.under(c.chosen_hasher()))
}

explains! {
    [F, S] Then<F, S>: BuiltIn, (A, B), [F: Explain<A, B>, S: Explain<A, B>],
    |c, (a, b), _, place| place.both(|| c.0.explain_at(a, b, place), || c.1.explain_at(a, b, place))
}

explains! {
    [C: CollectionRule, X: for<'a> Collection<'a> + ?Sized, Y: for<'a> Collection<'a> + ?Sized]
    C: Collections, (X, Y),
    [
        C::Inner: for<'a> Explain<Seen<'a, X>, Seen<'a, Y>>,
        for<'a> Seen<'a, X>: Debug,
        for<'a> Seen<'a, Y>: Debug,
        for<'a> <X as Collection<'a>>::Element: Listed<C::Inner, <Y as Collection<'a>>::Element>,
    ],
    |c, _, (a, b), place| elements(c, a.elements(), b.elements(), place)
}

fn elements<C: CollectionRule, A: Listed<C::Inner, B, Seen: Debug>, B: Element<Seen: Debug>>(
    c: &C,
    a: impl Iterator<Item = A>,
    b: impl Iterator<Item = B>,
    place: Place<'_>,
) where
    C::Inner: Explain<A::Seen, B::Seen>,
{
    if C::COUNTS != Counts::Order {
        let (a, b): (Vec<A>, Vec<B>) = (a.collect(), b.collect());
        return unordered::explain(c.inner(), &a, &b, C::COUNTS == Counts::Repeats, place);
    }
    let (mut a, mut b) = (a.fuse(), b.fuse());
    for index in 0.. {
        let place = place.then(Step::Index(index));
        match (a.next(), b.next()) {
            (Some(a), Some(b)) => c.inner().explain_at(a.seen(), b.seen(), place),
            (None, None) => return,
            (a, b) => place.note(a.map(shown), b.map(shown)),
        }
    }
}

macro_rules! tuple {
    ($(($i:tt $R:ident $A:ident $B:ident))+) => {
        explains! {
            [$($R: Explain<$A, $B>, $A, $B),+] ($($R,)+): BuiltIn, (($($A,)+), ($($B,)+)), [],
            |c, _, (a, b), place| { $(c.$i.explain_at(&a.$i, &b.$i, place.field(stringify!($i)));)+ }
        }
    };
}

each_tuple!(tuple);
