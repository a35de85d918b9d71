//! What a pasted session printed, beside its commands.

use super::decimals::Rule;
use super::evaluate::{Evaluator, Name, Object, Scope, Wanted};
use super::fault::quoted;
use super::reader::Reader;
use super::reading::{Reading, evaluate};
use super::remarks::Topic;
use super::syntax::transcript::Transcript;
use crate::algebra::tower::Composita;

impl Reader<'_> {
    /// Warns unless each output in a session only shows a value that the commands gave.
    pub(super) fn check_outputs(
        &self,
        reading: &mut Reading,
        scope: &Scope,
        transcript: &Transcript,
    ) {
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
    pub(super) fn last_output<'t>(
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
}
