"""Times one job of Sage for compare.py, and prints the seconds and the answer."""

import csv
import multiprocessing
import sys
import time
from collections.abc import Callable
from importlib import import_module
from pathlib import Path


def is_hcp(path: str) -> None:
    """The polynomial is read before the clock starts."""
    sage = import_module("sage.all__sagemath_schemes")
    polynomial = sage.ZZ["x"](sage.pari(Path(path).read_text()))
    test = import_module("sage.schemes.elliptic_curves.cm").is_HCP
    start = time.perf_counter()
    answer = test(polynomial)
    print(time.perf_counter() - start, answer)


def q_curves(path: str, step: str) -> None:
    """The seconds a row of is_Q_curve, on one row in `step`, and how many rows agree."""
    sage = import_module("sage.all__sagemath_schemes")
    ring = sage.QQ["a"]
    with Path(path).open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))[:: int(step)]
    seconds, agreed = 0.0, 0
    for row in rows:
        field = sage.NumberField(ring(row["field"]), "a")
        curve = sage.EllipticCurve(field, [field(a) for a in row["curve"].strip("[]").split(",")])
        start = time.perf_counter()
        agreed += curve.is_Q_curve() == (row["expected"] == "1")
        seconds += time.perf_counter() - start
    print(seconds / len(rows), f"{agreed}/{len(rows)}")


def timed_apart(job: Callable[[], int], patience: float) -> tuple[float, str]:
    """The seconds and the answer of a job in a process of its own, or `slow` or `fails`."""
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()

    def answer() -> None:
        start, found = time.perf_counter(), job()
        theirs.send((time.perf_counter() - start, str(found)))

    start, child = time.perf_counter(), context.Process(target=answer)
    child.start()
    child.join(patience)
    failure = (time.perf_counter() - start, "slow" if child.is_alive() else "fails")
    child.kill()
    return ours.recv() if ours.poll() else failure


def is_q_curve(path: str, patience: str) -> None:
    """For a root of the polynomial."""
    sage = import_module("sage.all__sagemath_schemes")
    sage.pari.allocatemem(1 << 28, 1 << 33, silent=True)
    field = sage.NumberField(sage.QQ["x"](sage.pari(Path(path).read_text())), "a", check=False)
    print(*timed_apart(lambda: int(sage.EllipticCurve(j=field.gen()).is_Q_curve()), float(patience)))


def isogeny_degrees(path: str, patience: str) -> None:
    """The seconds of is_isogenous and isogeny_degree on all the rows, and how many get an answer."""
    sage = import_module("sage.all__sagemath_schemes")
    with Path(path).open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    # The first call loads much of Sage, and is not timed.
    warm = sage.EllipticCurve(sage.QuadraticField(5), [0, -1, 1, 0, 0])
    warm.isogeny_degree(warm.isogenies_prime_degree(5)[0].codomain())
    seconds, answered = 0.0, 0
    for row in rows:
        field = sage.NumberField(sage.QQ["a"](row["field"]), "a")
        lists = (row[key].strip("[]").split(",") for key in ("j1", "j2"))
        first, second = (sage.EllipticCurve(field, [field(a) for a in own]) for own in lists)
        own, answer = timed_apart(
            lambda: first.isogeny_degree(second) if first.is_isogenous(second) else 0, float(patience)
        )
        seconds, answered = seconds + own, answered + answer.isdigit()
    print(seconds, f"{answered}/{len(rows)}")


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
