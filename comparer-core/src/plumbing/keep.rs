//! What is kept of an item that is given away.

use alloc::borrow::ToOwned;
use core::borrow::Borrow;

use super::{Base, Copies, Reach};
use crate::{AnyComparer, Comparer};

/// Access through `&`, `Rc` or `Arc`: keep the pointer.
#[derive(Debug)]
pub enum Shared {}

/// Access by value, `&mut` or `Box`: keep a copy of the key.
#[derive(Debug)]
pub enum Unique {}

/// How one kind of access remembers an item.
pub trait Keeps<C, T: ?Sized> {
    /// What is kept.
    type Memo;
    /// Remembers the item's key.
    fn keep(c: &C, item: &T) -> Self::Memo;
    /// Whether `item` has the remembered key.
    fn recognizes(c: &C, memo: &Self::Memo, item: &T) -> bool;
}

impl<C: Comparer<T>, T: Clone> Keeps<C, T> for Shared {
    type Memo = T;

    #[inline]
    fn keep(_: &C, item: &T) -> T {
        item.clone()
    }

    #[inline]
    fn recognizes(c: &C, memo: &T, item: &T) -> bool {
        c.equals(memo, item)
    }
}

impl<C: AnyComparer, T: ?Sized> Keeps<C, T> for Unique
where
    C::Domain: Reach<T>,
    C::Family: Copies<C, Base<C, T>>,
{
    type Memo = <C::Family as Copies<C, Base<C, T>>>::Copy;

    #[inline]
    fn keep(c: &C, item: &T) -> Self::Memo {
        C::Family::copy(c, C::Domain::base(item))
    }

    #[inline]
    fn recognizes(c: &C, memo: &Self::Memo, item: &T) -> bool {
        C::Family::recognizes(c, memo, C::Domain::base(item))
    }
}

/// `ToOwned`, with an error that says why a copy is needed.
#[diagnostic::on_unimplemented(
    message = "this keeps a copy of each owned item's key, but `{Self}` cannot be cloned",
    label = "the key cannot be copied",
    note = "iterate by reference with `.iter()`, which copies nothing, or implement `Clone` for `{Self}`"
)]
pub trait Copyable {
    /// The owned form.
    type Copy;
    /// Makes the owned form.
    fn copy(&self) -> Self::Copy;
    /// Borrows the owned form as the original.
    fn view(copy: &Self::Copy) -> &Self;
}

#[diagnostic::do_not_recommend]
impl<T: ToOwned + ?Sized> Copyable for T {
    type Copy = T::Owned;

    #[inline]
    fn copy(&self) -> T::Owned {
        self.to_owned()
    }

    #[inline]
    fn view(copy: &T::Owned) -> &T {
        copy.borrow()
    }
}
