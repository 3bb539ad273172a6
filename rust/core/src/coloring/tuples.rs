//! The orbits of a group on tuples, without listing the tuples.
//!
//! A tuple is carried, point by point, to the least one of its orbit. The stabilizers on the
//! way are computed when first needed, and proved by the known order of the group. They are
//! kept until they take too much memory. No answer depends on what is kept.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use fastrand::Rng;
use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::{Certifying, Orbitals};
use crate::Point;
use crate::group::{Hints, RandomElements, StabilizerChain, Subgroup};
use crate::perm::{Orbits, Permutation, SchreierForest, without_repeats};
use crate::runtime::{Runtime, Threshold, memory};
use crate::structure::{Diligence, group_order};

/// About the most memory that the kept stabilizers of one group take.
const CACHE_BYTES: Threshold = Threshold::new(1 << 28, 0);
/// From a base of about this length on, proving an order is cheaper than completing a chain.
const LONG_BASE: Threshold = Threshold::new(32, 0);

/// The account of the stabilizers that are kept below one group.
#[derive(Default)]
struct Cache {
    bytes: Cell<usize>,
    /// The stabilizers that keep children.
    parents: RefCell<Vec<Weak<Stabilizer>>>,
}

impl Cache {
    /// Counts `bytes` more, after dropping all children if there is no room for them.
    fn reserve(&self, bytes: usize) {
        if self.bytes.get() + bytes > CACHE_BYTES.get() {
            self.bytes.set(0);
            // Later parents lie deeper, so dropping them first keeps the recursion shallow.
            for parent in self.parents.take().iter().rev().filter_map(Weak::upgrade) {
                parent.children.take();
            }
        }
        self.bytes.set(self.bytes.get() + bytes);
    }
}

/// The stabilizer of a least tuple; of the empty one, the group itself.
pub struct Stabilizer {
    generators: Vec<Permutation>,
    order: BigUint,
    orbits: Orbits,
    forest: SchreierForest,
    children: RefCell<FxHashMap<usize, Rc<Self>>>,
    orbitals: OnceCell<Orbitals>,
    chain: OnceCell<StabilizerChain>,
    cache: Rc<Cache>,
}

impl Stabilizer {
    /// The group of `generators`, none of them the identity, which has this `order`.
    pub fn new(
        runtime: &Runtime,
        degree: usize,
        generators: Vec<Permutation>,
        order: BigUint,
    ) -> Rc<Self> {
        Self::sharing(runtime, degree, generators, order, Rc::default())
    }

    fn sharing(
        runtime: &Runtime,
        degree: usize,
        generators: Vec<Permutation>,
        order: BigUint,
        cache: Rc<Cache>,
    ) -> Rc<Self> {
        let orbits = Orbits::of(runtime, degree, &generators);
        let forest = SchreierForest::new(runtime, degree, &generators, orbits.roots());
        let (children, orbitals, chain) = Default::default();
        Rc::new(Self { generators, order, orbits, forest, children, orbitals, chain, cache })
    }

    /// The generators.
    pub fn generators(&self) -> &[Permutation] {
        &self.generators
    }

    /// The order.
    pub fn order(&self) -> &BigUint {
        &self.order
    }

    /// The orbits.
    pub fn orbits(&self) -> &Orbits {
        &self.orbits
    }

    /// The 2-orbits, unless the group is trivial.
    pub fn orbitals(&self, runtime: &Runtime) -> Option<&Orbitals> {
        let build = || {
            self.cache.reserve(self.orbits.degree() * (2 * self.orbits.count() + 256));
            Orbitals::of(runtime, self.orbits.degree(), &self.generators, Some(&self.order))
        };
        (!self.generators.is_empty()).then(|| self.orbitals.get_or_init(build))
    }

    /// A few elements that are proved to generate the stabilizer of `root`, which has this `order`.
    fn sample_child(
        &self,
        runtime: &Runtime,
        root: Point,
        order: &BigUint,
    ) -> Option<Vec<Permutation>> {
        let (degree, count) = (self.orbits.degree(), self.generators.len());
        let mut random = RandomElements::new(runtime, degree, &self.generators);
        // Most stabilizers need few generators, and hardly any needs many more than the group.
        let mut counts = vec![count.min(6) + 6, count + 12];
        counts.dedup();
        counts.into_iter().find_map(|count| {
            runtime.claim(count, 8 * degree);
            let sample =
                (0..count).map(|_| self.forest.strip(runtime, root, &random.next(runtime)));
            let sample = without_repeats(sample);
            let hints = Hints { bound: Some(order), ..Hints::default() };
            let reached = group_order(runtime, degree, &sample, hints, Diligence::Usual);
            (reached.value() == *order).then_some(sample)
        })
    }

