#!/usr/bin/env python3
"""False and malformed certificates, each of which check.py must reject for the reason given."""

import contextlib
import io
import json
import tempfile
import unittest
from pathlib import Path

from version1 import ROOT, SCHEMA

import check

V1 = ROOT / "certs/v1"
DELETE = object()


def forge(name, changes):
    """The certificate `name` with each dotted path deleted, or given a value or a function of it."""
    cert = json.loads(next(V1.glob(f"{name}.json*")).read_bytes())
    for path, change in changes.items():
        *parents, last = (int(key) if key.isdigit() else key for key in path.split("."))
        node = cert
        for key in parents:
            node = node[key]
        if change is DELETE:
            del node[last]
        else:
            node[last] = change(node[last]) if callable(change) else change
    return json.dumps(cert).encode()


def plus(n):
    return lambda text: str(int(text, 0) + n)


def shave(dyadic):
    """Lowers a dyadic by one part in 32, which is more than the room that jcert leaves."""
    mantissa, _, exponent = dyadic.partition("*2^")
    return f"{int(mantissa, 0) * 31}*2^{int(exponent or 0) - 5}"


J, G = "claim.input.j", "claim.input.root.polynomial"
TEST, WITNESS = "proof.inversion.test", "proof.witness"

# Each row is the condition, the certificate, and the changes.
MALFORMED = [
    ("version", "cm-curve", {"version": 2}),
    ("shape", "cm-curve", {f"{WITNESS}.note": "1"}),
    ("shape", "cm-curve", {f"{WITNESS}.distance": DELETE}),
    ("shape", "cm-curve", {"label": None}),
    ("number", "cm-curve", {"claim.tau.radius": "-1*2^-80"}),
    ("number", "cm-curve", {"claim.tau.radius": "nan"}),
    ("number", "cm-curve", {"claim.conductor": "1\n"}),
    ("limit", "cm-curve", {"claim.tau.radius": "1*2^-999999999999"}),
    ("positive", "cm-curve", {"proof.precision": "0"}),
    ("proof-kind", "enclosed-ball", {"claim.verdict": "not-cm"}),
    ("input-radius", "enclosed-ball", {f"{J}.radius": "-1"}),
    ("hypotheses", "cm-approximation", {"claim.hypotheses": DELETE}),
    ("trace-h", "cm-element", {"trace.0.h": "1"}),
]

FALSE_CLAIMS = [
    # The τ disc belongs to another j, or is smaller than is claimed or proved.
    ("kantorovich-eta", "enclosed-ball", {f"{J}.re": "1001"}),
    ("rouche", "enclosed-at-i", {f"{J}.re": "1729"}),
    ("tau-radius", "enclosed-ball", {"claim.tau.radius": "0"}),
    ("accuracy", "enclosed-compact", {"claim.bits": "2100"}),
    ("discriminant-inverse", "cm-curve", {f"{J}.a_invariants.4.0": plus(1)}),
    ("vanishing", "cm-element", {f"{J}.coordinates.0": plus(1)}),
    # H_D + 1 as CM.
    ("root-disc", "cm-liouville", {f"{G}.0": plus(1)}),
    ("class-polynomial", "cm-class-polynomial", {f"{G}.0": plus(1)}),
    # A singular modulus as not CM.
    ("gap", "not-cm-conjugate", {f"{G}.0": plus(-1)}),
    ("gap", "cm-curve", {
        "claim": lambda claim: {"verdict": "not-cm", "input": claim["input"], "tau": claim["tau"]},
        WITNESS: {"kind": "distinct", "precision": "256", "gap": "1*2^-400"},
    }),
    # The wrong order.
    ("claim-discriminant", "cm-element", {"claim.discriminant": "-3", "claim.conductor": "1"}),
    ("fundamental", "cm-element", {"claim.fundamental_discriminant": "-75", "claim.conductor": "1"}),
    ("forms-complete", "cm-liouville", {"claim.class_number": "2", f"{WITNESS}.forms.2": DELETE}),
    ("candidate-primitive", "cm-curve", {"proof.candidate.form": ["2", "-2", "82"]}),
    # An isogeny denied, or given the wrong matrix.
    ("no-matrix", "isogenous", {
        "claim.verdict": "not-isogenous", "claim.max_degree": "37",
        "claim.degree": DELETE, "claim.matrix": DELETE, WITNESS: DELETE,
        "proof.derivation": [{}, {}],
    }),
    ("matrix-image", "isogenous", {"claim.matrix": ["37", "0", "0", "1"]}),
]

