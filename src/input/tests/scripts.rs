//! Scripts, sentences, fields, radicals and models, with the j that they stand for.

use super::field_of;
use crate::algebra::{Error, Input};
use crate::input::{Decimals, Reader, Remarks, Wanted};

const D15: &str = "x^2 + 191025*x - 121287375";
const D20: &str = "x^2 - 1264000*x - 681472000";
const D24: &str = "x^2 - 4834944*x + 14670139392";
const D108: &str = "x^3 - 151013228706000*x^2 + 224179462188000000*x - 1879994705688000000000";
const ELEVEN: &str = "161051*x + 122023936";
const ZERO: &str = "x";
const D4: &str = "x - 1728";
const D7: &str = "x + 3375";
const D8: &str = "x - 8000";

/// Text, field, and the minimal polynomial of j, from PARI. None of these gets a warning.
#[rustfmt::skip]
pub const PLAIN: &[(&str, &str, &str)] = &[
    // Sessions.
    ("sage: E = EllipticCurve([0,-1,1,-10,-20])\nsage: E\nElliptic Curve defined by y^2 + y = x^3 - x^2 - 10*x - 20 over Rational Field\nsage: E.has_cm()\nFalse", "", ELEVEN),
    ("sage: E = EllipticCurve([-1, 0]); E.j_invariant()\n1728", "", D4),
    ("sage: E = EllipticCurve([0,\n....:     1])  # CM by Z[rho]", "", ZERO),
    ("(14:02) gp > E = ellinit([-35, 98])\n%1 = [0, 0, 0, -35, 98, 0, -70]\n(14:02) gp > E.j\n%2 = -3375", "", D7),
    ("\\p 100\nE = ellinit([-35, 98], 1); /* a comment */ elliscm(E)", "", D7),
    ("%3 = [0, -1, 1, -10, -20, -4, -20, -79, -21, 496, 20008, -161051, -122023936/161051, Vecsmall([1]), [Vecsmall([128, -1])], [0, 0, 0, 0, 0, 0, 0, 0]]", "", ELEVEN),
    ("> E := EllipticCurve([0, 4, 0, 2, 0]); // two-torsion\n> HasComplexMultiplication(E);\ntrue -8", "", D8),
    (">>> from sage.all import *\n>>> E = EllipticCurve(QQ, [Integer(0), Integer(1)])", "", ZERO),
    ("julia> Qx, x = polynomial_ring(QQ, :x);\njulia> K, a = number_field(x^2 - 5, \"a\");\njulia> elliptic_curve_from_j_invariant(282880*a + 632000)", "", D20),
    ("using Oscar\nQx, x = polynomial_ring(QQ); K, a = number_field(Qx([-1, -1, 1]))\nj = K([-52515, -85995])", "", D15),
    ("julia> -122023936//161051", "", ELEVEN),
    ("In[1]:= (* Weber *) 20^3", "", D8),
    ("(%o3) 1728 + 0*%i", "", D4),
    ("1728 + 0im", "", D4),
    ("u = 2; u = u + 18; j = u^3", "", D8),
    ("x, y = var('x y')\nE = EllipticCurve(y^2 == x^3 - 35*x + 98)", "", D7),
    ("R.<x,y,z> = QQ[]\nE = EllipticCurve_from_cubic(x^3 + y^3 + z^3, [1,-1,0], morphism=False)", "", ZERO),
    ("P<x> := PolynomialRing(Rationals());\nE := EllipticCurve(x^3 - x^2 - 10*x - 20, 1);", "", ELEVEN),
    ("P2<X,Y,Z> := ProjectiveSpace(Rationals(), 2); C := Curve(P2, Y^2*Z - X^3 + X*Z^2);", "", D4),
    ("E = ellinit(ellfromj(-3375))", "", D7),
    ("E = ellinit(ellfromeqn(y^2 - x^4 - 1))", "", D4),
    ("EllipticCurve([0, 1]).change_ring(QuadraticField(-3))", "", ZERO),
    // Sentences and LaTeX.
    (r"\[ E/\mathbb{Q} \colon y^{2} + y = x^{3} - x^{2} - 10x - 20. \]", "", ELEVEN),
    (r"$E_{a,b}: y^2 = x^3 + ax + b$, where $a = -35$ and $b = 98$.", "", D7),
    (r"y^2 = x^3 + ax \text{ over } \mathbb{Q}(\sqrt{2})", "", D4),
    ("\\begin{align*} j &= -2^{15} \\\\ &\\quad + 29\\,393 \\end{align*}", "", D7),
    (r"j\left(\frac{1+\sqrt{-7}}{2}\right) = -15^3 = -3375.", "", D7),
    (r"j(E) = 2^{6}5^{3}", "", D8),
    ("j = 282880a + 632000, a^2 = 5", "", D20),
    ("j = -85995w - 52515 where w is a root of x^2 - x - 1", "", D15),
    ("j = 282880r + 632000 with r = √5", "", D20),
    ("c_4 = 105, c_6 = 1323", "", D7),
    ("g₂ = 30\ng₃ = 28", "", D8),
    ("a1 = 0, a2 = -1, a3 = 1, a4 = -10, a6 = -20", "", ELEVEN),
    ("Elliptic curve with equation\ny^2 = x^3 - 35*x + 98", "", D7),
    ("Elliptic curve\n  over rational field\nwith equation\n  y^2 = x^3 - 35*x + 98", "", D7),
    ("Elliptic Curve defined by y^2 = x^3 + $.1*x over Quadratic Field with defining polynomial $.1^2 - 5 over the Rational Field", "", D4),
    ("Elliptic Curve defined by y^2 = x^3 + (i+1)*x over Number Field in i with defining polynomial x^2 + 1 with i = 1*I", "", D4),
    // Fields.
    ("282880*sqrt5 + 632000", "QuadraticField(5)", D20),
    ("282880*a + 632000", "K<a> := QuadraticField(20);", D20),
    ("141440*a + 632000", "K.<a> = QuadraticField(20)", D20),
    ("282880*K.1 + 632000", "K := NumberField(Polynomial([-5, 0, 1]));", D20),
    ("282880*K.gen() + 632000", "K = NumberField(x^2 - 5, names=('r',))", D20),
    ("282880*t + 632000", "Q[t]/(t^2 - 5)", D20),
    ("282880*r + 632000", "K.<r> = QQ[sqrt(5)]", D20),
    ("-85995*w - 52515", "nfinit(quadpoly(5, 'w))", D15),
    ("-85995*w - 52515", "w = (1 + sqrt(5))/2", D15),
    ("-85995*a - 52515", "2.2.5.1", D15),
    ("-85995*phi - 52515", "2.2.5.1", D15),
    ("1707264*a + 2417472", "Q(sqrt(2))", D24),
    ("1707264*e + 2417472", "K.<e> = NumberField(x^2 - 2)", D24),
    ("1707264*(z + 1/z) + 2417472", "nfinit(polcyclo(8, z))", D24),
    (r"1707264(\zeta_8 + \zeta_8^{-1}) + 2417472", r"\Q(\zeta_{8})", D24),
    ("1707264*(zeta + zeta^7) + 2417472", "Q(zeta8)", D24),
    ("1707264*sqrt(2) + 2417472", "Q(sqrt(2), sqrt(3))", D24),
    ("1707264*b + 2417472 + a^2 - 5", "K.<a,b> = NumberField([x^2 - 5, x^2 - 2])", D24),
    ("K<a> := QuadraticField(2); P<y> := PolynomialRing(K); L<b> := ext<K | y^2 - a>; j := 1707264*b^2 + 2417472;", "", D24),
    ("nf = nfinit(y^2 - 2); rnf = rnfinit(nf, x^2 - y); 1707264*x^2 + 2417472", "", D24),
    ("Mod(Mod(1707264, y^2 - 2)*x^2 + 2417472, x^2 - Mod(y, y^2 - 2))", "", D24),
    ("1/w*Mod(5, w^2 - 5)*282880 + 632000", "", D20),
    ("K = nfinit(a^2 - 2); L = nfinit(a^2 - 5); ellinit([1707264*a + 2417472], K)", "", D24),
    ("a - sqrt(5)", "Number Field in a with defining polynomial x^2 - 5 with a = 2.236067977499790?", ZERO),
    ("a + sqrt(5)", "K.<a> = NumberField(x^2 - 5, embedding=-2.2)", ZERO),
    ("a - 2^(1/3)*zeta3", "Number Field in a with defining polynomial x^3 - 2 with a = -0.6299605249474365? + 1.091123635971722?*I", ZERO),
    ("a + sqrt(2)", "a^2 - 3", "x^4 - 10*x^2 + 1"),
    ("sqrt(a)", "a^2 - 2", "x^4 - 2"),
    ("cbrt(2)", "a^3 - 2", "x^3 - 2"),
    // Radicals.
    ("31710790944000*∛4 + 39953093016000*cbrt(2) + 50337742902000", "", D108),
    ("31710790944000*sqrtn(4, 3) + 39953093016000*2**(1/3) + 50337742902000", "", D108),
    (r"\sqrt[3]{-8} + 2", "", ZERO),
    ("? (-8)^(1/3) - 1 - sqrt(-3)", "", ZERO),
    ("sqrtn(-8, 3) - 1 - sqrt(-3)", "", ZERO),
    ("cbrt(1 - sqrt(2)) + cbrt(sqrt(2) - 1)", "", ZERO),
    ("cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5)) - 1", "", ZERO),
    ("sqrt(-2)*sqrt(-3) + sqrt(6)", "", ZERO),
    ("sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3)", "", ZERO),
    ("sqrt(2*I) - 1 - I", "", ZERO),
    ("sqrt((1 + zeta8)*(1 + 1/zeta8) - 4) - I*sqrt(2 - sqrt(2))", "", ZERO),
    ("sage: (-1)^(2/5) - exp(2*pi*I/5)", "", ZERO),
    ("-85995*2*cos(pi/5) - 52515", "", D15),
    ("1707264*2*Sin[Pi/4] + 2417472", "", D24),
    (r"e^{2\pi i/3} + e^{-2\pi i/3} + 1", "", ZERO),
    ("-85995*golden_ratio - 52515", "", D15),
    ("2^(1/6) + 2^(1/12) - 2^(1/12)*(1 + 2^(1/12))", "", ZERO),
    ("5.sqrt()*282880 + 632000", "", D20),
    // What the systems that are left agree on.
    ("0x6C0 + 0b11 - 0o3", "", D4),
    ("y^2 + 0xy = x^3 + 0x + 1", "", ZERO),
    
    ("E := EllipticCurve([1, 0]) //2", "", D4),
    ("? 1728 \\\\ + 2", "", D4),
    ("# the curve\nu = 12 # twelve\nu^3", "", D4),
    (r"2\ \sqrt{4} \cdot 432", "", D4),
    (r"\frac12 + \frac{3455}2", "", D4),
    ("? 12\n? %^3", "", D4),
    ("x = 'x; K = nfinit(x^2 - 5, 1); ellinit([282880*x + 632000], K)", "", D20),
    (">>> Integer(3456)/2", "", D4),
    ("K.<a> = QQ[sqrt(5)/2]; 565760*a + 632000", "", D20),
    ("K.<a> = QuadraticField(5); u = K.0; K.<b> = QuadraticField(2); 282880*u + 632000", "", D20),
    ("K<a> := QuadraticField(5); L<b> := ext<K | x^2 - 2>; 1707264*L.1 + 2417472", "", D24),
    ("j_E = 1728 + 0*a", "a^2 - 5", D4),
    ("[0, a]", "a^2 - 5", ZERO),
    // Other models.
    ("y^2 = 1 - x^4", "", D4),
    ("v^2 = (u^2 - 1)(u^2 - 4)", "", "81*x - 1556068"),
    ("y^2 = x^4 + z^4", "", D4),
    ("x^2 + y^2 = 1 - x^2y^2", "", D4),
    ("x^3 + y^3 + 1 = 6xy", "", "343*x - 884736"),
    ("u^3 + v^3 + w^3 = 6uvw", "", "343*x - 884736"),
    ("y^2z + yz^2 = x^3 - x^2z - 10xz^2 - 20z^3", "", ELEVEN),
    ("x^2y + y^2z + z^2x = 0", "", ZERO),
    ("y^2 = x^2(x^3 + 1)", "", ZERO),
    ("x^3 + ay^3 = 1", "a^2 - 2", ZERO),
];

