//! Clones, hashes, comparisons and memory, counted.

use std::cell::Cell;
use std::hash::{Hash, Hasher};
use std::iter::repeat_n;

use comparer_core::prelude::*;
use comparer_core::rules::{Each, Natural, Text, Trim};
use comparer_core::{Change, KeyMap, KeySet, Seen, by_key};

use crate::support::{allocations, peak_bytes};

thread_local! {
    static CLONES: Cell<usize> = const { Cell::new(0) };
    static HASHES: Cell<usize> = const { Cell::new(0) };
    static COMPARISONS: Cell<usize> = const { Cell::new(0) };
}

#[derive(Debug, Eq)]
struct Watched(usize);

impl Clone for Watched {
    fn clone(&self) -> Self {
        CLONES.set(CLONES.get() + 1);
        Self(self.0)
    }
}

impl Hash for Watched {
    fn hash<H: Hasher>(&self, state: &mut H) {
        HASHES.set(HASHES.get() + 1);
        self.0.hash(state);
    }
}

impl PartialEq for Watched {
    fn eq(&self, other: &Self) -> bool {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0 == other.0
    }
}

#[derive(Clone, KeyComparer)]
#[comparer(ByKey(key))]
#[comparer(ByPayload(payload))]
struct Record {
    key: Watched,
    payload: Watched,
}

fn records(len: usize, keys: usize) -> impl DoubleEndedIterator<Item = Record> {
    (0..len).map(move |at| Record { key: Watched(at % keys), payload: Watched(at) })
}

/// The clones and hashes since the last call.
fn spent() -> (usize, usize) {
    (CLONES.take(), HASHES.take())
}

#[test]
fn by_reference_each_item_is_hashed_once_and_nothing_is_cloned() {
    for (len, keys) in [(100, 30), (21_000, 12_000)] {
        let rows: Vec<Record> = records(len, keys).collect();
        macro_rules! check {
            ($($operator:ident($($other:expr)?) $sides:literal)*) => {$(
                rows.iter().$operator($($other,)? ByKey).for_each(drop);
                assert_eq!(spent(), (0, $sides * len), stringify!($operator));
                drop(rows.iter().$operator($($other,)? ByKey).collect::<Vec<_>>());
                assert_eq!(spent(), (0, $sides * len), stringify!($operator));
            )*};
        }
        check! {
            distinct() 1 repeats() 1 groups() 1 tally() 1 duplicated() 1
            union(&rows) 2 except(&rows) 2 intersect(&rows) 2 except_all(&rows) 2
            inner_join(&rows) 2 full_join(&rows) 2 upsert(&rows) 2 symmetric_difference(&rows) 2
        }
    }
}

#[test]
fn large_inputs_run_the_users_code_only_to_hash_and_to_compare() {
    /// Counts a call where the comparer's own steps are counted.
    fn counted<T>(value: T) -> T {
        HASHES.set(HASHES.get() + 1);
        value
    }

    #[derive(Default)]
    struct Counting;

    impl Rule for Counting {
        type Value = str;

        fn same(&self, a: &str, b: &str) -> bool {
            a == b
        }

        fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
            counted(value).hash(state);
        }
    }

    #[derive(KeyComparer)]
    #[comparer(ByRule(name: Counting))]
    #[comparer(ByWrappedRule(name: Trim<Counting>))]
    #[comparer(ByList(list: Each))]
    #[comparer(ByMethod(name()))]
    struct Row {
        name: String,
        list: [Watched; 1],
    }

    impl Row {
        fn name(&self) -> &str {
            counted(&self.name)
        }
    }

    let (len, keys) = (21_000, 12_000);
    let row = |at: usize| Row { name: (at % keys).to_string(), list: [Watched(at % keys)] };
    let rows: Vec<Row> = (0..len).map(row).collect();
    macro_rules! check {
        ($($comparer:expr => $calls:expr,)*) => {$(
            assert_eq!(rows.iter().tally($comparer).len(), keys);
            let calls = spent().1;
            // Two keys may share the bits that a table stores, and then be compared.
            assert!(($calls..$calls + 100).contains(&calls), "{calls}: {}", stringify!($comparer));
        )*};
    }
    check! {
        ByRule => len,
        ByWrappedRule => len,
        ByList => len,
        ByMethod => len + 2 * (len - keys),
        by_key(|row: &Row| row.name().to_owned()) => len + 2 * (len - keys),
    }
}

#[test]
fn owned_items_cost_one_copy_of_the_key_fields_a_key() {
    records(100, 30).distinct(ByKey).for_each(drop);
    assert_eq!(spent(), (30, 100));
    records(100, 30).except(records(10, 10), ByKey).for_each(drop);
    assert_eq!(spent(), (20, 110));
    let mut seen = Seen::new(ByKey);
    assert_eq!(records(100, 30).filter(|row| seen.insert(row)).count(), 30);
    assert_eq!(spent(), (30, 100));
}

#[test]
fn collecting_and_eager_operators_clone_nothing() {
    let rows = || records(100, 30);
    assert_eq!(rows().distinct(ByKey).collect::<Vec<_>>().len(), 30);
    assert_eq!(rows().intersect(rows(), ByKey).count(), 30);
    assert_eq!(rows().repeats(ByKey).count(), 70);
    assert_eq!(rows().groups(ByKey).len(), 30);
    assert_eq!(rows().distinct_last(ByKey).len(), 30);
    assert_eq!(rows().upsert(rows(), ByKey).len(), 100);
    assert_eq!(rows().diff(rows(), ByKey, ByPayload).len(), 100);
    assert_eq!(spent().0, 0);
}

