"""Periods, and isogenies over the base field, against Sage."""

import os
import random
from pathlib import Path

import jcert
import pytest
from sage.all__sagemath_schemes import (
    CBF,
    GF,
    QQ,
    ComplexBallField,
    ComplexField,
    EllipticCurve,
    NumberField,
    PolynomialRing,
    matrix,
    pari,
    polygen,
)
from sage.misc.sage_eval import sage_eval

x = polygen(QQ)
GOLDEN = NumberField(x**2 - x - 1, "phi")
CUBIC = NumberField(x**3 - x**2 + 1, "c")
CURVES = [
    EllipticCurve([1, 1, 1, -10, -10]),
    EllipticCurve([0, 0, 1, 0, -7]),
    EllipticCurve(GOLDEN, [1, GOLDEN.gen() + 1, GOLDEN.gen(), GOLDEN.gen(), 0]),
    EllipticCurve(CUBIC, [0, -1, 1, CUBIC(-10), -20]),
]


@pytest.mark.parametrize("curve", CURVES)
def test_sage_takes_the_kernel_and_the_map(curve):
    field = curve.base_field()
    plane = PolynomialRing(field, "x, y")
    for isogeny in curve.isogenies_prime_degree([2, 3, 5]):
        other = isogeny.codomain().change_weierstrass_model([2, 1, field.gen(), 3])
        result = jcert.isogeny(curve, other, over_field=True, verify=True)
        assert result.degree == (1 if other.is_isomorphic(curve) else isogeny.degree())

        def read(text):
            return sage_eval(text, {"a": field.gen(), **plane.gens_dict()})

        if result.degree > 1:
            kernel = field["x"](read(result.kernel_polynomial).univariate_polynomial())
            assert curve.isogeny(kernel).codomain().is_isomorphic(other)
        image = other.defining_polynomial()(*map(read, result.map), 1)
        assert plane(curve.defining_polynomial()(*plane.gens(), 1)).divides(
            plane(image.numerator())
        )


def test_a_twist_is_another_curve_over_the_field():
    curve = CURVES[2]
    twist = curve.quadratic_twist(3)
    closure, result = jcert.isogeny(curve, twist), jcert.isogeny(curve, twist, over_field=True)
    assert closure.degree == 1 and "over_field=True" in str(closure)
    assert not result and result.closure_degree == 1
    prime = GOLDEN.ideal(result.prime, GOLDEN.gen() - result.residue)
    assert result.traces == [each.reduction(prime).trace_of_frobenius() for each in (curve, twist)]


def test_the_field_of_a_curve_is_kept_where_its_coefficients_are_rational():
    field = NumberField(x**2 + 1, "i")
    for curve in (EllipticCurve(field, [1, 0]), pari("ellinit([1, 0], nfinit(y^2 + 1))")):
        assert jcert.cm(curve, over_field=True).defined_over_field
    assert not jcert.cm(EllipticCurve([1, 0]), over_field=True).defined_over_field
    with pytest.raises(jcert.InputError, match="no common base field"):
        jcert.isogeny(CURVES[2], CURVES[3], over_field=True)
    with pytest.raises(jcert.InputError):
        jcert.periods(EllipticCurve(GF(7), [1, 1]))


def test_the_matrix_of_a_class_is_that_of_pari(tmp_path):
    models, degrees = pari(CURVES[0]).ellisomat(0, 1)
    found = jcert.isogeny_matrix([EllipticCurve(each.sage()) for each in models], over_field=True)
    assert matrix(found) == degrees.sage()
    found.save(tmp_path / "class.jsonl")
    assert len(jcert.verify(tmp_path / "class.jsonl")) == 36


def assert_is_basis(result, lattice):
    balls = ComplexBallField(200)
    discs = [balls(result.omega1), balls(result.omega2)]
    w1, w2 = lattice.basis(prec=300)
    # Sage's basis depends on the precision, so its own `coordinates` may use another.
    rows = [
        [((z / v).imag() / (u / v).imag()).round() for u, v in [(w1, w2), (w2, w1)]]
        for z in (disc.mid() for disc in discs)
    ]
    assert abs(matrix(rows).det()) == 1
    for disc, (m, n) in zip(discs, rows):
        assert disc.overlaps(balls(m * w1 + n * w2)) and disc.rad() < 1e-37 * abs(disc.mid())
    if lattice.is_real():
        assert balls(result.real_period).overlaps(balls(abs(w1)))
    assert CBF(result.omega1).overlaps(CBF(discs[0]))


@pytest.mark.parametrize("seed", range(8))
def test_periods_are_sages_in_every_embedding(seed):
    pick, field = random.Random(seed), [GOLDEN, CUBIC][seed % 2]
    curve = EllipticCurve(
        field, [pick.randint(-9, 9) * field.gen() + pick.randint(1, 9) for _ in range(5)]
    )

    def order(place):
        root = complex(place(field.gen()))
        return abs(root.imag) > 1e-9, round(root.real, 9), -root.imag

    for number, place in enumerate(sorted(field.embeddings(ComplexField(300)), key=order), 1):
        assert_is_basis(jcert.periods(curve, embedding=number), curve.period_lattice(place))


def test_the_periods_of_the_lmfdbs_curves_are_sages_in_every_embedding():
    rows = Path(os.environ["LMFDB_TABLES"], "curves.tsv").read_text().splitlines()[1::200]
    lattices = 0
    for row in rows:
        _, modulus, model, *_ = row.split("\t")
        polynomial = sage_eval(modulus or "a", {"a": x})
        field = NumberField(polynomial, "a")
        curve = EllipticCurve(field, sage_eval(model, {"a": field.gen()}))
        for place in field.embeddings(ComplexField(300)):
            embedded = NumberField(polynomial, "a", embedding=place(field.gen()))
            same = EllipticCurve(embedded, [embedded(list(c)) for c in curve.a_invariants()])
            assert_is_basis(jcert.periods(same), curve.period_lattice(place))
            lattices += 1
    assert lattices > 250


def test_a_list_is_one_curve_or_several():
    assert_is_basis(jcert.periods([1, 1, 1, -10, -10]), CURVES[0].period_lattice())
    for result, curve in zip(jcert.periods(CURVES[:2]), CURVES[:2], strict=True):
        assert_is_basis(result, curve.period_lattice())
