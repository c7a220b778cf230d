//! A longest common subsequence, by Myers' greedy algorithm.
//!
//! The `similar` crate has one too, but every user would compile its 19,000 lines. Its exact search has no
//! bound but a clock, and its bounded one states no number of edits up to which it is exact.

use alloc::vec::Vec;
use core::cell::{Cell, OnceCell};
use core::ops::Range;

use super::One;
use super::hashes::{Hash, Hashes};
use crate::CrossComparer;
use crate::plumbing::Chosen;

/// The most edits that one search tries. It holds half their square in memory.
const EDITS: usize = 256;

/// The indexes of both lists.
type Point = (usize, usize);

/// The elements of both lists between two that are kept.
pub(super) type Gap = (Range<usize>, Range<usize>);

/// The gaps between two lists, in order. They may leave it to their pairs to find out if they differ.
pub(super) fn gaps<A, B, X: ?Sized, Y: ?Sized>(
    rule: &impl CrossComparer<X, Y>,
    (a, left): (&[A], impl Fn(&A) -> &X),
    (b, right): (&[B], impl Fn(&B) -> &Y),
    hasher: Chosen<'_>,
) -> Vec<Gap> {
    let same = |x: usize, y: usize| rule.matches_under(left(&a[x]), right(&b[y]), hasher);
    let run = |(x, y): Point, most, forwards| {
        let mut len = 0;
        while len < most
            && if forwards { same(x + len, y + len) } else { same(x - len - 1, y - len - 1) }
        {
            len += 1;
        }
        len
    };
    search((a.len(), b.len()), &run, &|seeds, element| match element {
        One::Left(x) => seeds.hash_under(hasher, rule, left(&a[x])),
        One::Right(y) => seeds.hash_under(hasher, rule, right(&b[y])),
    })
}

/// Counts the equal pairs after a point, or else before it, up to a limit. Only this and the hash are compiled
/// for each type.
type Run<'a> = &'a dyn Fn(Point, usize, bool) -> usize;

/// The start and the length of a run of elements that are kept.
type Kept = (Point, usize);

fn search((left, right): Point, run: Run<'_>, hash: Hash<'_>) -> Vec<Gap> {
    // A last pair needs no comparing, which keeps a deep chain linear.
    let open = |left: usize, right: usize| left.min(right) - usize::from(left == right && left > 0);
    let start = run((0, 0), open(left, right), true);
    let after = run((left, right), open(left - start, right - start), false);
    let end = (left - after, right - after);
    let is_open = |at: Point| open(end.0 - at.0, end.1 - at.1) > 0;

    // A few edits take less than to hash every element, so that waits until many comparisons have failed.
    let (hashes, patience) = (OnceCell::new(), Cell::new((end.0 + end.1 - 2 * start) / 4 + 64));
    let all_hashes = || hashes.get_or_init(|| Hashes::new(start, end, hash)).as_ref();
    let sifted = |at: Point, most: usize, forwards| {
        if most == 0 || patience.get() == 0 && all_hashes().is_some_and(|hashes| hashes.differ(at))
        {
            return 0;
        }
        patience.set(patience.get().saturating_sub(1));
        run(at, most, forwards)
    };

    let (mut at, mut furthest, mut kept) = ((start, start), Vec::new(), Vec::new());
    if is_open(at) {
        at = Search { from: at, end, furthest: &mut furthest }.keep(&sifted, &mut kept);
    }
    // Too many edits for one search. Those elements that the other list lacks need none.
    let hashes = is_open(at).then(all_hashes).flatten();
    if let Some(shared) = hashes.and_then(Hashes::shared) {
        (kept, at) = (kept_among(&shared, &sifted), end);
    }
    while is_open(at) {
        let run = if hashes.is_some() { &sifted } else { run };
        at = Search { from: at, end, furthest: &mut furthest }.keep(run, &mut kept);
    }
    kept.push((end, 0));

    let mut at = (start, start);
    let gaps = kept.into_iter().map(|((x, y), len)| {
        let from = core::mem::replace(&mut at, (x + len, y + len));
        (from.0..x, from.1..y)
    });
    gaps.filter(|(left, right)| !left.is_empty() || !right.is_empty()).collect()
}

