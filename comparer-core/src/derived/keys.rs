//! The traits that the macros implement for a record, and the families that call them.

use core::cmp::Ordering;

use super::{KeyComparer, Selected};
use crate::form::Sink;
use crate::plumbing::{Chosen, Copies, Equates, Matches, Orders, Record, Shared, Unique};

/// Which keys take part in one walk, and the hasher in force.
#[derive(Clone, Copy, Debug)]
pub struct Selection<'a> {
    pub(super) only: Option<usize>,
    pub(super) hasher: Chosen<'a>,
}

impl Selection<'_> {
    /// Every key, under the default hasher.
    pub const ALL: Self = Self { only: None, hasher: None };

    /// The position of no key, for a walk that takes an enum's variant alone.
    pub(super) const VARIANT: usize = usize::MAX;

    /// Whether the key at this position takes part.
    #[inline]
    #[must_use]
    pub const fn has(self, key: usize) -> bool {
        match self.only {
            Some(only) => only == key,
            None => true,
        }
    }
}

/// A record's equality and form under `C`.
#[diagnostic::on_unimplemented(message = "`{C}` cannot compare `{Self}`")]
pub trait Key<C> {
    /// Whether the keys have the declared types. A probe's parts may have any.
    const IS_RECORD: bool = true;

    /// Whether the keys are equal.
    fn same(&self, other: &Self, on: Selection<'_>) -> bool;
    /// Hands the keys to the sink.
    fn form<S: Sink>(&self, on: Selection<'_>, sink: &mut S);
}

/// A record's equality with another type under `C`.
#[diagnostic::on_unimplemented(
    message = "`{C}` cannot match `{Self}` with `{B}`",
    note = "a probe needs the type of each key: write `key as Type` in the attribute"
)]
pub trait Pair<C, B: ?Sized> {
    /// Whether the keys are equal.
    fn same(&self, other: &B, on: Selection<'_>) -> bool;
}

#[diagnostic::do_not_recommend]
impl<C, T: Key<C> + ?Sized> Pair<C, T> for T {
    #[inline]
    fn same(&self, other: &T, on: Selection<'_>) -> bool {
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
    fn order(&self, other: &B, on: Selection<'_>) -> Ordering;
}

/// A record's way to copy its key under `C`.
#[diagnostic::on_unimplemented(
    message = "`{C}` cannot copy the key of `{Self}`",
    note = "iterate by reference with `.iter()`"
)]
pub trait CopyKey<C> {
    /// The copy.
    type Memo;
    /// Copies the key.
    fn copy_key(&self) -> Self::Memo;
    /// Whether the record has the copied key.
    fn same(&self, memo: &Self::Memo, on: Selection<'_>) -> bool;
}

/// Puts a record before a probe, so that the macros need to compare the two only one way round.
///
/// It goes by the first one's kind of access, which is [`Shared`] for a probe alone.
pub trait RecordFirst<A: ?Sized, B: ?Sized> {
    type First: ?Sized;
    type Second: ?Sized;
    const SWAPS: bool;
    fn sides<'a>(a: &'a A, b: &'a B) -> (&'a Self::First, &'a Self::Second);
}

impl<A: ?Sized, B: ?Sized> RecordFirst<A, B> for Unique {
    type First = A;
    type Second = B;
    const SWAPS: bool = false;

    #[inline]
    fn sides<'a>(a: &'a A, b: &'a B) -> (&'a A, &'a B) {
        (a, b)
    }
}

impl<A: ?Sized, B: ?Sized> RecordFirst<A, B> for Shared {
    type First = B;
    type Second = A;
    const SWAPS: bool = true;

    #[inline]
    fn sides<'a>(a: &'a A, b: &'a B) -> (&'a B, &'a A) {
        (b, a)
    }
}

type Second<C, A, B> = <<A as Record<C>>::Access as RecordFirst<A, B>>::Second;

/// The family of derived comparers.
#[derive(Debug)]
pub enum AllKeys {}

/// The family of [`Selected`].
#[derive(Debug)]
pub enum SomeKeys {}

/// Implements a family. One comparison is made of the walks in `$walks`, or else of one over all keys.
macro_rules! family {
    ($family:ty, $comparer:ty, |$c:pat_param| $($walks:expr)?) => {
        impl<C: KeyComparer, T: Key<C> + ?Sized> Equates<$comparer, T> for $family {
            #[inline]
            fn same($c: &$comparer, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
                all!(only, _ $(in $walks)? => a.same(b, Selection { only, hasher }))
            }

            #[inline]
            fn form<S: Sink>($c: &$comparer, item: &T, sink: &mut S) {
                all!(only, reversed $(in $walks)? => {
                    if reversed {
                        sink.reverse();
                    }
                    item.form(Selection { only, hasher: None }, sink);
                    if reversed {
                        sink.reverse();
                    }
                    true
                });
            }

            #[inline]
            fn is_integer() -> bool {
                T::IS_RECORD
            }
        }

        impl<C: KeyComparer, A: Record<C> + ?Sized, B: ?Sized> Matches<$comparer, A, B> for $family
        where
            A::Access: RecordFirst<A, B, First: Pair<C, Second<C, A, B>>>,
        {
            #[inline]
            fn matches($c: &$comparer, a: &A, b: &B, hasher: Chosen<'_>) -> bool {
                let (a, b) = A::Access::sides(a, b);
                all!(only, _ $(in $walks)? => a.same(b, Selection { only, hasher }))
            }
        }

        impl<C: KeyComparer, A: Record<C> + ?Sized, B: ?Sized> Orders<$comparer, A, B> for $family
        where
            A::Access: RecordFirst<A, B, First: Order<C, Second<C, A, B>>>,
        {
            #[inline]
            fn order($c: &$comparer, a: &A, b: &B) -> Ordering {
                let (a, b) = A::Access::sides(a, b);
                #[allow(unused_assignments, reason = "there may be no walk")]
                let mut order = Ordering::Equal;
                _ = all!(only, reversed $(in $walks)? => {
                    order = a.order(b, Selection { only, hasher: None });
                    if reversed {
                        order = order.reverse();
                    }
                    order.is_eq()
                });
                if A::Access::SWAPS { order.reverse() } else { order }
            }
        }

        impl<C: KeyComparer, T: CopyKey<C> + ?Sized> Copies<$comparer, T> for $family {
            type Copy = T::Memo;

            #[inline]
            fn copy(_: &$comparer, item: &T) -> T::Memo {
                item.copy_key()
            }

            #[inline]
            fn recognizes($c: &$comparer, memo: &T::Memo, item: &T, hasher: Chosen<'_>) -> bool {
                all!(only, _ $(in $walks)? => item.same(memo, Selection { only, hasher }))
            }
        }
    };
}

/// Whether `$walk` holds for each walk. A single one gets no loop, which each caller would compile.
macro_rules! all {
    ($only:ident, $reversed:pat => $walk:expr) => {{
        let ($only, $reversed) = (None, false);
        $walk
    }};
    ($only:ident, $reversed:pat in $walks:expr => $walk:expr) => {
        $walks.all(|($only, $reversed)| $walk)
    };
}

family!(AllKeys, C, |_|);
family!(SomeKeys, Selected<C>, |selected| selected.walks());
