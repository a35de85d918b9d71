"""Runs jcert and its peers side by side, and prints Markdown tables of times, ratios and peak memory."""

import argparse
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from fractions import Fraction as F
from pathlib import Path

REGIONS = {
    "compact": (F(0), F(1728)),
    "compact, real j": (F(55296, 275), F(0)),
    "large": (F(3 * 10**9), F(4 * 10**9)),
    "near-i": (1728 + F(1, 10**15), F(2, 10**15)),
    "near-rho": (F(2, 10**25), F(1, 10**25)),
}
BITS = [128, 1000, 10**4, 10**5, 10**6]
DISCRIMINANTS = {5: -571, 20: -9124, 100: -249451, 200: -910539, 400: -3460787}
ROUNDS = 3
SECTIONS = ["inversion", "cm", "near-miss", "threads", "table", "isogeny", "q-curves", "values"]
# Sage is timed on one row in so many.
SAGE_STEP = 100


@dataclass
class Run:
    seconds: float
    answer: str
    megabytes: float

    def __str__(self):
        scale, unit = next(pair for pair in [(1, "s"), (1e3, "ms"), (1e6, "µs")] if self.seconds * pair[0] >= 1 or pair[0] == 1e6)
        return f"{float(f'{self.seconds * scale:.3g}'):g} {unit}"


