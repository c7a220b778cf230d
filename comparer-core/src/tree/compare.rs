//! A tree's equality and order.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ptr;

use super::options::Stated;
use super::{Asks, Node, SortedSets, Tree, Trees, Visitor};
use crate::form::{Number, Sink};
use crate::plumbing::{Chosen, Equates, Orders, copies_whole_value, matches_own_type};
use crate::rules::Unordered;
use crate::rules::parts::{self, Collection, Element};

impl<C: Tree, T: Node<C> + ?Sized> Equates<C, T> for Trees {
    #[inline]
    fn same(_: &C, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
        ptr::eq(a, b) || a.zip(b, &mut Same(hasher))
    }

    #[inline]
    fn form<S: Sink>(_: &C, item: &T, sink: &mut S) {
        item.form(sink);
    }
}

matches_own_type!([C] C, Trees);
copies_whole_value!([C] C, Trees);

impl<C: Tree<Ord: Stated<C>>, T: Node<C> + ?Sized> Orders<C, T, T> for Trees {
    #[inline]
    fn order(_: &C, a: &T, b: &T) -> Ordering {
        if ptr::eq(a, b) { Ordering::Equal } else { order(a, b, &mut SortedSets::default()) }
    }
}

pub(super) struct Same<'a>(pub(super) Chosen<'a>);

impl<C: Tree> Visitor<C> for Same<'_> {
    const COMPARES: bool = true;

    #[inline]
    fn variants<T: Node<C> + ?Sized>(&mut self, _: &T, _: &T) -> bool {
        false
    }

    #[inline]
    fn leaf<T: ?Sized, R, const I: usize>(&mut self, a: &T, b: &T, rule: R) -> bool
    where
        C: Asks<R, T, I>,
    {
        C::same(a, b, rule, self.0)
    }

    #[inline]
    fn list<'a, T: Node<C> + 'a, L: Collection<'a, Element = &'a T> + ?Sized>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool {
        a.count() == b.count() && a.elements().zip(b.elements()).all(|(a, b)| a.zip(b, self))
    }

    fn set<'a, L: Collection<'a, Element: Element<Seen: Node<C>>>>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool {
        parts::same::<Unordered<C>, _, _>(&C::default(), a, b, self.0)
    }
}

#[inline]
fn order<C: Tree, T: Node<C> + ?Sized>(a: &T, b: &T, sets: &mut SortedSets) -> Ordering {
    let mut visitor = Order { state: State::Found(Ordering::Equal), sets };
    a.zip(b, &mut visitor);
    match visitor.state {
        State::Found(order) => order,
        State::Rank(_) => Ordering::Equal,
    }
}

struct Order<'a> {
    state: State,
    sets: &'a mut SortedSets,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum State {
    Found(Ordering),
    /// It only wants a value's variant. A visitor of its own would compile the whole tree again.
    Rank(Option<Number>),
}

impl Order<'_> {
    #[inline]
    fn found(&mut self, order: Ordering) -> bool {
        self.state = State::Found(order);
        order.is_eq()
    }

    fn sorted<'a, C: Tree, L: Collection<'a, Element: Element<Seen: Node<C>>>>(
        &mut self,
        set: &'a L,
    ) -> Vec<L::Element> {
        let all: Vec<_> = set.elements().collect();
        if all.len() < 2 {
            return all;
        }
        let set = ((ptr::from_ref(set).addr(), typeid::of::<L>()), all.len());
        let order = |sets: &mut _, a: usize, b: usize| order(all[a].seen(), all[b].seen(), sets);
        self.sets.positions(set, &order).iter().map(|&at| all[at]).collect()
    }
}

impl<C: Tree> Visitor<C> for Order<'_> {
    const COMPARES: bool = true;

    #[inline]
    fn variant(&mut self, rank: impl Into<Number>, _: &'static str, _: bool, _: bool) -> bool {
        let State::Rank(wanted) = &mut self.state else { return true };
        *wanted = Some(rank.into());
        false
    }

    #[inline]
    fn suspend(&mut self) -> SortedSets {
        core::mem::take(self.sets)
    }

    #[inline]
    fn resume(&mut self, sets: SortedSets) {
        *self.sets = sets;
    }

    fn variants<T: Node<C> + ?Sized>(&mut self, a: &T, b: &T) -> bool {
        let [left, right] = [a, b].map(|value| {
            self.state = State::Rank(None);
            value.zip(value, self);
            self.state
        });
        self.found(left.cmp(&right))
    }

    #[inline]
    fn leaf<T: ?Sized, R, const I: usize>(&mut self, a: &T, b: &T, rule: R) -> bool
    where
        C: Asks<R, T, I>,
    {
        self.found(C::order(a, b, rule))
    }

    fn list<'a, T: Node<C> + 'a, L: Collection<'a, Element = &'a T> + ?Sized>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool {
        a.elements().zip(b.elements()).all(|(a, b)| a.zip(b, self))
            && self.found(a.count().cmp(&b.count()))
    }

    /// As the sorted lists.
    fn set<'a, L: Collection<'a, Element: Element<Seen: Node<C>>>>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool {
        let (a, b) = (self.sorted::<C, L>(a), self.sorted::<C, L>(b));
        a.iter().zip(&b).all(|(a, b)| a.seen().zip(b.seen(), self))
            && self.found(a.len().cmp(&b.len()))
    }
}
