//! The rules for choosing the cell that the first branch fixes a point of.

use std::cmp::Reverse;

use super::{Cell, Partition};
use crate::perm::Orbits;
use crate::runtime::Runtime;
use crate::runtime::test_mode::Threshold;

/// Once so many cells have been looked at along one branch, no choice scans all cells any more.
const MOST_SCANNED: Threshold = Threshold::new(1 << 19, 0);

/// A rule for choosing the target cell. Each known orbit in that cell, but one, must be refuted
/// or reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selector {
    /// A cell that is one known orbit needs no search. Among equals a large cell keeps the base
    /// short.
    WholeOrbit,
    /// A long orbit that fills much of its cell. In a geometry a short orbit is a point in special
    /// position, and fixing those ends in huge cells that counting cannot split.
    LongOrbit,
    /// The cell with the fewest orbits, even if it is tiny.
    FewOrbits,
    /// The largest of the cells that the last refinement split, or else of all. It depends on no
    /// known solution, and keeps the search in one part of a sparse graph until that is settled.
    Nearby,
}

impl Selector {
    /// The rules that go by known orbits, in the order in which the search tries them.
    pub const ALL: [Self; 3] = [Self::WholeOrbit, Self::LongOrbit, Self::FewOrbits];

    /// The cell whose first point the first branch fixes next; `None` at a leaf.
    pub fn target_cell(self, partition: &Partition, orbits: &Orbits) -> Option<Cell> {
        let cells = partition.cells().filter(|&cell| partition.len(cell) > 1);
        let len = |cell: Cell| partition.len(cell);
        // The orbit of the first point stands for all in its cell. That is a guess, but whether it
        // fills the cell does not depend on the point, and a canonical form asks nothing else.
        let orbit = |cell: Cell| orbits.length_of(partition.points(cell)[0]);
        let orbit_count = |cell: Cell| len(cell).div_ceil(orbit(cell));
        match self {
            Self::Nearby => cells.max_by_key(|&cell| len(cell)),
            Self::WholeOrbit => cells.max_by_key(|&cell| (orbit(cell) == len(cell), len(cell))),
            Self::LongOrbit => cells.max_by_key(|&cell| {
                ((((orbit(cell) - 1) as u64) << 32) / orbit_count(cell) as u64, len(cell))
            }),
            Self::FewOrbits => {
                cells.max_by_key(|&cell| (orbit(cell) > 1, Reverse(orbit_count(cell)), len(cell)))
            }
        }
    }
}

/// Chooses the target cells along one branch.
#[derive(Clone, Copy)]
pub struct Chooser {
    selector: Selector,
    /// The number of cells at the last choice.
    seen: Cell,
    /// All cells before this one are single points.
    cursor: Cell,
    scanned: usize,
}

impl Chooser {
    /// A chooser at the root.
    pub fn new(selector: Selector) -> Self {
        Self { selector, seen: 0, cursor: 0, scanned: 0 }
    }

    /// The cell to fix a point of next; `None` at a leaf.
    pub fn next(
        &mut self,
        runtime: &Runtime,
        partition: &Partition,
        orbits: &Orbits,
    ) -> Option<Cell> {
        let fresh = std::mem::replace(&mut self.seen, partition.count())..partition.count();
        let knows_nothing = orbits.count() == orbits.degree();
        let is_deep = self.scanned > MOST_SCANNED.get() && knows_nothing;
        if is_deep || self.selector == Selector::Nearby {
            runtime.charge(fresh.len());
            let split = fresh.flat_map(|cell| [partition.parent(cell), cell]);
            let largest = split.max_by_key(|&cell| partition.len(cell));
            if let Some(cell) = largest.filter(|&cell| partition.len(cell) > 1) {
                return Some(cell);
            }
        }
        if is_deep {
            self.cursor = (self.cursor..partition.count()).find(|&cell| partition.len(cell) > 1)?;
            return Some(self.cursor);
        }
        runtime.charge(partition.count() as usize);
        self.scanned += partition.count() as usize;
        self.selector.target_cell(partition, orbits)
    }
}
