//! The domain of comparers whose bases are listed type by type, behind any depth of pointers.

use alloc::{boxed::Box, rc::Rc};
use core::marker::PhantomData;

use super::{Reach, Shared, Unique};

/// A type that the comparer `C` covers, or a pointer to one.
#[diagnostic::on_unimplemented(
    message = "`{C}` cannot compare `{Self}`",
    label = "not a comparer of `{Self}`",
    note = "a derived comparer covers the type that it is declared on; add `also({Self})` to its attribute to cover this one"
)]
pub trait Record<C> {
    /// The covered type.
    type Base: ?Sized;
    /// `Shared` or `Unique`.
    type Access;
    /// Steps through the pointers.
    fn base(&self) -> &Self::Base;
}

macro_rules! forward {
    ($($(#[$cfg:meta])* $pointer:ty => $access:ty,)*) => {$(
        $(#[$cfg])*
        impl<C, T: Record<C> + ?Sized> Record<C> for $pointer {
            type Base = T::Base;
            type Access = $access;

            #[inline]
            fn base(&self) -> &T::Base {
                T::base(self)
            }
        }
    )*};
}

forward! {
    &T => Shared,
    &mut T => Unique,
    Box<T> => Unique,
    Rc<T> => Shared,
    #[cfg(target_has_atomic = "ptr")]
    alloc::sync::Arc<T> => Shared,
}

/// Makes types their own base under a rule.
macro_rules! base_record {
    ($rule:ty: $([$($generics:tt)*] $base:ty),* $(,)?) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::plumbing::Record<$rule> for $base {
            type Base = Self;
            type Access = $crate::plumbing::Unique;

            #[inline]
            fn base(&self) -> &Self {
                self
            }
        }
    )*};
}
pub(crate) use base_record;

/// The domain of every [`Record<C>`].
#[derive(Debug)]
pub struct Through<C>(PhantomData<C>);

impl<C, T: Record<C> + ?Sized> Reach<T> for Through<C> {
    type Base = T::Base;
    type Access = T::Access;

    #[inline]
    fn base(item: &T) -> &T::Base {
        item.base()
    }
}
