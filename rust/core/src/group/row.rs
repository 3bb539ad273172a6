//! The suborbits of one point, in the narrowest integer type that holds their numbers.

use speedy::{Readable, Writable};

use crate::Point;
use crate::perm::Orbits;
use crate::runtime::{memory, simd};

#[derive(Clone, Readable, Writable)]
enum Colors {
    Bytes(Vec<u8>),
    Halves(Vec<u16>),
    Words(Vec<u32>),
}

/// A partition of the points. Its parts are numbered in the order of their least points, and that
/// number is the *color* of their points.
#[derive(Clone, Readable, Writable)]
pub struct Row {
    colors: Colors,
    /// The least point of each color.
    pub least_points: Vec<Point>,
    /// The number of points of each color.
    pub lengths: Vec<u32>,
}

impl Row {
    /// The row whose parts are these `suborbits`.
    pub fn new(suborbits: &Orbits) -> Self {
        let all = suborbits.indices().iter();
        let largest = suborbits.count() - 1;
        let colors = if u8::try_from(largest).is_ok() {
            Colors::Bytes(memory::collect(all.map(|&color| color as u8)))
        } else if u16::try_from(largest).is_ok() {
            Colors::Halves(memory::collect(all.map(|&color| color as u16)))
        } else {
            Colors::Words(memory::collect(all.copied()))
        };
        let [least_points, lengths] = [suborbits.roots(), suborbits.lengths()].map(memory::copied);
        Self { colors, least_points, lengths }
    }

    /// The number of colors.
    pub fn count(&self) -> usize {
        self.lengths.len()
    }

    /// The color of one point.
    #[inline]
    pub fn color(&self, point: Point) -> usize {
        match &self.colors {
            Colors::Bytes(colors) => colors[point as usize].into(),
            Colors::Halves(colors) => colors[point as usize].into(),
            Colors::Words(colors) => colors[point as usize] as usize,
        }
    }

    /// The number of points that have the color of `point`.
    #[inline]
    pub fn length_of(&self, point: Point) -> usize {
        self.lengths[self.color(point)] as usize
    }

    /// Replaces each of `points` by its color.
    #[inline]
    pub fn look_up(&self, points: &mut [u32]) {
        match &self.colors {
            Colors::Bytes(colors) => simd::look_up(colors, points),
            Colors::Halves(colors) => simd::look_up(colors, points),
            Colors::Words(colors) => simd::look_up(colors, points),
        }
    }
}
