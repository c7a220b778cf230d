//! From syntax to a model, or to an error that says how to fix it.

mod also;
mod keys;
mod options;
mod scope;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Data, Error, Ident, Member, Result, Type};

use crate::model::{Comparer, Key, OwnTraits, Subject, Value, Variant};
use crate::parse::{Declaration, Entry, Input, KeySyntax, Spec, Step, plain};
use crate::{tokens, types};

/// A struct's or a variant's fields.
struct Fields<'a> {
    variant: Option<&'a Ident>,
    fields: Vec<(Member, &'a Type)>,
}

/// Checks every comparer. For a faulty one, it adds an error to `input` and returns a stand-in.
pub(crate) fn comparers(input: &mut Input) -> Vec<Comparer> {
    let mut comparers = Vec::<Comparer>::new();
    for declaration in &input.declarations {
        if let Some(Data::Union(data)) = &declaration.data {
            let message = "a union cannot be compared, since its active field is unknown; \
                           derive on a struct that wraps it, with a method as the key";
            input.errors.push(Error::new(data.union_token.span, message));
        }
        for spec in &declaration.specs {
            let name = plain(&spec.name);
            let clash = if comparers.iter().any(|earlier| plain(&earlier.name) == name) {
                "there is already a comparer named"
            } else if tokens::names(&declaration.ty).first() == Some(&spec.name.to_string()) {
                "the type itself is named"
            } else {
                let sound = !spec.broken && !matches!(declaration.data, Some(Data::Union(_)));
                let checked = sound.then(|| comparer(declaration, spec));
                let checked =
                    checked.and_then(|result| result.map_err(|e| input.errors.push(e)).ok());
                comparers.push(checked.unwrap_or_else(|| stand_in(declaration, spec)));
                continue;
            };
            let message = format!("{clash} `{name}`; give this comparer another name");
            input.errors.push(Error::new(spec.name.span(), message));
        }
    }
    comparers
}

fn comparer(declaration: &Declaration, spec: &Spec) -> Result<Comparer> {
    let shapes = shapes(declaration);
    let keys = keys::resolve(declaration, spec, shapes.as_deref())?;
    let merged = options::merged_variants(declaration, spec, &keys, shapes.as_deref())?;
    let variants = match &shapes {
        Some(shapes) if merged.is_some() => {
            Ok(vec![Variant { name: None, ..variant(declaration, &keys, shapes.first())? }])
        }
        Some(shapes) => {
            shapes.iter().map(|shape| variant(declaration, &keys, Some(shape))).collect()
        }
        None => Ok(vec![variant(declaration, &keys, None)?]),
    }?;
    let mut comparer = assemble(declaration, spec, &keys, variants);
    comparer.own = options::own_traits(declaration, spec)?;
    comparer.hides_variant = options::hides_variant(declaration, spec, &keys);
    comparer.main.merged = merged.unwrap_or_default();
    for also in &spec.also {
        comparer.also.push(also::subject(&comparer, also)?);
    }
    Ok(comparer)
}

/// A comparer with the declared name and types, under which everything is equal.
fn stand_in(declaration: &Declaration, spec: &Spec) -> Comparer {
    let keys = spec.entries.iter().filter_map(|entry| match entry {
        Entry::Key(key) => Some(KeySyntax::clone(key)),
        _ => None,
    });
    let empty = vec![Variant { name: None, values: Vec::new() }];
    let mut comparer = assemble(declaration, spec, &keys.collect::<Vec<_>>(), empty);
    comparer.ord = true;
    for also in &spec.also {
        comparer.also.extend(also::bare(&comparer, also).ok());
    }
    comparer
}

fn assemble(
    declaration: &Declaration,
    spec: &Spec,
    keys: &[KeySyntax],
    variants: Vec<Variant>,
) -> Comparer {
    let key = |key: &KeySyntax| Key {
        name: key.path.to_string(),
        rule: key.rule.as_ref().map(|rule| without_self(declaration, rule)),
    };
    Comparer {
        name: spec.name.clone(),
        vis: spec.vis.as_ref().unwrap_or(&declaration.vis).clone(),
        docs: spec.docs.clone(),
        ord: spec.ord,
        own: OwnTraits::default(),
        hides_variant: false,
        infer_bounds: spec.bound.is_none(),
        keys: keys.iter().map(key).collect(),
        main: Subject {
            ty: declaration.ty.to_token_stream(),
            scope: scope::declared(declaration, spec),
            packed: declaration.packed,
            variants,
            merged: Vec::new(),
        },
        also: Vec::new(),
    }
}

