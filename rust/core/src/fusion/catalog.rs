//! All good sets by number, and the orbits of a group on some of them.

use fastrand::Rng;
use rustc_hash::FxHashMap;

use crate::algebra::Algebra;
use crate::perm::{Permutation, without_repeats};
use crate::runtime::test_mode::{has_weak_hashes, hash_bits};
use crate::runtime::{Numbering, Runtime};

/// The random generators that a stabilizer gets. A smaller group than the whole one only costs
/// time.
const STABILIZER_GENERATORS: usize = 6;
/// The steps of the random walk between two of them. The number varies, to reach both parities.
const WALK_STEPS: std::ops::Range<usize> = 5..9;

/// Sets of relations.
pub struct Catalog {
    /// The sets one after the other, and where each starts.
    relations: Vec<u16>,
    starts: Vec<usize>,
    /// The sum of the valencies in each.
    pub weights: Vec<u64>,
    /// A random number for each relation. Their sums are checked to be distinct on the sets.
    salts: Vec<u64>,
    numbers: Numbering<u64>,
}

impl Catalog {
    /// The images of `sets` under the group of `symmetries`.
    pub fn new(
        runtime: &Runtime,
        algebra: &Algebra,
        sets: &[Vec<u32>],
        symmetries: &[Permutation],
    ) -> Self {
        let mut rng = Rng::with_seed(0xca7a);
        // Only the first salts follow the test mode: with two bits, five sets always collide.
        let mut mask = if has_weak_hashes() { hash_bits().into() } else { u64::MAX };
        loop {
            let salts = (0..algebra.rank()).map(|_| rng.u64(..) & mask).collect();
            mask = u64::MAX;
            let (relations, weights, numbers) = Default::default();
            let mut catalog = Self { relations, starts: vec![0], weights, salts, numbers };
            if catalog.fill(runtime, algebra, sets, symmetries) {
                return catalog;
            }
        }
    }

    /// Enters the sets, unless two get the same sum. Tells whether all went in.
    fn fill(
        &mut self,
        runtime: &Runtime,
        algebra: &Algebra,
        sets: &[Vec<u32>],
        symmetries: &[Permutation],
    ) -> bool {
        let (mut marks, mut set) = (vec![false; algebra.rank()], Vec::new());
        let mut enter = |catalog: &mut Self, set: &[u32]| {
            runtime.charge(4 * set.len() + 16);
            let number = catalog.numbers.number(catalog.sum(set.iter().copied()));
            if number as usize == catalog.weights.len() {
                catalog.relations.extend(set.iter().map(|&relation| relation as u16));
                catalog.starts.push(catalog.relations.len());
                catalog.weights.push(algebra.weight(set.iter().copied()));
            }
            set.iter().for_each(|&relation| marks[relation as usize] = true);
            let known = catalog.set(number);
            let is_same = known.len() == set.len() && known.iter().all(|&at| marks[at as usize]);
            set.iter().for_each(|&relation| marks[relation as usize] = false);
            is_same
        };
        if !sets.iter().all(|set| enter(self, set)) {
            return false;
        }
        let mut next = 0;
        while next < self.weights.len() as u32 {
            for symmetry in symmetries {
                set.clear();
                set.extend(self.set(next).iter().map(|&relation| symmetry.image(relation.into())));
                if !enter(self, &set) {
                    return false;
                }
            }
            next += 1;
        }
        true
    }

    fn sum(&self, set: impl Iterator<Item = u32>) -> u64 {
        set.fold(0, |sum, relation| sum.wrapping_add(self.salts[relation as usize]))
    }

    pub fn set(&self, number: u32) -> &[u16] {
        &self.relations[self.starts[number as usize]..self.starts[number as usize + 1]]
    }

    fn image(&self, number: u32, map: &Permutation) -> u32 {
        let images = self.set(number).iter().map(|&relation| map.image(relation.into()));
        self.numbers.get(&self.sum(images)).expect("the catalog holds all images")
    }
}

/// The orbits of a group of symmetries through some sets.
pub struct SetOrbits {
    /// The first set of each orbit.
    pub roots: Vec<u32>,
    /// For each set its orbit, and unless it is a root, the set and the generator that it was
    /// reached from.
    links: FxHashMap<u32, (u32, u32, u32)>,
}

impl SetOrbits {
    pub fn new(
        catalog: &Catalog,
        sets: impl Iterator<Item = u32>,
        generators: &[Permutation],
    ) -> Self {
        let (mut roots, mut links) = (Vec::new(), FxHashMap::default());
        let mut pending = std::collections::VecDeque::new();
        for root in sets {
            let orbit = roots.len() as u32;
            links.entry(root).or_insert_with(|| {
                roots.push(root);
                pending.push_back(root);
                (orbit, root, 0)
            });
            while let Some(set) = pending.pop_front() {
                for (at, generator) in (0..).zip(generators) {
                    let image = catalog.image(set, generator);
                    links.entry(image).or_insert_with(|| {
                        pending.push_back(image);
                        (orbit, set, at)
                    });
                }
            }
        }
        Self { roots, links }
    }

    pub fn orbit_of(&self, set: u32) -> Option<u32> {
        self.links.get(&set).map(|link| link.0)
    }

    /// Elements of the group of `generators` that fix the set `root`.
    pub fn stabilizer(
        &self,
        catalog: &Catalog,
        root: u32,
        generators: &[Permutation],
    ) -> Vec<Permutation> {
        if generators.iter().all(|g| catalog.image(root, g) == root) {
            return generators.to_vec();
        }
        let (mut rng, mut element) = (Rng::with_seed(root.into()), generators[0].clone());
        let inverses: Vec<_> = generators.iter().map(Permutation::inverse).collect();
        without_repeats((0..STABILIZER_GENERATORS).map(|_| {
            for _ in 0..rng.usize(WALK_STEPS) {
                element = element.then(&generators[rng.usize(..generators.len())]);
            }
            let (mut fixing, mut set) = (element.clone(), catalog.image(root, &element));
            while set != root {
                let (_, parent, generator) = self.links[&set];
                (fixing, set) = (fixing.then(&inverses[generator as usize]), parent);
            }
            fixing
        }))
    }
}
