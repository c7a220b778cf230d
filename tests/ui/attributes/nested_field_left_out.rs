use comparer_core::prelude::*;

struct Meta { etag: u8, title: u8 }
#[derive(KeyComparer)]
#[comparer(ByContent(.., !meta.etag))]
struct Page { meta: Meta, url: u8 }

fn main() {}
