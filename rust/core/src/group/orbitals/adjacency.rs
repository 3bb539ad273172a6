//! The 2-orbits as a sparse digraph: all but the longest suborbit inside each orbit.

use super::Orbitals;
use super::witnesses::{self, Listed};
use crate::runtime::{Runtime, Threshold, memory};

/// Below this degree a whole row costs no more than keeping track of neighbors.
const LEAST_DEGREE: Threshold = Threshold::new(128, 0);
/// Neighbors are listed only if no point has more than one in so many of all points.
const SPARSITY: usize = 4;

/// The neighbors of the root of each orbit.
#[derive(Clone)]
pub struct RootNeighbors {
    pub(crate) lists: Vec<Listed>,
    pub(crate) valency: usize,
}

impl RootNeighbors {
    /// The neighbors, unless some root has too many.
    pub fn new(runtime: &Runtime, orbitals: &Orbitals) -> Option<Self> {
        let degree = orbitals.degree();
        if degree < LEAST_DEGREE.get() {
            return None;
        }
        let orbits = 0..orbitals.orbits.count();
        let mut valency = 0;
        for orbit in orbits.clone() {
            let lengths = &orbitals.rows[orbit].lengths;
            let longest = longest_suborbits(runtime, orbitals, orbit);
            let unlisted: usize = longest.iter().map(|&color| lengths[color] as usize).sum();
            valency = valency.max(degree - unlisted);
            if valency * SPARSITY > degree {
                return None;
            }
        }
        let list = |orbit: usize| {
            let mut is_listed = memory::filled(orbitals.rows[orbit].lengths.len(), true);
            for color in longest_suborbits(runtime, orbitals, orbit) {
                is_listed[color] = false;
            }
            witnesses::list(runtime, orbitals, orbit, &is_listed)
        };
        Some(Self { lists: orbits.map(list).collect(), valency })
    }
}

/// For each orbit, the color of a longest suborbit in it, as seen from the root of `orbit`.
fn longest_suborbits(runtime: &Runtime, orbitals: &Orbitals, orbit: usize) -> Vec<usize> {
    let (orbits, row) = (&orbitals.orbits, &orbitals.rows[orbit]);
    runtime.charge(2 * row.lengths.len());
    let mut longest = memory::collect(orbits.roots().iter().map(|&root| row.color(root)));
    for (color, &point) in row.least_points.iter().enumerate() {
        let best = &mut longest[orbits.index(point)];
        if row.lengths[color] > row.lengths[*best] {
            *best = color;
        }
    }
    longest
}
