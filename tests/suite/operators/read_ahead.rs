//! Reading ahead: with consent, and no row changes.

use std::cell::Cell;

use comparer_core::prelude::*;
use comparer_core::rules::Natural;
use fastrand::Rng;

use super::model;
use crate::support::hashers::NARROW;
use crate::support::rows::{ByKey, rows};
use crate::support::sources::{counted, resuming};

#[test]
fn a_clone_or_another_ending_takes_over_at_any_row() {
    let mut rng = Rng::with_seed(1);
    let (left, right) = (rows(&mut rng, 21_000, 30_000), rows(&mut rng, 3000, 30_000));
    let expected = model::except(&left, &right);
    for taken in [0, 1300, 4097, 7000, expected.len() - 1, expected.len()] {
        let mut items = left.iter().except(&right, ByKey.with_hasher(NARROW));
        assert!(items.by_ref().take(taken).eq(&expected[..taken]));
        let (rest, (low, high)) = (&expected[taken..], items.size_hint());
        assert!(low <= rest.len() && high.unwrap() >= rest.len());
        assert!(items.clone().eq(rest) && items.clone().read_ahead().eq(rest));
        assert!(items.clone().collect::<Vec<_>>().into_iter().eq(rest));
        assert_eq!(items.clone().fold(0, |count, _| count + 1), rest.len());
        assert_eq!(items.count(), rest.len());
    }
}

#[test]
fn consent_changes_no_row_of_any_operator() {
    let mut rng = Rng::with_seed(1);
    let (left, right) = (rows(&mut rng, 22_000, 30_000), rows(&mut rng, 21_000, 30_000));
    let results = || left.iter().map(|row| if row.content == 0 { Err(row.id) } else { Ok(row) });
    macro_rules! check {
        ($left:expr; $($operator:ident($($other:expr)?))*) => {$(
            let mut stepped = $left.$operator($($other,)? ByKey);
            assert!(stepped.next().is_some());
            assert!(stepped.clone().read_ahead().eq(stepped), stringify!($operator));
        )*};
    }
    check! {
        left.iter(); repeats() semi_join(&right) except_all(&right) inner_join(&right) left_join(&right)
        right_join(&right) full_join(&right) group_join(&right)
    }
    check!(results(); distinct_ok() except_ok(&right) intersect_ok(&right));
}

#[test]
fn consent_reads_nothing_when_given_and_one_batch_at_a_time() {
    let reads = Cell::new(0);
    let mut items = counted(0_u64.., &reads).distinct(Natural).read_ahead();
    assert_eq!(reads.get(), 0);
    assert_eq!((items.next(), reads.get()), (Some(0), 2048));

    let mut items = resuming(vec![Some(1), None, Some(1), Some(2)]).distinct(Natural).read_ahead();
    assert_eq!([(); 4].map(|()| items.next()), [Some(1), None, Some(2), None]);
}

#[test]
fn the_adaptors_ask_no_more_of_their_items_than_their_keys_do() {
    fn is_clone_and_send(_: impl Clone + Send) -> bool {
        true
    }

    #[derive(KeyComparer)]
    #[comparer(ById(0))]
    struct Local(
        u8,
        #[expect(dead_code, reason = "makes it neither `Clone` nor `Send`")] std::rc::Rc<()>,
    );

    assert!(is_clone_and_send((0..3).map(|id| Local(id, std::rc::Rc::new(()))).distinct(ById)));
}
