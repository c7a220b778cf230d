//! What `comparer!` checks a tree's list with.

use alloc::borrow::ToOwned;
use core::marker::PhantomData;
use core::time::Duration;

use super::{No, Node, Nodes, Tree, Trees, Visitor};
use crate::AnyComparer;
use crate::derived::Is;
use crate::form::Sink;
use crate::plumbing::Anything;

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

/// `String` for `str`, and so on.
pub type Owner<T> = <T as ToOwned>::Owned;

/// A tree with an empty list, which is never run. What it knows, no list can name.
#[derive(Clone, Copy, Default)]
pub struct Blank<const BYTES: bool>;

impl<const BYTES: bool> AnyComparer for Blank<BYTES> {
    type Domain = Nodes<Self>;
    type Family = Trees;
}

impl<const BYTES: bool> Tree for Blank<BYTES> {
    type Ord = No;
    type Explain = No;
    type Bytes = No;
    type Checked = Self;
    const ORD: bool = false;
    const BYTES: bool = BYTES;
}

impl<T: Node<Blank<BYTES>> + ?Sized, const BYTES: bool> Is<T, Blank<BYTES>> {
    /// It is.
    pub const NODE: bool = true;
}

macro_rules! plain {
    ($generics:tt $tree:ty: $($ty:ty),*) => { $(plain!(@one $generics $tree: $ty);)* };
    (@one [$($generics:tt)*] $tree:ty: $ty:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Node<$tree> for $ty {
            type Way = Anything;

            fn zip<V: Visitor<$tree>>(&self, _: &Self, _: &mut V) -> bool {
                true
            }

            fn form<S: Sink>(&self, _: &mut S) {}
        }
    };
}

plain!([const B: bool] Blank<B>: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
plain!([const B: bool] Blank<B>: (), bool, char, str, Duration);
plain!([T: ?Sized, const B: bool] Blank<B>: PhantomData<T>);
#[cfg(feature = "std")]
plain!([] Blank<false>: std::path::Path, std::ffi::OsStr);
