//! The copy of one key of an owned item.
#![allow(missing_debug_implementations)]

use crate::plumbing::Copyable;

/// A copy, borrowed for an `also` type.
pub struct Recalled<'a, K: ?Sized> {
    pub(super) value: &'a K,
    pub(super) addresses: Option<&'a [u8]>,
}

/// The owned form of a field that may have no size, or of a method's result.
pub struct FieldCopy<T: Copyable<I> + ?Sized, const I: usize = 0>(pub(super) T::Copy);

impl<T: Copyable<I> + ?Sized, const I: usize> FieldCopy<T, I> {
    /// Copies the value.
    #[inline]
    pub fn new(value: &T) -> Self {
        Self(value.copy())
    }

    /// Borrows the copy.
    #[inline]
    pub fn get(&self) -> &T {
        T::view(&self.0)
    }

    /// Borrows the copy, for an `also` type.
    #[inline]
    pub fn recalled(&self) -> Recalled<'_, T> {
        Recalled { value: self.get(), addresses: None }
    }
}

impl<T: Copyable<I> + ?Sized, const I: usize> Clone for FieldCopy<T, I> {
    fn clone(&self) -> Self {
        Self::new(self.get())
    }
}

/// The owned form of an `Option<&T>`.
pub struct OptionCopy<T: Copyable<I> + ?Sized, const I: usize = 0>(Option<FieldCopy<T, I>>);

impl<T: Copyable<I> + ?Sized, const I: usize> OptionCopy<T, I> {
    /// Copies the value.
    #[inline]
    #[must_use]
    #[expect(clippy::ref_option_ref, reason = "the derive passes every key by reference")]
    pub fn new(value: &Option<&T>) -> Self {
        Self(value.map(FieldCopy::new))
    }

    /// Borrows the copy.
    #[inline]
    pub fn get(&self) -> Option<&T> {
        self.0.as_ref().map(FieldCopy::get)
    }
}

impl<T: Copyable<I> + ?Sized, const I: usize> Clone for OptionCopy<T, I> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
