//! Many orbits with solvable closures: Babai's tower of groups.
//!
//! The closure is the part of the product of the closures on the orbits that keeps the colors
//! between any two orbits. That product has a polycyclic sequence. Each pair of orbits cuts out a
//! subgroup, and the sequence follows it down, with work in proportion to its index. The search can
//! take exponential time here, but may also be quicker, so the two take turns.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::leaf::{Closer, Leaf};
use super::outcome::{Closure, Route};
use super::patterns::{colors, pattern};
use super::search;
use crate::Point;
use crate::group::actions::positions;
use crate::group::{Orbitals, Sequence, SolvableGroup};
use crate::runtime::{Runtime, Threshold, memory, simd};
use crate::structure::{Group, Node, OrbitLinks, Product};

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
type Constituent = Rc<Sequence>;

/// The state of the computation. It can be cut short at any charge, and then goes on from there.
struct Tower {
    /// All points, orbit by orbit. The sequence acts on their places in this list.
    points: Vec<Point>,
    /// Where each orbit starts in `points`, and where the last one ends.
    starts: Vec<usize>,
    /// The position of each point in its orbit.
    positions: Vec<Point>,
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
        let lists = orbitals.orbits().lists();
        let positions = positions(orbitals.degree(), &lists);
        for orbit in lists {
            points.extend(orbit);
            starts.push(points.len());
        }
        let sequence = Sequence::default();
        Self {
            points,
            starts,
            positions,
            constituents: Vec::new(),
            sequence,
            entered: 0,
            compared: 0,
        }
    }

    fn orbit(&self, index: usize) -> &[Point] {
        &self.points[self.starts[index]..self.starts[index + 1]]
    }

    /// Finds the closure on each orbit, if all are solvable.
    fn find_constituents(
        &mut self,
        runtime: &Runtime,
        orbitals: &Orbitals,
        close: Closer,
    ) -> Option<()> {
        let mut shared = FxHashMap::<_, Constituent>::default();
        while self.constituents.len() + 1 < self.starts.len() {
            let points = self.orbit(self.constituents.len());
            let key = (points.len() <= LONGEST_SHARED).then(|| {
                // Each color occurs in the first row, and is named by its first place there.
                let colors = colors(runtime, orbitals, points, points);
                Vec::from_iter(colors.iter().map(|c| colors.iter().position(|other| other == c)))
            });
            if let Some(known) = key.as_ref().and_then(|key| shared.get(key)) {
                self.constituents.push(known.clone());
                continue;
            }
            runtime.charge(orbitals.generators().len() * points.len());
            let acting =
                orbitals.generators().iter().map(|g| g.restricted(points, &self.positions));
            let closure = close(&Group::new(points.len(), acting));
            let generators = closure.generators(runtime);
            let steps = Rc::new(Sequence::of(runtime, points.len(), generators)?);
            shared.extend(key.map(|key| (key, steps.clone())));
            self.constituents.push(steps);
        }
        Some(())
    }

    /// Joins all orbits. `None` if a constituent is not solvable or an index is too large.
    fn climb(&mut self, runtime: &Runtime, orbitals: &Orbitals, close: Closer) -> Option<()> {
        let count = self.starts.len() - 1;
        self.find_constituents(runtime, orbitals, close)?;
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
                    let pattern = pattern(runtime, orbitals, sides, &self.positions);
                    self.sequence.keep(runtime, &pattern, MOST_COSET_ENTRIES)?;
                }
                self.compared = other + 1;
            }
        }
    }

    fn finish(self, runtime: &Runtime) -> Closure {
        let degree = self.points.len();
        let factor = Group::whole(
            degree,
            Node::Solvable(SolvableGroup::new(runtime, degree, self.sequence)),
        );
        let product = Product {
            links: OrbitLinks::disjoint(degree, vec![self.points]),
            factors: vec![factor],
        };
        Closure::new(Group::whole(degree, Node::Orbits(product)), Route::Tower)
    }
}

/// The closure, if there are many orbits and the closure on each is solvable.
pub fn closure(leaf: &Leaf, orbitals: &Orbitals, close: Closer) -> Option<Closure> {
    let (runtime, count) = (leaf.runtime, orbitals.orbits().count());
    let mut tower = (count >= LEAST_ORBITS.get()).then(|| Tower::new(orbitals))?;
    let mut budget = FIRST_TURN.get() + FIRST_TURN_PER_ENTRY * leaf.degree * count;
    loop {
        if let Some(outcome) = runtime.within(budget, || tower.climb(runtime, orbitals, close)) {
            return outcome.map(|()| tower.finish(runtime));
        }
        if let Some(closure) = runtime.within(budget / 2, || search::closure(leaf, orbitals)) {
            return Some(closure);
        }
        budget = budget.saturating_mul(4);
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::group::StabilizerChain;
    use crate::perm::Permutation;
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

    #[test]
    fn agrees_with_the_search() {
        for seed in 0..300 {
            let generators = subdirect_product(&mut Rng::with_seed(seed));
            let degree = generators[0].degree();
            let check = |runtime: &Runtime| {
                let group = Group::new(degree, generators.clone());
                let orbitals = group.orbitals(runtime);
                let search = |group: &Group| {
                    two_closure_by(runtime, group, None, Method::Search).unwrap().group
                };
                // Small budgets cut the work short at all kinds of places.
                let mut tower = Tower::new(orbitals);
                let mut budgets = (1..).map(|round| 50 * round);
                let outcome = budgets.find_map(|budget| {
                    runtime.within(budget, || tower.climb(runtime, orbitals, &search))
                });
                assert_eq!(outcome, Some(Some(())));
                let found = tower.finish(runtime).group.generated(runtime).clone();
                let expected = search(&group).order(runtime).clone();
                assert_eq!(found.order, expected);
                let dense = found.dense_generators(runtime, degree);
                assert!(found.generators.iter().all(|g| orbitals.are_kept_by(runtime, g)));
                let chain = StabilizerChain::of_order(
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
