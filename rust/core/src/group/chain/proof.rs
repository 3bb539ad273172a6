//! Proving a descending chain complete, by Sims's Verify routine (Seress, *Permutation Group
//! Algorithms*, chapter 8).
//!
//! The levels are proved from the bottom up. Let `L` be the group of a level with the base point
//! `α`, and `H` the proved group below it. A subgroup `U` grows from `H` to `L`, one generator `z`
//! at a time, and always has the stabilizer `H`. So the orbit of `α` under `U` is a block of `L`,
//! and the blocks stand for cosets of `U`. That `⟨U, z⟩` has the stabilizer `H` too is checked on a
//! few words, each of which must lie in `U`.

use num_bigint::BigUint;

use super::probe::Probe;
use super::words::{CosetTable, Layer};
use super::{SampledChain, StabilizerChain};
use crate::Point;
use crate::group::{RandomElements, Sequence};
use crate::perm::{BlockSystem, Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, Threshold};

/// A step with more words than this to check on all points looks for a cheaper way.
const MANY_WORDS: Threshold = Threshold::new(150, 0);

/// Finds points that only the identity of a group fixes, for at most the given work.
pub type BaseFinder<'a> = &'a dyn Fn(&[Permutation], usize) -> Option<Vec<Point>>;

/// What may shorten a proof.
#[derive(Clone, Copy)]
pub struct Hints<'a> {
    /// A number that the order does not exceed.
    pub bound: Option<&'a BigUint>,
    /// Points that only the identity fixes. Words are then checked on these alone.
    pub base: Option<&'a [Point]>,
    /// Asked for such points once, if checking on all points turns out to be costly.
    pub find_base: BaseFinder<'a>,
}

impl Default for Hints<'_> {
    fn default() -> Self {
        Self { bound: None, base: None, find_base: &|_, _| None }
    }
}

impl StabilizerChain {
    /// The complete chain of the group of `generators`, whose base starts with `prefix`.
    pub fn proved(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        prefix: &[Point],
        hints: Hints,
    ) -> Self {
        let chain = SampledChain::descending(runtime, degree, generators, prefix, hints.bound);
        Self::completed(runtime, chain, generators, hints)
    }

    /// For tests of the proof: the complete chain, after a random phase that stops far too early.
    pub fn hasty(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Self {
        let first = Vec::from_iter(generators.first().cloned());
        let chain = SampledChain::of_width(runtime, degree, first, &[], 1);
        Self::completed(runtime, chain, generators, Hints::default())
    }

    /// Few generators of the stabilizer of the first `depth` base points, in a chain that
    /// [`Self::proved`] gave.
    pub(in crate::group) fn level_generators(&self, depth: usize) -> &[Permutation] {
        self.0.levels.get(depth).map_or(&[], |level| &level.generators)
    }

    /// Proves a descending `chain` of a subgroup to be that of the group of `generators`, and adds
    /// what it lacks.
    fn completed(
        runtime: &Runtime,
        mut chain: SampledChain,
        generators: &[Permutation],
        hints: Hints,
    ) -> Self {
        let base = hints.base.map(<[Point]>::to_vec);
        let mut proof = Proof { runtime, generators, base, find_base: Some(hints.find_base) };
        let mut seed = 0;
        while !chain.has_reached(hints.bound) {
            if let Some(index) = proof.first_doubtful_level(&chain) {
                seed += 1;
                let mut random =
                    RandomElements::warm(runtime, &chain.levels[index].generators, seed);
                // The stabilizer is larger than the level below, so most elements do not sift.
                while !chain.patch(runtime, index, random.next(runtime)) {}
            } else if let Some(outsider) = proof.first_outsider(&chain) {
                chain.patch(runtime, 0, outsider);
            } else {
                break;
            }
        }
        Self(chain)
    }
}

struct Proof<'a> {
    runtime: &'a Runtime<'a>,
    generators: &'a [Permutation],
    base: Option<Vec<Point>>,
    find_base: Option<BaseFinder<'a>>,
}

/// The subgroup `U` of one level.
struct ProvedSubgroup<'a> {
    chain: &'a SampledChain,
    index: usize,
    /// The proved levels below, the nearest first.
    below: &'a [Layer<'a>],
    generators: Vec<Permutation>,
    tree: SchreierForest,
}

impl ProvedSubgroup<'_> {
    fn probe(&self, base: Option<&[Point]>) -> Probe<'_> {
        let lower = self.chain.levels[self.index + 1..].iter().map(|level| &level.tree);
        let trees = std::iter::once(&self.tree).chain(lower).collect();
        Probe::new(self.chain.degree, trees, base)
    }
}

