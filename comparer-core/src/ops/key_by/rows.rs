//! Items beside their keys, and how the engines take them.

use alloc::vec::{self, Vec};
use core::iter::FusedIterator;

use super::{Always, Sometimes};
use crate::form::Sink;
use crate::ops::engine::first_of_key::Memory;
use crate::ops::engine::join::Yield;
use crate::ops::read_ahead::Batched;
use crate::plumbing::{BuiltIn, Chosen, Equates, Matches, Reach, Unique, members};
use crate::table::prefetch_key;
use crate::{AnyComparer, Comparer, CrossComparer};

/// [`Always`] or [`Sometimes`].
pub trait KeyFn<T> {
    type Key;
    fn key(&mut self, item: &T) -> Option<Self::Key>;
}

impl<T, K, F: FnMut(&T) -> K> KeyFn<T> for Always<F> {
    type Key = K;

    #[inline]
    fn key(&mut self, item: &T) -> Option<K> {
        Some((self.0)(item))
    }
}

impl<T, K, F: FnMut(&T) -> Option<K>> KeyFn<T> for Sometimes<F> {
    type Key = K;

    #[inline]
    fn key(&mut self, item: &T) -> Option<K> {
        (self.0)(item)
    }
}

#[derive(Clone, Debug)]
pub struct WithKey<K, T> {
    pub(super) key: Option<K>,
    pub(super) item: T,
}

/// Items with their keys.
#[derive(Clone, Debug)]
pub struct Rows<I, F> {
    pub(super) items: I,
    pub(super) key: F,
}

/// The same, with the items dropped.
#[derive(Clone, Debug)]
pub struct WithoutItems<I, F>(pub(super) Rows<I, F>);

/// Keys that never had an item.
#[derive(Clone, Debug)]
pub struct PlainKeys<I>(pub(super) I);

macro_rules! rows {
    ([$($generics:tt)*] $name:ty => $row:ty, |$this:ident| $source:expr, |$next:ident| $map:expr) => {
        impl<$($generics)*> Iterator for $name {
            type Item = $row;

            #[inline]
            fn next(&mut self) -> Option<$row> {
                let $this = self;
                $source.next().map(|$next| $map)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                let $this = self;
                $source.size_hint()
            }
        }
    };
}

rows! {
    [I: Iterator, F: KeyFn<I::Item>] Rows<I, F> => WithKey<F::Key, I::Item>,
    |rows| rows.items, |item| WithKey { key: rows.key.key(&item), item }
}
rows! {
    [I: Iterator, F: KeyFn<I::Item>] WithoutItems<I, F> => WithKey<F::Key, ()>,
    |rows| rows.0, |row| WithKey { key: row.key, item: () }
}
rows! {
    [I: Iterator] PlainKeys<I> => WithKey<I::Item, ()>,
    |keys| keys.0, |key| WithKey { key: Some(key), item: () }
}

impl<I: FusedIterator, F: KeyFn<I::Item>> FusedIterator for Rows<I, F> {}

/// Compares rows by their keys under `R`. A missing key equals none, not even itself.
#[derive(Clone, Debug)]
pub struct OnKey<R>(pub(super) R);

impl<R: AnyComparer> AnyComparer for OnKey<R> {
    members!(OnKey<()>, BuiltIn, 0: R, None);
}

impl<K, T> Reach<WithKey<K, T>> for OnKey<()> {
    type Base = Option<K>;
    type Access = Unique;

    #[inline]
    fn base(row: &WithKey<K, T>) -> &Option<K> {
        &row.key
    }
}

impl<K> Reach<Option<K>> for OnKey<()> {
    type Base = Option<K>;
    type Access = Unique;

    #[inline]
    fn base(key: &Option<K>) -> &Option<K> {
        key
    }
}

impl<R: Comparer<K>, K> Equates<OnKey<R>, Option<K>> for BuiltIn {
    #[inline]
    fn same(c: &OnKey<R>, a: &Option<K>, b: &Option<K>, hasher: Chosen<'_>) -> bool {
        matches!((a, b), (Some(a), Some(b)) if c.0.equals_under(a, b, hasher))
    }

    #[inline]
    fn form<S: Sink>(c: &OnKey<R>, key: &Option<K>, sink: &mut S) {
        match key {
            Some(key) => c.0.write_form(key, sink),
            None => sink.missing(),
        }
    }

    #[inline]
    fn is_integer() -> bool {
        R::is_integer()
    }
}

impl<R: CrossComparer<A, B>, A, B> Matches<OnKey<R>, Option<A>, Option<B>> for BuiltIn {
    #[inline]
    fn matches(c: &OnKey<R>, a: &Option<A>, b: &Option<B>, hasher: Chosen<'_>) -> bool {
        matches!((a, b), (Some(a), Some(b)) if c.0.matches_under(a, b, hasher))
    }
}

/// Splits a row: its key goes to the table, and its item to the user. So no key is cloned.
#[derive(Clone)]
pub(super) enum Split {}

impl<R: Comparer<K>, K, T> Memory<OnKey<R>, WithKey<K, T>, Option<K>> for Split {
    #[inline]
    fn keep(_: &OnKey<R>, row: &mut WithKey<K, T>) -> Option<K> {
        row.key.take()
    }

    #[inline]
    fn recognizes(comparer: &OnKey<R>, memo: &Option<K>, row: &WithKey<K, T>) -> bool {
        comparer.equals(memo, &row.key)
    }

    #[inline]
    fn prefetch(comparer: &OnKey<R>, memo: &Option<K>) {
        prefetch_key(comparer, memo);
    }
}

impl<K, T> Yield<WithKey<K, T>> for Split {
    type Item = T;

    #[inline]
    fn take(row: WithKey<K, T>) -> T {
        row.item
    }

    #[inline]
    fn peek(row: &WithKey<K, T>) -> &T {
        &row.item
    }
}

/// The items of an engine's rows.
#[derive(Clone)]
pub(super) struct Items<E>(pub(super) E);

impl<K, T, E: Batched<Item = WithKey<K, T>>> Iterator for Items<E> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.0.next().map(|row| row.item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn count(self) -> usize {
        self.count_in_batches()
    }

    fn collect<B: FromIterator<T>>(self) -> B {
        self.collect_in_batches()
    }
}

impl<K, T, E: Batched<Item = WithKey<K, T>>> Batched for Items<E> {
    #[inline]
    fn read_batch(&mut self, limit: usize, mut emit: impl FnMut(T)) -> bool {
        self.0.read_batch(limit, |row| emit(row.item))
    }
}

/// The items of an eager operator's rows.
pub(super) fn items<K, T>(rows: impl Iterator<Item = WithKey<K, T>>) -> vec::IntoIter<T> {
    rows.map(|row| row.item).collect::<Vec<_>>().into_iter()
}
