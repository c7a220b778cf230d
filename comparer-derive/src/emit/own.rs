//! The declaring type's own `Eq`, `Hash` and `Ord`, under `impl(...)`.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use syn::Ident;

use super::compare::{order, same};
use super::item::implement_unmarked;
use super::walk::{Walk, each};
use crate::scope::Scope;

/// The impls are not marked as derived, so that clippy objects to a `derive(Hash)` beside them.
pub(super) fn emit(walk: &Walk<'_>) -> TokenStream {
    let (ty, own) = (&walk.subject.ty, &walk.comparer.own);
    let mut impls = TokenStream::new();
    let mut implement = |name: &str, asked: &str, members: TokenStream| {
        let name = Ident::new(name, Span::mixed_site());
        impls.extend(implement_unmarked(
            name.span(),
            &scope(walk, asked),
            &code!(__c::#name for #ty),
            &members,
        ));
    };
    if own.partial_eq {
        let body = body(walk, "eq");
        let eq = code!(#[inline] fn eq(&self, __other: &Self) -> __c::bool { #body });
        implement("PartialEq", "PartialEq", eq);
    }
    if own.eq {
        implement("Eq", "Eq", code!());
    }
    if own.hash {
        let body = body(walk, "hash");
        implement(
            "Hash",
            "Hash",
            code!(#[inline] fn hash<__H: __c::Hasher>(&self, __state: &mut __H) { #body }),
        );
    }
    if own.ord {
        let body = body(walk, "cmp");
        implement(
            "Ord",
            "Ord",
            code!(#[inline] fn cmp(&self, __other: &Self) -> __c::Ordering { #body }),
        );
        let partial_cmp = code! {
            #[inline]
            fn partial_cmp(&self, __other: &Self) -> __c::Option<__c::Ordering> {
                __c::Some(__c::Ord::cmp(self, __other))
            }
        };
        implement("PartialOrd", "Ord", partial_cmp);
    }
    // Only its spelling says that a rule is our `Desc`.
    let reversed = walk.comparer.keys.iter().filter(|key| key.is_desc && walk.comparer.is_self());
    for rule in reversed.flat_map(|key| &key.rule) {
        impls.extend(code!(const _: __c::PhantomData<__c::Desc> = __c::PhantomData::<#rule>;));
    }
    impls
}

/// The bounds of an impl that asks a trait of its keys. They show in the type's documentation, so they
/// name public traits.
fn scope(walk: &Walk<'_>, asked: &str) -> Scope {
    let Walk { comparer, subject, .. } = walk;
    if !comparer.is_self() {
        let (name, mut scope) = (comparer.path(), subject.scope.clone());
        let has_member_bounds = comparer.tree.is_some() && !comparer.infer_bounds;
        if walk.scope.predicates.len() > scope.predicates.len() || has_member_bounds {
            let bound = if comparer.ord { code!(OrdComparer) } else { code!(Comparer) };
            scope.predicates.push(code!(#name: __c::#bound<Self>));
        }
        return scope;
    }
    let mut scope = walk.scope.clone();
    for plain in walk.keys.iter().flatten().flat_map(|key| &key.plain) {
        let asked = if plain.checks_eq && asked == "PartialEq" { "Eq" } else { asked };
        let asked = Ident::new(asked, Span::mixed_site());
        plain.bounded.iter().for_each(|ty| scope.require(code!(#ty: __c::#asked)));
    }
    scope
}

/// A named comparer does the work. Under `Self(...)`, the walk is right here.
fn body(walk: &Walk<'_>, method: &str) -> TokenStream {
    let name = walk.comparer.path();
    match (walk.comparer.is_self(), method) {
        (false, "eq") => code!(<#name as __c::Comparer<Self>>::equals(&#name, self, __other)),
        (false, "hash") => code!(<#name as __c::Comparer<Self>>::hash_key(&#name, self, __state);),
        (false, _) => code!(<#name as __c::OrdComparer<Self>>::compare(&#name, self, __other)),
        (true, "eq") => {
            same(&walk.keys, "same", (&walk.arms("self"), &code!(__other), &walk.arms("__other")))
        }
        (true, "hash") => each(walk.arms("self").into_iter().zip(&walk.keys).zip(0_u64..).map(
            |((arm, keys), rank)| {
                let variant = arm.pattern.is_some().then(|| code!(__H::write_u64(__state, #rank);));
                let steps = keys.iter().zip(&arm.values).map(|(key, value)| {
                    let state = Ident::new("__state", key.span);
                    let sink = if key.plain.is_some() {
                        code!(#state)
                    } else {
                        quote_spanned!(key.span=> &mut __c::sink(#state))
                    };
                    key.call("form", value, &sink)
                });
                (arm.pattern.clone(), code!(#variant #(#steps;)*))
            },
        )),
        (true, _) => order((walk, &walk.keys), "order", &walk.arms("self"), &walk.arms("__other")),
    }
}
