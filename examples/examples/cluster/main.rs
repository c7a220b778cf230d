//! `distinct` and `except` across processes, on timely dataflow.
//!
//! With no arguments, it starts two worker processes on loopback. With timely's flags, it is one
//! process of your cluster: `cluster -n 4 -p 0 -w 8 -h hosts.txt`.

mod dataflow;
mod launch;
mod rows;

use std::{env, panic, process};

use anyhow::{Result, anyhow};

fn main() -> Result<()> {
    if env::args().len() == 1 {
        return launch::local_cluster(2);
    }
    launch::exit_with_the_launcher();

    // Timely reports a lost peer by a panic in one thread, and the others would wait for ever.
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        report(panic);
        process::exit(101);
    }));

    let workers = timely::execute_from_args(env::args(), dataflow::run);
    for outcome in
        workers.map_err(|error| anyhow!("{error}; see timely's -n, -p, -w and -h"))?.join()
    {
        outcome.map_err(anyhow::Error::msg)??;
    }
    Ok(())
}
