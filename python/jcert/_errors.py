"""What jcert raises and warns with."""

from __future__ import annotations


class Error(Exception):
    """The base of jcert's exceptions. By itself it means that jcert's process was lost."""


class InputError(Error, ValueError):
    """The input is malformed, ambiguous or contradicts itself."""


class LimitError(Error):
    """The input, or the work that it needs, is past a stated limit."""


class Undecided(Error):
    """The input is sound, but nothing could be proved from it."""

    digits_needed: int | None = None
    """For an approximation: how many significant digits would settle it."""


class InvalidCertificate(Error):
    """A certificate fails a validity condition."""

    condition: str = ""
    """The name of that condition."""


class InputWarning(UserWarning):
    """The input could have meant something else than the answer is about."""
