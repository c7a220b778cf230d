//! Keys under text rules.

use comparer_core::prelude::*;
use fastrand::Rng;
use unicase::UniCase;
use unicode_normalization::UnicodeNormalization;

use crate::input::{ByKeyAnyCase, ByPerson, HALF, Record, Shape, hashbrown_distinct};
use crate::race::Race;

/// Rows with names of two words, of which some percent have accents. Each row spells its name in its
/// own way: in one of three cases, and now and then with stray spaces or with its accents apart.
pub fn people(shape: Shape, accented: u64) -> Vec<Record> {
    let person = |(id, key): (u64, u64)| {
        let (mut rng, mut spelling) = (Rng::with_seed(key), Rng::with_seed(id));
        let mut word = || {
            let len = rng.usize(4..=10);
            let mut word: Vec<char> = (0..len).map(|_| rng.lowercase()).collect();
            word[0].make_ascii_uppercase();
            if key % 100 < accented {
                word[rng.usize(1..len)] = ['é', 'ü', 'ñ', 'å', 'č'][rng.usize(..5)];
            }
            String::from_iter(word)
        };
        let name =
            format!("{}{}{}", word(), if spelling.u8(..20) == 0 { "  " } else { " " }, word());
        let name = match spelling.u8(..10) {
            0 => name.to_uppercase(),
            1 => name.to_lowercase(),
            2 => name.nfd().collect(),
            _ => name,
        };
        Record { name, ..Record::new(id, key) }
    };
    (0..).zip(shape.numbers(0)).map(person).collect()
}

/// The key that `import`'s rule stands for, made by hand, with a short cut for ASCII.
pub fn name_key(name: &str) -> String {
    let mut key = String::with_capacity(name.len() + 4);
    for word in name.split_whitespace() {
        if !key.is_empty() {
            key.push(' ');
        }
        if word.is_ascii() {
            key.push_str(word);
        } else {
            key.extend(word.nfkd().flat_map(char::to_lowercase));
        }
    }
    key.make_ascii_lowercase();
    key
}

pub fn run() {
    let ten_thousand = |name| Shape { name, rows: 10_000, keys: 5000 };
    names(Shape { name: "1M, a fifth with accents", ..HALF }, 20);
    names(ten_thousand("10k, no accents"), 0);
    names(ten_thousand("10k, all with accents"), 100);
    any_case("distinct, IgnoreCase, ASCII", |letter| letter);
    any_case("distinct, IgnoreCase, Cyrillic", |letter| {
        char::from_u32(u32::from(letter) - u32::from('a') + u32::from('а')).unwrap_or(letter)
    });
}

fn names(shape: Shape, accented: u64) {
    const WORK: &str = "distinct, name rule";

    let race = Race::new(shape);
    if !race.wants(WORK) {
        return;
    }
    let rows = people(shape, accented);
    let by_hand = |capacity| {
        hashbrown_distinct(rows.iter(), |row| (name_key(&row.name), row.start), capacity)
    };
    race.run::<Vec<&Record>>(
        WORK,
        &[
            ("ours", &|()| rows.iter().distinct(ByPerson).collect()),
            ("key made once, grown", &|()| by_hand(0).collect()),
            ("key made once, presized", &|()| by_hand(rows.len()).collect()),
        ],
    );
}

/// Every other row is in upper case. `spell` picks the alphabet.
fn any_case(work: &str, spell: fn(char) -> char) {
    let race = Race::new(HALF);
    if !race.wants(work) {
        return;
    }
    let respell = |row: &Record| {
        let name: String = row.name.to_lowercase().chars().map(spell).collect();
        Record { name: if row.id % 2 == 0 { name.to_uppercase() } else { name }, ..*row }
    };
    let rows: Vec<Record> = HALF.records(0).iter().map(respell).collect();
    let unicase = |capacity| {
        hashbrown_distinct(
            rows.iter(),
            |row| (UniCase::new(row.name.as_str()), row.start),
            capacity,
        )
    };
    race.run::<Vec<&Record>>(
        work,
        &[
            ("ours", &|()| rows.iter().distinct(ByKeyAnyCase).collect()),
            ("unicase, grown", &|()| unicase(0).collect()),
            ("unicase, presized", &|()| unicase(rows.len()).collect()),
        ],
    );
}
