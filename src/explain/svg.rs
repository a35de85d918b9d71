//! The fundamental domain, the τ of a claim and, for CM, the conjugates.

use super::lattice;
use super::shapes::{circle, line, text};
use crate::certificate::{Claim, Document, Form, Given, Witness};
use crate::theorem::{Length, Prose, Theorem, curves, decimal, sentence};
use rug::Float;

const SIZE: (f64, f64) = (760.0, 676.0);
/// Where Re τ = 0 is, and the pixels for one unit of Re τ.
const AXIS: (f64, f64) = (250.0, 300.0);
/// The rows of the lowest and highest Im τ drawn.
const ROWS: (f64, f64) = (600.0, 124.0);
const LOWEST: f64 = 0.8;
/// Where the column of names starts, and the least distance between two of them.
const NAMES: (f64, f64) = (460.0, 19.0);
/// More points than this are drawn, but not named.
const MOST_NAMES: usize = 24;

/// A point to draw.
struct Mark {
    re: f64,
    im: f64,
    /// Empty for the left-hand point of a pair of complex conjugates.
    name: String,
    /// Whether it is a τ of the claim, not a conjugate.
    own: bool,
}

/// The vertical scale: logarithmic, and doubly so above Im τ = 3, so that the arc stays visible.
struct Scale {
    top: f64,
}

impl Scale {
    fn warp(im: f64) -> f64 {
        let knee = 3_f64.ln();
        if im <= 3.0 { im.ln() } else { knee + (im.ln() - knee).ln_1p() * 0.6 }
    }

    fn row(&self, im: f64) -> f64 {
        let share =
            (Self::warp(im) - Self::warp(LOWEST)) / (Self::warp(self.top) - Self::warp(LOWEST));
        ROWS.0 + share * (ROWS.1 - ROWS.0)
    }

    fn place(&self, re: f64, im: f64) -> (f64, f64) {
        (AXIS.0 + re * AXIS.1, self.row(im))
    }
}

fn marks(document: &Document) -> Vec<Mark> {
    let discs = document.claim.discs();
    let names: &[&str] = if discs.len() == 1 { &["τ"] } else { &["τ₁", "τ₂"] };
    let own = discs.iter().zip(names).map(|(disc, name)| {
        let (re, im) = (disc.re.0.to_f64(), disc.im.0.to_f64());
        let value = match &document.claim {
            Claim::Cm { form, .. } | Claim::Match { form, .. } => {
                format!("= {}", Prose(sentence::point_of(form)).plain())
            }
            _ => {
                let [re, im] = [re, im].map(|part| Float::with_val(53, (part * 1e4).round() / 1e4));
                format!("≈ {}", decimal::approximate_point(&re, &im))
            }
        };
        Mark { re, im, name: format!("{name} {value}"), own: true }
    });
    let mut marks: Vec<Mark> = own.collect();
    marks.extend(document.proof.conjugates().iter().map(|other| Mark {
        re: other.tau.re.0.to_f64(),
        im: other.tau.im.0.to_f64(),
        name: "a conjugate".into(),
        own: false,
    }));
    if let (Claim::Cm { form: own, .. }, Some(proof)) = (&document.claim, document.proof.cm())
        && let Witness::Liouville { forms, .. } | Witness::ClassPolynomial { forms, .. } =
            &proof.witness
    {
        // On the edge of the domain, the claim's form may be the mirror image of the reduced one.
        let is_on_edge = |[a, b, c]: &Form| a == c || a.0 == *b.0.as_abs();
        let is_own = |form: &&Form| {
            *form == own || is_on_edge(form) && (&form[0], &form[2]) == (&own[0], &own[2])
        };
        for form in forms.iter().filter(|form| !is_own(form)) {
            let [a, b, c] = form.each_ref().map(|coefficient| coefficient.0.to_f64());
            let (re, im) = (-b / (2.0 * a), (4.0 * a * c - b * b).sqrt() / (2.0 * a));
            let name = match sentence::form(form) {
                name if is_on_edge(form) => name,
                _ if b > 0.0 => String::new(),
                name => name.replace('-', "±"),
            };
            marks.push(Mark { re, im, name, own: false });
        }
    }
    marks
}

fn domain(scale: &Scale) -> String {
    let point = |re: f64, im: f64| {
        let (x, y) = scale.place(re, im);
        format!("{x:.1},{y:.1} ")
    };
    let arc: String = (-20..=20)
        .map(|k| f64::from(k) / 40.0)
        .map(|re| point(re, (1.0 - re * re).sqrt()))
        .collect();
    let outline = format!("{}{arc}{}", point(-0.5, scale.top), point(0.5, scale.top));
    let mut svg = format!("<polyline points=\"{outline}\" fill=\"#e3eefa\" stroke=\"#333\"/>\n");
    for (re, im, name) in [(0.0, 1.0, "i"), (0.5, 0.75_f64.sqrt(), "ρ")] {
        let (x, y) = scale.place(re, im);
        svg += &text((x, y + 20.0), "text-anchor=\"middle\" font-style=\"italic\"", name);
    }
    svg
}

