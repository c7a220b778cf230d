//! The value behind `comparer! { Name: Type = expression }`.

use core::marker::PhantomData;

/// A comparer that is made at its first use. It is held by reference, so that it need not be `Send`.
#[allow(missing_debug_implementations)]
pub struct State<C: 'static>(
    #[cfg(feature = "std")] std::sync::OnceLock<&'static C>,
    PhantomData<&'static C>,
);

#[cfg(feature = "std")]
impl<C> State<C> {
    /// Not made yet.
    #[must_use]
    pub const fn unmade() -> Self {
        Self(std::sync::OnceLock::new(), PhantomData)
    }

    /// The comparer. If `make` panics, the next use tries again, and so shows the same message.
    #[inline]
    pub fn get(&self, make: fn() -> C) -> &'static C {
        self.0.get_or_init(|| alloc::boxed::Box::leak(make().into()))
    }
}

/// Without `std` there is no lock to make it under, and the `static` that holds it fails to compile.
#[cfg(not(feature = "std"))]
#[allow(missing_docs, clippy::missing_panics_doc, clippy::must_use_candidate)]
impl<C> State<C> {
    pub const fn unmade() -> Self {
        panic!(
            "`Name: Type = expression` needs the feature `std`; turn it on, or give the rule `Default`"
        )
    }

    pub fn get(&self, _: fn() -> C) -> &'static C {
        unreachable!("no value of this type can be made")
    }
}
