//! One comparer on several types.

use std::borrow::Cow;

use comparer_core::KeySet;
use comparer_core::prelude::*;
use comparer_core::rules::{IgnoreCase, Text};

use super::assert_keys;
use crate::support::hashers::calls;

#[derive(KeyComparer)]
#[comparer(ByName(name: IgnoreCase, year), ord, also(Row<'_>(title, since), Archived(person.name, year())))]
#[comparer(Exactly(name: Text), also(Row<'_>(title)), also(Same))]
struct Person {
    name: String,
    year: i16,
}

struct Row<'a> {
    title: Cow<'a, str>,
    since: i16,
}

struct Same {
    name: Box<str>,
}

struct Archived {
    person: Person,
}

impl Archived {
    fn year(&self) -> i16 {
        self.person.year
    }
}

fn person(name: &str, year: i16) -> Person {
    Person { name: name.into(), year }
}

fn row(title: &str, since: i16) -> Row<'_> {
    Row { title: title.into(), since }
}

#[test]
fn all_covered_types_match_order_and_hash_alike() {
    let (ann, ann_row, archived) =
        (person("Ann", 1), row("ANN", 1), Archived { person: person("ann", 1) });
    assert!(
        ByName.matches(&ann, &ann_row)
            && ByName.matches(&ann_row, &archived)
            && ByName.matches(&archived, &ann)
    );
    assert_eq!(calls(&ByName, &ann), calls(&ByName, &ann_row));
    assert_eq!(calls(&ByName, &ann), calls(&ByName, &archived));
    assert!(!ByName.matches(&ann, &row("Ann", 2)));
    assert!(
        ByName.compare(&ann, &row("ann", 2)).is_lt()
            && ByName.compare(&row("ann", 2), &archived).is_gt()
    );
    assert!(
        Exactly.matches(&Same { name: "ANN".into() }, &ann_row) && !Exactly.matches(&ann, &ann_row)
    );
}

#[test]
fn a_further_type_works_owned_without_clone() {
    assert_keys!(ByName, 2, [row("a", 1), row("A", 1), row("a", 2)]);
    assert_keys!(ByName, 1, ["a", "A"].map(|name| Archived { person: person(name, 1) }));
    let new =
        [row("ann", 1), row("Bo", 1), row("BO", 1)].into_iter().except([person("Ann", 1)], ByName);
    assert!(new.map(|row| row.title).eq(["Bo"]));
}

#[test]
fn a_set_of_one_type_is_searched_with_another() {
    let people = KeySet::<_, ByName>::from([person("Ann", 1)]);
    assert!(people.contains(&row("ANN", 1)) && !people.contains(&row("ANN", 2)));
}

#[test]
fn a_string_key_meets_a_borrowed_one_with_no_rule() {
    #[derive(KeyComparer)]
    #[comparer(ByWord(0), also(Borrowed<'_>))]
    struct Owned(String);

    struct Borrowed<'a>(&'a str);

    let new = [Borrowed("a"), Borrowed("b"), Borrowed("b")]
        .into_iter()
        .except([Owned("a".into())], ByWord);
    assert!(new.map(|word| word.0).eq(["b"]));
}

#[test]
fn generic_types_share_their_parameters() {
    #[derive(KeyComparer)]
    #[comparer(ById(id), also(Draft<K>(key)))]
    struct Stored<K> {
        id: K,
    }

    struct Draft<K> {
        key: K,
    }

    let new = ['a', 'b'].map(|key| Draft { key }).into_iter().except([Stored { id: 'a' }], ById);
    assert!(new.map(|draft| draft.key).eq(['b']));
}
