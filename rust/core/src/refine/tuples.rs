//! The refiner for the k-closure.
//!
//! Fixing k - 2 points turns the k-orbits into the 2-orbits of their stabilizer. So each node
//! refines by the usual steps, in the colorings of some subsets of its fixed points.

use std::rc::Rc;

use itertools::Itertools;

use super::plan::Planner;
use super::step::{Step, Stepper};
use super::{Cell, Effort, Node, Partition, Refiner};
use crate::Point;
use crate::coloring::{Coloring, Stabilizer};
use crate::group::Orbitals;
use crate::perm::SparsePermutation;
use crate::runtime::{Runtime, memory, simd};

/// The subsets that a plan takes from each end of the fixed points. Each costs a stabilizer with
/// its 2-orbits, and only prunes.
fn most_subsets(effort: Effort) -> usize {
    match effort {
        Effort::Quick => 4,
        Effort::Thorough => 64,
    }
}

/// The 2-orbits of the stabilizer of any tuple, by the `map` that makes the tuple least.
struct Carried<'a> {
    orbitals: &'a Orbitals,
    map: &'a [Point],
}

impl Coloring for Carried<'_> {
    fn degree(&self) -> usize {
        self.map.len()
    }

    fn point_color(&self, point: Point) -> u32 {
        self.orbitals.point_color(self.map[point as usize])
    }

    fn look_up(&self, row: Point, points: &mut [u32]) {
        simd::look_up(self.map, points);
        self.orbitals.look_up(self.map[row as usize], points);
    }

    fn lookup_cost(&self) -> usize {
        self.orbitals.lookup_cost() + 1
    }
}

/// Looks for the permutations that keep the orbits of a group on tuples of one length.
pub struct TupleRefiner {
    group: Rc<Stabilizer>,
    length: usize,
    /// The cells of the points that the first branch has fixed. They are single points on every
    /// branch.
    fixed: Vec<Cell>,
    stepper: Stepper,
}

/// The refinement by one subset of the fixed points.
pub struct Phase {
    subset: Vec<Cell>,
    /// A digest of the subset's orbit and of the split by its stabilizer, and the cell count then.
    outcome: (u32, Cell),
    steps: Vec<Step>,
}

impl TupleRefiner {
    /// The refiner for tuples of `length` points, at least 2.
    pub fn new(group: Rc<Stabilizer>, length: usize) -> Self {
        Self { group, length, fixed: Vec::new(), stepper: Stepper::default() }
    }

    /// Splits by the orbits of the stabilizer of `subset`.
    fn enter(
        &self,
        runtime: &Runtime,
        partition: &mut Partition,
        subset: &[Cell],
    ) -> (Rc<Stabilizer>, Vec<Point>, (u32, Cell)) {
        let (mut node, mut digest) = (self.group.clone(), 0);
        let mut map = memory::collect(0..self.degree() as Point);
        for point in subset.iter().map(|&cell| partition.points(cell)[0]) {
            digest = simd::mix(digest, node.carry(runtime, &mut map, point) as u32);
            node = node.child(runtime, map[point as usize]);
        }
        digest ^= partition.split_by(|point| node.orbits().index(map[point as usize]) as u32);
        (node, map, (digest, partition.count()))
    }

    /// Subsets of the fixed points: first those with the newest, then those without.
    fn subsets(&self, effort: Effort) -> Vec<Vec<Cell>> {
        let Some((&newest, older)) = self.fixed.split_last() else {
            return vec![Vec::new()];
        };
        let (size, limit) = (self.fixed.len().min(self.length - 2), most_subsets(effort));
        let some = |size: usize| {
            let (early, late) = (
                older.iter().copied().combinations(size),
                older.iter().rev().copied().combinations(size),
            );
            early
                .take(limit)
                .interleave(late.take(limit).update(|subset| subset.reverse()))
                .unique()
        };
        let with_newest =
            size.checked_sub(1).into_iter().flat_map(some).update(|subset| subset.push(newest));
        with_newest.chain(some(size)).collect()
    }
}

impl Refiner for TupleRefiner {
    type Script = Vec<Phase>;

    fn degree(&self) -> usize {
        self.group.orbits().degree()
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, node: &Node) -> Vec<Phase> {
        if node.fresh == 0 {
            self.fixed.clear();
        }
        self.fixed.extend(node.fixed);
        let mut phases = Vec::new();
        for subset in self.subsets(node.effort) {
            let count = partition.count();
            if partition.has_only_orbits(node.orbits) {
                break;
            }
            let (stabilizer, map, outcome) = self.enter(runtime, partition, &subset);
            let fresh = if subset.last() == self.fixed.last() { 0 } else { node.fresh };
            let orbitals = (!partition.has_only_orbits(node.orbits))
                .then(|| stabilizer.orbitals(runtime))
                .flatten();
            let steps = orbitals.map_or_else(Vec::new, |orbitals| {
                Planner::plan(
                    runtime,
                    &Carried { orbitals, map: &map },
                    &mut self.stepper,
                    partition,
                    &Node { fresh, ..*node },
                )
            });
            if partition.count() > count || node.effort == Effort::Thorough {
                phases.push(Phase { subset, outcome, steps });
            }
        }
        phases
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        script: &Vec<Phase>,
    ) -> bool {
        script.iter().all(|phase| {
            let (stabilizer, map, outcome) = self.enter(runtime, partition, &phase.subset);
            outcome == phase.outcome
                && phase.steps.iter().all(|step| {
                    let repeat = |orbitals| {
                        self.stepper.repeat(
                            runtime,
                            &Carried { orbitals, map: &map },
                            partition,
                            step,
                        )
                    };
                    stabilizer.orbitals(runtime).is_some_and(repeat)
                })
        })
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        self.group.keeps_orbits(runtime, &candidate.to_dense(self.degree()), self.length)
    }
}
