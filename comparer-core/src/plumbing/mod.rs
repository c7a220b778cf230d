//! The traits behind the public ones. None of this is API.
//!
//! A comparer names a *domain*, which gets from an item to the value behind its pointers (its
//! *base*), and a *family*, which compares bases. So pointers are handled once, for all comparers.

mod access;
mod hasher;
mod lend;
mod nature;
mod prefer;
mod record;
mod type_name;
mod wrapper;

use core::cmp::Ordering;

use crate::AnyComparer;
use crate::form::Sink;

pub use access::{Access, Copyable, Direct, Shared, Unique};
pub(crate) use hasher::BoxedHashers;
pub use hasher::{Chosen, Keeper, NamedHashers};
pub use lend::{Lend, Values};
pub use nature::Nature;
pub use prefer::Prefer;
pub(crate) use record::operands;
pub use record::{Operand, Operands, Record, Records};
pub(crate) use type_name::last_name;
pub(crate) use wrapper::both;
pub use wrapper::{Closure, HandsOn, Inner, Lens, Target, Through, Whole, Wrappers};

/// The value that `C` compares when it is given a `T`.
pub type Base<C, T> = <<C as AnyComparer>::Domain as Reach<T>>::Base;

/// A domain: the way from an item to its base.
#[diagnostic::on_unimplemented(
    message = "this comparer is not known to take `{T}` items",
    label = "its bound does not cover `{T}`",
    note = "in generic code, bound it by `ComparerOf<T>`, or `OrdComparerOf<T>` to order; these cover `T` and `&T`",
    note = "for a lazy operator on owned items, such as `into_iter().distinct(c)`, add `Remember<T>`"
)]
pub trait Reach<T: ?Sized> {
    /// The value behind the item's pointers.
    type Base: ?Sized;
    /// [`Shared`], [`Unique`] or [`Direct`].
    type Access;
    /// Borrows the base.
    fn base(item: &T) -> &Self::Base;
}

/// The domain of comparers that take the item as it is.
#[derive(Debug)]
pub enum Anything {}

impl<T: ?Sized> Reach<T> for Anything {
    type Base = T;
    type Access = Direct;

    #[inline]
    fn base(item: &T) -> &T {
        item
    }
}

/// The family of this crate's comparers, but for those that are a `Rule` or derived.
#[derive(Debug)]
pub enum BuiltIn {}

/// A family's equality and form.
#[diagnostic::on_unimplemented(
    message = "`{C}` is not known to compare these items",
    note = "in generic code, bound it by `ComparerOf<T>`"
)]
pub trait Equates<C, B: ?Sized> {
    /// Whether the keys are equal.
    fn same(c: &C, a: &B, b: &B, hasher: Chosen<'_>) -> bool;
    /// Hands the key's parts to the sink.
    fn form<S: Sink>(c: &C, item: &B, sink: &mut S);
    /// Whether every such key is one of std's integers, given that [`Nature`] allows it. It folds to a
    /// constant. Whatever matches an integer points to one, and hashes as it.
    #[inline]
    #[must_use]
    fn is_integer() -> bool {
        false
    }
}

/// A family's equality across types.
#[diagnostic::on_unimplemented(
    message = "`{C}` is not known to match these two kinds of item",
    note = "in generic code, bound it by `ComparerOf<T>`"
)]
pub trait Matches<C, A: ?Sized, B: ?Sized> {
    /// Whether the keys are equal.
    fn matches(c: &C, a: &A, b: &B, hasher: Chosen<'_>) -> bool;
}

/// A family's order.
#[diagnostic::on_unimplemented(
    message = "`{C}` has no order for `{A}`",
    label = "this compares for equality only"
)]
pub trait Orders<C, A: ?Sized, B: ?Sized> {
    /// Orders the keys.
    fn order(c: &C, a: &A, b: &B) -> Ordering;
}