/// Text, field, the minimal polynomial, and a part of the warning.
#[rustfmt::skip]
pub const WARNED: &[(&str, &str, &str, &str)] = &[
    ("J(τ) = 1", "", "x - 1", "--klein"),
    ("-122023936//161051", "", ELEVEN, "rounds the quotient down"),
    ("uv = 2; 1728 // uv + 0*uv", "", D4, "rounds the quotient down"),
    (r"u = 864; v = 2; u \ v", "", D4, "a backslash rounds"),
    (r"mu = 2; 864\mu", "", D4, "a backslash rounds"),
    (r"864\sqrt(4)", "", D4, "a backslash rounds"),
    ("3456 ÷ 2", "", D4, "drops the remainder"),
    ("In [1]: 12^3", "", D4, "exclusive or"),
    ("u = 1729; u & -1", "", D4, "logical operator"),
    ("v = [1, 0]; #v", "", D4, "a length"),
    ("1728#", "", D4, "primorial"),
    ("? {1 + 863}*2", "", D4, "drops braces"),
    ("sage: u = 12; u(u^2)", "", D4, "write *"),
    ("u = 1000\n + 728; u", "", D4, "a new statement"),
    (">>> 3456/2", "", D4, "to a float"),
    ("julia> 2^64 - 2^64", "", ZERO, "wrap around"),
    ("(-8)^(1/3) - 1 - sqrt(-3)", "", ZERO, "the real root"),
    ("sage: AA(-8)^(1/3) - 1 - sqrt(-3)", "", ZERO, "such as AA"),
    ("L.1^2 - 2", "K.<a> = QuadraticField(5); L.<b> = K.extension(x^2 - 2)", ZERO, "counts from 0"),
    ("a", "Q(sqrt(1/5))", "x^2 - 5", "without a denominator"),
    ("j_2(τ) = 1728", "", D4, "`j_2`"),
    (r"\sqrt16", "", "x - 4", "add braces"),
    ("[-35, 98]", "2.2.5.1", D7, "--coordinates"),
    ("lambda := 2;", "", "x - 2", "`lambda` was taken as the j-invariant"),
    ("tau = I", "", "x^2 + 1", "`tau`"),
    ("a", "Q(sqrt(-3))", "x^2 + 3", "the LMFDB's a is (1 + sqrt(-3))/2"),
    ("a", "x^2 - 21", "x^2 - 21", "the LMFDB's a is (1 + sqrt(21))/2"),
    ("w", "sqrt(8)", "x^2 - 8", "GP's w is sqrt(2)"),
    ("s", "QuadraticField(13)", "x^2 - 13", "it may mean (1 + sqrt(13))/2"),
    ("2*omega", "x^2 + 3", "x^2 + 12", "cube root of unity"),
    ("a", "CyclotomicField(5)", "x^4 + x^3 + x^2 + x + 1", "another generator"),
    ("a", "QuadraticField(20)", "x^2 - 20", "Magma's is sqrt(5)"),
    ("2*foo", "x^3 - 2", "x^3 - 16", "does not declare"),
    ("a", "Q(a)", ZERO, "the field is Q"),
    ("100000000\n1728", "", "x - 1000000001728", "two lines were joined"),
    ("2^3\n-3375", "", "x + 3367", "further term"),
    ("- 3375\n- 32768", "", "x + 36143", "further term"),
    ("$1728$ $-3375$", "", "x + 1647", "further term"),
    (r"3\frac{1}{2}", "", "2*x - 3", "mixed number"),
    ("1728(5)", "", "x - 8640", "error bar"),
    ("[-3375, 1]", "", "5695312499*x - 9841500000000", "jinv"),
    ("E1 = ellinit([0, 1]); E2 = ellinit([1, 0])", "", D4, "`E1` is never used"),
    ("j = 0\nj = 1728", "", D4, "never used"),
    ("? 0\n? 1728", "", D4, "an earlier value is never used"),
    ("sage: 12^3\n1729", "", D4, "taken as output"),
    ("? polcoef(polclass(-7), 0)\n%1 = 3375", "", "x - 3375", "what the last one printed"),
    ("Mod(a, a^2 - 2) - Mod(b, b^2 - 2)", "", ZERO, "the same root"),
];

