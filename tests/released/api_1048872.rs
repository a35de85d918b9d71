//! Every public item of commit 1048872, with its full type and its traits. This file compiles and
//! passes against that commit.

use jcert::{Certificate, Rejection, RejectionKind, Tau, Theorem, Verdict};
use std::fmt::Display;

fn frozen(name: &str) -> Certificate {
    let path = format!("{}/certs/v1/{name}.json", env!("CARGO_MANIFEST_DIR"));
    Certificate::from_json(&std::fs::read_to_string(path).unwrap()).unwrap()
}

#[test]
fn the_checkers_items() {
    implements! {
        Certificate: PartialEq;
        Verdict: Copy, Eq;
        Theorem<'static>: Copy, Display;
        Tau: Eq, serde::Serialize;
        Rejection: std::error::Error;
        RejectionKind: Copy, Eq;
    }
    let _: fn(&str) -> Result<Certificate, Rejection> = Certificate::from_json;
    let _: fn(&Certificate) -> String = Certificate::to_json;
    let _: fn(&Certificate) -> Verdict = Certificate::verdict;
    let _: fn(&Certificate) -> bool = Certificate::is_conditional;
    let _: fn(&Certificate) -> Vec<Tau> = Certificate::tau;
    let _: for<'a> fn(&'a Certificate) -> Result<Theorem<'a>, Rejection> = jcert::verify;
    let _: fn(&Rejection) -> &'static str = Rejection::condition;
    let _: fn(&Rejection) -> RejectionKind = Rejection::kind;
    let kinds = [RejectionKind::Invalid, RejectionKind::Unreadable, RejectionKind::Limit];
    assert_eq!(kinds.map(|kind| kind as u8), [0, 1, 2]);
    assert_eq!(Certificate::from_json("[").unwrap_err().kind(), RejectionKind::Unreadable);

    let cm = frozen("cm-liouville");
    let Verdict::Cm {
        discriminant, fundamental_discriminant, conductor, class_number, form, ..
    } = cm.verdict()
    else {
        panic!("{cm:?}")
    };
    let order = (discriminant, fundamental_discriminant, conductor, class_number, form);
    assert_eq!(order, (-23_i64, -23_i64, 1_u32, 3_u32, [1_i64, -1, 6]));
    let Tau { re, im, radius, .. } = cm.tau().remove(0);
    let [re, ..]: [f64; 3] = [re, im, radius].map(|part: String| part.parse().unwrap());
    assert_eq!(re, 0.5);

    let Verdict::Isogenous { degree, matrix: [a, b, c, d], .. } = frozen("isogenous").verdict()
    else {
        panic!()
    };
    assert_eq!(<i64 as From<u32>>::from(degree), a * d - b * c);
    let Verdict::NotIsogenous { max_degree, .. } = frozen("not-isogenous").verdict() else {
        panic!()
    };
    assert!(max_degree > 0_u32);
    assert_ne!(Verdict::Enclosed, Verdict::NotCm);
}

#[cfg(feature = "prove")]
#[test]
fn the_provers_items() {
    use jcert::{
        Bounds, CmOptions, Decimals, Error, ErrorKind, Field, Hypotheses, Input, InvertOptions,
        Method, Polynomial,
    };
    implements! {
        Bounds: Copy, Eq, Default, serde::Serialize, serde::de::DeserializeOwned;
        CmOptions: Default;
        Decimals: Copy, Eq;
        Error: std::error::Error;
        ErrorKind: Copy, Eq;
        Field: Eq, std::str::FromStr<Err = Error>;
        Hypotheses: Sized;
        Input: Sized;
        InvertOptions: Default;
        Method: Copy, Eq;
        Polynomial: Eq, Display;
    }
    type Proved = Result<Certificate, Error>;
    let _: fn(&Input, &CmOptions) -> Proved = jcert::cm;
    let _: fn(&Polynomial, &CmOptions) -> Result<Vec<Certificate>, Error> = jcert::cm_factors;
    let _: fn(&Input, &InvertOptions) -> Proved = jcert::invert;
    let _: fn(&Input, &Input, u32) -> Proved = jcert::isogeny;
    let _: fn(&str, Option<&Field>, Decimals) -> Result<Input, Error> = Input::parse;
    let _: fn(Polynomial) -> Input = Input::root;
    let _: fn(&str, Decimals) -> Result<Polynomial, Error> = Polynomial::parse;
    let _: fn(&Polynomial) -> usize = Polynomial::degree;
    let _: fn(u32, &str) -> Result<Hypotheses, Error> = Hypotheses::with_height;
    let _: fn(u32, &str) -> Result<Hypotheses, Error> = Hypotheses::with_log_height;
    let _: fn(&Error) -> ErrorKind = Error::kind;
    let _: fn(&Error) -> Option<u64> = Error::digits_needed;
    assert_eq!(
        [ErrorKind::Input, ErrorKind::Limit, ErrorKind::Undecided].map(|k| k as u8),
        [0, 1, 2]
    );
    assert_eq!(
        [Decimals::Exact, Decimals::LastPlace, Decimals::Refuse].map(|k| k as u8),
        [0, 1, 2]
    );
    assert_eq!([Method::Liouville, Method::ClassPolynomial].map(|k| k as u8), [0, 1]);
    assert_eq!([Bounds::Candidate, Bounds::Paper].map(|k| k as u8), [0, 1]);

    let InvertOptions { bits, embedding, .. } = InvertOptions::default();
    assert_eq!((bits, embedding), (128_u32, None::<usize>));
    let CmOptions { hypotheses, method, bounds, .. } = CmOptions::default();
    let _: Option<Hypotheses> = hypotheses;
    assert_eq!((method, bounds), (None::<Method>, Bounds::Candidate));

    let field: Field = "a^2 - 5".parse().unwrap();
    let j = Input::parse("282880*a + 632000", Some(&field), Decimals::Refuse).unwrap();
    let verdict = jcert::cm(&j, &CmOptions::default()).unwrap().verdict();
    assert!(matches!(verdict, Verdict::Cm { discriminant: -20, .. }));
}
