//! The search for the group of all solutions: passes over the levels of a first branch.

use rustc_hash::FxHashMap;

use super::branch::FirstBranch;
use super::descent::{Descent, Outcome};
use super::stabilizers::Stabilizers;
use super::strategy::{Setback, Strategy};
use super::walks::Walks;
use crate::Point;
use crate::arithmetic::Order;
use crate::group::GeneratedGroup;
use crate::perm::{OrbitBuilder, Permutation, SparsePermutation};
use crate::refine::{Partition, Refiner};
use crate::runtime::Runtime;

/// What a finished search knows of its group.
pub struct Searched {
    /// Each point of the first branch, with the length of its orbit in the stabilizer of the
    /// earlier ones.
    pub levels: Vec<(Point, usize)>,
    /// Whether the solutions that were found are strong generators for those points.
    pub is_strong: bool,
}

impl Searched {
    /// The group, with the solutions that were `found` as its generators.
    pub fn into_group(mut self, found: Vec<SparsePermutation>) -> GeneratedGroup {
        self.levels.retain(|&(_, length)| length > 1);
        GeneratedGroup {
            generators: found,
            base: self.levels.iter().map(|&(point, _)| point).collect(),
            order: Order::product(self.levels.iter().map(|&(_, length)| length as u32)),
        }
    }
}

/// Finds the solutions that generate the group together with `known`, and leaves them in `found`.
pub fn search_group<R: Refiner>(
    runtime: &Runtime,
    refiner: &mut R,
    known: &[Permutation],
    mut strategy: Strategy,
    found: &mut Vec<SparsePermutation>,
) -> Searched {
    let (degree, mut walks) = (refiner.degree(), None);
    loop {
        let start = runtime.work();
        runtime.claim(found.len(), 8 * degree);
        let generators = known.iter().cloned().chain(found.iter().map(|g| g.to_dense(degree)));
        let group = strategy.known_group(runtime, degree, generators.collect());
        let is_strong = group.is_trivial();
        let mut partition = Partition::new(degree);
        let branch = FirstBranch::new(runtime, refiner, &mut partition, group.clone(), &strategy);
        let is_invariant = refiner.is_invariant(runtime, strategy.effort);
        strategy.begin(runtime.work() - start, is_invariant, is_strong);
        let descent = Descent::new(
            runtime,
            refiner,
            branch,
            partition,
            Stabilizers::new(group),
            strategy.allowance,
        );
        let mut pass = Pass {
            runtime,
            descent,
            strategy: &mut strategy,
            walks: &mut walks,
            known,
            found,
            has_found: false,
        };
        match pass.complete_orbits() {
            Err(setback) => strategy.learn(setback),
            Ok(()) => {
                let levels = pass.descent.branch.levels.iter();
                return Searched {
                    levels: levels.map(|level| (level.point, level.orbit_length)).collect(),
                    is_strong,
                };
            }
        }
    }
}

/// A solution that maps a base point to some point, or else the deviation of that point.
type Decision = Result<SparsePermutation, u64>;

/// One pass over the levels of one first branch.
struct Pass<'a, 'b, R: Refiner> {
    runtime: &'a Runtime<'a>,
    descent: Descent<'a, R>,
    strategy: &'b mut Strategy,
    walks: &'b mut Option<Walks>,
    known: &'b [Permutation],
    found: &'b mut Vec<SparsePermutation>,
    /// Whether a new first branch would know more solutions than this one did.
    has_found: bool,
}

impl<R: Refiner> Pass<'_, '_, R> {
    /// Sets the orbit length of every level, or gives up in favor of a restart.
    fn complete_orbits(&mut self) -> Result<(), Setback> {
        let mut orbits = OrbitBuilder::new(self.descent.branch.leaf.len());
        let mut next_in_cell = FxHashMap::default();
        for depth in (0..self.descent.branch.levels.len()).rev() {
            let level = &self.descent.branch.levels[depth];
            let (base_point, cell_length) = (level.point, level.cell_length);
            for &(x, y) in &level.known_joins {
                orbits.join(x, y);
            }
            let next = next_in_cell.insert(level.cell, base_point);
            let mut census = FxHashMap::default();
            if orbits.length(base_point) < cell_length {
                self.runtime.progress(format_args!("{} base points left", depth + 1));
                for (root, deviation) in self.complete_orbit(depth, next, &mut orbits)? {
                    *census.entry(deviation).or_default() += orbits.length(root);
                }
            }
            let level = &mut self.descent.branch.levels[depth];
            (level.orbit_length, level.census) = (orbits.length(base_point), Some(census));
        }
        Ok(())
    }

