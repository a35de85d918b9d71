"""Reading a certificate, and the conditions of version 1.

Every number of a certificate becomes an exact `fmpq`. A comparison with an `arb` is true only if
it holds throughout the ball, so conditions are stated as what must be proved, never as a negation.
An `acb` is a rectangle, up to √2 wider than the disc that it covers, which is more than the bounds
of a certificate leave room for. So a disc is kept as a centre and a radius.
"""

import json
import re
from itertools import combinations, pairwise
from math import gcd, isqrt, prod
from pathlib import Path
from typing import NamedTuple

from flint import acb, acb_poly, arb, ctx, fmpq, fmpq_poly, fmpz
from jsonschema import Draft202012Validator

ROOT = Path(__file__).resolve().parents[2]
SCHEMA = Draft202012Validator(json.loads((ROOT / "docs/certificate.schema.json").read_bytes()))
HALF, FLOOR = fmpq(1, 2), fmpq(84, 100)


class Invalid(Exception):
    """The condition that is the argument could not be proved."""


def require(condition, proved):
    if proved is not True:
        raise Invalid(condition)


# Reading

TEXT_KEYS = {"format", "version", "label", "producer"}
TEXT_KEYS |= {"verdict", "kind", "region", "bounds", "coordinate", "function", "beyond"}
TEXT_KEYS |= {"differential", "endomorphisms"}
COUNT_LIMITS = {"precision": 2**24, "bits": 2**24, "degree": 2**32 - 1, "max_degree": 10**100}
COUNT_LIMITS["max_discriminant"] = 2**50


def unique_keys(pairs):
    require("shape", len(dict(pairs)) == len(pairs))
    return dict(pairs)


def load(data):
    """The JSON value in `data`, which is bytes."""
    require("limit", len(data) <= 2**28)
    try:
        text = data.decode("utf-8-sig")
        return json.loads(text, object_pairs_hook=unique_keys, parse_constant=not_json)
    except ValueError:
        raise Invalid("json") from None
    except RecursionError:
        raise Invalid("limit") from None


def not_json(_constant):
    raise Invalid("json")


def walk(value, key=None, depth=0):
    """Every JSON value inside `value`, with its key."""
    require("limit", depth <= 16)
    yield key, value
    if isinstance(value, dict):
        for name, item in value.items():
            yield from walk(item, name, depth + 1)
    elif isinstance(value, list):
        for item in value:
            yield from walk(item, None, depth + 1)


def integer(text):
    require("limit", len(text.lstrip("-").removeprefix("0x")) <= 2**23)
    return fmpz(int(text, 16)) if "x" in text else fmpz(text)  # int() refuses long decimals.


def number(text):
    # Python's `$`, unlike that of JSON Schema, lets a final newline through.
    parts = re.fullmatch(r"(-?\w+)(?:/(\w+)|\*2\^(-?\d+))?", text)
    require("number", parts is not None)
    exponent = integer(parts[3] or "0")
    require("limit", abs(exponent) <= 2**27)
    return fmpq(integer(parts[1]), integer(parts[2] or "1")) * fmpq(2) ** int(exponent)


def with_numbers(value):
    if isinstance(value, dict):
        return {k: v if k in TEXT_KEYS else with_numbers(v) for k, v in value.items()}
    return [with_numbers(v) for v in value] if isinstance(value, list) else number(value)


def version_of(cert):
    claim, first = cert["claim"], ("enclosed", "cm", "not-cm", "isogenous", "not-isogenous")
    proof = cert["proof"]
    if proof["kind"] == "singular" or "chain" in proof or "multipliers" in proof:
        return 3
    if proof["kind"] in ("periods", "traces", "map", "cm-over-field"):
        return 3
    if claim.get("beyond") == "cm-fields":
        return 3
    is_first = claim["verdict"] in first and cert["proof"]["kind"] in ("inversion", "cm", "isogeny")
    return 2 if not is_first or "beyond" in claim or "root2" in claim["input"] else 1


def read(cert):
    """Validates `cert` against the schema, and returns it with its numbers parsed."""
    require("limit", sum(1 for _ in walk(cert)) <= 2**20)
    require("format", isinstance(cert, dict) and cert.get("format") == "jcert")
    require("version", type(cert.get("version")) is int and cert["version"] in (1, 2, 3))
    faults = {
        "proof-kind" if error.schema_path[0] == "allOf" else error.validator
        for error in SCHEMA.iter_errors(cert)
    }
    require("shape", faults <= {"pattern", "proof-kind"})
    require("number", "pattern" not in faults)
    cert = with_numbers(cert)
    require("limit", len(cert.get("label", "").encode(errors="replace")) <= 1024)
    for key, value in walk(cert):
        if key in COUNT_LIMITS:
            require("limit", value <= COUNT_LIMITS[key])
            require("positive", value >= 1)
    require("proof-kind", not faults)
    require("version", cert["version"] == version_of(cert))
    return cert


