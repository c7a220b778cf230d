//! Values that cannot be compared.

use comparer_core::prelude::*;
use comparer_core::{KeyBytes, KeySet};
use serde::Serialize;
use serde::ser::{Error, SerializeMap};
use serde_json::json;

use crate::{PLAIN, panic_of};

#[test]
fn under_only_what_a_value_lacks_is_a_fault() {
    let value = json!({"rows": [{"name": "a", "tags": [], "boss": null}], "n": 1});
    for (path, message) in [
        ("Rows", "`only` names `$.Rows`, but the value lacks it; correct the path"),
        ("rows[*].nmae", "`only` names `$.rows[0].nmae`, but the value lacks it"),
        ("rows[1]", "`only` names `$.rows[1]`, but the value lacks it"),
        ("rows.name", "`$.rows` is a list; to go into each element, write `$.rows[*].name`"),
        ("rows[0].tags.a", "`$.rows[0].tags` is a list"),
        ("[0]", "`$` is a map"),
        ("n['a.b']", r#"`$.n["a.b"]`, but `$.n` is neither a map nor a list"#),
    ] {
        let c = PLAIN.only(path);
        let error = c.check(&value).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
        assert!(panic_of(|| c.equals(&value, &value)).ends_with(&error));
        assert_eq!(c.ignore_null(path).check(&value), Ok(()), "{path}");
    }
    for c in [
        PLAIN.only("rows[*].boss.name"),
        PLAIN.only("rows[*].tags[*].id"),
        PLAIN.only("rows[0].tags.a").ignore_empty("$..tags"),
        PLAIN.only("gone").ignore("gone"),
    ] {
        assert_eq!(c.check(&value), Ok(()), "{c:?}");
    }
    assert!(PLAIN.only("rows[0].nmae").ignore_empty("rows[0]").check(&value).is_err());
}

#[derive(Serialize)]
enum Holder {
    Tuple(u8, Broken),
    Struct { inner: Broken },
}

#[derive(Clone, Copy)]
enum Broken {
    Sound,
    Fails,
    KeyAlone,
    ValueAlone,
    SwallowsAnError,
}

impl Serialize for Broken {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        match self {
            Self::Sound => {}
            Self::Fails => return Err(S::Error::custom("the lock is poisoned")),
            Self::KeyAlone => map.serialize_key("a")?,
            Self::ValueAlone => map.serialize_value(&1)?,
            Self::SwallowsAnError => drop(map.serialize_entry("a", &(2, [Self::Fails]))),
        }
        map.end()
    }
}

#[test]
fn a_serialize_that_fails_names_its_place_and_the_fix() {
    let message = |holder| PLAIN.check(&[holder]).unwrap_err().to_string();
    assert_eq!(
        message(Holder::Struct { inner: Broken::Fails }),
        "`$[0].Struct.inner` failed to serialize: the lock is poisoned; mend the value, or leave it out with `ignore`"
    );
    assert!(
        message(Holder::Tuple(0, Broken::KeyAlone))
            .starts_with("`$[0].Tuple[1]` failed to serialize: a map's key has no value")
    );
    assert!(message(Holder::Tuple(0, Broken::ValueAlone)).contains("value has no key"));
    assert!(!PLAIN.unordered("$..*").explain(&Broken::SwallowsAnError, &Broken::Sound).is_empty());
}

#[test]
fn a_fault_leaves_a_set_and_a_buffer_whole() {
    let mut set = KeySet::new(PLAIN);
    set.extend((0..100).map(|n| (n, Broken::Sound)));
    assert!(panic_of(|| set.insert((7, Broken::Fails))).contains("`$[1]`"));
    assert!(panic_of(|| set.extend([(100, Broken::Sound), (0, Broken::Fails)])).contains("`$[1]`"));
    assert!(set.len() >= 100 && set.iter().all(|item| set.contains(item)));

    let mut buffer = vec![7];
    panic_of(|| PLAIN.write_key_bytes(&(1, Broken::Fails), &mut buffer));
    assert_eq!(buffer, [7]);
}
