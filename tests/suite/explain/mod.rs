//! `explain` and `assert_same!`.

mod aligned;
mod costs;
mod lines;
mod long_values;
mod nearest;
mod nearness;
mod paired;
mod properties;
mod secrets;
mod shapes;

/// The message of a failed assertion.
fn failure(assertion: impl FnOnce()) -> String {
    *std::panic::catch_unwind(std::panic::AssertUnwindSafe(assertion))
        .unwrap_err()
        .downcast()
        .unwrap()
}
