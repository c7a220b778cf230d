//! Checks a list of keys against the fields, and expands `..`.

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Data, Error, Member, Result, Type};

use super::{Fields, advice};
use crate::parse::{Declaration, Entry, KeyPath, KeySyntax, Spec, Step};
use crate::tokens;

pub(super) fn name(field: &Member) -> String {
    Step::Field(field.clone()).to_string()
}

/// `shapes` is `None` if the fields are unknown.
pub(super) fn resolve(
    declaration: &Declaration,
    spec: &Spec,
    shapes: Option<&[Fields<'_>]>,
) -> Result<Vec<KeySyntax>> {
    let mut fields = Vec::<&Member>::new();
    for (field, _) in shapes.into_iter().flatten().flat_map(|shape| &shape.fields) {
        if !fields.contains(&field) {
            fields.push(field);
        }
    }
    let exists = |field: &Member| {
        let wanted = name(field);
        if shapes.is_none() || fields.iter().any(|field| name(field) == wanted) {
            return Ok(wanted);
        }
        let names: Vec<String> = fields.iter().map(|field| name(field)).collect();
        let ty = tokens::display(&declaration.ty);
        let message = format!("`{ty}` has no field `{wanted}`{}", advice(&wanted, &names));
        Err(Error::new(field.span(), message))
    };

    let mut keys = Vec::<KeySyntax>::new();
    // The fields that `..` passes over, and whether `!` named them.
    let mut named = Vec::<(String, bool)>::new();
    let mut rest = None::<(Span, usize, Option<&Type>)>;
    for entry in &spec.entries {
        let (field, excepted) = match entry {
            Entry::Rest(dots, _) if shapes.is_none() => {
                let message = "`..` cannot see the fields of a type declared elsewhere; list them";
                return Err(Error::new_spanned(dots, message));
            }
            Entry::Rest(dots, rule) => {
                match rest.replace((dots.spans[0], keys.len(), rule.as_deref())) {
                    Some(_) => {
                        return Err(Error::new_spanned(dots, "`..` is given twice; remove one"));
                    }
                    None => continue,
                }
            }
            Entry::Except(field) => (field, true),
            Entry::Key(key) => {
                push(&mut keys, key)?;
                let Step::Field(field) = &key.path.first else { continue };
                (field, false)
            }
        };
        let name = exists(field)?;
        if let Some((_, earlier)) =
            named.iter().find(|(n, earlier)| *n == name && (*earlier || excepted))
        {
            let fault =
                if *earlier && excepted { "left out twice" } else { "both a key and left out" };
            return Err(Error::new(field.span(), format!("`{name}` is {fault}; remove one")));
        }
        if excepted && !spec.entries.iter().any(|entry| matches!(entry, Entry::Rest(..))) {
            let message = format!("`!{name}` leaves a field out of `..`; write `.., !{name}`");
            return Err(Error::new(field.span(), message));
        }
        named.push((name, excepted));
    }

    if let Some((span, position, rule)) = rest {
        let others = fields.iter().filter(|field| named.iter().all(|(n, _)| *n != name(field)));
        keys.splice(
            position..position,
            others.map(|&field| {
                let mut first = Step::Field(field.clone());
                // A misfit shows at the field itself, if it has a name to show.
                if matches!(field, Member::Unnamed(_)) {
                    first.set_span(span);
                }
                KeySyntax::implied(
                    KeyPath { first, rest: Vec::new(), functions: Vec::new() },
                    rule.cloned(),
                )
            }),
        );
    }
    if keys.is_empty() && !matches!(declaration.data, Some(Data::Enum(_))) {
        let name = &spec.name;
        let message =
            format!("`{name}` has no keys, so all items would be equal; list at least one field");
        return Err(Error::new(name.span(), message));
    }
    Ok(keys)
}

/// Adds a key, unless it is there already.
pub(super) fn push(keys: &mut Vec<KeySyntax>, key: &KeySyntax) -> Result<()> {
    let name = key.path.to_string();
    if keys.iter().any(|earlier| earlier.path.to_string() == name) {
        return Err(Error::new(
            key.path.first.span(),
            format!("`{name}` is listed twice; remove one"),
        ));
    }
    keys.push(key.clone());
    Ok(())
}
