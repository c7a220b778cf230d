//! The way from the items to the part that is being compared.

use alloc::collections::BTreeSet;
use alloc::{boxed::Box, format, string::String, vec::Vec};
use core::cell::{Cell, RefCell};
use core::fmt::{Debug, Write};

use super::changed_lines::changed_lines;
use super::display::{LINES, WIDTH};
use super::nearest::Nearest;
use super::parting::{self, Texts};
use super::whole::text;
use super::{Difference, Explanation, Nearness, SAME_VARIANT};
use crate::AnyComparer;
use crate::plumbing::Chosen;

#[derive(Clone, Copy)]
pub(super) enum Step<'a> {
    Field(&'a str),
    Index(usize),
    /// The text of a map's key.
    Key(&'a str),
}

impl Step<'_> {
    fn after(self, mut path: String) -> String {
        // Writing to a `String` cannot fail.
        _ = match self {
            Self::Field(name) if path.is_empty() || name.is_empty() => path.write_str(name),
            Self::Field(name) => write!(path, ".{name}"),
            Self::Index(index) => write!(path, "[{index}]"),
            Self::Key(key) => write!(path, "[{key}]"),
        };
        path
    }
}

/// What a derived comparer's walk over its keys is for.
#[derive(Clone, Copy)]
pub(crate) enum Job<'a> {
    Explain,
    /// One item is being shown, so each key notes its value.
    ListKeys,
    /// The nearness of two items is being added up.
    Measure(&'a Cell<Nearness>),
}

/// A chain of steps on the stack. It becomes text only where there is a difference.
#[derive(Clone, Copy)]
#[allow(missing_debug_implementations)]
pub struct Place<'a> {
    way: Option<(&'a Place<'a>, Step<'a>)>,
    found: &'a RefCell<Vec<Difference>>,
    pub(crate) hasher: Chosen<'a>,
    /// Whether the items have changed sides.
    flipped: bool,
    /// Whether a tree is on the way, so that nothing may print that a comparer leaves out.
    pub(crate) hides: bool,
    pub(crate) job: Job<'a>,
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
            hides: false,
            job: Job::Explain,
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
    pub(crate) fn list_keys(hides: bool, walk: impl FnOnce(Place<'_>)) -> Explanation {
        Self::explore(None, |root| walk(Place { hides, job: Job::ListKeys, ..root }))
    }

    /// The nearness of two items under a derived comparer.
    pub(crate) fn measure(hasher: Chosen<'_>, walk: impl FnOnce(Place<'_>)) -> Nearness {
        let sum = Cell::new(0);
        _ = Self::explore(hasher, |root| walk(Place { job: Job::Measure(&sum), ..root }));
        sum.get()
    }

    /// Says which variant both items are.
    pub fn variant(self, name: &str) {
        match self.job {
            Job::Explain => {}
            Job::ListKeys => self.note(Some(name.into()), None),
            Job::Measure(sum) => sum.set(sum.get() + SAME_VARIANT),
        }
    }

    /// The same place, under a comparer of this type.
    pub(crate) fn inside<C: AnyComparer>(self) -> Self {
        Self { hides: self.hides || C::NATURE.has_tree, ..self }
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

    /// Notes that two values differ, though their texts may also do so where it does not count.
    ///
    /// `texts` is called if a value is too long to show whole.
    pub(crate) fn leaf(
        self,
        values: [&dyn Debug; 2],
        all_counts: bool,
        texts: &dyn Fn() -> [Texts; 2],
    ) {
        let [left, right] = values.map(text);
        let is_long = [&left, &right]
            .iter()
            .any(|text| text.len() > WIDTH && text.chars().nth(WIDTH).is_some());
        let parting = is_long.then(|| parting::offsets(&texts(), [&left, &right])).flatten();
        let mut difference = self.difference(Some(left), Some(right), parting);
        if is_long && self.nearest.is_some() && self.found.borrow().len() < LINES {
            let [left, right] = values.map(|value| format!("{value:#?}"));
            let sides = if self.flipped { [&*right, &left] } else { [&*left, &right] };
            difference.below = changed_lines(sides, all_counts);
        }
        self.found.borrow_mut().push(difference);
    }

    pub(crate) fn note(self, left: Option<String>, right: Option<String>) {
        self.found.borrow_mut().push(self.difference(left, right, None));
    }

    pub(super) fn path(&self) -> String {
        match self.way {
            Some((parent, step)) => step.after(parent.path()),
            None => String::new(),
        }
    }

    pub(super) fn difference(
        self,
        left: Option<String>,
        right: Option<String>,
        parting: Option<[usize; 2]>,
    ) -> Difference {
        let (left, right) = if self.flipped { (right, left) } else { (left, right) };
        let parting = parting.map(|[a, b]| if self.flipped { [b, a] } else { [a, b] });
        Difference { path: self.path(), left, right, parting, below: Box::default() }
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
