//! What `comparer!` checks a tree's list with.

use alloc::borrow::{Cow, ToOwned};
use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};
use core::marker::PhantomData;
use core::ops::{Bound, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};
use core::time::Duration;
#[cfg(feature = "std")]
use std::{collections::HashMap, collections::HashSet, ffi, path};

use crate::derived::Is;
use crate::plumbing::each_tuple;
use crate::{KeyMap, KeySet};

/// A bound that switches an impl off. `comparer!` writes that for `Range`, since a list may name one as its span.
#[diagnostic::on_unimplemented(
    message = "the list of `{C}` names a `Range`, so it must name `Range<{Self}>` too",
    label = "not in the list"
)]
pub trait Unlisted<C, const IS_OFF: bool> {}

#[diagnostic::do_not_recommend]
impl<C, T> Unlisted<C, false> for T {}

/// Never implemented: the bound on a plain value whose reference is left out.
#[diagnostic::on_unimplemented(
    message = "`{C}` leaves out `&{Self}`, so it cannot compare `{Owner}` or any other owner of `{Self}`",
    label = "this would be left out too",
    note = "to compare it, remove that entry, and leave out each such reference on its member: `in {C}(.., !field)`",
    note = "to leave out the owners too, write `!{Self}` in the list"
)]
pub trait Unowned<C, Owner> {}

/// A type that a tree goes through with no entry. Under `bytes`, a path needs one.
///
/// [`Node`](super::Node) cannot say, since its impls depend on the answer.
pub trait Known<const BYTES: bool> {}

impl<T: Known<BYTES> + ?Sized, const BYTES: bool> Is<T, BYTES> {
    /// It is.
    pub const KNOWN: bool = true;
}

macro_rules! known {
    ($(($i:tt $R:ident $A:ident $B:ident))+) => { known!([$($A: Known<B>),+] ($($A,)+)); };
    ($generics:tt $first:ty, $($rest:ty),+) => { known!($generics $first); known!($generics $($rest),+); };
    ([$($generics:tt)*] $ty:ty) => { impl<const B: bool, $($generics)*> Known<B> for $ty {} };
}

known!([] u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, (), bool, char, str, String, Duration);
known!([T: ?Sized] PhantomData<T>);
known!([T: Known<B> + ?Sized] &T, &mut T, Box<T>, Rc<T>);
#[cfg(target_has_atomic = "ptr")]
known!([T: Known<B> + ?Sized] alloc::sync::Arc<T>);
known!([T: Known<B> + ToOwned + ?Sized] Cow<'_, T>);
known!([T: Known<B>] [T], Vec<T>, VecDeque<T>, LinkedList<T>, BTreeSet<T>, BinaryHeap<T>, Option<T>);
known!([T: Known<B>] Bound<T>, RangeFrom<T>, RangeInclusive<T>, RangeTo<T>, RangeToInclusive<T>);
known!([T: Known<B>, const N: usize] [T; N]);
known!([K: Known<B>, V: Known<B>] BTreeMap<K, V>, Result<K, V>);
known!([T: Known<B>, S] KeySet<T, S>);
known!([K: Known<B>, V: Known<B>, S] KeyMap<K, V, S>);
each_tuple!(known);

#[cfg(feature = "std")]
const _: () = {
    known!([T: Known<B>, S] HashSet<T, S>);
    known!([K: Known<B>, V: Known<B>, S] HashMap<K, V, S>);

    impl Known<false> for path::Path {}
    impl Known<false> for path::PathBuf {}
    impl Known<false> for ffi::OsStr {}
    impl Known<false> for ffi::OsString {}
};
