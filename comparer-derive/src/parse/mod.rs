//! From tokens to syntax. An error spoils only the comparer that it is in.

mod key;
mod spec;
mod state;
mod tree;

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{
    Attribute, Data, DeriveInput, Error, Expr, Generics, Ident, Lifetime, Meta, Path, Result,
    Token, Type, Visibility, parse_quote,
};

use crate::tokens::plain;
use crate::types::with_lifetimes;
pub(crate) use key::{Entry, KeyPath, KeySyntax, Step};
pub(crate) use spec::{Also, Spec};
pub(crate) use state::State;
pub(crate) use tree::{Listed, TreeSyntax};

/// Everything in one macro call.
#[derive(Default)]
pub(crate) struct Input {
    pub(crate) krate: Option<Path>,
    pub(crate) declarations: Vec<Declaration>,
    pub(crate) trees: Vec<TreeSyntax>,
    pub(crate) states: Vec<State>,
    pub(crate) errors: Vec<Error>,
}

/// A type, and the comparers declared for it.
pub(crate) struct Declaration {
    pub(crate) vis: Visibility,
    pub(crate) ty: Type,
    pub(crate) generics: Generics,
    /// `None` for a type of another crate.
    pub(crate) data: Option<Data>,
    /// The words in its `repr` attributes.
    pub(crate) repr: Vec<String>,
    /// The lints that the type or one of its variants lets pass, a list for each attribute.
    pub(crate) allowed: Vec<TokenStream>,
    pub(crate) specs: Vec<Spec>,
}

impl Declaration {
    pub(crate) fn foreign(vis: Visibility, ty: Type, generics: Generics, specs: Vec<Spec>) -> Self {
        Self { vis, ty, generics, data: None, repr: Vec::new(), allowed: Vec::new(), specs }
    }
}

const USAGE: &str = "`#[comparer(Name(field, ...))]`";
const DECLARATION: &str = "expected `Name for Type(key, ...);`, `Name: Type = expression;`, or for a tree, `Name { Type, ... };`";

fn is_ours(attr: &Attribute) -> bool {
    attr.path().is_ident("comparer")
}

fn allowed(attr: &Attribute) -> Option<TokenStream> {
    let list = attr.meta.require_list().ok()?;
    ["allow", "expect", "warn"]
        .iter()
        .any(|level| list.path.is_ident(level))
        .then(|| list.tokens.clone())
}

/// Whether it is `#[comparer(skip)]`.
pub(crate) fn is_skip(attr: &Attribute) -> bool {
    is_ours(attr) && attr.parse_args::<Ident>().is_ok_and(|word| word == "skip")
}

impl Input {
    /// Reads one `#[comparer(...)]`: a comparer, or `crate = path` alone.
    fn attribute(&mut self, attr: &Attribute) -> Option<Spec> {
        let usage = |span| Error::new(span, format!("expected a name and its keys: {USAGE}"));
        let mut spec = None;
        let result = match &attr.meta {
            Meta::List(list) if !list.tokens.is_empty() => {
                list.parse_args_with(|input: ParseStream<'_>| {
                    if input.peek(Token![crate]) {
                        spec::crate_path(input, &mut self.krate)?;
                        input.parse::<Option<Token![,]>>()?;
                        if input.is_empty() {
                            return Ok(());
                        }
                    }
                    if input.peek(Token![in]) {
                        return spec.insert(member(input)?).read(input, &mut self.krate);
                    }
                    let name = if input.peek(Token![Self]) {
                        input.call(Ident::parse_any)
                    } else {
                        input.parse()
                    };
                    let name = name.map_err(|error| usage(error.span()))?;
                    // A bare field must not become a stand-in's name.
                    if !input.peek(syn::token::Paren)
                        && !plain(&name).starts_with(char::is_uppercase)
                    {
                        return Err(usage(name.span()));
                    }
                    let spec = spec.insert(Spec::new(name));
                    if !input.peek(syn::token::Paren) {
                        return Err(usage(spec.name.span()));
                    }
                    spec.read(input, &mut self.krate)
                })
            }
            meta => Err(Error::new_spanned(meta, format!("expected a name and its keys: {USAGE}"))),
        };
        self.report(result, spec.as_mut());
        spec
    }

    fn report(&mut self, result: Result<()>, spec: Option<&mut Spec>) {
        if let Err(error) = result {
            self.errors.push(error);
            if let Some(spec) = spec {
                spec.broken = true;
            }
        }
    }

    /// Reads one declaration of `comparer!`: `pub Name for<T> Type<T>(keys), options`, a tree, or a comparer with state.
    fn declaration(&mut self, input: ParseStream<'_>) -> Result<()> {
        let mut docs = Vec::<Expr>::new();
        for attr in input.call(Attribute::parse_outer)? {
            match &attr.meta {
                Meta::NameValue(doc) if doc.path.is_ident("doc") => docs.push(doc.value.clone()),
                _ if is_ours(&attr) => attr.parse_args_with(|input: ParseStream<'_>| {
                    spec::crate_path(input, &mut self.krate)
                })?,
                _ => {
                    let message = "only doc comments and `#[comparer(crate = path)]` go here; \
                                   put other attributes on the `comparer!` call";
                    return Err(Error::new_spanned(attr, message));
                }
            }
        }
        let usage = |error: Error| Error::new(error.span(), DECLARATION);
        let vis = input.parse()?;
        let name = input.parse().map_err(usage)?;
        if input.peek(syn::token::Brace) {
            let mut tree = TreeSyntax::new(name, vis, docs, input);
            let result = tree.read_options(input, &mut self.krate);
            self.report(result, None);
            self.trees.push(tree);
            return input.parse::<TokenStream>().map(drop);
        }
        if input.peek(Token![:]) || input.peek(Token![=]) {
            let value = state::value(input).map_err(|error| self.errors.push(error)).ok();
            self.states.push(State { name, vis, docs, value });
            return input.parse::<TokenStream>().map(drop);
        }
        let mut spec = Spec::new(name);
        input.parse::<Token![for]>().map_err(usage)?;
        let mut generics = input.parse()?;
        let ty = spec::type_before_keys(input)?;
        if !input.peek(syn::token::Paren) {
            return Err(usage(Error::new_spanned(ty, "")));
        }
        spec.docs = docs;
        let result = spec.read(input, &mut self.krate);
        self.report(result, Some(&mut spec));
        input.parse::<TokenStream>()?;
        let ty = declare_elided(ty, &mut generics);
        self.declarations.push(Declaration::foreign(vis, ty, generics, vec![spec]));
        Ok(())
    }
}

