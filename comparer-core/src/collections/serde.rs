//! A set is a sequence of items, a map a sequence of pairs, and a `Keyed` its item.
//!
//! Pairs, because keys are often records, which JSON's objects cannot hold. Stored data must keep
//! opening, so these forms can only be added to.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::store::Store;
use crate::{Comparer, KeyMap, KeySet, Keyed};

/// Writes the item alone.
impl<T: Serialize, C> Serialize for Keyed<T, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::serialize(self, serializer)
    }
}

impl<'de, T: Deserialize<'de>, C: Default> Deserialize<'de> for Keyed<T, C> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(Self::from)
    }
}

/// Writes a sequence of the items, in order.
impl<T: Serialize, C> Serialize for KeySet<T, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

/// Reads a sequence of items. A repeated key is an error.
impl<'de, T: Deserialize<'de>, C: Comparer<T> + Default> Deserialize<'de> for KeySet<T, C> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Reader::<Self>(PhantomData))
    }
}

/// Writes a sequence of `(key, value)` pairs, in order, so that any key suits any format.
impl<K: Serialize, V: Serialize, C> Serialize for KeyMap<K, V, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

/// Reads a sequence of pairs, or in a human-readable format also a map. A repeated key is an error.
///
/// To take both, it asks such a format what comes next. For one that cannot tell, such as CSV, use
/// [`serde_seq`].
impl<'de, K, V, C> Deserialize<'de> for KeyMap<K, V, C>
where
    K: Deserialize<'de>,
    V: Deserialize<'de>,
    C: Comparer<K> + Default,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(Reader::<Self>(PhantomData))
        } else {
            serde_seq::deserialize(deserializer)
        }
    }
}

/// For `#[serde(with = "comparer_core::key_map::serde_seq")]` on a [`KeyMap`] field. Needs the `serde`
/// feature.
///
/// It writes what the map itself does, and reads only that. Use it with a human-readable format that
/// does not describe itself, such as CSV.
pub mod serde_seq {
    use super::{
        Comparer, Deserialize, Deserializer, KeyMap, PhantomData, Reader, Serialize, Serializer,
    };

    /// Writes a sequence of `(key, value)` pairs, in order.
    ///
    /// # Errors
    ///
    /// Those of the format.
    pub fn serialize<K: Serialize, V: Serialize, C, S: Serializer>(
        map: &KeyMap<K, V, C>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        map.serialize(serializer)
    }

    /// Reads a sequence of `(key, value)` pairs.
    ///
    /// # Errors
    ///
    /// Those of the format, and a repeated key.
    pub fn deserialize<'de, K, V, C, D>(deserializer: D) -> Result<KeyMap<K, V, C>, D::Error>
    where
        K: Deserialize<'de>,
        V: Deserialize<'de>,
        C: Comparer<K> + Default,
        D: Deserializer<'de>,
    {
        deserializer.deserialize_seq(Reader::<KeyMap<K, V, C>>(PhantomData))
    }
}

struct Reader<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>, C: Comparer<T> + Default> Visitor<'de> for Reader<KeySet<T, C>> {
    type Value = KeySet<T, C>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        fill(|| Ok(items.next_element()?.map(|item| (item, ())))).map(|store| KeySet { store })
    }
}

impl<'de, K, V, C> Visitor<'de> for Reader<KeyMap<K, V, C>>
where
    K: Deserialize<'de>,
    V: Deserialize<'de>,
    C: Comparer<K> + Default,
{
    type Value = KeyMap<K, V, C>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "a sequence of pairs, or a map (for a format that does not describe itself, use \
             `key_map::serde_seq`)",
        )
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pairs: A) -> Result<Self::Value, A::Error> {
        fill(|| pairs.next_element()).map(|store| KeyMap { store })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Self::Value, A::Error> {
        fill(|| entries.next_entry()).map(|store| KeyMap { store })
    }
}

fn fill<K, V, C: Comparer<K> + Default, E: Error>(
    mut next: impl FnMut() -> Result<Option<(K, V)>, E>,
) -> Result<Store<K, V, C>, E> {
    let mut store = Store::new(C::default());
    while let Some((key, value)) = next()? {
        if let (first, Some(_)) = store.insert(key, value) {
            return Err(E::custom(format_args!(
                "duplicate key: the entries at positions {first} and {} are equal under the comparer; \
                 remove one, or read into a `Vec`",
                store.buckets.len()
            )));
        }
    }
    Ok(store)
}
