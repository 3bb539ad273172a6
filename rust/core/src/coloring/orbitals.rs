//! The 2-orbits of a group as a coloring.

use super::rows::ColorRows;
use super::symmetry::Symmetry;
use super::{Adjacency, Certifying, Coloring};
use crate::Point;
use crate::group::Orbitals;
use crate::perm::SparsePermutation;
use crate::runtime::Runtime;

impl ColorRows<'static> {
    /// The 2-orbits as relations, numbered as they first occur, row by row.
    pub fn of_orbitals(runtime: &Runtime, orbitals: &Orbitals) -> Self {
        let symmetry = Symmetry::new(runtime, orbitals.degree(), orbitals.generators());
        let mut rank = 0;
        Self::from_rows(runtime, symmetry, |root, colors| {
            let row = &orbitals.rows()[orbitals.orbits().index(root)];
            (0..).zip(colors).for_each(|(point, color)| *color = (rank + row.color(point)) as u32);
            rank += row.count();
        })
    }
}

impl Coloring for Orbitals {
    fn degree(&self) -> usize {
        self.degree()
    }

    fn point_color(&self, point: Point) -> u32 {
        self.orbits().index(point) as u32
    }

    #[inline]
    fn look_up(&self, row: Point, points: &mut [u32]) {
        self.look_up(row, points);
    }

    fn lookup_cost(&self) -> usize {
        self.lookup_cost()
    }

    fn adjacency(&self, runtime: &Runtime) -> Option<&dyn Adjacency> {
        self.sparse_neighbors(runtime).map(|_| self as &dyn Adjacency)
    }
}

impl Adjacency for Orbitals {
    fn valency(&self) -> usize {
        self.root_neighbors().valency
    }

    fn neighbors(&self, point: Point, neighbors: &mut Vec<Point>) -> &[u32] {
        let list = &self.root_neighbors().lists[self.orbits().index(point)];
        neighbors.clone_from(&list.points);
        self.forest().carry_down(point, neighbors);
        &list.colors
    }

    fn neighbor_cost(&self) -> usize {
        self.lookup_cost()
    }
}

impl Certifying for Orbitals {
    fn is_automorphism(&self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        self.are_kept_by(runtime, candidate)
    }
}