BAD_PROOFS = [
    ("kantorovich-eta", "enclosed-ball", {f"{TEST}.eta": shave}),
    ("kantorovich-k", "enclosed-ball", {f"{TEST}.k": shave}),
    ("discriminant-bound", "cm-curve", {"proof.discriminant_bound": "162"}),
    ("farey-order", "not-cm-no-candidate", {f"{WITNESS}.neighbours": ["1", "2"]}),
    ("farey-interval", "not-cm-no-candidate", {f"{WITNESS}.neighbours": ["7/5", "10/7"]}),
    ("forms-sorted", "not-cm-large-class-number", {f"{WITNESS}.forms.1": ["1", "0", "58"]}),
    ("measure", "cm-liouville", {f"{WITNESS}.measure": shave}),
    ("separation", "cm-liouville", {f"{WITNESS}.separation": "1*2^-270"}),
    ("distance", "cm-approximation", {f"{WITNESS}.distance": "0"}),
    ("isogeny-distance", "isogenous", {f"{WITNESS}.distance": "0"}),
    ("embeddings-count", "isogenous-embeddings", {f"{WITNESS}.embeddings": []}),
    ("size", "isogenous", {f"{WITNESS}.size": "1*2^2989"}),
    ("norm", "isogenous", {f"{WITNESS}.distance": "1*2^-100"}),
]

ROWS, OTHERS = "proof.exclusion.rows", "proof.conjugates"
VERSION_2 = [
    ("version", "../isogeny/none-at-all", {"version": 1}),
    ("rows-independent", "../isogeny/none-at-all", {ROWS: lambda rows: [rows[0]] * 4}),
    ("row", "../isogeny/none-at-all", {f"{ROWS}.0.2": plus(1)}),
    ("theorem-bound", "../isogeny/none-at-all", {"claim.max_degree": "1000000000"}),
    ("basis", "../isogeny/two-fields", {"proof.exclusion.basis.0.0": plus(1)}),
    ("matrix-determinant", "../q-curve/degree-2", {"claim.degrees.1": "3"}),
    ("degrees", "../q-curve/cm", {"claim.degrees.1": "3"}),
    ("conjugates-count", "../q-curve/none", {f"{OTHERS}.0": DELETE}),
    ("conjugate", "../q-curve/none", {f"{OTHERS}.0.exclusion": DELETE}),
    ("conjugates-disjoint", "../q-curve/none-in-two-classes", {OTHERS: lambda c: [c[0]] * 3}),
    ("claim-discriminant", "../identify/match", {"claim.discriminant": "-80"}),
    ("inside", "../identify/match", {f"{J}.radius": "0"}),
    ("value", "../eval/quadratic", {"claim.j.radius": "0"}),
    ("class-polynomial", "../eval/quadratic", {"claim.order.polynomial.0": plus(1)}),
    ("matrix-image", "../eval/ball", {"claim.input.tau.radius": "1/1000"}),
]

STEPS, CHAIN, ORDERS = "proof.chain.steps", "../q-curve/chain", "../isogeny/two-orders"
VERSION_3 = [
    ("version", CHAIN, {"version": 2}),
    ("step-nodes", CHAIN, {f"{STEPS}.0.to": "4"}),
    ("step-order", CHAIN, {STEPS: lambda steps: steps + steps[:1]}),
    ("chain-end", CHAIN, {STEPS: lambda steps: steps[:-1]}),
    ("norm", CHAIN, {f"{STEPS}.1.element": DELETE}),
    ("vanishing", CHAIN, {f"{STEPS}.1.element.coordinates.0": "1"}),
    ("step-element", CHAIN, {f"{STEPS}.1.element.coordinates": ["0", "1"]}),
    ("matrix-determinant", CHAIN, {"claim.degrees.1": plus(1)}),
    ("root-disc", "../q-curve/waypoint", {"proof.chain.waypoints.0.polynomial.0": plus(1)}),
    ("chain-end", "../isogeny/chain", {"claim.matrix.1": plus(25)}),
    ("matrix-forms", ORDERS, {"claim.matrix": ["77", "0", "0", "1"]}),
    ("cm-fields", ORDERS, {"proof.exclusion": DELETE}),
    ("witness-kind", "../isogeny/two-cm-fields", {"claim.beyond": "gaudron-remond"}),
    ("fraction-sum", "../q-curve/none-by-a-trace", {"proof.multipliers.0": plus(1)}),
    ("fraction-positive", "../q-curve/none-by-a-trace", {"proof.multipliers": ["0"] * 23}),
]

REAL, MAP, NONE = "../periods/real", "../over-field/degree-5", "../over-field/none"
TWISTS, PLACES = "../over-field/twists-over-sqrt-50", "proof.least.places"
SECOND_CURVE = "claim.input.curves.1.a_invariants"


