use std::cell::Cell;
use std::hash::{BuildHasher, DefaultHasher};
use std::rc::Rc;
use std::sync::Arc;

use comparer_core::prelude::*;
use comparer_core::rules::{
    Desc, Float, Identity, IgnoreCase, Natural, NoneAsEmpty, NoneLast, Optional, Trim,
};
use comparer_core::{KeySet, by_key, laws};

#[test]
fn options_tuples_and_reversals_keep_the_laws() {
    let options = [None, Some(""), Some(" "), Some("a"), Some("A"), Some("b")];
    assert_eq!(laws::check_order(&Optional(IgnoreCase), &options), Ok(()));
    assert_eq!(laws::check_order(&NoneLast(Desc(IgnoreCase)), &options), Ok(()));
    assert_eq!(laws::check_order(&NoneAsEmpty(Trim(IgnoreCase)), &options), Ok(()));
    assert_eq!(laws::check_order(&Natural, &options), Ok(()));

    let pairs: Vec<_> =
        options.iter().flat_map(|&text| [0.0, -0.0, f64::NAN].map(|x| (text, x))).collect();
    assert_eq!(laws::check_order(&(Optional(IgnoreCase), Desc(Float)), &pairs), Ok(()));
    let c = by_key(|pair: &(Option<&'static str>, f64)| pair.1).using(Float);
    assert_eq!(laws::check_order(&c.then((NoneLast(IgnoreCase), Float)), &pairs), Ok(()));
}

#[test]
fn none_sorts_first_unless_asked() {
    let options = || [Some(1), None, Some(2)].into_iter();
    assert!(options().sorted_with(Optional(Natural)).eq([None, Some(1), Some(2)]));
    assert!(options().sorted_with(NoneLast(Desc(Natural))).eq([Some(2), Some(1), None]));
    assert!(options().sorted_with(Desc(NoneLast(Natural))).eq([None, Some(2), Some(1)]));
}

#[test]
fn identity_is_the_allocation() {
    let (one, values) = (Arc::new(1), [1, 1]);
    let handles = [Arc::clone(&one), Arc::new(1), one];
    assert_eq!(laws::check(&Identity, &handles), Ok(()));
    assert_eq!(handles.into_iter().distinct(Identity).count(), 2);
    assert_eq!(values.iter().chain(&values).distinct(Identity).count(), 2);
    assert!(!Identity.equals(&&values[..1], &&values[..]));
}

#[test]
fn identity_is_not_fooled_by_a_reused_address() {
    assert_eq!((0..100).map(Rc::new).distinct(Identity).count(), 100);
}

#[test]
#[should_panic(expected = "cloned()")]
fn identity_refuses_to_compare_the_addresses_of_handles() {
    [Rc::new(1)].iter().distinct(Identity).for_each(drop);
}

#[test]
fn a_chosen_hasher_is_used_wherever_it_is_wrapped() {
    #[derive(Clone, Copy)]
    struct Counting<'a>(&'a Cell<u8>);

    impl BuildHasher for Counting<'_> {
        type Hasher = DefaultHasher;

        fn build_hasher(&self) -> DefaultHasher {
            self.0.set(self.0.get() + 1);
            DefaultHasher::new()
        }
    }

    let built = Cell::new(0);
    let c = Natural.with_hasher(Counting(&built));
    (0..2).distinct(c).for_each(drop);
    (0..2).distinct(Natural.then(c)).for_each(drop);
    (0..2).distinct(by_key(|&n: &u8| n).using(Desc(c))).for_each(drop);
    KeySet::new((Natural, Optional(c))).insert((1, Some(1)));
    assert_eq!(built.get(), 7);
}

#[test]
fn ignore_leaves_only_the_wrapper_around_it() {
    use comparer_core::rules::{Each, Ignore, Optional};

    struct Opaque;

    let lists = [vec![], vec![Opaque], vec![Opaque, Opaque], vec![Opaque]];
    assert_eq!(laws::check_order(&Each(Ignore), &lists), Ok(()));
    assert_eq!(lists.iter().distinct(Each(Ignore)).count(), 3);
    assert_eq!(
        [Some(Opaque), None, Some(Opaque)].into_iter().distinct(Optional(Ignore)).count(),
        2
    );
    assert_eq!(Each(Ignore).explain(&vec![1], &vec![2, 3]).to_string(), "[1]: (none) -> 3");
}

#[test]
fn partial_goes_by_the_equals_sign_even_for_a_nan() {
    use comparer_core::rules::Partial;

    let points = [[0.5, 1.0], [0.5, 1.0], [0.0, f64::NAN], [0.0, f64::NAN]];
    assert_eq!(laws::check(&Partial, &points[..2]), Ok(()));
    assert_eq!(points.iter().distinct(Partial).count(), 3);
    assert_eq!(points.into_iter().distinct(Partial).count(), 3);
    assert_eq!(Partial.explain(&0.5, &1.5).to_string(), "0.5 -> 1.5");
}

#[test]
fn as_target_takes_one_step_through_any_pointer() {
    use comparer_core::rules::{AsTarget, IgnoreCase};
    use std::mem::ManuallyDrop;

    let words = ["b", "A", "a"].map(ManuallyDrop::new);
    let c = AsTarget(IgnoreCase);
    assert_eq!(laws::check_order(&c, &words), Ok(()));
    assert!(words.into_iter().distinct(c).sorted_with(c).map(|word| *word).eq(["A", "b"]));
    assert_eq!(words.iter().distinct(AsTarget(c)).count(), 2);
    assert!(c.matches(&words[1], &String::from("a")));
    assert_eq!(c.explain(&words[0], &words[1]).to_string(), r#""b" -> "A""#);
}
