//! However rows are damaged, each is read, skipped and counted, or a stop.

use std::fmt::Write;

use fastrand::Rng;

use crate::runner::import;

const ROWS: usize = 5;

/// Checks files of `ROWS` rows. `make` gets each row's name, and whether to damage it.
fn check(make: impl Fn(&mut Rng, &[(String, bool)]) -> (String, Vec<&'static str>)) {
    let mut outcomes = [0; 3];
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let rows: Vec<_> = (0..ROWS).map(|n| (format!("P{n}"), rng.u8(..4) == 0)).collect();
        let (file, mut flags) = make(rng, &rows);
        flags.extend(rng.bool().then_some("--skip-bad-rows"));
        let run = import(&file, &flags);
        let context = format!("seed {seed}, {flags:?}\n{file}\n{run:?}");
        if run.code != Some(0) {
            assert!(run.code == Some(1) && run.out.is_empty(), "{context}");
            assert!(rows.iter().any(|&(_, damaged)| damaged), "{context}");
            outcomes[0] += 1;
            continue;
        }
        let summary = run.err.lines().last().unwrap();
        let skipped =
            summary.split(", ").find_map(|part| part.strip_suffix(" skipped")?.parse().ok());
        // Two stray quotes make a sound cell of the lines between them.
        if run.err.contains("looks like a row") {
            continue;
        }
        assert_eq!(run.out.lines().count() + skipped.unwrap_or(0), ROWS, "{context}");
        for (name, _) in rows.iter().filter(|(_, damaged)| !damaged) {
            assert!(run.out.contains(&format!("2021-05-26\t{name}\n")), "{context}");
        }
        assert!(!run.out.contains("Cut\n"), "{context}");
        outcomes[1 + usize::from(skipped.is_some())] += 1;
    }
    assert!(outcomes.iter().all(|&count| count >= 10), "stops, whole, skips: {outcomes:?}");
}

#[test]
fn no_line_of_csv_is_lost() {
    check(|rng, rows| {
        let (delimiter, mut order) = (rng.choice([",", ";", "\t"]).unwrap(), [0, 1, 2]);
        rng.shuffle(&mut order);
        let line = |cells: [&str; 3]| order.map(|at| cells[at]).join(delimiter) + "\n";
        let mut file = line(["name", "start_date", "team"]);
        for (name, damaged) in rows {
            let (cut, open) = (format!("{name} Cut{delimiter} Jr."), format!("\"{name}"));
            let mut cells = [name, "2021-05-26", rng.choice(["", "x"]).unwrap()];
            let faults =
                [(0, ""), (0, &cut), (0, &open), (1, ""), (1, "soon"), (1, "May 2021"), (2, "\"")];
            if let Some((at, text)) = rng.choice(faults).filter(|_| *damaged) {
                cells[at] = text;
            }
            file += &line(cells);
        }
        (file, Vec::new())
    });
}

#[test]
fn no_element_of_xml_is_lost() {
    check(|rng, rows| {
        let (mut file, in_groups) = (String::new(), rng.bool());
        for (name, damaged) in rows {
            let faults = [
                format!("<p name='{name}'/>"),
                "<p start_date='2021-05-26'/>".into(),
                format!("<p who='{name}' began='2021-05-26'/>"),
                format!("<p name='{name}' start_date='soon'/>"),
                format!("<p name='{name}' start_date='2021-05-26'><name>Q</name></p>"),
                format!("<p name='{name}' start_date='2021-05-26'>"),
                format!("<p>{name}</p>"),
            ];
            let sound = [
                format!("<p name='{name}' start_date='2021-05-26'/>"),
                format!("<p><start_date>2021-05-26</start_date><name>{name}</name></p>"),
            ];
            let row = rng.choice(if *damaged { &faults[..] } else { &sound }).unwrap();
            let group = if in_groups { rng.char('A'..='D') } else { 'G' };
            writeln!(file, "<{group}>{row}</{group}>").unwrap();
        }
        (format!("<r>{file}</r>"), if in_groups { vec!["--table", "p"] } else { Vec::new() })
    });
}
