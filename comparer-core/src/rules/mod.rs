//! Ready-made identities for text, floats, options, collections and pointers.
//!
//! A rule is a comparer: name it after a key in a `#[comparer(...)]` attribute, or use it alone.
//! Wrappers are spelled `Trim<IgnoreCase>` as a type and `Trim(IgnoreCase)` as a value. A tuple of
//! up to twelve rules compares tuples part by part.
//!
//! ```
//! use comparer_core::prelude::*;
//! use comparer_core::rules::{Float, IgnoreCase, Trim};
//!
//! assert!([" Ann", "ANN ", "Bo"].into_iter().distinct(Trim(IgnoreCase)).eq([" Ann", "Bo"]));
//! assert!((IgnoreCase, Float).equals(&("a", 0.0), &("A", -0.0)));
//! ```

mod as_bytes;
mod as_target;
mod as_text;
mod collection;
mod desc;
mod elements;
mod float;
mod identity;
mod ignore;
mod natural;
mod none_as_empty;
mod optional;
mod ptr_eq;
mod std_collections;
mod text;
mod tuple;
mod unhashed;
mod unordered;

pub use as_bytes::AsBytes;
pub use as_target::AsTarget;
pub use as_text::{AsText, AsUtf8};
pub use collection::{Aligned, AsList, AsSet, Each, Paired, Unordered};
pub use desc::Desc;
pub use float::{Float, Rounded};
pub use identity::Identity;
pub use ignore::Ignore;
pub use natural::Natural;
pub use optional::{NoneLast, Optional};
pub use ptr_eq::PtrEq;
pub use text::{CollapseSpace, IgnoreAsciiCase, NoneAsEmpty, Numeric, Text, Trim};
#[cfg(feature = "unicode")]
pub use text::{Compatible, IgnoreAccents, IgnoreCase, Normalized};
pub use unhashed::{Partial, Unhashed};

/// What explanations, key bytes and trees need of the rules.
pub(crate) mod parts {
    pub(crate) use super::as_bytes::Blob;
    pub(crate) use super::collection::{CollectionRule, Collections, Counts, form, same};
    pub(crate) use super::elements::{Collection, Element, ElementOf, Seen};
    pub(crate) use super::float::{rank as float_rank, rounded};
    pub(crate) use super::none_as_empty::MaybeList;
}
