//! Functions as keys, and a rule for the other fields.

use comparer_core::KeySet;
use comparer_core::prelude::*;
use comparer_core::rules::{IgnoreCase, Rounded};

use super::assert_keys;

fn digits(phone: &str) -> String {
    phone.chars().filter(char::is_ascii_digit).collect()
}

mod text {
    pub fn host(url: &str) -> &str {
        url.split('/').next().unwrap_or(url)
    }
}

#[derive(KeyComparer)]
#[comparer(SameContact(digits(phone), text::host(url): IgnoreCase, ..))]
#[comparer(ByPhone(digits(phone) as String), ord, also(Row, Card(self::digits(inner.0))))]
#[comparer(ByLength(String::len(digits(phone)), Self::parity(age), <u8 as ToString>::to_string(age)))]
struct Contact {
    phone: String,
    url: String,
    age: u8,
}

impl Contact {
    #[expect(clippy::trivially_copy_pass_by_ref, reason = "a key's function takes a reference")]
    fn parity(age: &u8) -> u8 {
        age % 2
    }
}

struct Row {
    phone: &'static str,
}

struct Card {
    inner: (&'static str,),
}

fn contacts() -> [Contact; 4] {
    [("1-2", "a.org/x", 1), ("(12)", "A.ORG/y", 1), ("12", "b.org", 1), ("12", "a.org", 2)]
        .map(|(phone, url, age)| Contact { phone: phone.into(), url: url.into(), age })
}

#[test]
fn a_function_stands_for_its_field_and_is_named_as_written() {
    assert_keys!(SameContact, 3, contacts());
    assert_keys!(ByLength, 2, contacts());
    assert_eq!(SameContact::FIELDS, ["digits(phone)", "text::host(url)", "age"]);
    let [first, _, other, _] = contacts();
    assert!(SameContact.differences(&first, &other).eq(["text::host(url)"]));
    assert!(SameContact::select(["digits(phone)"]).unwrap().equals(&first, &other));
}

#[test]
fn a_function_works_in_probes_and_for_other_types() {
    let set = KeySet::<_, ByPhone>::from(contacts());
    assert!(set.contains(&ByPhone::key("12")) && set.contains(&Card { inner: ("1 2",) }));
    let rows = ["1.2", "3", "+3"].map(|phone| Row { phone });
    assert!(rows.into_iter().except(&set, ByPhone).map(|row| row.phone).eq(["3"]));
}

#[test]
fn one_rule_takes_all_the_other_fields() {
    #[derive(KeyComparer)]
    #[comparer(SamePlace(id, ..: Rounded<2>, !updated))]
    struct Place {
        id: u8,
        north: f64,
        east: f32,
        #[expect(dead_code, reason = "left out")]
        updated: u64,
    }

    let places = || {
        [(1.001, 2.0, 0), (1.0, 2.001, 1), (1.0, 2.1, 0)].map(|(north, east, updated)| Place {
            id: 1,
            north,
            east,
            updated,
        })
    };
    assert_keys!(SamePlace, 2, places());
    assert_eq!(SamePlace::FIELDS, ["id", "north", "east"]);
}

#[test]
fn a_rule_may_still_have_a_name_in_lower_case() {
    #[expect(non_camel_case_types, reason = "the case in question")]
    type any_case = IgnoreCase;

    #[derive(KeyComparer)]
    #[comparer(ByName(0: any_case), ord)]
    struct Name(&'static str);

    assert_keys!(ByName, 1, [Name("a"), Name("A")]);
}
