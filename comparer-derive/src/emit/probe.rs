//! `Name::key(...)`, and the impls that let its probe stand for a record.

use proc_macro2::{Span, TokenStream};
use quote::format_ident;
use syn::{Ident, Index};

use super::compare::{key_fns, same, same_fn};
use super::implement;
use super::walk::{Arm, KeyCalls, Walk, rule};
use crate::model::{Comparer, Param, Scope};

/// `walks` starts with the declaring type's.
pub(super) fn emit(walks: &[Walk<'_>]) -> TokenStream {
    let comparer = walks[0].comparer;
    let Comparer { name, vis, keys, main, .. } = comparer;
    let span = Span::mixed_site();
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
    if generic_rule {
        return impls;
    }

    let rules: Vec<_> = (0..keys.len()).map(|key| rule(comparer, key, span)).collect();
    let calls = [rules
        .iter()
        .enumerate()
        .map(|(position, (_, rule))| KeyCalls {
            position,
            span,
            own: code!(__c::Field<_>),
            across: code!(__c::AlsoField<_, _>),
            rule: rule.clone(),
            calls_method: false,
        })
        .collect::<Vec<_>>()];
    let arms = |receiver: TokenStream| {
        let values = (0..keys.len()).map(Index::from).map(|at| code!(#receiver.parts.#at));
        [Arm { pattern: None, values: values.collect() }]
    };
    let unbounded = Scope {
        params: std::iter::once(code!('__k))
            .chain(parts.iter().map(|p| code!(#p)))
            .map(Param::new)
            .collect(),
        predicates: parts.iter().map(|part| code!(#part: ?__c::Sized)).collect(),
    };

    let mut scope = unbounded.clone();
    scope
        .predicates
        .extend(parts.iter().zip(&rules).map(|(part, (rule, _))| code!(#part: __c::Field<#rule>)));
    let members = key_fns(&calls, &arms(code!(self)), &arms(code!(__other)));
    impls.extend(implement(&scope, &code!(__c::Key<#name> for #probe), &members));

    for walk in walks.iter().filter(typed) {
        let mut scope = walk.subject.scope.with(&unbounded);
        for value in walk.subject.fields().unwrap_or_default() {
            let (part, (rule, _), ty) = (&parts[value.key], &rules[value.key], &value.ty);
            scope.predicates.push(code!(#part: __c::AlsoField<#rule, #ty>));
        }
        if walk.subject.packed {
            scope = walk.scope.with(&scope);
        }
        let same = same(
            &calls,
            "same_across",
            (&walk.arms("self"), &code!(__other), &arms(code!(__other))),
        );
        let ty = &walk.subject.ty;
        impls.extend(implement(
            &scope,
            &code!(__c::Pair<#name, #probe> for #ty),
            &same_fn(&probe, &same),
        ));
    }
    impls
}

/// The keys' names as parameters, which is how rustdoc and editors show them.
fn argument_names(comparer: &Comparer) -> Vec<Ident> {
    let mut names = Vec::<String>::new();
    for key in &comparer.keys {
        let mut name = key.name.replace("()", "").replace('.', "_");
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
