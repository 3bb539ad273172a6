//! Keys for a refinement step from lists of neighbors, at a cost that does not grow with the
//! degree.

use std::ops::ControlFlow;

use super::{Cell, Partition};
use crate::Point;
use crate::coloring::Adjacency;
use crate::runtime::test_mode::Threshold;
use crate::runtime::{Runtime, memory, simd};

/// Starting on a row or a list costs about as much as so many of its entries.
pub const ROW_OVERHEAD: usize = 8;
/// The work of counting one arc, beside that of finding it.
const COUNTING_COST: usize = 2;
/// From so many arcs per point on, it is cheaper to scan all points than to list those reached.
const SCAN_FROM: Threshold = Threshold::new(2, 0);

/// About the work of counting the arcs that leave one point.
pub fn row_cost(adjacency: &dyn Adjacency) -> usize {
    (adjacency.valency() + ROW_OVERHEAD) * (adjacency.neighbor_cost() + COUNTING_COST)
}

/// Splits cells by the arcs that reach their points, and owns the arrays for that.
#[derive(Default)]
pub struct ArcCounter {
    /// The total weight of the arcs into each point. All are zero between two steps.
    sums: Vec<u32>,
    neighbors: Vec<Point>,
    reached: Vec<Point>,
    keyed: Vec<(Point, u32)>,
}

impl ArcCounter {
    /// Splits every cell by the colors of the arcs from `source`, and returns a digest.
    pub fn split(
        &mut self,
        runtime: &Runtime,
        adjacency: &dyn Adjacency,
        partition: &mut Partition,
        source: Cell,
    ) -> u32 {
        let (degree, rows) = (partition.order().len(), partition.points(source));
        self.keyed.clear();
        if rows.len() * adjacency.valency() < SCAN_FROM.get() * degree {
            runtime.charge(rows.len() * row_cost(adjacency));
            self.count_few(adjacency, degree, rows);
        } else {
            let sums = count_many(runtime, adjacency, degree, rows);
            self.keyed.extend((0..).zip(sums).filter(|&(_, sum)| sum != 0));
        }
        runtime.charge(4 * self.keyed.len());
        partition.split_sparsely(&self.keyed)
    }

    fn count_few(&mut self, adjacency: &dyn Adjacency, degree: usize, rows: &[Point]) {
        if self.sums.len() != degree {
            self.sums = memory::filled(degree, 0);
        }
        for &row in rows {
            add_arcs(adjacency, row, &mut self.neighbors, &mut self.sums);
            self.reached.extend_from_slice(&self.neighbors);
        }
        // Taking a sum leaves zero, so a point that was reached twice is listed once.
        let taken = |point: Point| (point, std::mem::take(&mut self.sums[point as usize]));
        self.keyed.extend(self.reached.drain(..).map(taken).filter(|&(_, sum)| sum != 0));
    }
}

fn add_arcs(adjacency: &dyn Adjacency, row: Point, neighbors: &mut Vec<Point>, sums: &mut [u32]) {
    let colors = adjacency.neighbors(row, neighbors);
    for (&point, &color) in neighbors.iter().zip(colors) {
        sums[point as usize] = sums[point as usize].wrapping_add(simd::weight(color));
    }
}

/// The total weight of the arcs from `rows` into each point.
fn count_many(
    runtime: &Runtime,
    adjacency: &dyn Adjacency,
    degree: usize,
    rows: &[Point],
) -> Vec<u32> {
    let new_state = || (memory::filled(degree, 0), Vec::new());
    let cost = row_cost(adjacency);
    let states = runtime.fold(rows.len(), cost, new_state, |(sums, neighbors), chunk| {
        rows[chunk].iter().for_each(|&row| add_arcs(adjacency, row, neighbors, sums));
        ControlFlow::Continue(())
    });
    add_up(states.into_iter().map(|(sums, _)| sums))
}

/// The sum, entry by entry, of the arrays that the threads filled.
pub fn add_up(arrays: impl Iterator<Item = Vec<u32>>) -> Vec<u32> {
    let total = arrays.reduce(|mut total, sums| {
        total.iter_mut().zip(sums).for_each(|(total, sum)| *total = total.wrapping_add(sum));
        total
    });
    total.expect("the calling thread has an array")
}

/// The total weight of the arcs that leave `point`, each with the cell that it ends in.
pub fn weight_of_arcs(
    adjacency: &dyn Adjacency,
    cells: &[Cell],
    point: Point,
    ends: &mut Vec<Point>,
) -> u32 {
    let colors = adjacency.neighbors(point, ends);
    simd::look_up(cells, ends);
    let weights = ends.iter().zip(colors).map(|(&cell, &color)| simd::mix(color, cell));
    weights.fold(0, u32::wrapping_add)
}
