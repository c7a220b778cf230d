//! The bounds of a generic key that holds the declaring type again.
//!
//! A bound on the whole key would make its impl depend on itself. So the rule and the type are taken
//! apart side by side, and only the parts that do not recurse are bounded.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::Type;

use crate::model::{Comparer, Param, Scope};
use crate::tokens::names;
use crate::types::{Outline, bare, has_elided_lifetime, name_and_arguments};

/// `None` if the key does not recurse. With `explains`, they are those that an explanation needs.
pub(super) fn of_recursive_key(
    comparer: &Comparer,
    scope: &Scope,
    (rule, ty): (&TokenStream, &TokenStream),
    explains: bool,
) -> Option<Vec<TokenStream>> {
    let mut parts = Parts { comparer, scope, explains, bounds: Vec::new() };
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
    let parts = Parts { comparer, scope, explains: false, bounds: Vec::new() };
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
    explains: bool,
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
        if name == "Natural" && !recurses {
            self.bounds.push(natural(&pointee(ty).to_token_stream()));
        } else if !recurses {
            let bound = match (self.explains, ord) {
                (true, _) => code!(Explain),
                (_, true) => code!(OrdComparer),
                _ => code!(CrossComparer),
            };
            let binder = names(ty).contains(&"'__x".into()).then(|| code!(for<'__x>));
            self.bounds.push(code!(#binder #rule: __c::#bound<#ty, #ty>));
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
