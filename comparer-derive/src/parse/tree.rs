//! A tree's declaration: `Name { entries }, options`.

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Expr, Generics, Ident, Path, Result, Token, Type, Visibility, braced};

use super::{key, spec};
use crate::advice::advice;

pub(crate) struct TreeSyntax {
    pub(crate) name: Ident,
    pub(crate) vis: Visibility,
    pub(crate) docs: Vec<Expr>,
    /// An error here is not reported with the others, but where the entries would be.
    pub(crate) entries: Result<Vec<Listed>>,
    pub(crate) options: Vec<Ident>,
}

/// `Type`, `Type: Rule` or `!Type`, after any `for<T>`.
pub(crate) struct Listed {
    pub(crate) generics: Generics,
    pub(crate) ty: Type,
    pub(crate) rule: Option<Type>,
    pub(crate) is_left_out: bool,
}

const OPTIONS: [&str; 3] = ["ord", "explain", "bytes"];

impl TreeSyntax {
    /// Reads the list. The options come next.
    pub(super) fn new(
        name: Ident,
        vis: Visibility,
        docs: Vec<Expr>,
        input: ParseStream<'_>,
    ) -> Self {
        let read = || {
            let list;
            braced!(list in input);
            let tokens = list.parse()?;
            let entries = |list: ParseStream<'_>| list.parse_terminated(entry, Token![,]);
            Ok(syn::parse::Parser::parse2(entries, tokens)?.into_iter().collect())
        };
        Self { name, vis, docs, entries: read(), options: Vec::new() }
    }

    pub(crate) fn has(&self, option: &str) -> bool {
        self.options.iter().any(|stated| stated == option)
    }

    pub(super) fn read_options(
        &mut self,
        input: ParseStream<'_>,
        krate: &mut Option<Path>,
    ) -> Result<()> {
        spec::options(input, krate, &OPTIONS, |option| {
            let name = option.unraw().to_string();
            if !OPTIONS.contains(&name.as_str()) {
                let message = format!("a tree has no option `{name}`{}", advice(&name, &OPTIONS));
                return Err(Error::new(option.span(), message));
            }
            self.options.push(option.clone());
            Ok(())
        })
    }
}

fn entry(input: ParseStream<'_>) -> Result<Listed> {
    if input.peek(Token![#]) {
        return Err(input.error("an entry takes no attribute; comment it with `//`, and put `cfg` on the `comparer!` call"));
    }
    let bang = || input.parse::<Option<Token![!]>>().map(|bang| bang.is_some());
    let before = bang()?;
    let generics = match input.parse::<Option<Token![for]>>()? {
        Some(_) => input.parse()?,
        None => Generics::default(),
    };
    let is_left_out = before || bang()?;
    let span = input.span();
    let expected = "expected a type, as in `Symbol`, `f64: Float` or `!Span`";
    let ty = input.parse().map_err(|_| Error::new(span, expected))?;
    let rule = key::rule(input)?;
    if let Some(rule) = rule.as_ref().filter(|_| is_left_out) {
        return Err(Error::new_spanned(
            rule,
            "a type that is left out takes no rule; remove it, or the `!`",
        ));
    }
    if !input.is_empty() && !input.peek(Token![,]) {
        return Err(input.error("expected `,` before the next type, or `:` before a rule"));
    }
    Ok(Listed { generics, ty, rule, is_left_out })
}
