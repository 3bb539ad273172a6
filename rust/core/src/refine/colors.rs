//! The refiner for the automorphisms of a coloring.

use super::plan::Planner;
use super::step::{Step, Stepper};
use super::{Node, Partition, Refiner};
use crate::coloring::Coloring;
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

impl<'a, C: Coloring> ColorRefiner<'a, C> {
    /// The refiner for `coloring`.
    pub fn new(coloring: &'a C) -> Self {
        Self { coloring, stepper: Stepper::default() }
    }

    fn split_by_point_colors(&self, partition: &mut Partition) -> u32 {
        let colors: Vec<u32> =
            partition.order().iter().map(|&point| self.coloring.point_color(point)).collect();
        partition.split(0, &colors)
    }
}

impl<C: Coloring> Refiner for ColorRefiner<'_, C> {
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
