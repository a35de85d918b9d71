use super::resolve::Entry;
use super::*;
use crate::input::tests::shown;
use std::io::Cursor;

/// Each row as `line|label|values|expected`, or as `line|label|error`.
fn rows(bytes: impl Into<Vec<u8>>, exact: bool) -> Vec<String> {
    let fields = FieldTable::read(&b"2.0.4.1 [1,0,1]\n"[..]).unwrap();
    let mut resolver = Resolver::new(fields, None, exact);
    let mut table = Table::new(Cursor::new(bytes.into())).unwrap();
    let describe = |row: Row| {
        let text = match resolver.entry(&row) {
            Ok(Entry { values, expected }) => {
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
    Table::new(bytes).map(drop).unwrap_err().to_string()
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
        (csv(b"a,2.2.5.1,,1,"), "--fields"),
        (csv(b"a,,,(3375),"), "negative number"),
        (csv(b"a,,,1.5,"), "--exact"),
        (csv(b"a,,,[1 +/- 1],"), "must be exact"),
        (csv(b"a,x^2-2,,NA,"), "not a number"),
        (csv(b"\xe9,,,1,"), "save the file as UTF-8"),
        (csv(&[&[b'a'; 1025][..], b",,,1,"].concat()), "past the limit"),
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
    assert!(refusal(b"name,value\na,1728\n").contains("line 1 is neither a value nor a header"));
    assert!(refusal(b"j,J\n1,2\n").contains("two columns `j`"));
    assert!(refusal(b"[\n  {\n    \"j\":\n    1\n").contains("not JSON Lines"));
    assert!(refusal(b"PK\x03\x04").contains("save the table as CSV"));
    assert!(refusal(b"\x1f\x8b\x08\x00").contains("compressed"));
    for (fields, reason) in
        [("a [1,1]\nb x+1", "line 2: not a label"), ("a [1,1]\na [2,1]", "another")]
    {
        let error = FieldTable::read(fields.as_bytes()).map(drop).unwrap_err();
        assert!(error.to_string().contains(reason), "{error}");
    }
}
