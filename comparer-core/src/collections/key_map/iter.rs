use alloc::vec;
use core::slice;

use super::KeyMap;
use crate::collections::bucket_iterator;
use crate::collections::store::Bucket;

bucket_iterator! {
    /// The iterator of [`KeyMap::iter`].
    Iter<'a, K, V>(slice::Iter<'a, Bucket<K, V>>) -> (&'a K, &'a V), |bucket| bucket.pair()
}

bucket_iterator! {
    /// The iterator of [`KeyMap::iter_mut`].
    IterMut<'a, K, V>(slice::IterMut<'a, Bucket<K, V>>) -> (&'a K, &'a mut V),
    |bucket| (&bucket.key, &mut bucket.value)
}

bucket_iterator! {
    /// The iterator of [`KeyMap::keys`].
    Keys<'a, K, V>(slice::Iter<'a, Bucket<K, V>>) -> &'a K, |bucket| &bucket.key
}

bucket_iterator! {
    /// The iterator of [`KeyMap::values`].
    Values<'a, K, V>(slice::Iter<'a, Bucket<K, V>>) -> &'a V, |bucket| &bucket.value
}

bucket_iterator! {
    /// The iterator of [`KeyMap::values_mut`].
    ValuesMut<'a, K, V>(slice::IterMut<'a, Bucket<K, V>>) -> &'a mut V, |bucket| &mut bucket.value
}

bucket_iterator! {
    /// The owning iterator of a [`KeyMap`].
    #[derive(Clone)]
    IntoIter<K, V>(vec::IntoIter<Bucket<K, V>>) -> (K, V), |bucket| bucket.into_pair()
}

bucket_iterator! {
    /// The iterator of [`KeyMap::into_keys`].
    #[derive(Clone)]
    IntoKeys<K, V>(vec::IntoIter<Bucket<K, V>>) -> K, |bucket| bucket.key
}

bucket_iterator! {
    /// The iterator of [`KeyMap::into_values`].
    #[derive(Clone)]
    IntoValues<K, V>(vec::IntoIter<Bucket<K, V>>) -> V, |bucket| bucket.value
}

bucket_iterator! {
    /// The iterator of [`KeyMap::drain`].
    Drain<'a, K, V>(vec::Drain<'a, Bucket<K, V>>) -> (K, V), |bucket| bucket.into_pair()
}

// A derive would ask for `K: Clone`.
macro_rules! clone_borrowing {
    ($($name:ident),*) => {$(
        impl<K, V> Clone for $name<'_, K, V> {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }
    )*};
}

clone_borrowing!(Iter, Keys, Values);

impl<'a, K, V, C> IntoIterator for &'a KeyMap<K, V, C> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Iter<'a, K, V> {
        self.iter()
    }
}

impl<'a, K, V, C> IntoIterator for &'a mut KeyMap<K, V, C> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;

    fn into_iter(self) -> IterMut<'a, K, V> {
        self.iter_mut()
    }
}

impl<K, V, C> IntoIterator for KeyMap<K, V, C> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        IntoIter(self.store.buckets.into_iter())
    }
}
