use comparer_core::prelude::*;
use comparer_core::rules::Trim;

#[derive(Default)]
struct Length;
impl Rule for Length {
    type Value = str;
    fn same(&self, a: &str, b: &str) -> bool { a.len() == b.len() }
    fn hash_value<H: std::hash::Hasher>(&self, value: &str, state: &mut H) { state.write_usize(value.len()) }
}
#[derive(KeyComparer)]
#[comparer(ByKey(name: Trim<Length>), bytes)]
struct Person { name: String }

fn main() {}
