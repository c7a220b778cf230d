//! XML exports.

use encoding_rs::{ISO_2022_JP, ISO_8859_2};

use crate::runner::{TWO_ROWS, import};

const ANN: &str = r#"<p name="Ann Lee" start_date="2021-05-26"/>"#;
const JOSE: &str = "<p><name>José</name><start_date>2022-03-04</start_date></p>";

#[test]
fn rows_are_found_however_the_export_wraps_them() {
    let files = [
        format!("<r>{ANN}{JOSE}</r>"),
        format!("<!DOCTYPE r><!-- export -->\n<r><title>Staff</title>{ANN}<p/><p> </p>{JOSE}</r>"),
        format!("<r><team name='A'>{ANN}</team><team name='B'><unit>{JOSE}</unit></team></r>"),
        format!("<r><p name='Ann Lee' start_date='2021-05-26'>{JOSE}</p></r>"),
    ];
    for file in files {
        import(file, &[]).prints(TWO_ROWS);
    }
    import(ANN, &[]).prints("2021-05-26\tAnn Lee\n");
    import("<?xml version='1.0'?><people/>", &[]).prints("").says("0 read");
}

#[test]
fn values_are_found_however_the_export_spells_them() {
    let rows = [
        "<p><startDate>4 Mar 2022</startDate><Name>\n  Jos&#233;\n</Name></p>",
        "<p Start_x0020_Date='2022-03-04'><name lang='es'><![CDATA[Jo]]><!-- -->sé</name></p>",
        "<x:p xmlns:x='u' x:name='Jos&#xE9;'><x:start-date>2022-03-04</x:start-date></x:p>",
        "<p><field name='name'>José</field><field name='start_date'>2022-03-04</field></p>",
        "<p name='José' start_date='2022-03-04'><team><name>Design</name></team></p>",
    ];
    for row in rows {
        import(format!("<r>{ANN}{row}</r>"), &[]).prints(TWO_ROWS);
    }
    import(JOSE.replace("José", "A &amp; &lt;B&gt;"), &[]).prints("2022-03-04\tA & <B>\n");
}

#[test]
fn the_declared_encoding_counts_unless_the_bytes_refute_it() {
    let file = |encoding| {
        format!("<?xml version='1.0' encoding='{encoding}'?>{}", JOSE.replace("José", "Łukasz"))
    };
    let row = "2022-03-04\tŁukasz\n";
    import(ISO_8859_2.encode(&file("ISO-8859-2")).0, &[]).prints(row);
    import(file("UTF-16"), &[]).prints(row);
    import(file("ISO-8859-1"), &[]).prints(row).says("--encoding windows-1252");
    import(ISO_8859_2.encode(&file("IBM852")).0, &[]).fails("\"IBM852\", which `import` lacks");
    import(ISO_8859_2.encode(&file("KOI8-R")).0, &["--encoding", "latin2"]).prints(row);
    let japanese = file("ISO-2022-JP").replace("Łukasz", "山田");
    import(ISO_2022_JP.encode(&japanese).0, &[]).prints("2022-03-04\t山田\n");
    let utf_16: Vec<u8> = file("UTF-16").encode_utf16().flat_map(u16::to_le_bytes).collect();
    import(utf_16, &[]).prints(row);
}

#[test]
fn an_element_that_looks_like_a_row_is_never_skipped_in_silence() {
    let file = format!("<r name='Staff' start_date='2020-01-01'>{ANN}<q name='Bo'/></r>");
    import(file, &[]).prints("2021-05-26\tAnn Lee\n").says("<r> is skipped").says("<q> is skipped");
}

#[test]
fn a_faulty_row_is_named_with_its_line() {
    let faults = [
        ("<p name='Bo'/>", "the date of \"Bo\" is missing"),
        ("<p id='2'/>", "the name is missing"),
        ("<p name='Bo' start_date='soon'/>", "\"soon\" is not a date"),
        ("<p name='Bo' start_date='2021-05-26'><name>Cy</name></p>", "it has two names"),
        ("<p start_date='2021-05-26'><name><a>B</a></name></p>", "its name or date holds elements"),
    ];
    for (row, fault) in faults {
        import(format!("<r>\r\n{ANN}\r\n{row}</r>"), &[])
            .fails(&format!("row 2 (line 3): {fault}"));
    }
    import("<r><p name='Bo' began='2021-05-26'/></r>", &[])
        .fails("no column \"start_date\": <p> has \"name\", \"began\"");
}

