//! Without consent, nothing of a streamed row is read before its turn.

use std::cell::{Cell, LazyCell};
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::panic::{AssertUnwindSafe, catch_unwind};

use comparer_core::prelude::*;
use comparer_core::rules::{AsText, Natural, Optional};
use comparer_core::{KeySet, by_key};
use fastrand::Rng;

thread_local! {
    /// The last streamed row that any of the user's code has run for, and how often that has run.
    static TOUCHED: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
}

/// A key that knows its row. The rows of the other side are all number 0.
#[derive(Clone, Debug, Eq)]
struct Watched {
    row: usize,
    text: String,
}

impl Watched {
    fn touch(&self) -> &Self {
        let (last, calls) = TOUCHED.get();
        TOUCHED.set((last.max(self.row), calls + 1));
        self
    }
}

impl PartialEq for Watched {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Hash for Watched {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.touch().text.hash(state);
    }
}

impl AsRef<str> for Watched {
    fn as_ref(&self) -> &str {
        &self.touch().text
    }
}

struct Behind(Watched);

impl Deref for Behind {
    type Target = Watched;

    fn deref(&self) -> &Watched {
        self.0.touch()
    }
}

#[derive(KeyComparer)]
#[comparer(ByHash(key))]
#[comparer(ByDeref(behind.text))]
#[comparer(ByCoercion(behind as Watched))]
#[comparer(ByMethod(text()))]
#[comparer(ByAsText(key: AsText))]
struct Item {
    key: Watched,
    behind: Behind,
}

impl Item {
    fn text(&self) -> &str {
        self.key.as_ref()
    }
}

fn items(keys: impl Iterator<Item = u32>, is_streamed: bool) -> Vec<Item> {
    let item = |(row, key): (usize, u32)| {
        let key = Watched { row: if is_streamed { row } else { 0 }, text: key.to_string() };
        Item { behind: Behind(key.clone()), key }
    };
    keys.enumerate().map(item).collect()
}

fn in_turn<'a>(rows: impl Iterator<Item = &'a Item> + Clone) {
    let check = |item: &Item| assert_eq!(TOUCHED.get().0, item.key.row);
    TOUCHED.take();
    let mut stepped = rows.clone();
    assert!(std::iter::from_fn(|| stepped.next()).map(check).count() > 100);
    TOUCHED.take();
    rows.for_each(check);
}

#[test]
fn no_code_runs_for_a_row_past_the_one_returned() {
    let mut rng = Rng::with_seed(1);
    let left = items((0..21_000).map(|_| rng.u32(..40_000)), true);
    let right = items((0..21_000).map(|_| rng.u32(..40_000)), false);
    macro_rules! check {
        ($source:expr; $($c:expr),*) => {$(
            in_turn($source.distinct($c));
            in_turn($source.repeats($c));
            in_turn($source.except(&right, $c));
            in_turn($source.intersect(&right, $c));
            in_turn($source.anti_join(&right, $c));
            in_turn($source.left_join(&right, $c).map(|(item, _)| item));
        )*};
    }
    check!(left.iter(); ByHash, ByDeref, ByMethod, ByAsText);
    check!(left.iter().inspect(|item| _ = item.key.touch()); ByHash);
    in_turn(left.iter().key_by(|item| item.text()).distinct());
}

#[test]
fn a_prefetch_runs_none_of_the_users_code() {
    let rows = items(0..21_000, true);
    macro_rules! check {
        ($($c:expr => $calls:literal),*) => {$(
            TOUCHED.take();
            assert_eq!(rows.iter().distinct($c).count(), 21_000);
            // Two keys may share the bits that a table stores, and then be compared.
            assert!(TOUCHED.get().1 - $calls * 21_000 < 20, stringify!($c));
        )*};
    }
    check!(ByHash => 1, ByDeref => 1, ByCoercion => 2, ByMethod => 1, ByAsText => 1);
}

