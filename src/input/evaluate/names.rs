//! What a variable stands for once a number is needed: a generator, a constant, or an alias.

use super::budget::Size;
use super::formula::not_algebraic;
use super::multivariate::Terms;
use super::scope::{Current, Evaluator, Named, Wanted, is_placeholder, plain};
use super::value::{Declared, Item, Value};
use crate::algebra::tower::{Composita, Number, cyclotomic};
use crate::algebra::{Element, Error, Polynomial};
use crate::input::dialect::differences as differ;
use crate::input::fault::{At, Fault, Span, quoted};
use crate::input::labels;
use crate::input::remarks::Topic;

use std::sync::Arc;

/// An algebraic number that has a name in some system.
#[derive(Clone, Copy)]
enum Constant {
    SquareRoot(i64),
    GoldenRatio,
    RootOfUnity(u32),
}

impl Constant {
    fn named(name: &str) -> Option<Self> {
        let name = plain(name);
        Some(match name.as_str() {
            "I" | "i" | "ⅈ" | "%i" | "im" => Self::SquareRoot(-1),
            "phi" | "varphi" | "φ" | "ϕ" | "%phi" | "GoldenRatio" | "golden_ratio" | "golden" => {
                Self::GoldenRatio
            }
            _ => match name.strip_prefix("sqrt") {
                Some(digits) => Self::SquareRoot(digits.parse().ok()?),
                None => Self::RootOfUnity(
                    name.strip_prefix("zeta")
                        .or(name.strip_prefix('ζ'))?
                        .parse()
                        .ok()
                        .filter(|n| *n > 0)?,
                ),
            },
        })
    }

    fn value(self, fields: &mut Composita) -> Result<(Number, String), Error> {
        Ok(match self {
            Self::SquareRoot(n) => (fields.root(&n.into(), 2, false)?, format!("sqrt({n})")),
            Self::GoldenRatio => {
                let root = fields.root(&5.into(), 2, false)?;
                (fields.halfway_to_one(root)?, "(1 + sqrt(5))/2".into())
            }
            Self::RootOfUnity(n) => (fields.root_of_unity(n)?, format!("exp(2*pi*i/{n})")),
        })
    }

    /// Whether a root of the polynomial is what the name means, up to a conjugate.
    fn is_root_of(self, polynomial: &Polynomial) -> bool {
        match self {
            Self::SquareRoot(_) => false,
            Self::GoldenRatio => polynomial.coefficients() == [-1, -1, 1],
            Self::RootOfUnity(n) => cyclotomic(n).is_ok_and(|own| own == *polynomial),
        }
    }
}

/// Whether the name is π in some system.
pub fn is_pi(name: &str) -> bool {
    matches!(name, "pi" | "Pi" | "PI" | "π" | "%pi")
}

/// Whether the name is e in some system.
pub fn is_e(name: &str) -> bool {
    matches!(name, "e" | "E" | "%e" | "ℯ" | "ⅇ")
}

/// What else an alias could mean, in a field whose generator has this polynomial.
fn rival(name: &str, field: &Declared) -> Option<String> {
    let (name, polynomial) = (plain(name), field.polynomial.as_ref()?);
    let is_unit = || (3..=1050).any(|n| Constant::RootOfUnity(n).is_root_of(polynomial));
    let usual = polynomial
        .quadratic_discriminant()
        .map(|d| labels::discriminant_of(labels::without_squares(&d).0));
    match (name.as_str(), usual) {
        ("omega" | "ω" | "rho" | "ρ", usual)
            if polynomial.coefficients() != [1, 1, 1]
                && usual.as_ref().is_none_or(|d| *d == -3) =>
        {
            Some(format!("{name} often means a cube root of unity"))
        }
        ("zeta" | "ζ", _) => (!is_unit()).then(|| format!("{name} often means a root of unity")),
        // The cube root of unity is as usual a generator as the sixth.
        ("omega" | "ω" | "rho" | "ρ" | "z", _) if polynomial.coefficients() == [1, 1, 1] => None,
        (_, Some(usual)) if labels::quadratic(&usual).is_ok_and(|own| own != *polynomial) => {
            let value = if usual.is_odd() {
                format!("(1 + sqrt({usual}))/2")
            } else {
                format!("sqrt({})", usual / 4)
            };
            match name.as_str() {
                "a" => Some(format!("the LMFDB's a is {value}")),
                "w" => Some(format!("GP's w is {value}")),
                _ => (!field.by_polynomial || matches!(&*name, "omega" | "ω"))
                    .then(|| format!("it may mean {value}, which generates the integers")),
            }
        }
        ("a", None) if !field.by_polynomial => {
            Some("the LMFDB's a may be another generator".into())
        }
        _ => None,
    }
}

