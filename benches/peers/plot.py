"""Draws the benchmark's times against bits and against degree."""

import matplotlib

matplotlib.use("svg")
import matplotlib.pyplot as plt

PANELS = {
    "bits": ("Inversion of j = 1728i", "Arb: AGM formula, no certificate"),
    "degree": ("CM from a class polynomial", "Arb: computing H_D"),
}
STYLES = {"jcert": "o-", "verify": "o:", "PARI": "s-", "Arb": "^--"}


def draw(curves, path):
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "jcert"})
    figure, axes = plt.subplots(1, 2, figsize=(10, 4), layout="constrained")
    for panel, (quantity, (title, arb)) in zip(axes, PANELS.items()):
        names = {"jcert": "jcert, with certificate", "verify": "jcert verify", "PARI": "PARI", "Arb": arb}
        for name, points in curves.get(quantity, {}).items():
            panel.loglog(*zip(*points), STYLES[name], label=names[name])
        panel.set(title=title, xlabel=quantity, ylabel="seconds")
        panel.grid(alpha=0.3)
        panel.legend()
    figure.savefig(path, metadata={"Date": None, "Creator": None})