#[test]
fn a_lazy_cell_is_forced_only_in_its_turn() {
    #[derive(KeyComparer)]
    #[comparer(ByLazy(0.0))]
    struct Lazy<'a>(LazyCell<(usize,), Box<dyn FnOnce() -> (usize,) + 'a>>);

    let forced = Cell::new(0);
    let force = || (forced.replace(forced.get() + 1),);
    let rows: Vec<Lazy<'_>> = (0..21_000).map(|_| Lazy(LazyCell::new(Box::new(force)))).collect();
    assert_eq!((rows.iter().distinct(ByLazy).take(4097).count(), forced.get()), (4097, 4097));
}

#[test]
fn a_key_that_the_loop_changes_is_read_in_its_turn() {
    #[derive(PartialEq, Eq)]
    struct Key(Cell<usize>);

    impl Hash for Key {
        fn hash<H: Hasher>(&self, state: &mut H) {
            self.0.get().hash(state);
        }
    }

    #[derive(KeyComparer)]
    #[comparer(ByCell(0))]
    struct Row(Key);

    fn count(c: impl ComparerOf<Row>) -> usize {
        let rows: Vec<Row> = (0..20_000).map(|n| Row(Key(Cell::new(n)))).collect();
        let mut count = 0;
        for Row(Key(key)) in rows.iter().distinct(c) {
            count += 1;
            rows.get(key.get() + 1).inspect(|next| next.0.0.set(key.get()));
        }
        count
    }
    assert_eq!((count(ByCell), count(by_key(|row: &Row| row.0.0.get()))), (10_000, 10_000));
}

#[test]
fn a_method_does_not_run_for_rows_that_are_never_taken() {
    #[derive(KeyComparer)]
    #[comparer(ByChecked(checked()))]
    struct Code(usize);

    impl Code {
        fn checked(&self) -> usize {
            assert_ne!(self.0, 1000);
            self.0
        }
    }

    #[derive(KeyComparer)]
    #[comparer(ByCode(code: Optional<ByChecked>))]
    struct Row {
        code: Option<Code>,
    }

    let row = |n| Row { code: (n > 0).then_some(Code(n)) };
    let left: Vec<Row> = (0..5000).map(row).collect();
    assert_eq!(left.iter().except((10_000..14_095).map(row), ByCode).take(2).count(), 2);
}

#[test]
fn a_panic_in_hash_or_clone_costs_only_its_own_row() {
    #[derive(PartialEq, Eq)]
    struct Touchy(u32);

    impl Hash for Touchy {
        fn hash<H: Hasher>(&self, state: &mut H) {
            assert_ne!(self.0, 5000);
            self.0.hash(state);
        }
    }

    impl Clone for Touchy {
        fn clone(&self) -> Self {
            assert_ne!(self.0, 6000);
            Self(self.0)
        }
    }

    #[derive(KeyComparer)]
    #[comparer(ByTouchy(0))]
    struct Row(Touchy);

    fn survivors(mut rows: impl Iterator) -> usize {
        let next = || {
            catch_unwind(AssertUnwindSafe(|| rows.next().map(drop)))
                .ok()
                .map_or(Some(0), |row| row.map(|()| 1))
        };
        std::iter::from_fn(next).sum()
    }

    let rows = || (0..8000).map(|n| Row(Touchy(n)));
    assert_eq!(survivors(rows().collect::<Vec<_>>().iter().distinct(ByTouchy)), 7999);
    assert_eq!(survivors(rows().chain(rows()).distinct(ByTouchy)), 7998);
}

#[test]
fn extend_inserts_each_item_before_it_reads_the_next() {
    let mut set: KeySet<u32, Natural> = (0..5000).collect();
    let failing = (5000..).inspect(|&n| assert!(n < 5100));
    assert!(catch_unwind(AssertUnwindSafe(|| set.extend(failing))).is_err());
    assert_eq!(set.len(), 5100);

    set.reserve(1000);
    let one_by_one = || (6000..7000).for_each(|n| set.extend([n]));
    assert_eq!(crate::support::allocations(one_by_one), 0);
}