/// Searches the elements at these indexes, as if there were no others.
fn kept_among([left, right]: &[Vec<usize>; 2], run: Run<'_>) -> Vec<Kept> {
    let point = |(x, y): Point, step: usize| (left[x + step], right[y + step]);
    let run = |at: Point, most, _| {
        (0..most).take_while(|&step| run(point(at, step), 1, true) == 1).count()
    };
    let (end, mut at, mut furthest, mut kept) =
        ((left.len(), right.len()), (0, 0), Vec::new(), Vec::new());
    while at.0 < end.0 && at.1 < end.1 {
        at = Search { from: at, end, furthest: &mut furthest }.keep(&run, &mut kept);
    }
    kept.into_iter().flat_map(|(at, len)| (0..len).map(move |step| (point(at, step), 1))).collect()
}

struct Search<'a> {
    from: Point,
    end: Point,
    /// For each number of edits, and each number of removals among them, the furthest left index.
    furthest: &'a mut Vec<usize>,
}

impl Search<'_> {
    /// Adds the start and the length of each kept run on the best way, and returns where that ends.
    fn keep(mut self, run: Run<'_>, kept: &mut Vec<Kept>) -> Point {
        let (mut edits, mut removed) = self.explore(run);
        let reached = self.within(self.reached(edits, removed));
        let earlier = kept.len();
        loop {
            let (x, before) = self.entry(edits, removed);
            let len = self.reached(edits, removed).0 - x;
            kept.extend((len > 0).then(|| (self.point(x, edits, removed), len)));
            if edits == 0 {
                break;
            }
            (edits, removed) = (edits - 1, before);
        }
        kept[earlier..].reverse();
        reached
    }

    /// The edits and removals of the shortest way to the end, or else of the way that gets furthest.
    fn explore(&mut self, run: Run<'_>) -> (usize, usize) {
        let end = self.end;
        self.furthest.clear();
        for edits in 0..=EDITS {
            for removed in 0..=edits {
                let (x, y) = self.point(self.entry(edits, removed).0, edits, removed);
                let len = run((x, y), end.0.saturating_sub(x).min(end.1.saturating_sub(y)), true);
                let (x, y) = (x + len, y + len);
                self.furthest.push(x);
                if x >= end.0 && y >= end.1 {
                    return (edits, removed);
                }
            }
        }
        // Of ways that are as long, the one that leaves lists of like lengths gets past a long insertion.
        let removed = (0..=EDITS).min_by_key(|&removed| {
            let (x, y) = self.within(self.reached(EDITS, removed));
            let (left, right) = (end.0 - x, end.1 - y);
            (left + right, left.abs_diff(right))
        });
        (EDITS, removed.unwrap_or(0))
    }

    /// The left index after a way's last edit, and the removals before that edit.
    #[inline]
    fn entry(&self, edits: usize, removed: usize) -> (usize, usize) {
        let Some(before) = edits.checked_sub(1) else { return (self.from.0, 0) };
        let row = &self.furthest[before * edits / 2..];
        if removed == 0 || removed < edits && row[removed] > row[removed - 1] {
            (row[removed], removed)
        } else {
            (row[removed - 1] + 1, removed - 1)
        }
    }

    #[inline]
    fn point(&self, x: usize, edits: usize, removed: usize) -> Point {
        (x, self.from.1 + (x - self.from.0 - removed) + (edits - removed))
    }

    fn reached(&self, edits: usize, removed: usize) -> Point {
        self.point(self.furthest[edits * (edits + 1) / 2 + removed], edits, removed)
    }

    /// A way may run past the end of one list, where it keeps nothing.
    fn within(&self, (x, y): Point) -> Point {
        (x.min(self.end.0), y.min(self.end.1))
    }
}