def run(command, threads=1, self_timed=True):
    """One job in its own process, so that its peak memory is its own."""
    start = time.perf_counter()
    environment = dict(os.environ, RAYON_NUM_THREADS=str(threads))
    measured = ["/usr/bin/time", "--format=%M", *map(str, command)]
    done = subprocess.run(measured, env=environment, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{command[:3]} failed:\n{done.stderr}")
    seconds, answer = done.stdout.split() if self_timed else (time.perf_counter() - start, done.stdout)
    return Run(float(seconds), answer, int(done.stderr.split()[-1]) / 1024)


def in_turn(*jobs):
    """The fastest run of each job. They take turns, so that a busy spell slows them alike."""
    rounds = [[job() for job in jobs] for _ in range(ROUNDS)]
    return [min(runs, key=lambda result: result.seconds) for runs in zip(*rounds)]


def ratio(slow, fast):
    return f"{slow.seconds / fast.seconds:.2f}"


def memory(*runs):
    return " / ".join(f"{run.megabytes:.0f}" for run in runs)


def table(title, *columns):
    print(f"\n### {title}\n\n| {' | '.join(columns)} |\n|{' --- |' * len(columns)}")


def row(*cells):
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


class Benchmark:
    def __init__(self, options):
        self.options = options
        self.folder = Path(options.folder)
        self.certificate = self.folder / "certificate.json"
        self.bits = [bits for bits in BITS if bits <= options.max_bits]
        self.degrees = [degree for degree in DISCRIMINANTS if degree <= options.max_degree]
        self.curves = {}

    def jcert(self, *job, threads=1):
        return run([self.options.worker, self.certificate, *job], threads)

    def peer(self, *job):
        return run([sys.executable, Path(__file__).with_name("peer.py"), *job])

    def class_polynomial(self, degree, suffix=""):
        path = self.folder / f"h{degree}.txt"
        if not path.exists():
            assert self.peer("write_class_polynomial", DISCRIMINANTS[degree], path).answer == str(degree)
        shifted = self.folder / "input.txt"
        shifted.write_text(path.read_text() + suffix)
        return shifted

    def record(self, panel, x, **runs):
        for name, result in runs.items():
            self.curves.setdefault(panel, {}).setdefault(name, []).append((x, result.seconds))

    def inversion(self):
        table("Inversion", "Region", "Bits", "jcert", "PARI", "PARI ÷ jcert", "Arb AGM ÷ jcert", "verify", "verify ÷ Arb j", "MB, jcert / PARI")
        times = {}
        for region, (re, im) in REGIONS.items():
            j = f"{re} + {im}*I" if im else str(re)
            for bits in self.bits:
                ours, pari, agm = in_turn(
                    lambda: self.jcert("invert", j, bits),
                    lambda: self.peer("pari_invert", j, bits),
                    lambda: self.peer("arb_agm", re, im, bits),
                )
                check, times[region, bits] = self.jcert("verify"), ours
                assert abs(float(ours.answer) - float(pari.answer)) < 1e-8, (ours.answer, pari.answer)
                one_j = self.peer("arb_j", 0.3, ours.answer, bits)
                row(region, f"{bits:,}", ours, pari, ratio(pari, ours), ratio(agm, ours), check, ratio(check, one_j), memory(ours, pari))
                if region == "compact":
                    self.record("bits", bits, jcert=ours, verify=check, PARI=pari, Arb=agm)
        if 10**6 in self.bits:
            growth = [f"{ratio(times[region, 10**6], times[region, 10**5])} ({region})" for region in REGIONS]
            print(f"\nFrom 10^5 to 10^6 bits, jcert's time grows by {', '.join(growth)}.")

    def cm(self):
        table("CM from a class polynomial", "Degree", "D", "jcert", "PARI", "PARI ÷ jcert", "verify", "verify ÷ Arb H_D", "MB, jcert / PARI")
        for degree in self.degrees:
            path, discriminant = self.class_polynomial(degree), DISCRIMINANTS[degree]
            ours, pari, check, arb = in_turn(
                lambda: self.jcert("cm", path),
                lambda: self.peer("pari_cm", path, "no-parsing"),
                lambda: self.jcert("verify"),
                lambda: self.peer("arb_class_polynomial", discriminant),
            )
            assert ours.answer == pari.answer == str(discriminant)
            row(degree, discriminant, ours, pari, ratio(pari, ours), check, ratio(check, arb), memory(ours, pari))
            self.record("degree", degree, jcert=ours, verify=check, PARI=pari, Arb=arb)

    def near_miss(self):
        table("The near miss H_D + 1", "Degree", "jcert", "PARI", "PARI ÷ jcert", "verify", "MB, jcert / PARI")
        for degree in self.degrees:
            path = self.class_polynomial(degree, " + 1")
            ours, pari = in_turn(lambda: self.jcert("irreducible", path), lambda: self.peer("pari_cm", path, "parsing"))
            check = self.jcert("verify")
            assert ours.answer == pari.answer == "0"
            row(degree, ours, pari, ratio(pari, ours), check, memory(ours, pari))

    def threads(self):
        table("Two threads", "Degree", "One", "Two", "Ratio")
        for degree in self.degrees[-2:]:
            path = self.class_polynomial(degree)
            one, two = in_turn(lambda: self.jcert("cm", path), lambda: self.jcert("cm", path, threads=2))
            shared = self.certificate.read_bytes()
            self.jcert("cm", path)
            assert shared == self.certificate.read_bytes()
            row(degree, one, two, ratio(one, two))

    def table(self):
        if not self.options.curves:
            return print("\nNo table of curves was given: pass --curves FILE.")
        table("A table of curves", "Rows", "jcert", "PARI", "PARI ÷ jcert", "verify", "MB, jcert / PARI")
        command = [self.options.jcert, "batch", self.options.curves, "--quiet", "--threads", 1, "--out", self.certificate]
        self.certificate.unlink(missing_ok=True)
        ours, pari = in_turn(lambda: run(command, self_timed=False), lambda: self.peer("pari_table", self.options.curves))
        check = run([self.options.jcert, "verify", "--quiet", "--threads", 1, self.certificate], self_timed=False)
        rows = len(self.certificate.read_text().splitlines())
        assert int(pari.answer) == rows
        row(f"{rows:,}", ours, pari, ratio(pari, ours), check, memory(ours, pari))

    def isogeny(self):
        table("No isogeny up to N", "N", "jcert", "verify", "jcert, near CM", "verify, near CM", "MB")
        for bound in [10**4, 10**6, 10**7, 10**9]:
            runs = []
            for pair in [("-9317", "1000"), ("0", "54000 + 10^-100")]:
                runs += [self.jcert("isogeny", *pair, bound), self.jcert("verify")]
            assert all(result.answer == "0" for result in runs)
            row(f"{bound:,}", *runs, memory(runs[0]))
        table("No isogeny at any degree", "Pair", "jcert", "verify", "Both")
        for pair in [("1000 + 7*sqrt(5)", "1000 - 7*sqrt(5)"), ("(123456789 + 987*sqrt(-7))/11^5", "sqrt(-7)/2^20")]:
            ours, check = in_turn(lambda: self.jcert("any-degree", *pair), lambda: self.jcert("verify"))
            assert ours.answer == check.answer == "0"
            row(" and ".join(f"`{j}`" for j in pair), ours, check, Run(ours.seconds + check.seconds, "", 0))

    def q_curves(self) -> None:
        path = self.options.q_curves
        if not path:
            return print("\nNo table of Q-curves was given: pass --q-curves FILE.")
        table("Q-curves, for each row", "Rows", "jcert", "Sage", "Sage ÷ jcert", "verify", "MB")
        one_thread = ["--quiet", "--threads", 1]
        ours = run([self.options.jcert, "batch", path, "--ask", "qcurve", "--out", self.certificate, *one_thread], self_timed=False)
        sage = run([sys.executable, Path(__file__).with_name("sage_peer.py"), path, SAGE_STEP])
        assert len(set(sage.answer.split("/"))) == 1, sage.answer
        check = run([self.options.jcert, "verify", self.certificate, *one_thread], self_timed=False)
        rows = len(Path(path).read_text().splitlines()) - 1
        ours.seconds /= rows
        check.seconds /= rows
        row(f"{rows:,}", ours, sage, ratio(sage, ours), check, memory(ours))

    def values(self) -> None:
        table("Identification at 38 digits, with the check", "j", "jcert")
        for j in ["1264538.9094751405093202270474107034214", "-4.158163906257959687 E-112", "1234.5678901234567890123456789012345678"]:
            row(j, *in_turn(lambda: self.jcert("identify", j, "default")))
        table("Evaluation", "τ", "Bits", "jcert", "PARI", "PARI ÷ jcert", "verify")
        for tau in ["1234567/10000000 + 11234567/10000000*I", "12345679/10000000*I", "(1 + sqrt(-163))/2"]:
            for bits in self.bits[:4]:
                ours, pari = in_turn(lambda: self.jcert("eval", tau, bits), lambda: self.peer("pari_j", tau, bits))
                assert abs(float(ours.answer) / float(pari.answer) - 1) < 1e-8, (ours.answer, pari.answer)
                row(f"`{tau}`", f"{bits:,}", ours, pari, ratio(pari, ours), self.jcert("verify"))


def main():
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=f"some of {', '.join(SECTIONS)}; all by default")
    parser.add_argument("--curves", help="a TSV with the columns label, field, curve, j and expected")
    parser.add_argument("--q-curves", help="a TSV with the columns label, field, curve and expected")
    parser.add_argument("--max-bits", type=int, default=BITS[-1])
    parser.add_argument("--max-degree", type=int, default=max(DISCRIMINANTS))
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
