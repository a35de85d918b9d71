//! The arithmetic that the proofs share.

pub mod ball;
pub mod expansion;
pub mod forms;
pub mod interval;
pub mod kantorovich;
pub mod series;
pub mod subdivision;