/// A family's way to copy a key out of a base.
#[diagnostic::on_unimplemented(
    message = "`{C}` is not known to remember owned `{B}` items",
    note = "in generic code, add the bound `Remember<{B}>`; or iterate by reference with `.iter()`"
)]
pub trait Copies<C, B: ?Sized> {
    /// The copy.
    type Copy;
    /// Copies the key.
    fn copy(c: &C, item: &B) -> Self::Copy;
    /// Whether `item` has the copied key.
    fn recognizes(c: &C, copy: &Self::Copy, item: &B, hasher: Chosen<'_>) -> bool;
    /// As [`Access::view`].
    #[inline]
    fn view(_copy: &Self::Copy) -> Option<&B> {
        None
    }
}

/// Implements [`Copies`] for a comparer whose key is the whole base.
macro_rules! copies_whole_value {
    ([$($generics:tt)*] $comparer:ty) => {
        $crate::plumbing::copies_whole_value!([$($generics)*] $comparer, $crate::plumbing::BuiltIn);
    };
    ([$($generics:tt)*] $comparer:ty, $family:ty) => {
        impl<Whole: $crate::plumbing::Copyable + ?Sized, $($generics)*>
            $crate::plumbing::Copies<$comparer, Whole> for $family
        where
            Self: $crate::plumbing::Equates<$comparer, Whole>,
        {
            type Copy = Whole::Copy;

            #[inline]
            fn copy(_: &$comparer, item: &Whole) -> Whole::Copy {
                item.copy()
            }

            #[inline]
            fn recognizes(
                c: &$comparer,
                copy: &Whole::Copy,
                item: &Whole,
                hasher: $crate::plumbing::Chosen<'_>,
            ) -> bool {
                <Self as $crate::plumbing::Equates<_, _>>::same(c, Whole::view(copy), item, hasher)
            }

            #[inline]
            fn view(copy: &Whole::Copy) -> Option<&Whole> {
                Some(Whole::view(copy))
            }
        }
    };
}
pub(crate) use copies_whole_value;

/// Implements [`Matches`] for a comparer that matches a base only with its own type.
macro_rules! matches_own_type {
    ([$($generics:tt)*] $comparer:ty) => {
        $crate::plumbing::matches_own_type!([$($generics)*] $comparer, $crate::plumbing::BuiltIn);
    };
    ([$($generics:tt)*] $comparer:ty, $family:ty) => {
        impl<Own: ?Sized, $($generics)*> $crate::plumbing::Matches<$comparer, Own, Own> for $family
        where
            Self: $crate::plumbing::Equates<$comparer, Own>,
        {
            #[inline]
            fn matches(c: &$comparer, a: &Own, b: &Own, hasher: $crate::plumbing::Chosen<'_>) -> bool {
                <Self as $crate::plumbing::Equates<_, _>>::same(c, a, b, hasher)
            }
        }
    };
}
pub(crate) use matches_own_type;

/// Fills in an [`AnyComparer`] impl. A wrapper names its family and its inner comparer, and its steps if it has any.
macro_rules! members {
    ($domain:ty) => {
        type Domain = $domain;
        type Family = $crate::plumbing::BuiltIn;
    };
    ($domain:ty, $family:ty, $field:tt: $inner:ty, $steps:expr) => {
        type Domain = $domain;
        type Family = $family;
        const NATURE: $crate::plumbing::Nature =
            <$inner as $crate::AnyComparer>::NATURE.with_steps($steps);

        #[inline]
        fn chosen_hasher(&self) -> $crate::plumbing::Chosen<'_> {
            self.$field.chosen_hasher()
        }
    };
}
pub(crate) use members;

/// Calls a macro for each length of tuple, with each part's position and three type names.
macro_rules! each_tuple {
    ($then:ident) => {
        $crate::plumbing::each_tuple! {
            $then []
            (0 R0 A0 B0) (1 R1 A1 B1) (2 R2 A2 B2) (3 R3 A3 B3) (4 R4 A4 B4) (5 R5 A5 B5)
            (6 R6 A6 B6) (7 R7 A7 B7) (8 R8 A8 B8) (9 R9 A9 B9) (10 R10 A10 B10) (11 R11 A11 B11)
        }
    };
    ($then:ident [$($done:tt)*]) => {};
    ($then:ident [$($done:tt)*] $next:tt $($rest:tt)*) => {
        $then!($($done)* $next);
        $crate::plumbing::each_tuple!($then [$($done)* $next] $($rest)*);
    };
}
pub(crate) use each_tuple;
