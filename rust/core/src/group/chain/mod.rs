//! Stabilizer chains.
//!
//! A [`SampledChain`] holds only true elements of its group, so it gives a lower bound on the order
//! and may prove membership. It becomes a [`StabilizerChain`], which is the whole group, in three
//! ways only: it reaches an upper bound on the order, it passes Sims's proof, or it has grown by
//! normalizing elements alone.

mod descent;
mod fixing;
mod normal;
mod probe;
mod proof;
mod rebase;
mod sampled;
mod short_orbitals;
mod track;
mod words;

use num_bigint::BigUint;
use speedy::{Readable, Writable};

pub use fixing::PointStabilizer;
pub use normal::NormalClosure;
pub use proof::Hints;
pub use rebase::KeptChain;
use sampled::Level;
pub use sampled::SampledChain;
pub use track::{Station, Track};

use crate::Point;
use crate::arithmetic::Order;
use crate::group::RandomElements;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, Threshold, memory};

/// From this degree on, a chain is built faster from the top down than by sifting.
const DESCENT_FROM: Threshold = Threshold::new(2000, 8);
/// A group with more generators is likely to have stabilizers that need many.
const FEW_GENERATORS: usize = 16;
/// A longer orbit needs extra generators for a shallow tree, and so many levels can afford them.
const LONG_ORBIT: Threshold = Threshold::new(64, 1);
const FEW_LEVELS: usize = 24;

/// The complete stabilizer chain of a group.
#[derive(Clone, Readable, Writable)]
pub struct StabilizerChain(SampledChain);

impl StabilizerChain {
    /// The chain, for a caller that a sampled one would serve too.
    pub fn as_sampled(&self) -> &SampledChain {
        &self.0
    }

    /// The chain of a group of known `order`, whose base starts with `prefix`.
    pub fn of_order(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        prefix: &[Point],
        order: &BigUint,
    ) -> Self {
        if is_faster_by_sifting(degree, generators.len(), order) {
            let chain = SampledChain::by_sifting(
                runtime,
                degree,
                generators,
                prefix,
                Some(order),
                usize::MAX,
            );
            if chain.has_reached(Some(order)) {
                return Self(chain);
            }
        }
        // Only a proof can tell bad luck from a wrong order.
        let hints = Hints { bound: Some(order), ..Hints::default() };
        let chain = Self::proved(runtime, degree, generators, prefix, hints);
        assert!(chain.order() == *order, "the group does not have the order that was given for it");
        chain
    }

    /// The chain of a group of known `order` in which each base point is the least that its level
    /// moves. So the base depends only on the group.
    pub fn with_least_base(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        order: &BigUint,
    ) -> Self {
        let mut chain = SampledChain::trivial(degree);
        let mut random = RandomElements::new(runtime, degree, generators);
        let mut quiet = 0;
        while !chain.has_reached(Some(order)) {
            quiet = if chain.insert(runtime, random.next(runtime)) { 0 } else { quiet + 1 };
            // Only a proof can tell bad luck from a wrong order.
            if quiet == degree {
                Self::of_order(runtime, degree, generators, &[], order);
            }
        }
        Self(chain)
    }

    /// The chain of the trivial group.
    pub fn trivial(degree: usize) -> Self {
        Self(SampledChain::trivial(degree))
    }

    /// The chain of the stabilizer of the first base point.
    pub fn tail(&self) -> Self {
        let (levels, prefix) = (self.0.levels[1..].to_vec(), self.0.prefix.saturating_sub(1));
        Self(SampledChain { levels, prefix, ..self.0 })
    }

    /// The base points, without those that their level fixes.
    pub fn base(&self) -> Vec<Point> {
        let moved = self.0.levels.iter().filter(|level| level.tree.points().len() > 1);
        moved.map(|level| level.point).collect()
    }

    /// The tree of one level, whose first point is the base point.
    pub fn tree(&self, level: usize) -> Option<&SchreierForest> {
        self.0.levels.get(level).map(|level| &level.tree)
    }

