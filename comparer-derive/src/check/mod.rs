//! From syntax to a model, or to an error that says how to fix it.

mod also;
mod fields;
mod keys;
mod options;
mod rest;
mod scope;
mod tree;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Data, Error, ExprPath, Result, Type};

use crate::model::{Comparer, Key, OwnTraits, Subject, Value, Variant, VariantOrder};
use crate::parse::{Declaration, Entry, Input, KeySyntax, Spec, Step};
use crate::tokens::plain;
use crate::{tokens, types};
use fields::Fields;
pub(crate) use tree::tree;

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
            let path = tokens::display(
                &spec.tree.as_ref().map_or(spec.name.to_token_stream(), ToTokens::to_token_stream),
            );
            let is_taken = |earlier: &Comparer| match (&earlier.tree, &spec.tree) {
                (None, None) => !spec.is_self() && plain(&earlier.name) == name,
                _ => tokens::display(&earlier.path()) == path,
            };
            let is_taken = comparers.iter().any(is_taken);
            let message = if is_taken && spec.tree.is_some() {
                format!("this type is in `{path}` already; remove one attribute")
            } else if is_taken {
                format!(
                    "there is already a comparer named `{name}`; give this comparer another name"
                )
            } else if tokens::names(&declaration.ty).first() == Some(&path) {
                format!("the type itself is named `{name}`; give this comparer another name")
            } else {
                let sound = !spec.broken && !matches!(declaration.data, Some(Data::Union(_)));
                let checked = sound.then(|| comparer(declaration, spec));
                let checked =
                    checked.and_then(|result| result.map_err(|e| input.errors.push(e)).ok());
                comparers.push(checked.unwrap_or_else(|| stand_in(declaration, spec)));
                continue;
            };
            input.errors.push(Error::new(spec.name.span(), message));
        }
    }
    comparers
}

fn comparer(declaration: &Declaration, spec: &Spec) -> Result<Comparer> {
    let shapes = fields::shapes(declaration);
    let own = options::own_traits(declaration, spec)?;
    let keys::Keys { keys, doubts } = keys::resolve(declaration, spec, shapes.as_deref())?;
    let merged = options::merged_variants(declaration, spec, &keys, shapes.as_deref())?;
    let variants = match &shapes {
        Some(shapes) if merged.is_some() => {
            vec![Variant { name: None, ..variant(declaration, &keys, (0, shapes.first())) }]
        }
        Some(shapes) => shapes
            .iter()
            .map(Some)
            .enumerate()
            .map(|shape| variant(declaration, &keys, shape))
            .collect(),
        None => vec![variant(declaration, &keys, (0, None))],
    };
    let mut comparer = assemble(declaration, spec, &keys, variants, own);
    for variant in &mut comparer.main.variants {
        if spec.is_self() {
            rest::as_declared(variant, &keys);
        }
        comparer.unpinned.extend(rest::out_of_order(variant, &keys));
    }
    match &shapes {
        Some(shapes) if spec.tree.is_some() => tree::show_at_fields(&mut comparer, shapes),
        _ => floats(&comparer, shapes.as_deref().unwrap_or_default())?,
    }
    comparer.doubts = doubts;
    comparer.hides_variant = options::hides_variant(declaration, spec, &keys);
    comparer.variant_order = options::variant_order(declaration, spec);
    if !matches!(comparer.variant_order, VariantOrder::Declared) {
        comparer.allowed.clone_from(&declaration.allowed);
    }
    comparer.main.merged = merged.unwrap_or_default();
    for also in &spec.also {
        comparer.also.push(also::subject(declaration, &comparer, also)?);
    }
    Ok(comparer)
}

