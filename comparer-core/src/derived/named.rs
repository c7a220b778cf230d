//! The hasher of a rule that an attribute names.
//!
//! A derived comparer makes its rules anew for each use, but two `RandomState`s hash differently. So a
//! rule with a hasher is made once, and kept for the whole process. That needs bounds which other rules
//! must not be asked for; method resolution tries [`Named`] first, and falls back along `Deref`.
#![allow(missing_debug_implementations, clippy::unused_self)]

use core::marker::PhantomData;
use core::ops::Deref;

use crate::plumbing::Chosen;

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
    #[inline]
    pub fn hasher(&self) -> Chosen<'static> {
        None
    }
}

#[cfg(feature = "std")]
impl<R: crate::AnyComparer + Default + Send + Sync + 'static> Named<R> {
    /// The rule's hasher, if it has one.
    #[inline]
    #[must_use]
    pub fn hasher(&self) -> Chosen<'static> {
        use alloc::boxed::Box;
        use core::any::Any;
        use std::sync::OnceLock;

        /// A list, since a generic function cannot have a static for each type.
        struct Kept(Box<dyn Any + Send + Sync>, OnceLock<Box<Kept>>);
        static FIRST: OnceLock<Box<Kept>> = OnceLock::new();

        if const { !R::NATURE.names_hasher } {
            return None;
        }
        let mut link = &FIRST;
        loop {
            if link.get().is_none() {
                // Made outside the lock, in case the rule's `Default` hashes a key itself.
                _ = link.set(Box::new(Kept(Box::new(R::default()), OnceLock::new())));
            }
            let Kept(rule, next) = &**link.get()?;
            match rule.downcast_ref::<R>() {
                Some(rule) => return rule.chosen_hasher(),
                None => link = next,
            }
        }
    }
}
