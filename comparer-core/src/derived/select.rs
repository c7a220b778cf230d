//! A derived comparer's keys at run time.

use alloc::string::String;
use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::keys::{Selection, SomeKeys};
use crate::plumbing::Nature;
use crate::{AnyComparer, CrossComparer};

/// A comparer made by `#[derive(KeyComparer)]` or `comparer!`: one that knows its keys by name.
///
/// ```
/// use comparer_core::prelude::*;
///
/// #[derive(KeyComparer)]
/// #[comparer(ByContent(.., !id))]
/// struct User { id: u64, name: &'static str, email: &'static str }
///
/// let old = User { id: 1, name: "Ann", email: "ann@example.com" };
/// let new = User { id: 2, name: "Ann", email: "ann@example.org" };
///
/// assert_eq!(ByContent::FIELDS, ["name", "email"]);
/// assert!(ByContent.differences(&old, &new).eq(["email"]));
/// assert!(ByContent::select(["name"])?.equals(&old, &new));
/// # Ok::<(), comparer_core::SelectError>(())
/// ```
pub trait KeyComparer: AnyComparer + Copy {
    /// The keys' names, in key order: `"name"`, `"0"`, `"address.zip"` or `"start.date()"`.
    const FIELDS: &'static [&'static str];

    /// An array with room for every key's position.
    #[doc(hidden)]
    type Positions: Copy + Default + AsRef<[usize]> + AsMut<[usize]>;

    /// Whether the one name in `FIELDS` stands for an enum's variant, and not for a field.
    #[doc(hidden)]
    const ONLY_VARIANT: bool = false;

    /// Makes a comparer on the named keys, each under its own rule.
    ///
    /// If this comparer has an order, the result orders by the keys as named, and a leading `-`
    /// reverses one, as in `["-size", "name"]`. A name given twice counts as first given.
    /// On an enum, the variant is compared too, unless the comparer has `any_variant`.
    ///
    /// # Errors
    ///
    /// If a name is not in [`FIELDS`](Self::FIELDS), or there is none.
    fn select<I>(names: I) -> Result<Selected<Self>, SelectError>
    where
        I: IntoIterator<Item: AsRef<str>>,
    {
        let error = |unknown| SelectError { unknown, valid: Self::FIELDS };
        let mut selected = Selected::of([]);
        for name in names {
            let name = name.as_ref();
            let key = name.strip_prefix('-');
            let known = Self::FIELDS.iter().position(|&field| field == key.unwrap_or(name));
            let position = known.ok_or_else(|| error(Some(name.into())))?;
            if selected.keys().all(|(other, _)| other != position) {
                selected.push(position, key.is_some());
            }
        }
        if selected.len == 0 { Err(error(None)) } else { Ok(selected) }
    }

    /// Yields the names of the keys in which two items differ, in key order.
    ///
    /// It is empty exactly when the items are equal. Two variants of an enum differ in every key,
    /// unless the comparer has `any_variant`.
    fn differences<'a, A: ?Sized, B: ?Sized>(
        &self,
        a: &'a A,
        b: &'a B,
    ) -> Differences<'a, Self, A, B>
    where
        Selected<Self>: CrossComparer<A, B>,
    {
        Selected::of(0..Self::FIELDS.len()).differences(a, b)
    }
}

/// An array of any length, which `Default` does not cover.
#[derive(Clone, Copy, Debug)]
pub struct Positions<const N: usize>([usize; N]);

impl<const N: usize> Default for Positions<N> {
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> AsRef<[usize]> for Positions<N> {
    fn as_ref(&self) -> &[usize] {
        &self.0
    }
}

impl<const N: usize> AsMut<[usize]> for Positions<N> {
    fn as_mut(&mut self) -> &mut [usize] {
        &mut self.0
    }
}

/// A comparer on some of `C`'s keys. Made by [`KeyComparer::select`].
#[derive(Clone, Copy)]
#[must_use]
pub struct Selected<C: KeyComparer> {
    /// Twice each position, plus one if its order is reversed.
    positions: C::Positions,
    len: usize,
}

impl<C: KeyComparer> Selected<C> {
    /// Yields the names of the selected keys in which two items differ, in the order of selection.
    pub fn differences<'a, A: ?Sized, B: ?Sized>(
        &self,
        a: &'a A,
        b: &'a B,
    ) -> Differences<'a, C, A, B>
    where
        Self: CrossComparer<A, B>,
    {
        Differences { keys: *self, unread: 0..self.len, a, b, matches: Self::matches }
    }

