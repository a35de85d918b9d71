//! The steps of the checker's proof, in words and with the certificate's numbers.

use super::reading::{Reading, named};
use crate::certificate::{
    Bounds, Claim, CmProof, Coordinate, Derivation, Disc, Form, Fraction, Given, Hypotheses,
    Inversion, IsogenyProof, Matrix, NormWitness, Proof, Region, Root, Single, Test, Witness,
};
use crate::theorem::Length::Short;
use crate::theorem::decimal::{at_least, at_most};
use crate::theorem::generator::{Generator, Reach};
use crate::theorem::{Prose, sentence};

/// More forms than this are not listed.
const MOST_FORMS: usize = 8;

const MODULI: &str = " A singular modulus is its value at the point $(-B + √{D})/(2A)$ of a primitive positive definite form $(A, B, C)$, \
    of discriminant $D = B^{2} - 4AC$. These are the $j$-invariants of the curves with complex multiplication (CM).";

/// The paragraphs so far, and the numbers α of the statement.
struct Argument<'a>(Vec<(&'static str, Prose)>, Vec<Generator<'a>>);

/// The paragraphs of the proof, each with a title.
pub fn argument(reading: &Reading) -> Vec<(&'static str, Prose)> {
    let document = reading.theorem.0;
    let mut steps = Argument(Vec::new(), sentence::generators(document, Short));
    let subject = match (&document.claim, document.claim.inputs()) {
        (Claim::Match { .. } | Claim::NoMatch { .. } | Claim::Evaluated { .. }, _)
        | (_, [] | [Given::Ball { .. } | Given::Root {}]) => "",
        (Claim::Enclosed { .. }, [Given::Element { .. }]) => "",
        (_, [_]) => " Let $j$ be the $j$-invariant of $E$.",
        _ => " Let $j_{1}$ and $j_{2}$ be the $j$-invariants of $E_{1}$ and $E_{2}$.",
    };
    if let Some(Prose(reason)) = reading.reason() {
        steps.add("In short", format!("{reason} What follows is a proof by computation."));
    }
    let moduli = match (&document.claim, &document.proof) {
        (Claim::Evaluated { order: Some(_), .. }, _)
        | (
            _,
            Proof::Cm(_) | Proof::CmOverField(_) | Proof::Singular(_) | Proof::Identification(_),
        ) => MODULI,
        _ => "",
    };
    steps.add("Notation", format!("We write $j(z)$ for the modular function on the upper half-plane, with $j(i) = 1728$.{moduli}{subject}"));
    match (&document.claim, &document.proof) {
        (Claim::Enclosed { input, tau, .. }, Proof::Inversion(proof)) => {
            steps.input(input.root.as_ref(), &[&proof.derivation]);
            steps.inversion("", tau, &proof.inversion);
        }
        (
            Claim::Cm { input, hypotheses, tau, .. } | Claim::NotCm { input, hypotheses, tau },
            Proof::Cm(proof),
        ) => {
            steps.modulus(input, hypotheses.as_ref(), tau, proof);
        }
        (Claim::Cm { input, tau, .. }, Proof::CmOverField(proof)) => {
            steps.modulus(input, None, tau, &proof.cm)
        }
        (Claim::NotIsogenousOverField(claim), _) => {
            steps.0.clear();
            steps.input(claim.input.root.as_ref(), &[]);
        }
        (Claim::Isogenous { input, degree, matrix, tau, .. }, Proof::Isogeny(proof)) => {
            steps.pair(input.root.as_ref(), tau, proof);
            proof.witness.iter().for_each(|witness| steps.norm(&degree.0, matrix, witness));
            if degree.0 > 1 {
                steps.no_matrix("No smaller degree", &(degree.0.clone() - 1));
            }
        }
        (Claim::NotIsogenous { input, max_degree, tau, .. }, Proof::Isogeny(proof)) => {
            steps.pair(input.root.as_ref(), tau, proof);
            steps.no_matrix("The search", &max_degree.0);
        }
        (Claim::QCurve { input, tau, .. }, Proof::Cm(proof)) => {
            steps.modulus(input, None, tau, proof);
        }
        (
            Claim::Match { max_discriminant, tau, .. }
            | Claim::NoMatch { max_discriminant, tau, .. },
            Proof::Identification(proof),
        ) => {
            steps.inversion("", tau, &proof.inversion);
            steps.add("The bound", format!(
                "That holds for each number $j$ of the statement. Suppose that one is a singular modulus, with $|D| ≤ N = {}$.",
                max_discriminant.0
            ));
            steps.candidate(proof.candidate.as_ref(), &proof.witness);
            steps.witness(&proof.witness);
        }
        (
            Claim::Isogenous { input, tau, .. } | Claim::NotIsogenous { input, tau, .. },
            Proof::Singular(proof),
        ) => {
            for (k, (cm, tau)) in proof.cm.iter().zip(tau).enumerate() {
                let own = Single { root: input.needed_root(k).cloned(), j: input.j[k].clone() };
                steps.add(["The first number", "The second number"][k], format!(
                    "We show that $j_{{{}}}$ is a singular modulus. Up to the end of that argument, $j$ stands for it.", k + 1
                ));
                steps.modulus(&own, None, tau, cm);
            }
        }
        (claim, proof) => {
            for (root, derivation) in claim.roots().into_iter().zip(proof.derivations()) {
                steps.input(root, &[derivation]);
            }
            if !claim.models().is_empty() {
                steps.input(claim.root(), &[]);
                steps.add(
                    "The invariant",
                    match claim.models().len() {
                        1 => "Let $j$ be the $j$-invariant of $E$, which is finite.".into(),
                        _ => "Let $j_{1}$ and $j_{2}$ be the $j$-invariants of the two curves."
                            .into(),
                    },
                );
            }
            steps.0.dedup_by(|next, last| next.1.0 == last.1.0);
            let indices: &[&str] = if claim.discs().len() == 1 { &[""] } else { &["_{1}", "_{2}"] };
            for ((index, tau), inversion) in
                indices.iter().zip(claim.discs()).zip(proof.inversions())
            {
                steps.inversion(index, tau, inversion);
            }
        }
    }
    steps.0.extend(super::classes::paragraphs(document));
    steps.0.extend(super::values::paragraphs(document));
    steps.0.extend(super::curves::paragraphs(document));
    steps.add("The computation", format!(
        "Every numerical bound above was confirmed in interval arithmetic by the checker of the program jcert, which follows \
         [Armitage]. Upper bounds are rounded up here, and lower bounds down. The certificate has all the numbers exactly, and its SHA-256 is {}.",
        reading.digest
    ));
    steps.0.into_iter().map(|(title, text)| (title, named(&text))).collect()
}

