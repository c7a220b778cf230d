//! A key's hash, from its form.

use core::hash::{Hash, Hasher};

use super::{Sink, Steps, natural, text};
use crate::plumbing::Chosen;

/// Whom a hash is for.
#[derive(Clone, Copy)]
pub(crate) enum Purpose<'a> {
    /// The caller of `hash_key`. No chosen hasher takes part, so every process gets the same calls.
    Caller,
    /// One of our tables, under this hasher.
    Table(Chosen<'a>),
}

/// What a key has turned out to be so far.
#[derive(Clone, Copy)]
pub(crate) enum Shape {
    Empty,
    Integer(u64),
    Missing,
    Other,
}

/// Feeds each part to a `Hasher`.
#[allow(missing_debug_implementations)]
pub struct HashSink<'a, H> {
    pub(crate) state: &'a mut H,
    pub(crate) purpose: Purpose<'a>,
    pub(crate) shape: Shape,
}

impl<'a, H: Hasher> HashSink<'a, H> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(state: &'a mut H, purpose: Purpose<'a>) -> Self {
        Self { state, purpose, shape: Shape::Empty }
    }
}

impl<H: Hasher> Sink for HashSink<'_, H> {
    type Hasher = H;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn natural<T: Hash + ?Sized>(&mut self, value: &T) {
        self.shape = match self.shape {
            Shape::Empty => natural::integer(value).map_or(Shape::Other, Shape::Integer),
            _ => Shape::Other,
        };
        value.hash(self.state);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(&mut self, text: &str, steps: Steps) {
        self.shape = Shape::Other;
        text::hash(text, steps, self.state);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rank(&mut self, rank: u64) {
        self.shape = Shape::Other;
        self.state.write_u64(rank);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn opaque(&mut self) -> Option<HashSink<'_, H>> {
        self.shape = Shape::Other;
        Some(HashSink::new(self.state, self.purpose))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn computed(&mut self) -> bool {
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn named_hasher(&mut self) -> Option<HashSink<'_, H>> {
        match self.purpose {
            Purpose::Caller => None,
            Purpose::Table(_) => self.opaque(),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn missing(&mut self) {
        self.shape = Shape::Missing;
    }
}

/// Hashes what `$write` hands to `$sink`: with the chosen hasher, or else with `$default`'s.
///
/// A macro, since the two sinks differ in type.
macro_rules! hash_for_table {
    ($chosen:expr, $default:expr, |$sink:ident| $write:expr) => {{
        use core::hash::{BuildHasher, Hasher};

        use $crate::form::{HashSink, Purpose, Shape};

        if let chosen @ Some(hasher) = $chosen {
            let mut shape = Shape::Other;
            let hash = hasher.hash_with(&mut |mut state| {
                let $sink = &mut HashSink::new(&mut state, Purpose::Table(chosen));
                $write;
                // An integer must not stand in for its hash, or the hasher would count for nothing.
                if let Shape::Missing = $sink.shape {
                    shape = Shape::Missing;
                }
            });
            (hash, shape)
        } else {
            let mut state = BuildHasher::build_hasher($default);
            let $sink = &mut HashSink::new(&mut state, Purpose::Table(None));
            $write;
            let shape = $sink.shape;
            (Hasher::finish(&state), shape)
        }
    }};
}
pub(crate) use hash_for_table;
