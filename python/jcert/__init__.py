"""Proofs about the modular j-function: inversion, CM, isogenies, Q-curves and periods.

Each function takes numbers, strings, and the curves, field elements, polynomials, floats and balls
of Sage, cypari2, python-flint and mpmath. It gives a `Result` with a certificate, which `verify`
proves again. An iterable of inputs gives `Results`, found on all cores; with ``errors="return"`` an
exception takes the place of an answer that there is not. A float is never exact, unless ``exact=True``.
An array of NumPy gives a `ResultArray` of its shape.

A guess about the input is an `InputWarning`, or with ``strict=True`` an `InputError`. With
``coordinates=True``, a list of numbers is one input: its coordinates on the powers of the generator.
With ``invariant="weber"`` and the like, or j as a rational function of x, an input
is a value of that function.

>>> import jcert
>>> result = jcert.cm("y^2 + y = x^3 - 2174420x + 1234136692")
>>> bool(result), result.discriminant
(True, -163)
>>> jcert.verify(result).valid
True
"""

from __future__ import annotations

import json
import os
from itertools import combinations_with_replacement
from pathlib import Path
from typing import Any

from . import _arrays
from ._arrays import Grid, ResultArray
from ._errors import Error, InputError, InputWarning, InvalidCertificate, LimitError, Undecided
from ._objects import Spelled, Speller, are_unrelated, in_one_field
from ._process import Message
from ._questions import (
    OnError,
    answer,
    as_text,
    entries,
    is_many,
    is_one_curve,
    options,
    request,
    single,
)
from ._results import Disc, IsogenyMatrix, Result, Results

__all__ = [
    "Disc",
    "Error",
    "InputError",
    "InputWarning",
    "InvalidCertificate",
    "IsogenyMatrix",
    "LimitError",
    "Result",
    "ResultArray",
    "Results",
    "Undecided",
    "cm",
    "evaluate",
    "identify",
    "invert",
    "isogeny",
    "isogeny_matrix",
    "periods",
    "qcurve",
    "verify",
]


def invert(
    j: Any = None,
    *,
    curve: Any = None,
    poly: Any = None,
    field: Any = None,
    bits: int | None = None,
    digits: int | None = None,
    embedding: int | None = None,
    error: Any = None,
    exact: bool = False,
    klein: bool = False,
    invariant: Any = None,
    coordinates: bool = False,
    strict: bool = False,
    label: str | None = None,
    verify: bool = False,
    errors: OnError = "raise",
) -> Any:
    """Encloses a τ in the fundamental domain with j(τ) = `j`.

    Exact input is inverted to `bits` or `digits`, and a float or a ball as closely as it allows.
    `error` is how far off a value, or each coefficient of a curve, may be.
    `embedding` numbers the root of a polynomial, or of a field that has no embedding, from 1.

    >>> complex(invert(287496).tau)
    2j
    """
    value, many, spell = single(j, curve, poly, Speller(exact, coordinates=coordinates), strict)
    flags = options(bits=bits, digits=digits, embedding=embedding, error=error)
    flags += options(
        klein=klein,
        invariant=as_text(invariant),
        coordinates=coordinates,
        strict=strict,
        label=label,
        verify=verify,
    )

    def ask(some: Any, first: int = 0) -> Any:
        return answer(
            some, many, lambda z: request("invert", [spell(z)], field, flags), errors, first=first
        )

    is_plain = isinstance(value, Grid) and j is not None and field is None and not flags
    found = (
        _arrays.inverted(value.array, exact, ask)
        if is_plain and errors in ("raise", "return")
        else None
    )
    return ask(value) if found is None else found


