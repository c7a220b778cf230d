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

/// The bytes of text that one search may explain: these, and this part of the two lists'.
const BUDGET: (usize, usize) = (1 << 18, 32);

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
        let texts = a.iter().map(|a| &a.0).chain(b.iter().map(|b| &b.0));
        let budget = BUDGET.0 + texts.map(String::len).sum::<usize>() / BUDGET.1;
        let candidates: Vec<&str> = b.iter().take(CANDIDATES).map(|b| b.0.as_str()).collect();
        for (left, a) in a.iter().take(if b.is_empty() { 0 } else { SEARCHES.0 }) {
            if self.searches.replace(self.searches.get() + 1) >= SEARCHES.1 {
                return;
            }
            let explain = |b: &B, nearest| {
                place.aside(nearest, |place| rule.explain_at(a.seen(), b.seen(), place))
            };
            let distance = |&at: &usize| {
                let found = explain(&b[at].1, None);
                (is_whole(&found), found.len())
            };
            let Some(at) = likeliest(left, &candidates, budget).into_iter().min_by_key(distance)
            else {
                return;
            };
            let (right, b) = &b[at];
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

/// The candidates that the budget pays for, and at least one. Those whose text is most like `own` come first.
fn likeliest(own: &str, candidates: &[&str], budget: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..candidates.len()).collect();
    order.sort_by_cached_key(|&at| unshared(own, candidates[at]));
    let mut spent = 0;
    order.retain(|&at| {
        let is_paid = spent < budget;
        spent += own.len() + candidates[at].len();
        is_paid
    });
    order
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
