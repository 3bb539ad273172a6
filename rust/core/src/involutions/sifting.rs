//! Conjugating one permutation to another by sifting it down a chain whose base follows the cycles.
//!
//! The preimage of one base point settles those of the later base points on its cycle. A step
//! chooses that preimage and conjugates the permutation by the transversals, which costs a few
//! products and no refinement. With a short base that mostly ends before the search has begun.

use std::ops::Range;

use crate::Point;
use crate::arithmetic::Order;
use crate::group::KeptChain;
use crate::perm::{OrbitBuilder, Permutation, SchreierForest};
use crate::runtime::simd::{look_up, mix};
use crate::runtime::{Runtime, memory};

/// The points of a cycle that are compared beyond its last base point.
const LOOKAHEAD: usize = 4;

/// The consecutive base points on one cycle of the goal.
struct Stage {
    levels: Range<usize>,
    /// The start of the cycle, from the first of them.
    points: Vec<Point>,
    /// Whether that is the whole cycle.
    is_closed: bool,
    /// The digest of the goal under the stabilizer of these and all earlier base points.
    digest: u32,
}

/// Finds the elements of a group that conjugate a permutation to the goal.
pub struct Sifter<'a> {
    runtime: &'a Runtime<'a>,
    group: &'a KeptChain,
    goal: &'a Permutation,
    stages: Vec<Stage>,
}

impl<'a> Sifter<'a> {
    /// Any base of `group` gives right answers.
    pub fn new(runtime: &'a Runtime<'a>, group: &'a KeptChain, goal: &'a Permutation) -> Self {
        let mut sifter = Self { runtime, group, goal, stages: Vec::new() };
        let base_point = |level| group.chain().tree(level).map(|tree| tree.points()[0]);
        let mut level = 0;
        while let Some(start) = base_point(level) {
            let next = |&point: &Point| Some(goal.image(point)).filter(|&image| image != start);
            let mut points: Vec<_> = std::iter::successors(Some(start), next).collect();
            let (first, mut needed) = (level, 0);
            for (at, &point) in points.iter().enumerate() {
                if base_point(level) == Some(point) {
                    (level, needed) = (level + 1, at + 1 + LOOKAHEAD);
                }
            }
            let is_closed = points.len() <= needed;
            points.truncate(needed);
            let digest = sifter.digest(level, goal);
            sifter.stages.push(Stage { levels: first..level, points, is_closed, digest });
        }
        sifter
    }

