//! Keys as bytes that can be stored. `docs/key_bytes.md` is the format, and no byte of it may change.

mod natural;
mod rules;

use alloc::vec::Vec;

use crate::plumbing::{Base, Reach};
use crate::{AnyComparer, Comparer};

/// A comparer whose keys can be stored: in a unique column, in a sorted map, or as a digest.
///
/// Two items have the same bytes exactly when they are equal. The bytes order as `compare` does, and no key's
/// are a prefix of another's. They are the same on every platform and in every later release; the
/// [guide](crate::guide::key_bytes) has the format.
///
/// A derived comparer or a tree needs the option `bytes`. The built-in rules have it, but for `PtrEq`,
/// `Identity` and `Partial`. It is not in the prelude.
///
/// ```
/// use comparer_core::{KeyBytes, prelude::*, rules::IgnoreCase};
///
/// #[derive(KeyComparer)]
/// #[comparer(ByName(name: IgnoreCase, year), ord, bytes)]
/// struct Person { name: &'static str, year: i16 }
///
/// let key = |name, year| ByName.key_bytes(&Person { name, year });
/// assert_eq!(key("Ann", 2021), key("ANN", 2021));
/// assert!(key("Ann", 2021) < key("Anna", -1));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no stable bytes for `{T}`",
    note = "for a derived comparer or a tree, add the option `bytes`; in generic code, add the bound `KeyBytes<{T}>`"
)]
pub trait KeyBytes<T: ?Sized>: Comparer<T> {
    /// Returns the bytes of the item's key.
    #[must_use]
    fn key_bytes(&self, item: &T) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.write_key_bytes(item, &mut bytes);
        bytes
    }

    /// Appends them to a buffer.
    ///
    /// Once that has grown, it allocates only where [the text rules do](crate::guide::rules#cost), and to sort
    /// unordered elements.
    fn write_key_bytes(&self, item: &T, buffer: &mut Vec<u8>);
}

impl<C: AnyComparer + Comparer<T>, T: ?Sized> KeyBytes<T> for C
where
    C::Domain: Reach<T>,
    C::Family: Writes<C, Base<C, T>>,
{
    #[inline]
    fn write_key_bytes(&self, item: &T, buffer: &mut Vec<u8>) {
        C::Family::write(self, C::Domain::base(item), buffer);
    }
}

/// A family's bytes.
#[diagnostic::on_unimplemented(
    message = "`{C}` has no stable bytes for `{B}`",
    label = "this key cannot be stored",
    note = "a hand-written rule, `PtrEq`, `Identity`, `Partial` and `DynComparer` have none: compute the key with `by_key`, and use a built-in rule",
    note = "in generic code, add the bound `KeyBytes<{B}>`"
)]
pub trait Writes<C, B: ?Sized> {
    fn write(c: &C, item: &B, out: &mut Vec<u8>);
}
