//! The backtrack search: individualization and refinement, started from a known subgroup.
//!
//! The first branch fixes a base. Then, from the last base point to the first, every
//! point that the group so far does not reach from the base point is either reached by a
//! new solution or refuted. The order is the product of the orbit lengths, and exact: only
//! [`Refiner::accepts`] admits a solution, and only necessary conditions prune.

mod branch;
mod canonical;
mod descent;
mod stabilizers;

use rustc_hash::FxHashSet;

use branch::FirstBranch;
pub use canonical::canonical_order;
use descent::{Descent, Outcome};
use stabilizers::Stabilizers;

use crate::perm::{GeneratedGroup, OrbitBuilder, Order, Permutation, SparsePermutation, Subgroup};
use crate::refine::{Effort, Partition, Refiner};
use crate::runtime::Runtime;

/// Dead ends may cost this much per pair of points before the search starts again:
/// about the price of a thorough first branch.
const WASTE_PER_PAIR: usize = 8;
const LEAST_WASTE: usize = 1 << 16;

/// The group of all solutions. Its `generators` are those needed beside `known`, which
/// must be solutions.
pub fn find_group<R: Refiner>(
    runtime: &Runtime,
    refiner: &mut R,
    known: &[Permutation],
) -> GeneratedGroup {
    let mut generators = Vec::new();
    let group = collect_generators(runtime, refiner, known, &mut generators);
    GeneratedGroup { generators, ..group }
}

/// The solutions that [`find_group`] finds within `budget` of work.
pub fn find_some<R: Refiner>(
    runtime: &Runtime,
    refiner: &mut R,
    known: &[Permutation],
    budget: usize,
) -> Vec<SparsePermutation> {
    let mut found = Vec::new();
    runtime.within(budget, || collect_generators(runtime, refiner, known, &mut found));
    found
}

/// One solution of a refiner that plans on one object and replays on another. `left` and
/// `right` are symmetries of the two: multiplying by them on that side keeps solutions.
pub fn find_one<R: Refiner>(
    runtime: &Runtime,
    refiner: &mut R,
    left: &[Permutation],
    right: &[Permutation],
) -> Option<SparsePermutation> {
    let degree = refiner.degree();
    let mut attempt = |effort| {
        let group =
            |generators: &[Permutation]| known_group(runtime, degree, generators.to_vec(), effort);
        let branch =
            FirstBranch::new(runtime, refiner, &mut Partition::new(degree), group(left), effort);
        let stabilizers = Stabilizers::new(group(right));
        Descent::new(
            runtime,
            refiner,
            branch,
            Partition::new(degree),
            stabilizers,
            first_allowance(degree),
        )
        .map_root(effort == Effort::Quick)
    };
    let outcome = match attempt(Effort::Quick) {
        Outcome::GaveUp => attempt(Effort::Thorough),
        outcome => outcome,
    };
    if let Outcome::Solution(solution) = outcome { Some(solution) } else { None }
}

fn first_allowance(degree: usize) -> usize {
    degree.saturating_mul(degree).saturating_mul(WASTE_PER_PAIR).max(LEAST_WASTE)
}

fn known_group(
    runtime: &Runtime,
    degree: usize,
    generators: Vec<Permutation>,
    effort: Effort,
) -> Subgroup {
    Subgroup::new(runtime, degree, generators, if effort == Effort::Quick { 0 } else { 16 })
}

/// Returns the base and the order, and leaves the generators in `found`.
fn collect_generators<R: Refiner>(
    runtime: &Runtime,
    refiner: &mut R,
    known: &[Permutation],
    found: &mut Vec<SparsePermutation>,
) -> GeneratedGroup {
    let degree = refiner.degree();
    let mut effort = Effort::Quick;
    let mut allowance = first_allowance(degree);
    loop {
        runtime.claim(found.len(), 8 * degree);
        let generators = known.iter().cloned().chain(found.iter().map(|g| g.to_dense(degree)));
        let group = known_group(runtime, degree, generators.collect(), effort);
        let mut partition = Partition::new(degree);
        let branch = FirstBranch::new(runtime, refiner, &mut partition, group.clone(), effort);
        let mut attempt = Attempt {
            descent: Descent::new(
                runtime,
                refiner,
                branch,
                partition,
                Stabilizers::new(group),
                allowance,
            ),
            restart_pays: effort == Effort::Quick,
        };
        if let Some(()) = attempt.complete_orbits(runtime, found) {
            let levels =
                attempt.descent.branch.levels.iter().filter(|level| level.orbit_length > 1);
            return GeneratedGroup {
                generators: Vec::new(),
                base: levels.clone().map(|level| level.point).collect(),
                order: Order::product(levels.map(|level| level.orbit_length as u32)),
            };
        }
        effort = Effort::Thorough;
        allowance = allowance.saturating_add(allowance / 2);
    }
}

/// One pass over the levels of one first branch.
struct Attempt<'a, R: Refiner> {
    descent: Descent<'a, R>,
    /// Whether a new first branch would know more than this one did.
    restart_pays: bool,
}

impl<R: Refiner> Attempt<'_, R> {
    /// Sets the orbit length of every level, or gives up in favor of a restart.
    fn complete_orbits(
        &mut self,
        runtime: &Runtime,
        found: &mut Vec<SparsePermutation>,
    ) -> Option<()> {
        let mut orbits = OrbitBuilder::new(self.descent.branch.leaf.len());
        for depth in (0..self.descent.branch.levels.len()).rev() {
            let level = &self.descent.branch.levels[depth];
            let (base_point, cell_length) = (level.point, level.cell_length);
            for &(x, y) in &level.known_joins {
                orbits.join(x, y);
            }
            if orbits.length(base_point) < cell_length {
                runtime.progress(format_args!("{} base points left", depth + 1));
                self.complete_orbit(depth, &mut orbits, found)?;
            }
            self.descent.branch.levels[depth].orbit_length = orbits.length(base_point);
        }
        Some(())
    }

    fn complete_orbit(
        &mut self,
        depth: usize,
        orbits: &mut OrbitBuilder,
        found: &mut Vec<SparsePermutation>,
    ) -> Option<()> {
        let base_point = self.descent.branch.levels[depth].point;
        let mut refuted = FxHashSet::default();
        for point in self.descent.rivals(depth) {
            let root = orbits.root(point);
            if root == orbits.root(base_point) || refuted.contains(&root) {
                continue;
            }
            match self.descent.map_base_point(depth, point, self.restart_pays) {
                Outcome::Solution(solution) => {
                    for &(x, y) in solution.moves() {
                        orbits.join(x, y);
                    }
                    refuted = refuted.into_iter().map(|root| orbits.root(root)).collect();
                    self.descent.stabilizers.add(solution.clone());
                    found.push(solution);
                    self.restart_pays = true;
                }
                Outcome::Refuted => {
                    refuted.insert(root);
                }
                Outcome::GaveUp => return None,
            }
        }
        Some(())
    }
}
