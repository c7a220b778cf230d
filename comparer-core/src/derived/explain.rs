//! What the option `explain` implements and calls.
#![allow(missing_debug_implementations)]

use core::fmt::{self, Debug};
use core::ops::Deref;

use super::keys::SomeKeys;
use super::{AllKeys, KeyComparer, Selected, Selection};
use crate::explain::{Explain, Explains, Place};

/// A record's differences from another under `C`.
#[diagnostic::on_unimplemented(
    message = "`{C}` cannot explain how `{Self}` and `{B}` differ",
    label = "this only tells whether they do",
    note = "add the option `explain` to its attribute: `#[comparer({C}(...), explain)]`"
)]
pub trait ExplainKey<C, B: ?Sized> {
    /// Notes the differences. Returns whether the variants are the same.
    fn explain(&self, other: &B, on: Selection<'_>, place: Place<'_>) -> bool;
}

impl<C, A: ?Sized, B: ?Sized, X: ExplainKey<C, Y> + ?Sized, Y: ?Sized> Explains<C, A, B, X, Y>
    for AllKeys
{
    fn explain(_: &C, _: (&A, &B), (a, b): (&X, &Y), place: Place<'_>) {
        a.explain(b, Selection::ALL, place);
    }
}

impl<C: KeyComparer, A: ?Sized, B: ?Sized, X: ExplainKey<C, Y> + ?Sized, Y: ?Sized>
    Explains<Selected<C>, A, B, X, Y> for SomeKeys
{
    fn explain(c: &Selected<C>, _: (&A, &B), (a, b): (&X, &Y), place: Place<'_>) {
        _ = c.walks().all(|(only, _)| a.explain(b, Selection { only, hasher: None }, place));
    }
}

/// One key's differences under its rule. `I` is as in `field.rs`.
#[diagnostic::on_unimplemented(
    message = "`{R}` cannot explain this key, of type `{Self}`",
    label = "`explain` needs that of each key",
    note = "if `{R}` is a derived comparer, add the option `explain` to it too; otherwise the key must be `Debug`"
)]
pub trait ExplainField<R, A: ?Sized, const I: usize = 0> {
    /// Notes them.
    fn explain(a: &A, b: &Self, rule: R, place: Place<'_>);
}

impl<R: Explain<A, B>, A: ?Sized, B: ?Sized, const I: usize> ExplainField<R, A, I> for B {
    fn explain(a: &A, b: &B, rule: R, place: Place<'_>) {
        rule.explain_at(a, b, place);
    }
}

/// An enum's value and its variant's name. Only the keys must be `Debug`, so method resolution shows the
/// value if it can, and falls back along `Deref` to the name.
pub struct Variant<'a, T>(pub &'a T, pub VariantName);

/// A variant's name, which prints with no quotes.
pub struct VariantName(pub &'static str);

impl<T: Debug> Variant<'_, T> {
    /// The value.
    #[must_use]
    pub fn shown(&self) -> &dyn Debug {
        self.0
    }
}

impl<T> Deref for Variant<'_, T> {
    type Target = VariantName;

    fn deref(&self) -> &VariantName {
        &self.1
    }
}

impl VariantName {
    /// The name.
    #[must_use]
    pub fn shown(&self) -> &dyn Debug {
        self
    }
}

impl Debug for VariantName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}