    /// The stabilizer of `root`, the least point of an orbit that is longer than 1.
    fn compute_child(&self, runtime: &Runtime, root: Point) -> Rc<Self> {
        let (degree, order) = (self.orbits.degree(), &self.order / self.orbits.length_of(root));
        let child = |generators| {
            Self::sharing(runtime, degree, generators, order.clone(), self.cache.clone())
        };
        if order == BigUint::from(1_u8) {
            return child(Vec::new());
        }
        let starts_at_root =
            |chain: &&StabilizerChain| chain.tree(0).is_some_and(|tree| tree.points()[0] == root);
        let chain = if let Some(chain) = self.chain.get().filter(starts_at_root) {
            chain.tail()
        } else if order.bits() > LONG_BASE.get() as u64 * u64::from(degree.ilog2())
            && let Some(generators) = self.sample_child(runtime, root, &order)
        {
            return child(generators);
        } else {
            StabilizerChain::complete(runtime, degree, &self.generators, &[root], &self.order)
                .tail()
        };
        let child = child(without_repeats(chain.stabilizer_generators(0).cloned()));
        child.chain.get_or_init(|| chain);
        child
    }

    /// The stabilizer of the least point in the orbit of `point`.
    pub fn child(self: &Rc<Self>, runtime: &Runtime, point: Point) -> Rc<Self> {
        if self.orbits.length_of(point) == 1 {
            return self.clone();
        }
        if let Some(child) = self.children.borrow().get(&self.orbits.index(point)) {
            return child.clone();
        }
        let child = self.compute_child(runtime, self.orbits.root_of(point));
        // Each generator comes with an inverse, and with a tree in the chain at most.
        self.cache.reserve((self.orbits.degree() + 16) * (32 * child.generators.len() + 32));
        let mut children = self.children.borrow_mut();
        if children.is_empty() {
            self.cache.parents.borrow_mut().push(Rc::downgrade(self));
        }
        children.insert(self.orbits.index(point), child.clone());
        child
    }

    /// Generators of the pointwise stabilizer of any `points`.
    pub fn generators_fixing(&self, runtime: &Runtime, points: &[Point]) -> Vec<Permutation> {
        if self.generators.is_empty() {
            return Vec::new();
        }
        let degree = self.orbits.degree();
        let chain =
            StabilizerChain::complete(runtime, degree, &self.generators, points, &self.order);
        without_repeats(chain.stabilizer_generators(points.len()).cloned())
    }

    /// Follows `map` by an element that takes the image of `point` to the least point of its
    /// orbit, and returns the number of that orbit.
    pub fn carry(&self, runtime: &Runtime, map: &mut [Point], point: Point) -> usize {
        runtime.charge(map.len() * (self.forest.depth() + 1));
        let image = map[point as usize];
        self.forest.carry_up(image, map);
        self.orbits.index(image)
    }

    /// An element that takes the least point in the orbit of `point` to it.
    pub fn transversal(&self, runtime: &Runtime, point: Point) -> Permutation {
        runtime.charge(self.orbits.degree() * (self.forest.depth() + 1));
        self.forest.transversal(point)
    }

    fn chain(&self, runtime: &Runtime) -> &StabilizerChain {
        self.chain.get_or_init(|| {
            StabilizerChain::complete(
                runtime,
                self.orbits.degree(),
                &self.generators,
                &[],
                &self.order,
            )
        })
    }

    /// Whether the group holds `element`.
    pub fn contains(&self, runtime: &Runtime, element: &Permutation) -> bool {
        self.chain(runtime).sifts(runtime, element)
    }

    /// A base of at most `limit` points, if choosing the longest orbit each time gives one.
    pub fn short_base(self: &Rc<Self>, runtime: &Runtime, limit: usize) -> Option<Vec<Point>> {
        let (mut node, mut base) = (self.clone(), Vec::new());
        while !node.generators.is_empty() {
            let longest =
                *node.orbits.roots().iter().max_by_key(|&&root| node.orbits.length_of(root))?;
            let reach = u64::from(node.orbits.length_of(longest).ilog2() + 1)
                .saturating_mul((limit - base.len()) as u64);
            if reach < node.order.bits() {
                return None;
            }
            base.push(longest);
            node = node.child(runtime, longest);
        }
        Some(base)
    }

    /// The numbers of orbits on tuples of each length up to `length`.
    pub fn orbit_counts(&self, runtime: &Runtime, length: usize) -> Vec<BigUint> {
        let mut counts = vec![BigUint::ZERO; length + 1];
        counts[0] = 1_u8.into();
        let moved = self.orbits.roots().iter().filter(|&&root| self.orbits.length_of(root) > 1);
        for &root in moved.clone().filter(|_| length > 0) {
            let below = if length == 1 {
                vec![1_u8.into()]
            } else {
                self.compute_child(runtime, root).orbit_counts(runtime, length - 1)
            };
            counts[1..].iter_mut().zip(below).for_each(|(count, below)| *count += below);
        }
        let fixed = self.orbits.count() - moved.count();
        for at in 1..=length {
            runtime.charge(at);
            let repeating = &counts[at - 1] * fixed;
            counts[at] += repeating;
        }
        counts
    }