# Discs and the j-function


class Disc(NamedTuple):
    """A closed disc: the true centre lies in `centre`, and the true radius in `radius`."""

    centre: acb
    radius: arb

    def farthest(self, z):
        return abs(self.centre - z) + self.radius

    def nearest(self, z):
        return abs(self.centre - z) - self.radius

    def image(self, polynomial):
        """A disc that holds the values of `polynomial`, by the mean value inequality."""
        p, spread = acb_poly(polynomial.coeffs()), arb(0, self.radius.upper())
        slope = p.derivative()(self.centre + acb(spread, spread))
        return Disc(p(self.centre), self.radius * slope.abs_upper())


def parts(disc):
    return disc["re"], disc["im"], disc["radius"]


def to_disc(disc):
    return Disc(acb(disc["re"], disc["im"]), arb(disc["radius"]))


def j_bounds(m, r):
    """j(m), |j′(m)|, and the bound B on |j″| within r of m, which needs Im m − r ≥ 0.84."""
    _, t2, t3, t4 = (theta**4 for theta in acb(0).modular_theta(m))
    e4 = abs(t2 * t2 + t3 * t3 + t4 * t4) / 2
    e6 = abs((t2 + t3) * (t3 + t4) * (t4 - t2)) / 2
    delta, pi = abs(m.modular_delta()), arb.pi()
    b = 4 * pi**2 * e4 * (e4 * e6 / 5 + 2 * e6 * e6 / 3 + e4 * e4 * e4 / 2) / delta
    b += 8 * pi**3 * r * ((2 * pi * (m.imag + r)).exp() + 9700)
    return m.modular_j(), 2 * pi * e4 * e4 * e6 / delta, b


# Input


def check_polynomial(coefficients, limit):
    require("limit", len(coefficients) - 1 <= limit)
    require("limit", len(coefficients) * ctx.prec <= 2**30)
    require("polynomial", len(coefficients) >= 2 and coefficients[-1] != 0)
    return fmpq_poly(coefficients)


def check_root(g, disc):
    x, y, radius = parts(disc)

    def norm_at_centre(p):
        u = v = fmpq(0)
        for coefficient in reversed(p.coeffs()):
            u, v = u * x - v * y + coefficient, u * y + v * x
        return u * u + v * v

    slope = norm_at_centre(g.derivative())
    require("root-disc", g.degree() ** 2 * norm_at_centre(g) <= radius**2 * slope)
    return to_disc(disc)


def element(coordinates, g):
    require("coordinates", 1 <= len(coordinates) <= g.degree())
    return fmpq_poly(coordinates)


def curve_invariant(a_invariants, inverse, g):
    a1, a2, a3, a4, a6 = (element(a, g) for a in a_invariants)
    b2, b4, b6 = a1 * a1 + 4 * a2, a1 * a3 + 2 * a4, a3 * a3 + 4 * a6
    c4, c6 = (b2 * b2 - 24 * b4) % g, (36 * b2 * b4 - b2**3 - 216 * b6) % g
    inverse = element(inverse, g)
    require("discriminant-inverse", ((c4**3 - c6**2) / 1728 * inverse - 1) % g == 0)
    return c4**3 * inverse % g


class Invariant(NamedTuple):
    """A j-invariant of the claim."""

    disc: Disc  # Holds every value that j may take.
    in_alpha: fmpq_poly | None  # j as a polynomial in α, unless it is a ball.
    f: fmpq_poly | None


def check_invariant(j, derivation, verdict, g, alpha):
    kind = j["kind"]
    has_f = kind in ("element", "curve") and verdict in ("cm", "not-cm", "isogenous", "q-curve")
    require("derivation", ("polynomial" in derivation) == has_f)
    require("derivation", ("inverse_discriminant" in derivation) == (kind == "curve"))
    if kind == "ball":
        require("input-radius", j["radius"] >= 0)
        return Invariant(to_disc(j), None, None)
    if kind == "root":
        return Invariant(alpha, fmpq_poly([0, 1]), g)
    if kind == "element":
        value = element(j["coordinates"], g)
    else:
        value = curve_invariant(j["a_invariants"], derivation["inverse_discriminant"], g)
    f = None
    if has_f:
        f, remainder = check_polynomial(derivation["polynomial"], 256), fmpq_poly(0)
        for coefficient in reversed(f.coeffs()):
            remainder = (remainder * value + coefficient) % g
        require("vanishing", remainder == 0)
    return Invariant(alpha.image(value), value, f)


