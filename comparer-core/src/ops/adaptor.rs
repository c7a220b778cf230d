/// Declares a public, named iterator around a private engine.
///
/// The first bounds are those that the engine's type needs, the second those that iterating does.
/// `batched` adds `read_ahead`.
macro_rules! adaptor {
    (
        batched $trait:ident::$method:ident -> $name:ident<$($param:ident),*>($engine:ty)
        where [$($shape:tt)*]
        iterator $(<$($extra:ident),*>)? [$($bounds:tt)*] -> $item:ty,
        $($rest:tt)*
    ) => {
        adaptor! {
            $trait::$method -> $name<$($param),*>($engine)
            where [$($shape)*]
            iterator $(<$($extra),*>)? [$($bounds)*] -> $item,
            $($rest)*
        }

        impl<$($param),*> $name<$($param),*>
        where
            $($shape)*,
            Self: Iterator,
        {
            /// Lets the operator read its streamed side ahead, in batches, whatever consumes it.
            ///
            /// On a large input, that makes it as fast as under `collect`. The rows and their order
            /// stay the same; see [`ReadAhead`](crate::ops::ReadAhead) for what it holds.
            ///
            /// ```
            /// # use comparer_core::{prelude::*, rules::Natural};
            /// let numbers = (0..9).map(|n| n / 3);
            /// assert!(numbers.distinct(Natural).read_ahead().eq([0, 1, 2]));
            /// ```
            pub fn read_ahead(self) -> $crate::ops::ReadAhead<Self> {
                $crate::ops::ReadAhead::new(self)
            }
        }

        #[doc(hidden)]
        impl<$($param,)* $($($extra),*)?> $crate::ops::read_ahead::Batched for $name<$($param),*>
        where
            $($shape)*,
            $($bounds)*
        {
            fn read_batch(&mut self, limit: usize, emit: impl FnMut($item)) -> bool {
                self.0.read_batch(limit, emit)
            }
        }
    };
    (
        $trait:ident::$method:ident -> $name:ident<$($param:ident),*>($engine:ty)
        where [$($shape:tt)*]
        iterator $(<$($extra:ident),*>)? [$($bounds:tt)*] -> $item:ty,
        clone [$($clone:tt)*]
        fused [$($fused:tt)*]
    ) => {
        #[doc = concat!("The iterator of [`", stringify!($trait), "::", stringify!($method), "`].")]
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<$($param),*>(pub(super) $engine) where $($shape)*;

        impl<$($param,)* $($($extra),*)?> Iterator for $name<$($param),*>
        where
            $($shape)*,
            $($bounds)*
        {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.0.next()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }

            /// May read the input ahead, in batches.
            fn count(self) -> usize {
                self.0.count()
            }

            /// May read the whole input before the target sees an item.
            #[inline]
            fn collect<Target: FromIterator<$item>>(self) -> Target {
                self.0.collect()
            }
        }

        impl<$($param,)* $($($extra),*)?> core::iter::FusedIterator for $name<$($param),*>
        where
            $($shape)*,
            $($bounds)*
            $($fused)*
        {
        }

        impl<$($param),*> Clone for $name<$($param),*>
        where
            $($shape)*,
            $($clone)*
        {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<$($param),*> core::fmt::Debug for $name<$($param),*>
        where
            $($shape)*
        {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}
pub(super) use adaptor;
