//! Collection rules inside each other, against a model that sorts.

use std::cell::Cell;
use std::hash::{Hash, Hasher};

use comparer_core::laws;
use comparer_core::prelude::*;
use comparer_core::rules::{AsSet, Each, Optional, Unordered};
use fastrand::Rng;

thread_local!(static CALLS: Cell<usize> = const { Cell::new(0) });

/// Counts its comparisons and hashes.
#[derive(Clone, Eq)]
struct Label(u8);

impl PartialEq for Label {
    fn eq(&self, other: &Self) -> bool {
        CALLS.set(CALLS.get() + 1);
        self.0 == other.0
    }
}

impl Hash for Label {
    fn hash<H: Hasher>(&self, state: &mut H) {
        CALLS.set(CALLS.get() + 1);
        self.0.hash(state);
    }
}

#[derive(Clone, KeyComparer)]
#[comparer(ByShape(
    label, list: Each<ByShape>, bag: Unordered<ByShape>, set: AsSet<ByShape>, last: Optional<ByShape>
))]
struct Node {
    label: Label,
    list: Vec<Node>,
    bag: Vec<Node>,
    set: Vec<Node>,
    last: Option<Box<Node>>,
}

impl Node {
    fn leaf(label: u8) -> Self {
        Self { label: Label(label), list: vec![], bag: vec![], set: vec![], last: None }
    }

    fn random(rng: &mut Rng, depth: usize) -> Self {
        let mut node = Self::leaf(rng.u8(..2));
        for _ in 0..if depth == 0 { 0 } else { rng.usize(..5) } {
            let child = Self::random(rng, depth - 1);
            match rng.u8(..6) {
                0 => node.list.push(child),
                1 | 2 => node.bag.push(child),
                3 | 4 => node.set.push(child),
                _ => node.last = Some(Box::new(child)),
            }
        }
        node
    }

    /// Shuffles and repeats where that counts for nothing, and now and then where it does count.
    fn respelled(&self, rng: &mut Rng) -> Self {
        let mut each =
            |nodes: &[Self]| nodes.iter().map(|node| node.respelled(rng)).collect::<Vec<_>>();
        let (mut list, mut bag, mut set) = (each(&self.list), each(&self.bag), each(&self.set));
        set.extend(self.set.first().filter(|_| rng.bool()).map(|node| node.respelled(rng)));
        match rng.u8(..60) {
            0 => list.reverse(),
            1 => bag.extend(self.bag.first().cloned()),
            2 => drop(set.pop()),
            _ => {}
        }
        rng.shuffle(&mut bag);
        rng.shuffle(&mut set);
        let tail = self.last.as_ref().map(|node| Box::new(node.respelled(rng)));
        Self { label: self.label.clone(), list, bag, set, last: tail }
    }

    fn model(&self) -> String {
        let each = |nodes: &[Self]| nodes.iter().map(Self::model).collect::<Vec<_>>();
        let (mut bag, mut set) = (each(&self.bag), each(&self.set));
        bag.sort();
        set.sort();
        set.dedup();
        let last = self.last.as_ref().map_or(String::new(), |node| node.model());
        format!(
            "({}{}|{}|{}|{last})",
            self.label.0,
            each(&self.list).concat(),
            bag.concat(),
            set.concat()
        )
    }

    fn size(&self) -> usize {
        let children =
            self.list.iter().chain(&self.bag).chain(&self.set).chain(self.last.as_deref());
        1 + children.map(Self::size).sum::<usize>()
    }
}

#[track_caller]
fn equal_within_size_times_depth(a: &Node, b: &Node, depth: usize) -> bool {
    CALLS.set(0);
    let equal = ByShape.equals(a, b);
    let (calls, size) = (CALLS.get(), a.size() + b.size());
    assert!(calls <= size * (depth + 1), "{calls} calls for {size} nodes, {depth} deep");
    equal
}

#[test]
fn random_trees_agree_with_the_model_within_size_times_depth() {
    let mut verdicts = [0; 2];
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let depth = rng.usize(..6);
        let tree = Node::random(&mut rng, depth);
        let trees = [tree.respelled(&mut rng), tree.respelled(&mut rng), tree];
        let equal = equal_within_size_times_depth(&trees[0], &trees[1], depth);
        assert_eq!(equal, trees[0].model() == trees[1].model(), "seed {seed}");
        assert_eq!(laws::check(&ByShape, &trees), Ok(()));
        verdicts[usize::from(equal)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 20), "{verdicts:?}");
}

#[test]
fn a_deep_expression_equals_its_clone_without_exploding() {
    let bag: fn(Vec<Node>) -> Node = |bag| Node { bag, ..Node::leaf(0) };
    for and in [bag, |set| Node { set, ..Node::leaf(0) }] {
        let terms = || and((1..=3).map(Node::leaf).collect());
        let deep = (0..26).fold(terms(), |inner, _| and(vec![inner, terms(), terms()]));
        assert!(equal_within_size_times_depth(&deep, &deep.clone(), 27));
    }
}
