//! What is remembered of an item that is given away.

use alloc::borrow::ToOwned;
use core::borrow::Borrow;

use super::{Base, Chosen, Copies, Reach};
use crate::{AnyComparer, Comparer};

/// Access through `&`, `Rc` or `Arc`: remember the pointer.
#[derive(Debug)]
pub enum Shared {}

/// Access by value, `&mut` or `Box`: remember a copy of the key.
#[derive(Debug)]
pub enum Unique {}

/// The comparer takes the item as it is, and decides what to remember.
#[derive(Debug)]
pub enum Direct {}

/// How one kind of access remembers an item.
pub trait Access<C, T: ?Sized> {
    /// What is remembered.
    type Memo;
    /// Remembers the item's key.
    fn remember(c: &C, item: &T) -> Self::Memo;
    /// Whether `item` has the remembered key.
    fn recognizes(c: &C, memo: &Self::Memo, item: &T, hasher: Chosen<'_>) -> bool;
    /// The item, if the memo holds all of it.
    #[inline]
    fn view(_memo: &Self::Memo) -> Option<&T> {
        None
    }
}

impl<C: Comparer<T>, T: Clone> Access<C, T> for Shared {
    type Memo = T;

    #[inline]
    fn remember(_: &C, item: &T) -> T {
        item.clone()
    }

    #[inline]
    fn recognizes(c: &C, memo: &T, item: &T, hasher: Chosen<'_>) -> bool {
        c.equals_under(memo, item, hasher)
    }

    #[inline]
    fn view(memo: &T) -> Option<&T> {
        Some(memo)
    }
}

impl<C: AnyComparer, T: ?Sized> Access<C, T> for Unique
where
    C::Domain: Reach<T>,
    C::Family: Copies<C, Base<C, T>>,
{
    type Memo = <C::Family as Copies<C, Base<C, T>>>::Copy;

    #[inline]
    fn remember(c: &C, item: &T) -> Self::Memo {
        C::Family::copy(c, C::Domain::base(item))
    }

    #[inline]
    fn recognizes(c: &C, memo: &Self::Memo, item: &T, hasher: Chosen<'_>) -> bool {
        C::Family::recognizes(c, memo, C::Domain::base(item), hasher)
    }
}

impl<C: AnyComparer<Family: Copies<C, T>>, T: ?Sized> Access<C, T> for Direct {
    type Memo = <C::Family as Copies<C, T>>::Copy;

    #[inline]
    fn remember(c: &C, item: &T) -> Self::Memo {
        C::Family::copy(c, item)
    }

    #[inline]
    fn recognizes(c: &C, memo: &Self::Memo, item: &T, hasher: Chosen<'_>) -> bool {
        C::Family::recognizes(c, memo, item, hasher)
    }

    #[inline]
    fn view(memo: &Self::Memo) -> Option<&T> {
        C::Family::view(memo)
    }
}

/// `ToOwned`, with an error that says why a copy is needed.
///
/// `I` tells where-clauses apart whose types differ only in lifetimes, which would be ambiguous.
#[diagnostic::on_unimplemented(
    message = "this keeps a copy of each owned item's key, but `{Self}` cannot be cloned",
    label = "the key cannot be copied",
    note = "iterate by reference with `.iter()`, which copies nothing, or implement `Clone` for `{Self}`"
)]
pub trait Copyable<const I: usize = 0> {
    /// The owned form.
    type Copy;
    /// Makes the owned form.
    fn copy(&self) -> Self::Copy;
    /// Borrows the owned form as the original.
    fn view(copy: &Self::Copy) -> &Self;
}

#[diagnostic::do_not_recommend]
impl<T: ToOwned + ?Sized, const I: usize> Copyable<I> for T {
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
