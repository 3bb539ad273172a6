//! Fewer witnesses for suborbits that are unions of blocks.
//!
//! A permutation that keeps a block system carries a union of blocks to another one as soon as it
//! carries one point of each block there. Two long orbits often depend on each other only through
//! a small common quotient, and then a few points stand for half an orbit.

use fastrand::Rng;
use speedy::{Readable, Writable};

use super::Orbitals;
use crate::Point;
use crate::group::Row;
use crate::perm::{BlockSystem, Permutation};
use crate::runtime::{Runtime, Threshold, memory};

/// Blocks are sought for a suborbit of at least this length.
const LONG_SUBORBIT: Threshold = Threshold::new(24, 2);
/// A block is the intersection of the images of the suborbit that hold one point. So many images in
/// a row must leave it as it is.
const QUIET_IMAGES: usize = 8;
/// The letters in a random word.
const WORD_LENGTH: usize = 3;

/// Whether some of the `colors` of `row` are worth a search for blocks.
pub fn may_thin_out(row: &Row, colors: &[u32]) -> bool {
    colors.iter().any(|&color| row.lengths[color as usize] as usize >= LONG_SUBORBIT.get())
}

/// The blocks of one orbit, one after the other.
#[derive(Clone, Readable, Writable)]
pub struct Quotient {
    points: Vec<Point>,
    block_size: usize,
}

impl Quotient {
    fn blocks(&self) -> std::slice::ChunksExact<'_, Point> {
        self.points.chunks_exact(self.block_size)
    }

    /// Whether `element`, which keeps the orbit, permutes the blocks. `block_of` is scratch space.
    pub fn is_kept_by(
        &self,
        runtime: &Runtime,
        element: &Permutation,
        block_of: &mut [u32],
    ) -> bool {
        runtime.charge(3 * self.points.len());
        for (index, block) in (0..).zip(self.blocks()) {
            block.iter().for_each(|&point| block_of[point as usize] = index);
        }
        let image = |point: &Point| block_of[element.image(*point) as usize];
        self.blocks().all(|block| block.iter().all(|point| image(point) == image(&block[0])))
    }
}

/// The block systems that were found so far, for each orbit from the coarsest to the finest.
pub struct Quotients<'a> {
    orbitals: &'a Orbitals,
    pub of_orbits: Vec<Vec<Quotient>>,
    rng: Rng,
}

impl<'a> Quotients<'a> {
    pub fn new(orbitals: &'a Orbitals) -> Self {
        Self { orbitals, of_orbits: vec![Vec::new(); orbitals.rows.len()], rng: Rng::with_seed(0) }
    }

    /// Cuts `suborbit`, a suborbit of the root of `orbit`, down to one point of each block.
    pub fn thin_out(&mut self, runtime: &Runtime, orbit: usize, suborbit: &mut Vec<Point>) {
        if suborbit.len() < LONG_SUBORBIT.get() {
            return;
        }
        let (row, length) = (&self.orbitals.rows[orbit], suborbit.len());
        let (target, color) = (self.orbitals.orbits.index(suborbit[0]), row.color(suborbit[0]));
        let is_inside = |point: &Point| row.color(*point) == color;
        let leaders = |quotient: &Quotient| {
            if !length.is_multiple_of(quotient.block_size) {
                return None;
            }
            runtime.charge(quotient.blocks().len() + length);
            let inside = quotient.blocks().filter(|block| is_inside(&block[0]));
            let leaders = inside.map(|block| block.iter().all(is_inside).then_some(block[0]));
            let leaders = leaders.collect::<Option<Vec<_>>>()?;
            (leaders.len() * quotient.block_size == length).then_some(leaders)
        };
        let mut best = self.of_orbits[target].iter().find_map(leaders);
        let known_size = best.as_ref().map_or(1, |best| length / best.len());
        if best.as_ref().is_none_or(|best| best.len() >= LONG_SUBORBIT.get())
            && let Some(quotient) = self.guess(runtime, suborbit, is_inside, known_size)
            && let Some(fewer) = leaders(&quotient)
        {
            best = Some(fewer);
            self.of_orbits[target].push(quotient);
            self.of_orbits[target].sort_by_key(|quotient| quotient.blocks().len());
        }
        if let Some(best) = best {
            *suborbit = best;
        }
    }

    /// A system of blocks of more than `known_size` points, of which `suborbit` seems to be a union.
    fn guess(
        &mut self,
        runtime: &Runtime,
        suborbit: &[Point],
        is_inside: impl Fn(&Point) -> bool,
        known_size: usize,
    ) -> Option<Quotient> {
        let Orbitals { forest, generators, .. } = self.orbitals;
        let labels: Vec<_> = forest.labels().collect();
        let (mut block, mut quiet) = (memory::copied(suborbit), 0);
        while quiet < QUIET_IMAGES {
            runtime.charge(block.len() * (2 * forest.depth() + WORD_LENGTH + 2));
            // A random element that takes the first point of the block into the suborbit.
            let mut images = memory::copied(&block);
            for _ in 0..WORD_LENGTH {
                labels[self.rng.usize(..labels.len())].apply(&mut images);
            }
            forest.carry_up(images[0], &mut images);
            forest.carry_down(suborbit[self.rng.usize(..suborbit.len())], &mut images);
            let (before, mut stays) = (block.len(), images.iter().map(&is_inside));
            block.retain(|_| stays.next() == Some(true));
            if block.len() <= known_size {
                return None;
            }
            quiet = if block.len() < before { 0 } else { quiet + 1 };
        }
        // The labels are transitive on the orbit, and may be far fewer than the generators.
        let labels: Vec<_> = labels.into_iter().cloned().collect();
        let system = BlockSystem::new(runtime, forest.degree(), &labels, &block)?;
        if !generators.iter().all(|g| system.is_kept_by(runtime, g)) {
            return None;
        }
        Some(Quotient {
            points: system.blocks().flatten().copied().collect(),
            block_size: block.len(),
        })
    }
}
