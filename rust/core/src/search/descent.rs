//! The search for one solution below a node, without recursion.

use rustc_hash::{FxHashMap, FxHashSet};

use super::branch::FirstBranch;
use super::stabilizers::Stabilizers;
use crate::Point;
use crate::perm::SparsePermutation;
use crate::refine::{Cell, Partition, Refiner};
use crate::runtime::Runtime;

/// How a descent ended.
pub enum Outcome {
    Solution(SparsePermutation),
    /// With the deviation of the node at which the descent started.
    Refuted(u64),
    /// Dead ends used up the allowance.
    GaveUp,
}

/// The deviation of a node that repeats the first branch, but has no solution below it.
const DEEPER: u64 = u64::MAX;

/// A node off the first branch.
#[derive(Default)]
struct Frame {
    /// The work done when the node was entered, and when its current child was.
    entered: usize,
    child_entered: usize,
    /// The children that failed, with their deviations.
    failed: Vec<(Point, u64)>,
    /// How many children are known to fail with each deviation, and how many the current one stands
    /// for.
    census: FxHashMap<u64, usize>,
    weight: usize,
    /// The children still to try, with how many each stands for; listed when the first one fails.
    untried: Vec<(Point, usize)>,
    /// Whether `untried` has one point for each known orbit.
    pruned: bool,
}

/// Searches below the nodes of one first branch, from the deepest to the root.
pub struct Descent<'a, R: Refiner> {
    runtime: &'a Runtime<'a>,
    pub refiner: &'a mut R,
    pub branch: FirstBranch<R::Script>,
    partition: Partition,
    pub stabilizers: Stabilizers,
    /// The points fixed on the way to the current node.
    path: Vec<Point>,
    /// The work that dead ends may still cost.
    pub allowance: usize,
    /// The cell that last differed from the first branch.
    differing: Cell,
    rejected: Option<SparsePermutation>,
}

impl<'a, R: Refiner> Descent<'a, R> {
    /// `partition` is at the leaf of `branch`, or for [`Self::map_root`] unrefined.
    pub fn new(
        runtime: &'a Runtime<'a>,
        refiner: &'a mut R,
        branch: FirstBranch<R::Script>,
        partition: Partition,
        stabilizers: Stabilizers,
        allowance: usize,
    ) -> Self {
        let path = branch.levels.iter().map(|level| level.point).collect();
        Self {
            runtime,
            refiner,
            branch,
            partition,
            stabilizers,
            path,
            allowance,
            differing: 0,
            rejected: None,
        }
    }

    /// Goes back to the node at `depth` on the current path.
    fn retreat(&mut self, depth: usize) {
        self.partition.restore(self.branch.levels[depth].count);
        self.path.truncate(depth);
    }

    /// The points that the base point at `depth` might be mapped to.
    pub fn possible_images(&mut self, depth: usize) -> &[Point] {
        self.retreat(depth);
        self.partition.points(self.branch.levels[depth].cell)
    }

    /// Fixes `point` where the first branch fixed its next base point. The error is the deviation.
    fn advance(&mut self, point: Point) -> Result<(), u64> {
        let level = &self.branch.levels[self.path.len()];
        self.runtime.charge(32);
        self.partition.individualize(level.cell, point);
        self.path.push(point);
        if !self.refiner.replay(self.runtime, &mut self.partition, &level.script) {
            return Err(self.refiner.deviation());
        }
        if self.has_next_cell() { Ok(()) } else { Err(DEEPER) }
    }

    /// A refiner that compares digests may let a different shape pass.
    fn has_next_cell(&self) -> bool {
        let next = self.branch.levels.get(self.path.len());
        next.is_none_or(|next| self.partition.len(next.cell) == next.cell_length)
    }

    /// Looks for a solution that fixes the base points before `depth` and maps that one to
    /// `point`.
    pub fn map_base_point(&mut self, depth: usize, point: Point) -> Outcome {
        self.retreat(depth);
        let (first_cell, start) = (self.partition.count(), self.runtime.work());
        let state = self.advance(point);
        self.explore(state, first_cell, start)
    }

    /// Looks for any solution.
    pub fn map_root(&mut self) -> Outcome {
        self.path.clear();
        let is_alive = self.refiner.replay(self.runtime, &mut self.partition, &self.branch.root)
            && self.has_next_cell();
        let state = if is_alive { Ok(()) } else { Err(DEEPER) };
        self.explore(state, 1, self.runtime.work())
    }

