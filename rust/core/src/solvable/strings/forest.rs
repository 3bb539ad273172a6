//! A tree of blocks on each orbit, in which the stabilizer of a node is primitive on its children.
//!
//! The points are renumbered so that each node is a range. Every choice goes by least points, so
//! the forest and the numbering depend only on the group.

use std::ops::Range;

use speedy::{Readable, Writable};

use super::step::Element;
use crate::Point;
use crate::arithmetic::is_prime;
use crate::group::RandomElements;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SchreierForest, without_repeats};
use crate::runtime::{Runtime, Threshold, memory};

/// In a larger block it pays to try only one point of each suborbit.
const SUBORBITS_FROM: Threshold = Threshold::new(64, 0);
/// So many random elements of a point stabilizer come close to its orbits.
const STABILIZER_SAMPLES: usize = 4;

/// The trees of all orbits.
#[derive(Clone, Readable, Writable)]
pub struct Forest {
    /// The points in the order of the leaves.
    pub points: Vec<Point>,
    /// The position of each point in `points`.
    pub positions: Vec<Point>,
    /// For each orbit its first position, and the sizes of its nodes from the root down to 1.
    trees: Vec<(Point, Vec<u32>)>,
}

/// A block, as a range of positions.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub start: Point,
    /// Its size, then that of its children, and so on down to 1.
    pub sizes: &'a [u32],
}

/// Consecutive ranges of one size, which some group permutes.
#[derive(Clone, Copy)]
pub struct Cells {
    pub start: Point,
    pub size: u32,
    pub count: u32,
}

impl Cells {
    pub fn range(self) -> Range<Point> {
        self.start..self.first_point(self.count)
    }

    pub fn first_point(self, cell: u32) -> Point {
        self.start + cell * self.size
    }

    pub fn cell_of(self, point: Point) -> u32 {
        (point - self.start) / self.size
    }

    /// The action of `element` on the cells.
    pub fn action(self, element: &Element) -> Permutation {
        let image = |cell| self.cell_of(element.image(self.first_point(cell)));
        Permutation::from_images((0..self.count).map(image).collect())
    }
}

impl Node<'_> {
    pub fn size(self) -> u32 {
        self.sizes[0]
    }

    pub fn range(self) -> Range<Point> {
        self.start..self.start + self.size()
    }

    pub fn points(self) -> Cells {
        Cells { start: self.start, size: 1, count: self.size() }
    }

    /// The children of a node that is no leaf.
    pub fn children(self) -> Cells {
        Cells { start: self.start, size: self.sizes[1], count: self.size() / self.sizes[1] }
    }

    pub fn child(self, cell: u32) -> Self {
        Self { start: self.children().first_point(cell), sizes: &self.sizes[1..] }
    }
}

impl Forest {
    pub fn new(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Self {
        let (mut points, mut trees) = (memory::with_capacity(degree), Vec::new());
        let mut positions = memory::filled(degree, 0);
        for orbit in Orbits::of(runtime, degree, generators).lists() {
            runtime.charge(orbit.len() * generators.len());
            orbit.iter().zip(0..).for_each(|(&point, at)| positions[point as usize] = at);
            let action = generators.iter().map(|g| g.restricted(&orbit, &positions));
            let (leaves, sizes) = tree(runtime, orbit.len(), &without_repeats(action));
            trees.push((points.len() as Point, sizes));
            points.extend(leaves.iter().map(|&leaf| orbit[leaf as usize]));
        }
        points.iter().zip(0..).for_each(|(&point, at)| positions[point as usize] = at);
        Self { points, positions, trees }
    }

    /// The orbits.
    pub fn roots(&self) -> impl Iterator<Item = Node<'_>> {
        (0..self.trees.len() as u32).map(|orbit| self.root(orbit))
    }

    pub fn root(&self, orbit: u32) -> Node<'_> {
        let (start, sizes) = &self.trees[orbit as usize];
        Node { start: *start, sizes }
    }

    /// The number of the orbit that holds `position`.
    pub fn orbit_of(&self, position: Point) -> u32 {
        self.trees.partition_point(|&(start, _)| start <= position) as u32 - 1
    }

    /// `permutation` on the positions.
    pub fn element(&self, permutation: &Permutation) -> Element {
        let images = self.points.iter().map(|&x| self.positions[permutation.image(x) as usize]);
        Element::new(0, memory::collect(images))
    }
}

/// The leaves in order and the sizes of the nodes, for a transitive group.
fn tree(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> (Vec<Point>, Vec<u32>) {
    if degree == 1 {
        return (vec![0], vec![1]);
    }
    let system = minimal_blocks(runtime, degree, generators);
    let on_blocks = generators.iter().map(|g| g.restricted(system.roots(), system.indices()));
    let (order, mut sizes) = tree(runtime, system.count(), &without_repeats(on_blocks));
    sizes.iter_mut().for_each(|size| *size *= system.lengths()[0]);
    sizes.push(1);
    let blocks = system.lists();
    (order.iter().flat_map(|&block| &blocks[block as usize]).copied().collect(), sizes)
}

/// The system of a minimal block: the points are tried in increasing order, and each one that spans
/// a smaller block with 0 replaces the block so far.
fn minimal_blocks(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Orbits {
    let mut system = finest_blocks(runtime, degree, generators, 1);
    let mut suborbits = None;
    for point in 2..degree as Point {
        let size = system.length(0);
        if system.root(point) != 0 {
            continue;
        }
        if is_prime(size as u64) {
            break;
        }
        // The points of a suborbit span the same block, and the least of them was tried.
        if size > SUBORBITS_FROM.get() {
            let sample = || some_suborbits(runtime, degree, generators);
            if !suborbits.get_or_insert_with(sample).is_root(point) {
                continue;
            }
        }
        let mut finer = finest_blocks(runtime, degree, generators, point);
        if finer.length(0) < size {
            system = finer;
        }
    }
    system.finish()
}

/// The finest block system that joins 0 and `point`, by Atkinson's algorithm.
fn finest_blocks(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    point: Point,
) -> OrbitBuilder {
    runtime.charge(4 * degree * generators.len());
    let (mut system, mut pending) = (OrbitBuilder::new(degree), vec![(0, point)]);
    while let Some((x, y)) = pending.pop() {
        if system.root(x) != system.root(y) {
            system.join(x, y);
            pending.extend(generators.iter().map(|g| (g.image(x), g.image(y))));
        }
    }
    system
}

/// The orbits of a subgroup of the stabilizer of 0.
fn some_suborbits(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> OrbitBuilder {
    let tree = SchreierForest::new(runtime, degree, generators, &[0]);
    let mut random = RandomElements::new(runtime, degree, generators);
    let mut suborbits = OrbitBuilder::new(degree);
    for _ in 0..STABILIZER_SAMPLES {
        suborbits.absorb(&tree.strip(runtime, 0, &random.next(runtime)));
    }
    suborbits
}
