//! The further types of `also(...)`. Their fields are unknown, so rustc checks those.

use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Error, Result};

use super::{keys, scope, value};
use crate::model::{Comparer, Subject, Variant};
use crate::parse::{Also, Declaration, Entry, KeySyntax};
use crate::tokens;

/// The type, with no keys yet.
pub(super) fn bare(comparer: &Comparer, also: &Also) -> Result<Subject> {
    let (ty, scope) = scope::of_also(comparer, &also.ty);
    let name = tokens::display(&ty);
    let covered = std::iter::once(&comparer.main).chain(&comparer.also);
    if name == "Self" || covered.map(|subject| tokens::display(&subject.ty)).any(|ty| ty == name) {
        let message =
            format!("`{}` already compares `{name}`; remove it from `also`", comparer.name);
        return Err(Error::new_spanned(&also.ty, message));
    }
    Ok(Subject { ty, scope, packed: false, merged: Vec::new(), variants: vec![Variant::default()] })
}

pub(super) fn subject(
    declaration: &Declaration,
    comparer: &Comparer,
    also: &Also,
) -> Result<Subject> {
    let Some(own) = comparer.main.fields() else {
        let message = "`also` needs a struct, since an enum's variant is part of its key; \
                       add `any_variant`, or declare the comparer on the other type";
        return Err(Error::new_spanned(&also.ty, message));
    };
    let mut keys = Vec::new();
    if let Some((span, entries)) = &also.entries {
        for entry in entries {
            match entry {
                Entry::Key(key) => match &key.rule {
                    None => keys::push(&mut keys, key)?,
                    Some(rule) => {
                        let message =
                            "both types share one rule; name it in the comparer's own list";
                        return Err(Error::new_spanned(rule, message));
                    }
                },
                Entry::Rest(..) | Entry::Except(_) => {
                    return Err(Error::new(
                        *span,
                        "`also` takes one name for each key, and no `..` or `!`",
                    ));
                }
            }
        }
        if keys.len() != own.len() {
            let names: Vec<&str> = comparer.keys.iter().map(|key| key.name.as_str()).collect();
            let message = format!(
                "expected {} name{} here, found {}; give `{}`'s counterpart of each key, in order: `{}`",
                own.len(),
                if own.len() == 1 { "" } else { "s" },
                keys.len(),
                tokens::display(&also.ty),
                names.join("`, `"),
            );
            return Err(Error::new(*span, message));
        }
    } else {
        for value in own {
            let mut path = value.path.clone();
            let steps = std::iter::once(&mut path.first).chain(&mut path.rest);
            steps.for_each(|step| step.set_span(also.ty.span()));
            keys.push(KeySyntax::implied(path, None));
        }
    }

    let values = keys
        .iter()
        .enumerate()
        .map(|(at, key)| value(declaration, at, key, ToTokens::to_token_stream));
    let variants = vec![Variant { values: values.collect(), ..Variant::default() }];
    Ok(Subject { variants, ..bare(comparer, also)? })
}
