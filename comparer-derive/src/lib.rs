//! The macros of `comparer-core`. Depend on that crate, which re-exports them.

// The way of an attribute: `parse` reads its syntax, `check` turns that into a `model` or an error,
// and `emit` writes the impls and cannot fail.
mod advice;
mod check;
mod emit;
mod model;
mod parse;
mod scope;
#[cfg(test)]
mod tests;
mod tokens;
mod types;

use proc_macro::TokenStream;

/// Declares a comparer for each `#[comparer(Name(key, ...), option, ...)]` on a struct or enum.
///
/// Each is a unit struct `Name` with the type's visibility. Its equality, hash and order all come
/// from the one list of keys. The type itself needs no traits.
///
/// ```
/// use comparer_core::prelude::*;
/// use comparer_core::rules::{Desc, IgnoreCase};
///
/// #[derive(KeyComparer)]
/// #[comparer(ByName(name: IgnoreCase), also(Row(title)))]
/// #[comparer(OldestFirst(age: Desc, name), ord)]
/// struct Person { name: String, age: u8 }
///
/// struct Row { title: &'static str }
///
/// let ann = Person { name: "Ann".into(), age: 40 };
/// let bo = Person { name: "Bo".into(), age: 50 };
/// assert!(ByName.matches(&ann, &Row { title: "ANN" }));
/// assert!(OldestFirst.compare(&bo, &ann).is_lt());
/// ```
///
/// | Key | Meaning |
/// |---|---|
/// | `name`, `0` | a field, by its own `Eq` and `Hash` |
/// | `name: IgnoreCase` | a field under a rule: any comparer type with `Default` |
/// | `address.zip`, `start.date()`, `full_name()` | a nested field or a method's result; takes a rule too |
/// | `digits(phone)`, `text::host(url)` | a function's result, from a reference to that field; takes a rule too |
/// | `address.zip as String` | any of those with its type, which `Name::key` needs |
/// | `..`, `..: Rounded<2>`, `!id` | all the other fields; the same under one rule; but not this one |
/// | `Num.0: Float`, `!Add.2` | any key, or an exclusion, for one variant of an enum |
///
/// | Option | Meaning |
/// |---|---|
/// | `ord` | also orders, key by key |
/// | `also(Row)`, `also(Row(title))` | also compares `Row`, and one type with the other; names in key order |
/// | `impl(Eq, Hash, Ord)`, `impl(PartialEq)` | makes those traits of the type from these keys; `Eq` brings `PartialEq`, and `Ord` brings `PartialOrd` |
/// | `explain` | also says where two items differ, if the keys are `Debug` |
/// | `bytes` | also writes keys as bytes that can be stored |
/// | `by_variant`, `any_variant` | on an enum: the variant is part of the key, as it is by default; it is not |
/// | `by_discriminant` | on an enum: variants order as in std's derive, and not as they are declared |
/// | `vis = pub(crate)`, `doc = "..."` | the comparer's visibility and documentation |
/// | `bound = "T: Eq + Hash"` | replaces the inferred bounds |
/// | `crate = path` | where `comparer-core` is, if it is renamed; once, for all comparers of the type |
///
/// No `..` takes a field that is marked `#[comparer(skip)]`.
///
/// On an enum, the key is the variant and those listed fields that the variant has. Under
/// `any_variant`, every variant must have each listed field.
///
/// Each comparer implements the `KeyComparer` trait, and has `Name::key(...)`, which makes a `Probe`.
///
/// `#[comparer(in Name)]`, or `in Name(key, ...)`, declares no comparer. It makes the type a member of a
/// tree from [`comparer!`], under which a key with no rule goes by its type.
///
/// With `Self` for the name, only the traits under `impl(...)` are made. A key with no rule then needs
/// only those, and hashes as it does under std's derive for a struct.
///
/// ```
/// use comparer_core::prelude::*;
///
/// #[derive(KeyComparer)]
/// #[comparer(Self(.., !cache), impl(Eq, Hash))]
/// struct Page { url: &'static str, cache: Option<u64> }
///
/// assert!(Page { url: "/", cache: None } == Page { url: "/", cache: Some(1) });
/// ```
#[proc_macro_derive(KeyComparer, attributes(comparer))]
pub fn derive_key_comparer(input: TokenStream) -> TokenStream {
    expand_derive(input.into()).into()
}

