//! Streams one side past the rows of the other.

use alloc::vec::{self, Vec};
use core::iter::Zip;
use core::marker::PhantomData;

use super::indexed::{Indexed, Rows};
use crate::CrossComparer;
use crate::ops::read_ahead::Batched;
use crate::table::Cursor;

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

/// The part of a row that a join yields, and clones for each further match.
pub(crate) trait Yield<Row> {
    type Item;
    fn take(row: Row) -> Self::Item;
    fn peek(row: &Row) -> &Self::Item;
}

/// All of it.
#[derive(Clone)]
pub(crate) enum Whole {}

impl<Row> Yield<Row> for Whole {
    type Item = Row;

    #[inline]
    fn take(row: Row) -> Row {
        row
    }

    #[inline]
    fn peek(row: &Row) -> &Row {
        row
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
pub(crate) struct Pairs<I: Iterator, J: Iterator, C, P, Y: Yield<I::Item> = Whole> {
    streamed: I,
    indexed: Indexed<J, C>,
    /// A streamed item with matches still to yield.
    current: Option<(Y::Item, Cursor)>,
    shape: PhantomData<P>,
}

impl<I, J, C: Clone, P, Y> Clone for Pairs<I, J, C, P, Y>
where
    I: Iterator + Clone,
    J: Iterator<Item: Clone> + Clone,
    Y: Yield<I::Item, Item: Clone>,
{
    fn clone(&self) -> Self {
        let (streamed, indexed) = (self.streamed.clone(), self.indexed.clone());
        Self { streamed, indexed, current: self.current.clone(), shape: PhantomData }
    }
}

impl<I: Iterator, J: Iterator, C, P, Y: Yield<I::Item>> Pairs<I, J, C, P, Y> {
    pub(crate) fn new(streamed: I, indexed: J, comparer: C) -> Self {
        let indexed = Indexed::new(indexed, comparer);
        Self { streamed, indexed, current: None, shape: PhantomData }
    }
}

type Out<Y, I> = <Y as Yield<<I as Iterator>::Item>>::Item;

impl<I: Iterator, J: Iterator, C, P, Y> Pairs<I, J, C, P, Y>
where
    C: CrossComparer<J::Item, I::Item>,
    Y: Yield<I::Item, Item: Clone> + Yield<J::Item, Item: Clone>,
{
    /// The next streamed item with the position of a match, or with none if it has no match at all.
    #[inline]
    fn step(&mut self) -> Option<(Out<Y, I>, Option<usize>)> {
        self.indexed.read();
        let (item, cursor) = if let Some(current) = self.current.take() {
            current
        } else {
            let item = self.streamed.next()?;
            match self.indexed.find(&item) {
                Some(last) => (Y::take(item), self.indexed.rows.by_key.start(last)),
                None => return Some((Y::take(item), None)),
            }
        };
        self.current = self.indexed.rows.by_key.advance(cursor).map(|next| (item.clone(), next));
        Some((item, Some(cursor.at)))
    }

    /// As `step` on up to `limit` streamed items. Returns whether it stopped at the limit.
    #[inline]
    fn step_batch(
        &mut self,
        limit: usize,
        mut visit: impl FnMut(Out<Y, I>, Option<(usize, Out<Y, J>)>),
    ) -> bool {
        self.indexed.read();
        let mut each_match = |rows: &Rows<J::Item>, item: Out<Y, I>, cursor: Option<Cursor>| {
            let Some(mut cursor) = cursor else { return visit(item, None) };
            let matched = |at: usize| Some((at, Y::peek(&rows.all[at]).clone()));
            while let Some(next) = rows.by_key.advance(cursor) {
                visit(item.clone(), matched(cursor.at));
                cursor = next;
            }
            visit(item, matched(cursor.at));
        };
        if let Some((item, cursor)) = self.current.take() {
            each_match(&self.indexed.rows, item, Some(cursor));
        }
        self.indexed.find_batch((&mut self.streamed, limit), |rows, item, last| {
            each_match(rows, Y::take(item), last.map(|last| rows.by_key.start(last)));
        })
    }

    #[inline]
    fn matched(&self, at: usize) -> Out<Y, J> {
        Y::peek(&self.indexed.rows.all[at]).clone()
    }

    fn hint(&self, outer: bool) -> (usize, Option<usize>) {
        let (low, high) = self.streamed.size_hint();
        let pending = self.current.is_some();
        let low = if outer { low } else { 0 };
        (low.saturating_add(pending.into()), high.filter(|&high| high == 0 && !pending))
    }
}

impl<I: Iterator, J: Iterator, C, P, Y> Iterator for Pairs<I, J, C, P, Y>
where
    C: CrossComparer<J::Item, I::Item>,
    P: Shape<Out<Y, I>, Out<Y, J>>,
    Y: Yield<I::Item, Item: Clone> + Yield<J::Item, Item: Clone>,
{
    type Item = P::Row;

    #[inline]
    fn next(&mut self) -> Option<P::Row> {
        loop {
            match self.step()? {
                (item, Some(at)) => return Some(P::pair(item, self.matched(at))),
                (item, None) if P::OUTER => return P::alone(item),
                _ => {}
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.hint(P::OUTER)
    }

    fn count(self) -> usize {
        self.count_in_batches()
    }

    fn collect<B: FromIterator<P::Row>>(self) -> B {
        self.collect_in_batches()
    }
}

impl<I: Iterator, J: Iterator, C, P, Y> Batched for Pairs<I, J, C, P, Y>
where
    C: CrossComparer<J::Item, I::Item>,
    P: Shape<Out<Y, I>, Out<Y, J>>,
    Y: Yield<I::Item, Item: Clone> + Yield<J::Item, Item: Clone>,
{
    fn read_batch(&mut self, limit: usize, mut emit: impl FnMut(P::Row)) -> bool {
        self.step_batch(limit, |item, matched| match matched {
            Some((_, matched)) => emit(P::pair(item, matched)),
            None => P::alone(item).into_iter().for_each(&mut emit),
        })
    }
}

/// A left join that marks the right rows as it uses them, and then yields the rest.
pub(crate) struct Full<I: Iterator, J: Iterator, C, Y: Yield<I::Item> = Whole> {
    pairs: Pairs<I, J, C, (), Y>,
    matched: Vec<bool>,
    rest: Option<Zip<vec::IntoIter<J::Item>, vec::IntoIter<bool>>>,
}

impl<I: Iterator, J: Iterator<Item: Clone>, C, Y: Yield<I::Item>> Clone for Full<I, J, C, Y>
where
    Pairs<I, J, C, (), Y>: Clone,
{
    fn clone(&self) -> Self {
        Self { pairs: self.pairs.clone(), matched: self.matched.clone(), rest: self.rest.clone() }
    }
}

impl<I: Iterator, J: Iterator, C, Y: Yield<I::Item>> Full<I, J, C, Y> {
    pub(crate) fn new(left: I, right: J, comparer: C) -> Self {
        Self { pairs: Pairs::new(left, right, comparer), matched: Vec::new(), rest: None }
    }

    fn read(&mut self)
    where
        C: CrossComparer<J::Item, I::Item>,
    {
        self.pairs.indexed.read();
        self.matched.resize(self.pairs.indexed.rows.all.len(), false);
    }

    fn end_left_side(&mut self) {
        let rows = core::mem::take(&mut self.pairs.indexed.rows.all);
        self.rest = Some(rows.into_iter().zip(core::mem::take(&mut self.matched)));
    }
}

impl<I: Iterator, J: Iterator, C, Y> Iterator for Full<I, J, C, Y>
where
    C: CrossComparer<J::Item, I::Item>,
    Y: Yield<I::Item, Item: Clone> + Yield<J::Item, Item: Clone>,
{
    type Item = Joined<Out<Y, I>, Out<Y, J>>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_none() {
            self.read();
            match self.pairs.step() {
                Some((item, None)) => return Some(Joined::Left(item)),
                Some((item, Some(at))) => {
                    self.matched[at] = true;
                    return Some(Joined::Both(item, self.pairs.matched(at)));
                }
                None => self.end_left_side(),
            }
        }
        let unmatched = self.rest.as_mut()?.find(|(_, matched)| !matched)?;
        Some(Joined::Right(Y::take(unmatched.0)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match &self.rest {
            Some(rest) => (0, Some(rest.len())),
            None => (self.pairs.hint(true).0, None),
        }
    }

    fn collect<B: FromIterator<Self::Item>>(self) -> B {
        self.collect_in_batches()
    }
}

impl<I: Iterator, J: Iterator, C, Y> Batched for Full<I, J, C, Y>
where
    C: CrossComparer<J::Item, I::Item>,
    Y: Yield<I::Item, Item: Clone> + Yield<J::Item, Item: Clone>,
{
    fn read_batch(&mut self, limit: usize, mut emit: impl FnMut(Self::Item)) -> bool {
        if self.rest.is_some() {
            return self.take(limit).map(emit).count() == limit;
        }
        self.read();
        let more = self.pairs.step_batch(limit, |item, matched| match matched {
            Some((at, matched)) => {
                self.matched[at] = true;
                emit(Joined::Both(item, matched));
            }
            None => emit(Joined::Left(item)),
        });
        if !more {
            self.end_left_side();
        }
        true
    }
}

/// Yields each streamed item once, with all its matches.
pub(crate) struct Grouped<I, J: Iterator, C, Y = Whole> {
    streamed: I,
    indexed: Indexed<J, C>,
    yielded: PhantomData<Y>,
}

impl<I: Clone, J: Iterator<Item: Clone> + Clone, C: Clone, Y> Clone for Grouped<I, J, C, Y> {
    fn clone(&self) -> Self {
        Self {
            streamed: self.streamed.clone(),
            indexed: self.indexed.clone(),
            yielded: PhantomData,
        }
    }
}

impl<I, J: Iterator, C, Y> Grouped<I, J, C, Y> {
    pub(crate) fn new(streamed: I, indexed: J, comparer: C) -> Self {
        Self { streamed, indexed: Indexed::new(indexed, comparer), yielded: PhantomData }
    }

    fn group(rows: &Rows<J::Item>, last: Option<usize>) -> Vec<Out<Y, J>>
    where
        Y: Yield<J::Item, Item: Clone>,
    {
        let group =
            |last| rows.by_key.rows(last).map(|at| Y::peek(&rows.all[at]).clone()).collect();
        last.map_or_else(Vec::new, group)
    }
}

impl<I: Iterator, J: Iterator, C, Y> Iterator for Grouped<I, J, C, Y>
where
    C: CrossComparer<J::Item, I::Item>,
    Y: Yield<I::Item> + Yield<J::Item, Item: Clone>,
{
    type Item = (Out<Y, I>, Vec<Out<Y, J>>);

    fn next(&mut self) -> Option<Self::Item> {
        self.indexed.read();
        let item = self.streamed.next()?;
        let group = Self::group(&self.indexed.rows, self.indexed.find(&item));
        Some((Y::take(item), group))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.streamed.size_hint()
    }

    fn collect<B: FromIterator<Self::Item>>(self) -> B {
        self.collect_in_batches()
    }
}

impl<I: Iterator, J: Iterator, C, Y> Batched for Grouped<I, J, C, Y>
where
    C: CrossComparer<J::Item, I::Item>,
    Y: Yield<I::Item> + Yield<J::Item, Item: Clone>,
{
    fn read_batch(&mut self, limit: usize, mut emit: impl FnMut(Self::Item)) -> bool {
        self.indexed.read();
        self.indexed.find_batch((&mut self.streamed, limit), |rows, item, last| {
            emit((Y::take(item), Self::group(rows, last)));
        })
    }
}
