//! The point stabilizers of a group, each found once for all of its conjugates.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use crate::Point;
use crate::group::StabilizerChain;
use crate::perm::{Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, memory};

/// A group, with the stabilizer of one root in each orbit as far as it was asked for.
pub struct Stabilizers {
    chain: StabilizerChain,
    generators: Vec<Permutation>,
    pub orbits: Orbits,
    roots: Vec<Point>,
    forest: SchreierForest,
    below: Vec<Link>,
    /// The entries of permutations that may still be kept, in all groups below the first.
    room: Rc<Cell<usize>>,
}

/// A stabilizer is kept if there is room, and otherwise lives only while it is in use.
#[derive(Clone, Default)]
struct Link {
    kept: OnceCell<Rc<Stabilizers>>,
    in_use: RefCell<Weak<Stabilizers>>,
}

impl Stabilizers {
    /// The group of `chain`, which keeps stabilizers with about `room` entries of permutations.
    pub fn new(runtime: &Runtime, degree: usize, chain: StabilizerChain, room: usize) -> Rc<Self> {
        Self::sharing(runtime, degree, chain, Rc::new(Cell::new(room)))
    }

    fn sharing(
        runtime: &Runtime,
        degree: usize,
        chain: StabilizerChain,
        room: Rc<Cell<usize>>,
    ) -> Rc<Self> {
        let generators = chain.generators();
        let orbits = Orbits::of(runtime, degree, &generators);
        let mut roots = orbits.roots().to_vec();
        // The chain knows the stabilizer of its first base point.
        if let Some(&first) = chain.tree(0).map(|tree| &tree.points()[0]) {
            roots[orbits.index(first)] = first;
        }
        let forest = SchreierForest::new(runtime, degree, &generators, &roots);
        let below = memory::filled(orbits.count(), Link::default());
        Rc::new(Self { chain, generators, orbits, roots, forest, below, room })
    }

    /// About the entries of all tables: the chain has a tree and some labels on each level.
    fn entries(&self) -> usize {
        /// The orbits, the roots, the forest and the links.
        const OWN_TABLES: usize = 10;
        let trees = (0..).map_while(|level| self.chain.tree(level)).chain([&self.forest]);
        let tables: usize = trees.map(|tree| 2 + 2 * tree.labels().count()).sum();
        (OWN_TABLES + tables) * self.orbits.degree()
    }

    /// Moves `points` by an element that takes `point` to its root.
    pub fn carry(&self, point: Point, points: &mut [Point]) {
        self.forest.carry_up(point, points);
    }

    /// The same, and returns the stabilizer of that root.
    pub fn fix(self: &Rc<Self>, runtime: &Runtime, point: Point, points: &mut [Point]) -> Rc<Self> {
        if self.orbits.length_of(point) == 1 {
            return self.clone();
        }
        self.carry(point, points);
        let orbit = self.orbits.index(point);
        let link = &self.below[orbit];
        if let Some(known) = link.in_use.borrow().upgrade() {
            return known;
        }
        let (degree, root, order) = (self.orbits.degree(), self.roots[orbit], self.chain.order());
        let chain = if order == self.orbits.length_of(root).into() {
            StabilizerChain::trivial(degree)
        } else if self.chain.tree(0).is_some_and(|tree| tree.points()[0] == root) {
            self.chain.tail()
        } else {
            StabilizerChain::of_order(runtime, degree, &self.generators, &[root], &order).tail()
        };
        let stabilizer = Self::sharing(runtime, degree, chain, self.room.clone());
        link.in_use.replace(Rc::downgrade(&stabilizer));
        if let Some(rest) = self.room.get().checked_sub(stabilizer.entries()) {
            self.room.set(rest);
            link.kept.get_or_init(|| stabilizer.clone());
        }
        stabilizer
    }
}

/// The elements of a group that take some points to given images: `source`, then an element of
/// `stabilizer`, then the inverse of `target`.
#[derive(Clone)]
pub struct Coset {
    stabilizer: Rc<Stabilizers>,
    source: Vec<Point>,
    target: Vec<Point>,
}

impl Coset {
    /// The whole group.
    pub fn new(group: &Rc<Stabilizers>) -> Self {
        let identity = memory::collect(0..group.orbits.degree() as Point);
        Self { stabilizer: group.clone(), source: identity.clone(), target: identity }
    }

    /// A number that two points share just if they have the same images.
    pub fn orbit(&self, point: Point) -> usize {
        self.stabilizer.orbits.index(self.source[point as usize])
    }

    /// The number of images of `point`.
    pub fn choices(&self, point: Point) -> u32 {
        self.stabilizer.orbits.lengths()[self.orbit(point)]
    }

    /// Whether some element takes `point` to `image`.
    pub fn allows(&self, point: Point, image: Point) -> bool {
        self.stabilizer.orbits.index(self.target[image as usize]) == self.orbit(point)
    }

    /// The elements that take `point` to `image`, which is allowed.
    pub fn with(&self, runtime: &Runtime, point: Point, image: Point) -> Self {
        runtime.charge(8 * self.source.len());
        let (mut source, mut target) = (self.source.clone(), self.target.clone());
        self.stabilizer.carry(target[image as usize], &mut target);
        let stabilizer = self.stabilizer.fix(runtime, source[point as usize], &mut source);
        Self { stabilizer, source, target }
    }

    /// For a coset that is a group: a number for its orbit on the arc from `tail` to `head`.
    /// `fixing` is its stabilizer of some point in the orbit of `tail`.
    pub fn orbit_of_arc(&self, fixing: &Self, tail: Point, head: Point) -> usize {
        let mut carried = [self.source[head as usize]];
        self.stabilizer.carry(self.source[tail as usize], &mut carried);
        fixing.stabilizer.orbits.index(carried[0])
    }

    /// The image of each point that has only one.
    pub fn images(&self) -> Vec<Option<Point>> {
        let back = Permutation::from_images(self.target.clone()).inverse();
        let is_fixed = |&&point: &&Point| self.stabilizer.orbits.length_of(point) == 1;
        self.source.iter().map(|x| Some(x).filter(is_fixed).map(|&x| back.image(x))).collect()
    }
}
