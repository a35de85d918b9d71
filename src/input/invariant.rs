//! `--invariant`: the input is a value of another modular function, of which j is a rational function.

use super::fault::abridged;
use crate::algebra::approximation::Approximation;
use crate::algebra::{Element, Embeddings, Error, Input, NumberField, RationalFunction, Source};

/// Each name, the function that it means, and j in terms of a value x of that.
const NAMED: [(&str, &str, &str); 6] = [
    ("weber", "Weber's function f", "(x^24 - 16)^3/x^24"),
    ("weber1", "Weber's function f1", "(x^24 + 16)^3/x^24"),
    ("weber2", "Weber's function f2", "(x^24 + 16)^3/x^24"),
    ("gamma2", "Weber's function gamma2", "x^3"),
    ("lambda", "Legendre's function lambda", "256*(x^2 - x + 1)^3/(x^2*(x - 1)^2)"),
    ("klein", "Klein's J", "1728*x"),
];

/// A modular function.
#[derive(Clone, Debug)]
pub struct Invariant {
    function: RationalFunction,
    is_klein: bool,
    /// What a report says about it.
    pub(super) note: String,
}

/// Invariants are equal when they give the same j.
impl PartialEq for Invariant {
    fn eq(&self, other: &Self) -> bool {
        self.function == other.function
    }
}

impl Invariant {
    /// The invariant with this name, or of which j is this function. `read` reads a function.
    pub(super) fn new(
        text: &str,
        read: impl FnOnce(&str) -> Result<RationalFunction, Error>,
    ) -> Result<Self, Error> {
        let named = NAMED.iter().find(|(name, ..)| name.eq_ignore_ascii_case(text.trim()));
        let (name, words, formula) = named.copied().unwrap_or(("", "a modular function", text));
        let function = read(formula).map_err(|error| {
            let names = NAMED.map(|(name, ..)| name).join(", ");
            error.restated(&format!(
                "--invariant takes {names}, or j as a rational function of x: {error}"
            ))
        })?;
        let note = match name {
            "klein" => "the input is Klein's J, so j is 1728 times it".into(),
            "weber" => format!(
                "the input is a value x of {words}, and the certificate is about j = {formula}. Many tables list f/sqrt(2), 1/f or a power of f \
                 instead, which give another j: for those, give --invariant a formula, such as '(4096*x^24 - 16)^3/(4096*x^24)' for f/sqrt(2)"
            ),
            _ => format!(
                "the input is a value x of {words}, and the certificate is about j = {}",
                abridged(formula.trim(), 200)
            ),
        };
        Ok(Self { function, is_klein: name == "klein", note })
    }

    pub fn is_klein(&self) -> bool {
        self.is_klein
    }

    /// The option that asks for it.
    pub(super) fn flag(&self) -> &'static str {
        if self.is_klein { "--klein" } else { "--invariant" }
    }

    /// The j of an approximate value.
    pub(super) fn j_near(&self, value: &Approximation) -> Result<Input, Error> {
        match value.ball.radius == 0 {
            true => self.j_of(value.ball.clone().into(), false).map(Input::from),
            false => Approximation::j_of(std::array::from_ref(value), |[ball]| {
                self.function.on_ball(ball)
            }),
        }
    }

    /// The j of an exact value. A ball here is the j of a curve. With `keeps_roots`, a root of a polynomial stays the generator of its field, so
    /// that the roots keep their numbers.
    pub(super) fn j_of(&self, value: Source, keeps_roots: bool) -> Result<Source, Error> {
        Ok(match value {
            Source::Element(x) => Source::Element(self.function.at(&x)?),

            // A positive factor changes no root's number.
            Source::Root(polynomial)
                if keeps_roots && !self.is_klein && polynomial.degree() > 1 =>
            {
                polynomial.check_defines_field("x")?;
                let field = NumberField::irreducible(polynomial, Embeddings::All);
                Source::Element(self.function.at(&Element::generator(&field))?)
            }
            Source::Root(polynomial) => Source::Root(self.function.at_roots(&polynomial)?),
            Source::Curve(_) | Source::Ball { .. } => {
                return Err(Error::input(format!(
                    "{} is for a number, and this is a curve",
                    self.flag()
                )));
            }
        })
    }
}
