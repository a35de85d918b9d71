"""Random objects of Sage and PARI go in, and the system itself compares each certificate with them."""

import json
import random
import socket
import subprocess
import sys
import warnings

import jcert
import pytest
from sage.all__sagemath_schemes import (
    QQ,
    CyclotomicField,
    EllipticCurve,
    NumberField,
    QQbar,
    QuadraticField,
    pari,
    polygen,
)

x = polygen(QQ)
NAMES = ["a", "b", "w", "i", "e", "j", "x", "phi", "zeta5", "sqrt2", "K", "E", "I", "pi"]
pytestmark = pytest.mark.filterwarnings("error::jcert.InputWarning")


def exact(text):
    text, _, shift = text.partition("*2^")
    numerator, _, denominator = text.partition("/")
    return QQ(int(numerator, 0)) / int(denominator or "1", 0) * QQ(2) ** int(shift or 0)


def certified(result):
    """The j of a certificate, at the root that it names."""
    given = json.loads(result.certificate)["claim"]["input"]
    field, root = QQ, QQ(0)
    if given.get("root"):
        polynomial = QQ["x"]([exact(c) for c in given["root"]["polynomial"]])
        centre = complex(*(exact(given["root"]["disc"][part]) for part in ("re", "im")))
        place = min(polynomial.roots(QQbar, False), key=lambda z: abs(complex(z) - centre))
        field = NumberField(polynomial, "r")
        root = field.gen()

    def element(coordinates):
        return field(sum(exact(c) * root**k for k, c in enumerate(coordinates)))

    if "a_invariants" in given["j"]:
        j = EllipticCurve(field, [element(a) for a in given["j"]["a_invariants"]]).j_invariant()
    else:
        j = element(given["j"]["coordinates"])
    return j.minpoly(), complex(j if field is QQ else j.polynomial()(place))


def random_field(pick):
    name, f = pick(NAMES), pick([x**2 - 5, 2 * x**2 - 3, x**3 - 2, x**3 - x - 1, x**2 + x / 2 + 1])
    field = pick(
        [
            lambda: NumberField(f, name),
            lambda: NumberField(f, name, embedding=pick(f.roots(QQbar, False))),
            lambda: QuadraticField(pick([-1, -3, 5, 20, QQ(2) / 3]), name),
            lambda: CyclotomicField(pick([3, 5, 8]), name),
        ]
    )()
    for level in range(pick([0, 0, 1, 1, 2]) if field.degree() < 3 else pick([0, 1])):
        t = polygen(field)
        field = field.extension(t**2 - pick([11 + 2 * level, field.gen() + 17]), f"g{level}")
    return field


def random_element(field, pick):
    if field is QQ:
        return QQ(pick(range(-9, 10))) / pick([1, 1, 2, 3])
    terms = (random_element(field.base_ring(), pick) for _ in range(field.relative_degree()))
    return sum(c * field.gen() ** k for k, c in enumerate(terms))


def assert_is(result, j):
    polynomial, point = certified(result)
    assert polynomial == j.absolute_minpoly()
    if j.parent().is_absolute() and j.parent().coerce_embedding():
        assert abs(point - complex(QQbar(j))) < 1e-9 * max(1, abs(point))


@pytest.mark.parametrize("seed", range(60))
def test_elements_curves_and_fields_of_sage(seed):
    pick = random.Random(seed).choice
    field = random_field(pick)
    j, other = (random_element(field, pick) for _ in range(2))
    curve = EllipticCurve(field, [j, other + 50])
    assert_is(jcert.cm(j), j)
    assert_is(jcert.cm(str(j), field=field), j)
    assert_is(jcert.cm(curve), curve.j_invariant())
    assert_is(jcert.cm(curve=curve.a_invariants()), curve.j_invariant())
    if field.is_absolute():
        assert_is(jcert.cm(j.list(), field=field, coordinates=True), j)


