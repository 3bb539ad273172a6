//! Nearly uniform elements of a group, by product replacement (Celler,
//! Leedham-Green, Murray, Niemeyer and O'Brien) with an accumulator.

use fastrand::Rng;

use crate::Point;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory};

/// More generators than this do not each get a slot: mixing would take too long.
const MAX_SLOTS: usize = 8;
const MIN_SLOTS: usize = 4;
/// The length of a short list of generators.
const FEW: usize = 24;

/// An endless, reproducible supply of elements of a group.
#[derive(Clone)]
pub struct RandomElements {
    /// The generators, if they are too many for the slots.
    crowd: Vec<Factor>,
    slots: Vec<Permutation>,
    accumulator: Permutation,
    rng: Rng,
}

impl RandomElements {
    /// Starts the supply for the group that `generators` generate.
    pub fn new(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Self {
        let mut rng = Rng::with_seed(0x00c1_05ed);
        let accumulator = Permutation::identity(degree);
        let (crowd, slots) = match generators.len() {
            0 => (Vec::new(), vec![accumulator.clone(); MIN_SLOTS]),
            count @ ..=MAX_SLOTS => (
                Vec::new(),
                generators.iter().cycle().take(count.max(MIN_SLOTS)).cloned().collect(),
            ),
            _ => {
                let crowd: Vec<_> = generators.iter().map(|g| Factor::new(runtime, g)).collect();
                let slots =
                    (0..MIN_SLOTS).map(|_| subproduct(runtime, degree, &crowd, &mut rng)).collect();
                (crowd, slots)
            }
        };
        let mut elements = Self { crowd, slots, accumulator, rng };
        // Words must grow as long as the degree, and each round about doubles them.
        for _ in 0..elements.slots.len() * (degree.max(2).ilog2() as usize + 1) {
            elements.replace_slot(runtime);
        }
        elements
    }

    fn replace_slot(&mut self, runtime: &Runtime) -> usize {
        runtime.charge(self.accumulator.degree());
        let count = self.slots.len();
        let slot = self.rng.usize(..count);
        let other = (slot + self.rng.usize(1..count)) % count;
        let (left, right) = if self.rng.bool() { (slot, other) } else { (other, slot) };
        self.slots[slot] = self.slots[left].then(&self.slots[right]);
        slot
    }

    /// The next element.
    pub fn next(&mut self, runtime: &Runtime) -> Permutation {
        let slot = self.replace_slot(runtime);
        if !self.crowd.is_empty() {
            let fresh = subproduct(runtime, self.accumulator.degree(), &self.crowd, &mut self.rng);
            self.slots[slot] = self.slots[slot].then(&fresh);
        }
        self.accumulator = self.accumulator.then(&self.slots[slot]);
        self.accumulator.clone()
    }
}

/// A short list of elements with the orbits of `generators`. They usually generate the same group.
pub fn few_elements(
    runtime: &Runtime,
    degree: usize,
    generators: Vec<Permutation>,
) -> Vec<Permutation> {
    if generators.len() <= FEW {
        return generators;
    }
    let count = Orbits::of(runtime, degree, &generators).count();
    let mut random = RandomElements::new(runtime, degree, &generators);
    let mut orbits = OrbitBuilder::new(degree);
    let mut elements = Vec::new();
    while elements.len() < FEW || orbits.count() > count {
        let element = random.next(runtime);
        if orbits.absorb(&element) || elements.len() < FEW {
            elements.push(element);
        }
    }
    elements
}

/// One of many generators. Those of a wreath product mostly move few points, and cost no more.
#[derive(Clone)]
enum Factor {
    Dense(Permutation),
    Sparse(SparsePermutation),
}

impl Factor {
    fn new(runtime: &Runtime, generator: &Permutation) -> Self {
        runtime.charge(generator.degree() / 4);
        match generator.moved_points().nth(generator.degree() / 8) {
            Some(_) => Self::Dense(generator.clone()),
            None => Self::Sparse(generator.to_sparse()),
        }
    }
}

/// The product of a random half of `factors`, in one fixed order. It lies outside any given proper
/// subgroup with probability at least 1/2.
fn subproduct(runtime: &Runtime, degree: usize, factors: &[Factor], rng: &mut Rng) -> Permutation {
    let (mut images, mut moved) = (memory::collect(0..degree as Point), Vec::new());
    for factor in factors.iter().filter(|_| rng.bool()) {
        match factor {
            Factor::Dense(generator) => {
                runtime.charge(degree);
                generator.apply(&mut images);
            }
            // Multiplying from the left changes only the images of the moved points.
            Factor::Sparse(generator) => {
                runtime.charge(2 * generator.moves().len());
                moved.clear();
                moved.extend(generator.moves().iter().map(|&(_, image)| images[image as usize]));
                generator
                    .moves()
                    .iter()
                    .zip(&moved)
                    .for_each(|(&(x, _), &image)| images[x as usize] = image);
            }
        }
    }
    Permutation::from_images(images)
}

/// Elements of a group whose generators are random already, at two products each.
pub struct Mixer {
    slots: Vec<Permutation>,
    accumulator: Permutation,
    next: usize,
    rng: Rng,
}

impl Mixer {
    /// Starts from at least one generator.
    pub fn new(runtime: &Runtime, generators: &[Permutation], seed: u64) -> Self {
        let mut slots = generators.to_vec();
        slots.resize(slots.len().max(2), generators[0].clone());
        let accumulator = generators[0].clone();
        let mut mixer = Self { slots, accumulator, next: 0, rng: Rng::with_seed(seed) };
        // One round lets every generator reach the accumulator.
        (0..generators.len()).for_each(|_| _ = mixer.next(runtime));
        mixer
    }

    /// The next element.
    pub fn next(&mut self, runtime: &Runtime) -> Permutation {
        runtime.charge(2 * self.accumulator.degree());
        let (slot, count) = (self.next, self.slots.len());
        self.next = (slot + 1) % count;
        self.slots[slot] =
            self.slots[slot].then(&self.slots[(slot + self.rng.usize(1..count)) % count]);
        let factor = if self.rng.u8(..4) == 0 { self.rng.usize(..count) } else { slot };
        self.accumulator = self.accumulator.then(&self.slots[factor]);
        self.accumulator.clone()
    }
}
