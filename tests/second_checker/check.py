#!/usr/bin/env python3
"""A second checker for jcert certificates, written from docs/certificate.md alone.

Usage: check.py [PATH ...]    Files, or folders of .json and .jsonl files; the default is certs/.

Needs python-flint and jsonschema. Names of conditions and of variables are the document's.
"""

import json
import sys
from pathlib import Path

import curves
import version1 as v1
import version2
import version3
from flint import ctx
from version1 import Invalid


def check_version_1(claim, proof):
    js, derivations, taus, inversions = (
        value if proof["kind"] == "isogeny" else [value]
        for value in (claim["input"]["j"], proof["derivation"], claim["tau"], proof["inversion"])
    )
    g, invariants = v1.check_input(claim["input"].get("root"), js, derivations, claim["verdict"])
    for tau, inversion, j in zip(taus, inversions, invariants):
        v1.check_tau(tau, inversion, j.disc, claim.get("bits"))
    if proof["kind"] == "cm":
        v1.check_cm(claim, proof, *invariants)
    elif proof["kind"] == "isogeny":
        v1.check_isogeny(claim, proof.get("witness"), g, *invariants)


def check(data):
    """Proves the claim of the certificate in the bytes `data`, or raises `Invalid`."""
    cert = v1.read(v1.load(data))
    claim, proof = cert["claim"], cert["proof"]
    ctx.prec = 64 + int(max(value for key, value in v1.walk(proof) if key == "precision"))
    proofs = version2.PROOFS
    if proof["kind"] == "singular" or "chain" in proof or "multipliers" in proof:
        proofs, ctx.prec = version3.PROOFS, max(ctx.prec, 512)
    if proof["kind"] in curves.PROOFS:
        proofs = curves.PROOFS
    proofs.get(proof["kind"], check_version_1)(claim, proof)
    v1.check_trace(cert["trace"], {value for key, value in v1.walk(proof) if key == "region"})


def certificates(data):
    """Splits a file into certificates, each with its line number."""
    lines = [(n, line) for n, line in enumerate(data.split(b"\n"), 1) if line.strip()]
    try:
        json.loads(lines[0][1])
    except (IndexError, ValueError, RecursionError):
        return [(1, data)]  # The first line is not a whole value, so the file must be.
    return lines


def files(path):
    if not path.is_dir():
        return [path]
    return sorted(p for p in path.rglob("*") if p.suffix in (".json", ".jsonl") and p.is_file())


def main(paths):
    passed = failed = 0
    for file in (file for path in paths for file in files(Path(path))):
        try:
            contents = file.read_bytes()
        except OSError as error:
            print(f"{file}: {error.strerror}")
            failed += 1
            continue
        for line, data in certificates(contents):
            try:
                check(data)
                passed += 1
            except Invalid as condition:
                print(f"{file}:{line}: condition `{condition}` fails")
                failed += 1
    if passed + failed == 0:
        print("no certificate found")
    print(f"{passed} passed, {failed} failed")
    return 0 if passed and not failed else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or [v1.ROOT / "certs"]))
