//! Comparers made of closures and of other comparers.

mod closure;
mod then;
mod wrapper;

pub use closure::{ByField, ByKey, by_field, by_key};
pub use then::Then;
pub use wrapper::{Desc, WithHasher};
