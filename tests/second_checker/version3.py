"""The conditions that version 3 adds for large isogenies."""

from collections.abc import Sequence
from math import gcd, isqrt
from typing import Any, NamedTuple

import version1 as v1
import version2 as v2
from flint import acb, acb_poly, arb, fmpq_poly
from version1 import Disc, integers, require

Json = dict[str, Any]
Matrix = tuple[int, ...]


class Family(NamedTuple):
    """Roots of one polynomial, with discs that hold preimages."""

    f: fmpq_poly
    discs: list[Disc]
    taus: list[Json]
    is_whole: bool = True


def family_of(j: v1.Invariant, tau: Json, others: list[Json]) -> Family:
    return Family(j.f, v2.check_conjugates(j, others), [tau] + [each["tau"] for each in others])


def check_bare(roots: list[Json]) -> None:
    require("witness-kind", not any("matrix" in each or "exclusion" in each for each in roots))


def waypoint(stated: Json) -> Family:
    require("conjugates-count", len(stated["roots"]) > 0)
    check_bare(stated["roots"])
    first, *others = stated["roots"]
    root = {"polynomial": stated["polynomial"], "disc": first["disc"]}
    j = v2.located(root, {"kind": "root"}, {}, first["tau"], first["inversion"])
    return family_of(j, first["tau"], others)


def short(matrix: Sequence[Any]) -> Matrix:
    require("limit", all(abs(entry) < 2**63 for entry in matrix))
    return tuple(int(entry) for entry in matrix)


def check_primitive(matrix: Matrix, degree: Any) -> None:
    require("matrix-determinant", v2.determinant(matrix) == degree)
    require("matrix-primitive", gcd(*matrix) == 1)


def differ(first: Disc, second: Disc) -> bool:
    return bool(first.nearest(second.centre) > second.radius)


def count_over(element: Json, source: Family, start: int, target: Family, end: int) -> int:
    """How many roots the element may take to the number at the end."""
    require("step-element", target.is_whole)
    p, value = v1.element(element["coordinates"], source.f), fmpq_poly(0)
    for coefficient in reversed(target.f.coeffs()):
        value = (value * p + coefficient) % source.f
    require("vanishing", value == 0)
    images = [disc.image(p) for disc in source.discs]
    others = target.discs[:end] + target.discs[end + 1 :]
    require("step-element", all(differ(images[start], other) for other in others))
    return sum(not differ(image, target.discs[end]) for image in images)


