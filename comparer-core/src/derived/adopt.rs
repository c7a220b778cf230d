//! Copies a key of an `also` type.
//!
//! The macro cannot name that type's fields, so the copy has the type `K` of the declaring type's
//! field.
#![allow(missing_debug_implementations)]

use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String, vec::Vec};
use core::hash::Hasher;
use core::marker::PhantomData;

use super::copy::{FieldCopy, Recalled};
use crate::Comparer;
use crate::plumbing::{Copyable, Lend, Prefer};

/// What a rule that compares addresses hashes of a value. A converted value lies elsewhere, so for such
/// a rule this stands for the key.
pub type Addresses = Option<Box<[u8]>>;

#[inline]
pub(super) fn addresses<T: ?Sized, R: Comparer<T>>(rule: &R, value: &T) -> Addresses {
    struct Recorder(Vec<u8>);

    impl Hasher for Recorder {
        fn write(&mut self, bytes: &[u8]) {
            self.0.extend(bytes);
        }

        fn finish(&self) -> u64 {
            0
        }
    }

    R::NATURE.by_address.then(|| {
        let mut recorder = Recorder(Vec::new());
        rule.hash_key(value, &mut recorder);
        recorder.0.into()
    })
}

/// The copy of a field of an `also` type.
pub struct Adopted<K: Copyable<I> + ?Sized, const I: usize = 0>(FieldCopy<K, I>, Addresses);

impl<K: Copyable<I> + ?Sized, const I: usize> Adopted<K, I> {
    /// Borrows the copy.
    #[inline]
    pub fn recalled(&self) -> Recalled<'_, K> {
        Recalled { value: self.0.get(), addresses: self.1.as_deref() }
    }
}

impl<K: Copyable<I> + ?Sized, const I: usize> Clone for Adopted<K, I> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), self.1.clone())
    }
}

/// A field, to be copied as a `K`.
pub struct Field<'a, K: ?Sized, F: ?Sized>(&'a F, PhantomData<K>);

/// The same, with its three choices.
pub type Adopt<'a, K, F> = Prefer<Prefer<Field<'a, K, F>>>;

impl<'a, K: ?Sized, F: ?Sized> Adopt<'a, K, F> {
    /// Wraps the field.
    #[inline]
    pub fn new(field: &'a F) -> Self {
        Prefer(Prefer(Field(field, PhantomData)))
    }
}

/// First choice: the field is a `K`, or points to one.
impl<K: ?Sized, F: Lend<K> + ?Sized> Adopt<'_, K, F> {
    /// Copies the field.
    #[inline]
    #[must_use]
    pub fn adopt<const I: usize>(&self, _: impl FnOnce(&F) -> Addresses) -> Adopted<K, I>
    where
        K: Copyable<I>,
    {
        Adopted(FieldCopy::new(self.0.0.0.lend()), None)
    }
}

/// Second choice: the field converts to a `K`.
impl<K: FromField<F>, F: ?Sized> Prefer<Field<'_, K, F>> {
    /// Converts the field.
    #[inline]
    pub fn adopt<const I: usize>(&self, addresses: impl FnOnce(&F) -> Addresses) -> Adopted<K, I>
    where
        K: Copyable<I, Copy = K>,
    {
        Adopted(FieldCopy(K::from_field(self.0.0)), addresses(self.0.0))
    }
}

/// Otherwise the comparer still derives, and fails to build only where a copy is needed.
impl<K: ?Sized, F: ?Sized> Field<'_, K, F> {
    // Inlining would evaluate the constant even where nothing calls this.
    #[inline(never)]
    #[allow(clippy::unused_self)]
    pub fn adopt<const I: usize>(&self, _: impl FnOnce(&F) -> Addresses) -> Adopted<K, I>
    where
        K: Copyable<I>,
    {
        const {
            panic!(
                "this keeps a copy of each owned item's key, but a field of the `also` type does not \
                 convert to the key's own type; iterate by reference with `.iter()`"
            )
        }
    }
}

/// A conversion that every rule sees through, but for those that compare addresses.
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
