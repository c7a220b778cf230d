//! The options, and their paths as one automaton.
//!
//! The paths share their starts, as in a trie. A place in a value is in several states at once, since to list
//! each set of states beforehand could take room that doubles with each `..`.

use alloc::{format, string::String, sync::Arc, vec::Vec};
use core::any::TypeId;
use core::ops::Range;

use super::path::{self, Selector};
use super::{SerializedError, tokens};

/// Writes a value's key bytes.
type KeyRule<T> = Arc<dyn Fn(&T, &mut Vec<u8>) + Send + Sync>;

#[derive(Clone)]
pub(super) struct Options {
    /// The first, if there is any, is the whole value's.
    states: Vec<State>,
    /// Has the [`bit`] of each edge.
    edges: u64,
    /// Those that are left out, sorted.
    pub(super) types: Vec<TypeId>,
    pub(super) keys: Vec<String>,
    pub(super) texts: Vec<KeyRule<str>>,
    pub(super) numbers: Vec<KeyRule<f64>>,
    /// The options as they were stated, for `Debug`.
    pub(super) calls: Vec<String>,
}

#[derive(Clone, Default)]
pub(super) struct State {
    /// Sorted, for [`find`](Self::find).
    edges: Vec<Edge>,
    any: Option<usize>,
    /// The state after a `..`, which a place in this one is in too.
    below: Option<usize>,
    /// Whether this is such a state, and so holds at every depth.
    stays: bool,
    marks: Marks,
    /// Positions in the options' lists.
    pub(super) key: Option<usize>,
    pub(super) text: Option<usize>,
    pub(super) number: Option<usize>,
}

#[derive(Clone)]
struct Edge {
    /// A key's bytes, or [`index`]'s.
    bytes: Vec<u8>,
    /// As a path spells it.
    step: String,
    to: usize,
}

/// The step to a list's element. No key's bytes start with a zero.
#[inline]
pub(super) fn index(at: usize) -> [u8; 16] {
    (at as u128).to_be_bytes()
}

/// Tells most steps apart by their length.
#[inline]
fn bit(step: &[u8]) -> u64 {
    1 << (step.len() % 64)
}

#[derive(Clone, Copy, Default)]
pub(super) struct Marks(u16);

impl Marks {
    const BITS: u32 = 10;

    pub(super) const NONE: Self = Self(0);
    pub(super) const IGNORE: Self = Self(1);
    pub(super) const ONLY: Self = Self(1 << 1);
    /// The place is on the path of an `only`, or at its end.
    pub(super) const TOWARD_ONLY: Self = Self(1 << 2);
    pub(super) const NULL: Self = Self(1 << 3);
    pub(super) const EMPTY: Self = Self(1 << 4);
    pub(super) const UNORDERED: Self = Self(1 << 5);
    /// A path goes on from the place by an index.
    pub(super) const INDEXED: Self = Self(1 << 6);
    /// Any step from the place changes its states, or leaves their options behind.
    const MOVES: Self = Self(1 << 7);
    /// The place is a map's key, where a number or a `bool` is text.
    pub(super) const KEY: Self = Self(1 << 8);

    pub(super) const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether any of `marks` is among these.
    pub(super) const fn has(self, marks: Self) -> bool {
        self.0 & marks.0 != 0
    }
}

impl Options {
    pub(super) const NONE: Self = Self {
        states: Vec::new(),
        edges: 0,
        types: Vec::new(),
        keys: Vec::new(),
        texts: Vec::new(),
        numbers: Vec::new(),
        calls: Vec::new(),
    };

