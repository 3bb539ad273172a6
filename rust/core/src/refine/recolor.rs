//! The refiner for maps that may permute the colors.
//!
//! At each node the colors carry labels that any solution keeps. The usual steps refine
//! the points by the labels, and the rows of fixed points refine the labels in turn.

use std::cmp::Ordering;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::plan::Planner;
use super::step::{Step, Stepper};
use super::{Cell, Node, Partition, Refiner, Tracer};
use crate::Point;
use crate::coloring::{ColorRows, Coloring};
use crate::perm::{Orbits, SparsePermutation};
use crate::runtime::simd::{self, mix};
use crate::runtime::{DenseNumbering, Runtime, memory};

/// A coloring whose colors may only be mapped to ones with the same label.
#[derive(Clone)]
pub struct Labeled<'a> {
    rows: &'a ColorRows<'a>,
    transposed: &'a [u32],
    labels: Rc<Vec<u32>>,
}

/// The coloring by labels. It only serves to refine.
struct ByLabels<'a>(&'a ColorRows<'a>, &'a [u32]);

impl Coloring for ByLabels<'_> {
    fn degree(&self) -> usize {
        self.0.degree()
    }

    fn point_color(&self, point: Point) -> u32 {
        self.1[self.0.point_color(point) as usize]
    }

    fn look_up(&self, row: Point, points: &mut [u32]) {
        self.0.look_up(row, points);
        simd::look_up(self.1, points);
    }

    fn lookup_cost(&self) -> usize {
        self.0.lookup_cost() + 1
    }
}

impl<'a> Labeled<'a> {
    /// `rows` uses every color below `labels.len()`, and `transposed` pairs them up.
    pub fn new(rows: &'a ColorRows<'a>, transposed: &'a [u32], labels: Vec<u32>) -> Self {
        Self { rows, transposed, labels: Rc::new(labels) }
    }

    fn coloring(&self) -> ByLabels<'_> {
        ByLabels(self.rows, &self.labels)
    }

    fn label_count(&self, runtime: &Runtime) -> usize {
        runtime.charge(8 * self.labels.len());
        self.labels.iter().collect::<FxHashSet<_>>().len()
    }

    /// Adds to each label the cells that its color reaches from `sources`, which are single points.
    fn relabel(&mut self, runtime: &Runtime, partition: &Partition, sources: &[Cell]) -> u32 {
        let cells = partition.cell_of_points();
        let mut sums = memory::filled(self.labels.len(), 0_u32);
        let mut buffer = Vec::new();
        for &source in sources {
            runtime.charge(2 * self.rows.row_cost());
            for (&color, &cell) in
                self.rows.row(partition.points(source)[0], &mut buffer).iter().zip(&cells)
            {
                sums[color as usize] = sums[color as usize].wrapping_add(mix(source, cell));
            }
        }
        runtime.charge(4 * sums.len());
        let label = |color: usize| {
            mix(mix(self.labels[color], sums[color]), sums[self.transposed[color] as usize])
        };
        self.labels = Rc::new(memory::collect((0..sums.len()).map(label)));
        simd::total_weight(&self.labels)
    }

    /// The first one-point cell of each point color, and the point that was just fixed.
    fn sources(&self, partition: &Partition, fresh: Cell) -> Vec<Cell> {
        let mut seen = FxHashSet::default();
        let singletons = partition.cells().filter(|&cell| partition.len(cell) == 1);
        singletons
            .filter(|&cell| {
                seen.insert(self.rows.point_color(partition.points(cell)[0])) || cell == fresh
            })
            .collect()
    }
}

/// Looks for the maps that carry each color of one coloring to a color of another, of the
/// same degree and rank.
pub struct RecoloringRefiner<'a> {
    source: Labeled<'a>,
    target: Labeled<'a>,
    /// The labels after each turn on the current branch.
    path: Vec<Rc<Vec<u32>>>,
    /// The number of different labels at the last planned node.
    label_count: usize,
    stepper: Stepper,
}

/// One part of the refinement at a node.
enum Phase {
    /// A split by the labels of the points, with its digest and the cell count after it.
    Points(u32, Cell),
    Steps(Vec<Step>),
    /// A relabeling by the rows of these cells, with its digest.
    Labels(Vec<Cell>, u32),
}

/// The number of earlier turns on the branch, and the phases of this one.
pub struct RecoloringScript(usize, Vec<Phase>);

impl<'a> RecoloringRefiner<'a> {
    /// The refiner for the maps from `source` to `target`.
    pub fn new(source: Labeled<'a>, target: Labeled<'a>) -> Self {
        Self { source, target, path: Vec::new(), label_count: 0, stepper: Stepper::default() }
    }

