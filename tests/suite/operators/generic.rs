//! Every operator and collection under `ComparerOf` alone.

use comparer_core::prelude::*;
use comparer_core::rules::{Float, IgnoreCase, Natural, Trim};
use comparer_core::{
    DynOrdComparer, KeyMap, KeySet, Keyed, Seen, by_field, by_key, laws, shard_of,
};

/// Each `rows()` has three items. The first two have one key, and the last a greater one.
fn hashed<T: Clone + Sync>(rows: &[T], c: &(impl ComparerOf<T> + Sync)) {
    let (all, last, c) = (|| rows.iter(), &rows[2..], || c.clone());
    macro_rules! counts {
        ($left:expr; $($operator:ident($($argument:expr),*) $count:literal)*) => {$(
            assert_eq!($left.$operator($($argument),*).count(), $count, stringify!($operator));
        )*};
    }
    counts! {
        all(); distinct(c()) 2 union(last, c()) 2 except(last, c()) 1 except(last.to_vec(), c()) 1
        intersect(last, c()) 1 semi_join(last, c()) 1 anti_join(last, c()) 2 except_all(last, c()) 2
        intersect_all(last, c()) 1 symmetric_difference(last, c()) 1 repeats(c()) 1 distinct_adjacent(c()) 2
        distinct_last(c()) 2 distinct_max_by_key(c(), |_| 0) 2 distinct_min_by_key(c(), |_| 0) 2
        distinct_merge(c(), |_, _| ()) 2 duplicated(c()) 2 singletons(c()) 1 groups(c()) 2 tally(c()) 2
        inner_join(last, c()) 1 left_join(last, c()) 3 right_join(last, c()) 1 full_join(last, c()) 3
        group_join(last, c()) 3 diff(last, c(), c()) 3 diff_by(last, c(), |_, _| true) 3 upsert(last, c()) 3
    }
    counts!(all().cloned(); groups(c()) 2 anti_join(last, c()) 2 diff(last, c(), c()) 3);
    counts! {
        all().map(Ok::<_, ()>); distinct_ok(c()) 2 except_ok(last, c()) 1 intersect_ok(last, c()) 1
        semi_join_ok(last, c()) 1 anti_join_ok(last, c()) 2
    }
    assert_eq!(all().key_by(|&row| row).using(c()).distinct().count(), 2);
    assert!(
        all().sequence_eq(rows, c()) && all().set_eq(rows, c()) && all().multiset_eq(rows, c())
    );
    assert!(all().is_subset_of(rows, c()) && !all().all_distinct(c()));
    assert_eq!(
        (rows.par_distinct(c()).len(), rows.par_union(last, c()).len(), rows.par_groups(c()).len()),
        (2, 2, 2)
    );
    assert_eq!((rows.par_except(last, c()).len(), rows.par_intersect(last, c()).len()), (1, 1));

    let mut owned = rows.to_vec();
    owned.retain_in(rows, c());
    owned.retain_distinct(c());
    owned.retain_not_in(last, c());
    assert_eq!(owned.len(), 1);
}

fn collections<T: Clone>(rows: &[T], c: &impl ComparerOf<T>) {
    let (mut set, mut borrowed, mut map) =
        (KeySet::new(c.clone()), KeySet::new(c.clone()), KeyMap::new(c.clone()));
    set.extend(rows.iter().cloned());
    borrowed.extend(rows);
    map.extend(rows.iter().cloned().zip(0..));
    assert!(
        set.contains(&rows[1])
            && borrowed.contains(&rows[1])
            && set.get_index_of(&rows[2]) == Some(1)
    );
    assert!(
        set.is_subset(&(&set | &set.clone()))
            && set.get(&rows[0]).is_some()
            && set.modify(&rows[0], |_| ()).is_ok()
    );
    assert!(
        set.replace(rows[1].clone()).is_some()
            && set.swap_remove(&rows[0])
            && set.shift_remove(&rows[2])
    );
    *map.entry(rows[0].clone()).or_insert(0) += 10;
    assert!(
        map[&rows[1]] == 11 && map.contains_key(&rows[2]) && map.shift_remove(&rows[2]) == Some(2)
    );

    let mut seen = Seen::new(c.clone());
    assert_eq!(rows.iter().filter(|row| seen.insert(row)).count(), 2);
    assert!(Keyed::new(&rows[0], c.clone()) == Keyed::new(&rows[1], c.clone()));
    assert_eq!(
        (shard_of(c, &rows[0], 99), laws::check(c, rows)),
        (shard_of(c, &rows[1], 99), Ok(()))
    );
}

#[expect(clippy::needless_pass_by_value, reason = "as users take a comparer")]
fn everything<T: Clone + Sync>(rows: &[T], c: impl OrdComparerOf<T> + Remember<T> + Sync) {
    hashed(rows, &c);
    collections(rows, &c);
    let (all, last, c) = (|| rows.iter(), &rows[2..], || c.clone());
    assert_eq!(all().cloned().distinct(c()).map(drop).count(), 2);
    assert!(std::ptr::eq(all().rev().sorted_with(c()).last().unwrap(), &raw const rows[2]));
    assert_eq!(
        (all().merge_union(last, c()).count(), all().merge_except(last, c()).count()),
        (2, 1)
    );
    assert_eq!(
        (all().merge_intersect(last, c()).count(), all().merge_diff(last, c(), c()).count()),
        (1, 3)
    );
    let mut owned: Vec<T> = all().rev().cloned().collect();
    owned.sort_with(c());
    assert!(owned.iter().sequence_eq(rows, c()));
}

#[derive(Clone, KeyComparer)]
#[comparer(ByName(0: IgnoreCase), ord)]
struct Person<'a>(&'a str);

#[test]
fn a_derived_comparer_of_a_type_that_borrows() {
    let names = String::from("a A b");
    everything(&names.split(' ').map(Person).collect::<Vec<_>>(), ByName);
}

#[test]
fn a_comparer_that_a_function_returns() {
    fn by_tens() -> impl OrdComparerOf<u8> + Remember<u8> + Sync {
        by_key(|n: &u8| n / 10).then(by_field(|_: &u8| &()))
    }
    everything(&[1, 2, 30], by_tens());
}

#[test]
fn rules_and_erased_comparers() {
    everything(&["a", " A", "b"].map(String::from), Trim(IgnoreCase));
    everything(&[0.0, -0.0, 1.0], Float);
    everything(&[(1, "a"), (1, "a"), (2, "a")], Natural);
    everything(&["a", "A", "b"].map(Person), DynOrdComparer::<Person<'_>>::new(ByName));
}
