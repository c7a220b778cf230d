//! Delimited files as people save them.

use encoding_rs::{GBK, ISO_2022_JP, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use crate::runner::{TWO_ROWS, import};

const ANN: &str = "2021-05-26\tAnn\n";
const CLEAN: &str = "name,start_date\nAnn Lee,2021-05-26\nJosé,2022-03-04\n";

#[test]
fn every_encoding_gives_the_same_rows() {
    for text in [CLEAN.to_owned(), format!("\u{feff}{CLEAN}")] {
        import(&text, &[]).prints(TWO_ROWS);
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            import(text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>(), &[]).prints(TWO_ROWS);
        }
    }
    import(WINDOWS_1252.encode(CLEAN).0, &[]).prints(TWO_ROWS).says("read as Windows-1252");
}

#[test]
fn damaged_text_is_an_error_not_a_garbled_name() {
    let mixed = [CLEAN.as_bytes(), b"Zo\xEB,2020-01-01\n"].concat();
    import(mixed, &[]).fails("line 4 is not valid UTF-8");
    import(b"\xFF\xFEa\0\n\0\0\xD8b\0", &[]).fails("line 2 is not valid UTF-16LE");
    import(b"\xFF\xFE\0\0a\0\0\0", &[]).fails("UTF-32");
}

#[test]
fn every_line_end_and_delimiter_gives_the_same_rows() {
    for line_end in ["\n", "\r\n", "\r", "\r\r\n"] {
        for delimiter in [",", ";", "\t", ", "] {
            let file = CLEAN.replace('\n', line_end).replace(',', delimiter);
            import(file.trim_end(), &[]).prints(TWO_ROWS);
        }
    }
    import(format!("sep=|\r\n{}\u{1a}", CLEAN.replace(',', "|")), &[]).prints(TWO_ROWS);
}

#[test]
fn the_header_decides_the_delimiter() {
    let file = "a, b, c, d\nname;start_date;x, y\nLee, Ann, Jr.;2021-05-26;1,5\n";
    import(file, &[]).prints("2021-05-26\tLee, Ann, Jr.\n");
}

#[test]
fn titles_blank_rows_and_other_columns_are_passed_over() {
    let file = "Staff by name,,\n\nname\n,,\nteam,start_date,name,\n\n\
                \"two\nlines\",2021-05-26,Ann Lee\n , ,\nx,2022-03-04,José,,\n\n";
    import(file, &[]).prints(TWO_ROWS);
    import("name,start_date\n", &[]).prints("").says("0 read");
}

#[test]
fn headers_match_in_any_case_and_spacing() {
    for header in ["NAME,Start Date", " Name ,startDate", "name,START-DATE", "name,\"Start\nDate\""]
    {
        import(CLEAN.replace("name,start_date", header), &[]).prints(TWO_ROWS);
    }
}

#[test]
fn of_two_matching_columns_only_an_exact_one_is_taken() {
    import("Name,name,start_date\nx,Ann,2021-05-26", &[]).prints("2021-05-26\tAnn\n");
    import("Name,NAME,start_date\nx,Ann,2021-05-26", &[]).fails("row 1: several columns");
}

#[test]
fn a_space_before_a_quoted_name_does_not_keep_the_quotes() {
    let file = "id, \"name\", start_date\n1, \"Ann \"\"Al\"\" Lee\", \"2021-05-26\"\n";
    import(file, &[]).prints("2021-05-26\tAnn \"Al\" Lee\n");
}

#[test]
fn a_missing_column_lists_what_the_file_has() {
    import("Report\nwho;start_date\nAnn;2021-05-26\n", &[]).fails(
        "no column \"name\": row 2 has \"who\", \"start_date\"; choose one with --name-column",
    );
    import(" \n\n", &[]).fails("the file is empty");
}

#[test]
fn errors_count_rows_as_an_editor_counts_lines() {
    let top = "sep=,\r\n\r\nname,start_date,note\r\nAnn,2021-05-26,\"a\r\nb\"\r\n\r\n";
    import(format!("{top},2021-05-26"), &[]).fails("row 7: the name is missing");
    import(format!("{top}Bo"), &[]).fails("row 7: the date of \"Bo\" is missing");
}

