//! Sessions that were copied with their prompts and their output.

use crate::input::dialect::{Dialect, Systems, ends_like_maxima};
use crate::input::fault::Span;
use std::borrow::Cow;

/// What stands for a prompt that starts a statement.
pub const PROMPT: char = '\x0c';

/// How a line of a session starts.
#[derive(Clone, Copy, PartialEq)]
enum Lead {
    Command,
    /// More of the command, or a new one.
    Continuation,
    Output,
}

/// The prompts, with `#` for any digits. One that starts with another comes before it.
#[rustfmt::skip]
const PROMPTS: &[(Lead, Systems, &[&str])] = &[
    (Lead::Command, Systems::SAGE, &["sage:", "SageMath:"]),
    (Lead::Command, Systems::GP, &["gp:", "Pari/GP:", "gp >", "gp>", "(#:#) gp >", "parisize>", "?"]),
    (Lead::Command, Systems::PYTHON, &[">>>"]),
    (Lead::Command, Systems::JUPYTER, &["In [#]:"]),
    (Lead::Command, Systems::MAGMA, &["magma:"]),
    (Lead::Command, Systems::JULIA, &["julia>", "oscar:"]),
    (Lead::Command, Systems::MATHEMATICA, &["In[#]:="]),
    (Lead::Command, Systems::MAXIMA, &["(%i#)"]),
    (Lead::Command, Systems::NONE, &["gap>"]),
    (Lead::Continuation, Systems::MAGMA, &["Magma>"]),
    (Lead::Continuation, Systems::NONE, &["....:", "...:", "... ", ">"]),
    (Lead::Output, Systems::GP, &["%# ="]),
    (Lead::Output, Systems::MATHEMATICA, &["Out[#]="]),
    (Lead::Output, Systems::MAXIMA, &["(%o#)"]),
    (Lead::Output, Systems::NONE, &["Out[#]:"]),
];

/// Lines that only set a system up.
const SETTINGS: &[&str] =
    &["from ", "import ", "using ", "\\p ", "\\p1", "\\p2", "\\p3", "\\p5", "\\pb", "default("];

/// A text without its prompts and its output. Every byte keeps its place.
pub struct Transcript<'a> {
    pub commands: Cow<'a, str>,
    /// What was printed after each command that has output.
    pub outputs: Vec<Span>,
    /// Whether there was any prompt.
    pub is_session: bool,
    pub dialect: Dialect,
}

/// The prompt at the start of a line, and what follows it.
fn prompt(line: &str) -> Option<(Lead, Systems, &str)> {
    let mut all = PROMPTS.iter().flat_map(|row| row.2.iter().map(move |pattern| (row, pattern)));
    all.find_map(|((lead, systems, _), pattern)| {
        let mut parts = pattern.split('#');
        let start = line.strip_prefix(parts.next()?)?;
        let rest = parts.try_fold(start, |rest, part| {
            rest.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(part)
        })?;
        Some((*lead, *systems, rest))
    })
}

/// Whether a line binds a name, as no output does.
fn is_assignment(line: &str) -> bool {
    let in_target = |c: char| c.is_alphanumeric() || "_.<>, ".contains(c);
    let rest = line.trim_start_matches(in_target);
    line.starts_with(char::is_alphabetic) && (rest.starts_with('=') || rest.starts_with(":="))
}

/// Takes the prompts and the output out of a text.
pub fn read(text: &str) -> Transcript<'_> {
    let (mut commands, mut outputs) = (Cow::from(text), Vec::new());
    let (mut is_session, mut prompted) = (false, Systems::NONE);
    // Output can follow only a command that had a prompt and is complete.
    let (mut end, mut depth, mut in_command, mut complete) = (0, 0_i64, false, false);
    // Maxima reads on until a command is closed.
    let mut awaits_end = false;
    for whole in text.split_inclusive('\n') {
        let line = whole.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        end += whole.len();
        let start = end - line.len();
        let mut blank = |length: usize, first: char| {
            let spaces = format!("{first}{}", " ".repeat(length - 1));
            commands.to_mut().replace_range(start..start + length, &spaces);
        };
        // Most texts are numbers, and need no search.
        let is_continued = !is_session && text[..end - whole.len()].trim_end().ends_with('\\');
        let lead = (!line.starts_with(|c: char| {
            c.is_ascii_digit() || c == '-' || c == '[' || c == '>' && is_continued
        }))
        .then(|| prompt(line))
        .flatten();
        prompted = prompted.or(lead.map_or(Systems::NONE, |(_, systems, _)| systems));
        let (lead, rest) = lead.map_or((None, line), |(lead, _, rest)| (Some(lead), rest));
        let words = rest.trim();
        let is_output = match lead {
            None => {
                !words.is_empty()
                    && complete
                    && !awaits_end
                    && !is_assignment(words)
                    && !words.starts_with(['#', '/', '\\'])
            }
            Some(lead) => lead == Lead::Output && complete,
        };
        if is_output {
            awaits_end = false;
            let end = start + line.trim_end().len();
            blank(end - start, ' ');
            let adjoins =
                |last: &&mut Span| lead.is_none() && text[last.end..start].trim().is_empty();
            match outputs.last_mut().filter(adjoins) {
                Some(last) => last.end = end,
                None => outputs.push(Span { start: end - words.len(), end }),
            }
            continue;
        }
        if SETTINGS.iter().any(|setting| words.starts_with(setting))
            && !words.trim_end_matches(';').contains(';')
        {
            blank(line.trim_end().len(), ' ');
        } else if let Some(lead) = lead {
            blank(line.len() - rest.len(), if lead == Lead::Continuation { ' ' } else { PROMPT });
        }
        is_session |= lead.is_some();
        if is_session && !words.is_empty() {
            let code = ["#", "\\\\", " //"]
                .iter()
                .fold(words, |code, mark| code.split(mark).next().unwrap_or(code));
            depth += code.matches(['(', '[', '{']).count() as i64
                - code.matches([')', ']', '}']).count() as i64;
            in_command = lead.map_or(in_command && !complete, |lead| lead != Lead::Output);
            let goes_on = code.trim_end().ends_with(['+', '-', '*', '/', '^', '=', ',', '\\']);
            complete = in_command && depth <= 0 && !goes_on;
            awaits_end = prompted == Systems::MAXIMA && !ends_like_maxima(words);
        }
    }
    let dialect = Dialect::of(&commands, prompted);
    Transcript { commands, outputs, is_session, dialect }
}
