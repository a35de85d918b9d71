//! The limits on the size of values, and on all that one text may compute.

use crate::algebra::tower::Number;
use crate::certificate::limits::INTEGER_BITS;
use crate::input::fault::{Fault, Span};
use crate::input::limits;
use crate::input::syntax::too_long;
use rug::Rational;

/// How large a value is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Size {
    /// The bits in its longest integer.
    pub bits: u64,
    /// About how many bits it fills.
    pub total: u64,
}

impl Size {
    /// The size of `count` integers of so many bits.
    pub fn of_many(count: usize, bits: u64) -> Size {
        Size { bits, total: (count as u64).saturating_mul(bits + 64) }
    }

    pub fn of_rational(value: &Rational) -> Size {
        Size::of_many(
            1,
            value.numer().significant_bits().max(value.denom().significant_bits()).into(),
        )
    }

    pub fn of(number: &Number) -> Size {
        match number {
            Number::Rational(value) => Size::of_rational(value),
            Number::Algebraic(_, element) => Size::of_many(element.length(), element.bits()),
        }
    }

    /// The size of both together.
    pub fn and(self, other: Size) -> Size {
        Size { bits: self.bits.max(other.bits), total: self.total.saturating_add(other.total) }
    }
}

/// The bits that may still be computed.
pub struct Budget {
    allowance: u64,
    spent: u64,
}

impl Budget {
    pub fn new(text: &str) -> Self {
        Self {
            allowance: limits::WORK_BITS + limits::WORK_BITS_PER_BYTE * text.len() as u64,
            spent: 0,
        }
    }

    /// Refuses a value of this size, if there is no room for it.
    pub fn check(&self, size: Size, span: Span) -> Result<(), Fault> {
        if size.bits > u64::from(INTEGER_BITS) {
            return Err(too_long(span));
        }
        if size.total > self.allowance - self.spent {
            let limit = self.allowance;
            return Err(
                span.limit(format!("the intermediate results are past the limit of {limit} bits"))
            );
        }
        Ok(())
    }

    /// The same, and counts it.
    pub fn charge(&mut self, size: Size, span: Span) -> Result<(), Fault> {
        self.check(size, span)?;
        self.spent += size.total;
        Ok(())
    }
}
