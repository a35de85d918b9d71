//! The steps of a proof about isogenies of any degree, or about a Q-curve.

use crate::certificate::{Chain, Claim, Conjugate, Document, Exclusion, Int, Matrix, Proof};
use crate::theorem::Length::{Printed, Short};
use crate::theorem::{Prose, sentence};

/// More roots than this are not gone through one by one.
const MOST_ROOTS: usize = 8;

const NORM: &str = "Its determinant $n$ is the degree, and $j(Mτ)$ agrees with the other invariant so closely that the two \
    are equal: otherwise their difference would be a factor of a nonzero algebraic number, made from the modular \
    polynomial of level $n$, whose conjugates and denominator are too small for the product formula [BG, Section 1.4].";

const BY_SUBSETS: &str = "But for each set of the rest that holds $j$, the product of the $x - z$, times the leading \
    coefficient of the polynomial, has a coefficient that is not an integer.";

const BY_A_TRACE: &str = "The certificate gives an integer polynomial $h$ whose value at each root is an algebraic integer, so \
    the sum of $h(z)$ over the conjugates $z$ of $j$ is an integer. But at the remaining roots whose complex conjugates also \
    remain, the real parts of $h(z)$ have positive fractional parts, and these add up to less than $1$.";

fn vectors(vectors: &[Matrix]) -> String {
    let one = |vector: &Matrix| {
        format!("$({})$", vector.each_ref().map(|entry| Short.integer(&entry.0)).join(", "))
    };
    vectors.iter().map(one).collect::<Vec<_>>().join(", ")
}

pub fn exclusion(Exclusion { rows, basis }: &Exclusion, bound: &Int) -> String {
    let bound = sentence::degree_bound(bound);
    let rest = match &basis[..] {
        [] => "They are independent, so only the zero matrix is left.".into(),
        _ => format!(
            "That leaves the integer combinations of {}, and none of them has a determinant from $1$ to ${bound}$.",
            vectors(basis)
        ),
    };
    format!(
        "An isogeny of degree $n ≤ {bound}$ between the two would give integers with $w = (Aτ + B)/(Cτ + D)$, where $τ$ and $w$ are their points. \
         Then $|Cτ + D|^{{2}} = n Im τ/Im w$ bounds $C$ and $D$, and the real and imaginary parts of the first equation give $A$ and $B$ as linear \
         functions of them. The scalar product of $(A, B, C, D)$ with each of \
         {} is then an integer below $1$ in size, and so is zero. {rest}",
        vectors(rows)
    )
}

fn beyond(bound: &Int) -> String {
    format!(
        "By Gaudron and Rémond [GR, Theorem 1.4], isogenous curves over a \
         field of degree $k$ have an isogeny of degree at most $10^{{7}}k^{{2}}(m + 4 log k)^{{2}}$, where $m$ is the greater of \
         $985$ and the stable Faltings height. For these invariants that is below ${}$, by a factor of at least $10^{{6}}$. \
         (The constants are quoted from a secondary source, which is the reason for that margin.)",
        sentence::degree_bound(bound)
    )
}

fn root(other: &Conjugate) -> String {
    format!("the root $z$ with {}", sentence::in_disc("z", &other.disc, Printed))
}

fn all_roots(others: &[Conjugate], j: &str) -> String {
    match others.len() {
        0 => format!("The polynomial of ${j}$ is linear, so ${j}$ has no other conjugate."),
        count => format!(
            "The polynomial of ${j}$ has degree ${}$. Its roots lie in disjoint discs, one in each, and for each root a point \
             with that value of the modular function is found as above.",
            count + 1
        ),
    }
}

/// The steps of a chain that starts at the number called `j`.
fn chain(
    Chain { waypoints, steps }: &Chain,
    j: &str,
    has_end: bool,
) -> Vec<(&'static str, String)> {
    let polynomials: Vec<_> = waypoints
        .iter()
        .map(|each| {
            format!(
                ", then the roots of ${}$",
                sentence::integer_polynomial(&each.polynomial, Short)
            )
        })
        .collect();
    let nodes = format!(
        "Isogenies compose, so each is proved as a product of small steps. Write $z_{{0}}$ for ${j}$, and $z_{{1}}$, $z_{{2}}$ and so on \
         for the other roots of its polynomial{}{}, in the order of the certificate.",
        polynomials.concat(),
        if has_end { ", and last $j_{2}$" } else { "" }
    );
    let one = |step: &crate::certificate::Link| {
        let matrix = sentence::matrix(&step.matrix);
        format!(
            "from $z_{{{}}}$ to $z_{{{}}}$ by ${matrix}$, of degree ${}$",
            step.from.0,
            step.to.0,
            step.degree()
        )
    };
    let listed: Vec<_> = steps.iter().take(MOST_ROOTS).map(one).collect();
    let field = if steps.iter().any(|step| step.element.is_some()) {
        " Where the certificate writes the end of a step as a polynomial in its start, exact arithmetic confirms that, and the \
         product formula is used in the field of the start alone."
    } else {
        ""
    };
    vec![
        (
            "The chain",
            format!(
                "{nodes} The steps go {}{}.",
                listed.join("; "),
                if steps.len() > MOST_ROOTS { "; and so on" } else { "" }
            ),
        ),
        (
            "Each step",
            format!(
                "Let $M$ be the matrix of a step, and $τ$ the preimage that the steps before it give for its start. {NORM}{field} \
             The product of the matrices on the way to a number, divided by the greatest common divisor of its entries, is a cyclic \
             isogeny whose degree is the one in the statement."
            ),
        ),
    ]
}

