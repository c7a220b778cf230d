//! What derived comparers share. The macros emit only the walk over the key.

mod adopt;
pub(crate) mod bytes;
mod copy;
pub(crate) mod explain;
mod field;
mod is;
mod keys;
mod named;
pub(crate) mod own;
mod parts;
mod probe;
mod select;
mod state;

pub use adopt::{Adopt, Adopted};
pub use copy::{FieldCopy, OptionCopy, Recalled};
pub use field::{
    AlsoField, AlsoOrdField, Field, OrdField, PlainField, PlainOrdField, rule, unpacked,
};
pub use is::{Is, NotARule, Otherwise};
pub use keys::{AllKeys, CopyKey, Key, Order, Pair, Selection};
pub use named::{Named, Unnamed};
pub use parts::Parts;
pub use probe::{Probe, TypedKeys};
pub use select::{Differences, KeyComparer, Positions, SelectError, Selected};
pub use state::State;
