use alloc::vec;
use core::slice;

use super::KeySet;
use crate::collections::bucket_iterator;
use crate::collections::store::Bucket;

bucket_iterator! {
    /// The iterator of [`KeySet::iter`].
    Iter<'a, T>(slice::Iter<'a, Bucket<T, ()>>) -> &'a T, |bucket| &bucket.key
}

bucket_iterator! {
    /// The owning iterator of a [`KeySet`].
    #[derive(Clone)]
    IntoIter<T>(vec::IntoIter<Bucket<T, ()>>) -> T, |bucket| bucket.key
}

bucket_iterator! {
    /// The iterator of [`KeySet::drain`].
    Drain<'a, T>(vec::Drain<'a, Bucket<T, ()>>) -> T, |bucket| bucket.key
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'a, T, C> IntoIterator for &'a KeySet<T, C> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<T, C> IntoIterator for KeySet<T, C> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter(self.store.buckets.into_iter())
    }
}
