//! Permutations, and their orbits and blocks.

mod blocks;
mod forest;
mod orbits;
mod permutation;

pub use blocks::BlockSystem;
pub use forest::SchreierForest;
pub use orbits::{OrbitBuilder, Orbits};
pub use permutation::{Permutation, SparsePermutation, without_repeats};
