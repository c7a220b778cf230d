//! The parallel operators beside our own sequential ones.

use comparer_core::prelude::*;

use crate::input::{ByKey, Record};
use crate::race::Race;

pub fn run(race: &Race, left: &[Record], right: &[Record]) {
    macro_rules! twins {
        ($($parallel:ident, $sequential:ident($($other:ident)?);)*) => {$(
            race.run(stringify!($parallel), &[
                ("ours", &|()| left.$parallel($($other,)? ByKey)),
                ("ours, one thread", &|()| left.iter().$sequential($($other,)? ByKey).collect()),
            ]);
        )*};
    }
    twins! {
        par_distinct, distinct();
        par_except, except(right);
        par_intersect, intersect(right);
        par_union, union(right);
        par_groups, groups();
    }
}
