//! Decides whether two curves are isogenous over their field.

use super::multiplier::{self, Powers};
use super::primes::{self, LAST_PRIME, Prime};
use super::{field, formulas};
use crate::algebra::arb::Real;
use crate::algebra::{Element, Equation, Error, Input, NumberField, Relative, Written};
use crate::certificate::{
    Claim, Int, Least, Map, MapProof, Matrix, Proof, Root, Traces, TwoCurves, limits,
};
use crate::progress::Progress;
use crate::prove::embedding::{Choice, Generator};
use crate::prove::isogeny::search::{self, Search};
use crate::prove::isogeny::{self, Request};
use crate::prove::newton::Trace;
use crate::prove::periods::exact::{self, Lattice};
use crate::prove::periods::model;
use crate::prove::{conclude, convert};
use crate::theorem::{Certificate, Verdict};
use rug::Integer;

/// The primes that are tried before any period is found.
const FIRST_PRIMES: u64 = 48;

/// Two curves over one field.
struct Curves<'a> {
    equations: [Equation<Element>; 2],
    cubics: [[Element; 4]; 2],
    field: Option<&'a NumberField>,
    generator: Option<Generator>,
    progress: &'a Progress,
}

/// The least degree of an isogeny over the field of the two curves, with its map, or a prime that shows that there is none.
pub fn isogeny(inputs: [&Input; 2], progress: &Progress) -> Result<Certificate, Error> {
    let [first, second] = inputs.map(|input| match input.written("isogenies over the field")? {
        Written::Exact(equation) => Ok(Equation { is_doubled: false, ..equation.clone() }),
        _ => Err(Error::input("an isogeny over the field needs exact coefficients")),
    });
    let (equations, field) =
        ([first?, second?], inputs[0].source.element().and_then(Element::field));
    field::check_degree(field)?;
    let generator = field.map(|field| Generator::of_field(field, Choice::Any)).transpose()?;
    Curves {
        cubics: equations.each_ref().map(Equation::cubic),
        equations,
        field,
        generator,
        progress,
    }
    .decide()
}

/// For curves that are not isogenous over their field: the least degree over the closure, or 0, unless that is past a limit.
pub fn closure_degree(inputs: [&Input; 2], progress: &Progress) -> Option<u32> {
    match isogeny::decide(inputs, None, Request::new(None, progress)).ok()?.verdict() {
        Verdict::Isogenous { degree, .. } => Some(degree),
        _ => Some(0),
    }
}

