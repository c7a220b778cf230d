use comparer_core::prelude::*;
use comparer_core::KeyBytes;

#[derive(KeyComparer)]
#[comparer(ByKey(id))]
struct Person { id: u8 }

fn main() {
    let _ = ByKey.key_bytes(&Person { id: 7 });
}
