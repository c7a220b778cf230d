//! The domains whose bases are listed type by type, behind any depth of pointers.
//!
//! There are two, since a derived comparer and a rule need different advice.

use alloc::{boxed::Box, rc::Rc};
use core::marker::PhantomData;

use super::{Reach, Shared, Unique};

macro_rules! domain {
    ($(#[$attr:meta])* $item:ident in $domain:ident) => {
        $(#[$attr])*
        pub trait $item<C> {
            /// The covered type.
            type Base: ?Sized;
            /// `Shared` or `Unique`.
            type Access;
            /// Steps through the pointers.
            fn base(&self) -> &Self::Base;
        }

        domain!(@through $item: &T => Shared, &mut T => Unique, Box<T> => Unique, Rc<T> => Shared);
        #[cfg(target_has_atomic = "ptr")]
        domain!(@through $item: alloc::sync::Arc<T> => Shared);

        #[doc = concat!("The domain of every [`", stringify!($item), "`] of `C`.")]
        #[derive(Debug)]
        pub struct $domain<C>(PhantomData<C>);

        impl<C, T: $item<C> + ?Sized> Reach<T> for $domain<C> {
            type Base = T::Base;
            type Access = T::Access;

            #[inline]
            fn base(item: &T) -> &T::Base {
                item.base()
            }
        }
    };
    (@through $item:ident: $($pointer:ty => $access:ty),*) => {$(
        impl<C, T: $item<C> + ?Sized> $item<C> for $pointer {
            type Base = T::Base;
            type Access = $access;

            #[inline]
            fn base(&self) -> &T::Base {
                T::base(self)
            }
        }
    )*};
}

domain! {
    /// A type that the derived comparer `C` covers, or a pointer to one.
    #[diagnostic::on_unimplemented(
        message = "`{C}` cannot compare `{Self}`",
        label = "not a comparer of `{Self}`",
        note = "if these are keys, such as ids or names, make each a probe with `{C}::key`",
        note = "if they hold a record, as after `enumerate`, state the key in a closure with `key_by`",
        note = "if they are records of another type, name that in the attribute's `also(...)`"
    )]
    Record in Records
}

domain! {
    /// A type that the built-in rule `C` takes, or a pointer to one.
    #[diagnostic::on_unimplemented(
        message = "this rule cannot compare `{Self}`",
        label = "not a rule for `{Self}`",
        note = "for an `Option`, wrap the rule in `Optional`; for a list, in `Each`; for `None` as an empty list, in `NoneAsEmpty`",
        note = "for another crate's collection, but never for an `Option`, wrap `Each`, `Unordered` or `AsSet` in `AsList`",
        note = "for a hash map or set, which has no order, use `Unordered`"
    )]
    Operand in Operands
}

/// Lists the types that a rule takes: as their own base, or as what an expression borrows of them.
macro_rules! operands {
    ($rule:ty: $([$($generics:tt)*] $item:ty),* $(,)?) => {
        $crate::plumbing::operands!($rule => Self: $([$($generics)*] $item, |item| item;)*);
    };
    ($rule:ty => $base:ty: $([$($generics:tt)*] $item:ty, |$this:ident| $borrow:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::plumbing::Operand<$rule> for $item {
            type Base = $base;
            type Access = $crate::plumbing::Unique;

            #[inline]
            fn base(&self) -> &$base {
                let $this = self;
                $borrow
            }
        }
    )*};
}
pub(crate) use operands;
