//! Solvable permutation groups by polycyclic sequences, and their subgroups of small index.

mod pattern;
mod sequence;
mod sims;
mod solvable_group;
mod window;

pub use pattern::{Classes, Pattern};
pub use sequence::Sequence;
pub use solvable_group::SolvableGroup;
