//! A complete chain that is kept with its group, and the change of its base.
//!
//! A wanted base point that lies in the basic orbit costs one conjugation, and it is cheaper to
//! conjugate the problem than the chain. Only the levels below the first miss are built again.

use std::cmp::Reverse;

use fastrand::Rng;
use num_bigint::BigUint;
use speedy::{Readable, Writable};

use super::{Hints, Level, SampledChain, StabilizerChain};
use crate::Point;
use crate::perm::{Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, memory};

/// A base counts as short if the order is at most this power of the degree.
const SHORT_BASE: u64 = 8;
/// The points that are tried as the start of a cycle, and the steps that judge each.
const STARTS: usize = 32;
const STEPS: usize = 12;

/// A complete chain with the orbits of all its stabilizers.
#[derive(Clone, Readable, Writable)]
pub struct KeptChain {
    chain: StabilizerChain,
    orbits: Vec<Orbits>,
}

impl KeptChain {
    /// The chain of a group of known `order`.
    pub fn new(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        order: &BigUint,
    ) -> Self {
        // A descent takes the longest orbits, where most wanted points lie, and has shallow trees.
        // For a long base it would hold too many generators.
        let mut chain = if order.bits() <= SHORT_BASE * u64::from(degree.max(1).ilog2()) {
            let hints = Hints { bound: Some(order), ..Hints::default() };
            StabilizerChain::proved(runtime, degree, generators, &[], hints)
        } else {
            StabilizerChain::of_order(runtime, degree, generators, &[], order)
        };
        assert!(chain.order() == *order, "the group does not have the order that was given for it");
        chain.0.prefix = chain.0.levels.len();
        Self { orbits: chain.orbits(runtime), chain }
    }

    /// The chain itself.
    pub fn chain(&self) -> &StabilizerChain {
        &self.chain
    }

    /// The orbits of each stabilizer, from the group down to the trivial one.
    pub fn orbits(&self) -> &[Orbits] {
        &self.orbits
    }

    /// Returns an element `g` of the group, and changes the base so that it runs along the cycles
    /// of `element^g`. Long cycles come first, since they fix many base points at once.
    pub fn follow_cycles(&mut self, runtime: &Runtime, element: &Permutation) -> Permutation {
        let degree = self.chain.0.degree;
        let mut lengths = memory::filled(degree, 0);
        element.for_each_cycle(|cycle| {
            cycle.iter().for_each(|&point| lengths[point as usize] = cycle.len() as u32);
        });
        let cycle = |start: Point| {
            std::iter::successors(Some(start), |&point| Some(element.image(point)))
                .take(lengths[start as usize] as usize)
        };
        let (mut map, mut level) = (memory::collect(0..degree as Point), 0);
        while let Some(tree) = self.chain.tree(level) {
            runtime.charge(3 * degree);
            let moved_length = |point: usize| {
                if self.orbits[level].length_of(map[point]) > 1 { lengths[point] } else { 0 }
            };
            let longest = (0..degree).map(moved_length).max().unwrap_or(0);
            let starts = (0..degree).filter(|&x| lengths[x] == longest && tree.contains(map[x]));
            let mut best = None;
            for start in starts.take(STARTS) {
                let ahead = cycle(start as Point).take(STEPS).map(|point| map[point as usize]);
                let outcome = self.follow(runtime, level, &mut Vec::from_iter(ahead), &mut []);
                best = best.max(Some((outcome, start as Point)));
                if outcome.0 {
                    break;
                }
            }
            let mut points = Vec::new();
            if let Some((_, start)) = best {
                points.extend(cycle(start).map(|point| map[point as usize]));
                let is_followed;
                (is_followed, level) = self.follow(runtime, level, &mut points, &mut map);
                if is_followed {
                    continue;
                }
                points = cycle(start).collect();
            }
            let mut roots = Vec::new();
            let taken = points.iter().min().copied();
            element
                .for_each_cycle(|cycle| roots.extend(Some(cycle[0]).filter(|&x| Some(x) != taken)));
            roots.sort_by_key(|&root| Reverse(lengths[root as usize]));
            points.extend(roots.into_iter().flat_map(cycle));
            points.iter_mut().for_each(|point| *point = map[*point as usize]);
            self.rebuild(runtime, level, &Permutation::from_images(points));
            break;
        }
        Permutation::from_images(map)
    }

    /// Carries `points` in turn to the base points from `level` on, and `map` along with them.
    /// Points that the stabilizer fixes are passed over. Returns whether every other point lay in
    /// its basic orbit, and the level that was reached.
    fn follow(
        &self,
        runtime: &Runtime,
        mut level: usize,
        points: &mut [Point],
        map: &mut [Point],
    ) -> (bool, usize) {
        for at in 0..points.len() {
            let Some(tree) = self.chain.tree(level) else { break };
            let point = points[at];
            if tree.contains(point) {
                runtime.charge((points.len() + map.len()) * tree.depth());
                tree.carry_up(point, &mut points[at..]);
                tree.carry_up(point, map);
                level += 1;
            } else if self.orbits[level].length_of(point) > 1 {
                return (false, level);
            }
        }
        (true, level)
    }

    /// Replaces the levels from `level` on by ones whose base points come in the order of the
    /// images of `names`. The old levels give uniform elements, and the order that ends the work.
    fn rebuild(&mut self, runtime: &Runtime, level: usize, names: &Permutation) {
        let (degree, places) = (self.chain.0.degree, names.inverse());
        // The levels from any one on are the complete chain of a stabilizer.
        let chain_of = |levels| StabilizerChain(SampledChain { degree, levels, prefix: 0 });
        let old = chain_of(self.chain.0.levels.split_off(level));
        let mut new = SampledChain::trivial(degree);
        let (order, mut rng) = (old.order(), Rng::with_seed(0xba5e));
        while new.lower_bound() < order {
            new.insert(runtime, old.uniform_element(runtime, &mut rng).conjugated(&places));
        }
        let renamed = |Level { point, generators, .. }| {
            runtime.charge(degree * generators.len());
            let generators: Vec<_> = generators.iter().map(|g| g.conjugated(names)).collect();
            let point = names.image(point);
            let tree = SchreierForest::new(runtime, degree, &generators, &[point]);
            Level { point, generators, tree }
        };
        let tail = chain_of(new.levels.into_iter().map(renamed).collect());
        self.orbits.truncate(level);
        self.orbits.extend(tail.orbits(runtime));
        self.chain.0.levels.extend(tail.0.levels);
        self.chain.0.prefix = self.chain.0.levels.len();
    }
}