impl Curves<'_> {
    fn degree(&self) -> usize {
        self.field.map_or(1, |field| field.polynomial().degree())
    }

    fn decide(&self) -> Result<Certificate, Error> {
        let height = self.cubics.iter().flatten().map(Element::bits).max().unwrap_or(0)
            + self.field.map_or(0, NumberField::bits);
        let unknowns = self.degree() as i64 + 2;
        let (mut tried, mut last, mut bits) = (0, FIRST_PRIMES, 96 + 24 * unknowns);
        // The multiplier and the sum over the kernel are far shorter than this.
        let most_bits = 8 * unknowns * self.degree() as i64 * (height as i64 + 64);
        let mut frobenius: Vec<(Prime, i64)> = Vec::new();
        while tried < LAST_PRIME || bits <= most_bits {
            self.progress.begin("counting points", 0);
            for prime in primes::within(self.field, tried..last) {
                match prime
                    .trace(&self.cubics[0])
                    .and_then(|first| Some([first, prime.trace(&self.cubics[1])?]))
                {
                    Some([first, second]) if first != second => {
                        return self.refuted(prime, [first, second]);
                    }
                    Some([trace, _]) => {
                        let own = trace * trace - 4 * prime.p as i64;
                        if frobenius.len() < 2
                            && frobenius
                                .iter()
                                .all(|(_, known)| !Integer::from(known * own).is_perfect_square())
                        {
                            frobenius.push((prime, own));
                        }
                    }
                    None => {}
                }
            }
            let primes =
                <&[_; 2]>::try_from(&frobenius[..]).ok().map(|both| both.map(|(prime, _)| prime));
            if bits <= most_bits
                && let Some(certificate) = self.attempt(bits, primes)?
            {
                return Ok(certificate);
            }
            (tried, last, bits) = (last, (2 * last).min(LAST_PRIME), 2 * bits);
        }
        Err(Error::undecided(format!(
            "the curves have equally many points at every prime up to {LAST_PRIME}, but no isogeny over the field was found"
        )))
    }

    fn input(&self, root: Option<Root>) -> TwoCurves {
        TwoCurves { root, curves: self.equations.each_ref().map(model::exact) }
    }

    fn refuted(&self, prime: Prime, traces: [i64; 2]) -> Result<Certificate, Error> {
        let alpha =
            self.generator.as_ref().map(|own| own.refine(128, &mut Trace::new())).transpose()?;
        let root = self.field.zip(alpha.as_ref()).map(|(field, alpha)| Root {
            polynomial: convert::coefficients(field.polynomial()),
            disc: alpha.disc(),
        });
        let proof = field::irreducibility(
            self.field.zip(root.as_ref()),
            alpha.map_or(64, |alpha| alpha.precision),
        )?;
        let claim = Traces {
            input: self.input(root),
            place: prime.recorded(),
            traces: traces.map(Int::new),
        };
        conclude::certificate(
            Claim::NotIsogenousOverField(Box::new(claim)),
            Proof::Traces(Box::new(proof)),
            Trace::new(),
        )
    }

    fn lattices(&self, bits: i64) -> Result<[Lattice; 2], Error> {
        let [first, second] = self
            .equations
            .each_ref()
            .map(|equation| Lattice::new(equation, self.generator.as_ref(), bits));
        Ok([first?, second?])
    }

    /// The certificate of an isogeny, if the periods to this accuracy give one. `primes` have different Frobenius fields.
    fn attempt(&self, bits: i64, primes: Option<[Prime; 2]>) -> Result<Option<Certificate>, Error> {
        self.progress.begin("comparing the period lattices", 0);
        let lattices = self.lattices(bits)?;
        let Search::Least(least, exclusion) = matrices(&lattices, bits) else { return Ok(None) };
        let powers = Powers::new(self.field, self.generator.as_ref(), bits)?;
        let prec = powers.prec;
        // The matrix [a, b; c, d] from τ₁ to τ₂ belongs to the multiplier (a − cτ₂)ω₂′/ω₂.
        let multiplier = |[a, _, c, _]: &[Integer; 4]| {
            let [a, c] = [a, c].map(Real::from_integer);
            let [first, second] = &lattices[1].omega;
            second
                .mul_real(&a, prec)
                .sub(&first.mul_real(&c, prec), prec)
                .div(&lattices[0].omega[1], prec)
        };
        let shortest = least.entries.map(Integer::from);
        let found =
            powers.element(&multiplier(&shortest)).map(|factor| (shortest, factor)).or_else(|| {
                // With CM that is not defined over the field, only the multiples of one map are.
                let basis: Vec<[Integer; 4]> = exclusion
                    .basis
                    .iter()
                    .map(|matrix| matrix.clone().map(|entry| entry.0))
                    .collect();
                let [first, second] = &basis[..] else { return None };
                let (both, factor) =
                    powers.combination(&[multiplier(first), multiplier(second)])?;
                Some((
                    std::array::from_fn(|k| first[k].clone() * &both[0] + &second[k] * &both[1]),
                    factor,
                ))
            });
        let Some((matrix, factor)) = found else { return Ok(None) };
        // Of the map and its negative, the one that Vélu's formulas give, if either is.
        let sign = if factor.coordinates().iter().rfind(|c| **c != 0).is_some_and(|c| *c < 0) {
            -1
        } else {
            1
        };
        let ([a, b, c, d], factor) = (matrix.map(|entry| entry * sign), factor.times(sign));
        let degree = a.clone() * &d - &b * &c;
        let degree = match degree
            .to_u32()
            .filter(|n| u64::from(*n) * self.degree() as u64 <= u64::from(limits::MAP_DEGREE))
        {
            Some(degree) if degree == least.degree || primes.is_some() => degree,
            Some(_) => return Ok(None),
            None => {
                return Err(Error::limit(format!(
                    "it is likely, and not proved, that the least degree over the field is {degree}. The map is past the limit: its degree times the field's may be {} at most",
                    limits::MAP_DEGREE
                )));
            }
        };
        let sums =
            lattices.each_ref().map(|lattice| multiplier::second_eisenstein(&lattice.omega, prec));
        let scaled =
            sums[1].mul(&multiplier(&[a.clone(), b.clone(), c.clone(), d.clone()]).sqr(prec), prec);
        let sum = match degree {
            1 => Some(Element::rational(self.field, &0.into())),
            _ => powers.element(&scaled.sub(&sums[0].times(degree.into(), prec), prec)),
        };
        self.progress.begin("working out the map", 0);
        let Some(map) =
            sum.and_then(|sum| formulas::map(self.equations.each_ref(), degree, &factor, &sum))
        else {
            return Ok(None);
        };
        let least = match primes.filter(|_| degree != least.degree) {
            Some(primes) => Least::Primes { places: primes.map(Prime::recorded) },
            None => Least::Closure { exclusion },
        };
        self.confirmed(lattices, bits, degree, map, [d, -b, -c, a].map(Int), least)
    }

    /// The certificate of a map, if the checker accepts it.
    fn confirmed(
        &self,
        lattices: [Lattice; 2],
        bits: i64,
        degree: u32,
        map: [Relative; 3],
        matrix: Matrix,
        least: Least,
    ) -> Result<Option<Certificate>, Error> {
        let [kernel, x, y] =
            map.map(|own| own.coefficients().iter().map(convert::coordinates).collect());
        let finer = &lattices[usize::from(lattices[1].precision > lattices[0].precision)];
        let field = field::irreducibility(self.field.zip(finer.root.as_ref()), finer.precision)?;
        let tau = lattices.each_ref().map(|lattice| lattice.tau.clone());
        let claim = Map {
            input: self.input(finer.root.clone()),
            degree: Int::new(degree),
            kernel,
            x,
            y,
            tau,
        };
        let omega2 = lattices.each_ref().map(|lattice| exact::disc(&lattice.omega[1], bits));
        let trace = lattices.iter().flat_map(|lattice| lattice.trace.clone()).collect();
        let proof =
            MapProof { field, omega2, basis: lattices.map(|lattice| lattice.basis), matrix, least };
        let certificate = conclude::certificate(
            Claim::IsogenousOverField(Box::new(claim)),
            Proof::Map(Box::new(proof)),
            trace,
        )?;
        self.progress.begin("confirming the map", 0);
        Ok(conclude::accepts(&certificate)?.then_some(certificate))
    }
}

fn matrices(lattices: &[Lattice; 2], bits: i64) -> Search {
    let wide = |lattice: &Lattice| lattice.ratio.clone().widened(&lattice.ratio.rad().shifted(8));
    search::least_between(lattices.each_ref().map(wide), &u32::MAX.into(), bits)
}
