//! A refiner that only tells the search which points to fix first.

use std::cmp::Ordering;

use super::{Cell, Effort, Node, Partition, Refiner, Tracer};
use crate::Point;
use crate::perm::{Orbits, SparsePermutation};
use crate::runtime::Runtime;

/// Allows all permutations. The other refiners of its list must keep `points` as a set, and split it
/// off at the root.
pub struct Priority<'a> {
    /// The number of all points.
    pub degree: usize,
    /// A few points that tell much once they are fixed.
    pub points: &'a [Point],
}

impl Refiner for Priority<'_> {
    type Script = ();

    fn degree(&self) -> usize {
        self.degree
    }

    fn plan(&mut self, _: &Runtime, _: &mut Partition, _: &Node) {}

    fn replay(&mut self, _: &Runtime, _: &mut Partition, (): &()) -> bool {
        true
    }

    fn accepts(&mut self, _: &Runtime, _: &SparsePermutation) -> bool {
        true
    }

    fn reads_cells(&self) -> bool {
        false
    }

    fn is_invariant(&self, _: &Runtime, _: Effort) -> bool {
        true
    }

    fn wanted_cell(&mut self, runtime: &Runtime, partition: &Partition) -> Option<Cell> {
        if self.points.is_empty() {
            return None;
        }
        runtime.charge(self.degree);
        let cells = partition.cell_of_points();
        let cells = self.points.iter().map(|&point| cells[point as usize]);
        cells.filter(|&cell| partition.len(cell) > 1).min()
    }
}

impl Tracer for Priority<'_> {
    fn trace(
        &mut self,
        _: &Runtime,
        _: &mut Partition,
        _: (Cell, &Orbits),
        _: impl FnMut(u64) -> bool,
    ) -> bool {
        true
    }

    fn reset(&mut self) {}

    fn compare(&self, _: &Runtime, _: &[Point], _: &[Point]) -> Ordering {
        Ordering::Equal
    }
}