/// What the root that a proof works with has to do with the statement.
fn role(alpha: &Generator) -> String {
    let name = alpha.spelling().name;
    let others = match (&alpha.surd, alpha.reach) {
        (Some(surd), _) => return format!("That root is ${name} = {}$.", surd.written(Short)),
        (_, Reach::One) => return format!("That root is ${name}$."),
        (_, Reach::Conjugates) => {
            "they are its conjugates, since the degrees of the factors of $g$ modulo small primes show it to be irreducible"
        }
        (_, Reach::Field) => "they are its conjugates, since $g$ is shown below to be irreducible",
        (_, Reach::ClassPolynomial) => {
            "at each of them $j$ is a root of the polynomial $f$ below, which turns out to be irreducible"
        }
    };
    format!(
        "We take that root for ${name}$. The statement follows for the others, because {others}."
    )
}

fn between([left, right]: &[Fraction; 2]) -> String {
    format!("${}$ and ${}$", Short.fraction(&left.0), Short.fraction(&right.0))
}

fn list(forms: &[Form]) -> String {
    let shown: Vec<_> =
        forms.iter().take(MOST_FORMS).map(|form| format!("${}$", sentence::form(form))).collect();
    shown.join(", ") + if forms.len() > MOST_FORMS { ", and so on" } else { "" }
}

