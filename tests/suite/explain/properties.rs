//! Random nested values under every built-in rule and wrapper.

use std::collections::{BTreeMap, HashMap};
use std::hash::RandomState;
use std::rc::Rc;

use comparer_core::prelude::*;
#[allow(clippy::wildcard_imports, reason = "every rule is used")]
use comparer_core::rules::*;
use comparer_core::{DynComparer, Then, WithHasher, by_field, by_key};
use fastrand::Rng;
use indexmap::IndexMap;

#[derive(Clone, Debug, KeyComparer)]
#[comparer(SameKind(word: Trim<IgnoreCase>, inner: Same), explain)]
enum Kind {
    Bare,
    Word { word: String },
    Nested { inner: Box<Node> },
}

#[derive(Clone, Debug, KeyComparer)]
#[comparer(Same(
    number: Desc,
    texts: (Text, IgnoreAsciiCase, CollapseSpace<Normalized<IgnoreCase>>, Numeric<IgnoreAccents<Compatible>>),
    views: (AsText<IgnoreCase>, AsUtf8<IgnoreCase>, NoneAsEmpty, NoneLast<Then<Unhashed, Natural>>),
    floats: (Float, Rounded<1>),
    pointers: (PtrEq, Identity),
    kind: SameKind,
    maybe: Optional<Same>,
    list: Each<Same>,
    bag: Unordered<Same>,
    set: AsSet<WithHasher<IgnoreCase, RandomState>>,
    map: Unordered<(IgnoreCase, Same)>,
    joined: AsSet<(IgnoreCase, Natural)>,
    foreign: AsList<Unordered>,
    optional: NoneAsEmpty<Each>,
), explain)]
struct Node {
    number: u8,
    texts: (String, String, String, String),
    views: (String, Vec<u8>, Option<String>, Option<u8>),
    floats: (f64, f32),
    pointers: (Rc<u8>, Rc<u8>),
    kind: Kind,
    maybe: Option<Rc<Node>>,
    list: Vec<Node>,
    bag: Vec<Node>,
    set: Vec<String>,
    map: HashMap<String, Node>,
    joined: BTreeMap<String, u8>,
    foreign: IndexMap<u8, u8>,
    optional: Option<Vec<u8>>,
}

/// Makes the same choices for one seed, but for the choice numbered `changed`.
struct Maker {
    rng: Rng,
    choices: usize,
    changed: usize,
    shared: [Rc<u8>; 2],
}

impl Maker {
    fn pick(&mut self, options: usize) -> usize {
        self.choices += 1;
        (usize::from(self.rng.u8(..64)) + usize::from(self.choices == self.changed)) % options
    }

    fn small(&mut self) -> u8 {
        [0, 1][self.pick(2)]
    }

    fn word(&mut self) -> String {
        ["a", "A", " a", "", "é", "e\u{301}", "b", "a  b"][self.pick(8)].into()
    }

    fn some<T, B: FromIterator<T>>(&mut self, most: usize, make: impl Fn(&mut Self) -> T) -> B {
        (0..self.pick(most + 1)).map(|_| make(self)).collect()
    }

    fn maybe<T>(&mut self, make: impl Fn(&mut Self) -> T) -> Option<T> {
        (self.pick(2) == 1).then(|| make(self))
    }

    fn node(&mut self, depth: usize) -> Node {
        let (most, child) = (depth.min(2), move |maker: &mut Self| maker.node(depth - 1));
        let pointers = [self.pick(2), self.pick(2)].map(|at| Rc::clone(&self.shared[at]));
        Node {
            number: self.small(),
            texts: (self.word(), self.word(), self.word(), self.word()),
            views: (
                self.word(),
                self.word().into(),
                self.maybe(Self::word),
                self.maybe(Self::small),
            ),
            floats: ([0.0, -0.0, f64::NAN][self.pick(3)], [0.11, 0.12, 0.2][self.pick(3)]),
            pointers: pointers.into(),
            kind: match self.pick(2 + most.min(1)) {
                0 => Kind::Bare,
                1 => Kind::Word { word: self.word() },
                _ => Kind::Nested { inner: Box::new(child(self)) },
            },
            maybe: self.some::<_, Vec<_>>(most.min(1), child).pop().map(Rc::new),
            list: self.some(most, child),
            bag: self.some(most, child),
            set: self.some(3, Self::word),
            map: self.some(most, |maker| (maker.word(), child(maker))),
            joined: self.some(3, |maker| (maker.word(), maker.small())),
            foreign: self.some(2, |maker| (maker.small(), maker.small())),
            optional: self.maybe(|maker| maker.some(2, Self::small)),
        }
    }
}

fn pair(seed: u64) -> (Node, Node) {
    let shared = [Rc::new(0), Rc::new(0)];
    let maker =
        |changed| Maker { rng: Rng::with_seed(seed), choices: 0, changed, shared: shared.clone() };
    let mut first = maker(0);
    let node = first.node(2);
    (node, maker(Rng::with_seed(!seed).usize(..=first.choices)).node(2))
}

#[test]
fn an_explanation_is_empty_exactly_when_the_items_are_equal() {
    let mut equal = 0;
    for seed in 0..1500 {
        let (a, b) = pair(seed);
        macro_rules! check {
            ($($c:expr),*) => {$(assert_eq!($c.explain(&a, &b).is_empty(), $c.equals(&a, &b), "seed {seed}");)*};
        }
        check!(Same, Same::select(["map", "-kind"]).unwrap(), DynComparer::<Node>::new(Same));
        check!(
            by_field(|node: &Node| &node.bag)
                .using(AsSet(Same))
                .then(by_key(|node: &Node| node.number))
        );
        assert_eq!(Same.explain(&b, &a).len(), Same.explain(&a, &b).len(), "seed {seed}");
        equal += usize::from(Same.equals(&a, &b));
    }
    assert!((150..1350).contains(&equal), "{equal} pairs were equal");
}

/// Changes one leaf, and returns its path.
fn change(node: &mut Node, rng: &mut Rng) -> String {
    let at = rng.usize(..node.list.len().max(1));
    // One of several keys that the rule joins could pair with any of them.
    let lone = node.map.keys().min().filter(|_| node.map.keys().all_distinct(IgnoreCase)).cloned();
    match (rng.u8(..10), &mut node.kind, &mut node.maybe, lone) {
        (0, Kind::Word { word }, ..) => {
            word.push('!');
            "kind.word".into()
        }
        (0 | 1, Kind::Nested { inner }, ..) => format!("kind.inner.{}", change(inner, rng)),
        (2, _, Some(inner), _) => format!("maybe.{}", change(Rc::make_mut(inner), rng)),
        (3 | 4, .., Some(key)) => {
            format!("map[{key:?}].{}", change(node.map.get_mut(&key).unwrap(), rng))
        }
        (5 | 6, ..) if !node.list.is_empty() => {
            format!("list[{at}].{}", change(&mut node.list[at], rng))
        }
        (7, ..) => {
            node.texts.2.push('!');
            "texts.2".into()
        }
        (8, ..) => {
            *node.foreign.entry(1).or_default() += 1;
            "foreign[1]".into()
        }
        _ => {
            node.number += 1;
            "number".into()
        }
    }
}

#[test]
fn one_changed_leaf_gives_exactly_its_path() {
    for seed in 0..1000 {
        let old = pair(seed).0;
        let mut new = old.clone();
        let path = change(&mut new, &mut Rng::with_seed(seed));
        let explanation = Same.explain(&old, &new);
        assert!(
            explanation.iter().map(comparer_core::Difference::path).eq([&path]),
            "seed {seed}, {path}: {explanation}"
        );
    }
}
