"""The section of the benchmark on the page that verifies in a browser. It needs `scripts/test-page` to have run."""

from functools import partial
from pathlib import Path

from timing import Run, in_turn, ratio, row, table, whole

ROOT = Path(__file__).resolve().parents[2]
QUESTIONS = {
    "Inversion to 100,000 bits": ["invert", "1728*I", "--bits", "100000"],
    "A class polynomial of degree 208": ["cm", "--poly", "polclass(-120084)"],
    "The isogeny of degree 163 over Q": [
        *["isogeny", "[-34790720, 78984748304]", "[-34790720*163^2, -78984748304*163^3]"],
        "--over-field",
    ],
}


def in_browser(*paths: Path) -> Run:
    seconds, sentence = whole("node", ROOT / "web/tests/time.mjs", *paths).answer.split(" ", 1)
    assert sentence.startswith(("All", "The certificate is valid")), sentence
    return Run(float(seconds))


def measure(jcert: str, folder: Path) -> None:
    table("The page", "Certificates", "The page", "`verify`", "The page ÷ `verify`")
    row("The example, from the opening of the page", *in_turn(in_browser), "", "")
    out, numbers = folder / "page.jsonl", folder / "page.txt"
    numbers.write_text("".join(f"{k}\n" for k in range(5000)))
    questions = {"5,000 small CM verdicts": ["batch", str(numbers)], **QUESTIONS}
    for name, question in questions.items():
        whole(jcert, *question, "--quiet", "--out", out)
        page, native = in_turn(partial(in_browser, out), partial(whole, jcert, "verify", out))
        row(name, page, native, ratio(page, native))
