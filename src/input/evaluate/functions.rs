//! The table of functions. A new spelling is a new name in a row, and a new function a new row.

use super::scope::Evaluator;
use super::value::Type::{self, Curve, Equation, Field, List, Ring, Scalar, Text};
use super::value::{Applied, Arguments};
use super::{curves, elements, fields, numbers, rings};
use crate::input::fault::{Fault, Span, quoted};
use crate::input::syntax::unknown_function;

/// What the arguments of a function are read as.
#[derive(Clone, Copy, PartialEq)]
enum Reads {
    Values,
    /// A polynomial that defines a field, so its variable is no number.
    Definition,
    /// The coefficients or the equation of a curve.
    Model,
}

struct Function {
    /// Its name in each system. One that starts with a point is a method only.
    names: &'static [&'static str],
    /// The lists of types that its arguments may have.
    signatures: &'static [&'static [Type]],
    keywords: &'static [&'static str],
    reads: Reads,
    /// A call of it, for messages.
    example: &'static str,
    result: fn(&mut Evaluator, Arguments) -> Applied,
}

/// Keywords that never change a value.
pub const IDLE_KEYWORDS: &[&str] =
    &["check", "cached", "latex_name", "sparse", "Global", "Check", "minimal_twist", "morphism"];
const NAMING: &[&str] = &["name", "names"];
const EMBEDDING: &[&str] = &["name", "names", "embedding"];

macro_rules! table {
    ($($($name:literal)|+ : $([$($type:ident),*])|+, $keywords:expr, $reads:ident, $example:literal => $result:path;)*) => {
        &[$(Function {
            names: &[$($name),+],
            signatures: &[$(&[$($type),*]),+],
            keywords: $keywords,
            reads: Reads::$reads,
            example: $example,
            result: $result,
        }),*]
    };
}

