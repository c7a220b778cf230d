use comparer_core::prelude::*;

comparer! { Spanless {}; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
enum Expr { Name(char), Num(Box<f64>) }

fn main() {}