fn shapes(declaration: &Declaration) -> Option<Vec<Fields<'_>>> {
    fn shape<'a>(variant: Option<&'a Ident>, fields: &'a syn::Fields) -> Fields<'a> {
        Fields { variant, fields: fields.members().zip(fields.iter().map(|f| &f.ty)).collect() }
    }
    match declaration.data.as_ref()? {
        Data::Struct(data) => Some(vec![shape(None, &data.fields)]),
        Data::Enum(data) => {
            Some(data.variants.iter().map(|v| shape(Some(&v.ident), &v.fields)).collect())
        }
        Data::Union(_) => None,
    }
}

/// Finds the keys in one struct or variant. `shape` is `None` if its fields are unknown.
fn variant(
    declaration: &Declaration,
    keys: &[KeySyntax],
    shape: Option<&Fields<'_>>,
) -> Result<Variant> {
    let mut values = Vec::new();
    for (position, key) in keys.iter().enumerate() {
        let mut value = value(position, key, |ty| without_self(declaration, ty));
        if let (Some(shape), Step::Field(_)) = (shape, &key.path.first) {
            let root = key.path.first.to_string();
            let Some((_, ty)) = shape.fields.iter().find(|(field, _)| keys::name(field) == root)
            else {
                continue;
            };
            value.root_ty = Some(without_self(declaration, ty));
            if key.path.rest.is_empty() && !value.stated {
                value.ty.clone_from(&value.root_ty);
            }
        }
        let is_float = |ty: &TokenStream| matches!(ty.to_string().as_str(), "f32" | "f64");
        if key.rule.is_none() && value.ty.as_ref().is_some_and(is_float) {
            let name = &key.path;
            let message = format!(
                "`{name}` is a float, which has no `Eq` or `Hash`; write `{name}: Float`, or \
                 `{name}: Rounded<2>` to compare two decimal places"
            );
            return Err(Error::new(value.span, message));
        }
        values.push(value);
    }
    Ok(Variant { name: shape.and_then(|shape| shape.variant.cloned()), values })
}

/// A key's value, as far as its own syntax tells.
fn value(position: usize, key: &KeySyntax, spell: impl Fn(&Type) -> TokenStream) -> Value {
    // Keys are borrowed anyway, so `as &str` means `as str`.
    let ty = key.ty.as_ref().map(|ty| match types::bare(ty) {
        Type::Reference(reference) => spell(&reference.elem),
        ty => spell(ty),
    });
    let last = key.path.rest.last().unwrap_or(&key.path.first);
    Value {
        key: position,
        path: key.path.clone(),
        root_ty: None,
        stated: ty.is_some(),
        ty,
        span: key.rule.as_ref().map_or_else(|| last.span(), Spanned::span),
    }
}

/// Spells out `Self`, since generated impls are not all on the declaring type.
fn without_self(declaration: &Declaration, syntax: &impl ToTokens) -> TokenStream {
    tokens::rewrite(syntax.to_token_stream(), &mut |ident, _| {
        (ident == "Self").then(|| declaration.ty.to_token_stream())
    })
}

/// The end of an error message about a wrong name: the nearest valid one, or else all of them.
pub(crate) fn advice(wrong: &str, valid: &[impl AsRef<str>]) -> String {
    let distance =
        |name: &str| strsim::damerau_levenshtein(&wrong.to_lowercase(), &name.to_lowercase());
    let valid = valid.iter().map(AsRef::as_ref);
    let close = |name: &&str| {
        wrong.starts_with(char::is_alphabetic)
            && (distance(name) <= wrong.len().max(3) / 3
                || wrong.len().min(name.len()) >= 3
                    && (wrong.starts_with(name) || name.starts_with(wrong)))
    };
    if let Some(nearest) = valid.clone().filter(close).min_by_key(|name| distance(name)) {
        return format!("; did you mean `{nearest}`?");
    }
    match valid.map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ") {
        list if list.is_empty() => String::new(),
        list => format!("; choose from {list}"),
    }
}
