//! Guessing blocks of a transitive group from its sampled suborbits.

use std::cell::OnceCell;
use std::cmp::Reverse;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::row::Row;
use super::sampler::{SuborbitSampler, Suborbits};
use crate::Point;
use crate::perm::{BlockSystem, Permutation};
use crate::runtime::{Runtime, Threshold, memory};

/// Points that are mapped before the growth of a block is looked at again.
const BATCH: Threshold = Threshold::new(64, 1);
/// The suborbits that are tried as the seed of a small block, and to enlarge a block.
const SMALL_BLOCK_SEEDS: usize = 64;
const LARGER_BLOCK_SEEDS: usize = 128;

/// A transitive group, with the orbits of a subgroup `S` of the stabilizer of the point 0.
///
/// As a rule `S` is that stabilizer. Otherwise `turns` represent its other cosets there.
pub struct Transitive<'a> {
    /// The computation that it belongs to.
    pub runtime: &'a Runtime<'a>,
    /// The group.
    pub sampler: &'a SuborbitSampler,
    /// The sampled orbits of `S`.
    pub suborbits: &'a Row,
    turns: &'a [Permutation],
    /// The points by suborbit, and where each suborbit starts.
    sorted: OnceCell<(Vec<Point>, Vec<u32>)>,
}

/// An element that takes 0 into a suborbit: a turn if there is one, then the path in the forest.
#[derive(Clone, Copy)]
pub struct Seed {
    suborbit: usize,
    turn: Option<usize>,
}

/// The orbit of 0 under `S` and some seeds, as a union of suborbits.
#[derive(Clone)]
pub struct Block {
    seeds: Vec<Seed>,
    /// Whether each suborbit lies in it.
    pub holds: Vec<bool>,
    /// The points, 0 first.
    pub points: Vec<Point>,
}

impl Block {
    /// The number of its suborbits.
    pub fn rank(&self) -> usize {
        self.holds.iter().filter(|&&holds| holds).count()
    }

    /// Whether the two share only the point 0.
    pub fn crosses(&self, other: &Self) -> bool {
        self.holds.iter().zip(&other.holds).skip(1).all(|(&ours, &theirs)| !(ours && theirs))
    }
}

impl<'a> Transitive<'a> {
    /// The group of `suborbits`, if it is transitive.
    pub fn new(runtime: &'a Runtime, suborbits: &'a Suborbits) -> Option<Self> {
        let [row] = &suborbits.rows[..] else { return None };
        Some(Self::over_subgroup(runtime, &suborbits.sampler, row, &[]))
    }

    /// The group with the `suborbits` of a subgroup of the stabilizer, and the `turns` of that.
    pub fn over_subgroup(
        runtime: &'a Runtime,
        sampler: &'a SuborbitSampler,
        suborbits: &'a Row,
        turns: &'a [Permutation],
    ) -> Self {
        Self { runtime, sampler, suborbits, turns, sorted: OnceCell::new() }
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.sampler.degree()
    }

    /// The points of a suborbit, in increasing order.
    pub fn points(&self, suborbit: usize) -> &[Point] {
        let (points, starts) = self.sorted.get_or_init(|| {
            self.runtime.charge(4 * self.degree());
            let mut ends = memory::copied(&self.suborbits.lengths);
            (1..ends.len()).for_each(|at| ends[at] += ends[at - 1]);
            let mut points = memory::filled(self.degree(), 0);
            for point in (0..self.degree() as Point).rev() {
                let end = &mut ends[self.suborbits.color(point)];
                *end -= 1;
                points[*end as usize] = point;
            }
            (points, ends)
        });
        &points[starts[suborbit] as usize..][..self.suborbits.lengths[suborbit] as usize]
    }

    /// At most `count` of `suborbits`. If there are more, each length gets its turn.
    fn take_turns(&self, suborbits: impl Iterator<Item = usize>, count: usize) -> Vec<usize> {
        let mut seen = FxHashMap::<u32, usize>::default();
        self.runtime.charge(4 * self.suborbits.count());
        let turns = suborbits.map(|suborbit| {
            let length = self.suborbits.lengths[suborbit];
            (*seen.entry(length).and_modify(|turn| *turn += 1).or_default(), suborbit)
        });
        let turns = turns.filter(|&(turn, _)| turn < count).sorted_unstable();
        turns.take(count).map(|(_, suborbit)| suborbit).collect()
    }

    /// At most `count` suborbits other than that of 0, shortest first.
    pub fn some_suborbits(&self, count: usize) -> Vec<usize> {
        let mut chosen = self.take_turns(1..self.suborbits.count(), count);
        chosen.sort_by_key(|&suborbit| self.suborbits.lengths[suborbit]);
        chosen
    }

