//! Alternating groups, as the kernels of a sign.
//!
//! The search would learn the sign of a map only at its leaves. So where all solutions keep the points
//! of an alternating group, the problem is solved in the symmetric group, and then halved.

use rustc_hash::FxHashMap;

use crate::Point;
use crate::group::GeneratedGroup;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory};

/// The sign of the maps that take one list of points to another.
pub struct Sign {
    positions: FxHashMap<Point, Point>,
}

impl Sign {
    /// The sign of the maps onto `list`.
    pub fn onto(list: &[Point]) -> Self {
        Self { positions: list.iter().copied().zip(0..).collect() }
    }

    /// Whether the map from `source` by `map` is odd.
    pub fn is_odd_from(&self, source: &[Point], map: &Permutation) -> bool {
        let positions = source.iter().map(|&point| self.positions[&map.image(point)]);
        !Permutation::from_images(memory::collect(positions)).is_even()
    }

    /// Whether `element`, which keeps the list, is odd on it.
    fn is_odd(&self, element: &SparsePermutation) -> bool {
        let moves = element.moves().iter().filter(|(point, _)| self.positions.contains_key(point));
        let numbers: FxHashMap<_, _> = moves.clone().map(|&(point, _)| point).zip(0..).collect();
        !Permutation::from_images(moves.map(|(_, image)| numbers[image]).collect()).is_even()
    }

    /// An odd generator of `group` that moves few points, unless all are even.
    pub fn odd_generator<'a>(&self, group: &'a GeneratedGroup) -> Option<&'a SparsePermutation> {
        group.generators.iter().filter(|g| self.is_odd(g)).min_by_key(|g| g.moves().len())
    }

    /// The even elements of `group`, by Schreier's lemma.
    pub fn kernel(&self, runtime: &Runtime, group: GeneratedGroup) -> GeneratedGroup {
        let Some(odd) = self.odd_generator(&group) else { return group };
        let back = SparsePermutation::from_moves(odd.moves().iter().map(|&(x, y)| (y, x)));
        let mut generators = Vec::new();
        for g in &group.generators {
            runtime.charge(64 * (g.moves().len() + odd.moves().len()));
            let [first, second] = match self.is_odd(g) {
                true => [g.then(&back), odd.then(g)],
                false => [g.clone(), odd.then(g).then(&back)],
            };
            let is_new = second != first && !second.moves().is_empty();
            generators.extend(Some(first).filter(|g| !g.moves().is_empty()));
            generators.extend(is_new.then_some(second));
        }
        let base = if generators.is_empty() { Vec::new() } else { group.base };
        GeneratedGroup { generators, base, order: group.order.divided_by(2) }
    }
}
