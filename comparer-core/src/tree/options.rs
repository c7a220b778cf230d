//! What a tree's options ask of its leaves. Each asks nothing unless the tree states it.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::Tree;
use crate::Comparer;
use crate::derived::OrdField;
use crate::derived::bytes::BytesField;
use crate::derived::explain::ExplainField;
use crate::explain::{ByRule, Nearness, Place, Shown};
use crate::plumbing::Chosen;

/// An option that the tree does not state.
pub enum No {}

/// The option `ord`.
pub enum Ordered {}

/// The option `explain`.
pub enum Explained {}

/// The option `bytes`.
pub enum Stored {}

/// An option that the tree `C` states.
#[diagnostic::on_unimplemented(
    message = "the tree `{C}` lacks the option that this needs",
    label = "this needs an option",
    note = "after its list, add `ord` to order, `explain` to explain and to assert, or `bytes` to store keys: `{C} {{ ... }}, ord;`"
)]
pub trait Stated<C> {}

impl<C> Stated<C> for Ordered {}

impl<C> Stated<C> for Explained {}

impl<C> Stated<C> for Stored {}

/// What an option, or a tree with all of its options, does with a leaf. `I` is as in `derived/field.rs`.
///
/// Only a visitor that the tree's option lets run calls a method, so no default is ever reached.
#[allow(missing_docs, clippy::must_use_candidate)]
pub trait Asks<R, T: ?Sized, const I: usize = 0> {
    fn same(_: &T, _: &T, _: R, _: Chosen<'_>) -> bool {
        true
    }

    fn order(_: &T, _: &T, _: R) -> Ordering {
        Ordering::Equal
    }

    fn explain(_: &T, _: &T, _: R, _: Place<'_>) {}

    fn show(_: &T, _: R, _: &mut Shown) {}

    fn nearness(_: &T, _: &T, _: R, _: Chosen<'_>) -> Nearness {
        0
    }

    fn write(_: &T, _: R, _: &mut Vec<u8>) {}
}

impl<R, T: ?Sized> Asks<R, T> for No {}

impl<R, T: OrdField<R> + ?Sized> Asks<R, T> for Ordered {
    #[inline]
    fn order(a: &T, b: &T, rule: R) -> Ordering {
        T::order(a, b, rule)
    }
}

impl<R, T: ExplainField<R, T, 0, ByRule> + ?Sized> Asks<R, T> for Explained {
    fn explain(a: &T, b: &T, rule: R, place: Place<'_>) {
        T::explain(a, b, rule, place);
    }

    fn show(value: &T, rule: R, out: &mut Shown) {
        value.show(rule, out);
    }

    fn nearness(a: &T, b: &T, rule: R, hasher: Chosen<'_>) -> Nearness {
        T::nearness(a, b, rule, hasher)
    }
}

impl<R, T: BytesField<R> + ?Sized> Asks<R, T> for Stored {
    #[inline]
    fn write(value: &T, rule: R, out: &mut Vec<u8>) {
        T::write(value, rule, out);
    }
}

impl<C, R: Comparer<T>, T: ?Sized, const I: usize> Asks<R, T, I> for C
where
    C: Tree<Ord: Asks<R, T>, Explain: Asks<R, T>, Bytes: Asks<R, T>>,
{
    #[inline]
    fn same(a: &T, b: &T, rule: R, hasher: Chosen<'_>) -> bool {
        rule.equals_under(a, b, hasher)
    }

    #[inline]
    fn order(a: &T, b: &T, rule: R) -> Ordering {
        <C::Ord as Asks<R, T>>::order(a, b, rule)
    }

    fn explain(a: &T, b: &T, rule: R, place: Place<'_>) {
        <C::Explain as Asks<R, T>>::explain(a, b, rule, place);
    }

    fn show(value: &T, rule: R, out: &mut Shown) {
        <C::Explain as Asks<R, T>>::show(value, rule, out);
    }

    fn nearness(a: &T, b: &T, rule: R, hasher: Chosen<'_>) -> Nearness {
        <C::Explain as Asks<R, T>>::nearness(a, b, rule, hasher)
    }

    #[inline]
    fn write(value: &T, rule: R, out: &mut Vec<u8>) {
        <C::Bytes as Asks<R, T>>::write(value, rule, out);
    }
}