    /// At most `count` suborbits of at most `most` points, in the order in which they are likely to
    /// lie in the star of a letter. `whole` is the group with the suborbits of its whole stabilizer.
    ///
    /// A long suborbit is no accident of a small normal subgroup, so those come first. But an
    /// automorphism of the group may twist a star by such a subgroup, and the twisted letters do not
    /// fit the other orbits. A true star holds short suborbits of other points, which breaks the tie.
    pub fn likely_in_stars(&self, whole: &Self, count: usize, most: usize) -> Vec<usize> {
        let (forest, mut images) = (&self.sampler.forest, Vec::new());
        // The length of the shortest suborbit of any point that holds 0 and meets each suborbit.
        let mut shortest = memory::filled(self.suborbits.count(), u32::MAX);
        for (&point, &length) in whole.suborbits.least_points.iter().zip(&whole.suborbits.lengths) {
            if (2..=most).contains(&(length as usize)) {
                self.runtime.charge((length as usize + 4) * (forest.depth() + 2));
                let mut origin = [0];
                forest.carry_up(point, &mut origin);
                whole.points(whole.suborbits.color(origin[0])).clone_into(&mut images);
                forest.carry_down(point, &mut images);
                for suborbit in images.iter().map(|&image| self.suborbits.color(image)) {
                    shortest[suborbit] = shortest[suborbit].min(length);
                }
            }
        }
        let lengths = &self.suborbits.lengths;
        let fitting = (1..lengths.len()).filter(|&suborbit| (lengths[suborbit] as usize) < most);
        let mut chosen =
            self.take_turns(fitting.sorted_by_key(|&suborbit| shortest[suborbit]), count);
        chosen.sort_by_key(|&suborbit| (Reverse(lengths[suborbit]), shortest[suborbit]));
        chosen
    }

    /// Whether `suborbit` is seen to hold two points of one image of `block`. Then no block that
    /// holds it crosses `block`.
    pub fn meets_twice(&self, suborbit: usize, block: &Block) -> bool {
        let mut images = block.points[1..block.points.len().min(BATCH.get() + 1)].to_vec();
        self.runtime.charge((images.len() + 4) * (self.sampler.forest.depth() + 1));
        self.sampler.forest.carry_down(self.suborbits.least_points[suborbit], &mut images);
        images.iter().any(|&image| self.suborbits.color(image) == suborbit)
    }

    /// The block of the single point 0.
    pub fn origin(&self) -> Block {
        let mut holds = memory::filled(self.suborbits.count(), false);
        holds[0] = true;
        Block { seeds: Vec::new(), holds, points: vec![0] }
    }

    /// The least block that holds `block` and `seed`, unless it has more than `most` points.
    fn joined(&self, block: &Block, seed: Seed, most: usize) -> Option<Block> {
        let Block { mut holds, mut points, .. } = self.origin();
        let (seeds, forest) = ([&[seed], &block.seeds[..]].concat(), &self.sampler.forest);
        let (mut done, mut images) = (0, Vec::new());
        while done < points.len() {
            let batch = done..points.len().min(done + BATCH.get());
            done = batch.end;
            for seed in &seeds {
                self.runtime.charge((batch.len() + 4) * (forest.depth() + 2));
                points[batch.clone()].clone_into(&mut images);
                seed.turn.inspect(|&turn| self.turns[turn].apply(&mut images));
                forest.carry_down(self.suborbits.least_points[seed.suborbit], &mut images);
                for suborbit in images.iter().map(|&image| self.suborbits.color(image)) {
                    if !std::mem::replace(&mut holds[suborbit], true) {
                        if points.len() + self.suborbits.lengths[suborbit] as usize > most {
                            return None;
                        }
                        points.extend_from_slice(self.points(suborbit));
                    }
                }
            }
        }
        Some(Block { seeds, holds, points })
    }

    /// The least block that holds 0 and `suborbit`, unless it has more than `most` points.
    pub fn block(&self, suborbit: usize, most: usize) -> Option<Block> {
        self.joined(&self.origin(), Seed { suborbit, turn: None }, most)
    }

    /// `block`, enlarged by each of `suborbits` in turn with which it has at most `most` points and
    /// `is_allowed`.
    pub fn grown(
        &self,
        mut block: Block,
        suborbits: impl Iterator<Item = usize>,
        most: usize,
        is_allowed: impl Fn(&Block) -> bool,
    ) -> Block {
        for suborbit in suborbits {
            // A larger block has at least twice the points.
            if 2 * block.points.len() > most {
                break;
            } else if !block.holds[suborbit] {
                let turns = [None].into_iter().chain((0..self.turns.len()).map(Some));
                let mut larger =
                    turns.filter_map(|turn| self.joined(&block, Seed { suborbit, turn }, most));
                block = larger.find(&is_allowed).unwrap_or(block);
            }
        }
        block
    }

    /// The system of `block`, if it is one.
    pub fn system(&self, block: &[Point]) -> Option<BlockSystem> {
        let covers_all =
            |system: &BlockSystem| system.blocks().len() * block.len() == self.degree();
        self.sampler.block_system(self.runtime, block, covers_all)
    }

    /// The system of a proper block that strictly contains `block` and has at most `most` points.
    pub fn larger_blocks(&self, block: &[Point], most: usize) -> Option<BlockSystem> {
        let own = block.iter().map(|&point| self.suborbits.color(point));
        let suborbits = own.chain(self.some_suborbits(LARGER_BLOCK_SEEDS));
        let larger = self.grown(self.origin(), suborbits, most.min(self.degree() / 2), |_| true);
        (larger.points.len() > block.len()).then(|| self.system(&larger.points))?
    }

    /// The system of a small block with more than one point, if one is found.
    pub fn small_blocks(&self) -> Option<BlockSystem> {
        let mut smallest: Option<Block> = None;
        for seed in self.some_suborbits(SMALL_BLOCK_SEEDS) {
            let most = smallest.as_ref().map_or(self.degree(), |block| block.points.len()) / 2;
            smallest = self.block(seed, most).or(smallest);
        }
        self.system(&smallest?.points)
    }
}