impl Evaluator<'_> {
    /// Whether a name is a generator or a constant, with no guess.
    pub(super) fn has_meaning(&self, name: &str) -> bool {
        self.scope.field_in(name).is_some()
            || self
                .scope
                .slot(name)
                .is_some_and(|slot| self.scope.variables[slot].meaning.is_some())
            || Constant::named(name).is_some()
    }

    /// The same for a variable.
    pub(super) fn is_determined(&self, slot: usize) -> bool {
        let variable = &self.scope.variables[slot];
        variable.meaning.is_some() || self.has_meaning(&variable.name)
    }

    /// Whether the variable may be that of a polynomial: it has no value, or only GP's as a field's variable.
    pub(super) fn may_be_formal(&self, slot: usize) -> bool {
        let variable = &self.scope.variables[slot];
        variable.meaning.is_none() && (!self.is_determined(slot) || is_placeholder(&variable.name))
    }

    /// Whether the variable belongs to a polynomial or an equation, and is no number.
    pub(super) fn must_stay(&self, slot: usize) -> bool {
        let name = &*self.scope.variables[slot].name;
        let is_coordinate = self.place.in_equation && matches!(name, "x" | "y" | "X" | "Y");
        let is_own = || self.own_field(name).is_some();
        (is_coordinate || self.place.in_definition && !self.is_determined(slot)) && !is_own()
    }

    /// Whether the variable can be taken as a number now, before the whole expression is seen.
    pub(super) fn can_settle(&self, slot: usize) -> bool {
        let name = &*self.scope.variables[slot].name;
        let is_open =
            !self.place.in_equation && self.nearest().is_some_and(|current| current.is_open);
        let fields =
            self.scope.fields.iter().filter(|current| current.variable.as_deref() == Some(name));
        !self.must_stay(slot)
            && (self.is_determined(slot) || is_open)
            && (fields.count() < 2 || self.own_field(name).is_some())
    }

    /// The field that the expression is read in, if `name` is its variable.
    pub(super) fn own_field(&self, name: &str) -> Option<&Current> {
        let within = self.place.within.as_ref()?;
        self.scope.fields.iter().rfind(|current| {
            Arc::ptr_eq(&current.field, within) && current.variable.as_deref() == Some(name)
        })
    }

    /// The field that the expression is read in, or else the last.
    fn nearest(&self) -> Option<&Current> {
        let is_within = |current: &&Current| {
            self.place.within.as_ref().is_some_and(|within| Arc::ptr_eq(&current.field, within))
        };
        self.scope.fields.iter().rfind(is_within).or(self.scope.fields.last())
    }

    /// The number that a polynomial stands for.
    pub(super) fn settle(&mut self, terms: Terms, span: Span) -> Result<Number, Fault> {
        let mut rest = terms;
        for slot in rest.variables() {
            let value = self.resolve(slot)?;
            rest = self.substitute(rest, slot, &value, span)?;
        }
        Ok(rest.0.into_values().next().unwrap_or(0.into()))
    }

    /// The polynomial with a number for one variable.
    pub(super) fn substitute(
        &mut self,
        terms: Terms,
        slot: usize,
        value: &Number,
        span: Span,
    ) -> Result<Terms, Fault> {
        if let Number::Algebraic(tower, element) = value
            && element.is_generator()
            && terms.only_variable() == Some(slot)
        {
            let (bits, coordinates) = (terms.size().bits, terms.into_dense(slot));
            let growth =
                coordinates.len().saturating_sub(tower.degree()) as u64 * tower.field().bits();
            self.budget.check(Size::of_many(coordinates.len(), bits + growth), span)?;
            let element = Element::from_coordinates(Some(tower.field()), &coordinates);
            // Unlike `Terms::monomial`, this keeps a zero, and with it the field.
            let mut constant = Terms::default();
            constant.0.insert(Default::default(), Number::Algebraic(tower.clone(), element));
            return Ok(constant);
        }
        let value = Item::of(value.clone(), span);
        let mut sum = Value::Polynomial(Terms::default()).at(span);
        for part in terms.by_powers(slot).into_iter().rev() {
            let product = self.multiply(sum, value.clone(), span)?.at(span);
            sum = self.add(product, Value::Polynomial(part).at(span))?.at(span);
        }
        self.terms(sum)
    }

    /// Notes for the report what a name stood for.
    pub(super) fn record(&mut self, named: Named) {
        if self.named.iter().all(|known| known.name != named.name || known.words != named.words) {
            self.named.push(named);
        }
    }

    /// The number that `K.0` or `K.1` is, if K is bound to a field.
    pub(super) fn numbered_generator(
        &mut self,
        name: &str,
        span: Span,
    ) -> Result<Option<Number>, Fault> {
        let owner = name.rsplit_once('.').and_then(|(owner, _)| self.scope.bindings.get(owner));
        let field = match owner.map(|binding| &binding.value) {
            None | Some(Value::Ring(..)) => return Ok(None),
            Some(Value::Field(field)) => field.clone(),
            Some(_) => return Err(span.fault("only a field or a ring has numbered generators")),
        };
        let (number, words) = self.generator_by_number(&field, name, span)?;
        self.record(Named { name: name.into(), words, number: Some(number.clone()) });
        Ok(Some(number))
    }

    fn generator_by_number(
        &self,
        field: &Declared,
        name: &str,
        span: Span,
    ) -> Result<(Number, String), Fault> {
        // A polynomial over a field makes an extension, even if its coefficients are rational.
        if self.scope.fields.len() > 1 && name.ends_with(".1") {
            self.dialect.allow(differ::NUMBERED_GENERATOR, span)?;
        }
        let generator = field.generator().filter(|_| !field.is_order).cloned();
        generator.ok_or_else(|| {
            span.fault("this field has several generators: write the name of the one that you mean")
        })
    }

    /// The number that a variable stands for.
    pub(super) fn resolve(&mut self, slot: usize) -> Result<Number, Fault> {
        let (name, span) = self.mention(slot);
        let own = self.own_field(&name).and_then(|current| current.field.generator().cloned());
        let named = match (own, self.scope.variables[slot].meaning.clone()) {
            (Some((number, words)), None) => Named { name, words, number: Some(number) },
            (_, Some(named)) => named,
            (None, None) => {
                let (number, words) = self.first_meaning(slot, &name, span)?;
                self.scope.variables[slot]
                    .meaning
                    .insert(Named { name, words, number: Some(number) })
                    .clone()
            }
        };
        let number = named.number.clone().expect("the meaning of a variable is a number");
        self.record(named);
        Ok(number)
    }

    fn first_meaning(
        &mut self,
        slot: usize,
        name: &Arc<str>,
        span: Span,
    ) -> Result<(Number, String), Fault> {
        let shown = quoted(name);
        if self.scope.bindings.contains_key(&**name) && &**name != "%" {
            return Err(span.fault(format!(
                "{shown} is used before it is given a value: put that line first"
            )));
        }
        let mut own = (0..self.scope.fields.len())
            .filter(|k| self.scope.fields[*k].variable.as_ref() == Some(name));
        match (own.next(), own.next()) {
            (Some(only), None) => return self.generator_of(only, name, span),
            (Some(_), Some(_)) => {
                return Err(
                    span.fault(format!("{shown} is the variable of two fields: give each its own"))
                );
            }
            _ => {}
        }
        let nearest = self
            .nearest()
            .and_then(|found| self.scope.fields.iter().position(|own| std::ptr::eq(own, found)));
        if let Some(((owner, "0" | "1"), index)) = name.rsplit_once('.').zip(nearest)
            && !self.scope.bindings.contains_key(owner)
        {
            return self.generator_by_number(&self.scope.fields[index].field, name, span);
        }
        let open = nearest.filter(|index| self.scope.fields[*index].is_open);
        let polynomial = open.and_then(|index| self.scope.fields[index].field.polynomial.clone());
        let is_python_unit = matches!(&**name, "j" | "J") && self.scope.variables[slot].only_suffix;
        if let Some(constant) = Constant::named(if is_python_unit { "I" } else { name }) {
            return match (open, polynomial) {
                (Some(index), Some(polynomial)) if constant.is_root_of(&polynomial) => {
                    self.generator_of(index, name, span)
                }
                _ => constant.value(&mut self.scope.composita).at(span),
            };
        }
        self.alias(nearest, name, span)
    }

    /// The generator of a field, which must go by one name only.
    fn generator_of(
        &mut self,
        index: usize,
        name: &Arc<str>,
        span: Span,
    ) -> Result<(Number, String), Fault> {
        let current = &mut self.scope.fields[index];
        if let Some(first) = current.used_as.replace(name.clone()).filter(|first| first != name) {
            let (first, second) = (quoted(&first), quoted(name));
            return Err(span.fault(format!(
                "{second} is a second variable beside {first}: write all in the field's generator"
            )));
        }
        current.field.generator().cloned().ok_or_else(|| {
            span.fault(format!(
                "the field has several generators, so {} has no value: write them out",
                quoted(name)
            ))
        })
    }

    /// Accepts a name other than the field's own for its generator, where none was chosen: Sage and
    /// the LMFDB write the polynomial in x and the elements in a.
    fn alias(
        &mut self,
        index: Option<usize>,
        name: &Arc<str>,
        span: Span,
    ) -> Result<(Number, String), Fault> {
        let (shown, lower) = (quoted(name), name.to_ascii_lowercase());
        let refuse = |message: String| Err(span.fault(message));
        if is_pi(name) || is_pi(&lower) || is_e(name) || lower == "euler" {
            return Err(not_algebraic(span));
        }
        if matches!(&*lower, "inf" | "infinity" | "oo" | "nan" | "true" | "false" | "none" | "null")
        {
            return refuse(format!("{shown} is not a number"));
        }
        if lower == "d"
            && self.text[..span.start].ends_with(|c: char| c.is_ascii_digit())
            && index.is_none()
        {
            return refuse(format!(
                "{shown} has no value: if it is Fortran's exponent, write E in its place"
            ));
        }
        if lower == "j" {
            return refuse(format!(
                "{shown} is ambiguous: write I for the imaginary unit, or use --poly for a polynomial"
            ));
        }
        if name.starts_with(['%', '_']) {
            return refuse(format!(
                "{shown} is an earlier result, which is not here: give its value"
            ));
        }
        let Some((index, current)) = index
            .map(|k| (k, &self.scope.fields[k]))
            .filter(|(_, current)| current.field.tower.is_some())
        else {
            let remedy = match self.wanted {
                _ if self.place.in_equation => "give it one, or give its polynomial with --field",
                Wanted::ExactOrPolynomial => {
                    "give its polynomial with --field, or put the heading `poly` above polynomials"
                }
                _ => "give its polynomial with --field, or use --poly for a polynomial",
            };
            return refuse(format!("{shown} has no value: {remedy}"));
        };
        if !current.is_open {
            let own = current.variable.as_ref().or(current.used_as.as_ref());
            return refuse(format!(
                "{shown} is not the field's variable{}: use one name",
                own.map_or(String::new(), |own| format!(" {}", quoted(own)))
            ));
        }
        let mut letters = name.chars().skip(1).peekable();
        if letters.peek().is_some_and(|c| ('2'..='9').contains(c))
            && letters.all(|c| c.is_ascii_digit())
        {
            return refuse(format!(
                "{shown} may be a power that has lost its ^: write the ^, or name the generator, as in K.<{name}> = …"
            ));
        }
        let is_word = name.chars().count() > 2 && name.chars().all(char::is_alphabetic);
        let rival = rival(name, &current.field).or_else(|| {
            (is_word && !crate::input::syntax::is_greek(name))
                .then(|| "the field does not declare that name".into())
        });
        let (number, words) = self.generator_of(index, name, span)?;
        if let Some(rival) = rival {
            let name = crate::input::fault::abridged(name, 20);
            self.remarks.warn(Topic::Alias, format!("{name} was taken as {words}; {rival}. To say which is meant, give the field by a polynomial in {name}"));
        }
        Ok((number, words))
    }
}
