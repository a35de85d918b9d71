"""Times one job of Sage for compare.py, and prints the seconds and the answer."""

import csv
import multiprocessing
import sys
import time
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


def is_q_curve(path: str, patience: str) -> None:
    """For a root of the polynomial. The answer is `slow` after so many seconds, or `fails`."""
    sage = import_module("sage.all__sagemath_schemes")
    sage.pari.allocatemem(1 << 28, 1 << 33, silent=True)
    polynomial = sage.QQ["x"](sage.pari(Path(path).read_text()))

    def answer() -> None:
        start = time.perf_counter()
        verdict = sage.EllipticCurve(j=sage.NumberField(polynomial, "a").gen()).is_Q_curve()
        print(time.perf_counter() - start, int(verdict), flush=True)

    start, child = time.perf_counter(), multiprocessing.get_context("fork").Process(target=answer)
    child.start()
    child.join(float(patience))
    if child.exitcode != 0:
        print(time.perf_counter() - start, "slow" if child.is_alive() else "fails")
    child.kill()


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
