//! Typed values, beside `serde_json::to_value`.

use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet};

use comparer_core::prelude::*;
use fastrand::Rng;
use serde::{Serialize, Serializer};
use serde_json::{Value, json, to_value};

use crate::{Entries, PLAIN};

#[derive(Serialize)]
struct Unit;

#[derive(Serialize)]
#[expect(clippy::option_option, reason = "JSON joins its two empty values")]
struct Pair(Option<Option<u8>>, char);

#[derive(Serialize)]
enum External {
    Unit,
    Newtype(Unit),
    Tuple(i8, Pair),
    Struct { b: f32, a: () },
}

#[derive(Serialize)]
struct Inner {
    z: u8,
}

#[derive(Serialize)]
#[serde(tag = "t")]
enum Internal {
    Unit,
    Newtype(Inner),
    Struct { z: u8 },
}

#[derive(Serialize)]
#[serde(tag = "t", content = "c", rename_all = "snake_case")]
enum Adjacent {
    Unit,
    Tuple(u8, u8),
}

#[derive(Serialize)]
#[serde(untagged)]
enum Untagged {
    Unit,
    Small(u8),
    Wide(i64),
}

#[derive(Serialize)]
struct All {
    external: External,
    internal: Internal,
    adjacent: Adjacent,
    untagged: Untagged,
    #[serde(flatten)]
    flat: External,
    #[serde(flatten)]
    rest: HashMap<u8, bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    skipped: Option<u8>,
    #[serde(serialize_with = "as_bytes")]
    text: String,
}

fn as_bytes<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bytes(text.to_lowercase().as_bytes())
}

/// Makes the same choices for one seed, but for the choice numbered `changed`.
fn all(seed: u64, changed: u8) -> All {
    let (mut rng, mut choices) = (Rng::with_seed(seed), 0..);
    let mut pick = |of: u8| (rng.u8(..60) + u8::from(choices.next() == Some(changed))) % of;
    let mut external = || match pick(4) {
        0 => External::Unit,
        1 => External::Newtype(Unit),
        2 => {
            External::Tuple(-1, Pair([None, Some(None), Some(Some(1))][usize::from(pick(3))], 'é'))
        }
        _ => External::Struct { b: f32::from(pick(2)) + 0.5, a: () },
    };
    All {
        external: external(),
        flat: external(),
        internal: match pick(3) {
            0 => Internal::Unit,
            1 => Internal::Newtype(Inner { z: pick(2) }),
            _ => Internal::Struct { z: pick(2) },
        },
        adjacent: if pick(2) == 0 { Adjacent::Unit } else { Adjacent::Tuple(pick(2), 1) },
        untagged: match pick(3) {
            0 => Untagged::Unit,
            1 => Untagged::Small(1),
            _ => Untagged::Wide(pick(2).into()),
        },
        rest: (0..pick(4)).map(|key| (key * 5, pick(2) == 0)).collect(),
        skipped: (pick(2) == 0).then_some(1),
        text: ["a", "A", "b"][usize::from(pick(3))].into(),
    }
}

#[test]
fn each_shape_of_serde_is_its_json() {
    for (seed, changed) in itertools::iproduct!(0..300, 0..14) {
        let (a, b) = (all(seed, u8::MAX), all(seed, changed));
        let (left, right) = (to_value(&a).unwrap(), to_value(&b).unwrap());
        assert_same!(b, right, PLAIN);
        assert_eq!(PLAIN.equals(&a, &b), left == right, "{left} and {right}");
    }
}

#[test]
fn a_key_is_the_text_that_json_makes_of_it() {
    fn check<K: Serialize>(keys: impl IntoIterator<Item = K>) {
        let map = Entries(keys.into_iter().map(|key| (key, 0)).collect());
        assert_same!(map, to_value(&map).unwrap(), PLAIN);
    }

    check([true, false]);
    check([i128::MIN, -7, 0]);
    check(['a', '\0']);
    check([External::Unit]);
    check([0.0, -0.0, 1.0, 0.1, 1e-5, 9.9e-6, 1e15, 1e16, 1.5e300, 5e-324]);
    check([0.1_f32, 7.0]);

    // `to_value` refuses such keys under `arbitrary_precision`.
    let values = Entries(vec![(json!(7), 0), (json!(1.5), 0), (json!("a"), 0)]);
    assert_same!(values, json!({"7": 0, "1.5": 0, "a": 0}), PLAIN);
}