def doubled(dyadic):
    mantissa, _, exponent = dyadic.partition("*2^")
    return f"{mantissa}*2^{int(exponent or 0) + 1}"


def times_i(disc):
    """For a disc whose imaginary part is not negative."""
    return {**disc, "re": "-" + disc["im"], "im": disc["re"]}


CURVES = [
    ("period-branch", REAL, {"claim.omega": lambda discs: list(map(times_i, discs))}),
    ("period-size", REAL, {"claim.differential": "doubled"}),
    ("period-disc", REAL, {"claim.omega.0.im": doubled}),
    ("real-period", REAL, {"proof.real.1": "2", "claim.real_period.re": doubled}),
    ("real-period", REAL, {"proof.real": ["1", "0"]}),
    ("real-curve", "../periods/ball", {"claim.input.curve.a_invariants.4.im": "1/" + "9" * 30}),
    ("simple-root", NONE, {"claim.place": {"prime": "5", "residue": "0"}}),
    ("prime", NONE, {"claim.place.prime": "49"}),
    ("good-reduction", NONE, {f"{SECOND_CURVE}.3.coordinates": ["1/7"]}),
    ("trace", NONE, {"claim.traces.0": plus(1)}),
    ("traces-differ", NONE, {"claim.traces.1": "3"}),
    ("fraction-positive", NONE, {"proof.multipliers": ["0"]}),
    ("map-shape", MAP, {"claim.kernel.2": ["2"]}),
    ("map-identity", MAP, {"claim.kernel.0": ["-6"]}),
    ("map-periods", TWISTS, {"claim.x.1": ["0"]}),
    ("matrix-determinant", MAP, {"claim.degree": "4"}),
    ("frobenius-fields", "../over-field/degree-4-with-cm", {f"{PLACES}.1.prime": "13"}),
    ("vanishing", "../over-field/cm", {"proof.square.coordinates.1": "1"}),
    ("non-residue", "../over-field/cm-over-extension", {
        "proof.square.place": {"prime": "5", "residue": "3"},
    }),
]


class Rejections(unittest.TestCase):
    def assert_rejected(self, condition, data):
        with self.assertRaises(check.Invalid) as caught:
            check.check(data)
        self.assertEqual(str(caught.exception), condition)

    def assert_rows(self, rows):
        for condition, name, changes in rows:
            with self.subTest(condition=condition, certificate=name):
                check.check(forge(name, {}))
                self.assert_rejected(condition, forge(name, changes))

    def test_malformed(self):
        self.assert_rows(MALFORMED)

    def test_false_claims(self):
        self.assert_rows(FALSE_CLAIMS)

    def test_bad_proofs(self):
        self.assert_rows(BAD_PROOFS)

    def test_version_2(self):
        self.assert_rows(VERSION_2)

    def test_version_3(self):
        self.assert_rows(VERSION_3)

    def test_periods_and_the_base_field(self):
        self.assert_rows(CURVES)

    def test_bad_text(self):
        data = forge("cm-curve", {})
        self.assert_rejected("json", data[:-1])
        self.assert_rejected("shape", data.replace(b'"version": 1', b'"version": 1, "version": 1'))


class Command(unittest.TestCase):
    def run_on(self, files):
        """The exit status and the last line, for a folder of these files."""
        with tempfile.TemporaryDirectory() as folder:
            for name, data in files.items():
                Path(folder, name).write_bytes(data)
            with contextlib.redirect_stdout(io.StringIO()) as output:
                status = check.main([folder])
        return status, output.getvalue().splitlines()[-1]

    def test_nothing_is_not_a_success(self):
        self.assertEqual(self.run_on({}), (1, "0 passed, 0 failed"))
        self.assertEqual(self.run_on({"empty.json": b""}), (1, "0 passed, 1 failed"))

    def test_one_bad_line_fails_the_run(self):
        good, bad = forge("cm-curve", {}), forge("cm-curve", {"claim.conductor": "2"})
        lines = b"\n".join([good, bad, good])
        self.assertEqual(self.run_on({"three.jsonl": lines}), (1, "2 passed, 1 failed"))

    def test_layout_does_not_matter(self):
        text = json.dumps(json.loads(forge("cm-curve", {})), indent=2, sort_keys=True)
        data = text.replace("\n", "\r\n").encode("utf-8-sig")
        self.assertEqual(self.run_on({"pretty.json": data}), (0, "1 passed, 0 failed"))

    def test_the_schema_is_well_formed(self):
        SCHEMA.check_schema(SCHEMA.schema)


if __name__ == "__main__":
    unittest.main()
