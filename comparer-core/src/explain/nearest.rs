//! For a failed assertion: how an element that only the left has differs from the nearest on the right.
//!
//! The two print whole, and a cut may then leave nothing but the ids that the comparer ignores.

use alloc::string::String;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use core::fmt;
use core::iter::zip;

use super::display::{WIDTH, write_lines};
use super::{Difference, Explanation, Place, Tells};
use crate::rules::parts::Element;

/// The most searches in one list, and in one assertion.
const SEARCHES: (usize, usize) = (3, 12);

/// The most elements that one search looks at.
const CANDIDATES: usize = 1000;

/// The most lines of one pair.
const LINES: usize = 5;

/// Each pair, and its differences.
#[derive(Default)]
pub(super) struct Nearest {
    pairs: RefCell<Vec<(Difference, Explanation)>>,
    searches: Cell<usize>,
}

impl Nearest {
    /// Takes the elements that have no equal, with their texts.
    pub(super) fn search<M, A: Element, B: Element>(
        &self,
        rule: &impl Tells<M, A::Seen, B::Seen>,
        a: &[(String, A)],
        b: &[(String, B)],
        place: Place<'_>,
    ) {
        let path = place.path();
        // Such a line says no more than the pair does.
        let is_whole = |found: &Explanation| matches!(&found.0[..], [only] if only.path == path && only.left.is_some() && only.right.is_some());
        for (left, a) in a.iter().take(if b.is_empty() { 0 } else { SEARCHES.0 }) {
            if self.searches.replace(self.searches.get() + 1) >= SEARCHES.1 {
                return;
            }
            let explain = |b: &B, nearest| {
                place.aside(nearest, |place| rule.explain_at(a.seen(), b.seen(), place))
            };
            let distance = |(right, b): &&(String, B)| {
                let found = explain(b, None);
                (is_whole(&found), found.len(), unshared(left, right))
            };
            let Some((right, b)) = b.iter().take(CANDIDATES).min_by_key(distance) else { return };
            let at = self.pairs.borrow().len();
            let mut found = explain(b, Some(self));
            let pair = if !is_whole(&found) {
                place.difference(Some(left.clone()), Some(right.clone()), None)
            } else if left.len().max(right.len()) > WIDTH {
                found.0.remove(0)
            } else {
                continue;
            };
            self.pairs.borrow_mut().insert(at, (pair, found));
        }
    }
}

/// The bytes of the longer text that are not in a start or an end that both have.
fn unshared(a: &str, b: &str) -> usize {
    let start = zip(a.bytes(), b.bytes()).take_while(|(a, b)| a == b).count();
    let end = zip(a.bytes().rev(), b.bytes().rev()).take_while(|(a, b)| a == b).count();
    a.len().max(b.len()).saturating_sub(start + end)
}

impl fmt::Display for Nearest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pairs.borrow().iter().try_for_each(|(pair, found)| {
            write!(f, "\nnearest pair: {pair}{}", if found.is_empty() { "" } else { "\n    " })?;
            write_lines(f, found, LINES, "\n    ")
        })
    }
}
