//! Starts worker processes on this machine, and leaves none behind.

use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::process::{self, Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

use anyhow::{Result, bail, ensure};
use tempfile::NamedTempFile;

/// Set for the processes that `local_cluster` starts.
const LAUNCHED: &str = "CLUSTER_EXAMPLE_LAUNCHED";
/// Timely retries a connection for ever.
const TIME_LIMIT: Duration = Duration::from_secs(120);

/// Ends its process when dropped.
struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        // Either call fails only if the process has ended.
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub fn local_cluster(size: usize) -> Result<()> {
    let hosts = free_addresses(size)?;
    let mut processes = Vec::new();
    for index in 0..size {
        let mut command = Command::new(env::current_exe()?);
        command.args(["-n", &size.to_string(), "-p", &index.to_string(), "-h"]).arg(hosts.path());
        processes.push(Process(command.env(LAUNCHED, "1").stdin(Stdio::piped()).spawn()?));
        println!("process {index} has pid {}", processes[index].0.id());
    }

    let start = Instant::now();
    loop {
        let mut running = false;
        for (index, Process(child)) in processes.iter_mut().enumerate() {
            match child.try_wait()? {
                Some(status) if !status.success() => bail!("process {index} failed ({status})"),
                status => running |= status.is_none(),
            }
        }
        if !running {
            return Ok(());
        }
        ensure!(start.elapsed() < TIME_LIMIT, "the workers did not finish in {TIME_LIMIT:?}");
        thread::sleep(Duration::from_millis(20));
    }
}

/// A host file for timely. All ports are held until the last is chosen, so that they differ.
fn free_addresses(count: usize) -> io::Result<NamedTempFile> {
    let listeners: Vec<_> =
        (0..count).map(|_| TcpListener::bind((Ipv4Addr::LOCALHOST, 0))).collect();
    let mut hosts = NamedTempFile::new()?;
    for listener in listeners {
        writeln!(hosts, "{}", listener?.local_addr()?)?;
    }
    Ok(hosts)
}

/// A launcher that is killed cannot end its workers, but their stdin closes with it.
pub fn exit_with_the_launcher() {
    if env::var_os(LAUNCHED).is_some() {
        thread::spawn(|| {
            let _ = io::copy(&mut io::stdin(), &mut io::sink());
            process::exit(1);
        });
    }
}
