//! Permutations, as a table of images or as a list of moved points.

use std::collections::BTreeMap;
use std::sync::Arc;

use num_integer::Integer;
use rustc_hash::FxHashSet;
use speedy::{Context, Readable, Reader, Writable, Writer};

use crate::Point;
use crate::runtime::{memory, simd};

/// A permutation of `0..degree`. Clones share the table.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Permutation(Arc<Vec<Point>>);

impl<'a, C: Context> Readable<'a, C> for Permutation {
    fn read_from<R: Reader<'a, C>>(reader: &mut R) -> Result<Self, C::Error> {
        memory::stop_if_short();
        reader.read_value().map(Self::from_images)
    }
}

impl<C: Context> Writable<C> for Permutation {
    fn write_to<W: ?Sized + Writer<C>>(&self, writer: &mut W) -> Result<(), C::Error> {
        writer.write_value(&*self.0)
    }
}

impl Permutation {
    /// The permutation with these images, if they are one.
    pub fn new(images: Vec<Point>) -> Option<Self> {
        let mut seen = memory::filled(images.len(), false);
        for &image in &images {
            if std::mem::replace(seen.get_mut(image as usize)?, true) {
                return None;
            }
        }
        Some(Self::from_images(images))
    }

    /// The permutation with these images, which the caller knows to be one.
    pub(crate) fn from_images(images: Vec<Point>) -> Self {
        Self(Arc::new(images))
    }

    /// The identity.
    pub fn identity(degree: usize) -> Self {
        Self::from_images(memory::collect(0..degree as Point))
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.0.len()
    }

    /// The images of `0..degree`.
    #[inline]
    pub fn images(&self) -> &[Point] {
        &self.0
    }

    /// The image of one point.
    #[inline]
    pub fn image(&self, point: Point) -> Point {
        self.0[point as usize]
    }

    /// Replaces each of `points` by its image.
    #[inline]
    pub fn apply(&self, points: &mut [Point]) {
        simd::look_up(&self.0, points);
    }

    /// This permutation followed by `other`.
    pub fn then(&self, other: &Self) -> Self {
        let mut images = memory::copied(&self.0);
        other.apply(&mut images);
        Self::from_images(images)
    }

    /// The inverse.
    pub fn inverse(&self) -> Self {
        let mut images = memory::filled(self.degree(), 0);
        for (point, &image) in self.0.iter().enumerate() {
            images[image as usize] = point as Point;
        }
        Self::from_images(images)
    }

    /// The conjugate `by`⁻¹ `self` `by`.
    pub fn conjugated(&self, by: &Self) -> Self {
        let mut images = memory::filled(self.degree(), 0);
        for (&point, &image) in by.0.iter().zip(self.0.iter()) {
            images[point as usize] = by.image(image);
        }
        Self::from_images(images)
    }

    /// The commutator `self`⁻¹ `other`⁻¹ `self` `other`.
    pub fn commutator(&self, other: &Self) -> Self {
        self.inverse().then(&self.conjugated(other))
    }

    /// Whether the two commute.
    pub fn commutes_with(&self, other: &Self) -> bool {
        self.0.iter().zip(other.0.iter()).all(|(&x, &y)| other.image(x) == self.image(y))
    }

