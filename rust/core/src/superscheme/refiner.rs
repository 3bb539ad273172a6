//! The automorphisms of a partition of tuples that the coordinates permute.

use itertools::Itertools;

use super::TupleOrbits;
use crate::Point;
use crate::group::GeneratedGroup;
use crate::perm::SparsePermutation;
use crate::refine::{Cell, Node, Partition, Refiner};
use crate::runtime::Runtime;
use crate::runtime::simd::mix;
use crate::search;

/// The most sets of one-point cells that a round completes to tuples.
const SUBSETS: usize = 24;

/// The digest of a split and the number of cells after it, if it could be made.
type Outcome = Option<(u32, Cell)>;

struct PartsRefiner<'a> {
    orbits: &'a TupleOrbits,
    parts: &'a [u32],
    arity: usize,
    /// A digest of the last step of the last replay.
    deviation: u32,
}

impl PartsRefiner<'_> {
    fn part(&self, runtime: &Runtime, tuple: impl IntoIterator<Item = Point>) -> u32 {
        self.parts[self.orbits.position(runtime, tuple)]
    }

    /// Splits by the parts of the tuples that start with the points of `cells`, unless one of those
    /// cells has several.
    fn split(&self, runtime: &Runtime, partition: &mut Partition, cells: &[Cell]) -> Outcome {
        let start = cells.iter().map(|&cell| partition.only_point(cell));
        let start: Vec<Point> = start.collect::<Option<_>>()?;
        let key = |point| {
            if start.contains(&point) {
                0
            } else {
                mix(self.part(runtime, start.iter().copied().chain([point])), 1)
            }
        };
        Some((partition.split_by(key), partition.count()))
    }
}

impl Refiner for PartsRefiner<'_> {
    type Script = Vec<(Vec<Cell>, Outcome)>;

    fn degree(&self) -> usize {
        self.orbits.group.orbits().degree()
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, _: &Node) -> Self::Script {
        let singletons: Vec<Cell> =
            partition.cells().rev().filter(|&cell| partition.len(cell) == 1).collect();
        let subsets = singletons.into_iter().combinations(self.arity - 1).take(SUBSETS);
        subsets.map(|cells| (cells.clone(), self.split(runtime, partition, &cells))).collect()
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        script: &Self::Script,
    ) -> bool {
        (0..).zip(script).all(|(step, (cells, expected))| {
            let outcome = self.split(runtime, partition, cells);
            self.deviation = mix(step, outcome.map_or(0, |(digest, _)| digest));
            outcome == *expected
        })
    }

    fn deviation(&self) -> u64 {
        self.deviation.into()
    }

    /// The coordinates permute the parts, so one order of each set decides.
    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let map = candidate.to_dense(self.degree());
        let is_kept = |set: Vec<Point>| {
            self.part(runtime, set.iter().map(|&point| map.image(point))) == self.part(runtime, set)
        };
        (0..self.degree() as Point).combinations(self.arity).all(is_kept)
    }
}

/// The permutations that keep the `parts` of the orbits on tuples of `arity` points.
pub fn automorphisms(
    runtime: &Runtime,
    orbits: &TupleOrbits,
    parts: &[u32],
    arity: usize,
) -> GeneratedGroup {
    let known = orbits.group.generators();
    search::find_group(runtime, &mut PartsRefiner { orbits, parts, arity, deviation: 0 }, known)
        .with_generators(runtime, known)
}
