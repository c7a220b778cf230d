//! The public traits of comparers.

mod bounds;
mod comparer;
mod rule;

pub use bounds::{ComparerOf, OrdComparerOf};
pub use comparer::{AnyComparer, Comparer, CrossComparer, OrdComparer, Remember};
pub(crate) use rule::Rules;
pub use rule::{OrdRule, Rule};