#[rustfmt::skip]
const TABLE: &[Function] = table! {
    // Numbers.
    "sqrt" | "Sqrt" | "SQRT" | "SquareRoot": [Scalar], &[], Values, "sqrt(5)" => numbers::square_root;
    "cbrt" | "Cbrt" | "CBRT" | "CubeRoot": [Scalar], &[], Values, "cbrt(2)" => numbers::cube_root;
    "sqrtn": [Scalar, Scalar], &[], Values, "sqrtn(2, 4)" => numbers::principal_root;
    "root" | "Root" | "nthroot" | "nth_root": [Scalar, Scalar], &[], Values, "root(2, 4)" => numbers::some_root;
    "Surd" | "surd" | "real_root" | "real_nth_root": [Scalar, Scalar], &[], Values, "Surd[2, 3]" => numbers::real_root;
    "pow" | "Power": [Scalar, Scalar], &[], Values, "pow(2, 15)" => numbers::power;
    "Rational": [Scalar, Scalar], &[], Values, "Rational(1, 2)" => numbers::quotient;
    "complex" | "Complex": [Scalar, Scalar], &[], Values, "complex(1, 2)" => numbers::complex;
    "mpf" | "mpc": [] | [Scalar] | [Text] | [Scalar, Scalar] | [Text, Text], &["real", "imag"], Values, "mpc(real='1.5', imag='2')" => numbers::from_mpmath;
    "exp" | "Exp" | "EXP": [Scalar], &[], Values, "exp(2*pi*I/5)" => numbers::exponential;
    "cos" | "Cos" | "COS": [Scalar], &[], Values, "cos(2*pi/7)" => numbers::cosine;
    "sin" | "Sin" | "SIN": [Scalar], &[], Values, "sin(2*pi/7)" => numbers::sine;
    "log" | "Log" | "LOG" | "ln" | "Ln" | "LN": [Scalar], &[], Values, "log(2)" => numbers::logarithm;
    "tan" | "Tan" | "Gamma" | "ellj" | "elliptic_j" | "KleinInvariantJ" | "kleinj":
        [Scalar], &[], Values, "tan(2)" => numbers::transcendental;
    "RootOfUnity": [Scalar], &[], Values, "RootOfUnity(5)" => numbers::root_of_unity;
    "quadgen": [Scalar] | [Scalar, Scalar], &[], Values, "quadgen(5)" => elements::quadratic_generator;
    "gen" | "Generator" | "PrimitiveElement": [Field] | [Ring], &[], Values, "K.gen()" => elements::generator;

    // Polynomials and their rings.
    "Polrev" | "Polynomial": [List] | [List, Scalar] | [Field, List], &[], Definition, "Polrev([-1, -1, 1])" => rings::from_constant_term;
    "Pol": [List] | [List, Scalar], &[], Definition, "Pol([1, -1, -1])" => rings::from_leading_term;
    "polcyclo" | "cyclotomic_polynomial" | "CyclotomicPolynomial":
        [Scalar] | [Scalar, Scalar] | [Scalar, Text], &[], Definition, "polcyclo(5)" => rings::cyclotomic_polynomial;
    "quadpoly": [Scalar] | [Scalar, Scalar], &[], Definition, "quadpoly(5)" => rings::quadratic_polynomial;
    "polclass" | "hilbert_class_polynomial" | "HilbertClassPolynomial":
        [Scalar] | [Scalar, Scalar] | [Scalar, Scalar, Scalar], &[], Definition, "polclass(-23)" => rings::class_polynomial;
    "PolynomialRing" | "polynomial_ring" | "PolynomialAlgebra" | "ProjectiveSpace" | "AffineSpace":
        [Field] | [Field, Text] | [Field, List] | [Field, Scalar] | [Field, Scalar, Text] | [Scalar, Field],
        NAMING, Values, "PolynomialRing(QQ)" => rings::ring;
    "polygen": [Field] | [Field, Text], NAMING, Values, "polygen(QQ)" => rings::ring_variable;
    "var" | "symbols" | "Symbol" | "polygens": [Text] | [Field, Text], &[], Values, "var('x y')" => rings::variables;

    // Fields.
    "Rationals" | "RationalField" | "rational_field" | "Integers" | "IntegerRing":
        [] | [Scalar], &[], Values, "Rationals()" => fields::rationals;
    "nfinit" | "bnfinit": [Scalar] | [Scalar, Scalar] | [Field] | [Field, Scalar], &[], Definition, "nfinit(y^2 - 5)" => fields::from_gp;
    "NumberField" | "number_field":
        [Scalar] | [Scalar, Text] | [Scalar, Scalar] | [Equation] | [List] | [List, Text] | [Field],
        EMBEDDING, Definition, "NumberField(x^2 - 5)" => fields::number_field;
    "extension" | "rnfinit": [Field, Scalar] | [Field, Scalar, Text], EMBEDDING, Definition, "K.extension(x^2 - 2)" => fields::extension;
    "Mod": [Scalar], &[], Definition, "Mod(a + 1, a^2 - 5)" => fields::modulus;
    "QuadraticField" | "quadratic_field": [Scalar] | [Scalar, Text], EMBEDDING, Values, "QuadraticField(5)" => fields::quadratic;
    "CyclotomicField" | "cyclotomic_field": [Scalar] | [Scalar, Text], NAMING, Values, "CyclotomicField(5)" => fields::cyclotomic_field;
    "!": [Field, List] | [Ring, List] | [Ring, Scalar] | [Field, Scalar] | [Field, Scalar, Scalar] | [Field, Scalar, Scalar, Scalar]
        | [Field, Scalar, Scalar, Scalar, Scalar], &[], Values, "K([0, 1])" => elements::converted;
    "[]": [Field] | [Field, Text] | [Field, Scalar] | [Field, Scalar, Scalar] | [Field, Scalar, Scalar, Scalar],
        &[], Values, "QQ[x]" => rings::adjoined;

    // Curves.
    "ellinit" | "EllipticCurve" | "elliptic_curve":
        [List] | [Field, List] | [List, Field] | [List, Scalar] | [Equation] | [Field, Equation] | [Equation, Field]
        | [Scalar] | [Scalar, Scalar] | [Scalar, List] | [Curve] | [Curve, Field] | [Curve, List] | [Text] | [Field, Text] | [] | [Field],
        &["j"], Model, "EllipticCurve([0, -1, 1, -10, -20])" => curves::elliptic_curve;
    "ellfromeqn" | "EllipticCurve_from_cubic" | "Jacobian":
        [Scalar] | [Scalar, Scalar] | [Scalar, List] | [Ring, Scalar] | [Equation] | [Curve], &[], Model, "ellfromeqn(x^3 + y^3 - 7)" => curves::converted;
    "Curve" | "plane_curve" | "GenusOneModel" | "HyperellipticCurve" | "hyperelliptic_curve":
        [Scalar] | [Scalar, Scalar] | [Scalar, List] | [Ring, Scalar] | [Equation] | [Curve], &[], Model, "Curve(x^3 + y^3 - 7)" => curves::from_polynomials;
    "ellfromj" | "EllipticCurve_from_j" | "EllipticCurveWithjInvariant" | "EllipticCurveFromjInvariant" | "elliptic_curve_from_j_invariant":
        [Scalar], &[], Model, "ellfromj(8000)" => curves::from_invariant;
    "EllipticCurve_from_c4c6": [Scalar, Scalar], &[], Model, "EllipticCurve_from_c4c6(105, 1323)" => curves::from_c4_c6;
    "LMFDBEllipticCurve" | "CremonaDatabase" | "ellsearch": [] | [Text], &[], Values, "ellsearch(\"11a1\")" => curves::by_label;
    ".j" | "j_invariant" | "jInvariant": [Curve] | [List], &[], Values, "E.j_invariant()" => curves::invariant;
    "change_ring" | "base_extend" | "ChangeRing" | "BaseChange" | "BaseExtend" | "base_change":
        [Curve, Field] | [Field, Curve], &[], Values, "E.change_ring(K)" => curves::base_change;
    "Vecsmall": [List], &[], Values, "Vecsmall([1])" => numbers::argument;

    // Conversions that change no value.
    "Integer" | "QQbar" | "SR": [Scalar], &[], Values, "QQbar(2)" => numbers::argument;
    "AA": [Scalar], &[], Values, "AA(2)" => numbers::real_number;
};