#[test]
fn a_number_is_its_value() {
    assert_same!(
        (1, -0.0, 2.5_f32, 1_u128 << 100, i128::MIN),
        (1.0, 0, 2.5, 2_f64.powi(100), -2_f64.powi(127)),
        PLAIN
    );
    assert_same!(f64::NAN, -f32::NAN, PLAIN);
    assert!(!PLAIN.matches(&u64::MAX, &18_446_744_073_709_551_615.0));
    assert!(
        !PLAIN.matches(&u128::MAX, &2_f64.powi(128))
            && !PLAIN.matches(&i128::MIN, &-2_f64.powi(128))
    );
    assert_eq!(
        [None, Some(f64::NAN), Some(f64::INFINITY), Some(f64::MAX)].iter().distinct(PLAIN).count(),
        4
    );

    let parsed: Value =
        serde_json::from_str("[1.0, 1e2, -0, 0.10, 18446744073709551615, 18446744073709551617]")
            .unwrap();
    assert_same!(parsed, (1, 100, 0, 0.1, u64::MAX, 1_u128 << 64), PLAIN);
}

#[test]
fn any_key_will_do_and_a_repeated_one_counts_each_time() {
    let map = |entries: &[((u8, u8), u8)]| Entries(entries.to_vec());
    let (a, b) = (((1, 2), 3), ((1, 2), 4));
    assert_same!(map(&[a, b]), map(&[b, a]), PLAIN);
    assert_eq!(PLAIN.explain(&map(&[a, a, b]), &map(&[b, a])).to_string(), "[[1,2]]: 3 -> (none)");
    assert_same!(BTreeMap::from([((1, 2), 3)]), map(&[a]), PLAIN);
}

#[test]
fn a_hash_set_and_a_heap_are_their_sorted_lists() {
    #[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
    #[serde(into = "f64")]
    struct Quarters(i32);

    impl From<Quarters> for f64 {
        fn from(number: Quarters) -> Self {
            Self::from(number.0) / 4.0
        }
    }

    let words = (0..300).map(|n| (n % 7 - 3, n.to_string()));
    assert_same!(words.clone().collect::<HashSet<_>>(), words.collect::<BTreeSet<_>>(), PLAIN);
    let numbers = || (-20..20).map(Quarters);
    assert_same!(numbers().collect::<BinaryHeap<_>>(), numbers().collect::<Vec<_>>(), PLAIN);
    assert_same!(
        (0..99).collect::<HashSet<_>>(),
        (1..99).chain([-5]).collect::<HashSet<_>>(),
        PLAIN.ignore("[0]")
    );
}

#[test]
fn only_the_exact_name_makes_a_set() {
    struct OrderedHashSet(Vec<HashSet<u8>>);

    impl<'a> IntoIterator for &'a OrderedHashSet {
        type Item = &'a HashSet<u8>;
        type IntoIter = std::slice::Iter<'a, HashSet<u8>>;

        fn into_iter(self) -> Self::IntoIter {
            self.0.iter()
        }
    }

    impl Serialize for OrderedHashSet {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_seq(self)
        }
    }

    let list = OrderedHashSet(vec![[2].into(), [1].into()]);
    assert_same!(list, [[2], [1]], PLAIN);
    assert_same!(list.0, [[2], [1]], PLAIN);
}

#[test]
fn a_date_in_toml_is_its_text() {
    let table: toml::Table = "at = 2021-05-26T12:00:00Z\nn = 1.0".parse().unwrap();
    assert_same!(table, json!({"n": 1, "at": "2021-05-26T12:00:00Z"}), PLAIN);
}
