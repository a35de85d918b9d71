"""Runs and times jobs, and prints Markdown tables."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROUNDS = 3
# No further round is begun after so many seconds.
PATIENCE = 1.2


@dataclass
class Run:
    seconds: float
    answer: str = ""

    def __str__(self) -> str:
        units = [(1.0, "s"), (1e3, "ms"), (1e6, "µs")]
        scale, unit = next((pair for pair in units if self.seconds * pair[0] >= 1), units[-1])
        return f"{rounded(self.seconds * scale, 3)} {unit}"


def rounded(value: float, digits: int = 2) -> str:
    return f"{float(f'{value:.{digits}g}'):g}"


def whole(*command: object, threads: int = 1) -> Run:
    """The time of a whole process, and what it prints."""
    environment = dict(os.environ, RAYON_NUM_THREADS=str(threads))
    words = [str(word) for word in command]
    start = time.perf_counter()
    done = subprocess.run(words, env=environment, capture_output=True, text=True, check=False)
    seconds = time.perf_counter() - start
    if done.returncode:
        sys.exit(f"{words[:4]} failed:\n{done.stderr}")
    return Run(seconds, (done.stdout or done.stderr).strip())


def self_timed(*command: object) -> Run:
    """A process that prints its own seconds and its answer."""
    seconds, answer = whole(*command).answer.split()
    return Run(float(seconds), answer)


def peer(*job: object) -> Run:
    return self_timed(sys.executable, Path(__file__).with_name("peer.py"), *job)


def sage(*job: object) -> Run:
    return self_timed(sys.executable, Path(__file__).with_name("sage_peer.py"), *job)


def weighed(*command: object, threads: int = 1) -> tuple[Run, int]:
    """The time of a process that prints nothing, and its peak memory in MB."""
    run = whole("/usr/bin/time", "--format=%M", *command, threads=threads)
    return run, round(int(run.answer.split()[-1]) / 1024)


def in_turn(*jobs: Callable[[], Run], patience: float = PATIENCE) -> list[Run]:
    """The fastest run of each job. They take turns, so that a busy spell slows them alike."""
    start, rounds = time.perf_counter(), [[job() for job in jobs]]
    while len(rounds) < ROUNDS and time.perf_counter() - start < patience:
        rounds.append([job() for job in jobs])
    return [min(runs, key=lambda run: run.seconds) for runs in zip(*rounds, strict=True)]


def median(runs: Sequence[Run]) -> Run:
    return Run(statistics.median(run.seconds for run in runs))


def ratio(slow: Run, fast: Run) -> str:
    return rounded(slow.seconds / fast.seconds)


def ratios(slow: Sequence[Run], fast: Sequence[Run]) -> str:
    """The median ratio, and the worst."""
    each = [s.seconds / f.seconds for s, f in zip(slow, fast, strict=True)]
    return f"{rounded(statistics.median(each))} ({rounded(min(each))})"


def table(title: str, *columns: str) -> None:
    print(f"\n### {title}\n\n| {' | '.join(columns)} |\n|{' --- |' * len(columns)}")


def row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)
