//! Our prelude beside itertools' and rayon's. A shared method name would not compile.

use comparer_core::prelude::*;
use comparer_core::rules::Natural;
use itertools::Itertools;
use rayon::prelude::*;

#[test]
fn no_method_clashes_with_itertools_or_rayon() {
    macro_rules! call {
        ($($unary:ident)*; $($binary:ident)*; $($answer:ident)*) => {
            $(assert!([1, 1, 2].into_iter().$unary(Natural).count() > 0);)*
            $(assert!([1, 1, 2].into_iter().$binary([2], Natural).count() > 0);)*
            $(assert!([1, 2].into_iter().$answer([1, 2], Natural));)*
        };
    }
    call!(distinct repeats distinct_adjacent distinct_last duplicated singletons groups tally sorted_with;
        union except intersect semi_join anti_join except_all intersect_all symmetric_difference upsert
        inner_join left_join right_join full_join group_join merge_union merge_except merge_intersect;
        sequence_eq set_eq multiset_eq is_subset_of);

    let mut rows = vec![2, 1, 2];
    assert!(rows.iter().unique().sorted().eq(rows.iter().distinct(Natural).sorted_with(Natural)));
    assert_eq!(rows.iter().all_unique(), rows.iter().all_distinct(Natural));
    assert_eq!(rows.iter().diff(&rows, Natural, Natural).collect_vec().len(), 3);
    assert_eq!(rows.par_distinct(Natural).into_par_iter().sum::<i32>(), 3);
    rows.retain_distinct(Natural);
    rows.par_sort();
    assert_eq!(rows, [1, 2]);
}