def follow(chain: Json, own: Family, end: list[Family]) -> list[Matrix | None]:
    """The product of the steps at each node."""
    families = [own, *map(waypoint, chain["waypoints"])]
    require("limit", sum(len(family.discs) for family in families) <= 513)
    nodes = [(family, k) for family in families + end for k in range(len(family.discs))]
    reached: dict[int, Matrix] = {0: (1, 0, 0, 1)}
    for step in chain["steps"]:
        start, finish = integers([step["from"], step["to"]])
        require("step-nodes", 0 <= start < len(nodes) and 0 <= finish < len(nodes))
        (source, k), (target, m) = nodes[start], nodes[finish]
        require("step-order", source.is_whole and start in reached and finish not in reached)
        matrix = a, b, c, d = short(step["matrix"])
        n = a * d - b * c
        require("positive", n >= 1)
        require("limit", n * source.f.degree() <= 2**20)
        check_primitive(matrix, n)
        p, q, r, s = reached[start]
        product = a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s
        reached[finish] = short([entry // gcd(*product) for entry in product])
        degrees = source.f.degree(), target.f.degree()
        if "element" in step:
            degrees = count_over(step["element"], source, k, target, m), 1
        image = v2.rectangle(v1.moebius_image(reached[finish], own.taus[0]))
        distance = target.discs[m].farthest(image.modular_j())
        v2.check_norm(distance, n, source.taus, source.f, target.f, *degrees)
    return [reached.get(node) for node in range(len(nodes))]


def check_lattice(claim: Json, proof: Json) -> None:
    given, taus = claim["input"], claim["tau"]
    require("witness-kind", claim["verdict"] == "isogenous" and "conjugates" in proof)
    check_bare(proof["conjugates"])
    require("degree-bound", claim["degree"] <= claim["max_degree"])
    roots = given.get("root"), given.get("root2", given.get("root"))
    j1, j2 = map(v2.located, roots, given["j"], proof["derivation"], taus, proof["inversion"])
    own = family_of(j1, taus[0], proof["conjugates"])
    product = follow(proof["chain"], own, [Family(j2.f, [j2.disc], [taus[1]], False)])[-1]
    require("chain-end", product == integers(claim["matrix"]))
    v1.check_matrix(claim["matrix"], claim["degree"], taus, j2.disc)
    v2.check_exclusion(proof["exclusion"], taus, claim["degree"] - 1)


def check_trace(f: fmpq_poly, boxes: list[acb], multipliers: list[Any]) -> None:
    require("multipliers-count", len(multipliers) == f.degree() - 1)
    coefficients = f.coeffs()
    g = sum((m * fmpq_poly(coefficients[-k - 1 :]) for k, m in enumerate(multipliers, 1)), 0 * f)
    total = arb(0)
    for box in boxes:
        if any(box.conjugate().overlaps(other) for other in boxes):
            value = acb_poly(g.coeffs())(box).real
            part = value - value.mid().floor()
            require("fraction-positive", part > 0)
            total += part
    require("fraction-sum", total < 1)


def check_q_curve(claim: Json, proof: Json) -> None:
    given, tau, others = claim["input"], claim["tau"], proof["conjugates"]
    j = v2.located(given.get("root"), given["j"], proof["derivation"], tau, proof["inversion"])
    own = family_of(j, tau, others)
    if claim["verdict"] == "not-q-curve":
        require("witness-kind", "chain" not in proof)
        check_trace(j.f, v2.unexcluded(claim, j.f, own.discs, others), proof["multipliers"])
        return
    degrees = claim["degrees"]
    require("degrees", len(degrees) == len(own.discs) and degrees[0] == 1)
    require("witness-kind", "multipliers" not in proof)
    for n, each, product in zip(degrees[1:], others, follow(proof["chain"], own, [])[1:]):
        require("witness-kind", "matrix" not in each and "exclusion" in each)
        require("chain-end", product is not None)
        require("limit", n < 2**32)
        check_primitive(product or (), n)
        v2.check_exclusion(each["exclusion"], (tau, each["tau"]), n - 1)


def form_of(root: Json | None, j: Json, tau: Json, proof: Json) -> Matrix:
    """The form whose point is a preimage of j in the disc."""
    _, (invariant,) = v1.check_input(root, [j], [proof["derivation"]], "cm")
    v1.check_tau(tau, proof["inversion"], invariant.disc)
    v1.check_cm({"verdict": "singular", "tau": tau}, proof, invariant)
    return tuple(integers(proof["candidate"]["form"]))


def check_singular(claim: Json, proof: Json) -> None:
    given, bound, exclusion = claim["input"], claim["max_degree"], proof.get("exclusion")
    second = given["j"][1]
    lists = second.get("a_invariants", [second.get("coordinates", [])])
    shared = None if all(len(each) == 1 for each in lists) else given.get("root")
    if "beyond" in claim:
        require("witness-kind", claim["beyond"] == "cm-fields" and exclusion is None)
    roots = given.get("root"), given.get("root2", shared)
    forms = list(map(form_of, roots, given["j"], claim["tau"], proof["cm"]))
    if claim["verdict"] == "isogenous":
        require("degree-bound", claim["degree"] <= bound)
        matrix = a, b, c, d = short(claim["matrix"])
        check_primitive(matrix, claim["degree"])
        p, q, r = forms[1]
        x, y = fmpq_poly([b, a]), fmpq_poly([d, c])
        require("matrix-forms", (p * x * x + q * x * y + r * y * y) % fmpq_poly([*forms[0][::-1]]) == 0)
        bound = claim["degree"] - 1
    if exclusion is None:
        product = v1.discriminant(forms[0]) * v1.discriminant(forms[1])
        require("cm-fields", isqrt(product) ** 2 != product)
        return
    points = (acb(-form[1], arb(-v1.discriminant(form)).sqrt()) / (2 * form[0]) for form in forms)
    v2.check_exclusion_between(exclusion, *points, bound)


PROOFS = {"lattice": check_lattice, "conjugates": check_q_curve, "singular": check_singular}
