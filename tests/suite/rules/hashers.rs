//! A hasher is used wherever it is named.

use std::cell::{Cell, RefCell};
use std::hash::{BuildHasher, DefaultHasher, Hasher, RandomState};
use std::marker::PhantomData;

use comparer_core::prelude::*;
use comparer_core::rules::{AsSet, Desc, Each, IgnoreCase, Natural, Optional, Trim, Unordered};
use comparer_core::{DynComparer, KeySet, WithHasher, by_field, laws, shard_of};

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
fn a_hasher_inside_any_wrapper_sees_every_key() {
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

#[test]
fn a_random_hasher_inside_a_collection_hashes_equal_rows_alike() {
    type Random = WithHasher<IgnoreCase, RandomState>;

    #[derive(KeyComparer)]
    #[comparer(ByBag(0: Unordered<Random>))]
    #[comparer(BySet(0: AsSet<Random>))]
    #[comparer(ByBoth(0: Each<Random>, 1: Unordered<Unordered<Random>>))]
    #[comparer(ByNested(2: Unordered<ByRandom>))]
    struct Tags([&'static str; 2], [[&'static str; 2]; 2], [Person; 2]);

    let rows: Vec<Tags> =
        (0..100).map(|_| Tags(["a", "b"], [["c", "d"]; 2], [ann(), ann()])).collect();
    macro_rules! check {
        ($($c:expr),*) => {$(
            assert_eq!(rows.iter().distinct($c).count(), 1, stringify!($c));
            assert_eq!(laws::check(&$c, &rows[..3]), Ok(()));
        )*};
    }
    check!(ByBag, BySet, ByBoth, ByNested, ByBag.with_hasher(RandomState::new()));
}

#[test]
fn the_checker_tries_the_hash_that_tables_use() {
    struct Restless;

    impl BuildHasher for Restless {
        type Hasher = DefaultHasher;

        fn build_hasher(&self) -> DefaultHasher {
            RandomState::new().build_hasher()
        }
    }

    let broken = laws::check(&Natural.with_hasher(Restless), &[1]).unwrap_err();
    assert_eq!(broken.law(), laws::Law::Hash);
}

#[test]
#[expect(deprecated, reason = "the derive cannot tell that these hashers have no state")]
fn a_hasher_with_no_state_sees_every_key_though_it_is_generic_or_not_sync() {
    #[derive(Default)]
    struct Local(PhantomData<Cell<u8>>);

    impl BuildHasher for Local {
        type Hasher = Spying;

        fn build_hasher(&self) -> Spying {
            Spy.build_hasher()
        }
    }

    #[derive(KeyComparer)]
    #[comparer(ByGeneric(id: WithHasher<Natural, S>))]
    #[comparer(ByLocal(id: WithHasher<Natural, Local>))]
    struct Item<S> {
        id: u32,
        hasher: PhantomData<S>,
    }

    let items =
        [(); 3].map(|()| Item::<Spy> { id: u32::from_ne_bytes(*b"four"), hasher: PhantomData });
    assert_eq!((items.iter().distinct(ByGeneric).count(), sightings("four")), (1, 3));
    assert_eq!((items.iter().distinct(ByLocal).count(), sightings("four")), (1, 3));
}

#[test]
fn each_table_has_a_hasher_of_its_own_and_a_clone_keeps_it() {
    thread_local!(static KEYS: RefCell<Vec<u64>> = const { RefCell::new(Vec::new()) });

    /// Notes which instance is used.
    #[derive(Default)]
    struct Noting(RandomState);

    impl BuildHasher for Noting {
        type Hasher = DefaultHasher;

        fn build_hasher(&self) -> DefaultHasher {
            KEYS.with_borrow_mut(|keys| keys.push(self.0.hash_one(0)));
            self.0.build_hasher()
        }
    }

    #[derive(Clone, KeyComparer)]
    #[comparer(ByNoted(0: WithHasher<Natural, Noting>))]
    struct Item(u8);

    fn is_shareable(_: &(impl Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe)) {}

    let sets = [(); 2].map(|()| KeySet::<_, ByNoted>::from([Item(1), Item(2)]));
    assert!(sets.iter().all(|set| set.clone().contains(&Item(2))));
    assert_eq!(
        KEYS.take().into_iter().tally(Natural).map(|(_, uses)| uses).collect::<Vec<_>>(),
        [3, 3]
    );
    is_shareable(&sets);
}
