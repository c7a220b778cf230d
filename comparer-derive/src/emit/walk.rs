//! The one walk over a type's keys. Equality, hash, order, copies and probes all use it.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote_spanned};
use syn::Ident;

use super::calls::KeyCalls;
use super::plan::{plan, translate_bounds};
use crate::model::{Comparer, Subject, Value, Variant, VariantOrder};
use crate::parse::Step;
use crate::scope::Scope;
use crate::tokens::shown_at;

pub(super) struct Walk<'a> {
    pub(super) comparer: &'a Comparer,
    pub(super) subject: &'a Subject,
    /// The subject's scope, with the bounds that its keys need.
    pub(super) scope: Scope,
    /// For each variant, how each of its values is compared.
    pub(super) keys: Vec<Vec<KeyCalls>>,
}

/// One variant on one side of a comparison.
pub(super) struct Arm {
    /// `None` where there is nothing to match.
    pub(super) pattern: Option<TokenStream>,
    /// A reference to each of the variant's values.
    pub(super) values: Vec<TokenStream>,
}

impl<'a> Walk<'a> {
    pub(super) fn new(comparer: &'a Comparer, subject: &'a Subject) -> Self {
        let mut walk = Self { comparer, subject, scope: subject.scope.clone(), keys: Vec::new() };
        if let Some(path) = comparer.tree.as_ref().filter(|_| !comparer.infer_bounds) {
            translate_bounds(path, &mut walk.scope);
        }
        for variant in &subject.variants {
            let keys = variant
                .values
                .iter()
                .map(|value| plan(comparer, (subject, variant, value), &mut walk.scope))
                .collect();
            walk.keys.push(keys);
        }
        walk
    }

    pub(super) fn is_main(&self) -> bool {
        std::ptr::eq(self.subject, &raw const self.comparer.main)
    }

    /// Each variant of the record that `receiver` refers to.
    pub(super) fn arms(&self, receiver: &str) -> Vec<Arm> {
        let arm = |variant: &Variant| {
            let value = |value: &Value| {
                borrow(value, self.root(variant, value, receiver), &value.path.rest)
            };
            Arm {
                pattern: pattern(variant, receiver),
                values: variant.values.iter().map(value).collect(),
            }
        };
        self.subject.variants.iter().map(arm).collect()
    }

    /// The first step of a value's path, under its variant's [`pattern`].
    pub(super) fn root(&self, variant: &Variant, value: &Value, receiver: &str) -> TokenStream {
        let (first, span) = (&value.path.first, shown_at(value.span));
        if let (Some(_), Step::Field(_)) = (&variant.name, first) {
            let binding = binding(receiver, first, span);
            return quote_spanned!(span=> (*#binding));
        }
        let receiver = Ident::new(receiver, span);
        if let (merged @ [_, ..], Step::Field(field)) = (&self.subject.merged[..], first) {
            let bound = Ident::new("__field", span);
            return quote_spanned!(span=> (*match #receiver { #(Self::#merged { #field: #bound, .. })|* => #bound }));
        }
        let root = follow(quote_spanned!(span=> #receiver), std::slice::from_ref(first));
        if self.subject.packed && matches!(first, Step::Field(_)) {
            quote_spanned!(span=> __c::unpacked(#root))
        } else {
            root
        }
    }
}

fn binding(receiver: &str, field: &Step, span: Span) -> Ident {
    format_ident!("__{}_{}", receiver.trim_start_matches('_'), field.to_string(), span = span)
}

/// Matches an enum's variant, and binds the fields that its keys start at.
pub(super) fn pattern(variant: &Variant, receiver: &str) -> Option<TokenStream> {
    let name = variant.name.as_ref()?;
    let mut bound = Vec::new();
    let fields = variant.values.iter().filter_map(|value| {
        let first @ Step::Field(field) = &value.path.first else { return None };
        let binding = binding(receiver, first, Span::mixed_site());
        let new = !bound.contains(&binding);
        bound.push(binding.clone());
        new.then(|| code!(#field: #binding))
    });
    Some(code!(Self::#name { #(#fields,)* .. }))
}

/// What orders the variant at this position, and whether that is its discriminant.
pub(super) fn rank(comparer: &Comparer, at: usize) -> (TokenStream, bool) {
    match &comparer.variant_order {
        VariantOrder::Discriminants(all) if at < all.len() => {
            let discriminant = &all[at];
            (code!(const { #discriminant }), true)
        }
        _ => (Literal::u64_suffixed(at as u64).into_token_stream(), false),
    }
}

/// Appends fields and method calls to an expression.
fn follow(mut expression: TokenStream, steps: &[Step]) -> TokenStream {
    for step in steps {
        let (mut step, span) = (step.clone(), shown_at(step.span()));
        step.set_span(span);
        expression.extend(match step {
            Step::Field(field) => quote_spanned!(span=> .#field),
            Step::Method(method) => quote_spanned!(span=> .#method()),
        });
    }
    expression
}

/// A reference to a value, from an expression that `steps` lead from to it.
pub(super) fn borrow(value: &Value, start: TokenStream, steps: &[Step]) -> TokenStream {
    let span = shown_at(value.span);
    // The parentheses give each use one span, so that a misfit gives one error.
    let call = |argument, function| quote_spanned!(span=> #function(&(#argument)));
    let place = value.functions.iter().fold(follow(start, steps), call);
    match &value.ty {
        Some(ty) if value.stated => {
            quote_spanned!(span=> __c::identity::<__c::Ref<'_, #ty>>(&#place))
        }
        _ => quote_spanned!(span=> &#place),
    }
}

/// Runs `body` for the variant that `self` is.
pub(super) fn each(
    arms: impl IntoIterator<Item = (Option<TokenStream>, TokenStream)>,
) -> TokenStream {
    let mut cases = TokenStream::new();
    for (pattern, body) in arms {
        let Some(pattern) = pattern else { return body };
        cases.extend(code!(#pattern => { #body }));
    }
    if cases.is_empty() { code!(match *self {}) } else { code!(match self { #cases }) }
}

/// Compares `self` with `other`, variant by variant and key by key.
///
/// `step` makes the code of one key, and `body` joins those of the variant at a position. `different` is the result if
/// the variants differ.
pub(super) fn both(
    keys: &[Vec<KeyCalls>],
    (left, other, right): (&[Arm], &TokenStream, &[Arm]),
    step: impl Fn(&KeyCalls, &TokenStream, &TokenStream) -> TokenStream,
    body: impl Fn(usize, Vec<TokenStream>) -> TokenStream,
    different: &TokenStream,
) -> TokenStream {
    let mut cases = TokenStream::new();
    for (at, ((keys, a), b)) in keys.iter().zip(left).zip(right).enumerate() {
        let steps = keys.iter().zip(&a.values).zip(&b.values).map(|((key, a), b)| step(key, a, b));
        let body = body(at, steps.collect());
        let (Some(a), Some(b)) = (&a.pattern, &b.pattern) else { return body };
        cases.extend(code!((#a, #b) => { #body }));
    }
    code!(match (self, #other) { #cases _ => #different })
}
