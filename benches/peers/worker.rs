//! Times one job of jcert for `compare.py`, from the text of the input to the certificate in a file.
//!
//! Arguments: `CERTIFICATE invert J BITS`, `CERTIFICATE cm FILE`, `CERTIFICATE field FILE`,
//! `CERTIFICATE isogeny J1 J2 N`, `CERTIFICATE any-degree J1 J2`, `CERTIFICATE identify J default`,
//! `CERTIFICATE eval TAU BITS` or `CERTIFICATE verify`. It prints the seconds and the answer.

use jcert::{Certificate, CmOptions, Decimals, Field, Input, InvertOptions, Polynomial, Verdict};
use std::fs::{self, File};
use std::os::unix::fs::FileExt;
use std::time::{Duration, Instant};

/// The least time of the runs that fit in 0.15 s, and of two at least unless one is long.
/// `peer.py` has the same rule.
fn fastest<T>(mut job: impl FnMut() -> T) -> (Duration, T) {
    let (start, mut best) = (Instant::now(), Duration::MAX);
    for run in 1.. {
        let before = Instant::now();
        let result = job();
        best = best.min(before.elapsed());
        if start.elapsed().as_secs_f64() > if run == 1 { 1.0 } else { 0.15 } {
            return (best, result);
        }
    }
    unreachable!("the runs are not bounded")
}

fn prove(job: &[&str], text: &str) -> Result<Certificate, jcert::Error> {
    let exact = |text: &str| Input::parse(text, None, Decimals::Exact);
    match job {
        ["invert", j, bits] => {
            let mut options = InvertOptions::default();
            options.bits = bits.parse().unwrap();
            jcert::invert(&exact(j)?, &options)
        }
        ["cm", _] => {
            let polynomial = Polynomial::parse(text, Decimals::Refuse)?;
            Ok(jcert::cm_factors(&polynomial, &CmOptions::default())?.remove(0))
        }
        ["field", _] => {
            let field: Field = text.parse()?;
            jcert::cm(&Input::parse("a", Some(&field), Decimals::Refuse)?, &CmOptions::default())
        }
        ["isogeny", j1, j2, bound] => {
            jcert::isogeny(&exact(j1)?, &exact(j2)?, bound.parse().unwrap())
        }
        ["any-degree", j1, j2] => jcert::isogeny_of_any_degree(&exact(j1)?, &exact(j2)?),
        ["identify", j, _] => jcert::identify(&Input::parse(j, None, Decimals::Printed)?, None),
        ["eval", tau, bits] => jcert::evaluate(&exact(tau)?, bits.parse().unwrap()),
        _ => panic!("unknown job {job:?}"),
    }
}

fn main() {
    let arguments: Vec<String> =
        std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let [path, job @ ..] = &arguments[..] else { return };
    let (time, certificate) = match job {
        // A name filter that `cargo bench` passed on.
        [] => return,
        ["verify"] => fastest(|| {
            let certificate = Certificate::from_json(&fs::read_to_string(path).unwrap()).unwrap();
            jcert::verify(&certificate).unwrap();
            certificate
        }),
        _ => {
            let text = if let [_, input] = job {
                fs::read_to_string(input).unwrap()
            } else {
                String::new()
            };
            let file = File::create(path).unwrap();
            fastest(|| {
                let certificate = prove(job, &text).unwrap();
                file.write_all_at(certificate.to_json().as_bytes(), 0).unwrap();
                certificate
            })
        }
    };
    let answer = match certificate.verdict() {
        Verdict::Cm { discriminant, .. } => discriminant.to_string(),
        Verdict::Isogenous { degree, .. } => degree.to_string(),
        Verdict::Enclosed => certificate.tau().remove(0).im.chars().take(12).collect(),
        Verdict::Evaluated { .. } => certificate.value().unwrap().re.chars().take(24).collect(),
        _ => "0".into(),
    };
    println!("{} {answer}", time.as_secs_f64());
}
