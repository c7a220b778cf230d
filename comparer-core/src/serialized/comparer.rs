//! `Serialized` as a comparer: all that it does is done on key bytes.

use alloc::{boxed::Box, vec::Vec};
use core::hash::Hasher;

use serde::Serialize;

use super::Serialized;
use super::writer::Writer;
use crate::AnyComparer;
use crate::bytes::Writes;
use crate::form::Sink;
use crate::plumbing::{Anything, Chosen, Copies, Equates, Matches, Nature};

/// The family of [`Serialized`].
#[derive(Debug)]
pub enum Serde {}

impl AnyComparer for Serialized {
    type Domain = Anything;
    type Family = Serde;
    const NATURE: Nature = Nature { has_tree: true, ..Nature::UNKNOWN };
}

/// The writer, with the value in it.
pub(super) fn written<'a, T: Serialize + ?Sized>(mut writer: Writer<'a>, value: &T) -> Writer<'a> {
    if let Err(fault) = writer.root(value) {
        panic!("`Serialized` cannot compare this value: {fault}");
    }
    writer
}

fn bytes<T: Serialize + ?Sized>(c: &Serialized, value: &T) -> Vec<u8> {
    written(Writer::new(c.options()), value).out
}

impl<T: Serialize + ?Sized> Writes<Serialized, T> for Serde {
    fn write(c: &Serialized, value: &T, out: &mut Vec<u8>) {
        out.extend_from_slice(&bytes(c, value));
    }
}

impl<T: Serialize + ?Sized> Equates<Serialized, T> for Serde {
    fn same(c: &Serialized, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
        Self::matches(c, a, b, hasher)
    }

    fn form<S: Sink>(c: &Serialized, value: &T, sink: &mut S) {
        sink.place(value);
        if let Some(sink) = sink.opaque() {
            sink.state.write(&bytes(c, value));
        }
    }
}

impl<A: Serialize + ?Sized, B: Serialize + ?Sized> Matches<Serialized, A, B> for Serde {
    fn matches(c: &Serialized, a: &A, b: &B, _: Chosen<'_>) -> bool {
        bytes(c, a) == bytes(c, b)
    }
}

impl<T: Serialize + ?Sized> Copies<Serialized, T> for Serde {
    type Copy = Box<[u8]>;

    fn copy(c: &Serialized, value: &T) -> Box<[u8]> {
        bytes(c, value).as_slice().into()
    }

    fn recognizes(c: &Serialized, copy: &Box<[u8]>, value: &T, _: Chosen<'_>) -> bool {
        **copy == *bytes(c, value)
    }
}
