//! `KeyMap`.

use comparer_core::KeyMap;
use comparer_core::key_map::Entry;
use comparer_core::prelude::*;
use comparer_core::rules::IgnoreCase;
use fastrand::Rng;

use crate::support::rows::{ByKey, Row, RowComparer, rows, under_each_hash};

const KEYS: u32 = 30;

fn step<C: RowComparer>(map: &mut KeyMap<Row, u32, C>, model: &mut Vec<(Row, u32)>, rng: &mut Rng) {
    let (row, value) = (rows(rng, 1, KEYS)[0], rng.u32(..1000));
    let at = model.iter().position(|(other, _)| other.key == row.key);
    match (rng.u8(..20), at) {
        (0..6, _) => {
            assert_eq!(
                map.insert(row, value),
                at.map(|at| std::mem::replace(&mut model[at].1, value))
            );
            model.extend(at.is_none().then_some((row, value)));
        }
        (6..10, _) => {
            let stored = *map.entry(row).and_modify(|value| *value += 1).or_insert(value);
            assert_eq!(stored, at.map_or(value, |at| model[at].1 + 1));
            match at {
                Some(at) => model[at].1 = stored,
                None => model.push((row, value)),
            }
        }
        (10..12, _) => assert_eq!(map.swap_remove_entry(&row), at.map(|at| model.swap_remove(at))),
        (12..14, _) => assert_eq!(map.shift_remove(&row), at.map(|at| model.remove(at).1)),
        (14, _) => assert_eq!(map.pop(), model.pop()),
        (15, _) => {
            let keep = |value: &mut u32| {
                *value += 1;
                !(*value).is_multiple_of(7)
            };
            map.retain(|_, value| keep(value));
            model.retain_mut(|(_, value)| keep(value));
        }
        (choice, _) => match map.entry(row) {
            Entry::Vacant(entry) => assert_eq!((at, entry.index()), (None, model.len())),
            Entry::Occupied(entry) if choice % 2 == 0 => {
                assert_eq!(entry.shift_remove_entry(), model.remove(at.unwrap()));
            }
            Entry::Occupied(entry) => {
                assert_eq!(entry.swap_remove(), model.swap_remove(at.unwrap()).1);
            }
        },
    }
}

#[test]
fn a_map_matches_a_vec_after_every_step() {
    under_each_hash!(|c| {
        let (mut map, mut model, mut rng) = (KeyMap::new(c), Vec::new(), Rng::with_seed(2));
        for _ in 0..1500 {
            step(&mut map, &mut model, &mut rng);
            assert!(map.iter().eq(model.iter().map(|(row, value)| (row, value))));
            for key in 0..KEYS {
                let found = model.iter().find(|(row, _)| row.key == key);
                assert_eq!(map.get(&ByKey::key(&key)), found.map(|(_, value)| value));
            }
        }
    });
}

#[test]
fn a_map_has_the_traits_and_views_of_stds() {
    let mut map = KeyMap::<_, _, IgnoreCase>::from([("b", 1), ("a", 2), ("B", 3)]);
    assert_eq!(format!("{map:?}"), r#"{"b": 3, "a": 2}"#);
    assert_eq!(map, KeyMap::from([("A", 2), ("B", 3)]));
    assert_ne!(map, KeyMap::from([("a", 2), ("b", 4)]));
    map.values_mut().for_each(|value| *value *= 10);
    *map.entry("c").or_default() += 1;
    *map.get_mut("A").unwrap() += 5;
    map.sort_with(IgnoreCase);
    assert_eq!((map["C"], map.get_key_value("B")), (1, Some((&"b", &30))));
    assert!(map.clone().into_values().eq([25, 30, 1]));
    assert!(map.into_keys().rev().eq(["c", "b", "a"]));
}
