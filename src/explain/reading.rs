//! A theorem as it is put before a reader who has never heard of jcert.

use crate::certificate::{Claim, Proof, Witness};
use crate::theorem::irreducible::is_irreducible;
use crate::theorem::{Length, Prose, Theorem, sentence};
use sha2::{Digest, Sha256};

/// A statement of more characters than this has its long numbers shortened after all.
const LONGEST_STATEMENT: usize = 3000;

/// A theorem, and what is known of it beside the certificate's content.
pub struct Reading<'a> {
    pub theorem: Theorem<'a>,
    /// The SHA-256 of the certificate's text, in hexadecimal.
    pub digest: String,
}

/// The SHA-256 of a text, as `sha256sum` prints it.
pub fn digest(text: &str) -> String {
    Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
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
    /// The statement. Its exact numbers are whole, and so are the digits that were asked for. Other discs are made wide enough to be written out.
    pub fn statement(&self) -> Prose {
        let claim = self.theorem.0;
        let short = sentence::theorem(claim, Length::Short);
        let is_vast = short
            .0
            .match_indices(" digits]")
            .any(|(at, _)| short.0[..at].rsplit('[').next().is_some_and(|count| count.len() > 4));
        let lengths = [Length::asked(&claim.claim), Some(Length::Printed)]
            .into_iter()
            .flatten()
            .filter(|_| !is_vast);
        lengths
            .map(|length| sentence::theorem(claim, length))
            .find(|whole| whole.0.len() <= LONGEST_STATEMENT)
            .unwrap_or(short)
    }

    /// The reason in one line, where there is one.
    pub fn reason(&self) -> Option<Prose> {
        let (document, polynomial) = (self.theorem.0, sentence::polynomial_of_j(self.theorem.0)?);
        let leading = &polynomial.last()?.0;
        let is_integral = polynomial.iter().all(|coefficient| coefficient.0.is_divisible(leading));
        let text: String = match (&document.claim, &document.proof) {
            (Claim::NotCm { .. }, _) if !is_integral && is_irreducible(polynomial) => {
                "is not an algebraic integer, and every singular modulus is one [Cox, Theorem 11.1].".into()
            }
            (Claim::NotCm { .. }, _) if polynomial.len() == 2 => {
                "is rational, and is none of the thirteen rational singular moduli [Cox, Section 12].".into()
            }
            (Claim::Cm { discriminant, .. }, Proof::Cm(proof))
                if let Witness::Liouville { forms, .. } | Witness::ClassPolynomial { forms, .. } = &proof.witness
                    && forms.len() + 1 == polynomial.len() =>
            {
                format!("is a root of the Hilbert class polynomial of discriminant ${}$.", discriminant.0)
            }
            (Claim::QCurve { .. }, _) if polynomial.len() == 2 => "is rational.".into(),
            (Claim::QCurve { .. }, Proof::Cm(_)) => {
                "is a singular modulus, and all curves with CM by one order are isogenous.".into()
            }
            _ => return None,
        };
        Some(Prose(format!("The $j$-invariant of $E$ {text}")))
    }
}

/// The works that a proof may cite, by their keys. A citation is `[Cox]` or `[Cox, Section 13]`.
pub const WORKS: [(&str, &str); 7] = [
    ("Armitage", "J. Armitage, Inversion of the j-function and testing complex multiplication."),
    (
        "BMZ",
        "Yu. Bilu, D. Masser and U. Zannier, An effective \"Theorem of André\" for CM-points on a plane curve, Math. Proc. Cambridge Philos. Soc. 154 (2013).",
    ),
    (
        "BG",
        "E. Bombieri and W. Gubler, Heights in Diophantine Geometry, Cambridge University Press, 2006.",
    ),
    ("Cox", "D. A. Cox, Primes of the Form $x^{2} + ny^{2}$, second edition, Wiley, 2013."),
    (
        "GR",
        "É. Gaudron and G. Rémond, Théorème des périodes et degrés minimaux d'isogénies, Comment. Math. Helv. 89 (2014).",
    ),
    (
        "Silverman",
        "J. H. Silverman, The Arithmetic of Elliptic Curves, second edition, Springer, 2009.",
    ),
    (
        "HW",
        "G. H. Hardy and E. M. Wright, An Introduction to the Theory of Numbers, sixth edition, Oxford University Press, 2008.",
    ),
];

/// The key and the description of each work that the text cites.
pub fn references(text: &str) -> impl Iterator<Item = (&'static str, Prose)> {
    WORKS
        .into_iter()
        .filter(|(key, _)| text.contains(&format!("[{key}")))
        .map(|(key, work)| (key, Prose(work.into())))
}
