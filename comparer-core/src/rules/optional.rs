use core::cmp::Ordering;
use core::hash::Hasher;

use super::Natural;
use crate::plumbing::{Copies, Equates, Matches, Orders, Through, base_record, members};
use crate::{AnyComparer, Comparer, CrossComparer, OrdComparer, Remember};

/// Two options that are both `None`, or whose values are equal under `R`. `None` sorts first.
///
/// ```
/// use comparer_core::{prelude::*, rules::{IgnoreCase, Optional}};
///
/// assert!(Optional(IgnoreCase).equals(&Some("a"), &Some("A")));
/// assert!(!Optional(IgnoreCase).equals(&Some(""), &None));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Optional<R = Natural>(pub R);

/// As [`Optional`], but `None` sorts last.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Natural, NoneLast}};
///
/// let sorted = [None, Some(2), Some(1)].into_iter().sorted_with(NoneLast(Natural));
/// assert!(sorted.eq([Some(1), Some(2), None]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct NoneLast<R = Natural>(pub R);

base_record!(Optional: [T] Option<T>);

/// A member of [`Options`].
pub trait OptionRule {
    type Inner;
    /// How `None` compares with `Some`.
    const NONE: Ordering;
    fn inner(&self) -> &Self::Inner;
}

/// The family of [`Optional`] and [`NoneLast`].
#[derive(Debug)]
pub enum Options {}

macro_rules! option_rule {
    ($name:ident, $none:expr) => {
        impl<R: AnyComparer> AnyComparer for $name<R> {
            members!(Through<Optional>, Options, 0: R);
        }

        impl<R> OptionRule for $name<R> {
            type Inner = R;
            const NONE: Ordering = $none;

            fn inner(&self) -> &R {
                &self.0
            }
        }
    };
}

option_rule!(Optional, Ordering::Less);
option_rule!(NoneLast, Ordering::Greater);

#[inline]
fn both<A, B>(a: Option<&A>, b: Option<&B>, same: impl FnOnce(&A, &B) -> bool) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => same(a, b),
        (a, b) => a.is_none() && b.is_none(),
    }
}

impl<O: OptionRule<Inner: Comparer<T>>, T> Equates<O, Option<T>> for Options {
    #[inline]
    fn same(c: &O, a: &Option<T>, b: &Option<T>) -> bool {
        both(a.as_ref(), b.as_ref(), |a, b| c.inner().equals(a, b))
    }

    #[inline]
    fn hash<H: Hasher>(c: &O, option: &Option<T>, state: &mut H) {
        state.write_u8(option.is_some().into());
        if let Some(value) = option {
            c.inner().hash_key(value, state);
        }
    }
}

impl<O: OptionRule<Inner: CrossComparer<A, B>>, A, B> Matches<O, Option<A>, Option<B>> for Options {
    #[inline]
    fn matches(c: &O, a: &Option<A>, b: &Option<B>) -> bool {
        both(a.as_ref(), b.as_ref(), |a, b| c.inner().matches(a, b))
    }
}

impl<O: OptionRule<Inner: OrdComparer<A, B>>, A, B> Orders<O, Option<A>, Option<B>> for Options {
    #[inline]
    fn order(c: &O, a: &Option<A>, b: &Option<B>) -> Ordering {
        match (a, b) {
            (Some(a), Some(b)) => c.inner().compare(a, b),
            (None, Some(_)) => O::NONE,
            (Some(_), None) => O::NONE.reverse(),
            (None, None) => Ordering::Equal,
        }
    }
}

impl<O: OptionRule<Inner: Remember<T>>, T> Copies<O, Option<T>> for Options {
    type Copy = Option<<O::Inner as Remember<T>>::Memo>;

    #[inline]
    fn copy(c: &O, option: &Option<T>) -> Self::Copy {
        option.as_ref().map(|value| c.inner().remember(value))
    }

    #[inline]
    fn recognizes(c: &O, copy: &Self::Copy, option: &Option<T>) -> bool {
        both(copy.as_ref(), option.as_ref(), |memo, value| c.inner().recognizes(memo, value))
    }
}
