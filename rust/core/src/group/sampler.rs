//! Suborbits from random Schreier generators. They may be too fine, never too coarse.

use fastrand::Rng;

use super::random::RandomElements;
use super::row::Row;
use crate::Point;
use crate::perm::{BlockSystem, OrbitBuilder, Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, memory};

/// Entries that the extra labels of the forest may take together.
const LABEL_ENTRIES: usize = 1 << 23;
/// The forest has at least so many random labels, and is so much deeper than if they branched fully.
const LEAST_LABELS: usize = 4;
const DEPTH_SLACK: usize = 4;
/// With more generators, random elements stand in for them wherever a guess is tried.
const FEW_GENERATORS: usize = 12;
/// The random elements beside the labels: at least, and for a group with many generators at most.
const SPARE_ELEMENTS: [usize; 2] = [4, 12];
/// A round misses a merge with a chance of at most 1/2. So many in a row end the sampling.
const QUIET_ROUNDS: usize = 5;
/// Once there is only one class for so many points, rounds cost so little that twice as many run.
const CHEAP_ROUNDS_FROM: usize = 8;

/// A group with its orbits, a shallow forest on them and some random elements.
pub struct SuborbitSampler {
    pub(crate) generators: Vec<Permutation>,
    pub(crate) orbits: Orbits,
    pub(crate) forest: SchreierForest,
    pub(crate) random: RandomElements,
    /// Random elements. The first `label_count` are labels of the forest.
    pub(crate) samples: Vec<Permutation>,
    label_count: usize,
    /// The points of each orbit, each after its parent in the forest.
    pub(crate) members: Vec<Vec<Point>>,
    /// Whether the labels stand in for many generators.
    is_crowded: bool,
}

