//! The traits that the macros implement for a record, and the families that call them.

use core::cmp::Ordering;
use core::hash::Hasher;

use super::{KeyComparer, Selected};
use crate::plumbing::{Copies, Equates, Matches, Orders};

/// Which keys take part in one walk.
pub trait Selection: Copy {
    /// Whether the key at this position takes part.
    fn has(self, key: usize) -> bool;
}

#[derive(Clone, Copy)]
struct All;

impl Selection for All {
    #[inline]
    fn has(self, _: usize) -> bool {
        true
    }
}

impl Selection for usize {
    #[inline]
    fn has(self, key: usize) -> bool {
        self == key
    }
}

/// A record's equality and hash under `C`.
#[diagnostic::on_unimplemented(message = "`{C}` cannot compare `{Self}`")]
pub trait Key<C> {
    /// Whether the keys are equal.
    fn same<S: Selection>(&self, other: &Self, on: S) -> bool;
    /// Hashes the keys.
    fn hash<S: Selection, H: Hasher>(&self, on: S, state: &mut H);
    /// Whether the only key is an integer field with no rule.
    #[inline]
    #[must_use]
    fn has_integer_key() -> bool {
        false
    }
}

/// A record's equality with another type under `C`.
#[diagnostic::on_unimplemented(
    message = "`{C}` cannot match `{Self}` with `{B}`",
    note = "a probe needs the type of each key: write `key as Type` in the attribute"
)]
pub trait Pair<C, B: ?Sized> {
    /// Whether the keys are equal.
    fn same<S: Selection>(&self, other: &B, on: S) -> bool;
}

#[diagnostic::do_not_recommend]
impl<C, T: Key<C> + ?Sized> Pair<C, T> for T {
    #[inline]
    fn same<S: Selection>(&self, other: &T, on: S) -> bool {
        Key::same(self, other, on)
    }
}

/// A record's order under `C`.
#[diagnostic::on_unimplemented(
    message = "`{C}` has no order",
    label = "this compares for equality only",
    note = "add `ord` to its attribute: `#[comparer({C}(...), ord)]`"
)]
pub trait Order<C, B: ?Sized> {
    /// Orders by the keys.
    fn order<S: Selection>(&self, other: &B, on: S) -> Ordering;
}

/// A record's way to copy its key under `C`.
#[diagnostic::on_unimplemented(
    message = "`{C}` cannot copy the key of `{Self}`",
    note = "iterate by reference with `.iter()`"
)]
pub trait Keep<C> {
    /// The copy.
    type Memo;
    /// Copies the key.
    fn keep(&self) -> Self::Memo;
    /// Whether the record has the copied key.
    fn same<S: Selection>(&self, memo: &Self::Memo, on: S) -> bool;
}

/// The family of derived comparers.
#[derive(Debug)]
pub enum AllKeys {}

/// The family of [`Selected`].
#[derive(Debug)]
pub enum SomeKeys {}

/// Implements a family, given the walks that one comparison consists of.
macro_rules! family {
    ($family:ty, $comparer:ty, |$c:pat_param| $walks:expr) => {
        impl<C: KeyComparer, T: Key<C> + ?Sized> Equates<$comparer, T> for $family {
            #[inline]
            fn same($c: &$comparer, a: &T, b: &T) -> bool {
                $walks.all(|on| a.same(b, on))
            }

            #[inline(always)]
            fn hash<H: Hasher>($c: &$comparer, item: &T, state: &mut H) {
                for on in $walks {
                    item.hash(on, state);
                }
            }

            #[inline]
            fn has_integer_key() -> bool {
                T::has_integer_key()
            }
        }

        impl<C: KeyComparer, A: Pair<C, B> + ?Sized, B: ?Sized> Matches<$comparer, A, B>
            for $family
        {
            #[inline]
            fn matches($c: &$comparer, a: &A, b: &B) -> bool {
                $walks.all(|on| a.same(b, on))
            }
        }

        impl<C: KeyComparer, A: Order<C, B> + ?Sized, B: ?Sized> Orders<$comparer, A, B>
            for $family
        {
            #[inline]
            fn order($c: &$comparer, a: &A, b: &B) -> Ordering {
                $walks.fold(Ordering::Equal, |order, on| order.then_with(|| a.order(b, on)))
            }
        }

        impl<C: KeyComparer, T: Keep<C> + ?Sized> Copies<$comparer, T> for $family {
            type Copy = T::Memo;

            #[inline]
            fn copy(_: &$comparer, item: &T) -> T::Memo {
                item.keep()
            }

            #[inline]
            fn recognizes($c: &$comparer, memo: &T::Memo, item: &T) -> bool {
                $walks.all(|on| item.same(memo, on))
            }
        }
    };
}

family!(AllKeys, C, |_| core::iter::once(All));
family!(SomeKeys, Selected<C>, |selected| selected.positions().iter().copied());
