//! Tuples of rules, for tuples of values.

use core::cmp::Ordering;

use super::Natural;
use crate::form::Sink;
use crate::plumbing::{
    BuiltIn, Chosen, Copies, Equates, Matches, Nature, Operands, Orders, each_tuple, members,
    operands,
};
use crate::{AnyComparer, Comparer, CrossComparer, OrdComparer, Remember};

macro_rules! natural {
    ($part:ident) => {
        Natural
    };
}

macro_rules! tuple {
    ($(($i:tt $R:ident $A:ident $B:ident))+) => {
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

each_tuple!(tuple);
