//! A name for a comparer with state: `Name: Type = expression`.

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::{Error, Expr, Ident, Result, Token, Type, Visibility};

pub(crate) struct State {
    pub(crate) name: Ident,
    pub(crate) vis: Visibility,
    pub(crate) docs: Vec<Expr>,
    /// The type and the expression, unless they are faulty.
    pub(crate) value: Option<(Type, TokenStream)>,
}

/// Reads what follows the name. The expression stays tokens, since syn reads all of them only with `full`.
pub(super) fn value(input: ParseStream<'_>) -> Result<(Type, TokenStream)> {
    let usage = |span| {
        Error::new(span, "expected a comparer's type and its value: `Name: Type = expression;`")
    };
    let start = input.span();
    let ty = input.parse::<Token![:]>().and_then(|_| input.parse()).map_err(|_| usage(start))?;
    input.parse::<Token![=]>().map_err(|_| usage(start))?;
    let expression: TokenStream = input.parse()?;
    match &expression.clone().into_iter().collect::<Vec<_>>()[..] {
        [] => Err(usage(start)),
        [.., TokenTree::Punct(comma), TokenTree::Ident(option)] if comma.as_char() == ',' => {
            let message = format!(
                "the name has the order, the explanation and the bytes of its comparer, and takes no option; remove `{option}`"
            );
            Err(Error::new(option.span(), message))
        }
        _ => Ok((ty, expression)),
    }
}
