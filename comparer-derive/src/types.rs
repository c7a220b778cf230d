//! What the spelling of a type tells.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{GenericArgument, Generics, Path, PathArguments, Type};

use crate::tokens::plain;

pub(crate) const INTEGERS: [&str; 12] =
    ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

/// The type without parentheses, or the invisible ones around a `macro_rules!` argument.
pub(crate) fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(paren) => bare(&paren.elem),
        ty => ty,
    }
}

/// The last name of a path, and its type arguments.
pub(crate) fn name_and_arguments(ty: &Type) -> Option<(String, Vec<&Type>)> {
    let Type::Path(path) = bare(ty) else { return None };
    last_name_and_arguments(&path.path)
}

pub(crate) fn last_name_and_arguments(path: &Path) -> Option<(String, Vec<&Type>)> {
    let last = path.segments.last()?;
    let mut types = Vec::new();
    if let PathArguments::AngleBracketed(arguments) = &last.arguments {
        for argument in &arguments.args {
            if let GenericArgument::Type(ty) = argument {
                types.push(ty);
            }
        }
    }
    Some((last.ident.to_string(), types))
}

/// Whether a rule is spelled `Desc`, with nothing inside.
pub(crate) fn is_plain_desc(rule: &Type) -> bool {
    name_and_arguments(rule).is_some_and(|(name, inner)| name == "Desc" && inner.is_empty())
}

/// Whether a rule is spelled as a function is: a path that `use` could take, in lower case.
pub(crate) fn may_be_function(rule: &Type, generics: &Generics) -> bool {
    let Type::Path(ty) = bare(rule) else { return false };
    let is_lower = |segment: &syn::PathSegment| {
        segment.arguments.is_none()
            && plain(&segment.ident).starts_with(char::is_lowercase)
            && generics.type_params().all(|param| param.ident != segment.ident)
    };
    ty.qself.is_none() && ty.path.segments.iter().all(is_lower)
}

/// The `T` of `Option<&T>`.
pub(crate) fn optional_referent(ty: &Type) -> Option<&Type> {
    match name_and_arguments(ty)? {
        (name, arguments) if name == "Option" => match bare(arguments.first()?) {
            Type::Reference(reference) if reference.mutability.is_none() => Some(&reference.elem),
            _ => None,
        },
        _ => None,
    }
}

/// Whether it is a slice whose elements may lack `Clone`.
pub(crate) fn is_slice_of_unknown(ty: &Type) -> bool {
    let Type::Slice(slice) = bare(ty) else { return false };
    let known = |(name, _): (String, _)| {
        ["String", "bool", "char"].iter().chain(&INTEGERS).any(|known| *known == name)
    };
    !matches!(bare(&slice.elem), Type::Reference(_))
        && !name_and_arguments(&slice.elem).is_some_and(known)
}

/// Whether it is one of std's types that exist only behind a pointer.
pub(crate) fn is_unsized(ty: &Type) -> bool {
    let known = |(name, _): (String, _)| ["str", "Path", "OsStr", "CStr"].contains(&name.as_str());
    matches!(bare(ty), Type::Slice(_) | Type::TraitObject(_))
        || name_and_arguments(ty).is_some_and(known)
}

/// Whether it is a reference, or one of the usual types of std that have a size.
pub(crate) fn is_plainly_sized(ty: &TokenStream) -> bool {
    let first = first_token(ty.clone().into_iter().next().as_ref()).map(|first| first.to_string());
    let known = ["&", "bool", "char", "f32", "f64", "String", "Option", "Vec", "Box"];
    first.is_some_and(|first| known.iter().chain(&INTEGERS).any(|known| *known == first))
}

pub(crate) fn has_elided_lifetime(ty: &TokenStream) -> bool {
    let mut found = false;
    with_lifetimes(ty, &mut || {
        found = true;
        TokenStream::new()
    });
    found
}

/// Writes `lifetime` for each `'_`, and after each `&` that has none. Those of a function are its own.
pub(crate) fn with_lifetime(ty: &TokenStream, lifetime: &TokenStream) -> TokenStream {
    with_lifetimes(ty, &mut || lifetime.clone())
}

/// The same, with a call for each.
pub(crate) fn with_lifetimes(
    ty: &TokenStream,
    next: &mut impl FnMut() -> TokenStream,
) -> TokenStream {
    let is_punct = |token: Option<&TokenTree>, c| matches!(token, Some(TokenTree::Punct(p)) if p.as_char() == c);
    let mut output = TokenStream::new();
    let mut tokens = ty.clone().into_iter().peekable();
    while let Some(token) = tokens.next() {
        match &token {
            TokenTree::Ident(name) if ["fn", "Fn", "FnMut", "FnOnce"].iter().any(|f| name == f) => {
                output.extend(std::iter::once(token).chain(tokens));
                break;
            }
            // A lifetime from a `macro_rules!` argument comes in invisible parentheses.
            _ if is_punct(Some(&token), '&')
                && !is_punct(first_token(tokens.peek()).as_ref(), '\'') =>
            {
                let lifetime = next();
                output.extend(quote::quote!(&#lifetime));
            }
            _ if is_punct(Some(&token), '\'')
                && tokens.next_if(|next| next.to_string() == "_").is_some() =>
            {
                output.extend(next());
            }
            TokenTree::Group(group) => {
                let mut rewritten =
                    Group::new(group.delimiter(), with_lifetimes(&group.stream(), next));
                rewritten.set_span(group.span());
                rewritten.to_tokens(&mut output);
            }
            _ => token.to_tokens(&mut output),
        }
    }
    output
}

fn first_token(token: Option<&TokenTree>) -> Option<TokenTree> {
    match token? {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            first_token(group.stream().into_iter().next().as_ref())
        }
        token => Some(token.clone()),
    }
}