impl Proof<'_> {
    /// The deepest level whose stabilizer is larger than the level below it.
    fn first_doubtful_level(&mut self, chain: &SampledChain) -> Option<usize> {
        let layers: Vec<_> =
            chain.levels.iter().map(|level| Layer::new(&level.generators, &level.tree)).collect();
        (0..layers.len()).rev().find(|&index| {
            self.runtime.progress(format_args!("{} base points left to prove", index + 1));
            !self.is_level_proved(chain, index, &layers[index + 1..])
        })
    }

    /// A given generator that is not in the group of the chain.
    fn first_outsider(&self, chain: &SampledChain) -> Option<Permutation> {
        let trees = chain.levels.iter().map(|level| &level.tree).collect();
        let probe = Probe::new(chain.degree, trees, self.base.as_deref());
        let apply = |at: usize, points: &mut [Point]| self.generators[at].apply(points);
        let outsider = probe.first_outside(self.runtime, self.generators.len(), 1, apply);
        outsider.map(|at| self.generators[at].clone())
    }

    fn is_level_proved(&mut self, chain: &SampledChain, index: usize, below: &[Layer]) -> bool {
        let (runtime, degree, level) = (self.runtime, chain.degree, &chain.levels[index]);
        let generators = below.first().map_or(Vec::new(), |layer| layer.generators.to_vec());
        let tree = SchreierForest::new(runtime, degree, &[], &[level.point]);
        let mut group = ProvedSubgroup { chain, index, below, generators, tree };
        while group.tree.points().len() < level.tree.points().len() {
            let Some(blocks) =
                BlockSystem::new(runtime, degree, &level.generators, group.tree.points())
            else {
                return false;
            };
            let count = blocks.blocks().len();
            let orbits = Orbits::of(runtime, count, &blocks.action_on_blocks(&group.generators));
            let roots = orbits.roots()[1..].iter().copied();
            let target = roots.min_by_key(|&root| orbits.length_of(root)).expect("a block is left");
            let z = if orbits.length_of(target) == 1 {
                self.normal_step(&group, &blocks, target)
            } else {
                self.general_step(&group, &blocks, &orbits, target)
            };
            let Some(z) = z else { return false };
            group.generators.push(z);
            group.tree = SchreierForest::new(runtime, degree, &group.generators, &[level.point]);
        }
        let apply = |at: usize, points: &mut [Point]| level.generators[at].apply(points);
        let probe = group.probe(self.base.as_deref());
        probe.first_outside(runtime, level.generators.len(), 1, apply).is_none()
    }

    /// `U` fixes the block `target`, so an element `z` that leads there should normalize `U`. If it
    /// does, and its first power that returns lies in `U`, the index of `U` is that exponent.
    fn normal_step(
        &self,
        group: &ProvedSubgroup,
        blocks: &BlockSystem,
        target: Point,
    ) -> Option<Permutation> {
        let tree = &group.chain.levels[group.index].tree;
        self.runtime.charge(group.chain.degree * (tree.depth() + 8));
        let z = tree.transversal(blocks.block(target)[0]);
        let images = std::iter::successors(Some(blocks.block(target)[0]), |&x| Some(z.image(x)));
        let exponent = images.take_while(|&x| !group.tree.contains(x)).count() + 1;
        let (power, inverse) = (z.power(exponent as u32), z.inverse());
        self.runtime.charge(group.generators.len() * z.degree() / 2);
        let moved: Vec<_> = group.generators.iter().filter(|g| !g.commutes_with(&z)).collect();
        let apply = |at: usize, points: &mut [Point]| match moved.get(at) {
            Some(generator) => [&z, generator, &inverse].iter().for_each(|g| g.apply(points)),
            None => power.apply(points),
        };
        let probe = group.probe(self.base.as_deref());
        probe.first_outside(self.runtime, moved.len() + 1, 3, apply).is_none().then_some(z)
    }

    /// An element `z` that takes the block `target` to the first, if the words of its [`CosetTable`]
    /// lie in `U`. Where those are many, the order of a solvable `⟨U, z⟩` decides instead.
    fn general_step(
        &mut self,
        group: &ProvedSubgroup,
        blocks: &BlockSystem,
        orbits: &Orbits,
        target: Point,
    ) -> Option<Permutation> {
        let (runtime, chain) = (self.runtime, group.chain);
        // While U = H, it has a forest already.
        let own =
            (group.tree.points().len() > 1).then(|| Layer::new(&group.generators, &group.tree));
        let layers: Vec<&Layer> = own.iter().chain(group.below).collect();
        let tree = &chain.levels[group.index].tree;
        let table = CosetTable::new(runtime, tree, &layers, blocks, orbits, target);
        let cost = table.word_count() * group.probe(None).cost(table.word_length());
        if table.word_count() > MANY_WORDS.get() && self.base.is_none() {
            let larger = [&group.generators[..], std::slice::from_ref(&table.z)].concat();
            let solvable = || Sequence::of(runtime, chain.degree, &larger);
            if let Some(sequence) = runtime.within(cost / 2, solvable).flatten() {
                let lower = chain.levels[group.index + 1..].iter();
                let order: BigUint = lower.map(|level| level.tree.points().len()).product();
                return (sequence.order().value() == order * table.orbit_length())
                    .then_some(table.z);
            }
            self.base = self.find_base.take().and_then(|find| find(self.generators, cost));
        }
        let probe = group.probe(self.base.as_deref());
        let apply = |at: usize, points: &mut [Point]| table.apply_word(at, points);
        let outside = probe.first_outside(runtime, table.word_count(), table.word_length(), apply);
        outside.is_none().then_some(table.z)
    }
}
