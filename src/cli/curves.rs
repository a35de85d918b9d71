//! The lines of a report about periods, or about an isogeny or CM over the base field.

use crate::certificate::{Claim, Document, Given, Least, Model, Proof, Squareness, Traces};
use crate::theorem::Length::{self, Short};
use crate::theorem::{Prose, Tau, curves, sentence};

/// A line of GP that is longer than this is not printed.
const LONGEST_CHECK: usize = 1000;

/// A period with its radius.
pub fn period(disc: &crate::certificate::Disc, length: Length) -> String {
    let shown = Tau::period(disc, length);
    format!("{} ± {}", shown.centre(length), shown.radius)
}

/// A line of GP that gives the two traces.
fn check(Traces { input, place, .. }: &Traces) -> Option<String> {
    let element = |coordinates: &Vec<_>| sentence::element(coordinates, "a", Length::Decimal);
    let list = |model: &Model| {
        let entry = |(given, power): (&Given, &str)| match (given, &model.leading) {
            (Given::Element { coordinates }, Some(d)) if !power.is_empty() => {
                format!("({})*({}){power}", element(coordinates), element(d))
            }
            (Given::Element { coordinates }, _) => element(coordinates),
            _ => String::new(),
        };
        let entries: Vec<_> =
            model.a_invariants.iter().zip(["", "", "^1", "^1", "^2"]).map(entry).collect();
        format!("[{}]", entries.join(", "))
    };
    let curve = if input.root.is_some() {
        format!("subst(E, 'a, {})", place.residue.0)
    } else {
        "E".into()
    };
    let [first, second] = input.curves.each_ref().map(list);
    let line = format!("[ellap(ellinit({curve}), {}) | E <- [{first}, {second}]]", place.prime.0);
    (line.len() <= LONGEST_CHECK).then_some(line)
}

/// The name and the text of each line. Other certificates have none.
pub fn rows(Document { claim, proof, .. }: &Document) -> Vec<(&'static str, String)> {
    let (root, length, mut rows) =
        (claim.root(), Length::asked(claim).unwrap_or(Short), Vec::new());
    let field = root
        .map_or("Q".into(), |root| format!("Q(a), where {} = 0", sentence::modulus(root, Short)));
    let names: &[_] = if claim.models().len() == 2 { &["E₁", "E₂"] } else { &["curve"] };
    rows.extend(
        names
            .iter()
            .zip(claim.models())
            .map(|(name, model)| (*name, curves::equation(model, Short))),
    );
    match (claim, proof) {
        (Claim::Periods(claim), _) => {
            rows.push(("differential", curves::differential(claim, Short)));
            let premise = if curves::is_family(&claim.input.curve) {
                ", if the coefficients are real"
            } else {
                ""
            };
            rows.extend(
                claim
                    .real_period
                    .iter()
                    .map(|disc| ("real period", period(disc, length) + premise)),
            );
        }
        (Claim::IsogenousOverField(claim), Proof::Map(proof)) => {
            let [x, y] = curves::expressions(claim, Short);
            rows.extend([
                ("field", field),
                ("kernel", sentence::over_field(&claim.kernel, Short)),
                ("map", format!("x ↦ {x}")),
                ("", format!("y ↦ {y}")),
            ]);
            if rows.iter().any(|(_, text)| text.contains('…')) {
                rows.push((
                    "note",
                    "Long polynomials are shortened here. The option --json gives them whole."
                        .into(),
                ));
            }
            if matches!(proof.least, Least::Primes { .. }) {
                rows.push(("closure", "Over the algebraic closure the least degree is smaller. Leave out --over-field for a proof.".into()));
            }
        }
        (Claim::NotIsogenousOverField(claim), _) => {
            let ([first, second], place) =
                (&claim.traces, curves::place(root.is_some(), &claim.place, Short));
            rows.extend([
                ("field", field),
                (
                    "traces",
                    format!("The traces of Frobenius at {place} are {} and {}.", first.0, second.0),
                ),
            ]);
            rows.extend(check(claim).map(|line| ("in GP", line)));
        }
        (Claim::Cm { discriminant, .. }, Proof::CmOverField(proof)) => {
            let reason = match &proof.square {
                Squareness::Root { coordinates } => {
                    format!("is the square of {}", sentence::element(coordinates, "a", Short))
                }
                Squareness::NonResidue { place } => {
                    format!(
                        "is not a square in the field, since it is none modulo {}",
                        curves::place(root.is_some(), place, Short)
                    )
                }
            };
            rows.extend([
                ("field", field),
                ("square", format!("The discriminant {} {reason}.", discriminant.0)),
            ]);
        }
        _ => {}
    }
    rows.into_iter().map(|(name, text)| (name, Prose(text).plain())).collect()
}
