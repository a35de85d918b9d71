"""Prints singular moduli as programs do, with their rounding errors, and counts what jcert makes of them.

    floats.py BINARY [--last N] [--step K]

PARI gives the value of every Kth reduced form with |D| up to N. No answer may be wrong: that is a
"no", or another discriminant. Random floats, printed in the same ways, must still get "no match".
"""

import argparse
import json
import math
import random
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator

import cypari2
import mpmath

pari = cypari2.Pari()


def with_sign(part: Callable[[float], str], pattern: str) -> Callable[[complex], str]:
    """The format that writes each part in this way."""

    def text(z: complex) -> str:
        sign = "-" if z.imag < 0 else "+"
        return pattern.format(part(z.real), sign, part(abs(z.imag))) if z.imag else part(z.real)

    return text


def fortran(x: float) -> str:
    mantissa, exponent = f"{abs(x):.15e}".split("e")
    return f"{'-' * (x < 0)}0.{mantissa.replace('.', '')}E{int(exponent) + 1:+04}"


def julia(x: float) -> str:
    return repr(x) if 1e-4 <= abs(x) < 1e6 or not x else repr(x).replace("e+", "e")


def gp(x: float) -> str:
    return mpmath.nstr(mpmath.mpf(x), 38, strip_zeros=False).replace("e", " E").replace("E+", "E")


FORMATS: dict[str, Callable[[complex], str]] = {
    "Python repr": lambda z: repr(z) if z.imag else repr(z.real),
    "NumPy savetxt, %.18e": with_sign("{:.18e}".format, "({}{}{}j)"),
    "NumPy print, %.8e": with_sign("{:.8e}".format, "{}{}{}j"),
    "C %f": with_sign("{:f}".format, "{}{}{}i"),
    "C %e": with_sign("{:e}".format, "{} {} {}i"),
    "C %.17g": with_sign("{:.17g}".format, "{}{}{}i"),
    "C %.30f": with_sign("{:.30f}".format, "{}{}{}i"),
    "C++ cout, %g": with_sign("{:g}".format, "{}{}{}i"),
    "Fortran E24.16E3": with_sign(fortran, "{} {} {}*I"),
    "Julia": with_sign(julia, "{} {} {}im"),
    "MATLAB long": with_sign("{:.15e}".format, "{} {} {}i"),
    "MATLAB short": with_sign("{:.4e}".format, "{} {} {}i"),
    "GP, from a double": with_sign(gp, "{} {} {}*I"),
    "Sage RR": with_sign(lambda x: mpmath.nstr(mpmath.mpf(x), 15, strip_zeros=False), "{} {} {}*I"),
}


def forms(last: int) -> Iterator[tuple[int, int, int]]:
    for size in (n for n in range(3, last + 1) if n % 4 in (0, 3)):
        for a in range(1, math.isqrt(size // 3) + 1):
            for b in range(1 - a, a + 1):
                c, rest = divmod(b * b + size, 4 * a)
                if not rest and (a, 0) <= (c, b) and math.gcd(a, b, c) == 1:
                    yield a, b, c


def ask(binary: str, questions: list[list[str]]) -> list[int | None]:
    """The discriminant or 0 for each question, or None if there is no verdict."""
    requests = json.dumps([{"arguments": arguments} for arguments in questions])
    with subprocess.Popen(
        [binary, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as child:
        print(requests, file=child.stdin, flush=True)
        replies = json.loads(child.stdout.readline())
    for question, reply in zip(questions, replies, strict=True):
        if reply.get("failure", "undecided") != "undecided" or "defect" in reply.get("message", ""):
            sys.exit(f"{question}: {reply['message']}")
    return [
        reply["answers"][0]["keys"]["discriminant"] if "answers" in reply else None
        for reply in replies
    ]


def tally(
    questions: list[list[str]], answers: list[int | None], expected: list[int]
) -> Counter[str]:
    counts = Counter(right=0, undecided=0, wrong=0)
    for question, answer, right in zip(questions, answers, expected, strict=True):
        counts["undecided" if answer is None else "right" if answer == right else "wrong"] += 1
        if right and answer not in (None, right):
            print(f"{question} gave {answer}, not {right}")
    return counts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary")
    parser.add_argument("--last", type=int, default=1500)
    parser.add_argument("--step", type=int, default=1)
    options, source = parser.parse_args(), random.Random(1728)
    every = list(forms(options.last))
    degrees = Counter(b * b - 4 * a * c for a, b, c in every)
    moduli = []
    for k, (a, b, c) in enumerate(every):
        d = b * b - 4 * a * c
        if k % options.step == 0 or degrees[d] <= 2:
            j = complex(pari(f"localbitprec(128); ellj(({-b} + sqrt({d}))/{2 * a})"))
            noise = [source.randint(-8, 8) * 2.0**-52 * max(abs(j), 1728) for _ in "xy"]
            # A real modulus is often worked out in complex numbers, and then has an imaginary part.
            is_real = (b in (0, a) or a == c) and source.random() < 0.7
            moduli.append((d, complex(j.real + noise[0], 0 if is_real else j.imag + noise[1])))
    sizes = [source.choice([-1, 1]) * 10 ** source.uniform(2, 15) for _ in range(len(moduli) // 4)]
    others = [complex(x, source.choice([0, x * source.uniform(-2, 2)])) for x in sizes]
    print(
        f"{len(moduli)} singular moduli and {len(others)} random numbers: right, undecided, wrong\n"
    )
    print(
        "| Format | `identify` | `cm` | `identify` of a random number |\n| --- | --- | --- | --- |"
    )
    failed, expected = False, [d for d, _ in moduli]
    for name, text in FORMATS.items():
        bounds = [
            [f"--degree={degrees[d]}", f"--log-height={math.ceil(math.pi * math.sqrt(-d)) + 2}"]
            for d in expected
        ]
        jobs = [
            ([["identify", "--", text(j)] for _, j in moduli], expected),
            (
                [["cm", *own, "--", text(j)] for own, (_, j) in zip(bounds, moduli, strict=True)],
                expected,
            ),
            ([["identify", "--", text(j)] for j in others], [0] * len(others)),
        ]
        identified, decided, chance = (
            tally(job, ask(options.binary, job), right) for job, right in jobs
        )
        cells = [", ".join(map(str, counts.values())) for counts in (identified, decided, chance)]
        print(f"| {name} | {' | '.join(cells)} |", flush=True)
        failed |= identified["wrong"] + decided["wrong"] > 0 or chance["right"] < 0.9 * len(others)
    return failed


if __name__ == "__main__":
    sys.exit(main())
