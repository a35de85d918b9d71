//! A claim in words. Lemma 40 says why they follow from it.

use super::formula::in_ball;
pub use super::formula::{
    degree_bound, discriminant, element, form, given, in_disc, integer_polynomial, matrix, modulus,
    order, over_field, point_of,
};
use super::generator::{Generator, Reach};
use super::irreducible::is_irreducible;
use super::{Length, Prose, curves, values};
use crate::certificate::{
    Beyond, Claim, Defined, Document, Fraction, Given, Hypotheses, Int, Model, Proof,
};

const ANY: &str = "any complex number";
const CLOSURE: &str = "over the algebraic closure of $Q$";

/// The polynomial that a proof about one exact j uses for it.
pub fn polynomial_of_j(document: &Document) -> Option<&[Int]> {
    match (document.claim.inputs(), &document.proof.derivations()[..]) {
        ([Given::Root {}], _) => Some(&document.claim.root()?.polynomial),
        (_, [derivation]) => derivation.polynomial.as_deref(),
        _ => None,
    }
}

/// The number α of the claim, and then the second one if it has two.
pub fn generators(document: &Document, length: Length) -> Vec<Generator<'_>> {
    let claim = &document.claim;
    let degree = polynomial_of_j(document).map(|f| f.len() - 1);
    let second = match claim {
        Claim::Isogenous { input, .. } | Claim::NotIsogenous { input, .. } => input.root2.as_ref(),
        _ => None,
    };
    let reach = match (claim, &document.proof) {
        (_, Proof::Map(_) | Proof::Traces(_) | Proof::CmOverField(_)) => Reach::Field,
        (Claim::Cm { class_number, .. }, _) if degree.is_some_and(|d| class_number.0 == d) => {
            Reach::ClassPolynomial
        }
        (Claim::QCurve { .. }, Proof::Cm(_)) => Reach::ClassPolynomial,
        (
            Claim::Cm { .. } | Claim::NotCm { .. } | Claim::QCurve { .. } | Claim::NotQCurve { .. },
            _,
        )
        | (Claim::NotIsogenous { beyond: Some(Beyond::CmFields), .. }, _) => Reach::Conjugates,
        (Claim::Isogenous { .. } | Claim::NotIsogenous { .. }, _) if second.is_none() => {
            Reach::Conjugates
        }
        _ => Reach::One,
    };
    let subjects: &[_] = match claim {
        Claim::Evaluated { .. } => &["τ"],
        _ if claim.inputs().len() == 2 => &["j_{1}", "j_{2}"],
        _ => &["j_{0}"],
    };
    let new = |k: usize, root| {
        let subject = (claim.inputs().get(k) == Some(&Given::Root {})).then(|| subjects[k]);
        Generator::new(root, ["a", "b"][k], subject, reach, length)
    };
    [new(0, claim.root())].into_iter().chain(second.map(|root| new(1, Some(root)))).collect()
}

/// A phrase for the hypotheses, after "j has".
pub fn hypotheses(
    Hypotheses { degree, height, log_height }: &Hypotheses,
    length: Length,
) -> String {
    let bounds =
        [("absolute Weil height", height), ("absolute logarithmic Weil height", log_height)];
    let bound = |(name, bound): (&str, &Option<_>)| {
        bound
            .as_ref()
            .map(|Fraction(bound)| format!(" and {name} at most ${}$", length.decimal(bound)))
    };
    format!(
        "degree at most ${}${}",
        degree.0,
        bounds.into_iter().filter_map(bound).collect::<String>()
    )
}

/// An exact number that is not given as a curve, as a formula. A ball is called j₀.
fn number(given: &Given, alpha: &Generator) -> String {
    match given {
        Given::Element { coordinates } => alpha.spelling().element(coordinates),
        Given::Root {} => alpha.spelling().element(&vec![Fraction(0.into()), Fraction(1.into())]),
        Given::Ball { .. } | Given::Curve { .. } => "j_{0}".into(),
    }
}

