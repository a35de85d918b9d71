//! The few lines that a proving command prints for people.

use super::curves;
use crate::certificate::{
    Beyond, Claim, CmProof, Coordinate, Defined, Disc, Given, Inversion, Proof, Root, Test,
    Witness, brief,
};
use crate::prove::identify::Needs;
use crate::theorem::Length::{self, Short};
use crate::theorem::audit::GOOD;
use crate::theorem::decimal::{at_least, at_most};
use crate::theorem::{Certificate, Prose, Tau, Verdict, sentence, values};

/// The verdict in one line.
pub fn headline(certificate: &Certificate) -> String {
    let conditional = match &certificate.0.claim {
        Claim::Cm { hypotheses: Some(known), .. }
        | Claim::NotCm { hypotheses: Some(known), .. } => {
            Prose(format!(", provided that it has {}", sentence::hypotheses(known, Short))).plain()
        }
        Claim::Cm { endomorphisms: Some(Defined::OverField), .. } => {
            ", defined over the field".into()
        }
        Claim::Cm { endomorphisms: Some(Defined::OverExtension), .. } => {
            ", not defined over the field".into()
        }
        _ => String::new(),
    };
    let length = Length::asked(&certificate.0.claim).unwrap_or(Short);
    match certificate.verdict() {
        Verdict::IsogenousOverField { degree: 1 } => {
            "isogenous over the field: the least degree is 1, so they are isomorphic".into()
        }
        Verdict::IsogenousOverField { degree } => {
            format!("isogenous over the field: the least degree is {degree}")
        }
        Verdict::NotIsogenousOverField => "not isogenous over the field".into(),
        Verdict::Periods => {
            let periods = certificate.0.claim.periods();
            format!(
                "periods: ω₁ = {}, ω₂ = {}",
                curves::period(periods[0], length),
                curves::period(periods[1], length)
            )
        }
        Verdict::Enclosed => certificate
            .tau()
            .iter()
            .map(|tau| format!("τ = {} ± {}", tau.centre(length), tau.radius))
            .collect(),
        Verdict::Cm { discriminant, .. } => {
            format!("j has CM by discriminant {discriminant}{conditional}")
        }
        Verdict::NotCm => format!("j is not CM{conditional}"),
        Verdict::Isogenous { degree, .. } => {
            format!("isogenous: the least degree of a cyclic isogeny is {degree}")
        }
        Verdict::NotIsogenous { at_any_degree: true, .. } => "not isogenous, at any degree".into(),
        Verdict::NotIsogenous { .. } => {
            format!(
                "not isogenous: no isogeny has degree at most {}",
                proved_degree(&certificate.0.claim)
            )
        }
        Verdict::QCurve => {
            let degrees: Vec<_> = certificate.degrees().iter().map(u32::to_string).collect();
            format!(
                "a Q-curve: the least degrees to its conjugates, itself first, are {}",
                degrees.join(", ")
            )
        }
        Verdict::Match { discriminant, .. } => {
            format!("match: the ball holds a singular modulus of discriminant {discriminant}")
        }
        Verdict::NoMatch { max_discriminant } => {
            format!("no match: the ball holds no singular modulus with |D| ≤ {max_discriminant}")
        }
        Verdict::Evaluated { .. } => certificate
            .value()
            .iter()
            .map(|j| format!("j(τ) = {} ± {}", j.centre(length), j.radius))
            .collect(),
        Verdict::NotQCurve => "not a Q-curve".into(),
    }
}

/// The degree up to which isogenies are ruled out.
fn proved_degree(claim: &Claim) -> String {
    match claim {
        Claim::NotIsogenous { max_degree, .. } | Claim::NotQCurve { max_degree, .. } => {
            Prose(sentence::degree_bound(max_degree)).plain()
        }
        _ => String::new(),
    }
}

