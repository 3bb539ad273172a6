//! Stabilizer chains by the random Schreier-Sims algorithm.
//!
//! A chain holds only true elements of its group, so a successful sift proves
//! membership. It is known to be complete once it reaches the group's order.

use num_bigint::BigUint;

use super::{Permutation, RandomElements, SchreierForest};
use crate::Point;
use crate::runtime::Runtime;

/// Sifts in a row that must succeed before a chain of unknown order is left as it is.
const QUIET_SIFTS: usize = 10;
/// The same, per point, for a known order, which may be out of reach: it is only an upper bound.
/// A tree that lacks one point fails only one sift in so many as it has points.
const QUIET_SIFTS_BELOW_BOUND: usize = 40;

struct Level {
    point: Point,
    generators: Vec<Permutation>,
    tree: SchreierForest,
}

/// A stabilizer chain that may be incomplete.
pub struct StabilizerChain {
    degree: usize,
    levels: Vec<Level>,
    complete: bool,
}

impl StabilizerChain {
    /// A chain whose base starts with `prefix`. It is given up after `budget` of work.
    /// `bound` is a number that the order of the group does not exceed.
    pub fn random(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        prefix: &[Point],
        bound: Option<&BigUint>,
        budget: usize,
    ) -> Self {
        let deadline = runtime.work().saturating_add(budget);
        let mut chain = Self { degree, levels: Vec::new(), complete: false };
        for &point in prefix {
            chain.push_level(runtime, point);
        }
        let mut random = RandomElements::new(runtime, degree, generators);
        let patience = if bound.is_some() { QUIET_SIFTS_BELOW_BOUND * degree } else { QUIET_SIFTS };
        let mut quiet = 0;
        while quiet < patience && runtime.work() < deadline && !chain.complete {
            quiet = if chain.insert(runtime, random.next(runtime)) { 0 } else { quiet + 1 };
            // Some sifts beyond the bound would expose one that is wrong.
            chain.complete = quiet >= 3 && bound.is_some_and(|bound| chain.order() == *bound);
        }
        chain
    }

    fn push_level(&mut self, runtime: &Runtime, point: Point) {
        let tree = SchreierForest::new(runtime, self.degree, &[], &[point]);
        self.levels.push(Level { point, generators: Vec::new(), tree });
    }

    /// The level at which `element` drops out, and what is left of it there.
    fn sift(&self, runtime: &Runtime, mut element: Permutation) -> (usize, Permutation) {
        for (index, level) in self.levels.iter().enumerate() {
            let image = element.image(level.point);
            if !level.tree.contains(image) {
                return (index, element);
            }
            if image != level.point {
                element = level.tree.strip(runtime, level.point, &element);
            }
        }
        (self.levels.len(), element)
    }

    /// Extends the chain by `element`, and tells whether it had to.
    ///
    /// The residue joins only the levels whose orbit it enlarges, which keeps the trees cheap. It then goes
    /// on to the levels below, as a Schreier generator of the enlarged tree.
    fn insert(&mut self, runtime: &Runtime, mut element: Permutation) -> bool {
        let mut extended = false;
        loop {
            let (index, residue) = self.sift(runtime, element);
            let Some(moved) = residue.moved_points().next() else {
                return extended;
            };
            if index == self.levels.len() {
                self.push_level(runtime, moved);
            }
            for level in &mut self.levels[..=index] {
                runtime.charge(level.tree.points().len());
                if level
                    .tree
                    .points()
                    .iter()
                    .any(|&point| !level.tree.contains(residue.image(point)))
                {
                    level.generators.push(residue.clone());
                    level.tree = SchreierForest::new(
                        runtime,
                        self.degree,
                        &level.generators,
                        &[level.point],
                    );
                }
            }
            let level = &self.levels[index];
            let farthest = *level.tree.points().last().expect("a tree has its root");
            element = level.tree.schreier_generator(runtime, farthest, &residue);
            extended = true;
        }
    }

    /// Whether the chain reached the bound on the order, and so describes the whole group.
    pub fn is_complete(&self) -> bool {
        self.complete
    }

    /// The chain of a group of known `order`, whose base starts with `prefix`.
    pub fn complete(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        prefix: &[Point],
        order: &BigUint,
    ) -> Self {
        let chain = Self::random(runtime, degree, generators, prefix, Some(order), usize::MAX);
        assert!(chain.complete, "the group does not have the order that was given for it");
        chain
    }

    /// An irredundant base of a group of known `order`.
    pub fn base_of(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        order: &BigUint,
    ) -> Vec<Point> {
        Self::complete(runtime, degree, generators, &[], order)
            .levels
            .iter()
            .map(|level| level.point)
            .collect()
    }

    /// A lower bound on the order of the group.
    pub fn order(&self) -> BigUint {
        self.levels.iter().map(|level| level.tree.points().len()).product()
    }

    /// Whether `element` sifts. That proves membership; the converse needs a complete chain.
    pub fn sifts(&self, runtime: &Runtime, element: &Permutation) -> bool {
        self.sift(runtime, element.clone()).1.is_identity()
    }

    /// Elements that fix the first `depth` base points. In a complete chain they generate
    /// the stabilizer.
    pub fn stabilizer_generators(&self, depth: usize) -> impl Iterator<Item = &Permutation> {
        self.levels.iter().skip(depth).flat_map(|level| &level.generators)
    }
}
