//! Everyday jobs, each written as a user would first type it.

use comparer_core::prelude::*;
use comparer_core::rules::{Desc, IgnoreCase};
use comparer_core::{Change, DynComparer, DynOrdComparer, KeySet};

#[derive(Clone, Debug, PartialEq, KeyComparer)]
#[comparer(ById(id), ord)]
#[comparer(ByName(name: IgnoreCase), ord)]
#[comparer(ByContent(name, team, boss))]
struct Person {
    id: u64,
    name: String,
    team: String,
    boss: Option<u64>,
    salary: f64,
}

fn people() -> Vec<Person> {
    let rows = [
        (1, "Ann", "a", None),
        (2, "Bo", "a", Some(1)),
        (3, "Ann", "a", Some(1)),
        (4, "ANN", "b", None),
    ];
    rows.map(|(id, name, team, boss)| Person {
        id,
        name: name.into(),
        team: team.into(),
        boss,
        salary: 1.0,
    })
    .into()
}

fn ids<'a>(people: impl IntoIterator<Item = &'a Person>) -> Vec<u64> {
    people.into_iter().map(|p| p.id).collect()
}

#[test]
fn replace_unique_by() {
    let people = people();
    assert_eq!(ids(people.iter().key_by(|p| (&p.name, &p.team)).distinct()), [1, 2, 4]);
    assert_eq!(ids(people.iter().key_by(|p| p.name.as_str()).using(IgnoreCase).distinct()), [1, 2]);
    assert!(
        people
            .iter()
            .enumerate()
            .key_by(|(_, p)| p.id / 2)
            .distinct()
            .map(|(at, _)| at)
            .eq([0, 1, 3])
    );
    assert_eq!(people.into_iter().key_by(|p| p.name.to_lowercase()).distinct().count(), 2);
}

#[test]
fn key_columns_chosen_at_run_time() {
    let rows = [["a", "1", "x"], ["a", "2", "x"], ["b", "1", "x"]]
        .map(|row| row.map(String::from).to_vec());
    let columns = [0, 2];
    let keyed = rows.iter().key_by(|row| columns.iter().map(|&at| &row[at]).collect::<Vec<_>>());
    assert!(keyed.distinct().eq([&rows[0], &rows[2]]));
}

#[test]
fn drop_records_by_a_list_of_ids_or_names() {
    let (mut people, banned, names) = (people(), vec![2_u64, 3], vec![String::from("Ann")]);
    assert_eq!(ids(people.iter().key_by(|p| p.id).anti_join(&banned)), [1, 4]);
    assert_eq!(ids(people.iter().key_by(|p| p.name.as_str()).anti_join(&names)), [2, 4]);
    assert_eq!(ids(people.iter().key_by(|p| &p.name).anti_join(["Bo"])), [1, 3, 4]);
    people.retain_not_in(banned.iter().map(ById::key), ById);
    assert_eq!(ids(&people), [1, 4]);
}

#[test]
fn probes_stand_on_either_side() {
    let (people, wanted) = (people(), [9_u64, 2, 9]);
    assert_eq!(wanted.iter().map(ById::key).except(&people, ById).count(), 1);
    assert!(
        people.iter().merge_intersect([2_u64, 9].iter().map(ById::key), ById).eq([Ok(&people[1])])
    );
    assert!(
        ByName.matches(&ByName::key("bo"), &people[1])
            && ById.compare(&ById::key(&1), &people[1]).is_lt()
    );
}

#[test]
fn join_a_table_with_itself_on_a_key_that_may_be_missing() {
    let people = people();
    let bosses = people.iter().key_by_some(|p| p.boss).left_join(people.iter().key_by(|p| p.id));
    assert!(bosses.map(|(_, boss)| boss.map(|p| p.id)).eq([None, Some(1), Some(1), None]));
}

#[test]
fn missing_keys_match_nothing() {
    let side = || std::iter::repeat_n(None::<u8>, 2000).key_by_some(|&key| key);
    assert_eq!((side().inner_join(side()).count(), side().groups().len()), (0, 2000));
}

#[test]
fn a_generic_function() {
    fn unique<T, C: ComparerOf<T>>(v: &[T], c: C) -> Vec<&T> {
        v.iter().distinct(c).collect()
    }
    fn has<T, C: ComparerOf<T>>(set: &KeySet<T, C>, item: &T) -> bool {
        set.contains(item)
    }
    assert_eq!(ids(unique(&people(), ByName)), [1, 2]);
    assert!(has(&KeySet::<_, ByName>::from_iter(people()), &people()[3]));
}

#[test]
fn a_comparer_from_a_setting() {
    let chosen = |by_id| -> DynComparer<Person> {
        if by_id { DynComparer::new(ById) } else { DynComparer::new(ByName) }
    };
    assert_eq!([true, false].map(|by_id| people().iter().distinct(chosen(by_id)).count()), [4, 2]);
    let shared = chosen(false);
    assert_eq!(
        std::thread::spawn(move || people().into_iter().distinct(shared).count()).join().unwrap(),
        2
    );

    let orders: Vec<DynOrdComparer<Person>> =
        vec![DynOrdComparer::new(ByName), DynOrdComparer::new(Desc(ById))];
    assert_eq!(
        ids(people().iter().sorted_with(orders[0].clone().then(orders[1].clone()))),
        [4, 3, 1, 2]
    );
}

#[test]
fn binary_search() {
    assert_eq!(people().binary_search_by(|p| ById.compare(p, &ById::key(&2))), Ok(1));
}

#[test]
fn diff_of_records_that_have_only_partial_eq() {
    let (old, mut new) = (people(), people());
    new[2].salary += 0.5;
    let changes = old.iter().diff_by(&new, ById, |old, new| old == new);
    assert!(
        changes
            .filter(|change| !matches!(change, Change::Unchanged(..)))
            .eq([Change::Changed(&old[2], &new[2])])
    );
}

#[test]
fn debug_shows_the_keys_that_differ() {
    let people = people();
    assert_eq!(
        format!("{:?}", ByContent.differences(&people[0], &people[3])),
        r#"["name", "team"]"#
    );
}
