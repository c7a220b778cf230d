//! Which elements pair up between two that are kept.

use alloc::{vec, vec::Vec};

use super::align::Gap;

/// How much two items that differ have in common, one level down: one for each equal key.
pub type Nearness = u64;

/// Counts for more than any number of keys.
pub(crate) const SAME_VARIANT: Nearness = 1 << 32;

/// The most pairs that are measured in one gap.
const MOST: usize = 1024;

/// The indexes of each pair, and of each element that has no partner, in order.
pub(super) fn pairs(
    (left, right): Gap,
    nearness: &dyn Fn(usize, usize) -> Nearness,
) -> impl Iterator<Item = (Option<usize>, Option<usize>)> {
    let is_left_short = left.len() <= right.len();
    let (short, long) = if is_left_short { (left, right) } else { (right, left) };
    let skips = skips(short.len(), long.len() - short.len(), &|own, other| {
        let (own, other) = (short.start + own, long.start + other);
        if is_left_short { nearness(own, other) } else { nearness(other, own) }
    });
    let mut partners =
        short.enumerate().map(move |(at, own)| (at + skips.get(at).unwrap_or(&0), own)).peekable();
    long.enumerate().map(move |(at, other)| {
        let own = partners.next_if(|(partner, _)| *partner == at).map(|(_, own)| own);
        if is_left_short { (own, Some(other)) } else { (Some(other), own) }
    })
}

/// For each element of the shorter run, how many of the longer are passed over before its partner.
///
/// The pairs are as near as they can be in all, and of equally near ones, the earliest.
fn skips(len: usize, spare: usize, nearness: &dyn Fn(usize, usize) -> Nearness) -> Vec<usize> {
    if len == 0 || spare == 0 || len.saturating_mul(spare + 1) > MOST {
        return Vec::new();
    }
    // For the elements from one on, with some passed over already: the best sum, and how many its first passes over.
    let mut best = vec![vec![(0, 0); spare + 1]; len + 1];
    for at in (0..len).rev() {
        for skip in (0..=spare).rev() {
            let here = (nearness(at, at + skip) + best[at + 1][skip].0, skip);
            best[at][skip] =
                best[at].get(skip + 1).copied().filter(|later| later.0 > here.0).unwrap_or(here);
        }
    }
    let choose = |skip: &mut usize, row: &Vec<(Nearness, usize)>| {
        *skip = row[*skip].1;
        Some(*skip)
    };
    best[..len].iter().scan(0, choose).collect()
}