def cm(
    j: Any = None,
    *,
    curve: Any = None,
    poly: Any = None,
    field: Any = None,
    degree: int | None = None,
    height: Any = None,
    log_height: Any = None,
    over_field: bool = False,
    error: Any = None,
    exact: bool = False,
    klein: bool = False,
    invariant: Any = None,
    coordinates: bool = False,
    strict: bool = False,
    label: str | None = None,
    verify: bool = False,
    errors: OnError = "raise",
) -> Any:
    """Decides complex multiplication. The result is true exactly for CM.

    A polynomial with several factors gives `Results`. A float or a ball needs bounds on the `degree`
    and the `height` of the number that it stands for, and the verdict is conditional on them.

    CM is over the algebraic closure. With `over_field`, the result of a curve also has `defined_over_field`.

    >>> cm(curve=[1, 0], field="a^2 + 1", over_field=True).defined_over_field
    True
    >>> cm(curve=[0, -1, 1, -10, -20]).verdict
    'not-cm'
    >>> [result.discriminant for result in cm([0, 1728, 1729])]
    [-3, -4, 0]
    >>> cm(-3375.0, degree=1, height=4000).conditional
    True
    """
    speller = Speller(exact, True, coordinates, keeps_model=over_field)
    value, many, spell = single(j, curve, poly, speller, strict)
    flags = options(degree=degree, height=height, log_height=log_height, error=error, exact=exact)
    flags += options(
        over_field=over_field,
        klein=klein,
        invariant=as_text(invariant),
        coordinates=coordinates,
        strict=strict,
        label=label,
        verify=verify,
    )
    return answer(value, many, lambda each: request("cm", [spell(each)], field, flags), errors)


def qcurve(
    j: Any = None,
    *,
    curve: Any = None,
    poly: Any = None,
    field: Any = None,
    exact: bool = False,
    klein: bool = False,
    invariant: Any = None,
    coordinates: bool = False,
    strict: bool = False,
    label: str | None = None,
    verify: bool = False,
    errors: OnError = "raise",
) -> Any:
    """Decides whether a curve is isogenous to each of its conjugates. The result is true if it is.

    >>> qcurve("64*(4*a + 1)^3/a", field="a^2 - 6*a + 1").degrees
    [1, 2]
    """
    value, many, spell = single(j, curve, poly, Speller(exact, True, coordinates), strict)
    flags = options(
        exact=exact,
        klein=klein,
        invariant=as_text(invariant),
        coordinates=coordinates,
        strict=strict,
        label=label,
        verify=verify,
    )
    return answer(value, many, lambda each: request("qcurve", [spell(each)], field, flags), errors)


def isogeny(
    j1: Any,
    j2: Any = None,
    max_degree: Any = None,
    *,
    field: Any = None,
    embedding: tuple[int, int] | None = None,
    over_field: bool = False,
    exact: bool = False,
    klein: bool = False,
    invariant: Any = None,
    coordinates: bool = False,
    strict: bool = False,
    label: str | None = None,
    verify: bool = False,
    errors: OnError = "raise",
) -> Any:
    """Finds the least degree of an isogeny over the algebraic closure. True if there is one.

    With `over_field` it is over the field of the two curves instead, so a twist is another curve. The
    result then has `kernel_polynomial` and `map`, or `prime` and `traces`.

    Without `max_degree` every degree counts. Without `j2`, `j1` is an iterable of pairs. Within a
    pair, a list is the a-invariants of a curve.

    >>> isogeny(-9317, -162677523113838677).degree
    37
    >>> [result.degree for result in isogeny([(0, 54000), (0, 1728)])]
    [2, 0]
    >>> isogeny([0, -1, 1, 0, 0], [0, -1, 1, -10, -20], over_field=True).kernel_polynomial
    'x^2 - x'
    """
    roots = embedding and ",".join(str(int(number)) for number in embedding)
    flags = options(max_degree=max_degree, embedding=roots, exact=exact, over_field=over_field)
    flags += options(
        klein=klein,
        invariant=as_text(invariant),
        coordinates=coordinates,
        strict=strict,
        label=label,
        verify=verify,
    )

    def spell(value: Any, name: str) -> Spelled:
        speller = Speller(
            exact, True, coordinates, name=name, keeps_field=True, keeps_model=over_field
        )
        return speller.listed(value) if is_many(value) else speller(value)

    def to_request(pair: Any) -> Message:
        if not is_many(pair) or len(pair := list(pair)) != 2:
            raise InputError("give two curves or j-invariants, or an iterable of pairs")
        parts = [list(value) if is_many(value) else [value] for value in pair]
        moved = in_one_field(parts[0] + parts[1])
        parts = [moved[: len(parts[0])], moved[len(parts[0]) :]]
        pair = [part if is_many(value) else part[0] for value, part in zip(pair, parts)]
        inputs = [spell(value, "a") for value in pair]
        if are_unrelated(moved) or len({each.field for each in inputs} - {None}) > 1:
            if over_field:
                raise InputError(
                    "the curves have no common base field: change the ring of one of them"
                )
            inputs[1] = spell(pair[1], "b")
            inputs = [Spelled(f"K = {each.field}; {each.text}") for each in inputs]
        return request("isogeny", inputs, field, flags)

    many = j2 is None and is_many(j1)
    return answer(j1 if many else (j1, j2), many, to_request, errors)


