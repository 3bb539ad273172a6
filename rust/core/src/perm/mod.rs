//! Permutations and permutation groups.

mod blocks;
mod chain;
mod forest;
mod orbits;
mod order;
mod permutation;
mod random;
mod stabilizer;
mod translations;

pub use blocks::BlockSystem;
pub use chain::StabilizerChain;
pub use forest::SchreierForest;
pub use orbits::{OrbitBuilder, Orbits};
pub use order::Order;
pub use permutation::{Permutation, SparsePermutation, without_repeats};
pub use random::RandomElements;
pub use stabilizer::Subgroup;
pub use translations::Translations;

use crate::Point;

/// A group whose order and a base are proved.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct GeneratedGroup {
    /// Generators, none of them the identity.
    pub generators: Vec<SparsePermutation>,
    /// Points that only the identity fixes.
    pub base: Vec<Point>,
    /// The order.
    pub order: Order,
}

impl GeneratedGroup {
    /// The symmetric group on `0..degree`.
    pub fn symmetric(degree: usize) -> Self {
        let n = degree as Point;
        let mut generators = Vec::new();
        if n >= 2 {
            generators.push(SparsePermutation::from_moves((0..n).map(|x| (x, (x + 1) % n))));
        }
        if n >= 3 {
            generators.push(SparsePermutation::from_moves([(0, 1), (1, 0)]));
        }
        Self { generators, base: (0..n.saturating_sub(1)).collect(), order: Order::factorial(n) }
    }
}
