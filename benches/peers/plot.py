"""Draws the benchmark's times against bits and against degree."""

import matplotlib

matplotlib.use("svg")
import matplotlib.pyplot as plt

PANELS = {"bits": "Inversion", "degree": "CM from a class polynomial"}
STYLES = {"jcert": "o-", "verify": "o:", "PARI": "s-", "Arb": "^--"}


def draw(curves: dict[str, dict[str, list[tuple[int, float]]]], path: str) -> None:
    # Text is drawn as paths, so that it fits its box whatever fonts the reader has.
    plt.rcParams.update({"svg.fonttype": "path", "svg.hashsalt": "jcert"})
    figure, axes = plt.subplots(1, 2, figsize=(10, 4), layout="constrained")
    for panel, (quantity, title) in zip(axes, PANELS.items(), strict=True):
        for name, points in curves.get(quantity, {}).items():
            panel.loglog(*zip(*points, strict=True), STYLES[name], label=name)
        panel.set(title=title, xlabel=quantity, ylabel="median seconds")
        panel.grid(alpha=0.3)
        panel.legend(loc="upper left")
    figure.savefig(path, metadata={"Date": None, "Creator": None})
