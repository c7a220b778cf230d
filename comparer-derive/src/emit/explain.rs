//! The differences between two records, under the option `explain`.

use proc_macro2::{Literal, TokenStream};
use quote::quote_spanned;

use super::bounds::of_recursive_key;
use super::implement;
use super::walk::{KeyCalls, Walk, both, pattern, rule};
use crate::model::Scope;
use crate::parse::plain;
use crate::types::{has_elided_lifetime, with_lifetime};

/// Explains the type of `walk` against itself, and both ways against each earlier one.
pub(super) fn emit(earlier: &[Walk<'_>], walk: &Walk<'_>) -> TokenStream {
    let name = &walk.comparer.name;
    let (scope, slots) = bounded(walk);
    let explain = |scope: &Scope, (own, other): (&Walk<'_>, &Walk<'_>), body: &TokenStream| {
        let (own, other) = (&own.subject.ty, &other.subject.ty);
        let member = code! {
            fn explain(&self, __other: &#other, __on: __c::Selection<'_>, __place: __c::Place<'_>) -> __c::bool {
                #body
            }
        };
        implement(scope, &code!(__c::ExplainKey<#name, #other> for #own), &member)
    };
    let mut impls = explain(&scope, (walk, walk), &body(walk, walk, &slots));
    for earlier in earlier {
        let scope = earlier.scope.with(&scope);
        let flipped = code!(<_ as __c::ExplainKey<#name, Self>>::explain(__other, self, __on, __c::Place::flipped(__place)));
        impls.extend(explain(&scope, (earlier, walk), &body(earlier, walk, &slots)));
        impls.extend(explain(&scope, (walk, earlier), &flipped));
    }
    impls
}

/// The scope with what its generic keys need, and the number of each such key's bound.
fn bounded(walk: &Walk<'_>) -> (Scope, Vec<Vec<usize>>) {
    let Walk { comparer, subject, .. } = *walk;
    let (mut scope, mut slots) = (walk.scope.clone(), Vec::new());
    // Where the key itself cannot be bounded, its parameters are.
    let debug = |ty: &TokenStream| {
        subject
            .scope
            .types_in(ty)
            .into_iter()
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
            if let Some(bounds) = of_recursive_key(comparer, &subject.scope, (&rule, ty), true) {
                scope.predicates.extend(bounds.into_iter().chain(debug(ty)));
                return 0;
            }
            let binder = has_elided_lifetime(ty).then(|| code!(for<'__x>));
            let (ty, slot) = (with_lifetime(ty, &code!('__x)), scope.predicates.len() + 1);
            let number = Literal::usize_unsuffixed(slot);
            scope.predicates.push(code!(#binder #ty: __c::ExplainField<#rule, #ty, #number>));
            slot
        });
        slots.push(slot.collect());
    }
    (scope, slots)
}

fn body(left: &Walk<'_>, right: &Walk<'_>, slots: &[Vec<usize>]) -> TokenStream {
    let numbered = right.keys.iter().flatten().zip(slots.iter().flatten());
    let step = |key: &KeyCalls, a: &TokenStream, b: &TokenStream| {
        let slot = numbered.clone().find(|(other, _)| std::ptr::eq(*other, key));
        let slot = Literal::usize_unsuffixed(slot.map_or(0, |(_, &slot)| slot));
        let (rule, name) =
            (&key.rule, key.position.map(|position| &right.comparer.keys[position].name));
        let place = code!(__c::Place::field(&__place, #name));
        key.if_selected(quote_spanned!(key.span=> <_ as __c::ExplainField<_, _, #slot>>::explain(#a, #b, #rule, #place);))
    };
    let names = left.subject.variants.iter().filter_map(|variant| {
        let (pattern, name) = (pattern(variant, "__named")?, plain(variant.name.as_ref()?));
        Some(code!(#pattern => #name,))
    });
    let other_variant = code!({
        let __name = |__item: &Self| __c::VariantName(match __item { #(#names)* _ => "" });
        let (__left, __right) = (__c::Variant(self, __name(self)), __c::Variant(__other, __name(__other)));
        __c::Place::differs(__place, __left.shown(), __right.shown());
        false
    });
    let sides = (&left.arms("self")[..], &code!(__other), &right.arms("__other")[..]);
    let lead = |at: usize| {
        let name = plain(right.subject.variants[at].name.as_ref()?);
        Some(code!(__c::Place::variant(__place, #name);))
    };
    both(&right.keys, sides, lead, step, (&code!(true), &other_variant))
}
