//! One-off comparers from closures.

use core::cmp::Ordering;
use core::fmt;
use core::marker::PhantomData;

use crate::form::Sink;
use crate::plumbing::{
    BuiltIn, Chosen, Copies, Equates, Nature, Orders, Values, matches_own_type, members,
};
use crate::rules::Natural;
use crate::{AnyComparer, Comparer, OrdComparer, Remember};

/// Compares items by a value that a closure computes. Annotate the closure's parameter.
///
/// The closure runs for each hash and each comparison, so keep it cheap, and its result cannot borrow
/// from the item. To compare by a borrowed field, use [`by_field`]. For a single call of an operator,
/// [`key_by`](crate::ops::SetOps::key_by) has neither limit.
///
/// ```
/// use comparer_core::{by_key, prelude::*};
///
/// let words = ["one", "two", "three"];
/// assert!(words.into_iter().distinct(by_key(|w: &str| w.len())).eq(["one", "three"]));
/// ```
pub fn by_key<T: ?Sized, K, F: Fn(&T) -> K>(key: F) -> ByKey<T, F> {
    ByKey { key, rule: Natural, item: PhantomData }
}

/// Compares items by a part that a closure borrows. Annotate the closure's parameter.
///
/// ```
/// use comparer_core::{by_field, prelude::*, rules::IgnoreCase};
///
/// struct User { name: String }
///
/// let by_name = by_field(|user: &User| &user.name).using(IgnoreCase);
/// assert!(by_name.equals(&User { name: "Ann".into() }, &User { name: "ANN".into() }));
/// ```
pub fn by_field<T: ?Sized, K: ?Sized, F: Fn(&T) -> &K>(field: F) -> ByField<T, F> {
    ByField { key: field, rule: Natural, item: PhantomData }
}

macro_rules! closure_comparer {
    ($(#[$doc:meta])* $name:ident, [$($key:tt)*] -> $output:ty, $($borrow:tt)?) => {
        $(#[$doc])*
        #[must_use]
        pub struct $name<T: ?Sized, F, R = Natural> {
            pub(crate) key: F,
            pub(crate) rule: R,
            item: PhantomData<fn(&T)>,
        }

        impl<T: ?Sized, F> $name<T, F> {
            /// Compares the closure's results under `rule`, in place of their own `Eq`.
            pub fn using<R: AnyComparer>(self, rule: R) -> $name<T, F, R> {
                $name { key: self.key, rule, item: PhantomData }
            }
        }

        impl<T: ?Sized, F: Clone, R: Clone> Clone for $name<T, F, R> {
            fn clone(&self) -> Self {
                Self { key: self.key.clone(), rule: self.rule.clone(), item: PhantomData }
            }
        }

        impl<T: ?Sized, F: Copy, R: Copy> Copy for $name<T, F, R> {}

        impl<T: ?Sized, F, R: fmt::Debug> fmt::Debug for $name<T, F, R> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).field("rule", &self.rule).finish_non_exhaustive()
            }
        }

        impl<T: ?Sized, F, R: AnyComparer> AnyComparer for $name<T, F, R> {
            members!(Values<T>);
            const NATURE: Nature = Nature { steps: None, plain: false, ..R::NATURE };

            #[inline]
            fn chosen_hasher(&self) -> Chosen<'_> {
                self.rule.chosen_hasher()
            }
        }

        impl<T: ?Sized, $($key)*, F, R> Equates<$name<T, F, R>, T> for BuiltIn
        where
            F: Fn(&T) -> $output,
            R: Comparer<K>,
        {
            #[inline]
            fn same(c: &$name<T, F, R>, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
                c.rule.equals_under($($borrow)? (c.key)(a), $($borrow)? (c.key)(b), hasher)
            }

            #[inline]
            fn form<S: Sink>(c: &$name<T, F, R>, item: &T, sink: &mut S) {
                sink.place(item);
                if sink.computed() {
                    c.rule.write_form($($borrow)? (c.key)(item), sink);
                }
            }

            #[inline]
            fn is_integer() -> bool {
                R::is_integer()
            }
        }

        matches_own_type!([T: ?Sized, F, R] $name<T, F, R>);

        impl<T: ?Sized, $($key)*, F, R> Orders<$name<T, F, R>, T, T> for BuiltIn
        where
            F: Fn(&T) -> $output,
            R: OrdComparer<K>,
        {
            #[inline]
            fn order(c: &$name<T, F, R>, a: &T, b: &T) -> Ordering {
                c.rule.compare($($borrow)? (c.key)(a), $($borrow)? (c.key)(b))
            }
        }
    };
}

closure_comparer! {
    /// A comparer on a computed value. Made by [`by_key`].
    ByKey, [K] -> K, &
}

closure_comparer! {
    /// A comparer on a borrowed part. Made by [`by_field`].
    ByField, [K: ?Sized] -> &K,
}

impl<T: ?Sized, K, F: Fn(&T) -> K, R: Comparer<K>> Copies<ByKey<T, F, R>, T> for BuiltIn {
    type Copy = K;

    #[inline]
    fn copy(c: &ByKey<T, F, R>, item: &T) -> K {
        (c.key)(item)
    }

    #[inline]
    fn recognizes(c: &ByKey<T, F, R>, copy: &K, item: &T, hasher: Chosen<'_>) -> bool {
        c.rule.equals_under(copy, &(c.key)(item), hasher)
    }
}

impl<T: ?Sized, K: ?Sized, F, R> Copies<ByField<T, F, R>, T> for BuiltIn
where
    F: Fn(&T) -> &K,
    R: Remember<K>,
{
    type Copy = R::Memo;

    #[inline]
    fn copy(c: &ByField<T, F, R>, item: &T) -> R::Memo {
        c.rule.remember((c.key)(item))
    }

    #[inline]
    fn recognizes(c: &ByField<T, F, R>, copy: &R::Memo, item: &T, hasher: Chosen<'_>) -> bool {
        c.rule.recognizes(copy, (c.key)(item), hasher)
    }
}
