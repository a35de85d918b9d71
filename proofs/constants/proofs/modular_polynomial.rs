//! `PHI2` is the modular polynomial.
//!
//! Let Φ have degree at most 3 in each variable. Then Φ(j(τ), j(2τ)) is a function on X₀(2) with no
//! pole away from the two cusps, and one of order at most 9 at the cusp 0. If it vanishes to a
//! higher order at ∞, it is zero. Putting −1/τ and −1/(τ + 1) for τ shows that j(τ/2) and
//! j((τ + 1)/2) are roots too. If Φ is monic in Y, it is the product of those three factors.

use crate::table::Table;
use crate::tools::series::{Q_J, Series};
use crate::values::{Values, figure};

pub fn prove(values: &Values) -> Table {
    // q⁹Φ(j(τ), j(2τ)), a power series.
    let mut sum = Series::zero();
    let powers = [0, 1, 2, 3].map(|k| Q_J.pow(k));
    for (k, x_power) in powers.iter().enumerate() {
        for (l, y_power) in powers.iter().enumerate() {
            let coefficient = values.integer(&format!("PHI2[{k}][{l}]"));
            sum.add(coefficient, 9 - k - 2 * l, &x_power.mul(&y_power.doubled()));
        }
    }
    let vanishing = sum.0.iter().take_while(|c| c.is_zero()).count();
    let order = i32::try_from(vanishing).unwrap() - 9;

    let mut table = Table::default();
    table.place("§1");
    let quantity = "order in q of PHI2 at (j(τ), j(2τ)), as far as computed";
    table.at_least(quantity, order.into(), figure("10"));
    for k in 0..4 {
        let quantity = format!("coefficient of X^{k} Y^3 in a monic cubic");
        table.rounds_to(
            &quantity,
            i32::from(k == 0).into(),
            values.stated(&format!("PHI2[{k}][3]")),
        );
    }
    table
}
