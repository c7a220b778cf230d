//! The hasher that a user chose in place of the default.

use core::fmt;
use core::hash::{BuildHasher, Hasher};

/// The hasher in force, or `None` for the default.
///
/// Equality takes it too, since `Unordered` and `AsSet` hash the elements that they compare.
pub type Chosen<'a> = Option<&'a dyn ChosenHasher>;

/// Finds a rule's hasher among a table's. `None` if the rule cannot be kept.
pub type Keeper = Option<fn(&NamedHashers) -> Chosen<'_>>;

/// A `BuildHasher` without its type, so that it can pass through derived and erased comparers.
pub trait ChosenHasher {
    /// The hash of what `write` feeds to a new hasher.
    fn hash_with(&self, write: &mut dyn FnMut(&mut dyn Hasher)) -> u64;
}

impl<S: BuildHasher> ChosenHasher for S {
    #[inline]
    fn hash_with(&self, write: &mut dyn FnMut(&mut dyn Hasher)) -> u64 {
        let mut state = self.build_hasher();
        write(&mut state);
        state.finish()
    }
}

// The hasher's keys stay out of logs.
impl fmt::Debug for dyn ChosenHasher + '_ {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("ChosenHasher")
    }
}

/// The rules with a hasher that attributes name, each made when a table first meets it.
#[derive(Clone, Default)]
#[allow(missing_debug_implementations)]
pub struct NamedHashers(#[cfg(feature = "std")] std::sync::OnceLock<Kept>);

impl AsRef<Self> for NamedHashers {
    fn as_ref(&self) -> &Self {
        self
    }
}

/// The same behind `dyn`. A collection may be part of a `HashMap`'s key, where clippy objects to any cell
/// that it can see.
#[derive(Clone, Default)]
pub(crate) struct BoxedHashers(#[cfg(feature = "std")] Option<alloc::sync::Arc<Hidden>>);

#[cfg(feature = "std")]
type Hidden = dyn AsRef<NamedHashers> + Send + Sync + core::panic::RefUnwindSafe;

impl BoxedHashers {
    /// Makes the box, which must come before the first key is filed.
    #[inline]
    #[allow(clippy::unused_self, reason = "without std, no hasher is kept")]
    pub(crate) fn open(&mut self) {
        #[cfg(feature = "std")]
        self.0.get_or_insert_with(|| alloc::sync::Arc::new(NamedHashers::default()));
    }
}

impl AsRef<NamedHashers> for BoxedHashers {
    fn as_ref(&self) -> &NamedHashers {
        /// For look-ups in a collection that has never held a key.
        static SHARED: NamedHashers = NamedHashers(
            #[cfg(feature = "std")]
            std::sync::OnceLock::new(),
        );

        #[cfg(feature = "std")]
        if let Some(own) = &self.0 {
            return (**own).as_ref();
        }
        &SHARED
    }
}

/// A rule, and the next ones. Only its hasher is used, through `&self`, so a panic cannot harm it.
#[cfg(feature = "std")]
type Kept = alloc::sync::Arc<(
    core::panic::AssertUnwindSafe<alloc::boxed::Box<dyn core::any::Any + Send + Sync>>,
    NamedHashers,
)>;

#[cfg(feature = "std")]
impl NamedHashers {
    pub(crate) fn of<R: crate::AnyComparer + Default + Send + Sync + 'static>(&self) -> Chosen<'_> {
        let (rule, next) = &**self.0.get_or_init(|| {
            let rule = alloc::boxed::Box::new(R::default());
            Kept::new((core::panic::AssertUnwindSafe(rule), Self::default()))
        });
        rule.downcast_ref().map_or_else(|| next.of::<R>(), R::chosen_hasher)
    }
}