/// The verdict, and a line for each part of the proof. `first` is a note for the top, and `notes` are further lines.
pub fn text(
    certificate: &Certificate,
    first: Option<String>,
    notes: &[(&'static str, String)],
) -> String {
    let mut rows = Rows(first.map(|note| ("note", note)).into_iter().collect());
    if let Some(label) = &certificate.0.label {
        rows.0.push(("label", brief(label)));
    }
    rows.claim(&certificate.0.claim);
    rows.0.extend(curves::rows(&certificate.0));
    match &certificate.0.proof {
        Proof::Inversion(proof) => rows.inversion(&proof.inversion),
        Proof::Cm(proof) => rows.cm(proof),
        Proof::CmOverField(proof) => rows.cm(&proof.cm),
        Proof::Periods(proof) => {
            rows.add("τ = ω₁/ω₂", disc(&certificate.0.claim.discs()[0]));
            rows.inversion(&proof.basis.inversion);
        }
        Proof::Isogeny(proof) => {
            if let Some(witness) = &proof.witness {
                let distance = at_most(&witness.distance.0);
                rows.add("norm", format!("|j₂ - j(Mτ₁)| ≤ {distance}. A difference that is not 0 could not be so small."));
            }
        }
        Proof::Singular(proof) => {
            let [first, second] = proof.cm.each_ref().map(|cm| {
                cm.candidate
                    .as_ref()
                    .map(|candidate| sentence::discriminant(&candidate.form))
                    .unwrap_or_default()
            });
            rows.add(
                "CM",
                format!(
                    "j₁ has CM by discriminant {first}, and j₂ has CM by discriminant {second}."
                ),
            );
        }
        Proof::Lattice(_)
        | Proof::Conjugates(_)
        | Proof::Map(_)
        | Proof::Traces(_)
        | Proof::Identification(_)
        | Proof::Evaluation(_) => {}
    }
    let claim = &certificate.0.claim;
    if let Some(chain) = certificate.0.proof.chain() {
        let degrees: Vec<_> = chain.steps.iter().map(|step| step.degree().to_string()).collect();
        rows.add(
            "steps",
            format!("The proof is a chain of isogenies, of the degrees {}.", degrees.join(", ")),
        );
    }
    if let Claim::NotIsogenous { beyond: Some(Beyond::CmFields), .. } = claim {
        rows.add(
            "proved",
            "Their CM fields differ, and isogenous curves have the same CM field.".into(),
        );
    } else if let Claim::NotIsogenous { beyond: Some(_), .. } | Claim::NotQCurve { .. } = claim {
        let lead =
            if claim.discs().len() == 1 { "For one of the conjugates, there" } else { "There" };
        rows.add(
            "proved",
            format!("{lead} is no isogeny of degree at most {}.", proved_degree(claim)),
        );
        rows.add(
            "beyond",
            "By a theorem of Gaudron and Rémond, there is then none of a greater degree.".into(),
        );
        rows.add("", "jcert has the constants of that theorem from a secondary source.".into());
    }
    let hint = match claim {
        Claim::Isogenous { .. } | Claim::NotIsogenous { .. } => Some(
            "Here twists count as isomorphic. For two curves, --over-field asks about their own field.",
        ),
        Claim::Cm { input, endomorphisms: None, .. } if matches!(input.j, Given::Curve { .. }) => {
            Some(
                "The option --over-field asks whether the CM is defined over the curve's own field.",
            )
        }
        _ => None,
    };
    rows.0.extend(hint.map(|hint| ("note", hint.into())));
    let scope = if hint.is_some() { ", over the algebraic closure" } else { "" };
    let lines = rows.0.iter().chain(notes).map(|(name, value)| format!("  {name:<13}{value}\n"));
    format!("{GOOD}{}{scope}{GOOD:#}\n{}", headline(certificate), lines.collect::<String>())
}

fn disc(disc: &Disc) -> String {
    let tau = Tau::holding(disc);
    format!("{} ± {}", tau.centre(Short), tau.radius)
}

struct Rows(Vec<(&'static str, String)>);

impl Rows {
    fn add(&mut self, name: &'static str, prose: String) {
        self.0.push((name, Prose(prose).plain()));
    }

    fn input(
        &mut self,
        alpha: &'static str,
        root: Option<&Root>,
        named: &[(&'static str, &Given)],
    ) {
        if let Some(Root { polynomial, disc: place }) = root {
            let is_j = named.first().is_some_and(|(_, given)| **given == Given::Root {});
            self.add(
                if is_j { named[0].0 } else { alpha },
                format!("a root of {}", sentence::integer_polynomial(polynomial, Short)),
            );
            self.add("", format!("at {}", disc(place)));
        }
        for (name, given) in named.iter().filter(|(_, given)| **given != Given::Root {}) {
            self.add(name, sentence::given(given, alpha, Short));
        }
    }

    fn claim(&mut self, claim: &Claim) {
        match claim {
            Claim::Enclosed { input, .. }
            | Claim::Cm { input, .. }
            | Claim::NotCm { input, .. }
            | Claim::QCurve { input, .. }
            | Claim::NotQCurve { input, .. } => {
                self.input("a", input.root.as_ref(), &[("j", &input.j)]);
            }
            Claim::Periods(claim) => self.input("a", claim.input.root.as_ref(), &[]),
            Claim::IsogenousOverField(_) | Claim::NotIsogenousOverField(_) => {}
            Claim::Match { input, .. } | Claim::NoMatch { input, .. } => {
                self.add("ball", values::ball(&input.j, Short))
            }
            Claim::Evaluated { input, .. } => {
                self.input("a", input.root.as_ref(), &[("τ", &input.tau)])
            }
            Claim::Isogenous { input, tau, .. } | Claim::NotIsogenous { input, tau, .. } => {
                let named = [("j₁", &input.j[0]), ("j₂", &input.j[1])];
                let shared = if input.root2.is_some() { 1 } else { 2 };
                self.input("a", input.root.as_ref(), &named[..shared]);
                self.input("b", input.root2.as_ref(), &named[shared..]);
                self.add("τ₁", disc(&tau[0]));
                self.add("τ₂", disc(&tau[1]));
            }
        }
        match claim {
            Claim::Cm {
                fundamental_discriminant: fundamental,
                conductor,
                class_number,
                form,
                tau,
                ..
            } => {
                let (fundamental, conductor, class_number) =
                    (&fundamental.0, &conductor.0, &class_number.0);
                let order = sentence::order(&sentence::discriminant(form));
                self.add("order", format!("{order}, with fundamental discriminant {fundamental}, conductor {conductor} and class number {class_number}"));
                self.add("form", sentence::form(form));
                self.add("τ", format!("{} = {}", sentence::point_of(form), disc(tau)));
            }
            Claim::NotCm { tau, .. } | Claim::QCurve { tau, .. } | Claim::NotQCurve { tau, .. } => {
                self.add("τ", disc(tau))
            }
            Claim::Isogenous { matrix, .. } => {
                let [a, b, c, d] = matrix.each_ref().map(|entry| &entry.0);
                self.add("matrix", format!("M = [{a}, {b}; {c}, {d}], with τ₂ = Mτ₁"));
            }
            Claim::Match { max_discriminant, discriminant, form, .. } => {
                self.add("form", sentence::form(form));
                self.add("τ", sentence::point_of(form));
                self.add(
                    "unique",
                    format!(
                        "The ball holds no other singular modulus with |D| ≤ {}.",
                        max_discriminant.0
                    ),
                );
                let advice = match discriminant.0.to_i64().and_then(crate::prove::identify::needs) {
                    Some(Needs { degree, log_height, asked, .. }) => {
                        self.add("class number", degree.to_string());
                        [
                            format!(
                                "If you know that it has degree at most {degree} and logarithmic height at most {log_height}, compute it"
                            ),
                            format!(
                                "to {asked} digits after the point, and run `jcert cm NUMBER --degree {degree} --log-height {log_height}`."
                            ),
                        ]
                    }
                    None => [
                        "To decide that, `jcert cm` needs far more digits,",
                        "and bounds on the degree and the height of the number.",
                    ]
                    .map(String::from),
                };
                self.add(
                    "not proved",
                    "It is not proved that your number is this singular modulus.".into(),
                );
                advice.into_iter().for_each(|line| self.add("", line));
            }
            Claim::NoMatch { tau, .. } => {
                self.add("τ", disc(tau));
                self.add(
                    "not proved",
                    "Your number may still be a singular modulus with a greater |D|.".into(),
                );
                self.add(
                    "",
                    "To decide that, `jcert cm` needs bounds on its degree and height.".into(),
                );
            }
            Claim::Evaluated { matrix, tau, j, order, .. } => {
                let matrix = sentence::matrix(matrix);
                self.add("reduced", format!("The matrix {matrix} takes τ to {}.", disc(tau)));
                if let Some(order) = order {
                    self.add(
                        "order",
                        format!(
                            "discriminant {}, class number {}",
                            order.discriminant.0,
                            order.polynomial.len() - 1
                        ),
                    );
                    self.add("polynomial", sentence::integer_polynomial(&order.polynomial, Short));
                    values::in_radicals(order, j)
                        .into_iter()
                        .for_each(|root| self.add("exactly", root));
                }
            }
            _ => {}
        }
    }

    fn inversion(&mut self, inversion: &Inversion) {
        self.add(
            "region",
            format!(
                "{} (this decides only the method by which τ is found)",
                inversion.region.name()
            ),
        );
        match &inversion.test {
            Test::Kantorovich { eta, k, h, r } => {
                let [eta, k, h, r] = [eta, k, h, r].map(|bound| at_most(&bound.0));
                self.add("Kantorovich", format!("η = {eta}, K = {k}, h = {h} ≤ 1/2, r = {r}"));
            }
            Test::Rouche { r } => self.add(
                "Rouché",
                format!("A τ with this j lies within {} of that point.", at_most(&r.0)),
            ),
        }
    }

    fn cm(&mut self, proof: &CmProof) {
        self.inversion(&proof.inversion);
        let bound = &proof.discriminant_bound.0;
        self.add(
            "bound",
            format!(
                "The degree and the height of j allow only discriminants D with |D| ≤ {bound}."
            ),
        );
        let discriminant = proof
            .candidate
            .as_ref()
            .map(|candidate| sentence::discriminant(&candidate.form))
            .unwrap_or_default();
        let (mut name, mut first) = (
            "witness",
            format!("Among those, only D = {discriminant} has a form whose point can be τ."),
        );
        let reason = match &proof.witness {
            Witness::NoCandidate { coordinate, neighbours: [left, right] } => {
                let value = if *coordinate == Coordinate::Trace { "2 Re τ" } else { "|τ|²" };
                let least = left.0.denom().clone() + right.0.denom();
                first = format!(
                    "With such a D, {value} would be a fraction with a denominator below {least}."
                );
                format!(
                    "But it lies strictly between {} and {}, where there is no such fraction.",
                    left.0, right.0
                )
            }
            Witness::LargeDiscriminant {} => {
                first = format!("The one candidate for the form of τ has D = {discriminant}.");
                "That is beyond the bound.".into()
            }
            Witness::LargeClassNumber { forms } => {
                format!(
                    "But its class number is at least {}, which is more than the degree of j.",
                    forms.len()
                )
            }
            Witness::Distinct { gap, .. } => {
                format!(
                    "But the singular modulus of that form differs from j by at least {}.",
                    at_least(&gap.0)
                )
            }
            Witness::Conjugate { form, .. } => {
                format!(
                    "But the singular modulus of its form {} is no root of the polynomial of j.",
                    sentence::form(form)
                )
            }
            Witness::Liouville { separation, distance, .. } => {
                self.add(name, first);
                (name, first) = (
                    "Liouville",
                    format!(
                        "The singular modulus of that form is within {} of j.",
                        at_most(&distance.0)
                    ),
                );
                format!(
                    "Two different numbers of their degrees and heights would be at least {} apart.",
                    at_least(&separation.0)
                )
            }
            Witness::ClassPolynomial { forms, .. } => {
                format!(
                    "The polynomial of j is its class polynomial, a product over {} reduced forms.",
                    forms.len()
                )
            }
            Witness::Inside { .. } => return,
        };
        self.add(name, first);
        self.add("", reason);
    }
}
