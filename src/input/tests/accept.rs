use super::{parse, parse_pair, shown};
use crate::algebra::{Polynomial, Source};
use crate::input::Decimals::{self, Exact, LastPlace, Refuse};
use rug::Rational;

const ELEVEN: &str = "0;-1;1;-10;-20";

/// Name, text, field, and the result as [`shown`] writes it. Decimals are exact.
#[rustfmt::skip]
pub const VALUES: &[(&str, &str, &str, &str)] = &[
    ("precedence", "-2^2 + 6/4*2 - -1", "", "0"),
    ("powers group to the right", "2^3^2", "", "512"),
    ("negative exponent", "10^-2*3", "", "3/100"),
    ("zero to the zero", "0^0", "", "1"),
    ("a unit to a large power", "(-1)^33554431 + I^33554430", "", "-2 root x^2 + 1"),
    ("Python's power", "2**10", "", "1024"),
    ("Unicode operators", "−2¹⁵·3⁻¹ × 6", "", "-65536"),
    ("LaTeX", r"$-\frac{2^{12} \cdot 31^{3}}{11^{5}}$", "", "-122023936/161051"),
    ("decimal", "1.5e3 + .25 + 2.", "", "6009/4"),
    ("PARI's exponent", "1.5 E-3", "", "3/2000"),
    ("PARI's zero", "1 + 0.E-38*I", "", "1 root x^2 + 1"),
    ("Mathematica's exponent", "1.5*^3 + 2*^-1", "", "7501/5"),
    ("PARI's history", "%12 = -3375", "", "-3375"),
    ("an assignment", "j := 8000;", "", "8000"),
    ("Magma's wrapping", "-26\\\n    25\\\r\n37", "", "-262537"),
    ("a terminal's wrapping", "-26253741264\n0768000\n", "", "-262537412640768000"),
    ("wrapping at the point", "123456789012\n.5\\\n0", "", "246913578025/2"),
    ("a sum over two lines", "1000\n + 728", "", "1728"),
    ("spaces of all kinds", "\u{feff}\u{a0}1\u{2009}+\t2", "", "3"),
    ("PARI's unit", "1728*I", "", "0,1728 root x^2 + 1"),
    ("a mathematician's unit", "1/(1 + i)", "", "1/2,-1/2 root x^2 + 1"),
    ("Python's unit", "(1+2j)", "", "1,2 root x^2 + 1"),
    ("root sign", "146329141248√5 − 327201914880", "", "-327201914880,146329141248 root x^2 - 5"),
    ("roots of one field", "sqrt(20) + Sqrt[5]/2 + sqrt(1/5)", "", "0,27/10 root x^2 - 5"),
    ("LaTeX's root", r"\frac{1+\sqrt{-7}}{2}", "", "1/2,1/2 root x^2 + 7"),
    ("a root times I", "(1 - I*sqrt(3))/2", "", "1/2,-1/2 root x^2 + 3"),
    ("a root times minus I", "-I*sqrt(3)*sqrt(-3)", "", "3 root x^2 + 3"),
    ("a rational root", "sqrt(9/4)", "", "3/2"),
    ("Sage's name for a root", "2*sqrt5", "", "0,2 root x^2 - 5"),
    ("a root in a given field", "1 + √5", "a^2 - a - 1", "1,1 root x^2 - 5"),
    ("a field given by a root", "a + sqrt(20)", "Q(sqrt(5))", "0,3 root x^2 - 5"),
    ("Mod", "Mod(3*y + 1, y^2 - 5)^2", "", "46,6 mod x^2 - 5"),
    ("Mod beside its variable", "Mod(2, w^2 - 5)*w", "2*x^2 - 10", "0,2 mod x^2 - 5"),
    ("any name", "2theta(theta + 1)", "theta^2 - 5", "10,2 mod x^2 - 5"),
    ("a field in x", "a^3", "x^2 - 5", "0,5 mod x^2 - 5"),
    ("Magma's generator", "1/2*(3*$.1 + 1)", "$.1^2 - 5", "1/2,3/2 mod x^2 - 5"),
    ("Magma's named generator", "K.1^2", "a^3 - 2", "0,0,1 mod x^3 - 2"),
    ("a generator called i", "i^3", "i^3 - 2", "2 mod x^3 - 2"),
    ("a generator called j", "2j", "j^2 + j + 1", "0,2 mod x^2 + x + 1"),
    ("a generator called e", "2e + 5", "e^2 - 2", "5,2 mod x^2 - 2"),
    ("a subscript", r"\zeta_{3}^{2}", "x^2 + x + 1", "-1,-1 mod x^2 + x + 1"),
    ("a field that is not monic", "a^2 + 1/a", "2*a^2 - 3", "3/2,2/3 mod 2*x^2 - 3"),
    ("a field of degree one", "a + 1", "2a - 1", "3/2"),
    ("Sage's field", "b", "Number Field in b with defining polynomial x^2 - 2 with b = 1.41?", "0,1 root x^2 - 2"),
    ("a ball of no width", "[1728 +/- 0]", "", "1728"),
    ("a fractional exponent", "5^(1/2)", "", "0,1 root x^2 - 5"),
    ("two quadratic fields", "√2 + √3", "", "0,1 root x^4 - 10*x^2 + 1"),
    ("a nested root", "sqrt(1 + sqrt(2))", "", "0,1 root x^4 - 2*x^2 - 1"),
    ("a cube root", r"\sqrt[3]{2}", "", "0,1 root x^3 - 2"),
    ("the golden ratio", "2*phi", "x^2 - 5", "1,1 root x^2 - 5"),
    ("a quartic", "y^2 = x^4 + 1", "", "0;0;0;-324;0"),
    ("five coefficients", "[0,-1,1,-10,-20]", "", ELEVEN),
    ("two coefficients", "[-1, 0]", "", "0;0;0;-1;0"),
    ("Sage's tuple", "(0, -1, 1, -10, -20)", "", ELEVEN),
    ("PARI's curve", "E = ellinit([0,-1,1,-10,-20]);", "", ELEVEN),
    ("Sage's curve", "EllipticCurve(K, [0, a])", "a^2 + 1", "0;0;0;0;0,1 mod x^2 + 1"),
    ("Magma's curve", "E := EllipticCurve([K | 0, K.1]);", "x^2 + 1", "0;0;0;0;0,1 mod x^2 + 1"),
    ("an equation", "y^2 + y = x^3 - x^2 - 10x - 20", "", ELEVEN),
    ("an equation from a paper", "E: Y² + Y = X³ − X² − 10X − 20", "", ELEVEN),
    ("sides exchanged", "x^3 - x^2 - 10*x - 20 - y^2 - y == 0", "", ELEVEN),
    ("other coordinates", "v^2 + v = u^3 - u^2 - 10u - 20", "", ELEVEN),
    ("Sage's sentence", "Elliptic Curve defined by y^2 + y = x^3 - x^2 - 10*x - 20 over Rational Field", "", ELEVEN),
    ("Sage's sentence with a field", "Elliptic Curve defined by y^2 = x^3 + a*x over Number Field in a with defining polynomial x^2 - 2", "", "0;0;0;0,1;0 mod x^2 - 2"),
    ("Legendre's form", "y^2 = x(x - 1)(x + 2)", "", "0;1;0;-2;0"),
    ("Weierstrass's own form", "y^2 = 4x^3 - 4x + 1", "", "0;0;0;-16;16"),
    ("a twist", "2y^2 + 2xy + 2y = x^3 + 2x^2", "", "1;1;1/2;0;0"),
    ("letters run together", "y^2 + axy = x^3 + ax^2 + 1", "a^2 - 2", "0,1;0,1;0;0;1 mod x^2 - 2"),
    ("LaTeX's equation", r"{y}^2+a{x}{y}={x}^{3}+\left(3a-1\right){x}+2", "x^2 - 7", "0,1;0;0;-1,3;2 mod x^2 - 7"),
    ("PARI's generator y", "y^2 = x^3 + Mod(y, y^2 - 2)", "", "0;0;0;0;0,1 mod x^2 - 2"),
    ("a root in an equation", "y^2 = x^3 + √2x", "", "0;0;0;0,1;0 root x^2 - 2"),
];

