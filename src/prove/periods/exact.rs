//! A basis for a curve with exact coefficients, to any accuracy.

use super::means;
use super::scale::Invariants;
use crate::algebra::arb::{Complex, Precision, Upper};
use crate::algebra::{Element, Equation, Error, Horner, Input, Source, precision};
use crate::certificate::{Basis, Disc, Int, Region, Root};
use crate::prove::embedding::{Alpha, Choice, Embedded, Generator, JBall};
use crate::prove::invert::{self, Inverted};
use crate::prove::newton::Trace;
use crate::prove::{convert, guard};

/// τ, and with it the periods, are found to this many bits beyond their discs. The checker's balls grow by fewer.
const SPARE_BITS: i64 = 24;
/// The checker's ball of j is at most this many bits wider than the prover's.
const J_ROOM: i64 = 8;

/// From this accuracy on, means are quicker, from a basis to [`ROUGH_BITS`].
const MEANS_BITS: i64 = 1000;
const ROUGH_BITS: i64 = 64;

/// A basis of the period lattice, with what the checker needs to confirm it.
pub struct Lattice {
    /// Far narrower than the discs that [`disc`] makes of them.
    pub omega: [Complex; 2],
    pub tau: Disc,
    /// A ball about τ, for a search.
    pub ratio: Complex,
    pub basis: Basis,
    pub basis_bits: Precision,
    pub root: Option<Root>,
    /// The working precision for α and the coefficients.
    pub precision: Precision,
    pub trace: Trace,
}

/// A disc about a period from [`Lattice`], whose radius is below 2^−`bits` times its size.
pub fn disc(period: &Complex, bits: i64) -> Disc {
    let place = period.abs_upper().log2_ceil() - bits - 4;
    convert::disc(&precision::on_grid(period, 8 - place).0, &Upper::dyadic(1, place))
}

/// The coefficients at one disc of α.
struct Coefficients {
    alpha: Option<Alpha>,
    invariants: Invariants,
    precision: Precision,
    trace: Trace,
}

impl Coefficients {
    /// So closely that the checker gets j to within `error`, and Δ to `bits` bits.
    fn new(
        equation: &Equation<Element>,
        generator: Option<&Generator>,
        error: &Upper,
        bits: i64,
    ) -> Result<Self, Error> {
        let mut wanted = bits + guard::J_OVER_TAU + 32;
        loop {
            let mut trace = Trace::new();
            let alpha =
                generator.map(|generator| generator.refine(wanted, &mut trace)).transpose()?;
            let (prec, at) = (
                precision::allowed(wanted, 1)?,
                alpha.as_ref().map_or_else(Complex::zero, Alpha::ball),
            );
            // What Arb finds exactly, the checker may round.
            let value =
                |a: &Element| a.at(&at, prec).widened(&a.at(&at, 64).abs_upper().shifted(-wanted));
            let invariants =
                Invariants::new(&equation.coefficients().map(value), equation.is_doubled, prec);
            let [of_j, of_delta] = invariants.errors(prec);
            let missing = (of_j.log2_ceil() + J_ROOM - error.log2_ceil())
                .max(of_delta.log2_ceil() + J_ROOM + bits);
            let is_alone =
                generator.zip(alpha.as_ref()).is_none_or(|(own, alpha)| is_alone(own, alpha));
            if of_delta.is_finite() && missing <= 0 && is_alone {
                let precision = precision::allowed(wanted + guard::CHECKER, 1)?
                    .max(alpha.as_ref().map_or(0, |own| own.precision));
                return Ok(Self { alpha, invariants, precision, trace });
            }
            wanted += if of_delta.is_finite() && is_alone { missing + 32 } else { wanted };
        }
    }
}

/// Whether the checker will see that the disc holds no other root, since the derivative has no zero on it.
fn is_alone(generator: &Generator, alpha: &Alpha) -> bool {
    let (coefficients, ball) = (Horner::new(generator.polynomial()), alpha.ball());
    let change = coefficients.majorant(2, &ball.abs_upper()).mul(&ball.rad()).shifted(4);
    change.below(&coefficients.derivative(1, &ball.mid(), alpha.precision).abs_lower())
}

