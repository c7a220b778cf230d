//! Walks two sorted inputs in step, one key at a time.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;

use super::diff::{Change, Diff};
use super::join::Joined;
use crate::table::Keyer;
use crate::{CrossComparer, OrdComparer};

/// One of an operator's two inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The iterator that the operator was called on.
    Left,
    /// The operator's argument.
    Right,
}

/// An input of a `merge_` operator was not sorted. It is the stream's last item.
///
/// The rows before it were computed as if the input were sorted, so discard them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OrderError {
    side: Side,
    position: u64,
}

impl OrderError {
    /// The input that is out of order.
    #[must_use]
    pub fn side(&self) -> Side {
        self.side
    }

    /// The position, from zero, of the item that sorts before the one ahead of it.
    #[must_use]
    pub fn position(&self) -> u64 {
        self.position
    }
}

impl fmt::Display for OrderError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = match self.side {
            Side::Left => "left",
            Side::Right => "right",
        };
        write!(
            f,
            "the {side} input is out of order at position {}; sort it by the same comparer",
            self.position
        )
    }
}

impl core::error::Error for OrderError {}

/// One input, as runs of equal items. Holding the next run's first item spares it a copy of a key.
#[derive(Clone)]
struct Runs<I: Iterator> {
    items: I,
    side: Side,
    read: u64,
    head: Option<I::Item>,
    error: Option<OrderError>,
}

impl<I: Iterator> Runs<I> {
    fn new(items: I, side: Side) -> Self {
        Self { items, side, read: 0, head: None, error: None }
    }

    fn pull(&mut self) -> Option<I::Item> {
        self.read += 1;
        self.items.next()
    }

    /// Reads the first item, once.
    fn start(&mut self) {
        if self.read == 0 {
            self.head = self.pull();
        }
    }

    /// Takes the current run: returns its first item, and pushes the others to `repeats`, if given.
    fn take<C>(&mut self, comparer: &C, mut repeats: Option<&mut Vec<I::Item>>) -> Option<I::Item>
    where
        C: OrdComparer<I::Item>,
    {
        let first = self.head.take()?;
        while let Some(item) = self.pull() {
            match comparer.compare(&first, &item) {
                Ordering::Equal => {
                    if let Some(repeats) = &mut repeats {
                        repeats.push(item);
                    }
                    continue;
                }
                Ordering::Less => self.head = Some(item),
                Ordering::Greater => {
                    self.error = Some(OrderError { side: self.side, position: self.read - 1 });
                }
            }
            break;
        }
        Some(first)
    }

    /// The most rows that can still come.
    fn most(&self) -> Option<usize> {
        match (self.read, &self.head) {
            (0, _) => self.items.size_hint().1,
            (_, Some(_)) => self.items.size_hint().1?.checked_add(1),
            (_, None) => Some(0),
        }
    }
}

/// Yields the first item of each key from each side that has it.
///
/// It reads both inputs to their ends, since a late item out of order could undo any earlier row.
#[derive(Clone)]
pub(crate) struct Merge<I: Iterator<Item = L>, J: Iterator<Item = R>, C, L, R> {
    left: Runs<I>,
    right: Runs<J>,
    comparer: C,
    failed: bool,
}

type Step<L, R> = Option<Result<Joined<L, R>, OrderError>>;

impl<I, J, C, L, R> Merge<I, J, C, L, R>
where
    I: Iterator<Item = L>,
    J: Iterator<Item = R>,
    C: OrdComparer<L> + OrdComparer<R> + OrdComparer<R, L>,
{
    pub(crate) fn new(left: I, right: J, comparer: C) -> Self {
        let (left, right) = (Runs::new(left, Side::Left), Runs::new(right, Side::Right));
        Self { left, right, comparer, failed: false }
    }

    fn step(
        &mut self,
        more_left: Option<&mut Vec<L>>,
        more_right: Option<&mut Vec<R>>,
    ) -> Step<L, R> {
        let Self { left, right, comparer, failed } = self;
        if *failed {
            return None;
        }
        if let Some(error) = left.error.or(right.error) {
            *failed = true;
            return Some(Err(error));
        }
        left.start();
        right.start();
        let order = match (&left.head, &right.head) {
            (Some(left), Some(right)) => comparer.compare(right, left).reverse(),
            (Some(_), None) => Ordering::Less,
            (None, _) => Ordering::Greater,
        };
        Some(Ok(match order {
            Ordering::Less => Joined::Left(left.take(comparer, more_left)?),
            Ordering::Greater => Joined::Right(right.take(comparer, more_right)?),
            Ordering::Equal => {
                Joined::Both(left.take(comparer, more_left)?, right.take(comparer, more_right)?)
            }
        }))
    }

    /// The most items that can still come, with room for an error.
    fn most(&self) -> Option<usize> {
        self.left.most()?.checked_add(self.right.most()?)?.checked_add(1)
    }
}

/// A merge, with each key's row chosen by a set operator.
#[derive(Clone)]
pub(crate) struct Picked<M, L, R> {
    pub(crate) merge: M,
    pub(crate) pick: fn(Joined<L, R>) -> Option<L>,
}

impl<I, J, C, L, R> Iterator for Picked<Merge<I, J, C, L, R>, L, R>
where
    I: Iterator<Item = L>,
    J: Iterator<Item = R>,
    C: OrdComparer<L> + OrdComparer<R> + OrdComparer<R, L>,
{
    type Item = Result<L, OrderError>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(row) = self.merge.step(None, None)?.map(self.pick).transpose() {
                return Some(row);
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.merge.most())
    }
}

/// A merge, with each key's rows paired by content.
#[derive(Clone)]
pub(crate) struct Diffed<M, C, L, R> {
    merge: M,
    content: Keyer<C>,
    /// The changes of a key that repeats.
    pending: Option<Diff<L, R>>,
}

impl<M, C, L, R> Diffed<M, C, L, R> {
    pub(crate) fn new(merge: M, content: C) -> Self {
        Self { merge, content: Keyer::new(content), pending: None }
    }
}

impl<I, J, K, C, L, R> Iterator for Diffed<Merge<I, J, K, L, R>, C, L, R>
where
    I: Iterator<Item = L>,
    J: Iterator<Item = R>,
    K: OrdComparer<L> + OrdComparer<R> + OrdComparer<R, L>,
    C: CrossComparer<R, L>,
{
    type Item = Result<Change<L, R>, OrderError>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(change) = self.pending.as_mut().and_then(Diff::next) {
            return Some(Ok(change));
        }
        self.pending = None;

        let (mut old, mut new) = (Vec::new(), Vec::new());
        let firsts = match self.merge.step(Some(&mut old), Some(&mut new))? {
            Ok(firsts) => firsts,
            Err(error) => return Some(Err(error)),
        };
        if old.is_empty() && new.is_empty() {
            return Some(Ok(match firsts {
                Joined::Left(old) => Change::Removed(old),
                Joined::Right(new) => Change::Added(new),
                Joined::Both(old, new) if self.content.comparer.matches(&new, &old) => {
                    Change::Unchanged(old, new)
                }
                Joined::Both(old, new) => Change::Changed(old, new),
            }));
        }
        match firsts {
            Joined::Left(first) => old.insert(0, first),
            Joined::Right(first) => new.insert(0, first),
            Joined::Both(first_old, first_new) => {
                old.insert(0, first_old);
                new.insert(0, first_new);
            }
        }
        self.pending.insert(Diff::of_one_key(old, new, &self.content)).next().map(Ok)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let pending = self.pending.as_ref().map_or(0, Diff::len);
        (pending, self.merge.most().and_then(|most| most.checked_add(pending)))
    }
}