    /// Adds a path, and returns the state at its end.
    pub(super) fn add(&mut self, path: &str, marks: Marks) -> Result<&mut State, SerializedError> {
        let selectors = path::parse(path)?;
        let on_the_way = if marks.has(Marks::ONLY) { Marks::TOWARD_ONLY } else { Marks::NONE };
        if marks.has(Marks::ONLY)
            && selectors.iter().any(|selector| matches!(selector, Selector::Below))
        {
            let problem = "`only` takes no `..`; spell the way out, with `*` for any name or index";
            return Err(SerializedError::in_path(path, problem));
        }
        self.states.resize_with(self.states.len().max(1), State::default);
        let mut at = 0;
        for selector in selectors {
            let (stays, fresh) = (matches!(selector, Selector::Below), self.states.len());
            self.states[at].mark(on_the_way);
            at = self.states[at].follow(&selector, fresh, &mut self.edges);
            if at == fresh {
                self.states.push(State { stays, ..State::default() });
            }
        }
        self.states[at].mark(marks.and(on_the_way).and(Marks::MOVES));
        Ok(&mut self.states[at])
    }
}

impl State {
    fn mark(&mut self, marks: Marks) {
        self.marks = self.marks.and(marks);
    }

    /// The state that the selector leads to, which is `fresh` if it led nowhere yet.
    fn follow(&mut self, selector: &Selector, fresh: usize, all_edges: &mut u64) -> usize {
        let (bytes, step) = match selector {
            Selector::Any => {
                self.mark(Marks::MOVES);
                return *self.any.get_or_insert(fresh);
            }
            Selector::Below => return *self.below.get_or_insert(fresh),
            Selector::Name(name) => (tokens::key(name), path::step(name)),
            Selector::Index(at) => {
                self.mark(Marks::INDEXED);
                (index(*at).into(), format!("[{at}]"))
            }
        };
        self.mark(if self.stays { Marks::NONE } else { Marks::MOVES });
        *all_edges |= bit(&bytes);
        let at = self.find(&bytes).unwrap_or_else(|at| {
            self.edges.insert(at, Edge { bytes, step, to: fresh });
            at
        });
        self.edges[at].to
    }

    #[inline]
    fn find(&self, bytes: &[u8]) -> Result<usize, usize> {
        // The length first, which most often decides. A name is too short to be worth a call of `memcmp`.
        self.edges.binary_search_by(|edge| {
            edge.bytes.len().cmp(&bytes.len()).then_with(|| edge.bytes.iter().cmp(bytes))
        })
    }
}

/// A place in a value: its marks, and where its states are on the [`Walk`]'s stack.
///
/// It is one word, so that it goes from call to call in a register. As a struct, it took a third of all the time.
#[derive(Clone, Copy)]
pub(super) struct Spot(u64);

impl Spot {
    /// The bits of each end of the states.
    const BITS: u32 = 27;

    #[inline]
    fn new(states: Range<usize>, marks: Marks) -> Self {
        assert!(states.end >> Self::BITS == 0, "a value is nested too deeply for this many paths");
        Self(
            ((states.start as u64) << Self::BITS | states.end as u64) << Marks::BITS
                | u64::from(marks.0),
        )
    }

    #[inline]
    fn states(self) -> Range<usize> {
        let part = |shift: u32| (self.0 >> Marks::BITS >> shift & ((1 << Self::BITS) - 1)) as usize;
        part(Self::BITS)..part(0)
    }

    /// Whether it has any of these. It has those of its states, and `ONLY` wherever all is wanted.
    #[inline]
    pub(super) fn has(self, marks: Marks) -> bool {
        self.0 & u64::from(marks.0) != 0
    }

    #[inline]
    pub(super) fn is_left_out(self) -> bool {
        self.has(Marks::IGNORE) || !self.has(Marks::ONLY.and(Marks::TOWARD_ONLY))
    }

    /// A place beside this one that no path reaches.
    #[inline]
    pub(super) fn unnamed(self, marks: Marks) -> Self {
        Self::new(self.states().end..self.states().end, marks.and(Marks::ONLY))
    }
}

/// The automaton at work on one value.
pub(super) struct Walk<'a> {
    pub(super) options: &'a Options,
    /// The states of each place on the way to the current one.
    active: Vec<usize>,
    /// The states on the path of an `only` that the open maps and lists have reached.
    reached: Vec<usize>,
}

