//! A certificate's answer as JSON keys.

use super::{Certificate, Length, Prose, Tau, Verdict, curves, decimal, sentence};
use crate::certificate::{Beyond, Claim, Defined, Given, Hypotheses, Test};
use serde_json::{Value, json};

/// Adds the verdict and its details to a JSON object. `docs/output.md` lists the keys.
/// Polynomials are written at the given `length`.
pub fn describe(certificate: &Certificate, length: Length, object: &mut Value) {
    let document = &certificate.0;
    let mut set = |key: &str, value: Value| object[key] = value;
    if let Some(label) = &document.label {
        set("label", json!(label));
    }
    match certificate.verdict() {
        Verdict::Enclosed => set("verdict", json!("enclosed")),
        Verdict::Cm { discriminant, fundamental_discriminant, conductor, class_number, form } => {
            set("verdict", json!("cm"));
            set("discriminant", json!(discriminant));
            set("fundamental_discriminant", json!(fundamental_discriminant));
            set("conductor", json!(conductor));
            set("class_number", json!(class_number));
            set("form", json!(form));
        }
        Verdict::NotCm => {
            set("verdict", json!("not-cm"));
            set("discriminant", json!(0));
        }
        Verdict::Isogenous { degree, matrix: [a, b, c, d] } => {
            set("verdict", json!("isogenous"));
            set("degree", json!(degree));
            set("matrix", json!([[a, b], [c, d]]));
        }
        Verdict::IsogenousOverField { degree } => {
            set("verdict", json!("isogenous"));
            set("degree", json!(degree));
        }
        Verdict::Periods => set("verdict", json!("periods")),
        Verdict::NotIsogenous { .. } | Verdict::NotIsogenousOverField => {
            set("verdict", json!("not-isogenous"));
            set("degree", json!(0));
        }
        Verdict::QCurve => {
            set("verdict", json!("q-curve"));
            set("degrees", json!(certificate.degrees()));
        }
        Verdict::Match { discriminant, form, .. } => {
            set("verdict", json!("match"));
            set("discriminant", json!(discriminant));
            set("form", json!(form));
        }
        Verdict::NoMatch { .. } => {
            set("verdict", json!("no-match"));
            set("discriminant", json!(0));
            set("form", Value::Null);
        }
        Verdict::Evaluated { .. } => {
            set("verdict", json!("evaluated"));
            set("j", json!(certificate.value()));
        }
        Verdict::NotQCurve => set("verdict", json!("not-q-curve")),
    }
    match &document.claim {
        Claim::Isogenous { input, max_degree, .. }
        | Claim::NotIsogenous { input, max_degree, .. } => {
            set("max_degree", integer(&max_degree.0));
            if let (Some(first), Some(second)) = (&input.root, &input.root2) {
                set("roots", json!([first, second].map(|root| Tau::holding(&root.disc))));
            }
            set("twists_are_isomorphic", json!(true));
        }
        Claim::IsogenousOverField(claim) => {
            let kernel = Prose(sentence::over_field(&claim.kernel, length)).plain();
            // GP's `ellisogeny` takes no integer for a polynomial.
            set("kernel_polynomial", json!(if kernel == "1" { "x^0" } else { &kernel }));
            set("map", json!(curves::expressions(claim, length).map(|text| Prose(text).plain())));
        }
        Claim::NotIsogenousOverField(claim) => {
            set("prime", integer(&claim.place.prime.0));
            set("residue", integer(&claim.place.residue.0));
            set("traces", json!(claim.traces.each_ref().map(|trace| integer(&trace.0))));
        }
        Claim::Periods(claim) => {
            set("bits", json!(claim.bits.as_ref().and_then(|bits| bits.0.to_u32())));
            set("differential", json!(Prose(curves::differential(claim, length)).plain()));
            set("omega1", json!(Tau::period(&claim.omega[0], length)));
            set("omega2", json!(Tau::period(&claim.omega[1], length)));
            set(
                "real_period",
                json!(claim.real_period.as_ref().map(|disc| Tau::period(disc, length))),
            );
        }
        Claim::QCurve { .. } | Claim::NotQCurve { .. } => {}
        Claim::Match { input, max_discriminant, .. }
        | Claim::NoMatch { input, max_discriminant, .. } => {
            set("max_discriminant", integer(&max_discriminant.0));
            if let Given::Ball { radius, .. } = &input.j {
                set("radius", json!(Length::Whole.decimal(&radius.0)));
            }
        }
        Claim::Evaluated { bits, matrix, j, order, .. } => {
            set("bits", json!(bits.as_ref().and_then(|bits| bits.0.to_u32())));
            let [a, b, c, d] = matrix.each_ref().map(|entry| integer(&entry.0));
            set("matrix", json!([[a, b], [c, d]]));
            if let Some(order) = order {
                set("discriminant", integer(&order.discriminant.0));
                set("class_number", json!(order.polynomial.len() - 1));
                let polynomial = Prose(sentence::integer_polynomial(&order.polynomial, length));
                set("polynomial", json!(polynomial.plain()));
                if let Some(root) = super::values::in_radicals(order, j) {
                    set("radicals", json!(root.replace("√{", "sqrt(").replace('}', ")")));
                }
            }
        }
        Claim::Cm { hypotheses, .. } | Claim::NotCm { hypotheses, .. } => {
            set("conditional", json!(certificate.is_conditional()));
            if let Some(hypotheses) = hypotheses {
                set("hypotheses", assumed(hypotheses));
            }
        }
        Claim::Enclosed { bits, .. } => {
            set("bits", json!(bits.as_ref().and_then(|bits| bits.0.to_u32())))
        }
    }
    if let Claim::Cm { input, .. }
    | Claim::NotCm { input, .. }
    | Claim::QCurve { input, .. }
    | Claim::NotQCurve { input, .. } = &document.claim
        && let (Given::Root {}, Some(root)) = (&input.j, &input.root)
    {
        set(
            "polynomial",
            Prose(sentence::integer_polynomial(&root.polynomial, length)).plain().into(),
        );
        set("root", json!(Tau::holding(&root.disc)));
    }
    if let Claim::NotIsogenous { max_degree, beyond: Some(_), .. }
    | Claim::NotQCurve { max_degree, .. } = &document.claim
    {
        set("max_degree", Value::Null);
        set("proved_degree", integer(&max_degree.0));
        let reason = match &document.claim {
            Claim::NotIsogenous { beyond: Some(reason), .. } => *reason,
            _ => Beyond::GaudronRemond,
        };
        set("rests_on", json!(reason));
    }
    let field =
        || json!(document.claim.root().map(|root| Prose(sentence::modulus(root, length)).plain()));
    if document.claim.models().len() == 2 {
        set("over_field", json!(true));
        set("twists_are_isomorphic", json!(false));
        set("max_degree", Value::Null);
        set("field", field());
    } else if let Claim::Cm { endomorphisms: Some(defined), .. } = &document.claim {
        set("defined_over_field", json!(*defined == Defined::OverField));
        set("field", field());
    }
    if let Some(proof) = document.proof.cm() {
        set("witness", json!(proof.witness.name()));
    }
    match &certificate.tau()[..] {
        [] => {}
        [first, second] => {
            set("tau1", json!(first));
            set("tau2", json!(second));
        }
        [only] if document.proof.inversions().is_empty() => set("tau", json!(only)),
        only => {
            let inversion = document.proof.inversions()[0];
            set("region", json!(inversion.region));
            set("tau", json!(only.first()));
            if let Test::Kantorovich { eta, k, h, r } = &inversion.test {
                let [eta, k, h, r] = [eta, k, h, r].map(|bound| decimal::at_most(&bound.0));
                set("kantorovich", json!({ "eta": eta, "k": k, "h": h, "r": r }));
            }
        }
    }
}

/// A JSON number, or past 63 bits a string of digits.
pub fn integer(value: &rug::Integer) -> Value {
    value.to_i64().map_or_else(|| Length::Whole.integer(value).into(), Value::from)
}

fn assumed(Hypotheses { degree, height, log_height }: &Hypotheses) -> Value {
    let mut object = json!({ "degree": degree.0.to_u32() });
    for (key, bound) in [("height", height), ("log_height", log_height)] {
        if let Some(bound) = bound {
            object[key] = json!(Length::Whole.decimal(&bound.0));
        }
    }
    object
}
