//! A checked comparer: all that `emit` needs.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::{Expr, Ident, Visibility};

use crate::parse::KeyPath;
use crate::scope::Scope;
use crate::types::has_elided_lifetime;

#[expect(clippy::struct_excessive_bools, reason = "the options are independent")]
pub(crate) struct Comparer {
    pub(crate) name: Ident,
    /// The path of the tree, if this is one of its members or entries, and so declares nothing.
    pub(crate) tree: Option<TokenStream>,
    /// Whether it is an entry of that tree's list. Its one key is then the value itself.
    pub(crate) is_entry: bool,
    pub(crate) vis: Visibility,
    pub(crate) docs: Vec<Expr>,
    pub(crate) ord: bool,
    pub(crate) explain: bool,
    pub(crate) bytes: bool,
    /// The traits of the declaring type that become this comparer.
    pub(crate) own: OwnTraits,
    /// Whether the key reads as if it left out an enum's variant, and does not.
    pub(crate) hides_variant: bool,
    /// Further warnings, and where to show them.
    pub(crate) doubts: Vec<(Span, String)>,
    /// The warnings that hold only under `bytes`.
    pub(crate) unpinned: Vec<String>,
    pub(crate) variant_order: VariantOrder,
    /// The lints that the user lets pass in the discriminants, which the impls repeat.
    pub(crate) allowed: Vec<TokenStream>,
    /// Whether to bound generic keys. If not, the user's bounds are in each subject's scope.
    pub(crate) infer_bounds: bool,
    pub(crate) keys: Vec<Key>,
    pub(crate) main: Subject,
    pub(crate) also: Vec<Subject>,
}

pub(crate) struct Tree {
    pub(crate) name: Ident,
    pub(crate) vis: Visibility,
    pub(crate) docs: Vec<Expr>,
    pub(crate) ord: bool,
    pub(crate) explain: bool,
    pub(crate) bytes: bool,
    /// Those that the user listed, and std's plain values.
    pub(crate) entries: Vec<Comparer>,
    /// An example of each type that the user listed, as far as there is one. Or the list's error.
    pub(crate) listed: syn::Result<Vec<TokenStream>>,
    pub(crate) containers: Vec<Container>,
}

/// An entry that every tree may go through already. Only the compiler can tell whose `Vec` it names.
pub(crate) struct Container {
    /// Its position among the entries.
    pub(crate) entry: usize,
    pub(crate) example: TokenStream,
    /// The error, if it is std's.
    pub(crate) message: String,
    pub(crate) span: Span,
}

/// How an enum's variants order. A discriminant is a constant expression for core's `Number`.
pub(crate) enum VariantOrder {
    Declared,
    /// As declared, though nobody said so, and the variants have these discriminants.
    Doubtful(Vec<TokenStream>),
    Discriminants(Vec<TokenStream>),
}

#[derive(Default)]
#[expect(clippy::struct_excessive_bools, reason = "one for each trait")]
pub(crate) struct OwnTraits {
    pub(crate) partial_eq: bool,
    pub(crate) eq: bool,
    pub(crate) hash: bool,
    pub(crate) ord: bool,
}

pub(crate) struct Key {
    pub(crate) name: String,
    pub(crate) rule: Option<TokenStream>,
    /// Whether the rule is `Desc` alone.
    pub(crate) is_desc: bool,
    /// Whether the rule looks like a function's name. Only the compiler can tell.
    pub(crate) may_be_function: bool,
}

impl Key {
    /// Whether the key's own traits compare it.
    pub(crate) fn is_plain(&self) -> bool {
        self.rule.is_none() || self.is_desc
    }
}

/// A type that a comparer covers.
pub(crate) struct Subject {
    pub(crate) ty: TokenStream,
    pub(crate) scope: Scope,
    pub(crate) packed: bool,
    /// A struct has one, with no name. So has an enum under `any_variant`.
    pub(crate) variants: Vec<Variant>,
    /// Under `any_variant`, the variants that each hold the fields.
    pub(crate) merged: Vec<Ident>,
}

#[derive(Default)]
pub(crate) struct Variant {
    pub(crate) name: Option<Ident>,
    /// The names of all of its fields, if they are known.
    pub(crate) fields: Vec<String>,
    /// Those keys that the variant has, in key order.
    pub(crate) values: Vec<Value>,
}

/// Where one type holds one key.
pub(crate) struct Value {
    pub(crate) key: usize,
    pub(crate) path: KeyPath,
    /// The functions of the path, as expressions.
    pub(crate) functions: Vec<TokenStream>,
    /// The type of the field that the path starts at, if known.
    pub(crate) root_ty: Option<TokenStream>,
    /// The type at the path's end, if known.
    pub(crate) ty: Option<TokenStream>,
    /// Whether the user stated that type.
    pub(crate) stated: bool,
    /// Where to show a type error.
    pub(crate) span: Span,
}

impl Value {
    /// Whether it is one of the record's own fields, as it stands.
    pub(crate) fn is_field(&self) -> bool {
        self.root_ty.is_some()
            && self.path.rest.is_empty()
            && self.functions.is_empty()
            && !self.stated
    }
}

impl Subject {
    /// The values of a struct, or `None` for an enum.
    pub(crate) fn fields(&self) -> Option<&[Value]> {
        match &self.variants[..] {
            [Variant { name: None, values, .. }] => Some(values),
            _ => None,
        }
    }
}

impl Comparer {
    /// Whether it is `Self(...)`: the type's own traits, and no comparer.
    pub(crate) fn is_self(&self) -> bool {
        self.name == "Self"
    }

    /// The comparer's type, which is also its value.
    pub(crate) fn path(&self) -> TokenStream {
        self.tree.clone().unwrap_or_else(|| self.name.to_token_stream())
    }

    /// The type of a key in the declaring type, if that is known and can be named in `scope`.
    pub(crate) fn key_type(&self, key: usize, scope: &Scope) -> Option<&TokenStream> {
        let ty = self.main.fields()?.get(key)?.ty.as_ref()?;
        (self.main.scope.carries_over(ty, scope) && !has_elided_lifetime(ty)).then_some(ty)
    }
}
