//! The types of std that every tree goes through.

use alloc::borrow::{Cow, ToOwned};
use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};
use core::marker::PhantomData;
use core::ops::{Bound, Deref, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
use core::ptr;
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet};

use super::{Node, Nodes, Tree, Visitor};
use crate::form::Sink;
use crate::plumbing::{Anything, Reach, Shared, Unique, Values, each_tuple};
use crate::rules::Unordered;
use crate::rules::parts;
use crate::{KeyMap, KeySet};

/// Implements [`Node`], with one closure for each of its functions.
macro_rules! node {
    (
        [$($generics:tt)*] $ty:ty $(where [$($bounds:tt)*])?, $way:ty,
        |$a:pat_param, $b:pat_param, $visitor:ident| $zip:expr, |$value:pat_param, $sink:pat_param| $form:expr
    ) => {
        impl<C: Tree, $($generics)*> Node<C> for $ty $(where $($bounds)*)? {
            type Way = $way;

            #[inline]
            fn zip<Z: Visitor<C>>(&self, other: &Self, $visitor: &mut Z) -> bool {
                let ($a, $b) = (self, other);
                $zip
            }

            #[inline]
            fn form<Out: Sink>(&self, $sink: &mut Out) {
                let $value = self;
                $form
            }
        }
    };
}

/// The way through a pointer or an owner, with this kind of access.
pub struct Behind<C, Access>(PhantomData<(C, Access)>);

impl<C, Access, P: Deref<Target: Node<C>>> Reach<P> for Behind<C, Access> {
    type Base = <Nodes<C> as Reach<P::Target>>::Base;
    type Access = Access;

    #[inline]
    fn base(item: &P) -> &Self::Base {
        Nodes::<C>::base(&**item)
    }
}

macro_rules! pointers {
    ($($generics:tt $pointer:ty: $access:ty, $is_shared:literal);*) => {$(
        node! {
            $generics $pointer, Behind<C, $access>,
            |a, b, visitor| $is_shared && Z::COMPARES && ptr::eq::<T>(&raw const **a, &raw const **b) || T::zip(a, b, visitor),
            |pointer, sink| {
                // A prefetch must not run through the whole tree.
                sink.place::<T>(pointer);
                if sink.computed() {
                    T::form(pointer, sink);
                }
            }
        }
    )*};
}

pointers! {
    [T: Node<C> + ?Sized] &T: Shared, true;
    [T: Node<C> + ?Sized] &mut T: Unique, false;
    [T: Node<C> + ?Sized] Box<T>: Unique, false;
    [T: Node<C> + ?Sized] Rc<T>: Shared, true;
    [T: Node<C> + ToOwned + ?Sized] Cow<'_, T>: Unique, true
}
#[cfg(target_has_atomic = "ptr")]
pointers!([T: Node<C> + ?Sized] alloc::sync::Arc<T>: Shared, true);

macro_rules! owners {
    ($($generics:tt $owner:ty => $value:ty),*) => {$(
        node! {
            $generics $owner where [$value: Node<C>], Values<$value>,
            |a, b, visitor| <$value>::zip(a, b, visitor), |owner, sink| <$value>::form(owner, sink)
        }
    )*};
}

owners!([] String => str, [T] Vec<T> => [T], [T, const N: usize] [T; N] => [T]);
#[cfg(feature = "std")]
owners!([] std::path::PathBuf => std::path::Path, [] std::ffi::OsString => std::ffi::OsStr);

/// Without std, these stand in the list of plain values that `comparer!` writes.
#[cfg(not(feature = "std"))]
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Path {}

/// As [`Path`].
#[cfg(not(feature = "std"))]
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum OsStr {}

macro_rules! lists {
    ($($list:ty),*) => {$(
        node! {
            [T: Node<C>] $list, Anything,
            |a, b, visitor| visitor.list(a, b),
            |list, sink| {
                sink.place(list);
                if let Some(mut sink) = sink.opaque() {
                    sink.rank(list.len() as u64);
                    for element in list {
                        element.form(&mut sink);
                    }
                }
            }
        }
    )*};
}

