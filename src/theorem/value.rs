//! Certificates and theorems, as the library's users see them.

use super::{Length, Tau, sentence};
use crate::certificate::{self, Claim, Document, Int, Rejection, mpfr};
use crate::check::{self, Means};
use std::fmt;

/// A claim with its proof, in the format of `docs/certificate.md`.
///
/// One that was read from text says only what it claims, until [`verify`] has accepted it.
#[derive(Clone, Debug, PartialEq)]
pub struct Certificate(pub(crate) Document);

/// What a certificate claims.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// [`Certificate::tau`] holds a preimage of j.
    Enclosed,
    /// j has complex multiplication.
    #[non_exhaustive]
    Cm {
        /// The discriminant D of the endomorphism ring.
        discriminant: i64,
        /// The discriminant of its field.
        fundamental_discriminant: i64,
        /// The f with D = f² · `fundamental_discriminant`.
        conductor: u32,
        /// h(D), the degree of j.
        class_number: u32,
        /// The form [a, b, c] with j = j((−b + √D)/2a).
        form: [i64; 3],
    },
    /// j has no complex multiplication.
    NotCm,
    /// The curves are isogenous over the algebraic closure.
    #[non_exhaustive]
    Isogenous {
        /// The least degree of an isogeny, which is then cyclic.
        degree: u32,
        /// [a, b, c, d] with τ₂ = (aτ₁ + b)/(cτ₁ + d).
        matrix: [i64; 4],
    },
    /// No isogeny has a degree up to the bound.
    #[non_exhaustive]
    NotIsogenous {
        /// The bound, or `u32::MAX` if it is greater.
        max_degree: u32,
        /// Whether there is no isogeny above the bound either.
        at_any_degree: bool,
    },
    /// The curve is isogenous to each of its conjugates, by [`Certificate::degrees`].
    QCurve,
    /// The curve has a conjugate to which it is not isogenous.
    NotQCurve,
    /// The ball holds this singular modulus, and no other up to the bound. That does not say that j is CM.
    #[non_exhaustive]
    Match {
        /// Its discriminant D.
        discriminant: i64,
        /// The form [a, b, c] of which it is the value.
        form: [i64; 3],
        /// The bound on |D|.
        max_discriminant: u64,
    },
    /// The ball holds no singular modulus up to the bound. That does not say that j is not CM.
    #[non_exhaustive]
    NoMatch {
        /// The bound on |D|.
        max_discriminant: u64,
    },
    /// [`Certificate::value`] holds j(τ).
    #[non_exhaustive]
    Evaluated {
        /// The discriminant of τ, if the certificate has its class polynomial.
        discriminant: Option<i64>,
    },
    /// The curves are isogenous over their own field.
    #[non_exhaustive]
    IsogenousOverField {
        /// The least degree of an isogeny over that field.
        degree: u32,
    },
    /// The curves are not isogenous over their own field. They may be over its closure.
    NotIsogenousOverField,
    /// The certificate has discs that hold a basis of a curve's period lattice.
    Periods,
}

impl Certificate {
    /// Reads one certificate. It is not yet verified.
    ///
    /// # Errors
    ///
    /// If the text is not a well-formed certificate of a known version, or is past a limit.
    pub fn from_json(text: &str) -> Result<Self, Rejection> {
        mpfr::in_default_range(|| certificate::read(text)).map(Self)
    }

    /// The certificate as one line of JSON. The same input always gives the same bytes.
    pub fn to_json(&self) -> String {
        // Most certificates fit, so the text is not moved as it grows.
        let mut text = Vec::with_capacity(1 << 12);
        let written = mpfr::in_default_range(|| serde_json::to_writer(&mut text, &self.0));
        written
            .ok()
            .and_then(|()| String::from_utf8(text).ok())
            .map(certificate::inert_json)
            .expect("a certificate is strings, arrays and objects")
    }

