//! Where reading ahead cannot be noticed, and so needs no consent.
//!
//! A source is known by its type's name. std does not promise those names, but they are compared only
//! with each other here, and a source that goes unrecognized is merely read one item at a time.

use alloc::collections::vec_deque;
use alloc::vec;
use core::any::type_name;
use core::iter::{Chain, Copied, Enumerate, Rev, Skip, Take};
use core::{array, slice};

use crate::Comparer;
use crate::form::Survey;

/// Whether reading the source, and dropping its items, runs no code of the user's.
pub(crate) fn is_inert_source<I: Iterator>() -> bool {
    !core::mem::needs_drop::<I::Item>() && is_inert(type_name::<I>())
}

/// Whether the item's key runs no code of the user's, but for the `Hash` and `Eq` of its fields.
#[inline]
pub(crate) fn is_inert_key<T>(comparer: &impl Comparer<T>, item: &T) -> bool {
    Survey::of(comparer, item) < Survey::Foreign
}

fn is_inert(name: &str) -> bool {
    fn arguments<'a>(name: &'a str, of: &str) -> Option<&'a str> {
        name.strip_prefix(&of[..=of.find('<')?])?.strip_suffix('>')
    }

    let sources = [
        type_name::<slice::Iter<'_, ()>>(),
        type_name::<vec::IntoIter<()>>(),
        type_name::<array::IntoIter<(), 0>>(),
        type_name::<vec_deque::Iter<'_, ()>>(),
        type_name::<crate::key_set::Iter<'_, ()>>(),
    ];
    let adaptors = [
        type_name::<Copied<()>>(),
        type_name::<Rev<()>>(),
        type_name::<Skip<()>>(),
        type_name::<Take<()>>(),
        type_name::<Enumerate<()>>(),
    ];
    sources.iter().any(|source| arguments(name, source).is_some())
        || adaptors.iter().any(|adaptor| arguments(name, adaptor).is_some_and(is_inert))
        || arguments(name, type_name::<Chain<(), ()>>())
            .and_then(split_pair)
            .is_some_and(|(first, second)| is_inert(first) && is_inert(second))
}

/// Splits two types at the comma between them.
fn split_pair(pair: &str) -> Option<(&str, &str)> {
    let (mut depth, mut before) = (0_usize, b' ');
    for (at, byte) in pair.bytes().enumerate() {
        match byte {
            b'<' => depth += 1,
            b'>' if before != b'-' => depth = depth.checked_sub(1)?,
            b',' if depth == 0 => return Some((&pair[..at], pair[at + 1..].trim_start())),
            _ => {}
        }
        before = byte;
    }
    None
}