    /// `side` as it stands on entering a node at `depth`.
    fn enter(&mut self, depth: usize, side: Labeled<'a>) -> Labeled<'a> {
        self.path.truncate(depth);
        Labeled { labels: self.path.last().cloned().unwrap_or(side.labels), ..side }
    }
}

impl Refiner for RecoloringRefiner<'_> {
    type Script = RecoloringScript;

    fn degree(&self) -> usize {
        self.source.rows.degree()
    }

    fn plan(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        node: &Node,
    ) -> RecoloringScript {
        let depth = if node.fresh == 0 { 0 } else { self.path.len() };
        let mut side = self.enter(depth, self.source.clone());
        if depth == 0 {
            self.label_count = side.label_count(runtime);
        }
        let mut phases = Vec::new();
        let mut fresh = node.fresh;
        loop {
            if fresh == 0 {
                phases.push(Phase::Points(
                    partition.split_by(|x| side.coloring().point_color(x)),
                    partition.count(),
                ));
            }
            let node_now = Node { fresh, ..*node };
            phases.push(Phase::Steps(Planner::plan(
                runtime,
                &side.coloring(),
                &mut self.stepper,
                partition,
                &node_now,
            )));
            if self.label_count == side.labels.len() || partition.is_discrete() {
                break;
            }
            let sources = side.sources(partition, node.fresh);
            let mut finer = side.clone();
            let digest = finer.relabel(runtime, partition, &sources);
            let count = finer.label_count(runtime);
            if count <= self.label_count {
                break;
            }
            phases.push(Phase::Labels(sources, digest));
            (side, self.label_count, fresh) = (finer, count, 0);
        }
        self.path.push(side.labels);
        RecoloringScript(depth, phases)
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        script: &RecoloringScript,
    ) -> bool {
        let mut side = self.enter(script.0, self.target.clone());
        let is_repeated = script.1.iter().all(|phase| match phase {
            Phase::Points(digest, count) => {
                partition.split_by(|x| side.coloring().point_color(x)) == *digest
                    && partition.count() == *count
            }
            Phase::Steps(steps) => steps
                .iter()
                .all(|step| self.stepper.repeat(runtime, &side.coloring(), partition, step)),
            Phase::Labels(sources, digest) => {
                sources.iter().all(|&cell| partition.len(cell) == 1)
                    && side.relabel(runtime, partition, sources) == *digest
            }
        });
        self.path.push(side.labels);
        is_repeated
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let map = candidate.to_dense(self.degree());
        let (source, target) = (&self.source, &self.target);
        source.rows.names(runtime, target.rows, &map, source.labels.len()).is_some_and(|names| {
            source
                .labels
                .iter()
                .zip(names.images())
                .all(|(&label, &image)| label == target.labels[image as usize])
                && source.rows.is_carried(runtime, target.rows, &map, names.images())
        })
    }
}

/// For a refiner whose two colorings are the same. The labels start anew at each node, so that the
/// trace depends on the partition alone.
impl Tracer for RecoloringRefiner<'_> {
    fn trace(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        (fresh, orbits): (Cell, &Orbits),
        mut observe: impl FnMut(u64) -> bool,
    ) -> bool {
        let mut side = self.source.clone();
        let (mut label_count, mut start) = (side.label_count(runtime), Some(fresh));
        while !partition.is_discrete() {
            if label_count < side.labels.len() {
                let mut finer = side.clone();
                let digest = finer.relabel(runtime, partition, &side.sources(partition, fresh));
                let count = finer.label_count(runtime);
                if count > label_count {
                    (side, label_count, start) = (finer, count, Some(0));
                }
                if !observe(digest.into()) {
                    return false;
                }
            }
            let Some(fresh) = start.take() else { break };
            if fresh == 0 {
                partition.split_by(|x| side.coloring().point_color(x));
            }
            let node = Node::thorough(fresh, orbits);
            let count = partition.count();
            let steps =
                Planner::plan(runtime, &side.coloring(), &mut self.stepper, partition, &node);
            if !Step::trace(count, &steps).all(&mut observe) {
                return false;
            }
        }
        observe(partition.count().into())
    }

    fn reset(&mut self) {
        self.stepper = Stepper::default();
    }

    /// Compares the labels, and the colors as they are numbered by their first occurrence.
    fn compare(&self, runtime: &Runtime, first: &[Point], second: &[Point]) -> Ordering {
        let Labeled { rows, labels, .. } = &self.source;
        let renumbered_rows = |order| {
            let mut numbering = DenseNumbering::new(labels.len());
            <[Point]>::iter(order).map(move |&point| {
                runtime.charge(2 * rows.row_cost());
                let mut colors = memory::copied(order);
                rows.look_up(point, &mut colors);
                memory::collect(
                    colors
                        .into_iter()
                        .map(|color| (numbering.number(color), labels[color as usize])),
                )
            })
        };
        renumbered_rows(first).cmp(renumbered_rows(second))
    }
}
