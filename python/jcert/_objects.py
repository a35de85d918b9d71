"""Curves, field elements and polynomials of other libraries, in jcert's syntax."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from . import _numbers
from ._digits import write_fraction
from ._errors import InputError, LimitError
from ._numbers import library

# The greatest degree of a field in a certificate.
_FIELD_DEGREE = 256


@dataclass(frozen=True)
class Spelled:
    """An input as text."""

    text: str
    field: str | None = None
    """The call that makes its field, with a generator of the name that the text uses."""
    is_polynomial: bool = False


@dataclass(frozen=True)
class Speller:
    """Writes objects out. The flags are those of `_numbers.text`."""

    exact: bool = False
    as_digits: bool = False
    coordinates: bool = False
    """Whether a list holds coordinates, and not the a-invariants of a curve."""
    name: str = "a"
    keeps_field: bool = False
    """Whether an element must stay in its field, because it is to meet others of that field."""
    keeps_model: bool = False
    """Whether the question is about a curve's equation and field, and not only its j."""

    def __call__(self, value: Any) -> Spelled:
        if isinstance(value, str):
            return Spelled(value)
        if (number := _numbers.parts(value)) is not None:
            return Spelled(_numbers.text(number, exact=self.exact, as_digits=self.as_digits))
        source = library(value)
        if source == "sage":
            return self._sage(value)
        if source == "cypari2":
            return self._pari(value)
        if source == "flint" and type(value).__name__ in ("fmpz_poly", "fmpq_poly"):
            return Spelled(_polynomial(value.coeffs(), "x"), is_polynomial=True)
        raise InputError(f"jcert takes no {type(value).__name__}: give a number, curve or string")

    def curve(self, coefficients: Iterable[Any]) -> Spelled:
        """The curve with these two or five a-invariants."""
        entries, field = self._entries(coefficients)
        if len(entries) not in (2, 5):
            raise InputError("a curve has two or five coefficients")
        # In a call, the list cannot be taken for coordinates or for a fraction.
        return Spelled(f"EllipticCurve([{', '.join(entries)}])", field)

    def listed(self, entries: Iterable[Any]) -> Spelled:
        """A list that is one input: the a-invariants of a curve, or else coordinates."""
        if not self.coordinates:
            return self.curve(entries)
        texts, field = self._entries(entries)
        return Spelled(f"[{', '.join(texts)}]", field)

    def _entries(self, values: Iterable[Any]) -> tuple[list[str], str | None]:
        """The texts of exact numbers, and the one field that they lie in."""
        speller, values = (
            replace(self, keeps_field=True),
            in_one_field(list(values)),
        )
        entries = [speller(value) for value in values]
        fields = {entry.field for entry in entries} - {None}
        if len(fields) > 1 or are_unrelated(values):
            raise InputError("the entries of this list lie in fields that Sage does not relate")
        if any(entry.is_polynomial for entry in entries) and any(map(_is_polmod, values)):
            raise InputError("the entries of this list must be numbers, and one is a polynomial")
        return [entry.text for entry in entries], next(iter(fields), None)

    def _pari(self, value: Any) -> Spelled:
        kind = value.type()
        if kind == "t_POL":
            return Spelled(_polynomial(value.Vecrev(), "x"), is_polynomial=True)
        if kind == "t_VEC" and len(value) == 16:
            # The 15th entry of a curve over a number field holds that field.
            field = value[14][0] if self.keeps_model and int(value[13][0]) == 5 else None
            one = 1 if field is None else field.nf_get_pol().variable().Mod(field.nf_get_pol()) ** 0
            return self.curve([a * one for a in list(value)[:5]])
        if kind == "t_VEC" and (self.coordinates or len(value) in (2, 5)):
            return self.listed(value)
        return Spelled(_pari_number(value))

    def _sage(self, value: Any) -> Spelled:
        from_class = {kind.__name__ for kind in type(value).__mro__}
        if hasattr(value, "a_invariants"):
            if value.base_ring().characteristic() != 0:
                raise InputError("the curve is over a finite field, where it has no complex j")
            base = value.base_ring()
            if hasattr(base, "absolute_degree") or not base.is_exact():
                return self.curve(value.a_invariants())
            if self.keeps_model:
                raise InputError("the curve must be over Q or a number field: use change_ring()")
            return self(value.j_invariant())
        if "Polynomial" in from_class:
            return Spelled(_polynomial(value.list(), "x"), is_polynomial=True)
        if from_class & {"NumberFieldElement", "NumberFieldElement_base"}:
            return self._element(value)
        if "AlgebraicNumber_base" in from_class:
            polynomial = value.minpoly()
            if polynomial.degree() == 1:
                return self(-polynomial[0])
            return Spelled(self.name, self._field(polynomial, value))
        if hasattr(value, "to_cyclotomic_field"):
            return self(value.to_cyclotomic_field())
        if "Expression" in from_class:
            return _symbolic(value)
        raise InputError(f"jcert takes no {type(value).__name__}: give a number, curve or string")

    def _element(self, value: Any) -> Spelled:
        field = value.parent()
        value, field = (
            (field.number_field()(value), field.number_field())
            if hasattr(field, "ring_generators")
            else (value, field)
        )
        if field.absolute_degree() == 1:
            return self(value.absolute_minpoly()[0] * -1)
        if not (field.is_absolute() or self.keeps_field or any(value.list()[1:])):
            # It lies in the base field, which may have an embedding where this one has none.
            return self(value.list()[0])
        embedding = field.coerce_embedding()
        if field.is_absolute():
            generator = field.gen()
        else:
            absolute = field.absolute_field("a")
            to_field, from_field = absolute.structure()
            generator, value = to_field(absolute.gen()), from_field(value)
        root = None if embedding is None else embedding(generator)
        polynomial = value.parent().polynomial()
        return Spelled(_polynomial(value.list(), self.name), self._field(polynomial, root))

    def _field(self, polynomial: Any, root: Any) -> str:
        """The field of a polynomial, with the root that is meant if there is one."""
        if polynomial.degree() > _FIELD_DEGREE:
            raise LimitError(f"the degree of the field is past the limit of {_FIELD_DEGREE}")
        call = f"NumberField({_polynomial(polynomial.list(), self.name)}"
        if root is None:
            return call + ")"
        return f"{call}, embedding={_located(polynomial, root)})"


