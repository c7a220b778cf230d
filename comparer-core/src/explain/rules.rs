//! The explanation of each built-in rule that has parts, but for the lists.

use alloc::format;
use alloc::string::String;

use super::whole::{Prints, printed, whole};
use super::{Explains, Nearness, One, Place, SAME_VARIANT, Shown, Tells};
use crate::plumbing::{BuiltIn, Chosen, HandsOn, Target, Through, Wrappers, both, each_tuple};
use crate::rules::parts::MaybeList;
use crate::rules::{Ignore, NoneAsEmpty, NoneLast, Optional};
use crate::{CrossComparer, Then};

/// Implements [`Explains`], for items `A` and `B` with these bases. The second closure shows one, and a third gives the nearness of two.
macro_rules! explains {
    (
        [$($generics:tt)*] $rule:ty: $family:ty, ($x:ty, $y:ty), [$($bounds:tt)*],
        |$c:pat_param, $items:pat_param, $bases:pat_param, $place:pat_param| $explain:expr,
        |$own:pat_param, $item:pat_param, $base:pat_param, $out:ident| $show:expr
        $(, |$near:pat_param, $pair:pat_param, $hasher:ident| $nearness:expr)?
    ) => {
        impl<M, A: ?Sized, B: ?Sized, $($generics)*> Explains<M, $rule, A, B, $x, $y> for $family
        where
            $($bounds)*
        {
            fn explain($c: &$rule, $items: (&A, &B), $bases: (&$x, &$y), $place: Place<'_>) {
                $explain
            }

            fn show($own: &$rule, $item: One<&A, &B>, $base: One<&$x, &$y>, $out: &mut Shown) {
                $show
            }

            $(fn nearness($near: &$rule, $pair: (&$x, &$y), $hasher: Chosen<'_>) -> Nearness {
                $nearness
            })?
        }
    };
}
pub(super) use explains;

explains! {
    [R: Tells<M, X::List, Y::List>, X: MaybeList + ?Sized, Y: MaybeList + ?Sized]
    NoneAsEmpty<R>: BuiltIn, (X, Y), [M: Prints<A> + Prints<B>, NoneAsEmpty<R>: CrossComparer<A, B>],
    |c, (a, b), (left, right), place| match (left.list(), right.list()) {
        (Some(left), Some(right)) => c.0.explain_at(left, right, place),
        _ if c.matches_under(a, b, place.hasher) => {}
        _ => place.note(
            Some(printed::<M, R, _>(a, place, |out| show_list(&c.0, One::Left(left.list()), out))),
            Some(printed::<M, R, _>(b, place, |out| show_list(&c.0, One::Right(right.list()), out))),
        ),
    },
    |c, _, base, out| show_list(&c.0, base.map(X::list, Y::list), out)
}

fn show_list<M, X: ?Sized, Y: ?Sized>(
    rule: &impl Tells<M, X, Y>,
    list: One<Option<&X>, Option<&Y>>,
    out: &mut Shown,
) {
    match list.transpose() {
        Some(list) => rule.show_one(list, out),
        None => out.push("None"),
    }
}

macro_rules! options {
    ($($rule:ident),*) => {$(
        explains! {
            [R: Tells<M, X, Y>, X, Y] $rule<R>: BuiltIn, (Option<X>, Option<Y>), [M: Prints<X> + Prints<Y>],
            |c, _, (a, b), place| match (a, b) {
                (Some(a), Some(b)) => c.0.explain_at(a, b, place),
                (None, None) => {}
                (a, b) => {
                    let text = |one| Some(option(one, |one| whole(&c.0, one, place)));
                    place.note(text(a.as_ref().map(One::Left)), text(b.as_ref().map(One::Right)));
                }
            },
            |c, _, base, out| {
                let one = base.map(Option::as_ref, Option::as_ref).transpose();
                out.push(&option(one, |one| Shown::of(out.hides, |out| c.0.show_one(one, out))));
            },
            |c, (a, b), hasher| match (a, b) {
                (Some(a), Some(b)) => SAME_VARIANT + c.0.nearness_of(a, b, hasher),
                _ => 0,
            }
        }
    )*};
}

options!(Optional, NoneLast);

fn option<T>(value: Option<T>, text: impl FnOnce(T) -> String) -> String {
    value.map_or_else(|| "None".into(), |value| format!("Some({})", text(value)))
}

explains!([] Ignore: BuiltIn, (A, B), [], |_, _, _, _| {}, |_, _, _, out| out.left_out());

explains! {
    [C, R, K] C: Wrappers<R, Through, K>, (A, B),
    [C: HandsOn<R, A> + HandsOn<R, B>, R: Tells<M, Target<C, R, A>, Target<C, R, B>>],
    |c, items, _, place| {
        let place = place.under(HandsOn::<R, A>::in_force(c, None));
        both(c, items, |rule, a, b| rule.explain_at(a, b, place));
    },
    |c, item, _, out| match item {
        One::Left(a) => c.hand_on(a, |rule, a| rule.show_one(One::Left(a), out)),
        One::Right(b) => c.hand_on(b, |rule, b| rule.show_one(One::Right(b), out)),
    },
    |c, items, hasher| both(c, items, |rule, a, b| rule.nearness_of(a, b, hasher))
}

explains! {
    [F: Tells<M, A, B>, S: Tells<M, A, B>] Then<F, S>: BuiltIn, (A, B), [],
    |c, (a, b), _, place| {
        let place = place.inside::<Then<F, S>>();
        place.both(|| c.0.explain_at(a, b, place), || c.1.explain_at(a, b, place));
    },
    |c, item, _, out| if out.is_key {
        c.0.show_one(item, out);
        out.push(", ");
        c.1.show_one(item, out);
    } else if F::NATURE.has_tree && !S::NATURE.has_tree {
        c.0.show_one(item, out);
    } else {
        c.1.show_one(item, out);
    },
    |c, (a, b), hasher| {
        let own = Nearness::from(c.0.matches_under(a, b, hasher)) + Nearness::from(c.1.matches_under(a, b, hasher));
        own + c.0.nearness_of(a, b, hasher) + c.1.nearness_of(a, b, hasher)
    }
}

macro_rules! tuple {
    ($(($i:tt $R:ident $A:ident $B:ident))+) => {
        explains! {
            [$($R: Tells<M, $A, $B>, $A, $B),+] ($($R,)+): BuiltIn, (($($A,)+), ($($B,)+)), [],
            |c, _, (a, b), place| { $(c.$i.explain_at(&a.$i, &b.$i, place.field(stringify!($i)));)+ },
            |c, _, base, out| {
                out.open("", false, false);
                $(
                    out.start_key("");
                    c.$i.show_one(base.map(|a| &a.$i, |b| &b.$i), out);
                )+
                out.close();
            },
            |c, (a, b), hasher| 0 $(+ Nearness::from(c.$i.matches_under(&a.$i, &b.$i, hasher)))+
        }
    };
}

each_tuple!(tuple);
