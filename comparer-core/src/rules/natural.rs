use alloc::{boxed::Box, rc::Rc, string::String};
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::hash::Hash;

use crate::AnyComparer;
use crate::form::{Sink, Steps, natural};
use crate::plumbing::{
    Anything, BuiltIn, Chosen, Equates, Matches, Nature, Orders, copies_whole_value, members,
};

/// The value's own `Eq`, `Hash` and `Ord`. A key with no rule uses this one.
///
/// Across types it matches only where `Borrow` promises equal hashes: a value with pointers to it,
/// `String` with `&str`, and anything with the `str`, slice, `Path` or `OsStr` that it borrows as.
///
/// ```
/// use comparer_core::{prelude::*, rules::Natural};
///
/// assert!([1, 2, 1, 3].into_iter().except(&[3], Natural).eq([1, 2]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Natural;

impl AnyComparer for Natural {
    members!(Anything);
    const NATURE: Nature =
        Nature { steps: Some(Steps::NONE), plain: true, integer: true, ..Nature::UNKNOWN };
}

/// `Eq + Hash`, with an error that names the alternatives.
#[diagnostic::on_unimplemented(
    message = "`{Self}` needs `Eq` and `Hash` to be compared without a rule",
    note = "add `#[derive(Hash)]` if only that is missing, or else use the rule `Unhashed`: after a closure, `.using(Unhashed)`",
    note = "for a float, use the rule `Float`; for another type with only `PartialEq`, `Partial`"
)]
pub trait EqAndHash: Eq + Hash {}

#[diagnostic::do_not_recommend]
impl<T: Eq + Hash + ?Sized> EqAndHash for T {}

impl<T: EqAndHash + ?Sized> Equates<Natural, T> for BuiltIn {
    #[inline]
    fn same(_: &Natural, a: &T, b: &T, _: Chosen<'_>) -> bool {
        a == b
    }

    #[inline]
    fn form<S: Sink>(_: &Natural, item: &T, sink: &mut S) {
        sink.natural(item);
    }

    #[inline]
    fn is_integer() -> bool {
        natural::is_integer::<T>()
    }
}

impl<A: Alike<B, Common: EqAndHash> + ?Sized, B: ?Sized> Matches<Natural, A, B> for BuiltIn {
    #[inline]
    fn matches(_: &Natural, a: &A, b: &B, _: Chosen<'_>) -> bool {
        let (a, b) = a.both(b);
        a == b
    }
}

impl<A: Alike<B, Common: Ord> + ?Sized, B: ?Sized> Orders<Natural, A, B> for BuiltIn {
    #[inline]
    fn order(_: &Natural, a: &A, b: &B) -> Ordering {
        let (a, b) = a.both(b);
        a.cmp(b)
    }
}

copies_whole_value!([] Natural);

/// Two types that borrow as one, and so hash alike.
///
/// A plain `A: Borrow<B>` would run one way only, and so reject `u32` beside `&u32`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be matched with `{B}`: equal values might hash apart",
    note = "use one type on both sides, or a rule that takes both, such as `Text`"
)]
pub trait Alike<B: ?Sized> {
    type Common: ?Sized;
    fn both<'a>(&'a self, other: &'a B) -> (&'a Self::Common, &'a Self::Common);
}

macro_rules! alike {
    // Every type of each group beside every type of the later groups.
    ($generics:tt $common:ty: $last:tt) => {};
    ($generics:tt $common:ty: $first:tt $($rest:tt)+) => {
        $(alike!(@groups $generics $common: $first $rest);)+
        alike!($generics $common: $($rest)+);
    };
    (@groups $generics:tt $common:ty: [$($a:ty),*] $group:tt) => {
        $(alike!(@row $generics $common: $a, $group);)*
    };
    (@row $generics:tt $common:ty: $a:ty, [$($b:ty),*]) => {$(
        alike!(@one $generics $common: $a, $b);
        alike!(@one $generics $common: $b, $a);
    )*};
    (@one [$($generics:tt)*] $common:ty: $a:ty, $b:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Alike<$b> for $a {
            type Common = $common;

            #[inline]
            fn both<'a>(&'a self, other: &'a $b) -> (&'a $common, &'a $common) {
                (self, other)
            }
        }
    };
}

// A group shares its innermost pointer. A pair within a group is one of these with that as `T`.
macro_rules! alike_pointers {
    ($($group:tt)*) => {
        alike!(@one [T] T: T, T);
        $(alike!(@groups [T] T: [T] $group);)*
        alike!([T: ?Sized] T: $($group)*);
    };
}

#[cfg(target_has_atomic = "ptr")]
alike_pointers! {
    [&T, &&T] [&mut T] [Box<T>, &Box<T>] [Rc<T>, &Rc<T>] [alloc::sync::Arc<T>, &alloc::sync::Arc<T>]
}
#[cfg(not(target_has_atomic = "ptr"))]
alike_pointers! { [&T, &&T] [&mut T] [Box<T>, &Box<T>] [Rc<T>, &Rc<T>] }

alike!([] str: [String, &String] [&str, &&str]);

macro_rules! alike_borrowed {
    ([$($generics:tt)*] $borrowed:ty) => {
        #[diagnostic::do_not_recommend]
        impl<A: Borrow<$borrowed> + ?Sized, $($generics)*> Alike<$borrowed> for A {
            type Common = $borrowed;

            #[inline]
            fn both<'a>(&'a self, other: &'a $borrowed) -> (&'a $borrowed, &'a $borrowed) {
                (self.borrow(), other)
            }
        }
    };
}

alike_borrowed!([] str);
alike_borrowed!([T][T]);
#[cfg(feature = "std")]
alike_borrowed!([] std::path::Path);
#[cfg(feature = "std")]
alike_borrowed!([] std::ffi::OsStr);
