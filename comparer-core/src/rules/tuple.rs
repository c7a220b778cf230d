//! Tuples of rules, for tuples of values.

use core::cmp::Ordering;
use core::hash::Hasher;

use super::Natural;
use crate::plumbing::{Copies, Equates, Hashing, Matches, Orders, Through, base_record};
use crate::{AnyComparer, Comparer, CrossComparer, OrdComparer, Remember};

/// The family of tuples.
#[derive(Debug)]
pub enum Tuples {}

/// The hasher choice of a list of rules, as a type or as a value.
macro_rules! hashing {
    (type $only:ident) => { $only::Hashing };
    (type $first:ident $($rest:ident)+) => {
        <$first::Hashing as Hashing>::Or<hashing!(type $($rest)+)>
    };
    ($rules:ident $only:tt) => { $rules.$only.hashing() };
    ($rules:ident $first:tt $($rest:tt)+) => {
        $rules.$first.hashing().or(hashing!($rules $($rest)+))
    };
}

macro_rules! natural {
    ($part:ident) => {
        Natural
    };
}

macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($done:tt)*] $next:tt $($rest:tt)*) => {
        tuples!(@one $($done)* $next);
        tuples!([$($done)* $next] $($rest)*);
    };
    (@one $(($i:tt $R:ident $A:ident $B:ident))+) => {
        base_record!(($(natural!($R),)+): [$($A),+] ($($A,)+));

        #[doc(hidden)]
        impl<$($R: AnyComparer),+> AnyComparer for ($($R,)+) {
            type Domain = Through<($(natural!($R),)+)>;
            type Family = Tuples;
            type Hashing = hashing!(type $($R)+);

            fn hashing(&self) -> Self::Hashing {
                hashing!(self $($i)+)
            }
        }

        impl<$($R: Comparer<$A>, $A),+> Equates<($($R,)+), ($($A,)+)> for Tuples {
            #[inline]
            fn same(c: &($($R,)+), a: &($($A,)+), b: &($($A,)+)) -> bool {
                $(c.$i.equals(&a.$i, &b.$i))&&+
            }

            #[inline]
            fn hash<H: Hasher>(c: &($($R,)+), item: &($($A,)+), state: &mut H) {
                $(c.$i.hash_key(&item.$i, state);)+
            }
        }

        impl<$($R: CrossComparer<$A, $B>, $A, $B),+> Matches<($($R,)+), ($($A,)+), ($($B,)+)>
            for Tuples
        {
            #[inline]
            fn matches(c: &($($R,)+), a: &($($A,)+), b: &($($B,)+)) -> bool {
                $(c.$i.matches(&a.$i, &b.$i))&&+
            }
        }

        impl<$($R: OrdComparer<$A, $B>, $A, $B),+> Orders<($($R,)+), ($($A,)+), ($($B,)+)>
            for Tuples
        {
            #[inline]
            fn order(c: &($($R,)+), a: &($($A,)+), b: &($($B,)+)) -> Ordering {
                Ordering::Equal$(.then_with(|| c.$i.compare(&a.$i, &b.$i)))+
            }
        }

        impl<$($R: Remember<$A>, $A),+> Copies<($($R,)+), ($($A,)+)> for Tuples {
            type Copy = ($($R::Memo,)+);

            #[inline]
            fn copy(c: &($($R,)+), item: &($($A,)+)) -> Self::Copy {
                ($(c.$i.remember(&item.$i),)+)
            }

            #[inline]
            fn recognizes(c: &($($R,)+), copy: &Self::Copy, item: &($($A,)+)) -> bool {
                $(c.$i.recognizes(&copy.$i, &item.$i))&&+
            }
        }
    };
}

tuples! {
    []
    (0 R0 A0 B0) (1 R1 A1 B1) (2 R2 A2 B2) (3 R3 A3 B3) (4 R4 A4 B4) (5 R5 A5 B5)
    (6 R6 A6 B6) (7 R7 A7 B7) (8 R8 A8 B8) (9 R9 A9 B9) (10 R10 A10 B10) (11 R11 A11 B11)
}
