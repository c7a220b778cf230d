//! The parallel operators against their sequential twins.

use comparer_core::prelude::*;
use fastrand::Rng;
use rayon::ThreadPoolBuilder;

use crate::support::hashers::{COLLIDING, HALVED, NARROW};
use crate::support::rows::{ByKey, Foreign, rows};

/// Threads join in from 65,536 rows, in chunks of 32,768 that find repeats among 2,048 keys alone.
macro_rules! agree {
    ($($name:ident: $c:expr, $threads:literal threads, $left:literal + $right:literal rows, $keys:literal keys;)*) => {$(
        #[test]
        fn $name() {
            let mut rng = Rng::with_seed(1);
            let (left, mut right) = (rows(&mut rng, $left, $keys), rows(&mut rng, $right, $keys));
            for row in &mut right {
                row.key += $keys / 2;
            }
            let foreign: Vec<Foreign> = right.iter().copied().map(Foreign).collect();
            ThreadPoolBuilder::new().num_threads($threads).build().unwrap().install(|| {
                assert!(left.iter().distinct(ByKey).eq(left.par_distinct($c)));
                assert!(left.iter().union(&right, ByKey).eq(left.par_union(&right, $c)));
                assert!(left.iter().except(&right, ByKey).eq(left.par_except(&foreign, $c)));
                assert!(left.iter().intersect(&right, ByKey).eq(left.par_intersect(&foreign, $c)));
                assert!(left.iter().groups(ByKey).eq(left.par_groups($c)));
            });
        }
    )*};
}

agree! {
    on_no_rows: ByKey, 2 threads, 0 + 0 rows, 1 keys;
    just_below_the_switch: ByKey, 2 threads, 65_535 + 0 rows, 100 keys;
    just_at_the_switch: ByKey, 2 threads, 65_536 + 0 rows, 100 keys;
    with_an_empty_left_side: ByKey, 2 threads, 0 + 65_536 rows, 100 keys;
    on_one_thread: ByKey, 1 threads, 70_000 + 100 rows, 100 keys;
    on_many_keys: ByKey, 3 threads, 70_001 + 40_000 rows, 60_000 keys;
    when_some_hashes_collide: ByKey.with_hasher(NARROW), 2 threads, 66_000 + 20_000 rows, 20_000 keys;
    when_all_hashes_collide: ByKey.with_hasher(COLLIDING), 2 threads, 66_000 + 100 rows, 6 keys;
    when_hashes_differ_in_low_bits_alone: ByKey.with_hasher(HALVED), 5 threads, 66_000 + 100 rows, 6 keys;
}
