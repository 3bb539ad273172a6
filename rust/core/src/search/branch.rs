//! The first branch of the search, which every other branch is compared with.

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::strategy::Strategy;
use crate::Point;
use crate::group::SampledGroup;
use crate::perm::SparsePermutation;
use crate::refine::{Cell, Chooser, Node, Partition, Refiner};
use crate::runtime::{Runtime, memory};

/// The fixing of one base point.
pub struct Level<S> {
    /// The number of cells before it.
    pub count: Cell,
    pub cell: Cell,
    pub cell_length: usize,
    pub point: Point,
    /// The refinement after it.
    pub script: S,
    /// Pairs that merge the known orbits after this level into those before it.
    pub known_joins: Vec<(Point, Point)>,
    /// A lower bound on the length of the point's orbit in the whole stabilizer. It is
    /// exact once the search has finished the level.
    pub orbit_length: usize,
    /// Once the level is finished: how many points of the cell outside that orbit have each
    /// deviation.
    pub census: Option<FxHashMap<u64, usize>>,
}

/// The levels, and the discrete partition that they end in.
pub struct FirstBranch<S> {
    /// The refinement before any point is fixed.
    pub root: S,
    pub levels: Vec<Level<S>>,
    /// The points by position. A cell of any level holds those in its range of positions.
    pub leaf: Vec<Point>,
    /// The inverse of `leaf`.
    place: Vec<u32>,
}

impl<S> FirstBranch<S> {
    /// Walks from the root to a leaf, where it leaves `partition`.
    pub fn new(
        runtime: &Runtime,
        refiner: &mut impl Refiner<Script = S>,
        partition: &mut Partition,
        mut group: SampledGroup,
        strategy: &Strategy,
    ) -> Self {
        let (effort, selector) = (strategy.effort, strategy.selector());
        let mut rng = Rng::with_seed(0xba5e);
        let root = refiner.plan(
            runtime,
            partition,
            &Node { fresh: 0, fixed: None, orbits: group.orbits(), effort, selector },
        );
        let mut levels = Vec::new();
        let mut chooser = Chooser::new(selector);
        while let Some(mut cell) = chooser.next(runtime, partition, group.orbits()) {
            runtime.progress(format_args!("{} base points fixed", levels.len()));
            if !partition.is_orbit(cell, group.orbits()) {
                cell = refiner.wanted_cell(runtime, partition).unwrap_or(cell);
            }
            let guided = strategy
                .guide
                .get(levels.len())
                .filter(|&&x| partition.position_in(cell, x).is_some());
            let mut point = *guided.unwrap_or(&partition.points(cell)[0]);
            if let Some(wanted) = refiner.next_point() {
                (cell, point) = (partition.cell_of_points()[wanted as usize], wanted);
            }
            let (count, cell_length) = (partition.count(), partition.len(cell));
            let mut known_joins = Vec::new();
            let orbit_length = group.orbits().length_of(point);
            if orbit_length > 1 {
                let stabilizer = group.stabilizer(runtime, point, &mut rng);
                let joins = stabilizer
                    .orbits()
                    .roots()
                    .iter()
                    .map(|&root| (root, group.orbits().root_of(root)));
                known_joins = joins.filter(|(root, coarser)| root != coarser).collect();
                group = stabilizer;
            }
            partition.individualize(cell, point);
            let script = refiner.plan(
                runtime,
                partition,
                &Node {
                    fresh: count,
                    fixed: Some(count),
                    orbits: group.orbits(),
                    effort,
                    selector,
                },
            );
            levels.push(Level {
                count,
                cell,
                cell_length,
                point,
                script,
                known_joins,
                orbit_length,
                census: None,
            });
        }
        let leaf = memory::copied(partition.order());
        let mut place = memory::filled(leaf.len(), 0);
        for (position, &point) in leaf.iter().enumerate() {
            place[point as usize] = position as u32;
        }
        Self { root, levels, leaf, place }
    }

    /// A point of `cell` in `partition` that the first branch has in another cell.
    pub fn misplaced_point(&self, partition: &Partition, cell: Cell) -> Option<Point> {
        let positions = partition.positions(cell);
        partition
            .points(cell)
            .iter()
            .copied()
            .find(|&point| !positions.contains(&(self.place[point as usize] as usize)))
    }

    /// The map from the first branch to `partition` on the one-point cells among `cells`.
    pub fn map_on_singletons(&self, partition: &Partition, cells: &[Cell]) -> SparsePermutation {
        let singletons = cells.iter().filter(|&&cell| partition.len(cell) == 1);
        let positions = singletons.map(|&cell| partition.positions(cell).start);
        SparsePermutation::from_moves(positions.map(|at| (self.leaf[at], partition.order()[at])))
    }
}
