//! Faults that the macro cannot be sure of, and so leaves to a warning or to the compiler.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use syn::Ident;
use syn::spanned::Spanned;

use super::calls::alias;
use crate::model::{Comparer, VariantOrder};

use crate::tokens::{display, shown_at};

/// A macro has no other way to warn on stable Rust than to use something deprecated.
fn warning(name: &str, span: Span, note: &str) -> TokenStream {
    let name = Ident::new(name, span);
    quote_spanned! {span=>
        const _: () = {
            #[deprecated(note = #note)]
            macro_rules! #name { () => { () } }
            #name!()
        };
    }
}

/// The warnings about a list of keys.
pub(super) fn of_keys(comparer: &Comparer) -> TokenStream {
    let hidden = comparer.hides_variant.then(|| {
        let note = format!(
            "`{}` also compares the enum's variant, so its methods alone do not decide; add `any_variant` \
             to leave the variant out, or `by_variant` to keep it",
            comparer.name
        );
        warning("variant_in_key", comparer.name.span(), &note)
    });
    let doubts =
        comparer.doubts.iter().map(|(span, note)| warning("position_left_out", *span, note));
    hidden.into_iter().chain(doubts).collect()
}

/// Where only the compiler knows if all is well, it picks between a constant and a deprecated twin.
fn warning_unless(is_well: &TokenStream, span: Span, note: &str) -> TokenStream {
    let used = quote_spanned!(span=> Agreed::ORDER);
    code! {
        const _: () = {
            struct Variants<const AGREE: __c::bool>;
            impl Variants<true> { const ORDER: () = (); }
            impl Variants<false> { #[deprecated(note = #note)] const ORDER: () = (); }
            type Agreed = Variants<{ #is_well }>;
            #used
        };
    }
}

pub(super) fn order_of_variants(comparer: &Comparer) -> Option<TokenStream> {
    let VariantOrder::Doubtful(discriminants) = &comparer.variant_order else { return None };
    let note = "this orders the variants as they are declared, and std's derive by their discriminants, which \
                differs here; add `by_discriminant` to order as std does, or `by_variant` to keep this order";
    let unordered = comparer.tree.as_ref().map(|tree| code!(|| !<#tree as __c::Tree>::ORD));
    let agree = code!(__c::Number::ascend(&[#(#discriminants),*]) #unordered);
    (comparer.ord || unordered.is_some())
        .then(|| warning_unless(&agree, comparer.name.span(), note))
}

pub(super) fn order_of_fields(comparer: &Comparer) -> TokenStream {
    let span = comparer.name.span();
    let warnings = comparer.unpinned.iter().filter_map(|note| match &comparer.tree {
        Some(tree) => Some(warning_unless(&code!(!<#tree as __c::Tree>::BYTES), span, note)),
        None => comparer.bytes.then(|| warning("order_of_fields", span, note)),
    });
    warnings.collect()
}

/// Wraps the impls in a check that no rule is a function.
///
/// A type may have a name in lower case too. `use` brings in whichever there is, so the outer alias is
/// shadowed only by a type.
pub(super) fn around(comparer: &Comparer, mut impls: TokenStream) -> TokenStream {
    for (position, key) in comparer.keys.iter().enumerate().filter(|(_, key)| key.may_be_function) {
        let (rule, span) = (&key.rule, shown_at(key.rule.span()));
        let (alias, function) = (alias(position, span), display(rule));
        let message =
            format!("`{function}` is a function, not a rule; write `{function}({})`", key.name);
        let check = quote_spanned!(span=> ::core::assert!(!__c::Is::<#alias>::FUNCTION, #message));
        impls = code! {
            type #alias = __c::NotARule;
            const _: () = {
                use {#rule as #alias, __c::Otherwise as _};
                const _: () = #check;
                #impls
            };
        };
    }
    impls
}
