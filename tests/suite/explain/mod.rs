//! `explain` and `assert_same!`.

mod aligned;
mod costs;
mod lines;
mod properties;
mod shapes;
