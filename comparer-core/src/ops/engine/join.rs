//! Streams one side past the rows of the other.

use alloc::vec::{self, Vec};
use core::iter::Zip;
use core::marker::PhantomData;

use crate::CrossComparer;
use crate::table::{Cursor, Index, Keyer, Rings, peek};

/// A row of [`full_join`](crate::ops::JoinOps::full_join).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Joined<L, R = L> {
    /// A left item with no match.
    Left(L),
    /// A right item with no match.
    Right(R),
    /// A matching pair.
    Both(L, R),
}

/// The indexed side.
#[derive(Clone)]
struct Indexed<J: Iterator<Item: Clone>, C> {
    keyer: Keyer<C>,
    unread: Option<J>,
    rows: Vec<J::Item>,
    index: Index,
    rings: Rings,
}

impl<J: Iterator<Item: Clone>, C> Indexed<J, C> {
    fn new(rows: J, comparer: C) -> Self {
        Self {
            keyer: Keyer::new(comparer),
            unread: Some(rows),
            rows: Vec::new(),
            index: Index::new(),
            rings: Rings::default(),
        }
    }

    #[inline]
    fn read<T>(&mut self)
    where
        C: CrossComparer<J::Item, T>,
    {
        if let Some(rows) = self.unread.take() {
            self.rows = rows.collect();
            (self.index, self.rings) = Rings::of(&self.rows, &self.keyer);
        }
    }

    /// The ring of the item's key.
    #[inline]
    fn find<T>(&self, item: &T) -> Option<usize>
    where
        C: CrossComparer<J::Item, T>,
    {
        let same = |at: usize| self.keyer.comparer.matches(&self.rows[at], item);
        self.index.find(self.keyer.hash(item), same)
    }
}

/// How a join presents a streamed item `S` and an indexed one `X`.
pub(crate) trait Shape<S, X> {
    type Row;
    /// Whether `alone` gives a row.
    const OUTER: bool;
    fn pair(streamed: S, indexed: X) -> Self::Row;
    fn alone(streamed: S) -> Option<Self::Row>;
}

macro_rules! shapes {
    ($($name:ident -> $row:ty, $outer:literal, |$s:ident, $x:ident| $pair:expr, $alone:expr;)*) => {$(
        #[derive(Clone)]
        pub(crate) enum $name {}

        impl<S, X> Shape<S, X> for $name {
            type Row = $row;
            const OUTER: bool = $outer;

            #[inline]
            fn pair($s: S, $x: X) -> $row {
                $pair
            }

            #[inline]
            fn alone($s: S) -> Option<$row> {
                $alone
            }
        }
    )*};
}

shapes! {
    Inner -> (S, X), false, |s, x| (s, x), { drop(s); None };
    KeepLeft -> (S, Option<X>), true, |s, x| (s, Some(x)), Some((s, None));
    KeepRight -> (Option<X>, S), true, |s, x| (Some(x), s), Some((None, s));
}

/// Yields a row for each match of each streamed item.
#[derive(Clone)]
pub(crate) struct Pairs<I: Iterator<Item: Clone>, J: Iterator<Item: Clone>, C, P> {
    streamed: I,
    indexed: Indexed<J, C>,
    /// A streamed item with matches still to yield.
    current: Option<(I::Item, Cursor)>,
    shape: PhantomData<P>,
}

impl<I: Iterator<Item: Clone>, J: Iterator<Item: Clone>, C, P> Pairs<I, J, C, P> {
    pub(crate) fn new(streamed: I, indexed: J, comparer: C) -> Self {
        Self {
            streamed,
            indexed: Indexed::new(indexed, comparer),
            current: None,
            shape: PhantomData,
        }
    }
}

impl<I, J, C, P> Pairs<I, J, C, P>
where
    I: Iterator<Item: Clone>,
    J: Iterator<Item: Clone>,
    C: CrossComparer<J::Item, I::Item>,
{
    /// The next streamed item with the position of a match, or with none if it has no match at all.
    #[inline]
    fn step(&mut self) -> Option<(I::Item, Option<usize>)> {
        self.indexed.read();
        let (item, cursor) = if let Some(current) = self.current.take() {
            current
        } else {
            let item = self.streamed.next()?;
            match self.indexed.find(&item) {
                Some(ring) => (item, self.indexed.rings.start(ring)),
                None => return Some((item, None)),
            }
        };
        self.current = self.indexed.rings.advance(cursor).map(|next| (item.clone(), next));
        Some((item, Some(cursor.at)))
    }

    fn hint(&self, outer: bool) -> (usize, Option<usize>) {
        let (low, high) = self.streamed.size_hint();
        let pending = self.current.is_some();
        let low = if outer { low } else { 0 };
        (low.saturating_add(pending.into()), high.filter(|&high| high == 0 && !pending))
    }
}

