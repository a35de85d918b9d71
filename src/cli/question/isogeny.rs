//! `jcert isogeny`.

use super::given::{Meaning, bound, exactness, read_field};
use crate::algebra::{Error, ErrorKind, Input};
use crate::certificate::limits;
use crate::check::progress::Progress;
use crate::cli::delivery::{Delivery, Question};
use crate::input::{Options, Reader, Remarks, Topic, Wanted, read_argument};
use crate::prove::isogeny::{self, Request};
use crate::theorem::Certificate;
use rug::Integer;

/// Find the least degree of a cyclic isogeny over the algebraic closure, or prove that there is none
#[derive(clap::Args)]
#[command(after_help = "\
Twists count as isomorphic.

Examples:
  jcert isogeny -9317 -162677523113838677
  jcert isogeny '[0,-1,1,0,0]' '[0,-1,1,-7820,-263580]' --max-degree 30 --out 25.json
  jcert isogeny 0 '146329141248*a - 327201914880' --field 'a^2 - 5' --json
  jcert isogeny 'x^2 + 191025*x - 121287375' 'x^2 - 37018076625*x + 153173312762625' --embedding 1,2")]
pub struct Isogeny {
    /// An exact j-invariant, a curve or a polynomial of which j is a root, or @FILE
    #[arg(allow_hyphen_values = true)]
    j1: String,
    /// Another
    #[arg(allow_hyphen_values = true)]
    j2: String,
    /// Search only up to this degree, of at most 10^100 [default: every degree]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = max_degree)]
    max_degree: Option<Integer>,
    /// The number field Q[a]/(G) in which both are written
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    field: Option<String>,
    /// Which root of each polynomial is meant, from 1 [default: a pair of the least degree]
    #[arg(long, value_name = "K,L", value_parser = two_numbers)]
    embedding: Option<[usize; 2]>,
    /// Take decimals as exact
    #[arg(long)]
    exact: bool,
    #[command(flatten)]
    meaning: Meaning,
    #[command(flatten)]
    delivery: Delivery,
}

/// Reads a bound on the degree of an isogeny, such as `1000` or `10^6`.
pub fn max_degree(text: &str) -> Result<Integer, Error> {
    bound(text, &limits::lattice_degree(), "10^100")
}

fn two_numbers(text: &str) -> Result<[usize; 2], String> {
    let numbers =
        text.split(',').map(|number| number.trim().parse().ok()).collect::<Option<Vec<_>>>();
    numbers
        .and_then(|numbers| numbers.try_into().ok())
        .ok_or("it must be two numbers, such as 1,2".into())
}

impl Isogeny {
    /// The two inputs, in one field unless that would be past a limit.
    fn inputs(&self) -> Result<([Input; 2], Remarks), Error> {
        let field = read_field(self.field.as_ref())?;
        let (first, second) = (read_argument(&self.j1)?, read_argument(&self.j2)?);
        // Alone, x would be a name without a value. Here it is the class polynomial of -3.
        let [first, second] = [first, second]
            .map(|text| if field.is_none() && text.trim() == "x" { "0".into() } else { text });
        let options =
            Options { numbers_roots: self.embedding.is_some(), ..self.meaning.options()? };
        let reader = Reader::new(field.as_ref(), exactness(self.exact)).with(&options);
        let wanted = Wanted::ExactOrPolynomial;
        reader.inputs([&first, &second], wanted).or_else(|error| {
            if error.kind() != ErrorKind::Limit {
                return Err(error);
            }
            let (([first], mut remarks), ([second], more)) =
                (reader.inputs([&first], wanted)?, reader.inputs([&second], wanted)?);
            remarks.include(more);
            Ok(([first, second], remarks))
        })
    }
}

impl Question for Isogeny {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    fn is_strict(&self) -> bool {
        self.meaning.spelling.strict
    }

    fn prove(&self, progress: &Progress, remarks: &mut Remarks) -> Result<Vec<Certificate>, Error> {
        let inputs;
        (inputs, *remarks) = self.inputs()?;
        let (inputs, request) =
            (inputs.each_ref(), Request::new(self.max_degree.as_ref(), progress));
        let (certificate, is_chosen) = match self.embedding {
            None => isogeny::decide_closest(inputs, request)?,
            roots => (isogeny::decide(inputs, roots, request)?, false),
        };
        if is_chosen {
            remarks.warn(
                Topic::Embedding,
                "the input does not say which roots are meant. Every choice was tried, and none has a smaller \
                 degree than the one in the certificate: choose another with --embedding K,L",
            );
        }
        let roots = certificate.0.claim.roots();
        if self.embedding.is_some() && roots[0] == roots[1] {
            remarks.note("the answer is the same at every root, so the certificate may name another than --embedding does");
        }
        Ok(vec![certificate])
    }

    fn max_degree(&self) -> Option<&Integer> {
        self.max_degree.as_ref()
    }
}
