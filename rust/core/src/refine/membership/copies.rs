//! Copies of a group on lists of points, and the maps that act on them as the group does.

use rustc_hash::FxHashMap;
use speedy::{Readable, Writable};

use crate::Point;
use crate::group::StabilizerChain;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

/// Disjoint lists of points of one length, and a group on the positions in a list. A map is allowed
/// if it takes each list to a list, and moves the positions as an element of the group does.
///
/// One list asks for an element of the group. Its image under `r`, as the target, asks for an
/// element of the right coset of `r`.
#[derive(Clone, Readable, Writable)]
pub struct Copies {
    /// The group, or `None` for the alternating group, whose chain would be long.
    pub chain: Option<StabilizerChain>,
    /// The length of a list, which is at least 3 for the alternating group.
    pub length: usize,
    /// The lists, one after the other.
    pub points: Vec<Point>,
}

impl Copies {
    pub(super) fn lists(&self) -> std::slice::ChunksExact<'_, Point> {
        self.points.chunks_exact(self.length)
    }

    /// Whether `map` is allowed, from these lists to those of `target`.
    pub(super) fn are_carried(&self, runtime: &Runtime, target: &Self, map: &Permutation) -> bool {
        runtime.charge(8 * self.points.len());
        let places: FxHashMap<Point, usize> = target.points.iter().copied().zip(0..).collect();
        self.lists().all(|list| {
            let images = list.iter().map(|&point| places.get(&map.image(point)).copied());
            let Some(images) = images.collect::<Option<Vec<_>>>() else { return false };
            if images.iter().any(|place| place / self.length != images[0] / self.length) {
                return false;
            }
            let positions = images.iter().map(|place| (place % self.length) as Point);
            let section = Permutation::from_images(memory::collect(positions));
            match &self.chain {
                Some(chain) => section.is_identity() || chain.contains(runtime, &section),
                None => section.is_even(),
            }
        })
    }

    /// The lists with each point replaced by its rank, in a form that is the same for two `ranks`
    /// just if the map between them is allowed.
    pub(super) fn normal_form(&self, runtime: &Runtime, ranks: &Permutation) -> Vec<Vec<Point>> {
        let normal = |list: &[Point]| {
            let mut list = memory::copied(list);
            ranks.apply(&mut list);
            let least = match &self.chain {
                Some(chain) => chain.least_by_ranks(runtime, &list),
                None => even_sorting(&list),
            };
            memory::collect(least.images().iter().map(|&at| list[at as usize]))
        };
        let mut lists: Vec<_> = self.lists().map(normal).collect();
        lists.sort_unstable();
        lists
    }
}

/// The even permutation that takes the positions to those of the distinct `ranks` in increasing
/// order, but perhaps for the last two.
pub fn even_sorting(ranks: &[Point]) -> Permutation {
    let mut order = memory::collect(0..ranks.len() as Point);
    order.sort_unstable_by_key(|&at| ranks[at as usize]);
    if !Permutation::from_images(order.clone()).is_even() {
        order.swap(ranks.len() - 2, ranks.len() - 1);
    }
    Permutation::from_images(order)
}