impl Argument<'_> {
    fn add(&mut self, title: &'static str, text: String) {
        self.0.push((title, Prose(text)));
    }

    /// The whole of a proof of either CM verdict.
    fn modulus(
        &mut self,
        input: &Single,
        hypotheses: Option<&Hypotheses>,
        tau: &Disc,
        proof: &CmProof,
    ) {
        self.input(input.root.as_ref(), &[&proof.derivation]);
        self.inversion("", tau, &proof.inversion);
        self.discriminant_bound(input, hypotheses, proof);
        self.candidate(proof.candidate.as_ref(), &proof.witness);
        self.witness(&proof.witness);
    }

    fn input(&mut self, root: Option<&Root>, derivations: &[&Derivation]) {
        let mut sentences = Vec::new();
        if let Some(Root { polynomial, disc }) = root {
            sentences.push(format!(
                "Let $g = {}$. There is a point $c ≈ {}$ with ${}|g(c)/g'(c)| ≤ {radius}$, so $g$ has a root within that distance of $c$. {}",
                sentence::integer_polynomial(polynomial, Short),
                crate::theorem::decimal::approximate_point(&disc.re.0, &disc.im.0),
                polynomial.len() - 1,
                self.1.iter().find(|own| own.root == root).map(role).unwrap_or_default(),
                radius = at_most(&disc.radius.0),
            ));
        }
        if derivations.iter().any(|derivation| derivation.inverse_discriminant.is_some()) {
            sentences.push(
                "The invariant $c_{4}^{3}/Δ$ of a curve is computed exactly from its coefficients."
                    .into(),
            );
        }
        if !sentences.is_empty() {
            self.add("The input", sentences.join(" "));
        }
    }

    /// `index` is the subscript of j and τ, if they have one.
    fn inversion(&mut self, index: &str, tau: &Disc, Inversion { region, test, .. }: &Inversion) {
        let (j, m) =
            (format!("j{index}"), crate::theorem::decimal::approximate_point(&tau.re.0, &tau.im.0));
        let reason = match test {
            Test::Kantorovich { eta, k, h, r } => {
                let [eta, k, h, r] = [eta, k, h, r].map(|bound| at_most(&bound.0));
                format!(
                    "There is a point $m ≈ {m}$ at which $|j(m) - {j}|/|j'(m)| ≤ η ≈ {eta}$, and $|j''(z)|/|j'(m)| ≤ K ≈ {k}$ \
                     for all $z$ within $r ≈ {r}$ of $m$. Since $Kη ≤ {h}$ is at most $1/2$ and $r ≥ 2η$, Kantorovich's theorem on \
                     Newton's method gives"
                )
            }
            Test::Rouche { r } => format!(
                "On the circle of radius $r ≈ {}$ about ${}$, the first term of the Taylor series of $j(z)$ that is not constant is \
                 larger than all the rest of $j(z) - {j}$. So, with $m ≈ {m}$, Rouché's theorem gives",
                at_most(&r.0),
                if *region == Region::AtI { "i" } else { "(1 + √{-3})/2" }
            ),
        };
        let title = if index.is_empty() {
            "Inversion"
        } else if index.contains('1') {
            "The first preimage"
        } else {
            "The second preimage"
        };
        let radius = at_most(&tau.radius.0);
        self.add(title, format!("{reason} a point $τ{index}$ with $j(τ{index}) = {j}$ and $|τ{index} - m| ≤ {radius}$."));
    }

    fn discriminant_bound(
        &mut self,
        input: &Single,
        hypotheses: Option<&Hypotheses>,
        proof: &CmProof,
    ) {
        let polynomial = match (&input.j, &input.root) {
            (Given::Root {}, Some(root)) => Some(&root.polynomial),
            _ => proof.derivation.polynomial.as_ref(),
        };
        let size = match (polynomial, hypotheses) {
            (Some(f), _) => format!(
                "As $j$ is a root of $f = {}$, its degree is at most $d = {}$ and its Mahler measure is at most the Euclidean norm $M$ of $f$.",
                sentence::integer_polynomial(f, Short),
                f.len() - 1
            ),
            (None, known) => format!(
                "By hypothesis $j$ has degree at most $d = {}$, and Mahler measure at most $M = H^{{d}}$ for the bound $H$ on its height.",
                known.map(|known| known.degree.0.clone()).unwrap_or_default()
            ),
        };
        let papers = if proof.bounds == Bounds::Paper {
            " This $N$ is also at least the a-priori bound of [Armitage]."
        } else {
            ""
        };
        self.add("The bound on the discriminant", format!(
            "{size} A singular modulus of discriminant $D$ is an algebraic integer with a conjugate of size at least \
             $exp(π√{{|D|}}) - 2079$ [BMZ, Lemma 1]. So if $j$ is one, then $|D| ≤ (log(M + 2079)/π)^{{2}} ≤ N = {}$.{papers}",
            proof.discriminant_bound.0
        ));
    }

    fn candidate(&mut self, candidate: Option<&crate::certificate::Candidate>, witness: &Witness) {
        let found = match (witness, candidate) {
            (Witness::NoCandidate { coordinate, neighbours }, _) => format!(
                "But ${}$ lies strictly between the Farey neighbours {} [HW, Chapter III], and every fraction between them has a larger \
                 denominator. So $j$ is not such a singular modulus.",
                if *coordinate == Coordinate::Trace { "2 Re τ" } else { "|τ|^{2}" },
                between(neighbours)
            ),
            (_, Some(candidate)) => format!(
                "The first lies strictly between {}, the second strictly between {}, and by the theory of Farey fractions [HW, Chapter III] \
                 each interval holds at most one such fraction. The only candidate is therefore the form ${}$, with $D = {}$ \
                 and the point $τ_{{0}} = {}$.",
                between(&candidate.trace),
                between(&candidate.norm),
                sentence::form(&candidate.form),
                sentence::discriminant(&candidate.form),
                sentence::point_of(&candidate.form)
            ),
            _ => String::new(),
        };
        self.add("The candidate", format!(
            "In that case $τ$ is the point of a primitive form $(A, B, C)$, and $2 Re τ = -B/A$ and $|τ|^{{2}} = C/A$ \
             have denominators of at most $√{{N}}/(2 Im τ)$. {found}"
        ));
    }

    fn witness(&mut self, witness: &Witness) {
        let (title, text) = match witness {
            Witness::NoCandidate { .. } => return,
            Witness::Inside { .. } => (
                "The value",
                "Its value $j(τ_{0})$, summed from theta series, does lie in the ball.".into(),
            ),
            Witness::LargeDiscriminant {} => {
                ("The discriminant", "As $|D| > N$, $j$ is not such a singular modulus.".into())
            }
            Witness::LargeClassNumber { forms } => (
                "The class number",
                format!(
                    "There are at least ${}$ reduced primitive forms of discriminant $D$, namely {}. So $j(τ_{{0}})$ has a degree above $d$ [Cox, Theorem 11.1], \
                 and $j$ is not such a singular modulus.",
                    forms.len(),
                    list(forms)
                ),
            ),
            Witness::Distinct { gap, .. } => (
                "The separation",
                format!(
                    "But $|j - j(τ_{{0}})| ≥ {}$. So $j$ is not such a singular modulus.",
                    at_least(&gap.0)
                ),
            ),
            Witness::Conjugate { form, gap, .. } => (
                "A conjugate",
                format!(
                    "If $j = j(τ_{{0}})$, then $f$ vanishes at every singular modulus of discriminant $D$. But $|f| ≥ {}$ at that of \
                 the form ${}$. So $j$ is not such a singular modulus.",
                    at_least(&gap.0),
                    sentence::form(form)
                ),
            ),
            Witness::Liouville { forms, measure, separation, distance, .. } => (
                "The separation",
                format!(
                    "The reduced primitive forms of discriminant $D$ are {}, and the candidate is equivalent to one of them. So $j(τ_{{0}})$ has degree $n = {}$ [Cox, Theorem 11.1], and Mahler measure \
                 at most $M' ≈ {}$. By Liouville's inequality [BG, Theorem 1.5.21] it is equal to $j$, or at least $2^{{-dn}} M^{{-n}} M'^{{-d}} ≥ {}$ \
                 away. In fact $|j - j(τ_{{0}})| ≤ {}$, which before rounding is strictly less. So the two are equal.",
                    list(forms),
                    forms.len(),
                    at_most(&measure.0),
                    at_least(&separation.0),
                    at_most(&distance.0)
                ),
            ),
            Witness::ClassPolynomial { forms, .. } => (
                "The class polynomial",
                format!(
                    "There are ${}$ reduced primitive forms of discriminant $D$, namely {}. The product of $x - j(z)$ over their points $z$ \
                 has integer coefficients [Cox, Section 13], and each is found to differ by less than $1$ from the same coefficient of $f$. So $f$ is the class polynomial, \
                 $j$ is a singular modulus, and $τ = τ_{{0}}$.",
                    forms.len(),
                    list(forms)
                ),
            ),
        };
        self.add(title, text);
    }

    fn pair(&mut self, root: Option<&Root>, tau: &[Disc; 2], proof: &IsogenyProof) {
        self.input(root, &proof.derivation.each_ref());
        self.inversion("_{1}", &tau[0], &proof.inversion[0]);
        self.inversion("_{2}", &tau[1], &proof.inversion[1]);
    }

    fn norm(&mut self, degree: &rug::Integer, matrix: &Matrix, witness: &NormWitness) {
        let [first, second] =
            witness.denominators.each_ref().map(|denominator| Short.integer(&denominator.0));
        let sizes =
            witness.embeddings.iter().map(|embedding| &embedding.size).chain([&witness.size]);
        let total = sizes.fold(rug::Float::with_val(64, 1), |total, size| {
            rug::Float::with_val_round(64, &total * &size.0, rug::float::Round::Up).0
        });
        self.add("The isogeny", format!(
            "The matrix $M = {}$ is primitive, of determinant ${degree}$, and $|j_{{2}} - j(Mτ_{{1}})| ≤ {}$. This is one of the ${}$ \
             factors $j_{{2}} - j(γτ_{{1}})$ of the modular polynomial [Cox, Section 11] of that level at $(j_{{1}}, j_{{2}})$. Multiply each by \
             $m_{{1}}m_{{2}}$, where $m_{{1}} = {first}$ and $m_{{2}} = {second}$ make $m_{{1}}j_{{1}}$ and $m_{{2}}j_{{2}}$ integral. \
             Then the product of those that are not zero, with $m_{{1}}m_{{2}}$ for each that is, is an algebraic integer \
             of the field, so its norm is at least $1$ in size. Without the factor of $M$, that norm is at most ${}$, from {}. With it the norm would be below $1$, so $j_{{2}} = j(Mτ_{{1}})$.",
sentence::matrix(matrix), at_most(&witness.distance.0), witness.cosets.0,
            at_most(&total),
            if witness.embeddings.is_empty() { "a bound on each factor".into() } else { format!("a bound on each factor at each of the ${}$ roots of $g$", witness.embeddings.len() + 1) }
        ));
    }

    fn no_matrix(&mut self, title: &'static str, bound: &rug::Integer) {
        self.add(title, format!(
            "An isogeny of degree $n ≤ {bound}$ would give [Cox, Section 11] integers with $τ_{{2}} = (Aτ_{{1}} + B)/(Cτ_{{1}} + D)$ and \
             $|Cτ_{{1}} + D|^{{2}} = n Im τ_{{1}}/Im τ_{{2}}$. That leaves finitely many pairs $(C, D)$. Each determines the real \
             numbers $A$ and $B$, and for each pair one of them is not an integer."
        ));
    }
}
