//! The one hash table under every operator and collection, and all of its tuning.
//!
//! An [`Index`] maps keys' [`Code`]s to positions and holds no items. Its user keeps the items in order,
//! in a `Vec` or a slice, so no result depends on a hash.

mod batch;
mod code;
mod index;
mod inert;
mod keyer;
mod prefetch;
mod rows_by_key;
#[cfg(feature = "rayon")]
mod split;

use alloc::vec::Vec;

pub(crate) use batch::Lookup;
pub(crate) use code::{Code, Hash32, Mode};
pub(crate) use index::{Index, Plan};
pub(crate) use inert::{is_inert_key, is_inert_source};
pub(crate) use keyer::Keyer;
pub(crate) use prefetch::{Depth, prefetch_element, prefetch_key};
pub(crate) use rows_by_key::{Cursor, RowsByKey};
#[cfg(feature = "rayon")]
pub(crate) use split::{Row, Split};

/// Pushes an entry and returns its position.
#[inline]
pub(crate) fn push<E>(entries: &mut Vec<E>, entry: E) -> usize {
    entries.push(entry);
    entries.len() - 1
}
