//! The form of std's integers and strings, where all that is known of a value is that it is `Hash`.
//!
//! Safe code cannot cast a generic value that may borrow. It can tell the value's type, though, and
//! these types hand their content to a `Hasher` as it is.

use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String};
use core::hash::{Hash, Hasher};

use crate::__private::Ref;

/// Whether a type is one of those listed, behind up to two references. It folds to a constant.
macro_rules! is_any {
    ($ty:ty: $($listed:ty),*) => {{
        let id = typeid::of::<$ty>();
        $(id == typeid::of::<$listed>()
            || id == typeid::of::<Ref<'_, $listed>>()
            || id == typeid::of::<&Ref<'_, $listed>>())||*
    }};
}

/// Whether `T` is a primitive integer of up to 64 bits.
#[inline]
pub(crate) fn is_integer<T: ?Sized>() -> bool {
    !core::mem::needs_drop::<T>() && is_any!(T: u64, i64, usize, u32, i32, isize, u16, i16, u8, i8)
}

/// Such an integer, as a number with the same order.
#[inline]
pub(crate) fn integer<T: Hash + ?Sized>(value: &T) -> Option<u64> {
    is_integer::<T>().then(|| read_integer(value).0)
}

/// Such an integer, as it is.
pub(crate) fn value<T: Hash + ?Sized>(value: &T) -> Option<i128> {
    is_integer::<T>().then(|| {
        let IntegerReader(above, least) = read_integer(value);
        i128::from(above) + i128::from(least)
    })
}

#[inline]
fn read_integer<T: Hash + ?Sized>(value: &T) -> IntegerReader {
    let mut reader = IntegerReader::default();
    value.hash(&mut reader);
    reader
}

/// Keeps the last integer that it is given: how far that is above the least of its type, and that least.
#[derive(Default)]
pub(crate) struct IntegerReader(pub(crate) u64, i64);

macro_rules! read_integers {
    ($($method:ident($int:ty))*) => {$(
        #[inline]
        #[allow(clippy::cast_sign_loss, clippy::cast_possible_wrap, clippy::cast_lossless, clippy::unnecessary_cast)]
        fn $method(&mut self, value: $int) {
            *self = Self((value as u64).wrapping_sub(<$int>::MIN as u64), <$int>::MIN as i64);
        }
    )*};
}

impl Hasher for IntegerReader {
    read_integers!(write_u8(u8) write_u16(u16) write_u32(u32) write_u64(u64) write_usize(usize));
    read_integers!(write_i8(i8) write_i16(i16) write_i32(i32) write_i64(i64) write_isize(isize));

    fn write(&mut self, _: &[u8]) {}

    fn finish(&self) -> u64 {
        self.0
    }
}

/// Whether `T` is one of std's string types.
#[inline]
pub(crate) fn is_text<T: ?Sized>() -> bool {
    #[cfg(target_has_atomic = "ptr")]
    if is_any!(T: alloc::sync::Arc<str>) {
        return text_is_readable();
    }
    is_any!(T: str, String, Box<str>, Cow<'_, str>, Rc<str>) && text_is_readable()
}

/// Whether `T` is an `Option` of one of the usual string types.
#[inline]
pub(crate) fn is_optional_text<T: ?Sized>() -> bool {
    is_any!(T: Option<String>, Option<&str>, Option<&String>) && text_is_readable()
}

/// Hands the bytes of a string to `read`, or nothing for `None`.
#[inline]
pub(crate) fn read_text<T: Hash + ?Sized>(value: &T, read: impl FnMut(&[u8])) {
    value.hash(&mut TextReader(read));
}

/// std does not promise how it hashes text. Should that change, strings are only slower.
#[inline]
fn text_is_readable() -> bool {
    let (mut writes, mut whole) = (0, false);
    read_text(&Some("text"), |bytes| (writes, whole) = (writes + 1, bytes == b"text"));
    writes == 1 && whole
}

struct TextReader<F>(F);

impl<F: FnMut(&[u8])> Hasher for TextReader<F> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        (self.0)(bytes);
    }

    // The end of a string.
    #[inline]
    fn write_u8(&mut self, _: u8) {}

    // The variant of an `Option`.
    #[inline]
    fn write_isize(&mut self, _: isize) {}

    fn finish(&self) -> u64 {
        0
    }
}