/// Functions that show a value. They count only around a whole statement.
pub const SHOWING: &[&str] = &["print", "Print", "show"];
/// Functions that ask of a value what jcert is asked, likewise.
#[rustfmt::skip]
pub const ASKING: &[&str] = &[
    "has_cm", "cm_discriminant", "elliscm", "HasComplexMultiplication", "has_complex_multiplication",
    "is_cm_j_invariant", "polisclass", "is_HCP",
];
/// The j-function, which is such a question where a point is wanted.
pub const J_FUNCTION: &[&str] = &["ellj", "elliptic_j"];

fn is_outer(name: &str) -> bool {
    SHOWING.contains(&name) || ASKING.contains(&name)
}

fn find(name: &str) -> Option<&'static Function> {
    let is_it = |own: &&str| *own == name || own.strip_prefix('.') == Some(name);
    TABLE.iter().find(|function| function.names.iter().any(is_it))
}

/// Whether a function, and not only a method, has this name.
pub fn exists(name: &str) -> bool {
    name.len() > 1 && (find(name).is_some() || is_outer(name))
}

/// Sets the evaluator up to read the arguments of a function.
pub fn prepare(evaluator: &mut Evaluator, name: &str, at: Span) -> Result<(), Fault> {
    if is_outer(name) {
        return Err(at.fault(format!(
            "the result of {} is not known here: give it one argument, and a statement of its own",
            quoted(name)
        )));
    }
    let reads = find(name).ok_or_else(|| unknown_function(name, at))?.reads;
    if reads != Reads::Values {
        let rule = evaluator.decimals;
        evaluator.decimals =
            if reads == Reads::Model { rule.for_a_invariants() } else { rule.for_coefficients() };
        evaluator.place.in_definition = reads == Reads::Definition;
        evaluator.place.in_equation = reads == Reads::Model;
    }
    Ok(())
}

/// The result of a function, if the arguments are what it takes.
pub fn apply(evaluator: &mut Evaluator, name: &str, arguments: Arguments) -> Applied {
    let function = find(name).ok_or_else(|| unknown_function(name, arguments.span))?;
    let is_unknown = |keyword| !function.keywords.contains(keyword);
    if let Some((keyword, item)) =
        arguments.keywords.iter().find(|(keyword, _)| is_unknown(keyword))
    {
        return Err(item.span.fault(format!(
            "the option {} is not understood, and may change the value",
            quoted(keyword)
        )));
    }
    let types = || arguments.items.iter().map(|item| item.value.type_of());
    if !function.signatures.iter().any(|signature| signature.iter().copied().eq(types())) {
        let example = function.example;
        return Err(arguments.span.fault(match function.reads {
            Reads::Model => format!(
                "these arguments are not understood: write, say, {example}, and define a number field first or give it with --field"
            ),
            _ => format!("these arguments are not understood: write, say, {example}"),
        }));
    }
    (function.result)(evaluator, arguments)
}
