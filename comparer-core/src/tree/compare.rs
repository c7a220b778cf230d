//! A tree's equality and order.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::options::Stated;
use super::{Asks, Node, Tree, Trees, Visitor};
use crate::form::{Number, Sink};
use crate::pairwise::lexicographic;
use crate::plumbing::{Chosen, Equates, Orders, copies_whole_value, matches_own_type};
use crate::rules::Unordered;
use crate::rules::parts::{self, Collection, Element};

impl<C: Tree, T: Node<C> + ?Sized> Equates<C, T> for Trees {
    #[inline]
    fn same(_: &C, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
        a.zip(b, &mut Same(hasher))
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
        order(a, b)
    }
}

struct Same<'a>(Chosen<'a>);

impl<C: Tree> Visitor<C> for Same<'_> {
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
fn order<C: Tree, T: Node<C> + ?Sized>(a: &T, b: &T) -> Ordering {
    let mut visitor = Order::Found(Ordering::Equal);
    a.zip(b, &mut visitor);
    match visitor {
        Order::Found(order) => order,
        Order::Rank(_) => Ordering::Equal,
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Order {
    Found(Ordering),
    /// It only wants a value's variant. A visitor of its own would compile the whole tree again.
    Rank(Option<Number>),
}

impl Order {
    #[inline]
    fn found(&mut self, order: Ordering) -> bool {
        *self = Self::Found(order);
        order.is_eq()
    }
}

impl<C: Tree> Visitor<C> for Order {
    #[inline]
    fn variant(&mut self, rank: impl Into<Number>, _: &'static str, _: bool, _: bool) -> bool {
        let Self::Rank(wanted) = self else { return true };
        *wanted = Some(rank.into());
        false
    }

    fn variants<T: Node<C> + ?Sized>(&mut self, a: &T, b: &T) -> bool {
        let (mut left, mut right) = (Self::Rank(None), Self::Rank(None));
        a.zip(a, &mut left);
        b.zip(b, &mut right);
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
        let order = |a: &L::Element, b: &L::Element| order::<C, _>(a.seen(), b.seen());
        let [mut a, mut b] = [a, b].map(|set| set.elements().collect::<Vec<_>>());
        a.sort_unstable_by(order);
        b.sort_unstable_by(order);
        self.found(lexicographic(a.iter(), b.iter(), order))
    }
}
