//! The collections that the collection rules take, and their elements.

use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::{boxed::Box, rc::Rc, vec::Vec};
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet};

use super::none_as_empty::MaybeList;
use super::{Each, NoneAsEmpty, Unordered};
use crate::plumbing::operands;
use crate::{KeyMap, KeySet};

/// A collection whose reference iterates. `Outlives` limits `for<'a>` to the borrows that can exist.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a collection",
    note = "a reference to a collection iterates over references, or over pairs of them"
)]
pub trait Collection<'a, Outlives = &'a Self> {
    type Element: Element;
    fn elements(&'a self) -> impl Iterator<Item = Self::Element>;

    #[inline]
    fn count(&'a self) -> usize {
        let elements = self.elements();
        match elements.size_hint() {
            (low, Some(high)) if low == high => low,
            _ => elements.count(),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T: ?Sized> Collection<'a> for T
where
    &'a T: IntoIterator<Item: Element>,
{
    type Element = <&'a T as IntoIterator>::Item;

    #[inline]
    fn elements(&'a self) -> impl Iterator<Item = Self::Element> {
        self.into_iter()
    }
}

/// A borrowed element.
pub trait Element: Copy {
    /// What a rule sees of it: the value, or a map's `(&K, &V)`.
    type Seen: ?Sized;
    /// The halves of a map's entry. Any other element is all key.
    type Key;
    type Value;
    fn seen(&self) -> &Self::Seen;
    fn key(&self) -> &Self::Key;
    fn value(&self) -> &Self::Value;
}

/// What a rule sees of the elements of `T`.
pub type Seen<'a, T> = <<T as Collection<'a>>::Element as Element>::Seen;

impl<T: ?Sized> Element for &T {
    type Seen = T;
    type Key = Self;
    type Value = ();

    fn key(&self) -> &Self {
        self
    }

    fn value(&self) -> &() {
        &()
    }

    #[inline]
    fn seen(&self) -> &T {
        self
    }
}

impl<'a, K: ?Sized, V: ?Sized> Element for (&'a K, &'a V) {
    type Seen = Self;
    type Key = &'a K;
    type Value = &'a V;

    fn key(&self) -> &&'a K {
        &self.0
    }

    fn value(&self) -> &&'a V {
        &self.1
    }

    #[inline]
    fn seen(&self) -> &Self {
        self
    }
}

/// Lists collections that `Unordered` and `AsSet` take. `NoneAsEmpty` takes them too, and their options.
macro_rules! unordered {
    ($([$($generics:tt)*] $list:ty),* $(,)?) => {$(
        operands!(Unordered: [$($generics)*] $list);
        operands!(NoneAsEmpty: [$($generics)*] $list, [$($generics)*] Option<&$list>,
            [$($generics)*] Option<Box<$list>>, [$($generics)*] Option<Rc<$list>>);
        #[cfg(target_has_atomic = "ptr")]
        operands!(NoneAsEmpty: [$($generics)*] Option<alloc::sync::Arc<$list>>);

        impl<$($generics)*> MaybeList for $list {
            type List = Self;

            #[inline]
            fn list(&self) -> Option<&Self> {
                Some(self)
            }
        }
    )*};
}

/// The same, for collections that an `Option` can hold as they are.
macro_rules! sized {
    ($([$($generics:tt)*] $list:ty),* $(,)?) => {
        unordered!($([$($generics)*] $list),*);
        operands!(NoneAsEmpty: $([$($generics)*] Option<$list>),*);
    };
}

/// The same, for those that `Each` takes too.
macro_rules! ordered {
    ($($list:tt)*) => {
        operands!(Each: $($list)*);
        sized!($($list)*);
    };
}

operands!(Each: [T] [T]);
unordered!([T][T]);

ordered! {
    [T, const N: usize] [T; N], [T] Vec<T>, [T] VecDeque<T>, [T] LinkedList<T>,
    [T] BTreeSet<T>, [K, V] BTreeMap<K, V>, [T, C] KeySet<T, C>, [K, V, C] KeyMap<K, V, C>,
}

sized!([T] BinaryHeap<T>);
#[cfg(feature = "std")]
sized!([T, S] HashSet<T, S>, [K, V, S] HashMap<K, V, S>);
