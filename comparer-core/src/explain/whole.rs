//! How a whole value prints: one that only one side has, or whose variant changed.

use alloc::string::String;
use core::fmt::Debug;

use super::{One, Place, Shown, Tells};
use crate::AnyComparer;
use crate::plumbing::{BuiltIn, Wrappers};
use crate::rules::parts::Collections;
use crate::traits::Rules;

/// Whole values print by their `Debug`, unless a tree is on the way.
#[derive(Debug)]
pub enum ByDebug {}

/// Whole values print as their rule sees them, so only the leaves need `Debug`.
#[derive(Debug)]
pub enum ByRule {}

/// What one of those two asks of a value.
pub trait Prints<T: ?Sized> {
    fn debug(value: &T) -> Option<String>;
}

impl<T: Debug + ?Sized> Prints<T> for ByDebug {
    fn debug(value: &T) -> Option<String> {
        Some(text(value))
    }
}

impl<T: ?Sized> Prints<T> for ByRule {
    fn debug(_: &T) -> Option<String> {
        None
    }
}

/// Which of the two a list rule takes, around a comparer of this family.
pub trait Printed {
    type Mode;
}

impl Printed for BuiltIn {
    type Mode = ByDebug;
}

impl Printed for Rules {
    type Mode = ByDebug;
}

impl<R: AnyComparer<Family: Printed>, S, K> Printed for Wrappers<R, S, K> {
    type Mode = <R::Family as Printed>::Mode;
}

impl Printed for Collections {
    type Mode = ByDebug;
}

pub(super) fn text<T: Debug + ?Sized>(value: &T) -> String {
    alloc::format!("{value:?}")
}

/// The text of an item that `rule` compares.
pub(super) fn whole<M, R, A: ?Sized, B: ?Sized>(
    rule: &R,
    item: One<&A, &B>,
    place: Place<'_>,
) -> String
where
    M: Prints<A> + Prints<B>,
    R: Tells<M, A, B>,
{
    let show = |out: &mut Shown| rule.show_one(item, out);
    item.either(|a| printed::<M, R, A>(a, place, show), |b| printed::<M, R, B>(b, place, show))
}

/// The same, where `show` prints the value as `R` sees it.
pub(super) fn printed<M: Prints<T>, R: AnyComparer, T: ?Sized>(
    value: &T,
    place: Place<'_>,
    show: impl FnOnce(&mut Shown),
) -> String {
    let hides = place.inside::<R>().hides;
    let debug = if hides { None } else { M::debug(value) };
    debug.unwrap_or_else(|| Shown::of(hides, show))
}
