use comparer_core::prelude::*;

#[derive(PartialEq, Eq, Hash)]
struct Token(u8);
#[derive(KeyComparer)]
#[comparer(ByToken(token), explain)]
struct Person { token: Token }

fn main() {}
