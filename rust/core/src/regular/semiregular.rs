//! Semiregular groups, whose elements are known by the image of one point.

use crate::Point;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, memory};

/// A group in which only the identity fixes a point.
pub struct Semiregular {
    /// Each takes 0 to the least point that the earlier ones do not reach. So they depend only on
    /// the group.
    pub generators: Vec<Permutation>,
    pub orbits: Orbits,
    forest: SchreierForest,
}

impl Semiregular {
    /// The group of `given`, which the caller knows to be semiregular.
    pub fn new(runtime: &Runtime, degree: usize, given: &[Permutation]) -> Self {
        let orbits = Orbits::of(runtime, degree, given);
        let forest = SchreierForest::new(runtime, degree, given, orbits.roots());
        let (mut reached, mut generators) = (OrbitBuilder::new(degree), Vec::new());
        for point in (0..degree as Point).filter(|&point| orbits.index(point) == 0) {
            if reached.root(point) != 0 {
                runtime.charge(degree * (forest.depth() + 2));
                generators.push(forest.transversal(point));
                reached.absorb(&generators[generators.len() - 1]);
            }
        }
        Self { generators, orbits, forest }
    }

    pub fn order(&self) -> usize {
        self.orbits.length_of(0)
    }

    /// The element that takes `point` to `image`, if there is one.
    pub fn element(&self, point: Point, image: Point) -> Option<Permutation> {
        if self.orbits.index(point) != self.orbits.index(image) {
            return None;
        }
        let mut images = memory::collect(0..self.orbits.degree() as Point);
        self.forest.carry_up(point, &mut images);
        self.forest.carry_down(image, &mut images);
        Some(Permutation::from_images(images))
    }
}
