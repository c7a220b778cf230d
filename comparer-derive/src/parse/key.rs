//! The list in `Name(...)`.

use std::fmt;

use proc_macro2::{Delimiter, Span};
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{
    Error, ExprPath, Ident, Index, LitFloat, LitInt, Member, Result, Token, Type, parenthesized,
};

use crate::tokens::{display, plain};

/// One element of the list.
pub(crate) enum Entry {
    Key(Box<KeySyntax>),
    /// `..` or `..: Rule`
    Rest(Token![..], Option<Box<Type>>),
    /// `!field` or `!Variant.field`
    Except(KeyPath),
}

/// `path as Type: Rule`
#[derive(Clone)]
pub(crate) struct KeySyntax {
    pub(crate) path: KeyPath,
    pub(crate) ty: Option<Type>,
    pub(crate) rule: Option<Type>,
    /// Where to show a type error.
    pub(crate) span: Span,
    /// The positions of the variants that it is not for, though they may have its field.
    pub(crate) except: Vec<usize>,
    /// Whether it comes from `..`.
    pub(crate) is_rest: bool,
}

impl KeySyntax {
    /// A key that the user did not write out. A misfit shows at its path, which may be the field itself.
    pub(crate) fn implied(path: KeyPath, rule: Option<Type>) -> Self {
        let span = path.rest.last().unwrap_or(&path.first).span();
        Self { path, ty: None, rule, span, except: Vec::new(), is_rest: false }
    }
}

/// `name`, `address.zip`, `start.date()` or `digits(phone)`.
#[derive(Clone)]
pub(crate) struct KeyPath {
    /// The `Num` of `Num.0`. It is read as a field, until `check` finds none of that name.
    pub(crate) variant: Option<Ident>,
    pub(crate) first: Step,
    pub(crate) rest: Vec<Step>,
    /// The functions around the steps, from the inside out.
    pub(crate) functions: Vec<ExprPath>,
}

impl KeyPath {
    pub(crate) fn new(first: Step, rest: Vec<Step>) -> Self {
        Self { variant: None, first, rest, functions: Vec::new() }
    }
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
        self.functions.iter().rev().try_for_each(|function| write!(f, "{}(", display(function)))?;
        self.variant.iter().try_for_each(|variant| write!(f, "{}.", plain(variant)))?;
        self.first.fmt(f)?;
        self.rest.iter().try_for_each(|step| write!(f, ".{step}"))?;
        f.write_str(&")".repeat(self.functions.len()))
    }
}

const EXPECTED: &str = "expected a key: `field`, `field.inner`, `method()` or `function(field)`";

/// Reads `function(key)`, if that is what comes.
fn call(input: ParseStream<'_>) -> Result<Option<KeyPath>> {
    let is_plain_field =
        input.peek(Ident) && !input.peek2(Token![::]) && !input.peek2(syn::token::Paren);
    let ahead = input.fork();
    let function = (!is_plain_field).then(|| ahead.parse::<ExprPath>().ok()).flatten();
    let arguments = ahead.cursor().group(Delimiter::Parenthesis).map(|(inside, ..)| inside);
    let (Some(function), Some(arguments)) = (function, arguments) else { return Ok(None) };
    if arguments.eof() && function.path.get_ident().is_some() {
        return Ok(None);
    }
    input.parse::<ExprPath>()?;
    let argument;
    let parens = parenthesized!(argument in input);
    let usage = |span| {
        let name = display(&function);
        let message = format!(
            "a function in a key takes one field, with no `&`: `{name}(field)`; wrap any other call in a function of your own"
        );
        Error::new(span, message)
    };
    let mut path: KeyPath = argument.parse().map_err(|_| usage(parens.span.join()))?;
    argument.parse::<Option<Token![,]>>()?;
    if !argument.is_empty() || input.peek(Token![.]) && !input.peek(Token![..]) {
        return Err(usage(parens.span.join()));
    }
    path.functions.push(function);
    Ok(Some(path))
}

impl Parse for KeyPath {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let index = |digits: &str, span| match digits.parse() {
            Ok(index) => Ok(Step::Field(Member::Unnamed(Index { index, span }))),
            Err(_) => Err(Error::new(span, EXPECTED)),
        };
        if let Some(path) = call(input)? {
            return Ok(path);
        }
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
                return Ok(Self::new(steps.remove(0), steps));
            }
        }
    }
}

impl Parse for Entry {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let entry = if let Some(dots) = input.parse::<Option<Token![..]>>()? {
            Self::Rest(dots, rule(input)?.map(Box::new))
        } else if input.parse::<Option<Token![!]>>()?.is_some() {
            Self::Except(input.parse()?)
        } else {
            let path: KeyPath = input.parse()?;
            let ty = input.parse::<Option<Token![as]>>()?.map(|_| input.parse()).transpose()?;
            let rule = rule(input)?;
            let span =
                rule.as_ref().map(Spanned::span).or(path.functions.last().map(Spanned::span));
            let key = KeySyntax::implied(path, rule);
            Self::Key(Box::new(KeySyntax { ty, span: span.unwrap_or(key.span), ..key }))
        };
        if input.is_empty() || input.peek(Token![,]) {
            Ok(entry)
        } else {
            Err(input.error("expected `,` before the next key, or `:` before a rule"))
        }
    }
}

/// Reads `: Rule`, if that is what comes.
pub(super) fn rule(input: ParseStream<'_>) -> Result<Option<Type>> {
    if input.parse::<Option<Token![:]>>()?.is_none() {
        return Ok(None);
    }
    let expected = |span| Error::new(span, "expected a rule, as in `name: IgnoreCase`");
    let rule = input.parse().map_err(|error| expected(error.span()))?;
    if input.peek(syn::token::Paren) {
        let message = "a rule is a type here: write `Trim<IgnoreCase>`, not `Trim(IgnoreCase)`";
        return Err(input.error(message));
    }
    Ok(Some(rule))
}
