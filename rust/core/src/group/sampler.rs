//! Suborbits from random Schreier generators. They may be too fine, never too coarse.

use rustc_hash::FxHashMap;

use crate::Point;
use crate::group::{RandomElements, Transitive};
use crate::perm::{OrbitBuilder, Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, Threshold, memory};

/// Entries that the extra labels of the forest may take together.
const LABEL_ENTRIES: usize = 1 << 23;
/// From this degree on, several Schreier generators are formed at once, on several threads.
const BATCHES_FROM: Threshold = Threshold::new(1 << 15, 0);
/// Entries that the suborbits put back may take together.
const KEPT_ENTRIES: usize = 1 << 22;

/// A group with its orbits, a shallow forest on them and some random elements.
pub struct SuborbitSampler {
    pub(crate) generators: Vec<Permutation>,
    pub(crate) orbits: Orbits,
    pub(crate) forest: SchreierForest,
    pub(crate) random: RandomElements,
    /// The random elements drawn so far. All orbits share them.
    pub(crate) samples: Vec<Permutation>,
    /// Suborbits that were put back, by their root.
    kept: FxHashMap<Point, Orbits>,
}

impl SuborbitSampler {
    /// Prepares the group of `generators`.
    pub fn new(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Self {
        let orbits = Orbits::of(runtime, degree, generators);
        let mut random = RandomElements::new(runtime, degree, generators);
        let longest = orbits.lengths().iter().max().map_or(1.0, |&length| f64::from(length));
        // Random labels branch fully, so this many give a depth of about 4.
        let width = (longest.cbrt() as usize).min(LABEL_ENTRIES / degree.max(1)).max(4);
        let samples: Vec<_> = (0..width).map(|_| random.next(runtime)).collect();
        // Many generators would all become labels, each with its inverse.
        let are_needless = generators.len() > width.max(12)
            && Orbits::of(runtime, degree, &samples).count() == orbits.count();
        let labels = [&samples[..], if are_needless { &[][..] } else { generators }].concat();
        let depth = longest.log(width as f64) as usize + 4;
        let forest = SchreierForest::with_depth(runtime, degree, &labels, orbits.roots(), depth);
        Self {
            generators: generators.to_vec(),
            orbits,
            forest,
            random,
            samples,
            kept: FxHashMap::default(),
        }
    }

    /// The orbits of the group.
    pub fn orbits(&self) -> &Orbits {
        &self.orbits
    }

    /// The forest whose roots are the least points of the orbits.
    pub fn forest(&self) -> &SchreierForest {
        &self.forest
    }

    /// The group, which is transitive and has the sampled `suborbits` at the point 0.
    pub fn transitive<'a>(&'a self, runtime: &'a Runtime, suborbits: &'a Orbits) -> Transitive<'a> {
        Transitive::new(runtime, &self.generators, &self.forest, suborbits, &self.samples)
    }

    /// The orbits and the forest.
    pub fn into_forest(self) -> (Orbits, SchreierForest) {
        (self.orbits, self.forest)
    }

    /// Some nearly uniform elements.
    pub fn samples(&mut self, runtime: &Runtime, count: usize) -> &[Permutation] {
        while self.samples.len() < count {
            self.samples.push(self.random.next(runtime));
        }
        &self.samples[..count]
    }

    /// Saves the next call of [`Self::suborbits`] for `root` its work, while there is room.
    pub fn put_back(&mut self, root: Point, suborbits: Orbits) {
        if (self.kept.len() + 1) * suborbits.degree() <= KEPT_ENTRIES {
            self.kept.insert(root, suborbits);
        }
    }

    /// The orbits of a subgroup of the stabilizer of `root`, a root of the forest.
    pub fn suborbits(&mut self, runtime: &Runtime, root: Point) -> Orbits {
        if let Some(suborbits) = self.kept.remove(&root) {
            return suborbits;
        }
        let degree = self.orbits.degree();
        let mut suborbits = OrbitBuilder::new(degree);
        let coarsest = self.orbits.count() + usize::from(self.orbits.length_of(root) > 1);
        // A miss only costs a repair later, which is dearer at a larger degree.
        let patience = 3 + degree.ilog2() as usize / 3;
        let (mut quiet, mut next) = (0, 0);
        while quiet < patience && suborbits.count() > coarsest {
            let batch = if degree < BATCHES_FROM.get() { 1 } else { (patience - quiet).min(4) };
            self.samples(runtime, next + batch);
            let (samples, forest) = (&self.samples, &self.forest);
            let strip = |(): &mut (), at| fixing_root(forest, root, &samples[..=next + at]);
            for element in runtime.map(batch, degree * (2 * forest.depth() + 1), || (), strip) {
                quiet = if suborbits.absorb(&element) { 0 } else { quiet + 1 };
            }
            next += batch;
        }
        suborbits.finish()
    }
}

/// A Schreier generator from the last of `samples`.
fn fixing_root(forest: &SchreierForest, root: Point, samples: &[Permutation]) -> Permutation {
    let sample = &samples[samples.len() - 1];
    // A label of the forest strips to the identity, so it is tried from elsewhere.
    let is_label = forest.parent(sample.image(root)).is_some_and(|(_, label)| label == sample);
    let elsewhere =
        || samples[samples.len() / 2..].iter().fold(root, |x, g| g.image(sample.image(x)));
    let start = if is_label { elsewhere() } else { root };
    let mut images = memory::collect(0..sample.degree() as Point);
    forest.carry_down(start, &mut images);
    sample.apply(&mut images);
    forest.carry_up(sample.image(start), &mut images);
    Permutation::from_images(images)
}
