//! Generated code under the strictest lints. An `allow` in it would be an error here.

#![forbid(warnings, missing_docs, missing_debug_implementations, missing_copy_implementations)]
#![forbid(unsafe_code, unused, unused_qualifications, unused_lifetimes, unused_results)]
#![forbid(nonstandard_style, rust_2018_idioms, single_use_lifetimes, trivial_casts)]
#![forbid(unreachable_pub, unnameable_types, let_underscore_drop, variant_size_differences)]
#![forbid(
    absolute_paths_not_starting_with_crate,
    ambiguous_negative_literals,
    deprecated_in_future
)]
#![forbid(
    explicit_outlives_requirements,
    keyword_idents,
    macro_use_extern_crate,
    meta_variable_misuse
)]
#![forbid(non_ascii_idents, non_local_definitions, redundant_imports, redundant_lifetimes)]
#![forbid(trivial_numeric_casts, unit_bindings, unused_import_braces, unused_macro_rules)]
#![forbid(rust_2021_compatibility, rust_2024_compatibility, impl_trait_redundant_captures)]
#![forbid(clippy::all, clippy::pedantic, clippy::nursery)]

use comparer_core::prelude::*;
use comparer_core::rules::{Desc, Float, IgnoreCase, Natural, Unordered};
use comparer_core::{KeySet, Keyed};

/// A struct with every kind of key.
#[derive(Debug, KeyComparer)]
#[comparer(ById(id), ord, explain, bytes, also(Row(number)))]
#[comparer(ByRest(name: IgnoreCase, score: Desc<Float>, .., !id), ord, explain, bytes)]
#[comparer(ByLength(name.len(), initial()))]
#[comparer(Unused(id), vis = pub(self))]
pub struct Person<'a, T> {
    id: u64,
    name: &'a str,
    score: f64,
    extra: T,
}

impl<T> Person<'_, T> {
    fn initial(&self) -> Option<char> {
        self.name.chars().next()
    }
}

/// A further type.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    number: u64,
}

/// An enum with every kind of variant.
#[derive(Clone, Copy, Debug, KeyComparer)]
#[comparer(ByKind(), ord)]
#[comparer(ByAll(..), ord, explain, bytes)]
pub enum Shape {
    /// No fields.
    Point,
    /// One field.
    Circle(u8),
    /// A named field.
    Square {
        /// Its length.
        side: u8,
    },
}

/// A generic type whose own traits are its comparer.
#[derive(Clone, Copy, Debug, KeyComparer)]
#[comparer(ByValue(value), ord, impl(Eq, Hash, Ord))]
pub struct Cached<T> {
    value: T,
    /// Left out.
    pub hits: u32,
}

/// An enum whose own traits span its variants.
#[derive(Clone, Copy, Debug, KeyComparer)]
#[comparer(ByNumber(0), any_variant, impl(Eq, Hash))]
pub enum Handle {
    /// One kind.
    Strong(u8),
    /// The other.
    Weak(u8),
}

/// A borrowing type whose own traits are a comparer's.
#[derive(Clone, Copy, Debug, KeyComparer)]
#[comparer(ByText(0: IgnoreCase), ord, impl(Eq, Hash, Ord))]
pub struct Tag<'a>(&'a str);

/// A type with its own traits, and no comparer.
#[derive(Clone, Copy, Debug, KeyComparer)]
#[comparer(Self(cost: Desc, str::len(name), ..: Float), impl(Eq, Hash, Ord))]
pub struct Step<'a, K> {
    cost: K,
    name: &'a str,
    weight: f64,
}

/// The same for an enum, in the same module.
#[derive(Clone, Copy, Debug, KeyComparer)]
#[comparer(Self(..), impl(PartialEq))]
pub enum Reading {
    /// None yet.
    Missing,
    /// A number.
    Exact(f32),
}

/// One variant.
#[derive(Clone, Copy, Debug, KeyComparer)]
#[comparer(ByOnly(0), ord, explain, bytes)]
#[comparer(in Spanless)]
pub enum Single {
    /// The only one.
    Only(u8),
}

/// No variants.
#[derive(Clone, Copy, Debug, KeyComparer)]
#[comparer(ByNothing(), ord, explain, bytes)]
#[comparer(in Spanless)]
pub enum Never {}

/// More keys than clippy likes a function to have arguments.
#[derive(Clone, Copy, Debug, KeyComparer)]
#[comparer(ByEight(..))]
pub struct Wide(u8, u8, u8, u8, u8, u8, u8, bool);

/// No keys left.
#[derive(Clone, Copy, Debug, KeyComparer)]
#[comparer(ByNoKey(..), ord, explain, bytes)]
#[comparer(in Spanless)]
pub struct Comma(#[comparer(skip)] pub u8);

/// A member of a tree, with every kind of key.
#[derive(Debug, KeyComparer)]
#[comparer(in Spanless(Name.0: IgnoreCase, List.items.len(), ..), impl(Eq, Hash, Ord))]
pub enum Expr<'a, T> {
    /// No fields.
    Hole,
    /// A key under a rule.
    Name(&'a str, Comma),
    /// Keys by their types.
    Pair(Box<Self>, Box<(T, f64, Row, Cached<u8>, Single, Never)>),
    /// A computed key.
    List {
        /// The elements.
        items: Box<[Self]>,
    },
}

comparer! {
    pub ByPort for std::net::SocketAddr(port()), ord;
    pub Spanless { !Row, f64: Float, for<T> Cached<T>, Tag<'_>, for<'a, K> !Step<'a, K> }, ord, explain;
    UnusedTree {}, bytes;
    pub Falling: Desc<Float> = Desc(Float);
    UnusedState: Unordered = Unordered::default();
}

#[test]
fn generated_code_raises_no_lint() {
    assert_same!(Shape::Point, Shape::Point, ByAll, "{}", 1);
    assert!(
        ById.matches(&Person { id: 1, name: "Ann", score: 0.0, extra: () }, &Row { number: 1 })
    );
}

#[test]
fn a_collection_may_be_part_of_a_key() {
    let set = KeySet::<u8, Natural>::from([1, 2]);
    let mut counts = std::collections::HashMap::new();
    assert_eq!(counts.insert(Keyed::new(set, Unordered(Natural)), 1), None);
    assert_eq!(counts.get(&Keyed::new([2, 1].into(), Unordered(Natural))), Some(&1));
}
