//! A tree, beside std's derives with a span that is equal to every other.

use std::hash::{BuildHasher, Hash, Hasher};

use comparer_core::prelude::*;
use fastrand::Rng;

use crate::input::Shape;
use crate::race::Race;

#[derive(Eq)]
struct Span(#[expect(dead_code, reason = "it only takes room")] u64);

impl PartialEq for Span {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Hash for Span {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

comparer! { Spanless { !Span }; }

#[derive(PartialEq, Eq, Hash, KeyComparer)]
#[comparer(in Spanless)]
enum Syntax {
    Literal(u32, Span),
    Word(String, Span),
    Field { base: Box<Syntax>, name: String, span: Span },
    Block { lines: Vec<Syntax>, value: Option<Box<Syntax>> },
}

fn syntax(rng: &mut Rng, depth: u8, at: u64) -> Syntax {
    let word = |rng: &mut Rng| format!("word{}", rng.u16(..));
    let inner = |rng: &mut Rng| syntax(rng, depth - 1, at + 1);
    match rng.u8(..if depth == 0 { 2 } else { 5 }) {
        0 => Syntax::Literal(rng.u32(..), Span(at)),
        1 => Syntax::Word(word(rng), Span(at)),
        2 => Syntax::Field { base: Box::new(inner(rng)), name: word(rng), span: Span(at) },
        _ => Syntax::Block {
            lines: (0..rng.u8(..4)).map(|_| inner(rng)).collect(),
            value: rng.bool().then(|| Box::new(inner(rng))),
        },
    }
}

pub fn run() {
    let race = Race::new(Shape { name: "50k trees, half", rows: 50_000, keys: 25_000 });
    let [a, b] = [0, 9].map(|at| {
        (0..50_000).map(|n| syntax(&mut Rng::with_seed(n % 25_000), 4, at + n)).collect::<Vec<_>>()
    });
    let pairs = || a.iter().zip(&b);
    race.run(
        "equals",
        &[
            ("ours", &|()| pairs().filter(|(a, b)| Spanless.equals(*a, *b)).count()),
            ("std's derive", &|()| pairs().filter(|(a, b)| a == b).count()),
        ],
    );
    let state = foldhash::fast::RandomState::default();
    let ours = |tree: &Syntax| {
        let mut hasher = state.build_hasher();
        Spanless.hash_key(tree, &mut hasher);
        hasher.finish()
    };
    race.run(
        "hash",
        &[
            ("ours", &|()| pairs().filter(|(a, b)| ours(a) == ours(b)).count()),
            ("std's derive", &|()| {
                pairs().filter(|(a, b)| state.hash_one(a) == state.hash_one(b)).count()
            }),
        ],
    );
    race.run(
        "distinct",
        &[
            ("ours", &|()| a.iter().distinct(Spanless).count()),
            ("hashbrown", &|()| a.iter().collect::<hashbrown::HashSet<_>>().len()),
        ],
    );
}
