//! The explanation of each built-in rule but the collections': a leaf, or a way into its parts.

use alloc::format;
use alloc::string::String;
use core::fmt::Debug;
use core::hash::BuildHasher;
use core::ops::Deref;

use super::parting::Texts;
use super::whole::{Prints, printed, text, whole};
use super::{Explains, One, Place, Shown, Tells};
use crate::plumbing::{BuiltIn, each_tuple};
use crate::rules::parts::MaybeList;
use crate::rules::{self, AsTarget, Desc, Ignore, NoneAsEmpty, NoneLast, Optional};
use crate::traits::Rules;
use crate::{AnyComparer, ByField, ByKey, CrossComparer, Then, WithHasher};

/// Implements [`Explains`], for items `A` and `B` with these bases. The second closure shows one.
macro_rules! explains {
    (
        [$($generics:tt)*] $rule:ty: $family:ty, ($x:ty, $y:ty), [$($bounds:tt)*],
        |$c:pat_param, $items:pat_param, $bases:pat_param, $place:pat_param| $explain:expr,
        |$own:pat_param, $item:pat_param, $base:pat_param, $out:ident| $show:expr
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

fn show_leaf<A: Debug + ?Sized, B: Debug + ?Sized>(item: One<&A, &B>, out: &mut Shown) {
    match item {
        One::Left(a) => out.debug(a),
        One::Right(b) => out.debug(b),
    }
}

macro_rules! leaves {
    ($family:ty: $([$($generics:tt)*] $rule:ty),*) => {$(
        explains! {
            [X: ?Sized, Y: ?Sized, $($generics)*] $rule: $family, (X, Y),
            [A: Debug, B: Debug, $rule: CrossComparer<A, B>],
            |c, items, _, place| leaf(c, items, place),
            |_, item, _, out| show_leaf(item, out)
        }
    )*};
}

leaves!(Rules: [R] R);
leaves! {
    BuiltIn: [] rules::Natural, [] rules::Unhashed, [] rules::Partial, [] rules::Identity, [] rules::PtrEq, [] rules::Float,
    [const DIGITS: u8] rules::Rounded<DIGITS>, [R] rules::Trim<R>, [R] rules::CollapseSpace<R>,
    [R] rules::Numeric<R>, [R] rules::AsText<R>, [R] rules::AsUtf8<R>, [] rules::AsBytes,
    [T: ?Sized, F, R] ByKey<T, F, R>, [T: ?Sized, F, R] ByField<T, F, R>
}
#[cfg(feature = "unicode")]
leaves!(BuiltIn: [R] rules::Normalized<R>, [R] rules::IgnoreAccents<R>, [R] rules::Compatible<R>);
#[cfg(target_has_atomic = "ptr")]
leaves!(BuiltIn: [T: ?Sized] crate::DynComparer<T>, [T: ?Sized] crate::DynOrdComparer<T>);

explains! {
    [R] NoneAsEmpty<R>: BuiltIn, (str, str), [A: Debug, B: Debug, NoneAsEmpty<R>: CrossComparer<A, B>],
    |c, items, _, place| leaf(c, items, place),
    |_, item, _, out| show_leaf(item, out)
}

explains! {
    [R: Tells<M, X::List, Y::List>, X: MaybeList + ?Sized, Y: MaybeList + ?Sized]
    NoneAsEmpty<R>: BuiltIn, (X, Y), [M: Prints<A> + Prints<B>, NoneAsEmpty<R>: CrossComparer<A, B>],
    |c, (a, b), (left, right), place| match (left.list(), right.list()) {
        (Some(left), Some(right)) => c.0.explain_at(left, right, place),
        _ if c.matches_under(a, b, place.hasher) => {}
        _ => place.note(
            Some(printed::<M, R, _>(a, |out| show_list(&c.0, One::Left(left.list()), out))),
            Some(printed::<M, R, _>(b, |out| show_list(&c.0, One::Right(right.list()), out))),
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
                    let text = |one| Some(option(one, |one, out| out.push(&whole(&c.0, one))));
                    place.note(text(a.as_ref().map(One::Left)), text(b.as_ref().map(One::Right)));
                }
            },
            |c, _, base, out| {
                let one = base.map(Option::as_ref, Option::as_ref).transpose();
                out.push(&option(one, |one, out| c.0.show_one(one, out)));
            }
        }
    )*};
}

options!(Optional, NoneLast);

fn option<T>(value: Option<T>, show: impl FnOnce(T, &mut Shown)) -> String {
    value.map_or_else(
        || "None".into(),
        |value| format!("Some({})", Shown::of(|out| show(value, out))),
    )
}

explains!([] Ignore: BuiltIn, (A, B), [], |_, _, _, _| {}, |_, _, _, out| out.left_out());

explains! {
    [R: Tells<M, A, B>] Desc<R>: BuiltIn, (A, B), [],
    |c, (a, b), _, place| c.0.explain_at(a, b, place),
    |c, item, _, out| c.0.show_one(item, out)
}

explains! {
    [R] AsTarget<R>: BuiltIn, (A, B), [A: Deref, B: Deref, R: Tells<M, A::Target, B::Target>],
    |c, (a, b), _, place| c.0.explain_at(a, b, place),
    |c, item, _, out| c.0.show_one(item.map(A::deref, B::deref), out)
}

explains! {
    [R: Tells<M, A, B>, S: BuildHasher] WithHasher<R, S>: BuiltIn, (A, B), [],
    |c, (a, b), _, place| c.comparer.explain_at(a, b, place.under(c.chosen_hasher())),
    |c, item, _, out| c.comparer.show_one(item, out)
}

explains! {
    [F: Tells<M, A, B>, S: Tells<M, A, B>] Then<F, S>: BuiltIn, (A, B), [],
    |c, (a, b), _, place| place.both(|| c.0.explain_at(a, b, place), || c.1.explain_at(a, b, place)),
    |c, item, _, out| if out.is_key {
        c.0.show_one(item, out);
        out.push(", ");
        c.1.show_one(item, out);
    } else if F::NATURE.has_tree && !S::NATURE.has_tree {
        c.0.show_one(item, out);
    } else {
        c.1.show_one(item, out);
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
            }
        }
    };
}

each_tuple!(tuple);
