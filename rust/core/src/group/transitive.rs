//! A transitive group with its sampled suborbits: the ground on which structure is guessed.
//!
//! The suborbits may be too fine, so whatever is found here must be checked on the generators.

use std::cell::OnceCell;

use crate::Point;
use crate::group::Mixer;
use crate::perm::{BlockSystem, Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, Threshold, memory};

/// Points that are mapped before the growth of a block is looked at again.
const BATCH: Threshold = Threshold::new(64, 1);
/// With more generators, guesses are tried on random elements first.
const FEW_GENERATORS: usize = 12;

/// A transitive group on at least two points.
pub struct Transitive<'a> {
    /// The computation that it belongs to.
    pub runtime: &'a Runtime<'a>,
    /// The generators.
    pub generators: &'a [Permutation],
    /// A tree with the root 0.
    pub forest: &'a SchreierForest,
    /// The orbits of a subgroup of the stabilizer of 0.
    pub suborbits: &'a Orbits,
    samples: &'a [Permutation],
    few: OnceCell<&'a [Permutation]>,
    /// The points by suborbit, and where each suborbit starts.
    sorted: OnceCell<(Vec<Point>, Vec<u32>)>,
}

/// A block through the point 0, as a union of suborbits.
pub struct Block {
    /// Whether each suborbit lies in it.
    pub holds: Vec<bool>,
    /// The points, 0 first.
    pub points: Vec<Point>,
}

impl<'a> Transitive<'a> {
    /// The group of `generators`, with some random elements of it as `samples`.
    pub fn new(
        runtime: &'a Runtime,
        generators: &'a [Permutation],
        forest: &'a SchreierForest,
        suborbits: &'a Orbits,
        samples: &'a [Permutation],
    ) -> Self {
        Self {
            runtime,
            generators,
            forest,
            suborbits,
            samples,
            few: OnceCell::new(),
            sorted: OnceCell::new(),
        }
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.suborbits.degree()
    }

    /// A new supply of random elements.
    pub fn mixer(&self) -> Mixer {
        Mixer::new(self.runtime, &self.samples[..self.samples.len().min(6)], 0x7a51)
    }

    /// The points of a suborbit.
    pub fn points(&self, suborbit: usize) -> &[Point] {
        let (points, starts) = self.sorted.get_or_init(|| {
            self.runtime.charge(4 * self.degree());
            let mut ends = memory::copied(self.suborbits.lengths());
            (1..ends.len()).for_each(|at| ends[at] += ends[at - 1]);
            let mut points = memory::filled(self.degree(), 0);
            for point in (0..self.degree() as Point).rev() {
                let end = &mut ends[self.suborbits.index(point)];
                *end -= 1;
                points[*end as usize] = point;
            }
            (points, ends)
        });
        &points[starts[suborbit] as usize..][..self.suborbits.lengths()[suborbit] as usize]
    }

    /// At most `count` suborbits other than that of 0, shortest first. If there are more, each
    /// length gets its turn.
    pub fn some_suborbits(&self, count: usize) -> Vec<usize> {
        let lengths = self.suborbits.lengths();
        self.runtime.charge(4 * lengths.len());
        let mut seen = rustc_hash::FxHashMap::<u32, usize>::default();
        let turns = (1..lengths.len()).map(|suborbit| {
            let turn = seen.entry(lengths[suborbit]).and_modify(|turn| *turn += 1).or_default();
            (*turn, suborbit)
        });
        let mut turns: Vec<_> = turns.filter(|&(turn, _)| turn < count).collect();
        turns.sort_unstable();
        let mut chosen: Vec<_> = turns.into_iter().take(count).map(|(_, at)| at).collect();
        chosen.sort_by_key(|&suborbit| lengths[suborbit]);
        chosen
    }

    /// The least block that holds 0 and the suborbits `seeds`, unless it has more than `most`
    /// points. It is the orbit of 0 under the stabilizer and elements that lead to the seeds.
    pub fn block(&self, seeds: &[usize], most: usize) -> Option<Block> {
        let mut holds = memory::filled(self.suborbits.count(), false);
        holds[0] = true;
        let (mut points, mut done, mut images) = (vec![0], 0, Vec::new());
        while done < points.len() {
            let batch = done..points.len().min(done + BATCH.get());
            done = batch.end;
            for &seed in seeds {
                self.runtime.charge((batch.len() + 4) * (self.forest.depth() + 2));
                points[batch.clone()].clone_into(&mut images);
                self.forest.carry_down(self.suborbits.roots()[seed], &mut images);
                for suborbit in images.iter().map(|&image| self.suborbits.index(image)) {
                    if !std::mem::replace(&mut holds[suborbit], true) {
                        let length = self.suborbits.lengths()[suborbit] as usize;
                        (points.len() + length <= most).then_some(())?;
                        points.extend_from_slice(self.points(suborbit));
                    }
                }
            }
        }
        Some(Block { holds, points })
    }

    /// The system of `block`, if it is one.
    pub fn system(&self, block: &[Point]) -> Option<BlockSystem> {
        self.system_that(block, |_| true)
    }

    /// The system of `block`, if it is one and `is_wanted`. Many generators are looked at last.
    pub fn system_that(
        &self,
        block: &[Point],
        is_wanted: impl Fn(&BlockSystem) -> bool,
    ) -> Option<BlockSystem> {
        let (runtime, few) = (self.runtime, self.few_generators());
        let system = BlockSystem::new(runtime, self.degree(), few, block).filter(is_wanted)?;
        let is_kept = |g| system.is_kept_by(runtime, g);
        (std::ptr::eq(few, self.generators) || self.generators.iter().all(is_kept))
            .then_some(system)
    }

    /// The generators, or fewer elements that are transitive too.
    pub fn few_generators(&self) -> &[Permutation] {
        self.few.get_or_init(|| {
            let samples = &self.samples[..self.samples.len().min(FEW_GENERATORS)];
            let are_enough = self.generators.len() > FEW_GENERATORS
                && Orbits::of(self.runtime, self.degree(), samples).count() == 1;
            if are_enough { samples } else { self.generators }
        })
    }

    /// The system of a proper block that strictly contains `block` and has at most `most` points.
    /// It is grown greedily.
    pub fn larger_blocks(&self, block: &[Point], most: usize) -> Option<BlockSystem> {
        let mut seeds: Vec<_> = block.iter().map(|&point| self.suborbits.index(point)).collect();
        seeds.sort_unstable();
        seeds.dedup();
        let mut largest = None;
        for seed in self.some_suborbits(128) {
            if !seeds.contains(&seed) {
                seeds.push(seed);
                match self.block(&seeds, most.min(self.degree() / 2)) {
                    Some(larger) => largest = Some(larger),
                    None => _ = seeds.pop(),
                }
            }
        }
        self.system(&largest?.points)
    }

    /// The system of a small block with more than one point, if one is found.
    pub fn small_blocks(&self) -> Option<BlockSystem> {
        let mut smallest: Option<Block> = None;
        for seed in self.some_suborbits(64) {
            let most = smallest.as_ref().map_or(self.degree(), |block| block.points.len()) / 2;
            smallest = self.block(&[seed], most).or(smallest);
        }
        self.system(&smallest?.points)
    }
}
