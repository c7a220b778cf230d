//! A key with no rule under `Self(...)`, which asks only what std's derives do.
//!
//! As in `field.rs`, all of a key's uses go through one trait, so that a misfit gives one error.
#![allow(missing_docs)]

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::form::{HashSink, Purpose};

macro_rules! own_key {
    ($name:ident: [$($bound:tt)*], $message:literal, $note:literal $(, hash $hash:ident)? $(, order $order:ident)?) => {
        #[diagnostic::on_unimplemented(message = $message, label = "in this key", note = $note)]
        pub trait $name {
            fn same(a: &Self, b: &Self) -> bool;
            $(fn $hash<H: Hasher>(value: &Self, state: &mut H);)?
            $(fn $order(a: &Self, b: &Self) -> Ordering;)?
        }

        #[diagnostic::do_not_recommend]
        impl<T: $($bound)* + ?Sized> $name for T {
            #[inline]
            fn same(a: &Self, b: &Self) -> bool {
                a == b
            }

            $(
                #[inline]
                fn $hash<H: Hasher>(value: &Self, state: &mut H) {
                    value.hash(state);
                }
            )?

            $(
                #[inline]
                fn $order(a: &Self, b: &Self) -> Ordering {
                    a.cmp(b)
                }
            )?
        }
    };
}

own_key! {
    PartialEqKey: [PartialEq],
    "`impl(PartialEq)` needs it of each key with no rule, and `{Self}` lacks it",
    "add `#[derive(PartialEq)]` to `{Self}`, name a rule after the key, or leave the key out"
}

own_key! {
    EqKey: [Eq],
    "`impl(Eq)` needs it of each key with no rule, and `{Self}` lacks it",
    "add `#[derive(PartialEq, Eq)]` to `{Self}`, name a rule such as `Float` or `Partial` after the key, or write `impl(PartialEq)`"
}

own_key! {
    HashKey: [Eq + Hash],
    "`impl(Eq, Hash)` needs both of each key with no rule, and `{Self}` lacks one or both",
    "add `#[derive(Hash)]` to `{Self}` if only that is missing, or else name a rule after the key: `Unhashed`, `Float` for a float, or `Partial` if it has only `PartialEq`",
    hash feed
}

own_key! {
    OrdKey: [Ord],
    "`impl(Ord)` needs it of each key with no rule, and `{Self}` lacks it",
    "add `#[derive(PartialOrd, Ord)]` to `{Self}`, or name a rule such as `Float` after the key",
    order order
}

own_key! {
    OrdHashKey: [Ord + Hash],
    "`impl(Hash, Ord)` needs both of each key with no rule, and `{Self}` lacks one or both",
    "add `#[derive(Hash)]` to `{Self}` if only that is missing, or else name a rule after the key: `Unhashed`, or `Float` for a float",
    hash feed,
    order order
}

/// The sink for a key under a rule.
#[inline]
pub fn sink<H: Hasher>(state: &mut H) -> HashSink<'_, H> {
    HashSink::new(state, Purpose::Caller)
}
