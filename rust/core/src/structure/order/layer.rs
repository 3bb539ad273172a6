//! Factoring out a normal subgroup that acts inside the blocks of one orbit.
//!
//! Let `T` be the group that the stabilizer of a block induces in it. Each generator moves the
//! blocks, and acts by an element of `T` on the positions in each.
//!
//! - An element that moves points in one block has a normal closure `M` in `T`, and the group holds
//!   one copy of `M` for each block. The quotient acts on a copy of an action of `T/M` for each block.
//! - Let the blocks have a prime size `p`, and let `T` be affine. An element that turns two blocks links
//!   them, and so do its conjugates. The group holds all turns whose weighted sum is 0 on each class
//!   of linked blocks. The quotient acts on the values of those sums.

use super::local::{self, Local};
use super::quotient::{action_modulo, normal_closure};
use super::span::links_in_span;
use super::sums::{Line, Link, Linked, Sums};
use crate::Point;
use crate::arithmetic::{Order, is_prime};
use crate::group::SampledGroup;
use crate::perm::{BlockSystem, Permutation, without_repeats};
use crate::runtime::{Numbering, Runtime, memory};

/// The generators that move a random vector before the next is taken from it. Too few only make
/// the span come out smaller.
const MOVES_PER_STEP: usize = 3;

/// The order of a normal subgroup, and the action of `generators` on points that may replace
/// `orbit` in the quotient. `on_orbit` is their action on its positions, which `blocks` partitions.
pub fn quotient(
    runtime: &Runtime,
    generators: &[Permutation],
    orbit: &[Point],
    on_orbit: &[Permutation],
    blocks: &BlockSystem,
) -> Option<(Order, Vec<Permutation>)> {
    let found = local::find(runtime, generators, orbit, blocks)?;
    let mut position = memory::filled(generators[0].degree(), 0);
    (0..).zip(orbit).for_each(|(at, &point)| position[point as usize] = at);
    // The blocks that an element touches, with what it does in each.
    let components = |element: &Permutation| -> Vec<(Point, Permutation)> {
        runtime.charge(2 * orbit.len());
        let element = element.restricted(orbit, &position);
        let mut touched: Vec<_> = element.moved_points().map(|x| blocks.index_of(x)).collect();
        touched.sort_unstable();
        touched.dedup();
        touched.into_iter().map(|block| (block, blocks.section(&element, block).1)).collect()
    };
    let wreath = Wreath::new(runtime, on_orbit, blocks);
    match found {
        Local::InOneBlock(element) => wreath.modulo_copies(runtime, &components(&element)[0].1),
        Local::InSeveralBlocks(elements) => {
            wreath.modulo_sums(runtime, &Vec::from_iter(elements.iter().map(components)))
        }
    }
}

/// The generators as elements of a wreath product.
struct Wreath {
    block_size: usize,
    /// The different elements of `T` that occur. They generate it.
    sections: Vec<Permutation>,
    /// For each generator and block: the image of the block, and the number of the section.
    moves: Vec<Vec<(Point, usize)>>,
}

impl Wreath {
    fn new(runtime: &Runtime, generators: &[Permutation], blocks: &BlockSystem) -> Self {
        let (mut sections, mut moves) = (Numbering::default(), Vec::new());
        for generator in generators {
            runtime.charge(4 * generator.degree() + 32 * blocks.blocks().len());
            moves.push(memory::collect((0..blocks.blocks().len() as Point).map(|block| {
                let (image, section) = blocks.section(generator, block);
                (image, sections.number(section) as usize)
            })));
        }
        let sections = sections.keys().into_iter().cloned().collect();
        Self { block_size: blocks.block(0).len(), sections, moves }
    }

    fn block_count(&self) -> usize {
        self.moves[0].len()
    }

    /// The generators on new blocks, on whose positions the sections act by `actions`.
    fn acting_by(&self, actions: &[Permutation]) -> Vec<Vec<Point>> {
        let size = actions[0].degree() as Point;
        let images = |&(block, section): &(Point, usize)| {
            actions[section].images().iter().map(move |position| block * size + position)
        };
        self.moves.iter().map(|moves| moves.iter().flat_map(images).collect()).collect()
    }

    fn modulo_copies(
        &self,
        runtime: &Runtime,
        element: &Permutation,
    ) -> Option<(Order, Vec<Permutation>)> {
        let (order, on_cosets) =
            if SampledGroup::is_seen_giant(runtime, &without_repeats(self.sections.clone())) {
                // The alternating group is simple, so M contains it.
                let by_sign = |g: &Permutation| {
                    Permutation::from_images(if g.is_even() { vec![0, 1] } else { vec![1, 0] })
                };
                let all = Order::factorial(self.block_size as u32);
                if element.is_even() {
                    (all.divided_by(2), self.sections.iter().map(by_sign).collect())
                } else {
                    (all, vec![Permutation::identity(1); self.sections.len()])
                }
            } else {
                let normal = normal_closure(runtime, element, &self.sections);
                (normal.factored_order(), action_modulo(runtime, &normal, &self.sections)?)
            };
        let mut copies = Order::default();
        copies.multiply(&order, self.block_count());
        Some((
            copies,
            self.acting_by(&on_cosets).into_iter().map(Permutation::from_images).collect(),
        ))
    }

