//! The calls of one key's rule.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote_spanned};
use syn::Ident;
use syn::spanned::Spanned;

use crate::model::Comparer;
use crate::tokens::names;

/// How to call one key's rule.
#[derive(Clone)]
pub(super) struct KeyCalls {
    /// `None` where every key always takes part.
    pub(super) position: Option<usize>,
    pub(super) span: Span,
    /// The trait for comparing two values of the subject.
    pub(super) own: TokenStream,
    /// The trait for comparing another type's value with the subject's.
    pub(super) across: TokenStream,
    pub(super) rule: TokenStream,
    /// How a table keeps the hasher that the rule names, if it does.
    pub(super) keeper: TokenStream,
    /// Whether reaching the value may run the user's code: a method, or `Deref`.
    pub(super) computed: bool,
    /// Whether a where-clause says that the rule fits.
    pub(super) is_bounded: bool,
    /// Under `Self(...)`, how std's traits compare a key with no rule.
    pub(super) plain: Option<Plain>,
    /// In a tree, how the key is reached, and its name in a path.
    pub(super) reach: Option<Reach>,
    pub(super) label: String,
}

/// How a member or an entry reaches a key.
#[derive(Clone, Copy)]
pub(super) enum Reach {
    /// By its type.
    Type,
    /// Under a rule, which the compiler checks at the key.
    Rule,
    /// Under a rule, by the bounds with this number.
    Bound(usize),
}

impl KeyCalls {
    /// Calls a method of the key's trait with `a`, `b`, the rule, and what else the method takes.
    pub(super) fn call(&self, method: &str, a: &TokenStream, b: &TokenStream) -> TokenStream {
        let Self { span, rule, keeper, .. } = self;
        if let Some(plain) = &self.plain {
            return plain.call(method, *span, a, b);
        }
        let via = if method.ends_with("_across") { &self.across } else { &self.own };
        let name = Ident::new(method, *span);
        if let Some(Reach::Type) = self.reach {
            return quote_spanned!(*span=> <_ as #via>::#name(#a, #b));
        }
        let on = self.position.map(Literal::usize_unsuffixed);
        let on = on.map_or_else(|| code!(__c::Selection::ALL, 0), |at| code!(__on, #at));
        match method {
            "form" => quote_spanned!(*span=> <_ as #via>::#name(#a, #b, #rule, #keeper, #on)),
            "order" | "order_across" => quote_spanned!(*span=> <_ as #via>::#name(#a, #b, #rule)),
            _ => quote_spanned!(*span=> <_ as #via>::#name(#a, #b, #rule, #on)),
        }
    }

    /// The same key beside a probe's part, which this trait reaches.
    pub(super) fn across_by(&self, field: &TokenStream) -> Self {
        Self { across: code!(__c::#field<_, _>), ..self.clone() }
    }

    /// A call that takes the value and the rule. If the two do not fit, it raises no second error.
    pub(super) fn fitted(
        &self,
        value: &TokenStream,
        call: impl FnOnce(&TokenStream, &TokenStream) -> TokenStream,
    ) -> TokenStream {
        let Self { span, own, rule, .. } = self;
        if self.is_bounded {
            return call(value, rule);
        }
        // A computed key is not computed twice.
        let once = if self.computed { quote_spanned!(*span=> __value) } else { value.clone() };
        let call = call(&once, &quote_spanned!(*span=> <_ as #own>::fitted(#once, #rule)));
        if self.computed { code!(match #value { #once => { #call } }) } else { call }
    }

    /// Runs the statements if the key takes part.
    pub(super) fn if_selected(&self, statements: TokenStream) -> TokenStream {
        let Some(position) = self.position.map(Literal::usize_unsuffixed) else {
            return statements;
        };
        code!(if __c::Selection::has(__on, #position) { #statements })
    }
}

/// How a table keeps a key's rule. A generic rule may borrow, and so cannot be kept.
///
/// With `warn`, a hasher that cannot be kept gets a warning. That shows only at the user's own span.
pub(super) fn keeper(comparer: &Comparer, key: usize, span: Span, warn: bool) -> TokenStream {
    let has_tables = !comparer.is_self() && !comparer.keys[key].is_desc;
    let Some(rule) = comparer.keys[key].rule.as_ref().filter(|_| has_tables) else {
        return code!(__c::None);
    };
    let method = if warn && names(rule).iter().any(|name| name == "WithHasher") {
        Ident::new("hasher_in_attribute", rule.span())
    } else {
        Ident::new("keeper", span)
    };
    if comparer.main.scope.used_by(rule).next().is_none() {
        let rule = self::rule(comparer, key, span).0;
        quote_spanned!(span=> __c::Named::<#rule>::RULE.#method())
    } else {
        quote_spanned!(span=> __c::Unnamed.#method())
    }
}

/// A key's rule, as a type and as a value.
pub(super) fn rule(comparer: &Comparer, key: usize, span: Span) -> (TokenStream, TokenStream) {
    let alias = comparer.keys[key].may_be_function.then(|| alias(key, span));
    match alias.as_ref().or(comparer.keys[key].rule.as_ref()) {
        Some(rule) => (rule.clone(), quote_spanned!(span=> __c::rule::<#rule>())),
        None => (code!(__c::Natural), quote_spanned!(span=> __c::Natural)),
    }
}

/// The name that stands for a rule that may be a function.
pub(super) fn alias(key: usize, span: Span) -> TokenStream {
    format_ident!("__Rule{key}", span = span).to_token_stream()
}

/// A key under `Self(...)` that its own traits compare.
#[derive(Clone)]
pub(super) struct Plain {
    /// The trait of core's that stands for all that is asked. A generic key goes to std's, one by one.
    pub(super) via: Option<&'static str>,
    /// The types that each impl must bound.
    pub(super) bounded: Vec<TokenStream>,
    /// Whether no bound says that the key is `Eq`, so that `eq` has to ask.
    pub(super) checks_eq: bool,
    pub(super) reversed: bool,
}

impl Plain {
    pub(super) fn call(
        &self,
        method: &str,
        span: Span,
        a: &TokenStream,
        b: &TokenStream,
    ) -> TokenStream {
        let (via, name) = match (self.via, method) {
            (Some(via), "form") => (via, "feed"),
            (Some(via), _) => (via, method),
            (None, "form") => ("Hash", "hash"),
            (None, "order") => ("Ord", "cmp"),
            (None, _) if self.checks_eq => ("EqKey", "same"),
            (None, _) => ("PartialEqKey", "same"),
        };
        let (via, name) = (Ident::new(via, span), Ident::new(name, span));
        let (a, b) = if self.reversed && method == "order" { (b, a) } else { (a, b) };
        quote_spanned!(span=> <_ as __c::#via>::#name(#a, #b))
    }
}
