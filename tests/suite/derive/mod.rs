mod also;
mod field_order;
mod functions;
mod generics;
mod hygiene;
mod key_types;
mod keys;
mod odd_types;
mod options;
mod own_traits;
mod run_time;
mod state;
mod variants;

/// Asserts how many keys the items have, by reference and owned, and that the laws hold on them.
macro_rules! assert_keys {
    ($c:expr, $count:expr, $items:expr) => {{
        use ::comparer_core::ops::SetOps as _;

        let items = $items;
        assert_eq!(::comparer_core::laws::check(&$c, &items), Ok(()));
        assert_eq!(items.iter().distinct($c).count(), $count, "by reference");
        assert_eq!(items.into_iter().distinct($c).map(drop).count(), $count, "owned");
    }};
}
use assert_keys;
