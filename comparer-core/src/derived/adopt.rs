//! Copies a key of an `also` type.
//!
//! The macro cannot name that type's fields, so the copy has the type `K` of the declaring type's
//! field. Method resolution picks the first `adopt` along the `Deref` chain that fits.
#![allow(missing_debug_implementations)]

use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String, vec::Vec};
use core::marker::PhantomData;
use core::ops::Deref;

use super::{CopyField, Kept};
use crate::plumbing::Lend;

/// First choice: the field is a `K`, or points to one.
pub struct Adopt<'a, K: ?Sized, F: ?Sized>(Convert<'a, K, F>);

/// Second choice: the field converts to a `K`.
pub struct Convert<'a, K: ?Sized, F: ?Sized>(Refuse<'a, K, F>);

/// Otherwise the comparer still derives, and fails to build only where a copy is needed.
pub struct Refuse<'a, K: ?Sized, F: ?Sized>(&'a F, PhantomData<K>);

impl<'a, K: ?Sized, F: ?Sized> Adopt<'a, K, F> {
    /// Wraps the field.
    #[inline]
    pub fn new(field: &'a F) -> Self {
        Self(Convert(Refuse(field, PhantomData)))
    }
}

impl<'a, K: ?Sized, F: ?Sized> Deref for Adopt<'a, K, F> {
    type Target = Convert<'a, K, F>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'a, K: ?Sized, F: ?Sized> Deref for Convert<'a, K, F> {
    type Target = Refuse<'a, K, F>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<K: ?Sized, F: Lend<K> + ?Sized> Adopt<'_, K, F> {
    /// Copies the field.
    #[inline]
    #[must_use]
    pub fn adopt<const I: usize>(&self) -> Kept<K, I>
    where
        K: CopyField<I>,
    {
        Kept::new(self.0.0.0.lend())
    }
}

impl<K: FromField<F>, F: ?Sized> Convert<'_, K, F> {
    #[inline]
    pub fn adopt<const I: usize>(&self) -> Kept<K, I>
    where
        K: CopyField<I>,
    {
        Kept(K::from_field(self.0.0).own())
    }
}

impl<K: ?Sized, F: ?Sized> Refuse<'_, K, F> {
    // Inlining would evaluate the constant even where nothing calls this.
    #[inline(never)]
    #[allow(clippy::unused_self)]
    pub fn adopt<const I: usize>(&self) -> Kept<K, I>
    where
        K: CopyField<I>,
    {
        const {
            panic!(
                "this keeps a copy of each owned item's key, but a field of the `also` type does not \
                 convert to the key's own type; iterate by reference with `.iter()`"
            )
        }
    }
}

/// A conversion that every rule sees through.
pub trait FromField<F: ?Sized>: Sized {
    fn from_field(field: &F) -> Self;
}

macro_rules! from_field {
    ($($(#[$cfg:meta])* [$($generics:tt)*] $from:ty => $to:ty, |$field:ident| $body:expr;)*) => {$(
        $(#[$cfg])*
        impl<$($generics)*> FromField<$from> for $to {
            #[inline]
            fn from_field($field: &$from) -> Self {
                $body
            }
        }
    )*};
}

from_field! {
    [F: Lend<str> + ?Sized] F => String, |text| text.lend().into();
    [F: Lend<str> + ?Sized] F => Box<str>, |text| text.lend().into();
    [F: Lend<str> + ?Sized] F => Rc<str>, |text| text.lend().into();
    #[cfg(target_has_atomic = "ptr")]
    [F: Lend<str> + ?Sized] F => alloc::sync::Arc<str>, |text| text.lend().into();
    [F: Lend<str> + ?Sized] F => Cow<'static, str>, |text| Cow::Owned(text.lend().into());
    [K: FromField<F>, F] Option<F> => Option<K>, |option| option.as_ref().map(K::from_field);
    [K: FromField<F>, F] Vec<F> => Vec<K>, |list| list.iter().map(K::from_field).collect();
    [T: Clone] &[T] => Vec<T>, |list| list.to_vec();
    [K: FromField<str>] String => Option<K>, |text| Some(K::from_field(text));
    [K: FromField<str>] &str => Option<K>, |text| Some(K::from_field(text));
}
