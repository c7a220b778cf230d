//! Generic parameters, and which of them a type uses.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::Type;

use crate::tokens::names;
use crate::types::{bare, is_plainly_sized, is_unsized, name_and_arguments};

/// Generic parameters, with all their bounds as predicates so that some can be taken without others.
#[derive(Clone, Default)]
pub(crate) struct Scope {
    pub(crate) params: Vec<Param>,
    pub(crate) predicates: Vec<TokenStream>,
}

#[derive(Clone)]
pub(crate) struct Param {
    /// `'a`, `T` or `N`.
    pub(crate) name: String,
    pub(crate) argument: TokenStream,
    /// As the argument, but `const N: usize`.
    pub(crate) declaration: TokenStream,
}

impl Param {
    pub(crate) fn new(argument: TokenStream) -> Self {
        Self { name: argument.to_string(), declaration: argument.clone(), argument }
    }

    pub(crate) fn is_lifetime(&self) -> bool {
        self.name.starts_with('\'')
    }

    pub(crate) fn is_type(&self) -> bool {
        !self.is_lifetime() && self.declaration.to_string() == self.name
    }
}

impl Scope {
    pub(crate) fn has(&self, name: &str) -> bool {
        self.params.iter().any(|param| param.name == name)
    }

    /// Adds a predicate, unless it is there.
    pub(crate) fn require(&mut self, predicate: TokenStream) {
        let text = predicate.to_string();
        if self.predicates.iter().all(|known| known.to_string() != text) {
            self.predicates.push(predicate);
        }
    }

    pub(crate) fn has_two_lifetimes(&self) -> bool {
        self.params.iter().filter(|param| param.is_lifetime()).count() > 1
    }

    /// Whether some syntax uses a parameter other than a lifetime.
    pub(crate) fn is_generic(&self, syntax: &TokenStream) -> bool {
        self.used_by(syntax).any(|param| !param.is_lifetime())
    }

    /// The parameters that some syntax uses.
    pub(crate) fn used_by(&self, syntax: &TokenStream) -> impl Iterator<Item = &Param> {
        let names = if self.params.is_empty() { Vec::new() } else { names(syntax) };
        self.params.iter().filter(move |param| names.contains(&param.name))
    }

    /// The type parameters in a type, and their associated types: what std's derives would bound.
    pub(crate) fn types_in(&self, ty: &TokenStream) -> Vec<TokenStream> {
        Outline::of(ty, self).variables(self)
    }

    /// Whether a generic type is spelled as one with no size, or one of its parameters may have none.
    pub(crate) fn may_be_unsized(&self, ty: &TokenStream) -> bool {
        let is_relaxed =
            self.predicates.iter().any(|predicate| predicate.to_string().contains('?'));
        syn::parse2(ty.clone()).is_ok_and(|ty| is_unsized(&ty))
            || !is_plainly_sized(ty)
                && (is_relaxed || !Outline::of(ty, self).projections.is_empty())
    }

    /// Whether syntax from this scope also makes sense in `other`.
    pub(crate) fn carries_over(&self, syntax: &TokenStream, other: &Self) -> bool {
        self.used_by(syntax).all(|param| other.has(&param.name))
    }

    pub(crate) fn with(&self, other: &Self) -> Self {
        let mut both = self.clone();
        both.params.extend(other.params.iter().filter(|param| !self.has(&param.name)).cloned());
        both.params.sort_by_key(|param| !param.is_lifetime());
        // A repeated `?Sized` is an error.
        let known: Vec<String> = self.predicates.iter().map(ToString::to_string).collect();
        both.predicates
            .extend(other.predicates.iter().filter(|p| !known.contains(&p.to_string())).cloned());
        both
    }
}

/// A type, taken apart as std's derives do to find their bounds.
#[derive(Default)]
pub(crate) struct Outline {
    /// The names in it, but for those within a projection or a `PhantomData`.
    pub(crate) names: Vec<String>,
    /// Its associated types of parameters, such as `I::Item`.
    projections: Vec<TokenStream>,
}

impl Outline {
    pub(crate) fn of(ty: &impl ToTokens, scope: &Scope) -> Self {
        let mut outline = Self::default();
        match syn::parse2(ty.to_token_stream()) {
            Ok(ty) => outline.add(&ty, scope),
            Err(_) => outline.names = names(ty),
        }
        outline
    }

    /// The parameters and their associated types.
    pub(crate) fn variables(self, scope: &Scope) -> Vec<TokenStream> {
        let params = scope.params.iter().filter(|p| p.is_type() && self.names.contains(&p.name));
        params.map(|param| param.argument.clone()).chain(self.projections).collect()
    }

    fn add(&mut self, ty: &Type, scope: &Scope) {
        match bare(ty) {
            Type::Path(path) => {
                let mut segments = path.path.segments.iter().map(|part| part.ident.to_string());
                let starts_at_param =
                    segments.len() > 1 && segments.next().is_some_and(|first| scope.has(&first));
                let tokens = path.to_token_stream();
                if starts_at_param || path.qself.is_some() && scope.is_generic(&tokens) {
                    return self.projections.push(tokens);
                }
                let (name, arguments) = name_and_arguments(ty).unwrap_or_default();
                if name != "PhantomData" {
                    self.names.push(name);
                    for argument in arguments {
                        self.add(argument, scope);
                    }
                }
            }
            Type::Reference(reference) => self.add(&reference.elem, scope),
            Type::Slice(slice) => self.add(&slice.elem, scope),
            Type::Array(array) => self.add(&array.elem, scope),
            Type::Tuple(tuple) => tuple.elems.iter().for_each(|part| self.add(part, scope)),
            other => self.names.extend(names(other)),
        }
    }
}
