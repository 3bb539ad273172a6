//! Colorings of the ordered pairs of points.

mod classes;
mod listing;
mod lists;
mod matrix;
mod orbitals;
mod rows;
mod symmetry;
mod tuples;

pub use classes::Classes;
pub use listing::lists_of;
pub use lists::ColorLists;
pub use matrix::ColorMatrix;
pub use rows::ColorRows;
pub use symmetry::{Leaders, Symmetry};
pub use tuples::Stabilizer;

use crate::Point;
use crate::perm::SparsePermutation;
use crate::runtime::Runtime;

/// A color for each point and each ordered pair.
///
/// Colors of pairs are only compared between rows whose points have one color. The
/// colors of `x`, `y` and `(x, y)` determine that of `(y, x)`, so rows tell all.
pub trait Coloring: Sync {
    /// The number of points.
    fn degree(&self) -> usize;

    /// The color of a point.
    fn point_color(&self, point: Point) -> u32;

    /// Replaces each `y` in `points` by the color of `(row, y)`.
    fn look_up(&self, row: Point, points: &mut [u32]);

    /// The number of table lookups that one color takes.
    fn lookup_cost(&self) -> usize;

    /// The coloring itself, if it is stored by lists.
    fn as_lists(&self) -> Option<&ColorLists> {
        None
    }

    /// The coloring as lists of neighbors, if it has such lists and they are short.
    fn adjacency(&self, _runtime: &Runtime) -> Option<&dyn Adjacency> {
        None
    }
}

/// A coloring by lists of neighbors.
///
/// Every automorphism maps neighbors to neighbors. If `y` is no neighbor of `x`, the colors of
/// the two points determine that of `(x, y)`, so a list tells as much as a row.
pub trait Adjacency: Sync {
    /// The most neighbors that a point has.
    fn valency(&self) -> usize;

    /// Sets `neighbors` to those of `point`, and returns the colors of the arcs to them.
    fn neighbors(&self, point: Point, neighbors: &mut Vec<Point>) -> &[u32];

    /// The number of table lookups that one neighbor takes.
    fn neighbor_cost(&self) -> usize;
}

/// A coloring that can certify its automorphisms.
pub trait Certifying: Coloring {
    /// Whether `candidate` keeps all colors. The answer is exact.
    fn is_automorphism(&self, runtime: &Runtime, candidate: &SparsePermutation) -> bool;
}
