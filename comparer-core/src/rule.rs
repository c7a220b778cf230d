//! Hand-written comparers.

use core::cmp::Ordering;
use core::hash::Hasher;

use crate::AnyComparer;
use crate::plumbing::{Equates, Matches, Orders, Values, copies_whole_value, members};
use crate::table::is_peek;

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
pub trait Rule {
    /// The type that the rule compares.
    type Value: ?Sized;

    /// Marks this crate's text rules, which work word by word, and gets at their text for a prefetch.
    #[doc(hidden)]
    const AS_TEXT: Option<fn(&Self::Value) -> &str> = None;

    /// Returns whether the two values are the same.
    fn same(&self, a: &Self::Value, b: &Self::Value) -> bool;

    /// Feeds the value to `state`. Values that are the same must make the same calls.
    fn hash_value<H: Hasher>(&self, value: &Self::Value, state: &mut H);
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

    const AS_TEXT: Option<fn(&R::Value) -> &str> = R::AS_TEXT;

    fn same(&self, a: &R::Value, b: &R::Value) -> bool {
        R::same(self, a, b)
    }

    fn hash_value<H: Hasher>(&self, value: &R::Value, state: &mut H) {
        R::hash_value(self, value, state);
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
    members!(Values<R::Value>, Rules);
    const WORDWISE: bool = R::AS_TEXT.is_some();
}

impl<R: Rule> Equates<R, R::Value> for Rules {
    #[inline]
    fn same(rule: &R, a: &R::Value, b: &R::Value) -> bool {
        rule.same(a, b)
    }

    #[inline(always)]
    fn hash<H: Hasher>(rule: &R, value: &R::Value, state: &mut H) {
        if is_peek::<H>() {
            return state.write(R::AS_TEXT.map_or("", |text| text(value)).as_bytes());
        }
        rule.hash_value(value, state);
    }
}

impl<R: Rule> Matches<R, R::Value, R::Value> for Rules {
    #[inline]
    fn matches(rule: &R, a: &R::Value, b: &R::Value) -> bool {
        rule.same(a, b)
    }
}

impl<R: OrdRule> Orders<R, R::Value, R::Value> for Rules {
    #[inline]
    fn order(rule: &R, a: &R::Value, b: &R::Value) -> Ordering {
        rule.order(a, b)
    }
}

copies_whole_value!(Rules);
