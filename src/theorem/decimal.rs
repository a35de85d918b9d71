//! Exact numbers in decimal.

use crate::certificate::{Claim, Disc};
use rug::float::Round;
use rug::{Float, Integer, Rational};

/// Numbers with more characters than this are shortened for people.
const LONGEST: usize = 64;

/// The significant bits of a centre in a printed statement.
const PRINTED_BITS: i32 = 90;
/// An integer of more bits takes longer to write in decimal than to check.
const DECIMAL_BITS: u32 = 1 << 20;
/// Zeros after the last digit of a coordinate go no further than to this many bits.
const PADDED_BITS: i64 = 1 << 23;
/// A coordinate with an extreme exponent is shown to this many bits beyond its own, at most.
const EXTRA_BITS: i64 = 1 << 12;

/// Whether long numbers and polynomials are written out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    /// With "…" for the middle part.
    Short,
    /// In full, and in hexadecimal above 2^20 bits.
    Whole,
    /// In full, and always in decimal.
    Decimal,
    /// In full, and in hexadecimal above 64 bits.
    Hexadecimal,
    /// Exact numbers in full, and discs widened until their centres are short.
    Printed,
}

impl Length {
    /// The length that shows an answer to the accuracy that was asked for, if that is more than the default and at most about 100 digits.
    pub fn asked(claim: &Claim) -> Option<Self> {
        claim.bits().filter(|bits| bits.0 > 128 && bits.0 <= 340).map(|_| Self::Whole)
    }

    /// A decimal, with the middle left out if it is long. Its size can always be read off.
    pub fn digits(self, text: String) -> String {
        if self != Self::Short || text.len() <= LONGEST {
            return text;
        }
        if let Some((mantissa, exponent)) = text.split_once('e') {
            return format!("{}e{exponent}", self.digits(mantissa.into()));
        }
        let unsigned = text.trim_start_matches('-');
        let (sign, end) = (&text[..text.len() - unsigned.len()], &text[text.len() - 8..]);
        let Some((whole, fraction)) = unsigned.split_once('.') else {
            return format!("{sign}{}…{end}[{} digits]", &unsigned[..24], unsigned.len());
        };
        let all = format!("{whole}{fraction}");
        let significant = all.trim_start_matches('0');
        let exponent = whole.len() as i64 - (all.len() - significant.len()) as i64 - 1;
        match significant.split_at_checked(1) {
            Some((first, rest)) if !(-8..20).contains(&exponent) => match rest.len() {
                0 => format!("{sign}{first}e{exponent}"),
                1..=40 => format!("{sign}{first}.{rest}e{exponent}"),
                _ => {
                    format!("{sign}{first}.{}…{}e{exponent}", &rest[..30], &rest[rest.len() - 8..])
                }
            },
            _ => format!("{}…{end}", &text[..32]),
        }
    }

    /// An integer.
    pub fn integer(self, value: &Integer) -> String {
        match self {
            Self::Short if value.significant_bits() > DECIMAL_BITS => {
                let (start, digits) = leading_digits(value);
                let (sign, end) =
                    (if *value < 0 { "-" } else { "" }, value.as_abs().mod_u(100_000_000));
                format!("{sign}{start}…{end:08}[{digits} digits]")
            }
            Self::Hexadecimal if value.significant_bits() > 64 => format!("{value:#x}"),
            Self::Whole if value.significant_bits() > DECIMAL_BITS => format!("{value:#x}"),
            _ => self.digits(value.to_string()),
        }
    }

    /// A fraction as `p/q`.
    pub fn fraction(self, value: &Rational) -> String {
        let [numerator, denominator] =
            [value.numer(), value.denom()].map(|part| self.integer(part));
        if value.is_integer() { numerator } else { format!("{numerator}/{denominator}") }
    }

    /// A fraction as a decimal if that is exact, and otherwise as `p/q`.
    pub fn decimal(self, value: &Rational) -> String {
        if [value.numer(), value.denom()].iter().any(|part| part.significant_bits() > DECIMAL_BITS)
        {
            return self.fraction(value);
        }
        let twos = value.denom().find_one(0).unwrap_or(0);
        let (rest, fives) = Integer::from(value.denom() >> twos).remove_factor(&5.into());
        if rest != 1 {
            return self.fraction(value);
        }
        let places = twos.max(fives);
        let scaled = power_of_ten(places) / value.denom() * value.numer();
        match scaled.to_i32() {
            Some(short @ -999..=999) if places >= 8 => format!("{short}e-{places}"),
            _ => self.digits(with_point(&scaled, places)),
        }
    }
}

/// A disc that holds τ, or a value of j, in decimals: every point of the certificate's disc is within `radius` of
/// `re` + i·`im`.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Tau {
    /// The real part of the centre, such as `0.5000`.
    pub re: String,
    /// The imaginary part of the centre.
    pub im: String,
    /// The radius, such as `1.24e-40`.
    pub radius: String,
}