#[test]
fn one_key_that_repeats_300_000_times_takes_linear_work() {
    const ROWS: usize = 300_000;

    let rows = || records(ROWS, 1);
    let changes = rows().diff(rows().rev(), ByKey, ByPayload);
    assert_eq!(changes.filter(|change| matches!(change, Change::Unchanged(..))).count(), ROWS);
    let strangers = rows().map(|row| Record { payload: Watched(ROWS), ..row });
    let changes = rows().diff(strangers, ByKey, ByPayload);
    assert_eq!(changes.filter(|change| matches!(change, Change::Changed(..))).count(), ROWS);
    assert_eq!(rows().except_all(rows().skip(1), ByKey).count(), 1);
    assert!(rows().groups(ByKey).map(|group| group.len()).eq([ROWS]));
    assert!(COMPARISONS.get() < 50 * ROWS, "{} comparisons", COMPARISONS.get());
}

#[test]
fn allocations_do_not_follow_the_rows() {
    let names: Vec<String> = (0..20_000).map(|n| n.to_string()).collect();
    assert!(allocations(|| names.iter().distinct(Text).for_each(drop)) < 40);
    assert!(allocations(|| names.iter().inner_join(&names, Text).for_each(drop)) < 40);
    assert!(allocations(|| drop(names.into_iter().distinct(Text).collect::<Vec<_>>())) < 40);
}

#[test]
fn memory_follows_the_keys_and_not_the_size_hint() {
    let same = || repeat_n("a", 1_000_000);
    let peaks = [
        peak_bytes(|| assert_eq!(same().distinct(Text).collect::<Vec<_>>(), ["a"])),
        peak_bytes(|| assert_eq!(repeat_n(1, 1_000_000).distinct(Natural).count(), 1)),
        peak_bytes(|| assert!(same().tally(Text).eq([("a", 1_000_000)]))),
        peak_bytes(|| assert_eq!(same().semi_join(same(), Text).count(), 1_000_000)),
        peak_bytes(|| assert_eq!((0_u128..).distinct(Natural).next(), Some(0))),
    ];
    assert!(peaks.iter().all(|&peak| peak < 1000), "{peaks:?}");
}

/// Its length, under an upper bound that is so many times as large.
struct Loose<I>(I, Option<usize>);

impl<I: Iterator> Iterator for Loose<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.1 {
            Some(1) => self.0.size_hint(),
            times => (0, times.map(|times| times * self.0.size_hint().0)),
        }
    }
}

#[test]
fn no_hint_takes_much_more_memory_than_none() {
    for len in [90, 5000] {
        let peaks = |times| {
            let (ids, c) = (|| Loose(0..len, times), Natural);
            let pairs = || ids().map(|id: u32| (id, id));
            [
                peak_bytes(|| _ = ids().distinct(c).count()),
                peak_bytes(|| pairs().distinct(c).for_each(drop)),
                peak_bytes(|| _ = pairs().union(pairs(), c).collect::<Vec<_>>()),
                peak_bytes(|| _ = pairs().except(pairs(), c).count()),
                peak_bytes(|| _ = ids().intersect(ids(), c).count()),
                peak_bytes(|| _ = pairs().except_all(pairs(), c).count()),
                peak_bytes(|| _ = pairs().symmetric_difference(pairs(), c).count()),
                peak_bytes(|| _ = pairs().repeats(c).count()),
                peak_bytes(|| _ = pairs().duplicated(c).count()),
                peak_bytes(|| _ = pairs().groups(c).count()),
                peak_bytes(|| _ = pairs().tally(c).count()),
                peak_bytes(|| _ = pairs().full_join(pairs(), c).count()),
                peak_bytes(|| _ = pairs().upsert(pairs(), c).count()),
                peak_bytes(|| _ = pairs().diff(pairs(), c, c).count()),
                peak_bytes(|| _ = pairs().set_eq(pairs(), c)),
                peak_bytes(|| _ = pairs().key_by(|pair| pair.0).distinct().read_ahead().count()),
                peak_bytes(|| _ = pairs().collect::<KeyMap<_, _, Natural>>()),
                peak_bytes(|| KeySet::new(c).extend(pairs())),
            ]
        };
        let none = peaks(None);
        for times in [1, 2, 15, 1 << 15] {
            // An exact hint counts both sides' rows, though they may share every key.
            let halves = if times == 1 { 5 } else { 3 };
            let hinted = peaks(Some(times));
            let holds = hinted.iter().zip(none).all(|(hinted, none)| 2 * hinted <= halves * none);
            assert!(holds, "{len} rows, {times} times: {hinted:?} against {none:?}");
        }
    }
}

#[test]
fn the_hint_of_an_extend_ends_with_it() {
    let peak = |repeats, clears| {
        let mut set = KeySet::new(Natural);
        set.extend(repeat_n(0, repeats));
        if clears {
            set.clear();
        }
        peak_bytes(|| (1..5000).for_each(|key| assert!(set.insert(key))))
    };
    assert_eq!([peak(50_000, false), peak(50_000, true)], [peak(1, false), peak(1, true)]);
}
