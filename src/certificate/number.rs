//! Exact numbers, written as JSON strings.

use super::limits;
use rug::integer::Order;
use rug::{Float, Integer, Rational};
use serde::de::{Deserialize, Deserializer, Error, Visitor};
use serde::{Serialize, Serializer};
use std::fmt;

/// How a reading error starts when the number is well formed but too large.
pub const TOO_LARGE: &str = "number past the limit";
/// How a reading error starts when a string is not a number of the right type.
pub const MALFORMED: &str = "malformed number";
/// Longer integers are written in hexadecimal, which converts in linear time.
const DECIMAL_BITS: u32 = 1024;

/// An integer: `-123` or `-0x7b`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Int(pub Integer);

/// A rational number: `p` or `p/q`, with q > 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction(pub Rational);

/// A number `m` or `m*2^e`. The float holds it exactly, and is finite.
#[derive(Clone, Debug, PartialEq)]
pub struct Dyadic(pub Float);

/// A [`Dyadic`] that is not negative.
#[derive(Clone, Debug, PartialEq)]
pub struct Magnitude(pub Float);

impl Int {
    /// The integer with this value.
    pub fn new(value: impl Into<Integer>) -> Self {
        Self(value.into())
    }
}

fn malformed(text: &str, wanted: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("{MALFORMED}: {start:?} is not {wanted}")
}

fn read_integer(text: &str) -> Result<Integer, String> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (digits, radix) = unsigned.strip_prefix("0x").map_or((unsigned, 10_i32), |hex| (hex, 16));
    let is_digit = |byte: u8| byte.is_ascii_digit() | (radix == 16) & (b'a'..=b'f').contains(&byte);
    let padded = digits.len() > 1 && digits.starts_with('0');
    if digits.is_empty() || padded || !digits.bytes().all(is_digit) {
        return Err(malformed(text, "an integer"));
    }
    if digits.len() > limits::DIGITS {
        return Err(format!("{TOO_LARGE}: more than {} digits", limits::DIGITS));
    }
    let value = match u128::from_str_radix(digits, radix.unsigned_abs()) {
        Ok(short) => Integer::from(short),
        Err(_) => {
            Integer::from_str_radix(digits, radix).map_err(|_| malformed(text, "an integer"))?
        }
    };
    Ok(if unsigned.len() < text.len() { -value } else { value })
}

fn write_integer(value: &Integer) -> String {
    match value.to_i64() {
        Some(small) => {
            // Room for an exponent to follow.
            let mut text = String::with_capacity(32);
            text.push_str(itoa::Buffer::new().format(small));
            text
        }
        None if let Some(short) = value.to_i128() => itoa::Buffer::new().format(short).into(),
        None if value.significant_bits() <= DECIMAL_BITS => value.to_string_radix(10),
        None => hexadecimal(value),
    }
}

/// What `{value:#x}` gives, several times as fast.
fn hexadecimal(value: &Integer) -> String {
    let digit = |nibble: u8| nibble + if nibble < 10 { b'0' } else { b'a' - 10 };
    let bytes = value.to_digits::<u64>(Order::MsfBe).into_iter().flat_map(u64::to_ne_bytes);
    let pairs: Vec<_> = bytes.map(|byte| [digit(byte >> 4), digit(byte & 15)]).collect();
    let digits = str::from_utf8(pairs.as_flattened()).expect("digits are ASCII");
    [if value.is_negative() { "-0x" } else { "0x" }, digits.trim_start_matches('0')].concat()
}

fn read_fraction(text: &str) -> Result<Rational, String> {
    let Some((numerator, denominator)) = text.split_once('/') else {
        return read_integer(text).map(Rational::from);
    };
    let (numerator, denominator) = (read_integer(numerator)?, read_integer(denominator)?);
    if denominator <= 0 {
        return Err(malformed(text, "a fraction with a positive denominator"));
    }
    Ok(Rational::from((numerator, denominator)))
}

fn write_fraction(value: &Rational) -> String {
    match write_integer(value.numer()) {
        whole if value.is_integer() => whole,
        numerator => numerator + "/" + &write_integer(value.denom()),
    }
}

fn read_dyadic(text: &str) -> Result<Float, String> {
    let (mantissa, exponent) = text.split_once("*2^").unwrap_or((text, "0"));
    if exponent.contains('x') {
        return Err(malformed(text, "a number with a decimal exponent"));
    }
    let too_large = || format!("{TOO_LARGE}: an exponent beyond ±{}", limits::EXPONENT);
    let exponent = read_integer(exponent)?.to_i32();
    let exponent =
        exponent.filter(|e| e.unsigned_abs() <= limits::EXPONENT).ok_or_else(too_large)?;
    let mantissa = read_integer(mantissa)?;
    Ok(Float::with_val(mantissa.significant_bits().max(1), mantissa) << exponent)
}

fn read_magnitude(text: &str) -> Result<Float, String> {
    if text.starts_with('-') {
        return Err(malformed(text, "a number without a sign"));
    }
    read_dyadic(text)
}

fn write_dyadic(value: &Float) -> String {
    let (Some(digits), Some(size)) = (value.get_significand(), value.get_exp()) else {
        // A value that is not finite has no spelling: write one that every reader refuses.
        return if value.is_zero() { "0" } else { "NaN" }.into();
    };
    let odd = Integer::from(&*digits >> digits.find_one(0).unwrap_or(0));
    let exponent = i64::from(size) - i64::from(odd.significant_bits());
    let odd = if value.is_sign_negative() { -odd } else { odd };
    if let Ok(shift @ ..=16) = u32::try_from(exponent) {
        return write_integer(&(odd << shift));
    }
    let mut text = write_integer(&odd);
    text.extend(["*2^", itoa::Buffer::new().format(exponent)]);
    text
}

/// Reads a JSON string with the given function.
struct Text<T>(fn(&str) -> Result<T, String>);

impl<T> Visitor<'_> for Text<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an exact number in a string")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        self.0(text).map_err(E::custom)
    }
}

macro_rules! spelled {
    ($($name:ident: $read:path, $write:path;)*) => {$(
        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&$write(&self.0))
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_str(Text($read)).map($name)
            }
        }
    )*};
}

spelled! {
    Int: read_integer, write_integer;
    Fraction: read_fraction, write_fraction;
    Dyadic: read_dyadic, write_dyadic;
    Magnitude: read_magnitude, write_dyadic;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hexadecimal_is_as_gmp_writes_it() {
        let mut value = Integer::from(1);
        for _ in 0..400 {
            value *= -23;
            assert_eq!(hexadecimal(&value), format!("{value:#x}"));
        }
    }
}
