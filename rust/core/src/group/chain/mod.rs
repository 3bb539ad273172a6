//! Stabilizer chains by the random Schreier-Sims algorithm.
//!
//! A chain holds only true elements of its group, so a successful sift proves
//! membership. It is known to be complete once it reaches the group's order.

mod cosets;
mod descent;
mod normal;
mod probe;
mod proof;
mod rebase;
mod solvable;

use num_bigint::BigUint;
use speedy::{Readable, Writable};

pub use normal::NormalClosure;
pub use proof::Hints;
pub use rebase::KeptChain;

use crate::Point;
use crate::arithmetic::Order;
use crate::group::RandomElements;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, Threshold, memory, simd};

/// Sifts in a row that must succeed before a chain of unknown order is left as it is.
const QUIET_SIFTS: usize = 10;
/// The same, per point, for a known order, which may be out of reach: it is only an upper bound.
/// A tree that lacks one point fails only one sift in so many as it has points.
const QUIET_SIFTS_BELOW_BOUND: usize = 40;
/// A longer orbit needs extra generators for a shallow tree, and so many levels can afford them.
const LONG_ORBIT: Threshold = Threshold::new(64, 1);
const FEW_LEVELS: usize = 24;

#[derive(Clone, Readable, Writable)]
struct Level {
    point: Point,
    generators: Vec<Permutation>,
    tree: SchreierForest,
}

impl Level {
    /// Grows the tree anew if the last generator leads out of it.
    fn extend_tree(&mut self, runtime: &Runtime) {
        let (tree, last) = (&self.tree, &self.generators[self.generators.len() - 1]);
        runtime.charge(tree.points().len());
        if tree.points().iter().any(|&point| !tree.contains(last.image(point))) {
            self.tree = tree.regrown(runtime, &self.generators, &[self.point]);
        }
    }
}

