//! Sorting by forms, against std's stable sort under the same comparer.

use comparer_core::prelude::*;
use comparer_core::rules::{
    AsUtf8, CollapseSpace, Compatible, Desc, Each, Float, IgnoreCase, NoneLast, Numeric, Text,
};
use comparer_core::{KeySet, by_key};
use fastrand::Rng;
use jiff::civil::{Date, date};

#[derive(Clone, Debug, PartialEq, KeyComparer)]
#[comparer(ByPlain(name, number), ord)]
#[comparer(ByOptions(nick, small: Desc, name: Desc<Text>), ord)]
#[comparer(ByRules(nick: NoneLast<Desc<IgnoreCase>>, score: Float, name: CollapseSpace), ord)]
#[comparer(ByPerson(name: Compatible<CollapseSpace<IgnoreCase>>, day, number), ord)]
#[comparer(ByNumbers(name: Numeric<Desc<IgnoreCase>>, number), ord)]
#[comparer(ByVariant(kind: ByKind, bytes: AsUtf8<IgnoreCase>, number), ord)]
#[comparer(ByList(name: IgnoreCase, bytes: Each, number), ord)]
#[comparer(ById(id))]
struct Item {
    id: usize,
    name: String,
    nick: Option<String>,
    number: i64,
    small: i8,
    score: f32,
    day: Date,
    kind: Kind,
    bytes: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, KeyComparer)]
#[comparer(ByKind(..), ord)]
enum Kind {
    Named { name: &'static str },
    Bare,
    Flagged { flag: bool },
}

fn items(seed: u64, len: usize) -> Vec<Item> {
    const PIECES: [&str; 14] = [
        "a",
        "A",
        " ",
        "\0",
        "\u{1}",
        "é",
        "ß",
        "ss",
        "0",
        "1",
        "9",
        "\u{10ffff}",
        "\u{200b}",
        "abcdefgh",
    ];
    let mut rng = Rng::with_seed(seed);
    // Forms are cut off at 255 bytes, and so are numbers.
    let start =
        ["", "https://example.com/", &"x".repeat(250), &"7".repeat(253)][rng.usize(..4)].to_owned();
    let text =
        |rng: &mut Rng| (0..rng.usize(..5)).map(|_| PIECES[rng.usize(..14)]).collect::<String>();
    let item = |id| Item {
        id,
        name: if id == 0 || rng.u8(..9) > 0 { start.clone() } else { String::new() }
            + &text(&mut rng),
        nick: (id == 0 || rng.bool()).then(|| text(&mut rng)),
        number: rng.i64(..) >> [0, 40, 62][rng.usize(..3)],
        small: rng.i8(-2..2),
        score: [0.0, -0.0, f32::NAN, -1.5][rng.usize(..4)],
        day: date(2021, 5, rng.i8(1..3)),
        kind: match if id == 0 { 0 } else { rng.u8(..3) } {
            0 => Kind::Named { name: PIECES[rng.usize(..3)] },
            1 => Kind::Bare,
            _ => Kind::Flagged { flag: rng.bool() },
        },
        bytes: (0..rng.usize(..3)).map(|_| [b'a', b'A', 0xff][rng.usize(..3)]).collect(),
    };
    (0..len).map(item).collect()
}

#[expect(clippy::needless_pass_by_value, reason = "as users take a comparer")]
fn check(c: impl OrdComparerOf<Item>) {
    // Forms are made from 32 rows under a rule, and from 1,024 without.
    for (seed, len) in (0..).zip([0, 31, 32, 300, 1023, 1024, 1100, 1200, 1300]) {
        let mut rows = items(seed, len);
        let mut expected = rows.clone();
        expected.sort_by(|a, b| c.compare(a, b));
        let ids = |rows: &[Item]| rows.iter().map(|item| item.id).collect::<Vec<_>>();
        for _shuffled_then_sorted in 0..2 {
            rows.sort_with(c.clone());
            assert_eq!(ids(&rows), ids(&expected), "seed {seed}");
        }
    }
}

#[test]
fn plain_keys_sort_as_they_compare() {
    check(ByPlain);
    check(ByOptions);
    check(ByVariant);
}

#[test]
fn keys_under_rules_sort_as_they_compare() {
    check(ByRules);
    check(ByPerson);
    check(ByNumbers);
    check(ByList);
}

#[test]
fn combined_comparers_sort_as_they_compare() {
    check(Desc(ByRules::select(["name", "score"]).unwrap()).then(ByPlain));
    check(by_key(|item: &Item| item.name.to_uppercase()).then(Desc(ByPerson)));
}

#[test]
fn a_sorted_set_still_finds_its_items() {
    let rows = items(1, 200);
    let mut set: KeySet<&Item, ById> = rows.iter().collect();
    set.sort_with(ByPerson);
    assert!(
        set.iter().map(|item| item.id).eq(rows.iter().sorted_with(ByPerson).map(|item| item.id))
    );
    assert!(set.iter().enumerate().all(|(at, item)| set.get_index_of(item) == Some(at)));
}