def _field_of(value: Any) -> Any:
    """The number field of an element or a curve of Sage, unless that is Q."""
    if library(value) != "sage" or not hasattr(value, "parent"):
        return None
    ring = value.base_ring() if hasattr(value, "a_invariants") else value.parent()
    if not hasattr(ring, "absolute_degree") or ring.absolute_degree() == 1:
        return None
    return ring.number_field() if hasattr(ring, "ring_generators") else ring


def in_one_field(values: Sequence[Any]) -> list[Any]:
    """The values, all moved to the field of one of them if Sage has maps from the others to that."""
    fields = {_field_of(value) for value in values} - {None}
    top = next((own for own in fields if all(map(own.has_coerce_map_from, fields))), None)

    def moved(value: Any) -> Any:
        if top is None or len(fields) == 1 or _field_of(value) is None:
            return value
        return value.change_ring(top) if hasattr(value, "a_invariants") else top(value)

    return [moved(value) for value in values]


def are_unrelated(values: Sequence[Any]) -> bool:
    """Whether the values lie in several number fields of Sage."""
    return len({_field_of(value) for value in values} - {None}) > 1


def field_script(field: Any) -> str | None:
    """The lines that define a field of Sage, with its own names for the generators."""
    if field.absolute_degree() == 1:
        return None
    if hasattr(field, "ring_generators"):
        return field_script(field.number_field())
    if field.is_absolute():
        return Speller(name=field.variable_name())(field.gen()).field
    if field.coerce_embedding() is not None:
        raise InputError("field= takes no relative field with an embedding: pass an element of it")
    floors = [field]
    while not floors[0].is_absolute():
        floors.insert(0, floors[0].base_field())
    lowest = floors[0]
    root = lowest.coerce_embedding() and lowest.coerce_embedding()(lowest.gen())
    call = Speller(name="_x")._field(lowest.polynomial(), root)
    lines = [f"_K.<{lowest.variable_name()}> = {call}"]
    for floor in floors[1:]:
        terms = enumerate(floor.relative_polynomial().list())
        polynomial = " + ".join(f"({_relative(c)})*_x^{k}" for k, c in terms)
        lines.append(f"_K.<{floor.variable_name()}> = _K.extension({polynomial})")
    return "; ".join(lines)