impl Lattice {
    /// The lattice at the root of `generator`, for discs that are accurate to `bits`.
    pub fn new(
        equation: &Equation<Element>,
        generator: Option<&Generator>,
        bits: i64,
    ) -> Result<Self, Error> {
        let j = equation.curve()?.j().clone();
        let is_square = j.as_rational().is_some_and(|j| j == 1728);
        let j = match (j.as_rational(), generator) {
            (None, Some(generator)) => Embedded::element_at(j, generator.clone()),
            (j, _) => Embedded::new(
                &Input::from(Source::Element(Element::rational(None, &j.unwrap_or_default()))),
                Choice::Any,
            )?,
        };
        let mut rough =
            (bits >= MEANS_BITS).then(|| Self::new(equation, generator, ROUGH_BITS)).transpose()?;

        let mut fine = bits.max(ROUGH_BITS) + SPARE_BITS;
        for _ in 0..5 {
            let mut point = invert::accurate_point(&j, fine)?;
            // At 0 and 1728, τ moves with a cube root and a square root of j.
            let flattest = if point.centre.abs_upper().log2_ceil() < 0 { -2 * fine } else { -fine };
            let error =
                Upper::dyadic(1, invert::log_slope(&point.centre).max(flattest) - fine - 40);
            let own = Coefficients::new(equation, generator, &error, fine)?;
            (point.spread, point.trace) = (point.spread.add(&error), own.trace.clone());
            let by_means =
                rough.take().and_then(|rough| rough.refined(&own, is_square, point.clone(), fine));
            let by_inversion =
                || invert::enclose_point(point, fine).map(|inverted| (inverted, None));
            let Some((inverted, omega)) = by_means.or_else(by_inversion) else {
                fine += 64;
                continue;
            };
            // Near i and ρ, the disc must be far smaller than its distance from them.
            let missing = SPARE_BITS + inverted.enclosure.radius.log2_ceil() + closeness(&inverted);
            if missing > 0 {
                fine = missing + SPARE_BITS - inverted.enclosure.radius.log2_ceil();
            } else if let Some(lattice) = Self::scaled(own, inverted, omega, generator, fine) {
                return Ok(lattice);
            } else {
                fine += 64;
            }
        }
        Err(Error::undecided("a basis of the period lattice could not be confirmed"))
    }

    /// Whether the coefficients are known to be real.
    pub fn is_real(&self) -> bool {
        self.root.as_ref().is_none_or(|root| root.disc.im.0 == 0)
    }

    /// The same basis, and its τ, to `fine` bits.
    fn refined(
        self,
        own: &Coefficients,
        is_square: bool,
        point: JBall,
        fine: i64,
    ) -> Option<(Inverted, Option<[Complex; 2]>)> {
        let prec =
            precision::working(fine + self.ratio.abs_upper().log2_ceil() + guard::EVALUATION);
        let omega = match self.is_real() {
            true => means::refined_real(&own.invariants, is_square, &self.omega, prec),
            false => means::refined(&own.invariants, &self.omega, prec),
        }?;
        let inverted = invert::enclose_known(
            point,
            omega[0].div(&omega[1], prec),
            self.basis.inversion.region,
            fine,
        )?;
        Some((Inverted { trace: self.trace, ..inverted }, Some(omega)))
    }

    /// The lattice with this τ. Its basis is found from Δ, unless it is known.
    fn scaled(
        own: Coefficients,
        inverted: Inverted,
        known: Option<[Complex; 2]>,
        generator: Option<&Generator>,
        fine: i64,
    ) -> Option<Self> {
        let enclosure = &inverted.enclosure;
        // Rouché's test is made on a disc of half the radius.
        let radius = enclosure
            .radius
            .shifted(matches!(enclosure.region, Region::AtI | Region::AtRho).into());
        let lost = enclosure.centre.abs_upper().log2_ceil().max(0);
        let prec = precision::working(
            fine.max(SPARE_BITS + closeness(&inverted)) + lost + guard::EVALUATION,
        );
        let ratio = enclosure.centre.clone().widened(&radius);
        let omega = known.or_else(|| {
            let second =
                own.invariants.second_period(&enclosure.centre, &radius, enclosure.region, prec)?;
            Some([second.mul(&ratio, prec), second])
        })?;
        let is_narrow =
            |period: &Complex| period.rad().log2_ceil() < period.abs_upper().log2_ceil() - fine + 6;
        let basis_bits = prec + guard::CHECKER as Precision;
        let root = generator.zip(own.alpha).map(|(generator, alpha)| Root {
            polynomial: convert::coefficients(generator.polynomial()),
            disc: alpha.disc(),
        });
        omega.iter().all(is_narrow).then(|| Self {
            omega,
            tau: convert::disc(&inverted.enclosure.centre, &radius),
            ratio,
            basis: Basis {
                precision: Int::new(basis_bits),
                inversion: inverted.enclosure.inversion(),
            },
            basis_bits,
            root,
            precision: own.precision,
            trace: [inverted.point.trace.clone(), inverted.trace.clone()].concat(),
        })
    }
}

/// About −log₂ of the distance from τ to i or ρ, where it is near one and not at it.
fn closeness(Inverted { point, enclosure, .. }: &Inverted) -> i64 {
    let offset = |value: i64| point.centre.plus(-value, 64).abs_upper().log2_ceil();
    match enclosure.region {
        Region::AtI | Region::AtRho => 0,
        _ => ((16 - offset(1728)) / 2).max((16 - offset(0)) / 3).max(0),
    }
}
