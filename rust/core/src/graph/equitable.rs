//! Color refinement with an exact result, which is the Weisfeiler-Leman algorithm in dimension 1.

use super::ColoredGraph;
use crate::Point;
use crate::refine::nearly_equitable;
use crate::runtime::{Runtime, memory, sorting};

impl ColoredGraph<'_> {
    /// A number for the cell of each vertex in the coarsest equitable partition.
    pub fn equitable_cells(&self, runtime: &Runtime) -> Vec<u32> {
        let lists = self.lists(runtime);
        let mut partition = nearly_equitable(runtime, &lists);
        loop {
            let cells = partition.cell_of_points();
            let mut keyed = memory::collect((0..self.degree() as Point).map(|point| {
                runtime.charge(8 * lists.neighbors(point).len());
                let mut arcs: Vec<_> =
                    lists.arcs(point).map(|(y, c)| (cells[y as usize], c)).collect();
                arcs.sort_unstable();
                (arcs, point)
            }));
            sorting::sort(runtime, &mut keyed);
            let mut keys = memory::filled(self.degree(), 0);
            for (key, run) in (0..).zip(keyed.chunk_by(|a, b| a.0 == b.0)) {
                run.iter().for_each(|&(_, point)| keys[point as usize] = key);
            }
            let count = partition.count();
            partition.split_by(|point| keys[point as usize]);
            if partition.count() == count {
                return cells;
            }
        }
    }
}
