//! The hasher of a rule that an attribute names.
//!
//! A derived comparer makes its rules anew for each use, but two `RandomState`s hash differently. So each
//! table makes such a rule once, and keeps it. That needs bounds which other rules must not be asked for;
//! method resolution tries [`Named`] first, and falls back along `Deref`.
#![allow(missing_debug_implementations, clippy::unused_self)]

use core::marker::PhantomData;
use core::ops::Deref;

use crate::WithHasher;
use crate::plumbing::Keeper;

/// A rule that can be kept.
pub struct Named<R>(PhantomData<R>);

/// Any other.
pub struct Unnamed;

impl<R> Named<R> {
    /// Stands for the rule.
    pub const RULE: Self = Self(PhantomData);
}

impl<R> Deref for Named<R> {
    type Target = Unnamed;

    #[inline]
    fn deref(&self) -> &Unnamed {
        &Unnamed
    }
}

impl Unnamed {
    /// For any rule.
    #[inline]
    #[must_use]
    pub fn keeper(&self) -> Keeper {
        None
    }
}

impl Deref for Unnamed {
    type Target = WithHasher<(), ()>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &const { WithHasher::new((), ()) }
    }
}

#[cfg(feature = "std")]
impl<R: crate::AnyComparer + Default + Send + Sync + 'static> Named<R> {
    /// For any rule.
    #[inline]
    #[must_use]
    pub fn keeper(&self) -> Keeper {
        if const { R::NATURE.names_hasher } {
            Some(crate::plumbing::NamedHashers::of::<R>)
        } else {
            None
        }
    }

    /// For a rule that is spelled with `WithHasher`.
    #[inline]
    #[must_use]
    pub fn hasher_in_attribute(&self) -> Keeper {
        self.keeper()
    }
}
