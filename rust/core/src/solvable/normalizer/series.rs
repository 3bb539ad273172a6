//! A normal series with elementary abelian layers, read off the points of a solvable group.
//!
//! The orbits come one after another, each with a tower of block systems that cannot be refined.
//! An element that fixes the earlier orbits and all blocks of one system acts in each of them as an
//! element of one primitive group. The blocks are labeled by transport from the first, so every
//! element of the group maps labels by that primitive group. Hence to lie in a given term of its
//! normal series in all blocks is a normal property, and the coordinates in all blocks together are
//! a homomorphism from those elements to a vector space.

use std::ops::Range;
use std::rc::Rc;

use itertools::Itertools;

use super::primitive::Primitive;
use crate::Point;
use crate::arithmetic::is_prime;
use crate::group::RandomElements;
use crate::perm::{
    BlockSystem, OrbitBuilder, Orbits, Permutation, SchreierForest, without_repeats,
};
use crate::runtime::{Runtime, Threshold};

/// After so many points that span no smaller block, suborbits tell which others to skip.
const FAILURES_BEFORE_SUBORBITS: Threshold = Threshold::new(8, 1);
/// The elements of a stabilizer whose orbits serve as its suborbits.
const STABILIZER_SAMPLES: usize = 8;

/// One system of blocks, with the next smaller blocks as their children.
struct Tier {
    group: Primitive,
    /// For each point of the orbit, the label of the child that holds it.
    labels: Vec<u32>,
    /// For each point of the orbit, the block that holds it.
    blocks: Vec<u32>,
    /// For each block, a point in the child with the label 0, and one for each unit vector.
    probes: Vec<Point>,
}

/// One coordinate: a digit of the translation or of the linear part in one block.
#[derive(Clone, Copy)]
struct Column {
    block: u32,
    /// The value of the digit.
    digit: u32,
}

/// A quotient of two successive terms of the series.
pub struct Layer {
    pub prime: u32,
    /// The orbit on which it is seen. Its elements fix all points before that.
    pub orbit: Range<usize>,
    tier: Rc<Tier>,
    is_linear: bool,
    /// The value of its last digit in a block.
    least_digit: u32,
    /// In the order of the blocks.
    columns: Vec<Column>,
    /// For each unit vector an element, with a point in each block where that has a coordinate.
    units: Vec<(Permutation, Vec<Point>)>,
}

/// The entries other than 0, as row, column and value. Entries in one place add up.
pub type Matrix = Vec<[u32; 3]>;

impl Layer {
    pub fn dimension(&self) -> usize {
        self.columns.len()
    }

    /// The work of [`Self::read`].
    pub fn reading_work(&self) -> usize {
        8 + self.dimension() * if self.is_linear { 24 } else { 3 }
    }

    fn probes(&self, block: u32) -> &[Point] {
        let count = self.tier.group.units.len() + 1;
        &self.tier.probes[block as usize * count..][..count]
    }

    /// The number whose digits are the coordinates in `block` of the element with these images.
    #[inline(always)]
    fn number(&self, block: u32, image: &impl Fn(Point) -> Point) -> u32 {
        let label = |&point: &Point| self.tier.labels[image(point) as usize - self.orbit.start];
        match self.is_linear {
            true => self.tier.group.linear_place(self.probes(block).iter().map(label)),
            false => label(&self.probes(block)[0]),
        }
    }

    #[inline(always)]
    fn digit(&self, number: u32, column: &Column) -> u32 {
        if column.digit == 1 && number < self.prime {
            number
        } else {
            number / column.digit % self.prime
        }
    }

    /// Sets `vector` to the coordinates of the element of the upper term that has these images.
    #[inline]
    pub fn read(&self, image: impl Fn(Point) -> Point, vector: &mut Vec<u32>) {
        vector.resize(self.columns.len(), 0);
        let (mut block, mut number) = (u32::MAX, 0);
        for (entry, column) in vector.iter_mut().zip(&self.columns) {
            if block != column.block {
                (block, number) = (column.block, self.number(column.block, &image));
            }
            *entry = self.digit(number, column);
        }
    }

