use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::plumbing::{Anything, HandsOn, Lens, Nature, Whole, Wrappers};
use crate::{AnyComparer, OrdRule, Rule};

/// Anything that is `AsRef<[u8]>`, as that slice: a digest, a `Uuid`, a blob.
///
/// It matches any two such types, and hands a hasher all the bytes at once. Its
/// [key bytes](crate::KeyBytes) are about as long as the value.
///
/// ```
/// use comparer_core::{KeyBytes, prelude::*, rules::AsBytes};
///
/// assert!(AsBytes.matches(&[1, 2], &vec![1, 2]));
/// assert_eq!(AsBytes.key_bytes(&[0xab; 32]).len(), 34);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct AsBytes;

impl AnyComparer for AsBytes {
    type Domain = Anything;
    type Family = Wrappers<Blob, Lens, Whole>;
    const NATURE: Nature = Nature { plain: true, ..Nature::UNKNOWN };
}

impl<T: AsRef<[u8]> + ?Sized> HandsOn<Blob, T> for AsBytes {
    type Target = [u8];

    #[inline]
    fn hand_on<'c, O>(&'c self, value: &T, to: impl FnOnce(&'c Blob, &[u8]) -> O) -> O {
        to(&Blob, value.as_ref())
    }
}

/// The rule inside. It is the slice's own but for its key bytes.
#[derive(Debug)]
pub struct Blob;

#[diagnostic::do_not_recommend]
impl Rule for Blob {
    type Value = [u8];

    #[inline]
    fn same(&self, a: &[u8], b: &[u8]) -> bool {
        a == b
    }

    #[inline]
    fn hash_value<H: Hasher>(&self, bytes: &[u8], state: &mut H) {
        bytes.hash(state);
    }
}

#[diagnostic::do_not_recommend]
impl OrdRule for Blob {
    #[inline]
    fn order(&self, a: &[u8], b: &[u8]) -> Ordering {
        a.cmp(b)
    }
}
