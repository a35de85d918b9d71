"""Integers to and from decimal text, at any length. Python's own conversion has a limit."""

from __future__ import annotations

from fractions import Fraction

_SHORT = 600


def write(number: int) -> str:
    """The integer in decimal."""
    if number < 0:
        return "-" + write(-number)
    if number.bit_length() < 3 * _SHORT:
        return str(number)
    places = number.bit_length() // 7
    high, low = divmod(number, 10**places)
    return write(high) + write(low).zfill(places)


def write_fraction(value: Fraction) -> str:
    """The fraction, in brackets unless it is a natural number."""
    text = write(value.numerator)
    if value.denominator > 1:
        text += "/" + write(value.denominator)
    return text if text.isdigit() else f"({text})"


def _read(digits: str) -> int:
    if len(digits) < _SHORT:
        return int(digits)
    half = len(digits) // 2
    scale: int = 10**half
    return _read(digits[:-half]) * scale + _read(digits[-half:])


def read_decimal(text: str) -> Fraction:
    """The exact value of a decimal such as -1.25e-40."""
    mantissa, _, exponent = text.partition("e")
    whole, _, fraction = mantissa.lstrip("-").partition(".")
    size = _read(whole + fraction) * Fraction(10) ** (int(exponent or 0) - len(fraction))
    return -size if text.startswith("-") else size
