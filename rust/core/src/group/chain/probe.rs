//! Deciding whether words in a group lie in a proved subgroup, from their images of some points.

use crate::Point;
use crate::perm::SchreierForest;
use crate::runtime::{Runtime, memory};

/// The trees of a subgroup's chain, and points that only the identity of the whole group fixes.
pub struct Probe<'a> {
    trees: Vec<&'a SchreierForest>,
    /// The roots of the trees, then the others.
    points: Vec<Point>,
}

impl<'a> Probe<'a> {
    /// Without a `base` of the whole group, all points are followed.
    pub fn new(degree: usize, trees: Vec<&'a SchreierForest>, base: Option<&[Point]>) -> Self {
        let mut points = memory::with_capacity(trees.len() + base.map_or(degree, <[_]>::len));
        points.extend(trees.iter().map(|tree| tree.points()[0]));
        match base {
            Some(base) => points.extend(base),
            None => points.extend(0..degree as Point),
        }
        Self { trees, points }
    }

    /// The work of testing a word of `length` letters.
    pub fn cost(&self, length: usize) -> usize {
        let sift: usize = self.trees.iter().map(|tree| tree.depth()).sum();
        (self.points.len() + 8) * (length + sift * 2 / 3 + 1)
    }

    /// The first of `count` words that is not in the subgroup. `apply` maps points by one of them.
    pub fn first_outside(
        &self,
        runtime: &Runtime,
        count: usize,
        length: usize,
        apply: impl Fn(usize, &mut [Point]) + Sync,
    ) -> Option<usize> {
        runtime.find_first(count, self.cost(length), Vec::new, |images, at| {
            images.clone_from(&self.points);
            apply(at, images);
            for (level, tree) in self.trees.iter().enumerate() {
                if !tree.contains(images[level]) {
                    return Some(at);
                }
                tree.carry_up(images[level], &mut images[level..]);
            }
            (*images != self.points).then_some(at)
        })
    }
}
