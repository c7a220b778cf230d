//! Keys as bytes that order as the keys do.
//!
//! Each part marks its own end, so two forms differ at a byte that both have, or not at all. Unlike key
//! bytes, a form may stop short of its key, and may change between releases.

use alloc::vec::Vec;
use core::hash::Hash;

use crate::form::{HashSink, NoHasher, Sink, Steps, natural, parts, text};
use crate::table::prefetch_element;

/// A form is cut off at this length, which bounds the memory of a row.
const LONGEST: usize = 255;

/// The forms of all rows, end to end. Before each stand its length, and whether it is the whole key.
#[derive(Default)]
pub(super) struct Forms(Vec<u8>);

impl Forms {
    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    /// Adds a form, and returns whether that has text in it.
    pub(super) fn push(&mut self, write: impl FnOnce(&mut Writer<'_>)) -> bool {
        self.0.extend([0; 2]);
        let (start, written) = (self.0.len(), Written { has_text: false, is_whole: true });
        let mut writer =
            Writer { bytes: &mut self.0, limit: start + LONGEST, reversed: false, written };
        write(&mut writer);
        let Written { has_text, is_whole } = writer.written;
        self.0[start - 2] = (self.0.len() - start).to_le_bytes()[0];
        self.0[start - 1] = is_whole.into();
        has_text
    }

    /// The form that starts here, and whether that is its whole key.
    #[inline]
    pub(super) fn get(&self, start: u32) -> (&[u8], bool) {
        let (head, rest) = self.0[start as usize..].split_at(2);
        (&rest[..head[0].into()], head[1] != 0)
    }

    /// Eight bytes of a form, with zeros past its end.
    #[inline]
    pub(super) fn word(&self, start: u32, depth: usize) -> u64 {
        let rest = self.get(start).0.get(depth..).unwrap_or_default();
        match rest.first_chunk() {
            Some(chunk) => u64::from_be_bytes(*chunk),
            None => rest.iter().rfold(0, |word, &byte| word >> 8 | u64::from(byte) << 56),
        }
    }

    #[inline]
    pub(super) fn prefetch(&self, start: u32) {
        prefetch_element(&self.0, start as usize);
    }
}

#[derive(Clone, Copy)]
struct Written {
    has_text: bool,
    /// Whether every part so far has a form. Nothing is written after the first that has none.
    is_whole: bool,
}

pub(super) struct Writer<'a> {
    bytes: &'a mut Vec<u8>,
    limit: usize,
    reversed: bool,
    written: Written,
}

impl Writer<'_> {
    /// Writes one part. `write` may stop once it is past the limit, and returns whether more can follow.
    #[inline]
    fn part(&mut self, reversed: bool, write: impl FnOnce(&mut Vec<u8>, usize) -> bool) {
        if !self.written.is_whole {
            return;
        }
        let start = self.bytes.len();
        self.written.is_whole = write(self.bytes, self.limit) && self.bytes.len() < self.limit;
        self.bytes.truncate(self.limit);
        if self.reversed != reversed {
            parts::invert(&mut self.bytes[start..]);
        }
    }

    fn text_in_place(&mut self, text: &[u8], steps: Steps) {
        self.written.has_text |= self.written.is_whole;
        self.part(steps.has(Steps::REVERSED), |bytes, _| {
            parts::text_in_place(&text[..text.len().min(LONGEST)], steps, bytes);
            true
        });
    }

    fn rewritten_text(&mut self, text: &str, steps: Steps) {
        self.written.has_text |= self.written.is_whole;
        self.part(steps.has(Steps::REVERSED), |bytes, limit| {
            let numeric = steps.has(Steps::NUMERIC);
            parts::rewritten_text(text, steps, numeric, limit, bytes);
            // Leading zeros break ties before any later part does, and are not written.
            !numeric
        });
    }
}

impl Sink for Writer<'_> {
    type Hasher = NoHasher;

    #[inline]
    fn natural<T: Hash + ?Sized>(&mut self, value: &T) {
        if let Some(rank) = natural::integer(value) {
            self.rank(rank);
        } else if natural::is_text::<T>() {
            natural::read_text(value, |text| self.text_in_place(text, Steps::NONE));
        } else if natural::is_optional_text::<T>() {
            let mut is_some = false;
            natural::read_text(value, |_| is_some = true);
            self.rank(is_some.into());
            natural::read_text(value, |text| self.text_in_place(text, Steps::NONE));
        } else {
            self.written.is_whole = false;
        }
    }

    fn text(&mut self, text: &str, steps: Steps) {
        match text::in_place(text, steps).filter(|_| !steps.has(Steps::NUMERIC)) {
            Some(text) => self.text_in_place(text.as_bytes(), steps),
            None => self.rewritten_text(text, steps),
        }
    }

    /// The number of its bytes from the first that is not zero, and then those.
    fn rank(&mut self, rank: u64) {
        self.part(false, |bytes, _| {
            let zeros = rank.leading_zeros() / 8;
            bytes.push(8 - zeros.to_le_bytes()[0]);
            bytes.extend_from_slice(&rank.to_be_bytes()[zeros as usize..]);
            true
        });
    }

    #[inline]
    fn opaque(&mut self) -> Option<HashSink<'_, NoHasher>> {
        self.written.is_whole = false;
        None
    }

    #[inline]
    fn computed(&mut self) -> bool {
        self.written.is_whole
    }

    #[inline]
    fn reverse(&mut self) {
        self.reversed = !self.reversed;
    }
}
