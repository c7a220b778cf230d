//! The list in `Name(...)`.

use std::fmt;

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Error, Ident, Index, LitFloat, LitInt, Member, Result, Token, Type, parenthesized};

use super::plain;

/// One element of the list.
pub(crate) enum Entry {
    Key(Box<KeySyntax>),
    /// `..`
    Rest(Token![..]),
    /// `!field`
    Except(Member),
}

/// `path as Type: Rule`
#[derive(Clone)]
pub(crate) struct KeySyntax {
    pub(crate) path: KeyPath,
    pub(crate) ty: Option<Type>,
    pub(crate) rule: Option<Type>,
}

/// `name`, `address.zip` or `start.date()`.
#[derive(Clone)]
pub(crate) struct KeyPath {
    pub(crate) first: Step,
    pub(crate) rest: Vec<Step>,
}

#[derive(Clone)]
pub(crate) enum Step {
    Field(Member),
    Method(Ident),
}

impl Step {
    pub(crate) fn span(&self) -> Span {
        match self {
            Self::Field(member) => member.span(),
            Self::Method(name) => name.span(),
        }
    }

    pub(crate) fn set_span(&mut self, span: Span) {
        match self {
            Self::Field(Member::Unnamed(index)) => index.span = span,
            // Raw, since a name may be a keyword in the span's edition.
            Self::Field(Member::Named(name)) | Self::Method(name) => {
                *name = Ident::new_raw(&plain(name), span);
            }
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field(Member::Named(name)) => f.write_str(&plain(name)),
            Self::Field(Member::Unnamed(index)) => index.index.fmt(f),
            Self::Method(name) => write!(f, "{}()", plain(name)),
        }
    }
}

impl fmt::Display for KeyPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.first.fmt(f)?;
        self.rest.iter().try_for_each(|step| write!(f, ".{step}"))
    }
}

const EXPECTED: &str = "expected a key: `field`, `field.inner` or `method()`";

impl Parse for KeyPath {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let index = |digits: &str, span| match digits.parse() {
            Ok(index) => Ok(Step::Field(Member::Unnamed(Index { index, span }))),
            Err(_) => Err(Error::new(span, EXPECTED)),
        };
        let mut steps = Vec::new();
        loop {
            if input.peek(LitInt) {
                let number: LitInt = input.parse()?;
                steps.push(index(&number.to_string(), number.span())?);
            } else if input.peek(LitFloat) {
                // `0.1` is one token.
                let number: LitFloat = input.parse()?;
                for digits in number.to_string().split('.') {
                    steps.push(index(digits, number.span())?);
                }
            } else if input.peek(Token![self]) {
                return Err(input.error("a key starts at the field: remove `self.`"));
            } else {
                let name: Ident =
                    input.parse().map_err(|error| Error::new(error.span(), EXPECTED))?;
                steps.push(if input.peek(syn::token::Paren) {
                    let arguments;
                    parenthesized!(arguments in input);
                    if !arguments.is_empty() {
                        let message = "a method in a key takes no arguments; wrap the call in one that takes none";
                        return Err(arguments.error(message));
                    }
                    Step::Method(name)
                } else {
                    Step::Field(Member::Named(name))
                });
            }
            if input.peek(Token![..]) || input.parse::<Option<Token![.]>>()?.is_none() {
                return Ok(Self { first: steps.remove(0), rest: steps });
            }
        }
    }
}

impl Parse for Entry {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let entry = if let Some(dots) = input.parse::<Option<Token![..]>>()? {
            Self::Rest(dots)
        } else if input.parse::<Option<Token![!]>>()?.is_some() {
            match input.parse()? {
                KeyPath { first: Step::Field(field), rest } if rest.is_empty() => {
                    Self::Except(field)
                }
                path => {
                    let message = "`!` leaves out a whole field: write just its name, as in `!id`";
                    return Err(Error::new(path.first.span(), message));
                }
            }
        } else {
            let path = input.parse()?;
            let ty = input.parse::<Option<Token![as]>>()?.map(|_| input.parse()).transpose()?;
            let rule = input.parse::<Option<Token![:]>>()?.map(|_| rule(input)).transpose()?;
            Self::Key(Box::new(KeySyntax { path, ty, rule }))
        };
        if input.is_empty() || input.peek(Token![,]) {
            Ok(entry)
        } else {
            Err(input.error("expected `,` before the next key, or `:` before a rule"))
        }
    }
}

fn rule(input: ParseStream<'_>) -> Result<Type> {
    let expected = |span| Error::new(span, "expected a rule, as in `name: IgnoreCase`");
    let rule = input.parse().map_err(|error| expected(error.span()))?;
    if input.peek(syn::token::Paren) {
        let message = "a rule is a type here: write `Trim<IgnoreCase>`, not `Trim(IgnoreCase)`";
        return Err(input.error(message));
    }
    Ok(rule)
}
