//! Texts to inputs: the last value of each, all in one field, with what was said of them.

use super::classpoly::Header;
use super::decimals::Rule;
use super::dialect::{Dialect, Systems};
use super::evaluate::{Evaluator, KLEIN, Name, Named, Object, Scope, Wanted};
use super::fault::{At, Fault, Span, abridged, check_length, quoted};
use super::field::Field;
use super::formulas;
use super::invariant::Invariant;
use super::options::Options;
use super::remarks::{Remarks, Topic, Warning};
use super::syntax::transcript::{self, Transcript};
use crate::algebra::approximation::Approximation;
use crate::algebra::arb::Precision;
use crate::algebra::tower::{Composita, Number, Tower};
use crate::algebra::{Curve, Error, ErrorKind, Input, Source, precision};
use crate::certificate::Fraction;
use crate::theorem::{Length, Prose, sentence};
use rug::Rational;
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

/// What one text stands for.
pub(super) struct Reading<'t> {
    text: &'t str,
    /// The place of the value.
    span: Span,
    pub object: Object,
    pub remarks: Remarks,
    named: Vec<Named>,
    composita: Composita,
    /// The function of which the object is a value, if that is not j.
    invariant: Option<Arc<Invariant>>,
}

impl<'t> Reading<'t> {
    /// The reading of a text that needed no evaluator.
    pub fn of(text: &'t str, object: Object) -> Self {
        let (remarks, named, composita) = Default::default();
        Self { text, span: Span::of(text), object, remarks, named, composita, invariant: None }
    }

    /// The reading, as that of a value of this function or else of j.
    pub fn into_value_of(mut self, invariant: Option<Arc<Invariant>>) -> Self {
        if let Some(invariant) = &invariant {
            self.remarks.warnings.retain(|warning| warning.topic != Topic::Klein);
            self.remarks.note(&invariant.note);
        }
        Self { invariant, ..self }
    }

    fn numbers(&self) -> &[Number] {
        match &self.object {
            Object::Number(number) => std::slice::from_ref(number),
            Object::Curve(a_invariants) => &a_invariants[..],
            _ => &[],
        }
    }

    /// The error, with a caret under the value.
    pub fn blame(&self, error: Error) -> Error {
        self.span.blame(error).locate(self.text)
    }

    /// Whether the value is a curve that was written as a list of two entries and nothing else.
    pub fn is_bare_pair(&self) -> bool {
        let text = self.text.trim();
        matches!(self.object, Object::Curve(_))
            && text.starts_with('[')
            && text.matches(',').count() == 1
    }

    /// The numerator and denominator, if the curve [a₄, a₆] could be the LMFDB's way to write a fraction.
    pub fn as_fraction(&self) -> Option<Rational> {
        let written = self.text.get(self.span.start..self.span.end)?;
        let [_, _, _, Number::Rational(p), Number::Rational(q)] = self.numbers() else {
            return None;
        };
        let is_pair = written.starts_with('[')
            && written.matches(',').count() == 1
            && p.is_integer()
            && q.is_integer();
        (is_pair && *q > 0 && p.numer().clone().gcd(q.numer()) == 1).then(|| p.clone() / q)
    }

    /// Warns if the curve could be a fraction with another j.
    pub fn warn_of_fraction(&mut self) {
        if self.as_fraction().is_some_and(|fraction| fraction != 0) {
            self.remarks.warn(
                Topic::Fraction,
                "a pair was read as the curve [a4, a6]; if it is the LMFDB's jinv, which is a numerator \
                 and a denominator, write it as a fraction or under the heading `jinv`",
            );
        }
    }

