//! Permutations that are stored only on the range that they move, and steps of sequences.

use std::ops::Range;
use std::rc::Rc;

use speedy::{Context, Readable, Reader, Writable, Writer};

use crate::Point;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

/// A permutation as the images of the points from `start` on. It fixes all others.
#[derive(Clone, Default, PartialEq, Eq, Readable, Writable)]
pub struct Element {
    start: Point,
    images: Vec<Point>,
}

/// A member of a polycyclic sequence. It normalizes the group of the later ones, and has the order
/// `prime` modulo that group.
#[derive(Clone)]
pub struct Step {
    pub element: Rc<Element>,
    pub prime: u32,
}

impl<'a, C: Context> Readable<'a, C> for Step {
    fn read_from<R: Reader<'a, C>>(reader: &mut R) -> Result<Self, C::Error> {
        memory::stop_if_short();
        reader.read_value().map(|(element, prime)| Self::new(element, prime))
    }
}

impl<C: Context> Writable<C> for Step {
    fn write_to<W: ?Sized + Writer<C>>(&self, writer: &mut W) -> Result<(), C::Error> {
        writer.write_value(&(&*self.element, self.prime))
    }
}

impl Step {
    pub fn new(mut element: Element, prime: u32) -> Self {
        element.trim();
        Self { element: Rc::new(element), prime }
    }
}

impl Element {
    pub fn new(start: Point, images: Vec<Point>) -> Self {
        let mut element = Self { start, images };
        element.trim();
        element
    }

    #[inline]
    pub fn image(&self, point: Point) -> Point {
        self.images.get(point.wrapping_sub(self.start) as usize).copied().unwrap_or(point)
    }

    /// The points that may move.
    pub fn range(&self) -> Range<Point> {
        self.start..self.start + self.images.len() as Point
    }

    /// Those of `points` that may move.
    pub fn range_within(&self, points: &Range<Point>) -> Range<Point> {
        self.start.max(points.start)..self.range().end.min(points.end)
    }

    /// The moved points with their images.
    pub fn moves(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        self.range().zip(self.images.iter().copied()).filter(|(point, image)| point != image)
    }

    /// Drops the fixed points at both ends of the range. Equal permutations are then equal.
    pub fn trim(&mut self) {
        let Some((first, _)) = self.moves().next() else { return *self = Self::default() };
        while self.images.last() == Some(&(self.range().end - 1)) {
            self.images.pop();
        }
        if first > self.start || self.images.capacity() > 2 * self.images.len() {
            self.images = memory::copied(&self.images[(first - self.start) as usize..]);
            self.start = first;
        }
    }

    /// Becomes `left` followed by this permutation, at a cost that depends on `left` alone.
    pub fn prepend(&mut self, runtime: &Runtime, left: &Self) {
        runtime.charge(left.images.len() + 1);
        if left.images.is_empty() {
            return;
        }
        if self.images.is_empty() {
            return self.clone_from(left);
        }
        if left.start < self.start {
            self.images.splice(..0, left.start..self.start);
            self.start = left.start;
        }
        self.images.extend(self.range().end..left.range().end);
        let own = &mut self.images[(left.start - self.start) as usize..][..left.images.len()];
        let product: Vec<_> = left.images.iter().map(|x| own[(x - left.start) as usize]).collect();
        own.copy_from_slice(&product);
    }

    /// Becomes a power of `left` followed by this permutation.
    pub fn prepend_power(&mut self, runtime: &Runtime, left: &Self, exponent: usize) {
        /// A walk along the cycles costs about so many products.
        const POWER_COST: usize = 4;
        if exponent <= POWER_COST {
            (0..exponent).for_each(|_| self.prepend(runtime, left));
        } else {
            runtime.charge(POWER_COST * left.images.len());
            self.prepend(runtime, &left.power(exponent as u32));
        }
    }

    /// This permutation followed by `right`.
    pub fn then(&self, runtime: &Runtime, right: &Self) -> Self {
        let mut product = right.clone();
        product.prepend(runtime, self);
        product.trim();
        product
    }

    pub fn power(&self, exponent: u32) -> Self {
        let from_zero = memory::collect(self.images.iter().map(|image| image - self.start));
        let power = Permutation::from_images(from_zero).power(exponent);
        Self::new(self.start, memory::collect(power.images().iter().map(|x| x + self.start)))
    }

    pub fn inverse(&self) -> Self {
        let mut images = memory::collect(self.range());
        self.moves().for_each(|(point, image)| images[(image - self.start) as usize] = point);
        Self { start: self.start, images }
    }

    /// The conjugate `by`⁻¹ `self` `by`.
    pub fn conjugated(&self, runtime: &Runtime, by: &Self) -> Self {
        runtime.charge(4 * self.images.len());
        let moved = || self.moves().map(|(point, _)| by.image(point));
        let (Some(start), Some(last)) = (moved().min(), moved().max()) else {
            return Self::default();
        };
        let mut images = memory::collect(start..last + 1);
        for (point, image) in self.moves() {
            images[(by.image(point) - start) as usize] = by.image(image);
        }
        Self { start, images }
    }
}
