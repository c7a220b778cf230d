//! A stable sort that makes each key's form once, in place of comparing keys again and again.
//!
//! It sorts the rows' positions by the first eight bytes of their forms, then each run of ties by the
//! next eight, and so on. Where a form ends before its key does, the comparer settles the ties.

mod forms;

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::Range;

use crate::OrdComparer;
use crate::table::prefetch_key;
use forms::{Forms, Writer};

/// How many runs a prefetch is ahead of their use.
const LEAD: usize = 8;

/// How many rows are prefetched at once.
const BATCH: usize = 64;

/// How many rows are looked at, to see whether forms would pay.
const SAMPLES: usize = 16;

#[derive(Clone, Copy)]
struct Entry {
    /// The eight bytes of the form that are being sorted by.
    word: u64,
    /// Where the form starts.
    form: u32,
    row: u32,
}

/// What the sort needs of the rows, by position. With no type parameter, it is compiled once.
struct Rows<'a> {
    len: usize,
    order: &'a dyn Fn(usize, usize) -> Ordering,
    write: &'a dyn Fn(usize, &mut Writer<'_>),
    prefetch: &'a dyn Fn(usize),
}

/// If the comparer panics, `rows` still holds every row.
pub(crate) fn sort<E, T, C: OrdComparer<T>>(rows: &mut [E], key: impl Fn(&E) -> &T, comparer: &C) {
    let order = |a: &E, b: &E| comparer.compare(key(a), key(b));
    // With fewer rows, making the forms costs more than it saves.
    if rows.len() >= if C::NATURE.plain { 1024 } else { 32 } {
        let sources = sources(&Rows {
            len: rows.len(),
            order: &|a, b| order(&rows[a], &rows[b]),
            write: &|at, writer| comparer.write_form(key(&rows[at]), writer),
            prefetch: &|at| prefetch_key(comparer, key(&rows[at])),
        });
        if let Some(sources) = sources {
            return permute(sources, &mut |a, b| rows.swap(a, b));
        }
    }
    rows.sort_by(order);
}

/// Where each row of the sorted list is now, or `None` if std's sort would be as fast.
fn sources(rows: &Rows<'_>) -> Option<Vec<u32>> {
    if !forms_pay(rows) {
        return None;
    }
    let (mut forms, mut entries) = (Forms::default(), Vec::with_capacity(rows.len));
    for at in 0..rows.len {
        if at % BATCH == 0 {
            (at..rows.len).take(BATCH).for_each(rows.prefetch);
        }
        let (form, row) = (u32::try_from(forms.len()).ok()?, u32::try_from(at).ok()?);
        forms.push(|writer| (rows.write)(at, writer));
        entries.push(Entry { word: forms.word(form, 0), form, row });
    }

    let ties = sort_by_forms(&mut entries, &forms);
    drop(forms);
    let mut sources: Vec<u32> = entries.iter().map(|entry| entry.row).collect();
    drop(entries);
    for runs in ties.chunks(BATCH / 2) {
        for run in runs {
            sources[run.start..][..2].iter().for_each(|&row| (rows.prefetch)(row as usize));
        }
        for run in runs {
            sources[run.clone()].sort_by(|&a, &b| (rows.order)(a as usize, b as usize));
        }
    }
    Some(sources)
}

/// Whether a sample of the rows has text, and goes both up and down. Numbers compare as fast as their
/// forms would, and std's sort is linear on rows that are in order.
fn forms_pay(rows: &Rows<'_>) -> bool {
    let sample = (0..SAMPLES).map(|number| number * ((rows.len - 1) / SAMPLES));
    let mut directions =
        sample.clone().map(|at| (rows.order)(at, at + 1)).filter(|direction| direction.is_ne());
    let mut forms = Forms::default();
    directions.next().is_some_and(|first| directions.any(|direction| direction != first))
        && sample.clone().any(|at| forms.push(|writer| (rows.write)(at, writer)))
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
fn permute(mut sources: Vec<u32>, swap: &mut dyn FnMut(usize, usize)) {
    for start in (0..).take(sources.len()) {
        let mut at: u32 = start;
        loop {
            let from = core::mem::replace(&mut sources[at as usize], at);
            if from == start || from == at {
                break;
            }
            swap(at as usize, from as usize);
            at = from;
        }
    }
}
