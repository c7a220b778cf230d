//! Searching and rewriting token streams. Working on tokens reaches into every kind of type.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;

/// The identifiers and lifetimes in some syntax. Lifetimes keep their `'`.
pub(crate) fn names(syntax: &impl ToTokens) -> Vec<String> {
    let mut found = Vec::new();
    rewrite(syntax.to_token_stream(), &mut |ident, lifetime| {
        found.push(if lifetime { format!("'{ident}") } else { ident.to_string() });
        None
    });
    found
}

/// Replaces each identifier for which `replace` returns tokens. It is told if that names a lifetime.
pub(crate) fn rewrite(
    tokens: TokenStream,
    replace: &mut impl FnMut(&Ident, bool) -> Option<TokenStream>,
) -> TokenStream {
    let mut output = TokenStream::new();
    let mut after_tick = false;
    for token in tokens {
        let tick = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        match token {
            TokenTree::Group(group) => {
                let mut rewritten = Group::new(group.delimiter(), rewrite(group.stream(), replace));
                rewritten.set_span(group.span());
                rewritten.to_tokens(&mut output);
            }
            TokenTree::Ident(ident) => match replace(&ident, after_tick) {
                Some(replacement) => output.extend(replacement),
                None => ident.to_tokens(&mut output),
            },
            other => other.to_tokens(&mut output),
        }
        after_tick = tick;
    }
    output
}

/// Syntax as a person would write it: `Trim<Text>`, not `Trim < Text >`.
pub(crate) fn display(syntax: &impl ToTokens) -> String {
    let text = syntax.to_token_stream().to_string();
    [(" <", "<"), ("< ", "<"), (" >", ">"), (" ::", "::"), (":: ", "::"), (" ,", ","), ("& ", "&")]
        .iter()
        .fold(text, |text, (loose, tight)| text.replace(loose, tight))
}

/// A span that shows errors at the user's token, yet resolves and lints as the macro's own code.
pub(crate) fn shown_at(span: Span) -> Span {
    Span::mixed_site().located_at(span)
}

/// An identifier as users see it at run time: without `r#`.
pub(crate) fn plain(ident: &Ident) -> String {
    ident.unraw().to_string()
}