/// A comparer with the declared name and types, under which everything is equal.
fn stand_in(declaration: &Declaration, spec: &Spec) -> Comparer {
    let keys = spec.entries.iter().filter_map(|entry| match entry {
        Entry::Key(key) => Some(KeySyntax::clone(key)),
        _ => None,
    });
    let empty = vec![Variant::default()];
    let own = options::own_traits(declaration, spec).unwrap_or_default();
    let mut comparer = assemble(declaration, spec, &keys.collect::<Vec<_>>(), empty, own);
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
    own: OwnTraits,
) -> Comparer {
    let key = |key: &KeySyntax| Key {
        name: key.path.to_string(),
        rule: key.rule.as_ref().map(|rule| without_self(declaration, rule)),
        is_desc: key.rule.as_ref().is_some_and(types::is_plain_desc),
        may_be_function: key
            .rule
            .as_ref()
            .is_some_and(|rule| types::may_be_function(rule, &declaration.generics)),
    };
    Comparer {
        name: spec.name.clone(),
        tree: spec.tree.as_ref().map(ToTokens::to_token_stream),
        is_entry: false,
        vis: spec.vis.as_ref().unwrap_or(&declaration.vis).clone(),
        docs: spec.docs.clone(),
        ord: spec.ord || own.ord,
        explain: spec.explain,
        bytes: spec.bytes,
        own,
        hides_variant: false,
        doubts: Vec::new(),
        unpinned: Vec::new(),
        variant_order: VariantOrder::Declared,
        allowed: Vec::new(),
        infer_bounds: spec.bound.is_none(),
        keys: keys.iter().map(key).collect(),
        main: Subject {
            ty: declaration.ty.to_token_stream(),
            scope: scope::declared(declaration, spec),
            packed: declaration.repr.iter().any(|word| word == "packed"),
            variants,
            merged: Vec::new(),
        },
        also: Vec::new(),
    }
}

/// Finds the keys in one struct or variant. `shape` is `None` if its fields are unknown.
fn variant(
    declaration: &Declaration,
    keys: &[KeySyntax],
    (at, shape): (usize, Option<&Fields<'_>>),
) -> Variant {
    let mut values = Vec::new();
    for (position, key) in keys.iter().enumerate().filter(|(_, key)| !key.except.contains(&at)) {
        let mut value = value(declaration, position, key, |ty| without_self(declaration, ty));
        if let (Some(shape), Step::Field(_)) = (shape, &key.path.first) {
            let Some(field) = shape.get(&key.path.first.to_string()) else { continue };
            value.root_ty = Some(without_self(declaration, field.ty));
            if value.is_field() {
                value.ty.clone_from(&value.root_ty);
            }
        }
        values.push(value);
    }
    let fields = shape.iter().flat_map(|shape| &shape.fields).map(|field| field.name.clone());
    Variant {
        name: shape.and_then(|shape| shape.variant.cloned()),
        fields: fields.collect(),
        values,
    }
}

/// A float needs a rule, unless no more than `PartialEq` is asked of it.
fn floats(comparer: &Comparer, shapes: &[Fields<'_>]) -> Result<()> {
    let is_float = |ty: &TokenStream| matches!(ty.to_string().as_str(), "f32" | "f64");
    let variants = comparer.main.variants.iter();
    let mut values = variants.flat_map(|variant| variant.values.iter().map(move |v| (variant, v)));
    let float = values.find(|(_, value)| {
        comparer.keys[value.key].rule.is_none() && value.ty.as_ref().is_some_and(is_float)
    });
    let Some((variant, Value { path, span, .. })) =
        float.filter(|_| !comparer.is_self() || comparer.own.eq)
    else {
        return Ok(());
    };
    let mut name = path.clone();
    if fields::has_several_types(shapes, &path.first.to_string()) {
        name.variant.clone_from(&variant.name);
    }
    let message = format!(
        "`{name}` is a float, which has no `Eq` or `Hash`; write `{name}: Float`, or \
         `{name}: Rounded<2>` to compare two decimal places"
    );
    Err(Error::new(*span, message))
}

/// A key's value, as far as its own syntax tells.
fn value(
    declaration: &Declaration,
    position: usize,
    key: &KeySyntax,
    spell: impl Fn(&Type) -> TokenStream,
) -> Value {
    // Keys are borrowed anyway, so `as &str` means `as str`.
    let ty = key.ty.as_ref().map(|ty| match types::bare(ty) {
        Type::Reference(reference) => spell(&reference.elem),
        ty => spell(ty),
    });
    // In an expression, a type with arguments needs its brackets.
    let function = |function: &ExprPath| match function.path.segments.first() {
        Some(first) if first.ident == "Self" && function.qself.is_none() => {
            let (ty, rest) = (&declaration.ty, function.path.segments.iter().skip(1));
            quote::quote!(<#ty> #(::#rest)*)
        }
        _ => without_self(declaration, function),
    };
    Value {
        key: position,
        path: key.path.clone(),
        functions: key.path.functions.iter().map(function).collect(),
        root_ty: None,
        stated: ty.is_some(),
        ty,
        span: key.span,
    }
}

/// Spells out `Self`, since generated impls are not all on the declaring type.
fn without_self(declaration: &Declaration, syntax: &impl ToTokens) -> TokenStream {
    tokens::rewrite(syntax.to_token_stream(), &mut |ident, _| {
        (ident == "Self").then(|| declaration.ty.to_token_stream())
    })
}
