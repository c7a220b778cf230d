//! `KeySet` and `Seen`.

use comparer_core::key_set::ModifyError;
use comparer_core::prelude::*;
use comparer_core::rules::{Desc, IgnoreCase, Natural};
use comparer_core::{KeySet, Seen};
use fastrand::Rng;

use crate::support::allocations;
use crate::support::rows::{ByKey, Row, RowComparer, rows, short_pairs, under_each_hash};

const KEYS: u32 = 40;

fn step<C: RowComparer>(set: &mut KeySet<Row, C>, model: &mut Vec<Row>, rng: &mut Rng) {
    let row = rows(rng, 1, KEYS)[0];
    let at = model.iter().position(|other| other.key == row.key);
    match rng.u8(..40) {
        0..16 => {
            assert_eq!(set.insert_full(row), (at.unwrap_or(model.len()), at.is_none()));
            model.extend(at.is_none().then_some(row));
        }
        16..20 => {
            assert_eq!(set.replace(row), at.map(|at| std::mem::replace(&mut model[at], row)));
            model.extend(at.is_none().then_some(row));
        }
        20..24 => assert_eq!(set.swap_take(&row), at.map(|at| model.swap_remove(at))),
        24..28 => assert_eq!(set.shift_take(&row), at.map(|at| model.remove(at))),
        28..34 => {
            let key = rng.u32(..KEYS);
            let expected = at.ok_or(ModifyError::NotFound).and_then(|at| {
                model[at].key = key;
                let collides = model.iter().filter(|other| other.key == key).count() > 1;
                if collides { Err(ModifyError::Collision(model.remove(at))) } else { Ok(()) }
            });
            assert_eq!(set.modify(&row, |row| row.key = key), expected);
        }
        34 => assert_eq!(set.pop(), model.pop()),
        35 => {
            set.retain(|other| other.id % 5 != row.id % 5);
            model.retain(|other| other.id % 5 != row.id % 5);
        }
        36 => {
            set.sort_with(Desc(ByKey));
            model.sort_by_key(|row| !row.key);
        }
        37 => set.shrink_to_fit(),
        38 if row.id.is_multiple_of(8) => assert!(set.drain().eq(model.drain(..))),
        _ => *set = set.clone(),
    }
}

#[test]
fn a_set_matches_a_vec_after_every_step() {
    under_each_hash!(|c| {
        let (mut set, mut model, mut rng) = (KeySet::new(c), Vec::new(), Rng::with_seed(1));
        for _ in 0..1500 {
            step(&mut set, &mut model, &mut rng);
            assert!(set.iter().eq(&model));
            assert_eq!(
                (set.len(), set.first(), set.last()),
                (model.len(), model.first(), model.last())
            );
            for key in 0..KEYS {
                let at = model.iter().position(|row| row.key == key);
                assert_eq!(set.get_index_of(&ByKey::key(&key)), at);
            }
        }
    });
}

#[test]
fn set_algebra_keeps_the_operators_order() {
    for (left, right) in short_pairs() {
        let [a, b] = [&left, &right].map(|rows| rows.iter().copied().collect::<KeySet<_, ByKey>>());
        let l = || left.iter();
        assert!(a.union(&b).eq(l().union(&right, ByKey)));
        assert!(a.intersection(&b).eq(l().intersect(&right, ByKey)));
        assert!(a.difference(&b).eq(l().except(&right, ByKey)));
        assert!(a.symmetric_difference(&b).eq(l().symmetric_difference(&right, ByKey)));
        assert!((&a | &b).iter().eq(a.union(&b)) && (&a & &b).iter().eq(a.intersection(&b)));
        assert!(
            (&a - &b).iter().eq(a.difference(&b))
                && (&a ^ &b).iter().eq(a.symmetric_difference(&b))
        );
        assert_eq!(a.is_subset(&b), l().is_subset_of(&right, ByKey));
        assert_eq!(b.is_superset(&a), a.is_subset(&b));
        assert_eq!(a.is_disjoint(&b), a.intersection(&b).count() == 0);
        assert_eq!(a == b, l().set_eq(&right, ByKey));
    }
}

#[test]
fn look_ups_by_item_or_probe_allocate_nothing() {
    #[derive(KeyComparer)]
    #[comparer(ByNameAndTags(name: IgnoreCase, city, tags))]
    struct Person {
        name: String,
        city: String,
        tags: Vec<u8>,
    }

    let ann = || Person { name: "Änn".into(), city: "Oslo".into(), tags: vec![1] };
    let (mut set, twin) = (KeySet::<_, ByNameAndTags>::from([ann()]), ann());
    let count = allocations(|| {
        assert!(set.contains(&twin));
        assert!(!set.contains(&ByNameAndTags::key("änn", "OSLO", &[1][..])));
        assert!(set.swap_remove(&ByNameAndTags::key("äNN", "Oslo", &[1][..])));
    });
    assert_eq!(count, 0);
}

#[test]
fn a_set_has_the_traits_and_capacity_of_stds() {
    let mut set = KeySet::with_capacity(100, Natural);
    assert_eq!(allocations(|| set.extend(0..100)), 0);
    set.clear();
    set.extend(&[2, 1, 2]);
    assert_eq!(format!("{set:?}"), "{2, 1}");
    assert_eq!(set, KeySet::from([1, 2]));
    assert!(set.into_iter().rev().eq([1, 2]));
}

#[test]
fn seen_is_the_memory_of_distinct() {
    for (rows, _) in short_pairs() {
        under_each_hash!(|c| {
            let mut seen = Seen::new(c);
            assert!(rows.iter().filter(|&row| seen.insert(row)).eq(rows.iter().distinct(c)));
            assert_eq!(seen.len(), rows.iter().distinct(c).count());
            assert!(rows.iter().all(|row| seen.contains(row)));
            seen.clear();
            assert!(seen.is_empty() && !rows.iter().any(|row| seen.contains(row)));
        });
    }
}

#[test]
fn seen_forgets_a_key_that_is_removed() {
    under_each_hash!(|c| {
        let (mut seen, mut model) = (Seen::new(c), std::collections::BTreeSet::new());
        // The keys include zero, which the table of integers keeps apart.
        for row in rows(&mut Rng::with_seed(1), 3000, 150) {
            if row.content == 0 {
                assert_eq!(seen.remove(&row), model.remove(&row.key));
            } else {
                assert_eq!(seen.insert(&row), model.insert(row.key));
            }
            assert_eq!(seen.len(), model.len());
        }
    });
}
