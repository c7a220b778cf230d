use core::cmp::Ordering;

use super::Natural;
use crate::form::Sink;
use crate::plumbing::{
    BuiltIn, Chosen, Copies, Equates, Matches, Operands, Orders, members, operands,
};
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

operands!(Optional: [T] Option<T>);

#[inline]
pub(super) fn both<A: ?Sized, B: ?Sized>(
    a: Option<&A>,
    b: Option<&B>,
    same: impl FnOnce(&A, &B) -> bool,
) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => same(a, b),
        (a, b) => a.is_none() && b.is_none(),
    }
}

/// `$rank` says which of `None` and `Some` sorts later.
macro_rules! option_rule {
    ($name:ident, $rank:path) => {
        impl<R: AnyComparer> AnyComparer for $name<R> {
            members!(Operands<Optional>, BuiltIn, 0: R, None);
        }

        impl<R: Comparer<T>, T> Equates<$name<R>, Option<T>> for BuiltIn {
            #[inline]
            fn same(c: &$name<R>, a: &Option<T>, b: &Option<T>, hasher: Chosen<'_>) -> bool {
                both(a.as_ref(), b.as_ref(), |a, b| c.0.equals_under(a, b, hasher))
            }

            #[inline]
            fn form<S: Sink>(c: &$name<R>, option: &Option<T>, sink: &mut S) {
                sink.rank($rank(option).into());
                if let Some(value) = option {
                    c.0.write_form(value, sink);
                }
            }
        }

        impl<R: CrossComparer<A, B>, A, B> Matches<$name<R>, Option<A>, Option<B>> for BuiltIn {
            #[inline]
            fn matches(c: &$name<R>, a: &Option<A>, b: &Option<B>, hasher: Chosen<'_>) -> bool {
                both(a.as_ref(), b.as_ref(), |a, b| c.0.matches_under(a, b, hasher))
            }
        }

        impl<R: OrdComparer<A, B>, A, B> Orders<$name<R>, Option<A>, Option<B>> for BuiltIn {
            #[inline]
            fn order(c: &$name<R>, a: &Option<A>, b: &Option<B>) -> Ordering {
                match (a, b) {
                    (Some(a), Some(b)) => c.0.compare(a, b),
                    _ => $rank(a).cmp(&$rank(b)),
                }
            }
        }

        impl<R: Remember<T>, T> Copies<$name<R>, Option<T>> for BuiltIn {
            type Copy = Option<R::Memo>;

            #[inline]
            fn copy(c: &$name<R>, option: &Option<T>) -> Self::Copy {
                option.as_ref().map(|value| c.0.remember(value))
            }

            #[inline]
            fn recognizes(
                c: &$name<R>,
                copy: &Self::Copy,
                option: &Option<T>,
                hasher: Chosen<'_>,
            ) -> bool {
                both(copy.as_ref(), option.as_ref(), |memo, value| c.0.recognizes(memo, value, hasher))
            }
        }
    };
}

option_rule!(Optional, Option::is_some);
option_rule!(NoneLast, Option::is_none);