/// Name, text, and the primitive polynomial.
#[rustfmt::skip]
pub const POLYNOMIALS: &[(&str, &str, &str)] = &[
    ("PARI", "x^2 + 191025*x - 121287375", "x^2 + 191025*x - 121287375"),
    ("Magma", "$.1^2 + -3*$.1 +\n    1", "x^2 - 3*x + 1"),
    ("a script", "x^2+-3*x+-1", "x^2 - 3*x - 1"),
    ("SymPy", "z**3/2 - z/3", "3*x^3 - 2*x"),
    ("LaTeX", r"X^{10} - 2 \, X^{2}", "x^10 - 2*x^2"),
    ("superscripts", "t³ − 2t", "x^3 - 2*x"),
    ("the variable j", "j^2 + 2j + 3", "x^2 + 2*x + 3"),
    ("factors", "-(x - 1)^2(2x + 4)", "x^3 - 3*x + 2"),
    ("an equation", "x^2 = 5", "x^2 - 5"),
    ("cancellation", "x^5 + x - x^5 + 0*x^9", "x"),
    ("decimals", "0.5x - 1e2", "x - 200"),
];

#[test]
fn values_and_curves() {
    for (name, text, field, expected) in VALUES {
        let input = parse(text, field, Exact).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!(shown(&input), *expected, "{name}");
    }
}

