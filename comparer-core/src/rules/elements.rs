//! The elements of std's collections, and how a rule applies to them.

use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::hash::Hasher;
use core::marker::PhantomData;
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet};

use super::{Each, Unordered};
use crate::plumbing::base_record;
use crate::{Comparer, CrossComparer, OrdComparer};

/// A collection whose elements can be walked again and again.
pub trait Collection {
    type Kind: Kind;
    fn elements(&self) -> impl ExactSizeIterator<Item = Element<'_, Self>>;
}

/// A borrowed element of `T`.
pub type Element<'a, T> = <<T as Collection>::Kind as Kind>::Element<'a>;

/// What a collection holds: [`Plain`] values, or a map's [`Entries`].
pub trait Kind {
    type Element<'a>: Copy
    where
        Self: 'a;
}

/// Values, which a rule sees as `T`.
#[derive(Debug)]
pub struct Plain<T>(PhantomData<T>);

/// A map's entries, which a rule sees as `(&K, &V)`.
#[derive(Debug)]
pub struct Entries<K, V>(PhantomData<(K, V)>);

impl<T> Kind for Plain<T> {
    type Element<'a>
        = &'a T
    where
        T: 'a;
}

impl<K, V> Kind for Entries<K, V> {
    type Element<'a>
        = (&'a K, &'a V)
    where
        Self: 'a;
}

/// Elements that `R` can hash.
pub trait HashedBy<R>: Kind {
    fn hash<H: Hasher>(rule: &R, element: Self::Element<'_>, state: &mut H);
}

/// Elements that `R` can match with those of `B`.
pub trait MatchedBy<R, B: Kind>: Kind {
    fn matches<'a>(rule: &R, a: Self::Element<'a>, b: B::Element<'a>) -> bool;
}

/// Elements that `R` can order against those of `B`.
pub trait OrderedBy<R, B: Kind>: Kind {
    fn order<'a>(rule: &R, a: Self::Element<'a>, b: B::Element<'a>) -> Ordering;
}

macro_rules! apply_rule {
    ([$($a:ident),*] $kind_a:ty: $seen_a:ty, [$($b:ident),*] $kind_b:ty: $seen_b:ty, $($borrow:tt)?) => {
        impl<R: for<'x> Comparer<$seen_a>, $($a),*> HashedBy<R> for $kind_a {
            #[inline]
            fn hash<H: Hasher>(rule: &R, element: Self::Element<'_>, state: &mut H) {
                rule.hash_key($($borrow)? element, state);
            }
        }

        impl<R, $($a,)* $($b),*> MatchedBy<R, $kind_b> for $kind_a
        where
            R: for<'x> CrossComparer<$seen_a, $seen_b>,
        {
            #[inline]
            fn matches<'a>(rule: &R, a: Self::Element<'a>, b: <$kind_b as Kind>::Element<'a>) -> bool {
                rule.matches($($borrow)? a, $($borrow)? b)
            }
        }

        impl<R, $($a,)* $($b),*> OrderedBy<R, $kind_b> for $kind_a
        where
            R: for<'x> OrdComparer<$seen_a, $seen_b>,
        {
            #[inline]
            fn order<'a>(rule: &R, a: Self::Element<'a>, b: <$kind_b as Kind>::Element<'a>) -> Ordering {
                rule.compare($($borrow)? a, $($borrow)? b)
            }
        }
    };
}

apply_rule!([A] Plain<A>: A, [B] Plain<B>: B,);
apply_rule!([K, V] Entries<K, V>: (&'x K, &'x V), [L, W] Entries<L, W>: (&'x L, &'x W), &);

macro_rules! collections {
    (ordered $($generics:tt $collection:ty => $kind:ty,)*) => {
        base_record!(Each: $($generics $collection),*);
        collections!(unordered $($generics $collection => $kind,)*);
    };
    (unordered $([$($generics:tt)*] $collection:ty => $kind:ty,)*) => {$(
        base_record!(Unordered: [$($generics)*] $collection);

        impl<$($generics)*> Collection for $collection {
            type Kind = $kind;

            #[inline]
            fn elements(&self) -> impl ExactSizeIterator<Item = Element<'_, Self>> {
                self.iter()
            }
        }
    )*};
}

collections! {
    ordered
    [T] [T] => Plain<T>,
    [T, const N: usize] [T; N] => Plain<T>,
    [T] Vec<T> => Plain<T>,
    [T] VecDeque<T> => Plain<T>,
    [T] LinkedList<T> => Plain<T>,
    [T] BTreeSet<T> => Plain<T>,
    [K, V] BTreeMap<K, V> => Entries<K, V>,
}

collections! {
    unordered
    [T] BinaryHeap<T> => Plain<T>,
}

#[cfg(feature = "std")]
collections! {
    unordered
    [T, S] HashSet<T, S> => Plain<T>,
    [K, V, S] HashMap<K, V, S> => Entries<K, V>,
}
