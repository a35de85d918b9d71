"""The conditions that version 3 adds for periods and for the base field."""

from itertools import combinations
from math import gcd, isqrt
from typing import Any, NamedTuple

import version1 as v1
import version2 as v2
import version3 as v3
from flint import acb, acb_series, arb, ctx, fmpq, fmpq_poly, fmpz, nmod_poly
from version1 import FLOOR, HALF, Disc, integers, require

Json = dict[str, Any]
Element = fmpq_poly


class Ball(NamedTuple):
    """A disc with arithmetic. A rectangle would grow by up to √2 in each product."""

    centre: acb
    radius: arb

    @staticmethod
    def of(value: Any) -> "Ball":
        return value if isinstance(value, Ball) else Ball(acb(value), arb(0))

    def most(self) -> arb:
        return abs(self.centre) + self.radius

    def least(self) -> arb:
        return (abs(self.centre) - self.radius).lower().max(arb(0))

    def plus(self, other: Any, times: Any = 1) -> "Ball":
        term = Ball.of(other).times(times)
        return Ball(self.centre + term.centre, self.radius + term.radius)

    def times(self, *others: Any) -> "Ball":
        centre, radius = self
        for other in map(Ball.of, others):
            centre, radius = centre * other.centre, abs(centre) * other.radius + radius * other.most()
        return Ball(centre, radius)

    def over(self, other: "Ball") -> "Ball":
        spread = other.radius / (abs(other.centre) * other.least())
        return self.times(Ball(1 / other.centre, spread))


def ball(disc: Json) -> Ball:
    return Ball(*v1.to_disc(disc))


# Periods