    /// The moved points, in increasing order.
    pub fn moved_points(&self) -> impl Iterator<Item = Point> + '_ {
        let images = self.images();
        let mut next = 0;
        std::iter::from_fn(move || {
            if *images.get(next)? as usize == next {
                next = simd::next_moved(images, next)?;
            }
            next += 1;
            Some(next as Point - 1)
        })
    }

    /// Whether no point moves.
    pub fn is_identity(&self) -> bool {
        self.moved_points().next().is_none()
    }

    /// Whether some point stays.
    pub fn has_fixed_point(&self) -> bool {
        self.0.iter().enumerate().any(|(point, &image)| point == image as usize)
    }

    /// Whether it is a product of an even number of transpositions.
    pub fn is_even(&self) -> bool {
        let mut cycles = 0;
        self.for_each_cycle(|_| cycles += 1);
        (self.degree() - cycles).is_multiple_of(2)
    }

    /// Visits the cycles, those of one point too.
    pub fn for_each_cycle(&self, mut visit: impl FnMut(&[Point])) {
        let mut seen = memory::filled(self.degree(), false);
        let mut cycle = Vec::new();
        for mut point in 0..self.degree() as Point {
            cycle.clear();
            while !std::mem::replace(&mut seen[point as usize], true) {
                cycle.push(point);
                point = self.image(point);
            }
            if !cycle.is_empty() {
                visit(&cycle);
            }
        }
    }

    /// The order, if it fits.
    pub fn order(&self) -> Option<u32> {
        let mut order = Some(1_u32);
        self.for_each_cycle(|cycle| {
            let length = cycle.len() as u32;
            order = order.and_then(|order| order.checked_mul(length / order.gcd(&length)));
        });
        order
    }

    /// A power, in time that does not depend on the exponent.
    pub fn power(&self, exponent: u32) -> Self {
        self.turned(|length| exponent as usize % length)
    }

    /// The permutation that turns each cycle by `steps` of its length, which are fewer than that.
    pub fn turned(&self, mut steps: impl FnMut(usize) -> usize) -> Self {
        let mut images = memory::filled(self.degree(), 0);
        self.for_each_cycle(|cycle| {
            let (head, tail) = cycle.split_at(steps(cycle.len()));
            for (&point, &image) in cycle.iter().zip(tail.iter().chain(head)) {
                images[point as usize] = image;
            }
        });
        Self::from_images(images)
    }

    /// The action on the invariant set `points`, whose members are renamed to their
    /// positions in it. `position` gives those.
    pub fn restricted(&self, points: &[Point], position: &[Point]) -> Self {
        let mut images = memory::copied(points);
        self.apply(&mut images);
        simd::look_up(position, &mut images);
        Self::from_images(images)
    }

    /// The same permutation as a list of moved points.
    pub fn to_sparse(&self) -> SparsePermutation {
        SparsePermutation::from_moves(self.moved_points().map(|x| (x, self.image(x))))
    }
}

/// `generators` without the identity and without repeats.
pub fn without_repeats(generators: impl IntoIterator<Item = Permutation>) -> Vec<Permutation> {
    /// Comparing with so many is cheaper than a copy for the hash table.
    const COMPARED: usize = 8;
    let (mut kept, mut later) = (Vec::new(), FxHashSet::default());
    for g in generators.into_iter().filter(|g| !g.is_identity()) {
        let is_early = kept[..kept.len().min(COMPARED)].contains(&g);
        if !is_early && (kept.len() < COMPARED || later.insert(g.clone())) {
            kept.push(g);
        }
    }
    kept
}

/// A permutation as its moved points with their images, in no particular order.
#[derive(Clone, Debug, PartialEq, Eq, speedy::Readable, speedy::Writable)]
pub struct SparsePermutation(Vec<(Point, Point)>);

impl SparsePermutation {
    /// The permutation with these pairs of point and image. Fixed points are dropped.
    pub(crate) fn from_moves(moves: impl IntoIterator<Item = (Point, Point)>) -> Self {
        let moves: Vec<_> = moves.into_iter().filter(|(point, image)| point != image).collect();
        Self(memory::copied(&moves))
    }

    /// The pairs of moved point and image.
    pub fn moves(&self) -> &[(Point, Point)] {
        &self.0
    }

    /// The same permutation as a table.
    pub fn to_dense(&self, degree: usize) -> Permutation {
        let mut images = memory::collect(0..degree as Point);
        for &(point, image) in &self.0 {
            images[point as usize] = image;
        }
        Permutation::from_images(images)
    }

    /// This permutation followed by `other`, with its moves in increasing order.
    pub fn then(&self, other: &Self) -> Self {
        let mut images: BTreeMap<Point, Point> = other.0.iter().copied().collect();
        let own = self.0.iter().map(|&(x, y)| (x, images.get(&y).copied().unwrap_or(y)));
        let own: Vec<_> = own.collect();
        images.extend(own);
        Self::from_moves(images)
    }

    /// The permutation after renaming each point `x` to `names[x]`.
    pub fn renamed(&self, names: &[Point]) -> Self {
        Self::from_moves(self.0.iter().map(|&(x, y)| (names[x as usize], names[y as usize])))
    }
}