fn axes(scale: &Scale) -> String {
    let (left, base) = (AXIS.0 - AXIS.1 / 2.0 - 14.0, ROWS.0 + 26.0);
    let mut svg = String::new();
    let mut last_row = f64::INFINITY;
    for im in [1.0, 1.5, 2.0, 3.0, 5.0, 10.0, 30.0, 100.0, 1e3, 1e4, 1e5, 1e6]
        .into_iter()
        .filter(|im| *im <= scale.top)
    {
        let row = scale.row(im);
        if last_row - row >= 16.0 {
            svg += &line((left, row), (left + 14.0, row), "stroke=\"#777\"");
            svg += &text((left - 4.0, row + 4.0), "text-anchor=\"end\"", &im.to_string());
            last_row = row;
        }
    }
    for (re, name) in [(-0.5, "−½"), (0.0, "0"), (0.5, "½")] {
        let x = AXIS.0 + re * AXIS.1;
        svg += &line((x, base - 5.0), (x, base), "stroke=\"#777\"");
        svg += &text((x, base + 15.0), "text-anchor=\"middle\"", name);
    }
    svg += &line((AXIS.0 - AXIS.1 / 2.0, base), (AXIS.0 + AXIS.1 / 2.0, base), "stroke=\"#777\"");
    svg += &text((AXIS.0 + AXIS.1 / 2.0 + 18.0, base + 15.0), "", "Re τ");
    svg += &text((left - 4.0, ROWS.1 - 8.0), "text-anchor=\"end\"", "Im τ");
    svg + &text(
        (20.0, SIZE.1 - 12.0),
        "font-size=\"11\" fill=\"#555\"",
        "The vertical scale is compressed. A triple (a, b, c) is the form whose point belongs to a conjugate.",
    )
}

/// The points, each joined to its name in a column on the right.
fn points(scale: &Scale, mut marks: Vec<Mark>) -> String {
    let nameable = marks.iter().filter(|mark| !mark.name.is_empty()).count();
    // Many points crowd the bottom, so then only the highest get names.
    let named = if nameable > MOST_NAMES { MOST_NAMES / 3 } else { nameable };
    marks.sort_by(|x, y| {
        (y.own, x.name.is_empty()).cmp(&(x.own, y.name.is_empty())).then(y.im.total_cmp(&x.im))
    });
    marks[..named].sort_by(|x, y| y.im.total_cmp(&x.im).then(x.re.total_cmp(&y.re)));
    let mut rows: Vec<f64> = marks[..named].iter().map(|mark| scale.row(mark.im)).collect();
    for index in 1..named {
        rows[index] = rows[index].max(rows[index - 1] + NAMES.1);
    }
    let mut floor = ROWS.0 - 30.0;
    for row in rows.iter_mut().rev() {
        *row = row.min(floor);
        floor = *row - NAMES.1;
    }
    let mut svg = String::new();
    for (mark, row) in marks.iter().zip(&rows) {
        svg += &line(
            scale.place(mark.re, mark.im),
            (NAMES.0 - 5.0, *row),
            "stroke=\"#aaa\" stroke-width=\"0.6\"",
        );
        svg += &text(
            (NAMES.0, row + 4.0),
            if mark.own { "font-weight=\"bold\" fill=\"#b3261e\"" } else { "" },
            &mark.name,
        );
    }
    if named < nameable {
        svg += &text(
            (NAMES.0, ROWS.0 - 30.0),
            "fill=\"#555\"",
            "Only the highest conjugates are named.",
        );
    }
    let small = if marks.len() > 100 { 2.0 } else { 3.5 };
    for mark in marks.iter().rev() {
        let (radius, fill) =
            if mark.own { (5.0, "fill=\"#b3261e\"") } else { (small, "fill=\"#1f3b73\"") };
        svg += &circle(scale.place(mark.re, mark.im), radius, fill);
    }
    svg
}

