//! The generic parameters of each covered type.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{GenericParam, Lifetime, Type};

use super::without_self;
use crate::model::Comparer;
use crate::parse::{Declaration, Spec};
use crate::scope::{Param, Scope};
use crate::tokens;
use crate::types::with_lifetime;

/// The declaring type's parameters and bounds, and the user's `bound`.
pub(super) fn declared(declaration: &Declaration, spec: &Spec) -> Scope {
    let mut scope = Scope::default();
    for param in &declaration.generics.params {
        let (param, bounds) = match param {
            GenericParam::Lifetime(p) => {
                // Declared at the macro's span, so that `single_use_lifetimes` passes over it.
                let mut own = p.lifetime.clone();
                own.set_span(tokens::shown_at(own.span()));
                let param = Param::new(p.lifetime.to_token_stream());
                (Param { declaration: own.to_token_stream(), ..param }, p.bounds.to_token_stream())
            }
            GenericParam::Type(p) => {
                (Param::new(p.ident.to_token_stream()), p.bounds.to_token_stream())
            }
            GenericParam::Const(p) => {
                let (name, ty) = (&p.ident, &p.ty);
                let declaration = quote!(const #name: #ty);
                (Param { declaration, ..Param::new(name.to_token_stream()) }, TokenStream::new())
            }
        };
        if !bounds.is_empty() {
            let name = &param.argument;
            scope.predicates.push(without_self(declaration, &quote!(#name: #bounds)));
        }
        scope.params.push(param);
    }
    let written = declaration.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let predicates = written.chain(spec.bound.iter().flatten());
    scope.predicates.extend(predicates.map(|predicate| without_self(declaration, predicate)));
    scope
}

/// An `also` type has the declaring type's parameters that it names, and any lifetimes of its own.
pub(super) fn of_also(comparer: &Comparer, ty: &Type) -> (TokenStream, Scope) {
    let main = &comparer.main.scope;
    let mut scope = Scope::default();
    let ty = with_lifetime(&ty.to_token_stream(), &quote!('_));
    let ty = tokens::rewrite(ty, &mut |ident, lifetime| {
        if !lifetime || ident == "static" {
            return None;
        }
        let fresh = format_ident!("__l{}_{}", comparer.also.len(), scope.params.len());
        let ident = if ident == "_" { fresh } else { ident.clone() };
        let param = Param::new(
            Lifetime { apostrophe: Span::call_site(), ident: ident.clone() }.to_token_stream(),
        );
        if !scope.has(&param.name) {
            scope.params.push(param);
        }
        Some(ident.to_token_stream())
    });
    scope.params.extend(main.used_by(&ty).filter(|param| !param.is_lifetime()).cloned());
    scope.predicates =
        main.predicates.iter().filter(|p| main.carries_over(p, &scope)).cloned().collect();
    (ty, scope)
}
