//! Compare records by the fields that matter.
//!
//! Rust gives a type one `Eq` and one `Hash`, but a record has several identities: the same id, the
//! same name and start date, the same e-mail in any case. A **comparer** is a named value that holds
//! one identity. Its equality, hash and order all come from one list of keys, so they cannot drift
//! apart, and every operator and collection here takes one.
//!
//! ```
//! use comparer_core::prelude::*;
//! use comparer_core::rules::{IgnoreCase, Trim};
//!
//! #[derive(KeyComparer)] // no Eq, Hash or Clone
//! #[comparer(ByNameAndYear(name, year))]
//! #[comparer(ByEmail(email: Trim<IgnoreCase>))]
//! struct Person { id: u64, name: &'static str, year: i16, email: &'static str }
//!
//! let stored = [Person { id: 7, name: "Ann", year: 2021, email: "ann@example.com" }];
//! let imported = [
//!     Person { id: 0, name: "Ann", year: 2021, email: "ann@example.com" },
//!     Person { id: 0, name: "Ann", year: 2024, email: " ANN@example.com" },
//! ];
//!
//! assert_eq!(imported.iter().distinct(ByEmail).count(), 1);
//!
//! let new: Vec<Person> = imported.into_iter().except(&stored, ByNameAndYear).collect();
//! assert_eq!(new.len(), 1);
//! assert_eq!(new[0].year, 2024);
//! ```
//!
//! There are three ways to state a key:
//!
//! - **[The derive](derive@KeyComparer)** is the main one: for an identity that has a name, or that you use twice.
//! - **[`key_by`](ops::SetOps::key_by)** takes a closure, for a single call: `rows.iter().key_by(|row| row.id).distinct()`.
//! - **[`by_key`] and [`by_field`]** make a comparer of a closure, for a sort or a collection, or to hold run-time state.
//!
//! The [guides](guide) cover each topic, and the [recipes](guide::recipes) are whole programs for common tasks.
//!
//! | To | See |
//! |---|---|
//! | declare a comparer | [the derive](derive@KeyComparer), [`comparer!`], [`by_key`], [`by_field`], [`Rule`] |
//! | compare syntax or documents at any depth | [trees](guide::trees) |
//! | compare JSON, or another crate's values, by paths | [`Serialized`](guide::serialized) |
//! | ignore case, space or order; compare floats | [`rules`] |
//! | drop or find repeats; subtract, group, join, diff or sort | [`ops`] |
//! | say where two items differ | [`Explain`], [`assert_same!`] |
//! | store and look up | [`KeySet`], [`KeyMap`], [`Seen`], [`Keyed`] |
//! | keep keys in a database or a file | [`KeyBytes`] |
//! | write generic code; choose at run time | [`ComparerOf`], [`DynComparer`] |
//! | go past memory, or one machine | [`ops::SortedOps`], [`shard_of`] |
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `std` | yes | a stronger hash seed; a real prefetch; rules on `HashMap`, `HashSet` and paths; `comparer!` names for comparers with state. Without it, the crate needs only `alloc` |
//! | `derive` | yes | `#[derive(KeyComparer)]` and `comparer!` |
//! | `unicode` | yes | `IgnoreCase`, `Normalized`, `IgnoreAccents` and `Compatible` |
//! | `serde` | no | `Serialized`; `Serialize` and `Deserialize` for the collections; `Serialize` for an `Explanation` |
//! | `rayon` | no | `par_distinct` and its kin on slices |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod bytes;
mod closure;
mod collections;
mod combine;
mod derived;
mod explain;
mod form;
#[cfg(all(doc, not(doctest)))]
pub mod guide;
pub mod laws;
pub mod ops;
mod pairwise;
mod plumbing;
pub mod rules;
#[cfg(all(feature = "serde", target_has_atomic = "ptr"))]
mod serialized;
mod shard;
mod sort;
mod table;
mod traits;
mod tree;