#[test]
fn a_broken_document_imports_nothing() {
    import(format!("<r>{ANN}"), &[]).fails("the file ends inside <r>");
    import(format!("<r>{ANN}\n</q>"), &[]).fails("line 2: the XML is faulty");
    import(format!("<r>{ANN}<p name=Bo/></r>"), &[]).fails("an attribute is faulty");
}

#[test]
fn declared_entities_are_not_expanded() {
    let file = format!("<!DOCTYPE p [<!ENTITY e 'Bo'>]>{}", JOSE.replace("José", "&e;"));
    import(file, &[]).fails("&e;: only XML's own five entities");
}

#[test]
fn nesting_stops_at_the_limit() {
    let nested = |depth| format!("{}{ANN}{}", "<a>".repeat(depth), "</a>".repeat(depth));
    import(nested(99), &[]).prints("2021-05-26\tAnn Lee\n");
    import(nested(100), &[]).fails("the limit of 100");
}

#[test]
fn tables_side_by_side_are_not_mixed() {
    let by_tag = format!("<r>{ANN}{}</r>", JOSE.replace("p>", "project>"));
    import(&by_tag, &[]).fails("several tables: \"p\", \"project\"; choose one with --table");
    import(&by_tag, &["--table", "project"]).prints("2022-03-04\tJosé\n");
    import(&by_tag, &["--table", "q"]).fails("give --table one of \"p\", \"project\"");

    let by_parent = format!("<r><staff>{ANN}</staff><projects>{JOSE}</projects></r>");
    import(&by_parent, &[]).fails("\"projects\", \"staff\"");
    import(&by_parent, &["--table", "staff"]).prints("2021-05-26\tAnn Lee\n");
    import(&by_parent, &["--table", "p"]).prints(TWO_ROWS);
}

#[test]
fn of_nested_tables_the_larger_is_read_and_the_other_named() {
    let file = format!("<r><person name='Bo' start_date='2020-01-01'>{ANN}{JOSE}</person></r>");
    import(&file, &[]).prints(TWO_ROWS).says("--table person");
    import(&file, &["--table", "person"]).prints("2020-01-01\tBo\n");
}

#[test]
fn a_dump_is_read_table_by_table() {
    let dump = |other: &str| {
        format!(
            "<d><table_data name='people'>{ANN}</table_data><table_data name='teams'>{other}</table_data></d>"
        )
    };
    import(dump("<p name='Sales'/>"), &[])
        .prints("2021-05-26\tAnn Lee\n")
        .says("\"teams\" is skipped");
    import(dump(JOSE), &[]).fails("\"people\", \"teams\"");
    import(dump(JOSE), &["--table", "teams"]).prints("2022-03-04\tJosé\n");
}

#[test]
fn the_old_rows_of_a_diffgram_are_left_out() {
    let file = format!(
        "<g:diffgram xmlns:g='u'><Set>{ANN}</Set><g:before>{JOSE}{JOSE}</g:before></g:diffgram>"
    );
    import(file, &[]).prints("2021-05-26\tAnn Lee\n").says("<before> is skipped");
}

#[test]
fn a_document_whose_rows_cannot_be_read_is_not_taken_for_an_empty_one() {
    import("<p name='Bo' began='2021-05-26'/>", &[]).fails("--date-column");
    let entities = "<!DOCTYPE r [<!ENTITY row \"<p name='Bo'/>\"><!ENTITY us 'Acme'>]>";
    import(format!("{entities}<r><g>{ANN}&row;</g></r>"), &[]).fails("&row;");
    import(format!("{entities}<r>&us;{ANN}</r>"), &[]).prints("2021-05-26\tAnn Lee\n");
    import("<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'/>", &[])
        .fails("save it as XLSX");
}

#[test]
fn a_long_start_without_a_declaration_is_still_xml() {
    let file = format!("<r><title>{}</title>{ANN}{JOSE}</r>", "words, ".repeat(180_000));
    import(file, &[]).prints(TWO_ROWS);
}

#[test]
fn a_tag_that_is_asked_for_is_a_row_in_any_parent() {
    for (stray, fault) in [("<p name='Cy'/>", "the date of \"Cy\""), ("<p id='3'/>", "the name")] {
        let file = format!("<r><a>{ANN}</a><b>{JOSE}</b><c>{stray}</c></r>");
        import(&file, &["--table", "p"]).fails(&format!("row 3 (line 1): {fault} is missing"));
        import(&file, &["--table", "p", "--skip-bad-rows"]).prints(TWO_ROWS).says("1 skipped");
    }
    import(format!("<r><a>{JOSE}<q name='Cy'/></a></r>"), &["--table", "a"]).says("<q> is skipped");
}

