//! One refinement step for a coloring: the points of some cells are told apart by the
//! colors that join them to a source cell.

use std::ops::ControlFlow;

use super::neighborhood::{self, by_orbits};
use super::sparse::{self, ArcCounter};
use super::{Cell, Partition};
use crate::Point;
use crate::coloring::{Adjacency, Coloring};
use crate::perm::Orbits;
use crate::runtime::{Runtime, simd};

/// The cells that a step looks at.
pub enum Targets {
    /// These cells, down their columns in the rows of the source.
    Columns(Vec<Cell>),
    /// The same for every cell, single points too.
    AllColumns,
    /// The same for the cells that hold a neighbor of the source, by the lists of neighbors.
    Neighbors,
    /// One cell, by the cells that the neighbors of its points lie in. The source plays no part.
    Arcs(Cell),
    /// One cell, along its own rows. Known symmetries then save rows.
    Rows(Cell),
    /// One cell, by the neighborhoods of its points. The source plays no part.
    Neighborhoods(Cell),
}

/// A step as the first branch took it.
pub struct Step {
    source: Cell,
    targets: Targets,
    /// The number of cells afterwards.
    count: Cell,
    digest: u32,
}

/// Takes steps, and owns the arrays that they reuse.
#[derive(Default)]
pub struct Stepper {
    keys: Vec<u32>,
    counter: ArcCounter,
}

impl Stepper {
    /// Takes a step on the first branch. Of listed cells, it keeps those that split.
    pub fn take(
        &mut self,
        runtime: &Runtime,
        coloring: &impl Coloring,
        partition: &mut Partition,
        (source, mut targets): (Cell, Targets),
        orbits: &Orbits,
    ) -> Step {
        self.compute_keys(runtime, coloring, partition, source, &targets, Some(orbits));
        if let Targets::Columns(cells) = &mut targets {
            let (mut read, mut written) = (0, 0);
            cells.retain(|&cell| {
                let keys = read..read + partition.len(cell);
                read = keys.end;
                let splits = !simd::is_constant(&self.keys[keys.clone()]);
                if splits {
                    self.keys.copy_within(keys.clone(), written);
                    written += keys.len();
                }
                splits
            });
            cells.shrink_to_fit();
        }
        let digest = self.split(runtime, coloring, partition, source, &targets);
        Step { source, targets, count: partition.count(), digest }
    }

    /// Repeats a step on another branch, and tells whether it went the same way.
    pub fn repeat(
        &mut self,
        runtime: &Runtime,
        coloring: &impl Coloring,
        partition: &mut Partition,
        step: &Step,
    ) -> bool {
        self.outcome_of(runtime, coloring, partition, step) == step.outcome()
    }

    /// Repeats a step on another branch, and returns its [`Step::outcome`] there.
    pub fn outcome_of(
        &mut self,
        runtime: &Runtime,
        coloring: &impl Coloring,
        partition: &mut Partition,
        step: &Step,
    ) -> (Cell, u32) {
        self.compute_keys(runtime, coloring, partition, step.source, &step.targets, None);
        let digest = self.split(runtime, coloring, partition, step.source, &step.targets);
        (partition.count(), digest)
    }

    fn split(
        &mut self,
        runtime: &Runtime,
        coloring: &impl Coloring,
        partition: &mut Partition,
        source: Cell,
        targets: &Targets,
    ) -> u32 {
        match targets {
            Targets::Neighbors => {
                self.counter.split(runtime, adjacency(runtime, coloring), partition, source)
            }
            Targets::Rows(cell) | Targets::Arcs(cell) | Targets::Neighborhoods(cell) => {
                partition.split(*cell, &self.keys)
            }
            Targets::AllColumns => partition.split_all(&self.keys),
            Targets::Columns(cells) => {
                let mut rest = &self.keys[..];
                cells.iter().fold(0, |digest, &cell| {
                    let keys = rest.split_off(..partition.len(cell)).expect("each point has a key");
                    simd::weight(digest ^ partition.split(cell, keys))
                })
            }
        }
    }