def check_input(root, js, derivations, verdict):
    """Returns G and the invariants."""
    kinds = {j["kind"] for j in js}
    require("input-kind", ("ball" if root else "root") not in kinds)
    require("input-kind", len(js) == 1 or kinds <= {"element", "curve"})
    g, alpha = fmpq_poly([0, 1]), Disc(acb(0), arb(0))
    if root:
        g = check_polynomial(root["polynomial"], 4096 if "root" in kinds else 256)
        alpha = check_root(g, root["disc"])
    return g, [check_invariant(j, d, verdict, g, alpha) for j, d in zip(js, derivations)]


# Each τ disc


def check_position(tau, bits=None):
    x, y, radius = parts(tau)
    require("limit", y <= 2**23)
    if bits is not None:
        require("accuracy", (radius * (2 ** int(bits) + 1)) ** 2 <= x * x + y * y)
    require("tau-height", y - radius >= FLOOR and radius <= fmpq(1, 4))
    require("tau-domain", abs(x) - HALF <= radius)
    require("tau-domain", 1 - x * x - y * y <= fmpq(184, 100) * radius)


def check_tau(tau, inversion, w, bits=None):
    """Proves that `tau` holds a preimage of every point of the disc `w`."""
    check_position(tau, bits)
    x, y, radius = parts(tau)
    m, region, test = acb(x, y), inversion["region"], inversion["test"]
    rho, r = acb(1, arb(3).sqrt()) / 2, test["r"]
    from_i_squared, from_rho = x * x + (y - 1) ** 2, abs(acb(abs(x), y) - rho)
    require("region", (test["kind"] == "rouche") == (region in ("at-i", "at-rho")))
    if region == "at-i":
        require("rouche-disc", r <= radius and from_i_squared <= (radius - r) ** 2)
        check_rouche(r, w.farthest(1728), 2, fmpq(49600, 2))
    elif region == "at-rho":
        require("rouche-disc", abs(m - rho) + r <= radius)
        check_rouche(r, w.farthest(0), 3, fmpq(274000, 6))
    else:
        far = from_i_squared >= fmpq(1, 2**64) and from_rho >= fmpq(1, 2**32)
        fits = {
            "large": y >= 3,
            "compact": y <= fmpq(31, 10) and far,
            "near-i": from_i_squared <= fmpq(1, 2**60),
            "near-rho": from_rho <= fmpq(1, 2**30),
        }
        require("region", fits[region])
        check_kantorovich(tau, test, w)


def check_rouche(r, offset, n, leading):
    require("rouche", 4 * r < 1)
    require("rouche", offset + 30000 * (4 * r) ** (n + 1) / (1 - 4 * r) < leading * r**n)


def check_newton(prefix, step):
    require(f"{prefix}-product", step["h"] >= step["k"] * step["eta"])
    require(f"{prefix}-h", step["h"] <= HALF)
    require(f"{prefix}-r", step["r"] >= 2 * step["eta"])


def check_kantorovich(tau, test, w):
    x, y, radius = parts(tau)
    check_newton("kantorovich", test)
    require("tau-radius", radius >= 2 * test["eta"])
    require("kantorovich-disc", y - test["r"] >= FLOOR)
    value, slope, b = j_bounds(acb(x, y), test["r"])
    require("kantorovich-eta", w.farthest(value) / slope <= test["eta"])
    require("kantorovich-k", b / slope <= test["k"])


# CM


def integers(values):
    return tuple(int(value) for value in values)


def discriminant(form):
    a, b, c = form
    return b * b - 4 * a * c


def singular_modulus(form):
    a, b, _ = form
    return (acb(-b, arb(-discriminant(form)).sqrt()) / (2 * a)).modular_j()


def is_reduced_primitive(form):
    a, b, c = form
    return gcd(a, b, c) == 1 and -a < b <= a <= c and (b >= 0 or a != c)