/// A stabilizer chain that may be incomplete.
#[derive(Clone, Readable, Writable)]
pub struct StabilizerChain {
    degree: usize,
    /// Those of the prefix, then the others by their points. A generator of one of the others
    /// moves no smaller point than its own.
    levels: Vec<Level>,
    prefix: usize,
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
        let mut chain = Self { degree, levels: Vec::new(), prefix: prefix.len(), complete: false };
        for &point in prefix {
            chain.insert_level(runtime, chain.levels.len(), point);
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

    fn insert_level(&mut self, runtime: &Runtime, index: usize, point: Point) {
        let tree = SchreierForest::new(runtime, self.degree, &[], &[point]);
        self.levels.insert(index, Level { point, generators: Vec::new(), tree });
    }

    /// Unless `element` sifts: the level and the point at which it drops out, and what is left.
    fn sift(&self, runtime: &Runtime, element: Permutation) -> Option<(usize, Point, Permutation)> {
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
    fn insert(&mut self, runtime: &Runtime, mut element: Permutation) -> bool {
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
        if chain.complete {
            return chain;
        }
        // Only a proof can tell bad luck from a wrong order.
        Self::of_order(runtime, degree, generators, prefix, order)
    }

    /// The chain of the stabilizer of the first base point.
    pub fn tail(&self) -> Self {
        Self { levels: self.levels[1..].to_vec(), prefix: self.prefix.saturating_sub(1), ..*self }
    }

    /// The base points, without those that their level fixes.
    pub fn base(&self) -> Vec<Point> {
        let moved = self.levels.iter().filter(|level| level.tree.points().len() > 1);
        moved.map(|level| level.point).collect()
    }

    /// The tree of one level, whose first point is the base point.
    pub fn tree(&self, level: usize) -> Option<&SchreierForest> {
        self.levels.get(level).map(|level| &level.tree)
    }

    /// The orbits of each stabilizer, from the group down to the trivial one.
    pub fn orbits(&self, runtime: &Runtime) -> Vec<Orbits> {
        runtime.claim(self.levels.len(), 12 * self.degree);
        let mut builder = OrbitBuilder::new(self.degree);
        let mut orbits = vec![builder.finish()];
        for level in self.levels.iter().rev() {
            runtime.charge(self.degree * level.generators.len());
            level.generators.iter().for_each(|g| _ = builder.absorb(g));
            orbits.push(builder.finish());
        }
        orbits.reverse();
        orbits
    }

    /// An irredundant base of a group of known `order`.
    pub fn base_of(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        order: &BigUint,
    ) -> Vec<Point> {
        Self::complete(runtime, degree, generators, &[], order).base()
    }

    /// A lower bound on the order of the group.
    pub fn order(&self) -> BigUint {
        self.levels.iter().map(|level| level.tree.points().len()).product()
    }

    /// The same bound in factored form.
    pub fn factored_order(&self) -> Order {
        Order::product(self.levels.iter().map(|level| level.tree.points().len() as u32))
    }

    /// A pseudo-random element: a uniform choice from each transversal. The chain is complete.
    pub fn uniform_element(&self, runtime: &Runtime, rng: &mut fastrand::Rng) -> Permutation {
        let mut images = memory::collect(0..self.degree as Point);
        for Level { tree, .. } in self.levels.iter().rev() {
            runtime.charge(self.degree * tree.depth());
            tree.carry_down(tree.points()[rng.usize(..tree.points().len())], &mut images);
        }
        Permutation::from_images(images)
    }

    /// The base of a complete chain, and strong generators for it. They are few, but where long
    /// orbits are few too, they make shallow Schreier trees.
    pub fn strong_generators(&self, runtime: &Runtime) -> (Vec<Point>, Vec<Permutation>) {
        let is_long = |level: &&Level| level.tree.points().len() > LONG_ORBIT.get();
        let takes_labels = self.levels.iter().filter(is_long).count() <= FEW_LEVELS;
        let (mut orbits, mut strong) = (OrbitBuilder::new(self.degree), Vec::new());
        for level in self.levels.iter().rev() {
            for label in level.tree.labels() {
                runtime.charge(2 * self.degree);
                let is_wanted = takes_labels && is_long(&level);
                if (orbits.length(level.point) < level.tree.points().len() && orbits.absorb(label))
                    || is_wanted
                {
                    strong.push(label.clone());
                }
            }
        }
        (
            self.levels.iter().map(|level| level.point).collect(),
            crate::perm::without_repeats(strong),
        )
    }

    /// The element of the right coset of `element` with the least base images. The chain is
    /// complete.
    pub fn least_in_coset(&self, runtime: &Runtime, element: &Permutation) -> Permutation {
        self.levels.iter().fold(element.clone(), |element, Level { tree, .. }| {
            runtime.charge(self.degree * (tree.depth() + 2));
            let least = tree.points().iter().min_by_key(|&&point| element.image(point));
            tree.transversal(*least.expect("a tree has its root")).then(&element)
        })
    }

    /// Whether `element` sifts. That proves membership; the converse needs a complete chain.
    pub fn sifts(&self, runtime: &Runtime, element: &Permutation) -> bool {
        self.sift(runtime, element.clone()).is_none()
    }

    /// Few generators of the group of a complete chain: its levels need no others to reach their
    /// orbits.
    pub fn generators(&self) -> Vec<Permutation> {
        let (mut orbits, mut needed) = (OrbitBuilder::new(self.degree), Vec::new());
        for level in self.levels.iter().rev() {
            for generator in &level.generators {
                if orbits.length(level.point) < level.tree.points().len()
                    && orbits.absorb(generator)
                {
                    needed.push(generator.clone());
                }
            }
        }
        needed
    }

    /// Elements that fix the first `depth` base points. In a complete chain they generate
    /// the stabilizer.
    pub fn stabilizer_generators(&self, depth: usize) -> impl Iterator<Item = &Permutation> {
        self.levels.iter().skip(depth).flat_map(|level| &level.generators)
    }
}