    /// The verdict. A number too large for its field, which no valid certificate has, reads as 0.
    pub fn verdict(&self) -> Verdict {
        let signed = |value: &Int| value.0.to_i64().unwrap_or(0);
        let count = |value: &Int| value.0.to_u32().unwrap_or(0);
        match &self.0.claim {
            Claim::Enclosed { .. } => Verdict::Enclosed,
            Claim::Cm {
                discriminant,
                fundamental_discriminant,
                conductor,
                class_number,
                form,
                ..
            } => Verdict::Cm {
                discriminant: signed(discriminant),
                fundamental_discriminant: signed(fundamental_discriminant),
                conductor: count(conductor),
                class_number: count(class_number),
                form: form.each_ref().map(signed),
            },
            Claim::NotCm { .. } => Verdict::NotCm,
            Claim::Isogenous { degree, matrix, .. } => {
                Verdict::Isogenous { degree: count(degree), matrix: matrix.each_ref().map(signed) }
            }
            Claim::NotIsogenous { max_degree, beyond, .. } => Verdict::NotIsogenous {
                max_degree: if max_degree.0 > u32::MAX { u32::MAX } else { count(max_degree) },
                at_any_degree: beyond.is_some(),
            },
            Claim::IsogenousOverField(claim) => {
                Verdict::IsogenousOverField { degree: count(&claim.degree) }
            }
            Claim::NotIsogenousOverField(_) => Verdict::NotIsogenousOverField,
            Claim::Periods(_) => Verdict::Periods,
            Claim::QCurve { .. } => Verdict::QCurve,
            Claim::NotQCurve { .. } => Verdict::NotQCurve,
            Claim::Match { max_discriminant, discriminant, form, .. } => Verdict::Match {
                discriminant: signed(discriminant),
                form: form.each_ref().map(signed),
                max_discriminant: max_discriminant.0.to_u64().unwrap_or(0),
            },
            Claim::NoMatch { max_discriminant, .. } => {
                Verdict::NoMatch { max_discriminant: max_discriminant.0.to_u64().unwrap_or(0) }
            }
            Claim::Evaluated { order, .. } => Verdict::Evaluated {
                discriminant: order.as_ref().map(|order| signed(&order.discriminant)),
            },
        }
    }

    /// For an evaluation: a disc that holds j(τ).
    pub fn value(&self) -> Option<Tau> {
        let Claim::Evaluated { j, .. } = &self.0.claim else { return None };
        Some(mpfr::in_default_range(|| Tau::holding_value(j)))
    }

    /// For a Q-curve: the least degree of an isogeny to each root of the polynomial of j, from 1
    /// for j itself. In a certificate that jcert wrote, those roots are exactly the conjugates.
    pub fn degrees(&self) -> Vec<u32> {
        match &self.0.claim {
            Claim::QCurve { degrees, .. } => {
                degrees.iter().map(|n| n.0.to_u32().unwrap_or(0)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Whether the verdict holds only under hypotheses on the degree and height of an approximation.
    pub fn is_conditional(&self) -> bool {
        matches!(
            self.0.claim,
            Claim::Cm { hypotheses: Some(_), .. } | Claim::NotCm { hypotheses: Some(_), .. }
        )
    }

    /// A disc that holds a preimage of each j-invariant of the claim: one, or two for an isogeny.
    /// For an evaluation it holds the point of the fundamental domain that is equivalent to τ.
    pub fn tau(&self) -> Vec<Tau> {
        mpfr::in_default_range(|| self.0.claim.discs().iter().map(Tau::holding).collect())
    }
}

/// A claim that the checker has proved. It displays as a sentence with its hypotheses; with `{:#}`
/// no number is shortened.
#[derive(Clone, Copy, Debug)]
pub struct Theorem<'a>(pub(crate) &'a Document);

impl fmt::Display for Theorem<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let length = if f.alternate() { Length::Whole } else { Length::Short };
        f.write_str(&mpfr::in_default_range(|| sentence::theorem(self.0, length).plain()))?;
        match &self.0.claim {
            // Programs look for these words, as the example of `verify` does.
            Claim::Cm { discriminant, .. } => {
                write!(f, " In short, E has CM by discriminant {}.", discriminant.0)
            }
            _ => Ok(()),
        }
    }
}

/// Proves the claim of a certificate again, without the prover, Arb or FLINT.
///
/// ```
/// use jcert::Certificate;
///
/// let text = include_str!("../../certs/v1/cm-liouville.json");
/// let certificate = Certificate::from_json(text)?;
/// assert!(jcert::verify(&certificate)?.to_string().contains("CM by discriminant -23"));
///
/// let forged = Certificate::from_json(&text.replace("12771880859375", "12771880859376"))?;
/// assert_eq!(jcert::verify(&forged).unwrap_err().condition(), "root-disc");
/// # Ok::<(), jcert::Rejection>(())
/// ```
///
/// # Errors
///
/// The first validity condition that fails.
pub fn verify(certificate: &Certificate) -> Result<Theorem<'_>, Rejection> {
    verify_with(certificate, Means::ALONE)
}

/// [`verify`], with a share of the memory limits and a display.
pub fn verify_with<'a>(
    certificate: &'a Certificate,
    means: Means,
) -> Result<Theorem<'a>, Rejection> {
    mpfr::in_default_range(|| check::verify(&certificate.0, means))
        .map(|()| Theorem(&certificate.0))
}
