//! The steps of a proof of a value of j.

use crate::certificate::{Claim, Document, Proof};
use crate::theorem::Length::Printed;
use crate::theorem::{Prose, sentence};

/// The paragraphs of an evaluation. Other proofs have none.
pub fn paragraphs(document: &Document) -> Vec<(&'static str, Prose)> {
    let (Claim::Evaluated { matrix, tau, .. }, Proof::Evaluation(proof)) =
        (&document.claim, &document.proof)
    else {
        return Vec::new();
    };
    let matrix = sentence::matrix(matrix);
    let mut steps = vec![
        ("Reduction", format!(
            "The matrix ${matrix}$ has determinant $1$, so it does not change the value of the modular function. It takes $τ$ to a \
             point $z$ with {}.",
            sentence::in_disc("z", tau, Printed)
        )),
        ("The value", "At the centre of that disc, the function is summed from theta series, with a bound on their tails. Taylor's \
             theorem, with bounds on the first two derivatives, extends the enclosure to the whole disc.".into()),
    ];
    steps.extend(proof.class_group.iter().map(|group| ("The class polynomial", format!(
        "The number of reduced primitive forms of this discriminant is ${}$. The product of $x - j(z)$ over their points $z$ \
         has integer coefficients [Cox, Section 13], and each is found to differ by less than $1$ from the same coefficient of the stated polynomial. So the two are equal.",
        group.forms.len()
    ))));
    steps.into_iter().map(|(title, text)| (title, Prose(text))).collect()
}
