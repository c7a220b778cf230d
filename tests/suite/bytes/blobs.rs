//! `AsBytes`.

use comparer_core::prelude::*;
use comparer_core::rules::AsBytes;
use comparer_core::{KeyBytes, laws};

use super::assert_order;
use crate::support::hashers::calls;

#[test]
fn bytes_order_as_their_slice_across_any_run_of_zeros() {
    let mut rng = fastrand::Rng::with_seed(29);
    let runs = [0, 0, 1, 2, 125, 126, 127, 128, 253, 254, 255];
    let mut blob = || {
        let parts = (0..rng.usize(..3)).flat_map(|_| {
            [
                vec![0; rng.choice(runs).unwrap()],
                rng.choose_multiple([1, 0x7f, 0x82, 0xff], 1)[..rng.usize(..2)].to_vec(),
            ]
        });
        parts.flatten().collect::<Vec<u8>>()
    };
    let blobs: Vec<Vec<u8>> = (0..300).map(|_| blob()).collect();
    assert_order(&AsBytes, &blobs);
    assert_eq!(laws::check_order(&AsBytes, &blobs[..30]), Ok(()));
    assert!(blobs.iter().sorted_with(AsBytes).eq(itertools::sorted(&blobs)));
    assert!(blobs.iter().all(|blob| AsBytes.key_bytes(blob).len() <= blob.len() * 3 / 2 + 3));
}

#[test]
fn any_two_holders_of_bytes_match_and_hash_in_one_piece() {
    let (digest, stored) = ([7_u8; 32], vec![vec![7_u8; 32]]);
    assert_eq!([digest].into_iter().except(&stored, AsBytes).count(), 0);
    assert!(calls(&AsBytes, &digest).contains(&stored[0]));
    assert_eq!(AsBytes.explain(&[1], &vec![2]).to_string(), "[1] -> [2]");
}