/// The curve that a j stands for, after "let E be".
fn curve(given: &Given, alpha: &Generator) -> String {
    match given {
        Given::Curve { a_invariants } => {
            let a_invariants =
                a_invariants.clone().map(|coordinates| Given::Element { coordinates });
            let equation =
                curves::equation(&Model { a_invariants, leading: None }, alpha.spelling());
            format!("the elliptic curve {equation} over {}", alpha.field())
        }
        Given::Root {} if alpha.is_subject => {
            format!("an elliptic curve with $j$-invariant ${}$", alpha.spelling().name)
        }
        _ => format!("an elliptic curve with $j$-invariant ${}$", number(given, alpha)),
    }
}

/// The sentence that gives a number its name, with a space after it, unless α has that name already.
fn naming(name: &str, given: &Given, kind: &str, alpha: &Generator) -> String {
    match given {
        Given::Root {} => String::new(),
        Given::Ball { re, im, radius } => {
            match in_ball(name, [&re.0, &im.0, &radius.0], alpha.spelling().length) {
                value if radius.0 == 0 && kind == ANY => format!("Let {value}. "),
                place => format!("Let ${name}$ be {kind} with {place}. "),
            }
        }
        _ => format!("Let ${name} = {}$. ", number(given, alpha)),
    }
}

/// The sentences that say what E is.
fn one_curve(j: &Given, assumed: Option<&Hypotheses>, alpha: &Generator) -> String {
    let number = assumed.map(|assumed| {
        let kind =
            format!("an algebraic number of {},", hypotheses(assumed, alpha.spelling().length));
        naming("j_{0}", j, &kind, alpha)
    });
    format!("{}Let $E$ be {}.", number.unwrap_or_default(), curve(j, alpha))
}

/// The sentence that says what E₁ and E₂ are.
fn two_curves(j: &[Given; 2], generators: &[Generator]) -> String {
    let [first, second] = [0, 1].map(|k| curve(&j[k], generators.get(k).unwrap_or(&generators[0])));
    format!("Let $E_{{1}}$ be {first}, and let $E_{{2}}$ be {second}.")
}

/// The least degrees from a Q-curve to its conjugates.
fn degrees(document: &Document, degrees: &[Int]) -> String {
    let list =
        degrees.iter().map(|degree| format!("${}$", degree.0)).collect::<Vec<_>>().join(", ");
    let is_minimal =
        document.proof.cm().is_some() || polynomial_of_j(document).is_some_and(is_irreducible);
    match degrees.len() {
        1 => String::new(),
        count if is_minimal => format!(
            " Its $j$-invariant has ${count}$ conjugates, itself included, and the least degrees of the isogenies to them are {list}."
        ),
        count => format!(
            " The conjugates of its $j$-invariant are among the ${count}$ roots of an integer polynomial, and the least degrees of the isogenies to those roots are {list}."
        ),
    }
}

