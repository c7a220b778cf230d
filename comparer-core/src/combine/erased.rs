//! Comparers whose type is erased, for a choice made at run time.

use alloc::sync::Arc;
use core::cmp::Ordering;
use core::fmt;
use core::hash::Hasher;

use crate::form::{HashSink, Sink};
use crate::plumbing::{
    BuiltIn, Chosen, Equates, Nature, Orders, Values, copies_whole_value, matches_own_type, members,
};
use crate::{AnyComparer, Comparer, OrdComparer};

trait Erased<T: ?Sized>: Send + Sync {
    fn hasher(&self) -> Chosen<'_>;
    fn same(&self, a: &T, b: &T, hasher: Chosen<'_>) -> bool;
    fn hash(&self, item: &T, sink: &mut HashSink<'_, &mut dyn Hasher>);
    fn order(&self, a: &T, b: &T) -> Ordering;
}

/// A comparer and its order, which only a [`DynOrdComparer`] asks for.
impl<T: ?Sized, C, F> Erased<T> for (C, F)
where
    C: Comparer<T> + Send + Sync,
    F: Fn(&C, &T, &T) -> Ordering + Send + Sync,
{
    fn hasher(&self) -> Chosen<'_> {
        self.0.chosen_hasher()
    }

    fn same(&self, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
        self.0.equals_under(a, b, hasher)
    }

    fn hash(&self, item: &T, sink: &mut HashSink<'_, &mut dyn Hasher>) {
        self.0.write_form(item, sink);
    }

    fn order(&self, a: &T, b: &T) -> Ordering {
        self.1(&self.0, a, b)
    }
}

macro_rules! erased_comparer {
    ($(#[$doc:meta])* $name:ident from $bound:ident, $order:expr) => {
        $(#[$doc])*
        #[must_use]
        pub struct $name<T: ?Sized>(Arc<dyn Erased<T>>);

        impl<T: ?Sized> $name<T> {
            /// Erases the comparer's type. A hasher that it chose stays in force.
            pub fn new<C: $bound<T> + Send + Sync + 'static>(comparer: C) -> Self {
                Self(Arc::new((comparer, $order)))
            }
        }

        impl<T: ?Sized> Clone for $name<T> {
            fn clone(&self) -> Self {
                Self(Arc::clone(&self.0))
            }
        }

        impl<T: ?Sized> fmt::Debug for $name<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }

        impl<T: ?Sized> AnyComparer for $name<T> {
            members!(Values<T>);
            const NATURE: Nature = Nature { names_hasher: true, ..Nature::UNKNOWN };

            fn chosen_hasher(&self) -> Chosen<'_> {
                self.0.hasher()
            }
        }

        impl<T: ?Sized> Equates<$name<T>, T> for BuiltIn {
            fn same(c: &$name<T>, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
                c.0.same(a, b, hasher)
            }

            fn form<S: Sink>(c: &$name<T>, item: &T, sink: &mut S) {
                if let Some(sink) = sink.opaque() {
                    let mut state: &mut dyn Hasher = sink.state;
                    c.0.hash(item, &mut HashSink::new(&mut state, sink.purpose));
                }
            }
        }

        matches_own_type!([T: ?Sized] $name<T>);
        copies_whole_value!([T: ?Sized] $name<T>);
    };
}

erased_comparer! {
    /// Any comparer of `T`, chosen at run time. It is `Clone`, `Send` and `Sync`.
    ///
    /// It takes `T` and pointers to it, so state `T` in an annotation. Each hash and comparison costs
    /// an indirect call, and a lazy operator on owned items clones the first item of each key.
    ///
    /// ```
    /// use comparer_core::rules::{IgnoreCase, Text};
    /// use comparer_core::{DynComparer, prelude::*};
    ///
    /// let ignore_case = true;
    /// let c: DynComparer<str> =
    ///     if ignore_case { DynComparer::new(IgnoreCase) } else { DynComparer::new(Text) };
    /// assert!(["a", "A", "b"].into_iter().distinct(c).eq(["a", "b"]));
    /// ```
    DynComparer from Comparer, |_: &C, _: &T, _: &T| Ordering::Equal
}

erased_comparer! {
    /// As [`DynComparer`], for a comparer with an order.
    ///
    /// ```
    /// use comparer_core::rules::{Desc, Natural};
    /// use comparer_core::{DynOrdComparer, prelude::*};
    ///
    /// let orders: [DynOrdComparer<u8>; 2] =
    ///     [DynOrdComparer::new(Natural), DynOrdComparer::new(Desc(Natural))];
    /// assert!([1, 3, 2].into_iter().sorted_with(orders[1].clone()).eq([3, 2, 1]));
    /// ```
    DynOrdComparer from OrdComparer, |c: &C, a: &T, b: &T| c.compare(a, b)
}

impl<T: ?Sized> Orders<DynOrdComparer<T>, T, T> for BuiltIn {
    fn order(c: &DynOrdComparer<T>, a: &T, b: &T) -> Ordering {
        c.0.order(a, b)
    }
}
