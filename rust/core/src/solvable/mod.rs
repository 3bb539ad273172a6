//! Problems that a solvable group answers without backtrack.

mod normalizer;
mod strings;

pub use normalizer::{conjugator, normalizer};
pub use strings::{PairColoring, Placer, is_seen_unsolvable};
