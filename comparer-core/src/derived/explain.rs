//! What the option `explain` implements and calls.
#![allow(missing_debug_implementations, clippy::missing_errors_doc)]

use alloc::{format, string::String, vec::Vec};
use core::fmt::Debug;
use core::iter::once;

use super::keys::SomeKeys;
use super::{AllKeys, KeyComparer, Selected, Selection};
use crate::explain::{
    ByDebug, Difference, Explains, Explanation, Job, Nearness, One, Place, Printed, Shown, Tells,
};
use crate::plumbing::{Chosen, Prefer, last_name};

/// A record's differences from another under `C`.
#[diagnostic::on_unimplemented(
    message = "`{C}` cannot explain how `{Self}` and `{B}` differ",
    label = "this only tells whether they do",
    note = "add the option `explain` to its attribute: `#[comparer({C}(...), explain)]`"
)]
pub trait ExplainKey<C, B: ?Sized> {
    /// Notes the differences, unless the variants differ.
    fn explain<'a>(&'a self, other: &'a B, on: Selection<'_>, place: Place<'_>) -> Walked<'a>;
}

/// The error has two values of different variants: each whole if it is `Debug`, or else its variant's name.
pub type Walked<'a> = Result<(), [Result<&'a dyn Debug, &'static str>; 2]>;

macro_rules! family {
    ($family:ty, $comparer:ty, |$c:pat_param| $walks:expr) => {
        impl Printed for $family {
            type Mode = ByDebug;
        }

        impl<M, C: KeyComparer, A: ?Sized, B: ?Sized, X, Y> Explains<M, $comparer, A, B, X, Y>
            for $family
        where
            X: ExplainKey<C, Y> + ExplainKey<C, X> + ?Sized,
            Y: ExplainKey<C, Y> + ?Sized,
        {
            fn explain(c: &$comparer, items: (&A, &B), (a, b): (&X, &Y), place: Place<'_>) {
                let $c = c;
                let walked = $walks
                    .try_for_each(|only| a.explain(b, Selection { only, hasher: None }, place));
                let by_keys = |item, base| {
                    Shown::of(true, |out| {
                        <Self as Explains<M, _, A, B, X, Y>>::show(c, item, base, out)
                    })
                };
                match walked {
                    Ok(()) => {}
                    Err([Ok(_), Ok(_)]) if place.hides => {
                        let left = by_keys(One::Left(items.0), One::Left(a));
                        place.note(Some(left), Some(by_keys(One::Right(items.1), One::Right(b))));
                    }
                    Err([Ok(left), Ok(right)]) => {
                        place.leaf([left, right], false, &Default::default)
                    }
                    Err([left, right]) => {
                        place.note(left.err().map(String::from), right.err().map(String::from))
                    }
                }
            }

            fn show($c: &$comparer, _: One<&A, &B>, base: One<&X, &Y>, out: &mut Shown) {
                let keys = Place::list_keys(out.hides, |place| {
                    for on in $walks.map(|only| Selection { only, hasher: None }) {
                        _ = base.either(|a| a.explain(a, on, place), |b| b.explain(b, on, place));
                    }
                });
                show(base.either(|_| last_name::<X>(), |_| last_name::<Y>()), &keys, out);
            }

            fn nearness($c: &$comparer, (a, b): (&X, &Y), hasher: Chosen<'_>) -> Nearness {
                Place::measure(hasher, |place| {
                    _ = $walks.try_for_each(|only| a.explain(b, Selection { only, hasher }, place));
                })
            }
        }
    };
}

family!(AllKeys, C, |_| once(None));
family!(SomeKeys, Selected<C>, |selected| selected.walks().map(|(only, _)| only));

/// Prints a record of this type by its keys.
fn show(ty: &str, keys: &Explanation, out: &mut Shown) {
    let variant = keys.iter().find(|key| key.path().is_empty()).and_then(Difference::left);
    let keys = keys.iter().filter(|key| !key.path().is_empty());
    let keys = keys.map(|key| (key.path(), key.left().unwrap_or_default()));
    if out.is_key {
        let keys = keys.map(|(name, value)| format!("{name}: {value}"));
        return out.push(
            &variant.map(String::from).into_iter().chain(keys).collect::<Vec<_>>().join(", "),
        );
    }
    out.open(variant.unwrap_or(ty), true, true);
    for (name, value) in keys {
        out.start_key(name);
        out.push(value);
    }
    out.close();
}

/// One key's differences under its rule. `I` is as in `field.rs`.
#[diagnostic::on_unimplemented(
    message = "`{R}` cannot explain this key, of type `{Self}`",
    label = "`explain` needs that of each key",
    note = "each derived comparer or tree in `{R}` needs the option `explain` too; otherwise the key must be `Debug`"
)]
pub trait ExplainField<R, A: ?Sized, const I: usize = 0, M = ByDebug> {
    /// Notes them.
    fn explain(a: &A, b: &Self, rule: R, place: Place<'_>);
    /// Prints the key.
    fn show(&self, rule: R, out: &mut Shown);
    /// How near two keys are.
    fn nearness(a: &A, b: &Self, rule: R, hasher: Chosen<'_>) -> Nearness;
}

impl<M, R: Tells<M, A, B>, A: ?Sized, B: ?Sized, const I: usize> ExplainField<R, A, I, M> for B {
    fn explain(a: &A, b: &B, rule: R, place: Place<'_>) {
        match place.job {
            Job::Explain => rule.explain_at(a, b, place),
            Job::ListKeys => place
                .note(Some(Shown::of(place.hides, |out| rule.show_one(One::Left(a), out))), None),
            Job::Measure(sum) => {
                sum.set(sum.get() + Nearness::from(rule.matches_under(a, b, place.hasher)));
            }
        }
    }

    fn show(&self, rule: R, out: &mut Shown) {
        rule.show_one(One::Right(self), out);
    }

    fn nearness(a: &A, b: &B, rule: R, hasher: Chosen<'_>) -> Nearness {
        rule.nearness_of(a, b, hasher)
    }
}

/// An enum's value and its variant's name. Only the keys must be `Debug`, so it shows the value only if it can.
pub struct Variant<'a, T>(pub &'a T, pub &'static str);

impl<'a, T: Debug> Prefer<Variant<'a, T>> {
    /// The value.
    pub fn shown(&self) -> Result<&'a dyn Debug, &'static str> {
        Ok(self.0.0)
    }
}

impl<'a, T> Variant<'a, T> {
    /// The name.
    pub fn shown(&self) -> Result<&'a dyn Debug, &'static str> {
        Err(self.1)
    }
}
