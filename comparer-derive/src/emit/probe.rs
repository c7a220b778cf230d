//! `Name::key(...)`, and the impls that let its probe stand for a record.

use proc_macro2::{Span, TokenStream};
use quote::format_ident;
use syn::{Ident, Index};

use super::bytes::write_fn;
use super::calls::{KeyCalls, keeper, rule};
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
        let probes = Probes::new(comparer, parts);
        impls.extend(probes.with_each_other(&walks[0]));
        impls.extend(walks.iter().filter(typed).map(|walk| probes.with_record(walk)));
    }
    impls
}

/// The probes of one comparer, whatever the types of their parts.
struct Probes<'a> {
    comparer: &'a Comparer,
    parts: Vec<Ident>,
    /// Each key's rule, as a type.
    rules: Vec<TokenStream>,
}

impl<'a> Probes<'a> {
    fn new(comparer: &'a Comparer, parts: Vec<Ident>) -> Self {
        let rules = (0..parts.len()).map(|key| rule(comparer, key, Span::mixed_site()).0).collect();
        Self { comparer, parts, rules }
    }

    fn calls(&self, own: &TokenStream, across: &TokenStream) -> [Vec<KeyCalls>; 1] {
        let span = Span::mixed_site();
        let calls = |position| KeyCalls {
            position: Some(position),
            span,
            own: code!(__c::#own<_>),
            across: code!(__c::#across<_, _>),
            rule: rule(self.comparer, position, span).1,
            keeper: keeper(self.comparer, position, span, false),
            computed: false,
            is_bounded: true,
            plain: None,
            reach: None,
            label: String::new(),
        };
        [(0..self.parts.len()).map(calls).collect()]
    }

    fn arms(&self, receiver: &TokenStream) -> [Arm; 1] {
        let values = (0..self.parts.len()).map(Index::from).map(|at| code!(#receiver.parts.#at));
        [Arm { pattern: None, values: values.collect() }]
    }

    /// The probe's type and scope. `bound` makes a part's bound, or else gives the part's one type.
    fn typed(
        &self,
        bound: impl Fn(usize) -> Result<TokenStream, TokenStream>,
    ) -> (TokenStream, Scope) {
        let mut scope = Scope { params: vec![Param::new(code!('__k))], predicates: Vec::new() };
        let types = self.parts.iter().enumerate().map(|(key, part)| match bound(key) {
            Ok(bound) => {
                scope.params.push(Param::new(code!(#part)));
                scope.predicates.push(code!(#part: ?__c::Sized + #bound));
                code!(#part)
            }
            Err(ty) => ty,
        });
        let name = &self.comparer.name;
        (code!(__c::Probe<#name, (#(__c::Ref<'__k, #types>,)*)>), scope)
    }

    fn with_each_other(&self, main: &Walk<'_>) -> TokenStream {
        let (name, own, other) =
            (&self.comparer.name, self.arms(&code!(self)), self.arms(&code!(__other)));
        let bounded = |field: &TokenStream| {
            self.typed(|key| {
                let rule = &self.rules[key];
                Ok(code!(__c::#field<#rule>))
            })
        };
        let field = code!(Field);
        let (probe, scope) = bounded(&field);
        let mut members = key_fns(self.comparer, &self.calls(&field, &field), &own, &other);
        // It matters only where the key may be one integer.
        members.extend((self.parts.len() == 1).then(|| {
            code!(
                const IS_RECORD: __c::bool = false;
            )
        }));
        let mut impls = implement(&scope, &code!(__c::Key<#name> for #probe), &members);
        if self.comparer.bytes {
            let slots = [vec![0; self.parts.len()]];
            let write = write_fn(self.comparer, &self.calls(&field, &field), &slots, &own);
            let head = code!(__c::BytesKey<#name> for #probe);
            impls.extend(implement(&bounded(&code!(BytesField)).1, &head, &write));
        }
        if self.comparer.ord {
            let field = code!(OrdField);
            let body = order((main, &self.calls(&field, &field)), "order", &own, &other);
            let head = code!(__c::Order<#name, Self> for #probe);
            impls.extend(implement(&bounded(&field).1, &head, &order_fn(&code!(Self), &body)));
        }
        impls
    }

    fn with_record(&self, walk: &Walk<'_>) -> TokenStream {
        let (name, ty) = (&self.comparer.name, &walk.subject.ty);
        let (own, other) = (walk.arms("self"), self.arms(&code!(__other)));
        let values = walk.subject.fields().unwrap_or_default();
        let typed = |field: &TokenStream| {
            let (probe, scope) = self.typed(|key| {
                let rule = &self.rules[key];
                match values.get(key).and_then(|value| value.ty.as_ref()) {
                    // No bound can say that the two borrows need only shrink to a common one.
                    Some(ty) if has_elided_lifetime(ty) => Err(with_lifetime(ty, &code!('__k))),
                    Some(ty) => Ok(code!(__c::#field<#rule, #ty>)),
                    None => Ok(code!()),
                }
            });
            let needs_keys = walk.subject.packed
                || values.iter().flat_map(|value| &value.ty).any(has_elided_lifetime);
            (probe, if needs_keys { &walk.scope } else { &walk.subject.scope }.with(&scope))
        };
        let field = code!(AlsoField);
        let (probe, scope) = typed(&field);
        let body =
            same(&self.calls(&field, &field), "same_across", (&own, &code!(__other), &other));
        let mut impls =
            implement(&scope, &code!(__c::Pair<#name, #probe> for #ty), &same_fn(&probe, &body));
        if self.comparer.ord {
            let field = code!(AlsoOrdField);
            let body = order((walk, &self.calls(&field, &field)), "order_across", &own, &other);
            let head = code!(__c::Order<#name, #probe> for #ty);
            impls.extend(implement(&typed(&field).1, &head, &order_fn(&probe, &body)));
        }
        impls
    }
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
