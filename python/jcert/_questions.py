"""From one input or many to requests, and from their replies to results, exceptions and warnings."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable, Iterable, Mapping
from itertools import islice
from typing import Any, Literal

from . import _numbers, _process
from ._arrays import Grid, ResultArray, holds_curves
from ._errors import Error, InputError, InputWarning, InvalidCertificate, LimitError, Undecided
from ._objects import Spelled, Speller, field_script
from ._process import Message
from ._results import Result, Results

OnError = Literal["raise", "return"]

# So many requests go out at once. A longer iterable is never held whole.
_GROUP = 1024
_SEVERAL = (
    "this was read as {} j-invariants: pass a-invariants as curve=, or an iterator to silence this"
)
_FAILURES: dict[str, type[Error]] = {
    "input": InputError,
    "limit": LimitError,
    "undecided": Undecided,
    "invalid": InvalidCertificate,
}


def is_many(value: object) -> bool:
    """Whether the value is a collection of inputs. Polynomials and GP's curves can be iterated too."""
    if isinstance(value, (str, bytes, Mapping)) or not isinstance(value, Iterable):
        return False
    if getattr(value, "ndim", None) == 0:
        return False
    if _numbers.library(value) == "sage":
        return isinstance(value, (list, tuple)) or type(value).__name__.startswith(
            ("Set", "Vector")
        )
    return not _numbers.library(value)


def options(**values: Any) -> list[str]:
    """The flags for keyword arguments. Those that are None or False are left out."""
    flags = []
    for name, value in values.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            flags.append(flag)
        elif isinstance(value, str):
            flags.append(f"{flag}={value if name == 'label' else _not_a_file(value)}")
        elif value is not None and value is not False:
            flags.append(f"{flag}={Speller(exact=True)(value).text}")
    return flags


def _not_a_file(text: str) -> str:
    """The text, which the command must not take for the name of a file."""
    return " " + text if text.startswith("@") else text


def as_text(value: Any) -> str | None:
    """A name, or a rational function of any library, as that prints it."""
    return None if value is None else str(value)


def field_text(field: Any) -> str | None:
    """A field that is given as a string, a polynomial or a field of Sage's."""
    if field is None or isinstance(field, str):
        return field
    if hasattr(field, "absolute_degree"):
        return field_script(field)
    return str(field)


def request(command: str, inputs: list[Spelled], field: Any, flags: list[str]) -> Message:
    """The request for a command about these inputs, which have one field at most."""
    own = next((each.field for each in inputs if each.field), None)
    if own is not None and field is not None:
        raise InputError("this input has a field of its own: leave out field=")
    flags = flags + options(field=own or field_text(field))
    if inputs[0].is_polynomial and command in ("invert", "cm", "qcurve"):
        return {"arguments": [command, *flags, *options(poly=inputs[0].text)]}
    return {"arguments": [command, *flags, "--", *(_not_a_file(each.text) for each in inputs)]}


def _in_python(message: str) -> str:
    """The message with keyword arguments for flags."""
    message = re.sub(r"`jcert (\w+)`", r"jcert.\1", message).replace("--exact", "exact=True")
    message = message.replace("--over-field", "over_field=True")
    return re.sub(r"(?<![\w-])--([a-z][a-z-]+)", lambda m: m[1].replace("-", "_") + "=", message)


def _outcome(reply: Message) -> Result | Results | Error:
    if "failure" in reply:
        error = _FAILURES[reply["failure"]](_in_python(reply["message"]))
        error.__dict__.update({k: reply[k] for k in ("digits_needed", "condition") if k in reply})
        return error
    results = Results(Result(**answer) for answer in reply["answers"])
    only: Result = results[0]
    return only if len(results) == 1 else results