/// The statement, after the sentences on α.
fn conclusion(document: &Document, generators: &[Generator]) -> String {
    let (alpha, length) = (&generators[0], generators[0].spelling().length);
    let beyond = |bound| {
        format!(
            "For degrees above ${}$, this rests on a theorem of Gaudron and Rémond.",
            degree_bound(bound)
        )
    };
    match &document.claim {
        Claim::Enclosed { input, tau, .. } => {
            let (setting, j) = match &input.j {
                Given::Curve { .. } => (one_curve(&input.j, None, alpha) + " ", "j(E)"),
                other => (naming("j_{0}", other, ANY, alpha), "j_{0}"),
            };
            format!("{setting}Then ${j} = j(τ)$ for some $τ$ with {}.", in_disc("τ", tau, length))
        }
        Claim::Cm {
            input,
            hypotheses,
            discriminant,
            conductor,
            class_number,
            form,
            endomorphisms,
            ..
        } => {
            let over = endomorphisms.map(|defined| match defined {
                Defined::OverField => {
                    format!(" All the endomorphisms of $E$ are defined over {}.", alpha.field())
                }
                Defined::OverExtension => format!(
                    " The only endomorphisms of $E$ that are defined over {} are the integers.",
                    alpha.field()
                ),
            });
            let value = if alpha.reach == Reach::One || class_number.0 == 1 {
                "$j(E) = j(τ)$"
            } else {
                "$j(E)$ is a conjugate of $j(τ)$"
            };
            format!(
                "{} Then $E$ has complex multiplication by the order of discriminant ${}$. That order is ${}$, of conductor ${}$ and \
                 class number ${}$, and {value} for $τ = {}$.{}",
                one_curve(&input.j, hypotheses.as_ref(), alpha),
                discriminant.0,
                order(&discriminant.0),
                conductor.0,
                class_number.0,
                point_of(form),
                over.unwrap_or_default()
            )
        }
        Claim::NotCm { input, hypotheses, .. } => {
            format!(
                "{} Then $E$ does not have complex multiplication.",
                one_curve(&input.j, hypotheses.as_ref(), alpha)
            )
        }
        Claim::Isogenous { input, degree, .. } => format!(
            "{} Then $E_{{1}}$ and $E_{{2}}$ are isogenous {CLOSURE}, and the least degree of an isogeny between them is ${}$.",
            two_curves(&input.j, generators),
            degree.0
        ),
        Claim::NotIsogenous { input, max_degree, beyond: reason, .. } => {
            let none = format!("Then $E_{{1}}$ and $E_{{2}}$ are not isogenous {CLOSURE}.");
            let result = match reason {
                Some(Beyond::CmFields) => format!(
                    "{none} They have complex multiplication by orders in different fields."
                ),
                Some(Beyond::GaudronRemond) => format!("{none} {}", beyond(max_degree)),
                None => format!(
                    "Then no isogeny from $E_{{1}}$ to $E_{{2}}$ {CLOSURE} has a degree of at most ${}$.",
                    degree_bound(max_degree)
                ),
            };
            format!("{} {result}", two_curves(&input.j, generators))
        }
        Claim::QCurve { input, degrees: own, .. } => format!(
            "{} Then $E$ is a $Q$-curve: {CLOSURE} it is isogenous to each of its Galois conjugates.{}",
            one_curve(&input.j, None, alpha),
            degrees(document, own)
        ),
        Claim::NotQCurve { input, max_degree, .. } => format!(
            "{} Then $E$ is not a $Q$-curve: it has a Galois conjugate to which it has no isogeny {CLOSURE}. {}",
            one_curve(&input.j, None, alpha),
            beyond(max_degree)
        ),
        Claim::Match { input, max_discriminant, discriminant, form, .. } => {
            values::identification(&input.j, max_discriminant, Some((form, discriminant)), length)
        }
        Claim::NoMatch { input, max_discriminant, .. } => {
            values::identification(&input.j, max_discriminant, None, length)
        }
        Claim::Evaluated { input, j, order, .. } => {
            format!(
                "{}Then {}",
                naming("τ", &input.tau, ANY, alpha),
                values::evaluation(j, order.as_ref(), length)
            )
        }
        Claim::IsogenousOverField(claim) => curves::map(claim, alpha),
        Claim::NotIsogenousOverField(claim) => curves::traces(claim, alpha),
        Claim::Periods(claim) => curves::periods(claim, alpha.spelling()),
    }
}

/// The theorem that an accepted certificate proves, with its hypotheses.
pub fn theorem(document: &Document, length: Length) -> Prose {
    let generators = generators(document, length);
    let text = generators.iter().map(Generator::introduction).collect::<String>()
        + &conclusion(document, &generators);
    let note = if text.contains('…') {
        " (Long numbers are shortened here. The certificate has them whole.)"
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
            "Premise: the number is algebraic, of {}. The certificate does not prove that.",
            hypotheses(assumed, Length::Short)
        ),
        Claim::NotIsogenous { beyond: Some(Beyond::GaudronRemond), .. }
        | Claim::NotQCurve { .. } => {
            "Premise: Gaudron and Rémond's bound on the least degree of an isogeny (Comment. Math. Helv. 89, Theorem 1.4), which jcert has from a secondary source."
                .into()
        }
        _ => return None,
    }))
}
