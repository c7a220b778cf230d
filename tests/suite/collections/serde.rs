//! The stored forms. Users' data holds these, so each must keep opening.

use comparer_core::rules::IgnoreCase;
use comparer_core::{KeyMap, KeySet, Keyed};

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
