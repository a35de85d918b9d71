//! A j-invariant as the prover uses it: a ball at any accuracy, and the input of a claim.

mod choice;
mod generator;

pub use choice::{Choice, among, open_roots};
pub use generator::{Alpha, Generator};

use crate::algebra::arb::{Complex, Precision, Real, Upper};
use crate::algebra::{Element, Error, Input, Polynomial, Source, precision};
use crate::certificate::{Derivation, Fraction, Given, Root, Single};
use crate::prove::convert::{self, with_room};
use crate::prove::guard;
use crate::prove::newton::Trace;
use rug::Rational;

/// j at one accuracy.
#[derive(Clone)]
pub struct JBall {
    /// A narrow ball that holds j, or the centre of the input ball.
    pub centre: Complex,
    /// Every j that the claim or the checker allows is within this of `centre`.
    pub spread: Upper,
    /// The disc of α, if there is one.
    pub alpha: Option<Alpha>,
    /// Enough for the checker to compute j as closely.
    pub precision: Precision,
    /// The steps that found α.
    pub trace: Trace,
}

impl JBall {
    /// This point, if whatever was proved for all of `coarse` holds for it.
    pub fn within(self, coarse: &JBall) -> Result<JBall, Error> {
        let reach = self.centre.sub(&coarse.centre.mid(), 64).abs_upper().add(&self.spread);
        // Without α, both come from the same exact numbers.
        let inside = self.alpha.is_none()
            || reach.at_most(&coarse.spread.add(&coarse.centre.rad()).exactly());
        if inside { Ok(self) } else { Err(Error::undecided("two enclosures of j do not agree")) }
    }
}

/// The input, with one embedding chosen.
#[derive(Clone)]
pub struct Embedded {
    source: Source,
    /// α, unless j is a ball or is given over Q.
    generator: Option<Generator>,
}

/// An input as a claim states it, apart from α.
pub fn given(source: &Source) -> Given {
    match source {
        Source::Ball { re, im, radius } => {
            let [re, im, radius] = [re, im, radius].map(|part| Fraction(part.clone()));
            Given::Ball { re, im, radius }
        }
        Source::Root(_) => Given::Root {},
        Source::Element(element) => Given::Element { coordinates: convert::coordinates(element) },
        Source::Curve(curve) => Given::Curve {
            a_invariants: Box::new(curve.a_invariants().each_ref().map(convert::coordinates)),
        },
    }
}

impl Embedded {
    /// The input at the chosen root of its field or polynomial.
    pub fn new(input: &Input, choice: Choice) -> Result<Self, Error> {
        let generator = match (&input.source, input.source.element().and_then(Element::field)) {
            (Source::Root(polynomial), _) => Some(Generator::of_polynomial(polynomial, choice)?),
            (_, Some(field)) => Some(Generator::of_field(field, choice)?),
            (_, None) if matches!(choice, Choice::Numbered(number) if number != 1) => {
                return Err(Error::input("this value has no embeddings to choose from"));
            }
            (_, None) => None,
        };
        Ok(Self { source: input.source.clone(), generator })
    }

    /// The same, but a complex number needs no field and a rational one no choice.
    pub fn for_inversion(input: &Input, choice: Choice) -> Result<Self, Error> {
        match (&input.source, choice) {
            (Source::Root(polynomial), _) => {
                Self::new(&Input::from(Source::Root(polynomial.squarefree_part())), choice)
            }
            (Source::Element(element), Choice::Natural)
                if element.field().is_some()
                    && let Some([re, im]) = element.gaussian_parts() =>
            {
                Ok(Self::disc(re, im, Rational::new()))
            }
            (source, Choice::Natural)
                if source.element().and_then(Element::as_rational).is_some() =>
            {
                Self::new(input, Choice::Any)
            }
            _ => Self::new(input, choice),
        }
    }

    /// Any number in a disc, whose radius may be zero.
    pub fn disc(re: Rational, im: Rational, radius: Rational) -> Self {
        Self { source: Source::Ball { re, im, radius }, generator: None }
    }

    /// The root of a polynomial near a seed from [`crate::algebra::roots::all_roots`].
    pub fn root_near(polynomial: &Polynomial, seed: Complex) -> Self {
        Self {
            source: Source::Root(polynomial.clone()),
            generator: Some(Generator::near(polynomial, seed)),
        }
    }

