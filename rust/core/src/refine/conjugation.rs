//! The refiner for the elements of a group that conjugate one permutation to another.
//!
//! The search fixes the base of a chain of the group, which should follow the cycles. Each base
//! point that has a cell of its own brings the orbits of the next stabilizer, and the
//! permutation carries every split along its cycles.

use super::{Cell, Node, Partition, Refiner};
use crate::Point;
use crate::group::{KeptChain, StabilizerChain};
use crate::perm::{Orbits, Permutation, SparsePermutation};
use crate::runtime::simd::{look_up, mix};
use crate::runtime::{Runtime, memory};

/// The steps along a cycle that judge a candidate for the next base point.
const LOOKAHEAD: usize = 8;

/// Looks for the `g` in a group with `source^g = target`.
pub struct ConjugationRefiner<'a> {
    chain: &'a StabilizerChain,
    /// The orbits of each stabilizer in the chain, the trivial one included.
    orbits: &'a [Orbits],
    sides: [&'a Cycles; 2],
    /// Whether the group holds the source, and so every conjugate of it.
    is_inside: bool,
    /// After each node of the current branch, an element of the group that takes the images of
    /// the first base points back to them, and the number of those.
    path: Vec<(Vec<Point>, usize)>,
}

/// A permutation with its cycles.
pub struct Cycles {
    permutation: Permutation,
    /// The points, cycle by cycle, and the place where each cycle starts, with the end of the last.
    points: Vec<Point>,
    starts: Vec<u32>,
    /// The number of each point's cycle.
    indices: Vec<u32>,
}

impl Cycles {
    /// Lists the cycles of `permutation`.
    pub fn new(permutation: &Permutation) -> Self {
        let degree = permutation.degree();
        let (mut points, mut indices) = (memory::with_capacity(degree), memory::filled(degree, 0));
        let mut starts = vec![0];
        permutation.for_each_cycle(|cycle| {
            cycle.iter().for_each(|&point| indices[point as usize] = starts.len() as u32 - 1);
            points.extend_from_slice(cycle);
            starts.push(points.len() as u32);
        });
        Self { permutation: permutation.clone(), points, starts, indices }
    }

    fn index(&self, point: Point) -> usize {
        self.indices[point as usize] as usize
    }

    fn length_of(&self, point: Point) -> usize {
        (self.starts[self.index(point) + 1] - self.starts[self.index(point)]) as usize
    }

    /// Replaces the value of each point by a digest of the values along its cycle, by their
    /// distance from the point.
    pub(super) fn spread(&self, values: &mut [u32]) {
        // A rolling polynomial hash, in an odd number with well mixed bits.
        const FACTOR: u32 = 0x9e37_79b1;
        for ends in self.starts.windows(2).filter(|ends| ends[1] - ends[0] > 1) {
            let cycle = &self.points[ends[0] as usize..ends[1] as usize];
            let (mut sum, wrap) = cycle.iter().fold((0_u32, 1_u32), |(sum, wrap), &point| {
                let sum = sum.wrapping_mul(FACTOR).wrapping_add(values[point as usize]);
                (sum, wrap.wrapping_mul(FACTOR))
            });
            for &point in cycle {
                let own = values[point as usize];
                values[point as usize] = mix(sum, cycle.len() as u32) ^ own;
                sum =
                    sum.wrapping_mul(FACTOR).wrapping_add(own).wrapping_sub(own.wrapping_mul(wrap));
            }
        }
    }
}

/// The depth of a node, and its rounds, each with its digest and cell count.
pub struct ConjugationScript(usize, Vec<(Round, (u32, Cell))>);

struct Round {
    /// The next base points, each as a one-point cell and the steps along the cycle from there.
    base: Vec<(Cell, usize)>,
    /// The cell of the base point after them.
    target: Option<Cell>,
}

