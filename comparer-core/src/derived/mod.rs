//! What derived comparers share. The macros emit only the walk over the key.

mod adopt;
mod field;
mod keys;
mod probe;
mod select;

pub use adopt::Adopt;
pub use field::{
    AlsoField, AlsoOrdField, CopyField, Field, Kept, OrdField, PlainField, rule, unpacked,
};
pub use keys::{AllKeys, Keep, Key, Order, Pair, Selection};
pub use probe::{Probe, TypedKeys};
pub use select::{Differences, KeyComparer, SelectError, Selected};
