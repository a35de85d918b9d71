"""The conditions that version 2 adds."""

from itertools import combinations
from math import gcd, prod

import version1 as v1
from flint import acb, acb_poly, arb, fmpz_mat
from version1 import integers, parts, require, to_disc

# Isogenies of any degree, and Q-curves


def rectangle(disc):
    x, y, radius = parts(disc)
    return acb(arb(x, radius), arb(y, radius))


def content(vectors):
    """The greatest common divisor of the largest minors."""
    columns = combinations(range(4), len(vectors))
    minors = (fmpz_mat([[v[k] for k in chosen] for v in vectors]).det() for chosen in columns)
    return gcd(*map(int, minors)) if vectors else 1


def determinant(matrix):
    a, b, c, d = matrix
    return a * d - b * c


def check_exclusion(exclusion, taus, bound):
    check_exclusion_between(exclusion, *map(rectangle, taus), bound)


def check_exclusion_between(exclusion, t1, t2, bound):
    rows, basis = ([integers(v) for v in exclusion[key]] for key in ("rows", "basis"))
    require("rows-count", len(rows) + len(basis) == 4 and len(rows) >= 2)
    require("rows-independent", content(rows) != 0)
    reach = (bound * t1.imag / t2.imag).abs_upper().sqrt()
    most_c = reach / t1.imag
    most_d = reach + most_c * abs(t1.real)
    x1, y1 = (t1 * t2).imag / t1.imag, t2.imag / t1.imag
    x2, y2 = (t1 * t2).real - x1 * t1.real, t2.real - y1 * t1.real
    for u1, u2, u3, u4 in rows:
        size = most_c * abs(u1 * x1 + u2 * x2 + u3) + most_d * abs(u1 * y1 + u2 * y2 + u4)
        require("row", size < 1)
    products = (sum(x * y for x, y in zip(u, m)) for u in rows for m in basis)
    require("basis", content(basis) == 1 and not any(products))
    if len(basis) == 2:
        low, high = map(determinant, basis)
        middle = determinant([x + y for x, y in zip(*basis)]) - low - high
        require("basis-reduced", abs(middle) <= low <= high)
    require("basis-degree", not basis or determinant(basis[0]) > bound)


def norm(f):
    return arb(sum(c * c for c in f.coeffs())).sqrt()


def check_theorem_bound(f1, f2, bound):
    k = f1.degree() * f2.degree()
    root = k * (norm(f1).log().max(985) + 4 * arb(k).log())
    require("theorem-bound", 10**13 * root * root <= bound)


def located(root, j, derivation, tau, inversion):
    """An exact j, with its polynomial and a preimage in `tau`."""
    _, (invariant,) = v1.check_input(root, [j], [derivation], "isogenous")
    require("input-kind", invariant.f is not None)
    require("limit", invariant.f.degree() <= 256)
    v1.check_tau(tau, inversion, invariant.disc)
    return invariant


def check_conjugates(j, conjugates):
    """Returns the discs of all the roots, that of j first."""
    require("conjugates-count", len(conjugates) == j.f.degree() - 1)
    discs = [j.disc] + [v1.check_root(j.f, each["disc"]) for each in conjugates]
    for first, second in combinations(discs, 2):
        require("conjugates-disjoint", first.nearest(second.centre) > second.radius)
    for disc, each in zip(discs[1:], conjugates):
        v1.check_tau(each["tau"], each["inversion"], disc)
    return discs


def check_isogeny(matrix, n, taus, f1, target, target_tau, f2):
    """`taus` belong to all the roots of f1, and the first to j₁."""
    require("positive", n >= 1)
    require("limit", n * f1.degree() <= 2**20)
    distance = v1.check_matrix(matrix, n, (taus[0], target_tau), target)
    check_norm(distance, n, taus, f1, f2, f1.degree(), f2.degree())


def check_norm(distance, n, taus, f1, f2, d1, d2):
    cosets, one = v1.cosets_of(int(n)), v1.Disc(acb(1), arb(0))
    sizes = prod(v1.coset_product(cosets, tau, one, 1) for tau in taus)
    sizes *= abs(arb(f1.coeffs()[-1])) ** len(cosets)
    total = sizes**d2 * norm(f2) ** (d1 * len(cosets))
    require("norm", distance * total < 1)


def check_lattice(claim, proof):
    given, taus, conjugates = claim["input"], claim["tau"], proof.get("conjugates")
    roots = given.get("root"), given.get("root2", given.get("root"))
    j1, j2 = map(located, roots, given["j"], proof["derivation"], taus, proof["inversion"])
    bound = claim["max_degree"]
    require("witness-kind", (conjugates is not None) == (claim["verdict"] == "isogenous"))
    require("witness-kind", claim.get("beyond") != "cm-fields")
    if "beyond" in claim:
        check_theorem_bound(j1.f, j2.f, bound)
    if conjugates is not None:
        require("witness-kind", not any("matrix" in c or "exclusion" in c for c in conjugates))
        require("degree-bound", claim["degree"] <= bound)
        check_conjugates(j1, conjugates)
        every = [taus[0]] + [each["tau"] for each in conjugates]
        check_isogeny(claim["matrix"], claim["degree"], every, j1.f, j2.disc, taus[1], j2.f)
        bound = claim["degree"] - 1
    check_exclusion(proof["exclusion"], taus, bound)


