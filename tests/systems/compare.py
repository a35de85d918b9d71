"""Holds jcert's reader to the systems themselves.

    compare.py BINARY [--count N] [--seed S] [GRAMMAR...]

Wherever jcert answers a random script with no warning, the real system runs it, and must get the
number that the certificate holds. The run also fails if too few scripts are answered so.
"""

import argparse
import json
import random
import subprocess
import sys
from collections import Counter

import certified
import fields
import grammars
import judges

# The grammar, its judge, and the least share of the scripts on which jcert must agree with it in silence.
SYSTEMS = {
    "gp": (grammars.Gp, judges.in_gp, 0.52),
    "gp-fields": (fields.GpFields, judges.in_gp, 0.2),
    "sage": (grammars.Sage, judges.in_sage, 0.52),
    "sage-fields": (fields.SageFields, judges.in_sage, 0.25),
    "python": (grammars.Python, judges.in_python, 0.35),
    "maxima": (grammars.Maxima, judges.in_maxima, 0.5),
}
GROUP = 1000


def ask(binary, texts):
    """The reply of `jcert cm` to each text."""
    requests = json.dumps([{"arguments": ["cm", "--", text]} for text in texts])
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([binary, "serve"], **pipes) as process:
        print(requests, file=process.stdin, flush=True)
        return json.loads(process.stdout.readline())


def tally(binary, grammar, judge, count):
    """Yields what became of each script."""
    for start in range(0, count, GROUP):
        scripts, silent = [grammar.script() for _ in range(min(GROUP, count - start))], []
        for script, reply in zip(scripts, ask(binary, [text for _, text in scripts]), strict=True):
            if "internal error" in reply.get("message", ""):
                print(f"jcert panics on {script[1]!r}")
                yield "wrong"
            elif "failure" in reply or reply["warnings"]:
                yield "refused" if "failure" in reply else "warned"
            else:
                silent.append((*script, reply["answers"][0]["certificate"]))
        values = judge([commands for commands, _, _ in silent])
        for (_, text, certificate), value in zip(silent, values, strict=True):
            if value is None:
                yield "rejected by the system"
            elif certified.agrees(number := certified.numbers(certificate)[0], value):
                yield "agreed"
            else:
                print(f"{text!r} is {value.shown}, and jcert read {complex(number[1])}")
                yield "wrong"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary")
    parser.add_argument("systems", nargs="*", default=SYSTEMS)
    parser.add_argument("--count", type=int, default=3000)
    parser.add_argument("--seed", type=int, default=1728)
    options, failed = parser.parse_args(), 0
    sys.set_int_max_str_digits(0)
    for name in options.systems:
        kind, judge, floor = SYSTEMS[name]
        counts = Counter(
            tally(options.binary, kind(random.Random(options.seed)), judge, options.count)
        )
        print(f"{name}: {dict(counts.most_common())}", flush=True)
        if counts["agreed"] < floor * options.count:
            print(f"{name}: fewer than {floor:.0%} of the scripts were answered with no warning")
        failed += counts["wrong"] > 0 or counts["agreed"] < floor * options.count
    print(f"{len(options.systems) - failed} passed, {failed} failed")
    return failed


if __name__ == "__main__":
    sys.exit(main())
