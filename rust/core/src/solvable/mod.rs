//! Problems that a solvable group answers without backtrack.

mod normalizer;

pub use normalizer::{conjugator, normalizer};