/// Declares comparers for types of other crates, trees, and names for comparers with state.
///
/// `Name for Type(key, ...)` takes the keys and options of the derive. The macro cannot see such a type's
/// fields, so `..` is not available, and lazy operators on owned items clone the whole item unless each key
/// states its type. Declare generics after `for`.
///
/// ```
/// use comparer_core::prelude::*;
/// use std::{net::SocketAddr, ops::Range};
///
/// comparer! {
///     /// The same port on any host.
///     pub ByPort for SocketAddr(port());
///     ByStart for<T> Range<T>(start as T), ord;
/// }
///
/// let (a, b): (SocketAddr, SocketAddr) = ("192.0.2.1:80".parse()?, "192.0.2.2:80".parse()?);
/// assert!(ByPort.equals(&a, &b));
/// assert!(ByStart.compare(&(1..9), &(2..3)).is_lt());
/// # Ok::<(), std::net::AddrParseError>(())
/// ```
///
/// `Name { entry, ... }` is a tree: one comparer that goes by type through its members, std's containers
/// and std's plain values. Any other type needs an entry. The options are `ord`, `explain` and `bytes`.
///
/// | Entry | The type is compared |
/// |---|---|
/// | `Symbol` | by its own `Eq` and `Hash` |
/// | `f64: Float`, `for<T> ThinVec<T>: AsList<Each<Name>>` | by a rule |
/// | `!Span` | not at all |
///
/// ```
/// use comparer_core::{prelude::*, rules::IgnoreCase};
///
/// struct Span(usize);
///
/// comparer! { Spanless { !Span, str: IgnoreCase }; }
///
/// #[derive(KeyComparer)]
/// #[comparer(in Spanless)]
/// enum Expr { Name(&'static str, Span), Not(Box<Expr>) }
///
/// let not = |name, at| Expr::Not(Box::new(Expr::Name(name, Span(at))));
/// assert!(Spanless.equals(&not("a", 1), &not("A", 7)));
/// ```
///
/// `Name: Type = expression` names a comparer that has a value, so that an attribute or a tree's list can use it.
/// The name has that comparer's order, explanation and bytes. The expression runs once, at the first use, which
/// needs the feature `std` and a type that is `Sync`.
///
/// ```
/// use comparer_core::{ByKey, by_key, prelude::*};
///
/// comparer! { ByDecade: ByKey<u16, fn(&u16) -> u16> = by_key(|year| year / 10); }
///
/// #[derive(KeyComparer)]
/// #[comparer(SameEra(year: ByDecade), ord)]
/// struct Film { year: u16 }
///
/// assert!(SameEra.equals(&Film { year: 1971 }, &Film { year: 1979 }));
/// ```
#[proc_macro]
pub fn comparer(input: TokenStream) -> TokenStream {
    expand_foreign(input.into()).into()
}

fn expand_derive(input: proc_macro2::TokenStream) -> proc_macro2::TokenStream {
    expand(parse::derive(input))
}

fn expand_foreign(input: proc_macro2::TokenStream) -> proc_macro2::TokenStream {
    expand(parse::foreign(input))
}

/// A faulty comparer is still emitted, with nothing to compare, so that its uses raise no errors.
fn expand(mut input: parse::Input) -> proc_macro2::TokenStream {
    let comparers = check::comparers(&mut input);
    let errors = input.errors.into_iter().map(syn::Error::into_compile_error);
    let krate = input.krate.unwrap_or_else(|| syn::parse_quote!(::comparer_core));
    let trees = input.trees.into_iter().map(|tree| emit::tree(&check::tree(tree), &krate));
    errors
        .chain(trees)
        .chain(input.states.iter().map(|state| emit::state(state, &krate)))
        .chain(comparers.iter().map(|comparer| emit::comparer(comparer, &krate)))
        .collect()
}
