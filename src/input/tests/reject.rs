use super::{parse, parse_pair};
use crate::algebra::{Error, ErrorKind, Polynomial};
use crate::input::Decimals::{Exact, LastPlace, Refuse};
use crate::input::{Field, Reader, Wanted};

/// Name, text, field, a part of the message, and what the caret marks. Decimals are refused.
#[rustfmt::skip]
pub const MALFORMED: &[(&str, &str, &str, &str, &str)] = &[
    ("nothing", " ", "", "empty", " "),
    ("a missing operand", "1 +", "", "is expected", ""),
    ("an open bracket", "2*(1 + 3", "", "never closed", "("),
    ("a stray bracket", "1)", "", "closes nothing", ")"),
    ("the wrong bracket", "(1]", "", ") is expected", "]"),
    ("division by zero", "1/(2 - 2)", "", "division by zero", "(2 - 2)"),
    ("zero to a negative power", "0^-1", "", "division by zero", "0^-1"),
    ("zero in a field", "1/(a^2 - 5)", "a^2 - 5", "division by zero", "(a^2 - 5)"),
    ("a ball about zero", "1/[1 +/- 1]", "", "may be zero", "[1 +/- 1]"),
    ("a decimal", "1 + 1.5", "", "--exact if it is exact, or give --degree with --height or --log-height", "1.5"),
    ("a spreadsheet's integer", "-2.62537E+17", "", "--exact", "2.62537E+17"),
    ("an exponent without a point", "1e30", "", "--exact", "1e30"),
    ("spaces in a number", "16 581 375", "", "remove the space", "581"),
    ("commas in a number", "16,581,375", "", "without separators", ","),
    ("two short lines", "0\n1728", "", "second value", "1728"),
    ("two signed lines", "-884736000\n-147197952000", "", "second value", "-"),
    ("a product after a slash", "1/2a", "a^2 - 5", "1/(2*a)", "a"),
    ("a root after a slash", "1/2√5", "", "1/(2*a)", "√"),
    ("a power of Python's unit", "2j**2", "", "write I", "j"),
    ("two exponents", "2²^3", "", "add brackets", "^"),
    ("a variable exponent", "2^a", "a^2 - 5", "exact rational number", "a"),
    ("an error bar", "15 +- 1", "", "write a ball", "+"),
    ("an error bar in brackets", "1.234(5)", "", "error bar", "(5)"),
    ("a ball without brackets", "1 +/- 2", "", "square brackets", "+/-"),
    ("a negative radius", "[1 +/- -1]", "", "negative", "-1"),
    ("an infinite ball", "[+/- inf]", "", "finite", "inf"),
    ("a ball times a root", "[1 +/- 1]*√5", "", "only numbers and I", "√5"),
    ("a ball in a field", "[1 +/- 1]*a", "a^2 - 5", "must be exact", "[1 +/- 1]"),
    ("a precision mark", "15`20", "", "precision mark", "`"),
    ("an escape", "1\u{1b}[2J", "", r"'\u{1b}'", "\u{fffd}"),
    ("a command", r"\input{x}", "", "not understood", r"\input"),
    ("a variable without a field", "a + 1", "", "--field", "a"),
    ("another variable", "b + 1", "a^2 - 5", "not the field's variable `a`", "b"),
    ("two variables", "a + b", "x^2 - 5", "second variable", "b"),
    ("a lost caret", "3a2 + 1", "x^3 - 2", "lost its ^", "a2"),
    ("a remark", "unknown", "x^2 - 5", "not a number", "unknown"),
    ("a constant", "2*Pi", "x^2 - 5", "not known to be algebraic", "Pi"),
    ("the name of a file", "curves.csv", "", "the name of a file", "csv"),
    ("another field", "K.<b> = QuadraticField(2); b", "a^2 - 5", "is not in the field of x^2 - 5,", "b"),
    ("a function", "erf(1)", "x^2 - 5", "not a known function", "erf"),
    ("an exponent or the generator", "[2e+5 +/- 1]", "e^2 - 2", "is the variable", "2e+5"),
    ("a root outside the field", "√3", "a^2 - 5", "not in the field", "√3"),
    ("a root beside the generator", "a + √5", "a^2 - 5", "sign of this root", "a + √5"),
    ("I in a cubic field", "1 + i", "x^3 - 2", "not in the field", "1 + i"),
    ("a residue", "Mod(3, 7)", "", "must be a polynomial", "7"),
    ("two moduli", "Mod(a, a^2 - 2)", "a^2 - 5", "differs from a^2 - 5", "a^2 - 2"),
    ("a stray name in Mod", "Mod(b, a^2 - 2)", "", "not the field's variable `a`", "b"),
    ("a reducible modulus", "Mod(a, a^2 - 4)", "", "reducible", "a^2 - 4"),
    ("a reducible field", "1", "t^2 - 1", "has the factor t - 1", "t^2 - 1"),
    ("a constant field", "1", "5", "constant", "5"),
    ("a field as a list", "1", "[1, 0, 2]", "either end", "[1, 0, 2]"),
    ("a rounded field", "1", "x^2 - 1.5", "must be exact", "1.5"),
    ("a rational root as a field", "1", "sqrt(4)", "defines no field", "sqrt(4)"),
    ("three coefficients", "[1, 2, 3]", "", "a curve is [a4, a6]", "[1, 2, 3]"),
    ("a point", "(1, 2)", "", "a curve is [a4, a6]", "(1, 2)"),
    ("a cusp", "[0, 0]", "", "singular", "[0, 0]"),
    ("a node over a field", "y^2 = x^2(x - a)", "a^2 - 2", "singular", "y^2 = x^2(x - a)"),
    ("a rounded coefficient", "[0, 1.5e9]", "", "must be exact", "1.5e9"),
    ("a conic", "y^2 = x^2 + 1", "", "has genus 0", "y^2 = x^2 + 1"),
    ("another cubic", "y^2 + x^2y = x^3", "", "is singular and has genus 0", "y^2 + x^2y = x^3"),
    ("one variable", "x^2 = 5", "", "two variables", "x^2 = 5"),
    ("a lost caret in an equation", "y^2 = x^3 + x1", "x^2 - 2", "write * or ^", "x1"),
    ("PARI's finite field", "ellinit([0, 1], 7)", "", "finite fields are not supported", "7"),
    ("Sage's finite field", "EllipticCurve(GF(7), [0, 1])", "", "finite fields are not supported", "GF"),
    ("a sentence's finite field", "Elliptic Curve defined by y^2 = x^3 + 1 over GF(7)", "", "over Q or a number field", "GF"),
    ("a congruence", "y^2 = x^3 + 1 mod 7", "", "finite fields", "mod"),
    ("a finite field in LaTeX", r"E/\mathbb{F}_7: y^2 = x^3 + 1", "", "finite fields", r"\mathbb{F}"),
    ("an unknown field", "y^2 = x^3 + 1 over F", "", "define this one first", "F"),
    ("a curve's label", "11.a2", "x^2 - 5", "give the coefficients", "11.a2"),
    ("a field's label", "2.2.5.1", "", "--field", "2.2.5.1"),
    ("a label of no field", "1", "2.2.20.1", "not fundamental", "2.2.20.1"),
    ("genus two", "y^2 = x^6 + 1", "", "has genus 2", "y^2 = x^6 + 1"),
    ("genus three", "x^4 + y^4 = 1", "", "its genus is 3", "x^4 + y^4 = 1"),
    ("a triangle", "x^3 + y^3 + 1 = 3xy", "", "singular", "x^3 + y^3 + 1 = 3xy"),
    ("a curve and a line", "xy^2 = x^4 + x", "", "reducible", "xy^2 = x^4 + x"),
    ("a root that depends on the embedding", "sqrt(3 + 2a)", "a^2 - 2", "ambiguous", "sqrt(3 + 2a)"),
    ("a root on which systems differ", "Root(-8, 3)", "", "systems differ", "Root(-8, 3)"),
    ("a reducible extension", "K.extension(x^2 - 8)", "K = QuadraticField(2)", "reducible over its base", "x^2 - 8"),
    ("an embedding that is no root", "a", "NumberField(x^2 - 5, embedding=2.5?)", "holds no root", "2.5?"),
    ("an embedding between two roots", "a", "NumberField(x^2 - 5, embedding=0)", "two roots", "0"),
    ("an unknown option", "EllipticCurve([0, 1], twist=5)", "", "may change the value", "5"),
    ("an unknown method", "EllipticCurve([0, 1]).twist(5)", "", "not a known function", "twist"),
    ("a false chain", "j = 12^3 = 1729", "", "not equal", "1729"),
    ("a name before its value", "v = u + 1; u = 2; v", "x^2 - 5", "before it is given a value", "u"),
    ("too few coordinates", "K([1])", "K = nfinit(x^2 - 5)", "has degree 2", "K([1])"),
    ("GP's integral basis", "[1, 2]~", "x^2 - 5", "nfbasistoalg", "~"),
    ("a comment or a quotient", "7 // 2", "", "may start a comment", "//"),
    ("a comment or a new line", r"7 \\ + 2", "", "may start a comment", r"\\"),
    ("Sage's floor division", "R.<x> = QQ[]; 7//2", "", "rounds the quotient", "//"),
    ("Python's floor division", ">>> 7 // pow(2, 1)", "", "rounds the quotient", "//"),
    ("Python's exclusive or", ">>> 2^15", "", "write **", "^"),
    ("GP's quotient", r"? 7 \ 2", "", "rounds the quotient", r"\"),
    ("GP's rounded quotient", r"7\/2", "", "rounded quotient", r"\"),
    ("Julia's quotient", "julia> 7 ÷ 2", "", "drops the remainder", "÷"),
    ("Magma's quotient", "u := 7; u div u", "x^2 - 5", "`div`", "div"),
    ("Julia's order of division", "julia> 1/2//3", "", "add brackets", "//"),
    ("Julia's unsigned integer", "julia> -0xD2F", "", "no sign", "0xD2F"),
    ("a float in base 16", "0x1p3", "", "base 16", "0x1p3"),
    ("base 16 or a product", "0xa", "a^2 - 5", "or a product", "0xa"),
    ("Magma's earlier result", "E := EllipticCurve([$1, 1])", "", "earlier result", "$"),
    ("a result on the same line", "? 3; % + 1", "", "earlier result", "%"),
    ("a decrement", "u = 3; u---u", "", "change a variable", "-"),
    ("a command that is cut short", "? 3 -\n? 4", "", "not complete", "-"),
    ("a name that cancels", "1728 + foo - foo", "", "`foo` has no value", "foo"),
    ("a name to the power zero", "[1, b^0]", "a^2 - 5", "not the field's variable", "b"),
    ("a defined function", "f(t) = 5; f(12)", "", "does not call it", "f"),
    ("a polynomial at a point", "f = x^2 + 1; f(2)", "x^2 - 5", "does not call it", "f"),
    ("a function of one letter", "N(12)", "x^2 - 5", "not a known function", "N"),
    ("an answer in a sum", "polisclass(x - 1728) + 1", "", "not known here", "polisclass"),
    ("a comparison", "j = 3 == 3", "", "compares two numbers", "3"),
    ("a flag of nfinit", "1", "nfinit(y^2 - 5, 3)", "another generator", "nfinit(y^2 - 5, 3)"),
    ("nfinit's change of variable", "1", "nfinit(2*y^2 - 5)", "monic", "nfinit(2*y^2 - 5)"),
    ("an order's generator", "1", "R.<a> = ZZ[sqrt(5)]", "write QQ", "R.<a>"),
    ("too few names", "1", "K.<a> = NumberField([x^2 - 5, x^2 - 2])", "one name for each", "K.<a>"),
    ("a remainder", "7%2", "x^2 - 5", "remainder", "%2"),
    ("a field for a value", "K.<a> = QuadraticField(5)", "", "end with the curve", "QuadraticField(5)"),
];

/// Name, text and field.
#[rustfmt::skip]
pub const PAST_A_LIMIT: &[(&str, &str, &str)] = &[
    ("a tower", "10^10^10", ""),
    ("a power of a power", "(10^10000)^10000", ""),
    ("a long power", "11^10000000", ""),
    ("a decimal exponent", "1e99999999999999999999999", ""),
    ("a small decimal", "1e-20000000", ""),
    ("raised digits", "2⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹", ""),
    ("a power in a field", "(a + 1)^30000000", "a^50 - 2"),
    ("an inverse in a field", "1/(a + 2^1000000)", "a^50 - 2"),
    ("a curve in a field", "[a, 2^1000000]", "a^50 - 2"),
    ("a power of a ball", "[3 +/- 1]^30000000", ""),
    ("eight square roots", "√2 + √3 + √5 + √7 + √11 + √13 + √17 + √19", ""),
    ("a high root", "2^(1/1000003)", ""),
    ("a higher root", "2^(1/10^30)", ""),
    ("a root of unity", "zeta1009", ""),
    ("roots of long numbers", "cbrt(10^9000 + 1) + 5^(1/7)*sqrt(3)", ""),
    ("a list that doubles", "v = [1]; v = [v, v, v, v, v, v, v, v]; v = [v, v, v, v, v, v, v, v]; v = [v, v, v, v, v, v, v, v]; v = [v, v, v, v, v, v, v, v]; v = [v, v, v, v, v, v, v, v]; v = [v, v, v, v, v, v, v, v]; v = [v, v, v, v, v, v, v, v]", ""),
    ("a power of several variables", "(x + y + z + 1)^400 = 0", ""),
    ("the degree of a field", "1", "a^257 - 2"),
];

/// The characters above the caret, where each is one column wide.
fn marked(error: &Error) -> String {
    let message = error.to_string();
    let [_, line, carets] = message.lines().collect::<Vec<_>>()[..] else { panic!("{message}") };
    line.chars().zip(carets.chars()).filter(|(_, mark)| *mark == '^').map(|(c, _)| c).collect()
}

#[test]
fn malformed_or_ambiguous_text_gets_its_reason_and_a_caret() {
    let fault = |(name, text, field, reason, place): &(&str, &str, &str, &str, &str)| match parse(
        text, field, Refuse,
    ) {
        Ok(input) => Some(format!("{name}: {input:?}\n")),
        Err(error) => {
            let is_right = error.to_string().contains(reason)
                && error.kind() == ErrorKind::Input
                && marked(&error) == *place;
            (!is_right).then(|| format!("{name}: {error}\n"))
        }
    };
    let faults: String = MALFORMED.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn malformed_polynomials() {
    for (text, reason, place) in [
        ("x - x + 5", "constant", "x - x + 5"),
        ("x^2 + y", "second variable", "y"),
        ("x^2 + 3x2", "second variable", "x2"),
        ("x 2 + 1", "operator is missing", "2"),
        ("x + 1/x", "denominator", "x"),
        ("x - sqrt(2)", "rational", "x - sqrt(2)"),
        ("x - 2.62537E+17", "must be exact", "2.62537E+17"),
        ("x^2 + 1\nx^2 + 2", "second value", "x^2 + 2"),
    ] {
        for decimals in [Refuse, LastPlace] {
            let error = Polynomial::parse(text, decimals).expect_err(text);
            assert!(error.to_string().contains(reason), "{error}");
            assert_eq!(marked(&error), place, "{error}");
        }
    }
    let error = Polynomial::parse("e^2 + 2e+5", Exact).unwrap_err();
    assert!(error.to_string().contains("e is the variable"), "{error}");
}

#[test]
fn limits_are_named() {
    let deep = ["(", "2^", "√", "sqrt(", "[", r"\frac{", "sqrt "].map(|open| open.repeat(100_000));
    let long = ["9".repeat(10_200_000), "1+".repeat(600_000), "2^9000000-".repeat(40) + "1"];
    let built = deep.iter().chain(&long).map(|text| (&text[..6], text.as_str(), ""));
    let values = PAST_A_LIMIT
        .iter()
        .copied()
        .chain(built)
        .map(|(name, text, field)| parse(text, field, Exact).map(drop).expect_err(name));
    let polynomials = ["x^4097", "(x^100 + 1)^100", "(x + 10^1000)^4000"]
        .map(|text| Polynomial::parse(text, Exact).map(drop).expect_err(text));
    for error in values.chain(polynomials) {
        assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
        assert!(
            error.to_string().contains("past the limit") && error.to_string().len() < 400,
            "{error}"
        );
    }
    assert!(parse(&format!("{}1{}", "(".repeat(100), ")".repeat(100)), "", Exact).is_ok());
}

#[test]
fn a_long_text_is_shown_around_the_place() {
    let text = format!("1 +\n{} @ {}", "1".repeat(5000), "2".repeat(5000));
    let error = parse(&text, "", Exact).unwrap_err();
    let line = format!("  line 2: …{} @ {}…", "1".repeat(35), "2".repeat(34));
    assert_eq!(error.to_string().lines().nth(1), Some(line.as_str()));
    assert_eq!(marked(&error), "@");
}

#[test]
fn pairs_and_curves_must_be_what_is_asked_for() {
    let field: Field = "a^2 - 5".parse().unwrap();
    for (texts, field, reason) in [
        (["Mod(a, a^2 - 2)", "Mod(a, a^2 - 8)"], None, "is ambiguous"),
        (["a", "√5"], Some(&field), "sign of this root"),
        (["0", "1.5"], None, "must be exact"),
        (["[1 +/- 1]", "0"], None, "must be exact"),
    ] {
        let error = parse_pair(texts, field).unwrap_err();
        assert!(error.to_string().contains(reason), "{error}");
    }
    let error = Reader::new(None, Refuse).inputs(["1728"], Wanted::Curve).unwrap_err();
    assert!(error.to_string().contains("a curve is expected"), "{error}");
    let error = Reader::new(None, Refuse).inputs(["y2 = x3 - x"], Wanted::Curve).unwrap_err();
    assert!(error.to_string().contains("write * or ^"), "{error}");
}
