//! A name for a comparer with state. It is a wrapper that hands each item on.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote_spanned};
use syn::spanned::Spanned;

use super::item::implement;
use crate::parse::State;
use crate::scope::{Param, Scope};
use crate::tokens::shown_at;

pub(super) fn impls(State { name, value, .. }: &State) -> TokenStream {
    // A faulty one compares nothing, so that its uses raise no errors.
    let (ty, value) = match value {
        Some((ty, value)) => (ty.to_token_stream(), value.clone()),
        None => (code!(__c::Ignore), code!(__c::Ignore)),
    };
    let scope =
        Scope { params: vec![Param::new(code!(__T))], predicates: vec![code!(__T: ?__c::Sized)] };
    let members = code! {
        type Target = __T;
        const COMPUTES: __c::bool = false;
        fn hand_on<'__s, __O>(&'__s self, __item: &__T, __to: impl __c::FnOnce(&'__s #ty, &__T) -> __O) -> __O {
            __to(__state(), __item)
        }
        fn view(__memo: &<#ty as __c::Remember<__T>>::Memo) -> __c::Option<&__T> where #ty: __c::Remember<__T> {
            <#ty as __c::Remember<__T>>::view_memo(__memo)
        }
    };
    let hands_on = implement(&scope, &code!(__c::HandsOn<#ty, __T> for #name), &members);
    // What the type lacks shows at the type.
    quote_spanned! {shown_at(ty.span())=>
        fn __state() -> &'static #ty {
            static __STATE: __c::State<#ty> = __c::State::unmade();
            __STATE.get(|| #value)
        }
        #[automatically_derived]
        impl __c::AnyComparer for #name {
            type Domain = __c::Anything;
            type Family = __c::Wrappers<#ty>;
            const NATURE: __c::Nature = <#ty as __c::AnyComparer>::NATURE;
            fn chosen_hasher(&self) -> __c::Chosen<'_> {
                <#ty as __c::AnyComparer>::chosen_hasher(__state())
            }
        }
        #hands_on
    }
}