    fn of(positions: impl IntoIterator<Item = usize>) -> Self {
        let mut selected = Self { positions: C::Positions::default(), len: 0 };
        positions.into_iter().for_each(|position| selected.push(position, false));
        selected
    }

    fn push(&mut self, position: usize, reversed: bool) {
        self.positions.as_mut()[self.len] = 2 * position + usize::from(reversed);
        self.len += 1;
    }

    /// Each key's position, and whether its order is reversed.
    pub(super) fn keys(&self) -> impl Iterator<Item = (usize, bool)> {
        self.positions.as_ref()[..self.len].iter().map(|&key| (key / 2, key % 2 == 1))
    }

    /// The same, as the walks of one comparison.
    ///
    /// Each walk starts at an enum's variant. So before a reversed one comes a walk over no key, unless
    /// the variant is all that there is.
    pub(super) fn walks(&self) -> impl Iterator<Item = (Option<usize>, bool)> {
        let variant = self.keys().next().filter(|key| key.1 && !C::ONLY_VARIANT);
        let keys = variant.map(|_| (Selection::VARIANT, false)).into_iter().chain(self.keys());
        keys.map(|(position, reversed)| (Some(position), reversed))
    }
}

impl<C: KeyComparer> AnyComparer for Selected<C> {
    type Domain = C::Domain;
    type Family = SomeKeys;
    const NATURE: Nature = C::NATURE;
}

impl<C: KeyComparer> fmt::Debug for Selected<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut tuple = f.debug_tuple("Selected");
        for (position, reversed) in self.keys() {
            tuple.field(&[if reversed { "-" } else { "" }, C::FIELDS[position]].concat());
        }
        tuple.finish()
    }
}

/// The names of the keys in which two items differ. Made by [`KeyComparer::differences`].
///
/// `Debug` lists those names.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Differences<'a, C: KeyComparer, A: ?Sized, B: ?Sized> {
    keys: Selected<C>,
    unread: Range<usize>,
    a: &'a A,
    b: &'a B,
    /// Kept here so that `Debug` needs no bound.
    matches: fn(&Selected<C>, &A, &B) -> bool,
}

impl<C: KeyComparer, A: ?Sized, B: ?Sized> Iterator for Differences<'_, C, A, B> {
    type Item = &'static str;

    fn next(&mut self) -> Option<&'static str> {
        self.unread.find_map(|at| {
            let position = self.keys.positions.as_ref()[at] / 2;
            let same = (self.matches)(&Selected::of([position]), self.a, self.b);
            (!same).then_some(C::FIELDS[position])
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.unread.len()))
    }
}

impl<C: KeyComparer, A: ?Sized, B: ?Sized> FusedIterator for Differences<'_, C, A, B> {}

impl<C: KeyComparer, A: ?Sized, B: ?Sized> Clone for Differences<'_, C, A, B> {
    fn clone(&self) -> Self {
        Self { unread: self.unread.clone(), ..*self }
    }
}

impl<C: KeyComparer, A: ?Sized, B: ?Sized> fmt::Debug for Differences<'_, C, A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// The error of [`KeyComparer::select`]. Its message lists the valid names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SelectError {
    unknown: Option<String>,
    valid: &'static [&'static str],
}

impl SelectError {
    /// The name that is no key, or `None` if no name was given.
    #[must_use]
    pub fn unknown(&self) -> Option<&str> {
        self.unknown.as_deref()
    }
}

impl fmt::Display for SelectError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.unknown {
            Some(name) => write!(f, "no key is named {name:?}")?,
            None => f.write_str("no key was selected")?,
        }
        write!(f, "; choose from: {}", self.valid.join(", "))
    }
}

impl core::error::Error for SelectError {}
