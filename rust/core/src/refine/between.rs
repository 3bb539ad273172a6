//! The refiner for the maps from one object to another.

use std::cmp::Ordering;

use super::{Cell, Effort, Node, Partition, Refiner, Tracer};
use crate::Point;
use crate::perm::{Orbits, SparsePermutation};
use crate::runtime::Runtime;

/// The exact test of a map between two objects.
pub type MapTest<'a> = Box<dyn Fn(&Runtime, &SparsePermutation) -> bool + 'a>;

/// Plans on one object and replays on another. Each has a refiner for its own symmetries, whose
/// plans are invariant.
pub struct Between<'a, R> {
    source: R,
    /// `None` if the two objects are the same.
    target: Option<(R, MapTest<'a>)>,
}

impl<'a, R: Refiner> Between<'a, R> {
    /// The refiner for the maps from `source` to `target`, or to itself.
    pub fn new(source: R, target: Option<(R, MapTest<'a>)>) -> Self {
        Self { source, target }
    }
}

impl<R: Refiner> Refiner for Between<'_, R> {
    type Script = R::Script;

    fn degree(&self) -> usize {
        self.source.degree()
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, node: &Node) -> R::Script {
        self.source.plan(runtime, partition, node)
    }

    fn replay(&mut self, runtime: &Runtime, partition: &mut Partition, script: &R::Script) -> bool {
        let side = self.target.as_mut().map_or(&mut self.source, |(target, _)| target);
        side.replay(runtime, partition, script)
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        match &self.target {
            Some((_, test)) => test(runtime, candidate),
            None => self.source.accepts(runtime, candidate),
        }
    }

    fn deviation(&self) -> u64 {
        self.target.as_ref().map_or(&self.source, |(target, _)| target).deviation()
    }

    fn is_invariant(&self, runtime: &Runtime, effort: Effort) -> bool {
        self.source.is_invariant(runtime, effort)
    }

    fn digest(&self, script: &R::Script) -> u64 {
        self.source.digest(script)
    }
}

/// For a refiner with one object.
impl<R: Tracer> Tracer for Between<'_, R> {
    fn trace(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        fresh_and_orbits: (Cell, &Orbits),
        observe: impl FnMut(u64) -> bool,
    ) -> bool {
        self.source.trace(runtime, partition, fresh_and_orbits, observe)
    }

    fn reset(&mut self) {
        self.source.reset();
    }

    fn split_by_neighborhoods(
        &mut self,
        runtime: &Runtime,
        cells: &mut Partition,
        orbits: &Orbits,
    ) {
        self.source.split_by_neighborhoods(runtime, cells, orbits);
    }

    fn compare(&self, runtime: &Runtime, first: &[Point], second: &[Point]) -> Ordering {
        self.source.compare(runtime, first, second)
    }
}
