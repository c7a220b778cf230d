//! `FIELDS`, `differences`, `select` and probes.

use comparer_core::laws;
use comparer_core::prelude::*;
use comparer_core::rules::{Float, IgnoreCase};

use super::assert_keys;
use crate::support::hashers::calls;

#[derive(KeyComparer)]
#[comparer(ByContent(name: IgnoreCase, .., !id, score: Float), ord)]
#[comparer(ByShape(name.len() as usize, home.0 as str))]
struct User {
    id: u8,
    name: String,
    home: (String, u8),
    score: f64,
}

fn user(name: &str, city: &str, score: f64) -> User {
    User { id: name.as_bytes()[0], name: name.into(), home: (city.into(), 0), score }
}

#[test]
fn fields_name_the_keys_in_order() {
    assert_eq!(ByContent::FIELDS, ["name", "home", "score"]);
    assert_eq!(ByShape::FIELDS, ["name.len()", "home.0"]);
}

#[test]
fn differences_follow_each_keys_rule() {
    let (ann, moved) = (user("Ann", "Oslo", 0.0), user("ann", "Rome", 1.0));
    assert_ne!(ann.id, moved.id);
    assert!(ByContent.differences(&ann, &moved).eq(["home", "score"]));
    assert_eq!(ByContent.differences(&ann, &Box::new(user("ANN", "Oslo", -0.0))).count(), 0);
}

#[test]
fn a_selection_is_a_full_comparer_in_the_order_named() {
    let users = || [user("Bo", "Oslo", 1.0), user("Ann", "Oslo", 2.0), user("ANN", "Rome", 2.0)];
    let c = ByContent::select([String::from("score"), "name".into(), "score".into()]).unwrap();
    assert_keys!(c, 2, users());
    assert_eq!(laws::check_order(&c, &users()), Ok(()));
    assert!(users().is_sorted_by(|a, b| c.compare(a, b).is_le()));
    assert!(c.differences(&users()[0], &users()[2]).eq(["score", "name"]));
    assert_eq!(format!("{c:?}"), r#"Selected("score", "name")"#);
}

#[test]
fn a_bad_selection_lists_the_valid_names() {
    let error = ByContent::select(["name", "id"]).unwrap_err();
    assert_eq!(error.to_string(), r#"no key is named "id"; choose from: name, home, score"#);
    assert_eq!(error.unknown(), Some("id"));
    let error = ByContent::select([""; 0]).unwrap_err();
    assert_eq!(error.to_string(), "no key was selected; choose from: name, home, score");
}

#[test]
fn a_probe_matches_and_hashes_as_its_record() {
    let ann = user("Ann", "Oslo", 0.0);
    let probe = ByContent::key("ANN", &ann.home, &-0.0);
    assert!(ByContent.matches(&ann, &probe));
    assert_eq!(calls(&ByContent, &ann), calls(&ByContent, &probe));
    assert!(!ByContent.matches(&ann, &ByContent::key("Ann", &ann.home, &1.0)));

    let probe = ByShape::key(&3, "Oslo");
    assert!(ByShape.matches(&ann, &probe));
    assert_eq!(calls(&ByShape, &ann), calls(&ByShape, &probe));
}

#[test]
fn a_leading_minus_reverses_one_key_and_not_the_variants() {
    #[derive(Debug, PartialEq, KeyComparer)]
    #[comparer(Columns(name, rev), ord)]
    enum File {
        Old { name: String, rev: u16 },
        New { name: String, rev: u16 },
    }

    let file = |n: u16| match (n % 2, (n % 3).to_string(), n) {
        (0, name, rev) => File::Old { name, rev },
        (_, name, rev) => File::New { name, rev },
    };
    // Below and above the size from which forms are sorted.
    for len in [20, 1500] {
        let sorted =
            |keys: [&str; 2]| (0..len).map(file).sorted_with(Columns::select(keys).unwrap());
        let expected = |key: fn(i32) -> (i32, i32, i32)| {
            let mut numbers: Vec<u16> = (0..len).collect();
            numbers.sort_by_key(|&n| key(n.into()));
            numbers.into_iter().map(file)
        };
        assert!(sorted(["name", "-rev"]).eq(expected(|n| (n % 2, n % 3, -n))));
        assert!(sorted(["-name", "rev"]).eq(expected(|n| (n % 2, -(n % 3), n))));
    }
    assert_eq!(format!("{:?}", Columns::select(["-rev", "rev"]).unwrap()), r#"Selected("-rev")"#);
    assert_eq!(Columns::select(["--rev"]).unwrap_err().unknown(), Some("--rev"));
}

#[test]
fn a_field_that_is_named_variant_reverses_like_any_other() {
    #[derive(KeyComparer)]
    #[comparer(ByField(variant), ord)]
    #[allow(clippy::duplicated_attributes)]
    #[comparer(ByKind(), ord)]
    enum Part {
        Bolt { variant: u8 },
        Nut { variant: u8 },
    }

    let (bolt, nut) = (|variant| Part::Bolt { variant }, Part::Nut { variant: 1 });
    let reversed = ByField::select(["-variant"]).unwrap();
    assert!(reversed.compare(&bolt(1), &nut).is_lt());
    assert!(reversed.compare(&bolt(1), &bolt(2)).is_gt());
    assert!(ByKind::select(["-variant"]).unwrap().compare(&bolt(1), &nut).is_gt());
}

#[test]
fn a_probe_of_more_than_twelve_keys_keeps_each_keys_rule_hasher_and_position() {
    use comparer_core::rules::IgnoreCase;
    use comparer_core::{KeyBytes, KeySet, WithHasher};

    #[derive(Default, KeyComparer)]
    #[comparer(ByAll(.., 13: WithHasher<IgnoreCase, std::hash::RandomState>), ord, bytes)]
    struct Wide(u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, &'static str);

    let probe = |n, name: &'static str| {
        ByAll::key(
            &0_u8, &0_u8, &0_u8, &0_u8, &0_u8, &0_u8, &0_u8, &0_u8, &0_u8, &0_u8, &0_u8, &0_u8, n,
            name,
        )
    };
    let record = || Wide { 12: 1, 13: "a", ..Wide::default() };
    assert!(KeySet::<_, ByAll>::from([record()]).contains(&probe(&1_u8, "A")));
    assert_eq!(ByAll.key_bytes(&probe(&1, "A")), ByAll.key_bytes(&record()));
    assert!(ByAll.compare(&probe(&1, "b"), &probe(&2, "a")).is_lt());
    assert!(ByAll.differences(&probe(&1, "a"), &probe(&2, "A")).eq(["12"]));
    assert!(ByAll::select(["13"]).unwrap().compare(&probe(&1, "b"), &probe(&2, "a")).is_gt());
}
