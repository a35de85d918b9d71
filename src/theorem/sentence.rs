//! A claim in words.

pub use super::formula::{
    degree_bound, discriminant, element, form, given, integer_polynomial, modulus, over_field,
    point_of,
};
use super::{Length, Prose, Tau, curves, values};
use crate::certificate::{Beyond, Claim, Defined, Disc, Given, Hypotheses, Root, Single};

const BEYOND: &str = " By a theorem of Gaudron and Rémond, there is then none of any degree.";
const FOLLOWING: &str = "for which the following holds. ";

/// The sentence that introduces α. The printed disc is a little wider than the recorded one, so
/// it speaks of one root in it, not of all.
fn generator(alpha: Option<&Root>, name: &str, link: &str, length: Length) -> String {
    alpha.map_or_else(String::new, |Root { polynomial, disc }| {
        let (polynomial, located) =
            (integer_polynomial(polynomial, length), in_disc(name, disc, length));
        format!("The polynomial ${polynomial}$ has a root ${name}$ with {located} {link}")
    })
}

/// A phrase for the hypotheses, after "j has".
pub fn hypotheses(
    Hypotheses { degree, height, log_height }: &Hypotheses,
    length: Length,
) -> String {
    let bounds =
        [("absolute Weil height", height), ("absolute logarithmic Weil height", log_height)];
    let bound = |(name, bound): (&str, &Option<_>)| {
        bound.as_ref().map(|crate::certificate::Fraction(bound)| {
            format!(" and {name} at most ${}$", length.decimal(bound))
        })
    };
    format!(
        "degree at most ${}${}",
        degree.0,
        bounds.into_iter().filter_map(bound).collect::<String>()
    )
}

/// The sentences that say what j is, and the word that starts the conclusion.
fn setting(input: &Single, assumed: Option<&Hypotheses>, length: Length) -> String {
    if input.j == (Given::Root {}) {
        return generator(input.root.as_ref(), "j", "such that", length);
    }
    let assumption = assumed.map(|assumed| {
        format!(
            " Assume that $j$ is algebraic, of {} (no such $j$ is claimed to exist).",
            hypotheses(assumed, length)
        )
    });
    let field = generator(input.root.as_ref(), "a", FOLLOWING, length);
    format!(
        "{field}Let $j$ be {}.{} Then",
        given(&input.j, "a", length),
        assumption.unwrap_or_default()
    )
}

/// A formula that says that `name` lies in the disc.
pub fn in_disc(name: &str, disc: &Disc, length: Length) -> String {
    let tau = Tau::shown(disc, length, false);
    format!("$|{name} - ({})| ≤ {}$", tau.centre(length), tau.radius)
}

