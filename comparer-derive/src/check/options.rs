//! Checks the options that depend on each other, or on the kind of type.

use syn::{Data, Error, Ident, Result};

use super::{Fields, advice, keys};
use crate::model::OwnTraits;
use crate::parse::{Declaration, KeySyntax, Spec, Step};
use crate::tokens;

pub(super) fn own_traits(declaration: &Declaration, spec: &Spec) -> Result<OwnTraits> {
    let mut own = OwnTraits::default();
    for name in &spec.traits {
        let fail = |message: String| Err(Error::new(name.span(), message));
        let wanted = match name.to_string().as_str() {
            "Eq" => &mut own.eq,
            "Hash" => &mut own.hash,
            "Ord" => &mut own.ord,
            partial @ ("PartialEq" | "PartialOrd") => {
                let whole = partial.trim_start_matches("Partial");
                return fail(format!("`{partial}` comes with `{whole}`; list only that"));
            }
            other => {
                return fail(format!(
                    "cannot implement `{other}`{}",
                    advice(other, &["Eq", "Hash", "Ord"])
                ));
            }
        };
        if std::mem::replace(wanted, true) {
            return fail(format!("`{name}` is listed twice; remove one"));
        }
        if name == "Ord" && !spec.ord {
            return fail("`Ord` needs the comparer to have an order; add the option `ord`".into());
        }
    }
    let Some(first) = spec.traits.first() else { return Ok(own) };
    if !own.eq {
        let message = format!("`{first}` must agree with `Eq`; write `impl(Eq, {first})`");
        return Err(Error::new(first.span(), message));
    }
    match declaration.specs.iter().find(|other| !other.traits.is_empty()) {
        Some(earlier) if !std::ptr::eq(earlier, spec) => {
            let message = format!(
                "a type has one `Eq`, and `{}` is it already; remove one `impl(...)`",
                earlier.name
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
    if option == "by_variant" {
        return Ok(None);
    }
    if keys.is_empty() {
        let message = "without the variant there is no key, so all items would be equal; list a field or a method";
        return Err(Error::new(option.span(), message));
    }
    let mut variants = Vec::new();
    for shape in shapes.unwrap_or_default() {
        let Some(variant) = shape.variant else { continue };
        for key in keys.iter().filter(|key| matches!(key.path.first, Step::Field(_))) {
            let field = key.path.first.to_string();
            if shape.fields.iter().all(|(other, _)| keys::name(other) != field) {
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
        && keys.iter().all(|key| matches!(key.path.first, Step::Method(_)))
}
