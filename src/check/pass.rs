//! One run over a certificate: the proof, or a rehearsal of it at a low precision.
//!
//! A rehearsal gives each inequality the benefit of every rounding error, so it fails only where
//! the proof would, and does so early. Nothing is inferred from a rehearsal that succeeds.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, count, within};
use crate::certificate::{Int, limits, mpfr};
use crate::progress::Progress;
use rug::{Float, float};
use std::panic::resume_unwind;

/// What one evaluation of j holds at a time, in numbers of the working precision.
/// The greatest precision thus takes the whole limit.
const NUMBERS_IN_USE: usize = 64;
/// Below this precision, work is not worth another thread.
const THREAD_BITS: u32 = 2000;

/// What a check may use, and whom it tells how far it is. No inference depends on them.
#[derive(Clone, Copy)]
pub struct Means<'a> {
    /// The limits on memory are divided among this many checks that run at once.
    pub sharers: usize,
    /// The threads that this check may use.
    pub threads: usize,
    pub progress: Option<&'a Progress>,
}

impl Means<'_> {
    /// The whole of each limit, one thread, and no display.
    pub const ALONE: Self = Self { sharers: 1, threads: 1, progress: None };
}

/// The proof or a rehearsal.
#[derive(Clone, Copy)]
pub struct Pass<'a> {
    /// The precision of a rehearsal.
    rehearsal: Option<u32>,
    means: Means<'a>,
}

impl<'a> Pass<'a> {
    pub fn proof(means: Means<'a>) -> Self {
        Self { rehearsal: None, means }
    }

    pub fn rehearsal(bits: u32, means: Means<'a>) -> Self {
        Self { rehearsal: Some(bits), means }
    }

    pub fn is_proof(self) -> bool {
        self.rehearsal.is_none()
    }

    /// An upper bound on |z|. In a rehearsal: no more than the proof's will be.
    pub fn at_most(self, z: &Ball) -> Upper {
        if self.is_proof() { z.abs_upper() } else { Upper::of(z.abs_lower().value()) }
    }

    /// A lower bound on |z|. In a rehearsal: no less than the proof's will be.
    pub fn at_least(self, z: &Ball) -> Lower {
        if self.is_proof() {
            return z.abs_lower();
        }
        let greatest = Float::with_val(2, Float::i_exp(1, float::exp_max() - 1));
        Lower::of(greatest.min_ref(&z.abs_upper().value()))
    }

    /// Whether two balls have no point in common. In a rehearsal: whether the proof's may have none.
    pub fn differ(self, first: &Ball, second: &Ball) -> bool {
        Upper::ZERO.below(&self.at_least(&first.sub(second)))
    }

    /// A working precision, of 64 bits at least. Too low a one only widens the balls.
    pub fn precision(self, value: &Int) -> Checked<u32> {
        let bits = count(value, limits::PRECISION, "a precision")?.max(64);
        self.afford(NUMBERS_IN_USE, bits.into())?;
        Ok(self.rehearsal.map_or(bits, |most| bits.min(most)))
    }

    /// Refuses to hold `terms` numbers of `bits` bits each if that is past the limit.
    pub fn afford(self, terms: usize, bits: u64) -> Checked {
        let share = limits::DEGREE_TIMES_PRECISION / self.means.sharers as u64;
        within(&(terms as u64).saturating_mul(bits), share, "a degree times a precision")
    }

    /// This check's share of a number of bits.
    pub fn share_of(self, bits: usize) -> usize {
        bits.div_ceil(self.means.sharers)
    }

    /// Both results of `work`, on two threads if there are two and each can afford `prec` bits.
    pub fn both<T: Send>(self, prec: u32, work: impl Fn(Self, usize) -> T + Sync) -> [T; 2] {
        let Means { sharers, threads, progress } = self.means;
        let half =
            |threads| Self { means: Means { sharers: 2 * sharers, threads, progress }, ..self };
        if threads < 2 || prec < THREAD_BITS || half(1).afford(NUMBERS_IN_USE, prec.into()).is_err()
        {
            return [0, 1].map(|side| work(self, side));
        }
        std::thread::scope(|scope| {
            let second = || mpfr::in_default_range(|| work(half(threads / 2), 1));
            let spawned = std::thread::Builder::new().spawn_scoped(scope, second);
            let first = work(half(threads.div_ceil(2)), 0);
            match spawned.map(|thread| thread.join()) {
                Ok(joined) => [first, joined.unwrap_or_else(|panic| resume_unwind(panic))],
                Err(_) => [first, work(self, 1)],
            }
        })
    }

    /// Tells the display that a stage of `total` parts begins.
    pub fn begin(self, name: &'static str, total: usize) {
        self.means.progress.inspect(|progress| progress.begin(name, total));
    }

    /// Tells the display that one of them is done.
    pub fn advance(self) {
        self.means.progress.inspect(|progress| progress.advance());
    }
}
