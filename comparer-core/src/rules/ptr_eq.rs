use alloc::boxed::Box;
use alloc::rc::{self, Rc};
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::{self, Arc};
use core::hash::Hasher;
use core::pin::Pin;
use core::ptr;

use crate::AnyComparer;
use crate::form::Sink;
use crate::plumbing::{
    BuiltIn, Chosen, Equates, Matches, Nature, Reach, Unique, copies_whole_value, members,
};

/// The same `Rc`, `Arc` or `Weak` allocation, pinned or not, behind any references. It has no order.
///
/// A `Weak` matches the `Rc` or `Arc` that it came from. Unlike [`Identity`](super::Identity), it
/// never panics, and it takes no plain references.
///
/// ```
/// use comparer_core::{prelude::*, rules::PtrEq};
/// use std::rc::Rc;
///
/// let one = Rc::new(1);
/// let handles = [Rc::clone(&one), Rc::clone(&one), Rc::new(1)];
/// assert_eq!(handles.iter().distinct(PtrEq).count(), 2);
/// assert!(PtrEq.matches(&one, &Rc::downgrade(&one)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PtrEq;

impl AnyComparer for PtrEq {
    members!(Self);
    const NATURE: Nature = Nature { by_address: true, ..Nature::UNKNOWN };
}

/// A counted pointer, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`PtrEq` cannot compare `{Self}`",
    note = "it takes `Rc`, `Arc` and `Weak`, and references to them; for a plain `&T`, use `Identity`"
)]
pub trait Counted {
    type Target: ?Sized;
    /// The counted pointer itself. While a clone of it lives, no other allocation gets its address.
    type Pointer: Counted<Target = Self::Target> + Clone;
    fn pointer(&self) -> &Self::Pointer;

    #[inline]
    fn address(&self) -> usize {
        self.pointer().address()
    }
}

macro_rules! counted {
    ($($pointer:ty, |$this:ident| $address:expr;)*) => {$(
        impl<T: ?Sized> Counted for $pointer {
            type Target = T;
            type Pointer = Self;

            #[inline]
            fn pointer(&self) -> &Self {
                self
            }

            #[inline]
            fn address(&self) -> usize {
                let $this = self;
                $address.addr()
            }
        }
    )*};
}

counted! {
    Rc<T>, |strong| Rc::as_ptr(strong);
    rc::Weak<T>, |weak| weak.as_ptr();
    Pin<Rc<T>>, |pinned| ptr::from_ref::<T>(pinned);
}

#[cfg(target_has_atomic = "ptr")]
counted! {
    Arc<T>, |strong| Arc::as_ptr(strong);
    sync::Weak<T>, |weak| weak.as_ptr();
    Pin<Arc<T>>, |pinned| ptr::from_ref::<T>(pinned);
}

macro_rules! behind {
    ($($reference:ty),*) => {$(
        impl<P: Counted> Counted for $reference {
            type Target = P::Target;
            type Pointer = P::Pointer;

            #[inline]
            fn pointer(&self) -> &P::Pointer {
                P::pointer(self)
            }
        }
    )*};
}

behind!(&P, &mut P, Box<P>);

impl<P: Counted> Reach<P> for PtrEq {
    type Base = P::Pointer;
    type Access = Unique;

    #[inline]
    fn base(item: &P) -> &P::Pointer {
        item.pointer()
    }
}

impl<P: Counted> Equates<PtrEq, P> for BuiltIn {
    #[inline]
    fn same(_: &PtrEq, a: &P, b: &P, _: Chosen<'_>) -> bool {
        a.address() == b.address()
    }

    // Not as an integer: a table would then keep the address alone, and let it be used again.
    #[inline]
    fn form<S: Sink>(_: &PtrEq, pointer: &P, sink: &mut S) {
        if let Some(sink) = sink.opaque() {
            sink.state.write_usize(pointer.address());
        }
    }
}

impl<A: Counted, B: Counted<Target = A::Target>> Matches<PtrEq, A, B> for BuiltIn {
    #[inline]
    fn matches(_: &PtrEq, a: &A, b: &B, _: Chosen<'_>) -> bool {
        a.address() == b.address()
    }
}

copies_whole_value!([] PtrEq);
