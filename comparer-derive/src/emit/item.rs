//! An impl, with its scope.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

use crate::scope::Scope;

/// `impl<...> #head where ... { #body }`, for a trait that is no part of the user's API.
pub(super) fn implement(scope: &Scope, head: &TokenStream, body: &TokenStream) -> TokenStream {
    implement_at(Span::mixed_site(), scope, head, body)
}

pub(super) fn implement_at(
    span: Span,
    scope: &Scope,
    head: &TokenStream,
    body: &TokenStream,
) -> TokenStream {
    let unmarked = implement_unmarked(span, scope, head, body);
    code!(#[automatically_derived] #[doc(hidden)] #unmarked)
}

pub(super) fn implement_unmarked(
    span: Span,
    scope: &Scope,
    head: &TokenStream,
    body: &TokenStream,
) -> TokenStream {
    let params = scope.params.iter().map(|param| &param.declaration);
    let predicates = &scope.predicates;
    quote_spanned!(span=> impl<#(#params),*> #head where #(#predicates,)* { #body })
}
