//! Many orbits with solvable closures: Babai's tower of groups.
//!
//! The closure is the part of the product of the closures on the orbits that keeps the colors
//! between any two orbits. That product has a polycyclic sequence. Each pair of orbits cuts out a
//! subgroup, and the sequence follows it down, with work in proportion to its index. The search can
//! take exponential time here, but may also be quicker, so the two take turns.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::outcome::{Closure, Route};
use super::patterns::{colors, pattern};
use super::search;
use super::shape::Shape;
use super::task::Task;
use crate::Point;
use crate::coloring::{Coloring, Orbitals};
use crate::group::{Sequence, SolvableGroup, StabilizerChain};
use crate::perm::Permutation;
use crate::runtime::{Runtime, Threshold, memory, simd};
use crate::structure::OrbitLinks;

/// With fewer orbits the search has no room to go astray.
const LEAST_ORBITS: Threshold = Threshold::new(8, 2);
/// Orbits up to this length often have the same colors in the same places.
const LONGEST_SHARED: usize = 16;
/// The entries that the cosets for one pair of orbits may take.
const MOST_COSET_ENTRIES: usize = 1 << 26;
/// The work of the tower's first turn: a fixed part, and a part for each point and orbit.
const FIRST_TURN: Threshold = Threshold::new(1 << 24, 0);
const FIRST_TURN_PER_ENTRY: usize = 64;

/// A polycyclic sequence for the closure on one orbit, on the positions in it.
type Constituent = Rc<Vec<(Permutation, u32)>>;

/// The state of the computation. It can be cut short at any charge, and then goes on from there.
struct Tower {
    /// All points, orbit by orbit. The sequence acts on their places in this list.
    points: Vec<Point>,
    /// Where each orbit starts in `points`, and where the last one ends.
    starts: Vec<usize>,
    constituents: Vec<Constituent>,
    /// The group on the first `entered` orbits. It keeps all colors among them, except those
    /// between the last one and the orbits from `compared` on.
    sequence: Sequence,
    entered: usize,
    compared: usize,
}

impl Tower {
    fn new(orbitals: &Orbitals) -> Self {
        let (mut points, mut starts) = (memory::with_capacity(orbitals.degree()), vec![0]);
        for orbit in orbitals.orbits().lists() {
            points.extend(orbit);
            starts.push(points.len());
        }
        let sequence = Sequence::default();
        Self { points, starts, constituents: Vec::new(), sequence, entered: 0, compared: 0 }
    }

    fn orbit(&self, index: usize) -> &[Point] {
        &self.points[self.starts[index]..self.starts[index + 1]]
    }

    /// Finds the closure on each orbit, if all are solvable. `positions` are those in the orbits.
    fn find_constituents(&mut self, task: &Task, positions: &[Point]) -> Option<()> {
        let (runtime, mut shared) = (task.runtime, FxHashMap::<_, Constituent>::default());
        while self.constituents.len() + 1 < self.starts.len() {
            let points = self.orbit(self.constituents.len());
            let key = (points.len() <= LONGEST_SHARED).then(|| {
                // Each color occurs in the first row, and is named by its first place there.
                let colors = colors(runtime, task.orbitals(), points, points);
                Vec::from_iter(colors.iter().map(|c| colors.iter().position(|other| other == c)))
            });
            if let Some(known) = key.as_ref().and_then(|key| shared.get(key)) {
                self.constituents.push(known.clone());
                continue;
            }
            runtime.charge(task.generators.len() * points.len());
            let acting = task.generators.iter().map(|g| g.restricted(points, positions));
            let closure = task.closure_of(points.len(), &Vec::from_iter(acting)).group;
            let generators = closure.dense_generators(runtime, points.len());
            let steps = Rc::new(StabilizerChain::prime_steps(runtime, points.len(), &generators)?);
            shared.extend(key.map(|key| (key, steps.clone())));
            self.constituents.push(steps);
        }
        Some(())
    }

    /// Joins all orbits. `None` if a constituent is not solvable or an index is too large.
    fn climb(&mut self, task: &Task) -> Option<()> {
        let (runtime, orbitals, count) = (task.runtime, task.orbitals(), self.starts.len() - 1);
        let mut positions = memory::filled(task.degree, 0);
        for orbit in 0..count {
            (0..).zip(self.orbit(orbit)).for_each(|(at, &point)| positions[point as usize] = at);
        }
        self.find_constituents(task, &positions)?;
        loop {
            if self.compared + 1 >= self.entered {
                if self.entered == count {
                    return Some(());
                }
                let start = self.starts[self.entered] as Point;
                self.sequence.append(start, &self.constituents[self.entered]);
                (self.entered, self.compared) = (self.entered + 1, 0);
            }
            let last = self.entered - 1;
            runtime.progress(format_args!("{last} of {count} orbits joined"));
            let earlier = &self.points[..self.starts[last]];
            let row = colors(runtime, orbitals, &self.orbit(last)[..1], earlier);
            for other in self.compared..last {
                if !simd::is_constant(&row[self.starts[other]..self.starts[other + 1]]) {
                    let sides = [last, other].map(|at| (self.starts[at] as Point, self.orbit(at)));
                    let pattern = pattern(runtime, orbitals, sides, &positions);
                    self.sequence.keep(runtime, &pattern, MOST_COSET_ENTRIES)?;
                }
                self.compared = other + 1;
            }
        }
    }

