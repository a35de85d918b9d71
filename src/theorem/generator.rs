//! How a statement introduces the number α of a claim (Lemma 40).

use super::decimal::{size_of_centre, widen};
use super::formula::{Spelling, integer_polynomial, within};
use super::irreducible::is_irreducible;
use super::surd::Surd;
use super::{Length, Tau};
use crate::certificate::{Disc, Root};
use crate::check::ball::Ball;
use crate::check::bound::Upper;
use rug::Float;
use rug::float::Round;

/// A root is named by so many significant bits, or else by the next number of them that tells it apart.
const NAMING_BITS: [i32; 2] = [36, 150];
/// The precision at which a printed disc is shown to hold only one root.
const PRECISION: u32 = 512;

/// For which roots of the polynomial of α a claim holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// For α alone, as far as is known.
    One,
    /// For the conjugates of α, which are all the roots if a test shows the polynomial to be irreducible.
    Conjugates,
    /// For all, since the checker has shown the polynomial to be irreducible.
    Field,
    /// For all, since at each of them j is a root of the class polynomial.
    ClassPolynomial,
}

/// The number α of a claim, or 0 if the claim is over Q.
pub struct Generator<'a> {
    pub root: Option<&'a Root>,
    /// α in radicals, if it is quadratic and the statement is written so.
    pub surd: Option<Surd>,
    /// Why the statement is about every root, or else `One`.
    pub reach: Reach,
    name: &'static str,
    /// Whether α is itself a number that the claim is about, and does not only generate a field.
    pub is_subject: bool,
    length: Length,
}

/// A short disc that holds the root of the claim and no other, if one is found.
fn isolating(Root { polynomial, disc }: &Root) -> Option<Tau> {
    NAMING_BITS.into_iter().find_map(|bits| {
        let mut wider = Disc::clone(disc);
        widen(&mut wider, size_of_centre(disc) - bits);
        let shown = Tau::period(&wider, Length::Whole);
        // The printed disc holds the centre of the true one, so it lies within twice its radius of that.
        let radius = Upper::of(
            Float::parse(&shown.radius)
                .ok()
                .map(|own| Float::with_val_round(64, own, Round::Up).0)
                .as_ref()?,
        );
        let slope = crate::check::slope(
            polynomial,
            &Ball::centre(disc, PRECISION).widened(&radius.times(2)),
        );
        Upper::ZERO.below(&slope.abs_lower()).then_some(shown)
    })
}

impl<'a> Generator<'a> {
    /// `subject` is the name of α if the claim is about α itself. Otherwise its name is `name`.
    pub fn new(
        root: Option<&'a Root>,
        name: &'static str,
        subject: Option<&'static str>,
        reach: Reach,
        length: Length,
    ) -> Self {
        // A polynomial that the user asked about is shown as it is, if the answer is the same for both roots.
        let surd = root.and_then(Surd::of_root);
        let keeps_polynomial = subject.is_some() && reach != Reach::One;
        let reach = match (reach, root) {
            (_, None) => Reach::One,
            _ if surd.is_some() && !keeps_polynomial => Reach::One,
            (Reach::Conjugates, Some(root))
                if surd.is_none() && !is_irreducible(&root.polynomial) =>
            {
                Reach::One
            }
            _ => reach,
        };
        let surd = surd.filter(|_| !keeps_polynomial);
        Self {
            root,
            surd,
            reach,
            name: subject.unwrap_or(name),
            is_subject: subject.is_some(),
            length,
        }
    }

    /// How the elements of Q(α) are written.
    pub fn spelling(&self) -> Spelling<'_> {
        Spelling { name: self.name, surd: self.surd.as_ref(), length: self.length }
    }

    /// Q(α), as a formula.
    pub fn field(&self) -> String {
        match (self.root, &self.surd) {
            (None, _) => "$Q$".into(),
            (_, Some(surd)) => format!("$Q({})$", surd.radical()),
            _ => format!("$Q({})$", self.name),
        }
    }

    /// The sentence that says which number α is, with a space after it. It is empty if none is needed.
    pub fn introduction(&self) -> String {
        let (Some(root), name, length) = (self.root, self.name, self.length) else {
            return String::new();
        };
        let polynomial = integer_polynomial(&root.polynomial, length);
        match &self.surd {
            Some(surd) if self.is_subject => {
                format!("Let ${name}$ be the root ${}$ of ${polynomial}$. ", surd.written(length))
            }
            Some(_) => String::new(),
            None if root.polynomial.len() == 2 => {
                format!("Let ${name}$ be the root of ${polynomial}$. ")
            }
            None if self.reach != Reach::One => {
                format!("Let ${name}$ be any root of ${polynomial}$. ")
            }
            None => match isolating(root) {
                Some(shown) => format!(
                    "Let ${name}$ be the root of ${polynomial}$ with {}. ",
                    within(name, &shown.centre(length), &shown.radius)
                ),
                // The printed disc is a little wider than the recorded one, and may hold other roots too.
                None => format!(
                    "The polynomial ${polynomial}$ has a root ${name}$ with {} for which the following holds. ",
                    super::formula::in_disc(name, &root.disc, length)
                ),
            },
        }
    }
}
