//! `Name::key(...)`, and the impls that let its probe stand for a record.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident};
use syn::{Ident, Index};

use super::bytes::write_fn;
use super::calls::{keeper, rule};
use super::compare::{key_fns, order, order_fn, same, same_fn};
use super::item::implement;
use super::walk::{Arm, Walk};
use crate::model::Comparer;
use crate::scope::{Param, Scope};
use crate::types::{has_elided_lifetime, with_lifetime};

/// `walks` starts with the declaring type's.
pub(super) fn emit(walks: &[Walk<'_>]) -> TokenStream {
    let comparer = walks[0].comparer;
    let Comparer { name, vis, keys, main, .. } = comparer;
    let parts: Vec<Ident> = (0..keys.len()).map(|at| format_ident!("__P{at}")).collect();
    let probe = code!(__c::Probe<#name, (#(&'__k #parts,)*)>);

    let generic_rule =
        keys.iter().flat_map(|key| &key.rule).any(|rule| main.scope.used_by(rule).next().is_some());
    let typed = |walk: &&Walk<'_>| {
        !generic_rule
            && walk.subject.fields().is_some_and(|values| values.iter().all(|v| v.ty.is_some()))
    };
    let usable = walks.first().is_some_and(|main| typed(&main));

    let arguments = argument_names(comparer);
    let refusal = (!usable).then(|| code!(where for<'__x> Self: __c::TypedKeys));
    let constructor = |abi: TokenStream| {
        code! {
            /// Makes a probe for look-ups from the key's parts, borrowed and in key order.
            #[inline]
            #vis #abi fn key<'__k, #(#parts: ?__c::Sized),*>(#(#arguments: &'__k #parts),*) -> #probe #refusal {
                __c::Probe::new((#(#arguments,)*))
            }
        }
    };
    let mut key = constructor(code!());
    if keys.len() > 7 {
        // Clippy objects to this many arguments, and an `allow` would break a user's `forbid`.
        // It spares functions of another ABI, so it is shown one.
        let spared = constructor(code!(extern "C-unwind"));
        key = code!(#[cfg(not(clippy))] #key #[cfg(clippy)] #spared);
    }
    let mut impls = code! {
        const _: () = {
            // A parameter cannot shadow a user's constant of its name, but it can shadow a function.
            use __c::{#(identity as #arguments),*};

            impl #name { #key }
        };
    };
    if !generic_rule {
        impls.extend(with_each_other(comparer, &parts));
        impls.extend(walks.iter().filter(typed).map(|walk| with_record(walk, &parts)));
    }
    impls
}

/// The longest tuple that core takes.
const LONGEST: usize = 12;

/// A tuple of these, or of such tuples if they are too many.
fn nested(items: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let items: Vec<TokenStream> = items.into_iter().collect();
    if items.len() <= LONGEST {
        return code!((#(#items,)*));
    }
    nested(items.chunks(LONGEST).map(|chunk| code!((#(#chunk,)*))).collect::<Vec<_>>())
}

/// Compares two probes, whatever the types of their parts.
fn with_each_other(comparer: &Comparer, parts: &[Ident]) -> TokenStream {
    let (name, span, keys) = (&comparer.name, Span::mixed_site(), 0..parts.len());
    let rules = nested(keys.clone().map(|key| rule(comparer, key, span).0));
    let needed =
        comparer.keys.iter().rposition(|key| key.rule.is_some()).map_or(0, |last| last + 1);
    let keepers = keys.clone().take(needed).map(|key| keeper(comparer, key, span, false));
    let [own, other] = [code!(self), code!(__other)].map(|probe| match parts.len() {
        0..=LONGEST => code!(#probe.parts),
        _ => nested(keys.clone().map(Index::from).map(|at| code!(#probe.parts.#at))),
    });
    let parts: Vec<TokenStream> = parts.iter().map(ToTokens::to_token_stream).collect();
    let (params, flat, shape) = match parts.len() {
        0..=LONGEST => (vec![code!(__P)], code!(__P), code!(__P)),
        _ => (parts.clone(), code!((#(#parts,)*)), nested(parts)),
    };
    let implement = |head: TokenStream, options: TokenStream, members: TokenStream| {
        let predicates =
            params.iter().filter(|_| keys.len() > LONGEST).map(|part| code!(#part: __c::Copy));
        let predicates = predicates.chain([code!(#shape: __c::Parts<#rules #options>)]).collect();
        let scope = Scope { params: params.iter().cloned().map(Param::new).collect(), predicates };
        implement(&scope, &code!(#head for __c::Probe<#name, #flat>), &members)
    };

    // It matters only where the key may be one integer.
    let is_record = (keys.len() == 1).then(|| {
        code!(
            const IS_RECORD: __c::bool = false;
        )
    });
    let members = key_fns(
        &code!(__c::Parts::same(#own, #other, __on, 0)),
        &code!(__c::Parts::form(#own, __sink, &[#(#keepers),*], __on, 0);),
    );
    let mut impls = implement(code!(__c::Key<#name>), code!(), code!(#is_record #members));
    impls.extend(comparer.ord.then(|| {
        let order = order_fn(&code!(Self), &code!(__c::Parts::order(#own, #other, __on, 0)));
        implement(code!(__c::Order<#name, Self>), code!(, true), order)
    }));
    impls.extend(comparer.bytes.then(|| {
        let write = write_fn(&code!(__c::Parts::write(#own, __out, __on, 0);));
        implement(code!(__c::BytesKey<#name>), code!(, false, true), write)
    }));
    impls
}

/// Compares a record with a probe, key by key, so that a method runs only if its key is needed.
fn with_record(walk: &Walk<'_>, parts: &[Ident]) -> TokenStream {
    let Walk { comparer, subject, .. } = walk;
    let (name, ty, values) = (&comparer.name, &subject.ty, subject.fields().unwrap_or_default());
    let typed = |field: TokenStream| {
        let mut scope = Scope { params: vec![Param::new(code!('__k))], predicates: Vec::new() };
        let types = parts.iter().enumerate().map(|(key, part)| {
            let (rule, ty) = (
                rule(comparer, key, Span::mixed_site()).0,
                values.get(key).and_then(|value| value.ty.as_ref()),
            );
            // No bound can say that the two borrows need only shrink to a common one.
            if let Some(ty) = ty.filter(|ty| has_elided_lifetime(ty)) {
                return with_lifetime(ty, &code!('__k));
            }
            let bound = ty.map(|ty| code!(__c::#field<#rule, #ty>));
            scope.params.push(Param::new(code!(#part)));
            scope.predicates.push(code!(#part: ?__c::Sized + #bound));
            code!(#part)
        });
        let probe = code!(__c::Probe<#name, (#(__c::Ref<'__k, #types>,)*)>);
        let needs_keys =
            subject.packed || values.iter().flat_map(|value| &value.ty).any(has_elided_lifetime);
        let calls = walk.keys[0].iter().map(|key| key.across_by(&field));
        (
            probe,
            if needs_keys { &walk.scope } else { &subject.scope }.with(&scope),
            [calls.collect()],
        )
    };
    let other = (0..parts.len()).map(Index::from).map(|at| code!(__other.parts.#at));
    let (own, other) = (walk.arms("self"), [Arm { pattern: None, values: other.collect() }]);

    let (probe, scope, calls) = typed(code!(AlsoField));
    let body = same(&calls, "same_across", (&own, &code!(__other), &other));
    let mut impls =
        implement(&scope, &code!(__c::Pair<#name, #probe> for #ty), &same_fn(&probe, &body));
    if comparer.ord {
        let (probe, scope, calls) = typed(code!(AlsoOrdField));
        let body = order((walk, &calls), "order_across", &own, &other);
        impls.extend(implement(
            &scope,
            &code!(__c::Order<#name, #probe> for #ty),
            &order_fn(&probe, &body),
        ));
    }
    impls
}

/// The keys' names as parameters, which is how rustdoc and editors show them.
fn argument_names(comparer: &Comparer) -> Vec<Ident> {
    let mut names = Vec::<String>::new();
    for key in &comparer.keys {
        let words = key
            .name
            .split(|letter: char| letter != '_' && letter.is_ascii_punctuation() || letter == ' ');
        let mut name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_");
        if name.starts_with(|first: char| first.is_ascii_digit()) {
            name.insert_str(0, "field_");
        }
        while names.contains(&name) {
            name.push('_');
        }
        names.push(name);
    }
    names.iter().map(|name| Ident::new_raw(name, Span::mixed_site())).collect()
}
