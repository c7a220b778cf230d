//! A stable sort that makes each key's form once, in place of comparing keys again and again.
//!
//! It sorts the rows' positions by the first eight bytes of their forms, then each run of ties by the
//! next eight, and so on. Where a form ends before its key does, the comparer settles the ties.

mod forms;

use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::OrdComparer;
use forms::Forms;

/// Below this many rows, making the forms costs more than it saves.
const FEW: usize = 64;

/// Eight bytes of a row's form, and the row's position.
type Entry = (u64, usize);

/// If the comparer panics, `rows` still holds every row.
pub(crate) fn sort<E, T, C: OrdComparer<T>>(rows: &mut [E], key: impl Fn(&E) -> &T, comparer: &C) {
    let order = |a: &E, b: &E| comparer.compare(key(a), key(b));
    let mut forms = Forms::default();
    // Numbers compare as fast as their forms would, and std's sort is linear on rows that are in order.
    if rows.len() < FEW
        || !forms.push(comparer, key(&rows[0])).has_text
        || is_presorted(rows, order)
    {
        return rows.sort_by(order);
    }
    forms.reserve(rows.len() - 1);
    for row in &rows[1..] {
        forms.push(comparer, key(row));
    }
    let mut entries: Vec<Entry> = (0..rows.len()).map(|at| (0, at)).collect();
    sort_run(&mut entries, 0, &forms, &|a, b| order(&rows[a], &rows[b]));
    drop(forms);

    // Follows each cycle of the permutation, and marks its entries as in place.
    for start in 0..rows.len() {
        let mut at = start;
        loop {
            let from = core::mem::replace(&mut entries[at].1, at);
            if from == start || from == at {
                break;
            }
            rows.swap(at, from);
            at = from;
        }
    }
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

/// Sorts entries whose forms agree in their first `depth` bytes, and whose positions ascend.
fn sort_run(
    run: &mut [Entry],
    depth: usize,
    forms: &Forms,
    order: &dyn Fn(usize, usize) -> Ordering,
) {
    // No form is the start of another, so if one of them ends here, all do.
    let (form, is_whole) = forms.get(run[0].1);
    if form.len() <= depth {
        if !is_whole {
            run.sort_by(|a, b| order(a.1, b.1));
        }
        return;
    }
    for entry in &mut *run {
        entry.0 = forms.word(entry.1, depth);
    }
    run.sort_by_key(|entry| entry.0);
    for ties in run.chunk_by_mut(|a, b| a.0 == b.0).filter(|ties| ties.len() > 1) {
        sort_run(ties, depth + 8, forms, order);
    }
}
