//! A subgroup on its moved points.

use crate::Point;
use crate::arithmetic::Order;
use crate::group::actions::restricted;
use crate::inside::ambient::{Ambient, Placed};
use crate::perm::Permutation;
use crate::refine::Subgroup;
use crate::runtime::{Runtime, Threshold, memory};
use crate::structure::Group;

/// Up to so many bits in its order, the chain of a group costs less than its tree.
const CHAIN_BITS: Threshold = Threshold::new(128, 8);

/// Whether the chain of `group` is cheap.
pub fn has_short_chain(runtime: &Runtime, group: &Group) -> bool {
    group.size(runtime).bits() <= CHAIN_BITS.get() as u64
}

/// Whether `group` holds `element`, for a caller that asks often.
pub fn holds(runtime: &Runtime, group: &Group, element: &Permutation) -> bool {
    if has_short_chain(runtime, group) {
        group.chain(runtime);
    }
    group.contains(runtime, element)
}

/// Whether `group` is the symmetric group on its points.
pub fn is_symmetric(runtime: &Runtime, group: &Group) -> bool {
    *group.order(runtime) == Order::factorial(group.degree() as u32)
}

/// A group that moves just `points`, among `0..degree`.
pub struct Moved {
    ambient: Ambient,
    pub points: Vec<Point>,
    pub degree: usize,
}

impl Moved {
    pub fn new(runtime: &Runtime, placed: Placed) -> Self {
        let mut group = placed.ambient.group().clone();
        let orbits = group.orbits(runtime);
        let moved = (0..group.degree() as Point).filter(|&x| orbits.length_of(x) > 1);
        let moved: Vec<_> = moved.collect();
        if moved.len() < group.degree() {
            let generators = restricted(runtime, group.generators(runtime), &moved);
            group = Group::new(moved.len(), generators).with_size(group.known_size().cloned());
        }
        let points = memory::collect(moved.iter().map(|&at| placed.points[at as usize]));
        Self { ambient: Ambient::new(group), points, degree: placed.degree }
    }

    /// The group on the positions of its points.
    pub fn group(&self) -> &Group {
        self.ambient.group()
    }

    pub fn placed(&self) -> Placed<'_> {
        Placed { ambient: &self.ambient, points: &self.points, degree: self.degree }
    }

    /// The same group with no other points.
    pub fn alone(&self) -> Self {
        let (ambient, degree) = (Ambient::new(self.group().clone()), self.points.len());
        Self { ambient, points: memory::collect(0..degree as Point), degree }
    }

    pub fn for_search(&self, runtime: &Runtime) -> Subgroup<'_> {
        let (chain, generators) = (self.group().chain(runtime), self.group().generators(runtime));
        Subgroup { chain, generators, points: &self.points }
    }

    /// The points of `group` that this one fixes, if `group` is a symmetric group that holds it.
    pub fn complement_in(&self, runtime: &Runtime, group: Placed) -> Option<Vec<Point>> {
        let mut is_moved = memory::filled(self.degree, false);
        self.points.iter().for_each(|&point| is_moved[point as usize] = true);
        let mut rest = group.points.to_vec();
        rest.retain(|&point| !is_moved[point as usize]);
        let is_inside = rest.len() + self.points.len() == group.points.len();
        (is_inside && is_symmetric(runtime, group.ambient.group())).then_some(rest)
    }

    /// Whether all of `group` normalizes this one.
    pub fn is_normal_under(&self, runtime: &Runtime, group: Placed) -> bool {
        let own = self.placed().generators(runtime);
        let is_inside = |g: Permutation| {
            self.placed().restrict(&g).is_some_and(|g| holds(runtime, self.group(), &g))
        };
        group.generators(runtime).iter().all(|g| own.iter().all(|h| is_inside(h.conjugated(g))))
    }
}
