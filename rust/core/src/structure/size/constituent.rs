//! A group on part of its points, and the group with one orbit replaced by other points.

use crate::Point;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

/// A group whose order is still to be found.
pub struct Part {
    pub degree: usize,
    pub generators: Vec<Permutation>,
}

impl Part {
    /// The action of `generators` on the invariant set `points`, generator by generator.
    pub fn on(runtime: &Runtime, generators: &[Permutation], points: &[Point]) -> Self {
        let degree = generators[0].degree();
        runtime.charge(degree + 2 * generators.len() * points.len());
        let mut position = memory::filled(degree, 0);
        (0..).zip(points).for_each(|(at, &point)| position[point as usize] = at);
        let generators = generators.iter().map(|g| g.restricted(points, &position)).collect();
        Self { degree: points.len(), generators }
    }

    /// The action on the points of this part and, after them, on those of `more`.
    pub fn beside(self, more: &[Permutation]) -> Self {
        let both = self.generators.iter().zip(more).map(|(ours, theirs)| {
            let shifted = theirs.images().iter().map(|image| image + self.degree as Point);
            Permutation::from_images(ours.images().iter().copied().chain(shifted).collect())
        });
        Self { degree: self.degree + more[0].degree(), generators: both.collect() }
    }
}
