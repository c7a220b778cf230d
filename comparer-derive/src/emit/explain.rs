//! The differences between two records, under the option `explain`.

use proc_macro2::{Literal, TokenStream};
use quote::quote_spanned;

use super::bounds::{Asked, of_option};
use super::calls::KeyCalls;
use super::item::implement;
use super::walk::{Walk, both, pattern};
use crate::scope::Scope;
use crate::tokens::plain;

/// Explains the type of `walk` against itself, and both ways against each earlier one.
pub(super) fn emit(earlier: &[Walk<'_>], walk: &Walk<'_>) -> TokenStream {
    let name = &walk.comparer.name;
    let (scope, slots) = of_option(walk.comparer, walk.subject, &walk.scope, Asked::Explain);
    let explain = |scope: &Scope, (own, other): (&Walk<'_>, &Walk<'_>), body: &TokenStream| {
        let (own, other) = (&own.subject.ty, &other.subject.ty);
        let member = code! {
            fn explain<'__v>(&'__v self, __other: &'__v #other, __on: __c::Selection<'_>, __place: __c::Place<'_>) -> __c::Walked<'__v> {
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

fn body(left: &Walk<'_>, right: &Walk<'_>, slots: &[Vec<usize>]) -> TokenStream {
    let numbered = right.keys.iter().flatten().zip(slots.iter().flatten());
    let step = |key: &KeyCalls, a: &TokenStream, b: &TokenStream| {
        let slot = numbered.clone().find(|(other, _)| std::ptr::eq(*other, key));
        let slot = Literal::usize_unsuffixed(slot.map_or(0, |(_, &slot)| slot));
        let name = key.position.map(|position| &right.comparer.keys[position].name);
        let place = code!(__c::Place::field(&__place, #name));
        key.if_selected(key.fitted(b, |b, rule| {
            quote_spanned!(key.span=> <_ as __c::ExplainField<_, _, #slot>>::explain(#a, #b, #rule, #place);)
        }))
    };
    let names = left.subject.variants.iter().filter_map(|variant| {
        let (pattern, name) = (pattern(variant, "__named")?, plain(variant.name.as_ref()?));
        Some(code!(#pattern => #name,))
    });
    let other_variant = code!({
        let __shown = |__item| __c::Prefer(__c::Variant::<Self>(__item, match __item { #(#names)* _ => "" })).shown();
        __c::Err([__shown(self), __shown(__other)])
    });
    let sides = (&left.arms("self")[..], &code!(__other), &right.arms("__other")[..]);
    let body = |at: usize, steps: Vec<_>| {
        let name = right.subject.variants[at].name.iter().map(plain);
        code!(#(__c::Place::variant(__place, #name);)* #(#steps)* __c::Ok(()))
    };
    both(&right.keys, sides, step, body, &other_variant)
}