#[test]
fn broken_quoting_never_swallows_or_cuts_a_row() {
    let top = "start_date,name\n2021-05-26,";
    import(format!("{top}\"Ann\n2021-05-27,Bo\n"), &[]).fails("row 2: a quote opens");
    import(format!("{top}\"Ann\n2021-05-27,\"Bo\"\n"), &[]).fails("row 2: a quote opens");
    import(format!("{top}Lee, Ann\n"), &[]).fails("row 2 has more cells");
    import(format!("{top}Ann \"Al\" Lee\n"), &[]).prints("2021-05-26\tAnn \"Al\" Lee\n");
}

#[test]
fn a_quoted_name_is_read_as_typed_or_not_at_all() {
    let name = |cell: &str| import(format!("start_date, name, team\n2021-05-26,{cell}"), &[]);
    name(" \"Lee, Ann\" ").prints("2021-05-26\tLee, Ann\n");
    name("\"Robert \"Bo\" Nilsson\"").prints("2021-05-26\tRobert \"Bo\" Nilsson\n");
    name("\"Bo\" Nilsson").prints("2021-05-26\t\"Bo\" Nilsson\n");
    name("\"Robert \"Bo\", Jr.\"").fails("row 2: a quoted value holds a quote");
    name("\"Lee, An").fails("row 2: a quote opens and never closes");
}

#[test]
fn another_script_stops_until_its_encoding_is_named() {
    let names = [
        (WINDOWS_1251, "Пётр Смирнов"),
        (SHIFT_JIS, "山田 たろう"),
        (ISO_2022_JP, "山田"),
        (GBK, "王小明的名字"),
    ];
    for (encoding, name) in names {
        let file = encoding.encode(&format!("name,start_date\n{name},2021-05-26\n")).0.into_owned();
        import(&file, &[]).fails("--encoding");
        import(&file, &["--encoding", encoding.name()]).prints(&format!("2021-05-26\t{name}\n"));
    }
}

#[test]
fn a_latin_code_page_is_read_as_windows_1252_with_a_note_on_the_flag() {
    let file = |name| format!("name,start_date\n{name},2021-05-26\n");
    for name in [
        "Zoë",
        "Müller",
        "João Conceição",
        "Ægir Þór",
        "Größe",
        "Åsa Öberg",
        "D’Éon",
        "Ñ",
        "Sääksjärvi",
    ] {
        import(WINDOWS_1252.encode(&file(name)).0, &[]).prints(&format!("2021-05-26\t{name}\n"));
    }
    let polish = WINDOWS_1250.encode(&file("Michał Wałęsa")).0.into_owned();
    import(&polish, &[]).says("--encoding windows-1250");
    import(&polish, &["--encoding", "windows-1250"]).prints("2021-05-26\tMichał Wałęsa\n");
}

#[test]
fn characters_and_line_ends_may_straddle_any_read() {
    let rows = (0..9000).map(|n| format!("é{n}田,2021-05-26\r\n")).collect::<Vec<_>>().concat();
    import(format!("name,start_date\r\n{rows}Bo"), &[])
        .fails("row 9002: the date of \"Bo\" is missing");
}

#[test]
fn a_trial_that_fails_does_not_decide_for_the_others() {
    let commas = ",".repeat(100_001);
    import(format!("name;start_date;x\nAnn;2021-05-26;{commas}\n"), &[]).prints(ANN);
    import(format!("{commas}\nname\tstart_date\nAnn\t2021-05-26\n"), &[]).prints(ANN);
    for title in ["<draft>", "<b>Staff</b>", "<Staff/>", "<2021, \"all\" teams"] {
        import(format!("{title}\n{CLEAN}"), &[]).prints(TWO_ROWS);
    }
    import("<draft>\nwho,start_date\n", &[]).fails("--name-column");
}

#[test]
fn a_cut_name_is_not_hidden_by_a_blank_last_cell() {
    let rows = |rows: &str| import(format!("start_date,name,team\n{rows}"), &[]);
    rows("2021-05-26,Diaz, Eva,\n2021-05-26,Ann,x\n").fails("row 2 has more cells");
    rows("2021-05-26,Ann,x,\n2021-05-26,Diaz, Eva,,\n").fails("row 3 has more cells");
    rows("2021-05-26,Diaz, Eva,\n").fails("row 2 has more cells");
    rows("2021-05-26,Ann Lee,x,\n2022-03-04,José,y,\n").prints(TWO_ROWS);
}

