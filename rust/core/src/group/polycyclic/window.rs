//! Permutations that move only a range of the points.

use std::ops::Range;

use speedy::{Readable, Writable};

use crate::Point;
use crate::perm::SparsePermutation;
use crate::runtime::{Runtime, memory};

/// A permutation as the images of the points from `start` on. It fixes all others.
#[derive(Clone, Readable, Writable)]
pub struct Window {
    start: Point,
    images: Vec<Point>,
}

/// A permutation as its cycles, so that any power of it costs the same.
#[derive(Clone, Readable, Writable)]
pub struct Cycles {
    /// The cycles, one after the other.
    points: Vec<Point>,
    /// Runs of cycles of one length: that length, and their number.
    runs: Vec<(u32, u32)>,
    range: Range<Point>,
}

impl Window {
    /// The permutation that does from `start` on what `images` do from 0 on.
    pub fn shifted(start: Point, images: &[Point]) -> Self {
        Self { start, images: memory::collect(images.iter().map(|image| start + image)) }
    }

    /// The same permutation on the points that are larger by `offset`.
    pub fn moved_by(&self, offset: Point) -> Self {
        Self { start: self.start + offset, ..Self::shifted(offset, &self.images) }
    }

    #[inline]
    pub fn image(&self, point: Point) -> Point {
        self.images.get(point.wrapping_sub(self.start) as usize).copied().unwrap_or(point)
    }

    /// The points that may move.
    pub fn range(&self) -> Range<Point> {
        self.start..self.start + self.images.len() as Point
    }

    /// The moved points with their images, in increasing order.
    pub fn moves(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        self.range().zip(self.images.iter().copied()).filter(|(point, image)| point != image)
    }

    pub fn inverse(&self) -> Self {
        let mut images = memory::collect(self.range());
        self.moves().for_each(|(point, image)| images[(image - self.start) as usize] = point);
        Self { start: self.start, images }
    }

    pub fn to_sparse(&self) -> SparsePermutation {
        SparsePermutation::from_moves(self.moves())
    }

    pub fn to_cycles(&self, runtime: &Runtime) -> Cycles {
        runtime.charge(3 * self.images.len());
        let mut cycles = Cycles { points: Vec::new(), runs: Vec::new(), range: self.range() };
        let mut seen = memory::filled(self.images.len(), false);
        for (mut point, _) in self.moves() {
            let before = cycles.points.len();
            while !std::mem::replace(&mut seen[(point - self.start) as usize], true) {
                cycles.points.push(point);
                point = self.image(point);
            }
            match ((cycles.points.len() - before) as u32, cycles.runs.last_mut()) {
                (0, _) => {}
                (length, Some((last, count))) if length == *last => *count += 1,
                (length, _) => cycles.runs.push((length, 1)),
            }
        }
        cycles
    }

    /// Becomes the inverse of a power of `divisor`, followed by this permutation.
    pub fn divide(&mut self, runtime: &Runtime, divisor: &Cycles, exponent: usize) {
        runtime.charge(2 * divisor.points.len());
        if divisor.range.start < self.start {
            self.images.splice(..0, divisor.range.start..self.start);
            self.start = divisor.range.start;
        }
        self.images.extend(self.range().end..divisor.range.end);
        let (mut rest, mut saved) = (&divisor.points[..], Vec::new());
        let place = |point: &Point| (point - self.start) as usize;
        for &(length, count) in &divisor.runs {
            let run;
            (run, rest) = rest.split_at(length as usize * count as usize);
            let steps = exponent % length as usize;
            for cycle in run.chunks_exact(length as usize) {
                if steps == 1 {
                    let first = place(&cycle[0]);
                    cycle[1..].iter().for_each(|point| self.images.swap(first, place(point)));
                } else {
                    saved.clear();
                    saved.extend(cycle.iter().map(|point| self.images[place(point)]));
                    for (point, &image) in cycle[steps..].iter().chain(cycle).zip(&saved) {
                        self.images[place(point)] = image;
                    }
                }
            }
        }
    }
}