impl Tau {
    /// At most 3% wider than the disc, so a point is written exactly. Only a coordinate whose
    /// exponent is beyond ±2^20 may be shown less closely.
    pub(crate) fn holding(disc: &Disc) -> Self {
        Self::written(disc, false)
    }

    /// The same for a sentence of this length.
    pub(crate) fn shown(disc: &Disc, length: Length, is_value: bool) -> Self {
        let mut disc = disc.clone();
        if length == Length::Printed {
            let size = [&disc.re.0, &disc.im.0]
                .map(|part| part.get_exp().unwrap_or(0))
                .into_iter()
                .fold(0, i32::max);
            widen(&mut disc, size - PRINTED_BITS);
        }
        if is_value || length == Length::Printed {
            Self::holding_value(&disc)
        } else {
            Self::holding(&disc)
        }
    }

    /// The same for a period, which may be of any size.
    pub(crate) fn period(disc: &Disc, length: Length) -> Self {
        let mut disc = disc.clone();
        let size = size_of_centre(&disc);
        if length == Length::Printed {
            widen(&mut disc, size - PRINTED_BITS);
        }
        Self::written(&disc, disc.radius.0 > 1000 || size < -32)
    }

    /// The same for a value of j, which has an exponent in place of digits that are not known.
    pub(crate) fn holding_value(disc: &Disc) -> Self {
        Self::written(disc, disc.radius.0 > 1000)
    }

    fn written(disc: &Disc, with_exponent: bool) -> Self {
        let parts = [&disc.re.0, &disc.im.0];
        let (bits, places) = match disc.radius.0.get_exp() {
            Some(exponent) => {
                let bits = 7 - i64::from(exponent);
                (bits, decimal_places(bits.max(1)))
            }
            None => {
                let last = parts.map(last_place).into_iter().fold(20, i64::max);
                (last, u32::try_from(last).unwrap_or(u32::MAX))
            }
        };
        let [(re, re_unit), (im, im_unit)] =
            parts.map(|part| coordinate(part, bits, places, with_exponent));
        // Each part has moved by at most half of its unit.
        let radius =
            Float::with_val_round(64, &disc.radius.0 + &re_unit.max(&im_unit), Round::Up).0;
        Self { re, im, radius: at_most(&radius) }
    }

    /// `re + im i`, without trailing zeros.
    pub(crate) fn centre(&self, length: Length) -> String {
        let trimmed = |part: &str| match part.contains('e') {
            true => length.digits(part.into()),
            false => length.digits(part.trim_end_matches('0').trim_end_matches('.').into()),
        };
        complex(&trimmed(&self.re), &trimmed(&self.im))
    }
}

/// The binary exponent of the greater part of the centre, or 0 if the centre is 0.
pub fn size_of_centre(disc: &Disc) -> i32 {
    [&disc.re.0, &disc.im.0].into_iter().filter_map(Float::get_exp).max().unwrap_or(0)
}

/// Makes the radius at least 2^`exponent`.
pub fn widen(disc: &mut Disc, exponent: i32) {
    let least = Float::with_val(2, Float::i_exp(1, exponent));
    disc.radius.0 = Float::with_val_round(64, disc.radius.0.max_ref(&least), Round::Up).0;
}

/// The first 24 digits of a long integer, and how many it has.
fn leading_digits(value: &Integer) -> (String, u32) {
    let [below, above] = [Round::Zero, Round::AwayZero].map(|round| {
        let rounded = Float::with_val_round(256, value, round).0;
        let (_, digits, exponent) = rounded.to_sign_string_exp_round(10, Some(24), Round::Zero);
        (digits, exponent.unwrap_or(0).unsigned_abs())
    });
    if below == above {
        return below;
    }
    // The digits go on with a long run of 0 or 9.
    let dropped = below.1 - 24;
    let start = (&*value.as_abs() / power_of_ten(dropped)).to_string();
    (start[..24].into(), dropped + start.len() as u32)
}

/// The places after the point at which a float ends, in binary and so in decimal.
fn last_place(value: &Float) -> i64 {
    let place = |(mantissa, exponent): (Integer, i32)| {
        Some(-i64::from(exponent) - i64::from(mantissa.find_one(0)?))
    };
    value.to_integer_exp().and_then(place).unwrap_or(0).max(0)
}

fn decimal_places(bits: i64) -> u32 {
    (bits as f64 * std::f64::consts::LOG10_2).ceil() as u32
}

/// A bound on 10^`exponent`.
fn ten_to(exponent: i64) -> Float {
    Float::with_val_round(64, Float::with_val(64, exponent).exp10_ref(), Round::Up).0
}