#[test]
fn a_second_column_that_fits_is_named_and_one_column_is_never_both() {
    let file = "name,start_date,,Name,Start Date\nAnn,2021-05-26,,Bo,2021-05-27\n";
    import(file, &[]).prints(ANN).says("\"Name\" is skipped").says("--date-column picks it");
    import(file, &["--name-column", "Name", "--date-column", "Start Date"])
        .prints("2021-05-27\tBo\n");
    import("name\nName,NAME,start_date\n", &[])
        .fails("row 2: several columns")
        .says("--name-column");
    import("name,start_date\n2021-05-26,2021-05-27\n", &["--name-column", "Start Date"])
        .fails("must name different columns");
}

#[test]
fn ditto_marks_that_take_a_row_into_a_cell_get_a_note() {
    let noted =
        |cell: &str| import(format!("name,start_date,x\nAnn,2021-05-26,{cell}\n"), &[]).prints(ANN);
    noted("\"\nBo,2021-05-27,\"").says("row 2: a cell holds a line that looks like a row");
    assert!(!noted("\"desk 4,\nsecond floor\"").err.contains("note"));
}

#[test]
fn a_quote_that_opens_in_the_title_is_named_as_the_cause() {
    import(format!("\"Our staff\n{CLEAN}"), &[]).fails("row 1: a quote opens and never closes");
}

#[test]
fn a_script_whose_second_bytes_look_like_ascii_stops_too() {
    let names = ["タナカ ユウコ", "コバヤシ アキラ", "ナカムラ サクラ", "イトウ ヒロシ"];
    let file = format!("name,start_date\n{},2021-05-26", names.join(",2021-05-26\n"));
    import(SHIFT_JIS.encode(&file).0, &[]).fails("--encoding shift_jis");
}

#[test]
fn an_encoding_flag_on_utf_8_text_gets_a_note() {
    import(CLEAN, &["--encoding", "latin1"]).says("the file is valid UTF-8").says("2 new");
    assert!(!import(CLEAN, &["--encoding", "utf-8"]).prints(TWO_ROWS).err.contains("note"));
}

#[test]
fn a_wide_row_with_no_sign_of_a_cut_is_read_with_a_note() {
    let rows = |rows: &str| import(format!("start_date,name,team\n{rows}"), &[]);
    rows("2021-05-26,Ann,x,\n").prints("2021-05-26\tAnn\n").says("its name is read as \"Ann\"");
    rows("2021-05-26, Ann, x,\n").prints("2021-05-26\tAnn\n");
    rows("2021-05-26,Ann Lee,x\n2022-03-04,José,y,\n")
        .prints(TWO_ROWS)
        .says("row 3 has more cells");
    rows("2021-05-26,Ann Lee, x\n2022-03-04,José, y,\n").prints(TWO_ROWS).says("read as \"José\"");
    rows("2021-05-26,Ann Lee, Jr.,\n2022-03-04,José, Sr.,\n")
        .prints(TWO_ROWS)
        .says("read as \"Ann Lee\"");
}

#[test]
fn a_cut_that_moves_another_date_into_the_column_is_a_stop() {
    let file =
        "name,born,start_date,left\nAnn,1980-01-01,2020-01-01,\nDiaz, Eva,1990-01-01,2021-01-01,\n";
    import(file, &[]).fails("row 3 has more cells").says("starts with a space");
}

#[test]
fn a_space_after_a_tab_or_a_semicolon_is_no_evidence_of_a_cut() {
    for delimiter in ["\t", ";"] {
        let file = "start_date,name,note\n2021-05-26,Ann, x,\n".replace(',', delimiter);
        import(file, &[]).prints("2021-05-26\tAnn\n").says("read as \"Ann\"");
    }
}

#[test]
fn a_long_list_of_headers_counts_those_that_it_leaves_out() {
    let header: Vec<_> = (0..32).map(|at| format!("c{at}")).collect();
    import(header.join(","), &[]).fails("\"c19\", and 12 more; choose one");
}

#[test]
fn a_header_too_far_down_gets_the_limit() {
    let file = |titles| format!("{}name,start_date\nAnn,2021-05-26\n", "title\n".repeat(titles));
    import(file(100), &[]).prints("2021-05-26\tAnn\n");
    import(file(101), &[]).fails("the limit of 100 rows above it");
}
