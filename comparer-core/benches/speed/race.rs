//! Runs contenders in turns, checks that they agree, and prints one row of the table.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::input::{Record, Shape};

/// Quick work gets more than three rounds, up to this time.
const BUDGET: Duration = Duration::from_millis(1200);

/// An order-sensitive summary of an answer.
pub trait Digest {
    fn digest(&self) -> u64;
}

pub fn mix(digest: u64, next: u64) -> u64 {
    digest.wrapping_mul(31).wrapping_add(next)
}

impl Digest for u64 {
    fn digest(&self) -> u64 {
        *self
    }
}

impl Digest for usize {
    fn digest(&self) -> u64 {
        *self as u64
    }
}

impl Digest for Record {
    fn digest(&self) -> u64 {
        self.id
    }
}

impl<T: Digest> Digest for &T {
    fn digest(&self) -> u64 {
        T::digest(self)
    }
}

impl<A: Digest, B: Digest> Digest for (A, B) {
    fn digest(&self) -> u64 {
        mix(self.0.digest(), self.1.digest())
    }
}

impl<T: Digest> Digest for Vec<T> {
    fn digest(&self) -> u64 {
        self.iter().map(T::digest).fold(1, mix)
    }
}

pub type Contender<'a, I, O> = (&'a str, &'a dyn Fn(I) -> O);

pub struct Race {
    pub shape: Shape,
    /// Only work whose row contains all of these words runs. `a|b` stands for either.
    filters: Vec<String>,
}

impl Race {
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            filters: std::env::args().skip(1).filter(|arg| !arg.starts_with('-')).collect(),
        }
    }

    pub fn heading() {
        println!("| Work | Shape | Ours, ns a row | Fastest peer | Its ns a row | Speed-up |");
        println!("|---|---|--:|---|--:|--:|");
    }

    fn label(&self, work: &str) -> String {
        format!("{work} | {}", self.shape.name)
    }

    pub fn wants(&self, work: &str) -> bool {
        self.filters
            .iter()
            .all(|words| words.split('|').any(|word| self.label(work).contains(word)))
    }

    pub fn run<O: Digest>(&self, work: &str, contenders: &[Contender<'_, (), O>]) {
        self.run_on(work, || (), contenders);
    }

    /// The first contender is ours. Making the input and dropping the output are not timed.
    pub fn run_on<I, O: Digest>(
        &self,
        work: &str,
        input: impl Fn() -> I,
        contenders: &[Contender<'_, I, O>],
    ) {
        if !self.wants(work) {
            return;
        }
        let label = self.label(work);
        let began = Instant::now();
        let mut times = vec![Vec::<Duration>::new(); contenders.len()];
        let mut agreed = None;
        for round in (0..1001).take_while(|&round| round < 3 || began.elapsed() < BUDGET) {
            // Each goes first in turn, since one leaves the caches and the heap to the next.
            for at in (0..contenders.len()).map(|at| (at + round) % contenders.len()) {
                if round > 0 && self.shape.rows > 1000 && is_out_of_reach(at, &times) {
                    continue;
                }
                let (name, contender) = contenders[at];
                let input = input();
                let start = Instant::now();
                let output = black_box(contender(black_box(input)));
                times[at].push(start.elapsed());
                let digest = output.digest();
                assert_eq!(digest, *agreed.get_or_insert(digest), "{name} disagrees on {label}");
                drop(output);
                // glibc tidies freed blocks at the next large request. Keep that off the next clock.
                drop(black_box(Vec::<u8>::with_capacity(1 << 16)));
            }
        }

        let rows = f64::from(u32::try_from(self.shape.rows).expect("shapes are small"));
        let medians = times.iter_mut().map(|times| {
            times.sort();
            times[times.len() / 2].as_secs_f64() * 1e9 / rows
        });
        let results: Vec<(f64, &str)> = medians.zip(contenders.iter().map(|c| c.0)).collect();
        let ours = results[0].0;
        let (best, peer) = results[1..].iter().min_by(|a, b| a.0.total_cmp(&b.0)).expect("a peer");
        println!("| {label} | {ours:.1} | {peer} | {best:.1} | {:.2} |", best / ours);
    }
}

/// Whether a peer's first run was so far behind another's that more would only spend time.
fn is_out_of_reach(at: usize, times: &[Vec<Duration>]) -> bool {
    at > 0 && times[1..].iter().any(|other| other[0] * 3 / 2 < times[at][0])
}
