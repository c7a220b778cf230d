//! Equality, hash and order, within one type and between two.

use proc_macro2::TokenStream;

use super::calls::KeyCalls;
use super::item::implement;
use super::walk::{Arm, Walk, both, each, pattern, rank};
use crate::model::Comparer;

/// Makes the type one that the comparer covers, with its order if there is one.
pub(super) fn record(walk: &Walk<'_>) -> TokenStream {
    let (name, ty) = (&walk.comparer.name, &walk.subject.ty);
    let mut impls = implement(
        &walk.subject.scope,
        &code!(__c::Record<#name> for #ty),
        &code! {
            type Base = Self;
            type Access = __c::Unique;

            #[inline]
            fn base(&self) -> &Self {
                self
            }
        },
    );
    if walk.comparer.ord {
        let body = order((walk, &walk.keys), "order", &walk.arms("self"), &walk.arms("__other"));
        impls.extend(implement(
            &walk.scope,
            &code!(__c::Order<#name, Self> for #ty),
            &order_fn(ty, &body),
        ));
    }
    impls
}

pub(super) fn key(walk: &Walk<'_>) -> TokenStream {
    let (name, ty) = (&walk.comparer.name, &walk.subject.ty);
    let (own, other) = (walk.arms("self"), walk.arms("__other"));
    let same = same(&walk.keys, "same", (&own, &code!(__other), &other));
    implement(
        &walk.scope,
        &code!(__c::Key<#name> for #ty),
        &key_fns(&same, &form(walk.comparer, &walk.keys, &own)),
    )
}

/// The members of `Key`, with these bodies.
pub(super) fn key_fns(same: &TokenStream, form: &TokenStream) -> TokenStream {
    let same = same_fn(&code!(Self), same);
    code! {
        #same

        #[inline]
        fn form<__S: __c::Sink>(&self, __on: __c::Selection<'_>, __sink: &mut __S) {
            #form
        }
    }
}

/// The body of a `form` function.
pub(super) fn form(comparer: &Comparer, keys: &[Vec<KeyCalls>], own: &[Arm]) -> TokenStream {
    each(own.iter().zip(keys).enumerate().map(|(at, (arm, keys))| {
        let variant = arm.pattern.is_some().then(|| match rank(comparer, at) {
            (rank, false) => code!(__S::rank(__sink, #rank);),
            (rank, true) => code!(__S::discriminant(__sink, #rank);),
        });
        let steps = keys.iter().zip(&arm.values).map(|(key, value)| {
            let sink = syn::Ident::new("__sink", key.span);
            let form = key.call("form", value, &code!(#sink));
            if key.computed {
                key.if_selected(code!(if __S::computed(__sink) { #form; }))
            } else {
                code!(#form;)
            }
        });
        let place = keys.iter().any(|key| key.computed).then(|| code!(__S::place(__sink, self);));
        (arm.pattern.clone(), code!(#variant #place #(#steps)*))
    }))
}

/// Compares `a`'s type with `b`'s, which is an `also` type.
pub(super) fn pair(a: &Walk<'_>, b: &Walk<'_>) -> TokenStream {
    let (own, other) = (a.arms("self"), b.arms("__other"));
    let same = same(&b.keys, "same_across", (&own, &code!(__other), &other));
    across(a, b, &same, &order((b, &b.keys), "order_across", &own, &other))
}

/// Compares `b`'s type with `a`'s, through [`pair`].
pub(super) fn reversed(a: &Walk<'_>, b: &Walk<'_>) -> TokenStream {
    let name = &a.comparer.name;
    let same = code!(<_ as __c::Pair<#name, Self>>::same(__other, self, __on));
    let order = code!(<_ as __c::Order<#name, Self>>::order(__other, self, __on).reverse());
    across(b, a, &same, &order)
}

fn across(
    own: &Walk<'_>,
    other: &Walk<'_>,
    same: &TokenStream,
    order: &TokenStream,
) -> TokenStream {
    let scope = own.scope.with(&other.scope);
    let (name, ty, other) = (&own.comparer.name, &own.subject.ty, &other.subject.ty);
    let mut impls =
        implement(&scope, &code!(__c::Pair<#name, #other> for #ty), &same_fn(other, same));
    if own.comparer.ord {
        impls.extend(implement(
            &scope,
            &code!(__c::Order<#name, #other> for #ty),
            &order_fn(other, order),
        ));
    }
    impls
}

/// The body of a `same` function.
pub(super) fn same(
    keys: &[Vec<KeyCalls>],
    method: &str,
    sides: (&[Arm], &TokenStream, &[Arm]),
) -> TokenStream {
    let step = |key: &KeyCalls, a: &TokenStream, b: &TokenStream| {
        let same = key.call(method, a, b);
        let Some(at) = key.position.filter(|_| key.computed) else { return same };
        code!((!__c::Selection::has(__on, #at) || #same))
    };
    let all = |_, steps: Vec<_>| if steps.is_empty() { code!(true) } else { code!(#(#steps)&&*) };
    both(keys, sides, step, all, &code!(false))
}

pub(super) fn same_fn(other: &TokenStream, body: &TokenStream) -> TokenStream {
    code! {
        #[inline]
        fn same(&self, __other: &#other, __on: __c::Selection<'_>) -> __c::bool {
            #body
        }
    }
}

/// The body of an `order` function.
pub(super) fn order(
    (walk, keys): (&Walk<'_>, &[Vec<KeyCalls>]),
    method: &str,
    own: &[Arm],
    other: &[Arm],
) -> TokenStream {
    let step = |key: &KeyCalls, a: &TokenStream, b: &TokenStream| {
        let order = key.call(method, a, b);
        key.if_selected(code! {
            let __order = #order;
            if __order.is_ne() {
                return __order;
            }
        })
    };
    let ranks = walk.subject.variants.iter().enumerate().filter_map(|(at, variant)| {
        let (pattern, (rank, _)) = (pattern(variant, "__ranked")?, rank(walk.comparer, at));
        Some(code!(#pattern => #rank,))
    });
    let (any, _) = rank(walk.comparer, 0);
    let by_variant = code!({
        let __rank = |__item: &Self| match __item { #(#ranks)* _ => #any };
        __c::Ord::cmp(&__rank(self), &__rank(__other))
    });
    let body = |_, steps: Vec<_>| code!(#(#steps)* __c::Ordering::Equal);
    both(keys, (own, &code!(__other), other), step, body, &by_variant)
}

pub(super) fn order_fn(other: &TokenStream, body: &TokenStream) -> TokenStream {
    code! {
        #[inline]
        fn order(&self, __other: &#other, __on: __c::Selection<'_>) -> __c::Ordering {
            #body
        }
    }
}
