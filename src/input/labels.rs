//! The labels of the LMFDB and of Cremona's tables, and the generators that go with them.

use crate::algebra::{Error, Polynomial};
use rug::Integer;

/// Trial division stops here, which settles the square factors of anything below its cube.
const TRIAL_LIMIT: u32 = 1 << 16;

/// Whether the text is digits and nothing else.
pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The degree, if the text is the LMFDB's label of a number field, such as `2.2.5.1`.
pub fn field_degree(text: &str) -> Option<usize> {
    let is_label = text.split('.').all(is_number) && text.split('.').count() == 4;
    text.split('.').next().filter(|_| is_label)?.parse().ok()
}

/// Whether the text is the label of a curve: `11a1`, `11.a2` or `2.2.5.1-31.1-a1`.
pub fn is_curve(text: &str) -> bool {
    let Some(start) =
        text.bytes().position(|byte| !byte.is_ascii_digit() && byte != b'.' && byte != b'-')
    else {
        return false;
    };
    if !text.as_bytes()[start].is_ascii_lowercase() {
        return false;
    }
    let (conductor, rest) = text.split_at(start);
    let number = rest.trim_start_matches(|c: char| c.is_ascii_lowercase());
    let parts: Vec<_> = conductor.trim_end_matches(['.', '-']).split(['.', '-']).collect();
    let is_shaped = match parts.len() {
        // 2e5 and 2.e5 are decimals, and 3sqrt5 is a product.
        1 => {
            !conductor.ends_with('-')
                && rest.len() - number.len() <= 3
                && &rest[..rest.len() - number.len()] != "e"
        }
        count => count == 6 && conductor.ends_with('-'),
    };
    is_shaped && is_number(number) && parts.into_iter().all(is_number)
}

/// The integer without its square factors, and whether all of those are known to be gone.
pub fn without_squares(value: &Integer) -> (Integer, bool) {
    let (mut kept, mut rest) = (value.clone().signum(), value.clone().abs());
    let last = if rest.significant_bits() > 256 { 1 << 8 } else { TRIAL_LIMIT };
    for divisor in 2..last {
        if rest < u64::from(divisor).pow(3) {
            break;
        }
        if rest.is_divisible_u(divisor) && rest.remove_factor_mut(&divisor.into()) % 2 == 1 {
            kept *= divisor;
        }
    }
    let is_complete = rest < u64::from(last).pow(3);
    (if rest.is_perfect_square() { kept } else { kept * rest }, is_complete)
}

/// The polynomial of the usual generator for a discriminant: (1 + √D)/2 if D is odd, else √D/2.
/// It is GP's `quadpoly`, and for a fundamental discriminant the LMFDB's polynomial of the field.
pub fn quadratic(discriminant: &Integer) -> Result<Polynomial, Error> {
    if discriminant.mod_u(4) > 1 || discriminant.is_perfect_square() {
        return Err(Error::input(
            "a quadratic discriminant is 0 or 1 modulo 4, and is not a square",
        ));
    }
    let odd = i32::from(discriminant.is_odd());
    Polynomial::new(vec![Integer::from(odd - discriminant) / 4, (-odd).into(), 1.into()])
}

/// The discriminant of Q(√`squarefree`).
pub fn discriminant_of(squarefree: Integer) -> Integer {
    if squarefree.mod_u(4) == 1 { squarefree } else { squarefree * 4 }
}

/// The polynomial of the field with this label, or `None` for Q.
pub fn field(label: &str) -> Result<Option<Polynomial>, Error> {
    let (size, sign) = match label.split('.').collect::<Vec<_>>()[..] {
        ["1", "1", "1", "1"] => return Ok(None),
        ["2", "2", size, "1"] => (size, 1),
        ["2", "0", size, "1"] => (size, -1),
        _ => {
            return Err(Error::input(
                "above degree 2, the label does not give the polynomial: give the polynomial from \
                 the field's page in the LMFDB or, for a table, a file of fields with --fields",
            ));
        }
    };
    let discriminant = Integer::from(size.parse::<u64>().unwrap_or(0)) * sign;
    let (squarefree, _) = without_squares(&discriminant);
    if squarefree == 0 || squarefree == 1 || discriminant_of(squarefree) != discriminant {
        return Err(Error::input(
            "no quadratic field has this label: its discriminant is not fundamental",
        ));
    }
    quadratic(&discriminant).map(Some)
}
