//! The jobs that people bring, as they would write them.

use std::cell::Cell;

use comparer_core::key_set::ModifyError;
use comparer_core::prelude::*;
use comparer_core::rules::{
    AsSet, Desc, Each, IgnoreCase, Natural, NoneAsEmpty, Optional, Text, Unordered,
};
use comparer_core::{Change, KeyMap, KeySet};
use jiff::civil::{Date, Time, date, time};

use crate::support::allocations;
use crate::support::sources::counted;

comparer! {
    ById for (u8, char)(0 as u8);
    ByPayload for (u8, char)(1 as char);
}

#[test]
fn new_rows_are_found_though_ids_never_match() {
    #[derive(KeyComparer)]
    #[comparer(ByNameAndStart(name, start_date))]
    struct Person {
        id: u64,
        name: String,
        start_date: Date,
    }

    let person =
        |id, name: &str, day| Person { id, name: name.into(), start_date: date(2021, 5, day) };
    let imported = vec![person(0, "Ann", 1), person(0, "Ann", 2), person(0, "Bo", 1)];
    let stored = vec![person(7, "Ann", 1)];
    let new: Vec<Person> = imported.into_iter().except(&stored, ByNameAndStart).collect();
    assert!(
        new.iter().map(|p| (p.id, &*p.name, p.start_date.day())).eq([(0, "Ann", 2), (0, "Bo", 1)])
    );
}

#[test]
fn a_method_key_ignores_fractions_of_a_second() {
    #[derive(KeyComparer)]
    #[comparer(ToTheSecond(whole_seconds()))]
    struct Event(Time);

    impl Event {
        fn whole_seconds(&self) -> i64 {
            self.0.duration_since(Time::midnight()).as_secs()
        }
    }

    let events = [120_000_000, 980_000_000].map(|nanos| Event(time(9, 0, 0, nanos)));
    assert_eq!(events.iter().distinct(ToTheSecond).count(), 1);
}

#[test]
fn distinct_on_one_field_keeps_the_first() {
    assert!([(1, 'a'), (1, 'b'), (2, 'c')].into_iter().distinct(ById).eq([(1, 'a'), (2, 'c')]));
}

#[test]
fn each_employee_gets_the_latest_salary() {
    let (april, may, june) = ('4', '5', '6');
    let salaries = [(1, may), (2, april), (3, may), (1, april), (3, june)];
    let latest = salaries.into_iter().distinct_max_by_key(ById, |salary| salary.1);
    assert!(latest.eq([(1, may), (2, april), (3, june)]));
}

#[test]
fn rows_that_share_a_code_are_found_three_ways() {
    let rows = || [(1, 'a'), (2, 'b'), (2, 'c')].into_iter();
    assert!(rows().duplicated(ById).eq([(2, 'b'), (2, 'c')]));
    assert!(rows().repeats(ById).eq([(2, 'c')]));
    assert!(rows().singletons(ById).eq([(1, 'a')]));
}

#[test]
fn all_distinct_stops_at_the_first_repeat() {
    let reads = Cell::new(0);
    assert!(!counted((0..3).cycle(), &reads).all_distinct(Natural));
    assert_eq!(reads.get(), 4);
}

#[test]
fn changes_overlay_rows_in_place() {
    let rows =
        [(1, 'a'), (2, 'b'), (3, 'c')].into_iter().upsert([(2, 'X'), (4, 'Y'), (2, 'Z')], ById);
    assert!(rows.eq([(1, 'a'), (2, 'Z'), (3, 'c'), (4, 'Y')]));
}

#[test]
fn there_are_three_ways_to_subtract() {
    let rows = || [1, 1, 2, 3, 3].into_iter();
    assert!(rows().except([3], Natural).eq([1, 2]));
    assert!(rows().anti_join([3], Natural).eq([1, 1, 2]));
    assert!(rows().except_all([3], Natural).eq([1, 1, 2, 3]));
}

#[test]
fn the_left_side_survives() {
    let (left, right) = (|| [(1, 'L'), (2, 'L')].into_iter(), [(1, 'R'), (3, 'R')]);
    assert!(left().intersect(right, ById).eq([(1, 'L')]));
    assert!(left().union(right, ById).eq([(1, 'L'), (2, 'L'), (3, 'R')]));
    assert!(left().symmetric_difference(right, ById).eq([(2, 'L'), (3, 'R')]));
}