def check_q_curve(claim, proof):
    given, tau, conjugates = claim["input"], claim["tau"], proof["conjugates"]
    j = located(given.get("root"), given["j"], proof["derivation"], tau, proof["inversion"])
    discs = check_conjugates(j, conjugates)
    if claim["verdict"] == "not-q-curve":
        check_subsets(j.f, *unexcluded(claim, j.f, discs, conjugates))
        return
    degrees, every = claim["degrees"], [tau] + [each["tau"] for each in conjugates]
    require("degrees", len(degrees) == len(discs) and degrees[0] == 1)
    for n, disc, each in zip(degrees[1:], discs[1:], conjugates):
        require("witness-kind", "matrix" in each and "exclusion" in each)
        check_isogeny(each["matrix"], n, every, j.f, disc, each["tau"], j.f)
        check_exclusion(each["exclusion"], (tau, each["tau"]), n - 1)


def box_about(disc):
    return disc.centre + acb(*[arb(0, disc.radius.upper())] * 2)


def unexcluded(claim, f, discs, conjugates):
    """Rectangles about j and the other roots that have no exclusion."""
    require("witness-kind", not any("matrix" in each for each in conjugates))
    check_theorem_bound(f, f, claim["max_degree"])
    boxes, rest = [box_about(disc) for disc in discs], []
    for box, each in zip(boxes[1:], conjugates):
        if "exclusion" in each:
            check_exclusion(each["exclusion"], (claim["tau"], each["tau"]), claim["max_degree"])
        else:
            rest.append(box)
    return [boxes[0], *rest]


def check_subsets(f, j, *rest):
    require("limit", len(rest) <= 15)
    for size in range(len(rest) + 1):
        for chosen in combinations(rest, size):
            product = acb_poly.from_roots([j, *chosen]) * acb(f.coeffs()[-1])
            require("conjugate", not all(c.contains_integer() for c in product.coeffs()))


# Values of j


def check_identification(claim, proof):
    given, tau, bound = claim["input"], claim["tau"], claim["max_discriminant"]
    witness, kind = proof["witness"], proof["witness"]["kind"]
    require("input-kind", given["j"]["kind"] == "ball")
    _, (j,) = v1.check_input(given.get("root"), [given["j"]], [{}], "match")
    v1.check_tau(tau, proof["inversion"], j.disc)
    negative = ("no-candidate", "large-discriminant", "distinct")
    require("witness-kind", kind == "inside" if claim["verdict"] == "match" else kind in negative)
    require("candidate", ("candidate" not in proof) == (kind == "no-candidate"))
    if kind == "no-candidate":
        v1.check_list(witness["neighbours"], witness["coordinate"], tau, bound)
        return
    form = v1.check_candidate(proof["candidate"], tau, bound)
    disc = v1.discriminant(form)
    require("discriminant-size", (-disc > bound) == (kind == "large-discriminant"))
    if kind == "distinct":
        v1.check_gap(witness["gap"], j.disc.nearest(v1.singular_modulus(form)))
    elif kind == "inside":
        require("claim-form", integers(claim["form"]) == form)
        require("claim-discriminant", claim["discriminant"] == disc)
        require("inside", abs(v1.singular_modulus(form) - j.disc.centre) <= j.disc.radius)


def check_evaluation(claim, proof):
    given, order, group = claim["input"], claim.get("order"), proof.get("class_group")
    require("input-kind", given["tau"]["kind"] != "curve")
    if "bits" in claim:
        x, y, radius = parts(claim["j"])
        scale = 2 ** int(claim["bits"])
        require("accuracy", radius * scale <= 1 or (radius * (scale + 1)) ** 2 <= x * x + y * y)
    verdict = "evaluated" if order is None else "cm"
    _, (tau,) = v1.check_input(given.get("root"), [given["tau"]], [proof["derivation"]], verdict)
    a, b, c, d = integers(claim["matrix"])
    require("matrix-determinant", a * d - b * c == 1)
    v1.check_position(claim["tau"])
    (m, r), (centre, radius) = to_disc(claim["tau"]), tau.disc
    size = abs(c * centre + d)
    require("matrix-image", size > abs(c) * radius)
    spread = radius / (size * (size - abs(c) * radius))
    require("matrix-image", abs((a * centre + b) / (c * centre + d) - m) + spread <= r)
    value, slope, second = v1.j_bounds(m, r)
    stated = to_disc(claim["j"])
    require("value", abs(value - stated.centre) + slope * r + second * r * r / 2 <= stated.radius)
    require("witness-kind", (order is None) == (group is None))
    if order is not None:
        check_order(tau.f, order, [integers(form) for form in group["forms"]])


def check_order(quadratic, order, forms):
    require("quadratic", quadratic is not None and quadratic.degree() == 2)
    form = integers(reversed(quadratic.coeffs()))
    require("quadratic", gcd(*form) == 1)
    disc = v1.discriminant(form)
    require("claim-discriminant", disc < 0 and order["discriminant"] == disc)
    require("limit", -disc <= 4 * 10**9)
    require("forms-complete", forms == list(v1.reduced_forms(disc)))
    require("class-degree", len(order["polynomial"]) == len(forms) + 1)
    product = acb_poly.from_roots([v1.singular_modulus(each) for each in forms])
    for k, coefficient in enumerate(order["polynomial"]):
        require("class-polynomial", abs(product[k] - coefficient) < 1)


PROOFS = {
    "lattice": check_lattice,
    "conjugates": check_q_curve,
    "identification": check_identification,
    "evaluation": check_evaluation,
}