    fn compute_keys(
        &mut self,
        runtime: &Runtime,
        coloring: &impl Coloring,
        partition: &mut Partition,
        source: Cell,
        targets: &Targets,
        orbits: Option<&Orbits>,
    ) {
        if matches!(targets, Targets::Arcs(_)) {
            partition.locate();
        }
        let source = partition.points(source);
        self.keys.clear();
        match targets {
            // The counter has keys of its own, for the neighbors only.
            Targets::Neighbors => return,
            Targets::Arcs(cell) => {
                let (adjacency, cells) = (adjacency(runtime, coloring), partition.located_cells());
                let (points, cost) = (partition.points(*cell), sparse::row_cost(adjacency));
                self.keys = by_orbits(runtime, points, orbits, cost, |ends, point| {
                    sparse::weight_of_arcs(adjacency, cells, point, ends)
                });
                return;
            }
            Targets::Rows(cell) => {
                let cost = (source.len() + sparse::ROW_OVERHEAD) * (coloring.lookup_cost() + 1);
                self.keys =
                    by_orbits(runtime, partition.points(*cell), orbits, cost, |colors, row| {
                        source.clone_into(colors);
                        coloring.look_up(row, colors);
                        simd::total_weight(colors)
                    });
                return;
            }
            Targets::Neighborhoods(cell) => {
                let points = partition.points(*cell);
                let size = neighborhood::neighborhood(coloring, points[0]).len();
                let cost = neighborhood::cost(coloring, size);
                self.keys = by_orbits(runtime, points, orbits, cost, |_, point| {
                    neighborhood::invariant(coloring, point)
                });
                return;
            }
            Targets::AllColumns => self.keys.extend_from_slice(partition.order()),
            Targets::Columns(cells) => {
                cells.iter().for_each(|&cell| self.keys.extend_from_slice(partition.points(cell)))
            }
        }
        if let [row] = source {
            runtime.charge((self.keys.len() + sparse::ROW_OVERHEAD) * (coloring.lookup_cost() + 2));
            coloring.look_up(*row, &mut self.keys);
        } else {
            self.keys = column_sums(runtime, coloring, source, &self.keys);
        }
    }
}

impl Step {
    /// The outcomes of those `steps` that split a partition, which had `count` cells before them.
    /// The known orbits decide only which fruitless steps are taken, so these do not depend on
    /// them.
    pub fn trace(mut count: Cell, steps: &[Self]) -> impl Iterator<Item = u64> {
        let outcomes = steps.iter().map(Self::outcome);
        outcomes
            .filter(move |&(after, _)| std::mem::replace(&mut count, after) < after)
            .map(|(count, digest)| u64::from(count) << 32 | u64::from(digest))
    }

    /// The number of cells afterwards, and a digest of the keys.
    pub fn outcome(&self) -> (Cell, u32) {
        (self.count, self.digest)
    }
}

fn adjacency<'a>(runtime: &Runtime, coloring: &'a impl Coloring) -> &'a dyn Adjacency {
    coloring.adjacency(runtime).expect("only a coloring with neighbors gets steps by them")
}

/// The total weight of each of `columns` in `rows`.
fn column_sums(
    runtime: &Runtime,
    coloring: &impl Coloring,
    rows: &[Point],
    columns: &[Point],
) -> Vec<u32> {
    let cost = (columns.len() + sparse::ROW_OVERHEAD) * (coloring.lookup_cost() + 1);
    let new_state = || (vec![0_u32; columns.len()], columns.to_vec());
    let states = runtime.fold(rows.len(), cost, new_state, |(sums, colors), chunk| {
        for &row in &rows[chunk] {
            colors.copy_from_slice(columns);
            coloring.look_up(row, colors);
            simd::add_weights(sums, colors);
        }
        ControlFlow::Continue(())
    });
    sparse::add_up(states.into_iter().map(|(sums, _)| sums))
}
