//! The hashes of two lists that are being aligned.

use alloc::vec::Vec;

use super::One;
use crate::form::{AnySeeds, Seeds};
use crate::table::{Code, Integers, spread};

/// Hashes the element at an index of one list.
pub(super) type Hash<'a> = &'a dyn Fn(&AnySeeds, One<usize, usize>) -> Code;

pub(super) struct Hashes {
    /// The index of the first in each list.
    start: usize,
    sides: [Vec<u64>; 2],
}

impl Hashes {
    /// `None` if they are all alike, as under a rule that adds nothing to the hash.
    pub(super) fn new(start: usize, end: (usize, usize), hash: Hash<'_>) -> Option<Self> {
        let seeds = Seeds::new();
        let hash = |element| spread(hash(seeds.any(), element)).unwrap_or(0);
        let sides: [Vec<u64>; 2] = [
            (start..end.0).map(One::Left).map(hash).collect(),
            (start..end.1).map(One::Right).map(hash).collect(),
        ];
        let first = sides[0].first()?;
        sides.iter().flatten().any(|hash| hash != first).then_some(Self { start, sides })
    }

    #[inline]
    pub(super) fn differ(&self, (x, y): (usize, usize)) -> bool {
        self.sides[0][x - self.start] != self.sides[1][y - self.start]
    }

    /// The indexes in each list whose hash the other has too, unless that is all of them.
    pub(super) fn shared(&self) -> Option<[Vec<usize>; 2]> {
        let shared = [0, 1].map(|side| {
            let mut others = Integers::new();
            others.expect(Some(self.sides[1 - side].len()));
            self.sides[1 - side].iter().for_each(|&hash| _ = others.insert(Some(hash)));
            let own = (self.start..).zip(&self.sides[side]);
            own.filter(|(_, hash)| others.contains(Some(**hash)))
                .map(|(at, _)| at)
                .collect::<Vec<_>>()
        });
        (shared[0].len() < self.sides[0].len() || shared[1].len() < self.sides[1].len())
            .then_some(shared)
    }
}
