//! Programs that built with an earlier release, and so must with every later one.

use comparer_core::prelude::*;
use comparer_core::rules::{Aligned, AsSet, Each, Natural, Paired, Unordered};
use comparer_core::{KeyBytes, by_key};

#[test]
fn an_empty_list_stands_beside_a_reference_under_any_wrapper() {
    let (list, state) = (&Vec::<u8>::new(), std::hash::RandomState::new);
    let (slice, len) = (&list[..], by_key(|list: &Vec<u8>| list.len()));
    assert_same!(list, vec![], len.then(len));
    assert_same!(vec![], list, Each(Natural).then(Unordered(Natural)));
    assert_same!(slice, [], Each(Natural).with_hasher(state()));
    assert_same!(&&slice, [], by_key(|list: &[u8]| list.len()).with_hasher(state()));
}

#[test]
fn generic_code_may_bound_a_key_by_its_rule() {
    #[derive(KeyComparer)]
    #[comparer(ById(id))]
    #[comparer(InOrder(id, tags), ord)]
    struct Row<K> {
        id: K,
        tags: Vec<K>,
    }

    fn count<K>(rows: &[Row<K>]) -> usize
    where
        Natural: ComparerOf<K>,
    {
        rows.iter().distinct(ById).count()
    }

    fn is_sorted<K>(rows: &[Row<K>]) -> bool
    where
        Natural: OrdComparerOf<K> + OrdComparerOf<Vec<K>>,
    {
        rows.is_sorted_by(|a, b| InOrder.compare(a, b).is_le())
    }

    let rows = [1, 1, 2].map(|id| Row { id, tags: Vec::new() });
    assert!(count(&rows) == 2 && is_sorted(&rows));
}

#[test]
fn an_unsized_key_orders() {
    #[derive(KeyComparer)]
    #[comparer(ByTail(tail), ord)]
    struct Tail<T: ?Sized> {
        tail: T,
    }

    let (a, b): (&Tail<[u8]>, &Tail<[u8]>) = (&Tail { tail: [1] }, &Tail { tail: [1, 2] });
    assert!(ByTail.compare(a, b).is_lt());
}

#[test]
fn a_discriminant_keeps_the_lints_that_its_enum_allows() {
    #[derive(KeyComparer)]
    #[comparer(ByCode(), ord)]
    #[allow(overflowing_literals)]
    #[repr(i32)]
    enum Status {
        Failed = 0x8000_4001,
        Done = 0,
    }

    #[derive(KeyComparer)]
    #[comparer(ByByte(), bytes, by_discriminant)]
    #[repr(i8)]
    enum Byte {
        #[expect(overflowing_literals)]
        Full = 0xff,
    }

    assert!(ByCode.compare(&Status::Failed, &Status::Done).is_lt());
    assert_eq!(ByByte.key_bytes(&Byte::Full), Natural.key_bytes(&-1));
}

#[test]
fn a_list_rule_explains_by_its_path_and_in_generic_code() {
    fn lines<R: AnyComparer>(rule: R) -> usize
    where
        Each<R>: Explain<[u8; 1]>,
    {
        Each(rule).explain(&[1_u8], &[2_u8]).len()
    }

    let (a, b) = (vec![1], vec![2]);
    assert_eq!(Each::explain(&Each(Natural), &a, &b).to_string(), "[0]: 1 -> 2");
    assert_eq!(Aligned::explain(&Aligned(Natural), &a, &b).len(), lines(Natural));
    assert_eq!(
        Unordered::explain(&Unordered(Natural), &a, &b),
        AsSet::explain(&AsSet(Natural), &a, &b)
    );
    assert_eq!(Paired::explain(&Paired(Natural, Natural), &a, &b).len(), 2);
}

#[test]
fn a_last_field_may_lack_a_size_under_any_name() {
    type Text = str;

    #[derive(KeyComparer)]
    #[comparer(ByAll(1, 0), ord)]
    struct Named(u8, Text);

    #[derive(KeyComparer)]
    #[comparer(ByTarget(1, 0), ord)]
    struct Target<P: std::ops::Deref>(u8, P::Target);

    fn takes<T: ?Sized, C: Remember<Box<T>> + OrdComparer<T> + KeyComparer>(_: C) -> usize {
        C::FIELDS.len()
    }

    assert_eq!([takes::<Named, _>(ByAll), takes::<Target<String>, _>(ByTarget)], [2, 2]);
}

#[test]
fn equality_within_a_type_asks_no_match_between_types() {
    fn same<T, R: Comparer<T>>(rule: R, a: T, b: T) -> bool {
        comparer_core::rules::Optional(rule).equals(&Some(a), &Some(b))
    }

    assert!(same(Natural, 1, 1));
    assert!(!Natural.equals(c"a", c"b"));
}
