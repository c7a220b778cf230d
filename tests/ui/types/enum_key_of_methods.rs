#![deny(warnings)]

use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByAsset(id()))]
pub enum Handle {
    Strong(u64),
    Weak(u64),
}

impl Handle {
    fn id(&self) -> u64 {
        let (Self::Strong(id) | Self::Weak(id)) = self;
        *id
    }
}

fn main() {}
