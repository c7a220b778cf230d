//! Sorts a map's entries, or a list's elements, in the buffer where they were written.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::Range;

use super::tokens::Note;

/// An offset in the bytes, and one in the notes.
pub(super) type Mark = (usize, usize);

/// An entry or an element.
pub(super) struct Span {
    pub(super) start: Mark,
    /// Where it stood in its list.
    pub(super) position: usize,
    /// These two are filled in for the sort. The head is the first bytes, which most often decide.
    end: Mark,
    head: u32,
}

impl Span {
    #[inline]
    pub(super) fn new(start: Mark, position: usize) -> Self {
        Self { start, position, end: start, head: 0 }
    }

    fn bytes(&self) -> Range<usize> {
        self.start.0..self.end.0
    }

    fn notes(&self) -> Range<usize> {
        self.start.1..self.end.1
    }
}

/// The spans run on to the end of both buffers. The notes break ties, so that no hash seed shows in an explanation.
pub(super) fn sort(spans: &mut [Span], out: &mut Vec<u8>, notes: Option<&mut Vec<Note>>) {
    let known = notes.as_deref().map_or(&[][..], Vec::as_slice);
    let mut start = (out.len(), known.len());
    for span in spans.iter_mut().rev() {
        span.end = core::mem::replace(&mut start, span.start);
        span.head = match out[span.bytes()] {
            [a, b, c, d, ..] => u32::from_be_bytes([a, b, c, d]),
            ref short => {
                short.iter().zip([24, 16, 8]).map(|(&byte, shift)| u32::from(byte) << shift).sum()
            }
        };
    }
    let order = |a: &Span, b: &Span| a.head.cmp(&b.head).then_with(|| by_all(a, b, out, known));
    if spans.is_sorted_by(|a, b| order(a, b).is_le()) {
        return;
    }
    spans.sort_unstable_by(order);
    rearrange(out, start.0, spans.iter().map(Span::bytes));
    if let Some(notes) = notes {
        rearrange(notes, start.1, spans.iter().map(Span::notes));
    }
}

#[inline(never)]
fn by_all(a: &Span, b: &Span, out: &[u8], notes: &[Note]) -> Ordering {
    (&out[a.bytes()], &notes[a.notes()]).cmp(&(&out[b.bytes()], &notes[b.notes()]))
}

/// Replaces all from `start` on with these parts of it.
fn rearrange<T: Clone>(all: &mut Vec<T>, start: usize, parts: impl Iterator<Item = Range<usize>>) {
    let end = all.len();
    parts.for_each(|part| all.extend_from_within(part));
    all.drain(start..end);
}
