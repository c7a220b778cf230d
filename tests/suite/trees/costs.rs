//! How often a tree calls its leaves' rule.

use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::{BTreeSet, BinaryHeap};
use std::hash::Hasher;
use std::rc::Rc;

use comparer_core::prelude::*;

thread_local!(static CALLS: Cell<usize> = const { Cell::new(0) });

#[derive(Default)]
struct Counted;

impl Rule for Counted {
    type Value = u32;

    fn same(&self, a: &u32, b: &u32) -> bool {
        self.order(a, b).is_eq()
    }

    fn hash_value<H: Hasher>(&self, value: &u32, state: &mut H) {
        state.write_u32(*value);
    }
}

impl OrdRule for Counted {
    fn order(&self, a: &u32, b: &u32) -> Ordering {
        CALLS.set(CALLS.get() + 1);
        a.cmp(b)
    }
}

comparer! { Tree { u32: Counted }, ord, explain; }

#[test]
fn a_shared_part_is_equal_to_itself_without_a_walk() {
    #[derive(KeyComparer)]
    #[comparer(in Tree)]
    struct Part(u32, Option<Rc<Part>>, Vec<Rc<Part>>);

    let above = |part: &Rc<Part>, n| Part(n, Some(Rc::clone(part)), vec![Rc::clone(part); 2]);
    let shared =
        (0..60).fold(Rc::new(Part(0, None, Vec::new())), |part, n| Rc::new(above(&part, n)));
    let [a, twin, b] = [1, 1, 2].map(|n| above(&shared, n));
    assert!(Tree.equals(&a, &twin) && Tree.compare(&a, &twin).is_eq());
    assert_eq!(Tree.explain(&a, &b).to_string(), "0: 1 -> 2");
    assert_eq!(CALLS.get(), 3);
}

#[test]
fn nested_sets_order_in_size_times_depth() {
    #[derive(PartialEq, Eq, PartialOrd, Ord, KeyComparer)]
    #[comparer(in Tree)]
    enum Set {
        Leaf(u32),
        Of(BTreeSet<Set>),
    }

    fn nested(depth: u32, start: u32) -> Set {
        let Some(below) = depth.checked_sub(1) else { return Set::Leaf(start) };
        Set::Of([nested(below, start), nested(below, start + (1 << below))].into())
    }

    assert!(Tree.compare(&nested(11, 0), &nested(11, 0)).is_eq());
    assert!(CALLS.get() <= 4 << 11, "{} calls", CALLS.get());
    assert!(Tree.compare(&nested(11, 1), &nested(11, 0)).is_gt());
}

#[test]
fn a_computed_set_is_not_taken_for_an_earlier_one_at_its_address() {
    #[derive(PartialEq, Eq, PartialOrd, Ord, KeyComparer)]
    #[comparer(in Tree(all()))]
    struct Bag(Vec<u32>);

    impl Bag {
        fn all(&self) -> BinaryHeap<u32> {
            self.0.iter().copied().collect()
        }
    }

    let mut rng = fastrand::Rng::with_seed(29);
    for _ in 0..200 {
        let mut bag = || Bag((0..rng.usize(2..5)).map(|_| rng.u32(..4)).collect());
        let [a, b]: [BTreeSet<Bag>; 2] = [(); 2].map(|()| (0..4).map(|_| bag()).collect());
        let sorted = |set: &BTreeSet<Bag>| {
            itertools::sorted(set.iter().map(|bag| bag.all().into_sorted_vec())).collect::<Vec<_>>()
        };
        assert_eq!(Tree.compare(&a, &b), sorted(&a).cmp(&sorted(&b)));
    }
}
