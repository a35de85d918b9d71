"""Runs jcert and its peers side by side, and prints Markdown tables of times and ratios."""

import argparse
from fractions import Fraction as F
from functools import partial
from pathlib import Path

import page
from isogenies import Isogenies
from models import Models
from timing import (
    Run,
    in_turn,
    median,
    peer,
    ratio,
    ratios,
    row,
    sage,
    self_timed,
    table,
    weighed,
    whole,
)

# One j in each region that takes Newton steps, and two real ones.
POINTS = [
    (F(0), F(1728)),
    (F(55296, 275), F(0)),
    (F(-5000), F(0)),
    (F(3 * 10**9), F(4 * 10**9)),
    (1728 + F(1, 10**15), F(2, 10**15)),
    (F(2, 10**25), F(1, 10**25)),
]
BITS = [128, 1000, 10**4, 10**5, 10**6]
DEGREES = [5, 25, 100, 200, 400]
# Discriminants for the command as a whole, with their degrees. 6 divides the second and the third.
FIXED = {-249451: 100, -120084: 208, -720156: 460, -400007: 460}
PRODUCT = [-249451, -120084, -100007, -400007]
# Of class number 100, and such that Weber's f is a class invariant.
WEBER = [-7991, -10055, -10583, -19591]
DEGREE_1000 = -23519868
FIELD_DEGREE = 256
SECTIONS = ["inversion", "cm", "fixed", "weber", "large", "table", "floats", "isogeny", "q-curves", "values"]
SECTIONS += ["literature", "growth", "over-field", "periods", "page"]
# Sage is timed on one row in so many.
SAGE_STEP = 200
# So many complex doubles are inverted, and by mpmath one in so many.
DOUBLES, MPMATH_STEP = 100_000, 50


