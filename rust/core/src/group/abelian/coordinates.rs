//! Coordinates on the orbits of an abelian group, in which its elements are translations.
//!
//! The group is regular on each orbit, so an orbit is a direct sum of cyclic groups of prime power
//! order: its axes. The coordinates are only a guess until [`Coordinates::shift_of`] has accepted
//! every generator, which proves the group abelian.

use std::ops::Range;

use itertools::iproduct;
use speedy::{Readable, Writable};

use crate::Point;
use crate::arithmetic::{Ring, prime_powers};
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory};

const UNSEEN: u32 = u32::MAX;

/// One cyclic summand of an orbit.
#[derive(Clone, Copy, Readable, Writable)]
pub struct Axis {
    pub orbit: u32,
    pub ring: Ring,
}

/// The orbits of more than one point, each listed by its coordinates, the first axis running
/// fastest.
#[derive(Clone, Readable, Writable)]
pub struct Coordinates {
    pub axes: Vec<Axis>,
    /// For each orbit and one more: where it starts in `points`, and in `axes`.
    starts: Vec<(u32, u32)>,
    points: Vec<Point>,
    /// The place of each point in `points`. Fixed points have none.
    places: Vec<u32>,
}

/// A generator that enlarged an orbit `copies` times. That power of it leads from the first point
/// to the one at the place `closing`.
struct Extension {
    copies: u32,
    closing: u32,
}

/// The axes of the Sylow subgroup whose order is the modulus of `ring`, each with the coordinate
/// that each extension has on it. They come from the Smith form of the relations.
fn sylow_axes(ring: Ring, extensions: &[Extension]) -> Vec<(Ring, Vec<u32>)> {
    let (count, modulus) = (extensions.len(), ring.modulus);
    // Each column has an entry for each relation, and then one for each extension.
    let mut columns = vec![vec![0; 2 * count]; count];
    for (relation, extension) in extensions.iter().enumerate() {
        let mut rest = extension.closing;
        for (column, earlier) in columns.iter_mut().zip(&extensions[..relation]) {
            column[relation] = (modulus - rest % earlier.copies % modulus) % modulus;
            rest /= earlier.copies;
        }
        columns[relation][relation] = extension.copies % modulus;
        columns[relation][count + relation] = 1;
    }
    let mut axes = Vec::new();
    while let Some((at, relation)) = iproduct!(0..columns.len(), 0..count)
        .filter(|&(at, relation)| columns[at][relation] != 0)
        .min_by_key(|&(at, relation)| ring.ideal(columns[at][relation]))
    {
        // The pivot divides all entries, so the other relations add nothing in its column.
        let mut pivot = columns.swap_remove(at);
        let unit = ring.normalizer(pivot[relation]);
        ring.scale(&mut pivot, unit);
        for column in &mut columns {
            let factor = column[relation] / pivot[relation];
            ring.subtract(column, &pivot, factor);
        }
        if pivot[relation] > 1 {
            axes.push((Ring { modulus: pivot[relation], ..ring }, pivot.split_off(count)));
        }
    }
    axes.extend(columns.into_iter().map(|mut column| (ring, column.split_off(count))));
    axes
}

