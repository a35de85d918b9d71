//! The claims about the equations of curves, in words.

use super::formula::{Spelling, in_ball, over_field, sum, within};
use super::generator::Generator;
use super::{Length, Tau};
use crate::certificate::{
    Coordinates, Differential, Disc, Fraction, Given, Map, Model, Periods, Place, Traces, TwoCurves,
};

const NAMES: [&str; 5] = ["a_{1}", "a_{2}", "a_{3}", "a_{4}", "a_{6}"];

fn one() -> Coordinates {
    vec![Fraction(1.into())]
}

/// The coordinates of a coefficient that is an element, or a rational number that is written as a ball.
fn exact(given: &Given) -> Option<Coordinates> {
    match given {
        Given::Element { coordinates } => Some(coordinates.clone()),
        Given::Ball { re, im, radius } if im.0 == 0 && radius.0 == 0 => Some(vec![re.clone()]),
        _ => None,
    }
}

/// The sum of `start`, and of the coefficients at these places times these monomials.
fn side(
    model: &Model,
    start: (Coordinates, &str),
    terms: &[(usize, &str)],
    spelling: Spelling,
) -> String {
    let named = |&(at, monomial): &(usize, &str)| match exact(&model.a_invariants[at]) {
        Some(coordinates) => (coordinates, monomial.to_owned()),
        None => (one(), format!("{}*{monomial}", NAMES[at]).trim_end_matches('*').to_owned()),
    };
    sum([(start.0, start.1.to_owned())].into_iter().chain(terms.iter().map(named)), spelling)
}

/// The equation as a formula, with what is known of each coefficient that is not written in it.
pub fn equation<'a>(model: &Model, spelling: impl Into<Spelling<'a>>) -> String {
    let spelling = spelling.into();
    let left = side(model, (one(), "y^{2}"), &[(0, "x*y"), (2, "y")], spelling);
    let leading = model.leading.clone().unwrap_or_else(one);
    let right = side(model, (leading, "x^{3}"), &[(1, "x^{2}"), (3, "x"), (4, "")], spelling);
    let known = |(name, given): (&&str, &Given)| match given {
        Given::Ball { re, im, radius } if exact(given).is_none() => {
            Some(in_ball(name, [&re.0, &im.0, &radius.0], spelling.length))
        }
        _ => None,
    };
    let conditions: Vec<_> = NAMES.iter().zip(&model.a_invariants).filter_map(known).collect();
    let link = if conditions.is_empty() { "" } else { " with " };
    format!("${left} = {right}${link}{}", conditions.join(" and "))
}

/// 2y + a₁x + a₃, in the variables with these names.
fn slope(model: &Model, [x, y]: [&str; 2], spelling: Spelling) -> String {
    side(model, (vec![Fraction(2.into())], y), &[(0, x), (2, "")], spelling)
}

/// The differential, as a formula.
pub fn differential<'a>(claim: &Periods, spelling: impl Into<Spelling<'a>>) -> String {
    match (claim.differential, &*slope(&claim.input.curve, ["x", "y"], spelling.into())) {
        (Differential::Doubled, "2*y") => "dx/y".into(),
        (Differential::Doubled, slope) => format!("2*dx/({slope})"),
        (Differential::Invariant, slope) => format!("dx/({slope})"),
    }
}

/// Whether the model stands for more than one curve.
pub fn is_family(model: &Model) -> bool {
    model
        .a_invariants
        .iter()
        .any(|given| matches!(given, Given::Ball { radius, .. } if radius.0 != 0))
}

/// What is proved of the periods, after the sentence on α.
pub fn periods(claim: &Periods, spelling: Spelling) -> String {
    let near = |name: &str, disc: &Disc| {
        let shown = Tau::period(disc, spelling.length);
        within(name, &shown.centre(spelling.length), &shown.radius)
    };
    let (which, premise) = match is_family(&claim.input.curve) {
        true => ("any", "If the coefficients are real, the"),
        false => ("the", "The curve is real, and the"),
    };
    let real = claim.real_period.as_ref().map(|disc| {
        format!(" {premise} least positive real period $ω$ satisfies {}.", near("ω", disc))
    });
    format!(
        "Let $E$ be {which} curve {}. Then $E$ is an elliptic curve, and the lattice of the periods of ${}$ on $E$ has a basis $ω_{{1}}, ω_{{2}}$ with {}, {} and {}.{}",
        equation(&claim.input.curve, spelling),
        differential(claim, spelling),
        near("ω_{1}", &claim.omega[0]),
        near("ω_{2}", &claim.omega[1]),
        near("ω_{1}/ω_{2}", &claim.tau),
        real.unwrap_or_default()
    )
}

