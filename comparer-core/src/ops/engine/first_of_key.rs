//! Admits each key once: `distinct`, `union`, `except` and `Seen`.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::filter::KeyFilter;
use crate::ops::read_ahead::MOST_AHEAD;
use crate::table::{
    Code, Depth, Index, Keyer, Lookup, Mode, Plan, is_inert_key, prefetch_key, push,
};
use crate::{Comparer, CrossComparer, Remember};

/// How the key of an item that passes is kept, as an `M`.
pub(crate) trait Memory<C, T: ?Sized, M> {
    fn keep(comparer: &C, item: &mut T) -> M;
    fn recognizes(comparer: &C, memo: &M, item: &T) -> bool;
    fn prefetch(comparer: &C, memo: &M, depth: Depth);
    /// The item again, if the memo is the pointer that it was.
    fn recall(_memo: &M) -> Option<T>
    where
        T: Sized,
    {
        None
    }
}

/// Keeps what [`Remember`] describes.
#[derive(Clone)]
pub(crate) enum Remembered {}

impl<C: Remember<T>, T: ?Sized> Memory<C, T, C::Memo> for Remembered {
    #[inline]
    fn keep(comparer: &C, item: &mut T) -> C::Memo {
        comparer.remember(item)
    }

    #[inline]
    fn recognizes(comparer: &C, memo: &C::Memo, item: &T) -> bool {
        comparer.recognizes(memo, item, comparer.chosen_hasher())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefetch(comparer: &C, memo: &C::Memo, depth: Depth) {
        if let Some(item) = C::view_memo(memo) {
            prefetch_key(comparer, item, depth);
        }
    }

    #[inline]
    fn recall(memo: &C::Memo) -> Option<T>
    where
        T: Sized,
    {
        C::recall_memo(memo)
    }
}

/// Keys that count as seen from the start. They hold the index's first positions.
pub(crate) trait Excluded<T: ?Sized, C> {
    /// The most items that are still to be read.
    fn unread(&self) -> Option<usize> {
        Some(0)
    }

    fn read(&mut self, _keyer: &Keyer<C>, _into: &mut Index) {}

    #[inline]
    fn len(&self) -> usize {
        0
    }

    #[inline]
    fn matches(&self, _comparer: &C, _at: usize, _item: &T) -> bool {
        false
    }

    #[inline]
    fn prefetch(&self, _comparer: &C, _at: usize, _depth: Depth) {}
}

impl<T: ?Sized, C> Excluded<T, C> for () {}

/// The right side of `except`.
#[derive(Clone)]
pub(crate) struct Subtracted<J: Iterator> {
    unread: Option<J>,
    keys: Vec<J::Item>,
}

impl<J: Iterator> Subtracted<J> {
    pub(crate) fn new(items: J) -> Self {
        Self { unread: Some(items), keys: Vec::new() }
    }
}

impl<J: Iterator, T, C: CrossComparer<J::Item, T>> Excluded<T, C> for Subtracted<J> {
    fn unread(&self) -> Option<usize> {
        self.unread.as_ref()?.size_hint().1
    }

    fn read(&mut self, keyer: &Keyer<C>, into: &mut Index) {
        if let Some(items) = self.unread.take() {
            let table = (into, &mut self.keys);
            keyer.gather_into(table, items, (|item| item, |item| item), |item, _| item, |_, _| ());
        }
    }

    #[inline]
    fn len(&self) -> usize {
        self.keys.len()
    }

