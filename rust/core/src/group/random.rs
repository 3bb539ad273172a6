//! Nearly uniform elements of a group, by product replacement (Celler,
//! Leedham-Green, Murray, Niemeyer and O'Brien) with an accumulator.

use std::sync::Mutex;

use fastrand::Rng;

use crate::Point;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SparsePermutation};
use crate::runtime::{Runtime, Threshold, memory};

/// More generators than this do not each get a slot: mixing would take too long.
const MAX_SLOTS: usize = 8;
/// With fewer slots, the words in two generators stay too much alike.
const MIN_SLOTS: usize = 4;
/// The accumulator takes the slot that has just changed, but once in so many steps any slot. That
/// keeps it out of short cycles in a tiny group.
const ANY_SLOT_EVERY: u8 = 4;
/// A generator is kept by its moved points if those are at most one in so many.
const SPARSE_SHARE: usize = 8;
/// The length of a short list of generators.
const FEW: usize = 24;
/// From this degree on a product waits for memory, and threads share it in so many pieces.
const SHARED_PRODUCTS_FROM: Threshold = Threshold::new(1 << 20, 512);
const PRODUCT_PIECES: usize = 32;

/// An endless, reproducible supply of elements of a group, at two products each.
#[derive(Clone)]
pub struct RandomElements {
    /// The generators, if they are too many for the slots.
    crowd: Vec<Factor>,
    /// At least two. They change in turn, and `turn` is the last that did.
    slots: Vec<Permutation>,
    turn: usize,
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
        let mut random = Self { crowd, slots, turn: 0, accumulator, rng };
        for _ in 0..random.slots.len() * warm_up_rounds(degree) {
            random.replace_slot(runtime);
        }
        random
    }

    /// The same without the warm-up, for at least one generator, if those are random already.
    pub fn warm(runtime: &Runtime, generators: &[Permutation], seed: u64) -> Self {
        let (mut slots, accumulator) = (generators.to_vec(), generators[0].clone());
        slots.resize(slots.len().max(2), accumulator.clone());
        let (turn, rng) = (slots.len() - 1, Rng::with_seed(seed));
        let mut random = Self { crowd: Vec::new(), slots, turn, accumulator, rng };
        // One round lets every generator reach the accumulator.
        for _ in generators {
            random.next(runtime);
        }
        random
    }

    /// Enlarges the group by `generator`, which has the next turn.
    pub fn add_generator(&mut self, generator: Permutation) {
        self.turn = self.slots.len() - 1;
        self.slots.push(generator);
    }

    fn replace_slot(&mut self, runtime: &Runtime) {
        let count = self.slots.len();
        self.turn = (self.turn + 1) % count;
        let other = (self.turn + self.rng.usize(1..count)) % count;
        let (left, right) = if self.rng.bool() { (self.turn, other) } else { (other, self.turn) };
        self.slots[self.turn] = product(runtime, &self.slots[left], &self.slots[right]);
    }

    /// The next element.
    pub fn next(&mut self, runtime: &Runtime) -> Permutation {
        self.replace_slot(runtime);
        if !self.crowd.is_empty() {
            let fresh = subproduct(runtime, self.accumulator.degree(), &self.crowd, &mut self.rng);
            self.slots[self.turn] = product(runtime, &self.slots[self.turn], &fresh);
        }
        let takes_any = self.rng.u8(..ANY_SLOT_EVERY) == 0;
        let slot = if takes_any { self.rng.usize(..self.slots.len()) } else { self.turn };
        self.accumulator = product(runtime, &self.accumulator, &self.slots[slot]);
        self.accumulator.clone()
    }
}

/// Words must grow longer than the degree. A round through all slots makes them about 2.7 times as
/// long, so three rounds do more than four doublings.
fn warm_up_rounds(degree: usize) -> usize {
    degree.max(2).ilog2() as usize * 3 / 4 + 2
}

/// `first` followed by `second`.
fn product(runtime: &Runtime, first: &Permutation, second: &Permutation) -> Permutation {
    if first.degree() < SHARED_PRODUCTS_FROM.get() {
        runtime.charge(first.degree());
        return first.then(second);
    }
    let (mut images, length) =
        (memory::copied(first.images()), first.degree().div_ceil(PRODUCT_PIECES));
    let pieces: Vec<_> = images.chunks_mut(length).map(Mutex::new).collect();
    let apply =
        |(): &mut (), at: usize| second.apply(&mut pieces[at].lock().expect("one thread has it"));
    runtime.map(pieces.len(), length, || (), apply);
    Permutation::from_images(images)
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
        match generator.moved_points().nth(generator.degree() / SPARSE_SHARE) {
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