    /// The orbits of each stabilizer, from the group down to the trivial one.
    pub fn orbits(&self, runtime: &Runtime) -> Vec<Orbits> {
        runtime.claim(self.0.levels.len(), 12 * self.0.degree);
        let mut builder = OrbitBuilder::new(self.0.degree);
        let mut orbits = vec![builder.finish()];
        for level in self.0.levels.iter().rev() {
            runtime.charge(self.0.degree * level.generators.len());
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
        Self::of_order(runtime, degree, generators, &[], order).base()
    }

    /// The order of the group.
    pub fn order(&self) -> BigUint {
        self.0.lower_bound()
    }

    /// The same in factored form.
    pub fn factored_order(&self) -> Order {
        Order::product(self.0.levels.iter().map(|level| level.tree.points().len() as u32))
    }

    /// A pseudo-random element: a uniform choice from each transversal.
    pub fn uniform_element(&self, runtime: &Runtime, rng: &mut fastrand::Rng) -> Permutation {
        let mut images = memory::collect(0..self.0.degree as Point);
        for Level { tree, .. } in self.0.levels.iter().rev() {
            runtime.charge(self.0.degree * tree.depth());
            tree.carry_down(tree.points()[rng.usize(..tree.points().len())], &mut images);
        }
        Permutation::from_images(images)
    }

    /// The base, and strong generators for it. They are few, but where long
    /// orbits are few too, they make shallow Schreier trees.
    pub fn strong_generators(&self, runtime: &Runtime) -> (Vec<Point>, Vec<Permutation>) {
        let is_long = |level: &&Level| level.tree.points().len() > LONG_ORBIT.get();
        let takes_labels = self.0.levels.iter().filter(is_long).count() <= FEW_LEVELS;
        let (mut orbits, mut strong) = (OrbitBuilder::new(self.0.degree), Vec::new());
        for level in self.0.levels.iter().rev() {
            for label in level.tree.labels() {
                runtime.charge(2 * self.0.degree);
                let is_wanted = takes_labels && is_long(&level);
                if (orbits.length(level.point) < level.tree.points().len() && orbits.absorb(label))
                    || is_wanted
                {
                    strong.push(label.clone());
                }
            }
        }
        (
            self.0.levels.iter().map(|level| level.point).collect(),
            crate::perm::without_repeats(strong),
        )
    }

    /// The element of the right coset of `element` with the least base images.
    pub fn least_in_coset(&self, runtime: &Runtime, element: &Permutation) -> Permutation {
        self.least_from(runtime, 0, element.clone(), |point| point)
    }

    /// The element of the group whose base images have the least `ranks`, which are distinct.
    pub fn least_by_ranks(&self, runtime: &Runtime, ranks: &[u32]) -> Permutation {
        self.least_from(runtime, 0, Permutation::identity(self.0.degree), |x| ranks[x as usize])
    }

    /// The element whose base images have the least `rank`, in the right coset of `element` for the
    /// stabilizer at `level`.
    fn least_from(
        &self,
        runtime: &Runtime,
        level: usize,
        element: Permutation,
        rank: impl Fn(Point) -> u32,
    ) -> Permutation {
        self.0.levels[level..].iter().fold(element, |element, Level { point, tree, .. }| {
            runtime.charge(tree.points().len());
            let least = tree.points().iter().min_by_key(|&&point| rank(element.image(point)));
            let Some(&least) = least.filter(|&least| least != point) else { return element };
            runtime.charge(self.0.degree * (tree.depth() + 2));
            tree.transversal(least).then(&element)
        })
    }

    /// Strong generators that depend only on the group and the base. From the last level up, each is
    /// the least element that takes the base point to the least point that was not reached.
    pub fn least_generators(&self, runtime: &Runtime) -> Vec<Permutation> {
        let (mut orbits, mut generators) = (OrbitBuilder::new(self.0.degree), Vec::new());
        for (index, Level { point, tree, .. }) in self.0.levels.iter().enumerate().rev() {
            let mut images = tree.points().to_vec();
            images.sort_unstable();
            for image in images {
                if orbits.root(image) != orbits.root(*point) {
                    let least = self.least_from(runtime, index + 1, tree.transversal(image), |x| x);
                    orbits.absorb(&least);
                    generators.push(least);
                }
            }
        }
        generators
    }

    /// Whether `element` lies in the group.
    pub fn contains(&self, runtime: &Runtime, element: &Permutation) -> bool {
        self.0.surely_contains(runtime, element)
    }

    /// Few generators of the group: its levels need no others to reach their
    /// orbits.
    pub fn generators(&self) -> Vec<Permutation> {
        let (mut orbits, mut needed) = (OrbitBuilder::new(self.0.degree), Vec::new());
        for level in self.0.levels.iter().rev() {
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

    /// Generators of the stabilizer of the first `depth` base points.
    pub fn stabilizer_generators(&self, depth: usize) -> impl Iterator<Item = &Permutation> {
        self.0.levels.iter().skip(depth).flat_map(|level| &level.generators)
    }

    /// Extends the group by an `element` that normalizes it. Returns the elements by which it grew,
    /// the last first, each with its order modulo the group before it.
    pub(super) fn add_normalizing(
        &mut self,
        runtime: &Runtime,
        mut element: Permutation,
    ) -> Vec<(Permutation, u32)> {
        // Modulo the old group, each residue is a power of the one before it.
        let mut growth = Vec::new();
        while let Some((index, point, residue)) = self.0.sift(runtime, element) {
            if index == self.0.levels.len() {
                self.0.insert_level(runtime, index, point);
                self.0.prefix = self.0.levels.len();
            }
            // The residue permutes copies of the basic orbit in a cycle. The power that closes
            // the cycle is the only new element of the stabilizer.
            let level = &mut self.0.levels[index];
            let images = std::iter::successors(Some(point), |&x| Some(residue.image(x)));
            let copies = images.skip(1).take_while(|&x| !level.tree.contains(x)).count() + 1;
            element = level.tree.strip(runtime, point, &residue.power(copies as u32));
            growth.push((residue.clone(), copies as u32));
            level.generators.push(residue);
            level.tree = SchreierForest::new(runtime, self.0.degree, &level.generators, &[point]);
        }
        growth.reverse();
        growth
    }
}

/// Whether sifting random elements completes the chain of a group sooner than a descent does. A
/// descent starts again whenever a stabilizer needs more generators. That is the rule in p-groups,
/// whose order has at most one bit for each point.
fn is_faster_by_sifting(degree: usize, generator_count: usize, order: &BigUint) -> bool {
    degree < DESCENT_FROM.get()
        || (generator_count > FEW_GENERATORS && order.bits() <= degree as u64)
}
