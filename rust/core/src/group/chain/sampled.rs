//! Chains that may be incomplete, with the one sift, and the random Schreier-Sims algorithm.

use num_bigint::BigUint;
use speedy::{Readable, Writable};

use crate::Point;
use crate::group::RandomElements;
use crate::perm::{Permutation, SchreierForest};
use crate::runtime::{Runtime, memory, simd};

/// Sifts in a row that must succeed before a chain of unknown order is left as it is.
const QUIET_SIFTS: usize = 10;
/// The same, per point, for a known order, which may be out of reach: it is only an upper bound.
/// A tree that lacks one point fails only one sift in so many as it has points.
const QUIET_SIFTS_BELOW_BOUND: usize = 40;
/// Sifts that must still succeed once the bound is reached. They expose a bound that is wrong.
const SIFTS_BEYOND_BOUND: usize = 3;

#[derive(Clone, Readable, Writable)]
pub(super) struct Level {
    pub point: Point,
    pub generators: Vec<Permutation>,
    pub tree: SchreierForest,
}

impl Level {
    /// Grows the tree anew if the last generator leads out of it.
    pub fn extend_tree(&mut self, runtime: &Runtime) {
        let (tree, last) = (&self.tree, &self.generators[self.generators.len() - 1]);
        runtime.charge(tree.points().len());
        if tree.points().iter().any(|&point| !tree.contains(last.image(point))) {
            self.tree = tree.regrown(runtime, &self.generators, &[self.point]);
        }
    }
}

/// A stabilizer chain that holds only true elements of a group, but perhaps not all of them.
#[derive(Clone, Readable, Writable)]
pub struct SampledChain {
    pub(super) degree: usize,
    /// Those of the prefix, then the others by their points. A generator of one of the others
    /// moves no smaller point than its own.
    pub(super) levels: Vec<Level>,
    pub(super) prefix: usize,
}

impl SampledChain {
    /// A chain of the group of `generators` that is given up after `budget` of work.
    pub fn within(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        budget: usize,
    ) -> Self {
        Self::by_sifting(runtime, degree, generators, &[], None, budget)
    }

    /// A number that the order of the group is at least.
    pub fn lower_bound(&self) -> BigUint {
        self.levels.iter().map(|level| level.tree.points().len()).product()
    }

    /// Whether `element` is seen to lie in the group. False proves nothing.
    pub fn surely_contains(&self, runtime: &Runtime, element: &Permutation) -> bool {
        self.sift(runtime, element.clone()).is_none()
    }

    pub(super) fn trivial(degree: usize) -> Self {
        Self { degree, levels: Vec::new(), prefix: 0 }
    }

    /// Whether the chain has reached `bound`, a number that the order does not exceed.
    pub(super) fn has_reached(&self, bound: Option<&BigUint>) -> bool {
        bound.is_some_and(|bound| self.lower_bound() == *bound)
    }

    /// Sifts random elements into a chain whose base starts with `prefix`.
    pub(super) fn by_sifting(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        prefix: &[Point],
        bound: Option<&BigUint>,
        budget: usize,
    ) -> Self {
        let deadline = runtime.work().saturating_add(budget);
        let mut chain = Self { prefix: prefix.len(), ..Self::trivial(degree) };
        for &point in prefix {
            chain.insert_level(runtime, chain.levels.len(), point);
        }
        let mut random = RandomElements::new(runtime, degree, generators);
        let patience = if bound.is_some() { QUIET_SIFTS_BELOW_BOUND * degree } else { QUIET_SIFTS };
        let mut quiet = 0;
        while quiet < patience && runtime.work() < deadline {
            quiet = if chain.insert(runtime, random.next(runtime)) { 0 } else { quiet + 1 };
            if quiet >= SIFTS_BEYOND_BOUND && chain.has_reached(bound) {
                break;
            }
        }
        chain
    }

    pub(super) fn insert_level(&mut self, runtime: &Runtime, index: usize, point: Point) {
        let tree = SchreierForest::new(runtime, self.degree, &[], &[point]);
        self.levels.insert(index, Level { point, generators: Vec::new(), tree });
    }

    /// Unless `element` sifts: the level and the point at which it drops out, and what is left.
    pub(super) fn sift(
        &self,
        runtime: &Runtime,
        element: Permutation,
    ) -> Option<(usize, Point, Permutation)> {
        let (mut images, mut fixed) = (memory::copied(element.images()), 0);
        for (index, level) in self.levels.iter().enumerate() {
            let image = images[level.point as usize];
            if index >= self.prefix {
                fixed = simd::next_moved(&images, fixed)?;
                if fixed < level.point as usize {
                    return Some((index, fixed as Point, Permutation::from_images(images)));
                }
            }
            if !level.tree.contains(image) {
                return Some((index, level.point, Permutation::from_images(images)));
            }
            if image != level.point {
                runtime.charge(self.degree * level.tree.depth());
                level.tree.carry_up(image, &mut images);
            }
        }
        Some((
            self.levels.len(),
            simd::next_moved(&images, fixed)? as Point,
            Permutation::from_images(images),
        ))
    }

    /// Extends the chain by `element`, and tells whether it had to.
    ///
    /// The residue joins only the levels whose orbit it enlarges, which keeps the trees cheap. It
    /// then goes on to the levels below, as a Schreier generator of the enlarged tree.
    pub(super) fn insert(&mut self, runtime: &Runtime, mut element: Permutation) -> bool {
        let mut extended = false;
        loop {
            let Some((index, point, residue)) = self.sift(runtime, element) else {
                return extended;
            };
            if self.levels.get(index).is_none_or(|level| level.point != point) {
                self.insert_level(runtime, index, point);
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
}
