"""What a question gives."""

from __future__ import annotations

import html
import os
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ._digits import read_decimal
from ._errors import InputError
from ._numbers import library

_TRUTH = {
    "cm": True,
    "not-cm": False,
    "isogenous": True,
    "not-isogenous": False,
    "q-curve": True,
    "not-q-curve": False,
    "match": True,
    "no-match": False,
}


@dataclass(frozen=True)
class Disc:
    """The complex numbers within `radius` of `re` + i·`im`. All three are decimal strings.

    >>> complex(Disc("0.5", "1.25", "1e-40"))
    (0.5+1.25j)
    """

    re: str
    im: str
    radius: str

    def to(self, target: Any) -> Any:
        """A ball of the caller's type that holds the whole disc.

        `target` is one of Sage's complex ball or interval fields, `flint.acb`, or `mpmath.iv`.
        """
        if getattr(target, "__name__", "") == "acb":
            real, join = type(target(0).real), target
        elif library(target) == "mpmath" and hasattr(target.mpf(0), "_mpi_"):
            real, join = target.mpf, target.mpc
        elif library(target) == "sage" and hasattr(target(0).real(), "union"):
            real, join = target(0).real().parent(), target
        else:
            raise InputError("that type has no error bounds: use complex() for the centre alone")
        radius, sides = read_decimal(self.radius), []
        for centre in map(read_decimal, (self.re, self.im)):
            ends = (centre - radius, centre + radius)
            low, high = (real(end.numerator) / real(end.denominator) for end in ends)
            sides.append(low.union(high) if hasattr(low, "union") else real([low.a, high.b]))
        return join(*sides)

    # What Sage calls for CBF(disc) and CIF(disc).
    _acb_ = _complex_mpfi_ = to

    def __complex__(self) -> complex:
        return complex(float(self.re), float(self.im))

    def __getitem__(self, key: str) -> str:
        return {"re": self.re, "im": self.im, "radius": self.radius}[key]

    def __repr__(self) -> str:
        sign, size = ("-", self.im[1:]) if self.im.startswith("-") else ("+", self.im)
        return f"{self.re} {sign} {size}*I ± {self.radius}"


def _typed(value: Any) -> Any:
    if isinstance(value, dict) and value.keys() == {"re", "im", "radius"}:
        return Disc(**value)
    return [_typed(entry) for entry in value] if isinstance(value, list) else value


def _save(path: str | os.PathLike[str], certificates: Iterable[str]) -> None:
    """Replaces the file in one step, so that it is never half written."""
    target = Path(path)
    text = "".join(each if each.endswith("\n") else each + "\n" for each in certificates)
    if target.exists() and not target.is_file():
        target.write_text(text, encoding="utf-8")
        return
    target = target.resolve()
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:
        draft = Path(folder, target.name)
        draft.write_text(text, encoding="utf-8")
        draft.replace(target)


class Result:
    """An answer. Its attributes are the keys of the command's JSON, such as `verdict` and `tau`.

    It is true for CM, an isogeny, a Q-curve, a match and a valid certificate, and false for their
    opposites. An enclosure is neither, and raises.
    """

    certificate: str
    """The certificate, as JSON text."""

    def __init__(self, keys: dict[str, Any], report: str, certificate: str) -> None:
        self.__dict__.update({key: _typed(value) for key, value in keys.items()})
        self.certificate = certificate
        self._report = report.rstrip().replace(" --over-field ", " over_field=True ")

    def __getattr__(self, name: str) -> Any:
        keys = ", ".join(key for key in self.__dict__ if not key.startswith("_"))
        raise AttributeError(f"this result has no {name!r}, but {keys}")

    def __bool__(self) -> bool:
        if "valid" in self.__dict__:
            return True
        if self.verdict not in _TRUTH:
            raise TypeError("an enclosure is neither true nor false")
        return _TRUTH[self.verdict]

    def __repr__(self) -> str:
        return self._report

    def _repr_html_(self) -> str:
        headline, _, rest = map(html.escape, self._report.partition("\n"))
        return f"<p><strong>{headline}</strong></p>" + (f"<pre>{rest}</pre>" if rest else "")

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the certificate to a file."""
        _save(path, [self.certificate])


class Results(list[Any]):
    """The answers for several inputs, or for the factors of a polynomial, in order."""

    def __bool__(self) -> bool:
        raise TypeError("these are several answers: use all(), any() or len()")

    def __repr__(self) -> str:
        lines = (repr(entry).partition("\n")[0] for entry in self)
        return "[" + ",\n ".join(lines) + "]"

    @property
    def certificate(self) -> str:
        """All the certificates, one to a line."""
        return "".join(each.certificate for each in self if not isinstance(each, Exception))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the certificates to a file, one to a line."""
        _save(path, [self.certificate])


class IsogenyMatrix(list[list[int]]):
    """The rows of least degrees between some curves."""

    results: dict[tuple[int, int], Result]
    """The answer for each pair of positions in the list of curves, the smaller first."""

    def __init__(self, size: int, results: dict[tuple[int, int], Result]) -> None:
        places = range(size)
        super().__init__([results[min(i, k), max(i, k)].degree for k in places] for i in places)
        self.results = results

    @property
    def certificate(self) -> str:
        """All the certificates, one to a line."""
        return Results(self.results.values()).certificate

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the certificates to a file, one to a line."""
        _save(path, [self.certificate])
