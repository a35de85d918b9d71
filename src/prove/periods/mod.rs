//! The period lattice of a curve, from a preimage of its j (Lemmas 34 and 35).

mod approximate;
pub(super) mod exact;
mod means;
pub(super) mod model;
mod scale;

use crate::algebra::{Error, Input, Written, precision};
use crate::certificate::{Claim, Int, OneCurve, Periods, PeriodsProof, Proof};
use crate::prove::conclude;
use crate::prove::embedding::{Choice, Generator};
use crate::prove::invert::InvertOptions;
use crate::theorem::Certificate;
use exact::Lattice;

/// Encloses a basis of the period lattice. An exact curve gets the accuracy of the options, and an
/// approximate one as much as its coefficients allow.
pub(crate) fn periods(input: &Input, options: &InvertOptions) -> Result<Certificate, Error> {
    precision::check_accuracy(options.bits)?;
    let equation = match input.written("the periods")? {
        Written::Exact(equation) => equation.over_rationals().unwrap_or_else(|| equation.clone()),
        Written::Approximate(_) if options.embedding.is_some_and(|number| number != 1) => {
            return Err(Error::input("this curve has no embeddings to choose from"));
        }
        Written::Approximate(equation) => return approximate::periods(equation),
        Written::Jacobian => unreachable!("that is refused"),
    };
    let choice = options.embedding.map_or(Choice::Natural, Choice::Numbered);
    let generator = equation.field().map(|field| Generator::of_field(field, choice)).transpose()?;
    let bits = i64::from(options.bits);
    let lattice = Lattice::new(&equation, generator.as_ref(), bits)?;
    let (root, curve) = match model::gaussian(&equation).filter(|_| choice == Choice::Natural) {
        Some(curve) => (None, curve),
        None => (lattice.root.clone(), model::exact(&equation)),
    };
    let real =
        lattice.is_real().then(|| scale::real_period(&lattice.omega, lattice.basis_bits)).flatten();
    let claim = Periods {
        input: OneCurve { root, curve },
        differential: model::differential(equation.is_doubled),
        bits: Some(Int::new(options.bits)),
        omega: lattice.omega.each_ref().map(|period| exact::disc(period, bits)),
        tau: lattice.tau.clone(),
        real_period: real.as_ref().map(|(_, period)| exact::disc(period, bits)),
    };
    let proof = PeriodsProof {
        precision: Int::new(lattice.precision),
        basis: lattice.basis,
        real: real.map(|(multiples, _)| multiples.map(Int::new)),
    };
    conclude::certificate(
        Claim::Periods(Box::new(claim)),
        Proof::Periods(Box::new(proof)),
        lattice.trace,
    )
}