    /// The least tuple of each orbit on tuples of `length` points, in increasing order.
    pub fn representatives(self: &Rc<Self>, runtime: &Runtime, length: usize) -> Vec<Vec<Point>> {
        let (mut found, mut tuple) = (Vec::new(), Vec::new());
        let mut path = vec![(self.clone(), 0)];
        while let Some((node, next)) = path.pop() {
            runtime.charge(length);
            tuple.truncate(path.len());
            if let Some(&root) = node.orbits.roots().get(next) {
                tuple.push(root);
                let child = (tuple.len() < length).then(|| (node.child(runtime, root), 0));
                path.push((node, next + 1));
                match child {
                    Some(child) => path.push(child),
                    None => found.push(memory::copied(&tuple)),
                }
            }
        }
        found
    }

    /// Whether `candidate` keeps every orbit on tuples of `length` points, at least 2.
    ///
    /// An element of the group that the candidate conjugates into the group carries kept tuples
    /// to kept ones. So tuples are checked only up to such elements, and up to their order.
    pub fn keeps_orbits(
        self: &Rc<Self>,
        runtime: &Runtime,
        candidate: &Permutation,
        length: usize,
    ) -> bool {
        let degree = self.orbits.degree();
        let chain = self.chain(runtime);
        if chain.sifts(runtime, candidate) {
            return true;
        }
        let mut rng = Rng::with_seed(0x7091e);
        let is_inside = |g: &&Permutation| chain.sifts(runtime, &g.conjugated(candidate));
        let mut symmetries = self.generators.clone();
        if !symmetries.iter().all(|g| is_inside(&g)) {
            let group = Subgroup::new(runtime, degree, symmetries, 8);
            let commuting = candidate
                .moved_points()
                .fold(group, |group, point| group.stabilizer(runtime, point, &mut rng));
            symmetries = chain
                .stabilizer_generators(0)
                .filter(is_inside)
                .chain(commuting.generators())
                .cloned()
                .collect();
        }
        let symmetries = Subgroup::new(runtime, degree, symmetries, 4);
        let maps =
            [Permutation::identity(degree), candidate.clone()].map(|map| map.images().to_vec());
        let mut check = Check { runtime, rng, is_settled: vec![false; degree] };
        check.all_through(self, &maps, &symmetries, candidate.moved_points(), length)
    }
}

/// One run of [`Stabilizer::keeps_orbits`].
struct Check<'a> {
    runtime: &'a Runtime<'a>,
    rng: Rng,
    /// The points that complete the current tuple only to tuples that are checked already.
    is_settled: Vec<bool>,
}

impl Check<'_> {
    /// Checks the ways to add `missing` points, one of them among `points`, to a tuple. The two
    /// `maps` carry it and its image to the tuple of `node`.
    fn all_through(
        &mut self,
        node: &Rc<Stabilizer>,
        maps: &[Vec<Point>; 2],
        symmetries: &Subgroup,
        mut points: impl Iterator<Item = Point>,
        missing: usize,
    ) -> bool {
        if maps[0] == maps[1] || node.generators.is_empty() {
            return maps[0] == maps[1];
        }
        if missing == 2 {
            let residue = crate::perm::SparsePermutation::from_moves(
                maps[0].iter().copied().zip(maps[1].iter().copied()),
            );
            return node
                .orbitals(self.runtime)
                .is_some_and(|orbitals| orbitals.is_automorphism(self.runtime, &residue));
        }
        let (before, all) = (self.is_settled.clone(), 0..maps[0].len() as Point);
        let is_kept = points.all(|point| {
            if self.is_settled[point as usize] {
                return true;
            }
            let (mut next, image) = (maps.clone(), maps[0][point as usize]);
            let [from, to] = next.each_mut().map(|map| node.carry(self.runtime, map, point));
            self.is_settled[point as usize] = true;
            let is_kept = from == to && {
                let fixing = symmetries.stabilizer(self.runtime, point, &mut self.rng);
                self.all_through(
                    &node.child(self.runtime, image),
                    &next,
                    &fixing,
                    all.clone(),
                    missing - 1,
                )
            };
            let orbits = symmetries.orbits();
            all.clone().for_each(|other| {
                self.is_settled[other as usize] |= orbits.index(other) == orbits.index(point)
            });
            is_kept
        });
        self.is_settled = before;
        is_kept
    }
}
