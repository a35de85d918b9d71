"""NumPy's arrays as inputs, and results in their shape. NumPy is used only once an array is given."""

from __future__ import annotations

import math
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from . import _process
from ._digits import read_decimal
from ._numbers import is_array
from ._results import Disc, Result, Results

# So many doubles go out in one request.
_GROUP = 2048
# The keys and the reports of so many neighbours are fetched together.
_NEIGHBOURS = 128


@dataclass(frozen=True)
class Grid:
    """An array whose entries are the inputs."""

    array: Any

    def __iter__(self) -> Iterator[Any]:
        yield from self.array.flat


def holds_curves(value: Any) -> bool:
    """Whether it is a matrix of exact numbers with rows as long as a list of a-invariants."""
    return is_array(value) and value.shape[1:] in ((2,), (5,)) and value.dtype.kind in "iuO"


def _as_doubles(disc: Disc) -> tuple[complex, float]:
    """The centre in doubles, and a radius about that which holds the disc."""
    centre = complex(disc)
    if not (math.isfinite(centre.real) and math.isfinite(centre.imag)):
        return centre, math.inf
    parts = [(disc.re, centre.real), (disc.im, centre.imag)]
    moved = sum(abs(read_decimal(text) - Fraction(double)) for text, double in parts)
    return centre, math.nextafter(float(read_decimal(disc.radius) + moved), math.inf)


class ResultArray(Results):
    """The answers for an array, as nested lists of its shape. ``results[i, k]`` is one of them.

    A key of the answers, such as `discriminant`, is an array of that shape. So is `tau`, or `j` for
    `evaluate`, as complex doubles. The true value is within `radius` of those. An entry with no answer is nan.
    """

    def __init__(self, flat: list[Any], shape: tuple[int, ...], discs: Any = None) -> None:
        self.flat, self.shape, self._discs = flat, shape, discs
        if len(shape) == 1:
            super().__init__(flat)
            return
        size = math.prod(shape[1:])
        rows = (slice(k * size, (k + 1) * size) for k in range(shape[0]))
        super().__init__(
            ResultArray(flat[row], shape[1:], None if discs is None else discs[row]) for row in rows
        )

    def __getitem__(self, index: Any) -> Any:
        if not isinstance(index, tuple):
            return super().__getitem__(index)
        numpy = sys.modules["numpy"]
        places = numpy.arange(len(self.flat)).reshape(self.shape)[index]
        chosen = [self.flat[at] for at in places.flat]
        return ResultArray(chosen, places.shape) if places.shape else chosen[0]

    def _enclosures(self, key: str) -> Any:
        """A row for each entry, with the two parts of the centre and the radius."""
        if self._discs is not None and key == "tau":
            return self._discs
        rows = []
        for each in self.flat:
            is_answer = not isinstance(each, Exception)
            centre, radius = _as_doubles(getattr(each, key)) if is_answer else (math.nan,) * 2
            rows.append((centre.real, centre.imag, radius))
        return sys.modules["numpy"].array(rows).reshape(-1, 3)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name in ("flat", "shape"):
            raise AttributeError(name)
        if name in ("tau", "j"):
            return self._enclosures(name)[:, :2].copy().view(complex).reshape(self.shape)
        answers = (each for each in self.flat if not isinstance(each, Exception))
        if name == "radius":
            has_j = self._discs is None and hasattr(next(answers, None), "j")
            return self._enclosures("j" if has_j else "tau")[:, 2].copy().reshape(self.shape)
        values = [None if isinstance(one, Exception) else getattr(one, name) for one in self.flat]
        numpy = sys.modules["numpy"]
        if all(isinstance(value, (int, str)) for value in values):
            return numpy.array(values).reshape(self.shape)
        return numpy.fromiter(values, object, len(values)).reshape(self.shape)

    def __repr__(self) -> str:
        if len(self.shape) == 1:
            return super().__repr__()
        return "[" + ",\n ".join(repr(row).replace("\n", "\n ") for row in self) + "]"


class _Deferred(Result):
    """An enclosure that has its certificate, and gets its keys and its report when they are asked for."""

    def __init__(self, certificate: str, fetch: Callable[[int], None], place: int) -> None:
        self.certificate, self._fetch, self._place = certificate, fetch, place

    def __getattr__(self, name: str) -> Any:
        if "_fetch" not in self.__dict__:
            return super().__getattr__(name)
        self._fetch(self._place)
        return getattr(self, name)

    def __reduce__(self) -> Any:
        keys = {"verdict": self.verdict} | self.__dict__
        return Result, ({}, "", ""), keys


def inverted(array: Any, exact: bool, ask: Callable[[Any, int], Any]) -> ResultArray | None:
    """The preimages of an array of floats, or None for another array.

    `ask` gives the answers for some entries in the usual way, from the number of the first.
    """
    numpy = sys.modules["numpy"]
    if hasattr(array, "mask") or array.dtype.char not in "efdFD":
        return None
    flat, limits = numpy.array(array).reshape(-1), numpy.finfo(array.dtype)
    parts = [flat.real, flat.imag] if array.dtype.kind == "c" else [flat]
    # The same error as `_numbers.text` gives. A subnormal number has fewer bits, and goes that way.
    size = numpy.max(numpy.abs(parts), axis=0).astype(float)
    columns = {"exponents": None if exact else numpy.frexp(size)[1] - limits.nmant - 1}
    is_subnormal = numpy.any([(part != 0) & (abs(part) < limits.tiny) for part in parts], axis=0)
    for name, part in zip(["re", "im"], parts):
        columns[name] = numpy.where(is_subnormal, math.nan, part.astype(float)).view(numpy.uint64)
    results: list[Any] = []
    discs = numpy.empty((len(flat), 3))

    def fetch(place: int) -> None:
        start = place - place % _NEIGHBOURS
        for own, whole in zip(
            results[start : start + _NEIGHBOURS], ask(flat[start : start + _NEIGHBOURS], start)
        ):
            if isinstance(own, _Deferred):
                own.__dict__ = whole.__dict__

    for start in range(0, len(flat), _GROUP):
        group = slice(start, start + _GROUP)
        doubles = {name: own[group].tolist() for name, own in columns.items() if own is not None}
        rows: Any = _process.ask([{"doubles": doubles}])[0]
        for place, row in enumerate(
            rows if isinstance(rows, list) else [None] * len(doubles["re"]), start
        ):
            if row is None:
                results += ask(flat[place : place + 1], place)
                discs[place] = ResultArray(results[-1:], (1,))._enclosures("tau")
            else:
                results.append(_Deferred(row.pop(), fetch, place))
                discs[place] = row
    return ResultArray(results, array.shape, discs)
