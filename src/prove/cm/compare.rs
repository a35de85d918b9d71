//! Compares j with the singular modulus of the candidate, until they part or must be equal.

use super::approximate;
use super::size::Size;
use crate::algebra::arb::{Lower, Precision, Upper};
use crate::algebra::forms::{self, Form};
use crate::algebra::{Error, precision};
use crate::certificate::{Bounds, Int, Magnitude, Witness};
use crate::prove::convert::{magnitude, with_room};
use crate::prove::embedding::{Embedded, JBall};
use crate::prove::guard;

/// The bits of a first comparison.
const GLANCE_BITS: i64 = 96;

/// What settles the question.
pub struct Finding {
    pub witness: Witness,
    /// j more closely than the inversion needed it, if the witness needs that.
    pub point: Option<JBall>,
    /// If j is CM: its form, and the class number.
    pub order: Option<(Form, usize)>,
}

impl Finding {
    pub fn not_cm(witness: Witness) -> Self {
        Self { witness, point: None, order: None }
    }
}

/// j and its one candidate.
pub struct Comparison<'a> {
    pub j: &'a Embedded,
    pub size: &'a Size,
    pub form: Form,
    /// All the reduced forms of the candidate's discriminant.
    pub reduced: &'a [Form],
}

/// Bounds on |j − j(τ)| for the candidate τ, with room for the checker.
struct Distance {
    gap: Lower,
    most: Upper,
    precision: Precision,
}

impl Distance {
    fn distinct(&self) -> Option<Witness> {
        let witness = || Witness::Distinct {
            precision: Int::new(self.precision),
            gap: Magnitude(self.gap.to_float()),
        };
        (!self.gap.is_zero()).then(witness)
    }
}

impl Comparison<'_> {
    /// The distance, from a value that is good to 2^−`bits` · max(1, |j|).
    fn distance(&self, j: &JBall, bits: i64) -> Result<Distance, Error> {
        let precision = precision::allowed(bits + guard::EVALUATION + guard::CHECKER, 1)?;
        let difference = self
            .form
            .singular_modulus(precision::working(bits + guard::EVALUATION))
            .sub(&j.centre, 64);
        let rounding =
            j.centre.abs_upper().max(&Upper::dyadic(1, guard::LOG_1728)).shifted(-bits - 16);
        let blur = j.spread.add(&difference.rad()).add(&rounding);
        let gap = difference.abs_lower().sub(&blur).shifted(-1);
        Ok(Distance { gap, most: with_room(&difference.abs_upper().add(&blur), 6), precision })
    }

    /// Most candidates that are wrong show it in the first digits.
    pub fn distinct_at_a_glance(&self, j: &JBall) -> Option<Witness> {
        self.distance(j, GLANCE_BITS).ok()?.distinct()
    }

    /// Raises the precision until j is distinct, or closer than Liouville's inequality allows.
    pub fn settle(&self, first: &JBall) -> Result<Finding, Error> {
        let Self { j: embedded, size, .. } = *self;
        let (measure, separation_bits) = approximate::separation(size, self.reduced);
        let separation = Lower::dyadic(1, -separation_bits);
        let log_size = first.centre.abs_upper().log2_ceil().max(guard::LOG_1728);
        let needed = separation_bits + log_size + 16;
        // A ball is compared as closely as its radius: with fewer bits it could pass for a singular
        // modulus that it does not hold, and more would be wasted.
        let last = embedded
            .radius()
            .map_or(needed, |radius| log_size - radius.log2_ceil() + 32)
            .max(GLANCE_BITS + 1);
        // Most wrong candidates part early, so first try small fractions of a long computation.
        let early = [GLANCE_BITS, last / 64, last / 8]
            .into_iter()
            .filter(|bits| last >= 4096 && *bits >= GLANCE_BITS);
        for bits in early.chain([last]) {
            if size.bounds == Bounds::Paper && bits > GLANCE_BITS {
                approximate::check_paper_budget(embedded, size)?;
            }
            let closer = embedded.point(bits)?;
            let point =
                if closer.precision > first.precision { Some(closer.within(first)?) } else { None };
            let distance = self.distance(point.as_ref().unwrap_or(first), bits)?;
            if let Some(witness) = distance.distinct() {
                return Ok(Finding { witness, point, order: None });
            }
            if distance.most.below(&separation) {
                let witness = Witness::Liouville {
                    precision: Int::new(distance.precision),
                    forms: forms::recorded(self.reduced),
                    measure: magnitude(&measure),
                    separation: Magnitude(separation.to_float()),
                    distance: magnitude(&distance.most),
                };
                return Ok(Finding {
                    witness,
                    point,
                    order: Some((self.form, self.reduced.len())),
                });
            }
        }
        Err(approximate::too_short(embedded, size, Some(separation_bits)))
    }
}