    fn finish(self, runtime: &Runtime) -> Closure {
        let group = SolvableGroup::new(runtime, self.points.len(), self.sequence);
        let factor = (group.generated(runtime), Shape::Solvable(group.into()));
        let links = OrbitLinks::disjoint(vec![self.points]);
        Closure::built(Shape::product(runtime, links, [factor]), Route::Tower)
    }
}

/// The closure, if there are many orbits and the closure on each is solvable.
pub fn closure(task: &mut Task) -> Option<Closure> {
    let (runtime, count) = (task.runtime, task.orbitals().orbits().count());
    let mut tower = (count >= LEAST_ORBITS.get()).then(|| Tower::new(task.orbitals()))?;
    let mut budget = FIRST_TURN.get() + FIRST_TURN_PER_ENTRY * task.degree * count;
    loop {
        if let Some(outcome) = runtime.within(budget, || tower.climb(task)) {
            return outcome.map(|()| tower.finish(runtime));
        }
        if let Some(closure) = runtime.within(budget / 2, || search::closure(task)) {
            return closure;
        }
        budget = budget.saturating_mul(4);
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    use num_bigint::BigUint;

    use super::*;
    use crate::coloring::Certifying;
    use crate::routes::task::Stage;
    use crate::routes::{Method, two_closure_by};
    use crate::runtime::{Unlimited, run};

    /// Generators of C2, S3, V4, D8, S4, C6, 7:3 and Q8.
    const FACTORS: [[&[Point]; 2]; 8] = [
        [&[1, 0], &[0, 1]],
        [&[1, 2, 0], &[1, 0, 2]],
        [&[1, 0, 3, 2], &[2, 3, 0, 1]],
        [&[1, 2, 3, 0], &[2, 1, 0, 3]],
        [&[1, 2, 3, 0], &[1, 0, 2, 3]],
        [&[2, 3, 4, 5, 0, 1], &[3, 4, 5, 0, 1, 2]],
        [&[1, 2, 3, 4, 5, 6, 0], &[0, 2, 4, 6, 1, 3, 5]],
        [&[1, 2, 3, 0, 5, 6, 7, 4], &[4, 7, 6, 5, 2, 1, 0, 3]],
    ];

    fn subdirect_product(rng: &mut Rng) -> Vec<Permutation> {
        let (kinds, mut images) =
            ([rng.usize(..8), rng.usize(..8)], vec![Vec::new(); rng.usize(1..5)]);
        for _ in 0..rng.usize(8..20) {
            let factor = FACTORS[kinds[rng.usize(..2)]];
            for images in &mut images {
                let (start, word) = (
                    images.len() as Point,
                    Vec::from_iter((0..rng.usize(9..13)).map(|_| factor[rng.usize(..2)])),
                );
                images.extend(
                    (0..factor[0].len() as Point)
                        .map(|x| start + word.iter().fold(x, |x, g| g[x as usize])),
                );
            }
        }
        images.into_iter().map(Permutation::from_images).collect()
    }

    fn solver(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        bound: Option<&BigUint>,
    ) -> Closure {
        two_closure_by(runtime, degree, generators, bound, Method::Search).unwrap()
    }

    #[test]
    fn agrees_with_the_search() {
        for seed in 0..300 {
            let generators = subdirect_product(&mut Rng::with_seed(seed));
            let degree = generators[0].degree();
            let check = |runtime: &Runtime| {
                let orbitals = Orbitals::of(runtime, degree, &generators, None);
                let mut task = Task::new(runtime, degree, &generators, Method::Automatic, solver);
                assert!(task.reach(Stage::Proved));
                // Small budgets cut the work short at all kinds of places.
                let mut tower = Tower::new(task.orbitals());
                let mut budgets = (1..).map(|round| 50 * round);
                let outcome =
                    budgets.find_map(|budget| runtime.within(budget, || tower.climb(&task)));
                assert_eq!(outcome, Some(Some(())));
                let found = tower.finish(runtime).group;
                let expected = two_closure_by(runtime, degree, &generators, None, Method::Search)
                    .unwrap()
                    .group
                    .order;
                assert_eq!(found.order, expected);
                let dense = found.dense_generators(runtime, degree);
                assert!(found.generators.iter().all(|g| orbitals.is_automorphism(runtime, g)));
                let chain = StabilizerChain::complete(
                    runtime,
                    degree,
                    &dense,
                    &found.base,
                    &expected.value(),
                );
                assert!(chain.tree(found.base.len()).is_none());
            };
            assert_eq!(run(&Unlimited, check), Ok(()), "seed {seed}");
        }
    }
}