class Benchmark:
    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.folder = Path(options.folder)
        self.certificate = self.folder / "certificate.json"
        self.bits = [bits for bits in BITS if bits <= options.max_bits]
        self.curves: dict[str, dict[str, list[tuple[int, float]]]] = {}

    def library(self, *job: object) -> Run:
        return self_timed(self.options.worker, self.certificate, *job)

    def prove(self, *arguments: object, threads: int = 1) -> Run:
        command = [self.options.jcert, "cm", *arguments, "--format", "gp"]
        return whole(*command, "--out", self.certificate, threads=threads)

    def verify(self, threads: int = 1) -> Run:
        return whole(self.options.jcert, "verify", "--quiet", self.certificate, threads=threads)

    def polynomial(self, *discriminants: int) -> Path:
        """A file with the product of these class polynomials."""
        path = self.folder / f"h{'_'.join(map(str, discriminants))}.txt"
        if not path.exists():
            peer("write_class_polynomial", path, *discriminants)
        return path

    def variant(self, name: str, text: str) -> Path:
        (self.folder / name).write_text(text)
        return self.folder / name

    def record(self, panel: str, x: int, **runs: list[Run]) -> None:
        for name, each in runs.items():
            self.curves.setdefault(panel, {}).setdefault(name, []).append((x, median(each).seconds))

    def inversion(self) -> None:
        table("Inversion", "Bits", "jcert", "PARI ÷ jcert", "Arb ÷ jcert", "`verify`")
        for bits in self.bits:
            results = []
            for re, im in POINTS:
                j = f"{re} + {im}*I" if im else str(re)
                runs = in_turn(
                    partial(self.library, "invert", j, bits),
                    partial(peer, "pari_invert", j, bits),
                    partial(peer, "arb_agm", re, im, bits),
                )
                assert abs(float(runs[0].answer) - float(runs[1].answer)) < 1e-8, runs
                results.append([*runs, self.library("verify")])
            ours, pari, arb, check = map(list, zip(*results, strict=True))
            row(f"{bits:,}", median(ours), ratios(pari, ours), ratios(arb, ours), median(check))
            self.record("bits", bits, jcert=ours, verify=check, PARI=pari, Arb=arb)

    def class_polynomial(self, discriminant: int, degree: int, as_process: bool = False) -> list[Run]:
        """jcert, `verify` and PARI on H_D; jcert and PARI on H_D + 1; jcert on the field of H_D."""

        def ours(job: str, path: Path) -> Run:
            flags = {"cm": ["--poly"], "field": ["a", "--field"]}[job]
            return self.prove(*flags, f"@{path}") if as_process else self.library(job, path)

        path = self.polynomial(discriminant)
        near = self.variant("near.txt", path.read_text() + " + 1")
        check = self.verify if as_process else partial(self.library, "verify")
        runs = in_turn(partial(ours, "cm", path), check, partial(peer, "pari_cm", path))
        assert runs[0].answer.strip("[]") == runs[2].answer == str(discriminant), runs
        runs += in_turn(partial(ours, "cm", near), partial(peer, "pari_cm", near))
        assert set(runs[3].answer) <= set("[0, ]") and runs[4].answer == "0", runs
        if degree <= FIELD_DEGREE:
            field = self.variant("field.txt", path.read_text().replace("x", "a"))
            runs += in_turn(partial(ours, "field", field))
            assert runs[5].answer == str(discriminant), runs
        return runs

    def cm(self) -> None:
        columns = ["jcert", "PARI ÷ jcert", "As `--field`", "PARI ÷ `verify`", "H_D + 1"]
        table("Class polynomials", "Degree", "−D", *columns)
        for degree in (degree for degree in DEGREES if degree <= self.options.max_degree):
            drawn = list(map(int, peer("draw", degree, self.options.seed).answer.split(",")))
            # At the highest degree, small and large |D| take turns from class to class.
            if degree == DEGREES[-1]:
                drawn = [d for k, d in enumerate(drawn) if k % 4 in (0, 3)]
            results = [self.class_polynomial(d, degree) for d in drawn[: self.options.most]]
            ours, check, pari, near, pari_near, *field = map(list, zip(*results, strict=True))
            row(
                degree,
                f"{-max(drawn):,} to {-min(drawn):,}",
                median(ours),
                ratios(pari, ours),
                ratios(pari, field[0]) if field else "",
                ratios(pari, check),
                ratios(pari_near, near),
            )
            self.record("degree", degree, jcert=ours, verify=check, PARI=pari)

    def fixed(self) -> None:
        columns = ["jcert", "PARI ÷ jcert", "Sage ÷ jcert", "As `--field`", "PARI ÷ `verify`", "H_D + 1"]
        table("The whole command", "D", "Degree", *columns, "Two cores", "`verify` on two")
        for discriminant, degree in FIXED.items():
            path = self.polynomial(discriminant)
            ours, check, pari, near, pari_near, *field = self.class_polynomial(discriminant, degree, True)
            theirs = sage("is_hcp", path)
            assert theirs.answer == str(discriminant)
            jobs = [partial(self.prove, "--poly", f"@{path}", threads=n) for n in (1, 2)]
            one, two, check_one, check_two = in_turn(
                *jobs, self.verify, partial(self.verify, 2), patience=60
            )
            ours, check = (min(p, key=lambda run: run.seconds) for p in [(ours, one), (check, check_one)])
            cells = [ratio(pari, ours), ratio(theirs, ours)]
            cells += [ratio(pari, field[0]) if field else "", ratio(pari, check)]
            cells += [ratio(pari_near, near), ratio(one, two), ratio(check_one, check_two)]
            row(discriminant, degree, ours, *cells)

    def weber(self) -> None:
        table("Weber polynomials of degree 100, as the whole command", "D", "Weber", "H_D", "Weber ÷ H_D")
        for discriminant in WEBER:
            path = self.variant("weber.txt", peer("weber_polynomial", discriminant).answer)
            weber, plain = in_turn(
                partial(self.prove, "--poly", f"@{path}", "--invariant", "weber"),
                partial(self.prove, "--poly", f"@{self.polynomial(discriminant)}"),
            )
            assert weber.answer == plain.answer == str(discriminant)
            row(discriminant, weber, plain, ratio(weber, plain))

    def large(self) -> None:
        table("Large polynomials", "Input", "Time", "")
        jobs = [[d] for d in PRODUCT] + [PRODUCT]
        *parts, product = in_turn(
            *(partial(self.prove, "--poly", f"@{self.polynomial(*ds)}") for ds in jobs), patience=20
        )
        assert sorted(map(int, product.answer.strip("[]").split(","))) == sorted(PRODUCT)
        together = Run(sum(part.seconds for part in parts))
        row("A product of four H_D, of degree 1,104", product, f"{ratio(product, together)} × its factors")
        jcert, path = self.options.jcert, self.polynomial(DEGREE_1000)
        for name, arguments in [
            ("H_D of degree 1,000", ["cm", "--poly", f"@{path}", "--out", self.certificate]),
            ("`verify` of that", ["verify", self.certificate]),
        ]:
            run, megabytes = weighed(jcert, *arguments, "--quiet", threads=2)
            row(f"{name}, on two cores", run, f"{megabytes} MB")

    def batch(self, path: str, *flags: str) -> Run:
        self.certificate.unlink(missing_ok=True)
        return whole(self.options.jcert, "batch", path, "--quiet", "--out", self.certificate, *flags)

    def table(self) -> None:
        path = self.options.curves
        if not path:
            print("\nNo table of curves was given: pass --curves FILE.")
            return
        table("A table of curves", "Rows", "jcert", "PARI ÷ jcert", "`verify` ÷ jcert")
        jobs = [partial(self.batch, path), self.verify, partial(peer, "pari_table", path)]
        ours, check, pari = in_turn(*jobs, patience=60)
        rows = len(self.certificate.read_text().splitlines())
        assert int(pari.answer) == rows
        row(f"{rows:,}", ours, ratio(pari, ours), ratio(check, ours))

    def floats(self) -> None:
        table("Complex doubles", "Way", "Time", "PARI ÷ that", "Memory")
        path = self.folder / "doubles.txt"
        peer("write_doubles", path, DOUBLES, self.options.seed)
        command = [self.options.jcert, "batch", path, "--ask", "invert", "--quiet", "--out", self.certificate]
        pari, batch, array, mpmath = in_turn(
            partial(peer, "pari_doubles", path),
            partial(self.batch, str(path), "--ask", "invert"),
            partial(peer, "jcert_doubles", path, self.options.jcert),
            partial(peer, "mpmath_doubles", path, MPMATH_STEP),
            patience=120,
        )
        assert abs(float(array.answer) / float(pari.answer) - 1) < 1e-9, (array, pari)
        assert abs(float(mpmath.answer) / float(pari.answer) - 1) < 0.05, (mpmath, pari)
        row("PARI", pari, "", "")
        row("`batch --ask invert --out`", batch, ratio(pari, batch), f"{weighed(*command)[1]} MB")
        row("`jcert.invert` of a NumPy array", array, ratio(pari, array), "")
        row("mpmath", mpmath, ratio(pari, mpmath), "")

    def q_curves(self) -> None:
        path = self.options.q_curves
        if not path:
            print("\nNo table of Q-curves was given: pass --q-curves FILE.")
            return
        table("Q-curves, for each row", "Rows", "jcert", "Sage ÷ jcert", "`verify`")
        rows = len(Path(path).read_text().splitlines()) - 1
        ours, check = (Run(r.seconds / rows) for r in [self.batch(path, "--ask", "qcurve"), self.verify()])
        theirs = sage("q_curves", path, SAGE_STEP)
        assert len(set(theirs.answer.split("/"))) == 1, theirs.answer
        row(f"{rows:,}", ours, ratio(theirs, ours), check)

    def isogeny(self) -> None:
        table("No isogeny", "Pair", "Degree", "jcert", "`verify`")
        plain, near_cm = ("-9317", "1000"), ("0", "54000 + 10^-100")
        quadratic = [("1000 + 7*sqrt(5)", "1000 - 7*sqrt(5)"), ("(123456789 + 987*sqrt(-7))/11^5", "sqrt(-7)/2^20")]
        bounded = [(pair, power) for pair in (plain, near_cm) for power in (7, 9)]
        for pair, power in bounded + [(pair, 0) for pair in quadratic]:
            job = ["isogeny", *pair, 10**power] if power else ["any-degree", *pair]
            ours, check = in_turn(partial(self.library, *job), partial(self.library, "verify"))
            assert ours.answer == check.answer == "0"
            row(", ".join(f"`{j}`" for j in pair), f"≤ 10^{power}" if power else "Any", ours, check)

    def literature(self) -> None:
        isogenies = Isogenies(self.options.jcert, self.folder)
        isogenies.q_curves(self.options.published)
        isogenies.orders()

    def growth(self) -> None:
        Isogenies(self.options.jcert, self.folder).growth()

    def over_field(self) -> None:
        Models(self.options.jcert, self.folder).over_field(self.options.pairs)

    def page(self) -> None:
        page.measure(self.options.jcert, self.folder)

    def periods(self) -> None:
        Models(self.options.jcert, self.folder).periods(self.bits[:4])

    def values(self) -> None:
        table("Identification at 38 digits, with the check", "j", "jcert")
        for j in ["1264538.9094751405093202270474107034214", "1234.5678901234567890123456789012345678"]:
            row(j, *in_turn(partial(self.library, "identify", j, "default")))
        table("Evaluation", "Bits", "jcert", "PARI ÷ jcert", "`verify`")
        for bits in self.bits[:4]:
            results = []
            for tau in ["1234567/10000000 + 11234567/10000000*I", "12345679/10000000*I", "(1 + sqrt(-163))/2"]:
                runs = in_turn(partial(self.library, "eval", tau, bits), partial(peer, "pari_j", tau, bits))
                assert abs(float(runs[0].answer) / float(runs[1].answer) - 1) < 1e-8, runs
                results.append([*runs, self.library("verify")])
            ours, pari, check = map(list, zip(*results, strict=True))
            row(f"{bits:,}", median(ours), ratios(pari, ours), median(check))


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=f"some of {', '.join(SECTIONS)}; all by default")
    parser.add_argument("--curves", help="a TSV with the columns label, field, curve, j and expected")
    parser.add_argument("--q-curves", help="a TSV with the columns label, field, curve and expected")
    parser.add_argument("--published", help="a TSV of Q-curves with the columns label and poly")
    parser.add_argument("--pairs", help="a TSV with the columns field, j1, j2 and expected, for curves over their field")
    parser.add_argument("--max-bits", type=int, default=BITS[-1])
    parser.add_argument("--max-degree", type=int, default=DEGREES[-1])
    parser.add_argument("--most", type=int, metavar="N", help="time only N discriminants of each degree")
    parser.add_argument("--seed", type=int, default=1, help="from which the discriminants are drawn")
    parser.add_argument("--plot", metavar="FILE", help="draw time against bits and degree")
    for name in ["--worker", "--jcert", "--folder"]:
        parser.add_argument(name, required=True, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if unknown := set(options.sections) - set(SECTIONS):
        parser.error(f"no such section: {', '.join(unknown)}")
    benchmark = Benchmark(options)
    for section in options.sections or SECTIONS:
        getattr(benchmark, section.replace("-", "_"))()
    if options.plot:
        from plot import draw

        draw(benchmark.curves, options.plot)


if __name__ == "__main__":
    main()