pub use bytes::KeyBytes;
pub use closure::{ByField, ByKey, by_field, by_key};
pub use collections::{Keyed, Seen, key_map, key_set};
#[doc(inline)]
pub use collections::{key_map::KeyMap, key_set::KeySet};
#[cfg(target_has_atomic = "ptr")]
pub use combine::{DynComparer, DynOrdComparer};
pub use combine::{Then, WithHasher};
#[cfg(feature = "derive")]
pub use comparer_derive::{KeyComparer, comparer};
pub use derived::{Differences, KeyComparer, Probe, SelectError, Selected};
pub use explain::{Difference, Explain, Explanation};
#[doc(no_inline)]
pub use ops::{Change, Joined, KeyBy, OrderError, Side};
#[cfg(all(feature = "serde", target_has_atomic = "ptr"))]
pub use serialized::{Serialized, SerializedError};
pub use shard::shard_of;
pub use traits::{
    AnyComparer, Comparer, ComparerOf, CrossComparer, OrdComparer, OrdComparerOf, OrdRule,
    Remember, Rule,
};

/// The macros and the traits: `use comparer_core::prelude::*;`.
pub mod prelude {
    #[cfg(feature = "derive")]
    #[doc(no_inline)]
    pub use comparer_derive::comparer;

    #[cfg(feature = "rayon")]
    #[doc(no_inline)]
    pub use crate::ops::ParallelOps;
    #[doc(no_inline)]
    pub use crate::ops::{DuplicateOps, JoinOps, ResultOps, SetOps, SliceOps, SortedOps, VecOps};
    #[doc(no_inline)]
    pub use crate::{
        AnyComparer, Comparer, ComparerOf, CrossComparer, Explain, KeyComparer, OrdComparer,
        OrdComparerOf, OrdRule, Remember, Rule, assert_same,
    };
}

/// What generated code calls. Not API: it changes with `comparer-derive`.
#[doc(hidden)]
pub mod __private {
    pub use alloc::{string::String, vec::Vec};
    pub use core::cmp::Ordering;
    pub use core::convert::{Infallible, identity};
    pub use core::hash::{Hash, Hasher};
    pub use core::marker::PhantomData;
    pub use core::prelude::v1::{
        Clone, Copy, Default, Eq, Err, IntoIterator, None, Ok, Option, Ord, PartialEq, PartialOrd,
        Result, Sized, Some,
    };
    pub use core::primitive::{
        bool, char, i8, i16, i32, i64, i128, isize, str, u8, u16, u32, u64, u128, usize,
    };

    pub use crate::derived::bytes::{BytesField, BytesKey, variant_bytes};
    pub use crate::derived::explain::{ExplainField, ExplainKey, Variant, Walked};
    pub use crate::derived::own::{EqKey, HashKey, OrdHashKey, OrdKey, PartialEqKey, sink};
    pub use crate::derived::{
        Adopt, Adopted, AllKeys, AlsoField, AlsoOrdField, CopyKey, Field, FieldCopy, Is, Key,
        Named, NotARule, OptionCopy, OrdField, Order, Otherwise, Pair, Parts, PlainField,
        PlainOrdField, Positions, Selection, State, TypedKeys, Unnamed, rule, unpacked,
    };
    pub use crate::explain::{Asserted, Place, elements_of, not_same};
    pub use crate::form::{Number, Sink};
    pub use crate::plumbing::{Anything, Copyable, Nature, Prefer, Record, Records, Unique};
    pub use crate::plumbing::{Chosen, HandsOn, Wrappers};
    pub use crate::rules::{Desc, Ignore, Natural};
    pub use crate::tree::{
        Asks, Explained, No, Node, Nodes, Ordered, Stored, Tree, Trees, Unlisted, Unowned, Visitor,
    };
    #[cfg(not(feature = "std"))]
    pub use crate::tree::{OsStr, OsStr as OsString, Path, Path as PathBuf};
    pub use crate::{AnyComparer, Comparer, CrossComparer, KeyComparer, OrdComparer, Probe};
    pub use crate::{Explain, KeyBytes, Remember};
    pub use core::fmt::Debug;
    pub use core::ops::{FnOnce, Range};
    pub use core::time::Duration;
    #[cfg(feature = "std")]
    pub use std::{ffi::OsStr, ffi::OsString, path::Path, path::PathBuf};

    /// `&T`, without the `&Option<&_>` that clippy would find in a user's crate.
    pub type Ref<'a, T> = &'a T;
}
