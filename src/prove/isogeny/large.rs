//! The routes of format 3 for a pair whose matrix would take long to prove at once.

use super::cost::Bits;
use super::ends::Ends;
use super::request::Request;
use super::{chain, singular};
use crate::algebra::Error;
use crate::theorem::Certificate;

/// Tries each route once for each degree that a search proposes.
pub struct Shortcuts<'a> {
    ends: &'a Ends,
    request: Request<'a>,
    tried: Option<u32>,
}

impl<'a> Shortcuts<'a> {
    pub fn new(ends: &'a Ends, request: Request<'a>) -> Self {
        Self { ends, request, tried: None }
    }

    /// The answer, if there is a far quicker proof than the `direct` one of an isogeny of this degree.
    pub fn try_for(&mut self, degree: u32, direct: Bits) -> Result<Option<Certificate>, Error> {
        if !self.request.has_format_3 || !direct.is_long() || self.tried == Some(degree) {
            return Ok(None);
        }
        if self.tried.replace(degree).is_none()
            && let Some(moduli) = singular::Moduli::at(self.ends, self.request.progress)?
        {
            return moduli.certificate(self.request.max_degree).map(Some);
        }
        chain::between(self.ends, degree, direct, self.request.progress)
    }
}
