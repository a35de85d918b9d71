//! The steps of a proof about periods, or about an isogeny or CM over the base field.

use crate::certificate::{Claim, Document, FieldProof, Least, Proof, Root, Squareness};
use crate::theorem::Length::Short;
use crate::theorem::{Prose, curves, sentence};

const LATTICE: &str = "Let $c_{4}$ and $c_{6}$ be the usual invariants of a curve and its differential, $E_{4}$ and $E_{6}$ the normalised Eisenstein series, and \
    $Δ = (E_{4}^{3} - E_{6}^{2})/1728$. The lattice with the basis $τω, ω$ is the period lattice exactly when \
    $c_{4} = u^{4}E_{4}(τ)$ and $c_{6} = u^{6}E_{6}(τ)$, where $u = 2π/ω$ [Silverman, Chapter VI]. As $j(τ)$ is the invariant of the curve, there \
    is such an $ω$. The equation $c_{4}^{3} - c_{6}^{2} = 1728u^{12}Δ(τ)$ locates it up to a twelfth root of unity, and \
    $c_{4}$ and $c_{6}$ then leave only roots of unity that do not change the lattice.";

fn irreducible(root: Option<&Root>, proof: &FieldProof) -> Option<(&'static str, String)> {
    let text = format!(
        "The polynomial ${}$ is irreducible. Its ${}$ roots lie in disjoint discs, and the certificate gives an algebraic integer \
         whose trace could not be an integer for a factor that missed the first root.",
        sentence::modulus(root?, Short),
        proof.roots.len() + 1
    );
    Some(("The field", text))
}

/// The paragraphs that follow those on the input and its preimages. Other proofs have none.
pub fn paragraphs(document: &Document) -> Vec<(&'static str, Prose)> {
    let (root, mut steps) = (document.claim.root(), Vec::new());
    let at = |place| curves::place(root.is_some(), place, Short);
    match (&document.claim, &document.proof) {
        (Claim::Periods(_), Proof::Periods(proof)) => {
            steps.push((
                "The lattice",
                format!("{LATTICE} That gives $ω_{{2}} = ω$ and $ω_{{1}} = τω$."),
            ));
            steps.extend(proof.real.as_ref().map(|[m, n]| ("The real period", format!(
                "The lattice of a real curve is its own complex conjugate. Put $w = mω_{{1}} + nω_{{2}}$ with $m = {}$ and $n = {}$. The difference of $w$ and its \
                 conjugate is a period that is shorter than any but $0$, so $w$ is real. It is positive, and $m$ and $n$ are coprime, so it is the least real period.",
                Short.integer(&m.0), Short.integer(&n.0)
            ))));
        }
        (Claim::NotIsogenousOverField(claim), Proof::Traces(proof)) => {
            steps.extend(irreducible(root, proof));
            steps.push(("The traces", format!(
                "The points of both curves were counted at {}, where the field has a completion of degree $1$. Curves that are \
                 isogenous over a field have equally many points at each prime of good reduction [Silverman, Chapters V and VII].",
                at(&claim.place)
            )));
        }
        (Claim::IsogenousOverField(claim), Proof::Map(proof)) => {
            steps.extend(irreducible(root, &proof.field));
            steps.push(("The map", "Substituting $X$ and $Y$ in the equation of $E_{2}$ gives an identity of polynomials, which was \
                confirmed exactly. The map takes the point at infinity to the point at infinity, so it is an isogeny.".into()));
            let matrix = sentence::matrix(&proof.matrix);
            steps.push(("Its degree", format!(
                "{LATTICE} On the bases that this gives for the two curves, the isogeny acts by the matrix ${matrix}$. That is \
                 primitive, so the kernel is cyclic of order ${}$.{}",
                claim.degree.0,
                if claim.degree.0 > 1 { " The abscissas of its points are roots of $k$, and their number is the degree of $k$." } else { "" }
            )));
            steps.extend((claim.degree.0 > 1).then(|| ("No smaller degree", match &proof.least {
                Least::Closure { exclusion } => super::classes::exclusion(exclusion, &crate::certificate::Int(claim.degree.0.clone() - 1)),
                Least::Primes { places: [first, second] } => format!(
                    "The Frobenius endomorphisms of $E_{{1}}$ at {} and at {} generate different quadratic fields. So its only \
                     endomorphisms over the field are the integers, and every isogeny to $E_{{2}}$ over the field is a multiple of this cyclic one.",
                    at(first), at(second)
                ),
            })));
        }
        (Claim::Cm { .. }, Proof::CmOverField(proof)) => {
            steps.extend(irreducible(root, &proof.field));
            let reason = match &proof.square {
                Squareness::Root { coordinates } => {
                    format!("It is the square of ${}$.", sentence::element(coordinates, "a", Short))
                }
                Squareness::NonResidue { place } => format!("It is not a square at {}.", at(place)),
            };
            steps.push(("The field of definition", format!(
                "An endomorphism that is not an integer is defined over the field exactly when the factor by which it multiplies a \
                 differential lies in the field, that is, when $D$ is a square there. {reason}"
            )));
        }
        _ => {}
    }
    steps.into_iter().map(|(title, text)| (title, Prose(text))).collect()
}