def isogeny_matrix(
    curves: Any,
    *,
    field: Any = None,
    over_field: bool = False,
    exact: bool = False,
    strict: bool = False,
    verify: bool = False,
) -> IsogenyMatrix:
    """The least degrees between all pairs of some curves, with 0 where there is no isogeny.

    They are over the algebraic closure, or with `over_field` over the field of the curves. Nothing is
    claimed about curves that are not in the list, so this does not show that a class is complete.

    >>> isogeny_matrix([[0, -1, 1, -10, -20], [0, -1, 1, 0, 0], [0, 0, 1, -1, 0]], over_field=True)
    [[1, 5, 0], [5, 1, 0], [0, 0, 1]]
    """
    if not is_many(curves):
        raise InputError("give a list of curves")
    curves = [list(each) if is_many(each) else each for each in curves]
    whole = in_one_field([each for each in curves if not is_many(each)])
    moved = iter(whole)
    curves = [each if is_many(each) else next(moved) for each in curves]
    places = list(combinations_with_replacement(range(len(curves)), 2))
    pairs = [(curves[row], curves[column]) for row, column in places]
    results = isogeny(
        pairs, field=field, over_field=over_field, exact=exact, strict=strict, verify=verify
    )
    if over_field and len({result.field for result in results}) > 1:
        raise InputError("the curves are not all over one field: give it as field=")
    return IsogenyMatrix(len(curves), dict(zip(places, results)))


def periods(
    curve: Any,
    *,
    field: Any = None,
    bits: int | None = None,
    digits: int | None = None,
    embedding: int | None = None,
    error: Any = None,
    exact: bool = False,
    strict: bool = False,
    label: str | None = None,
    verify: bool = False,
    errors: OnError = "raise",
) -> Any:
    """Encloses a basis `omega1`, `omega2` of the period lattice, with `tau` and any `real_period`.

    A list of two or five numbers is one curve, and any other iterable is several. The periods are those
    of dx/(2y + a1·x + a3), or of dx/y for a string such as ``"g2 = 4, g3 = 0"``.

    >>> round(complex(periods([0, -1, 1, -10, -20]).real_period).real, 10)
    1.2692093043
    """
    flags = options(bits=bits, digits=digits, embedding=embedding, error=error)
    flags += options(strict=strict, label=label, verify=verify)
    speller = Speller(exact, keeps_model=True)
    if is_many(curve) and hasattr(curve, "__len__"):
        curve = list(curve)
    many = is_many(curve) and not is_one_curve(curve)

    def to_request(each: Any) -> Message:
        spelled = speller.curve(each) if is_many(each) else speller(each)
        return request("periods", [spelled], field, flags)

    return answer(curve, many, to_request, errors)