    /// The j-invariant that the text stands for.
    fn input(&self, tower: Option<&Tower>, options: &Options) -> Result<Input, Error> {
        let value = match &self.object {
            Object::Number(number) => {
                number.element_in(tower).within_limits("the value").map(Source::Element)
            }
            Object::Curve(a_invariants) => {
                Curve::new(a_invariants.each_ref().map(|a| a.element_in(tower))).map(Source::Curve)
            }
            Object::Ball(value) => {
                return self
                    .invariant
                    .as_ref()
                    .map_or_else(|| Ok(value.clone().into_j()), |own| own.j_near(value));
            }
            Object::ApproximateCurve(j) if self.invariant.is_none() => return Ok((**j).clone()),
            Object::ApproximateCurve(j) => Ok(j.source.clone()),
            Object::Polynomial(polynomial) => Ok(Source::Root(polynomial.clone())),
            Object::Field(_) | Object::Formula(_) | Object::Function(_) => {
                Err(Error::input("a value is expected"))
            }
        }?;
        match &self.invariant {
            Some(invariant) => invariant.j_of(value, options.numbers_roots).map(Input::from),
            None => Ok(value.into()),
        }
    }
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
    fn evaluator<'t>(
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

    /// Warns unless each output in a session only shows a value that the commands gave.
    fn check_outputs(&self, reading: &mut Reading, scope: &Scope, transcript: &Transcript) {
        let text = reading.text;
        for output in &transcript.outputs {
            let printed = text[output.start..output.end].to_ascii_lowercase();
            let is_last = transcript.commands[output.end..].trim().is_empty();
            let is_structure =
                ["elliptic curve", "number field", "cyclotomic", "univariate", "true", "false"]
                    .iter()
                    .any(|start| printed.trim_start_matches('(').starts_with(start));
            let lead = text[..output.start]
                .trim_end()
                .rsplit('\n')
                .next()
                .unwrap_or_default()
                .trim_start();
            let is_result = ["%", "Out[", "(%o"].iter().any(|label| lead.starts_with(label))
                && lead.ends_with(['=', ':', ')'])
                && !(is_last && matches!(reading.object, Object::Number(_)));
            let shows_value = || {
                let mut evaluator = Evaluator::new(
                    text,
                    &transcript.dialect,
                    scope.clone(),
                    Rule::Refuse,
                    Wanted::Exact,
                );
                let (shown, _) = evaluate(&mut evaluator, text, *output, false).ok()?;
                let ([shown], [own]) = (shown.numbers(), reading.numbers()) else { return None };
                Some(Composita::default().add(shown.clone().negative(), own).ok()?.is_zero())
            };
            if !(is_structure || is_result || is_last && shows_value() == Some(true)) {
                let printed = quoted(&text[output.start..output.end]);
                reading.remarks.warn(
                    Topic::Output,
                    format!("{printed} has no prompt, so it was taken as output and skipped"),
                );
            }
        }
    }

