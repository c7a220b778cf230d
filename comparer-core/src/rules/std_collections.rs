//! The collections that the collection rules take without `AsList`.

use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::{boxed::Box, rc::Rc, vec::Vec};
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet};

use super::collection::{Each, Unordered};
use super::none_as_empty::MaybeList;
use super::text::NoneAsEmpty;
use crate::plumbing::operands;
use crate::{KeyMap, KeySet};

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