impl Coordinates {
    /// Coordinates that fit `generators`, if those commute. Otherwise there may be none.
    pub fn guess(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Option<Self> {
        runtime.claim(degree, 5 * size_of::<Point>());
        let (points, places) = (memory::with_capacity(degree), memory::filled(degree, UNSEEN));
        let mut coordinates = Self { axes: Vec::new(), starts: vec![(0, 0)], points, places };
        for root in 0..degree as Point {
            if coordinates.places[root as usize] == UNSEEN {
                runtime.charge(generators.len());
                if generators.iter().any(|g| g.image(root) != root) {
                    let (orbit, extensions) = coordinates.grow_orbit(runtime, root, generators)?;
                    coordinates.add_orbit(runtime, &orbit, &extensions)?;
                }
            }
        }
        Some(coordinates)
    }

    /// The orbit of `root`, on which each generator in turn lays copies of what is there.
    fn grow_orbit(
        &mut self,
        runtime: &Runtime,
        root: Point,
        generators: &[Permutation],
    ) -> Option<(Vec<Point>, Vec<Extension>)> {
        let (mut orbit, mut extensions) = (vec![root], Vec::new());
        self.places[root as usize] = 0;
        for g in generators {
            let length = orbit.len();
            let closing = loop {
                let last_copy = orbit.len() - length..orbit.len();
                let place = self.places[g.image(orbit[last_copy.start]) as usize];
                if place != UNSEEN {
                    break place;
                }
                for at in last_copy {
                    let image = g.image(orbit[at]);
                    let place = &mut self.places[image as usize];
                    if *place != UNSEEN {
                        return None;
                    }
                    *place = orbit.len() as u32;
                    orbit.push(image);
                }
            };
            if orbit.len() > length {
                runtime.charge(2 * orbit.len());
                extensions.push(Extension { copies: (orbit.len() / length) as u32, closing });
            }
        }
        (orbit.len() > 1).then_some((orbit, extensions))
    }

    /// Lists `orbit` by its coordinates, if those tell its points apart.
    fn add_orbit(
        &mut self,
        runtime: &Runtime,
        orbit: &[Point],
        extensions: &[Extension],
    ) -> Option<()> {
        let (mut places, mut stride) = (memory::filled(orbit.len(), 0), 1_u32);
        let mut digits = memory::with_capacity::<u32>(orbit.len());
        for (prime, exponent) in prime_powers(orbit.len() as u32) {
            let sylow = Ring { prime, modulus: prime.pow(exponent) };
            for (ring, steps) in sylow_axes(sylow, extensions) {
                runtime.charge(orbit.len());
                digits.clear();
                digits.push(0);
                for (extension, step) in extensions.iter().zip(steps) {
                    let step = step % ring.modulus;
                    for at in 0..digits.len() * (extension.copies as usize - 1) {
                        let sum = digits[at] + step;
                        digits.push(sum.min(sum.wrapping_sub(ring.modulus)));
                    }
                }
                let next = stride.checked_mul(ring.modulus)?;
                places.iter_mut().zip(&digits).for_each(|(place, digit)| *place += digit * stride);
                stride = next;
                self.axes.push(Axis { orbit: self.orbit_count() as u32, ring });
            }
        }
        if stride as usize != orbit.len() {
            return None;
        }
        let start = self.points.len();
        self.points.resize(start + orbit.len(), UNSEEN);
        for (&point, place) in orbit.iter().zip(places) {
            let slot = &mut self.points[start + place as usize];
            if *slot != UNSEEN {
                return None;
            }
            *slot = point;
            self.places[point as usize] = start as u32 + place;
        }
        self.starts.push((self.points.len() as u32, self.axes.len() as u32));
        Some(())
    }

    pub fn degree(&self) -> usize {
        self.places.len()
    }

    pub fn orbit_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The orbit of `point`, unless that is fixed.
    pub fn orbit_of(&self, point: Point) -> Option<usize> {
        let place = self.places[point as usize];
        (place != UNSEEN).then(|| self.starts.partition_point(|&(start, _)| start <= place) - 1)
    }

    /// The points of an orbit. The first has the coordinates 0.
    pub fn points(&self, orbit: usize) -> &[Point] {
        &self.points[self.starts[orbit].0 as usize..self.starts[orbit + 1].0 as usize]
    }

    fn axes_of(&self, orbit: usize) -> Range<usize> {
        self.starts[orbit].1 as usize..self.starts[orbit + 1].1 as usize
    }

    /// The points of an orbit with their images under the translation by `shift`, which has an
    /// entry for every axis. `places` is scratch space.
    fn moves<'a>(
        &'a self,
        orbit: usize,
        shift: &[u32],
        places: &'a mut Vec<u32>,
    ) -> impl Iterator<Item = (Point, Point)> + 'a {
        let points = self.points(orbit);
        places.clear();
        places.resize(points.len(), 0);
        let mut stride = 1;
        for axis in self.axes_of(orbit) {
            let modulus = self.axes[axis].ring.modulus;
            let (first, others) = places[..stride * modulus as usize].split_at_mut(stride);
            let digits = (shift[axis] + 1..modulus).chain(0..shift[axis]);
            for (copy, digit) in others.chunks_mut(stride).zip(digits) {
                let offset = digit * stride as u32;
                copy.iter_mut().zip(&*first).for_each(|(place, lower)| *place = lower + offset);
            }
            first.iter_mut().for_each(|place| *place += shift[axis] * stride as u32);
            stride *= modulus as usize;
        }
        points.iter().zip(&*places).map(|(&point, &place)| (point, points[place as usize]))
    }

    /// What `element` adds on each axis, if it is a translation of every orbit and moves nothing
    /// else.
    pub fn shift_of(&self, runtime: &Runtime, element: &Permutation) -> Option<Vec<u32>> {
        runtime.charge(2 * self.degree());
        let (mut shift, mut places, mut moved) = (memory::filled(self.axes.len(), 0), vec![], 0);
        for orbit in 0..self.orbit_count() {
            let points = self.points(orbit);
            let image = element.image(points[0]);
            if image == points[0] {
                continue;
            }
            let mut place = self.places[image as usize].checked_sub(self.starts[orbit].0)?;
            if place as usize >= points.len() {
                return None;
            }
            for axis in self.axes_of(orbit) {
                let modulus = self.axes[axis].ring.modulus;
                (place, shift[axis]) = (place / modulus, place % modulus);
            }
            if self.moves(orbit, &shift, &mut places).any(|(x, image)| element.image(x) != image) {
                return None;
            }
            moved += points.len();
        }
        let all_moved = (0..).zip(element.images()).filter(|&(point, &image)| point != image);
        (all_moved.count() == moved).then_some(shift)
    }

    /// The translation that adds to each of some axes the amount beside it.
    pub fn translation(
        &self,
        runtime: &Runtime,
        amounts: impl Iterator<Item = (usize, u32)>,
    ) -> SparsePermutation {
        let (mut shift, mut orbits) = (memory::filled(self.axes.len(), 0), Vec::new());
        for (axis, amount) in amounts {
            shift[axis] = amount;
            orbits.push(self.axes[axis].orbit as usize);
        }
        orbits.sort_unstable();
        orbits.dedup();
        let (mut moves, mut places) = (Vec::new(), Vec::new());
        for orbit in orbits {
            moves.extend(self.moves(orbit, &shift, &mut places));
        }
        runtime.charge(shift.len() / 8 + 4 * moves.len());
        SparsePermutation::from_moves(moves)
    }
}
