//! Which steps the first branch takes for a coloring.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::neighborhood::LARGE_CELL;
use super::sparse::ROW_OVERHEAD;
use super::step::{Step, Stepper, Targets};
use super::{Cell, Effort, Node, Partition};
use crate::Point;
use crate::coloring::Coloring;
use crate::runtime::test_mode::Threshold;
use crate::runtime::{Runtime, simd};

/// Rows that may split nothing before a quick plan stops trying new cells.
const PATIENCE: Threshold = Threshold::new(12, 1);
/// The points of the target cell whose rows are compared before it is trusted.
const PROBES: usize = 3;

/// A neighbor costs about as much as this many entries of a row.
const ENTRIES_PER_NEIGHBOR: usize = 2;
/// A step that looks at nothing costs about as much as this many entries of a row.
const ENTRIES_PER_STEP: usize = 64;
/// Counting the arcs from a cell is cheap while they are at most this many per point.
const CHEAP_ARCS: Threshold = Threshold::new(64, 0);

/// Between two prunings of the open cells, the steps do at least this much work for each of them.
const WORK_PER_PRUNED_CELL: usize = 4;
/// The rows of a source are read in place of those of a target if they are so many times fewer.
const FEWER_SOURCE_ROWS: usize = 4;

/// The planning of one node.
pub struct Planner<'a, C> {
    runtime: &'a Runtime<'a>,
    coloring: &'a C,
    stepper: &'a mut Stepper,
    partition: &'a mut Partition,
    node: &'a Node<'a>,
    /// Cells not yet used as a source, by their length when they arose and then by their turn.
    waiting: BinaryHeap<Reverse<(usize, u32, Cell)>>,
    /// The first cell that was never in `waiting`.
    unseen: Cell,
    /// The cells that are not one known orbit, and so may split. After steps by neighbors it may
    /// hold others too.
    open: Vec<Cell>,
    /// The number of points in `open`, and the work done, when it was last pruned.
    open_points: usize,
    pruned_at: usize,
    /// The valency, if the coloring lists neighbors.
    valency: Option<usize>,
    steps: Vec<Step>,
}

impl<'a, C: Coloring> Planner<'a, C> {
    /// Refines `partition` and returns the steps to replay.
    pub fn plan(
        runtime: &'a Runtime<'a>,
        coloring: &'a C,
        stepper: &'a mut Stepper,
        partition: &'a mut Partition,
        node: &'a Node<'a>,
    ) -> Vec<Step> {
        let open = (0..node.fresh).collect();
        let waiting = BinaryHeap::new();
        let mut planner = Self {
            runtime,
            coloring,
            stepper,
            partition,
            node,
            waiting,
            unseen: node.fresh,
            open,
            open_points: 0,
            pruned_at: 0,
            valency: coloring.adjacency(runtime).map(|adjacency| adjacency.valency()),
            steps: Vec::new(),
        };
        planner.note_new_cells();
        planner.prune_open();
        match node.effort {
            Effort::Quick => planner.refine_quickly(),
            Effort::Thorough => planner.refine_thoroughly(),
        }
        planner.steps
    }

    fn note_new_cells(&mut self) {
        let partition = &*self.partition;
        let new_cells = self.unseen..partition.count();
        self.unseen = new_cells.end;
        // Cells that arise together lie in special position, and their few neighbors tell the
        // same points apart. So a quick plan by neighbors takes them in a scattered order.
        let is_scattered = self.valency.is_some() && self.node.effort == Effort::Quick;
        let turn = |cell: Cell| if is_scattered { simd::scramble(cell) } else { cell };
        let entry = |cell: Cell| Reverse((partition.len(cell), turn(cell), cell));
        self.waiting.extend(new_cells.clone().map(entry));
        self.open.extend(new_cells);
    }

    fn prune_open(&mut self) {
        let partition = &*self.partition;
        self.runtime.charge(self.open.len());
        self.open
            .retain(|&cell| partition.len(cell) > 1 && !partition.is_orbit(cell, self.node.orbits));
        self.open_points = self.open.iter().map(|&cell| partition.len(cell)).sum();
        self.pruned_at = self.runtime.work();
    }

    fn is_finished(&self) -> bool {
        self.open.is_empty() || self.partition.has_only_orbits(self.node.orbits)
    }

    /// What a list of neighbors costs, in entries of a row.
    fn list_entries(&self) -> Option<usize> {
        self.valency.map(|valency| ENTRIES_PER_NEIGHBOR * (valency + ROW_OVERHEAD))
    }

    /// The source points that may split nothing. With neighbors, as many as cost [`PATIENCE`]
    /// whole rows, since the probe that follows reads whole rows.
    fn patience(&self) -> usize {
        let Some(entries) = self.list_entries() else {
            return PATIENCE.get();
        };
        let entries = entries.min(self.open_points) + ENTRIES_PER_STEP;
        PATIENCE.get() * (self.coloring.degree() / entries).max(1)
    }