impl<I, J, C, P> Iterator for Pairs<I, J, C, P>
where
    I: Iterator<Item: Clone>,
    J: Iterator<Item: Clone>,
    C: CrossComparer<J::Item, I::Item>,
    P: Shape<I::Item, J::Item>,
{
    type Item = P::Row;

    #[inline]
    fn next(&mut self) -> Option<P::Row> {
        loop {
            match self.step()? {
                (item, Some(at)) => return Some(P::pair(item, self.indexed.rows[at].clone())),
                (item, None) if P::OUTER => return P::alone(item),
                _ => {}
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.hint(P::OUTER)
    }

    fn collect<B: FromIterator<P::Row>>(mut self) -> B {
        self.indexed.read();
        let Indexed { keyer, rows, mut index, rings, .. } = self.indexed;
        let mut joined = Vec::new();
        let emit = |joined: &mut Vec<P::Row>, item: I::Item, mut cursor: Cursor| {
            while let Some(next) = rings.advance(cursor) {
                joined.push(P::pair(item.clone(), rows[cursor.at].clone()));
                cursor = next;
            }
            joined.push(P::pair(item, rows[cursor.at].clone()));
        };
        if let Some((item, cursor)) = self.current {
            emit(&mut joined, item, cursor);
        }
        index.look_up(
            self.streamed,
            &mut joined,
            (
                |_, item| keyer.hash(item),
                |_, at| peek(&keyer.comparer, &rows[at]),
                |_, at, item| keyer.comparer.matches(&rows[at], item),
            ),
            |joined, item, ring| match ring {
                Some(ring) => emit(joined, item, rings.start(ring)),
                None => joined.extend(P::alone(item)),
            },
        );
        joined.into_iter().collect()
    }
}

/// A left join that marks the right rows as it uses them, and then yields the rest.
#[derive(Clone)]
pub(crate) struct Full<I: Iterator<Item: Clone>, J: Iterator<Item: Clone>, C> {
    pairs: Pairs<I, J, C, ()>,
    matched: Vec<bool>,
    rest: Option<Zip<vec::IntoIter<J::Item>, vec::IntoIter<bool>>>,
}

impl<I: Iterator<Item: Clone>, J: Iterator<Item: Clone>, C> Full<I, J, C> {
    pub(crate) fn new(left: I, right: J, comparer: C) -> Self {
        Self { pairs: Pairs::new(left, right, comparer), matched: Vec::new(), rest: None }
    }
}

impl<I, J, C> Iterator for Full<I, J, C>
where
    I: Iterator<Item: Clone>,
    J: Iterator<Item: Clone>,
    C: CrossComparer<J::Item, I::Item>,
{
    type Item = Joined<I::Item, J::Item>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_none() {
            let step = self.pairs.step();
            let rows = &mut self.pairs.indexed.rows;
            self.matched.resize(rows.len(), false);
            match step {
                Some((item, None)) => return Some(Joined::Left(item)),
                Some((item, Some(at))) => {
                    self.matched[at] = true;
                    return Some(Joined::Both(item, rows[at].clone()));
                }
                None => {
                    let matched = core::mem::take(&mut self.matched);
                    self.rest = Some(core::mem::take(rows).into_iter().zip(matched));
                }
            }
        }
        self.rest.as_mut()?.find_map(|(row, matched)| (!matched).then_some(Joined::Right(row)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match &self.rest {
            Some(rest) => (0, Some(rest.len())),
            None => (self.pairs.hint(true).0, None),
        }
    }
}

/// Yields each streamed item once, with all its matches.
#[derive(Clone)]
pub(crate) struct Grouped<I, J: Iterator<Item: Clone>, C> {
    streamed: I,
    indexed: Indexed<J, C>,
}

impl<I, J: Iterator<Item: Clone>, C> Grouped<I, J, C> {
    pub(crate) fn new(streamed: I, indexed: J, comparer: C) -> Self {
        Self { streamed, indexed: Indexed::new(indexed, comparer) }
    }
}

impl<I: Iterator, J, C> Iterator for Grouped<I, J, C>
where
    J: Iterator<Item: Clone>,
    C: CrossComparer<J::Item, I::Item>,
{
    type Item = (I::Item, Vec<J::Item>);

    fn next(&mut self) -> Option<Self::Item> {
        self.indexed.read();
        let item = self.streamed.next()?;
        let Indexed { rows, rings, .. } = &self.indexed;
        let matches = |ring| rings.rows(ring).map(|at| rows[at].clone()).collect();
        let matches = self.indexed.find(&item).map_or_else(Vec::new, matches);
        Some((item, matches))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.streamed.size_hint()
    }
}