fn title(claim: &Claim) -> String {
    let conditional =
        |hypotheses: bool| if hypotheses { ", under the stated hypotheses" } else { "" };
    match claim {
        Claim::Enclosed { .. } => "A preimage of j".into(),
        Claim::Cm { discriminant, class_number, hypotheses, .. } => {
            format!(
                "CM by discriminant {}, class number {}{}",
                discriminant.0,
                class_number.0,
                conditional(hypotheses.is_some())
            )
        }
        Claim::NotCm { hypotheses, .. } => format!("Not CM{}", conditional(hypotheses.is_some())),
        Claim::Isogenous { degree, .. } => format!("Isogenous, of least degree {}", degree.0),
        Claim::NotIsogenous { beyond: Some(_), .. } => "No isogeny of any degree".into(),
        Claim::NotIsogenous { max_degree, .. } => {
            format!(
                "No isogeny of degree at most {}",
                Prose(sentence::degree_bound(max_degree)).plain()
            )
        }
        Claim::Match { discriminant, .. } => {
            format!("The ball holds a singular modulus of discriminant {}", discriminant.0)
        }
        Claim::NoMatch { max_discriminant, .. } => {
            format!("The ball holds no singular modulus with |D| ≤ {}", max_discriminant.0)
        }
        Claim::Evaluated { .. } => "The point at which j was evaluated".into(),
        Claim::IsogenousOverField(claim) => {
            format!("Isogenous over the field, of least degree {}", claim.degree.0)
        }
        Claim::NotIsogenousOverField(claim) => {
            let [first, second] = &claim.traces;
            format!(
                "Not isogenous over the field: the traces above {} are {} and {}",
                claim.place.prime.0, first.0, second.0
            )
        }
        Claim::Periods(claim) => format!(
            "The period lattice of {}",
            Prose(curves::differential(claim, Length::Short)).plain()
        ),
        Claim::QCurve { .. } => "A Q-curve".into(),
        Claim::NotQCurve { .. } => "Not a Q-curve".into(),
    }
}

/// A line for each input, cut to the width of the picture.
fn inputs(claim: &Claim) -> Vec<String> {
    let names: &[&str] = match claim {
        Claim::Evaluated { .. } => &["The argument"],
        _ if claim.inputs().len() == 2 => &["j₁", "j₂"],
        _ => &["j"],
    };
    let line = |((name, given), root): ((&&str, &Given), Option<&crate::certificate::Root>)| {
        let polynomial =
            root.map(|root| sentence::integer_polynomial(&root.polynomial, Length::Short));
        let value = sentence::given(given, "a", Length::Short);
        Prose(match (given, polynomial) {
            (Given::Root {}, Some(polynomial)) => format!("{name} is a root of {polynomial}"),
            (_, Some(polynomial)) => format!("{name} is {value}, for a root a of {polynomial}"),
            (_, None) => format!("{name} is {value}"),
        })
    };
    let curves = claim.models().iter().map(|model| Prose(curves::equation(model, Length::Short)));
    let field = claim.root().filter(|_| !claim.models().is_empty());
    let field = field.map(|root| {
        Prose(format!(
            "a is a root of {}",
            sentence::integer_polynomial(&root.polynomial, Length::Short)
        ))
    });
    let cut = |line: Prose| match line.plain().char_indices().nth(100) {
        Some((end, _)) => format!("{}…", &line.plain()[..end]),
        None => line.plain(),
    };
    names
        .iter()
        .zip(claim.inputs())
        .zip(claim.roots())
        .map(line)
        .chain(curves)
        .chain(field)
        .map(cut)
        .collect()
}

/// The picture as an SVG document.
pub fn svg(Theorem(document): Theorem) -> String {
    let marks = marks(document);
    let highest = marks.iter().map(|mark| mark.im).fold(3.2, f64::max);
    let scale = Scale { top: highest.powf(1.25) };
    let ((width, height), title) = (SIZE, title(&document.claim));
    let marked = |label: &String| {
        format!(
            "Unchecked label: {}",
            crate::certificate::inert(&label.chars().take(80).collect::<String>())
        )
    };
    let label = document.label.as_ref().map(marked).unwrap_or_default();
    let drawing = match &document.claim {
        Claim::Periods(claim) => lattice::drawing(claim),
        Claim::NotIsogenousOverField(_) => text(
            (20.0, ROWS.1),
            "",
            "This proof counts points modulo a prime, so it has no τ to draw.",
        ),
        _ => domain(&scale) + &axes(&scale) + &points(&scale, marks),
    };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"sans-serif\" font-size=\"13\">\n<title>{title}</title>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}{}{drawing}</svg>\n",
        text((20.0, 30.0), "font-size=\"17\" font-weight=\"bold\"", &title),
        inputs(&document.claim)
            .into_iter()
            .chain([label])
            .zip([50.0, 66.0, 82.0, 98.0])
            .map(|(line, row)| text((20.0, row), "font-size=\"12\" fill=\"#333\"", &line))
            .collect::<String>(),
    )
}
