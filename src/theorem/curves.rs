//! The claims about the equations of curves, in words.

use super::formula::{modulus, over_field, sum};
use super::{Length, Tau, decimal};
use crate::certificate::{
    Coordinates, Differential, Disc, Fraction, Given, Map, Model, Periods, Place, Root, Traces,
    TwoCurves,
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
    length: Length,
) -> String {
    let named = |&(at, monomial): &(usize, &str)| match exact(&model.a_invariants[at]) {
        Some(coordinates) => (coordinates, monomial.to_owned()),
        None => (one(), format!("{}*{monomial}", NAMES[at]).trim_end_matches('*').to_owned()),
    };
    sum([(start.0, start.1.to_owned())].into_iter().chain(terms.iter().map(named)), length)
}

/// The equation as a formula, with what is known of each coefficient that is not written in it.
pub fn equation(model: &Model, length: Length) -> String {
    let left = side(model, (one(), "y^{2}"), &[(0, "x*y"), (2, "y")], length);
    let leading = model.leading.clone().unwrap_or_else(one);
    let right = side(model, (leading, "x^{3}"), &[(1, "x^{2}"), (3, "x"), (4, "")], length);
    let known = |(name, given): (&&str, &Given)| match given {
        Given::Ball { re, im, radius } if exact(given).is_none() => {
            let centre = decimal::complex(&length.decimal(&re.0), &length.decimal(&im.0));
            Some(match radius.0 == 0 {
                true => format!("${name} = {centre}$"),
                false => format!("$|{name} - ({centre})| ≤ {}$", length.decimal(&radius.0)),
            })
        }
        _ => None,
    };
    let conditions: Vec<_> = NAMES.iter().zip(&model.a_invariants).filter_map(known).collect();
    let link = if conditions.is_empty() { "" } else { " with " };
    format!("${left} = {right}${link}{}", conditions.join(" and "))
}

/// 2y + a₁x + a₃, in the variables with these names.
fn slope(model: &Model, [x, y]: [&str; 2], length: Length) -> String {
    side(model, (vec![Fraction(2.into())], y), &[(0, x), (2, "")], length)
}

/// The differential, as a formula.
pub fn differential(claim: &Periods, length: Length) -> String {
    match (claim.differential, &*slope(&claim.input.curve, ["x", "y"], length)) {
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
pub fn periods(claim: &Periods, length: Length) -> String {
    let near = |name: &str, disc: &Disc| {
        let shown = Tau::period(disc, length);
        format!("$|{name} - ({})| ≤ {}$", shown.centre(length), shown.radius)
    };
    let (which, premise) = match is_family(&claim.input.curve) {
        true => ("any curve", "If its coefficients are real, its"),
        false => ("the curve", "The curve is real, and its"),
    };
    let real = claim
        .real_period
        .as_ref()
        .map(|disc| format!(" {premise} least positive real period $ω$ has {}.", near("ω", disc)));
    format!(
        "Let $E$ be {which} {}. Then $E$ is an elliptic curve, and the periods of ${}$ on it have a basis $ω_{{1}}, ω_{{2}}$ with {}, {} and {}.{}",
        equation(&claim.input.curve, length),
        differential(claim, length),
        near("ω_{1}", &claim.omega[0]),
        near("ω_{2}", &claim.omega[1]),
        near("ω_{1}/ω_{2}", &claim.tau),
        real.unwrap_or_default()
    )
}

/// The base field, after "over". The checker has shown that its polynomial is irreducible.
pub fn field(root: Option<&Root>, length: Length) -> String {
    root.map_or("$Q$".into(), |root| {
        format!("the number field $Q(a)$, where ${} = 0$", modulus(root, length))
    })
}

fn setting(TwoCurves { root, curves }: &TwoCurves, length: Length) -> String {
    let [first, second] = curves.each_ref().map(|curve| equation(curve, length));
    format!(
        "Let $E_{{1}}$ be the elliptic curve {first} and $E_{{2}}$ the elliptic curve {second}, both over {}.",
        field(root.as_ref(), length)
    )
}

/// The prime, after "at".
pub fn place(root: Option<&Root>, Place { prime, residue }: &Place, length: Length) -> String {
    match root {
        Some(_) => {
            format!("the prime above ${}$ where $a ≡ {}$", prime.0, length.integer(&residue.0))
        }
        None => format!("the prime ${}$", prime.0),
    }
}

/// That two curves have different traces.
pub fn traces(
    Traces { input, place: own, traces: [first, second] }: &Traces,
    length: Length,
) -> String {
    format!(
        "{} At {} both have good reduction, with the traces of Frobenius ${}$ and ${}$. So they are not isogenous over that field.",
        setting(input, length),
        place(input.root.as_ref(), own, length),
        first.0,
        second.0
    )
}

/// That a map is an isogeny of the least degree.
pub fn map(Map { input, degree, kernel, x, y, .. }: &Map, length: Length) -> String {
    let [kernel, x, y] = [kernel, x, y].map(|own| over_field(own, length));
    format!(
        "{} Then the least degree of an isogeny from $E_{{1}}$ to $E_{{2}}$ over that field is ${}$. One such isogeny has the kernel polynomial \
         $k = {kernel}$. It takes $(x, y)$ to $(X, Y)$ with $X = N/k^{{2}}$ and ${} = ({})*V/k^{{3}}$, where $N = {x}$ and $V = {y}$.",
        setting(input, length),
        degree.0,
        slope(&input.curves[1], ["X", "Y"], length),
        slope(&input.curves[0], ["x", "y"], length),
    )
}

/// X and Y as expressions in x, y and a, which GP and Sage read.
pub fn expressions(Map { input, kernel, x, y, .. }: &Map, length: Length) -> [String; 2] {
    let [kernel, x, y] = [kernel, x, y].map(|own| over_field(own, length));
    let over = |numerator: String, power| {
        if kernel == "1" { numerator } else { format!("{numerator}/({kernel})^{{{power}}}") }
    };
    let abscissa = if kernel == "1" { x } else { over(format!("({x})"), 2) };
    let slope = slope(&input.curves[0], ["x", "y"], length);
    let negated = |given| {
        exact(given)
            .unwrap_or_default()
            .into_iter()
            .map(|Fraction(c)| Fraction(-c))
            .collect::<Coordinates>()
    };
    let [a1, _, a3, ..] = input.curves[1].a_invariants.each_ref().map(negated);
    let ordinate = match slope == "2*y" && a1.iter().chain(&a3).all(|c| c.0 == 0) {
        true => over(format!("y*({y})"), 3),
        false => {
            let terms = [
                (one(), over(format!("({slope})*({y})"), 3)),
                (a1, format!("({abscissa})")),
                (a3, String::new()),
            ];
            format!("({})/2", sum(terms.into_iter(), length))
        }
    };
    [abscissa, ordinate]
}
