//! The blocks of a wreath product, and the passage of permutations to and from its factors.

use std::ops::Range;

use speedy::{Readable, Writable};

use crate::Point;
use crate::perm::{BlockSystem, Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory};

const UNPLACED: Point = Point::MAX;

/// A partition of the points: the blocks of some systems, and then each other point by itself.
#[derive(Clone, Readable, Writable)]
pub struct Blocks {
    points: Vec<Point>,
    /// Where each block starts in `points`, and where the last one ends.
    starts: Vec<u32>,
    /// The block of each point, and its position there.
    places: Vec<(Point, Point)>,
    systems: Vec<Range<Point>>,
}

impl Blocks {
    /// The partition by `systems`, which cover different points. `None` if there is no system.
    pub fn new(degree: usize, systems: impl Iterator<Item = BlockSystem>) -> Option<Self> {
        let mut systems = systems.peekable();
        systems.peek()?;
        let (points, places) =
            (memory::with_capacity(degree), memory::filled(degree, (UNPLACED, 0)));
        let mut blocks = Self { points, starts: vec![0], places, systems: Vec::new() };
        for system in systems {
            let first = blocks.count() as Point;
            system.blocks().for_each(|block| blocks.push(block));
            blocks.systems.push(first..blocks.count() as Point);
        }
        for point in 0..degree as Point {
            if blocks.place(point).0 == UNPLACED {
                blocks.push(&[point]);
            }
        }
        Some(blocks)
    }

    fn push(&mut self, block: &[Point]) {
        let index = self.count() as Point;
        (0..).zip(block).for_each(|(at, &point)| self.places[point as usize] = (index, at));
        self.points.extend(block);
        self.starts.push(self.points.len() as u32);
    }

    /// The number of blocks.
    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The blocks of each system.
    pub fn systems(&self) -> &[Range<Point>] {
        &self.systems
    }

    /// The system of a block, unless that is a point by itself.
    pub fn system_of(&self, block: Point) -> Option<usize> {
        let system = self.systems.partition_point(|system| system.end <= block);
        (system < self.systems.len()).then_some(system)
    }

    /// The points of a block, by their positions.
    pub fn block(&self, index: Point) -> &[Point] {
        &self.points[self.starts[index as usize] as usize..self.starts[index as usize + 1] as usize]
    }

    /// The block of `point`, and its position there.
    pub fn place(&self, point: Point) -> (Point, Point) {
        self.places[point as usize]
    }

    /// What an element that permutes the blocks does to them.
    pub fn on_blocks(&self, element: &Permutation) -> Permutation {
        let firsts = self.starts[..self.count()].iter().map(|&start| self.points[start as usize]);
        Permutation::from_images(memory::collect(firsts.map(|x| self.place(element.image(x)).0)))
    }

    /// The map of the positions, if `element` takes `block` to a block of its system.
    pub fn section(&self, element: &Permutation, block: Point) -> Option<Permutation> {
        let places = self.block(block).iter().map(|&point| self.place(element.image(point)));
        let image = places.clone().next()?.0;
        if self.system_of(image) != self.system_of(block) {
            return None;
        }
        let positions = places.map(|(other, position)| (other == image).then_some(position));
        positions.collect::<Option<_>>().map(Permutation::from_images)
    }

    /// A permutation of the blocks, acting so that it keeps the positions.
    pub fn lift(&self, runtime: &Runtime, element: &SparsePermutation) -> SparsePermutation {
        let moves = element.moves().iter().map(|&(from, to)| (self.block(from), self.block(to)));
        let moves = moves.flat_map(|(from, to)| from.iter().copied().zip(to.iter().copied()));
        let lifted = SparsePermutation::from_moves(moves);
        runtime.charge(lifted.moves().len());
        lifted
    }
}
