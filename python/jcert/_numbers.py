"""Real and complex numbers of any library, as fractions with an error. None of them is imported."""

from __future__ import annotations

import decimal
import math
import numbers
import sys
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ._digits import write, write_fraction
from ._errors import InputError


@dataclass(frozen=True)
class Part:
    """A real number. With `bits` it is a float of that precision, and with `radius` a ball."""

    value: Fraction
    bits: int | None = None
    radius: Fraction = Fraction(0)


def library(value: object) -> str:
    """The top package of the value's class, or of the first of its bases from a known one."""
    packages = (kind.__module__.partition(".")[0] for kind in type(value).__mro__)
    return next((name for name in packages if name in ("sage", "cypari2", "flint", "mpmath")), "")


def is_array(value: Any) -> bool:
    """Whether it is an array of NumPy, with at least one axis."""
    kind = getattr(sys.modules.get("numpy"), "ndarray", ())
    return getattr(value, "ndim", 0) != 0 and isinstance(value, kind)


def _numpy_kind(value: Any) -> str:
    """NumPy's letter for the type of one of its numbers, such as f or c."""
    is_own = type(value).__module__ == "numpy" and getattr(value, "ndim", None) == 0
    return value.dtype.kind if is_own else ""


def fraction(value: Any) -> Fraction:
    """The value of a rational number, whether its parts are attributes or methods."""
    numerator, denominator = (
        int(part() if callable(part) else part) for part in (value.numerator, value.denominator)
    )
    return Fraction(numerator, denominator)


def _dyadic(mantissa: Any, exponent: Any) -> Fraction:
    if abs(int(exponent)) > 1 << 25:
        raise InputError("the exponent of this number is past the limit of 2^25")
    return int(mantissa) * Fraction(2) ** int(exponent)


def _interval(low: Fraction, high: Fraction) -> Part:
    return Part((low + high) / 2, radius=(high - low) / 2)


def _mpf(raw: tuple[Any, Any, Any, Any]) -> Fraction:
    sign, mantissa, exponent, _ = raw
    if not mantissa and exponent:
        raise ValueError
    return _dyadic(-mantissa if sign else mantissa, exponent)


def _sage_real(value: Any) -> Part | None:
    kind = {kind.__name__ for kind in type(value).__mro__}
    if kind & {"Integer", "Rational"}:
        return Part(fraction(value))
    if "RealNumber" in kind:
        return Part(fraction(value.exact_rational()), int(value.prec()))
    if "RealDoubleElement" in kind:
        return _real(float(value))
    if kind & {"RealIntervalFieldElement", "RealBall"}:
        return _interval(*(fraction(end.exact_rational()) for end in value.endpoints()))
    return None


def _pari_real(value: Any) -> Part | None:
    if value.type() in ("t_INT", "t_FRAC"):
        return Part(fraction(value))
    if value.type() != "t_REAL":
        return None
    if not value:
        # A real zero has an absolute error in place of a precision.
        return Part(Fraction(0), radius=_dyadic(2, value.exponent()))
    bits = int(value.bitprecision())
    shift = bits - int(value.exponent()) - 1
    return Part(_dyadic(value.bitprecision(bits + 64).shift(shift).truncate(), -shift), bits)


def _real(value: Any) -> Part | None:
    source, name = library(value), type(value).__name__
    if source == "sage":
        return _sage_real(value)
    if source == "cypari2":
        return _pari_real(value)
    if source == "flint" and name == "arb":
        middle, radius = (_dyadic(*part.man_exp()) for part in (value.mid(), value.rad()))
        return Part(middle, radius=radius)
    if hasattr(value, "_mpi_"):
        return _interval(*map(_mpf, value._mpi_))
    if source == "mpmath" and hasattr(value, "_mpf_"):
        return Part(_mpf(value._mpf_), value.context.prec)
    if isinstance(value, bool):
        raise InputError("a truth value is not a number")
    if isinstance(value, numbers.Rational) or (source == "flint" and name in ("fmpz", "fmpq")):
        return Part(fraction(value))
    if isinstance(value, float):
        # Below 2^-1022 a double has fewer bits.
        number = Fraction(value)
        return Part(number, min(53, _log2(number) + 1074) if number else 53)
    if _numpy_kind(value) == "f":
        limits = sys.modules["numpy"].finfo(value.dtype)
        number, bits = Fraction(*value.as_integer_ratio()), int(limits.nmant) + 1
        return Part(
            number, min(bits, _log2(number) - int(limits.minexp) + bits - 1) if number else bits
        )
    if isinstance(value, decimal.Decimal):
        number, unit = Fraction(value), Fraction(10) ** int(value.as_tuple().exponent)
        return Part(number, (_log2(number) if number else 0) - _log2(unit))
    return None


def _halves(value: Any) -> tuple[Any, Any] | None:
    source, name = library(value), type(value).__name__
    if isinstance(value, complex) or name in ("acb", "mpc", "ivmpc") or _numpy_kind(value) == "c":
        return value.real, value.imag
    is_sage = source == "sage" and name.startswith("Complex") and hasattr(value, "imag")
    if is_sage or (source == "cypari2" and value.type() == "t_COMPLEX"):
        return value.real(), value.imag()
    return None


def parts(value: Any) -> list[Part] | None:
    """The real part and, of a complex number, the imaginary one. None for any other object."""
    value = value[()] if _numpy_kind(value) else value
    try:
        found = [_real(half) for half in _halves(value) or [value]]
    except InputError:
        raise
    except (ValueError, OverflowError):
        raise InputError(f"{value} is not a finite number") from None
    return None if None in found else [part for part in found if part is not None]


def _log2(value: Fraction) -> int:
    """An integer that is at least log₂ |value|, and less than 2 above it."""
    return abs(value.numerator).bit_length() - value.denominator.bit_length() + 1


def text(number: list[Part], *, exact: bool, as_digits: bool) -> str:
    """The number in jcert's syntax.

    Unless `exact`, a float is good to its last bit or two, relative to the whole number. It is
    written as a ball or, `as_digits`, as a decimal of that accuracy.
    """
    size = max((_log2(part.value) for part in number if part.value), default=0)
    texts = []
    for part in number:
        value, radius = write_fraction(part.value), part.radius
        if part.bits is not None and not exact:
            radius = Fraction(2) ** (size - part.bits)
            if as_digits:
                place = math.ceil((size - part.bits + 1) * math.log10(2))
                # A short decimal would pass for one that was rounded for display.
                mark = "mpf" if part.bits < 50 else ""
                texts.append(f"{mark}({write(round(part.value / Fraction(10) ** place))}.e{place})")
                continue
        texts.append(f"[{value} +/- {write_fraction(radius)}]" if radius else value)
    return texts[0] if len(texts) == 1 else f"{texts[0]} + {texts[1]}*I"
