//! Seeded rows.

use comparer_core::prelude::*;
use fastrand::Rng;

comparer! {
    /// A tree under which a row has the key of `ByKey`.
    pub Keys { !u8 };
}

/// `id` tells rows with one key apart, so that a test sees which survived.
#[derive(Clone, Copy, Debug, PartialEq, KeyComparer)]
#[comparer(ByKey(key), ord, also(Foreign(0.key)))]
#[comparer(ByContent(content), also(Foreign(0.content)))]
#[comparer(in Keys(.., !id))]
pub struct Row {
    pub key: u32,
    pub content: u8,
    pub id: u32,
}

/// A row as another type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Foreign(pub Row);

pub fn rows(rng: &mut Rng, len: u32, keys: u32) -> Vec<Row> {
    (0..len).map(|_| Row { key: rng.u32(..keys), content: rng.u8(..3), id: rng.u32(..) }).collect()
}

/// Pairs of short inputs, from empty to a few dozen rows of one key.
pub fn short_pairs() -> impl Iterator<Item = (Vec<Row>, Vec<Row>)> {
    (0..150).map(|seed| {
        let mut rng = Rng::with_seed(seed);
        let (most, keys) = if seed % 3 == 0 { (60, rng.u32(1..40)) } else { (9, rng.u32(1..7)) };
        let (left, right) = (rng.u32(..most), rng.u32(..most));
        (rows(&mut rng, left, keys), rows(&mut rng, right, keys))
    })
}

/// What the model tests ask of a comparer of rows.
pub trait RowComparer: Remember<Row> + CrossComparer<Row, Row> + Copy {}

impl<C: Remember<Row> + CrossComparer<Row, Row> + Copy> RowComparer for C {}

/// Runs a statement with `$c` as `ByKey` under each kind of hash. Plain `ByKey` takes the integer path.
macro_rules! under_each_hash {
    (|$c:ident| $body:expr) => {{
        use $crate::support::hashers::{COLLIDING, HALVED, SOUND};

        let $c = $crate::support::rows::ByKey;
        $body;
        for hasher in [SOUND, COLLIDING, HALVED] {
            let $c = $c.with_hasher(hasher);
            $body;
        }
    }};
}
pub(crate) use under_each_hash;
