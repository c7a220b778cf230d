//! The traits behind the public ones. None of this is API.
//!
//! A comparer names a *domain*, which gets from an item to the value behind its pointers (its
//! *base*), and a *family*, which compares bases. So pointers are handled once, for all comparers.

mod hashing;
mod keep;
mod lend;
mod record;

use core::cmp::Ordering;
use core::hash::Hasher;

use crate::AnyComparer;

pub use hashing::{Chosen, Hashing, Seeded};
pub use keep::{Copyable, Keeps, Shared, Unique};
pub use lend::{Lend, Values};
pub(crate) use record::base_record;
pub use record::{Record, Through};

/// The value that `C` compares when it is given a `T`.
pub type Base<C, T> = <<C as AnyComparer>::Domain as Reach<T>>::Base;

/// A domain: the way from an item to its base.
pub trait Reach<T: ?Sized> {
    /// The value behind the item's pointers.
    type Base: ?Sized;
    /// [`Shared`] or [`Unique`].
    type Access;
    /// Borrows the base.
    fn base(item: &T) -> &Self::Base;
}

/// The domain of comparers that take the item as it is.
#[derive(Debug)]
pub enum Anything {}

impl<T: ?Sized> Reach<T> for Anything {
    type Base = T;
    type Access = Unique;

    #[inline]
    fn base(item: &T) -> &T {
        item
    }
}

/// A family's equality and hash.
#[diagnostic::on_unimplemented(message = "`{C}` cannot compare `{B}`")]
pub trait Equates<C, B: ?Sized> {
    /// Whether the keys are equal.
    fn same(c: &C, a: &B, b: &B) -> bool;
    /// Hashes the key.
    fn hash<H: Hasher>(c: &C, item: &B, state: &mut H);
    /// Whether the key is one primitive integer of up to 64 bits, which `hash` writes as it is.
    #[inline]
    #[must_use]
    fn has_integer_key() -> bool {
        false
    }
}

/// A family's equality across types.
#[diagnostic::on_unimplemented(message = "`{C}` cannot match `{A}` with `{B}`")]
pub trait Matches<C, A: ?Sized, B: ?Sized> {
    /// Whether the keys are equal.
    fn matches(c: &C, a: &A, b: &B) -> bool;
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
pub trait Copies<C, B: ?Sized> {
    /// The copy.
    type Copy;
    /// Copies the key.
    fn copy(c: &C, item: &B) -> Self::Copy;
    /// Whether `item` has the copied key.
    fn recognizes(c: &C, copy: &Self::Copy, item: &B) -> bool;
}

/// Implements [`Copies`] for a family whose key is the whole base.
macro_rules! copies_whole_value {
    ($family:ty) => {
        impl<C, B: $crate::plumbing::Copyable + ?Sized> $crate::plumbing::Copies<C, B> for $family
        where
            Self: $crate::plumbing::Equates<C, B>,
        {
            type Copy = B::Copy;

            #[inline]
            fn copy(_: &C, item: &B) -> B::Copy {
                item.copy()
            }

            #[inline]
            fn recognizes(c: &C, copy: &B::Copy, item: &B) -> bool {
                <Self as $crate::plumbing::Equates<C, B>>::same(c, B::view(copy), item)
            }
        }
    };
}
pub(crate) use copies_whole_value;

/// Fills in an [`AnyComparer`] impl: with the default hasher, or with that of an inner comparer.
macro_rules! members {
    ($domain:ty, $family:ty) => {
        type Domain = $domain;
        type Family = $family;
        type Hashing = $crate::plumbing::Seeded;

        #[inline]
        fn hashing(&self) -> Self::Hashing {
            $crate::plumbing::Seeded
        }
    };
    ($domain:ty, $family:ty, $field:tt: $inner:ty) => {
        type Domain = $domain;
        type Family = $family;
        type Hashing = <$inner as $crate::AnyComparer>::Hashing;

        #[inline]
        fn hashing(&self) -> Self::Hashing {
            self.$field.hashing()
        }
    };
}
pub(crate) use members;
