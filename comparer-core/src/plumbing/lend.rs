//! The domain of comparers that name one value type.
//!
//! The impls are a table because a recursive one for `&T` would overlap with `V: Lend<V>`.

use alloc::borrow::{Cow, ToOwned};
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};
use core::marker::PhantomData;

use super::{Reach, Shared, Unique};

/// A `V`, an owner of one (`String` for `str`), or a pointer to either.
#[diagnostic::on_unimplemented(
    message = "this comparer takes `{V}`, not `{Self}`",
    label = "not a comparer of `{Self}`",
    note = "it takes `{V}` itself, its owned form, and references, `Box`, `Rc` or `Arc` to them",
    note = "wrap it in `Optional` for an `Option`; wrap a text rule in `AsText` for another crate's text, or in `AsUtf8` for paths and bytes"
)]
pub trait Lend<V: ?Sized> {
    /// [`Shared`] or [`Unique`].
    type Access;
    /// Borrows the value.
    fn lend(&self) -> &V;
}

macro_rules! lend {
    ($generics:tt $owner:ty => $value:ty) => {
        lend!(@each $generics $owner, $value, Unique: $owner, &mut $owner, Box<$owner>);
        lend!(@each $generics $owner, $value, Shared:
            &$owner, &&$owner, &&&$owner, &&mut $owner, &Box<$owner>, &&Box<$owner>,
            Rc<$owner>, &Rc<$owner>, &&Rc<$owner>);
        #[cfg(target_has_atomic = "ptr")]
        lend!(@each $generics $owner, $value, Shared:
            alloc::sync::Arc<$owner>, &alloc::sync::Arc<$owner>, &&alloc::sync::Arc<$owner>);
    };
    (@each $generics:tt $owner:ty, $value:ty, $access:ty: $($item:ty),*) => {
        $(lend!(@one $generics $owner, $value, $access: $item);)*
    };
    (@one [$($generics:tt)*] $owner:ty, $value:ty, $access:ty: $item:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Lend<$value> for $item {
            type Access = $access;

            #[inline]
            fn lend(&self) -> &$value {
                let owner: &$owner = self;
                owner
            }
        }
    };
}

lend!([V: ?Sized] V => V);
lend!([V: ToOwned + ?Sized] Cow<'_, V> => V);
lend!([] String => str);
lend!([T] Vec<T> => [T]);
lend!([T, const N: usize] [T; N] => [T]);
#[cfg(feature = "std")]
lend!([] std::path::PathBuf => std::path::Path);
#[cfg(feature = "std")]
lend!([] std::ffi::OsString => std::ffi::OsStr);

/// The domain of every [`Lend<V>`].
#[derive(Debug)]
pub struct Values<V: ?Sized>(PhantomData<V>);

impl<V: ?Sized, T: Lend<V> + ?Sized> Reach<T> for Values<V> {
    type Base = V;
    type Access = T::Access;

    #[inline]
    fn base(item: &T) -> &V {
        item.lend()
    }
}
