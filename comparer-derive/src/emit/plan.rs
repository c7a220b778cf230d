//! Which trait reaches each key, and under what bounds.

use proc_macro2::{Literal, TokenStream};
use quote::quote_spanned;
use syn::{Ident, TypeParamBound, WherePredicate};

use super::bounds::{Asked, of_plain_key, of_recursive_key};
use super::calls::{KeyCalls, Plain, Reach, keeper, rule};
use crate::model::{Comparer, Subject, Value, Variant};
use crate::parse::KeyPath;
use crate::scope::Scope;
use crate::tokens::{display, names, shown_at};
use crate::types::{has_elided_lifetime, last_name_and_arguments, with_lifetime};

/// Picks the traits for one value, and bounds it if it is generic.
pub(super) fn plan(
    comparer: &Comparer,
    (subject, variant, value): (&Subject, &Variant, &Value),
    scope: &mut Scope,
) -> KeyCalls {
    let is_main = std::ptr::eq(subject, &raw const comparer.main);
    let span = shown_at(value.span);
    let (rule_ty, rule) = rule(comparer, value.key, span);
    let counterpart = comparer.key_type(value.key, &subject.scope).filter(|_| !is_main);
    let also = Ident::new(if comparer.ord { "AlsoOrdField" } else { "AlsoField" }, span);
    // Generic code may know only that `Natural` compares the key. That orders no unsized one.
    let by_natural = comparer.keys[value.key].rule.is_none()
        && value.ty.as_ref().is_some_and(|ty| {
            subject.scope.is_generic(ty) && !(comparer.ord && subject.scope.may_be_unsized(ty))
        });
    let own = match (comparer.ord, by_natural || comparer.keys[value.key].rule.is_some()) {
        _ if counterpart.is_some() => also.clone(),
        (true, false) => Ident::new("PlainOrdField", span),
        (true, true) => Ident::new("OrdField", span),
        (false, true) => Ident::new("Field", span),
        (false, false) => Ident::new("PlainField", span),
    };
    let other = counterpart.map(|ty| quote_spanned!(span=> , #ty));

    let generic = |syntax| subject.scope.is_generic(syntax);
    let mut slot = None;
    let plain = plain(comparer, value);
    let node = comparer.tree.is_some().then(|| in_tree(comparer, value, scope));
    if comparer.infer_bounds && !subject.scope.params.is_empty() {
        // An `also` type's field is unknown, and presumably like its counterpart.
        let ty = value.ty.as_ref().or(counterpart).filter(|_| node.is_none());
        if let Some(ty) = ty.filter(|ty| plain.is_none() && (generic(ty) || generic(&rule_ty))) {
            if let Some(bounds) =
                of_recursive_key(comparer, &subject.scope, (&rule_ty, ty), Asked::Compare)
            {
                scope.predicates.extend(bounds);
            } else if (comparer.is_self() || by_natural && counterpart.is_none())
                && !subject.scope.has_two_lifetimes()
                && !has_elided_lifetime(ty)
            {
                // A public trait, since it may show in the type's documentation. It also spares the
                // compiler a step, of which it has only so many for nested types.
                let bound = if comparer.ord { code!(OrdComparer) } else { code!(Comparer) };
                scope.predicates.push(code!(#rule_ty: __c::#bound<#ty>));
            } else {
                let number = Literal::usize_unsuffixed(scope.predicates.len() + 1);
                slot = Some(quote_spanned!(span=> , #number));
                let binder = has_elided_lifetime(ty).then(|| code!(for<'__x>));
                let ty = with_lifetime(ty, &code!('__x));
                scope.predicates.push(code!(#binder #ty: __c::#own<#rule_ty #other #slot>));
            }
        }
        if generic(&rule_ty) {
            scope.predicates.push(code!(#rule_ty: __c::Default));
        }
        if let Some(root) = value.root_ty.as_ref().filter(|ty| subject.packed && generic(ty)) {
            scope.predicates.push(code!(#root: __c::Copy));
        }
    }
    KeyCalls {
        position: (!comparer.is_self() && node.is_none()).then_some(value.key),
        span,
        reach: node.as_ref().map(|(reach, _)| *reach),
        label: node.as_ref().map(|_| label(variant, value)).unwrap_or_default(),
        own: node.map_or_else(|| quote_spanned!(span=> __c::#own<_ #other #slot>), |(_, via)| via),
        across: quote_spanned!(span=> __c::#also<_, _ #slot>),
        rule,
        keeper: keeper(comparer, value.key, span, is_main),
        computed: !value.is_field(),
        is_bounded: slot.is_some(),
        plain,
    }
}

fn plain(comparer: &Comparer, value: &Value) -> Option<Plain> {
    let (key, own, scope) = (&comparer.keys[value.key], &comparer.own, &comparer.main.scope);
    if !comparer.is_self() || !key.is_plain() {
        return None;
    }
    let generic = value.ty.as_ref().filter(|ty| comparer.infer_bounds && scope.is_generic(ty));
    let via = generic.is_none().then_some(match (own.eq, own.hash, own.ord) {
        (false, ..) => "PartialEqKey",
        (_, false, false) => "EqKey",
        (_, true, false) => "HashKey",
        (_, false, true) => "OrdKey",
        (_, true, true) => "OrdHashKey",
    });
    let (bounded, is_key) =
        generic.map_or((Vec::new(), true), |ty| of_plain_key(comparer, scope, ty));
    Some(Plain { via, bounded, checks_eq: own.eq && !is_key, reversed: key.is_desc })
}

/// A user cannot name the trait of nodes, so in a `bound`, `Tree: Comparer<T>` stands for it.
pub(super) fn translate_bounds(tree: &TokenStream, scope: &mut Scope) {
    let node = |predicate: &TokenStream| {
        let Ok(WherePredicate::Type(predicate)) = syn::parse2(predicate.clone()) else {
            return None;
        };
        let Some(TypeParamBound::Trait(bound)) = predicate.bounds.first() else { return None };
        let (name, arguments) = last_name_and_arguments(&bound.path)?;
        let (ty, is_ours) = (arguments.first()?, name == "Comparer" || name == "ComparerOf");
        (is_ours && display(&predicate.bounded_ty) == display(tree))
            .then(|| code!(#ty: __c::Node<#tree>))
    };
    for predicate in &mut scope.predicates {
        *predicate = node(predicate).unwrap_or_else(|| predicate.clone());
    }
}

/// In a tree, picks the trait for one value, and bounds it if it is generic.
///
/// Whatever may hold a member is bounded on its parameters, so that no impl depends on itself.
fn in_tree(comparer: &Comparer, value: &Value, scope: &mut Scope) -> (Reach, TokenStream) {
    let (tree, own, span) = (comparer.path(), &comparer.main.scope, shown_at(value.span));
    let (key, rule) = (&comparer.keys[value.key], rule(comparer, value.key, span).0);
    let field = Ident::new(if key.rule.is_some() { "Field" } else { "PlainField" }, span);
    let checked = Ident::new("__Tree", shown_at(comparer.name.span()));
    let by_type = key.rule.is_none() && !comparer.is_entry;
    let (reach, via) = if by_type {
        (Reach::Type, quote_spanned!(span=> __c::Node<#checked>))
    } else {
        (Reach::Rule, quote_spanned!(span=> __c::#field<_>))
    };
    if !comparer.infer_bounds || own.params.is_empty() {
        return (reach, via);
    }
    // An entry such as `for<A: Array> SmallVec<A>` has parameters that are no elements.
    let has_own_bounds = comparer.is_entry && !own.predicates.is_empty();
    if by_type || names(&rule).contains(&comparer.name.to_string()) && !has_own_bounds {
        let ty = value.ty.as_ref().or(value.root_ty.as_ref()).unwrap_or(&comparer.main.ty);
        own.types_in(ty).iter().for_each(|part| scope.require(code!(#part: __c::Node<#tree>)));
    } else if let Some(ty) =
        value.ty.as_ref().filter(|ty| own.is_generic(ty) || own.is_generic(&rule))
    {
        let slot = scope.predicates.len() + 1;
        let binder = has_elided_lifetime(ty).then(|| code!(for<'__x>));
        let (ty, number) = (with_lifetime(ty, &code!('__x)), Literal::usize_unsuffixed(slot));
        scope.predicates.extend([
            code!(#binder #ty: __c::#field<#rule, #number>),
            code!(#binder #tree: __c::Asks<#rule, #ty, #number>),
        ]);
        return (Reach::Bound(slot), quote_spanned!(span=> __c::#field<_, #number>));
    }
    (reach, via)
}

/// A key's name in a path. It has no variant, and passes over the `0` of a newtype.
fn label(variant: &Variant, value: &Value) -> String {
    let name = KeyPath { variant: None, ..value.path.clone() }.to_string();
    match name.strip_prefix('0').filter(|_| variant.fields == ["0"]) {
        Some(rest) => rest.trim_start_matches('.').into(),
        None => name,
    }
}
