//! `explain` and `assert_same!`.

mod aligned;
mod costs;
mod lines;
mod paired;
mod properties;
mod shapes;