lists!([T], VecDeque<T>, LinkedList<T>);

macro_rules! unordered {
    ($method:ident: $($generics:tt $list:ty),*) => {$(
        node! {
            $generics $list, Anything,
            |a, b, visitor| visitor.$method(a, b),
            |list, sink| parts::form::<Unordered<C>, _, _>(&C::default(), list, sink)
        }
    )*};
}

unordered! {
    set: [T: Node<C>] BTreeSet<T>, [T: Node<C>] BinaryHeap<T>, [T: Node<C>, S] KeySet<T, S>
}
unordered! {
    map: [K: Node<C>, V: Node<C>] BTreeMap<K, V>, [K: Node<C>, V: Node<C>, S] KeyMap<K, V, S>
}
#[cfg(feature = "std")]
unordered!(set: [T: Node<C>, S] HashSet<T, S>);
#[cfg(feature = "std")]
unordered!(map: [K: Node<C>, V: Node<C>, S] HashMap<K, V, S>);

/// Each variant has its rank, its pattern on either side, and the call that starts it.
macro_rules! enums {
    ($($generics:tt $ty:ty, |$visitor:ident| {
        $($rank:literal $($variant:ident)::+ $(($a:ident, $b:ident))? => $start:expr,)*
    })*) => {$(
        node! {
            $generics $ty, Anything,
            |a, b, $visitor| match (a, b) {
                $(($($variant)::+ $(($a))?, $($variant)::+ $(($b))?) => {
                    $start $(&& Node::<C>::zip($a, $b, $visitor.key("")))? && $visitor.end()
                })*
                _ => $visitor.variants(a, b),
            },
            |value, sink| match value {
                $($($variant)::+ $(($a))? => {
                    sink.rank($rank);
                    $(Node::<C>::form($a, sink);)?
                })*
            }
        }
    )*};
}

enums! {
    [T: Node<C>] Option<T>, |visitor| {
        0 None => visitor.option(false),
        1 Some(a, b) => visitor.option(true),
    }
    [T: Node<C>, E: Node<C>] Result<T, E>, |visitor| {
        0 Ok(a, b) => visitor.variant(0, "Ok", false, false),
        1 Err(a, b) => visitor.variant(1, "Err", false, false),
    }
    [T: Node<C>] Bound<T>, |visitor| {
        0 Bound::Included(a, b) => visitor.variant(0, "Included", false, false),
        1 Bound::Excluded(a, b) => visitor.variant(1, "Excluded", false, false),
        2 Bound::Unbounded => visitor.variant(2, "Unbounded", false, false),
    }
}

/// Each key has its name, and a way to it from `$it`.
macro_rules! record {
    ($generics:tt $ty:ty, $name:literal, $by_name:literal, |$it:ident| $($key:expr => $value:expr),*) => {
        node! {
            $generics $ty, Anything,
            |a, b, visitor| {
                visitor.record($name, $by_name, false)
                    $(&& Node::<C>::zip({ let $it = a; $value }, { let $it = b; $value }, visitor.key($key)))*
                    && visitor.end()
            },
            |$it, sink| { $(Node::<C>::form($value, sink);)* }
        }
    };
}

record!([T: Node<C>] RangeInclusive<T>, "RangeInclusive", true, |it| "start" => it.start(), "end" => it.end());
record!([T: Node<C>] RangeFrom<T>, "RangeFrom", true, |it| "start" => &it.start);
record!([T: Node<C>] RangeTo<T>, "RangeTo", true, |it| "end" => &it.end);
record!([T: Node<C>] RangeToInclusive<T>, "RangeToInclusive", true, |it| "end" => &it.end);
node!([] RangeFull, Anything, |_, _, visitor| visitor.record("RangeFull", false, false) && visitor.end(), |_, _| {});

macro_rules! tuple {
    ($(($i:tt $R:ident $A:ident $B:ident))+) => {
        record!([$($A: Node<C>),+] ($($A,)+), "", false, |it| $(stringify!($i) => &it.$i),+);
    };
}

each_tuple!(tuple);
