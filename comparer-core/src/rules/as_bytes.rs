use core::cmp::Ordering;

use crate::AnyComparer;
use crate::form::Sink;
use crate::plumbing::{
    Anything, BuiltIn, Chosen, Equates, Matches, Nature, Orders, copies_whole_value, members,
};

/// Anything that is `AsRef<[u8]>`, as that slice: a digest, a `Uuid`, a blob.
///
/// It matches any two such types, and hands a hasher all the bytes at once. Its
/// [key bytes](crate::KeyBytes) are about as long as the value.
///
/// ```
/// use comparer_core::{KeyBytes, prelude::*, rules::AsBytes};
///
/// assert!(AsBytes.matches(&[1, 2], &vec![1, 2]));
/// assert_eq!(AsBytes.key_bytes(&[0xab; 32]).len(), 34);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct AsBytes;

impl AnyComparer for AsBytes {
    members!(Anything);
    const NATURE: Nature = Nature { plain: true, ..Nature::UNKNOWN };
}

impl<T: AsRef<[u8]> + ?Sized> Equates<AsBytes, T> for BuiltIn {
    #[inline]
    fn same(_: &AsBytes, a: &T, b: &T, _: Chosen<'_>) -> bool {
        a.as_ref() == b.as_ref()
    }

    #[inline]
    fn form<S: Sink>(_: &AsBytes, value: &T, sink: &mut S) {
        sink.place(value);
        if sink.computed() {
            sink.natural(value.as_ref());
        }
    }
}

impl<A: AsRef<[u8]> + ?Sized, B: AsRef<[u8]> + ?Sized> Matches<AsBytes, A, B> for BuiltIn {
    #[inline]
    fn matches(_: &AsBytes, a: &A, b: &B, _: Chosen<'_>) -> bool {
        a.as_ref() == b.as_ref()
    }
}

impl<A: AsRef<[u8]> + ?Sized, B: AsRef<[u8]> + ?Sized> Orders<AsBytes, A, B> for BuiltIn {
    #[inline]
    fn order(_: &AsBytes, a: &A, b: &B) -> Ordering {
        a.as_ref().cmp(b.as_ref())
    }
}

copies_whole_value!([] AsBytes);
