//! The one walk over a type's keys. Equality, hash, order, copies and probes all use it.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote_spanned};
use syn::Ident;
use syn::spanned::Spanned;

use super::bounds::{Asked, of_recursive_key};
use super::own::Plain;
use super::tree::{self, Reach};
use crate::model::{Comparer, Scope, Subject, Value, Variant, VariantOrder};
use crate::parse::Step;
use crate::tokens::{names, shown_at};
use crate::types::{has_elided_lifetime, may_be_unsized, with_lifetime};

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

/// How to call one key's rule.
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
        let last = match method {
            "form" => Some(keeper.clone()),
            "order" | "order_across" => None,
            _ if self.position.is_none() => Some(code!(__c::Selection::ALL)),
            _ => Some(code!(__on)),
        };
        quote_spanned!(*span=> <_ as #via>::#name(#a, #b, #rule, #last))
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
    let alias = comparer.keys[key].may_be_function.then(|| super::warnings::alias(key, span));
    match alias.as_ref().or(comparer.keys[key].rule.as_ref()) {
        Some(rule) => (rule.clone(), quote_spanned!(span=> __c::rule::<#rule>())),
        None => (code!(__c::Natural), quote_spanned!(span=> __c::Natural)),
    }
}

impl<'a> Walk<'a> {
    pub(super) fn new(comparer: &'a Comparer, subject: &'a Subject) -> Self {
        let mut walk = Self { comparer, subject, scope: subject.scope.clone(), keys: Vec::new() };
        if let Some(path) = comparer.tree.as_ref().filter(|_| !comparer.infer_bounds) {
            tree::translate_bounds(path, &mut walk.scope);
        }
        for variant in &subject.variants {
            let keys = variant.values.iter().map(|value| walk.plan(variant, value)).collect();
            walk.keys.push(keys);
        }
        walk
    }

    pub(super) fn is_main(&self) -> bool {
        std::ptr::eq(self.subject, &raw const self.comparer.main)
    }

    /// Picks the traits for one value, and bounds it if it is generic.
    fn plan(&mut self, variant: &Variant, value: &Value) -> KeyCalls {
        let Self { comparer, subject, .. } = *self;
        let span = shown_at(value.span);
        let (rule_ty, rule) = rule(comparer, value.key, span);
        let counterpart = comparer.key_type(value.key, &subject.scope).filter(|_| !self.is_main());
        let also = Ident::new(if comparer.ord { "AlsoOrdField" } else { "AlsoField" }, span);
        // Generic code may know only that `Natural` compares the key. That orders no unsized one.
        let by_natural = comparer.keys[value.key].rule.is_none()
            && value.ty.as_ref().is_some_and(|ty| {
                subject.scope.is_generic(ty)
                    && !(comparer.ord && may_be_unsized(ty, &subject.scope))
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
        let plain = Plain::of(comparer, value);
        let node = comparer.tree.is_some().then(|| tree::plan(comparer, value, &mut self.scope));
        if comparer.infer_bounds && !subject.scope.params.is_empty() {
            // An `also` type's field is unknown, and presumably like its counterpart.
            let ty = value.ty.as_ref().or(counterpart).filter(|_| node.is_none());
            if let Some(ty) = ty.filter(|ty| plain.is_none() && (generic(ty) || generic(&rule_ty)))
            {
                if let Some(bounds) =
                    of_recursive_key(comparer, &subject.scope, (&rule_ty, ty), Asked::Compare)
                {
                    self.scope.predicates.extend(bounds);
                } else if (comparer.is_self() || by_natural && counterpart.is_none())
                    && !subject.scope.has_two_lifetimes()
                    && !has_elided_lifetime(ty)
                {
                    // A public trait, since it may show in the type's documentation. It also spares the
                    // compiler a step, of which it has only so many for nested types.
                    let bound = if comparer.ord { code!(OrdComparer) } else { code!(Comparer) };
                    self.scope.predicates.push(code!(#rule_ty: __c::#bound<#ty>));
                } else {
                    let number = Literal::usize_unsuffixed(self.scope.predicates.len() + 1);
                    slot = Some(quote_spanned!(span=> , #number));
                    let binder = has_elided_lifetime(ty).then(|| code!(for<'__x>));
                    let ty = with_lifetime(ty, &code!('__x));
                    self.scope
                        .predicates
                        .push(code!(#binder #ty: __c::#own<#rule_ty #other #slot>));
                }
            }
            if generic(&rule_ty) {
                self.scope.predicates.push(code!(#rule_ty: __c::Default));
            }
            if let Some(root) = value.root_ty.as_ref().filter(|ty| subject.packed && generic(ty)) {
                self.scope.predicates.push(code!(#root: __c::Copy));
            }
        }
        KeyCalls {
            position: (!comparer.is_self() && node.is_none()).then_some(value.key),
            span,
            reach: node.as_ref().map(|(reach, _)| *reach),
            label: node.as_ref().map(|_| tree::label(variant, value)).unwrap_or_default(),
            own: node
                .map_or_else(|| quote_spanned!(span=> __c::#own<_ #other #slot>), |(_, via)| via),
            across: quote_spanned!(span=> __c::#also<_, _ #slot>),
            rule,
            keeper: keeper(comparer, value.key, span, self.is_main()),
            computed: !value.is_field(),
            is_bounded: slot.is_some(),
            plain,
        }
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
/// `lead` starts the variant at a position. `step` makes a statement that returns if one key decides; `same`
/// is the result if none does, and `different` if the variants differ.
pub(super) fn both(
    keys: &[Vec<KeyCalls>],
    (left, other, right): (&[Arm], &TokenStream, &[Arm]),
    lead: impl Fn(usize) -> Option<TokenStream>,
    step: impl Fn(&KeyCalls, &TokenStream, &TokenStream) -> TokenStream,
    (same, different): (&TokenStream, &TokenStream),
) -> TokenStream {
    let mut cases = TokenStream::new();
    for (at, ((keys, a), b)) in keys.iter().zip(left).zip(right).enumerate() {
        let lead = lead(at);
        let steps = keys.iter().zip(&a.values).zip(&b.values).map(|((key, a), b)| step(key, a, b));
        let body = code!(#lead #(#steps)* #same);
        let (Some(a), Some(b)) = (&a.pattern, &b.pattern) else { return body };
        cases.extend(code!((#a, #b) => { #body }));
    }
    code!(match (self, #other) { #cases _ => #different })
}
