//! Words in one unknown permutation, which must lie in a known group.
//!
//! The points that can be traced through a word confine it to a coset of their stabilizer. A point
//! which that stabilizer fixes has a known image, and so closes a single gap on its way.

use std::rc::Rc;

use crate::Point;
use crate::coloring::Stabilizer;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

/// Stands for a point or a color that is not known yet.
pub const OPEN: Point = Point::MAX;

/// The unknown permutation, as far as it is known.
#[derive(Clone)]
pub struct Partial {
    pub images: Vec<Point>,
    pub preimages: Vec<Point>,
    /// The number of points that have an image.
    pub count: usize,
}

impl Partial {
    pub fn new(degree: usize) -> Self {
        let images = memory::filled(degree, OPEN);
        Self { preimages: images.clone(), images, count: 0 }
    }

    /// Gives `point` its `image`. Fails unless both are free.
    pub fn assign(&mut self, point: Point, image: Point) -> Option<()> {
        (self.images[point as usize] == OPEN && self.preimages[image as usize] == OPEN).then(|| {
            (self.images[point as usize], self.preimages[image as usize]) = (image, point);
            self.count += 1;
        })
    }
}

/// The stabilizer of a tuple, held as that of the least tuple in its orbit.
#[derive(Clone)]
pub struct Frame {
    pub group: Rc<Stabilizer>,
    /// An element of the whole group that takes the tuple to the least one.
    pub map: Permutation,
}

impl Frame {
    /// The stabilizer of the empty tuple.
    pub fn new(group: &Rc<Stabilizer>) -> Self {
        Self { group: group.clone(), map: Permutation::identity(group.orbits().degree()) }
    }

    /// The stabilizer of the tuple and `point`.
    pub fn fixing(&self, runtime: &Runtime, point: Point) -> Self {
        let mut map = memory::copied(self.map.images());
        self.group.carry(runtime, &mut map, point);
        let group = self.group.child(runtime, map[point as usize]);
        Self { group, map: Permutation::from_images(map) }
    }

    /// The number of the orbit of `point`.
    pub fn orbit(&self, point: Point) -> usize {
        self.group.orbits().index(self.map.image(point))
    }

    /// The length of the orbit of `point`.
    pub fn length(&self, point: Point) -> usize {
        self.group.orbits().length_of(self.map.image(point))
    }

    /// The generators of the stabilizer.
    pub fn generators(&self) -> impl Iterator<Item = Permutation> {
        let back = self.map.inverse();
        self.group.generators().iter().map(move |generator| generator.conjugated(&back))
    }
}

/// A factor of a word.
pub enum Letter {
    Unknown,
    InverseOfUnknown,
    /// A permutation and its inverse.
    Known(Permutation, Permutation),
}

impl Letter {
    pub fn known(permutation: Permutation) -> Self {
        let inverse = permutation.inverse();
        Self::Known(permutation, inverse)
    }

    /// The images under the letter, and those under its inverse.
    fn tables<'a>(&'a self, unknown: &'a Partial) -> [&'a [Point]; 2] {
        match self {
            Self::Unknown => [&unknown.images, &unknown.preimages],
            Self::InverseOfUnknown => [&unknown.preimages, &unknown.images],
            Self::Known(permutation, inverse) => [permutation.images(), inverse.images()],
        }
    }
}

/// How many of `tables` a point passes before it meets a gap, and where it then stands.
fn trace<'a>(tables: impl Iterator<Item = &'a [Point]>, mut point: Point) -> (usize, Point) {
    let mut passed = 0;
    for table in tables {
        if table[point as usize] == OPEN {
            break;
        }
        (passed, point) = (passed + 1, table[point as usize]);
    }
    (passed, point)
}

/// A word that must lie in a group.
#[derive(Clone)]
pub struct Word {
    letters: Rc<[Letter]>,
    /// The stabilizers of the traced points and of their images. They have the same least tuple,
    /// so the word maps each orbit of the first to the orbit of the second with the same number.
    source: Frame,
    target: Frame,
    /// The inverse of the map of `target`.
    back: Permutation,
}

impl Word {
    /// `group` is the stabilizer of the empty tuple.
    pub fn new(group: &Frame, letters: impl Into<Rc<[Letter]>>) -> Self {
        let back = group.map.clone();
        Self { letters: letters.into(), source: group.clone(), target: group.clone(), back }
    }

    /// The conjugate of `element` by the unknown.
    pub fn conjugate(group: &Frame, element: Permutation) -> Self {
        Self::new(group, [Letter::InverseOfUnknown, Letter::known(element), Letter::Unknown])
    }

    /// Traces each point once, and assigns the images that follow. Fails if the word cannot lie in
    /// the group. If `unknown` was complete, success proves that it does.
    pub fn deduce(&mut self, runtime: &Runtime, unknown: &mut Partial) -> Option<()> {
        let (degree, length) = (unknown.images.len(), self.letters.len());
        runtime.charge(2 * degree * length);
        for point in 0..degree as Point {
            let (passed, end) = trace(self.letters.iter().map(|l| l.tables(unknown)[0]), point);
            let is_fixed = self.source.length(point) == 1;
            if passed == length {
                if self.source.orbit(point) != self.target.orbit(end) {
                    return None;
                }
                if !is_fixed {
                    self.source = self.source.fixing(runtime, point);
                    self.target = self.target.fixing(runtime, end);
                    self.back = self.target.map.inverse();
                }
            } else if is_fixed {
                let image = self.back.image(self.source.map.image(point));
                let rest = self.letters[passed + 1..].iter().rev();
                let (returned, start) = trace(rest.map(|l| l.tables(unknown)[1]), image);
                if passed + 1 + returned == length {
                    match self.letters[passed] {
                        Letter::Unknown => unknown.assign(end, start)?,
                        _ => unknown.assign(start, end)?,
                    }
                }
            }
        }
        Some(())
    }

    /// The number of bits in the size of the coset that the word is confined to.
    pub fn freedom(&self) -> u64 {
        self.source.group.order().bits()
    }

    /// For each place of the unknown in the word, visits colors of the points and of their images
    /// that it must keep, as far as they are known, and the sizes of the color classes.
    pub fn for_each_coloring(&self, unknown: &Partial, mut visit: impl FnMut([&[u32]; 2], &[u32])) {
        let colors = |frame: &Frame, tables: Vec<&[Point]>| -> Vec<u32> {
            let color = |point| match trace(tables.iter().copied(), point) {
                (passed, end) if passed == tables.len() => frame.orbit(end) as u32,
                _ => OPEN,
            };
            (0..unknown.images.len() as Point).map(color).collect()
        };
        for (at, letter) in self.letters.iter().enumerate() {
            if matches!(letter, Letter::Known(..)) {
                continue;
            }
            let before = self.letters[..at].iter().rev().map(|l| l.tables(unknown)[1]).collect();
            let after = self.letters[at + 1..].iter().map(|l| l.tables(unknown)[0]).collect();
            let (before, after) = (colors(&self.source, before), colors(&self.target, after));
            visit(
                if matches!(letter, Letter::Unknown) {
                    [&before, &after]
                } else {
                    [&after, &before]
                },
                self.source.group.orbits().lengths(),
            );
        }
    }
}