#[test]
fn a_diff_tells_inserted_deleted_and_matched_rows() {
    let (old, new) = ([(1, 'a'), (2, 'b'), (3, 'c')], [(3, 'c'), (2, 'B'), (4, 'd')]);
    assert!(old.into_iter().diff(new, ById, ByPayload).eq([
        Change::Removed((1, 'a')),
        Change::Changed((2, 'b'), (2, 'B')),
        Change::Unchanged((3, 'c'), (3, 'c')),
        Change::Added((4, 'd')),
    ]));
}

#[test]
fn a_diff_pairs_equal_content_within_a_repeated_key() {
    let (a, b) = ((1, 'a'), (1, 'b'));
    let changes = [a, b].into_iter().diff([b, a], ById, ByPayload);
    assert!(changes.eq([Change::Unchanged(a, a), Change::Unchanged(b, b)]));
}

#[test]
fn a_join_on_text_gives_every_pair() {
    let by_text = comparer_core::by_field(|row: &(&str, u8)| row.0);
    let pairs = [("x", 1), ("y", 2)].into_iter().inner_join([("x", 8), ("x", 9)], by_text);
    assert!(pairs.map(|(left, right)| (left.1, right.1)).eq([(1, 8), (1, 9)]));
}

#[test]
fn arrays_are_keys_in_order_as_multisets_or_as_sets() {
    let arrays = || [[1, 2, 2], [2, 1, 2], [1, 1, 2]].into_iter();
    assert_eq!(arrays().distinct(Each(Natural)).count(), 3);
    assert_eq!(arrays().distinct(Unordered(Natural)).count(), 2);
    assert_eq!(arrays().distinct(AsSet(Natural)).count(), 1);
}

#[test]
fn a_key_may_be_in_a_nested_struct() {
    struct Data {
        id: u8,
    }

    #[derive(KeyComparer)]
    #[comparer(ByDataId(data.id))]
    struct Item {
        data: Data,
        payload: char,
    }

    let set: KeySet<Item, ByDataId> =
        ['a', 'b'].map(|payload| Item { data: Data { id: 1 }, payload }).into();
    assert!(set.iter().map(|item| item.payload).eq(['a']));
}

#[test]
fn one_comparer_matches_two_types() {
    #[derive(KeyComparer)]
    #[comparer(ByName(name), also(Animal))]
    struct Employee {
        name: String,
    }

    struct Animal {
        name: String,
    }

    let (employee, animal) = (Employee { name: "Max".into() }, Animal { name: "Max".into() });
    assert!(ByName.matches(&employee, &animal) && ByName.matches(&animal, &employee));
    assert!(!ByName.matches(&employee, &Animal { name: "Rex".into() }));
}

#[test]
fn missing_text_is_empty_only_when_asked() {
    assert!(NoneAsEmpty(Text).equals(&None, &Some("")));
    assert!(!Optional(Text).equals(&None, &Some("")));
    assert!(!Natural.equals(&None, &Some("")));
}

#[test]
fn rows_sort_by_quantity_and_then_by_supplier_descending() {
    #[derive(KeyComparer)]
    #[comparer(ForPicking(0, 1: Desc), ord)]
    struct Stock(u8, char);

    let sorted = [Stock(5, 'A'), Stock(4, 'A'), Stock(5, 'B')].into_iter().sorted_with(ForPicking);
    assert!(sorted.map(|stock| (stock.0, stock.1)).eq([(4, 'A'), (5, 'B'), (5, 'A')]));
}

#[test]
fn a_stored_key_can_be_changed_and_a_collision_is_handed_back() {
    let mut set = KeySet::<_, ById>::from([(1, 'a'), (2, 'b')]);
    assert_eq!(set.modify(&ById::key(&1), |row| row.0 = 5), Ok(()));
    assert_eq!((set.get(&ById::key(&5)), set.get(&ById::key(&1))), (Some(&(5, 'a')), None));
    assert_eq!(set.modify(&ById::key(&5), |row| row.0 = 2), Err(ModifyError::Collision((2, 'a'))));
    assert!(set.iter().eq(&[(2, 'b')]));
}

#[test]
fn a_map_ignores_case_and_finds_without_allocating() {
    let mut headers = KeyMap::new(IgnoreCase);
    headers.insert(String::from("Accept"), 1);
    headers.insert(String::from("ACCEPT"), 2);
    assert!(headers.keys().eq(["Accept"]));
    assert_eq!(allocations(|| assert_eq!(headers.get("accept"), Some(&2))), 0);
}

#[test]
fn rows_that_fail_to_parse_pass_through() {
    struct NoTraits;

    let rows = [Ok(1), Ok(1), Err(NoTraits), Ok(2)].into_iter().distinct_ok(Natural);
    assert!(rows.map(Result::ok).eq([Some(1), None, Some(2)]));
}