    /// Keeps only the coordinates `kept`, which increase and determine the others in the group. The
    /// elements `units` then have the unit vectors.
    pub fn restrict(&mut self, runtime: &Runtime, kept: &[usize], units: &[Permutation]) {
        runtime.charge(units.len() * self.reading_work());
        let blocks = self.columns.iter().map(|column| column.block).dedup();
        let with_points = |unit: &Permutation| {
            let is_seen = |&block: &u32| self.number(block, &|x| unit.image(x)) >= self.least_digit;
            (
                unit.clone(),
                blocks.clone().filter(is_seen).map(|block| self.probes(block)[0]).collect(),
            )
        };
        self.units = units.iter().map(with_points).collect();
        self.columns = kept.iter().map(|&at| self.columns[at]).collect();
    }

    /// The matrix by which `element` conjugates a restricted layer. The conjugate of a unit has
    /// coordinates only in the images of the blocks where the unit has some.
    pub fn matrix(&self, runtime: &Runtime, element: &Permutation) -> Matrix {
        let (inverse, mut matrix) = (element.inverse(), Matrix::with_capacity(self.dimension()));
        for ((unit, points), row) in self.units.iter().zip(0..) {
            let image = |x| element.image(unit.image(inverse.image(x)));
            for &point in points {
                let block = self.tier.blocks[element.image(point) as usize - self.orbit.start];
                let first = self.columns.partition_point(|column| column.block < block);
                let number = self.number(block, &image);
                let columns =
                    self.columns[first..].iter().take_while(|column| column.block == block);
                let entries =
                    columns.zip(first as u32..).map(|(x, at)| [row, at, self.digit(number, x)]);
                matrix.extend(entries.filter(|&[_, _, value]| value != 0));
            }
        }
        let blocks: usize = self.units.iter().map(|(_, points)| points.len()).sum();
        runtime.charge(2 * element.degree() + 32 * blocks);
        matrix
    }
}

/// The layers of a group from the top down, on points that are renamed to make each orbit a range.
pub struct Series {
    pub layers: Vec<Layer>,
    /// The old name of each point.
    pub names: Permutation,
}

