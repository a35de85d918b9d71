"""Times Sage's is_Q_curve on every STEP-th row of a table, and prints the seconds a row and how many agree."""

import csv
import sys
import time
from importlib import import_module
from pathlib import Path


def main(path: str, step: int) -> None:
    sage = import_module("sage.all__sagemath_schemes")
    ring = sage.QQ["a"]
    with Path(path).open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))[::step]
    seconds, agreed = 0.0, 0
    for row in rows:
        field = sage.NumberField(ring(row["field"]), "a")
        curve = sage.EllipticCurve(field, [field(a) for a in row["curve"].strip("[]").split(",")])
        start = time.perf_counter()
        agreed += curve.is_Q_curve() == (row["expected"] == "1")
        seconds += time.perf_counter() - start
    print(seconds / len(rows), f"{agreed}/{len(rows)}")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
