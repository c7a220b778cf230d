//! Checks the options that depend on each other, or on the kind of type.

use proc_macro2::Span;
use quote::quote_spanned;
use syn::{Data, Error, Ident, Result};

use super::{Fields, without_self};
use crate::advice::advice;
use crate::model::{OwnTraits, VariantOrder};
use crate::parse::{Declaration, Entry, KeySyntax, Spec, Step};
use crate::tokens;
use crate::types::INTEGERS;

pub(super) fn own_traits(declaration: &Declaration, spec: &Spec) -> Result<OwnTraits> {
    const TRAITS: [&str; 5] = ["PartialEq", "Eq", "Hash", "PartialOrd", "Ord"];

    let has = |wanted: &str| spec.traits.iter().any(|name| name == wanted);
    for (at, name) in spec.traits.iter().enumerate() {
        let text = name.to_string();
        let message = match text.as_str() {
            _ if spec.traits[..at].contains(name) => {
                format!("`{name}` is listed twice; remove one")
            }
            "PartialOrd" if !has("Ord") => {
                "`PartialOrd` comes only with `Ord`; write `impl(Eq, Ord)`".into()
            }
            "Ord" if !spec.ord && !spec.is_self() && spec.tree.is_none() => {
                "`Ord` needs the comparer to have an order; add the option `ord`".into()
            }
            "Hash" | "Ord" if !has("Eq") => {
                format!("`{name}` must agree with `Eq`; write `impl(Eq, {name})`")
            }
            known if TRAITS.contains(&known) => continue,
            other => format!("cannot implement `{other}`{}", advice(other, &TRAITS)),
        };
        return Err(Error::new(name.span(), message));
    }
    let own = OwnTraits {
        partial_eq: !spec.traits.is_empty(),
        eq: has("Eq"),
        hash: has("Hash"),
        ord: has("Ord"),
    };
    if spec.is_self() && (!own.partial_eq || spec.ord && !own.ord) {
        let wanted = if spec.ord { "impl(Eq, Ord)" } else { "impl(Eq, Hash)" };
        let message = format!(
            "`Self(...)` gives only the traits that `impl` lists; add them, as in `{wanted}`"
        );
        return Err(Error::new(spec.name.span(), message));
    }
    let Some(first) = spec.traits.first() else { return Ok(own) };
    match declaration.specs.iter().find(|other| !other.traits.is_empty()) {
        Some(earlier) if !std::ptr::eq(earlier, spec) => {
            let message = format!(
                "a type has one `Eq`, and `{}` is it already; remove one `impl(...)`{}",
                earlier.name,
                if spec.is_self() && earlier.is_self() { ", and name that comparer" } else { "" }
            );
            Err(Error::new(first.span(), message))
        }
        _ => Ok(own),
    }
}

/// Under `any_variant`, the variants, which must each have every listed field.
pub(super) fn merged_variants(
    declaration: &Declaration,
    spec: &Spec,
    keys: &[KeySyntax],
    shapes: Option<&[Fields<'_>]>,
) -> Result<Option<Vec<Ident>>> {
    let Some(option) = &spec.variants else { return Ok(None) };
    if !matches!(declaration.data, Some(Data::Enum(_))) {
        let ty = tokens::display(&declaration.ty);
        let message = format!("`{option}` is for a derive on an enum; remove it from `{ty}`");
        return Err(Error::new(option.span(), message));
    }
    if option != "any_variant" {
        return Ok(None);
    }
    if keys.is_empty()
        && spec.tree.is_none()
        && !spec.entries.iter().any(|entry| matches!(entry, Entry::Rest(..)))
    {
        let message = "without the variant there is no key, so all items would be equal; list a field or a method";
        return Err(Error::new(option.span(), message));
    }
    if let Some(KeySyntax { path, .. }) = keys.iter().find(|key| !key.except.is_empty()) {
        let message = format!(
            "`any_variant` needs the same keys in every variant, and `{path}` is not in all; \
             use a method as the key, or remove `any_variant`"
        );
        return Err(Error::new(path.first.span(), message));
    }
    let mut variants = Vec::new();
    for shape in shapes.unwrap_or_default() {
        let Some(variant) = shape.variant else { continue };
        for key in keys.iter().filter(|key| matches!(key.path.first, Step::Field(_))) {
            let field = key.path.first.to_string();
            if shape.get(&field).is_none() {
                let message = format!(
                    "`any_variant` needs `{field}` in every variant, and `{variant}` lacks it; \
                     use a method as the key, or remove `any_variant`"
                );
                return Err(Error::new(key.path.first.span(), message));
            }
        }
        variants.push(variant.clone());
    }
    Ok(Some(variants))
}

/// A key of methods alone is most likely meant to span the variants.
pub(super) fn hides_variant(declaration: &Declaration, spec: &Spec, keys: &[KeySyntax]) -> bool {
    spec.variants.is_none()
        && matches!(&declaration.data, Some(Data::Enum(data)) if data.variants.len() > 1)
        && !keys.is_empty()
        && keys.iter().all(|key| matches!(key.path.first, Step::Method(_)) && key.except.is_empty())
}

pub(super) fn variant_order(declaration: &Declaration, spec: &Spec) -> VariantOrder {
    let Some(Data::Enum(data)) = &declaration.data else { return VariantOrder::Declared };
    let order = match &spec.variants {
        _ if data.variants.iter().all(|v| v.discriminant.is_none()) => {
            return VariantOrder::Declared;
        }
        Some(option) if option == "by_discriminant" => VariantOrder::Discriminants,
        Some(_) => return VariantOrder::Declared,
        None => VariantOrder::Doubtful,
    };
    let span = Span::mixed_site();
    let repr = declaration
        .repr
        .iter()
        .map(String::as_str)
        .find(|word| INTEGERS.contains(word))
        .unwrap_or("isize");
    let (sign, widest) =
        if repr.starts_with('i') { ("signed", "i128") } else { ("unsigned", "u128") };
    let [repr, sign, widest] = [repr, sign, widest].map(|name| Ident::new(name, span));
    let (mut start, mut steps) = (quote_spanned!(span=> 0), 0_u32);
    let discriminants = data.variants.iter().map(|variant| {
        if let Some((_, stated)) = &variant.discriminant {
            (start, steps) = (without_self(declaration, stated), 0);
        }
        let number = quote_spanned!(span=> __c::Number::#sign(__c::identity::<__c::#repr>(#start) as __c::#widest, #steps));
        steps += 1;
        number
    });
    order(discriminants.collect())
}
