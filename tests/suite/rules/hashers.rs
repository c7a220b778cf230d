//! A hasher is used wherever it is named.

use std::cell::RefCell;
use std::hash::{BuildHasher, DefaultHasher, Hasher, RandomState};

use comparer_core::prelude::*;
use comparer_core::rules::{AsSet, Desc, Each, IgnoreCase, Natural, Optional, Trim, Unordered};
use comparer_core::{DynComparer, KeySet, WithHasher, by_field, shard_of};

thread_local!(static SEEN: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

/// Notes every byte that it is given.
#[derive(Clone, Copy, Default)]
struct Spy;

struct Spying(DefaultHasher);

impl BuildHasher for Spy {
    type Hasher = Spying;

    fn build_hasher(&self) -> Spying {
        Spying(DefaultHasher::new())
    }
}

impl Hasher for Spying {
    fn write(&mut self, bytes: &[u8]) {
        SEEN.with_borrow_mut(|seen| seen.extend(bytes));
        self.0.write(bytes);
    }

    fn finish(&self) -> u64 {
        self.0.finish()
    }
}

/// How often the hasher has seen a word since the last call.
fn sightings(word: &str) -> usize {
    SEEN.take().windows(word.len()).filter(|bytes| *bytes == word.as_bytes()).count()
}

type Spied<R> = WithHasher<R, Spy>;

#[derive(Clone, KeyComparer)]
#[comparer(ByName(name: WithHasher<IgnoreCase, Spy>))]
#[comparer(ByAlias(id, name: Trim<Spied<IgnoreCase>>), also(Row))]
#[comparer(ByRandom(name: WithHasher<IgnoreCase, RandomState>))]
#[comparer(ByTags(tags: Unordered))]
#[comparer(ByTagsOutside(tags: Spied<AsSet>))]
#[comparer(ByTagsInside(tags: Unordered<Spied<Natural>>))]
struct Person {
    id: u8,
    name: &'static str,
    tags: Vec<&'static str>,
}

struct Row {
    id: u8,
    name: String,
}

#[derive(KeyComparer)]
#[comparer(ByMembers(0: Each<ByName>))]
struct Team(Vec<Person>);

fn ann() -> Person {
    Person { id: 1, name: "ann", tags: vec!["red", "blue"] }
}

#[test]
fn a_hasher_in_an_attribute_sees_every_key() {
    let two = [ann(), ann()];
    assert_eq!((two.iter().distinct(ByName).count(), sightings("ann")), (1, 2));
    assert_eq!(
        (two.iter().tally(ByName::select(["name"]).unwrap()).len(), sightings("ann")),
        (1, 2)
    );
    let row = [Row { id: 1, name: " ANN".into() }];
    assert_eq!((two.iter().semi_join(row, ByAlias).count(), sightings("ann")), (2, 3));
    let set = KeySet::<_, ByName>::from(two.clone());
    assert!(set.contains(&ByName::key("ANN")) && sightings("ann") == 3);
    assert!([Team(two.into())].iter().all_distinct(ByMembers) && sightings("ann") == 2);
}

#[test]
fn a_random_hasher_in_an_attribute_is_the_same_for_every_row_and_thread() {
    let people = vec![ann(); 70_000];
    assert_eq!(
        (people.iter().distinct(ByRandom).count(), people.par_distinct(ByRandom).len()),
        (1, 1)
    );
}

#[test]
fn the_elements_of_unordered_collections_go_to_the_hasher_too() {
    fn check(c: impl Comparer<Person>) {
        assert!(c.equals(&ann(), &ann()));
        assert_eq!(sightings("blue"), 2, "to compare");
        assert!(KeySet::new(c).insert(ann()));
        assert_eq!(sightings("blue"), 1, "to hash");
    }
    check(ByTags.with_hasher(Spy));
    check(ByTagsOutside);
    check(ByTagsInside);
    check(ByTags.then(by_field(|person: &Person| &person.id).with_hasher(Spy)));
    check(by_field(|person: &Person| &person.tags).using(Unordered(Natural).with_hasher(Spy)));
    check(DynComparer::new(ByTags.with_hasher(Spy)));
    check(DynComparer::new(ByTags).with_hasher(Spy));
}

#[test]
fn a_hasher_inside_any_wrapper_sees_every_key_even_of_a_tiny_input() {
    let c = Natural.with_hasher(Spy);
    assert!(["ann"].into_iter().all_distinct(Desc(c)) && sightings("ann") == 1);
    assert!([Some("ann")].into_iter().all_distinct(Optional(c)) && sightings("ann") == 1);
    assert!([["ann"]].into_iter().all_distinct(Each(c)) && sightings("ann") == 1);
    assert!([0].into_iter().key_by(|_| "ann").using(c).all_distinct() && sightings("ann") == 1);
    assert_eq!([u32::from_ne_bytes(*b"four")].into_iter().distinct(c).count(), sightings("four"));
}

#[test]
fn no_hasher_changes_the_shard() {
    assert_eq!(shard_of(&ByRandom, &ann(), 1 << 30), shard_of(&IgnoreCase, "ann", 1 << 30));
    assert_eq!(shard_of(&ByTagsInside, &ann(), 1 << 30), shard_of(&ByTags, &ann(), 1 << 30));
}
