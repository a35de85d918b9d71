//! Texts to inputs: the last value of each, all in one field, with what was said of them.

use super::classpoly::Header;
use super::decimals::Rule;
use super::dialect::{Dialect, Systems};
use super::evaluate::{Evaluator, KLEIN, Name, Object, Scope, Wanted};
use super::fault::{At, Fault, Span, check_length, quoted};
use super::field::Field;
use super::formulas;
use super::invariant::Invariant;
use super::options::Options;
use super::reading::{Reading, evaluate};
use super::remarks::{Remarks, Topic, Warning};
use super::syntax::transcript;
use crate::algebra::approximation::Approximation;
use crate::algebra::arb::Precision;
use crate::algebra::{Error, ErrorKind, Input, precision};
use std::sync::Arc;

/// The greatest working precision of a formula, and the greatest size of its value in bits.
const FORMULA_BITS: i64 = 1 << 20;

/// How texts are read.
#[derive(Clone, Copy)]
pub struct Reader<'f> {
    pub(super) field: Option<&'f Field>,
    pub(super) decimals: Rule,
    pub(super) options: &'f Options,
    /// Whether the remarks say what each name stood for.
    pub(super) lists_names: bool,
}

impl<'f> Reader<'f> {
    /// A reader of values over `field`, or over Q.
    pub fn new(field: Option<&'f Field>, decimals: impl Into<Rule>) -> Self {
        Self { field, decimals: decimals.into(), options: Options::NONE, lists_names: true }
    }

    /// The same reader with the user's options.
    pub fn with(self, options: &'f Options) -> Self {
        Self { options, ..self }
    }

    /// The values of the texts, over one field.
    pub fn inputs<const N: usize>(
        &self,
        texts: [&str; N],
        wanted: Wanted,
    ) -> Result<([Input; N], Remarks), Error> {
        let readings =
            texts.into_iter().map(|text| self.read(text, wanted)).collect::<Result<Vec<_>, _>>()?;
        let (inputs, remarks) = self.combine(readings).map_err(|(_, error)| error)?;
        self.check(&remarks)?;
        Ok((inputs.try_into().expect("there is one input for each text"), remarks))
    }

    /// The invariant with this name, or of which j is this function.
    pub fn invariant(text: &str) -> Result<Invariant, Error> {
        Invariant::new(text, |formula| {
            let reading = Reader::new(None, Rule::RefuseInField).read(formula, Wanted::Function)?;
            match (reading.object, reading.remarks.warnings.first()) {
                (Object::Function(function), None) => Ok(function),
                (_, warning) => {
                    Err(Error::input(warning.map_or("a function is expected", |own| &own.message)))
                }
            }
        })
    }

    /// Refuses a reading with a warning, if the options are strict.
    pub(super) fn check(&self, remarks: &Remarks) -> Result<(), Error> {
        if self.options.strict { Warning::forbid(&remarks.warnings) } else { Ok(()) }
    }

