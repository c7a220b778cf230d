//! Derived comparers, their probes and selections, and trees.

use std::collections::{BTreeMap, HashSet};

use comparer_core::KeyBytes;
use comparer_core::prelude::*;
use comparer_core::rules::{Desc, Each, Float, IgnoreCase, Natural, Trim, Unordered};
use fastrand::Rng;
use jiff::civil::{Date, date};

use super::{assert_identity, assert_order};
use crate::support::allocations;

comparer! { ByDay for Date(year(), month(), day()), ord, bytes; }

#[derive(KeyComparer)]
#[comparer(ByPerson(name: Trim<IgnoreCase>, start: ByDay, level: Desc), ord, bytes, also(Row<'_>(0, 1, 2)))]
struct Person {
    name: String,
    start: Date,
    level: u8,
}

struct Row<'a>(&'a str, Date, u8);

fn people() -> Vec<Person> {
    let mut rng = Rng::with_seed(1);
    let person = |_| Person {
        name: ["", "Ann", " ANN", "Ann\0", "Anna"][rng.usize(..5)].into(),
        start: date(rng.i16(-1..2), rng.i8(1..3), 1),
        level: rng.u8(..2),
    };
    (0..60).map(person).collect()
}

#[test]
fn a_probe_and_an_also_type_give_the_records_bytes() {
    assert_order(&ByPerson, &people());
    for person in people() {
        let key = ByPerson.key_bytes(&person);
        assert_eq!(ByPerson.key_bytes(&Row(&person.name, person.start, person.level)), key);
        assert_eq!(
            ByPerson.key_bytes(&ByPerson::key(
                &*person.name,
                &person.start,
                &i64::from(person.level)
            )),
            key
        );
        assert_eq!(ByPerson.key_bytes(&Box::new(person)), key);
    }
}

#[derive(Clone, Copy, KeyComparer)]
#[comparer(ByAll(Size.0: Float, ..), ord, bytes, by_variant)]
#[comparer(ByKind(), ord, bytes, by_discriminant)]
#[repr(i16)]
enum Value {
    Pair(i8, i8) = 300,
    Size(f32) = -300,
    Nothing,
}

#[test]
fn a_selection_orders_as_it_compares_and_its_leading_keys_are_a_prefix() {
    let people = people();
    for names in [&["name"][..], &["name", "start"], &["-start", "level"], &["-level", "-name"]] {
        assert_order(&ByPerson::select(names).unwrap(), &people);
    }
    let leading = ByPerson::select(["name", "start"]).unwrap();
    for (a, b) in people.iter().flat_map(|a| people.iter().map(move |b| (a, b))) {
        assert_eq!(ByPerson.key_bytes(a).starts_with(&leading.key_bytes(b)), leading.equals(a, b));
    }

    let values = [
        Value::Pair(0, 1),
        Value::Pair(1, 0),
        Value::Pair(0, 0),
        Value::Size(-1.0),
        Value::Size(1.0),
        Value::Nothing,
    ];
    assert_order(&ByAll, &values);
    assert_order(&ByKind, &values);
    assert_order(&ByAll::select(["-1", "-Size.0", "0"]).unwrap(), &values);
    assert_order(&ByKind::select(["-variant"]).unwrap(), &values);
    let leading = ByAll::select(["Size.0", "0"]).unwrap();
    assert!(
        values.iter().all(|value| ByAll.key_bytes(value).starts_with(&leading.key_bytes(value)))
    );
}

#[test]
fn it_appends_and_allocates_nothing_once_the_buffer_has_grown() {
    let (people, mut buffer) = (people(), vec![0xab]);
    let mut write = || {
        buffer.truncate(1);
        for person in &people {
            Desc(ByPerson).write_key_bytes(person, &mut buffer);
        }
    };
    write();
    assert_eq!(allocations(write), 0);
    let keys = people.iter().flat_map(|person| Desc(ByPerson).key_bytes(person));
    assert!(buffer.into_iter().eq([0xab].into_iter().chain(keys)));
}

#[test]
fn a_generic_type_compares_even_where_it_has_no_bytes() {
    #[derive(KeyComparer)]
    #[comparer(Same(value, children: Each<Same>, tags: Unordered<(Natural, Same)>), bytes)]
    struct Node<T> {
        value: T,
        children: Vec<Node<T>>,
        tags: BTreeMap<T, Node<T>>,
    }

    fn node<T>(value: T, children: Vec<Node<T>>) -> Node<T> {
        Node { value, children, tags: BTreeMap::new() }
    }

    assert_identity(
        &Same,
        &[node(1, vec![]), node(1, vec![node(2, vec![])]), node(1, vec![node(3, vec![])])],
    );
    assert!(Same.equals(&node(date(2021, 5, 26), vec![]), &node(date(2021, 5, 26), vec![])));
}

#[test]
fn a_tree_writes_what_its_rules_would() {
    struct Span;

    comparer! { Stored { !Span, str: IgnoreCase, f64: Float, Date: ByDay }, ord, bytes; }

    #[derive(KeyComparer)]
    #[comparer(in Stored)]
    enum Doc {
        Word(&'static str, Span),
        Size(Option<f64>),
        List(Vec<Doc>),
        Tags(HashSet<&'static str>, BTreeMap<u8, Doc>),
        Day(Result<Date, std::ops::Range<u8>>),
    }

    fn doc(rng: &mut Rng, depth: u8) -> Doc {
        let word = |rng: &mut Rng| ["a", "A", "b"][rng.usize(..3)];
        match rng.u8(..if depth == 0 { 3 } else { 7 }) {
            0 => Doc::Word(word(rng), Span),
            1 => Doc::Size([None, Some(0.0), Some(-0.0), Some(f64::NAN)][rng.usize(..4)]),
            2 => Doc::Day(if rng.bool() {
                Ok(date(2021, 5, rng.i8(1..3)))
            } else {
                Err(0..rng.u8(..2))
            }),
            3 | 4 => Doc::List((0..rng.u8(..3)).map(|_| doc(rng, depth - 1)).collect()),
            _ => Doc::Tags(
                (0..rng.u8(..3)).map(|_| word(rng)).collect(),
                (0..rng.u8(..3)).map(|key| (key, doc(rng, depth - 1))).collect(),
            ),
        }
    }

    let docs: Vec<Doc> = (0..150).map(|seed| doc(&mut Rng::with_seed(seed), 2)).collect();
    assert_order(&Stored, &docs);
    assert_eq!(Stored.key_bytes(&(Some(7), vec!["A"], Span)), Natural.key_bytes(&(Some(7), ["a"])));
}

#[test]
fn a_tree_with_bytes_takes_paths_under_a_rule() {
    use comparer_core::rules::AsUtf8;
    use std::path::PathBuf;

    comparer! { Files { PathBuf: AsUtf8<IgnoreCase> }, bytes; }

    assert_eq!(Files.key_bytes(&[PathBuf::from("A")]), [0x01, 0x80, b'a' + 1, 0x00, 0x00]);
}
