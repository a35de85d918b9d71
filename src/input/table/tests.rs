use super::*;
use crate::input::tests::shown;
use std::io::{Cursor, Write};

/// Each row as `line|label|values|expected`, or as `line|label|error`.
fn rows(bytes: impl Into<Vec<u8>>, exact: bool) -> Vec<String> {
    let fields = FieldTable::read(&b"2.0.4.1 [1,0,1]\n"[..]).unwrap();
    let mut resolver = Resolver::new(fields, None, exact, Default::default());
    let mut table = Table::new(Cursor::new(bytes.into()), Stated::default(), None).unwrap();
    let describe = |row: Row| {
        let text = match resolver.entry(&row) {
            Ok(Entry { values, expected, .. }) => {
                let values = match values {
                    Values::Single(input) => shown(&input),
                    Values::Polynomial(polynomial) => polynomial.to_string(),
                    Values::Pair(pair) => pair.each_ref().map(shown).join(" ~ "),
                };
                format!("{values}|{}", expected.map_or(String::new(), |n| n.to_string()))
            }
            Err(error) => error.to_string(),
        };
        format!("{}|{}|{text}", row.line, row.label().unwrap_or_default())
    };
    std::iter::from_fn(|| table.next_row().unwrap()).map(describe).collect()
}

fn without_lines(rows: Vec<String>) -> Vec<String> {
    rows.iter().map(|row| row.split_once('|').unwrap().1.to_owned()).collect()
}

fn refusal(bytes: &'static [u8]) -> String {
    let read_all = |mut table: Table| {
        std::iter::from_fn(|| table.next_row().transpose()).try_for_each(|row| row.map(drop))
    };
    Table::new(bytes, Stated::default(), None).and_then(read_all).unwrap_err().to_string()
}

const CLEAN: &str = "label,field,curve,j,expected\né,,\"[0, 1]\",0,-3\nb,a^2 - 2,,a/2,\n";

#[test]
fn files_as_people_save_them() {
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let marked = format!("\u{feff}{CLEAN}");
    let tabs = "label\tfield\tcurve\tj\texpected\né\t\t[0, 1]\t0\t-3\nb\ta^2 - 2\t\ta/2\n";
    let variants: [(&str, Vec<u8>); _] = [
        ("clean", CLEAN.into()),
        ("a byte-order mark", marked.clone().into()),
        ("UTF-16", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16, big-endian", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 without a mark", utf16(CLEAN, u16::to_le_bytes)),
        ("CRLF", CLEAN.replace('\n', "\r\n").into()),
        ("CR", CLEAN.replace('\n', "\r").into()),
        ("no last line ending", CLEAN.trim_end().into()),
        ("tabs and a short row", tabs.into()),
        ("semicolons", format!("sep=;\n{}", tabs.replace('\t', ";")).into()),
        ("spaces after commas", CLEAN.replace(',', ", ").into()),
        ("no quotes", CLEAN.replace('"', "").into()),
        ("a line break in quotes", CLEAN.replace("0, 1", "0,\n1").into()),
        (
            "header case",
            CLEAN.replace("label,field,curve,j", " Label ,FIELD,Curve,j-invariant").into(),
        ),
        ("blank rows", CLEAN.replace('\n', "\n\n,,,,\n \n").into()),
        ("a title", format!("Table 1: curves, 2026,,,,\n\n# a comment\n{CLEAN}").into()),
        ("a header in a comment", format!("# {CLEAN}").into()),
        ("an empty last column", CLEAN.replace('\n', ",\n").into()),
        (
            "two files joined",
            CLEAN.replace("\nb,", "\n\u{feff}label,field,curve,j,expected\nb,").into(),
        ),
        ("a column of floats", CLEAN.replace("-3", "−3.0").into()),
    ];
    for (name, bytes) in variants {
        let expected = ["é|0;0;0;0;1|-3", "b|0,1/2 mod x^2 - 2|"];
        assert_eq!(without_lines(rows(bytes, false)), expected, "{name}");
    }
}

