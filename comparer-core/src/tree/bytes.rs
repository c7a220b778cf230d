//! A tree's key bytes.

use alloc::vec::Vec;

use super::options::Stated;
use super::{Asks, Node, Tree, Trees, Visitor};
use crate::bytes::Writes;
use crate::form::{Number, parts};
use crate::rules::parts::{Collection, Element};

impl<C: Tree<Bytes: Stated<C>>, T: Node<C> + ?Sized> Writes<C, T> for Trees {
    #[inline]
    fn write(_: &C, item: &T, out: &mut Vec<u8>) {
        item.zip(item, out);
    }
}

/// It visits a value beside itself.
impl<C: Tree> Visitor<C> for Vec<u8> {
    #[inline]
    fn variant(&mut self, rank: impl Into<Number>, _: &'static str, _: bool, _: bool) -> bool {
        parts::variant(rank, self);
        true
    }

    fn variants<T: Node<C> + ?Sized>(&mut self, _: &T, _: &T) -> bool {
        true
    }

    #[inline]
    fn leaf<T: ?Sized, R, const I: usize>(&mut self, a: &T, _: &T, rule: R) -> bool
    where
        C: Asks<R, T, I>,
    {
        C::write(a, rule, self);
        true
    }

    fn list<'a, T: Node<C> + 'a, L: Collection<'a, Element = &'a T> + ?Sized>(
        &mut self,
        a: &'a L,
        _: &'a L,
    ) -> bool {
        parts::list(a.elements(), self, |element, out| _ = element.zip(element, out));
        true
    }

    fn set<'a, L: Collection<'a, Element: Element<Seen: Node<C>>>>(
        &mut self,
        a: &'a L,
        _: &'a L,
    ) -> bool {
        parts::unordered(a.elements(), true, self, |element, out| {
            element.seen().zip(element.seen(), out);
        });
        true
    }
}
