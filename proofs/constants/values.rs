//! The numbers to be proved: those of `src/paper.rs` by name, and figures written as text.

use crate::paper::{self, Constant, Ramification, Start};
use crate::tools::interval::Interval;
use std::collections::BTreeMap;

/// A number that a row compares with, and its name in `src/paper.rs` if it has one.
pub struct Stated {
    pub name: String,
    pub value: Constant,
}

/// A figure that the product does not use, written like `0.07`, `7.18e6` or `2^-30`.
pub fn figure(text: &str) -> Stated {
    let value = if let Some(two) = text.strip_prefix("2^") {
        Constant { digits: 1, ten: 0, two: two.parse().unwrap() }
    } else {
        let (mantissa, ten) = text.split_once('e').unwrap_or((text, "0"));
        let (whole, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let ten = ten.parse::<i32>().unwrap() - i32::try_from(places.len()).unwrap();
        Constant { digits: format!("{whole}{places}").parse().unwrap(), ten, two: 0 }
    };
    Stated { name: String::new(), value }
}

/// An enclosure of a [`figure`].
pub fn number(text: &str) -> Interval {
    figure(text).value.into()
}

/// Every number in `src/paper.rs`, under its Rust path, such as `AT_I.start.h` or `PHI2[1][2]`.
/// The proofs read this and not the constants, so that a test can hand them a false value.
pub struct Values(BTreeMap<String, Constant>);

impl Values {
    pub fn of_the_product() -> Self {
        let mut values = Self(BTreeMap::new());
        macro_rules! record {
            ($($name:ident)*) => { $(paper::$name.record(stringify!($name), &mut values);)* };
        }
        record! {
            LEMMA_1 PHI2 LARGE_IM COMPACT_IM NEAR_OUTER NEAR_SWITCH COMPACT_GAP
            LARGE_START_POLYNOMIAL LARGE_START AT_I AT_RHO J2_AT_I J3_AT_RHO J1_AT_2I J1_AT_ROOT_3
            J_AT_2I J_AT_ROOT_3 DISCRIMINANT_DIVISOR SMALL_DISCRIMINANT SMALL_SEPARATION SEPARATION
            TAU_THRESHOLD THEOREM_2_BITS LARGE_J LOWEST_IM E2_BOUND J3_TAIL CAUCHY_RADIUS
            CAUCHY_BOUND WAY_BACK_RADIUS
        }
        values
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub fn exact(&self, name: &str) -> Constant {
        *self.0.get(name).unwrap_or_else(|| panic!("no constant is named {name}"))
    }

    pub fn stated(&self, name: &str) -> Stated {
        Stated { name: name.to_owned(), value: self.exact(name) }
    }

    pub fn interval(&self, name: &str) -> Interval {
        self.exact(name).into()
    }

    pub fn integer(&self, name: &str) -> i64 {
        let value = self.exact(name).exact();
        assert!(value.is_integer(), "{name} is not an integer");
        value.numer().to_i64().unwrap()
    }

    /// The same values but for one.
    pub fn with(mut self, name: &str, value: Constant) -> Self {
        assert!(self.0.insert(name.to_owned(), value).is_some(), "no constant is named {name}");
        self
    }
}

/// Lists the numbers in a constant. Structs are matched in full, so a new field does not compile
/// until it is listed.
trait Record {
    fn record(self, name: &str, values: &mut Values);
}

impl Record for Constant {
    fn record(self, name: &str, values: &mut Values) {
        values.0.insert(name.to_owned(), self);
    }
}

impl Record for i64 {
    fn record(self, name: &str, values: &mut Values) {
        Constant { digits: self, ten: 0, two: 0 }.record(name, values);
    }
}

impl Record for u32 {
    fn record(self, name: &str, values: &mut Values) {
        i64::from(self).record(name, values);
    }
}

impl<T: Record, const N: usize> Record for [T; N] {
    fn record(self, name: &str, values: &mut Values) {
        for (index, item) in self.into_iter().enumerate() {
            item.record(&format!("{name}[{index}]"), values);
        }
    }
}

macro_rules! record_fields {
    ($type:ident: $($field:ident),*) => {
        impl Record for $type {
            fn record(self, name: &str, values: &mut Values) {
                let $type { $($field),* } = self;
                $($field.record(&format!("{name}.{}", stringify!($field)), values);)*
            }
        }
    };
}
record_fields!(Start: radius, h);
record_fields!(Ramification: value, order, derivative_min, derivative_max, growth, start);
