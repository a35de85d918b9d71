//! The command line: arguments and printing. There is no mathematics here.

#[cfg(feature = "prove")]
mod batch;
#[cfg(feature = "prove")]
mod curves;
#[cfg(feature = "prove")]
mod delivery;
#[cfg(feature = "prove")]
mod destination;
#[cfg(feature = "prove")]
mod doubles;
mod explain;
#[cfg(feature = "prove")]
mod formats;
#[cfg(feature = "prove")]
mod gp;
mod messages;
mod output;
#[cfg(feature = "prove")]
mod question;
#[cfg(feature = "prove")]
mod report;
#[cfg(feature = "prove")]
mod serve;
mod spinner;
mod status;
mod threads;

mod verify;

use clap::error::{ContextKind, ErrorKind};
use clap::{CommandFactory, Parser, Subcommand};
use status::{Failure, Status};
use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

const EXIT_STATUS: &str = "\
Exit status:
  0  The answer is proved, whether it is yes or no, or every certificate is valid.
  1  A certificate is invalid, or an answer differs from the one that the input expects.
  2  The input is bad, or is past a limit.
  3  The question is undecided, usually because the input has too few digits.";

/// Prove facts about elliptic curves and the j-function, with certificates that anyone can check
#[derive(Parser)]
#[command(name = "jcert", version, after_help = EXIT_STATUS, arg_required_else_help = true, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    #[cfg(feature = "prove")]
    #[command(flatten)]
    Proving(question::Proving),
    #[cfg(feature = "prove")]
    Batch(batch::Batch),
    Verify(verify::Verify),
    Explain(explain::Explain),
    /// Print the package for PARI/GP
    #[cfg(feature = "prove")]
    #[command(
        after_help = "In GP, read the file with \\r jcert.gp, and see ?jcert.\n\nExample:\n  jcert gp > jcert.gp"
    )]
    Gp,
    #[cfg(feature = "prove")]
    #[command(hide = true)]
    Serve,
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  jcert completions bash > jcert.bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    #[command(after_help = "Example:\n  jcert man > jcert.1")]
    Man,
    /// Print the version, the formats of certificates that are read, and the libraries
    Version,
}

/// What `jcert version` prints. `--version` stays one line, which programs may read.
fn version() -> String {
    let formats: Vec<_> = crate::certificate::VERSIONS.map(|own| own.to_string()).collect();
    let text = format!(
        "jcert {}\nreads the certificate formats {}\n",
        env!("CARGO_PKG_VERSION"),
        formats.join(", ")
    );
    #[cfg(feature = "prove")]
    let text = format!("{text}proves with {}\n", crate::algebra::arb::library_versions());
    text
}

/// One manual page with a section for each command.
fn manual() -> std::io::Result<Vec<u8>> {
    let (mut command, mut page) = (Cli::command().disable_help_subcommand(true), Vec::new());
    command.build();
    let man = clap_mangen::Man::new(command.clone());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    let mut verbatim = |title: &str, text: &str| {
        let lines = text
            .replace('\\', "\\e")
            .replace('-', "\\-")
            .replace('\'', "\\(aq")
            .replace('^', "\\(ha")
            .replace('\n', "\n\\&");
        writeln!(page, ".SH {title}\n.nf\n\\&{lines}\n.fi")
    };
    for subcommand in command.get_subcommands().filter(|subcommand| !subcommand.is_hide_set()) {
        let help = subcommand.clone().term_width(72).render_long_help().to_string();
        verbatim(&format!("JCERT {}", subcommand.get_name().to_uppercase()), help.trim_end())?;
    }
    verbatim("EXIT STATUS", EXIT_STATUS.split_once('\n').map_or("", |(_, codes)| codes))?;
    Ok(page)
}

impl Command {
    fn run(self) -> Result<Status, Failure> {
        let mut generated = Vec::new();
        match self {
            #[cfg(feature = "prove")]
            Self::Proving(command) => return delivery::deliver(command.question()),
            #[cfg(feature = "prove")]
            Self::Serve => return serve::run(),
            #[cfg(feature = "prove")]
            Self::Gp => generated = gp::package().into_bytes(),
            #[cfg(feature = "prove")]
            Self::Batch(command) => return command.run(),
            Self::Verify(command) => return command.run(),
            Self::Explain(command) => return command.run(),
            Self::Completions { shell } => {
                clap_complete::generate(shell, &mut Cli::command(), "jcert", &mut generated)
            }
            Self::Version => generated = version().into_bytes(),
            Self::Man => generated = manual().map_err(output::write_failure)?,
        }
        output::print(&String::from_utf8_lossy(&generated)).map(|()| Status::Proved)
    }
}

/// The error that names an unknown option, if there is one among the arguments.
///
/// A value may start with a minus sign, so the parser takes a misspelt option for a value, and then
/// complains of something else.
fn unknown_option() -> Option<clap::Error> {
    let strict =
        |own: clap::Arg| if own.is_positional() { own.allow_hyphen_values(false) } else { own };
    let without_sign = |word: OsString| match word.as_encoded_bytes() {
        [b'-', b'-', ..] | [b'-', b'a'..=b'z'] => word,
        [b'-', _, ..] => "0".into(),
        _ => word,
    };
    let command = Cli::command().mut_subcommands(|own| own.mut_args(strict));
    let mut error = command.try_get_matches_from(std::env::args_os().map(without_sign)).err()?;
    // The parser's advice to pass the option as a value would not help.
    error.remove(ContextKind::Suggested);
    let is_option = error.get(ContextKind::InvalidArg)?.to_string().starts_with("--");
    (is_option && error.kind() == ErrorKind::UnknownArgument).then_some(error)
}

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    if cfg!(target_family = "wasm") {
        return crate::page::run().map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS);
    }
    let words: Vec<_> = std::env::args_os().skip(1).take(3).collect();
    let is_verbose_version =
        words == ["--version", "--verbose"] || words == ["--verbose", "--version"];
    let parsed =
        if is_verbose_version { Ok(Cli { command: Command::Version }) } else { Cli::try_parse() };
    let cli = parsed.unwrap_or_else(|error| {
        #[cfg(feature = "prove")]
        if error.use_stderr()
            && std::env::args_os().any(|word| word == "gp" || word == "--format=gp")
        {
            // The usage error below is reported whether or not this can be written.
            let _ = output::print(formats::gp_error(false));
        }
        error.use_stderr().then(unknown_option).flatten().unwrap_or(error).exit()
    });
    let sound = crate::certificate::mpfr::check_processor().map_err(Failure::bad_input);
    let status = sound.and_then(|()| cli.command.run()).unwrap_or_else(|failure| {
        output::complain(&failure.message);
        failure.status
    });
    status.into()
}
