//! What becomes of a number with a decimal point.

/// How a number such as `1.5`, `1.5e30` or `2.62537E+17` is read.
///
/// Integers are always exact, and a ball such as `[1.23 +/- 4e-5]` always means what it says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decimals {
    /// As the rational number that is written.
    Exact,
    /// As an approximation that is good to one unit in its last place.
    LastPlace,
    /// As ambiguous, and so as an error.
    Refuse,
    /// As [`Self::LastPlace`], but `1728.0` and `1728.` are doubles whose last zeros were left out, as Python and
    /// Mathematica print them.
    Printed,
}

/// The public choices, and those for places that allow no approximation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Exact,
    LastPlace,
    Printed,
    Refuse,
    /// Refuse it, where bounds on the degree and the height would be no remedy.
    RefuseOutright,
    /// Refuse it in an equation, although the curve may be approximate.
    RefuseInEquation,
    /// Refuse it, where no flag would be a remedy.
    RefuseInField,
    /// Refuse it in a table, where `2.62537E+17` is a sign of damage.
    RefuseInCell,
    /// Take it as exact unless it shows that sign. A flag for a whole table does not vouch for that.
    ExactIfComplete,
    /// It is the midpoint or the radius of a ball, and so exact.
    InBall,
}

impl Rule {
    /// The rule for the coefficients of a curve, which may be approximate where j may.
    pub fn for_a_invariants(self) -> Self {
        if self == Self::Refuse { Self::RefuseOutright } else { self }
    }

    /// The rule for the equation of a curve.
    pub fn for_an_equation(self) -> Self {
        if matches!(self, Self::LastPlace | Self::Printed) {
            Self::RefuseInEquation
        } else {
            self.for_coefficients()
        }
    }

    /// The rule for a place that allows no approximation.
    pub fn for_coefficients(self) -> Self {
        if matches!(self, Self::LastPlace | Self::Printed | Self::Refuse) {
            Self::RefuseOutright
        } else {
            self
        }
    }
}

impl From<Decimals> for Rule {
    fn from(decimals: Decimals) -> Rule {
        match decimals {
            Decimals::Exact => Rule::Exact,
            Decimals::LastPlace => Rule::LastPlace,
            Decimals::Printed => Rule::Printed,
            Decimals::Refuse => Rule::Refuse,
        }
    }
}