impl<'a> Walk<'a> {
    pub(super) fn new(options: &'a Options) -> Self {
        let room = if options.states.is_empty() { 0 } else { 32 };
        Self { options, active: Vec::with_capacity(room), reached: Vec::new() }
    }

    pub(super) fn root(&mut self) -> Spot {
        let root = self.options.states.first();
        let is_whole = root.is_none_or(|root| !root.marks.has(Marks::TOWARD_ONLY));
        self.active.clear();
        let marks = if root.is_some() { self.enter(0, 0) } else { Marks::NONE };
        Spot::new(0..self.active.len(), if is_whole { marks.and(Marks::ONLY) } else { marks })
    }

    /// The place after one step, which is a key's bytes or [`index`]'s.
    #[inline]
    pub(super) fn step(&mut self, from: Spot, bytes: &[u8]) -> Spot {
        if from.has(Marks::MOVES) || self.options.edges & bit(bytes) != 0 {
            self.follow(from, bytes)
        } else {
            Spot::new(from.states(), Marks::ONLY)
        }
    }

    fn follow(&mut self, from: Spot, bytes: &[u8]) -> Spot {
        let (is_whole, start) = (from.has(Marks::ONLY), from.states().end);
        let mut marks = if is_whole { Marks::ONLY } else { Marks::NONE };
        self.active.truncate(start);
        for at in from.states() {
            let (id, state) = (self.active[at], &self.options.states[self.active[at]]);
            let named = state.find(bytes).ok().map(|edge| state.edges[edge].to);
            // Nothing else matters then.
            if named.is_some_and(|to| self.options.states[to].marks.has(Marks::IGNORE)) {
                return from.unnamed(Marks::IGNORE);
            }
            if let Some(to) = named.filter(|_| !is_whole) {
                self.reached.push(to);
            }
            for to in [named, state.any, state.stays.then_some(id)].into_iter().flatten() {
                marks = marks.and(self.enter(to, start));
            }
        }
        Spot::new(start..self.active.len(), marks)
    }

    /// Adds a state to those from `start` on, and returns its marks.
    #[inline]
    fn enter(&mut self, id: usize, start: usize) -> Marks {
        let state = &self.options.states[id];
        // Any other state has only one way in.
        if !state.stays || !self.active[start..].contains(&id) {
            self.active.push(id);
        }
        state.below.map_or(state.marks, |below| state.marks.and(self.enter(below, start)))
    }

    /// Of the options that name the place, the last one stated.
    #[inline]
    pub(super) fn last<T>(
        &self,
        spot: Spot,
        all: &'a [T],
        of: fn(&State) -> Option<usize>,
    ) -> Option<&'a T> {
        all.first()?;
        let states = self.active[spot.states()].iter().map(|&id| &self.options.states[id]);
        all.get(states.filter_map(of).max()?)
    }

    /// Comes before the steps into a value. The result goes to [`missing`](Self::missing).
    #[inline]
    pub(super) fn open(&self) -> usize {
        self.reached.len()
    }

    /// A step that `only` takes from this place, and that the value did not have, though it must.
    pub(super) fn missing(&mut self, spot: Spot, opened: usize) -> Option<&'a str> {
        let (states, end) = (&self.options.states, self.reached.len());
        self.reached[opened..].sort_unstable();
        let excused = Marks::IGNORE.and(Marks::NULL);
        let missing = spot.states().find_map(|at| {
            states[self.active[at]].edges.iter().find(|edge| {
                states[edge.to].marks.has(Marks::TOWARD_ONLY)
                    && self.reached[opened..end].binary_search(&edge.to).is_err()
                    && !self.step(spot, &edge.bytes).has(excused)
            })
        });
        self.reached.truncate(opened);
        missing.map(|edge| edge.step.as_str())
    }
}
