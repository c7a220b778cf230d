use core::marker::PhantomData;

use crate::plumbing::{Record, Shared};

/// A key without its record, for look-ups. Made by a derived comparer's `key` function.
///
/// It borrows one part for each key, in key order, and allocates nothing. It works on either side of an
/// operator, and under `ord` in `compare`.
///
/// ```
/// use comparer_core::{KeySet, prelude::*};
///
/// #[derive(KeyComparer)]
/// #[comparer(ByNameAndYear(name, year))]
/// struct Person { id: u64, name: String, year: i16 }
///
/// let mut people = KeySet::new(ByNameAndYear);
/// people.insert(Person { id: 7, name: "Ann".into(), year: 2021 });
/// assert_eq!(people.get(&ByNameAndYear::key("Ann", &2021)).map(|p| p.id), Some(7));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Probe<C, P> {
    #[doc(hidden)]
    pub parts: P,
    comparer: PhantomData<C>,
}

impl<C, P> Probe<C, P> {
    #[doc(hidden)]
    #[inline]
    pub fn new(parts: P) -> Self {
        Self { parts, comparer: PhantomData }
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<C, P> Record<C> for Probe<C, P> {
    type Base = Self;
    type Access = Shared;

    #[inline]
    fn base(&self) -> &Self {
        self
    }
}

/// Never implemented: the bound on a `key` function that cannot work.
#[diagnostic::on_unimplemented(
    message = "`{Self}::key` needs a struct, and the type of each key",
    label = "cannot make a probe",
    note = "state the type of each nested field and method in the attribute, as in `address.zip as String`; to look up an enum, pass a value of it"
)]
pub trait TypedKeys {}