#[test]
fn every_format() {
    assert_eq!(rows("1728\n\n# no\n[-1, 0]\n", false), ["1||1728|", "4||0;0;0;-1;0|"]);
    assert_eq!(rows("poly\r\n\r\nt^2 - 2\r\n", false), ["3||x^2 - 2|"]);
    assert_eq!(rows("curve\n[0,1]\n", false), ["2||0;0;0;0;1|"]);
    assert_eq!(rows("j1,j2,expected\n0,√5,0", false), ["2||0 root x^2 - 5 ~ 0,1 root x^2 - 5|0"]);
    assert_eq!(rows("field,j\n2.0.4.1,2a\nQ,2", false), ["2||0,2 mod x^2 + 1|", "3||2|"]);
    assert_eq!(rows("11 a 1 [0,-1,1,-10,-20] 0 5\n", false), ["1|11a1|0;-1;1;-10;-20|"]);
    assert_eq!(
        rows("2.0.4.1 9.9 z 7 (1) 1 0,0;0,0;0,0;3,-5;0,0 1728,0 (1) 1 y^2=x^3 4 [] 1", false),
        ["1|2.0.4.1-9.9-z7|0;0;0;3,-5;0 mod x^2 + 1|-4"]
    );
    let json = r#"{"label": "\"7\\", "j": -123456789012345678901234567, "rank": [1.5, {}, true]}
        {"curve": [0, "a"], "field": "a^2 + 1", "label": 5, "j": null, "expected": -3}"#;
    assert_eq!(
        rows(json, false),
        [r#"1|"7\|-123456789012345678901234567|"#, "2|5|0;0;0;0;0,1 mod x^2 + 1|-3"]
    );
    assert!(rows("", false).is_empty() && rows("label,j\n", false).is_empty());
}

#[test]
fn a_bad_row_leaves_the_next_alone() {
    let csv = |row: &[u8]| [b"label,field,curve,j,expected\n", row, b"\n\"next\",,,1,\n"].concat();
    let json = |row: &str| format!("{{\"j\": 0}}\n{row}\n{{\"j\": 1}}").into_bytes();
    let cremona = |row: &str| format!("11 a 1 [0,1]\n{row}\n11 a 1 [0,1]").into_bytes();
    let lmfdb = |row: &str| {
        let good = "2.0.4.1 1.1 a 1 - - 0,0;0,0;0,0;0,0;1,0 0,0 - - - -3 [] 1";
        let (from, to) = row.split_once('>').unwrap();
        format!("{good}\n{}\n{good}", good.replace(from, to)).into_bytes()
    };
    for (table, reason) in [
        (csv(b"a,,[0,1],1,"), "`j` is not the j-invariant of `curve`"),
        (csv(b"a,,,,0"), "a row needs"),
        (csv(b"a,,,1,0,0"), "more cells"),
        (csv(b"\"a,,,1,0"), "never closed"),
        (csv(b"a,,,1,yes"), "in `expected`"),
        (csv(b"a,,1728,,"), "in `curve`: a curve is expected"),
        (csv(b"a,x^2-1,,1,"), "in `field`: x^2 - 1 is reducible"),
        (csv(b"a,3.1.23.1,,1,"), "--fields"),
        (csv(b"a,,,(3375),"), "negative number"),
        (csv(b"a,,,1.5,"), "--exact"),
        (csv(b"a,,,[1 +/- 1],"), "must be exact"),
        (csv(b"a,x^2-2,,NA,"), "not a number"),
        (csv(b"\xe9,,,1,"), "save the file as UTF-8"),
        (csv(&[&[b'a'; 1025][..], b",,,1,"].concat()), "past the limit"),
        (csv(b"a,,,1,(7)"), "negative number"),
        (csv(b"a,,,2026-01-02,"), "is a date"),
        (csv(b"a,x^2-2,,2-Jan,"), "is a date"),
        (csv(b"a,,,1/2/26,"), "is a date"),
        (b"jinv\n[1, 0]\n1".to_vec(), "positive denominator"),
        (b"field,jinv\nx^2-2,[1, 2]\n,1".to_vec(), "a fraction or two coordinates"),
        (b"x - 1\n2*a + 1\n2".to_vec(), "--field"),
        (b"1\n#VALUE!\n2".to_vec(), "unexpected character"),
        (json(r#"{"j": 1"#), "not a row of JSON Lines"),
        (json(r#"{"j": 1, "J": 2}"#), "given twice"),
        (json(r#"{"j": true}"#), "must be a string"),
        (json(r#"{"j": 1, "poly": "x"}"#), "a row needs"),
        (json(r#"{"j1": 1}"#), "a row needs"),
        (cremona("11 a 2 [0,-1,"), "not a line of `allcurves`"),
        (lmfdb(" [] 1>"), "14 columns"),
        (lmfdb(";1,0>;1,0,0"), "3 coordinates"),
        (lmfdb(";1,0>"), "five a-invariants"),
        (lmfdb(" 0,0 -> 0,1 -"), "not the j-invariant"),
    ] {
        let rows = rows(table, false);
        let [.., bad, next] = &rows[..] else { panic!("{rows:?}") };
        assert!(bad.starts_with("2|") && bad.contains(reason), "{reason}: {bad}");
        assert!(next.starts_with("3|") && !next.contains(": "), "{reason}: {next}");
    }
}

#[test]
fn a_rounded_integer_is_refused_even_where_decimals_are_exact() {
    for table in [
        "j\n-2.62537E+17",
        "-2.62537E+17",
        "j\n3E+17",
        "curve\n[0, 2.62537E+17]",
        "poly\nx + 2.62537E+17",
        "j1,j2\n0,2.62537E+17",
        "j\nMod(2.62537E+17, a^2 - 2)",
        r#"{"j": -2.62537412640768e+17}"#,
    ] {
        for exact in [false, true] {
            assert!(rows(table, exact)[0].contains("has lost digits"), "{table}");
        }
    }
    assert!(rows("label;j\na;-2,62537E+17", true)[0].contains("unexpected comma"));
    assert_eq!(rows("j\n1.5", true), ["2||3/2|"]);
}

#[test]
fn files_that_are_no_table() {
    assert!(refusal(b"name,value\na,1728\n").contains("line 2: `a`  `1728`"));
    assert!(refusal(b"j,J\n1,2\n").contains("two columns `j`"));
    assert!(refusal(b"[\n  {\n    \"j\":\n    1\n").contains("cut short"));
    assert!(refusal(b"[{\"j\": 1}] and more").contains("after the end"));
    assert!(refusal(b"columns = [\"label\"]\ndata = [\n[\"1.a1\"]]").contains("download it again"));
    assert!(refusal(b"PK\x03\x04").contains("save the table as CSV"));
    assert!(refusal(b"\x28\xb5\x2f\xfd").contains("compressed"));
    for (fields, reason) in
        [("a [1,1]\nb x+1", "line 2: this is not a label"), ("a [1,1]\na [2,1]", "another")]
    {
        let error = FieldTable::read(fields.as_bytes()).map(drop).unwrap_err();
        assert!(error.to_string().contains(reason), "{error}");
    }
}

#[test]
fn json_arrays_and_polynomials_a_line() {
    assert_eq!(rows("[-3375, 1728]\n", false), ["1||-3375|", "1||1728|"]);
    assert_eq!(rows("[0,0,0,0,1]", false), ["1||0;0;0;0;1|"]);
    assert_eq!(rows("[0, 1]\n[1, 0]", false), ["1||0;0;0;0;1|", "2||0;0;0;1;0|"]);
    assert_eq!(rows("[\n \"1/2\",\n [0,\n 1]\n]", false), ["2||1/2|", "3||0;0;0;0;1|"]);
    let objects = "[{\"label\": \"],\\\"\", \"j\": 1},\n {\"jinv\": [3, 2]}]\n{\n\"j\": 5}";
    assert_eq!(rows(objects, false), ["1|],\"|1|", "2||3/2|", "3||5|"]);
    assert_eq!(rows("x + 3375\nX^2 - 2\n5\n", false), ["1||x + 3375|", "2||x^2 - 2|", "3||5|"]);
    assert_eq!(rows("n = 5\nj\n1\n", false), ["3||1|"]);
}

#[test]
fn downloads_with_any_columns() {
    let head = "Elliptic curves downloaded from the LMFDB on 1 May.\n";
    let text = format!(
        "# {head}# Each entry in the following data list has the form:\n#    [Rank, j-invariant, CM, Base field]\n\n0\t\"0,2\"\t7\t\"2.0.4.1\"\n# CM (cm) --\n"
    );
    assert_eq!(rows(text, false), ["5||0,2 mod x^2 + 1|-7"]);
    let magma = format!(
        "// {head}columns := [\"jinv\", \"note\"];\ndata := [\n[*[-3, 2], \"a, ]\"*],\n[*[1, 1]*]\n];\nfunction make_data()\n    System(\"false\");\nend function;\n"
    );
    assert_eq!(
        rows(magma, false),
        ["4||-3/2|", "5||the row has 1 entries, and the download 2 columns"]
    );
    let gp = "columns = [\"ainvs\", \"field_coeffs\"];\ndata = {[\n[[[0,0],[0,0],[0,0],[0,0],[0,1]], [-2, 0, 1]]\n]};";
    assert_eq!(rows(gp, false), ["3||0;0;0;0;0,1 mod x^2 - 2|"]);
    let api = r#"{"table": "t", "data": [{"label": "2.2.8.1-9.9-z1", "ainvs": "0,0;0,0;0,0;0,0;0,1", "cm": -3}]}"#;
    assert_eq!(rows(api, false), ["1|2.2.8.1-9.9-z1|0;0;0;0;0,1 mod x^2 - 2|-3"]);
    for (titles, cells, expected) in [
        ("CM, CM", "-1\t-7", "-7"),
        ("CM, CM", "-7\t1", "-7"),
        ("CM, CM", "0\t0", "0"),
        ("CM, Rank", "-1\t0", ""),
    ] {
        let text = format!(
            "# {head}# Each entry in the following data list has the form:\n# [j-invariant, {titles}]\n[5, 1]\t{cells}\n"
        );
        assert_eq!(rows(text, false), [format!("4||5|{expected}")]);
    }
    assert!(rows("ainvs\n\"0,0;0,0;0,0;0,0;0,1\"", false)[0].contains("the row has no field"));
    assert_eq!(rows("j,cm\n0,1", false), ["2||0|"]);
}

/// A workbook with one sheet of these rows.
fn workbook(rows: &str) -> Vec<u8> {
    let relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |kind, target| {
        format!(
            r#"<Relationships><Relationship Id="r1" Type="{relations}/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    let parts = [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml")),
        (
            "xl/workbook.xml",
            format!(
                r#"<workbook xmlns:r="{relations}"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>"#
            ),
        ),
        (
            "xl/worksheets/sheet1.xml",
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ),
    ];
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn workbooks_and_gzip() {
    let word = |at, text| format!(r#"<c r="{at}" t="inlineStr"><is><t>{text}</t></is></c>"#);
    let number = |at, value| format!(r#"<c r="{at}"><v>{value}</v></c>"#);
    let cells = [
        word("B2", "label") + &word("D2", "j"),
        word("B3", "a \"b\"") + &number("D3", "-147197952000"),
        word("D5", "-262537412640768000"),
        number("D6", "-2.62537412640768E+17"),
        number("D7", "0.333333333333333"),
    ];
    let found = rows(workbook(&cells.map(|row| format!("<row>{row}</row>")).concat()), true);
    assert_eq!(found[..2], ["3|a \"b\"|-147197952000|", "5||-262537412640768000|"]);
    assert!(
        found.len() == 4 && found[2..].iter().all(|row| row.contains("has lost digits")),
        "{found:?}"
    );

    // Where floats are wanted, a double with all its digits is one.
    let cells = [
        word("A1", "re") + &word("B1", "im"),
        number("A2", "1234.5678901234567") + &number("B2", "2"),
    ];
    let bytes = workbook(&cells.map(|row| format!("<row>{row}</row>")).concat());
    assert!(rows(bytes.clone(), true)[0].contains("has lost digits"));
    let row = Table::new(Cursor::new(bytes), Stated::default(), None)
        .unwrap()
        .next_row()
        .unwrap()
        .unwrap();
    let mut resolver = Resolver::new(FieldTable::default(), None, false, Default::default())
        .expecting(Expecting::Preimage);
    let Values::Single(j) = resolver.entry(&row).unwrap().values else { panic!("one value") };
    assert_eq!(
        j.source.ball().unwrap().re,
        rug::Rational::from((12_345_678_901_234_567_u64, 10_u64.pow(13)))
    );

    // A formula that a program wrote, one with no value, a shared one, and the cells that an array fills.
    let formula =
        |at, f: &str| word(format!("A{at}").leak(), "p") + &format!(r#"<c r="AB{at}">{f}</c>"#);
    let cells = [
        word("A1", "label") + &word("AB1", "j"),
        formula(2, "<f>20^3</f><v>0</v>"),
        formula(3, "<f>20^3</f>"),
        formula(4, r#"<f t="shared" ref="AB4:AB5" si="0">C4^3</f><v>0</v>"#),
        formula(5, r#"<f t="shared" si="0"/><v>0</v>"#),
        formula(6, r#"<f t="array" ref="AB6:AB7">C6:C7^3</f><v>0</v>"#),
        formula(7, "<v>0</v>"),
        r#"<c r="A8" t="str"><f>"q"&amp;1</f><v>q1</v></c>"#.to_owned() + &number("AB8", "8000"),
    ];
    let found = rows(workbook(&cells.map(|row| format!("<row>{row}</row>")).concat()), false);
    for line in 2..8 {
        assert!(
            found[line - 2].contains(&format!("the cell AB{line} holds a formula")),
            "{found:?}"
        );
    }
    assert_eq!(found[6], "8|q1|8000|");

    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    packer.write_all(CLEAN.as_bytes()).unwrap();
    let packed = packer.finish().unwrap();
    assert_eq!(rows(packed.repeat(2), false), rows(CLEAN.repeat(2), false));
    assert!(!refusal(packed[..packed.len() - 4].to_vec().leak()).is_empty());
}
