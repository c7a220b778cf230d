/// Declares a public, named iterator around a private engine.
///
/// The first bounds are those that the engine's type needs, the second those that iterating does.
macro_rules! adaptor {
    (
        $trait:ident::$method:ident -> $name:ident<$($param:ident),*>($engine:ty)
        where [$($shape:tt)*]
        iterator $(<$($extra:ident),*>)? [$($bounds:tt)*] -> $item:ty,
        clone [$($clone:tt)*]
        fused [$($fused:tt)*]
    ) => {
        #[doc = concat!("The iterator of [`", stringify!($trait), "::", stringify!($method), "`].")]
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<$($param),*>($engine) where $($shape)*;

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
