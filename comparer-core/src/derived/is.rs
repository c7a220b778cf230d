//! What the macros ask about a type that they know only by its spelling, as constants.
//!
//! An inherent constant wins over a trait's, which works wherever the type is not generic.

use core::marker::PhantomData;
use core::ops::Range;

use crate::rules::Unhashed;

/// Asks about `T`, in a tree with the option `bytes` or without.
#[derive(Debug)]
pub struct Is<T: ?Sized, const BYTES: bool = false>(PhantomData<T>);

/// The answer for all other types.
pub trait Otherwise {
    /// It is not.
    const INTEGER: bool = false;
    /// It is not.
    const FUNCTION: bool = false;
    /// It is not.
    const RANGE: bool = false;
    /// It is not.
    const KNOWN: bool = false;
}

/// Stands in for a function that is named where a rule belongs.
pub type NotARule = crate::Then<Unhashed, Unhashed>;

impl Is<NotARule> {
    /// It is.
    pub const FUNCTION: bool = true;
}

impl<T> Is<Range<T>> {
    /// It is.
    pub const RANGE: bool = true;
}

impl<T: ?Sized, const BYTES: bool> Otherwise for Is<T, BYTES> {}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Is<$integer> {
            /// It is.
            pub const INTEGER: bool = true;
        }
    )*};
}

integers!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