impl<'a> ConjugationRefiner<'a> {
    /// `sides` are the source and the target. `is_inside` tells whether `group` holds the source.
    pub fn new(group: &'a KeptChain, sides: [&'a Cycles; 2], is_inside: bool) -> Self {
        Self { chain: group.chain(), orbits: group.orbits(), sides, is_inside, path: Vec::new() }
    }

    fn enter(&mut self, depth: usize) {
        self.path.truncate(depth);
        let (map, level) = self.path.last().map_or_else(
            || (memory::collect(0..self.degree() as Point), 0),
            |(map, level)| (memory::copied(map), *level),
        );
        self.path.push((map, level));
    }

    /// The images of the round's base points, each carried back by the earlier ones. Most wrong
    /// branches end here, before any work on all points.
    fn images(&self, partition: &Partition, side: usize, round: &Round) -> Option<Vec<Point>> {
        let ((map, level), permutation) =
            (self.path.last().expect("a node was entered"), &self.sides[side].permutation);
        let walk = |&(cell, steps): &(Cell, usize)| {
            Some((0..steps).fold(partition.only_point(cell)?, |point, _| permutation.image(point)))
        };
        // Once the base is used up the element is known, and any two points test it early.
        let probes = [map.len() / 3, map.len() / 2]
            .into_iter()
            .flat_map(|probe| [probe as Point, permutation.image(probe as Point)]);
        let mut images: Vec<Point> = round.base.iter().map(walk).collect::<Option<_>>()?;
        images.extend(probes);
        look_up(map, &mut images);
        for at in 0..round.base.len() {
            let tree = self.chain.tree(level + at).filter(|tree| tree.contains(images[at]))?;
            tree.carry_up(images[at], &mut images[at + 1..]);
        }
        let probes = images.split_off(round.base.len());
        let is_open = self.chain.tree(level + images.len()).is_some();
        (is_open
            || probes.chunks(2).all(|probe| self.sides[0].permutation.image(probe[0]) == probe[1]))
        .then_some(images)
    }

    /// Follows the next base points, and splits.
    fn round(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        side: usize,
        round: &Round,
    ) -> Option<(u32, Cell)> {
        let images = self.images(partition, side, round)?;
        let (map, level) = self.path.last_mut().expect("a node was entered");
        for image in images {
            let tree = self.chain.tree(*level)?;
            runtime.charge(map.len() * tree.depth());
            tree.carry_up(image, map);
            *level += 1;
        }
        runtime.charge(16 * map.len());
        let (cycles, orbits) = (self.sides[side], &self.orbits[*level]);
        let permutation = &cycles.permutation;
        let Some(tree) = self.chain.tree(*level) else {
            // The element is known by now, so the last word need not wait for the leaf.
            let (source, point_of) =
                (&self.sides[0].permutation, |point: Point| map[point as usize]);
            let is_conjugated = |x| point_of(permutation.image(x)) == source.image(point_of(x));
            if !(0..map.len() as Point).all(is_conjugated) {
                return None;
            }
            return Some((partition.split_by_ranks(map), partition.count()));
        };
        let cell_of = partition.cell_of_points();
        let own = |(&cell, &image): (&Cell, &Point)| mix(cell, orbits.index(image) as u32);
        let mut keys = memory::collect(cell_of.iter().zip(map.iter()).map(own));
        cycles.spread(&mut keys);
        let look_ahead = |point: Point| {
            let mut ahead = [0; LOOKAHEAD];
            let ahead = &mut ahead[..LOOKAHEAD.min(cycles.length_of(point) - 1)];
            ahead.iter_mut().fold(point, |at, entry| {
                *entry = map[permutation.image(at) as usize];
                permutation.image(at)
            });
            tree.carry_up(map[point as usize], ahead);
            let below = &self.orbits[*level + 1];
            ahead.iter().fold(1, |key, &image| mix(key, below.index(image) as u32))
        };
        // An element of the group keeps the orbits on pairs, so at the top one point speaks for
        // its whole cycle.
        let is_shared = self.is_inside && *level == 0;
        let mut shared = memory::filled(if is_shared { cycles.starts.len() } else { 0 }, None);
        let candidates = round.target.map_or(&[][..], |cell| partition.points(cell));
        for &point in candidates.iter().filter(|&&point| tree.contains(map[point as usize])) {
            let digest = match shared.get_mut(cycles.index(point)) {
                Some(digest) => *digest.get_or_insert_with(|| look_ahead(point)),
                None => look_ahead(point),
            };
            keys[point as usize] = mix(keys[point as usize], digest);
        }
        Some((partition.split_by(|point| keys[point as usize]), partition.count()))
    }
}

impl Refiner for ConjugationRefiner<'_> {
    type Script = ConjugationScript;

    fn degree(&self) -> usize {
        self.orbits[0].degree()
    }

    fn plan(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        node: &Node,
    ) -> ConjugationScript {
        let depth = if node.fresh == 0 { 0 } else { self.path.len() };
        self.enter(depth);
        let mut rounds = Vec::new();
        while !partition.is_discrete() || self.next_point().is_some() {
            let (cell_of, level) = (partition.cell_of_points(), self.path[depth].1);
            let (mut round, mut previous) =
                (Round { base: Vec::new(), target: None }, None::<Point>);
            for point in
                (level..).map_while(|level| self.chain.tree(level)).map(|tree| tree.points()[0])
            {
                // The whole cycle of a point that is alone in its cell is fixed with it.
                let (cell, cycles) = (cell_of[point as usize], self.sides[0]);
                let permutation = &cycles.permutation;
                if partition.len(cell) == 1 {
                    round.base.push((cell, 0));
                } else if let (Some(start), Some(&(cell, steps))) = (previous, round.base.last())
                    && cycles.index(start) == cycles.index(point)
                {
                    let cycle =
                        std::iter::successors(Some(start), |&at| Some(permutation.image(at)));
                    round.base.push((cell, steps + cycle.take_while(|&at| at != point).count()));
                } else {
                    round.target = Some(cell);
                    break;
                }
                previous = Some(point);
            }
            if round.base.is_empty() && !rounds.is_empty() {
                break;
            }
            let outcome = self
                .round(runtime, partition, 0, &round)
                .expect("the identity follows the first branch");
            rounds.push((round, outcome));
        }
        ConjugationScript(depth, rounds)
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        script: &ConjugationScript,
    ) -> bool {
        self.enter(script.0);
        script
            .1
            .iter()
            .all(|(round, outcome)| self.round(runtime, partition, 1, round) == Some(*outcome))
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let candidate = candidate.to_dense(self.degree());
        self.sides[0].permutation.conjugated(&candidate) == self.sides[1].permutation
            && self.chain.contains(runtime, &candidate)
    }

    fn next_point(&self) -> Option<Point> {
        Some(self.chain.tree(self.path.last()?.1)?.points()[0])
    }
}