#[test]
fn tables_of_one_name_in_two_databases_are_not_mixed() {
    let database = |name, row| {
        format!("<database name='{name}'><table_data name='t'>{row}</table_data></database>")
    };
    let file = format!("<d>{}{}</d>", database("new", ANN), database("old", JOSE));
    import(&file, &[]).fails("\"new.t\", \"old.t\"; choose one with --table");
    import(&file, &["--table", "t"]).fails("\"new.t\", \"old.t\"");
    import(&file, &["--table", "old.t"]).prints("2022-03-04\tJosé\n");
    import(database("old", JOSE), &["--table", "t"]).prints("2022-03-04\tJosé\n");
}

#[test]
fn a_dump_may_repeat_the_table_around_each_row() {
    let row = |table, name| {
        let date = "<column name='start_date'>2021-05-26</column>";
        format!("<table name='{table}'><column name='name'>{name}</column>{date}</table>")
    };
    let dump =
        |rows: [String; 2]| format!("<x><database name='d'>{}</database></x>", rows.concat());
    import(dump([row("a", "Ann"), row("a", "Bo")]), &[])
        .prints("2021-05-26\tAnn\n2021-05-26\tBo\n");
    let two = dump([row("a", "Ann"), row("b", "Bo")]);
    import(&two, &[]).fails("\"d.a\", \"d.b\"");
    import(&two, &["--table", "b"]).prints("2021-05-26\tBo\n");
}

#[test]
fn depths_that_fit_equally_well_need_a_choice() {
    let file = format!("<r><feed name='News' start_date='2020-01-01'>{JOSE}</feed></r>");
    import(&file, &[]).fails("\"feed\", \"p\"; choose one with --table");
    import(&file, &["--table", "p"]).prints("2022-03-04\tJosé\n");
}

#[test]
fn what_cannot_be_read_stops_with_a_way_on() {
    import("<p><who>Bo</who><began/></p>", &[]).fails("<p> has \"who\", \"began\"");
    let empty = "<r xmlns:xsi='u' xsi:noNamespaceSchemaLocation='r.xsd' generated='2021-05-26'/>";
    import(empty, &[]).prints("").says("0 read");
    import(format!("<?xml version='1.0' encoding='UTF-7'?>{ANN}"), &[]).fails("save it as UTF-8");
    let table = "<table><tr><th>name</th></tr><tr><td>Ann</td></tr></table>";
    for head in ["<head/>", "<head><meta charset=utf-8></head>"] {
        import(format!("<html>{head}<body>{table}</body></html>"), &[]).fails("save it as CSV");
    }
}

#[test]
fn a_root_with_only_attributes_has_no_rows_and_gets_a_note() {
    import("<staff made='today' by='hr'/>", &[])
        .prints("")
        .says("no rows, and has \"made\", \"by\"");
    let query =
        "<?xml version='1.0'?>\n<out sql='SELECT id,name,start_date,x\n' count='0'>\n</out>";
    import(query, &[]).prints("").says("has \"sql\", \"count\"").says("0 read");
}

#[test]
fn a_dumped_table_is_found_whatever_dots_the_names_hold() {
    let table = |table: &str, name: &str| {
        format!(
            "<table name='{table}'><column name='name'>{name}</column><column name='start_date'>2021-05-26</column></table>"
        )
    };
    let file =
        format!("<database name='a.b'>{}{}</database>", table("c", "Ann"), table("d.c", "Bo"));
    for (asked, name) in [("c", "Ann"), ("a.b.c", "Ann"), ("d.c", "Bo")] {
        import(&file, &["--table", asked]).prints(&format!("2021-05-26\t{name}\n"));
    }
}

#[test]
fn a_table_or_column_with_a_date_of_its_own_is_a_row() {
    for tag in ["table", "column"] {
        for row in
            [" start_date='2021-05-26'/>", &format!("><start_date>2021-05-26</start_date></{tag}>")]
        {
            import(format!("<database name='x'><{tag} name='Ann'{row}</database>"), &[])
                .prints("2021-05-26\tAnn\n");
        }
    }
}

#[test]
fn broken_xml_is_not_taken_for_csv() {
    for flags in [&[][..], &["--skip-bad-rows"]] {
        import("<out sql='id,name,start_date,x'>", flags).fails("the file ends inside <out>");
        import(format!("<!-- x,name,start_date,y -->\n<r>{ANN}</q>"), flags)
            .fails("the XML is faulty");
    }
}

#[test]
fn a_table_in_cdata_makes_no_web_page() {
    import("<feed><post><title/><body><![CDATA[<td>x</td>]]></body></post></feed>", &[])
        .fails("<post> has \"title\", \"body\"");
}
