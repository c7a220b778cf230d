//! A stable sort that makes each key's form once, in place of comparing keys again and again.
//!
//! It sorts the rows' positions by the first eight bytes of their forms, then each run of ties by the
//! next eight, and so on. Where a form ends before its key does, the comparer settles the ties.

mod forms;

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::Range;

use crate::OrdComparer;
use crate::form::Survey;
use crate::table::{Depth, prefetch_key};
use forms::Forms;

/// How many rows or runs a prefetch is ahead of their use.
const LEAD: usize = 8;

#[derive(Clone, Copy)]
struct Entry {
    /// The eight bytes of the form that are being sorted by.
    word: u64,
    /// Where the form starts.
    form: u32,
    row: u32,
}

/// If the comparer panics, `rows` still holds every row.
pub(crate) fn sort<E, T, C: OrdComparer<T>>(rows: &mut [E], key: impl Fn(&E) -> &T, comparer: &C) {
    let order = |a: &E, b: &E| comparer.compare(key(a), key(b));
    let prefetch = |row: &E, depth| prefetch_key(comparer, key(row), depth);
    // With fewer rows, making the forms costs more than it saves.
    let is_plain = |row| Survey::of(comparer, key(row)) == Survey::Plain;
    let few = if rows.first().is_none_or(is_plain) { 1024 } else { 32 };

    // Numbers compare as fast as their forms would, and std's sort is linear on rows that are in order.
    let mut forms = Forms::default();
    if rows.len() < few || !forms.push(comparer, key(&rows[0])) || is_presorted(rows, order) {
        return rows.sort_by(order);
    }
    let mut entries = Vec::with_capacity(rows.len());
    for (at, row) in rows.iter().enumerate() {
        rows.get(at + 2 * LEAD).inspect(|row| prefetch(row, Depth::Fields));
        rows.get(at + LEAD).inspect(|row| prefetch(row, Depth::Text));
        let start = if at == 0 { 0 } else { forms.len() };
        // Each form takes some bytes, so its start overflows before its row does.
        let (Ok(form), Ok(position)) = (u32::try_from(start), u32::try_from(at)) else {
            return rows.sort_by(order);
        };
        if at > 0 {
            forms.push(comparer, key(row));
        }
        entries.push(Entry { word: forms.word(form, 0), form, row: position });
    }

    let ties = sort_by_forms(&mut entries, &forms);
    drop(forms);
    let mut sources: Vec<u32> = entries.iter().map(|entry| entry.row).collect();
    drop(entries);
    for (at, run) in ties.iter().enumerate() {
        for (ahead, depth) in
            [(3 * LEAD, Depth::Item), (2 * LEAD, Depth::Fields), (LEAD, Depth::Text)]
        {
            let run =
                ties.get(at + ahead).map_or(&[][..], |run| &sources[run.start..run.start + 2]);
            for &row in run {
                prefetch(&rows[row as usize], depth);
            }
        }
        sources[run.clone()].sort_by(|&a, &b| order(&rows[a as usize], &rows[b as usize]));
    }
    permute(rows, &mut sources);
}

/// Whether a sample of neighbours all ascend, or all descend.
fn is_presorted<E>(rows: &[E], order: impl Fn(&E, &E) -> Ordering) -> bool {
    const SAMPLES: usize = 16;

    let mut directions = (0..SAMPLES)
        .map(|sample| sample * ((rows.len() - 1) / SAMPLES))
        .map(|at| order(&rows[at], &rows[at + 1]))
        .filter(|direction| direction.is_ne());
    directions.next().is_none_or(|first| directions.all(|direction| direction == first))
}

/// Sorts stably, and returns the runs of equal forms that are not whole keys.
fn sort_by_forms(entries: &mut [Entry], forms: &Forms) -> Vec<Range<usize>> {
    let (mut ties, mut runs, mut depth) = (Vec::new(), Vec::new(), 0);
    runs.push(0..entries.len());
    while !runs.is_empty() {
        let mut next = Vec::new();
        for Range { mut start, end } in runs {
            entries[start..end].sort_by_key(|entry| entry.word);
            for alike in entries[start..end].chunk_by(|a, b| a.word == b.word) {
                next.extend((alike.len() > 1).then_some(start..start + alike.len()));
                start += alike.len();
            }
        }
        depth += 8;
        // A pass of its own, so that the forms' cache misses overlap.
        let mut kept = 0;
        for at in 0..next.len() {
            if let Some(ahead) = next.get(at + LEAD) {
                entries[ahead.start..][..2].iter().for_each(|entry| forms.prefetch(entry.form));
            }
            let run = next[at].clone();
            // No form is the start of another, so if one of them ends here, all do.
            match forms.get(entries[run.start].form) {
                (form, _) if form.len() > depth => {
                    entries[run.clone()]
                        .iter_mut()
                        .for_each(|e| e.word = forms.word(e.form, depth));
                    (next[kept], kept) = (run, kept + 1);
                }
                (_, is_whole) => ties.extend((!is_whole).then_some(run)),
            }
        }
        next.truncate(kept);
        runs = next;
    }
    ties
}

/// Brings the row at `sources[at]` to `at`. It follows each cycle, and marks its rows as in place.
fn permute<E>(rows: &mut [E], sources: &mut [u32]) {
    for start in (0..).take(rows.len()) {
        let mut at: u32 = start;
        loop {
            let from = core::mem::replace(&mut sources[at as usize], at);
            if from == start || from == at {
                break;
            }
            rows.swap(at as usize, from as usize);
            at = from;
        }
    }
}
