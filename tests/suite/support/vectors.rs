//! Key bytes beside a fixture.

/// Each case as a line of the fixture.
macro_rules! lines {
    ($($c:expr, $item:expr;)*) => {[$(
        $c.key_bytes($item).iter().fold(concat!(stringify!($c), ", ", stringify!($item), " =>").to_owned(), |mut line, byte| {
            std::fmt::Write::write_fmt(&mut line, format_args!(" {byte:02x}")).unwrap();
            line
        })
    ),*]};
}
pub(crate) use lines;

#[track_caller]
pub fn assert_stored(lines: &[String], fixture: &str) {
    let fixture: Vec<&str> = fixture.lines().collect();
    assert_eq!(lines.len(), fixture.len());
    for (line, stored) in lines.iter().zip(fixture) {
        // Compilers space the text of an expression in different ways.
        assert_eq!(line.replace([' ', '\n'], ""), stored.replace(' ', ""));
    }
}
