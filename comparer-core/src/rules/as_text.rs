//! Wrappers that find the text in other types.

use alloc::borrow::Cow;
use alloc::ffi::CString;
use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ffi::CStr;
use core::str::from_utf8;
#[cfg(feature = "std")]
use std::{ffi::OsStr, ffi::OsString, path::Path, path::PathBuf};

use super::Text;
use crate::form::Sink;
use crate::plumbing::{
    Anything, BuiltIn, Chosen, Equates, HandsOn, Lens, Operands, Orders, Whole, Wrappers,
    copies_whole_value, matches_own_type, members, operands,
};
use crate::{AnyComparer, Comparer, OrdComparer};

/// Anything that is `AsRef<str>`, under the text rule `R`: `SmolStr`, `CompactString`, `Url`, a newtype.
///
/// It goes around the other text rules, as in `AsText<Trim<IgnoreCase>>`, and matches any two such
/// types with each other. A lazy operator on owned items clones the first value of each key.
///
/// ```
/// use comparer_core::{prelude::*, rules::{AsText, IgnoreCase}};
///
/// struct Email(String);
///
/// impl AsRef<str> for Email {
///     fn as_ref(&self) -> &str { &self.0 }
/// }
///
/// assert!(AsText(IgnoreCase).matches(&Email("Ann@example.com".into()), "ann@example.com"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct AsText<R = Text>(pub R);

impl<R: AnyComparer> AnyComparer for AsText<R> {
    members!(Anything, Wrappers<R, Lens, Whole>, 0: R, R::NATURE.steps);
}

impl<R, T: AsRef<str> + ?Sized> HandsOn<R, T> for AsText<R> {
    type Target = str;

    #[inline]
    fn hand_on<'c, O>(&'c self, value: &T, to: impl FnOnce(&'c R, &str) -> O) -> O {
        to(&self.0, value.as_ref())
    }
}

/// Bytes, paths and OS strings: under the text rule `R` where they are valid UTF-8, or else byte for
/// byte. The invalid ones sort last.
///
/// It takes `[u8]`, `Path`, `OsStr`, `CStr`, `str` and their owners, and matches them with each other.
/// A path counts as written, so `a/b` differs from `a//b`.
///
/// ```
/// use comparer_core::{prelude::*, rules::{AsUtf8, IgnoreCase}};
/// use std::path::Path;
///
/// assert!(AsUtf8(IgnoreCase).equals(Path::new("README.md"), Path::new("readme.MD")));
/// assert!(!AsUtf8(IgnoreCase).equals(b"A\xff", b"a\xff"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct AsUtf8<R = Text>(pub R);

impl<R: AnyComparer> AnyComparer for AsUtf8<R> {
    members!(Operands<AsUtf8>, BuiltIn, 0: R, R::NATURE.steps);
}

operands! {
    AsUtf8 => [u8]:
    [] [u8], |bytes| bytes;
    [const N: usize] [u8; N], |bytes| bytes;
    [] Vec<u8>, |bytes| bytes;
    [] Cow<'_, [u8]>, |bytes| bytes;
    [] str, |text| text.as_bytes();
    [] String, |text| text.as_bytes();
    [] Cow<'_, str>, |text| text.as_bytes();
    [] CStr, |text| text.to_bytes();
    [] CString, |text| text.to_bytes();
}

#[cfg(feature = "std")]
operands! {
    AsUtf8 => [u8]:
    [] OsStr, |text| text.as_encoded_bytes();
    [] OsString, |text| text.as_encoded_bytes();
    [] Cow<'_, OsStr>, |text| text.as_encoded_bytes();
    [] Path, |path| path.as_os_str().as_encoded_bytes();
    [] PathBuf, |path| path.as_os_str().as_encoded_bytes();
    [] Cow<'_, Path>, |path| path.as_os_str().as_encoded_bytes();
}

impl<R: Comparer<str>> Equates<AsUtf8<R>, [u8]> for BuiltIn {
    #[inline]
    fn same(c: &AsUtf8<R>, a: &[u8], b: &[u8], hasher: Chosen<'_>) -> bool {
        match (from_utf8(a), from_utf8(b)) {
            (Ok(a), Ok(b)) => c.0.equals_under(a, b, hasher),
            _ => a == b,
        }
    }

    #[inline]
    fn form<S: Sink>(c: &AsUtf8<R>, bytes: &[u8], sink: &mut S) {
        let text = from_utf8(bytes);
        sink.rank(text.is_err().into());
        match text {
            Ok(text) => c.0.write_form(text, sink),
            Err(_) => sink.natural(bytes),
        }
    }
}

impl<R: OrdComparer<str>> Orders<AsUtf8<R>, [u8], [u8]> for BuiltIn {
    #[inline]
    fn order(c: &AsUtf8<R>, a: &[u8], b: &[u8]) -> Ordering {
        match (from_utf8(a), from_utf8(b)) {
            (Ok(a), Ok(b)) => c.0.compare(a, b),
            (left, right) => (left.is_err(), a).cmp(&(right.is_err(), b)),
        }
    }
}

matches_own_type!([R] AsUtf8<R>);
copies_whole_value!([R] AsUtf8<R>);
