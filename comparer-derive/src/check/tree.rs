//! A tree's list. Each entry becomes a comparer whose one key is the value itself.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::spanned::Spanned;
use syn::{Error, Generics, Ident, Member, Result, Type, Visibility, parse_quote_spanned};

use super::fields::Fields;
use super::{assemble, value, variant};
use crate::model::{Comparer, Container, OwnTraits, Tree, Value, Variant};
use crate::parse::{Declaration, KeyPath, KeySyntax, Listed, Spec, Step, TreeSyntax};
use crate::tokens::{self, shown_at};
use crate::types::{INTEGERS, bare, name_and_arguments};

/// std's plain values, beside the integers, `()` and `PhantomData`.
const PLAIN: [&str; 6] = ["bool", "char", "str", "Duration", "Path", "OsStr"];

/// An entry for one of these is an entry for what it owns.
const OWNERS: [(&str, &str); 3] = [("String", "str"), ("PathBuf", "Path"), ("OsString", "OsStr")];

pub(crate) fn tree(syntax: TreeSyntax) -> Tree {
    let [ord, explain, bytes] = ["ord", "explain", "bytes"].map(|option| syntax.has(option));
    let TreeSyntax { name, vis, docs, entries, .. } = syntax;
    let examples = entries.iter().flatten().filter_map(example).collect();
    let containers = entries.iter().flatten().enumerate().filter_map(container).collect();
    let (entries, listed) = match entries.and_then(|listed| with_plain_values(listed, &name, bytes))
    {
        Ok(entries) => (entries, Ok(examples)),
        Err(error) => (with_plain_values(Vec::new(), &name, bytes).unwrap_or_default(), Err(error)),
    };
    let entries = entries.into_iter().map(|one| entry(&name, one)).chain([range(&name)]).collect();
    let containers = if listed.is_ok() { containers } else { Vec::new() };
    Tree { name, vis, docs, ord, explain, bytes, entries, listed, containers }
}

/// An entry that has other types inside, and so may be one of std's containers.
fn container((entry, listed): (usize, &Listed)) -> Option<Container> {
    let is_one_name = name_and_arguments(&listed.ty).is_some_and(|(_, inner)| inner.is_empty());
    if is_one_name || plain_value(&listed.ty).is_some() {
        return None;
    }
    let message = format!(
        "a tree goes through `{}` by itself; list the type inside it, or name the rule on the member, as in \
         `in Name(field: Rule, ..)`",
        tokens::display(&listed.ty)
    );
    Some(Container { entry, example: example(listed)?, message, span: listed.ty.span() })
}

/// The type with its parameters filled in, if any type will do for them.
fn example(Listed { generics, ty, .. }: &Listed) -> Option<TokenStream> {
    let is_free = generics.const_params().all(|param| tokens::display(&param.ty) == "usize")
        && generics.type_params().all(|param| param.bounds.is_empty());
    let span = Span::mixed_site();
    is_free.then(|| {
        tokens::rewrite(ty.to_token_stream(), &mut |name, is_lifetime| match is_lifetime {
            true if generics.lifetimes().any(|param| param.lifetime.ident == *name) => {
                Some(quote_spanned!(span=> static))
            }
            false if generics.type_params().any(|param| param.ident == *name) => {
                Some(quote_spanned!(span=> ()))
            }
            false if generics.const_params().any(|param| param.ident == *name) => {
                Some(quote_spanned!(span=> 1))
            }
            _ => None,
        })
    })
}

