//! What derived comparers share. The macros emit only the walk over the key.

mod adopt;
mod copy;
mod field;
mod integer;
mod keys;
mod named;
mod probe;
mod select;

pub use adopt::{Adopt, Adoptable, Adopted, Recalled};
pub use copy::{FieldCopy, OptionCopy};
pub use field::{AlsoField, AlsoOrdField, Field, OrdField, PlainField, rule, unpacked};
pub use integer::{Is, Otherwise};
pub use keys::{AllKeys, CopyKey, Key, Order, Pair, Selection};
pub use named::{Keeper, Named, Unnamed};
pub use probe::{Probe, TypedKeys};
pub use select::{Differences, KeyComparer, SelectError, Selected};