/// A coordinate to `bits` bits or `places` places after the point, and twice a bound on its error.
/// The work depends on the length of the float, not on its exponent.
fn coordinate(value: &Float, bits: i64, places: u32, with_exponent: bool) -> (String, Float) {
    let (exponent, own_bits) = (i64::from(value.get_exp().unwrap_or(0)), i64::from(value.prec()));
    if with_exponent && !value.is_zero() || exponent.abs() > own_bits + i64::from(DECIMAL_BITS) {
        if exponent < -bits - 4 {
            return ("0.0".into(), Float::with_val(64, Float::i_exp(2, exponent as i32)));
        }
        let digits = decimal_places((exponent + bits + 4).clamp(8, own_bits + EXTRA_BITS)) + 1;
        let (negative, text, ten) = value.to_sign_string_exp(10, Some(digits as usize));
        let (sign, ten) = (if negative { "-" } else { "" }, i64::from(ten.unwrap_or(0)));
        let text = format!("{sign}{}.{}e{}", &text[..1], &text[1..], ten - 1);
        return (text, ten_to(ten - i64::from(digits)));
    }
    let needed = u32::try_from(last_place(value)).unwrap_or(u32::MAX).max(1);
    let own = needed.min(places);
    let scale = power_of_ten(own);
    let exact = Float::with_val(value.prec() + scale.significant_bits(), value * &scale);
    let zeros = places.min(decimal_places(PADDED_BITS)).saturating_sub(own);
    let text =
        with_point(&exact.to_integer().unwrap_or_default(), own) + &"0".repeat(zeros as usize);
    (text, if exact.is_integer() { Float::new(64) } else { ten_to(-i64::from(own)) })
}

fn power_of_ten(exponent: u32) -> Integer {
    Integer::u_pow_u(10, exponent).into()
}

/// `scaled` / 10^`places`.
fn with_point(scaled: &Integer, places: u32) -> String {
    let (digits, places) = (scaled.as_abs().to_string(), places as usize);
    let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = padded.split_at(padded.len() - places);
    format!(
        "{}{whole}{}{fraction}",
        if *scaled < 0 { "-" } else { "" },
        if places > 0 { "." } else { "" }
    )
}

/// `re + im i`, leaving out a part that is zero.
pub fn complex(re: &str, im: &str) -> String {
    let (sign, size) = im.strip_prefix('-').map_or(("+", im), |size| ("-", size));
    let size = if size.contains(['/', 'e']) { format!("({size})") } else { size.into() };
    match (re, im, sign) {
        (_, "0", _) => re.into(),
        ("0", _, "+") => format!("{size}i"),
        ("0", ..) => format!("-{size}i"),
        _ => format!("{re} {sign} {size}i"),
    }
}

fn significant(value: &Float, digits: usize, round: Round) -> String {
    let (negative, text, Some(exponent)) = value.to_sign_string_exp_round(10, Some(digits), round)
    else {
        return "0".into();
    };
    let (sign, text) = (if negative { "-" } else { "" }, text.trim_end_matches('0'));
    let mantissa = text.parse::<Integer>().unwrap_or_default();
    let places = text.len() as i32 - exponent;
    match exponent {
        -3..=12 if places >= 0 => format!("{sign}{}", with_point(&mantissa, places.unsigned_abs())),
        1.. if exponent <= digits as i32 + 1 => {
            format!("{sign}{}", mantissa * power_of_ten(places.unsigned_abs()))
        }
        _ => format!("{sign}{}e{}", with_point(&mantissa, text.len() as u32 - 1), exponent - 1),
    }
}

/// Three digits, rounded up.
pub fn at_most(bound: &Float) -> String {
    significant(bound, 3, Round::Up)
}

/// Three digits, rounded down.
pub fn at_least(bound: &Float) -> String {
    significant(bound, 3, Round::Down)
}

/// Twelve digits of each part.
pub fn approximate_point(re: &Float, im: &Float) -> String {
    let [re, im] = [re, im].map(|part| significant(part, 12, Round::Nearest));
    complex(&re, &im)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bounds_round_outwards() {
        let third = Float::with_val(64, 1) / 3;
        assert_eq!([at_most(&third), at_least(&third)], ["0.334", "0.333"]);
        let tiny = Float::with_val(64, 1) >> 100;
        assert_eq!([at_most(&tiny), at_least(&tiny)], ["7.89e-31", "7.88e-31"]);
        assert_eq!(
            [1200, 123_456, 0].map(|n| at_most(&Float::with_val(64, n))),
            ["1200", "1.24e5", "0"]
        );
    }

    #[test]
    fn a_shortened_number_shows_its_size() {
        let zeros = |count| "0".repeat(count);
        let short = |text: String| Length::Short.digits(text);
        assert_eq!(
            short(format!("1{}1", zeros(70))),
            format!("1{}…00000001[72 digits]", zeros(23))
        );
        assert_eq!(
            short(format!("1{}.{}1", zeros(45), zeros(25))),
            format!("1.{}…00000001e45", zeros(30))
        );
        assert_eq!(short(format!("-0.{}25", zeros(80))), "-2.5e-81");
        assert_eq!(short(format!("3.{}1", zeros(80))), format!("3.{}…00000001", zeros(30)));
    }

    #[test]
    fn fractions_are_decimals_only_if_that_is_exact() {
        let written = [(-1, 8), (1, 3), (7, 1), (3, 1_000_000_000)]
            .map(|pair| Length::Whole.decimal(&pair.into()));
        assert_eq!(written, ["-0.125", "1/3", "7", "3e-9"]);
    }
}
