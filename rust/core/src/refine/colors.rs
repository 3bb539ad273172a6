//! The refiner for the automorphisms of a coloring.
//!
//! It refines by rows, with the known symmetries as a guide. Once it is asked to be thorough, it
//! turns a coloring with few enough arcs into lists, and refines by those.

use std::cell::OnceCell;
use std::cmp::Ordering;

use super::equitable::{Entry, Equitable, entry, split_by_balls};
use super::plan::Planner;
use super::step::{Step, Stepper};
use super::{Both, Cell, Effort, MarkRefiner, Node, Partition, Refiner, Tracer, neighborhood};
use crate::Point;
use crate::coloring::{Certifying, ColorLists, lists_of};
use crate::perm::{Orbits, Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory, simd};

/// A replay goes on for so many steps after its first difference, to make its deviation telling.
const STEPS_PAST_DEVIATION: usize = 2;

/// Looks for the permutations that keep every color.
pub type ColorRefiner<'a, C> = Both<MarkRefiner, PairRefiner<'a, C>>;

/// The part of [`ColorRefiner`] that looks at pairs. Rows can be compared only between points of one
/// color, so it must follow the refiner for those.
pub struct PairRefiner<'a, C> {
    coloring: &'a C,
    stepper: Stepper,
    /// Lists that every automorphism keeps, if the coloring is not stored so itself.
    lists: OnceCell<Option<ColorLists>>,
    equitable: Equitable,
    deviation: u64,
}

/// What was done at one node.
pub enum ColorScript {
    /// The steps by rows.
    Steps(Vec<Step>),
    /// The first fresh cell, and the trace of the refinement by lists.
    Trace(Cell, Vec<Entry>),
}

impl<'a, C: Certifying> ColorRefiner<'a, C> {
    /// The refiner for `coloring`.
    pub fn new(coloring: &'a C) -> Self {
        let marks =
            memory::collect((0..coloring.degree() as Point).map(|x| coloring.point_color(x)));
        let (stepper, lists, equitable) = Default::default();
        let pairs = PairRefiner { coloring, stepper, lists, equitable, deviation: 0 };
        Self::of(MarkRefiner::keeping(marks), pairs)
    }

    /// The lists to refine by, if there are few enough arcs.
    pub fn lists(&self, runtime: &Runtime) -> Option<&ColorLists> {
        self.second.lists(runtime)
    }
}

impl<C: Certifying> PairRefiner<'_, C> {
    fn lists(&self, runtime: &Runtime) -> Option<&ColorLists> {
        let build = || lists_of(runtime, self.coloring);
        self.coloring.as_lists().or_else(|| self.lists.get_or_init(build).as_ref())
    }

    /// Refines `partition` by the lists, which exist, while `observe` agrees.
    fn by_lists(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        fresh: Cell,
        mut observe: impl FnMut(Entry) -> bool,
    ) -> bool {
        let lists = self.coloring.as_lists().or_else(|| self.lists.get()?.as_ref());
        let lists = lists.expect("the lists were built");
        self.equitable.refine(runtime, lists, partition, fresh, &mut observe)
            && (fresh > 0 || {
                let (fresh, digest) =
                    (partition.count(), split_by_balls(runtime, lists, partition));
                observe(entry(partition, digest))
                    && self.equitable.refine(runtime, lists, partition, fresh, &mut observe)
            })
    }
}

impl<C: Certifying> Refiner for PairRefiner<'_, C> {
    type Script = ColorScript;

    fn degree(&self) -> usize {
        self.coloring.degree()
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, node: &Node) -> ColorScript {
        if self.is_invariant(runtime, node.effort) {
            let mut trace = Vec::new();
            self.by_lists(runtime, partition, node.fresh, |entry| {
                trace.push(entry);
                true
            });
            return ColorScript::Trace(node.fresh, trace);
        }
        ColorScript::Steps(Planner::plan(
            runtime,
            self.coloring,
            &mut self.stepper,
            partition,
            node,
        ))
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        script: &ColorScript,
    ) -> bool {
        match script {
            ColorScript::Steps(steps) => (0..).zip(steps).all(|(at, step)| {
                let (count, digest) =
                    self.stepper.outcome_of(runtime, self.coloring, partition, step);
                self.deviation = simd::mix(simd::mix(at, count), digest).into();
                (count, digest) == step.outcome()
            }),
            ColorScript::Trace(fresh, trace) => {
                let (mut matched, mut past, mut deviation) = (0, 0, 0);
                self.by_lists(runtime, partition, *fresh, |entry| {
                    if past == 0 && trace.get(matched) == Some(&entry) {
                        matched += 1;
                    } else {
                        deviation = simd::mix_wide(deviation ^ matched as u64, entry);
                        past += 1;
                    }
                    past <= STEPS_PAST_DEVIATION
                });
                self.deviation = deviation;
                past == 0 && matched == trace.len()
            }
        }
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        self.coloring.is_automorphism(runtime, candidate)
    }

    fn deviation(&self) -> u64 {
        self.deviation
    }

    fn is_invariant(&self, runtime: &Runtime, effort: Effort) -> bool {
        self.coloring.as_lists().is_some()
            || (effort == Effort::Thorough && self.lists(runtime).is_some())
    }

    fn digest(&self, script: &ColorScript) -> u64 {
        match script {
            ColorScript::Trace(_, trace) => {
                trace.iter().fold(0, |digest, &entry| simd::mix_wide(digest, entry))
            }
            ColorScript::Steps(..) => 0,
        }
    }
}

impl<C: Certifying> Tracer for PairRefiner<'_, C> {
    fn trace(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        (fresh, orbits): (Cell, &Orbits),
        mut observe: impl FnMut(Entry) -> bool,
    ) -> bool {
        if self.lists(runtime).is_some() {
            return self.by_lists(runtime, partition, fresh, observe);
        }
        let count = partition.count();
        let node = Node::thorough(fresh, orbits);
        let steps = Planner::plan(runtime, self.coloring, &mut self.stepper, partition, &node);
        Step::trace(count, &steps).chain([0]).all(&mut observe)
    }

    fn reset(&mut self) {
        (self.stepper, self.equitable) = Default::default();
    }

    /// One round of Weisfeiler-Leman in the neighborhood of each point, where that is promising.
    fn split_by_neighborhoods(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        orbits: &Orbits,
    ) {
        if let Some(lists) = self.lists(runtime) {
            neighborhood::split_dense_cells(runtime, lists, partition, orbits);
        }
    }

    fn compare(&self, runtime: &Runtime, first: &[Point], second: &[Point]) -> Ordering {
        let coloring = self.coloring;
        let places =
            [first, second].map(|order| Permutation::from_images(memory::copied(order)).inverse());
        let row = |order: &[Point], places: &Permutation, at: usize| -> Vec<(Point, u32)> {
            if let Some(lists) = coloring.as_lists() {
                let mut arcs: Vec<_> =
                    lists.arcs(order[at]).map(|(end, color)| (places.image(end), color)).collect();
                runtime.charge(8 * arcs.len());
                arcs.sort_unstable();
                return arcs;
            }
            runtime.charge(order.len() * coloring.lookup_cost());
            let mut colors = order.to_vec();
            coloring.look_up(order[at], &mut colors);
            (0..).zip(colors).collect()
        };
        let mut outcomes =
            (0..first.len()).map(|at| row(first, &places[0], at).cmp(&row(second, &places[1], at)));
        outcomes.find(|outcome| outcome.is_ne()).unwrap_or(Ordering::Equal)
    }
}