fn core_type(name: &str, span: Span) -> Type {
    let (span, name) = (shown_at(span), Ident::new(name, shown_at(span)));
    Type::Verbatim(quote_spanned!(span=> __c::#name))
}

/// The name of the plain value that a type is spelled as, and whether it is only an owner of that.
fn plain_value(ty: &Type) -> Option<(&'static str, bool)> {
    match bare(ty) {
        Type::Tuple(unit) if unit.elems.is_empty() => return Some(("()", false)),
        Type::Reference(reference) => {
            return plain_value(&reference.elem).map(|(name, _)| (name, true));
        }
        _ => {}
    }
    let (name, _) = name_and_arguments(ty)?;
    let words = tokens::names(ty);
    let is_from_std = words.len() == 1 || ["std", "core", "alloc"].contains(&words[0].as_str());
    let owned = OWNERS.iter().find(|(owner, _)| is_from_std && *owner == name);
    let mut plain = PLAIN.iter().chain(&INTEGERS).chain(&["PhantomData"]);
    owned
        .map(|(_, value)| (*value, true))
        .or_else(|| Some((plain.find(|plain| **plain == name)?, false)))
}

/// Checks the list, and adds each plain value that it does not override.
fn with_plain_values(mut listed: Vec<Listed>, tree: &Ident, bytes: bool) -> Result<Vec<Listed>> {
    let (span, mut owners) = (tree.span(), Vec::new());
    // A path's own `Eq` depends on the platform, so it has no stable bytes.
    let (mut names, mut overridden) =
        (Vec::new(), if bytes { vec!["Path", "OsStr"] } else { Vec::new() });
    for Listed { ty, rule, is_left_out, .. } in &mut listed {
        let (spelled, plain) = (tokens::display(ty), plain_value(ty));
        let name = match plain {
            Some((value, true)) => value.to_owned(),
            _ => spelled.clone(),
        };
        if names.contains(&name) {
            let alias =
                if name == spelled { String::new() } else { format!(" means `{name}`, which") };
            return Err(Error::new_spanned(
                ty,
                format!("`{spelled}`{alias} is listed twice; remove one"),
            ));
        }
        if rule.is_none() && !*is_left_out && ["f32", "f64"].contains(&spelled.as_str()) {
            let message = format!(
                "a float has no `Eq` or `Hash`; write `{spelled}: Float`, or `{spelled}: Rounded<2>` to compare \
                 two decimal places"
            );
            return Err(Error::new_spanned(ty, message));
        }
        let is_ignored = *is_left_out || rule.as_ref().is_some_and(is_ignore);
        match plain {
            Some(("()" | "PhantomData", true)) => *ty = referent(ty).clone(),
            Some((value, true)) if is_ignored && matches!(bare(ty), Type::Reference(_)) => {
                owners.push(refused_owner(tree, value, ty.span()));
                *ty = Type::Verbatim(for_any_lifetime(ty));
            }
            Some((value, true)) => *ty = core_type(value, ty.span()),
            _ => {}
        }
        names.push(name);
        overridden.extend(plain.map(|(value, _)| value));
    }
    listed.append(&mut owners);
    let own = |generics, ty| Listed { generics, ty, rule: None, is_left_out: false };
    let plain = PLAIN.iter().chain(&INTEGERS).filter(|name| !overridden.contains(name));
    listed.extend(plain.map(|name| own(Generics::default(), core_type(name, span))));
    let span = shown_at(span);
    if !overridden.contains(&"()") {
        listed.push(own(Generics::default(), Type::Verbatim(quote_spanned!(span=> ()))));
    }
    if !overridden.contains(&"PhantomData") {
        let generics = syn::parse2(quote_spanned!(span=> <__T: ?__c::Sized>))?;
        listed.push(own(generics, Type::Verbatim(quote_spanned!(span=> __c::PhantomData<__T>))));
    }
    Ok(listed)
}

fn is_ignore(rule: &Type) -> bool {
    name_and_arguments(rule).is_some_and(|(name, _)| name == "Ignore")
}

fn referent(ty: &Type) -> &Type {
    if let Type::Reference(reference) = bare(ty) { referent(&reference.elem) } else { ty }
}

fn for_any_lifetime(ty: &Type) -> TokenStream {
    tokens::rewrite(ty.to_token_stream(), &mut |name, is_lifetime| {
        is_lifetime.then(|| quote_spanned!(name.span()=> _))
    })
}

/// A tree goes from a reference and from an owner to the same value. So to leave out the reference alone,
/// it must not know the value, and this entry's bound says why.
fn refused_owner(tree: &Ident, value: &str, span: Span) -> Listed {
    let owner = OWNERS.iter().find(|(_, owned)| *owned == value).map_or(value, |(owner, _)| owner);
    let (value, owner) = (core_type(value, span), core_type(owner, span));
    let bound = parse_quote_spanned!(Span::mixed_site()=> where for<'__x> #value: __c::Unowned<#tree, #owner>);
    let generics = Generics { where_clause: Some(bound), ..Generics::default() };
    Listed { generics, ty: value, rule: None, is_left_out: true }
}

/// `Range` as a member, unless the list names one: `Range<usize>` is a common span. `emit` has the constant.
fn range(tree: &Ident) -> Comparer {
    let span = Span::mixed_site();
    let (ty, generics) = (
        parse_quote_spanned!(span=> __c::Range<__T>),
        parse_quote_spanned!(span=> <__T: __c::Unlisted<#tree, { __NAMES_RANGE }>>),
    );
    let keys = ["start", "end"].map(|name| {
        KeySyntax::implied(
            KeyPath::new(Step::Field(Ident::new(name, span).into()), Vec::new()),
            None,
        )
    });
    let declaration = Declaration::foreign(Visibility::Inherited, ty, generics, Vec::new());
    let variants = vec![variant(&declaration, &keys, (0, None))];
    assemble(&declaration, &in_tree(tree), &keys, variants, OwnTraits::default())
}

fn in_tree(tree: &Ident) -> Spec {
    Spec { tree: Some(tree.clone().into()), ..Spec::new(tree.clone()) }
}

fn entry(tree: &Ident, Listed { generics, ty, rule, is_left_out }: Listed) -> Comparer {
    let span = rule.as_ref().unwrap_or(&ty).span();
    let rule = if is_left_out { Some(core_type("Ignore", span)) } else { rule };
    let path = KeyPath::new(Step::Field(Member::from(0)), Vec::new());
    let key = KeySyntax { span, ..KeySyntax::implied(path, rule) };
    let whole: Option<TokenStream> = Some(ty.to_token_stream());
    let declaration = Declaration::foreign(Visibility::Inherited, ty, generics, Vec::new());
    let value = value(&declaration, 0, &key, ToTokens::to_token_stream);
    let values = vec![Value { root_ty: whole.clone(), ty: whole, ..value }];
    let variants = vec![Variant { values, ..Variant::default() }];
    let mut entry = assemble(&declaration, &in_tree(tree), &[key], variants, OwnTraits::default());
    entry.keys[0].may_be_function = false;
    Comparer { is_entry: true, ..entry }
}

/// A type that the tree does not know shows at the member's own field.
pub(super) fn show_at_fields(member: &mut Comparer, shapes: &[Fields<'_>]) {
    for (variant, shape) in member.main.variants.iter_mut().zip(shapes) {
        let by_type =
            |value: &&mut Value| value.is_field() && member.keys[value.key].rule.is_none();
        for value in variant.values.iter_mut().filter(by_type) {
            let Some(field) = shape.get(&value.path.first.to_string()) else { continue };
            value.span = match &field.member {
                Member::Named(name) => name.span(),
                Member::Unnamed(_) => field.ty.span(),
            };
            value.path.first.set_span(value.span);
        }
    }
}
