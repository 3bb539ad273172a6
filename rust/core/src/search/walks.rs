//! Finding solutions by random walks from the root to a leaf (Anders and Schweitzer).
//!
//! Any two leaves with the same trace suggest a solution. So of `m` classes of leaves, about `√m`
//! walks find one, where comparing with the first leaf takes `m`.

use fastrand::Rng;
use rustc_hash::FxHashMap;

use crate::Point;
use crate::group::SampledChain;
use crate::perm::{Orbits, Permutation, SparsePermutation};
use crate::refine::{Cell, Chooser, Node, Partition, Refiner, Selector};
use crate::runtime::{Runtime, memory, simd};

/// The points that the stored leaves may hold together.
const STORED_POINTS: usize = 1 << 24;
/// After so many solutions in a row that were known, the group is likely to be whole.
const ENOUGH_REPEATS: usize = 3;
/// After so many new solutions, the search goes on with them.
const MOST_FINDS: usize = 12;
/// One in so many walks starts at the root.
const LEAVES_PER_STEM: usize = 6;

/// A node on a walk, with the point that was fixed next.
#[derive(Clone, Copy)]
struct Fork {
    count: Cell,
    chooser: Chooser,
    /// The digest of the way to it, and the logarithm of the product of the cell lengths on that.
    digest: u64,
    bits: f64,
    point: Point,
}

/// The leaves that were reached so far.
pub struct Walks {
    partition: Partition,
    /// The nodes on the way to the last leaf.
    path: Vec<Fork>,
    /// The points of the walk with the least product of cell lengths, and the logarithm of that.
    pub guide: Vec<Point>,
    pub least_bits: f64,
    no_orbits: Orbits,
    leaves: FxHashMap<u64, Vec<Point>>,
    /// The solutions in a row that were known already.
    repeats: usize,
    rng: Rng,
}

impl Walks {
    pub fn new(runtime: &Runtime, degree: usize) -> Self {
        let (partition, no_orbits) = (Partition::new(degree), Orbits::of(runtime, degree, &[]));
        Self {
            partition,
            path: Vec::new(),
            guide: Vec::new(),
            least_bits: f64::INFINITY,
            no_orbits,
            leaves: FxHashMap::default(),
            repeats: 0,
            rng: Rng::with_seed(0x3a1c),
        }
    }

    /// Solutions outside the group of `known` that walks find for about `budget` of work. A
    /// thorough plan of `refiner` must be invariant.
    pub fn find(
        &mut self,
        runtime: &Runtime,
        refiner: &mut impl Refiner,
        mut known: Vec<Permutation>,
        budget: usize,
    ) -> Vec<SparsePermutation> {
        let (degree, mut found, mut chain) = (refiner.degree(), Vec::new(), None);
        let mut end = runtime.work().saturating_add(budget);
        while runtime.work() < end && self.repeats < ENOUGH_REPEATS && found.len() < MOST_FINDS {
            let digest = self.walk(runtime, refiner);
            let leaf = self.partition.order();
            let Some(other) = self.leaves.get(&digest) else {
                if (self.leaves.len() + 1) * degree <= STORED_POINTS {
                    self.leaves.insert(digest, memory::copied(leaf));
                }
                continue;
            };
            let candidate =
                SparsePermutation::from_moves(other.iter().copied().zip(leaf.iter().copied()));
            if candidate.moves().is_empty() || !refiner.accepts(runtime, &candidate) {
                continue;
            }
            let dense = candidate.to_dense(degree);
            let build = || {
                runtime
                    .within(budget, || SampledChain::descending(runtime, degree, &known, &[], None))
            };
            if chain
                .get_or_insert_with(build)
                .as_ref()
                .is_some_and(|chain| chain.surely_contains(runtime, &dense))
            {
                self.repeats += 1;
            } else {
                (chain, self.repeats) = (None, 0);
                known.push(dense);
                found.push(candidate);
                // With the leaves at hand, the next ones come sooner than the first.
                end = end.max(runtime.work().saturating_add(budget));
            }
        }
        self.repeats = self.repeats.min(ENOUGH_REPEATS - 1);
        found
    }

    /// Walks to a leaf, and returns a digest of the way.
    fn walk<R: Refiner>(&mut self, runtime: &Runtime, refiner: &mut R) -> u64 {
        let (partition, orbits, selector) =
            (&mut self.partition, &self.no_orbits, Selector::Nearby);
        let refine = |refiner: &mut R, partition: &mut Partition, fresh| {
            let node =
                Node { fixed: (fresh > 0).then_some(fresh), ..Node::thorough(fresh, orbits) };
            let script = refiner.plan(runtime, partition, &node);
            refiner.digest(&script)
        };
        runtime.charge(orbits.degree());
        // Leaves that share all but their last step cost less, and meet others as soon.
        let kept = if self.rng.usize(..LEAVES_PER_STEM) == 0 {
            0
        } else {
            self.path.len().saturating_sub(1)
        };
        let mut fork = self.path.drain(kept..).next().unwrap_or_else(|| {
            refine(refiner, partition, 0);
            Fork {
                count: partition.count(),
                chooser: Chooser::new(selector),
                digest: 0,
                bits: 0.0,
                point: 0,
            }
        });
        partition.restore(fork.count);
        loop {
            let mut chooser = fork.chooser;
            let Some(cell) = chooser.next(runtime, partition, orbits) else { break };
            let cell = refiner.wanted_cell(runtime, partition).unwrap_or(cell);
            let (length, point) = (
                partition.len(cell),
                partition.points(cell)[self.rng.usize(..partition.len(cell))],
            );
            self.path.push(Fork { point, ..fork });
            partition.individualize(cell, point);
            let digest = simd::mix_wide(fork.digest, refine(refiner, partition, fork.count));
            fork = Fork {
                count: partition.count(),
                chooser,
                digest,
                bits: fork.bits + (length as f64).log2(),
                point,
            };
        }
        if fork.bits < self.least_bits {
            (self.least_bits, self.guide) =
                (fork.bits, self.path.iter().map(|fork| fork.point).collect());
        }
        fork.digest
    }
}
