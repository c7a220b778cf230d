//! The kinds of item that operators take.

use std::rc::Rc;
use std::sync::Arc;

use comparer_core::prelude::*;
use comparer_core::rules::{Desc, IgnoreCase, Natural};
use comparer_core::{Seen, by_field, by_key};

/// Neither `Eq`, `Hash` nor `Clone`.
#[derive(KeyComparer)]
#[comparer(ByName(name))]
struct Person {
    id: u8,
    name: String,
}

fn people() -> Vec<Person> {
    (0..)
        .zip(["Ann", "Bo", "Ann", "Cy"])
        .map(|(id, name)| Person { id, name: name.into() })
        .collect()
}

#[test]
fn every_pointer_works_on_either_side() {
    macro_rules! check {
        ($c:expr) => {
            let (stored, mut held) = (people(), people());
            let (references, bo) = (stored.iter().collect::<Vec<_>>(), || people().remove(1));
            check!($c, people().into_iter(), [&stored[1]]);
            check!($c, stored.iter(), [bo()]);
            check!($c, references.iter(), [Box::new(bo())]);
            check!($c, held.iter_mut(), &[Rc::new(bo())]);
            check!($c, people().into_iter().map(Box::new), [Arc::new(bo())]);
            check!($c, people().into_iter().map(Rc::new), [&mut bo()]);
            check!($c, people().into_iter().map(Arc::new), &references[1..2]);
        };
        ($c:expr, $left:expr, $right:expr) => {
            assert!($left.distinct($c).map(|person| person.id).eq([0, 1, 3]));
            assert!($left.except($right, $c).map(|person| person.id).eq([0, 3]));
            assert!($left.intersect($right, $c).map(|person| person.id).eq([1]));
        };
    }
    check!(ByName);
    check!(by_field(|person: &Person| &person.name));
    check!(by_field(|person: &Person| &person.name).using(IgnoreCase));
    check!(by_key(|person: &Person| person.name.as_bytes()[0]));
}

#[test]
fn an_item_changed_after_it_was_yielded_keeps_its_old_key_seen() {
    let mut rows = people();
    rows.iter_mut().distinct(ByName).for_each(|person| person.name.push('!'));
    assert!(rows.iter().map(|person| &person.name).eq(["Ann!", "Bo!", "Ann", "Cy!"]));
}

#[test]
fn integers_of_every_width_keep_all_their_bits() {
    macro_rules! check {
        ($($integer:ty)*) => {$(
            let bits = (0..<$integer>::BITS).map(|bit| (1 as $integer) << bit);
            let keys: Vec<$integer> = bits.chain([0, !0]).collect();
            assert!(keys.iter().chain(&keys).distinct(Natural).eq(&keys));
            assert!(keys.iter().copied().except(&keys[1..], Natural).eq([1]));
            assert!(keys.iter().intersect([0, 3], by_key(|&n: &$integer| n)).eq([&0]));
        )*};
    }
    check!(u8 i8 u16 i16 u32 i32 u64 i64 usize isize u128 i128);
}

#[test]
fn an_integer_meets_a_boxed_one() {
    let boxed = || [2, 3].map(Box::new);
    assert!([1_u64, 2].into_iter().except(boxed(), Natural).eq([1]));
    assert!(boxed().into_iter().semi_join([1_u64, 2], Natural).eq([Box::new(2)]));
}

#[test]
fn a_hash_that_writes_one_integer_is_not_taken_for_the_key() {
    #[derive(Clone, Debug, PartialEq, Eq)]
    struct Lossy(u64, u64);

    impl std::hash::Hash for Lossy {
        fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
            state.write_u64(self.0);
        }
    }

    assert_eq!([Lossy(1, 1), Lossy(1, 2)].into_iter().distinct(Natural).count(), 2);
}

#[test]
fn none_keys_equal_each_other_in_joins() {
    assert!([None, Some(1)].into_iter().inner_join([None], Natural).eq([(None, None::<u8>)]));
}

#[test]
fn one_off_comparers_combine() {
    let c = by_key(|person: &Person| person.name.len())
        .then(by_key(|p: &Person| p.id).using(Desc(Natural)));
    assert!(people().into_iter().sorted_with(c).map(|person| person.id).eq([3, 1, 2, 0]));
    let c = ByName.then(by_key(|person: &Person| person.id / 2));
    let mut seen = Seen::new(c);
    assert!(people().iter().all(|person| seen.insert(person)));
    assert!(people().iter().all(|person| seen.contains(person)));
}
