//! Tuples of rules, for tuples of values.

use core::cmp::Ordering;

use super::Natural;
use crate::explain::{Explain, Explains, Place};
use crate::form::Sink;
use crate::plumbing::{
    BuiltIn, Chosen, Copies, Equates, Matches, Nature, Operands, Orders, members, operands,
};
use crate::{AnyComparer, Comparer, CrossComparer, OrdComparer, Remember};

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
        operands!(($(natural!($R),)+): [$($A),+] ($($A,)+));

        #[doc(hidden)]
        impl<$($R: AnyComparer),+> AnyComparer for ($($R,)+) {
            members!(Operands<($(natural!($R),)+)>);
            const NATURE: Nature = Natural::NATURE$(.and($R::NATURE))+;

            #[inline]
            fn chosen_hasher(&self) -> Chosen<'_> {
                None$(.or(self.$i.chosen_hasher()))+
            }
        }

        impl<$($R: Comparer<$A>, $A),+> Equates<($($R,)+), ($($A,)+)> for BuiltIn {
            #[inline]
            fn same(c: &($($R,)+), a: &($($A,)+), b: &($($A,)+), hasher: Chosen<'_>) -> bool {
                $(c.$i.equals_under(&a.$i, &b.$i, hasher))&&+
            }

            #[inline]
            fn form<S: Sink>(c: &($($R,)+), item: &($($A,)+), sink: &mut S) {
                $(c.$i.write_form(&item.$i, sink);)+
            }
        }

        impl<$($R: CrossComparer<$A, $B>, $A, $B),+> Matches<($($R,)+), ($($A,)+), ($($B,)+)>
            for BuiltIn
        {
            #[inline]
            fn matches(c: &($($R,)+), a: &($($A,)+), b: &($($B,)+), hasher: Chosen<'_>) -> bool {
                $(c.$i.matches_under(&a.$i, &b.$i, hasher))&&+
            }
        }

        impl<$($R: OrdComparer<$A, $B>, $A, $B),+> Orders<($($R,)+), ($($A,)+), ($($B,)+)>
            for BuiltIn
        {
            #[inline]
            fn order(c: &($($R,)+), a: &($($A,)+), b: &($($B,)+)) -> Ordering {
                Ordering::Equal$(.then_with(|| c.$i.compare(&a.$i, &b.$i)))+
            }
        }

        impl<X: ?Sized, Y: ?Sized, $($R: Explain<$A, $B>, $A, $B),+>
            Explains<($($R,)+), X, Y, ($($A,)+), ($($B,)+)> for BuiltIn
        {
            fn explain(c: &($($R,)+), _: (&X, &Y), (a, b): (&($($A,)+), &($($B,)+)), place: Place<'_>) {
                $(c.$i.explain_at(&a.$i, &b.$i, place.field(stringify!($i)));)+
            }
        }

        impl<$($R: Remember<$A>, $A),+> Copies<($($R,)+), ($($A,)+)> for BuiltIn {
            type Copy = ($($R::Memo,)+);

            #[inline]
            fn copy(c: &($($R,)+), item: &($($A,)+)) -> Self::Copy {
                ($(c.$i.remember(&item.$i),)+)
            }

            #[inline]
            fn recognizes(c: &($($R,)+), copy: &Self::Copy, item: &($($A,)+), hasher: Chosen<'_>) -> bool {
                $(c.$i.recognizes(&copy.$i, &item.$i, hasher))&&+
            }
        }
    };
}

tuples! {
    []
    (0 R0 A0 B0) (1 R1 A1 B1) (2 R2 A2 B2) (3 R3 A3 B3) (4 R4 A4 B4) (5 R5 A5 B5)
    (6 R6 A6 B6) (7 R7 A7 B7) (8 R8 A8 B8) (9 R9 A9 B9) (10 R10 A10 B10) (11 R11 A11 B11)
}