/// The paragraphs that follow those on the input and its preimages. Other proofs have none.
pub fn paragraphs(document: &Document) -> Vec<(&'static str, Prose)> {
    let others = document.proof.conjugates();
    let less = |degree: &Int| Int(degree.0.clone() - 1);
    let mut steps = Vec::new();
    match (&document.claim, &document.proof) {
        (Claim::NotIsogenous { max_degree, beyond: theorem, .. }, Proof::Lattice(proof)) => {
            steps.push(("No matrix", exclusion(&proof.exclusion, max_degree)));
            steps.extend(theorem.map(|_| ("Every degree", beyond(max_degree))));
        }
        (Claim::NotIsogenous { max_degree, .. }, Proof::Singular(proof)) => steps.push(match &proof.exclusion {
            Some(witness) => ("No matrix", exclusion(witness, max_degree)),
            None => ("Different fields", "An isogeny would make each preimage a rational function of the other, so that both \
                generate the same quadratic field [Cox, Section 10]. But the product of the two discriminants is not a square.".into()),
        }),
        (Claim::Isogenous { degree, matrix, .. }, Proof::Singular(proof)) => {
            steps.push(("The isogeny", format!("The matrix ${}$ is primitive, of determinant ${}$, and substituting it in the second form gives a \
                multiple of the first. So it takes the point of the first form to that of the second.", sentence::matrix(matrix), degree.0)));
            let least = proof.exclusion.iter().filter(|_| degree.0 > 1);
            steps.extend(least.map(|witness| ("No smaller degree", exclusion(witness, &less(degree)))));
        }
        (Claim::Isogenous { degree, matrix, .. }, Proof::Lattice(proof)) => {
            steps.push(("The conjugates", all_roots(others, "j_{1}")));
            match &proof.chain {
                Some(links) => steps.extend(chain(links, "j_{1}", true)),
                None => steps.push(("The isogeny", format!("The matrix $M = {}$ is primitive. Apply it to $τ = τ_{{1}}$. {NORM}", sentence::matrix(matrix)))),
            }
            steps.extend((degree.0 > 1).then(|| ("No smaller degree", exclusion(&proof.exclusion, &less(degree)))));
        }
        (Claim::QCurve { .. }, Proof::Cm(_)) => steps.push((
            "The conjugates",
            "The conjugates of a singular modulus are the values at the reduced forms $(a, b, c)$. The isogenies from $j$ to \
             them correspond to the ideal classes, and the least norm of an ideal in the class of a reduced form is $a$ [Cox, Sections 7 and 10].".into(),
        )),
        (Claim::QCurve { degrees, .. }, Proof::Conjugates(proof)) if let Some(links) = &proof.chain => {
            steps.push(("The conjugates", all_roots(others, "j")));
            steps.extend(chain(links, "j", false));
            for (other, degree) in others.iter().zip(&degrees[1..]).take(MOST_ROOTS) {
                let least = other.exclusion.iter().map(|witness| exclusion(witness, &less(degree)));
                steps.push(("No smaller degree", format!("Take {}. {}", root(other), least.collect::<String>())));
            }
        }
        (Claim::QCurve { degrees, .. }, Proof::Conjugates(_)) => {
            steps.push(("The conjugates", all_roots(others, "j")));
            for (other, degree) in others.iter().zip(&degrees[1..]).take(MOST_ROOTS) {
                let matrix = other.matrix.as_ref().map(sentence::matrix).unwrap_or_default();
                let least = other.exclusion.iter().map(|witness| exclusion(witness, &less(degree)));
                let text = format!("For {}, take the matrix $M = {matrix}$. {NORM} ", root(other));
                steps.push(("An isogeny", text + &least.collect::<String>()));
            }
        }
        (Claim::NotQCurve { max_degree, .. }, Proof::Conjugates(proof)) => {
            steps.push(("The conjugates", all_roots(others, "j")));
            let excluded = others.iter().filter_map(|other| Some((other, other.exclusion.as_ref()?)));
            for (other, witness) in excluded.clone().take(MOST_ROOTS) {
                steps.push(("No matrix", format!("Take {}. {}", root(other), exclusion(witness, max_degree))));
            }
            steps.push(("Every degree", beyond(max_degree)));
            let reason = if proof.multipliers.is_some() { BY_A_TRACE } else { BY_SUBSETS };
            if proof.multipliers.is_none() && excluded.clone().count() == others.len() {
                steps.push(("A true conjugate", "Isogenies are thus ruled out for all the other roots, and one of those is a conjugate of $j$. Indeed, \
                    $j$ is irrational, because its product with the leading coefficient of the polynomial is not an integer.".into()));
            } else { steps.push(("A true conjugate", format!(
                "Isogenies are thus ruled out for ${}$ of the roots. If none of those were a conjugate of $j$, its minimal \
                 polynomial would have its roots among the rest. {reason}",
                excluded.count()))); }
        }
        _ => {}
    }
    if others.len() > MOST_ROOTS && !matches!(document.claim, Claim::Isogenous { .. }) {
        steps.push((
            "The other roots",
            "The certificate treats the roots that are not shown in the same way.".into(),
        ));
    }
    steps.into_iter().map(|(title, text)| (title, Prose(text))).collect()
}
