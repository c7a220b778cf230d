//! XML exports.

use encoding_rs::ISO_8859_2;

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
        format!("<r>{ANN}{}</r>", JOSE.replace("p>", "manager>")),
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
