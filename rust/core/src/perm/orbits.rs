//! Orbits: merged by union-find, then frozen for lookups.

use super::Permutation;
use crate::Point;
use crate::runtime::simd::LANES;
use crate::runtime::{Runtime, memory};

/// A pass that flattens the trees pays once there was a join for so many points.
const POINTS_PER_FLATTENED_JOIN: usize = 64;

/// The orbits of the permutations absorbed so far.
///
/// A parent is never larger than its child, so a root is the least point of its orbit.
#[derive(Clone, Debug)]
pub struct OrbitBuilder {
    parent: Vec<Point>,
    lengths: Vec<u32>,
    count: usize,
}

impl OrbitBuilder {
    /// Every point on its own.
    pub fn new(degree: usize) -> Self {
        let parent = memory::collect(0..degree as Point);
        Self { parent, lengths: memory::filled(degree, 1), count: degree }
    }

    /// The number of orbits.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The least point in the orbit of `point`.
    #[inline]
    pub fn root(&mut self, mut point: Point) -> Point {
        while self.parent[point as usize] != point {
            let grandparent = self.parent[self.parent[point as usize] as usize];
            self.parent[point as usize] = grandparent;
            point = grandparent;
        }
        point
    }

    /// Whether `point` is the least of its orbit.
    #[inline]
    pub fn is_root(&self, point: Point) -> bool {
        self.parent[point as usize] == point
    }

    /// The length of the orbit of `point`.
    pub fn length(&mut self, point: Point) -> usize {
        let root = self.root(point);
        self.lengths[root as usize] as usize
    }

    /// Merges the orbits of two points.
    #[inline(always)]
    pub fn join(&mut self, x: Point, y: Point) {
        if self.parent[x as usize] != self.parent[y as usize] {
            self.join_roots(x, y);
        }
    }

    fn join_roots(&mut self, x: Point, y: Point) {
        let (x, y) = (self.root(x), self.root(y));
        if x != y {
            let (low, high) = (x.min(y), x.max(y));
            self.parent[high as usize] = low;
            self.lengths[low as usize] += self.lengths[high as usize];
            self.count -= 1;
        }
    }

    /// Merges along `permutation`, and tells whether that changed anything.
    pub fn absorb(&mut self, permutation: &Permutation) -> bool {
        let before = self.count;
        // Skipping fixed points by the block keeps the branches predictable.
        for (start, images) in (0..).step_by(LANES).zip(permutation.images().chunks(LANES)) {
            if (start..).zip(images).fold(0, |moved, (point, &image)| moved | (point ^ image)) != 0
            {
                (start..).zip(images).for_each(|(point, &image)| self.join(point, image));
            }
        }
        // With flat trees the next `absorb` mostly takes the first exit of `join`.
        if (before - self.count) * POINTS_PER_FLATTENED_JOIN > self.parent.len() {
            for point in 0..self.parent.len() {
                self.parent[point] = self.parent[self.parent[point] as usize];
            }
        }
        self.count < before
    }

    /// The orbits as they stand.
    pub fn finish(&self) -> Orbits {
        let mut orbits = Orbits {
            index: memory::filled(self.parent.len(), 0),
            roots: memory::with_capacity(self.count),
            lengths: memory::with_capacity(self.count),
        };
        for (point, &parent) in self.parent.iter().enumerate() {
            if parent as usize == point {
                orbits.index[point] = orbits.roots.len() as u32;
                orbits.roots.push(parent);
                orbits.lengths.push(self.lengths[point]);
            } else {
                orbits.index[point] = orbits.index[parent as usize];
            }
        }
        orbits
    }
}

/// The orbits of a group, numbered in the order of their least points.
#[derive(Clone, Debug, PartialEq, Eq, speedy::Readable, speedy::Writable)]
pub struct Orbits {
    index: Vec<u32>,
    roots: Vec<Point>,
    lengths: Vec<u32>,
}

impl Orbits {
    /// The orbits of the group that `generators` generate.
    pub fn of(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Self {
        let mut builder = OrbitBuilder::new(degree);
        for generator in generators {
            if builder.count() > 1 {
                runtime.charge(degree);
                builder.absorb(generator);
            }
        }
        builder.finish()
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.index.len()
    }

    /// The number of orbits.
    pub fn count(&self) -> usize {
        self.roots.len()
    }

    /// The number of each point's orbit.
    pub fn indices(&self) -> &[u32] {
        &self.index
    }

    /// The number of the orbit of `point`.
    #[inline]
    pub fn index(&self, point: Point) -> usize {
        self.index[point as usize] as usize
    }

    /// The least point of each orbit.
    pub fn roots(&self) -> &[Point] {
        &self.roots
    }

    /// The least point in the orbit of `point`.
    pub fn root_of(&self, point: Point) -> Point {
        self.roots[self.index(point)]
    }

    /// The length of each orbit.
    pub fn lengths(&self) -> &[u32] {
        &self.lengths
    }

    /// The length of the orbit of `point`.
    #[inline]
    pub fn length_of(&self, point: Point) -> usize {
        self.lengths[self.index(point)] as usize
    }

    /// The points of each orbit, in increasing order.
    pub fn lists(&self) -> Vec<Vec<Point>> {
        let mut lists = memory::collect(
            self.lengths.iter().map(|&length| memory::with_capacity(length as usize)),
        );
        for (point, &orbit) in self.index.iter().enumerate() {
            lists[orbit as usize].push(point as Point);
        }
        lists
    }
}
