//! All that the program shows: rows on stdout; progress and messages on stderr.

use std::fmt;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::person::Row;

pub struct Terminal {
    /// Draws only if stderr is a terminal.
    progress: ProgressBar,
}

impl Terminal {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{spinner} {msg}: {human_pos} rows, {elapsed}");
        let progress = ProgressBar::new_spinner().with_style(style.expect("the template is valid"));
        progress.enable_steady_tick(Duration::from_millis(100));
        Self { progress }
    }

    pub fn stage(&self, name: &'static str) {
        self.progress.set_position(0);
        self.progress.set_message(name);
    }

    pub fn count_row(&self) {
        self.progress.inc(1);
    }

    /// Tells of a choice that the user may want to check.
    pub fn note(&self, message: &str) {
        self.progress.suspend(|| write_to_stderr(&format!("note: {message}")));
    }

    /// Ends the progress line with a last message.
    pub fn say(&self, message: &str) {
        self.progress.finish_and_clear();
        write_to_stderr(message);
    }

    pub fn print(&self, rows: &[&Row]) -> io::Result<()> {
        self.progress.finish_and_clear();
        let mut out = BufWriter::new(io::stdout().lock());
        let written = rows.iter().try_for_each(|row| {
            // A doubled backslash tells the name `a\n` from an escaped line break.
            writeln!(out, "{}\t{}", row.start_date, Escaped(&row.name.replace('\\', r"\\")))
        });
        match written.and_then(|()| out.flush()) {
            // The reader has what it wants, as in `import FILE | head`.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            result => result,
        }
    }
}

/// Looks, and reads nothing: the input may belong to a loop that runs this program.
#[cfg(unix)]
pub fn input_is_waiting() -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    // The writer of a pipe starts when we do, so it gets a moment.
    let (input, moment) = (io::stdin(), Timespec { tv_sec: 0, tv_nsec: 300_000_000 });
    !io::IsTerminal::is_terminal(&input)
        && poll(&mut [PollFd::new(&input, PollFlags::IN)], Some(&moment)).is_ok()
        && rustix::io::ioctl_fionread(&input).is_ok_and(|bytes| bytes > 0)
}

#[cfg(not(unix))]
pub fn input_is_waiting() -> bool {
    false
}

/// A value from the file, cut to a length that suits a message.
pub fn quoted(value: &str) -> String {
    match value.char_indices().nth(60) {
        Some((end, _)) => format!("\"{}…\"", &value[..end]),
        None => format!("\"{value}\""),
    }
}

/// How many of a file's labels a message lists.
pub const MAX_LISTED: usize = 20;

/// How many it counts.
pub const MAX_COUNTED: usize = 1000;

/// The first of some values from the file.
pub fn listed(values: impl IntoIterator<Item: AsRef<str>>) -> String {
    let mut values = values.into_iter();
    let mut first: Vec<_> =
        values.by_ref().take(MAX_LISTED).map(|value| quoted(value.as_ref())).collect();
    first.extend(and_more(first.len() + values.count()));
    first.join(", ")
}

/// The end of a list of this many, if that is cut.
pub fn and_more(count: usize) -> Option<String> {
    match count {
        ..=MAX_LISTED => None,
        MAX_COUNTED.. => Some("and many more".into()),
        _ => Some(format!("and {} more", count - MAX_LISTED)),
    }
}

fn write_to_stderr(message: &str) {
    // `eprintln!` panics if stderr is closed, and there is nowhere left to report that.
    let _ = io::stderr().write_all(format!("{}\n", Escaped(message)).as_bytes());
}

/// Text that cannot break its line, reorder it, or command the terminal.
struct Escaped<'a>(&'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let escapes = |c: char| {
            c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        };
        let mut start = 0;
        for (at, control) in self.0.match_indices(escapes) {
            write!(f, "{}{}", &self.0[start..at], control.escape_default())?;
            start = at + control.len();
        }
        f.write_str(&self.0[start..])
    }
}
