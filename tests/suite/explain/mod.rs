//! `explain` and `assert_same!`.

mod costs;
mod lines;
mod properties;
mod shapes;
