//! Keys whose types borrow, or hold the declaring type again.

use std::collections::{BTreeMap, HashMap};
use std::hash::Hash;
use std::path::{Path, PathBuf};

use comparer_core::KeySet;
use comparer_core::prelude::*;
use comparer_core::rules::{Each, IgnoreCase, Natural, Optional, Unordered};

use super::assert_keys;

#[test]
fn a_stated_type_may_leave_out_its_lifetimes() {
    #[derive(KeyComparer)]
    #[comparer(ByNick(nick.as_deref() as Option<&str>), ord)]
    #[comparer(ByAnyCase(nick.as_deref() as Option<&'_ str>: Optional<IgnoreCase>))]
    #[comparer(ByHalves(name.halves() as (&str, &str)))]
    struct User<T> {
        nick: Option<String>,
        name: Name,
        _extra: T,
    }

    #[derive(Clone)]
    struct Name(String);

    impl Name {
        fn halves(&self) -> (&str, &str) {
            self.0.split_at(1)
        }
    }

    let user = |nick: Option<&str>| User {
        nick: nick.map(String::from),
        name: Name("ab".into()),
        _extra: 0.0,
    };
    let users = || [Some("a"), Some("A"), None, None].map(user);
    assert_keys!(ByNick, 3, users());
    assert_keys!(ByAnyCase, 2, users());
    assert_keys!(ByHalves, 1, users());
    assert!(KeySet::<_, ByNick>::from(users()).contains(&ByNick::key(&Some("A"))));
}

#[test]
fn a_stated_type_may_come_from_a_macro() {
    macro_rules! declare {
        ($ty:ty, $life:lifetime) => {
            #[derive(KeyComparer)]
            #[comparer(ByText(text.as_str() as $ty))]
            #[comparer(ByNote(note as Option<&$life str>))]
            struct Line<$life> {
                text: String,
                note: Option<&$life str>,
            }
        };
    }
    declare!(&str, 'a);
    let lines = || ["a", "a", "b"].map(|text| Line { text: text.into(), note: None });
    assert_keys!(ByText, 2, lines());
    assert_keys!(ByNote, 1, lines());
}

#[test]
fn an_item_that_cannot_be_cloned_keeps_the_owned_form_of_its_key() {
    #[derive(KeyComparer)]
    #[comparer(ByName(name() as &str), also(Link(name() as &str)))]
    #[comparer(ByFolder(folder() as &Path))]
    #[comparer(ByBytes(bytes() as &[u8], stem() as Option<&str>))]
    struct File(PathBuf);

    struct Link(File);

    impl File {
        fn name(&self) -> &str {
            self.0.to_str().unwrap()
        }

        fn folder(&self) -> &Path {
            self.0.parent().unwrap()
        }

        fn bytes(&self) -> &[u8] {
            &self.name().as_bytes()[..1]
        }

        fn stem(&self) -> Option<&str> {
            self.0.file_stem()?.to_str()
        }
    }

    impl Link {
        fn name(&self) -> &str {
            self.0.name()
        }
    }

    let files = || ["a/x.rs", "a/x.md", "b/x.rs", "b/x.rs"].map(|path| File(path.into()));
    assert_keys!(ByName, 3, files());
    assert_keys!(ByName, 3, files().map(Link));
    assert_keys!(ByFolder, 2, files());
    assert_keys!(ByBytes, 2, files());
}

#[test]
fn a_generic_type_may_recurse_beside_its_parameter() {
    #[derive(Clone, KeyComparer)]
    #[comparer(ByShape(children: Each<(Natural, ByShape)>), ord)]
    struct Trie<K> {
        children: BTreeMap<K, Trie<K>>,
    }

    #[derive(Clone, KeyComparer)]
    #[comparer(ByEdges(list: Each<(IgnoreCase, Optional<ByEdges>)>, map: Unordered<(IgnoreCase, ByEdges)>))]
    struct Graph<L> {
        list: Vec<(L, Option<Box<Self>>)>,
        map: HashMap<L, Self>,
    }

    let trie = |key| Trie { children: BTreeMap::from([(key, Trie { children: BTreeMap::new() })]) };
    assert_keys!(ByShape, 2, ['a', 'b', 'a'].map(trie));
    assert!(ByShape.compare(&trie('a'), &trie('b')).is_lt());
    assert_keys!(
        ByEdges,
        2,
        ["a", "A", "b"].map(|label| Graph { list: vec![(label, None)], map: HashMap::new() })
    );
}

#[test]
fn generic_types_that_name_each_others_comparers_state_their_bound() {
    #[derive(Clone, KeyComparer)]
    #[comparer(ByEntries(entries: Each<ByEntry>), bound = "T: Eq + Hash")]
    struct Dir<T> {
        entries: Vec<Entry<T>>,
    }

    #[derive(Clone, KeyComparer)]
    #[comparer(ByEntry(data, dir: Optional<ByEntries>), bound = "T: Eq + Hash")]
    struct Entry<T> {
        data: T,
        dir: Option<Dir<T>>,
    }

    assert_keys!(
        ByEntries,
        2,
        [1, 1, 2].map(|data| Dir { entries: vec![Entry { data, dir: None }] })
    );
}
