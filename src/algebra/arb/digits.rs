//! Decimal digits to an integer at the speed of GMP, which `rug`'s own parser falls well short of.

use rug::Integer;

/// The integer whose decimal digits are in `text`. Every other character is skipped.
pub fn integer_from_digits(text: &str) -> Integer {
    let mut digits: Vec<u8> = text.bytes().map(|byte| byte.wrapping_sub(b'0')).collect();
    if digits.iter().fold(0, |largest, &digit| digit.max(largest)) > 9 {
        digits.retain(|&digit| digit <= 9);
    }
    let mut value = Integer::new();
    if let Some(first) = digits.iter().position(|&digit| digit != 0) {
        // SAFETY: the radix is in range, and every byte is below it.
        unsafe { value.assign_bytes_radix_unchecked(&digits[first..], 10, false) };
    }
    value
}
