//! Divides rows among threads by hash, so that each key is one thread's business.

use alloc::vec::Vec;
use core::ops::Range;

use rayon::prelude::*;

use super::{Hash32, Index, Keyer, prefetch_key};
use crate::Comparer;

/// The rows that one task hashes. Their offsets fit a `u16`.
const CHUNK: usize = 1 << 15;

/// A chunk looks for its own repeats until it has this many keys. Few keys thus cost one pass over
/// the rows, not two.
const FEW: usize = 2048;

/// The parts for each thread. It takes them in turn, so that its table is that much smaller.
const PARTS: usize = 4;

/// A row of a [`Split`].
#[derive(Clone, Copy)]
pub(crate) struct Row {
    pub(crate) hash: Hash32,
    pub(crate) at: usize,
    /// An earlier row that is known to have the same key, or else `at`.
    pub(crate) twin: usize,
}

/// A [`Row`], with positions from the start of its chunk.
type Packed = (Hash32, u16, u16);

/// The rows `0..len`, by chunk and then by part.
pub(crate) struct Split {
    chunks: Vec<Vec<Vec<Packed>>>,
    parts: usize,
}

impl Split {
    /// Whether threads can win back the cost of waking them and of a second pass.
    pub(crate) fn pays(rows: usize) -> bool {
        rows >= 2 * CHUNK && rayon::current_num_threads() > 1
    }

    /// Hashes each row once, into a few parts for each thread. Known repeats are left out, unless
    /// `repeats` asks for them.
    pub(crate) fn new<T, C: Comparer<T> + Sync>(
        len: usize,
        row: impl Fn(usize) -> T + Sync,
        keyer: &Keyer<C>,
        repeats: bool,
    ) -> Self {
        // The number of a part must fit a `u16`.
        let parts = rayon::current_num_threads().min(1024) * PARTS;
        let chunk = |start: usize| {
            let room = CHUNK / parts * 9 / 8;
            let mut lists: Vec<_> = (0..parts).map(|_| Vec::with_capacity(room)).collect();
            let (mut index, mut firsts) = (Index::new(), Vec::<(T, u16)>::new());
            for (item, offset) in (start..len.min(start + CHUNK)).map(&row).zip(0..) {
                prefetch_key(
                    &keyer.comparer,
                    &row((start + usize::from(offset) + 12).min(len - 1)),
                );
                let (hash, mut twin) = (Hash32::of(keyer.hash(&item)), offset);
                if firsts.len() < FEW {
                    match index.find(hash.code(), |at| keyer.comparer.equals(&firsts[at].0, &item))
                    {
                        Ok(at) if repeats => twin = firsts[at].1,
                        Ok(_) => continue,
                        Err(vacancy) => {
                            index.fill(vacancy, firsts.len());
                            firsts.push((item, offset));
                        }
                    }
                }
                lists[hash.part(parts)].push((hash, offset, twin));
            }
            lists
        };
        Self { chunks: (0..len).into_par_iter().step_by(CHUNK).map(chunk).collect(), parts }
    }

    /// The rows of a part, in order.
    pub(crate) fn rows(&self, part: usize) -> impl Iterator<Item = Row> {
        self.chunks.iter().enumerate().flat_map(move |(chunk, lists)| {
            let at = move |offset: u16| chunk * CHUNK + usize::from(offset);
            lists[part].iter().map(move |row| Row { hash: row.0, at: at(row.1), twin: at(row.2) })
        })
    }

    /// The number of rows in a part.
    pub(crate) fn len(&self, part: usize) -> usize {
        self.chunks.iter().map(|lists| lists[part].len()).sum()
    }

    /// The parts of each thread.
    pub(crate) fn threads(&self) -> impl ParallelIterator<Item = Range<usize>> {
        (0..self.parts).into_par_iter().step_by(PARTS).map(|first| first..first + PARTS)
    }
}
