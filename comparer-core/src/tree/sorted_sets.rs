//! The order of the elements of each set that one comparison has met.
//!
//! Sorting a set compares its elements many times. To sort the sets inside them anew each time would
//! multiply the cost at each level.

use alloc::collections::BTreeMap;
use alloc::{boxed::Box, rc::Rc, vec::Vec};
use core::any::TypeId;
use core::cmp::Ordering;

/// A set's address and type. A computed value's address may be used again, so its sets are kept apart.
type Identity = (usize, TypeId);

#[derive(Default)]
pub struct SortedSets {
    #[expect(
        clippy::box_collection,
        reason = "most comparisons meet no set, and must be cheap to end"
    )]
    known: Option<Box<BTreeMap<Identity, Rc<[usize]>>>>,
    /// Whether a sort is under way. Only then can a set come again.
    is_sorting: bool,
}

impl SortedSets {
    /// The positions of a set's elements, in order.
    pub(super) fn positions(
        &mut self,
        (set, len): (Identity, usize),
        order: &dyn Fn(&mut Self, usize, usize) -> Ordering,
    ) -> Rc<[usize]> {
        if let Some(known) = self.known.as_ref().and_then(|known| known.get(&set)) {
            return Rc::clone(known);
        }
        let mut positions: Vec<usize> = (0..len).collect();
        let was_sorting = core::mem::replace(&mut self.is_sorting, true);
        positions.sort_unstable_by(|&a, &b| order(self, a, b));
        self.is_sorting = was_sorting;
        let positions = Rc::from(positions);
        if was_sorting {
            self.known.get_or_insert_default().insert(set, Rc::clone(&positions));
        }
        positions
    }
}
