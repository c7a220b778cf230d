use std::collections::BTreeMap;
use std::panic::catch_unwind;
use std::pin::Pin;
use std::rc::{Rc, Weak};
use std::sync::Arc;

use comparer_core::laws;
use comparer_core::prelude::*;
use comparer_core::rules::{Identity, Natural, PtrEq, Unordered};

#[test]
fn ptr_eq_is_the_allocation_behind_any_references() {
    let (one, other) = (Rc::new(1), Rc::new(1));
    let weak = [&one, &one, &other].map(Rc::downgrade);
    assert_eq!(laws::check(&PtrEq, &weak), Ok(()));
    assert_eq!(weak.iter().distinct(PtrEq).map(drop).count(), 2);
    assert_eq!(weak.iter().collect::<Vec<_>>().iter().distinct(PtrEq).count(), 2);
    assert_eq!(weak.iter().anti_join([&one], PtrEq).count(), 1);
    assert!(PtrEq.equals(&Weak::<u8>::new(), &Weak::new()));

    let pinned = Rc::pin(1);
    let mut pins = [Pin::clone(&pinned), pinned, Rc::pin(1)];
    assert_eq!(pins.iter_mut().distinct(PtrEq).map(drop).count(), 2);
}

#[test]
fn ptr_eq_works_in_maps_and_across_threads() {
    let shared = Rc::new(1);
    let map =
        |value: &Rc<i32>| BTreeMap::from([("a", Rc::clone(value)), ("b", Rc::clone(&shared))]);
    assert!(Unordered((Natural, PtrEq)).equals(&map(&shared), &map(&shared)));
    assert!(!Unordered((Natural, PtrEq)).equals(&map(&shared), &map(&Rc::new(1))));

    let three = [1, 1, 1].map(Arc::new);
    let handles: Vec<Arc<i32>> = three.iter().cycle().take(70_000).cloned().collect();
    assert_eq!(handles.par_distinct(PtrEq).len(), 3);
}

#[test]
fn ptr_eq_is_not_fooled_by_a_reused_address() {
    assert_eq!((0..100).map(Rc::new).distinct(PtrEq).map(drop).count(), 100);
}

#[test]
fn identity_refuses_a_reference_to_any_counted_pointer_and_names_ptr_eq() {
    let misuses: [fn() -> bool; 5] = [
        || [Rc::new(1)].iter().all_distinct(Identity),
        || [Weak::<u8>::new()].iter().all_distinct(Identity),
        || [std::sync::Weak::<u8>::new()].iter().all_distinct(Identity),
        || [Rc::pin(1)].iter().all_distinct(Identity),
        || [Arc::pin(1)].iter().all_distinct(Identity),
    ];
    for misuse in misuses {
        let message = catch_unwind(misuse).unwrap_err().downcast::<String>().unwrap();
        assert!(message.contains("`PtrEq`"), "{message}");
    }
}
