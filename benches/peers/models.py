"""The sections of the benchmark on isogenies over the base field, and on periods."""

import json
from functools import partial
from pathlib import Path

from timing import Run, in_turn, median, peer, ratio, ratios, row, sage, table, whole

# Sage and PARI are timed on one row in so many, and give up on a row after so many seconds.
STEP, PATIENCE = 15, 10
ISOGENY_163 = ["[0, 0, 1, -2174420, 1234136692]", "[0, 0, 1, -57772164980, -5344733777551611]"]
# Real curves with one and with two components, j = 0, j = 1728, and two that are not real.
CURVES = ["[0, -1, 1, -10, -20]", "[0, 0, 1, -1, 0]", "[0, 1]", "[1, 0]", "[1 + I, 2]", "[-30*I, 5]"]


class Models:
    def __init__(self, jcert: str, folder: Path) -> None:
        self.jcert, self.folder, self.out = jcert, folder, folder / "certificate.json"

    def batch(self, path: Path | str, *flags: object) -> Run:
        self.out.unlink(missing_ok=True)
        return whole(self.jcert, "batch", path, "--quiet", "--out", self.out, *flags)

    def verify(self) -> Run:
        return whole(self.jcert, "verify", "--quiet", self.out)

    def over_field(self, path: str | None) -> None:
        table("One isogeny over Q", "Degree", "jcert", "`verify`")
        question = [self.jcert, "isogeny", *ISOGENY_163, "--over-field", "--format", "gp"]
        proof, check = in_turn(partial(whole, *question, "--out", self.out), self.verify)
        assert proof.answer == "163"
        row(163, proof, check)
        if not path:
            print("\nNo table of pairs was given: pass --pairs FILE.")
            return
        table("Pairs over their field", "Rows", "jcert", "`verify`", "Sage ÷ jcert", "PARI ÷ jcert")
        header, *lines = Path(path).read_text().splitlines()
        row(len(lines), self.batch(path, "--over-field"), self.verify(), "", "")
        sample = self.folder / "pairs.tsv"
        sample.write_text("\n".join([header, *lines[::STEP]]))
        ours, check = in_turn(partial(self.batch, sample, "--over-field"), self.verify)
        theirs = [sage("isogeny_degrees", sample, PATIENCE), peer("pari_classes", sample, PATIENCE)]
        cells = [f"{ratio(run, ours)} (answered {run.answer})" for run in theirs]
        row(len(lines[::STEP]), ours, check, *cells)

    def periods(self, all_bits: list[int]) -> None:
        table("Periods", "Bits", "jcert", "PARI ÷ jcert", "`verify`")
        path = self.folder / "curves.tsv"
        for bits in all_bits:
            # The start of the process is spread over many copies of the row.
            copies, results = max(10, 2_000_000 // (bits + 1000)), []
            for curve in CURVES:
                path.write_text("curve\n" + f"{curve}\n" * copies)
                ours, check, pari = in_turn(
                    partial(self.batch, path, "--ask", "periods", "--bits", bits),
                    self.verify,
                    partial(peer, "pari_periods", curve, bits),
                    patience=6,
                )
                shown = json.loads(whole(self.jcert, "periods", "--curve", curve, "--json").answer)
                x, y = (complex(*(float(shown[k][p]) for p in ("re", "im"))) for k in ("omega1", "omega2"))
                assert abs((x * y.conjugate()).imag / float(pari.answer) - 1) < 1e-9, (shown, pari)
                results.append([Run(ours.seconds / copies), Run(check.seconds / copies), pari])
            mine, checks, theirs = map(list, zip(*results, strict=True))
            row(f"{bits:,}", median(mine), ratios(theirs, mine), median(checks))