def identify(
    j: Any = None,
    *,
    curve: Any = None,
    max_discriminant: Any = None,
    error: Any = None,
    klein: bool = False,
    invariant: Any = None,
    strict: bool = False,
    label: str | None = None,
    verify: bool = False,
    errors: OnError = "raise",
) -> Any:
    """Finds the singular modulus that a float or a ball holds. The result is true for a match.

    It never says that `j` is CM. A float is allowed the usual errors of rounding, unless `error`
    states how far off it may be.

    >>> identify(1264538.9094751405).discriminant
    -20
    """
    flags = options(
        max_discriminant=max_discriminant,
        error=error,
        klein=klein,
        invariant=as_text(invariant),
        label=label,
    )
    flags += options(strict=strict, verify=verify)
    speller = Speller(as_digits=True)
    value, many, spell = (
        (entries(j), is_many(j), speller)
        if curve is None
        else single(j, curve, None, speller, strict)
    )

    def to_request(each: Any) -> Message:
        own = spell(each)
        script = Spelled(f"K = {own.field}; {own.text}") if own.field else own
        return request("identify", [script], None, flags)

    return answer(value, many, to_request, errors)


def evaluate(
    tau: Any = None,
    *,
    discriminant: int | None = None,
    field: Any = None,
    bits: int | None = None,
    digits: int | None = None,
    error: Any = None,
    exact: bool = False,
    coordinates: bool = False,
    strict: bool = False,
    label: str | None = None,
    verify: bool = False,
    errors: OnError = "raise",
) -> Any:
    """Encloses j(`tau`) in the result's `j`. A quadratic τ also gives its class polynomial.

    >>> evaluate("sqrt(-5)").radicals
    '632000 + 282880*sqrt(5)'
    >>> evaluate(discriminant=-163).polynomial
    'x + 262537412640768000'
    """
    flags = options(bits=bits, digits=digits, error=error, label=label, verify=verify)
    flags += options(coordinates=coordinates, strict=strict)
    if (tau is None) == (discriminant is None):
        raise InputError("give one of tau and discriminant=")
    if tau is None:
        arguments = ["eval", *flags, *options(discriminant=discriminant)]
        return answer(None, False, lambda _: {"arguments": arguments}, errors)
    spell, many = Speller(exact, coordinates=coordinates), is_many(tau)
    if coordinates:
        tau, many, listed = single(tau, None, None, spell, strict)
        return answer(tau, many, lambda z: request("eval", [listed(z)], field, flags), errors)
    return answer(entries(tau), many, lambda z: request("eval", [spell(z)], field, flags), errors)


def _read(path: str | os.PathLike[str]) -> str:
    try:
        return Path(path).read_text(encoding="utf-8-sig")
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read a certificate: {error}") from error


def verify(certificate: Any, *, time_limit: float | None = None, errors: OnError = "raise") -> Any:
    """Proves a claim again with the independent checker, or raises `InvalidCertificate`.

    It takes a result, the text of a certificate, its JSON value, a path, or several of them. The
    result has `valid`, `theorem` and the keys of the claim. It is true whatever the claim's verdict.

    >>> print(verify(cm(1729).certificate).theorem)
    Let E be an elliptic curve with j-invariant 1729. Then E does not have complex multiplication.
    """
    source = getattr(certificate, "certificate", certificate)
    if isinstance(source, os.PathLike) or (isinstance(source, str) and "{" not in source):
        source = _read(source)
    if isinstance(source, str):
        lines = [line for line in source.split("\n") if line.strip()]
        if len(lines) > 1 and all(line.startswith("{") for line in lines):
            source = lines

    def to_request(each: Any) -> Message:
        each = getattr(each, "certificate", each)
        if isinstance(each, os.PathLike):
            each = _read(each)
        if not isinstance(each, (str, dict)):
            raise InputError(f"a {type(each).__name__} is not a certificate")
        return {"certificate": each if isinstance(each, str) else json.dumps(each, default=repr)}

    return answer(source, is_many(source), to_request, errors, time_limit)
