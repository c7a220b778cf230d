//! A record's key bytes, under the option `bytes`.

use proc_macro2::{Literal, TokenStream};
use quote::quote_spanned;

use super::bounds::{Asked, of_option};
use super::item::implement;
use super::walk::{Walk, each, rank};

pub(super) fn emit(walk: &Walk<'_>) -> TokenStream {
    let (name, ty) = (&walk.comparer.name, &walk.subject.ty);
    let (scope, slots) = of_option(walk.comparer, walk.subject, &walk.scope, Asked::Bytes);
    let body = each(walk.arms("self").iter().enumerate().map(|(at, arm)| {
        let rank = arm.pattern.is_some().then(|| rank(walk.comparer, at).0).into_iter();
        let steps = walk.keys[at].iter().zip(&slots[at]).zip(&arm.values).map(|((key, &slot), value)| {
            let slot = Literal::usize_unsuffixed(slot);
            key.if_selected(key.fitted(value, |value, rule| {
                quote_spanned!(key.span=> <_ as __c::BytesField<_, #slot>>::write(#value, #rule, __out);)
            }))
        });
        (arm.pattern.clone(), code!(#(__c::variant_bytes(#rank, __on, __out);)* #(#steps)*))
    }));
    implement(&scope, &code!(__c::BytesKey<#name> for #ty), &write_fn(&body))
}

/// The member of `BytesKey`.
pub(super) fn write_fn(body: &TokenStream) -> TokenStream {
    code! {
        #[inline]
        fn write(&self, __on: __c::Selection<'_>, __out: &mut __c::Vec<__c::u8>) {
            #body
        }
    }
}
