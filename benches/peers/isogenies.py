"""The sections of the benchmark on large isogenies and Q-curves. Each times whole processes."""

import csv
from functools import partial
from pathlib import Path

from timing import Run, in_turn, peer, ratio, row, sage, table, whole

# Sage is given so many seconds for a question.
SAGE_PATIENCE = 30
# Two fundamental discriminants, two conductors, and the least degree.
ORDERS = [(-3, -3, 1, 997, 997), (-8, -8, 29, 47, 1363), (-11, -19, 23, 23, 0)]


class Isogenies:
    def __init__(self, jcert: str, folder: Path) -> None:
        self.jcert, self.folder = jcert, folder

    def file(self, name: str, expression: str) -> Path:
        """A file with the value of an expression of GP."""
        path = self.folder / name
        peer("write_value", path, expression)
        return path

    def both(self, expected: object, *question: object) -> list[Run]:
        """The time to prove, and to verify."""
        certificate = self.folder / "certificate.json"
        proof, check = in_turn(
            partial(whole, self.jcert, *question, "--format", "gp", "--out", certificate),
            partial(whole, self.jcert, "verify", "--quiet", certificate),
            patience=6,
        )
        assert proof.answer == str(expected), (question, proof)
        return [proof, check]

    def q_curve(self, name: str, expression: str, expected: int) -> None:
        path = self.file("q-curve.txt", expression)
        proof, check = self.both(expected, "qcurve", "--poly", f"@{path}")
        theirs = sage("is_q_curve", path, SAGE_PATIENCE)
        assert theirs.answer in ("slow", "fails", str(expected)), (name, theirs)
        others = {"slow": f"No answer in {SAGE_PATIENCE} s", "fails": "An error"}
        row(name, proof, check, others.get(theirs.answer, ratio(theirs, proof)))

    def q_curves(self, published: str | None) -> None:
        table("Large Q-curves", "Polynomial", "jcert", "`verify`", "Sage ÷ jcert")
        lines = Path(published).read_text().splitlines() if published else []
        for each in csv.DictReader(lines, delimiter="\t"):
            self.q_curve(each["label"], each["poly"], 1)
        for level in (5, 11, 19):
            self.q_curve(f"Φ_{level}(x, 777)", f"subst(polmodular({level}), y, 777)", 1)
        norm = "polresultant(polmodular(19), y^2 - 6*y + 4, y)"
        self.q_curve("The norm of Φ_19(x, 3 + √5)", norm, 0)

    def orders(self) -> None:
        columns = ["jcert", "The two `cm`", "`verify`", "`verify` of the two"]
        table("Two CM curves", "Discriminants", "Degree", *columns)
        for first, second, f, g, degree in ORDERS:
            pair = {"first.txt": first * f * f, "second.txt": second * g * g}
            files = [f"@{self.file(name, f'polclass({d})')}" for name, d in pair.items()]
            alone = [self.both(d, "cm", "--poly", file) for d, file in zip(pair.values(), files)]
            sums = [Run(x.seconds + y.seconds) for x, y in zip(*alone)]
            proof, check = self.both(degree, "isogeny", *files)
            name = f"{first}·{f}², {second}·{g}²"
            row(name, degree or "None", proof, sums[0], check, sums[1])

    def growth(self) -> None:
        table("One step of prime degree", "Degree", "Field", "Digits of j₀", "jcert", "`verify`")
        for level, digits in [(19, 3), (37, 3), (73, 3), (19, 30), (19, 300)]:
            j = f"7*(10^{digits} - 1)/9"
            path = self.file("step.txt", f"subst(polmodular({level}), y, {j})")
            row(level, level + 1, digits, *self.both(level, "isogeny", j, f"@{path}"))
        table("No Q-curve", "Degree of j", "Isogenous conjugates", "jcert", "`verify`")
        for level in (19, 37, 73):
            path = self.file("norm.txt", f"polresultant(polmodular({level}), y^2 - 6*y + 4, y)")
            row(2 * level + 2, level + 1, *self.both(0, "qcurve", "--poly", f"@{path}"))