    /// The cheaper way to split all open cells by one source.
    fn open_cells(&self) -> Targets {
        if self.list_entries().is_some_and(|entries| entries <= self.open_points) {
            Targets::Neighbors
        } else {
            Targets::Columns(self.open.clone())
        }
    }

    /// Takes a step, and tells whether it split anything.
    fn take(&mut self, source: Cell, targets: Targets) -> bool {
        let is_sparse = matches!(targets, Targets::Neighbors);
        let step = self.stepper.take(
            self.runtime,
            self.coloring,
            self.partition,
            (source, targets),
            self.node.orbits,
        );
        let split = self.partition.count() > self.unseen;
        if split || self.node.effort == Effort::Thorough {
            self.steps.push(step);
        }
        if split {
            self.note_new_cells();
            // Pruning after every sparse step would cost more than the steps.
            if !is_sparse
                || self.runtime.work() - self.pruned_at > WORK_PER_PRUNED_CELL * self.open.len()
            {
                self.prune_open();
            }
        }
        split
    }

    fn refine_thoroughly(&mut self) {
        self.refine_until_equitable();
        self.prune_open();
        let partition = &*self.partition;
        if partition.cells().all(|cell| partition.len(cell) > 1) {
            let mut large = self.open.clone();
            large.retain(|&cell| partition.len(cell) >= LARGE_CELL.get());
            for cell in large {
                self.take(cell, Targets::Neighborhoods(cell));
            }
            self.refine_until_equitable();
        }
    }

    fn refine_until_equitable(&mut self) {
        while !self.is_finished()
            && let Some(Reverse((_, _, source))) = self.waiting.pop()
        {
            self.take(source, self.valency.map_or(Targets::AllColumns, |_| Targets::Neighbors));
        }
    }

    /// Uses the small new cells while they help. Counts over a large one only if a probe
    /// shows that this splits the cell that the search would branch on.
    fn refine_quickly(&mut self) {
        loop {
            let mut fruitless = 0;
            while !self.is_finished()
                && let Some(Reverse((_, _, source))) = self.waiting.pop()
                && let rows = fruitless + self.partition.len(source)
                && rows <= self.patience()
            {
                fruitless = if self.take(source, self.open_cells()) { 0 } else { rows };
            }
            if self.is_finished() {
                return;
            }
            let orbits = self.node.orbits;
            let target = self.node.selector.target_cell(self.partition, orbits);
            let target = target.expect("a cell is open");
            let points = self.partition.points(target);
            let roots: Vec<Point> =
                points.iter().copied().filter(|&point| orbits.root_of(point) == point).collect();
            let Some(source) = self.probe(points[0], &roots) else {
                return;
            };
            if !self.take(source, self.cheapest_targets(source, target, roots.len())) {
                return;
            }
        }
    }

    /// A step that splits `target`, which has `orbit_count` known orbits, by `source`.
    fn cheapest_targets(&self, source: Cell, target: Cell, orbit_count: usize) -> Targets {
        let length = self.partition.len(source);
        if let Some(valency) = self.valency {
            if length <= orbit_count || length * valency <= CHEAP_ARCS.get() * self.open_points {
                return self.open_cells();
            }
            if valency < length {
                return Targets::Arcs(target);
            }
        }
        if length * FEWER_SOURCE_ROWS <= orbit_count {
            self.open_cells()
        } else {
            Targets::Rows(target)
        }
    }

    /// The smallest cell in which the row of `first` differs from that of a few of `roots`.
    fn probe(&self, first: Point, roots: &[Point]) -> Option<Cell> {
        if roots.len() == 1 {
            return None;
        }
        let partition = &*self.partition;
        let row = |point: Point| {
            self.runtime.charge(self.coloring.degree() * (self.coloring.lookup_cost() + 2));
            let mut colors = partition.order().to_vec();
            self.coloring.look_up(point, &mut colors);
            simd::running_weights(&mut colors);
            colors
        };
        let weight_in = |row: &[u32], cell: Cell| {
            let positions = partition.positions(cell);
            row[positions.end - 1]
                .wrapping_sub(positions.start.checked_sub(1).map_or(0, |before| row[before]))
        };
        let expected = row(first);
        let others = roots.iter().rev().step_by(roots.len().div_ceil(PROBES));
        let others = others.filter(|&&root| root != self.node.orbits.root_of(first));
        let differing = others.filter_map(|&root| {
            let found = row(root);
            let cells = partition
                .cells()
                .filter(|&cell| weight_in(&expected, cell) != weight_in(&found, cell));
            cells.min_by_key(|&cell| partition.len(cell))
        });
        differing.min_by_key(|&cell| partition.len(cell))
    }
}
