//! Criterion benches. Each input is chosen so that one inner loop takes most of its time.

use criterion::Criterion;
use jcert::{Certificate, CmOptions, Decimals, Input, InvertOptions, Polynomial};

fn exact(text: &str) -> Input {
    Input::parse(text, None, Decimals::Exact).unwrap()
}

fn inversion(criterion: &mut Criterion) {
    let cases = [
        ("newton on j", "1728*I", 128),
        ("newton on j", "1728*I", 1000),
        ("phi2 near rho", "10^-25*(2 + I)", 128),
        ("ladder", "3*10^9 + 4*10^9*I", 20_000),
        ("series and logarithm", "10^400*(1 + I)", 20_000),
    ];
    for (name, j, bits) in cases {
        let (j, mut options) = (exact(j), InvertOptions::default());
        options.bits = bits;
        criterion.bench_function(&format!("{name}/{bits}"), |b| {
            b.iter(|| jcert::invert(&j, &options).unwrap())
        });
    }
}

fn decisions(criterion: &mut Criterion) {
    let class_polynomial =
        Polynomial::parse(include_str!("../certs/h199.txt"), Decimals::Refuse).unwrap();
    let cases = [
        ("farey search", exact("6179217664/363641")),
        ("liouville", exact("-262537412640768000")),
        ("class polynomial", Input::root(class_polynomial)),
    ];
    for (name, j) in cases {
        criterion
            .bench_function(name, |b| b.iter(|| jcert::cm(&j, &CmOptions::default()).unwrap()));
    }
    let (first, second) = (exact("-9317"), exact("1000"));
    criterion.bench_function("matrix search/100000", |b| {
        b.iter(|| jcert::isogeny(&first, &second, 100_000).unwrap())
    });
}

fn checking(criterion: &mut Criterion) {
    let cases = [
        ("j", include_str!("../certs/v1/enclosed-compact.json")),
        ("class polynomial", include_str!("../certs/v1/cm-class-polynomial.json")),
    ];
    for (name, text) in cases {
        let certificate = Certificate::from_json(text).unwrap();
        criterion.bench_function(&format!("read/{name}"), |b| {
            b.iter(|| Certificate::from_json(text).unwrap())
        });
        criterion.bench_function(&format!("verify/{name}"), |b| {
            b.iter(|| jcert::verify(&certificate).unwrap())
        });
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    inversion(&mut criterion);
    decisions(&mut criterion);
    checking(&mut criterion);
    criterion.final_summary();
}
