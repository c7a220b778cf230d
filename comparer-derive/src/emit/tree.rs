//! A tree, and the two functions of each member and entry.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::Ident;

use super::calls::{KeyCalls, Reach};
use super::compare::form;
use super::item::{implement, implement_at};
use super::walk::{Arm, Walk, both, rank};
use crate::model::{Container, Tree, Value, Variant};
use crate::scope::Scope;
use crate::tokens::{names, plain, shown_at};

pub(super) fn impls(tree: &Tree) -> TokenStream {
    let Tree { name, ord, bytes, .. } = tree;
    let option =
        |stated: bool, ty: &str| Ident::new(if stated { ty } else { "No" }, Span::mixed_site());
    let (ordered, explained) = (option(*ord, "Ordered"), option(tree.explain, "Explained"));
    let stored = option(*bytes, "Stored");
    // A type that does not resolve spoils an array's length. Within that, a private type is no part of the API.
    let listed = match &tree.listed {
        Ok(types) => code!({ #(let _: __c::PhantomData<#types>;)* 0 }),
        Err(error) => error.to_compile_error(),
    };
    let types = tree.listed.iter().flatten();
    let names_range =
        code!({ use __c::Otherwise as _; __c::Is::<()>::RANGE #(|| __c::Is::<#types>::RANGE)* });
    let options = code! {
        type Checked = <__c::Result<Self, [(); #listed]> as __c::IntoIterator>::Item;
        type Ord = __c::#ordered;
        type Explain = __c::#explained;
        type Bytes = __c::#stored;
        const ORD: __c::bool = #ord;
        const BYTES: __c::bool = #bytes;
    };
    let options = implement(&Scope::default(), &code!(__c::Tree for #name), &options);
    let entries = tree.entries.iter().enumerate().map(|(at, entry)| {
        let mut walk = Walk::new(entry, &entry.main);
        let container = tree.containers.iter().find(|container| container.entry == at);
        let check = container.map(|container| refuse(tree, container, &mut walk.scope));
        let node = node(&walk);
        match check {
            Some(check) => code!(const _: () = { #check #node };),
            None => node,
        }
    });
    code! {
        #[automatically_derived]
        impl __c::AnyComparer for #name {
            type Domain = __c::Nodes<Self>;
            type Family = __c::Trees;
            const NATURE: __c::Nature = __c::Trees::NATURE;
        }

        // Only the compiler can see through an alias of `Range`.
        const __NAMES_RANGE: __c::bool = #names_range;

        #options
        #(#entries)*
    }
}

/// Fails if the tree goes through the type. Then one bound keeps the entry from conflicting with core's impl,
/// and the other has an error in it, so that the compiler says no more.
fn refuse(
    Tree { name, bytes, .. }: &Tree,
    container: &Container,
    scope: &mut Scope,
) -> TokenStream {
    let Container { example, message, span, .. } = container;
    scope.predicates.extend([
        code!(for<'__x> #name: __c::Unlisted<#name, { __KNOWN }>),
        code!([(); __ENTRY]: __c::Sized),
    ]);
    let check = quote_spanned!(shown_at(*span)=> ::core::assert!(!__KNOWN, "{}", #message));
    code! {
        const __KNOWN: __c::bool = { use __c::Otherwise as _; __c::Is::<#example, #bytes>::KNOWN };
        const __ENTRY: __c::usize = { #check; 0 };
    }
}

pub(super) fn node(walk: &Walk<'_>) -> TokenStream {
    let (tree, ty) = (walk.comparer.path(), &walk.subject.ty);
    let (zip, form) = if walk.comparer.is_entry {
        let key = &walk.keys[0][0];
        let [own, other, visitor] =
            ["self", "__other", "__v"].map(|name| Ident::new(name, key.span).into_token_stream());
        let arm = Arm { pattern: None, values: vec![own.clone()] };
        (visit(key, (&own, &other), &visitor), form(walk.comparer, &walk.keys, &[arm]))
    } else {
        let own = walk.arms("self");
        (zip(walk, &own), form(walk.comparer, &walk.keys, &own))
    };
    let members = code! {
        type Way = __c::Anything;

        #[inline]
        fn zip<__V: __c::Visitor<#tree>>(&self, __other: &Self, __v: &mut __V) -> __c::bool {
            #zip
        }

        #[inline]
        fn form<__S: __c::Sink>(&self, __sink: &mut __S) {
            #form
        }
    };
    let by_type = walk.keys.iter().flatten().any(|key| matches!(key.reach, Some(Reach::Type)));
    // An entry that conflicts with one of core's impls shows at its own place in the list.
    let span = if walk.comparer.is_entry { walk.keys[0][0].span } else { Span::mixed_site() };
    let mut node = implement_at(span, &walk.scope, &code!(__c::Node<#tree> for #ty), &members);
    node.extend(by_type.then(|| code!(type __Tree = <#tree as __c::Tree>::Checked;)));
    node
}

fn zip(walk: &Walk<'_>, own: &[Arm]) -> TokenStream {
    let variants = &walk.subject.variants;
    let body = |at: usize, steps: Vec<_>| {
        let (by_name, has_rest) = looks(&variants[at]);
        let start = if let Some(name) = &variants[at].name {
            let (rank, name) = (rank(walk.comparer, at).0, plain(name));
            code!(__V::variant(__v, #rank, #name, #by_name, #has_rest))
        } else {
            let name =
                names(&walk.subject.ty).into_iter().find(|name| name != "__c").unwrap_or_default();
            let name = name.trim_start_matches("r#");
            code!(__V::record(__v, #name, #by_name, #has_rest))
        };
        code!(#start #(&& #steps)* && __V::end(__v))
    };
    let step = |key: &KeyCalls, a: &TokenStream, b: &TokenStream| {
        let label = &key.label;
        let call = visit(key, (a, b), &code!(__V::key(__v, #label)));
        if key.computed && matches!(key.reach, Some(Reach::Type)) {
            code!(({ let __sets = __V::suspend(__v); let __on = #call; __V::resume(__v, __sets); __on }))
        } else {
            call
        }
    };
    let different = code!(__V::variants(__v, self, __other));
    both(&walk.keys, (own, &code!(__other), &walk.arms("__other")), step, body, &different)
}

/// Hands one key to the visitor.
fn visit(
    key: &KeyCalls,
    (a, b): (&TokenStream, &TokenStream),
    visitor: &TokenStream,
) -> TokenStream {
    let KeyCalls { span, own, rule, .. } = key;
    let (slot, rule) = match key.reach {
        Some(Reach::Bound(slot)) => (slot, rule.clone()),
        Some(Reach::Rule) => (0, quote_spanned!(*span=> <_ as #own>::fitted(#a, #rule))),
        _ => return quote_spanned!(*span=> <_ as #own>::zip(#a, #b, #visitor)),
    };
    let slot = Literal::usize_unsuffixed(slot);
    quote_spanned!(*span=> __V::leaf::<_, _, #slot>(#visitor, #a, #b, #rule))
}

/// Whether a variant prints with its keys' names, and whether any field is no key.
fn looks(variant: &Variant) -> (bool, bool) {
    let field = |value: &Value| value.is_field().then(|| value.path.first.to_string());
    let whole: Vec<Option<String>> = variant.values.iter().map(field).collect();
    let by_position = variant.fields.first().is_none_or(|first| first == "0")
        && whole.iter().enumerate().all(|(at, field)| *field == Some(at.to_string()));
    (!by_position, variant.fields.iter().any(|field| !whole.contains(&Some(field.clone()))))
}
