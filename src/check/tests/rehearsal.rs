//! A rehearsal never fails where the proof holds, and the exact comparisons agree with fractions.

use crate::certificate::{Disc, Dyadic, Magnitude, files, read};
use crate::check::exact::{Sum, are_disjoint};
use crate::check::{Means, Pass, run};
use proptest::prelude::*;
use rug::Float;

#[test]
fn every_example_passes_at_every_precision() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("certs");
    for record in files::at(&folder) {
        let document = read(record.text.as_ref().unwrap()).unwrap();
        for bits in [64, 65, 100, 256, 700] {
            let outcome = run(Pass::rehearsal(bits, Means::ALONE), &document);
            assert!(outcome.is_ok(), "{} at {bits} bits: {outcome:?}", record.place());
        }
    }
}

#[test]
fn discs_that_touch_are_not_disjoint() {
    let disc = |re: i32, im: i32, radius: Float| {
        let [re, im] = [re, im].map(|part| Dyadic(Float::with_val(8, part)));
        Disc { re, im, radius: Magnitude(radius) }
    };
    let (first, three) = (disc(1, 1, Float::with_val(8, 2)), Float::with_val(300, 3));
    assert!(!are_disjoint(&first, &disc(4, 5, three.clone())));
    assert!(are_disjoint(&first, &disc(4, 5, three - (Float::with_val(2, 1) >> 200))));
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn sums_compare_as_fractions_do(parts in prop::array::uniform3((any::<i64>(), -300..300_i32)), step in -1..=1) {
        let [x, y, z]: [Float; 3] = parts.map(|(mantissa, exponent)| Float::with_val(64, mantissa) << exponent);
        let [p, q, r] = [&x, &y, &z].map(|value| value.to_rational().unwrap());
        let value = (p - q).square() + r + (rug::Rational::from(step) >> 700_u32);
        let own = Sum::of(&x).minus(Sum::of(&y)).square().plus(Sum::of(&z));
        prop_assert_eq!(own.at_most_times(&value, &Sum::integer(1)), step >= 0);
        prop_assert_eq!(own.at_least_times(&value, &Sum::integer(1)), step <= 0);
    }
}
