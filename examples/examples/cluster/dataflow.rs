//! What each worker does.

use std::cell::RefCell;
use std::rc::Rc;

use anyhow::{Result, ensure};
use comparer_core::prelude::*;
use comparer_core::shard_of;
use timely::ExchangeData;
use timely::dataflow::operators::{Exchange, Inspect, Probe, ToStream};
use timely::worker::Worker;

use crate::rows::{self, ByNameAndYear, IMPORTED, Imported, STORED, Stored};

pub fn run(worker: &mut Worker) -> Result<()> {
    let (index, peers) = (worker.index(), worker.peers());
    let share = |rows| (index..rows).step_by(peers);

    // Equal keys meet at one worker, whichever of the two types holds them.
    let imported = share(IMPORTED).map(rows::imported);
    let stored = share(STORED).map(rows::stored);
    let mut imported = exchange(worker, imported, move |row| shard_of(&ByNameAndYear, row, peers));
    let stored = exchange(worker, stored, move |row| shard_of(&ByNameAndYear, row, peers));

    imported.sort_unstable_by_key(|row| row.position);
    let [distinct, except] = survivors(&imported, &stored);
    println!("worker {index}: {} imported and {} stored rows", imported.len(), stored.len());

    let gathered = [distinct, except].map(|positions| exchange(worker, positions, |_| 0));
    if index == 0 { check(gathered) } else { Ok(()) }
}

/// The positions that `distinct` and `except` keep: the same calls for one shard as for all rows.
fn survivors(imported: &[Imported], stored: &[Stored]) -> [Vec<usize>; 2] {
    [
        imported.iter().distinct(ByNameAndYear).map(|row| row.position).collect(),
        imported.iter().except(stored, ByNameAndYear).map(|row| row.position).collect(),
    ]
}

/// Sends each item to the worker that `route` picks, and returns all that come to this one.
fn exchange<T: ExchangeData + Clone>(
    worker: &mut Worker,
    items: impl IntoIterator<Item = T> + 'static,
    route: impl Fn(&T) -> usize + 'static,
) -> Vec<T> {
    let received = Rc::new(RefCell::new(Vec::new()));
    let sink = Rc::clone(&received);
    let probe = worker.dataflow::<(), _, _>(|scope| {
        let (probe, _stream) = items
            .to_stream(scope)
            .container::<Vec<T>>()
            .exchange(move |item| route(item) as u64)
            .inspect(move |item| sink.borrow_mut().push(item.clone()))
            .probe();
        probe
    });
    worker.step_or_park_while(None, || !probe.done());
    received.take()
}

/// Compares the cluster's survivors with those of one process.
fn check(gathered: [Vec<usize>; 2]) -> Result<()> {
    let imported: Vec<Imported> = (0..IMPORTED).map(rows::imported).collect();
    let stored: Vec<Stored> = (0..STORED).map(rows::stored).collect();
    let results = gathered.into_iter().zip(survivors(&imported, &stored));
    for (name, (mut cluster, alone)) in ["distinct", "except"].into_iter().zip(results) {
        cluster.sort_unstable();
        println!("{name}: {} rows on the cluster, {} in one process", cluster.len(), alone.len());
        ensure!(cluster == alone, "`{name}` kept other rows on the cluster than in one process");
    }
    println!("the same rows survive");
    Ok(())
}
