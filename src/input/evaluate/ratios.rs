//! Quotients of polynomials, which only `--invariant` takes.

use super::scope::Evaluator;
use super::value::{Applied, Item, Value};
use crate::algebra::RationalFunction;
use crate::input::fault::{At, Fault, Span, quoted};

/// Whether one of them is a quotient of polynomials.
pub(super) fn has_ratio(items: [&Item; 2]) -> bool {
    items.iter().any(|item| matches!(item.value, Value::Ratio(_)))
}

/// The numerator and the denominator.
fn parts(item: Item) -> [Item; 2] {
    let one = Item::of(1, item.span);
    if let Value::Ratio(parts) = item.value { *parts } else { [item, one] }
}

impl Evaluator<'_> {
    fn product_of(&mut self, left: &Item, right: &Item) -> Result<Item, Fault> {
        Ok(self.multiply(left.clone(), right.clone(), right.span)?.at(right.span))
    }

    pub(super) fn ratio_sum(&mut self, left: Item, right: Item) -> Applied {
        let ([a, b], [c, d]) = (parts(left), parts(right));
        let (first, second) = (self.product_of(&a, &d)?, self.product_of(&c, &b)?);
        Ok(Value::Ratio(Box::new([self.add(first, second)?.at(c.span), self.product_of(&b, &d)?])))
    }

    pub(super) fn ratio_product(&mut self, left: Item, right: Item) -> Applied {
        let ([a, b], [c, d]) = (parts(left), parts(right));
        Ok(Value::Ratio(Box::new([self.product_of(&a, &c)?, self.product_of(&b, &d)?])))
    }

    pub(super) fn ratio_inverse(&mut self, item: Item, span: Span) -> Applied {
        let [numerator, denominator] = parts(item);
        if self.terms(numerator.clone())?.0.is_empty() {
            return Err(span.fault("division by zero"));
        }
        Ok(Value::Ratio(Box::new([denominator, numerator])))
    }

    /// The value as a function of one variable, which must be a letter: a misspelt name is no variable.
    pub(super) fn function_from(&mut self, item: Item) -> Result<RationalFunction, Fault> {
        let (span, is_bare) = (item.span, item.as_variable().is_some());
        let [numerator, denominator] = parts(item).map(|part| self.terms(part));
        let parts = [numerator?, denominator?];
        let mut slots = parts
            .iter()
            .flat_map(|part| part.variables())
            .filter(|slot| !self.is_determined(*slot));
        let slot =
            slots.next().ok_or_else(|| span.fault("the function is constant: write it in x"))?;
        let (name, place) = self.mention(slots.find(|other| *other != slot).unwrap_or(slot));
        if name != self.mention(slot).0
            || name.chars().count() > 1
            || is_bare && !matches!(&*name, "x" | "j")
        {
            return Err(place.fault(format!("{} is not known", quoted(&name))));
        }
        self.formal(slot);
        let [numerator, denominator] = parts.map(|part| {
            let rational = |terms| {
                self.settle(terms, span)?
                    .as_rational()
                    .ok_or_else(|| span.fault("the coefficients must be rational numbers"))
            };
            part.by_powers(slot).into_iter().map(rational).collect::<Result<Vec<_>, _>>()
        });
        RationalFunction::new([numerator?, denominator?]).at(span)
    }
}
