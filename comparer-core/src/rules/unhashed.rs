//! The rules that add nothing to the hash.

use core::cmp::Ordering;

use super::natural::Alike;
use crate::AnyComparer;
use crate::form::Sink;
use crate::plumbing::{
    Anything, BuiltIn, Chosen, Equates, Matches, Nature, Orders, copies_whole_value, members,
};

/// The value's own `Eq` and `Ord`, for a type that has no `Hash`.
///
/// It adds nothing to the hash. That is free in a sort, and cheap beside a key that tells most items
/// apart. But **with no other key, a hashed operator or collection takes quadratic time**.
///
/// ```
/// use comparer_core::{by_key, prelude::*, rules::Unhashed};
///
/// #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
/// struct Version(u8);
///
/// let mut releases = [(Version(2), "b"), (Version(1), "a")];
/// releases.sort_with(by_key(|release: &(Version, &str)| release.0).using(Unhashed));
/// assert_eq!(releases[0].1, "a");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Unhashed;

/// The value's own `==`, for a type that has only `PartialEq`. It has no order.
///
/// As [`Unhashed`], it adds nothing to the hash. **A value that holds a NaN is not equal to itself**, so
/// `distinct` keeps every such value and a look-up finds none. Where you can reach the floats, use
/// [`Float`](super::Float).
///
/// ```
/// use comparer_core::{prelude::*, rules::Partial};
///
/// #[derive(PartialEq)]
/// struct Point(f64, f64);
///
/// assert!(Partial.equals(&Point(0.5, 1.0), &Point(0.5, 1.0)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Partial;

macro_rules! by_own_equality {
    ($($rule:ident: $bound:ident),*) => {$(
        impl AnyComparer for $rule {
            members!(Anything);
            const NATURE: Nature = Nature { plain: true, ..Nature::UNKNOWN };
        }

        impl<T: $bound + ?Sized> Equates<$rule, T> for BuiltIn {
            #[inline]
            fn same(_: &$rule, a: &T, b: &T, _: Chosen<'_>) -> bool {
                a == b
            }

            // A sort must still learn that there is a part here, which it cannot see into.
            #[inline]
            fn form<S: Sink>(_: &$rule, _: &T, sink: &mut S) {
                sink.opaque();
            }
        }

        impl<A: Alike<B, Common: $bound> + ?Sized, B: ?Sized> Matches<$rule, A, B> for BuiltIn {
            #[inline]
            fn matches(_: &$rule, a: &A, b: &B, _: Chosen<'_>) -> bool {
                let (a, b) = a.both(b);
                a == b
            }
        }

        copies_whole_value!([] $rule);
    )*};
}

by_own_equality!(Unhashed: Eq, Partial: PartialEq);

impl<A: Alike<B, Common: Ord> + ?Sized, B: ?Sized> Orders<Unhashed, A, B> for BuiltIn {
    #[inline]
    fn order(_: &Unhashed, a: &A, b: &B) -> Ordering {
        let (a, b) = a.both(b);
        a.cmp(b)
    }
}
