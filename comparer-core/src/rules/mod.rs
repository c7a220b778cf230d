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

mod case;
mod collection;
mod elements;
mod float;
mod identity;
mod natural;
mod optional;
mod text;
mod tuple;
#[cfg(feature = "unicode")]
mod unicode;

pub use crate::combine::Desc;
pub use case::IgnoreAsciiCase;
#[cfg(feature = "unicode")]
pub use case::IgnoreCase;
pub use collection::{AsSet, Each, Unordered};
pub use float::{Float, Rounded};
pub use identity::Identity;
pub use natural::Natural;
pub use optional::{NoneLast, Optional};
pub use text::{CollapseSpace, NoneAsEmpty, Text, Trim};
#[cfg(feature = "unicode")]
pub use unicode::{IgnoreAccents, Normalized};
