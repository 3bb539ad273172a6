//! The stabilizers of tuples, each made from the chain of the one before it.
//!
//! Write `G(i)` for the group of level `i`, `Δ(i)` for its basic orbit and `O(i)` for its orbit of
//! a point `β`. The stabilizer of `β` has a chain with the same base. Its basic orbit holds the `δ`
//! in `Δ(i)` whose transversal element takes some point of `O(i + 1)` to `β`, and so has the length
//! `|Δ(i)| |O(i + 1)| / |O(i)|`. That needs no sifting and no random element, and a level whose
//! labels fix `β` is shared.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::StabilizerChain;
use super::short_orbitals::ShortOrbitals;
use crate::Point;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, Threshold, memory};

/// About the most memory that the kept stabilizers of one group take.
const KEPT_BYTES: Threshold = Threshold::new(1 << 27, 1 << 14);
/// About the bytes for each point in a level that is not shared: its tree, and a few labels.
const LEVEL_BYTES: usize = 24;

/// The stabilizer of a tuple that is the least of its orbit; of the empty one, the group itself.
pub struct PointStabilizer {
    /// The trees of a complete chain, none of them a single point.
    levels: Vec<Rc<SchreierForest>>,
    orbits: Orbits,
    /// The branches that were asked for, by the numbers of their orbits.
    branches: RefCell<FxHashMap<usize, Branch>>,
    short_orbitals: OnceCell<ShortOrbitals>,
    /// The bytes that all branches below the group take.
    kept_bytes: Rc<Cell<usize>>,
}

/// The tree of one orbit, whose root is its least point, and the stabilizer of that.
#[derive(Clone)]
pub struct Branch {
    /// The tree.
    pub tree: Rc<SchreierForest>,
    /// The stabilizer.
    pub below: Rc<PointStabilizer>,
}

impl PointStabilizer {
    /// The group of `chain`.
    pub fn of(runtime: &Runtime, chain: &StabilizerChain) -> Rc<Self> {
        let trees = chain.0.levels.iter().map(|level| &level.tree);
        let levels = trees.filter(|tree| tree.points().len() > 1).map(|tree| Rc::new(tree.clone()));
        Self::new(runtime, chain.0.degree, levels.collect(), Rc::default())
    }

    fn new(
        runtime: &Runtime,
        degree: usize,
        levels: Vec<Rc<SchreierForest>>,
        kept_bytes: Rc<Cell<usize>>,
    ) -> Rc<Self> {
        let mut orbits = OrbitBuilder::new(degree);
        for label in levels.iter().flat_map(|tree| tree.labels()) {
            runtime.charge(degree);
            orbits.absorb(label);
        }
        runtime.charge(4 * degree);
        let (branches, short_orbitals) = Default::default();
        Rc::new(Self { levels, orbits: orbits.finish(), branches, short_orbitals, kept_bytes })
    }

    /// The orbits.
    pub fn orbits(&self) -> &Orbits {
        &self.orbits
    }

    /// Whether the group is trivial.
    pub fn is_trivial(&self) -> bool {
        self.levels.is_empty()
    }

    /// Some of the 2-orbits, which depend only on the group.
    pub fn short_orbitals(&self, runtime: &Runtime) -> &ShortOrbitals {
        self.short_orbitals.get_or_init(|| {
            let orbitals = ShortOrbitals::new(runtime, &self.orbits, |root| {
                self.branch(runtime, root).parts()
            });
            self.kept_bytes.set(self.kept_bytes.get() + orbitals.arc_count() * size_of::<Point>());
            orbitals
        })
    }

    /// The branch for the orbit of `point`.
    pub fn branch(&self, runtime: &Runtime, point: Point) -> Branch {
        let (degree, orbit) = (self.orbits.degree(), self.orbits.index(point));
        if let Some(branch) = self.branches.borrow().get(&orbit) {
            return branch.clone();
        }
        let (tree, levels) = fixing(runtime, degree, &self.levels, self.orbits.root_of(point));
        let own_levels = levels.iter().filter(|tree| Rc::strong_count(tree) == 1).count();
        let bytes = (own_levels + 2) * (degree + 16) * LEVEL_BYTES + self.kept_bytes.get();
        let branch =
            Branch { tree, below: Self::new(runtime, degree, levels, self.kept_bytes.clone()) };
        if bytes <= KEPT_BYTES.get() {
            self.kept_bytes.set(bytes);
            self.branches.borrow_mut().insert(orbit, branch.clone());
        }
        branch
    }
}

