//! The rules that reach other crates' text and lists, and paths and bytes.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use compact_str::CompactString;
use comparer_core::prelude::*;
use comparer_core::rules::{
    AsList, AsSet, AsText, AsUtf8, Each, Float, IgnoreCase, Natural, Numeric, Optional, Trim,
    Unordered,
};
use comparer_core::{KeyMap, KeySet, laws};
use indexmap::IndexMap;
use smallvec::{SmallVec, smallvec};

use crate::support::allocations;

type Tags = SmallVec<[CompactString; 2]>;

#[derive(KeyComparer)]
#[comparer(ByName(name: AsText<Trim<IgnoreCase>>), ord, also(Row(title)))]
#[comparer(ByNick(nick: Optional<AsText<IgnoreCase>>))]
#[comparer(ByPath(path: AsUtf8<Numeric<IgnoreCase>>), ord)]
#[comparer(ByTags(tags: AsList<AsSet<AsText<IgnoreCase>>>))]
#[comparer(ByTagsInOrder(tags: AsList), ord)]
#[comparer(ByScores(scores: AsList<Unordered<(IgnoreCase, Float)>>))]
struct File {
    name: CompactString,
    nick: Option<CompactString>,
    path: PathBuf,
    tags: Tags,
    scores: IndexMap<String, f64>,
}

struct Row {
    title: String,
}

fn files() -> Vec<File> {
    let file = |name: &str, path: &str, tags: [&str; 2]| File {
        name: name.into(),
        nick: Some(name.trim().into()),
        path: path.into(),
        tags: tags.into_iter().map(CompactString::from).collect(),
        scores: tags.into_iter().map(|tag| (tag.into(), 0.0)).collect(),
    };
    vec![
        file("Ann", "a/v10", ["x", "y"]),
        file(" ANN", "A/V10", ["Y", "X"]),
        file("Bo", "a/v2", ["x", "z"]),
    ]
}

#[test]
fn they_work_in_attributes_on_borrowed_and_owned_items() {
    macro_rules! check {
        ($($c:ident $count:literal)*) => {$(
            assert_eq!(laws::check(&$c, &files()), Ok(()));
            assert_eq!(files().iter().distinct($c).map(drop).count(), $count, stringify!($c));
            assert_eq!(files().into_iter().distinct($c).map(drop).count(), $count, stringify!($c));
        )*};
    }
    check!(ByName 2 ByNick 2 ByPath 2 ByTags 2 ByTagsInOrder 3 ByScores 2);
    assert!(
        files()
            .iter()
            .except([Row { title: "ann".into() }], ByName)
            .map(|file| &file.name)
            .eq(["Bo"])
    );
    assert!(files().iter().sorted_with(ByPath).map(|file| &file.name).eq(["Bo", "Ann", " ANN"]));
    assert!(KeySet::<_, ByPath>::from_iter(files()).contains(&ByPath::key("A/v2")));
}

#[test]
fn they_work_alone_and_across_types() {
    let names: Vec<CompactString> = ["a", "A", "b"].map(CompactString::from).into();
    assert!(names.iter().except([String::from("B")], AsText(IgnoreCase)).eq(["a"]));
    assert!(names.into_iter().distinct(AsText(IgnoreCase)).eq(["a", "b"]));

    assert!(AsUtf8(IgnoreCase).matches(&OsString::from("Ä"), Path::new("ä")));
    assert!(
        [PathBuf::from("A"), "b".into()]
            .iter()
            .semi_join([b"a"], AsUtf8(IgnoreCase))
            .eq([Path::new("A")])
    );

    let lists: [SmallVec<[u8; 2]>; 3] = [smallvec![1, 2], smallvec![2, 1], smallvec![3]];
    assert_eq!(lists.iter().distinct(AsList(Unordered(Natural))).map(drop).count(), 2);
    assert_eq!(lists.iter().except(&[vec![3]], AsList(Each(Natural))).count(), 2);
    assert!(AsList(Each(Natural)).compare(&lists[0], &vec![1, 3]).is_lt());
    assert_eq!(lists.into_iter().distinct(AsList(Unordered(Natural))).map(drop).count(), 2);
}

#[test]
fn bytes_that_are_not_text_match_exactly_and_sort_last() {
    let sorted: [&[u8]; 5] = [b"a", b"B", "ü".as_bytes(), b"A\xff", b"a\xff"];
    assert!(sorted.windows(2).all(|pair| AsUtf8(IgnoreCase).compare(pair[0], pair[1]).is_lt()));
    assert_eq!(laws::check_order(&AsUtf8(IgnoreCase), &sorted), Ok(()));
}

#[test]
fn our_own_collections_need_no_wrapper() {
    let sets: [KeySet<&str, Natural>; 2] = [["a", "b"].into(), ["B", "A"].into()];
    assert!(
        Unordered(IgnoreCase).equals(&sets[0], &sets[1])
            && !Each(IgnoreCase).equals(&sets[0], &sets[1])
    );
    let map = KeyMap::<_, _, Natural>::from([("a", 1), ("A", 1)]);
    assert!(
        AsSet((IgnoreCase, Natural)).matches(&map, &std::collections::BTreeMap::from([("a", 1)]))
    );
}

#[test]
fn none_allocates_for_each_row() {
    let names: Vec<CompactString> =
        (0..5000).map(|n| format!("A rather long name, number {n}").into()).collect();
    let paths: Vec<PathBuf> = names.iter().map(|name| name.as_str().into()).collect();
    let lists: Vec<Tags> = names.chunks(2).map(Tags::from).collect();
    assert!(allocations(|| names.iter().distinct(AsText(IgnoreCase)).for_each(drop)) < 40);
    assert!(allocations(|| paths.iter().distinct(AsUtf8(IgnoreCase)).for_each(drop)) < 40);
    assert!(
        allocations(|| lists
            .iter()
            .chain(&lists)
            .distinct(AsList(AsSet(AsText(IgnoreCase))))
            .for_each(drop))
            < 40
    );
}