    /// What the last command printed, for a session whose commands jcert cannot run.
    fn last_output<'t>(
        &self,
        text: &'t str,
        scope: Scope,
        transcript: &Transcript,
        wanted: Wanted,
    ) -> Option<(Reading<'t>, Option<Name>)> {
        let output = transcript
            .outputs
            .last()
            .filter(|output| transcript.commands[output.end..].trim().is_empty())?;
        let mut evaluator = self.evaluator(text, &transcript.dialect, scope.kept(), wanted);
        let (mut reading, name) = evaluate(&mut evaluator, text, *output, false).ok()?;
        reading.remarks.warn(
            Topic::Output,
            "a command is not understood, so what the last one printed was read instead",
        );
        Some((reading, name))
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

    /// The readings over one field. An error comes with the number of the reading that it is about.
    pub(super) fn combine(
        &self,
        mut readings: Vec<Reading>,
    ) -> Result<(Vec<Input>, Remarks), (usize, Error)> {
        let given = self.field.and_then(Field::tower);
        let mut composita = std::mem::take(&mut readings[0].composita);
        let mut tower: Option<Tower> = None;
        for (index, reading) in readings.iter().enumerate() {
            let joined = composita.common(reading.numbers()).and_then(|own| match (&tower, own) {
                (Some(first), Some(own)) if first.degree() >= own.degree() => {
                    composita.onto(first, &own).map(Some)
                }
                (first, own) => composita.join(own.as_ref(), first.as_ref()),
            });
            tower = joined.map_err(|error| (index, reading.blame(error)))?;
        }
        // A value stays in the given field, unless it needs a larger one or names a root itself.
        let in_given = given.and_then(|given| match &tower {
            None => Some(given.clone()),
            Some(own) if given.holds(own) => Some(given.clone()),
            Some(own) if given.field().is_embedded() && own.degree() <= given.degree() => {
                composita.onto(given, own).ok().filter(|both| both.degree() == given.degree())
            }
            Some(_) => None,
        });
        let is_foreign = in_given.is_none()
            && self.field.is_some()
            && tower.as_ref().is_some_and(|own| !given.is_some_and(|given| given.meets(own)));
        let tower = in_given.or(tower);

        let mut remarks = Remarks {
            warnings: self.field.map_or_else(Vec::new, |field| field.0.warnings.clone()),
            ..Remarks::default()
        };
        warn_of_twins(&readings, &mut remarks);
        let mut inputs = Vec::with_capacity(readings.len());
        for (index, mut reading) in readings.into_iter().enumerate() {
            let input = reading.input(tower.as_ref(), self.options).and_then(|input| match input.source.element() {
                Some(j) if is_foreign && !Composita::has_conjugate_in(j, given)? => {
                    let polynomial = given.map_or("Q".into(), |given| format!("the field of {}", given.field().polynomial().abridged("x")));
                    Err(Error::input(format!("this is not in {polynomial}, which was given: leave that out, or give a field that holds it")))
                }
                _ => Ok(input),
            });
            inputs.push(input.map_err(|error| (index, reading.blame(error)))?);
            if self.lists_names {
                reading.remarks.names =
                    reading.named.iter().map(|named| described(named, tower.as_ref())).collect();
            }
            remarks.include(reading.remarks);
        }
        Ok((inputs, remarks))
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

/// Warns if two names stood for one root, though each could be any root of its polynomial.
fn warn_of_twins(readings: &[Reading], remarks: &mut Remarks) {
    let all = readings
        .iter()
        .flat_map(|reading| &reading.named)
        .filter(|named| !named.name.contains('.'));
    let free = all.filter_map(|named| match &named.number {
        Some(Number::Algebraic(tower, element)) if !tower.field().is_embedded() => {
            Some((&named.name, tower, element))
        }
        _ => None,
    });
    for (index, (second, tower, element)) in free.clone().enumerate() {
        let is_twin =
            |own: &(_, &Tower, _)| own.0 != second && own.2 == element && own.1.holds(tower);
        if let Some((first, ..)) = free.clone().take(index).find(is_twin) {
            let (first, second) = (quoted(first), quoted(second));
            remarks.warn(
                Topic::SameRoot,
                format!(
                    "{first} and {second} have the same polynomial, and were taken as the same root"
                ),
            );
        }
    }
}

/// The last value in a span of the text, and the name that is bound to it.
fn evaluate<'t>(
    evaluator: &mut Evaluator,
    text: &'t str,
    span: Span,
    is_session: bool,
) -> Result<(Reading<'t>, Option<Name>), Fault> {
    let mut last = evaluator.run(span, is_session)?;
    let object = evaluator.finish(&mut last)?;
    let (remarks, named) =
        (std::mem::take(&mut evaluator.remarks), std::mem::take(&mut evaluator.named));
    let composita = evaluator.scope.composita.clone();
    Ok((
        Reading { text, span: last.item.span, object, remarks, named, composita, invariant: None },
        last.name,
    ))
}

/// A name and its meaning, with its value in the report's generator `a` if it has one there.
fn described(Named { name, words, number }: &Named, tower: Option<&Tower>) -> (String, String) {
    let is_held =
        |number: &&Number| number.tower().zip(tower).is_some_and(|(own, tower)| tower.holds(own));
    let value = number.as_ref().filter(is_held).map(|number| {
        let coordinates =
            number.element_in(tower).coordinates().into_iter().map(Fraction).collect();
        Prose(sentence::element(&coordinates, "a", Length::Short)).plain()
    });
    let value = value.filter(|value| value != "a" || &**name != "a" && words != "sqrt(-1)");
    let shown = value.map_or_else(
        || words.clone(),
        |value| format!("{words}, which is {} in the certificate", abridged(&value, 100)),
    );
    (abridged(name, 40), shown)
}