impl Series {
    /// The series of the group of `generators`, if that is solvable.
    pub fn new(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Option<Self> {
        let orbits = Orbits::of(runtime, degree, generators).lists();
        let mut position = vec![0; degree];
        let (mut layers, mut start) = (Vec::new(), 0);
        for orbit in &orbits {
            let range = start..start + orbit.len();
            start = range.end;
            if orbit.len() > 1 {
                runtime.charge((32 + 3 * orbit.len()) * generators.len());
                orbit.iter().zip(0..).for_each(|(&point, at)| position[point as usize] = at);
                let moving = generators.iter().filter(|g| orbit.iter().any(|&x| g.image(x) != x));
                let action = without_repeats(moving.map(|g| g.restricted(orbit, &position)));
                for tier in tiers(runtime, range.clone(), action)?.into_iter().rev() {
                    layers.extend(layers_of(Rc::new(tier), range.clone()));
                }
            }
        }
        Some(Self { layers, names: Permutation::from_images(orbits.concat()) })
    }
}

fn layers_of(tier: Rc<Tier>, orbit: Range<usize>) -> Vec<Layer> {
    let group = &tier.group;
    let blocks = 0..(tier.probes.len() / (group.units.len() + 1)) as u32;
    let layer = |prime, digits: &[u32], is_linear| {
        let columns = blocks.clone().cartesian_product(digits);
        Layer {
            prime,
            orbit: orbit.clone(),
            tier: tier.clone(),
            is_linear,
            least_digit: digits[0],
            columns: columns.map(|(block, &digit)| Column { block, digit }).collect(),
            units: Vec::new(),
        }
    };
    let linear =
        group.linear_layers.iter().rev().map(|(prime, digits)| layer(*prime, digits, true));
    linear.chain([layer(group.prime, &group.units, false)]).collect()
}

/// The tiers of the transitive `action` on `orbit` from the bottom up, if it is solvable.
fn tiers(
    runtime: &Runtime,
    orbit: Range<usize>,
    mut action: Vec<Permutation>,
) -> Option<Vec<Tier>> {
    let mut child_of: Vec<Point> = (0..orbit.len() as Point).collect();
    let mut point_in: Vec<Point> = orbit.map(|point| point as Point).collect();
    let mut tiers = Vec::new();
    while point_in.len() > 1 {
        let block = minimal_block(runtime, point_in.len(), &action);
        let system = BlockSystem::new(runtime, point_in.len(), &action, &block).expect("a block");
        let group =
            Primitive::new(runtime, block.len(), &system.action_in_block(runtime, &action))?;
        runtime.charge(8 * child_of.len() + 2 * action.len() * point_in.len());
        let label = |&child: &Point| group.labels[system.position_of(child) as usize];
        let position = |label: &u32| group.labels.iter().position(|other| other == label);
        let probed: Vec<usize> = [0].iter().chain(&group.units).filter_map(position).collect();
        let probes = system.blocks().flat_map(|block| probed.iter().map(|&at| block[at]));
        let probes = probes.map(|child| point_in[child as usize]).collect();
        let labels = child_of.iter().map(label).collect();
        child_of.iter_mut().for_each(|child| *child = system.index_of(*child));
        tiers.push(Tier { group, labels, blocks: child_of.clone(), probes });
        point_in = system.blocks().map(|block| point_in[block[0] as usize]).collect();
        action = system.action_on_blocks(&action);
    }
    Some(tiers)
}

/// A minimal block with more than one point for a transitive group. It may be the whole domain.
fn minimal_block(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Vec<Point> {
    let mut block: Vec<Point> = (0..degree as Point).collect();
    // The points of a suborbit span the same block with 0. A point that has failed lies in no
    // smaller block, so it has left the block if that has shrunk.
    let (mut suborbits, mut failures, mut at) = (OrbitBuilder::new(degree), 0, 1);
    while at < block.len() && !is_prime(block.len() as u64) {
        if suborbits.is_root(block[at]) {
            if let Some(smaller) = spanned(runtime, generators, block[at], block.len() / 2) {
                (block, at) = (smaller, 1);
                continue;
            }
            failures += 1;
            if failures == FAILURES_BEFORE_SUBORBITS.get() {
                let forest = SchreierForest::new(runtime, degree, generators, &[0]);
                let mut random = RandomElements::new(runtime, degree, generators);
                for _ in 0..STABILIZER_SAMPLES {
                    suborbits.absorb(&forest.strip(runtime, 0, &random.next(runtime)));
                }
            }
        }
        at += 1;
    }
    block
}

/// The least block with 0 and `point`, by Atkinson's algorithm, unless it has more than `most` points.
fn spanned(
    runtime: &Runtime,
    generators: &[Permutation],
    point: Point,
    most: usize,
) -> Option<Vec<Point>> {
    let degree = generators[0].degree();
    runtime.charge(4 * degree);
    let (mut classes, mut joined) = (OrbitBuilder::new(degree), vec![(0, point)]);
    classes.join(0, point);
    while let Some((first, second)) = joined.pop() {
        runtime.charge(8 * generators.len());
        for (x, y) in generators.iter().map(|g| (g.image(first), g.image(second))) {
            if classes.root(x) != classes.root(y) {
                classes.join(x, y);
                joined.push((x, y));
                if classes.length(x) > most {
                    return None;
                }
            }
        }
    }
    Some((0..degree as Point).filter(|&x| classes.root(x) == 0).collect())
}