fn setting(TwoCurves { curves, .. }: &TwoCurves, alpha: &Generator) -> String {
    let [first, second] = curves.each_ref().map(|curve| equation(curve, alpha.spelling()));
    format!(
        "Let $E_{{1}}$ be the elliptic curve {first} and $E_{{2}}$ the elliptic curve {second}, both over {}.",
        alpha.field()
    )
}

/// The prime, after "at". It is one of Q unless the claim `has_root`.
pub fn place<'a>(
    has_root: bool,
    Place { prime, residue }: &Place,
    spelling: impl Into<Spelling<'a>>,
) -> String {
    let (Spelling { name, surd, length }, p) = (spelling.into(), &prime.0);
    let (name, residue) =
        match surd.map(|surd| (surd.radical(), surd.radical_modulo(p, &residue.0))) {
            _ if !has_root => return format!("the prime ${p}$"),
            Some((radical, Some(own))) => (radical, own),
            _ => (surd.map_or(name.into(), |surd| surd.written(length)), residue.0.clone()),
        };
    format!("the prime above ${p}$ at which ${name} ≡ {}$", length.integer(&residue))
}

/// That two curves have different traces.
pub fn traces(
    Traces { input, place: own, traces: [first, second] }: &Traces,
    alpha: &Generator,
) -> String {
    format!(
        "{} Then $E_{{1}}$ and $E_{{2}}$ are not isogenous over {}. Both have good reduction at {}, and their traces of Frobenius there are ${}$ and ${}$.",
        setting(input, alpha),
        alpha.field(),
        place(input.root.is_some(), own, alpha.spelling()),
        first.0,
        second.0
    )
}

/// That a map is an isogeny of the least degree.
pub fn map(Map { input, degree, kernel, x, y, .. }: &Map, alpha: &Generator) -> String {
    let (field, spelling) = (alpha.field(), alpha.spelling());
    let [kernel, x, y] = [kernel, x, y].map(|own| over_field(own, spelling));
    let (result, [divisor, cube]) = match degree.0 == 1 {
        true => (format!("isomorphic over {field}. An isomorphism"), ["", ""]),
        false => (
            format!(
                "isogenous over {field}, and the least degree of an isogeny between them over that field is ${}$. One such isogeny has the kernel polynomial $k = {kernel}$. It",
                degree.0
            ),
            ["/k^{2}", "/k^{3}"],
        ),
    };
    let ordinate = match [(1, ["X", "Y"]), (0, ["x", "y"])]
        .map(|(k, names)| slope(&input.curves[k], names, spelling))
    {
        [image, own] if image == "2*Y" && own == "2*y" => "Y = y".into(),
        [image, own] => format!("{image} = ({own})"),
    };
    format!(
        "{} Then $E_{{1}}$ and $E_{{2}}$ are {result} takes $(x, y)$ to the point $(X, Y)$ with $X = N{divisor}$ and ${ordinate}*V{cube}$, where $N = {x}$ and $V = {y}$.",
        setting(input, alpha)
    )
}

/// X and Y as expressions in x, y and a, which GP and Sage read.
pub fn expressions(Map { input, kernel, x, y, .. }: &Map, length: Length) -> [String; 2] {
    let [kernel, x, y] = [kernel, x, y].map(|own| over_field(own, length));
    let grouped = |text: &str| match text == "x" || text.bytes().all(|byte| byte.is_ascii_digit()) {
        true => text.to_owned(),
        false => format!("({text})"),
    };
    let (base, y) = (grouped(&kernel), grouped(&y));
    let over = |numerator: String, power| {
        if kernel == "1" { numerator } else { format!("{numerator}/{base}^{{{power}}}") }
    };
    let abscissa = if kernel == "1" { x } else { over(grouped(&x), 2) };
    let slope = slope(&input.curves[0], ["x", "y"], length.into());
    let negated = |given| {
        exact(given)
            .unwrap_or_default()
            .into_iter()
            .map(|Fraction(c)| Fraction(-c))
            .collect::<Coordinates>()
    };
    let [a1, _, a3, ..] = input.curves[1].a_invariants.each_ref().map(negated);
    let ordinate = match slope == "2*y" && a1.iter().chain(&a3).all(|c| c.0 == 0) {
        true => over(format!("y*{y}"), 3),
        false => {
            let terms = [
                (one(), over(format!("({slope})*{y}"), 3)),
                (a1, format!("({abscissa})")),
                (a3, String::new()),
            ];
            format!("({})/2", sum(terms.into_iter(), length.into()))
        }
    };
    [abscissa, ordinate]
}