def _relative(value: Any) -> str:
    """An element of a tower, in the names of its generators."""
    if not hasattr(value.parent(), "relative_polynomial"):
        return write_fraction(_numbers.fraction(value))
    name = value.parent().variable_name()
    return " + ".join(f"({_relative(c)})*{name}^{k}" for k, c in enumerate(value.list())) or "0"


def _is_polmod(value: Any) -> bool:
    return library(value) == "cypari2" and value.type() == "t_POLMOD"


def _pari_number(value: Any) -> str:
    """An exact number of PARI. Its own text would show a quadratic number as a bare w."""
    kind = value.type()
    if kind in ("t_INT", "t_FRAC"):
        return write_fraction(_numbers.fraction(value))
    if kind in ("t_COMPLEX", "t_QUAD"):
        unit = "I" if kind == "t_COMPLEX" else f"quadgen({value.poldisc()})"
        return f"({_pari_number(value.real())} + {_pari_number(value.imag())}*{unit})"
    if kind == "t_POLMOD":
        name = value.mod().variable()

        def written(polynomial: Any) -> str:
            is_own = polynomial.type() == "t_POL" and polynomial.variable() == name
            terms = enumerate(polynomial.Vecrev() if is_own else [polynomial])
            return " + ".join(f"{_pari_number(c)}*{name}^{k}" for k, c in terms) or "0"

        return f"Mod({written(value.lift())}, {written(value.mod())})"
    if kind == "t_REAL":
        raise InputError("this expression holds a float: make it exact, or evaluate it to a float")
    raise InputError(f"jcert takes no {kind} here: give a number, a polynomial or a curve")


def _symbolic(value: Any) -> Spelled:
    """An exact expression of Sage by its own text, in which a float would pass for a decimal."""
    if "." in (text := str(value)):
        raise InputError("this expression holds a float: make it exact, or evaluate it to a float")
    return Spelled("sage: " + text)


def _located(polynomial: Any, root: Any) -> str:
    """A Sage number that is near a root, with digits enough to tell that from the others."""
    from importlib import import_module

    whole = (polynomial * polynomial.denominator()).list()
    height = max(abs(int(coefficient)).bit_length() for coefficient in whole)
    # Mahler's bound on the distance between two roots.
    bits = 64 + math.ceil(polynomial.degree() * (height + 2 * math.log2(len(whole)) + 1))
    field = import_module("sage.rings.complex_mpfr").ComplexField(bits)
    try:
        number = _numbers.parts(field(root)) or []
    except (TypeError, ValueError):
        raise InputError("the field's embedding is not into the complex numbers") from None
    return _numbers.text(number, exact=True, as_digits=False)


def _polynomial(coefficients: Iterable[Any], variable: str) -> str:
    """A polynomial with rational coefficients, from its constant term up."""
    terms = []
    for power, coefficient in enumerate(coefficients):
        number = _numbers.parts(coefficient)
        if number is None or len(number) > 1 or number[0].bits or number[0].radius:
            raise InputError("the coefficients of a polynomial must be exact rational numbers")
        if number[0].value:
            terms.append(
                write_fraction(number[0].value) + (f"*{variable}^{power}" if power else "")
            )
    return " + ".join(reversed(terms)) or "0"
