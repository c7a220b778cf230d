//! How near two values of a tree are: their variant, and how many of their keys are equal.
//!
//! A newtype or an option has no keys to tell apart, so the count is of the first record inside it.

use super::compare::Same;
use super::{Asks, Node, Tree, Visitor};
use crate::explain::{Nearness, SAME_VARIANT};
use crate::form::Number;
use crate::plumbing::Chosen;
use crate::rules::parts::{Collection, Element};

pub(super) fn nearness<C: Tree, T: Node<C> + ?Sized>(a: &T, b: &T, hasher: Chosen<'_>) -> Nearness {
    let mut near = Near { hasher, sum: 0, depth: 0, counted: None, is_equal: false };
    a.zip(b, &mut near);
    near.sum
}

struct Near<'a> {
    hasher: Chosen<'a>,
    sum: Nearness,
    /// How many records are open, and which of them has the keys that count.
    depth: usize,
    counted: Option<usize>,
    /// Whether the current one of those keys is equal so far.
    is_equal: bool,
}

impl Near<'_> {
    fn check(&mut self, same: impl FnOnce(&mut Same<'_>) -> bool) -> bool {
        if self.is_equal && !same(&mut Same(self.hasher)) {
            self.is_equal = false;
            self.sum -= 1;
        }
        true
    }
}

impl<C: Tree> Visitor<C> for Near<'_> {
    const COMPARES: bool = true;

    fn record(&mut self, _: &'static str, _: bool, _: bool) -> bool {
        self.depth += 1;
        true
    }

    fn variant(&mut self, _: impl Into<Number>, _: &'static str, _: bool, _: bool) -> bool {
        self.sum += if self.counted.is_none() { SAME_VARIANT } else { 0 };
        self.depth += 1;
        true
    }

    fn key(&mut self, name: &'static str) -> &mut Self {
        if !name.is_empty() && *self.counted.get_or_insert(self.depth) == self.depth {
            self.is_equal = true;
            self.sum += 1;
        }
        self
    }

    fn end(&mut self) -> bool {
        self.depth -= 1;
        true
    }

    fn variants<T: Node<C> + ?Sized>(&mut self, _: &T, _: &T) -> bool {
        self.check(|_| false)
    }

    fn leaf<T: ?Sized, R, const I: usize>(&mut self, a: &T, b: &T, rule: R) -> bool
    where
        C: Asks<R, T, I>,
    {
        if self.counted.is_none() {
            self.sum += C::nearness(a, b, rule, self.hasher);
            return true;
        }
        self.check(|same| C::same(a, b, rule, same.0))
    }

    fn list<'a, T: Node<C> + 'a, L: Collection<'a, Element = &'a T> + ?Sized>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool {
        self.check(|same| same.list(a, b))
    }

    fn set<'a, L: Collection<'a, Element: Element<Seen: Node<C>>>>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool {
        self.check(|same| same.set(a, b))
    }
}
