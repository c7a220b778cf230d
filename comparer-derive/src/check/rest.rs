//! The order of the keys that `..` stands for in an enum.
//!
//! One list serves all variants, so each name stands where it first appears. Users have stored keys in
//! that order. Only `Self(..)` stores nothing, and follows std's derives.

use crate::model::{Value, Variant};
use crate::parse::KeySyntax;
use crate::tokens::{display, plain};

/// Puts the keys from `..` in the order of the variant's own fields.
pub(super) fn as_declared(variant: &mut Variant, keys: &[KeySyntax]) {
    let Variant { fields, values, .. } = variant;
    for run in values.chunk_by_mut(|a, b| keys[a.key].is_rest && keys[b.key].is_rest) {
        run.sort_by_key(|value| position(fields, value));
    }
}

/// The warning for a variant whose stored keys depend on the names in an earlier one.
pub(super) fn out_of_order(variant: &Variant, keys: &[KeySyntax]) -> Option<String> {
    let name = plain(variant.name.as_ref()?);
    let rest = variant.values.iter().filter(|value| keys[value.key].is_rest);
    if rest.clone().is_sorted_by_key(|value| position(&variant.fields, value)) {
        return None;
    }
    let pins = rest.map(|value| {
        let rule = keys[value.key].rule.as_ref().map(|rule| format!(": {}", display(rule)));
        format!("{name}.{}{}", value.path.first, rule.unwrap_or_default())
    });
    Some(format!(
        "`..` takes the fields of `{name}` in the order in which their names first appear in the enum, so a \
         rename in another variant can change its stored keys; to pin today's order, list `{}` just before `..`",
        pins.collect::<Vec<_>>().join(", ")
    ))
}

fn position(fields: &[String], value: &Value) -> Option<usize> {
    fields.iter().position(|field| *field == value.path.first.to_string())
}