def reduced_forms(disc):
    """Every reduced primitive form of the discriminant, in increasing order."""
    for a in range(1, isqrt(-disc // 3) + 1):
        for b in range(-a + (a + disc) % 2, a + 1, 2):
            c, rest = divmod(b * b - disc, 4 * a)
            if rest == 0 and is_reduced_primitive((a, b, c)):
                yield a, b, c


def is_fundamental(disc):
    if disc % 16 in (8, 12):
        return fmpz(-disc // 4).moebius_mu() != 0
    return disc % 4 == 1 and fmpz(-disc).moebius_mu() != 0


class Size(NamedTuple):
    """The degree d and the measure M of j, and the paper's ℓ and T."""

    d: int
    measure: arb
    ell: arb
    t: arb


def check_size(hypotheses, j):
    require("hypotheses", (hypotheses is None) == (j.f is not None))
    if hypotheses is None:
        d, measure = j.f.degree(), arb(sum(c * c for c in j.f.coeffs())).sqrt()
    else:
        d = int(hypotheses["degree"])
        require("limit", d <= 4096)
        require("height", ("height" in hypotheses) != ("log_height" in hypotheses))
        if "height" in hypotheses:
            require("height", hypotheses["height"] >= 1)
            measure = arb(hypotheses["height"]) ** d
        else:
            require("height", hypotheses["log_height"] >= 0)
            measure = arb(d * hypotheses["log_height"]).exp()
    require("limit", measure.log().lower() <= 2**25)
    # The one condition that asks for something not to be provable.
    too_small = j.disc.nearest(0) > 0 and j.disc.farthest(0) * measure < 1
    require("consistent", not j.disc.nearest(0) > measure and not too_small)
    ell = arb.const_e().max(measure.log() / d)
    return Size(d, measure, ell, d * d * ell * (d * ell).log() ** 2)


def check_list(fractions, coordinate, tau, bound):
    x, y, radius = parts(tau)
    for left, right in pairwise(fractions):
        require("farey-neighbours", right.p * left.q - left.p * right.q == 1)
        require("farey-order", 4 * (left.q + right.q) ** 2 * (y - radius) ** 2 > bound)
    if coordinate == "trace":
        middle, spread = 2 * x, 2 * radius
    else:
        middle, spread = x * x + y * y, radius * (2 * abs(x) + 2 * y + radius)
    require("farey-interval", fractions[0] < middle - spread and middle + spread < fractions[-1])


def check_candidate(candidate, tau, bound):
    form = a, b, c = integers(candidate["form"])
    require("candidate-definite", a > 0 and discriminant(form) < 0)
    require("candidate-primitive", gcd(a, b, c) == 1)
    for coordinate, value in (("trace", fmpq(-b, a)), ("norm", fmpq(c, a))):
        left, right = candidate[coordinate]
        check_list([left, value, right], coordinate, tau, bound)
    return form


def check_cm(claim, proof, j):
    witness, bound = proof["witness"], proof["discriminant_bound"]
    kind, paper, is_cm = witness["kind"], proof["bounds"] == "paper", claim["verdict"] != "not-cm"
    require("witness-kind", kind != "inside")
    require("limit", bound <= 2**50)
    size = check_size(claim.get("hypotheses"), j)
    require("discriminant-bound", ((size.measure + 2079).log() / arb.pi()) ** 2 <= bound)
    require("paper-bits", 300 * size.t + 200 <= proof["paper_bits"])
    if paper:
        require("paper-bound", bound >= 16 and (size.d * size.ell) ** 2 / fmpq(97, 10) <= bound)
    require("witness-kind", (kind in ("liouville", "class-polynomial")) == is_cm)
    require("candidate", ("candidate" not in proof) == (kind == "no-candidate"))
    if kind == "no-candidate":
        check_list(witness["neighbours"], witness["coordinate"], claim["tau"], bound)
        return

    form = check_candidate(proof["candidate"], claim["tau"], bound)
    disc = discriminant(form)
    require("discriminant-size", (-disc > bound) == (kind == "large-discriminant"))
    require("exact-input", kind not in ("conjugate", "class-polynomial") or j.f is not None)
    listed = [witness["form"]] if kind == "conjugate" else witness.get("forms", [])
    forms = [integers(each) for each in listed]
    for each in forms:
        require("forms-reduced", discriminant(each) == disc and is_reduced_primitive(each))
    require("forms-sorted", all(first < second for first, second in pairwise(forms)))

    if is_cm:
        check_order(claim, form, forms, size.d)
    if kind == "large-class-number":
        require("forms-count", len(forms) == size.d + 1)
    elif kind == "distinct":
        check_gap(witness["gap"], j.disc.nearest(singular_modulus(form)))
    elif kind == "conjugate":
        check_gap(witness["gap"], abs(acb_poly(j.f.coeffs())(singular_modulus(forms[0]))))
    elif kind == "liouville":
        check_separation(witness, disc, forms, size, paper)
        require("liouville", witness["distance"] < witness["separation"])
        require("distance", j.disc.farthest(singular_modulus(form)) <= witness["distance"])
        require("consistent", not j.disc.nearest(singular_modulus(form)) > j.disc.radius)
    elif kind == "class-polynomial":
        require("paper-witness", not paper)
        require("class-degree", j.f.degree() == len(forms))
        product = acb_poly.from_roots([singular_modulus(each) for each in forms])
        for k, coefficient in enumerate(j.f.coeffs()):
            require("class-polynomial", abs(product[k] - coefficient) < 1)


def check_gap(gap, distance):
    require("gap-positive", gap > 0)
    require("gap", distance >= gap)


def check_order(claim, form, forms, d):
    disc = discriminant(form)
    require("limit", -disc <= 4 * 10**9)
    if claim["verdict"] == "singular":
        require("class-number-bound", len(forms) <= d)
        require("forms-complete", forms == list(reduced_forms(disc)))
        return
    if claim["verdict"] == "q-curve":
        require("class-degree", len(forms) == d)
        require("degrees", claim["degrees"] == [a for a, _, _ in forms])
        require("forms-complete", forms == list(reduced_forms(disc)))
        return
    conductor, fundamental = int(claim["conductor"]), int(claim["fundamental_discriminant"])
    require("claim-form", integers(claim["form"]) == form)
    require("claim-discriminant", claim["discriminant"] == disc)
    require("class-number", claim["class_number"] == len(forms))
    require("class-number-bound", len(forms) <= d)
    require("forms-complete", forms == list(reduced_forms(disc)))
    require("conductor", conductor > 0 and conductor**2 * fundamental == disc)
    require("fundamental", is_fundamental(fundamental))


def check_separation(witness, disc, forms, size, paper):
    measure, separation, d, n = witness["measure"], witness["separation"], size.d, len(forms)
    exponent = arb.pi() * arb(-disc).sqrt()
    require("measure", prod((exponent / a).exp() + 2079 for a, _, _ in forms) <= measure)
    require("separation", size.measure**n * (2**n * arb(measure)) ** d * separation <= 1)
    if paper:
        require("paper-separation", (-30 * size.t).exp() >= separation)
        require("paper-separation", -disc > 16 or (-2 * d * (33 + size.ell)).exp() >= separation)


# Isogenies


def check_no_matrix(taus, bound):
    """Rectangles will do here: they can only make more matrices look possible."""
    t1, t2 = (acb(arb(x, r), arb(y, r)) for x, y, r in map(parts, taus))
    x, y = t1.real, t1.imag
    reach = (bound * y / t2.imag).abs_upper()  # Bounds |cτ₁ + d|².

    def floor(ball):
        return int(ball.upper().floor().unique_fmpz())

    for c in range(floor(reach.sqrt() / y) + 1):
        width = (reach - c * c * y * y).nonnegative_part().abs_upper().sqrt()
        for d in range(-floor(width + c * x) if c else 1, floor(width - c * x) + 1):
            w = t2 * (c * t1 + d)
            a = w.imag / y
            b = w.real - a * x
            require("no-matrix", not (a.contains_integer() and b.contains_integer()))


def moebius_image(matrix, tau):
    """The exact image of a disc in the upper half-plane under a matrix of positive determinant."""
    (a, b, c, d), (x, y, radius) = matrix, parts(tau)
    n, norm = a * d - b * c, x * x + y * y - radius**2
    scale = c * c * norm + 2 * c * d * x + d * d
    real = a * c * norm + (a * d + b * c) * x + b * d
    return {"re": real / scale, "im": n * y / scale, "radius": n * radius / scale}


def distance_squared(first, second):
    return (first["re"] - second["re"]) ** 2 + (first["im"] - second["im"]) ** 2


def greatest_height(x, y):
    """y* for the point x + iy, by exact reduction to the fundamental domain."""
    while True:
        x -= (x + HALF).floor()
        norm = x * x + y * y
        if norm >= 1:
            return y
        x, y = -x / norm, y / norm


def coset_product(cosets, tau, j2, denominator):
    """Bounds ∏ m₁m₂(|j₂| + U(γτ)) for all τ in the disc."""
    x, y, radius = parts(tau)
    # The disc lies within the hyperbolic distance log(stretch) of its midpoint. Cosets and SL₂(Z)
    # keep that distance, and log Im changes by no more than it.
    stretch, product = y / (y - radius), arb(1)
    for a, b, d in cosets:
        height = max(stretch * greatest_height((a * x + b) / d, a * y / d), fmpq(6, 5))
        product *= denominator * (j2.farthest(0) + (2 * arb.pi() * height).exp() + 2079)
    return product


def cosets_of(n):
    divisors = [d for d in range(1, n + 1) if n % d == 0]
    return [(n // d, b, d) for d in divisors for b in range(d) if gcd(n // d, b, d) == 1]


def check_matrix(matrix, n, taus, j2):
    """Returns a bound on |j₂ − j(Mτ₁)|."""
    t1, t2 = taus
    matrix = a, b, c, d = integers(matrix)
    require("matrix-determinant", a * d - b * c == n)
    require("matrix-primitive", gcd(a, b, c, d) == 1)
    image = moebius_image(matrix, t1)
    room = t2["radius"] - image["radius"]
    require("matrix-image", room >= 0 and distance_squared(image, t2) <= room**2)
    # Taylor's theorem. B applies because the image lies in T₂, above the height 0.84.
    centre, r = to_disc(image)
    value, slope, second = j_bounds(centre, r)
    return j2.farthest(value) + slope * r + second * r * r / 2


def check_isogeny(claim, witness, g, j1, j2):
    require("proof-kind", "beyond" not in claim and "root2" not in claim["input"])
    require("limit", claim["max_degree"] <= 10**8)
    require("witness-kind", (witness is not None) == (claim["verdict"] == "isogenous"))
    if witness is None:
        check_no_matrix(claim["tau"], claim["max_degree"])
        return
    n, embeddings = int(claim["degree"]), witness["embeddings"]
    require("limit", n * g.degree() <= 2**20)
    check_no_matrix(claim["tau"], n - 1)
    require("degree-bound", n <= claim["max_degree"])
    distance = check_matrix(claim["matrix"], n, claim["tau"], j2.disc)
    require("isogeny-distance", distance <= witness["distance"])
    for m, f in zip(witness["denominators"], (j1.f, j2.f)):
        e = f.degree()
        require("denominator", m > 0 and all((f[k] * m ** (e - k) / f[e]).q == 1 for k in range(e)))
    cosets = cosets_of(n)
    require("cosets", witness["cosets"] == len(cosets))
    require("embeddings-count", len(embeddings) == g.degree() - 1)
    if embeddings:
        discs = [claim["input"]["root"]["disc"]] + [each["disc"] for each in embeddings]
        for first, second in combinations(discs, 2):
            touching = (first["radius"] + second["radius"]) ** 2
            require("embeddings-disjoint", distance_squared(first, second) > touching)

    places = [(claim["tau"][0], j2.disc, witness["size"])]
    for each in embeddings:
        root = check_root(g, each["disc"])
        check_tau(each["tau"], each["inversion"], root.image(j1.in_alpha))
        places.append((each["tau"], root.image(j2.in_alpha), each["size"]))
    for tau, value, size in places:
        require("size", coset_product(cosets, tau, value, prod(witness["denominators"])) <= size)
    require("norm", witness["distance"] * prod(size for _, _, size in places) < 1)


# The trace

PAPER_STARTS = {
    "phi2-large": (fmpq(9, 1000), fmpq(1, 2**49)),
    "phi2-near-i": (35, fmpq(1, 2**17)),
    "phi2-near-rho": (4, fmpq(1, 2**15)),
}


def check_trace(trace, regions):
    for step in trace:
        check_newton("trace", step)
        require("trace-scale", ("scale" in step) == (step["function"] in PAPER_STARTS))
        if "scale" in step:
            factor, h = PAPER_STARTS[step["function"]]
            r = factor * step["scale"]
            require("trace-start-h", step["h"] <= h)
            require("trace-start-r", r <= step["r"] <= r * fmpq(1025, 1024))
    functions = {step["function"] for step in trace}
    for region in ("near-i", "near-rho"):
        require("trace-region", (f"phi2-{region}" in functions) == (region in regions))
    require("trace-region", ("j" in functions) == bool(regions & {"near-i", "near-rho", "compact"}))
