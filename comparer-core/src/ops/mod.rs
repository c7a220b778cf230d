//! The operators, as extension traits, and the iterators that they return.
//!
//! The [prelude](crate::prelude) imports every trait here. Unless an operator says otherwise:
//!
//! - Input order is kept, the first of equal items survives, and the left side wins. No result
//!   depends on a hash seed.
//! - Each item is hashed at most once, and time is linear in input plus output.
//! - Items may be `T`, `&T`, `&&T`, `&mut T`, `Box<T>`, `Rc<T>` or `Arc<T>`.
//!
//! A **lazy** operator reads nothing when built, and the side that it indexes at the first `next`.
//! `next`, `fold` and `for_each` never read the streamed side ahead, so channels and endless sources
//! work. `collect`, `count` and the iterator's `read_ahead` method do, which is faster on large inputs.
//! `collect` reads the whole input even for a target that stops early, such as `Option<Vec<_>>`.
//!
//! An **eager** operator reads all input when called. It moves items and clones nothing.

mod adaptor;
mod duplicate;
mod engine;
mod join;
pub mod key_by;
#[cfg(feature = "rayon")]
mod parallel;
mod read_ahead;
mod result;
mod set;
mod slice;
mod sorted;

pub use duplicate::{DistinctAdjacent, DuplicateOps, Groups, Repeats};
pub use engine::diff::{Change, Diff};
pub use engine::join::Joined;
pub use engine::merge::{OrderError, Side};
pub use join::{FullJoin, GroupJoin, InnerJoin, JoinOps, LeftJoin, RightJoin};
#[doc(inline)]
pub use key_by::KeyBy;
#[cfg(feature = "rayon")]
pub use parallel::ParallelOps;
pub use read_ahead::ReadAhead;
pub use result::{AntiJoinOk, DistinctOk, ExceptOk, IntersectOk, ResultOps, SemiJoinOk};
pub use set::{AntiJoin, Distinct, Except, ExceptAll, Intersect, IntersectAll, SemiJoin};
pub use set::{SetOps, Union};
pub use slice::{SliceOps, VecOps};
pub use sorted::{MergeDiff, MergeExcept, MergeIntersect, MergeUnion, SortedOps};
