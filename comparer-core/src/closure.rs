//! One-off comparers from closures.

use core::fmt;
use core::marker::PhantomData;

use crate::plumbing::{Chosen, Closure, Copies, HandsOn, Inner, Nature, Values, Wrappers};
use crate::rules::Natural;
use crate::{AnyComparer, Comparer};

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
    ($(#[$doc:meta])* $name:ident, [$($key:tt)*] -> $output:ty, $kept:ty $(, $borrow:tt)?) => {
        $(#[$doc])*
        #[must_use]
        pub struct $name<T: ?Sized, F, R = Natural> {
            key: F,
            rule: R,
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
            type Domain = Values<T>;
            type Family = Wrappers<R, Closure, $kept>;
            const NATURE: Nature = Nature { steps: None, plain: false, ..R::NATURE };

            #[inline]
            fn chosen_hasher(&self) -> Chosen<'_> {
                self.rule.chosen_hasher()
            }
        }

        impl<T: ?Sized, $($key)*, F: Fn(&T) -> $output, R> HandsOn<R, T> for $name<T, F, R> {
            type Target = K;

            #[inline]
            fn hand_on<'c, O>(&'c self, item: &T, to: impl FnOnce(&'c R, &K) -> O) -> O {
                to(&self.rule, $($borrow)? (self.key)(item))
            }
        }
    };
}

closure_comparer! {
    /// A comparer on a computed value. Made by [`by_key`].
    ByKey, [K] -> K, Computed, &
}

closure_comparer! {
    /// A comparer on a borrowed part. Made by [`by_field`].
    ByField, [K: ?Sized] -> &K, Inner
}

/// What [`ByKey`] remembers: the closure's result, which so needs no `Clone`.
#[derive(Debug)]
pub enum Computed {}

impl<T: ?Sized, K, F: Fn(&T) -> K, R: Comparer<K>> Copies<ByKey<T, F, R>, T>
    for Wrappers<R, Closure, Computed>
{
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