/// The theorem that a claim states, with its hypotheses.
pub fn theorem(claim: &Claim, length: Length) -> Prose {
    let pair = |input: &crate::certificate::Pair| {
        let second_name = if input.root2.is_some() { "b" } else { "a" };
        let [first, second] =
            [(0, "a"), (1, second_name)].map(|(k, alpha)| given(&input.j[k], alpha, length));
        format!(
            "{}{}Let $j_{{1}}$ be {first}, and $j_{{2}}$ be {second}.",
            generator(input.root.as_ref(), "a", FOLLOWING, length),
            generator(input.root2.as_ref(), "b", FOLLOWING, length)
        )
    };
    let curves = "between curves with these invariants over the algebraic closure (twists count as isomorphic)";
    let text = match claim {
        Claim::Enclosed { input, tau, .. } => {
            format!(
                "{} $j = j(τ)$ for some $τ$ with {}.",
                setting(input, None, length),
                in_disc("τ", tau, length)
            )
        }
        Claim::Cm {
            input,
            hypotheses,
            discriminant,
            fundamental_discriminant,
            conductor,
            class_number,
            form: f,
            endomorphisms,
            ..
        } => {
            let over = endomorphisms.map(|defined| {
                let extent = if defined == Defined::OverField {
                    "All"
                } else {
                    "Only the integers among the"
                };
                format!(
                    " {extent} endomorphisms of that curve are defined over {}.",
                    curves::field(input.root.as_ref(), length)
                )
            });
            format!(
                "{} $j$ and its conjugates have CM by discriminant ${}$ (fundamental discriminant ${}$, \
                 conductor ${}$, class number ${}$), and $j = j(τ)$ for $τ = {}$, the point of the form ${}$.{}",
                setting(input, hypotheses.as_ref(), length),
                discriminant.0,
                fundamental_discriminant.0,
                conductor.0,
                class_number.0,
                point_of(f),
                form(f),
                over.unwrap_or_default()
            )
        }
        Claim::NotCm { input, hypotheses, .. } => {
            format!(
                "{} neither $j$ nor any conjugate has CM.",
                setting(input, hypotheses.as_ref(), length)
            )
        }
        Claim::Isogenous { input, degree, matrix, tau, .. } => {
            let [a, b, c, d] = matrix.each_ref().map(|entry| length.integer(&entry.0));
            format!(
                "{} Then the least degree of a cyclic isogeny {curves} is ${}$. The matrix $[{a}, {b}; {c}, {d}]$ \
                 takes a preimage $τ_{{1}}$ of $j_{{1}}$ with {} to a preimage of $j_{{2}}$.",
                pair(input),
                degree.0,
                in_disc("τ_{1}", &tau[0], length)
            )
        }
        Claim::NotIsogenous { input, beyond: Some(Beyond::CmFields), .. } => format!(
            "{} Then $j_{{1}}$ and $j_{{2}}$ have CM by orders in different imaginary quadratic fields, so there is no \
             isogeny of any degree {curves}.",
            pair(input)
        ),
        Claim::NotIsogenous { input, max_degree, beyond, .. } => format!(
            "{} Then no isogeny {curves} has degree at most ${}$.{}",
            pair(input),
            degree_bound(max_degree),
            beyond.map_or("", |_| BEYOND)
        ),
        Claim::QCurve { input, degrees, .. } => {
            let list: Vec<_> = degrees.iter().map(|degree| degree.0.to_string()).collect();
            format!(
                "{} $j$ is the invariant of a Q-curve: it is a root of an integer polynomial of degree ${}$, and is \
                 isogenous over the algebraic closure to each root of it, and so to each of its conjugates. The least \
                 degrees to those roots, $j$ itself first, are {}.",
                setting(input, None, length),
                degrees.len(),
                list.join(", ")
            )
        }
        Claim::Match { input, max_discriminant, discriminant, form, .. } => {
            values::identification(&input.j, max_discriminant, Some((form, discriminant)), length)
        }
        Claim::NoMatch { input, max_discriminant, .. } => {
            values::identification(&input.j, max_discriminant, None, length)
        }
        Claim::Evaluated { input, j, order, .. } => {
            let setting = match &input.tau {
                Given::Root {} => generator(input.root.as_ref(), "τ", "such that", length),
                tau => format!(
                    "{}Let $τ$ be {}. Then",
                    generator(input.root.as_ref(), "a", FOLLOWING, length),
                    given(tau, "a", length)
                ),
            };
            format!("{setting} {}", values::evaluation(j, order.as_ref(), length))
        }
        Claim::IsogenousOverField(claim) => curves::map(claim, length),
        Claim::NotIsogenousOverField(claim) => curves::traces(claim, length),
        Claim::Periods(claim) => {
            generator(claim.input.root.as_ref(), "a", FOLLOWING, length)
                + &curves::periods(claim, length)
        }
        Claim::NotQCurve { input, max_degree, .. } => format!(
            "{} $j$ has a conjugate to which no isogeny over the algebraic closure has degree at most ${}$.{BEYOND} \
             So $j$ is not the invariant of a Q-curve.",
            setting(input, None, length),
            degree_bound(max_degree)
        ),
    };
    let note = if text.contains('…') {
        " (Long numbers are shortened; the certificate has them whole.)"
    } else {
        ""
    };
    Prose(text + note)
}

/// What a claim assumes, or takes from a theorem that the checker cannot confirm.
pub fn premise(claim: &Claim) -> Option<Prose> {
    Some(Prose(match claim {
        Claim::Cm { hypotheses: Some(assumed), .. }
        | Claim::NotCm { hypotheses: Some(assumed), .. } => format!(
            "It assumes that $j$ is an algebraic number of {}. The certificate does not show that.",
            hypotheses(assumed, Length::Short)
        ),
        Claim::NotIsogenous { max_degree, beyond: Some(Beyond::GaudronRemond), .. }
        | Claim::NotQCurve { max_degree, .. } => format!(
            "For degrees above ${}$ it rests on a bound of Gaudron and Rémond, which jcert has from a secondary source.",
            degree_bound(max_degree)
        ),
        _ => return None,
    }))
}