    /// Searches below the current node, unless `state` holds its deviation. Work from `settled` on
    /// has not been charged as waste yet.
    fn explore(
        &mut self,
        mut state: Result<(), u64>,
        first_cell: Cell,
        mut settled: usize,
    ) -> Outcome {
        let mut frames: Vec<Frame> = Vec::new();
        loop {
            if state.is_ok() {
                if let Some(solution) = self.solution(first_cell) {
                    return Outcome::Solution(solution);
                }
                if self.path.len() < self.branch.levels.len() {
                    let now = self.runtime.work();
                    frames.push(Frame {
                        entered: now,
                        child_entered: now,
                        weight: 1,
                        ..Frame::default()
                    });
                    state = self.advance(self.first_child());
                    continue;
                }
            }
            let mut deviation = state.err().unwrap_or(DEEPER);
            loop {
                let now = self.runtime.work();
                let Some(frame) = frames.last_mut() else {
                    self.allowance = self.allowance.saturating_sub(now - settled);
                    return Outcome::Refuted(deviation);
                };
                self.allowance =
                    self.allowance.saturating_sub(now - frame.child_entered.max(settled));
                settled = now;
                if self.allowance == 0 {
                    return Outcome::GaveUp;
                }
                let failed = *self.path.last().expect("a child was tried");
                self.retreat(self.path.len() - 1);
                if let Some(next) = self.next_child(frame, failed, deviation) {
                    frame.child_entered = self.runtime.work();
                    state = self.advance(next);
                    break;
                }
                frames.pop();
                deviation = DEEPER;
            }
        }
    }

    /// The base point itself if it may stay, which keeps the support small.
    fn first_child(&self) -> Point {
        let level = &self.branch.levels[self.path.len()];
        let points = self.partition.points(level.cell);
        if self.partition.position_in(level.cell, level.point).is_some() {
            return level.point;
        }
        self.branch.misplaced_point(&self.partition, level.cell).unwrap_or(points[0])
    }

    /// A solution below this node would match its children with those on the first branch,
    /// deviation for deviation. So the node is refuted once more children have failed in some way
    /// than did there (Sims; Anders and Schweitzer). A collision of deviations adds two counts on
    /// both sides, which keeps that true.
    fn next_child(&mut self, frame: &mut Frame, failed: Point, deviation: u64) -> Option<Point> {
        let level = &self.branch.levels[self.path.len()];
        // Without a census, all that is known is how many children may fail at most.
        let admits = |census: &mut FxHashMap<u64, usize>, deviation: u64, weight: usize| {
            let count =
                census.entry(if level.census.is_some() { deviation } else { DEEPER }).or_default();
            *count += weight;
            let most =
                level.census.as_ref().map(|census| census.get(&deviation).copied().unwrap_or(0));
            *count <= most.unwrap_or(level.cell_length - level.orbit_length)
        };
        if !admits(&mut frame.census, deviation, frame.weight) {
            return None;
        }
        frame.failed.push((failed, deviation));
        if frame.failed.len() == 1 {
            self.runtime.charge(level.cell_length);
            let others = self.partition.points(level.cell).iter().filter(|&&x| x != failed);
            frame.untried = others.map(|&x| (x, 1)).collect();
        }
        // The orbits are computed once the node has taken half of what they cost.
        if !frame.pruned
            && self.runtime.work() - frame.entered > self.stabilizers.cost(&self.path) / 2
        {
            frame.pruned = true;
            if let Some(orbits) = self.stabilizers.orbits(self.runtime, &self.path) {
                let mut seen = FxHashSet::default();
                frame.census.clear();
                for &(x, deviation) in
                    frame.failed.iter().filter(|&&(x, _)| seen.insert(orbits.index(x)))
                {
                    if !admits(&mut frame.census, deviation, orbits.length_of(x)) {
                        return None;
                    }
                }
                frame.untried.retain(|&(x, _)| seen.insert(orbits.index(x)));
                frame.untried.iter_mut().for_each(|(x, weight)| *weight = orbits.length_of(*x));
            }
        }
        let (next, weight) = frame.untried.pop()?;
        frame.weight = weight;
        Some(next)
    }

    /// Once all larger cells hold the same points as on the first branch, the single points
    /// spell a permutation (Darga, Sakallah and Markov). At a leaf that is always so. Only
    /// cells split since `first_cell` can differ.
    fn solution(&mut self, first_cell: Cell) -> Option<SparsePermutation> {
        let (partition, branch) = (&self.partition, &self.branch);
        let differs = |cell: Cell| {
            partition.len(cell) > 1 && branch.misplaced_point(partition, cell).is_some()
        };
        if self.differing < partition.count() && differs(self.differing) {
            return None;
        }
        let new_cells = first_cell..partition.count();
        self.runtime.charge(4 * new_cells.len());
        let mut cells: Vec<Cell> = new_cells
            .clone()
            .map(|cell| partition.parent(cell))
            .filter(|&cell| cell < first_cell)
            .collect();
        cells.sort_unstable();
        cells.dedup();
        cells.extend(new_cells);
        if let Some(&cell) = cells.iter().rev().find(|&&cell| differs(cell)) {
            self.differing = cell;
            return None;
        }
        let candidate = branch.map_on_singletons(partition, &cells);
        if self.rejected.as_ref() != Some(&candidate)
            && self.refiner.accepts(self.runtime, &candidate)
        {
            return Some(candidate);
        }
        self.rejected = Some(candidate);
        None
    }
}
