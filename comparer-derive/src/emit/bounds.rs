//! The bounds of generic keys.
//!
//! If a key holds the declaring type again, a bound on it would make its impl depend on itself.
//! So the rule and the type are taken apart side by side, and only the parts that do not recurse are bounded.

use proc_macro2::{Literal, TokenStream};
use quote::ToTokens;
use syn::Type;

use super::calls::rule;
use crate::model::{Comparer, Subject};
use crate::scope::{Outline, Param, Scope};
use crate::tokens::names;
use crate::types::{bare, has_elided_lifetime, name_and_arguments, with_lifetime};

/// What an impl asks of the keys.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Asked {
    Compare,
    Explain,
    Bytes,
}

/// The scope with what an option needs of the generic keys, and the number of each such key's bound.
pub(super) fn of_option(
    comparer: &Comparer,
    subject: &Subject,
    scope: &Scope,
    asked: Asked,
) -> (Scope, Vec<Vec<usize>>) {
    let (mut scope, mut slots) = (scope.clone(), Vec::new());
    // Where the key itself cannot be bounded, an explanation bounds its parameters.
    let debug = |ty: &TokenStream| {
        subject
            .scope
            .types_in(ty)
            .into_iter()
            .filter(|_| asked == Asked::Explain)
            .map(|param| code!(#param: __c::Debug))
            .collect::<Vec<_>>()
    };
    for variant in &subject.variants {
        let slot = variant.values.iter().map(|value| {
            let rule = rule(comparer, value.key, value.span).0;
            let known = value.ty.as_ref().or(comparer.key_type(value.key, &subject.scope));
            let Some(ty) = known.filter(|_| comparer.infer_bounds) else {
                scope
                    .predicates
                    .extend(debug(known.or(value.root_ty.as_ref()).unwrap_or(&subject.ty)));
                return 0;
            };
            if !subject.scope.is_generic(ty) && !subject.scope.is_generic(&rule) {
                return 0;
            }
            if let Some(bounds) = of_recursive_key(comparer, &subject.scope, (&rule, ty), asked) {
                scope.predicates.extend(bounds.into_iter().chain(debug(ty)));
                return 0;
            }
            let binder = has_elided_lifetime(ty).then(|| code!(for<'__x>));
            let (ty, slot) = (with_lifetime(ty, &code!('__x)), scope.predicates.len() + 1);
            let number = Literal::usize_unsuffixed(slot);
            scope.predicates.push(if asked == Asked::Bytes {
                code!(#binder #ty: __c::BytesField<#rule, #number>)
            } else {
                code!(#binder #ty: __c::ExplainField<#rule, #ty, #number>)
            });
            slot
        });
        slots.push(slot.collect());
    }
    (scope, slots)
}

/// `None` if the key does not recurse.
pub(super) fn of_recursive_key(
    comparer: &Comparer,
    scope: &Scope,
    (rule, ty): (&TokenStream, &TokenStream),
    asked: Asked,
) -> Option<Vec<TokenStream>> {
    let mut parts = Parts { comparer, scope, asked, bounds: Vec::new() };
    if !parts.recurses(rule, ty) {
        return None;
    }
    if let (Ok(rule), Ok(ty)) = (syn::parse2(rule.clone()), syn::parse2(ty.clone())) {
        parts.bound(&rule, &ty);
    }
    Some(parts.bounds)
}

/// Under `Self(...)`, the types that need std's traits so that a key with no rule has them, and whether
/// that is the key itself. If it cannot be, they are its parameters, as in std's derives.
pub(super) fn of_plain_key(
    comparer: &Comparer,
    scope: &Scope,
    ty: &TokenStream,
) -> (Vec<TokenStream>, bool) {
    let parts = Parts { comparer, scope, asked: Asked::Compare, bounds: Vec::new() };
    let key = syn::parse2(ty.clone())
        .map_or_else(|_| ty.clone(), |ty: Type| pointee(&ty).to_token_stream());
    // Two bounds that differ only in lifetimes would be ambiguous.
    let borrows = scope.has_two_lifetimes() && scope.used_by(&key).any(Param::is_lifetime);
    if parts.recurses(&TokenStream::new(), ty) || borrows || has_elided_lifetime(&key) {
        (scope.types_in(ty), false)
    } else {
        (vec![key], true)
    }
}

struct Parts<'a> {
    comparer: &'a Comparer,
    scope: &'a Scope,
    asked: Asked,
    bounds: Vec<TokenStream>,
}

impl Parts<'_> {
    /// Whether the rule names the comparer, or the type's own `Eq` is the comparer.
    fn recurses(&self, rule: &impl ToTokens, ty: &impl ToTokens) -> bool {
        let own_name = || names(&self.comparer.main.ty).into_iter().next().unwrap_or_default();
        names(rule).contains(&self.comparer.name.to_string())
            || self.comparer.own.partial_eq
                && Outline::of(ty, self.scope).names.contains(&own_name())
    }

    fn bound(&mut self, rule: &Type, ty: &Type) {
        let (tokens, ord) = (ty.to_token_stream(), self.comparer.ord);
        let params = self.scope.types_in(&tokens);
        let (name, inner) = name_and_arguments(rule).unwrap_or_default();
        let recurses = self.recurses(rule, ty);
        let natural = |ty: &TokenStream| {
            let ord = ord.then(|| code!(+ __c::Ord));
            code!(#ty: __c::Eq + __c::Hash #ord)
        };
        if params.is_empty() || self.comparer.name == name {
            return;
        }
        if name == "Natural" && !recurses && self.asked != Asked::Bytes {
            self.bounds.push(natural(&pointee(ty).to_token_stream()));
        } else if !recurses {
            let bound = match (self.asked, ord) {
                (Asked::Explain, _) => code!(Explain<#ty, #ty>),
                (Asked::Bytes, _) => code!(KeyBytes<#ty>),
                (Asked::Compare, true) => code!(OrdComparer<#ty, #ty>),
                (Asked::Compare, false) => code!(CrossComparer<#ty, #ty>),
            };
            let binder = names(ty).contains(&"'__x".into()).then(|| code!(for<'__x>));
            self.bounds.push(code!(#binder #rule: __c::#bound));
        } else if let (Type::Tuple(rules), Type::Tuple(types)) = (bare(rule), pointee(ty)) {
            rules.elems.iter().zip(&types.elems).for_each(|(rule, ty)| self.bound(rule, ty));
        } else if let [inner, rest @ ..] = &inner[..] {
            match name.as_str() {
                "Desc" | "WithHasher" | "AsList" => self.bound(inner, ty),
                "AsTarget" => element(bare(ty)).into_iter().for_each(|ty| self.bound(inner, &ty)),
                "Paired" => {
                    let Some(ty) = element(pointee(ty)) else { return };
                    [inner].into_iter().chain(rest).for_each(|rule| self.bound(rule, &ty));
                }
                _ => element(pointee(ty)).into_iter().for_each(|ty| self.bound(inner, &ty)),
            }
        } else {
            // The type's own traits are at work. As std's derives do, ask the same of its parameters.
            self.bounds.extend(params.iter().map(natural));
        }
    }
}

/// The type behind its pointers.
fn pointee(ty: &Type) -> &Type {
    match (bare(ty), name_and_arguments(ty)) {
        (Type::Reference(reference), _) => pointee(&reference.elem),
        (_, Some((name, inner))) if ["Box", "Rc", "Arc"].contains(&name.as_str()) => {
            inner.first().map_or(ty, |inner| pointee(inner))
        }
        (ty, _) => ty,
    }
}

/// What the rule inside a wrapper sees of a list, a map, an option or a pointer.
fn element(ty: &Type) -> Option<Type> {
    match ty {
        Type::Reference(reference) => Some(Type::clone(&reference.elem)),
        Type::Slice(slice) => Some(Type::clone(&slice.elem)),
        Type::Array(array) => Some(Type::clone(&array.elem)),
        _ => match name_and_arguments(ty)? {
            (name, arguments) if name.ends_with("Map") => {
                let (key, value) = (arguments.first()?, arguments.get(1)?);
                syn::parse2(code!((&'__x #key, &'__x #value))).ok()
            }
            (_, arguments) => arguments.first().copied().cloned(),
        },
    }
}
