//! The stored forms. Users' data holds these, so each must keep opening.

use comparer_core::prelude::*;
use comparer_core::rules::IgnoreCase;
use comparer_core::{KeyMap, KeySet, Keyed};
use serde::{Deserialize, Serialize};

type Set = KeySet<String, IgnoreCase>;
type Map = KeyMap<String, u8, IgnoreCase>;
type All = (Set, Map, Keyed<String, IgnoreCase>);

const JSON: &str = r#"[["b","A"],[["b",1],["A",2]],"Ann"]"#;
const BINARY: &[u8] = b"\x02\x01b\x01A\x02\x01b\x01\x01A\x02\x03Ann";

#[test]
fn stored_forms_open_in_order_and_are_written_again_unchanged() {
    let read: [All; 2] =
        [serde_json::from_str(JSON).unwrap(), postcard::from_bytes(BINARY).unwrap()];
    for all in read {
        assert!(all.0.contains("a") && all.1["B"] == 1 && *all.2 == "Ann");
        assert_eq!(serde_json::to_string(&all).unwrap(), JSON);
        assert_eq!(postcard::to_allocvec(&all).unwrap(), BINARY);
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize, KeyComparer)]
#[comparer(ByName(name: IgnoreCase))]
struct Person {
    name: String,
    year: Option<i16>,
}

type Stored = (KeySet<Person, ByName>, KeyMap<Person, Vec<u8>, ByName>, Keyed<Person, ByName>);

#[test]
fn files_of_version_1_open_whole() {
    let (json, binary) =
        (include_str!("fixtures/version-1.json"), include_bytes!("fixtures/version-1.postcard"));
    let person = |name: &str, year| Person { name: name.into(), year };
    let people = [person("Zoë", Some(2021)), person("ann", None), person("田中", Some(-1))];
    let read: [Stored; 2] =
        [serde_json::from_str(json).unwrap(), postcard::from_bytes(binary).unwrap()];
    for stored in read {
        assert!(
            stored.0.iter().eq(&people) && stored.1.keys().eq(&people) && *stored.2 == people[0]
        );
        assert!(
            stored.1.values().eq([&[][..], &[1], &[2, 2]])
                && stored.0.contains(&ByName::key("ZOË"))
        );
        assert_eq!(serde_json::to_string(&stored).unwrap(), json);
        assert_eq!(postcard::to_allocvec(&stored).unwrap(), binary);
    }
}

#[test]
fn a_map_reads_back_from_text_that_does_not_describe_itself() {
    #[derive(Serialize, Deserialize)]
    struct Line(u8, #[serde(with = "comparer_core::key_map::serde_seq")] Map);

    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(Line(7, Map::from([("b".into(), 1), ("A".into(), 2)]))).unwrap();
    let text = writer.into_inner().unwrap();
    let reader = || csv::ReaderBuilder::new().has_headers(false).from_reader(&text[..]);

    let Line(number, map) = reader().deserialize().next().unwrap().unwrap();
    assert!(number == 7 && map.keys().eq(["b", "A"]) && map["a"] == 2);
    let error = reader().deserialize::<(u8, Map)>().next().unwrap().unwrap_err();
    assert!(error.to_string().contains("key_map::serde_seq"), "{error}");
}

#[test]
fn a_map_also_opens_from_an_object() {
    let map: Map = serde_json::from_str(r#"{"b": 1, "A": 2}"#).unwrap();
    assert!(map.keys().eq(["b", "A"]));
}

#[test]
fn a_repeated_key_is_an_error_that_names_both_positions() {
    let errors = [
        serde_json::from_str::<Set>(r#"["a", "b", "A"]"#).unwrap_err(),
        serde_json::from_str::<Map>(r#"[["a", 1], ["b", 2], ["A", 3]]"#).unwrap_err(),
        serde_json::from_str::<Map>(r#"{"a": 1, "b": 2, "A": 3}"#).unwrap_err(),
    ];
    for error in errors {
        assert!(
            error.to_string().starts_with("duplicate key: the entries at positions 0 and 2"),
            "{error}"
        );
    }
}

#[test]
fn a_false_length_reserves_nothing() {
    let claims_billions = b"\xff\xff\xff\xff\x0f\x01a";
    let peak = crate::support::peak_bytes(|| {
        assert!(postcard::from_bytes::<Set>(claims_billions).is_err());
    });
    assert!(peak < 1000, "{peak}");
}
