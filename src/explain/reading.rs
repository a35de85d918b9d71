//! A theorem as it is put before a reader who has never heard of jcert.

use crate::certificate::{Claim, Given, Int, Proof, Witness};
use crate::theorem::{Length, Prose, Theorem, sentence};
use sha2::{Digest, Sha256};

/// A statement of more characters than this has its long numbers shortened after all.
const LONGEST_STATEMENT: usize = 3000;

/// A theorem, and what is known of it beside the certificate's content.
pub struct Reading<'a> {
    pub theorem: Theorem<'a>,
    /// The SHA-256 of the certificate's text, in hexadecimal.
    pub digest: String,
    /// Whether [`polynomial_of_j`] is known to be irreducible. Only a remark uses this.
    pub is_irreducible: bool,
}

/// The SHA-256 of a text, as `sha256sum` prints it.
pub fn digest(text: &str) -> String {
    Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// The polynomial that a proof about one exact j uses for it.
pub fn polynomial_of_j(Theorem(document): Theorem<'_>) -> Option<&[Int]> {
    match (document.claim.inputs(), &document.proof.derivations()[..]) {
        ([Given::Root {}], _) => Some(&document.claim.root()?.polynomial),
        (_, [derivation]) => derivation.polynomial.as_deref(),
        _ => None,
    }
}

/// The prose with j₀ for the number, so that j is only the function.
pub fn named(Prose(text): &Prose) -> Prose {
    let mut renamed = String::new();
    for (index, part) in text.split('$').enumerate() {
        renamed += if index > 0 { "$" } else { "" };
        for (at, c) in part.char_indices() {
            renamed.push(c);
            if c == 'j' && index % 2 == 1 && !part[at + 1..].starts_with(['(', '\'', '_']) {
                renamed += "_{0}";
            }
        }
    }
    Prose(renamed.replace("$j_{0}$-", "$j$-"))
}

impl Reading<'_> {
    /// The statement. Its exact numbers are whole, and its discs are wide enough to be written out.
    pub fn statement(&self) -> Prose {
        let claim = &self.theorem.0.claim;
        let short = sentence::theorem(claim, Length::Short);
        let is_vast = short
            .0
            .match_indices(" digits]")
            .any(|(at, _)| short.0[..at].rsplit('[').next().is_some_and(|count| count.len() > 4));
        let printed = (!is_vast).then(|| sentence::theorem(claim, Length::Printed));
        named(&printed.filter(|whole| whole.0.len() <= LONGEST_STATEMENT).unwrap_or(short))
    }

    /// The reason in one line, where there is one.
    pub fn reason(&self) -> Option<Prose> {
        let (document, polynomial) = (self.theorem.0, polynomial_of_j(self.theorem)?);
        let leading = &polynomial.last()?.0;
        let is_integral = polynomial.iter().all(|coefficient| coefficient.0.is_divisible(leading));
        let text = match (&document.claim, &document.proof) {
            (Claim::NotCm { .. }, _) if !is_integral && (self.is_irreducible || polynomial.len() == 2) => {
                "$j$ is not an algebraic integer, and every singular modulus is one [Cox, Theorem 11.1].".into()
            }
            (Claim::NotCm { .. }, _) if polynomial.len() == 2 => {
                "$j$ is rational, and is none of the thirteen rational singular moduli [Cox, Section 12].".into()
            }
            (Claim::Cm { discriminant, .. }, Proof::Cm(proof))
                if let Witness::Liouville { forms, .. } | Witness::ClassPolynomial { forms, .. } = &proof.witness
                    && forms.len() + 1 == polynomial.len() =>
            {
                format!("$j$ is a root of the Hilbert class polynomial of discriminant ${}$.", discriminant.0)
            }
            (Claim::QCurve { .. }, _) if polynomial.len() == 2 => "$j$ is rational.".into(),
            (Claim::QCurve { .. }, Proof::Cm(_)) => {
                "$j$ has CM, and all curves with CM by one order are isogenous.".into()
            }
            _ => return None,
        };
        Some(named(&Prose(text)))
    }
}

/// The works that a proof may cite, by their keys.
const WORKS: [(&str, &str); 7] = [
    (
        "[Armitage",
        "[Armitage] J. Armitage, Inversion of the j-function and testing complex multiplication.",
    ),
    (
        "[BMZ",
        "[BMZ] Yu. Bilu, D. Masser and U. Zannier, An effective \"Theorem of André\" for CM-points on a plane curve, Math. Proc. Cambridge Philos. Soc. 154 (2013).",
    ),
    (
        "[BG",
        "[BG] E. Bombieri and W. Gubler, Heights in Diophantine Geometry, Cambridge University Press, 2006.",
    ),
    ("[Cox", "[Cox] D. A. Cox, Primes of the Form $x^{2} + ny^{2}$, second edition, Wiley, 2013."),
    (
        "[GR",
        "[GR] É. Gaudron and G. Rémond, Théorème des périodes et degrés minimaux d'isogénies, Comment. Math. Helv. 89 (2014).",
    ),
    (
        "[Silverman",
        "[Silverman] J. H. Silverman, The Arithmetic of Elliptic Curves, second edition, Springer, 2009.",
    ),
    (
        "[HW",
        "[HW] G. H. Hardy and E. M. Wright, An Introduction to the Theory of Numbers, sixth edition, Oxford University Press, 2008.",
    ),
];

/// The works that the text cites.
pub fn references(text: &str) -> impl Iterator<Item = Prose> {
    WORKS.iter().filter(|(key, _)| text.contains(key)).map(|(_, work)| Prose((*work).into()))
}
