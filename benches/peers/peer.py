"""Times one job of PARI or of Arb for compare.py, and prints the seconds and the answer."""

import math
import os
import random
import sys
import time
from fractions import Fraction
from pathlib import Path


def fastest(job, repeats=1):
    """The same rule as in worker.rs. `job` does the work `repeats` times."""
    start, best, limit = time.perf_counter(), float("inf"), 1.0
    while True:
        before = time.perf_counter()
        answer = job()
        best = min(best, (time.perf_counter() - before) / repeats)
        if time.perf_counter() - start > limit:
            return best, answer
        limit = 0.15


def pari():
    import cypari2

    instance = cypari2.Pari(size=1 << 26, sizemax=1 << 33)
    instance.default("nbthreads", 1)
    instance.default("debugmem", 0)
    return instance


def pari_invert(j, bits):
    """The loop runs inside PARI, so that Python's overhead is not counted."""
    gp, bits = pari(), int(bits)
    repeats = max(1, 20_000 // bits)
    # PARI finds periods over C only for inexact coefficients.
    value = f"({j})*1." if "I" in j else j
    job = gp(f"() -> localbitprec({bits}); my(w); for(k = 1, {repeats}, w = ellinit(ellfromj({value})).omega; w = w[1]/w[2]); w")
    seconds, tau = fastest(job, repeats)
    reduced = gp("t -> my(w = ellperiods([t, 1])); abs(imag(w[1]/w[2]))")(gp.bitprecision(tau, 128))
    return seconds, float(reduced)


def write_value(path: str, expression: str) -> tuple[float, str]:
    Path(path).write_text(str(pari()(expression)))
    return 0.0, "written"


def pari_periods(curve: str, bits: str) -> tuple[float, float]:
    """The answer is the area of the lattice. PARI finds periods over C only for inexact coefficients."""
    gp, repeats = pari(), max(1, 20_000 // int(bits))
    value = f"{curve}*1." if "I" in curve else curve
    job = gp(f"() -> localbitprec({bits}); my(w); for(k = 1, {repeats}, w = ellinit({value}).omega); w")
    seconds, (first, second) = fastest(job, repeats)
    return seconds, abs(float((first * second.conj()).imag()))


def pari_classes(path: str, patience: str) -> tuple[float, str]:
    """The seconds of `ellisomat` on the first curve of each row, and for how many it has an answer."""
    gp, seconds, answered = pari(), 0.0, 0
    rows = [line.split("\t") for line in Path(path).read_text().splitlines()[1:]]
    for field, curve, *_ in rows:
        start = time.perf_counter()
        work = f"ellisomat(ellinit({curve}, nfinit({field})), 0, 1)"
        answered += bool(gp(f'iferr(type(alarm({patience}, {work})) == "t_VEC", error, 0)'))
        seconds += time.perf_counter() - start
    return seconds, f"{answered}/{len(rows)}"


def pari_cm(path: str) -> tuple[float, int]:
    """From the text, as for jcert."""
    gp, text = pari(), Path(path).read_text().strip()
    return fastest(lambda: gp(text).polisclass())


def weber_polynomial(discriminant: str) -> tuple[float, str]:
    return 0, str(pari().polclass(int(discriminant), 1)).replace(" ", "")


def draw(degree: str, seed: str) -> tuple[float, str]:
    """For each class of discriminants modulo 24, the least and the greatest in size of twelve drawn
    at random whose class number is within a tenth of the degree, or within 1."""
    gp, target, source = pari(), int(degree), random.Random(f"{seed} {degree}")
    drawn = []
    for residue in (r for r in range(24) if r % 4 < 2):
        found = []
        while len(found) < 12:
            size = int(target**2 * 2 ** source.uniform(-2, 7))
            discriminant = residue - 24 * (size // 24 + 1)
            if abs(int(gp.qfbclassno(discriminant)) - target) <= max(target // 10, 1):
                found.append(discriminant)
        drawn += [max(found), min(found)]
    return 0, ",".join(map(str, drawn))


def pari_j(tau: str, bits: str) -> tuple[float, float]:
    gp = pari()
    job = gp(f"() -> localbitprec({bits}); ellj(({tau})*1.)")
    seconds, value = fastest(job)
    return seconds, float(value.real())


def pari_table(path):
    gp = pari()
    decide = gp("(G, E) -> my(f = minpoly(ellinit(Mod(E, G)).j, 'x)); if(denominator(content(f)) > 1, 0, polisclass(f))")
    rows = [line.split("\t") for line in Path(path).read_text().splitlines()][1:]
    return fastest(lambda: sum(decide(gp(row[1]), gp(row[2])) == int(row[4]) for row in rows))


def write_doubles(path: str, count: str, seed: str) -> tuple[float, str]:
    """Complex numbers of any angle and of sizes from 1 to 10^8, as `numpy.savetxt` writes them."""
    import numpy

    size, angle = numpy.random.default_rng(int(seed)).random((2, int(count)))
    numpy.savetxt(path, 10 ** (8 * size) * numpy.exp(2j * math.pi * angle))
    return 0, count


def pari_doubles(path: str) -> tuple[float, float]:
    """The mean of Im τ. The loop runs inside PARI, at its default precision, on numbers that it already holds."""
    gp = pari()
    values = gp("v -> bitprecision(v, 128)")(gp([complex(line) for line in Path(path).read_text().split()]))
    job = gp("v -> localbitprec(128); apply(j -> ellinit(ellfromj(j)).omega, v)")
    seconds, periods = fastest(lambda: job(values))
    return seconds, float(gp("v -> vecsum(apply(w -> w = ellperiods(w); abs(imag(w[1]/w[2])), v))/#v")(periods))


def jcert_doubles(path: str, command: str) -> tuple[float, float]:
    os.environ["JCERT_COMMAND"] = command
    sys.path.insert(0, str(Path(__file__).parents[2] / "python"))
    import jcert
    import numpy

    values = numpy.loadtxt(path, dtype=complex)
    seconds, tau = fastest(lambda: jcert.invert(values).tau)
    return seconds, float(tau.imag.mean())


def mpmath_doubles(path: str, step: str) -> tuple[float, float]:
    """The formula of `arb_agm` at 53 bits. The time is scaled up to all the numbers."""
    from mpmath import agm, cbrt, mpc, sqrt

    def invert(j: complex) -> complex:
        cube = cbrt(-mpc(j) / 512 * (1 + sqrt(1 - j / 1728)))
        t = cube + j / (768 * cube) - 1
        lam = (sqrt(t * (t + 4)) - t) / 2
        return complex(1j * agm(1, sqrt(1 - lam)) / agm(1, sqrt(lam)))

    def height(tau: complex) -> float:
        tau -= round(tau.real)
        return height(-1 / tau) if abs(tau) < 0.999 else tau.imag

    values = [complex(line) for line in Path(path).read_text().split()[:: int(step)]]
    seconds, points = fastest(lambda: [invert(j) for j in values])
    return seconds * int(step), sum(map(height, points)) / len(points)


def arb_agm(re, im, bits):
    """The cubic for t = λ²/(1 − λ) by Cardano, then τ = i agm(1, √(1 − λ))/agm(1, √λ)."""
    from flint import acb, arb, ctx, fmpq

    ctx.prec = int(bits) + 64
    parts = [fmpq(*Fraction(part).as_integer_ratio()) for part in (re, im)]

    def job():
        j = acb(*map(arb, parts))
        cube = (-j / 512 * (1 + (1 - j / 1728).sqrt())).root(3)
        t = cube + j / (768 * cube) - 1
        lam = ((t * (t + 4)).sqrt() - t) / 2
        return acb(0, 1) * (1 - lam).sqrt().agm() / lam.sqrt().agm()

    return fastest(job)[0], 0


def write_class_polynomial(path: str, *discriminants: str) -> tuple[float, int]:
    """Writes the product of the class polynomials."""
    from flint import fmpz_poly

    coefficients = math.prod(fmpz_poly.hilbert_class_poly(int(d)) for d in discriminants).coeffs()
    terms = [f"{coefficient.str()}*x^{power}" for power, coefficient in enumerate(coefficients)]
    Path(path).write_text(" + ".join(reversed(terms)).replace("+ -", "- "))
    return 0, len(coefficients) - 1


if __name__ == "__main__":
    print(*globals()[sys.argv[1]](*sys.argv[2:]))