@pytest.mark.parametrize("seed", range(20))
def test_a_curve_is_isomorphic_to_its_base_change(seed):
    pick = random.Random(seed).choice
    field = NumberField(pick([x**2 - 5, x**3 - 2, x**2 + 1]), "a")
    field = pick([field, QuadraticField(pick([2, -7]), "a")])
    larger = field.extension(polygen(field) ** 2 - pick([3, field.gen() + 9]), "b")
    curve = EllipticCurve([random_element(field, pick) + field.gen() / 5, 50])
    other = curve.change_ring(larger)
    pairs = [(curve, other), (other.j_invariant(), curve), (curve.a_invariants(), other)]
    assert [each.degree for each in jcert.isogeny(pairs)] == [1, 1, 1]


def test_isomorphic_fields_are_not_identified_in_silence():
    a = NumberField(x**2 - 5, "a").gen()
    for b in [NumberField(x**2 - 5, "b").gen(), NumberField(x**2 - 5, "a", latex_name="c").gen()]:
        with pytest.warns(jcert.InputWarning, match="the same root"):
            jcert.isogeny(a, b)
        with pytest.raises(jcert.InputError, match="the same root"):
            jcert.isogeny(a, b, strict=True)
        with pytest.raises(jcert.InputError, match="does not relate"):
            jcert.cm(curve=[a, b])
    with pytest.raises(jcert.InputError, match="ambiguous"):
        jcert.isogeny(a, NumberField(x**2 - 20, "b").gen())
    assert (
        jcert.isogeny(QuadraticField(5, "a").gen(), QuadraticField(20, "b").gen() / 2).degree == 1
    )


@pytest.mark.parametrize("seed", range(40))
def test_numbers_of_pari(seed):
    pick = random.Random(seed).choice
    y, n = pick(["y", "w", "e", "j"]), pick(range(1, 10))
    inner = pick(
        [f"Mod({y}, {y}^2 - 7)", f"Mod({y} + 1, 2*{y}^3 - 3)", "quadgen(5)", "quadgen(-8)", "I"]
    )
    low = f"{n}/2*{inner} + {pick([0, 3])}"
    value = pari(pick([low, f"Mod(({low})*x + {inner}, x^2 - 11)", f"Mod({low}, x^2 - 11)"]))
    polynomial, _ = certified(jcert.cm(value))
    assert pari(polynomial).subst("x", value) == 0


def test_a_list_is_many_inputs_or_one():
    assert jcert.cm([-52515, -85995], field="2.2.5.1", coordinates=True).discriminant == -15
    many = jcert.cm([[-52515, -85995], [1728]], field="2.2.5.1", coordinates=True)
    assert [each.discriminant for each in many] == [-15, -4]
    assert jcert.cm(poly=[3375, 1], coordinates=True).discriminant == -7
    assert jcert.cm(curve=[-35, 98], field="2.2.5.1", coordinates=True).discriminant == -7
    assert jcert.evaluate([0, 2], field="Q(i)", coordinates=True).discriminant == -16
    for doubtful in [[0, 1728], pari([0, 1728]), "J = 1"]:
        with pytest.warns(jcert.InputWarning), warnings.catch_warnings():
            warnings.simplefilter("always")
            jcert.cm(doubtful)
        with pytest.raises(jcert.InputError, match="strict= allows no guess"):
            jcert.cm(doubtful, strict=True)


def test_a_default_timeout_of_sockets_loses_no_process():
    assert socket.getdefaulttimeout() is None
    script = "import socket, time, jcert; socket.setdefaulttimeout(9); jcert.cm(0); "
    script += "child = jcert._process._idle[0].process; time.sleep(0.2); print(child.poll())"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "None\n"


def test_an_invariant_is_a_name_or_a_function():
    assert jcert.cm(poly=pari.polclass(-71, 1), invariant="weber").discriminant == -71
    assert jcert.isogeny(12, 66, invariant=pari("x^3")).degree == 2
    assert jcert.identify(2**0.25, invariant="weber").discriminant == -4
    assert abs(complex(jcert.invert("1/2", invariant="lambda").tau) - 1j) < 1e-15
    assert jcert.qcurve(20, invariant="gamma2")
    with pytest.raises(jcert.InputError, match="pole of the function of invariant="):
        jcert.cm(0, invariant="weber")
