//! Arithmetic for blocks of a prime size: the positions as a line over the prime field, and the
//! span of vectors with two entries.

use crate::Point;
use crate::arithmetic::inverse_modulo;
use crate::perm::Permutation;

/// A vector by two blocks and their entries. These are not 0, unless the two blocks are the same.
pub type Link = [(Point, u64); 2];

/// The positions in a block, numbered along a cycle of prime length.
pub struct Line {
    pub prime: u64,
    positions: Vec<Point>,
    /// The inverse of `positions`.
    numbers: Permutation,
}

impl Line {
    /// `turn` is one cycle through all positions.
    pub fn along(turn: &Permutation) -> Self {
        let cycle = std::iter::successors(Some(0), |&position| Some(turn.image(position)));
        let positions: Vec<_> = cycle.take(turn.degree()).collect();
        let numbers = Permutation::from_images(positions.clone()).inverse();
        Self { prime: turn.degree() as u64, positions, numbers }
    }

    /// The factor and the shift of `element`, if it is an affine map of the line.
    pub fn affine(&self, element: &Permutation) -> Option<(u64, u64)> {
        let image =
            |x: u64| u64::from(self.numbers.image(element.image(self.positions[x as usize])));
        let (factor, shift) = ((image(1) + self.prime - image(0)) % self.prime, image(0));
        (0..self.prime)
            .all(|x| image(x) == (factor * x + shift) % self.prime)
            .then_some((factor, shift))
    }
}

/// What one more vector does to a span.
pub enum Linked {
    /// It lay in the span.
    Already,
    /// It joined two classes.
    Now,
    /// The span now holds a unit vector.
    Everything,
}

/// Union-find modulo a span of vectors with two entries: the unit vector of each block is congruent
/// to a multiple, its weight, of that of its root.
pub struct Sums {
    prime: u64,
    parents: Vec<(Point, u64)>,
}

impl Sums {
    pub fn new(count: usize, prime: u64) -> Self {
        Self { prime, parents: (0..count as Point).map(|block| (block, 1)).collect() }
    }

    /// The root of `block`, and its weight.
    pub fn root(&mut self, mut block: Point) -> (Point, u64) {
        let mut weight = 1;
        while self.parents[block as usize].0 != block {
            let (parent, first) = self.parents[block as usize];
            let (grandparent, second) = self.parents[parent as usize];
            self.parents[block as usize] = (grandparent, first * second % self.prime);
            weight = weight * self.parents[block as usize].1 % self.prime;
            block = grandparent;
        }
        (block, weight)
    }

    /// Adds the vector to the span.
    pub fn add(&mut self, vector: Link) -> Linked {
        let [(first, a), (second, b)] = vector.map(|(block, entry)| {
            let (root, weight) = self.root(block);
            (root, entry * weight % self.prime)
        });
        if first == second {
            return if (a + b) % self.prime == 0 { Linked::Already } else { Linked::Everything };
        }
        self.parents[first as usize] =
            (second, (self.prime - b) * inverse_modulo(a, self.prime) % self.prime);
        Linked::Now
    }
}
