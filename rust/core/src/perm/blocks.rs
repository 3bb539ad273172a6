//! Block systems, with the actions on and inside the blocks.

use speedy::{Readable, Writable};

use super::{Permutation, without_repeats};
use crate::Point;
use crate::runtime::{Runtime, memory};

const UNPLACED: u32 = u32::MAX;

/// The images of a block. Each is listed in the order in which some element of the
/// group carries the first block onto it. They cover the orbits that the block meets.
#[derive(Clone, Readable, Writable)]
pub struct BlockSystem {
    points: Vec<Point>,
    /// The position of each point in `points`.
    place: Vec<u32>,
    block_size: usize,
}

impl BlockSystem {
    /// The system of `block` under a group, if it is a block.
    pub fn new(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        block: &[Point],
    ) -> Option<Self> {
        let block_size = block.len();
        let mut system = Self {
            points: memory::with_capacity(degree),
            place: memory::filled(degree, UNPLACED),
            block_size,
        };
        system.append(block)?;
        let mut image = vec![0; block_size];
        let mut start = 0;
        while start < system.points.len() {
            runtime.charge(block_size * generators.len());
            for generator in generators {
                image.copy_from_slice(&system.points[start..start + block_size]);
                generator.apply(&mut image);
                let place = system.place[image[0] as usize];
                if place == UNPLACED {
                    system.append(&image)?;
                    continue;
                }
                let first = place - place % block_size as u32;
                let places = first..first + block_size as u32;
                if !image.iter().all(|&point| places.contains(&system.place[point as usize])) {
                    return None;
                }
            }
            start += block_size;
        }
        Some(system)
    }

    fn append(&mut self, block: &[Point]) -> Option<()> {
        for &point in block {
            if self.place[point as usize] != UNPLACED {
                return None;
            }
            self.place[point as usize] = self.points.len() as u32;
            self.points.push(point);
        }
        Some(())
    }

    /// The blocks, the given one first.
    pub fn blocks(&self) -> std::slice::ChunksExact<'_, Point> {
        self.points.chunks_exact(self.block_size)
    }

    /// One block.
    pub fn block(&self, index: Point) -> &[Point] {
        &self.points[index as usize * self.block_size..][..self.block_size]
    }

    /// Whether some block holds `point`.
    pub fn covers(&self, point: Point) -> bool {
        self.place[point as usize] != UNPLACED
    }

    /// The number of the block that holds `point`.
    pub fn index_of(&self, point: Point) -> Point {
        self.place[point as usize] / self.block_size as u32
    }

    /// The position of `point` in its block.
    pub fn position_of(&self, point: Point) -> Point {
        self.place[point as usize] % self.block_size as u32
    }

    /// Whether `element` permutes the blocks.
    pub fn is_kept_by(&self, runtime: &Runtime, element: &Permutation) -> bool {
        runtime.charge(self.points.len() / 4);
        let mut is_checked = memory::filled(self.blocks().len(), false);
        let keeps_block_of = |point: Point| {
            if !self.covers(element.image(point)) {
                return false;
            }
            let index = self.index_of(point);
            std::mem::replace(&mut is_checked[index as usize], true) || {
                runtime.charge(2 * self.block_size);
                let first = self.index_of(element.image(point)) * self.block_size as u32;
                let places = first..first + self.block_size as u32;
                self.block(index)
                    .iter()
                    .all(|&x| places.contains(&self.place[element.image(x) as usize]))
            }
        };
        // A system may cover one of many orbits.
        if self.points.len() < self.place.len() {
            self.points.iter().copied().filter(|&x| element.image(x) != x).all(keeps_block_of)
        } else {
            element.moved_points().all(keeps_block_of)
        }
    }

    /// For an element that permutes the blocks: the image of one, and the map of the positions.
    pub fn section(&self, element: &Permutation, index: Point) -> (Point, Permutation) {
        let block = self.block(index);
        let image = self.index_of(element.image(block[0]));
        let first = image * self.block_size as u32;
        let positions =
            block.iter().map(|&point| self.place[element.image(point) as usize] - first);
        (image, Permutation::from_images(memory::collect(positions)))
    }

    /// Generators of the action on the blocks.
    pub fn action_on_blocks(&self, generators: &[Permutation]) -> Vec<Permutation> {
        without_repeats(generators.iter().map(|generator| {
            let places = self.blocks().map(|block| self.place[generator.image(block[0]) as usize]);
            Permutation::from_images(memory::collect(
                places.map(|place| place / self.block_size as u32),
            ))
        }))
    }

    /// Generators of the action of a block's stabilizer on the positions in the block:
    /// all Schreier generators, which together are no larger than `generators`.
    pub fn action_in_block(
        &self,
        runtime: &Runtime,
        generators: &[Permutation],
    ) -> Vec<Permutation> {
        // A block without a moved point gives the identity.
        let (mut last_seen, mut sections) =
            (memory::filled(self.blocks().len(), usize::MAX), Vec::new());
        for (at, generator) in generators.iter().enumerate() {
            runtime.charge(generator.degree() / 8);
            let touched = generator
                .moved_points()
                .filter(|&point| self.covers(point))
                .map(|point| self.index_of(point));
            let touched = touched
                .filter(|&index| std::mem::replace(&mut last_seen[index as usize], at) != at);
            sections.extend(without_repeats(touched.map(|index| {
                runtime.charge(2 * self.block_size);
                self.section(generator, index).1
            })));
        }
        without_repeats(sections)
    }
}