impl SuborbitSampler {
    /// Prepares the group of `generators`.
    pub fn new(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Self {
        Self::with_orbits(runtime, generators, Orbits::of(runtime, degree, generators))
    }

    /// The same, if the `orbits` of the group are known.
    pub fn with_orbits(runtime: &Runtime, generators: &[Permutation], orbits: Orbits) -> Self {
        let degree = orbits.degree();
        let mut random = RandomElements::new(runtime, degree, generators);
        let longest = orbits.lengths().iter().max().map_or(1.0, |&length| f64::from(length));
        // Random labels branch fully, so this many give a depth of about 4.
        let label_count =
            (longest.cbrt() as usize).min(LABEL_ENTRIES / degree.max(1)).max(LEAST_LABELS);
        let spare = generators.len().clamp(SPARE_ELEMENTS[0], SPARE_ELEMENTS[1]);
        let samples: Vec<_> = (0..label_count + spare).map(|_| random.next(runtime)).collect();
        let mut labels = samples[..label_count].to_vec();
        // Many generators would all become labels, each with its inverse.
        let is_crowded = generators.len() > FEW_GENERATORS
            && Orbits::of(runtime, degree, &labels).count() == orbits.count();
        if !is_crowded {
            labels.extend_from_slice(generators);
        }
        let depth = longest.log(label_count as f64) as usize + DEPTH_SLACK;
        let forest = SchreierForest::with_depth(runtime, degree, &labels, orbits.roots(), depth);
        let room = |&length: &u32| memory::with_capacity(length as usize);
        let mut members: Vec<Vec<Point>> = memory::collect(orbits.lengths().iter().map(room));
        forest.points().iter().for_each(|&point| members[orbits.index(point)].push(point));
        let generators = generators.to_vec();
        Self { generators, orbits, forest, random, samples, label_count, members, is_crowded }
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.orbits.degree()
    }

    /// The generators, or fewer elements that likely have the same orbits.
    pub fn few_generators(&self) -> &[Permutation] {
        let few = &self.samples[..self.samples.len().min(FEW_GENERATORS)];
        if self.is_crowded { few } else { &self.generators }
    }

    /// The images of `block`, if it is a block and `is_wanted`. Many generators are looked at last.
    pub fn block_system(
        &self,
        runtime: &Runtime,
        block: &[Point],
        is_wanted: impl FnOnce(&BlockSystem) -> bool,
    ) -> Option<BlockSystem> {
        let system = BlockSystem::new(runtime, self.degree(), self.few_generators(), block)?;
        let is_kept = |g| system.is_kept_by(runtime, g);
        (is_wanted(&system) && (!self.is_crowded || self.generators.iter().all(is_kept)))
            .then_some(system)
    }

    /// The table lookups that [`Self::apply_fixing`] takes for one point.
    pub fn fixing_cost(&self) -> usize {
        2 * self.forest.depth() + 1
    }

    /// Maps `points` by a random element that fixes `root`, a root of the forest. Each `round` has
    /// an element of its own, which is never multiplied out.
    pub fn apply_fixing(&self, root: Point, round: usize, points: &mut [Point]) {
        // A label would strip to the identity, so each word starts with another element.
        let spare = &self.samples[self.label_count..];
        let mut word = vec![&spare[round % spare.len()]];
        if round >= spare.len() {
            // Random elements of a dihedral group mix slowly, and may all stay near the root. Paths
            // to uniform points of the orbit do not.
            let mut rng = Rng::with_seed((u64::from(root) << 32) + round as u64);
            let members = &self.members[self.orbits.index(root)];
            let (middle, mut path) = (word.remove(0), Vec::new());
            self.forest.spell_path(root, members[rng.usize(..members.len())], &mut word);
            self.forest.spell_path(root, members[rng.usize(..members.len())], &mut path);
            word.push(middle);
            word.extend(rng.choice(&self.generators).filter(|_| rng.bool()));
            word.extend(path);
        }
        word.iter().for_each(|letter| letter.apply(points));
        self.forest.carry_up(word.iter().fold(root, |point, letter| letter.image(point)), points);
    }

    /// Classes of the invariant set `points` that lie within the orbits of a group, and are likely
    /// to be those orbits, of which there are at least `fewest`. `apply` maps points by a random
    /// element for each round. Also gives the number of points that were mapped.
    ///
    /// A random element takes a point to a random one of its orbit. So each round follows only one
    /// point of each class.
    pub fn classes(
        &self,
        mut points: Vec<Point>,
        fewest: usize,
        apply: impl Fn(usize, &mut [Point]),
    ) -> (OrbitBuilder, usize) {
        // Each pair of orbits is one more chance to miss.
        let patience = QUIET_ROUNDS + self.orbits.count().ilog2() as usize;
        let (mut classes, cheap) =
            (OrbitBuilder::new(self.degree()), points.len() / CHEAP_ROUNDS_FROM);
        let (mut images, mut mapped, mut quiet) = (Vec::new(), 0, 0);
        for round in 0.. {
            if points.len() <= fewest || quiet >= patience << usize::from(points.len() <= cheap) {
                break;
            }
            images.clone_from(&points);
            apply(round, &mut images);
            mapped += points.len();
            let before = classes.count();
            points.iter().zip(&images).for_each(|(&point, &image)| classes.join(point, image));
            if classes.count() == before {
                quiet += 1;
            } else {
                quiet = 0;
                points.retain(|&point| classes.is_root(point));
            }
        }
        (classes, mapped)
    }

    fn sample_suborbits(&self, root: Point) -> (Orbits, usize) {
        let fewest = self.orbits.count() + usize::from(self.orbits.length_of(root) > 1);
        let points = memory::collect(0..self.degree() as Point);
        let (classes, mapped) =
            self.classes(points, fewest, |round, points| self.apply_fixing(root, round, points));
        (classes.finish(), mapped * self.fixing_cost())
    }

    /// Classes within the orbits of the stabilizer of `root`, a root of the forest.
    pub fn suborbits(&self, runtime: &Runtime, root: Point) -> Orbits {
        let (suborbits, work) = self.sample_suborbits(root);
        runtime.charge(work);
        suborbits
    }
}

/// The sampled suborbits of each root: the ground on which structure is guessed. Whatever is found
/// here must be checked, unless suborbits that are too fine can only hide it.
pub struct Suborbits {
    /// Their group.
    pub sampler: SuborbitSampler,
    /// One for each orbit.
    pub rows: Vec<Row>,
}

impl Suborbits {
    /// Samples all rows.
    pub fn new(runtime: &Runtime, sampler: SuborbitSampler) -> Self {
        let roots = sampler.orbits.roots();
        let cost = sampler.degree() * (sampler.fixing_cost() + 4);
        // A caller with a budget gives up here, before the memory is asked for.
        runtime.charge(roots.len() * cost);
        runtime.claim(roots.len(), sampler.degree());
        let row = |(): &mut (), orbit: usize| Row::new(&sampler.sample_suborbits(roots[orbit]).0);
        let rows = runtime.map(roots.len(), cost, || (), row);
        Self { sampler, rows }
    }

    /// The suborbits of the group of `generators`, on at least one point.
    pub fn of(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Self {
        Self::new(runtime, SuborbitSampler::new(runtime, degree, generators))
    }

    /// Replaces each `y` in `points` by its sampled suborbit as seen from `point`.
    pub fn look_up(&self, point: Point, points: &mut [u32]) {
        self.sampler.forest.carry_up(point, points);
        self.rows[self.sampler.orbits.index(point)].look_up(points);
    }

    /// An upper bound on the number of 2-orbits.
    pub fn rank(&self) -> usize {
        self.rows.iter().map(Row::count).sum()
    }
}
