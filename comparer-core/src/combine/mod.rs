//! Comparers made of closures and of other comparers.

mod closure;
#[cfg(target_has_atomic = "ptr")]
mod erased;
mod then;
mod with_hasher;

pub use closure::{ByField, ByKey, by_field, by_key};
#[cfg(target_has_atomic = "ptr")]
pub use erased::{DynComparer, DynOrdComparer};
pub use then::Then;
pub use with_hasher::WithHasher;

/// Gives a wrapper the equality of the comparer in its field, with `$hasher` in force. It has the
/// order too, turned around if `reversed`.
macro_rules! delegate {
    (
        [$($generics:tt)*] $wrapper:ty, $field:tt: $inner:ident,
        reversed: $reversed:literal, |$c:pat_param, $outer:pat_param| $hasher:expr
    ) => {
        const _: () = {
            use $crate::form::Sink;
            use $crate::plumbing::{BuiltIn, Chosen, Copies, Equates, Matches, Orders};
            use $crate::{Comparer, CrossComparer, OrdComparer, Remember};

            #[inline]
            #[allow(clippy::unnecessary_wraps, reason = "only `WithHasher` always has one")]
            fn in_force<'a, $($generics)*>($c: &'a $wrapper, $outer: Chosen<'a>) -> Chosen<'a> {
                $hasher
            }

            impl<T: ?Sized, $($generics)*> Equates<$wrapper, T> for BuiltIn
            where
                $inner: Comparer<T>,
            {
                #[inline]
                fn same(c: &$wrapper, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
                    c.$field.equals_under(a, b, in_force(c, hasher))
                }

                #[inline]
                fn form<Out: Sink>(c: &$wrapper, item: &T, sink: &mut Out) {
                    $reversed.then(|| sink.reverse());
                    c.$field.write_form(item, sink);
                    $reversed.then(|| sink.reverse());
                }

                #[inline]
                fn is_integer() -> bool {
                    $inner::is_integer()
                }
            }

            impl<A: ?Sized, B: ?Sized, $($generics)*> Matches<$wrapper, A, B> for BuiltIn
            where
                $inner: CrossComparer<A, B>,
            {
                #[inline]
                fn matches(c: &$wrapper, a: &A, b: &B, hasher: Chosen<'_>) -> bool {
                    c.$field.matches_under(a, b, in_force(c, hasher))
                }
            }

            impl<A: ?Sized, B: ?Sized, $($generics)*> Orders<$wrapper, A, B> for BuiltIn
            where
                $inner: OrdComparer<A, B>,
            {
                #[inline]
                fn order(c: &$wrapper, a: &A, b: &B) -> core::cmp::Ordering {
                    let order = c.$field.compare(a, b);
                    if $reversed { order.reverse() } else { order }
                }
            }

            impl<T: ?Sized, $($generics)*> Copies<$wrapper, T> for BuiltIn
            where
                $inner: Remember<T>,
            {
                type Copy = $inner::Memo;

                #[inline]
                fn copy(c: &$wrapper, item: &T) -> Self::Copy {
                    c.$field.remember(item)
                }

                #[inline]
                fn recognizes(c: &$wrapper, copy: &Self::Copy, item: &T, hasher: Chosen<'_>) -> bool {
                    c.$field.recognizes(copy, item, in_force(c, hasher))
                }

                #[inline]
                fn view(copy: &Self::Copy) -> Option<&T> {
                    $inner::view_memo(copy)
                }
            }
        };
    };
}
pub(crate) use delegate;
