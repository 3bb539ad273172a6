//! The backtrack search: individualization and refinement, started from a known subgroup.
//!
//! The first branch fixes a base. Then, from the last base point to the first, every
//! point that the group so far does not reach from the base point is either reached by a
//! new solution or refuted. The order is the product of the orbit lengths, and exact: only
//! [`Refiner::accepts`] admits a solution, and only necessary conditions prune. Where dead ends
//! grow costly, random walks look for solutions and for a better first branch.

mod branch;
mod canonical;
mod depth_first;
mod descent;
mod group;
mod stabilizers;
mod strategy;
mod walks;

use branch::FirstBranch;
pub use canonical::canonical_order;
pub use depth_first::depth_first;
use descent::{Descent, Outcome};
use group::search_group;
use stabilizers::Stabilizers;
use strategy::{Setback, Strategy};

use crate::group::GeneratedGroup;
use crate::perm::{Permutation, SparsePermutation};
use crate::refine::{Effort, Partition, Refiner};
use crate::runtime::Runtime;

/// The group of all solutions. Its `generators` are those needed beside `known`, which
/// must be solutions.
pub fn find_group<R: Refiner>(
    runtime: &Runtime,
    refiner: &mut R,
    known: &[Permutation],
) -> GeneratedGroup {
    let (mut generators, strategy) = (Vec::new(), Strategy::new(runtime, refiner, known));
    search_group(runtime, refiner, known, strategy, &mut generators).into_group(generators)
}

/// [`find_group`], unless that takes more than `budget` of work. The error has the solutions so far.
pub fn find_group_within<R: Refiner>(
    runtime: &Runtime,
    refiner: &mut R,
    known: &[Permutation],
    budget: usize,
) -> Result<GeneratedGroup, Vec<SparsePermutation>> {
    let (mut found, strategy) = (Vec::new(), Strategy::new(runtime, refiner, known));
    match runtime.within(budget, || search_group(runtime, refiner, known, strategy, &mut found)) {
        Some(searched) => Ok(searched.into_group(found)),
        None => Err(found),
    }
}

/// The solutions that [`find_group`] finds within `budget` of work.
pub fn find_some<R: Refiner>(
    runtime: &Runtime,
    refiner: &mut R,
    known: &[Permutation],
    budget: usize,
) -> Vec<SparsePermutation> {
    find_group_within(runtime, refiner, known, budget)
        .map_or_else(|found| found, |all| all.generators)
}

/// One solution of a refiner that plans on one object and replays on another. `left` and
/// `right` are symmetries of the two: multiplying by them on that side keeps solutions.
pub fn find_one<R: Refiner>(
    runtime: &Runtime,
    refiner: &mut R,
    left: &[Permutation],
    right: &[Permutation],
) -> Option<SparsePermutation> {
    let (degree, mut strategy) = (refiner.degree(), Strategy::new(runtime, refiner, left));
    loop {
        let group =
            |generators: &[Permutation]| strategy.known_group(runtime, degree, generators.to_vec());
        let branch =
            FirstBranch::new(runtime, refiner, &mut Partition::new(degree), group(left), &strategy);
        let allowance =
            if strategy.effort == Effort::Quick { strategy.allowance } else { usize::MAX };
        let (partition, stabilizers) = (Partition::new(degree), Stabilizers::new(group(right)));
        match Descent::new(runtime, refiner, branch, partition, stabilizers, allowance).map_root() {
            Outcome::Solution(solution) => return Some(solution),
            Outcome::Refuted(_) => return None,
            Outcome::GaveUp => strategy.learn(Setback::Waste),
        }
    }
}
