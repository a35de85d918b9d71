//! Intervals of doubles, rounded outwards by `inari`.

use crate::arb::Real;
use crate::paper::Constant;
use inari::{DecInterval, Decoration};
use rug::float::Round;
use rug::{Float, Rational};
use std::ops::{Add, Div, Mul, Neg, Sub};

/// An interval that remembers an operation outside its domain: its end points are then infinite.
#[derive(Clone, Copy, Debug)]
pub struct Interval(DecInterval);

macro_rules! functions {
    ($($name:ident),*) => {$(
        pub fn $name(self) -> Self {
            Self(self.0.$name())
        }
    )*};
}

impl Interval {
    pub const PI: Self = Self(DecInterval::PI);
    /// Nothing is known, not even that there is a value.
    pub const UNDEFINED: Self = Self(DecInterval::NAI);

    pub fn new(lower: f64, upper: f64) -> Self {
        Self(DecInterval::try_from((lower, upper)).expect("the end points contradict each other"))
    }

    pub fn lower(self) -> f64 {
        if self.is_defined() { self.0.inf() } else { f64::NEG_INFINITY }
    }

    pub fn upper(self) -> f64 {
        if self.is_defined() { self.0.sup() } else { f64::INFINITY }
    }

    fn is_defined(self) -> bool {
        matches!(self.0.decoration(), Decoration::Def | Decoration::Dac | Decoration::Com)
    }

    functions!(abs, cos, exp, ln, sin, sqr, sqrt);

    pub fn pow(self, exponent: i32) -> Self {
        Self(self.0.powi(exponent))
    }

    /// The root of the given order, of a positive number.
    pub fn root(self, order: i32) -> Self {
        (self.ln() / order).exp()
    }

    pub fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    /// From the lower end of this interval to the upper end of the other.
    pub fn to(self, other: impl Into<Self>) -> Self {
        Self::new(self.lower(), other.into().upper())
    }

    /// Every number within `error` of this interval.
    pub fn give_or_take(self, error: Self) -> Self {
        self + (-error).to(error)
    }

    /// From zero up to this interval: what an upper bound says of a size.
    pub fn or_less(self) -> Self {
        Self::new(0.0, self.upper())
    }

    /// From this interval upwards: what one value says of a supremum.
    pub fn or_more(self) -> Self {
        Self::new(self.lower(), f64::INFINITY)
    }

    /// This interval if it is positive throughout, and otherwise undefined.
    pub fn positive(self) -> Self {
        if self.lower() > 0.0 { self } else { Self::UNDEFINED }
    }

    pub fn below(self, other: impl Into<Self>) -> bool {
        self.upper() < other.into().lower()
    }
}

impl From<i32> for Interval {
    fn from(value: i32) -> Self {
        Self::new(value.into(), value.into())
    }
}

impl From<Rational> for Interval {
    fn from(value: Rational) -> Self {
        let end = |round| Float::with_val_round(53, &value, round).0.to_f64_round(round);
        Self::new(end(Round::Down), end(Round::Up))
    }
}

impl From<Constant> for Interval {
    fn from(value: Constant) -> Self {
        value.exact().into()
    }
}

impl From<&Real> for Interval {
    fn from(ball: &Real) -> Self {
        let exact = ball.mid_float().to_rational().zip(ball.rad().to_float().to_rational());
        exact
            .map(|(mid, rad)| [mid.clone() - &rad, mid + rad])
            .map_or(Self::UNDEFINED, |[lower, upper]| Self::from(lower).to(upper))
    }
}

impl Neg for Interval {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident),*) => {$(
        impl<T: Into<Interval>> $trait<T> for Interval {
            type Output = Interval;
            fn $method(self, other: T) -> Interval {
                Interval(self.0.$method(other.into().0))
            }
        }

        impl $trait<Interval> for i32 {
            type Output = Interval;
            fn $method(self, other: Interval) -> Interval {
                Interval::from(self).$method(other)
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul, Div div);
