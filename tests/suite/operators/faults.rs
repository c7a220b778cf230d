//! Comparers that panic or break the laws.

use std::cell::{Cell, RefCell};
use std::hash::Hasher;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use comparer_core::prelude::*;
use comparer_core::{KeySet, by_field};
use fastrand::Rng;

/// Answers at random.
struct Liar(RefCell<Rng>);

impl Rule for Liar {
    type Value = u32;

    fn same(&self, _: &u32, _: &u32) -> bool {
        self.0.borrow_mut().bool()
    }

    fn hash_value<H: Hasher>(&self, _: &u32, state: &mut H) {
        state.write_u16(self.0.borrow_mut().u16(..20_000));
    }
}

#[test]
fn a_lawless_comparer_never_hangs_or_invents_rows() {
    let c = &Liar(RefCell::new(Rng::with_seed(1)));
    for len in [300, 21_000] {
        assert!((0..len).distinct(c).collect::<Vec<_>>().is_sorted());
        assert!((0..len).except(0..len, c).collect::<Vec<_>>().is_sorted());
        assert!((0..len).inner_join(0..len, c).all(|(a, b)| a < len && b < len));
        assert_eq!((0..len).groups(c).flatten().count(), len as usize);
        assert!((0..len).diff(0..len, c, c).count() >= len as usize);
    }
    let mut set = KeySet::new(c);
    for n in 0..5000 {
        set.insert(n);
        set.swap_remove(&n);
        set.shift_remove(&n);
        _ = set.modify(&n, |_| ());
    }
    assert_eq!(set.iter().count(), set.len());
}

/// Panics at its nth call.
struct Fuse(Cell<u32>);

impl Fuse {
    fn burn(&self) {
        assert!(self.0.replace(self.0.get().wrapping_sub(1)) > 0, "the fuse has burnt down");
    }
}

impl Rule for Fuse {
    type Value = u32;

    fn same(&self, a: &u32, b: &u32) -> bool {
        self.burn();
        a == b
    }

    fn hash_value<H: Hasher>(&self, value: &u32, state: &mut H) {
        self.burn();
        state.write_u32(value % 3);
    }
}

type Item = (u32, Rc<()>);

#[test]
fn a_panic_at_any_call_leaves_a_collection_whole_and_drops_each_item_once() {
    let alive = Rc::new(());
    let item = |key| (key, Rc::clone(&alive));
    for calls in 0.. {
        let fuse = Fuse(Cell::new(calls));
        let c = by_field(|item: &Item| &item.0).using(&fuse);
        let mut set = KeySet::new(c);
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            set.extend((0..8).map(item));
            set.replace(item(3));
            set.swap_remove(&item(1));
            set.shift_remove(&item(2));
            _ = set.modify(&item(4), |item| {
                item.0 = 40;
                fuse.burn();
            });
            set.retain(|item| {
                fuse.burn();
                item.0 != 5
            });
        }));
        fuse.0.set(u32::MAX);
        assert_eq!(Rc::strong_count(&alive), 1 + set.len());
        assert!(set.iter().enumerate().all(|(at, item)| set.get_index_of(item) == Some(at)));
        assert!(set.insert(item(99)));
        if outcome.is_ok() {
            assert!(set.iter().map(|item| item.0).eq([0, 7, 3, 40, 6, 99]));
            break;
        }
    }
    assert_eq!(Rc::strong_count(&alive), 1);
}

#[test]
fn a_panic_in_retain_distinct_removes_nothing() {
    let mut rows = vec![1, 1, 2, 2];
    assert!(catch_unwind(AssertUnwindSafe(|| rows.retain_distinct(Fuse(Cell::new(4))))).is_err());
    assert_eq!(rows, [1, 1, 2, 2]);
}
