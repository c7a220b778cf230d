//! A probe's equality, form, order and bytes. The macros give only the rules' types.
#![allow(missing_docs, clippy::must_use_candidate)]

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::bytes::BytesField;
use super::{Field, OrdField, Selection};
use crate::form::Sink;
use crate::plumbing::{Keeper, each_tuple};

/// One of a probe's parts under its rule, or a tuple of parts under one of rules. Past twelve, the tuples nest.
///
/// `ORD` and `BYTES` say which option is asked for, and only its method is called. `at` is the first key's position.
pub trait Parts<Rules, const ORD: bool = false, const BYTES: bool = false>: Copy {
    const LEN: usize = 1;

    fn same(self, _other: Self, _: Selection<'_>, _at: usize) -> bool {
        true
    }

    fn form<S: Sink>(self, _: &mut S, _keepers: &[Keeper], _: Selection<'_>, _at: usize) {}

    fn order(self, _other: Self, _: Selection<'_>, _at: usize) -> Ordering {
        Ordering::Equal
    }

    fn write(self, _: &mut Vec<u8>, _: Selection<'_>, _at: usize) {}
}

impl<R: Default, P: Field<R> + ?Sized> Parts<R> for &P {
    #[inline]
    fn same(self, other: Self, on: Selection<'_>, at: usize) -> bool {
        P::same(self, other, R::default(), on, at)
    }

    #[inline]
    fn form<S: Sink>(self, sink: &mut S, keepers: &[Keeper], on: Selection<'_>, at: usize) {
        P::form(self, sink, R::default(), keepers.get(at).copied().flatten(), on, at);
    }
}

impl<R: Default, P: OrdField<R> + ?Sized> Parts<R, true> for &P {
    #[inline]
    fn order(self, other: Self, on: Selection<'_>, at: usize) -> Ordering {
        if on.has(at) { P::order(self, other, R::default()) } else { Ordering::Equal }
    }
}

impl<R: Default, P: BytesField<R> + ?Sized> Parts<R, false, true> for &P {
    #[inline]
    fn write(self, out: &mut Vec<u8>, on: Selection<'_>, at: usize) {
        on.has(at).then(|| P::write(self, R::default(), out));
    }
}

impl<const ORD: bool, const BYTES: bool> Parts<(), ORD, BYTES> for () {}

/// Returns the position of a part, and moves on by its length.
#[inline]
fn next(at: &mut usize, len: usize) -> usize {
    core::mem::replace(at, *at + len)
}

macro_rules! tuple {
    ($(($i:tt $R:ident $A:ident $B:ident))+) => {
        impl<$($R, $A: Parts<$R, ORD, BYTES>,)+ const ORD: bool, const BYTES: bool> Parts<($($R,)+), ORD, BYTES> for ($($A,)+) {
            const LEN: usize = 0 $(+ $A::LEN)+;

            #[inline]
            fn same(self, other: Self, on: Selection<'_>, mut at: usize) -> bool {
                $(self.$i.same(other.$i, on, next(&mut at, $A::LEN)))&&+
            }

            #[inline]
            fn form<S: Sink>(self, sink: &mut S, keepers: &[Keeper], on: Selection<'_>, mut at: usize) {
                $(self.$i.form(sink, keepers, on, next(&mut at, $A::LEN));)+
            }

            #[inline]
            fn order(self, other: Self, on: Selection<'_>, mut at: usize) -> Ordering {
                Ordering::Equal$(.then_with(|| self.$i.order(other.$i, on, next(&mut at, $A::LEN))))+
            }

            #[inline]
            fn write(self, out: &mut Vec<u8>, on: Selection<'_>, mut at: usize) {
                $(self.$i.write(out, on, next(&mut at, $A::LEN));)+
            }
        }
    };
}

each_tuple!(tuple);
