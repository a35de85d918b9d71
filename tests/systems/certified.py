"""The number that a certificate is about, worked out by PARI from its claim."""

import json

from judges import BITS, COMPLEX
from sage.all__sagemath_schemes import QQ, pari


def _exact(text):
    text, _, shift = text.partition("*2^")
    numerator, _, denominator = text.partition("/")
    return pari(int(numerator, 0)) / int(denominator or "1", 0) * pari(2) ** int(shift or 0)


def _value(coordinates, generator):
    return sum(_exact(c) * generator**k for k, c in enumerate(coordinates))


def numbers(certificate):
    """For each j of the claim, its characteristic polynomial and its value at the stated root."""
    given = json.loads(certificate)["claim"]["input"]
    each = given["j"] if isinstance(given["j"], list) else [given["j"]]
    roots = [given.get("root"), given.get("root2") or given.get("root")]
    return [_number(j, root) for j, root in zip(each, roots)]


def _number(j, root):
    modulus = _value(root["polynomial"], pari("y")) if root else pari("y")
    generator = pari("y").Mod(modulus)
    if "a_invariants" in j:
        value = pari([_value(a, generator) for a in j["a_invariants"]]).ellinit().j()
    else:
        value = _value(j.get("coordinates", ["0", "1"]), generator)
    value, place = value * generator**0, 0
    if root:
        centre = COMPLEX(*(QQ(_exact(root["disc"][part])) for part in ("re", "im")))
        place = min(modulus.polroots(precision=8 * BITS), key=lambda z: abs(COMPLEX(z) - centre))
    return value.charpoly("x"), COMPLEX(value.lift().subst("y", place))


def agrees(number, value):
    """Whether a number of a certificate is a system's `Value`."""
    polynomial, point = number
    reach = value.tolerance * max(1, abs(point))
    is_near = any(abs(point - own) <= reach for own in value.points)
    if value.polynomial is None:
        return is_near
    return polynomial.gcd(value.polynomial).poldegree() > 0 and (is_near or not value.points)