def forms_on(tau: Json) -> list[Ball]:
    """E₄, E₆ and Δ on a τ disc, by Taylor's theorem of the second order."""

    def series(point: acb) -> list[acb_series]:
        z = acb_series([point, 1], prec=3)
        q = (2 * acb.pi() * acb(0, 1) * z).exp()
        fourth = (acb.pi() * acb(0, 1) * z).exp()
        # Σ x^(n²) and Σ x^(n(n+1)), with a bound on what is left of each Taylor coefficient.
        terms = 2 + isqrt(int(ctx.prec) // 3)
        rest = arb(0, (2 * terms) ** 4 * 100 * (-arb.pi() * FLOOR * terms * terms).exp())
        tail = acb_series([acb(rest, rest)] * 3, prec=3)
        t3 = (1 + 2 * sum(fourth ** (n * n) for n in range(1, terms)) + tail) ** 4
        t4 = (1 + 2 * sum((-fourth) ** (n * n) for n in range(1, terms)) + tail) ** 4
        t2 = 16 * fourth * (sum(q ** (n * (n + 1) // 2) for n in range(terms)) + tail) ** 4
        e4, e6 = (t2 * t2 + t3 * t3 + t4 * t4) / 2, (t2 + t3) * (t3 + t4) * (t4 - t2) / 2
        return [e4, e6, (t2 * t3 * t4) ** 2 / 256]

    centre, r = v1.to_disc(tau)
    pairs = zip(series(centre), series(v2.rectangle(tau)))
    return [Ball(at[0], abs(at[1]) * r + around[2].abs_upper() * r * r) for at, around in pairs]


def invariants(model: Json, g: fmpq_poly, alpha: Disc, scale: fmpq) -> tuple[Ball, Ball]:
    """c₄ and c₆."""

    def value(given: Json) -> Ball:
        require("input-kind", given["kind"] in ("element", "ball"))
        if given["kind"] == "element":
            return Ball(*alpha.image(v1.element(given["coordinates"], g)))
        require("input-radius", given["radius"] >= 0)
        return ball(given)

    a1, a2, a3, a4, a6 = map(value, model["a_invariants"])
    d = value({"kind": "element", "coordinates": model.get("leading", [1])}).times(scale)
    b2, b4, b6 = a1.times(a1).plus(a2, 4), a1.times(a3).plus(a4, 2), a3.times(a3).plus(a6, 4)
    b2, b4, b6 = b2.times(scale), b4.times(scale, d), b6.times(scale, d, d)
    c4 = b2.times(b2).plus(b4, -24)
    return c4, b2.times(b4.times(12).plus(c4, -1)).plus(b6, -216)


def check_holds(disc: Json, period: Ball) -> None:
    require("period-disc", period.plus(ball(disc).centre, -1).most() <= disc["radius"])


def basis(c4: Ball, c6: Ball, omega2: Json, tau: Json, proof: Json) -> tuple[Ball, Ball]:
    """The balls of ω₁ and ω₂."""
    region, cube, square = proof["inversion"]["region"], c4.times(c4, c4), c6.times(c6)
    discriminant = cube.plus(square, -1).times(fmpq(1, 1728))
    both = cube.over(discriminant), square.over(discriminant).plus(1728)
    j = both[bool(both[1].radius.mid() < both[0].radius.mid())]
    v1.check_position(tau)
    inner = {**tau, "radius": tau["radius"] / (2 if region in ("at-i", "at-rho") else 1)}
    v1.check_tau(inner, proof["inversion"], Disc(*j))

    centre, (e4, e6, delta) = ball(omega2).centre, forms_on(tau)
    v = 2 * acb.pi() / centre
    error = discriminant.over(delta.times(v**12)).plus(-1).most().upper()
    require("period-size", error <= HALF)
    a, b = c4.over(e4.times(v**4)), c6.over(e6.times(v**6))
    power = a if region == "at-i" else b if region == "at-rho" else b.over(a)
    require("period-branch", power.plus(-1).most() < HALF)
    second = Ball(centre, abs(centre) * error / (12 * (1 - error)))
    check_holds(omega2, second)
    return second.times(ball(tau)), second


def point(lattice: tuple[Ball, Ball], m: Any, n: Any) -> Ball:
    return lattice[0].times(m).plus(lattice[1], n)


def check_periods(claim: Json, proof: Json) -> None:
    root, model = claim["input"].get("root"), claim["input"]["curve"]
    real = claim.get("real_period")
    for disc in [*claim["omega"], claim["tau"], *([real] if real else [])]:
        x, y, radius = v1.parts(disc)
        factor = 2 ** int(claim["bits"]) + 1 if "bits" in claim else 0
        require("accuracy", (radius * factor) ** 2 <= x * x + y * y)
    g, alpha = generator(root)
    scale = fmpq(1, 4 if claim["differential"] == "doubled" else 1)
    c4, c6 = invariants(model, g, alpha, scale)
    lattice = basis(c4, c6, claim["omega"][1], claim["tau"], proof["basis"])
    check_holds(claim["omega"][0], lattice[0])
    require("witness-kind", ("real" in proof) == (real is not None))
    if real is None:
        return
    require("real-curve", not root or root["disc"]["im"] == 0)
    require("real-curve", alpha.image(g.derivative()).nearest(0) > 0)
    require("real-curve", all(given.get("im", 0) == 0 for given in model["a_invariants"]))
    period = point(lattice, *proof["real"])
    is_real = 2 * (abs(period.centre.imag) + period.radius) < FLOOR * lattice[1].least()
    is_least = gcd(*integers(proof["real"])) == 1 and real["re"] > real["radius"]
    require("real-period", is_real and is_least)
    check_holds(real, period)


# The base field


def generator(root: Json | None) -> tuple[fmpq_poly, Disc]:
    if root is None:
        return fmpq_poly([0, 1]), Disc(acb(0), arb(0))
    g = v1.check_polynomial(root["polynomial"], 256)
    return g, v1.check_root(g, root["disc"])


def field(root: Json | None, proof: Json) -> tuple[fmpq_poly, Disc]:
    g, alpha = generator(root)
    require("conjugates-count", len(proof["roots"]) == g.degree() - 1)
    discs = [v1.check_root(g, disc) for disc in proof["roots"]]
    require("conjugates-disjoint", all(v3.differ(*two) for two in combinations([alpha, *discs], 2)))
    v3.check_trace(g, list(map(v2.rectangle, proof["roots"])), proof["multipliers"])
    return g, alpha


def cubic(model: Json, g: fmpq_poly) -> list[Element]:
    require("input-kind", all(given["kind"] == "element" for given in model["a_invariants"]))
    a1, a2, a3, a4, a6 = (v1.element(given["coordinates"], g) for given in model["a_invariants"])
    d = v1.element(model.get("leading", [1]), g)
    return [c % g for c in (a3 * a3 + 4 * a6, 2 * a1 * a3 + 4 * a4, a1 * a1 + 4 * a2, 4 * d)]


def prime(place: Json, g: fmpq_poly) -> int:
    p, r = int(place["prime"]), place["residue"]
    require("limit", p <= 2**20)
    require("positive", p >= 1)
    require("prime", p > 2 and bool(fmpz(p).is_prime()))
    require("simple-root", g(r).p % p == 0 and g.derivative()(r).p % p != 0)
    return p


def trace(f: list[Element], place: Json, g: fmpq_poly) -> int:
    p = prime(place, g)
    require("good-reduction", all(c.denom() % p != 0 for c in f))
    values = (c(place["residue"]) for c in f)
    reduced = nmod_poly([int(value.p) * pow(int(value.q), -1, p) for value in values], p)
    is_smooth = reduced.degree() == 3 and reduced.gcd(reduced.derivative()).degree() == 0
    require("good-reduction", is_smooth)
    return -sum(int(fmpz(int(reduced(x))).jacobi(p)) for x in range(p))


def check_traces(claim: Json, proof: Json) -> None:
    require("traces-differ", claim["traces"][0] != claim["traces"][1])
    g, _ = field(claim["input"].get("root"), proof)
    for model, stated in zip(claim["input"]["curves"], claim["traces"]):
        require("trace", stated == trace(cubic(model, g), claim["place"], g))


def check_identity(g: fmpq_poly, cubics: list[list[Element]], polynomials: list[list[Element]]) -> None:
    """Both sides are polynomials in x, so they are equal if they agree at more points than their degree."""
    for x in range(3 * len(polynomials[1]) - 2):
        first, k, n, v = (value_at(each, x) for each in (cubics[0], *polynomials))
        square = k * k % g
        right, power = fmpq_poly(0), fmpq_poly(1)
        for coefficient in reversed(cubics[1]):
            right, power = (right * n + coefficient * power) % g, power * square % g
        require("map-identity", (first * v * v - right) % g == 0)


def value_at(polynomial: list[Element], x: int) -> Element:
    value = fmpq_poly(0)
    for coefficient in reversed(polynomial):
        value = value * x + coefficient
    return value


def check_map(claim: Json, proof: Json) -> None:
    models, n, taus = claim["input"]["curves"], int(claim["degree"]), claim["tau"]
    g, alpha = field(claim["input"].get("root"), proof["field"])
    require("limit", n * g.degree() <= 4096)
    m, written = n // 2, [claim[key] for key in ("kernel", "x", "y")]
    require("map-shape", list(map(len, written)) == [m + 1, 2 * m + 2, 3 * m + 1])
    require("map-shape", claim["kernel"][-1] == [1])
    polynomials = [[v1.element(c, g) for c in each] for each in written]
    cubics = [cubic(model, g) for model in models]
    first, second = (
        basis(*invariants(model, g, alpha, fmpq(1)), omega2, tau, own)
        for model, omega2, tau, own in zip(models, proof["omega2"], taus, proof["basis"])
    )
    top, bottom = (Ball(*alpha.image(each[-1])) for each in polynomials[1:])
    for period, row in zip(first, (proof["matrix"][:2], proof["matrix"][2:])):
        difference = period.times(top.over(bottom)).plus(point(second, *row), -1)
        require("map-periods", difference.most() < FLOOR * second[1].least())
    v3.check_primitive(integers(proof["matrix"]), n)
    if proof["least"]["kind"] == "closure":
        v2.check_exclusion(proof["least"]["exclusion"], taus, n - 1)
    else:
        one, other = (
            trace(cubics[0], place, g) ** 2 - 4 * int(place["prime"])
            for place in proof["least"]["places"]
        )
        require("frobenius-fields", isqrt(one * other) ** 2 != one * other)
    check_identity(g, cubics, polynomials)


def check_cm(claim: Json, proof: Json) -> None:
    root, j, square = claim["input"].get("root"), claim["input"]["j"], proof["square"]
    _, (invariant,) = v1.check_input(root, [j], [proof["cm"]["derivation"]], "cm")
    v1.check_tau(claim["tau"], proof["cm"]["inversion"], invariant.disc)
    v1.check_cm(claim, proof["cm"], invariant)
    require("input-kind", j["kind"] == "curve")
    g, _ = field(root, proof["field"])
    require("witness-kind", (square["kind"] == "root") == (claim["endomorphisms"] == "over-field"))
    if square["kind"] == "root":
        value = v1.element(square["coordinates"], g)
        require("vanishing", (value * value - claim["discriminant"]) % g == 0)
    else:
        symbol = claim["discriminant"].p.jacobi(prime(square["place"], g))
        require("non-residue", symbol == -1)


PROOFS = {
    "periods": check_periods,
    "traces": check_traces,
    "map": check_map,
    "cm-over-field": check_cm,
}