    /// An element at a root of its field's polynomial.
    pub fn element_at(element: Element, generator: Generator) -> Self {
        Self { source: Source::Element(element), generator: Some(generator) }
    }

    /// The same input at another root.
    pub fn at(&self, generator: Generator) -> Self {
        Self { source: self.source.clone(), generator: Some(generator) }
    }

    pub fn generator(&self) -> Option<&Generator> {
        self.generator.as_ref()
    }

    /// The radius of the input, unless it is exact.
    pub fn radius(&self) -> Option<Upper> {
        match &self.source {
            Source::Ball { radius, .. } if *radius > 0 => {
                Some(Real::from_rational(radius, 64).abs_upper())
            }
            _ => None,
        }
    }

    /// j, or the centre of its ball, to within 2^−`bits` · max(1, |j|).
    pub fn point(&self, bits: i64) -> Result<JBall, Error> {
        let Some(generator) = &self.generator else {
            return self.point_at(None, bits, Trace::new());
        };
        let mut wanted = bits + 8;
        loop {
            let mut trace = Trace::new();
            let point =
                self.point_at(Some(generator.refine(wanted, &mut trace)?), wanted, trace)?;
            let missing =
                point.spread.log2_ceil() - point.centre.abs_lower().log2_ceil().max(0) + bits;
            if missing <= 0 {
                return Ok(point);
            }
            // Cancellation in the coordinates. Each pass asks for more, until the limit ends it.
            wanted += missing + 32;
        }
    }

    /// j at the given disc of α, computed to `bits` bits.
    pub fn point_at(&self, alpha: Option<Alpha>, bits: i64, trace: Trace) -> Result<JBall, Error> {
        let prec = precision::allowed(bits + 8, 1)?;
        let exact = |value: &Rational| Real::from_rational(value, prec);
        let centre = match (&self.source, self.source.element(), &alpha) {
            (Source::Ball { re, im, .. }, ..) => Complex::new(exact(re), exact(im)),
            (_, Some(element), _) => {
                let at = alpha.as_ref().map_or_else(Complex::zero, Alpha::ball);
                element.at(&at, prec)
            }
            (_, None, alpha) => alpha.as_ref().map_or_else(Complex::zero, Alpha::ball),
        };
        let spread = self
            .radius()
            .map_or_else(Upper::zero, |radius| with_room(&radius, 20))
            .add(&centre.rad().shifted(2));
        let precision = precision::allowed(i64::from(prec) + guard::CHECKER, 1)?;
        let precision = alpha.as_ref().map_or(precision, |alpha| precision.max(alpha.precision));
        precision::allowed(
            precision.into(),
            self.generator.as_ref().map_or(1, |g| g.polynomial().degree()),
        )?;
        Ok(JBall { centre, spread, alpha, precision, trace })
    }

    /// The minimal polynomial of an element or of a curve's j, or the polynomial that was given.
    pub fn polynomial(&self) -> Option<Polynomial> {
        match &self.source {
            Source::Root(polynomial) => Some(polynomial.clone()),
            source => source.element().map(Element::minimal_polynomial),
        }
    }

    /// The input as a claim states it, apart from α.
    pub fn given(&self) -> Given {
        given(&self.source)
    }

    /// α as a claim states it.
    pub fn root(&self, point: &JBall) -> Option<Root> {
        let (generator, alpha) = self.generator.as_ref().zip(point.alpha.as_ref())?;
        Some(Root { polynomial: convert::coefficients(generator.polynomial()), disc: alpha.disc() })
    }

    /// The whole input of a claim about this j alone.
    pub fn single(&self, point: &JBall) -> Single {
        Single { root: self.root(point), j: self.given() }
    }

    /// What the checker needs to derive j, and to confirm `polynomial` if the proof uses one.
    pub fn derivation(&self, polynomial: Option<&Polynomial>) -> Derivation {
        let inverse_discriminant = match &self.source {
            Source::Curve(curve) => Some(convert::coordinates(curve.inverse_discriminant())),
            _ => None,
        };
        let polynomial =
            polynomial.filter(|_| self.source.element().is_some()).map(convert::coefficients);
        Derivation { inverse_discriminant, polynomial }
    }
}
