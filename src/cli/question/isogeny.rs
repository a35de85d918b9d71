//! `jcert isogeny`.

use super::given::{Meaning, bound, exactness, read_field};
use crate::algebra::{Error, ErrorKind, Input};
use crate::certificate::limits;
use crate::cli::delivery::{Delivery, Question};
use crate::input::{Keeping, Options, Reader, Remarks, Topic, Wanted, read_argument};
use crate::progress::Progress;
use crate::prove::isogeny::{self, Request};
use crate::prove::over_field;
use crate::theorem::{Certificate, Verdict};
use rug::Integer;

/// Find the least degree of an isogeny, over the algebraic closure or the base field, or prove that there is none
#[derive(clap::Args)]
#[command(after_help = "\
Isogenies are over the algebraic closure, so twists count as isomorphic. With --over-field they are
over the field of the two curves, and the answer has the kernel polynomial and the map.

Examples:
  jcert isogeny -9317 -162677523113838677
  jcert isogeny '[0,-1,1,0,0]' '[0,-1,1,-7820,-263580]' --max-degree 30 --out 25.json
  jcert isogeny '[0,-1,1,0,0]' '[0,-1,1,-10,-20]' --over-field
  jcert isogeny 0 '146329141248*a - 327201914880' --field 'a^2 - 5' --json
  jcert isogeny 'x^2 + 191025*x - 121287375' 'x^2 - 37018076625*x + 153173312762625' --embedding 1,2")]
pub struct Isogeny {
    /// The first curve. It may also be an exact j-invariant, a polynomial of which j is a root, or @FILE
    #[arg(value_name = "FIRST", allow_hyphen_values = true)]
    j1: String,
    /// The second curve, in the same way
    #[arg(value_name = "SECOND", allow_hyphen_values = true)]
    j2: String,
    /// Search only up to this degree, which may be 10^100 at most [default: every degree]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = max_degree)]
    max_degree: Option<Integer>,
    /// Name the number field in which both are written, for example as a^2 - 5
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    field: Option<String>,
    /// Choose the Kth root of the first polynomial and the Lth of the second [default: a pair with the least degree]
    #[arg(long, value_name = "K,L", value_parser = two_numbers)]
    embedding: Option<[usize; 2]>,
    /// Ask for an isogeny over the field of the two curves, and give its map
    #[arg(long, conflicts_with_all = ["max_degree", "embedding", "klein", "invariant"])]
    over_field: bool,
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
    fn prove_over_field(
        &self,
        progress: &Progress,
        remarks: &mut Remarks,
    ) -> Result<Certificate, Error> {
        let (field, texts) = (
            read_field(self.field.as_ref())?,
            [read_argument(&self.j1)?, read_argument(&self.j2)?],
        );
        let options = Options { keeping: Keeping::Field, ..self.meaning.options()? };
        let reader = Reader::new(field.as_ref(), exactness(self.exact)).with(&options);
        let inputs;
        (inputs, *remarks) = reader.inputs([&texts[0], &texts[1]], Wanted::Curve)?;
        let certificate = over_field::isogeny(inputs.each_ref(), progress)?;
        if certificate.verdict() == Verdict::NotIsogenousOverField {
            remarks.closure_degree = over_field::closure_degree(inputs.each_ref(), progress);
        }
        Ok(certificate)
    }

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
        if self.over_field {
            return Ok(vec![self.prove_over_field(progress, remarks)?]);
        }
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
            remarks.note("the answer is the same at every root, so the certificate may be about another root than the one that --embedding chose");
        }
        Ok(vec![certificate])
    }

    fn max_degree(&self) -> Option<&Integer> {
        self.max_degree.as_ref()
    }
}