    #[inline]
    fn matches(&self, comparer: &C, at: usize, item: &T) -> bool {
        comparer.matches(&self.keys[at], item)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefetch(&self, comparer: &C, at: usize, depth: Depth) {
        prefetch_key(comparer, &self.keys[at], depth);
    }
}

/// The keys that an index's positions stand for.
#[derive(Clone)]
struct Keys<C, M, X, Y> {
    keyer: Keyer<C>,
    excluded: X,
    memos: Vec<M>,
    memory: PhantomData<Y>,
}

impl<C, M, X, Y> Keys<C, M, X, Y> {
    #[inline]
    fn holds<T: ?Sized>(&self, at: usize, item: &T) -> bool
    where
        X: Excluded<T, C>,
        Y: Memory<C, T, M>,
    {
        let comparer = &self.keyer.comparer;
        match at.checked_sub(self.excluded.len()) {
            Some(at) => Y::recognizes(comparer, &self.memos[at], item),
            None => self.excluded.matches(comparer, at, item),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefetch<T: ?Sized>(&self, at: usize, depth: Depth)
    where
        X: Excluded<T, C>,
        Y: Memory<C, T, M>,
    {
        let comparer = &self.keyer.comparer;
        match at.checked_sub(self.excluded.len()) {
            Some(at) => Y::prefetch(comparer, &self.memos[at], depth),
            None => self.excluded.prefetch(comparer, at, depth),
        }
    }

    /// Keeps a memo, if the code needs one, and returns its position.
    #[inline]
    fn keep<T: ?Sized>(&mut self, code: Code, memo: impl FnOnce(&C) -> M) -> usize
    where
        X: Excluded<T, C>,
    {
        if !code.needs_item() {
            return 0;
        }
        // Room for 6, 13, 27... The memos then move while the table is still small, so the peak stays
        // under that of a hash set of the same keys.
        if self.memos.len() == self.memos.capacity() {
            self.memos.reserve_exact((self.memos.len() + 1).max(6));
        }
        self.excluded.len() + push(&mut self.memos, memo(&self.keyer.comparer))
    }
}

/// Looks among the keys, and then among the items that a `collect` has gathered so far.
struct AmongKeys;

type State<'a, C, M, X, Y, T> = (&'a mut Keys<C, M, X, Y>, &'a mut Vec<T>, usize);

impl<C, M, X, Y, T, E> Lookup<State<'_, C, M, X, Y, T>, Result<T, E>> for AmongKeys
where
    C: Comparer<T>,
    X: Excluded<T, C>,
    Y: Memory<C, T, M>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn code(&self, (keys, ..): &State<'_, C, M, X, Y, T>, item: &Result<T, E>, mode: Mode) -> Code {
        match item {
            Ok(item) => keys.keyer.code(item, mode),
            Err(_) => Code::Missing,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefetch_item(&self, state: &State<'_, C, M, X, Y, T>, item: &Result<T, E>, depth: Depth) {
        if let Ok(item) = item {
            prefetch_key(&state.0.keyer.comparer, item, depth);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefetch_stored(&self, state: &State<'_, C, M, X, Y, T>, at: usize, depth: Depth) {
        let (keys, gathered, start) = state;
        match at.checked_sub(*start) {
            Some(at) => prefetch_key(&keys.keyer.comparer, &gathered[at], depth),
            None => keys.prefetch::<T>(at, depth),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn holds(&self, state: &State<'_, C, M, X, Y, T>, at: usize, item: &Result<T, E>) -> bool {
        let ((keys, gathered, start), Ok(item)) = (state, item) else { return false };
        match at.checked_sub(*start) {
            Some(at) => keys.keyer.comparer.equals(&gathered[at], item),
            None => keys.holds(at, item),
        }
    }
}

#[derive(Clone)]
pub(crate) struct FirstOfKey<C, M, X = (), Y = Remembered> {
    index: Index,
    keys: Keys<C, M, X, Y>,
    /// How many of the last memos stand for items that have passed, but are not yet handed out.
    stocked: usize,
}

impl<C, M, X, Y> FirstOfKey<C, M, X, Y> {
    #[inline]
    pub(crate) fn new(comparer: C, excluded: X) -> Self {
        let keyer = Keyer::new(comparer);
        Self {
            index: Index::planned(Plan { presence_only: true, ..Plan::filing(None) }),
            keys: Keys { keyer, excluded, memos: Vec::new(), memory: PhantomData },
            stocked: 0,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.index.len()
    }

    pub(crate) fn clear(&mut self) {
        self.index.clear();
        self.keys.memos.clear();
    }

    /// Returns the item's code, if its key is new.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn code_if_new<T: ?Sized>(&self, item: &T) -> Option<Code>
    where
        C: Comparer<T>,
        X: Excluded<T, C>,
        Y: Memory<C, T, M>,
    {
        let code = self.keys.keyer.code(item, self.index.mode());
        self.index.find(code, |at| self.keys.holds(at, item)).is_none().then_some(code)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fill<T: ?Sized>(&mut self, code: Code, memo: impl FnOnce(&C) -> M)
    where
        X: Excluded<T, C>,
    {
        self.index.fill(code, self.keys.keep::<T>(code, memo));
    }

    #[inline(never)]
    fn collect_filed<T>(mut self, items: impl Iterator<Item = T>, admitted: &mut Vec<T>)
    where
        C: Comparer<T>,
        X: Excluded<T, C>,
        Y: Memory<C, T, M>,
    {
        let start = self.keys.excluded.len() + self.keys.memos.len();
        self.index.file(
            items.map(Ok::<T, core::convert::Infallible>),
            &mut (&mut self.keys, admitted, start),
            &AmongKeys,
            |(_, gathered, _), Ok(item), _| start + push(gathered, item),
            |_, _, _| (),
        );
    }
}

impl<T, C: Comparer<T>, M, X: Excluded<T, C>, Y: Memory<C, T, M>> KeyFilter<T>
    for FirstOfKey<C, M, X, Y>
{
    #[inline]
    fn prepare(&mut self, items: Option<usize>) {
        let Keys { keyer, excluded, .. } = &mut self.keys;
        let items = Plan::sum(items, excluded.unread());
        self.index.plan(Plan { presence_only: true, ..Plan::filing(items) });
        excluded.read(keyer, &mut self.index);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn admits(&mut self, item: &mut T) -> bool {
        let Some(code) = self.code_if_new(item) else { return false };
        self.fill::<T>(code, |comparer| Y::keep(comparer, item));
        true
    }

    #[inline]
    fn sift<E>(
        &mut self,
        items: impl Iterator<Item = Result<T, E>>,
        mut admit: impl FnMut(Result<T, E>),
    ) {
        self.index.file(
            items,
            &mut (&mut self.keys, &mut Vec::new(), usize::MAX),
            &AmongKeys,
            |(keys, ..), mut item, code| {
                let keep = |item| keys.keep::<T>(code, |comparer| Y::keep(comparer, item));
                let at = item.as_mut().map_or(0, keep);
                admit(item);
                at
            },
            |_, _, _| (),
        );
    }

    /// The result holds the survivors, so it serves as their memory, and no key is copied.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn collect(mut self, mut items: impl Iterator<Item = T>, admitted: &mut Vec<T>) {
        if self.index.is_tiny() {
            let Some(first) = items.next() else { return };
            let code = self.keys.keyer.code(&first, self.index.mode());
            admitted.push(first);
            // For so few items, even the calls to the index would cost more than the work.
            if let Code::Unhashed = code {
                for item in items {
                    if !admitted.iter().any(|kept| self.keys.keyer.comparer.equals(kept, &item)) {
                        admitted.push(item);
                    }
                }
                return;
            }
            self.index.fill(code, self.keys.excluded.len());
        } else {
            // What is in the result already stands for the last memos.
            self.keys.memos.truncate(self.keys.memos.len() - admitted.len());
        }
        self.collect_filed(items, admitted);
    }

    #[inline]
    fn is_large(&self) -> bool {
        self.index.is_large()
    }

    #[inline]
    fn is_inert(&self, item: &T) -> bool {
        is_inert_key(&self.keys.keyer.comparer, item)
    }

    /// The memos of borrowed items are those items, in order, so they are a buffer for free.
    fn stock(&mut self, items: &mut impl Iterator<Item = T>) -> bool {
        if self.keys.memos.last().and_then(Y::recall).is_none() {
            return false;
        }
        let before = self.keys.memos.len();
        self.sift_all(items.take(MOST_AHEAD), drop);
        self.stocked = self.keys.memos.len() - before;
        true
    }

    #[inline]
    fn stocked(&self) -> usize {
        self.stocked
    }

    #[inline]
    fn serve(&mut self) -> Option<T> {
        let item = Y::recall(self.keys.memos.get(self.keys.memos.len() - self.stocked)?);
        self.stocked -= 1;
        item
    }
}