    /// Vectors with two entries in the module that the turns of the blocks in `vectors` generate.
    fn links(
        &self,
        runtime: &Runtime,
        prime: u64,
        maps: &[(u64, u64)],
        vectors: &[Vec<(Point, u64)>],
    ) -> Option<Vec<Link>> {
        let links: Vec<Link> =
            vectors.iter().filter_map(|vector| vector[..].try_into().ok()).collect();
        if !links.is_empty() {
            return Some(links);
        }
        if vectors.is_empty() {
            return None;
        }
        // A random walk through the module, which takes up one of the vectors at each step.
        let (mut walk, mut rng) =
            (vec![0_u32; self.block_count()], fastrand::Rng::with_seed(0x5a1));
        links_in_span(runtime, prime, self.block_count(), || {
            for &(block, entry) in &vectors[rng.usize(..vectors.len())] {
                walk[block as usize] += entry as u32;
            }
            for _ in 0..MOVES_PER_STEP {
                let (before, moves) = (walk.clone(), &self.moves[rng.usize(..self.moves.len())]);
                for (entry, &(image, section)) in before.into_iter().zip(moves) {
                    walk[image as usize] = entry * maps[section].0 as u32 % prime as u32;
                }
            }
            walk.clone()
        })
    }

    /// `elements` fix every block, and are given by their components.
    fn modulo_sums(
        &self,
        runtime: &Runtime,
        elements: &[Vec<(Point, Permutation)>],
    ) -> Option<(Order, Vec<Permutation>)> {
        let prime = self.block_size;
        if !is_prime(prime as u64) {
            return None;
        }
        let mut components = elements.iter().map(|element| &element[0].1);
        let line = Line::along(components.find(|turn| turn.order() == Some(prime as u32))?);
        runtime.charge(4 * prime * (self.sections.len() + elements.len()));
        let maps: Vec<_> = self.sections.iter().map(|g| line.affine(g)).collect::<Option<_>>()?;
        let turn = |(block, g): &(Point, Permutation)| {
            line.affine(g).filter(|&(factor, _)| factor == 1).map(|(_, shift)| (*block, shift))
        };
        let vectors = elements.iter().filter_map(|element| element.iter().map(turn).collect());
        let mut pending = self.links(runtime, line.prime, &maps, &Vec::from_iter(vectors))?;

        // As in Atkinson's algorithm, only a link that joins two classes needs its images looked
        // at.
        let mut sums = Sums::new(self.block_count(), line.prime);
        let mut is_everything = false;
        while let Some(link) = pending.pop().filter(|_| !is_everything) {
            runtime.charge(16 * self.moves.len());
            match sums.add(link) {
                Linked::Already => {}
                Linked::Everything => is_everything = true,
                Linked::Now => pending.extend(self.moves.iter().map(|moves| {
                    link.map(|(block, shift)| {
                        let (image, section) = moves[block as usize];
                        (image, shift * maps[section].0 % line.prime)
                    })
                })),
            }
        }
        let roots: Vec<Point> = (0..self.block_count() as Point)
            .filter(|&x| !is_everything && sums.root(x).0 == x)
            .collect();
        let rank = self.block_count() - roots.len();
        if rank == 0 {
            return None;
        }

        // The quotient keeps the blocks, the factors of the affine maps, and the sums.
        let units = if maps.iter().all(|&(factor, _)| factor == 1) { 1 } else { line.prime - 1 };
        let scaling = |&(factor, _): &(u64, u64)| {
            Permutation::from_images(
                (1..=units).map(|x| (x * factor % line.prime - 1) as Point).collect(),
            )
        };
        let mut images = self.acting_by(&Vec::from_iter(maps.iter().map(scaling)));
        for (images, moves) in images.iter_mut().zip(&self.moves).filter(|_| !is_everything) {
            runtime.charge(8 * moves.len() + prime * roots.len());
            let (start, mut shifts) = (images.len() as u64, memory::filled(moves.len(), 0));
            for &(image, section) in moves {
                let (root, weight) = sums.root(image);
                shifts[root as usize] =
                    (shifts[root as usize] + weight * maps[section].1) % line.prime;
            }
            for &root in &roots {
                let (image, section) = moves[root as usize];
                let (target, weight) = sums.root(image);
                let factor = weight * maps[section].0 % line.prime;
                let first = start + roots.partition_point(|&x| x < target) as u64 * line.prime;
                let value = |sum| first + (sum * factor + shifts[target as usize]) % line.prime;
                images.extend((0..line.prime).map(|sum| value(sum) as Point));
            }
        }
        let order = Order::prime_power(prime as u32, rank);
        Some((order, images.into_iter().map(Permutation::from_images).collect()))
    }
}
