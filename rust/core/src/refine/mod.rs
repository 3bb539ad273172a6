//! Ordered partitions, and the refiners that tell the search what it is looking for.
//!
//! A refiner *plans* on the first branch of the search and writes down what it did.
//! Every other branch *replays* that script. So planning may use any heuristic, and
//! the known symmetries; only the single steps must commute with the permutations sought.
//! A list of refiners is a refiner too: see [`Both`].
//!
//! Keys and digests are hashes. After a collision a cell holds points that counting would tell
//! apart, and a replayed cell may be larger than the planned one. A step must commute even then,
//! so no point may speak for its cell unless it is alone there or the cell is a known orbit.

mod between;
mod both;
mod colors;
mod conjugation;
mod equitable;
mod marks;
mod membership;
mod neighborhood;
mod partition;
mod plan;
mod priority;
mod recolor;
mod selector;
mod sparse;
mod step;
mod subgroup;
mod triples;
mod tuples;
mod weighted;

pub use between::{Between, MapTest};
pub use both::Both;
pub use colors::ColorRefiner;
pub use conjugation::{ConjugationRefiner, Cycles};
pub use equitable::nearly_equitable;
pub use marks::MarkRefiner;
pub use membership::{Copies, MembershipRefiner, even_sorting};
pub use partition::{Cell, Partition};
pub use priority::Priority;
pub use recolor::{Labeled, RecoloringRefiner};
pub use selector::{Chooser, Selector};
pub use subgroup::{Subgroup, SubgroupRefiner};
pub use triples::{TripleRefiner, Triples};
pub use tuples::TupleRefiner;
pub use weighted::{WeightedRefiner, Weights};

use std::cmp::Ordering;

use crate::Point;
use crate::perm::{Orbits, SparsePermutation};
use crate::runtime::Runtime;

/// How hard a refiner should try.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Split what is cheap to split, and replay only that.
    Quick,
    /// Split all that can be split, and replay every check, to refute early.
    Thorough,
}

/// A node of the first branch.
pub struct Node<'a> {
    /// The first cell that the refiner has not seen. It is 0 just in its first turn at the root.
    pub fresh: Cell,
    /// The cell of the point that was just fixed, in the refiner's first turn at a node below the
    /// root. In a list it may get more turns, with `None` here.
    pub fixed: Option<Cell>,
    /// The orbits of known solutions that keep every cell. No step can split one.
    pub orbits: &'a Orbits,
    /// How hard to try.
    pub effort: Effort,
    /// The rule by which the search will choose its next cell.
    pub selector: Selector,
}

impl<'a> Node<'a> {
    /// A node for a plan that does not depend on the known solutions, but for its speed.
    pub fn thorough(fresh: Cell, orbits: &'a Orbits) -> Self {
        Self { fresh, fixed: None, orbits, effort: Effort::Thorough, selector: Selector::Nearby }
    }
}

/// A property of permutations, such that those that have it form a group. For
/// [`find_one`](crate::search::find_one) they may form a coset, or there may be none.
pub trait Refiner {
    /// What was done at one node of the first branch.
    type Script;

    /// The number of points.
    fn degree(&self) -> usize;

    /// Refines `partition` at a node of the first branch.
    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, node: &Node) -> Self::Script;

    /// Does the same on another branch. If a solution maps the planned node to this one,
    /// it must return true and map the results to each other, cell by cell. If it returns
    /// true, `partition` must have as many cells as the planned one. Two nodes that a solution
    /// maps to each other must get the same answer, since the search counts the failures.
    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        script: &Self::Script,
    ) -> bool;

    /// Whether `candidate` has the property. This alone decides; the rest only prunes.
    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool;

    /// Whether the cells that other refiners split off can help this one. If not, it needs only one
    /// turn at each node.
    fn reads_cells(&self) -> bool {
        true
    }

    /// After a replay that failed: a digest of how it did. If a solution maps one node to another,
    /// the two must get the same. The more it tells, the sooner the search refutes their parents.
    fn deviation(&self) -> u64 {
        0
    }

    /// Whether a plan with this effort depends neither on the names of the points, nor on the known
    /// orbits, nor on earlier plans. Then any two nodes can be compared, by [`Self::digest`].
    fn is_invariant(&self, _runtime: &Runtime, _effort: Effort) -> bool {
        false
    }

    /// A digest of an invariant plan.
    fn digest(&self, _script: &Self::Script) -> u64 {
        0
    }

    /// The point that the first branch should fix after the last plan, if the refiner cares. It
    /// must not be alone in its cell.
    fn next_point(&self) -> Option<Point> {
        None
    }

    /// The cell to branch on where known solutions leave a choice, if the refiner knows better than
    /// the selector. It has several points, and does not depend on their names.
    fn wanted_cell(&mut self, _runtime: &Runtime, _partition: &Partition) -> Option<Cell> {
        None
    }
}

/// A refiner that can compare any two nodes, which a canonical form needs.
pub trait Tracer: Refiner {
    /// Refines `partition` thoroughly from the cell `fresh` on, while `observe` agrees with the
    /// entries of the trace. Neither the result nor the trace depends on the names of the points,
    /// or on the `orbits` of solutions that keep every cell.
    fn trace(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        fresh_and_orbits: (Cell, &Orbits),
        observe: impl FnMut(u64) -> bool,
    ) -> bool;

    /// Clears the work arrays, after a search was given up in the middle of a step.
    fn reset(&mut self);

    /// Splits the large cells by a costly invariant, which is found for one point of each of
    /// `orbits`.
    fn split_by_neighborhoods(&mut self, _: &Runtime, _: &mut Partition, _orbits: &Orbits) {}

    /// Compares the object in two orders of its points. They are equal just if a solution maps one
    /// to the other.
    fn compare(&self, runtime: &Runtime, first: &[Point], second: &[Point]) -> Ordering;
}
