//! The public items that commit 2dcd14f added, with their full types. This file compiles and passes
//! against that commit.

use jcert::{Certificate, Tau, Verdict};

#[test]
fn the_checkers_items() {
    let _: fn(&Certificate) -> Option<Tau> = Certificate::value;
    let _: fn(&Certificate) -> Vec<u32> = Certificate::degrees;
    let mut kinds = std::collections::BTreeSet::new();
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/certs/v2")).unwrap() {
        let text = std::fs::read_to_string(file.unwrap().path()).unwrap();
        let certificate = Certificate::from_json(&text).unwrap();
        kinds.insert(match certificate.verdict() {
            Verdict::NotIsogenous { at_any_degree: true, .. } => "never isogenous",
            Verdict::QCurve if certificate.degrees()[0] == 1 => "Q-curve",
            Verdict::NotQCurve => "no Q-curve",
            Verdict::Match { discriminant, form: [a, b, c], max_discriminant, .. } => {
                assert_eq!(discriminant, b * b - 4_i64 * a * c);
                assert!(max_discriminant >= discriminant.unsigned_abs());
                "match"
            }
            Verdict::NoMatch { max_discriminant: 1_u64.., .. } => "no match",
            Verdict::Evaluated { discriminant: Some(..0_i64), .. } => "class polynomial",
            _ => continue,
        });
    }
    assert_eq!(kinds.len(), 6, "{kinds:?}");
}

#[cfg(feature = "prove")]
#[test]
fn the_provers_items() {
    use jcert::{Decimals, Error, Input, Polynomial};
    type Proved = Result<Certificate, Error>;
    type Warned = Result<(Polynomial, Vec<String>), Error>;
    let _: fn(&Input, &Input) -> Proved = jcert::isogeny_of_any_degree;
    let _: fn(&Input) -> Proved = jcert::qcurve;
    let _: fn(&Input, Option<u64>) -> Proved = jcert::identify;
    let _: fn(&Input, u32) -> Proved = jcert::evaluate;
    let _: fn(&Input) -> &[String] = Input::warnings;
    let _: fn(&str, Decimals) -> Warned = Polynomial::parse_with_warnings;
    assert_eq!(Decimals::Printed as u8, 3);

    let read = |text| Input::parse(text, None, Decimals::Printed).unwrap();
    assert!(read("J = 1").warnings()[0].contains("Klein") && read("1728").warnings().is_empty());
    assert_eq!(Polynomial::parse_with_warnings("J - 1", Decimals::Refuse).unwrap().1.len(), 1);
    let found = jcert::identify(&read("8000.0"), None).unwrap().verdict();
    assert!(matches!(found, Verdict::Match { discriminant: -8, .. }));
    let value = jcert::evaluate(&read("2*I"), 64).unwrap().value().unwrap();
    assert!((value.re.parse::<f64>().unwrap() - 287496.0).abs() < 1e-9);
    let isogeny = jcert::isogeny_of_any_degree(&read("0"), &read("54000")).unwrap();
    assert!(matches!(isogeny.verdict(), Verdict::Isogenous { degree: 2, .. }));
    assert_eq!(jcert::qcurve(&read("sqrt(2)")).unwrap().verdict(), Verdict::NotQCurve);
}