    /// A ball about the value of a formula such as `exp(pi)`, for a text whose exact reading gave
    /// `failure`. That is also the error if the text is no formula, or the options allow none.
    fn formula<'t>(
        &self,
        text: &'t str,
        wanted: Wanted,
        failure: Error,
    ) -> Result<Reading<'t>, Error> {
        let Some(mut places) =
            formulas::first_places(self.options).filter(|_| wanted.takes_balls())
        else {
            return Err(failure);
        };
        let (reader, mut prec) = (Reader { decimals: Rule::Exact, ..*self }, 0);
        loop {
            prec = (2 * prec).max(places.max(0) + 64).min(FORMULA_BITS);
            let (mut reading, name) = match reader.script(text, wanted, Some(prec as Precision)) {
                Ok(found) => found,
                Err(own) if failure.is_transcendental() || own.kind() == ErrorKind::Limit => {
                    return Err(own);
                }
                Err(_) => return Err(failure),
            };
            let Object::Formula(value) = &reading.object else { return Err(failure) };
            if value.is_finite()
                && value.rad().log2_ceil() < -places - 2
                && value.abs_upper().log2_ceil() < FORMULA_BITS
            {
                let ball = formulas::ball(
                    self.options,
                    precision::on_grid(value, places + 2).0.mid_parts(),
                    places,
                );
                reading.object = Object::Ball(Box::new(Approximation { ball, origin: None }));
                reading = self.honour_name(reading, name.as_ref(), wanted);
                let ball = reading
                    .input(None, self.options)
                    .map(|input| input.source.ball().unwrap_or_default());
                match ball.map(|ball| formulas::missing_bits(self.options, wanted, &ball)) {
                    Ok(missing @ 1..) => (places, prec) = (places + missing + 32, prec / 2),
                    _ => {
                        if self.options.error.is_none() {
                            reading.remarks.is_formula = true;
                            let name = if wanted == Wanted::Point { "τ" } else { "j" };
                            reading.remarks.note(format!("{name} is not known to be algebraic, so the certificate is about a ball that holds it"));
                        }
                        return Ok(reading);
                    }
                }
            }
            if prec >= FORMULA_BITS {
                return Err(reading.blame(Error::limit(
                    "this formula is undefined, or needs more precision than the limit allows",
                )));
            }
        }
    }

    pub(super) fn read<'t>(&self, text: &'t str, wanted: Wanted) -> Result<Reading<'t>, Error> {
        if let Some(header) = Header::of(text)
            .filter(|_| !matches!(wanted, Wanted::Curve | Wanted::Point | Wanted::Function))
        {
            return self.class_polynomial(text, &header).map_err(|fault| fault.locate(text));
        }
        match self.script(text, wanted, None) {
            Ok((reading, name)) => Ok(self.honour_name(reading, name.as_ref(), wanted)),
            Err(failure) => self.formula(text, wanted, failure),
        }
    }

    /// The polynomial under a header of `classpoly`. The user's invariant overrides the header's.
    fn class_polynomial<'t>(&self, text: &'t str, header: &Header) -> Result<Reading<'t>, Fault> {
        check_length(text).at(header.span)?;
        header.check_modulus()?;
        let stated = header.invariant().map(|name| {
            name.map(|name| Arc::new(Self::invariant(name).expect("the table is sound")))
        });
        let dialect = Dialect::of("", Systems::NONE);
        let mut evaluator = self.evaluator(text, &dialect, Scope::default(), Wanted::Polynomial);
        let (mut reading, _) = evaluate(
            &mut evaluator,
            text,
            Span { start: header.span.end, end: text.len() },
            false,
        )?;
        reading.remarks.expected = Some(header.discriminant);
        let given = &self.options.invariant;
        if given.is_some() && stated.as_ref().is_ok_and(|stated| stated != given) {
            reading
                .remarks
                .warn(Topic::Stated, "--invariant was used, although the line I= names another");
        }
        Ok(reading.into_value_of(if given.is_some() { given.clone() } else { stated? }))
    }

    /// An evaluator that follows the options. With a stated error, a decimal is exactly the centre.
    pub(super) fn evaluator<'t>(
        &self,
        text: &'t str,
        dialect: &'t Dialect,
        scope: Scope,
        wanted: Wanted,
    ) -> Evaluator<'t>
    where
        'f: 't,
    {
        let error = self.options.error.as_ref();
        let decimals = if error.is_some() { Rule::Exact } else { self.decimals };
        let mut evaluator = Evaluator::new(text, dialect, scope, decimals, wanted);
        (evaluator.takes_coordinates, evaluator.error) = (self.options.coordinates, error);
        evaluator.keeping = self.options.keeping;
        evaluator
    }

    /// The last value of a text, and its name. With a precision, formulas are allowed.
    fn script<'t>(
        &self,
        text: &'t str,
        wanted: Wanted,
        precision: Option<Precision>,
    ) -> Result<(Reading<'t>, Option<Name>), Error> {
        check_length(text)?;
        let transcript = transcript::read(text);
        let scope = self.field.map_or_else(Scope::default, |field| field.0.scope.clone());
        let mut evaluator =
            self.evaluator(&transcript.commands, &transcript.dialect, scope, wanted);
        evaluator.precision = precision;
        match evaluate(&mut evaluator, text, Span::of(text), transcript.is_session) {
            Ok((mut reading, name)) => {
                self.check_outputs(&mut reading, &evaluator.scope, &transcript);
                Ok((reading, name))
            }
            Err(fault) => self
                .last_output(text, evaluator.scope, &transcript, wanted)
                .ok_or_else(|| fault.locate(text)),
        }
    }

    /// Applies `--invariant`, and warns of a left side that says the value is something else.
    fn honour_name<'t>(
        &self,
        mut reading: Reading<'t>,
        name: Option<&Name>,
        wanted: Wanted,
    ) -> Reading<'t> {
        let is_number = matches!(reading.object, Object::Number(_) | Object::Ball(_));
        let invariant = self.options.invariant.as_ref();
        match name.map(|name| (&*name.text, is_j(name))) {
            // A left side such as `tau =` says what is meant.
            _ if wanted == Wanted::Point => {}
            Some((name, _)) if is_number && name.starts_with('J') => {
                reading.remarks.warn(Topic::Klein, KLEIN)
            }
            Some((_, true)) if is_number && let Some(invariant) = invariant => {
                let meaning = if invariant.is_klein() {
                    "J = j/1728"
                } else {
                    "the value of another function"
                };
                let message =
                    format!("the value is called j, but {} makes it {meaning}", invariant.flag());
                reading.remarks.warn(Topic::LeftSide, message);
            }
            Some((name, false)) if is_number && invariant.is_none_or(|own| own.is_klein()) => {
                reading.remarks.warn(
                    Topic::LeftSide,
                    format!("the value of {} was taken as the j-invariant", quoted(name)),
                );
            }
            Some((name, _)) if name.starts_with(['j', 'J']) => reading.warn_of_fraction(),
            None if wanted == Wanted::Anything => reading.warn_of_fraction(),
            _ => {}
        }
        reading.into_value_of(invariant.cloned())
    }
}

/// Whether a name is one that j goes by, as `j1`, `j_E` and `j(τ)` are. `j_{2A}` and `j_2(τ)` are
/// other modular functions, and `j'(τ)` is a derivative.
fn is_j(Name { text, is_function }: &Name) -> bool {
    let Some(rest) = text.strip_prefix('j').map(|rest| rest.trim_start_matches('_')) else {
        return false;
    };
    let index = rest.trim_end_matches(['\'', '′']);
    let is_curve =
        index.starts_with(['E', 'C', 'D', '-']) || index.to_lowercase().starts_with("inv");
    rest.is_empty()
        || is_curve
        || !is_function && matches!(index, "" | "0" | "1" | "2" | "₀" | "₁" | "₂")
}
