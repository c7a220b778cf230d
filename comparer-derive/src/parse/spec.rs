//! One comparer's keys and options.

use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{
    Error, Expr, Ident, LitStr, Path, Result, Token, Type, Visibility, WherePredicate,
    parenthesized, parse_quote,
};

use super::Entry;
use crate::advice::advice;

/// `Name(keys), options`, or the same after `in`.
#[expect(clippy::struct_excessive_bools, reason = "the options are independent")]
pub(crate) struct Spec {
    pub(crate) name: Ident,
    /// After `in`, the whole path that ends in the name.
    pub(crate) tree: Option<Path>,
    pub(crate) entries: Vec<Entry>,
    pub(crate) ord: bool,
    pub(crate) explain: bool,
    pub(crate) bytes: bool,
    /// `any_variant`, `by_variant` or `by_discriminant`.
    pub(crate) variants: Option<Ident>,
    /// The traits in `impl(...)`.
    pub(crate) traits: Vec<Ident>,
    pub(crate) also: Vec<Also>,
    pub(crate) vis: Option<Visibility>,
    pub(crate) docs: Vec<Expr>,
    pub(crate) bound: Option<Vec<WherePredicate>>,
    /// Whether an error was reported, so that the rest may be incomplete.
    pub(crate) broken: bool,
}

/// `Row` or `Row(names)`
pub(crate) struct Also {
    pub(crate) ty: Type,
    pub(crate) entries: Option<(Span, Vec<Entry>)>,
}

const OPTIONS: [&str; 12] = [
    "ord",
    "explain",
    "bytes",
    "also",
    "impl",
    "any_variant",
    "by_variant",
    "by_discriminant",
    "vis",
    "doc",
    "bound",
    "crate",
];

impl Spec {
    pub(crate) fn new(name: Ident) -> Self {
        Self {
            name,
            tree: None,
            entries: Vec::new(),
            ord: false,
            explain: false,
            bytes: false,
            variants: None,
            traits: Vec::new(),
            also: Vec::new(),
            vis: None,
            docs: Vec::new(),
            bound: None,
            broken: false,
        }
    }

    /// Whether it is `Self(...)`, which gives the type its own traits and declares no comparer.
    pub(crate) fn is_self(&self) -> bool {
        self.name == "Self"
    }

    /// Reads the keys and the options, and keeps what it can of them after an error.
    pub(super) fn read(&mut self, input: ParseStream<'_>, krate: &mut Option<Path>) -> Result<()> {
        let keys = if self.tree.is_some() && !input.peek(syn::token::Paren) {
            self.entries = vec![Entry::Rest(Token![..](self.name.span()), None)];
            Ok(())
        } else {
            in_parentheses(input).map(|(_, entries)| self.entries = entries)
        };
        keys.and(options(input, krate, &OPTIONS, |option| self.option(option, input)))
    }

    /// Why the option cannot stand here, if it cannot.
    fn objection(&self, option: &str, input: ParseStream<'_>) -> Option<String> {
        let has_value = !input.is_empty() && !input.peek(Token![,]);
        Some(match option {
            "ord" | "explain" | "bytes" if self.tree.is_some() => format!(
                "`{option}` is stated once, on the tree; move it there: `{} {{ ... }}, {option};`",
                self.name
            ),
            "also" | "vis" | "doc" if self.tree.is_some() => {
                format!(
                    "`{option}` is for a comparer of one type, and `in` declares none; remove it"
                )
            }
            "in" => "`in` starts an attribute of its own: `#[comparer(in Name)]`".into(),
            "also" | "explain" | "bytes" | "vis" | "doc" if self.is_self() => format!(
                "`{option}` needs a comparer, and `Self(...)` declares none; write a name in place of `Self`"
            ),
            "ord" if has_value => {
                "`ord` takes no value; to reverse a key, write `field: Desc`".into()
            }
            "explain" | "bytes" if has_value => {
                format!("`{option}` takes no value; write it alone")
            }
            "any_variant" | "by_variant" | "by_discriminant" => {
                format!(
                    "`{}` and `{option}` contradict each other; remove one",
                    self.variants.as_ref()?
                )
            }
            _ if OPTIONS.contains(&option) => return None,
            _ if input.peek(syn::token::Paren) && option.starts_with(char::is_uppercase) => {
                format!(
                    "one attribute declares one comparer; move `{option}` to a `#[comparer(...)]` of its own"
                )
            }
            _ => format!("unknown option `{option}`{}", advice(option, &OPTIONS)),
        })
    }

