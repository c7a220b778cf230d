//! A key's hash, from its form.

use core::hash::{BuildHasher, Hash, Hasher};

use foldhash::fast::RandomState;

use super::natural::IntegerReader;
use super::{Sink, Steps, text};
use crate::Comparer;
use crate::plumbing::{Chosen, NamedHashers};

/// Whom a hash is for.
#[derive(Clone, Copy)]
pub(crate) enum Purpose<'a> {
    /// The caller of `hash_key`. No chosen hasher takes part, so every process gets the same calls.
    Caller,
    /// One of our tables, under this hasher.
    Table(&'a AnySeeds, Chosen<'a>),
}

pub(crate) type AnySeeds = Seeds<dyn AsRef<NamedHashers>>;

/// Feeds each part to a `Hasher`.
#[allow(missing_debug_implementations)]
pub struct HashSink<'a, H> {
    pub(crate) state: &'a mut H,
    pub(crate) purpose: Purpose<'a>,
    has_key: bool,
}

impl<'a, H: Hasher> HashSink<'a, H> {
    #[inline]
    pub(crate) fn new(state: &'a mut H, purpose: Purpose<'a>) -> Self {
        Self { state, purpose, has_key: true }
    }
}

impl<H: Hasher> Sink for HashSink<'_, H> {
    type Hasher = H;

    #[inline]
    fn natural<T: Hash + ?Sized>(&mut self, value: &T) {
        value.hash(self.state);
    }

    #[inline]
    fn text(&mut self, text: &str, steps: Steps) {
        text::hash(text, steps, self.state);
    }

    #[inline]
    fn rank(&mut self, rank: u64) {
        self.state.write_u64(rank);
    }

    #[inline]
    fn opaque(&mut self) -> Option<HashSink<'_, H>> {
        Some(HashSink::new(self.state, self.purpose))
    }

    #[inline]
    fn named_hasher(&mut self) -> Option<HashSink<'_, H>> {
        self.opaque()
    }

    #[inline]
    fn missing(&mut self) {
        self.has_key = false;
    }
}

/// All that is random in the hashes of one table. A result of `None` is for an item with no key.
#[derive(Clone)]
pub(crate) struct Seeds<N: ?Sized = NamedHashers> {
    default: RandomState,
    /// Odd, so that multiplying by it loses nothing.
    factor: u64,
    pub(crate) named: N,
}

impl<N: Default> Default for Seeds<N> {
    fn default() -> Self {
        let (default, factor) = fresh();
        Self { default, factor, named: N::default() }
    }
}

fn fresh() -> (RandomState, u64) {
    let default = RandomState::default();
    let factor = default.hash_one(0_u8) | 1;
    (default, factor)
}

impl Seeds {
    pub(crate) fn new() -> Self {
        Self::default()
    }
}

impl<N: AsRef<NamedHashers> + 'static> Seeds<N> {
    #[inline]
    pub(crate) fn any(&self) -> &AnySeeds {
        self
    }
}

impl AnySeeds {
    #[inline]
    pub(crate) fn hash<T: ?Sized>(&self, comparer: &impl Comparer<T>, item: &T) -> Option<u64> {
        let mut state = self.default.build_hasher();
        let mut sink = HashSink::new(&mut state, Purpose::Table(self, None));
        comparer.write_form(item, &mut sink);
        if sink.has_key { Some(state.finish()) } else { None }
    }

    pub(crate) fn hash_under<T: ?Sized>(
        &self,
        chosen: Chosen<'_>,
        comparer: &impl Comparer<T>,
        item: &T,
    ) -> Option<u64> {
        let Some(hasher) = chosen else { return self.hash(comparer, item) };
        let mut has_key = true;
        let hash = hasher.hash_with(&mut |mut state| {
            let mut sink = HashSink::new(&mut state, Purpose::Table(self, chosen));
            comparer.write_form(item, &mut sink);
            has_key = sink.has_key;
        });
        // A chosen hasher may be as weak as the identity, and a fixed multiplier leaves some strides bunched.
        has_key.then(|| self.default.hash_one(hash))
    }

    /// A key that is one integer, scrambled.
    #[inline]
    pub(crate) fn integer<T: ?Sized>(&self, comparer: &impl Comparer<T>, item: &T) -> Option<u64> {
        let mut reader = IntegerReader::default();
        let mut sink = HashSink::new(&mut reader, Purpose::Caller);
        comparer.write_form(item, &mut sink);
        if sink.has_key { Some(self.scramble(reader.0)) } else { None }
    }

    /// Mixes the bits, one to one.
    #[inline]
    pub(crate) fn scramble(&self, word: u64) -> u64 {
        let mixed = word.wrapping_mul(self.factor);
        mixed ^ mixed >> 32
    }
}
