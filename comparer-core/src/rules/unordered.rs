//! The hash and the equality of elements in any order.
//!
//! Equality hashes each element once and compares only those that hash alike. Searching instead would
//! compare a nested element many times at each level, and the cost would multiply with the depth.

use alloc::vec::Vec;
use core::hash::Hasher;

use foldhash::SharedSeed;
use foldhash::quality::FoldHasher;

use super::elements::Element;
use crate::form::{AnySeeds, HashSink, Purpose, Seeds, Sink};
use crate::plumbing::Chosen;
use crate::{Comparer, CrossComparer};

/// Up to this many elements, nothing is allocated.
const FEW: usize = 32;

pub(super) fn hash<E: Element, R: Comparer<E::Seen>, H: Hasher>(
    rule: &R,
    elements: impl Iterator<Item = E>,
    repeats_count: bool,
    sink: &mut HashSink<'_, H>,
) {
    // A `Hasher` cannot be forked, so without a chosen one, its state so far seeds another.
    let (seed, purpose) = (sink.state.finish(), sink.purpose);
    let shared = SharedSeed::from_u64(seed);
    let hashes = elements.map(|element| {
        let mut state = FoldHasher::with_seed(!seed, &shared);
        match purpose {
            // The table's hasher, since an attribute's rule has a new one for each item. It is hashed
            // again, since a sum needs every bit to be well mixed.
            Purpose::Table(seeds, hasher @ Some(_)) => {
                state.write_u64(hash_one(rule, element, hasher, seeds));
            }
            _ => rule.write_form(element.seen(), &mut HashSink::new(&mut state, purpose)),
        }
        state.finish()
    });
    // A sum, since repeats would cancel under xor.
    let sum = if repeats_count {
        hashes.fold(0, u64::wrapping_add)
    } else {
        sorted(hashes.map(|hash| (hash, ())), |hashes| {
            hashes.chunk_by(|a, b| a.0 == b.0).map(|run| run[0].0).fold(0, u64::wrapping_add)
        })
    };
    sink.rank(sum);
}

pub(super) fn same<A: Element, B: Element, R: CrossComparer<A::Seen, B::Seen>>(
    rule: &R,
    a: impl Iterator<Item = A>,
    b: impl Iterator<Item = B>,
    repeats_count: bool,
    hasher: Chosen<'_>,
) -> bool {
    let seed = Seeds::new();
    let same_run = |a: &mut [(u64, A)], b: &mut [(u64, B)]| {
        if a[0].0 != b[0].0 || repeats_count && a.len() != b.len() {
            return false;
        }
        let paired = pair(a, b, |a, b| rule.matches_under(a.seen(), b.seen(), hasher));
        if repeats_count {
            return paired == a.len();
        }
        only_repeats(rule, a, paired, hasher) && only_repeats(rule, b, paired, hasher)
    };
    sorted(a.map(|element| (hash_one(rule, element, hasher, &seed), element)), |a| {
        sorted(b.map(|element| (hash_one(rule, element, hasher, &seed), element)), |b| {
            let (a, b) = (a.chunk_by_mut(|x, y| x.0 == y.0), b.chunk_by_mut(|x, y| x.0 == y.0));
            crate::pairwise::same_in_order(a, b, same_run)
        })
    })
}

fn hash_one<E: Element>(
    rule: &impl Comparer<E::Seen>,
    element: E,
    hasher: Chosen<'_>,
    seeds: &AnySeeds,
) -> u64 {
    seeds.hash_under(hasher, rule, element.seen()).unwrap_or(0)
}

/// Hands the entries to `then`, in order of their hashes.
fn sorted<E: Copy, T>(
    mut entries: impl Iterator<Item = (u64, E)>,
    then: impl FnOnce(&mut [(u64, E)]) -> T,
) -> T {
    let Some(first) = entries.next() else { return then(&mut []) };
    let (mut few, mut many): (_, Vec<_>);
    let all = if entries.size_hint().1.is_some_and(|more| more < FEW) {
        few = [first; FEW];
        let more = few[1..].iter_mut().zip(entries).map(|(slot, entry)| *slot = entry).count();
        &mut few[..=more]
    } else {
        many = core::iter::once(first).chain(entries).collect();
        &mut many[..]
    };
    all.sort_unstable_by_key(|entry| entry.0);
    then(all)
}

/// Moves as many equal pairs as there are to the front of both sides, and counts them.
fn pair<A, B>(a: &mut [(u64, A)], b: &mut [(u64, B)], same: impl Fn(&A, &B) -> bool) -> usize {
    let mut paired = 0;
    for at in 0..a.len() {
        if let Some(found) = b[paired..].iter().position(|other| same(&a[at].1, &other.1)) {
            a.swap(paired, at);
            b.swap(paired, paired + found);
            paired += 1;
        }
    }
    paired
}

/// Whether each element from `start` on equals an earlier one.
fn only_repeats<E: Element>(
    rule: &impl Comparer<E::Seen>,
    run: &[(u64, E)],
    start: usize,
    hasher: Chosen<'_>,
) -> bool {
    // The nearest first, so that no one large element is compared with all of its twins.
    (start..run.len()).all(|at| {
        run[..at]
            .iter()
            .rev()
            .any(|twin| rule.equals_under(twin.1.seen(), run[at].1.seen(), hasher))
    })
}
