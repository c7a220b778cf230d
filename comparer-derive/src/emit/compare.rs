//! Equality, hash and order, within one type and between two.

use proc_macro2::TokenStream;

use super::implement;
use super::walk::{Arm, KeyCalls, Walk, both, each, pattern};
use crate::model::Key;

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
        let body = order(walk, "order", &walk.arms("self"), &walk.arms("__other"));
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
    let mut body = key_fns(&walk.keys, &walk.arms("self"), &walk.arms("__other"));
    if let Some(key) = sole_plain_key(walk) {
        body.extend(code! {
            #[inline]
            fn has_integer_key() -> __c::bool {
                __c::is_integer::<#key>()
            }
        });
    }
    implement(&walk.scope, &code!(__c::Key<#name> for #ty), &body)
}

/// The type of a struct's key, if it has just one, with no rule.
fn sole_plain_key<'a>(walk: &Walk<'a>) -> Option<&'a TokenStream> {
    match (&walk.comparer.keys[..], walk.subject.fields()?) {
        ([Key { rule: None, .. }], [value]) => value.ty.as_ref(),
        _ => None,
    }
}

/// The members of `Key`.
pub(super) fn key_fns(keys: &[Vec<KeyCalls>], own: &[Arm], other: &[Arm]) -> TokenStream {
    let same = same_fn(&code!(Self), &same(keys, "same", (own, &code!(__other), other)));
    let hash = each(own.iter().zip(keys).enumerate().map(|(rank, (arm, keys))| {
        let variant = arm.pattern.is_some().then(|| code!(__H::write_usize(__state, #rank);));
        let steps = keys.iter().zip(&arm.values).map(|(key, value)| {
            let state = syn::Ident::new("__state", key.span);
            let (selected, hash) = (key.selected(), key.call("hash", value, &code!(#state)));
            let hashing = key.calls_method.then(|| code!(&&!__c::is_peek::<__H>()));
            code!(if #selected #hashing { #hash; })
        });
        (arm.pattern.clone(), code!(#variant #(#steps)*))
    }));
    code! {
        #same

        #[inline(always)]
        fn hash<__S: __c::Selection, __H: __c::Hasher>(&self, __on: __S, __state: &mut __H) {
            #hash
        }
    }
}

/// Compares `a`'s type with `b`'s, which is an `also` type.
pub(super) fn pair(a: &Walk<'_>, b: &Walk<'_>) -> TokenStream {
    let (own, other) = (a.arms("self"), b.arms("__other"));
    let same = same(&b.keys, "same_across", (&own, &code!(__other), &other));
    across(a, b, &same, &order(b, "order_across", &own, &other))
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
        let (selected, same) = (key.selected(), key.call(method, a, b));
        code!(if #selected && !#same { return false; })
    };
    both(keys, sides, step, (&code!(true), &code!(false)))
}

pub(super) fn same_fn(other: &TokenStream, body: &TokenStream) -> TokenStream {
    code! {
        #[inline]
        fn same<__S: __c::Selection>(&self, __other: &#other, __on: __S) -> __c::bool {
            #body
        }
    }
}

fn order(walk: &Walk<'_>, method: &str, own: &[Arm], other: &[Arm]) -> TokenStream {
    let step = |key: &KeyCalls, a: &TokenStream, b: &TokenStream| {
        let (selected, order) = (key.selected(), key.call(method, a, b));
        code! {
            if #selected {
                let __order = #order;
                if __order.is_ne() {
                    return __order;
                }
            }
        }
    };
    let ranks = walk.subject.variants.iter().enumerate().filter_map(|(rank, variant)| {
        let pattern = pattern(variant, "__ranked")?;
        Some(code!(#pattern => #rank,))
    });
    let by_variant = code!({
        let __rank = |__item: &Self| match __item { #(#ranks)* _ => 0 };
        __c::Ord::cmp(&__rank(self), &__rank(__other))
    });
    both(
        &walk.keys,
        (own, &code!(__other), other),
        step,
        (&code!(__c::Ordering::Equal), &by_variant),
    )
}

fn order_fn(other: &TokenStream, body: &TokenStream) -> TokenStream {
    code! {
        #[inline]
        fn order<__S: __c::Selection>(&self, __other: &#other, __on: __S) -> __c::Ordering {
            #body
        }
    }
}
