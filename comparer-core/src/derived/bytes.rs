//! What the option `bytes` implements and calls.

use alloc::vec::Vec;

use super::keys::SomeKeys;
use super::{AllKeys, KeyComparer, Selected, Selection};
use crate::bytes::{KeyBytes, Writes};
use crate::form::{Number, parts};

/// A record's bytes under `C`.
#[diagnostic::on_unimplemented(
    message = "`{C}` has no stable bytes for `{Self}`",
    label = "this key cannot be stored",
    note = "add the option `bytes` to its attribute: `#[comparer({C}(...), bytes)]`"
)]
pub trait BytesKey<C> {
    /// Appends those of the variant and the keys.
    fn write(&self, on: Selection<'_>, out: &mut Vec<u8>);
}

impl<C, T: BytesKey<C> + ?Sized> Writes<C, T> for AllKeys {
    #[inline]
    fn write(_: &C, item: &T, out: &mut Vec<u8>) {
        item.write(Selection::ALL, out);
    }
}

impl<C: KeyComparer, T: BytesKey<C> + ?Sized> Writes<Selected<C>, T> for SomeKeys {
    fn write(c: &Selected<C>, item: &T, out: &mut Vec<u8>) {
        let variant = (Selection::VARIANT, C::ONLY_VARIANT && c.keys().any(|key| key.1));
        for (only, reversed) in [variant].into_iter().chain(c.keys()) {
            parts::directed(reversed, out, |out| {
                item.write(Selection { only: Some(only), hasher: None }, out);
            });
        }
    }
}

/// Appends a variant. Of the walks of a selection, only one does.
#[inline]
pub fn variant_bytes(rank: impl Into<Number>, on: Selection<'_>, out: &mut Vec<u8>) {
    if on.has(Selection::VARIANT) {
        parts::variant(rank, out);
    }
}

/// One key's bytes under its rule. `I` is as in `field.rs`.
#[diagnostic::on_unimplemented(
    message = "this key has no stable bytes: it is `{Self}` under `{R}`",
    label = "`bytes` needs them of each key",
    note = "with no rule, a key may be `bool`, `char`, an integer or text, or an option, tuple or list of those",
    note = "for a `Uuid` or a digest, name the rule `AsBytes`, and for a path, `AsUtf8`; for a date, a decimal or a newtype, take the line from \"Keys that can be stored\" in `comparer_core::guide::key_bytes`",
    note = "a derived comparer or a tree that is named as a rule needs the option `bytes` too",
    note = "a hand-written rule, `PtrEq`, `Identity` and `Partial` have none: key on a method or a function of the field, as in `digits(phone)`"
)]
pub trait BytesField<R, const I: usize = 0> {
    /// Appends them.
    fn write(value: &Self, rule: R, out: &mut Vec<u8>);
}

#[diagnostic::do_not_recommend]
impl<R: KeyBytes<T>, T: ?Sized, const I: usize> BytesField<R, I> for T {
    #[inline]
    fn write(value: &T, rule: R, out: &mut Vec<u8>) {
        rule.write_key_bytes(value, out);
    }
}