    fn option(&mut self, option: &Ident, input: ParseStream<'_>) -> Result<()> {
        let (name, span) = (option.to_string(), option.span());
        if let Some(message) = self.objection(&name, input) {
            return Err(Error::new(span, message));
        }
        let expected = |usage: &str| Error::new(span, format!("expected `{usage}`"));
        match name.as_str() {
            "ord" => self.ord = true,
            "explain" => self.explain = true,
            "bytes" => self.bytes = true,
            "impl" => {
                self.traits =
                    list(input).ok().flatten().ok_or_else(|| expected("impl(Eq, Hash)"))?;
            }
            "also" => self.also.extend(list(input)?.ok_or_else(|| expected("also(Type)"))?),
            "vis" => {
                let vis = value(input).filter(|_| input.is_empty() || input.peek(Token![,]));
                self.vis = Some(vis.ok_or_else(|| expected("vis = pub(crate)"))?);
            }
            "doc" => {
                let doc: LitStr = value(input).ok_or_else(|| expected("doc = \"...\""))?;
                self.docs = vec![parse_quote!(#doc)];
            }
            "bound" => {
                let parser = Punctuated::<WherePredicate, Token![,]>::parse_terminated;
                let bound = value(input).and_then(|text: LitStr| text.parse_with(parser).ok());
                let bound = bound.ok_or_else(|| expected("bound = \"T: Trait\""))?;
                self.bound = Some(bound.into_iter().collect());
            }
            _ => self.variants = Some(option.clone()),
        }
        Ok(())
    }
}

/// Reads `, option` to the end. `read` is called after each one's name.
pub(super) fn options(
    input: ParseStream<'_>,
    krate: &mut Option<Path>,
    known: &[&str],
    mut read: impl FnMut(&Ident) -> Result<()>,
) -> Result<()> {
    let mut seen = Vec::new();
    while !input.is_empty() {
        let comma = input.parse::<Token![,]>();
        comma.map_err(|error| Error::new(error.span(), "expected `,` before an option"))?;
        if input.peek(Token![crate]) {
            crate_path(input, krate)?;
        } else if !input.is_empty() {
            let option = input.call(Ident::parse_any).map_err(|error| {
                Error::new(error.span(), format!("expected an option{}", advice("", known)))
            })?;
            if option != "also" && seen.contains(&option) {
                let message = format!("`{option}` is given twice; remove one");
                return Err(Error::new(option.span(), message));
            }
            read(&option)?;
            seen.push(option);
        }
    }
    Ok(())
}

impl Parse for Also {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let ty = type_before_keys(input)?;
        let entries = input.peek(syn::token::Paren).then(|| in_parentheses(input)).transpose()?;
        Ok(Self { ty, entries })
    }
}

/// `(item, ...)`, if there is one, with at least one item.
fn list<T: Parse>(input: ParseStream<'_>) -> Result<Option<Vec<T>>> {
    let items = input.peek(syn::token::Paren).then(|| in_parentheses(input)).transpose()?;
    Ok(items.map(|(_, items)| items).filter(|items| !items.is_empty()))
}

/// Reads `= value`.
fn value<T: Parse>(input: ParseStream<'_>) -> Option<T> {
    input.parse::<Token![=]>().and_then(|_| input.parse()).ok()
}

fn in_parentheses<T: Parse>(input: ParseStream<'_>) -> Result<(Span, Vec<T>)> {
    let list;
    let parens = parenthesized!(list in input);
    Ok((parens.span.join(), list.parse_terminated(T::parse, Token![,])?.into_iter().collect()))
}

/// Reads `crate = path`.
pub(super) fn crate_path(input: ParseStream<'_>, krate: &mut Option<Path>) -> Result<()> {
    let span = input.span();
    let path = (input.parse::<Token![crate]>())
        .and_then(|_| input.parse::<Token![=]>())
        .and_then(|_| match input.parse::<Option<LitStr>>()? {
            Some(quoted) => quoted.parse_with(Path::parse_mod_style),
            None => input.call(Path::parse_mod_style),
        })
        .map_err(|_| Error::new(span, "expected `crate = path::to::comparer_core`"))?;
    match krate {
        Some(earlier) if crate::tokens::display(earlier) != crate::tokens::display(&path) => {
            Err(Error::new(span, "`crate` is already set to another path; remove one"))
        }
        _ => {
            *krate = Some(path);
            Ok(())
        }
    }
}

/// Reads the type in `Type(keys)`. syn alone would take the keys for a function's arguments.
pub(super) fn type_before_keys(input: ParseStream<'_>) -> Result<Type> {
    let span = input.span();
    let mut tokens = TokenStream::new();
    let (mut depth, mut arrow) = (0_usize, false);
    while let Some((token, _)) = input.cursor().token_tree() {
        match &token {
            TokenTree::Group(group)
                if group.delimiter() == Delimiter::Parenthesis
                    && depth == 0
                    && !tokens.is_empty() =>
            {
                break;
            }
            TokenTree::Punct(punct) => match punct.as_char() {
                ',' if depth == 0 => break,
                '<' => depth += 1,
                '>' if !arrow => depth = depth.saturating_sub(1),
                _ => {}
            },
            _ => {}
        }
        arrow = matches!(&token, TokenTree::Punct(p) if p.as_char() == '-' && p.spacing() == Spacing::Joint);
        tokens.extend([input.parse::<TokenTree>()?]);
    }
    syn::parse2(tokens)
        .map_err(|_| Error::new(span, "expected a type, and then any keys in parentheses"))
}
