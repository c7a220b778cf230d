//! Whether a key's type is one of std's integers, as a constant.
//!
//! An inherent constant wins over a trait's, which works wherever the type is not generic.

use core::marker::PhantomData;

/// Asks about `T`.
#[derive(Debug)]
pub struct Is<T: ?Sized>(PhantomData<T>);

/// The answer for all other types.
pub trait Otherwise {
    /// It is not.
    const INTEGER: bool = false;
}

impl<T: ?Sized> Otherwise for Is<T> {}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Is<$integer> {
            /// It is.
            pub const INTEGER: bool = true;
        }
    )*};
}

integers!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