impl Branch {
    fn parts(self) -> (Rc<SchreierForest>, Orbits) {
        (self.tree, self.below.orbits.clone())
    }
}

/// A growing orbit.
struct Reached {
    points: Vec<Point>,
    is_reached: Vec<bool>,
}

impl Reached {
    fn new(degree: usize, root: Point) -> Self {
        let mut is_reached = memory::filled(degree, false);
        is_reached[root as usize] = true;
        Self { points: vec![root], is_reached }
    }

    /// Closes the orbit under `labels`, of which it was closed under the first `known`. Tells
    /// `used` the number of each label that leads to a new point.
    fn close(
        &mut self,
        runtime: &Runtime,
        labels: &[Permutation],
        known: usize,
        mut used: impl FnMut(usize),
    ) {
        let (old, mut at) = (self.points.len(), 0);
        while let Some(&point) = self.points.get(at) {
            for number in (if at < old { known } else { 0 }..labels.len()).rev() {
                let image = labels[number].image(point);
                if !std::mem::replace(&mut self.is_reached[image as usize], true) {
                    self.points.push(image);
                    used(number);
                }
            }
            at += 1;
        }
        runtime.charge(old * (labels.len() - known) + (at - old) * labels.len());
    }
}

/// The tree of the orbit of `point` in the group of `levels`, and the levels of its stabilizer.
fn fixing(
    runtime: &Runtime,
    degree: usize,
    levels: &[Rc<SchreierForest>],
    point: Point,
) -> (Rc<SchreierForest>, Vec<Rc<SchreierForest>>) {
    let mut tree = Rc::new(SchreierForest::new(runtime, degree, &[], &[point]));
    let (mut orbit, mut labels) = (Reached::new(degree, point), Vec::new());
    let mut fixed: Vec<Rc<SchreierForest>> = Vec::new();
    for level in levels.iter().rev() {
        let (known, mut used) = (labels.len(), Vec::new());
        labels.extend(level.labels().cloned());
        orbit.close(runtime, &labels, known, |number| used.push(number));
        let length = level.points().len() * tree.points().len() / orbit.points.len();
        if level.labels().all(|label| label.image(point) == point) {
            fixed.push(level.clone());
        } else if length > 1 {
            let lower = fixed.last().into_iter().flat_map(|lower| lower.labels());
            let start = level.labels().filter(|label| label.image(point) == point).chain(lower);
            let labels = start.cloned().collect();
            fixed.push(Rc::new(fixed_level(runtime, level, &tree, labels, length)));
        }
        if level.points()[0] == point {
            tree = level.clone();
        } else if !used.is_empty() {
            used.sort_unstable();
            used.dedup();
            // The newest labels come first, since they often reach the whole orbit by themselves.
            let used = used.iter().rev().map(|&number| &labels[number]).chain(tree.labels());
            tree = Rc::new(SchreierForest::new(
                runtime,
                degree,
                &Vec::from_iter(used.cloned()),
                &[point],
            ));
        }
    }
    fixed.reverse();
    (tree, fixed)
}

/// The tree, with `length` points, that takes the place of `level` in the stabilizer of the root of
/// `lower`. That is its tree in the group below `level`. `labels` are some that may serve.
fn fixed_level(
    runtime: &Runtime,
    level: &SchreierForest,
    lower: &SchreierForest,
    mut labels: Vec<Permutation>,
    length: usize,
) -> SchreierForest {
    let (degree, base_point) = (level.degree(), level.points()[0]);
    let mut orbit = Reached::new(degree, base_point);
    orbit.close(runtime, &labels, 0, |_| {});
    let mut candidates = level.points().iter().rev();
    while orbit.points.len() < length {
        let &image = candidates.next().expect("the orbit has this length");
        let mut preimage = [lower.points()[0]];
        runtime.charge(level.depth());
        level.carry_up(image, &mut preimage);
        if orbit.is_reached[image as usize] || !lower.contains(preimage[0]) {
            continue;
        }
        runtime.charge(degree * (level.depth() + lower.depth()));
        let mut images = memory::collect(0..degree as Point);
        lower.carry_down(preimage[0], &mut images);
        level.carry_down(image, &mut images);
        labels.push(Permutation::from_images(images));
        orbit.close(runtime, &labels, labels.len() - 1, |_| {});
    }
    labels.reverse();
    SchreierForest::new(runtime, degree, &labels, &[base_point])
}
