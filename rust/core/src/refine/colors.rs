//! The refiner for the automorphisms of a coloring.

use super::plan::Planner;
use super::step::{Step, Stepper};
use super::{Cell, Node, Partition, Refiner};
use crate::coloring::Certifying;
use crate::perm::SparsePermutation;
use crate::runtime::Runtime;

/// Looks for the permutations that keep every color.
pub struct ColorRefiner<'a, C> {
    coloring: &'a C,
    stepper: Stepper,
}

/// The steps of one node.
pub struct ColorScript {
    /// At the root, the digest of the split by the colors of the points.
    point_colors: Option<u32>,
    steps: Vec<Step>,
}

impl<'a, C: Certifying> ColorRefiner<'a, C> {
    /// The refiner for `coloring`.
    pub fn new(coloring: &'a C) -> Self {
        Self { coloring, stepper: Stepper::default() }
    }

    fn split_by_point_colors(&self, partition: &mut Partition) -> u32 {
        partition.split_by(|point| self.coloring.point_color(point))
    }
}

impl ColorScript {
    /// What the steps that split did to a partition of `count` cells. After a thorough
    /// plan this depends neither on the names of the points nor on the known orbits.
    pub fn trace(&self, mut count: Cell) -> Vec<(Cell, u32)> {
        let outcomes = self.steps.iter().map(Step::outcome);
        outcomes.filter(|&(after, _)| std::mem::replace(&mut count, after) < after).collect()
    }
}

impl<C: Certifying> Refiner for ColorRefiner<'_, C> {
    type Script = ColorScript;

    fn degree(&self) -> usize {
        self.coloring.degree()
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, node: &Node) -> ColorScript {
        let point_colors = (node.fresh == 0).then(|| self.split_by_point_colors(partition));
        let steps = Planner::plan(runtime, self.coloring, &mut self.stepper, partition, node);
        ColorScript { point_colors, steps }
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        script: &ColorScript,
    ) -> bool {
        script.point_colors.is_none_or(|digest| self.split_by_point_colors(partition) == digest)
            && script
                .steps
                .iter()
                .all(|step| self.stepper.repeat(runtime, self.coloring, partition, step))
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        self.coloring.is_automorphism(runtime, candidate)
    }
}
