//! Makes the table of case foldings from unicase, and checks that the stored one is current.

use std::fmt::Write;

use unicase::UniCase;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src/form/text/foldings.in");

/// Letters from `first` to `last`, `step` apart, that fold as the first does, at the same distance.
struct Run {
    first: u32,
    last: u32,
    step: u32,
    folded: Vec<u32>,
}

fn runs() -> Vec<Run> {
    let mut runs = Vec::<Run>::new();
    for letter in '\u{80}'..=char::MAX {
        let folded = UniCase::unicode(letter.to_string()).to_folded_case();
        let (code, folded) = (u32::from(letter), folded.chars().map(u32::from).collect::<Vec<_>>());
        match runs.last_mut() {
            _ if folded == [code] => {}
            Some(run)
                if (code - run.last == run.step
                    || run.first == run.last && code - run.last == 2)
                    && folded[0] + run.first == run.folded[0] + code
                    && folded[1..] == run.folded[1..] =>
            {
                (run.step, run.last) = (code - run.last, code);
            }
            _ => runs.push(Run { first: code, last: code, step: 1, folded }),
        }
    }
    runs
}

#[test]
fn the_table_of_foldings_is_current() {
    let mut table = String::from("// Made by `RENEW=1 cargo test --test foldings`.\n&[\n");
    for Run { first, last, step, folded } in runs() {
        let folded: Vec<String> = folded.iter().map(|code| format!("{code:#x}")).collect();
        writeln!(table, "    ({first:#x}, {last:#x}, {step}, &[{}]),", folded.join(", ")).unwrap();
    }
    table.push_str("]\n");
    if std::env::var_os("RENEW").is_some() {
        std::fs::write(PATH, &table).unwrap();
    }
    let stored = std::fs::read_to_string(PATH).unwrap();
    assert!(stored.lines().eq(table.lines()), "unicase has changed; run this test with RENEW=1");
}
