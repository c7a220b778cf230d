//! The way from the items to the part that is being compared.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;
use core::cell::RefCell;
use core::fmt::{Debug, Write};

use super::display::WIDTH;
use super::nearest::Nearest;
use super::parting::{self, Texts};
use super::whole::text;
use super::{Difference, Explanation};
use crate::plumbing::Chosen;

#[derive(Clone, Copy)]
pub(super) enum Step<'a> {
    Field(&'a str),
    Index(usize),
    /// The text of a map's key.
    Key(&'a str),
}

/// A chain of steps on the stack. It becomes text only where there is a difference.
#[derive(Clone, Copy)]
#[allow(missing_debug_implementations)]
pub struct Place<'a> {
    way: Option<(&'a Place<'a>, Step<'a>)>,
    found: &'a RefCell<Vec<Difference>>,
    pub(super) hasher: Chosen<'a>,
    /// Whether the items have changed sides.
    flipped: bool,
    /// Whether one item is being shown, so that each key notes its value.
    pub(crate) lists_keys: bool,
    /// In an assertion, what is added to the differences.
    pub(super) nearest: Option<&'a Nearest>,
}

impl<'a> Place<'a> {
    pub(crate) fn explore(hasher: Chosen<'_>, walk: impl FnOnce(Place<'_>)) -> Explanation {
        let found = RefCell::new(Vec::new());
        walk(Place {
            way: None,
            found: &found,
            hasher,
            flipped: false,
            lists_keys: false,
            nearest: None,
        });
        Explanation(found.into_inner())
    }

    /// Walks on from here, and keeps what that finds apart.
    pub(super) fn aside(
        self,
        nearest: Option<&Nearest>,
        walk: impl FnOnce(Place<'_>),
    ) -> Explanation {
        let found = RefCell::new(Vec::new());
        walk(Place { found: &found, nearest, ..self });
        Explanation(found.into_inner())
    }

    /// The name and the value of each key of a derived comparer. A variant comes first, with no name.
    pub(crate) fn list_keys(walk: impl FnOnce(Place<'_>)) -> Explanation {
        Self::explore(None, |root| walk(Place { lists_keys: true, ..root }))
    }

    /// Says which variant both items are.
    pub fn variant(self, name: &str) {
        if self.lists_keys {
            self.note(Some(name.into()), None);
        }
    }

    pub(super) fn then(&'a self, step: Step<'a>) -> Self {
        Self { way: Some((self, step)), ..*self }
    }

    /// The same place, with this hasher in force if there is one.
    pub(super) fn under(self, hasher: Chosen<'a>) -> Self {
        Self { hasher: hasher.or(self.hasher), ..self }
    }

    pub(super) fn with(self, nearest: &'a Nearest) -> Self {
        Self { nearest: Some(nearest), ..self }
    }

    /// The place of a key.
    #[must_use]
    pub fn field(&'a self, name: &'a str) -> Self {
        self.then(Step::Field(name))
    }

    /// The place of a map's value, whose key prints so.
    #[must_use]
    pub fn key(&'a self, key: &'a str) -> Self {
        self.then(Step::Key(key))
    }

    /// The same place, for the items the other way round.
    #[must_use]
    pub fn flipped(self) -> Self {
        Self { flipped: !self.flipped, ..self }
    }

    /// Notes that the values here differ.
    pub fn differs(self, left: &dyn Debug, right: &dyn Debug) {
        self.note(Some(text(left)), Some(text(right)));
    }

    /// The same, for a leaf. `texts` is called if a value is too long to show whole.
    pub(super) fn parts(self, left: String, right: String, texts: &dyn Fn() -> [Texts; 2]) {
        let is_long = left.len().max(right.len()) > WIDTH;
        let parting = is_long.then(|| parting::offsets(&texts(), [&left, &right])).flatten();
        self.push(Some(left), Some(right), parting);
    }

    pub(crate) fn note(self, left: Option<String>, right: Option<String>) {
        self.push(left, right, None);
    }

    fn push(self, left: Option<String>, right: Option<String>, parting: Option<[usize; 2]>) {
        self.found.borrow_mut().push(self.difference(left, right, parting));
    }

    pub(super) fn path(self) -> String {
        let ways = core::iter::successors(self.way, |(parent, _)| parent.way);
        let mut path = String::new();
        for (_, step) in ways.collect::<Vec<_>>().into_iter().rev() {
            // Writing to a `String` cannot fail.
            _ = match step {
                Step::Field(name) if path.is_empty() || name.is_empty() => path.write_str(name),
                Step::Field(name) => write!(path, ".{name}"),
                Step::Index(index) => write!(path, "[{index}]"),
                Step::Key(key) => write!(path, "[{key}]"),
            };
        }
        path
    }

    pub(super) fn difference(
        self,
        left: Option<String>,
        right: Option<String>,
        parting: Option<[usize; 2]>,
    ) -> Difference {
        let (left, right) = if self.flipped { (right, left) } else { (left, right) };
        let parting = parting.map(|[a, b]| if self.flipped { [b, a] } else { [a, b] });
        Difference { path: self.path(), left, right, parting }
    }

    /// Runs two walks over the same items, and drops what the second finds again.
    pub(super) fn both(self, first: impl FnOnce(), second: impl FnOnce()) {
        let start = self.found.borrow().len();
        first();
        let middle = self.found.borrow().len();
        second();
        let mut found = self.found.borrow_mut();
        let mut later = found.split_off(middle);
        let known: BTreeSet<_> = found[start..].iter().map(Difference::parts).collect();
        later.retain(|d| !known.contains(&d.parts()));
        found.append(&mut later);
    }
}
