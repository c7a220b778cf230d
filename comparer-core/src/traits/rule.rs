//! Hand-written comparers.

use core::cmp::Ordering;
use core::hash::Hasher;

use crate::AnyComparer;
use crate::form::{Sink, Steps};
use crate::plumbing::{
    Chosen, Equates, Nature, Orders, Values, copies_whole_value, matches_own_type,
};

/// A hand-written identity for one type of value. Every rule is a full comparer.
///
/// It applies to `Value`, to pointers to it, and to its owners: a rule for `str` also takes `String`
/// and `Cow<str>`, and one for `[T]` takes `Vec<T>` and arrays. It may have state. To name it in a
/// `#[comparer(...)]` attribute, give it `Default`.
///
/// `same` must be reflexive, symmetric and transitive, and values that are the same must hash alike;
/// [`laws::check`](crate::laws::check) tests that. A rule that breaks the laws may give wrong
/// answers, but no operator hangs on it.
///
/// ```
/// use comparer_core::prelude::*;
/// use std::hash::Hasher;
///
/// struct Modulo(u32);
///
/// impl Rule for Modulo {
///     type Value = u32;
///
///     fn same(&self, a: &u32, b: &u32) -> bool {
///         a % self.0 == b % self.0
///     }
///
///     fn hash_value<H: Hasher>(&self, value: &u32, state: &mut H) {
///         state.write_u32(value % self.0);
///     }
/// }
///
/// assert!([3, 15, 4].into_iter().distinct(Modulo(12)).eq([3, 4]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Rule`",
    note = "to take any comparer, bound it by `ComparerOf<T>`"
)]
pub trait Rule {
    /// The type that the rule compares.
    type Value: ?Sized;

    #[doc(hidden)]
    const STEPS: Option<Steps> = None;

    /// Returns whether the two values are the same.
    fn same(&self, a: &Self::Value, b: &Self::Value) -> bool;

    /// Feeds the value to `state`. Values that are the same must make the same calls.
    fn hash_value<H: Hasher>(&self, value: &Self::Value, state: &mut H);

    #[doc(hidden)]
    #[inline]
    fn value_form<S: Sink>(&self, value: &Self::Value, sink: &mut S) {
        sink.place(value);
        if let Some(sink) = sink.opaque() {
            self.hash_value(value, sink.state);
        }
    }
}

/// A [`Rule`] with a total order, for sorting and for the operators on sorted input.
///
/// ```
/// use comparer_core::prelude::*;
/// use std::{cmp::Ordering, hash::Hasher};
///
/// struct Length;
/// # impl Rule for Length {
/// #     type Value = str;
/// #     fn same(&self, a: &str, b: &str) -> bool { a.len() == b.len() }
/// #     fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) { state.write_usize(value.len()) }
/// # }
///
/// impl OrdRule for Length {
///     fn order(&self, a: &str, b: &str) -> Ordering {
///         a.len().cmp(&b.len())
///     }
/// }
///
/// assert!(["ccc", "a"].into_iter().sorted_with(Length).eq(["a", "ccc"]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no order",
    label = "this compares for equality only",
    note = "implement `OrdRule` for `{Self}`"
)]
pub trait OrdRule: Rule {
    /// Orders two values. The result must be `Equal` exactly when [`Rule::same`] is true.
    fn order(&self, a: &Self::Value, b: &Self::Value) -> Ordering;
}

impl<R: Rule + ?Sized> Rule for &R {
    type Value = R::Value;

    const STEPS: Option<Steps> = R::STEPS;

    fn same(&self, a: &R::Value, b: &R::Value) -> bool {
        R::same(self, a, b)
    }

    fn hash_value<H: Hasher>(&self, value: &R::Value, state: &mut H) {
        R::hash_value(self, value, state);
    }

    #[inline]
    fn value_form<S: Sink>(&self, value: &R::Value, sink: &mut S) {
        R::value_form(self, value, sink);
    }
}

impl<R: OrdRule + ?Sized> OrdRule for &R {
    fn order(&self, a: &R::Value, b: &R::Value) -> Ordering {
        R::order(self, a, b)
    }
}

/// The family of every [`Rule`].
#[derive(Debug)]
pub enum Rules {}

#[diagnostic::do_not_recommend]
impl<R: Rule> AnyComparer for R {
    type Domain = Values<R::Value>;
    type Family = Rules;
    const NATURE: Nature =
        Nature { plain: R::STEPS.is_some(), ..Nature::UNKNOWN }.with_steps(R::STEPS);
}

impl<R: Rule> Equates<R, R::Value> for Rules {
    #[inline]
    fn same(rule: &R, a: &R::Value, b: &R::Value, _: Chosen<'_>) -> bool {
        rule.same(a, b)
    }

    #[inline]
    fn form<S: Sink>(rule: &R, value: &R::Value, sink: &mut S) {
        rule.value_form(value, sink);
    }
}

impl<R: OrdRule> Orders<R, R::Value, R::Value> for Rules {
    #[inline]
    fn order(rule: &R, a: &R::Value, b: &R::Value) -> Ordering {
        rule.order(a, b)
    }
}

matches_own_type!([R] R, Rules);
copies_whole_value!([R] R, Rules);