fn read(text: &str, field: &str) -> Result<(Input, Remarks), Error> {
    let field = field_of(field)?;
    Reader::new(field.as_ref(), Decimals::Refuse)
        .inputs([text], Wanted::Anything)
        .map(|([input], remarks)| (input, remarks))
}

/// What is wrong with the reading of a case, if anything.
fn fault(text: &str, field: &str, polynomial: &str, warning: Option<&str>) -> Option<String> {
    let found = read(text, field).map(|(input, remarks)| {
        let warnings: Vec<_> =
            remarks.warnings.into_iter().map(|warning| warning.message).collect();
        (input.source.element().map(|j| j.minimal_polynomial().to_string()), warnings)
    });
    let is_right = found.as_ref().is_ok_and(|(own, warnings)| {
        let warned = warning
            .map_or(warnings.is_empty(), |part| warnings.iter().any(|own| own.contains(part)));
        own.as_deref() == Some(polynomial) && warned
    });
    (!is_right).then(|| format!("{text:?} over {field:?}: {found:?}\n"))
}

#[test]
fn plain_texts_get_their_j_and_no_warning() {
    let faults: String =
        PLAIN.iter().filter_map(|(text, field, j)| fault(text, field, j, None)).collect();
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn a_guess_is_named_in_a_warning() {
    let faults: String = WARNED
        .iter()
        .filter_map(|(text, field, j, part)| fault(text, field, j, Some(part)))
        .collect();
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn the_remarks_say_what_each_name_stood_for() {
    let names = |text, field| {
        let names = read(text, field).unwrap().1.names;
        names.iter().map(|(name, meaning)| format!("{name}: {meaning}")).collect::<Vec<_>>()
    };
    assert_eq!(names("a + 1", "a^2 - 5"), ["a: a root of x^2 - 5"]);
    assert_eq!(
        names("u = 17; u*w", "Q(sqrt(2))"),
        ["u: 17", "w: sqrt(2), which is a in the certificate"]
    );
    // The generator of the compositum is √2 + √3, whose cube is 11√2 + 9√3.
    assert_eq!(
        names("a + sqrt(3)", "a^2 - 2"),
        ["a: a root of x^2 - 2, which is 1/2*a^3 - 9/2*a in the certificate, \
          where a is another generator"]
    );
}