    fn tree(&self, level: usize) -> &'a SchreierForest {
        self.group.chain().tree(level).expect("a stage lies within the chain")
    }

    /// A digest of how `permutation` joins the orbits of the stabilizer at `level`. Conjugation by
    /// that stabilizer keeps it.
    fn digest(&self, level: usize, permutation: &Permutation) -> u32 {
        self.runtime.charge(2 * permutation.degree());
        let indices = self.group.orbits()[level].indices();
        let mut ends = memory::copied(permutation.images());
        look_up(indices, &mut ends);
        indices.iter().zip(ends).fold(0, |sum, (&from, to)| sum.wrapping_add(mix(from, to)))
    }

    /// Carries the cycle of `start` to that of the stage, and leaves in `steps` the point that each
    /// level has to carry up. Tells whether that can be done.
    fn follows(
        &self,
        stage: &Stage,
        source: &Permutation,
        start: Point,
        [points, steps]: &mut [Vec<Point>; 2],
    ) -> bool {
        let mut level = stage.levels.start;
        let is_alike = |level: usize, x: Point, y: Point| {
            self.group.orbits()[level].index(x) == self.group.orbits()[level].index(y)
        };
        points.clear();
        steps.clear();
        let mut point = start;
        for &wanted in &stage.points {
            if !is_alike(level, point, wanted) {
                return false;
            }
            points.push(point);
            point = source.image(point);
        }
        if stage.is_closed != (point == start) {
            return false;
        }
        self.runtime.charge(8 * points.len());
        for (at, &wanted) in stage.points.iter().enumerate() {
            let point = points[at];
            if !is_alike(level, point, wanted) {
                return false;
            }
            if level < stage.levels.end && self.tree(level).points()[0] == wanted {
                self.tree(level).carry_up(point, points);
                steps.push(point);
                level += 1;
            }
        }
        stage.points.iter().zip(points).all(|(&wanted, point)| is_alike(level, *point, wanted))
    }

    /// An element that fixes the base points before the stage `at`, takes `start` to the first of
    /// that stage, and conjugates `source` to the goal.
    fn through(
        &self,
        at: usize,
        source: &Permutation,
        start: Point,
        scratch: &mut [Vec<Point>; 2],
    ) -> Option<Permutation> {
        let (stage, degree) = (&self.stages[at], source.degree());
        if !self.follows(stage, source, start, scratch) {
            return None;
        }
        let carry = |points: &mut [Point]| {
            for (level, &point) in stage.levels.clone().zip(&scratch[1]) {
                self.runtime.charge(points.len() * self.tree(level).depth());
                self.tree(level).carry_up(point, points);
            }
        };
        if at + 1 == self.stages.len() {
            // The element is known, and a few points expose most wrong ones.
            let probes = [degree / 3, degree / 2, degree - 1].map(|point| point as Point);
            let mut pairs = probes.map(|point| [point, source.image(point)]);
            carry(pairs.as_flattened_mut());
            if pairs.iter().any(|&[point, image]| self.goal.image(point) != image) {
                return None;
            }
        }
        let mut images = memory::collect(0..degree as Point);
        carry(&mut images);
        let step = Permutation::from_images(images);
        self.runtime.charge(4 * degree);
        let source = source.conjugated(&step);
        if source == *self.goal {
            return Some(step);
        }
        // The digest only prunes: an element is accepted by the comparison above.
        if self.digest(stage.levels.end, &source) != stage.digest {
            return None;
        }
        let starts = self.tree(self.stages.get(at + 1)?.levels.start).points();
        self.runtime.charge(2 * starts.len());
        let rest =
            starts.iter().find_map(|&start| self.through(at + 1, &source, start, scratch))?;
        Some(step.then(&rest))
    }

    /// An element that conjugates `source` to the goal. `orbits` are those of some elements of the
    /// group that commute with `source`.
    pub fn conjugator(
        &self,
        source: &Permutation,
        orbits: &mut OrbitBuilder,
    ) -> Option<Permutation> {
        if source == self.goal {
            return Some(Permutation::identity(source.degree()));
        }
        let starts = self.tree(self.stages.first()?.levels.start).points().iter();
        let mut scratch = Default::default();
        starts
            .filter(|&&start| orbits.root(start) == start)
            .find_map(|&start| self.through(0, source, start, &mut scratch))
    }

    /// The centralizer of the goal. `is_inside` tells whether the group holds the goal.
    pub fn centralizer(&self, is_inside: bool) -> Centralizer {
        let degree = self.goal.degree();
        let (mut orbits, mut scratch) = (OrbitBuilder::new(degree), Default::default());
        let (mut generators, mut base, mut lengths) = (Vec::new(), Vec::new(), Vec::new());
        for (at, stage) in self.stages.iter().enumerate().rev() {
            self.runtime.charge(4 * degree);
            let (tree, point) = (self.tree(stage.levels.start), stage.points[0]);
            if at == 0 && is_inside && orbits.absorb(self.goal) {
                generators.push(self.goal.clone());
            }
            // In increasing order each orbit is decided at its least point.
            for start in (0..degree as Point).filter(|&start| tree.contains(start)) {
                if orbits.root(start) == start
                    && orbits.root(point) != start
                    && let Some(found) = self.through(at, self.goal, start, &mut scratch)
                {
                    self.runtime.charge(4 * degree);
                    orbits.absorb(&found);
                    generators.push(found);
                }
            }
            if orbits.length(point) > 1 {
                base.insert(0, point);
                lengths.push(orbits.length(point) as u32);
            }
        }
        Centralizer { generators, base, order: Order::product(lengths), orbits }
    }
}

/// A centralizer, as sifting finds it.
pub struct Centralizer {
    pub generators: Vec<Permutation>,
    pub base: Vec<Point>,
    pub order: Order,
    pub orbits: OrbitBuilder,
}