/// Makes a parameter of each lifetime that the type leaves unnamed.
fn declare_elided(ty: Type, generics: &mut Generics) -> Type {
    let named = with_lifetimes(&ty.to_token_stream(), &mut || {
        let lifetime = Lifetime::new(&format!("'__{}", generics.params.len()), Span::call_site());
        generics.params.insert(0, parse_quote!(#lifetime));
        lifetime.to_token_stream()
    });
    syn::parse2(named).unwrap_or(ty)
}

/// Reads `in path::Name`.
fn member(input: ParseStream<'_>) -> Result<Spec> {
    let span = input.parse::<Token![in]>()?.span;
    let usage = || Error::new(span, "expected a tree's name: `#[comparer(in Name)]`");
    let path = input.call(Path::parse_mod_style).map_err(|_| usage())?;
    let name = path.segments.last().map(|last| last.ident.clone());
    let name =
        name.filter(|name| !["Self", "self", "super", "crate"].iter().any(|word| name == word));
    Ok(Spec { tree: Some(path), ..Spec::new(name.ok_or_else(usage)?) })
}

/// Reads the input of `#[derive(KeyComparer)]`.
pub(crate) fn derive(tokens: TokenStream) -> Input {
    let mut input = Input::default();
    let item = match syn::parse2::<DeriveInput>(tokens) {
        Ok(item) => item,
        Err(error) => return Input { errors: vec![error], ..input },
    };

    let ours = item.attrs.iter().filter(|attr| is_ours(attr));
    let specs: Vec<Spec> = ours.filter_map(|attr| input.attribute(attr)).collect();
    let misplaced = inner_attributes(&item.data).into_iter().filter(|attr| is_ours(attr));
    input.errors.extend(misplaced.map(|attr| {
        let message = format!(
            "`#[comparer]` goes on the type, and lists the fields: {USAGE}; a field takes only `#[comparer(skip)]`"
        );
        Error::new_spanned(attr, message)
    }));
    if specs.is_empty() && input.errors.is_empty() {
        let message =
            format!("`KeyComparer` needs at least one comparer: add {USAGE} to this type");
        input.errors.push(Error::new(item.ident.span(), message));
    }

    let repr = item.attrs.iter().filter(|attr| attr.path().is_ident("repr"));
    let (name, (_, arguments, _)) = (&item.ident, item.generics.split_for_impl());
    input.declarations.push(Declaration {
        ty: parse_quote!(#name #arguments),
        repr: repr.flat_map(crate::tokens::names).collect(),
        allowed: item
            .attrs
            .iter()
            .chain(inner_attributes(&item.data))
            .filter_map(allowed)
            .collect(),
        vis: item.vis,
        generics: item.generics,
        data: Some(item.data),
        specs,
    });
    input
}

/// Reads the input of `comparer!`.
pub(crate) fn foreign(tokens: TokenStream) -> Input {
    let mut input = Input::default();
    let tokens: Vec<_> = tokens.into_iter().collect();
    let is_end =
        |token: &_| matches!(token, proc_macro2::TokenTree::Punct(p) if p.as_char() == ';');
    for declaration in tokens.split(is_end).filter(|declaration| !declaration.is_empty()) {
        let parser = |stream: ParseStream<'_>| input.declaration(stream);
        let result = parser.parse2(declaration.iter().cloned().collect());
        input.report(result, None);
    }
    if tokens.iter().all(is_end) {
        input.errors.push(Error::new(Span::call_site(), DECLARATION));
    }
    input
}

/// The attributes of the variants and the fields, but for a field's `skip`.
fn inner_attributes(data: &Data) -> Vec<&Attribute> {
    fn of(fields: &syn::Fields) -> impl Iterator<Item = &Attribute> {
        fields.iter().flat_map(|field| &field.attrs).filter(|attr| !is_skip(attr))
    }
    match data {
        Data::Struct(data) => of(&data.fields).collect(),
        Data::Enum(data) => {
            data.variants.iter().flat_map(|v| v.attrs.iter().chain(of(&v.fields))).collect()
        }
        Data::Union(_) => Vec::new(),
    }
}