def answer(
    value: Any,
    many: bool,
    to_request: Callable[[Any], Message],
    errors: OnError = "raise",
    time_limit: float | None = None,
    first: int = 0,
) -> Any:
    """The result for one input, or the results for `many`. Only public functions call this."""
    if errors not in ("raise", "return"):
        raise InputError('errors must be "raise" or "return"')
    results, inputs = Results(), iter(value if many else [value])
    warned: set[str] = set()
    while group := list(islice(inputs, _GROUP if time_limit is None else 1)):
        requests = [_attempt(to_request, each) for each in group]
        sendable = [each for each in requests if not isinstance(each, Error)]
        replies = iter(_process.ask(sendable, time_limit) if sendable else [])
        for each in requests:
            reply = {} if isinstance(each, Error) else next(replies)
            for message in reply.get("warnings", []):
                if message not in warned:
                    warned.add(message)
                    warnings.warn(_in_python(message), InputWarning, stacklevel=3)
            outcome = each if isinstance(each, Error) else _outcome(reply)
            if isinstance(outcome, Error) and errors == "raise":
                if many:
                    outcome.args = (f"input {first + len(results)}: {outcome}",)
                raise outcome
            results.append(outcome)
    if isinstance(value, Grid):
        return ResultArray(list(results), value.array.shape)
    return results if many else results[0]


def _attempt(to_request: Callable[[Any], Message], value: Any) -> Message | Error:
    try:
        message = to_request(value)
        for text in message.get("arguments") or [message["certificate"]]:
            text.encode()
    except UnicodeEncodeError:
        return InputError("the text is not valid Unicode")
    except Error as error:
        return error
    return message


def single(
    j: Any, curve: Any, poly: Any, speller: Speller, strict: bool
) -> tuple[Any, bool, Callable[[Any], Spelled]]:
    """The one of the three that is given, whether it is many inputs, and how each is spelled."""
    if sum(value is not None for value in (j, curve, poly)) != 1:
        raise InputError("give one of j, curve= and poly=")
    if curve is not None:
        if isinstance(curve, str) and re.fullmatch(r"\s*\[.*\]\s*", curve, re.DOTALL):
            curve = f"EllipticCurve({curve})"
        is_listed = is_many(curve) or _is_vector(curve)
        return curve, False, speller.curve if is_listed else speller

    def spell(each: Any) -> Spelled:
        # Inside a collection, a list is one input.
        if is_many(each) and not speller.coordinates and any(map(_is_float, each := list(each))):
            doubt(
                "a list of floats was read as a curve: pass it as curve=, or pass an array of NumPy",
                strict,
            )
        spelled = speller.listed(each) if is_many(each) else speller(each)
        return spelled if poly is None else Spelled(spelled.text, is_polynomial=True)

    value = j if poly is None else poly
    if holds_curves(value) and not speller.coordinates:
        doubt(
            "each row of this matrix was read as a curve: pass a list of lists, or the flat array",
            strict,
        )
    elif _numbers.is_array(value) and not speller.coordinates:
        if value.shape in ((2,), (5,)) and value.dtype.kind in "iuO":
            doubt(_SEVERAL.format(len(value)), strict)
        return Grid(value), True, spell
    is_flat = is_many(value) and hasattr(value, "__len__") and all(map(_is_coefficient, value))
    if is_flat and speller.coordinates:
        return value, False, spell
    if is_flat and poly is None and len(value) in (2, 5):
        doubt(_SEVERAL.format(len(j)), strict)
    if poly is None and _is_vector(j) and not speller.coordinates:
        doubt(
            "this vector was read as a curve: pass it as curve=, or as a list for many j-invariants",
            strict,
        )
    return value, is_many(value), spell


def doubt(message: str, strict: bool) -> None:
    """Warns the caller of a public function of a guess, or with `strict` raises."""
    if strict:
        raise InputError(f"strict= allows no guess: {message}")
    warnings.warn(message, InputWarning, stacklevel=4)


def _is_vector(value: Any) -> bool:
    """Whether it is a vector of PARI that may be the a-invariants of a curve."""
    return _numbers.library(value) == "cypari2" and value.type() == "t_VEC" and len(value) in (2, 5)


def _is_float(value: Any) -> bool:
    return any(part.bits for part in _numbers.parts(value) or [])


def entries(value: Any) -> Any:
    """An array as its entries, and anything else as it is."""
    return Grid(value) if _numbers.is_array(value) else value


def is_one_curve(value: Any) -> bool:
    """Whether a list holds the a-invariants of one curve, and not several curves."""

    def is_entry(each: Any) -> bool:
        if isinstance(each, str):
            return not re.search(r"[\[=]", each)
        return _is_coefficient(each) and getattr(each, "type", str)() != "t_VEC"

    return isinstance(value, list) and len(value) in (2, 5) and all(map(is_entry, value))


def _is_coefficient(value: Any) -> bool:
    return not (isinstance(value, str) or is_many(value) or hasattr(value, "a_invariants"))