    /// Reaches or refutes every point of the target cell. Returns the deviation of each refuted
    /// orbit, by its root.
    fn complete_orbit(
        &mut self,
        depth: usize,
        next_base_point: Option<Point>,
        orbits: &mut OrbitBuilder,
    ) -> Result<FxHashMap<Point, u64>, Setback> {
        let level = &self.descent.branch.levels[depth];
        let (base_point, cell_length) = (level.point, level.cell_length);
        let mut refuted = FxHashMap::<Point, u64>::default();
        let (mut refutations, mut refuting_work) = (0_usize, 0);
        // The next base point in the same cell tends to give a solution that moves few points, and
        // in a symmetric group it completes the orbit. So the other images are listed only after
        // it.
        let first = next_base_point.unwrap_or(base_point);
        let (mut images, mut next) = (vec![first], 0);
        while orbits.length(base_point) < cell_length {
            if next == 1 && images.len() == 1 {
                images.extend(self.descent.possible_images(depth));
            }
            let Some(&point) = images.get(next) else { break };
            next += 1;
            let root = orbits.root(point);
            if root == orbits.root(base_point) || refuted.contains_key(&root) {
                continue;
            }
            let start = self.runtime.work();
            match self.decide(depth, point)? {
                Ok(solution) => {
                    solution.moves().iter().for_each(|&(x, y)| orbits.join(x, y));
                    refuted = refuted
                        .into_iter()
                        .map(|(root, deviation)| (orbits.root(root), deviation))
                        .collect();
                    self.descent.stabilizers.add(solution.clone());
                    self.found.push(solution);
                    self.has_found = true;
                }
                Err(deviation) => {
                    refuted.insert(root, deviation);
                    refutations += 1;
                    refuting_work += self.runtime.work() - start;
                    // Counting the orbits takes a pass over the cell, so it is done ever more
                    // rarely.
                    if refutations > 1 && refutations.is_power_of_two() {
                        let count = images[1..].iter().filter(|&&x| orbits.root(x) == x).count();
                        let left = count.saturating_sub(refuted.len() + 1);
                        let forecast = (refuting_work / refutations).saturating_mul(left);
                        if forecast > self.strategy.tolerance {
                            return Err(Setback::Forecast(forecast));
                        }
                    }
                }
            }
        }
        Ok(refuted)
    }

    /// Decides whether a solution maps the base point at `depth` to `point`.
    fn decide(&mut self, depth: usize, point: Point) -> Result<Decision, Setback> {
        loop {
            if self.descent.allowance == 0 {
                self.reconsider()?;
            }
            match self.descent.map_base_point(depth, point) {
                Outcome::Solution(solution) => return Ok(Ok(solution)),
                Outcome::Refuted(deviation) => return Ok(Err(deviation)),
                Outcome::GaveUp => {}
            }
        }
    }

    /// Dead ends have used up the allowance. Asks for a restart if that is promising, and otherwise
    /// grants a larger allowance.
    fn reconsider(&mut self) -> Result<(), Setback> {
        if let Some(budget) = self.strategy.walk_budget() {
            let degree = self.descent.branch.leaf.len();
            let walks = self.walks.get_or_insert_with(|| Walks::new(self.runtime, degree));
            self.runtime.claim(self.found.len(), 4 * degree);
            let known =
                self.known.iter().cloned().chain(self.found.iter().map(|g| g.to_dense(degree)));
            let solutions = walks.find(self.runtime, self.descent.refiner, known.collect(), budget);
            self.has_found |= !solutions.is_empty();
            self.found.extend(solutions);
            // A branch through smaller cells has a smaller tree around it. One bit less, which is
            // half the tree, is worth a restart.
            let bits: f64 = self
                .descent
                .branch
                .levels
                .iter()
                .map(|level| (level.cell_length as f64).log2())
                .sum();
            if walks.least_bits < bits - 1.0 {
                self.strategy.guide.clone_from(&walks.guide);
                return Err(Setback::Waste);
            }
        }
        if self.strategy.wants_restart(self.has_found) {
            return Err(Setback::Waste);
        }
        self.strategy.learn(Setback::Waste);
        self.descent.allowance = self.strategy.allowance;
        Ok(())
    }
}
