"""A program that uses every public name and keyword of the Python package of commit 2dcd14f.

It passes against that commit. Add to it; never change it.
"""

import json
from decimal import Decimal
from fractions import Fraction

import flint
import jcert
import mpmath
import pytest
from sage.all__sagemath_schemes import (
    CBF,
    CIF,
    QQ,
    RR,
    CyclotomicField,
    EllipticCurve,
    NumberField,
    QQbar,
    QuadraticField,
    pari,
    polygen,
)

COMMON = {"label": "name", "verify": True, "errors": "raise"}
D20 = "282880*a + 632000"
x = polygen(QQ)


def test_the_functions_and_their_keywords():
    exact = {"exact": True, "klein": True, **COMMON}
    assert complex(jcert.invert(1.0, bits=64, **exact).tau) == 1j
    assert jcert.invert(j=D20, field="a^2 - 5", digits=30, embedding=2).tau.im.startswith("2.236")
    assert complex(jcert.invert(curve=[-11, -14]).tau) == 2j
    assert complex(jcert.invert(poly="x - 287496").tau) == 2j
    assert jcert.cm(j=1.0, **exact).discriminant == -4
    assert jcert.cm(curve=(0, 0, 1, 0, 0)).discriminant == -3
    assert jcert.cm(curve=["0", "a"], field="a^2 - 2").discriminant == -3
    assert [each.discriminant for each in jcert.cm(poly="(x - 1)*(x - 8000)")] == [-8, 0]
    assert jcert.cm(-3375.0, degree=1, height=4000).conditional
    assert jcert.cm(Decimal("-3375.0000000000000"), degree=1, log_height=9).discriminant == -7
    assert jcert.qcurve(j=0.5, **exact) and jcert.qcurve(curve=[1, 1])
    assert jcert.qcurve(D20, field="a^2 - 5").degrees == [1, 2]
    assert not jcert.qcurve(poly="x^2 - 2")
    assert jcert.isogeny(j1=1.0, j2=Fraction(1331, 8), max_degree=5, **exact).degree == 2
    assert jcert.isogeny([0, 1], 54000, 10).degree == 2
    assert jcert.isogeny(D20, "632000 - 282880*a", field="a^2 - 5").degree == 2
    h15 = "x^2 + 191025*x - 121287375"
    assert jcert.isogeny(h15, h15, embedding=(1, 2)).degree == 2
    assert [each.degree for each in jcert.isogeny([(0, 54000), (0, 1728)])] == [2, 0]
    assert jcert.identify(j=1.0001, max_discriminant=4, error=0.00011, klein=True, **COMMON)
    assert jcert.identify(1264538.9094751405).discriminant == -20
    assert jcert.evaluate(tau=2j, bits=64, exact=True, **COMMON).polynomial == "x - 287496"
    assert jcert.evaluate(discriminant=-20, digits=20).radicals == "632000 + 282880*sqrt(5)"
    assert jcert.evaluate("a", field=QuadraticField(-2)).discriminant == -8


def test_results_and_discs(tmp_path):
    result, results = jcert.cm(-3375, label="name"), jcert.cm([0, 5, "1/0"], errors="return")
    assert isinstance(result, jcert.Result) and isinstance(results, jcert.Results)
    assert (result.verdict, result.form, result.label) == ("cm", [1, -1, 2], "name")
    assert repr(result).startswith("j has CM by discriminant -7") and result._repr_html_()
    assert results[0] and not results[1] and isinstance(results[2], jcert.InputError)
    tau = result.tau
    assert tau == jcert.Disc(re=tau["re"], im=tau.im, radius=tau.radius)
    assert 0.5 in CIF(tau).real() and CBF(tau).real().contains_exact(QQ(1) / 2)
    assert tau.to(flint.acb).real.contains(0.5) and 0.5 in tau.to(mpmath.iv).real
    result.save(tmp_path / "one")
    results.save(str(tmp_path / "two"))
    assert len(jcert.verify(tmp_path / "two")) == len(results.certificate.splitlines()) == 2
    for form in [result, result.certificate, json.loads(result.certificate), tmp_path / "one"]:
        checked = jcert.verify(certificate=form, time_limit=60, errors="raise")
        assert checked.valid and "-7" in checked.theorem


def test_the_exceptions():
    kinds = [jcert.InputError, jcert.LimitError, jcert.Undecided, jcert.InvalidCertificate]
    assert all(issubclass(kind, jcert.Error) for kind in kinds)
    assert issubclass(jcert.InputError, ValueError) and issubclass(jcert.InputWarning, UserWarning)
    for degree in [0, 10**101]:
        with pytest.raises(jcert.LimitError):
            jcert.isogeny(1, 2, degree)
    with pytest.raises(jcert.InputError):
        jcert.isogeny(1, 2, "1/0")
    assert jcert.cm(-191657.83286254, degree=2, height=12000, errors="return").digits_needed > 15
    forged = jcert.cm(0).certificate.replace('"conductor":"1"', '"conductor":"2"')
    assert jcert.verify(forged, errors="return").condition == "conductor"
    with pytest.warns(jcert.InputWarning):
        jcert.cm("J = 1")


def test_the_objects_of_other_libraries():
    field = NumberField(x**2 - 5, "a")
    j = 282880 * field.gen() + 632000
    tower = field.extension(polygen(field) ** 2 - 3, "b")
    unit = CyclotomicField(5).gen()
    for value in [
        j,
        tower(j),
        EllipticCurve(j=j),
        j.minpoly(),
        632000 + 282880 * QQbar(5).sqrt(),
        632000 + 282880 * (1 + 2 * unit + 2 * unit**4),
        pari("Mod(282880*y + 632000, y^2 - 5)"),
        pari("polclass(-20)"),
        pari("ellinit(ellfromj(Mod(282880*y + 632000, y^2 - 5)))"),
        pari("632000 + 282880*quadgen(20)"),
        flint.fmpz_poly.hilbert_class_poly(-20),
    ]:
        assert jcert.cm(value).discriminant == -20
    for given in [field, x**2 - 5, "QuadraticField(5)"]:
        assert jcert.cm(D20, field=given).discriminant == -20
    for value in [RR(8000), mpmath.mpf(8000), pari("8000."), flint.arb(8000, 1e-9), 8000 + 0j]:
        assert jcert.identify(value).discriminant == -8
