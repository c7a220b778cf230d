use comparer_core::prelude::*;
use comparer_core::rules::PtrEq;

#[derive(KeyComparer)]
#[comparer(ByKey(boss: PtrEq), bytes)]
struct Person { boss: std::rc::Rc<u8> }

fn main() {}
