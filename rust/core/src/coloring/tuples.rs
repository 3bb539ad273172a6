//! The orbits of a group on tuples, without listing the tuples.
//!
//! A tuple is carried, point by point, to the least one of its orbit. The stabilizers on the
//! way are computed when first needed, and proved by the known order of the group. They are
//! kept until they take too much memory. No answer depends on what is kept.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use fastrand::Rng;
use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use crate::Point;
use crate::group::{Orbitals, SampledGroup};
use crate::perm::{Orbits, Permutation, SchreierForest, SparsePermutation};
use crate::runtime::{Runtime, Threshold, memory};
use crate::structure::Group;

/// About the most memory that the kept stabilizers of one group take.
const CACHE_BYTES: Threshold = Threshold::new(1 << 28, 0);
/// The bytes that a point takes in the 2-orbits beside the rows, and for each generator of a child:
/// that comes with an inverse, and with a tree in the chain at most.
const ORBITALS_BYTES: usize = 256;
const GENERATOR_BYTES: usize = 32;
/// The random elements beyond the generators with which a sampled stabilizer is nearly always whole.
const SPARE_GENERATORS: usize = 8;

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
    group: Group,
    generators: Vec<Permutation>,
    order: BigUint,
    orbits: Rc<Orbits>,
    forest: SchreierForest,
    children: RefCell<FxHashMap<usize, Rc<Self>>>,
    has_orbitals: Cell<bool>,
    cache: Rc<Cache>,
}

impl Stabilizer {
    /// The stabilizer of the empty tuple in `group`.
    pub fn of(runtime: &Runtime, group: Group) -> Rc<Self> {
        Self::sharing(runtime, group, Rc::default())
    }

    /// The same for the group of `generators`, which has this `order`.
    pub fn new(
        runtime: &Runtime,
        degree: usize,
        generators: Vec<Permutation>,
        order: BigUint,
    ) -> Rc<Self> {
        Self::of(runtime, Group::new(degree, generators).with_size(Some(order)))
    }

    fn sharing(runtime: &Runtime, group: Group, cache: Rc<Cache>) -> Rc<Self> {
        let (generators, order) = (group.generators(runtime).to_vec(), group.size(runtime).clone());
        let orbits = group.orbits(runtime).clone();
        let forest = SchreierForest::new(runtime, group.degree(), &generators, orbits.roots());
        let (children, has_orbitals) = Default::default();
        Rc::new(Self { group, generators, order, orbits, forest, children, has_orbitals, cache })
    }

    /// The group.
    pub fn group(&self) -> &Group {
        &self.group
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
        if self.generators.is_empty() {
            return None;
        } else if !self.has_orbitals.replace(true) {
            self.cache.reserve(self.orbits.degree() * (2 * self.orbits.count() + ORBITALS_BYTES));
        }
        Some(self.group.orbitals(runtime))
    }

    /// The stabilizer of `root`, the least point of an orbit.
    fn compute_child(&self, runtime: &Runtime, root: Point) -> Rc<Self> {
        Self::sharing(runtime, self.group.stabilizer(runtime, root), self.cache.clone())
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
        self.cache
            .reserve((self.orbits.degree() + 16) * GENERATOR_BYTES * (child.generators.len() + 1));
        let mut children = self.children.borrow_mut();
        if children.is_empty() {
            self.cache.parents.borrow_mut().push(Rc::downgrade(self));
        }
        children.insert(self.orbits.index(point), child.clone());
        child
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
        let chain = self.group.chain(runtime);
        if chain.contains(runtime, candidate) {
            return true;
        }
        let mut rng = Rng::with_seed(0x7091e);
        let is_inside = |g: &&Permutation| chain.contains(runtime, &g.conjugated(candidate));
        let mut symmetries = self.generators.clone();
        if !symmetries.iter().all(|g| is_inside(&g)) {
            let group = SampledGroup::new(runtime, degree, symmetries, SPARE_GENERATORS);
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
        let symmetries = SampledGroup::new(runtime, degree, symmetries, SPARE_GENERATORS / 2);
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
        symmetries: &SampledGroup,
        mut points: impl Iterator<Item = Point>,
        missing: usize,
    ) -> bool {
        if maps[0] == maps[1] || node.generators.is_empty() {
            return maps[0] == maps[1];
        }
        if missing == 2 {
            let residue =
                SparsePermutation::from_moves(maps[0].iter().copied().zip(maps[1].iter().copied()));
            return node
                .orbitals(self.runtime)
                .is_some_and(|orbitals| orbitals.are_kept_by(self.runtime, &residue));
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
