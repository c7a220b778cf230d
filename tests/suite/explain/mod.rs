//! `explain` and `assert_same!`.

mod aligned;
mod costs;
mod lines;
mod nearest;
mod paired;
mod properties;
mod shapes;
