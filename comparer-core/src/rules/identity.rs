use alloc::rc::Rc;
use core::any::type_name;
use core::hash::Hash;
use core::ptr;

use crate::AnyComparer;
use crate::form::Sink;
use crate::plumbing::{
    Anything, BuiltIn, Chosen, Equates, Matches, Nature, copies_whole_value, members,
};

/// Two `Rc<T>`, `Arc<T>` or `&T` that point to the same allocation. It has no order.
///
/// Values of no size may share an address.
///
/// # Panics
///
/// On a reference to a pointer, such as the `&Rc<T>` that `.iter()` yields. Its address is that of
/// the handle, so no two would match, and Rust cannot tell it from `&T` at compile time. For `Rc`,
/// `Arc` and `Weak`, use [`PtrEq`](super::PtrEq), which sees through references. For `&&T`, add
/// `.cloned()`.
///
/// ```
/// use comparer_core::{prelude::*, rules::Identity};
/// use std::rc::Rc;
///
/// let one = Rc::new(1);
/// let handles = [Rc::clone(&one), one, Rc::new(1)];
/// assert_eq!(handles.iter().cloned().distinct(Identity).count(), 2);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Identity;

impl AnyComparer for Identity {
    members!(Anything);
    const NATURE: Nature = Nature { by_address: true, ..Nature::UNKNOWN };
}

/// A pointer whose address stays put for as long as a clone of it lives.
#[diagnostic::on_unimplemented(
    message = "`Identity` cannot compare `{Self}`",
    note = "it takes `Rc<T>`, `Arc<T>` and `&T`; for `Weak` and pinned pointers, use `PtrEq`"
)]
pub trait Handle {
    type Target: ?Sized;
    fn target(&self) -> &Self::Target;
}

impl<T: ?Sized> Handle for &T {
    type Target = T;

    #[inline]
    fn target(&self) -> &T {
        // Constant for each `T`, so the check costs nothing once optimized.
        let name = type_name::<T>();
        let pointer = name.strip_prefix("core::pin::Pin<").unwrap_or(name);
        let starts = |prefix: &str| pointer.starts_with(prefix);
        assert!(
            !(starts("&")
                || starts("alloc::rc::Rc<")
                || starts("alloc::rc::Weak<")
                || starts("alloc::sync::Arc<")
                || starts("alloc::sync::Weak<")),
            "`Identity` was given `&{name}`, a reference to a pointer; use `PtrEq` for `Rc`, `Arc` and \
             `Weak`, or add `.cloned()` to compare the pointers"
        );
        self
    }
}

impl<T: ?Sized> Handle for Rc<T> {
    type Target = T;

    #[inline]
    fn target(&self) -> &T {
        self
    }
}

#[cfg(target_has_atomic = "ptr")]
impl<T: ?Sized> Handle for alloc::sync::Arc<T> {
    type Target = T;

    #[inline]
    fn target(&self) -> &T {
        self
    }
}

/// The start and size: a slice is not its own prefix, while vtables, which may differ, are ignored.
#[inline]
fn extent(handle: &impl Handle) -> (*const (), usize) {
    let target = handle.target();
    (ptr::from_ref(target).cast(), size_of_val(target))
}

impl<P: Handle> Equates<Identity, P> for BuiltIn {
    #[inline]
    fn same(_: &Identity, a: &P, b: &P, _: Chosen<'_>) -> bool {
        extent(a) == extent(b)
    }

    #[inline]
    fn form<S: Sink>(_: &Identity, handle: &P, sink: &mut S) {
        if let Some(sink) = sink.opaque() {
            extent(handle).hash(sink.state);
        }
    }
}

impl<A: Handle, B: Handle<Target = A::Target>> Matches<Identity, A, B> for BuiltIn {
    #[inline]
    fn matches(_: &Identity, a: &A, b: &B, _: Chosen<'_>) -> bool {
        extent(a) == extent(b)
    }
}

copies_whole_value!([] Identity);