#[test]
fn polynomials() {
    for (name, text, expected) in POLYNOMIALS {
        let parsed =
            Polynomial::parse(text, Exact).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!(parsed.to_string(), *expected, "{name}");
    }
}

#[test]
fn a_sum_as_long_as_the_limit_on_degree_allows() {
    let terms: Vec<_> = (0..=4096).map(|k| format!("{}*x^{k}", k + 1)).collect();
    let parsed = Polynomial::parse(&terms.join(" + "), Refuse).unwrap();
    assert!(parsed.coefficients().iter().cloned().eq(1..=4097));
}

/// Name, text, reading, the centre's two parts, and the square of the least radius.
#[rustfmt::skip]
pub const BALLS: &[(&str, &str, Decimals, [&str; 3])] = &[
    ("Arb's ball", "[1.23 +/- 4e-2]", Refuse, ["123/100", "0", "1/625"]),
    ("about zero", "[+/- 1e-2]", Exact, ["0", "0", "1/10000"]),
    ("Arb's complex ball", "[1 +/- 0.3] + [-2.5 +/- 0.4]*I", LastPlace, ["1", "-5/2", "1/4"]),
    ("python-flint's", "[1 ± 1] - [2 ± 1]j", Refuse, ["1", "-2", "2"]),
    ("an exact part", "1.5 + [2 +/- 1]*I", Exact, ["3/2", "2", "1"]),
    ("the last place", "-1.50", LastPlace, ["-3/2", "0", "1/10000"]),
    ("a spreadsheet's", "2.62537E+8", LastPlace, ["262537000", "0", "1000000"]),
    ("a power of ten", "1.5*10^3", LastPlace, ["1500", "0", "10000"]),
    ("both parts", "1.5 - 2.25*I", LastPlace, ["3/2", "-9/4", "101/10000"]),
    ("Sage's interval", "1.41?e1", Refuse, ["141/10", "0", "1/100"]),
    ("a product", "[2 +/- 1]*[-3 +/- 1]", Refuse, ["-6", "0", "36"]),
    ("a reciprocal", "1/([2 +/- 1]*I)", Refuse, ["0", "-1/2", "1/4"]),
];

#[test]
fn balls_hold_all_that_is_allowed_and_little_more() {
    for (name, text, decimals, expected) in BALLS {
        let [x, y, least] = expected.map(|number| number.parse::<Rational>().unwrap());
        let Source::Ball { re, im, radius } = parse(text, "", *decimals).unwrap().source else {
            panic!("{name}: not a ball");
        };
        assert_eq!((re, im), (x, y), "{name}");
        let excess = radius.square() / least;
        assert!(excess >= 1 && excess < 1.001, "{name}: {excess}");
    }
}

#[test]
fn integers_are_exact_however_decimals_are_read() {
    for decimals in [Exact, LastPlace, Refuse] {
        assert_eq!(shown(&parse("1728 + 2*^1", "", decimals).unwrap()), "1748");
    }
}

#[test]
fn a_pair_is_put_into_one_field() {
    let field = "a^2 - a - 1".parse().unwrap();
    for (texts, field, expected) in [
        (
            ["√2", "√3"],
            None,
            ["0,-9/2,0,1/2 root x^4 - 10*x^2 + 1", "0,11/2,0,-1/2 root x^4 - 10*x^2 + 1"],
        ),
        (["0", "1"], None, ["0", "1"]),
        (["0", "2√5"], None, ["0 root x^2 - 5", "0,2 root x^2 - 5"]),
        (["√-20", "[0, √-5]"], None, ["0,1 root x^2 + 20", "0;0;0;0;0,1/2 root x^2 + 20"]),
        (["[0, 1]", "Mod(t, t^2 - 2)"], None, ["0;0;0;0;1 mod x^2 - 2", "0,1 mod x^2 - 2"]),
        (["1", "a"], Some(&field), ["1 mod x^2 - x - 1", "0,1 mod x^2 - x - 1"]),
        (["1", "√5"], Some(&field), ["1 root x^2 - 5", "0,1 root x^2 - 5"]),
    ] {
        assert_eq!(parse_pair(texts, field).unwrap().each_ref().map(shown), expected);
    }
}
