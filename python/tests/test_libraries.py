"""The package with the objects of Sage, cypari2, python-flint and mpmath."""

from decimal import Decimal

import flint
import jcert
import mpmath
import pytest
from sage.all__sagemath_schemes import (
    AA,
    CBF,
    CC,
    CDF,
    CIF,
    GF,
    QQ,
    RBF,
    RDF,
    RIF,
    RR,
    ZZ,
    ComplexBallField,
    ComplexField,
    CyclotomicField,
    EllipticCurve,
    NumberField,
    QQbar,
    QuadraticField,
    RealField,
    hilbert_class_polynomial,
    pari,
    polygen,
)

x = polygen(QQ)


def test_sages_curves():
    assert jcert.cm(EllipticCurve([0, 0, 1, -2174420, 1234136692])).discriminant == -163
    assert not jcert.cm(EllipticCurve([0, -1, 1, -10, -20]))
    field = NumberField(x**2 - x - 1, "phi")
    j = hilbert_class_polynomial(-75).roots(field)[0][0]
    for value in [j, EllipticCurve(j=j), field.ring_of_integers()(j), EllipticCurve(j=QQbar(8000))]:
        assert jcert.cm(value).discriminant in (-75, -8)
    assert jcert.isogeny(j, j.galois_conjugate()).degree == 3
    assert jcert.qcurve(EllipticCurve(j=j)).degrees == [1, 3]
    with pytest.raises(jcert.InputError, match="finite field"):
        jcert.cm(EllipticCurve(GF(7), [1, 1]))


def test_relative_fields():
    base = QuadraticField(2, "s")
    tower = base.extension(polygen(base) ** 2 - 3, "t")
    for root, _ in hilbert_class_polynomial(-96).roots(tower):
        assert jcert.cm(EllipticCurve(j=root)).discriminant == -96
    assert not jcert.cm(tower.gen() + base.gen())


def test_an_embedding_is_kept():
    fields = [
        CyclotomicField(5),
        CyclotomicField(7, embedding=QQbar.zeta(7) ** 3),
        QuadraticField(-7),
        NumberField(x**2 - 5, "r", embedding=RR(-2.2)),
        NumberField(x**3 - 2, "c", embedding=CC(-0.6, -1.1)),
    ]
    values = [1000 * field.gen() + 7 for field in fields]
    values += [QQbar(-2) ** (QQ(1) / 5), AA(3).sqrt() - 2, QQbar(5)]
    for value in values:
        tau = CBF(jcert.invert(value).tau)
        assert tau.modular_j().overlaps(CBF(value)) and tau.rad() < 1e-14
    with pytest.raises(jcert.InputError, match="embedding="):
        jcert.invert(NumberField(x**3 - 2, "c").gen())
    assert jcert.evaluate(QuadraticField(-5).gen()).discriminant == -20


def test_values_in_two_fields():
    first, second = (hilbert_class_polynomial(d).roots(QQbar, False) for d in (-15, -60))
    assert [jcert.isogeny(j, k).degree for j, k in zip(first, reversed(second))] == [2, 2]
    assert not jcert.isogeny(QuadraticField(2).gen(), CyclotomicField(5).gen())


def test_polynomials_of_any_size():
    coefficients = flint.fmpz_poly.hilbert_class_poly(-249451)
    in_sage = ZZ["y"]([int(c) for c in coefficients.coeffs()])
    for polynomial in [coefficients, in_sage, pari(in_sage)]:
        assert jcert.cm(polynomial).class_number == 100
    with pytest.raises(jcert.InputError, match="exact"):
        jcert.cm(RR["x"]([-1728, 1]))
    with pytest.raises(jcert.InputError):
        jcert.cm(GF(5)["x"]([1, 1]))


def test_floats_have_their_precision():
    value = AA(632000) + 282880 * AA(5).sqrt()
    with mpmath.workprec(200):
        floats = [RR(value), RDF(value), CDF(value), ComplexField(99)(value), RealField(200)(value)]
        floats += [1728 * mpmath.kleinj(mpmath.sqrt(-5)), pari("ellj(sqrt(-5))")]
        for each in floats:
            assert jcert.identify(each).discriminant == -20
            with pytest.raises(jcert.InputError, match="exact=True"):
                jcert.cm(each)
    assert jcert.cm(RealField(300)(value), degree=2, log_height=12).discriminant == -20
    assert 1e-64 < float(jcert.invert(RealField(200)(value)).tau.radius) < 1e-57


def test_balls_keep_their_radius():
    balls = [RIF(7999.999, 8000.001), RBF(8000).add_error(0.001), flint.arb(8000, 0.001)]
    balls += [
        CIF(balls[0]),
        CBF(balls[1]),
        flint.acb(balls[2]),
        mpmath.iv.mpf([7999.999, 8000.001]),
    ]
    for ball in balls:
        result = jcert.identify(ball)
        assert result.discriminant == -8 and 0.00099 < float(eval(result.radius)) < 0.00101


def test_tau_converts_without_losing_the_enclosure():
    tau = jcert.invert(-3375, bits=300).tau
    wide = ComplexBallField(400)
    assert (wide(-7).sqrt() + 1) / 2 in tau.to(wide) and tau.to(wide).rad() < 2**-295
    assert CIF((wide(-7).sqrt() + 1) / 2) in CIF(tau)
    with flint.ctx.workprec(400):
        ball = tau.to(flint.acb)
        assert ball.contains((flint.acb(-7).sqrt() + 1) / 2) and ball.rad() < 2**-295
    assert 1.75 in tau.to(mpmath.iv).imag ** 2 and tau.to(mpmath.iv).imag.delta < 1e-14
    with pytest.raises(jcert.InputError):
        tau.to(CC)


def test_paris_objects():
    for text, discriminant in [
        ("ellinit([0, 0, 1, -2174420, 1234136692])", -163),
        ("ellinit([0, a], nfinit(a^2 + 1))", -3),
        ("Mod(146329141248*a - 327201914880, a^2 - 5)", -75),
        ("-52515 - 85995*quadgen(5)", -15),
        ("1728 + I/2", 0),
    ]:
        assert jcert.cm(pari(text)).discriminant == discriminant
    for text in ["Mod(1, 7)", "ellinit([1, 1], 7)", "1 + O(5^3)"]:
        with pytest.raises(jcert.InputError):
            jcert.cm(pari(text))


def test_no_float_is_credited_with_digits_that_it_lacks():
    curve = EllipticCurve(RR, [0, 0, 1, -2174420, 1234136692])
    with pytest.raises(jcert.InputError, match="may be singular"):
        jcert.cm(curve, degree=1, height=10**18)
    assert jcert.cm(curve, exact=True).discriminant == -163
    with pytest.raises(jcert.Undecided):
        jcert.identify(pari("0.E11"))
    with pytest.raises(jcert.InputError, match="float"):
        jcert.evaluate(pari("Mod(x*sqrt(2), x^2 + 1)"))
    theorem = jcert.verify(jcert.invert(Decimal("1000"))).theorem
    assert "|j₀ - 1000| ≤ 2." in theorem


def test_an_element_of_a_base_field_keeps_its_embedding():
    base = QuadraticField(-1, "i")
    tower = base.extension(polygen(base) ** 2 - 3, "u")
    assert jcert.evaluate(tower(2 * base.gen())).discriminant == -16
    with pytest.raises(jcert.InputError, match="upper half-plane"):
        jcert.evaluate(tower(-2 * base.gen()))
