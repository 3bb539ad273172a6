//! The refiner for a closure on sets of points whose weights add up to at most a limit.

use std::rc::Rc;

use super::tuples::TupleRefiner;
use super::{Both, Cell, Node, Partition, Refiner};
use crate::Point;
use crate::coloring::Stabilizer;
use crate::perm::SparsePermutation;
use crate::runtime::{Runtime, memory, simd};

/// The weights of the points. The group keeps both tables.
pub struct Weights {
    /// What each point adds to the weight of a set.
    pub of_point: Vec<usize>,
    /// The point that a set must hold with this one, and that is fixed whenever this one is. It is
    /// the point itself, or an earlier point that requires no other.
    pub required: Vec<Point>,
}

/// Looks for the permutations that agree with some element of a group on each light set.
pub type WeightedRefiner = Both<TupleRefiner, LightSetRefiner>;

/// The part of [`WeightedRefiner`] that looks at the light sets. It is asked only about candidates
/// that keep the 2-orbits of the overgroup.
pub struct LightSetRefiner {
    group: Rc<Stabilizer>,
    weights: Weights,
    limit: usize,
    overgroup: Rc<Stabilizer>,
    /// The roles of the points in the empty set, once a candidate has needed them.
    roles: Vec<Role>,
    /// The cells of the points that the first branch has fixed.
    fixed: Vec<Cell>,
}

/// The part that a point plays in the sets that are being checked.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Chosen,
    Open,
    Excluded,
}

/// Maps that carry a set and its image under a candidate to the same least tuple, with the
/// stabilizer of that tuple.
#[derive(Clone)]
struct Matched {
    node: Rc<Stabilizer>,
    maps: [Vec<Point>; 2],
}

impl Matched {
    fn images(&self, point: Point) -> [Point; 2] {
        self.maps.each_ref().map(|map| map[point as usize])
    }

    /// Adds `point` to the set, if the group can still follow the candidate there.
    fn add(&mut self, runtime: &Runtime, point: Point) -> bool {
        let ([from, to], orbits) = (self.images(point), self.node.orbits());
        let is_matched = orbits.index(from) == orbits.index(to);
        if is_matched && orbits.length_of(from) > 1 {
            for map in &mut self.maps {
                self.node.carry(runtime, map, point);
            }
            self.node = self.node.child(runtime, from);
        }
        is_matched
    }
}

impl WeightedRefiner {
    /// The refiner for the sets up to the weight `limit`. The solutions must also keep the 2-orbits
    /// of `overgroup`, which contains the group and keeps the weights.
    pub fn new(
        group: Rc<Stabilizer>,
        overgroup: Rc<Stabilizer>,
        weights: Weights,
        limit: usize,
    ) -> Self {
        let pairs = TupleRefiner::new(overgroup.clone(), 2);
        let (roles, fixed) = Default::default();
        Self::of(pairs, LightSetRefiner { group, weights, limit, overgroup, roles, fixed })
    }
}

impl LightSetRefiner {
    /// The roles of the points in the empty set. Points with one stabilizer in the overgroup are
    /// matched together, so the first stands for all that can replace it in a set.
    fn without_twins(&self, runtime: &Runtime) -> Vec<Role> {
        let (Weights { of_point, required }, orbits) = (&self.weights, self.overgroup.orbits());
        let is_plain = (0..).zip(required).all(|(point, &other)| point == other);
        let mut roles = vec![Role::Open; self.degree()];
        for first in 0..self.degree() {
            let mut map = memory::collect(0..self.degree() as Point);
            self.overgroup.carry(runtime, &mut map, first as Point);
            let stabilizer = self.overgroup.child(runtime, first as Point);
            for later in first + 1..self.degree() {
                if stabilizer.orbits().length_of(map[later]) == 1
                    && orbits.length_of(later as Point) == orbits.length_of(first as Point)
                    && of_point[later] == of_point[first]
                    && (is_plain || required[later] == required[first])
                {
                    roles[later] = Role::Excluded;
                }
            }
        }
        roles
    }

    /// The weight that `point` adds to the set of the chosen points.
    fn cost(&self, roles: &[Role], point: Point) -> usize {
        let required = self.weights.required[point as usize];
        let added = [Some(point), (required != point).then_some(required)].into_iter().flatten();
        let added = added.filter(|&point| roles[point as usize] != Role::Chosen);
        added.map(|point| self.weights.of_point[point as usize]).sum()
    }

    /// Splits by the stabilizer of the newest `fixed` points, of which so many are taken that the
    /// weight `spare` is left.
    fn split(
        &self,
        runtime: &Runtime,
        partition: &mut Partition,
        fixed: &[Cell],
        spare: usize,
    ) -> u32 {
        runtime.charge(8 * self.degree());
        let (mut roles, mut room) = (vec![Role::Open; self.degree()], self.limit);
        let mut set = Vec::new();
        for point in fixed.iter().rev().map(|&cell| partition.points(cell)[0]) {
            let cost = self.cost(&roles, point);
            if cost + spare <= room {
                room -= cost;
                roles[point as usize] = Role::Chosen;
                roles[self.weights.required[point as usize] as usize] = Role::Chosen;
                set.push(point);
            }
        }
        let (mut node, mut digest) = (self.group.clone(), 0);
        let mut map = memory::collect(0..self.degree() as Point);
        for &point in set.iter().rev() {
            digest = simd::mix(digest, node.carry(runtime, &mut map, point) as u32);
            node = node.child(runtime, map[point as usize]);
        }
        let orbit = |point: Point| node.orbits().index(map[point as usize]) as u32 + 1;
        digest ^ partition.split_by(|x| if self.cost(&roles, x) <= room { orbit(x) } else { 0 })
    }

    /// Splits once for the lightest points and once for the heaviest.
    fn split_twice(&self, runtime: &Runtime, partition: &mut Partition, fixed: &[Cell]) -> Outcome {
        let heaviest = self.weights.of_point.iter().max().map_or(1, |weight| weight + 1);
        ([1, heaviest].map(|spare| self.split(runtime, partition, fixed, spare)), partition.count())
    }

    /// Whether the candidate is matched on every set that adds open points of weight at most `room`
    /// to the chosen ones.
    ///
    /// An element of the group is made to agree with the candidate on as many open points as it
    /// can. It serves for every set that avoids the others, so only those are branched on.
    fn is_matched(
        &self,
        runtime: &Runtime,
        set: &Matched,
        mut roles: Vec<Role>,
        room: usize,
    ) -> bool {
        runtime.charge(16 * self.degree());
        let required = |point: Point| self.weights.required[point as usize];
        let mut open = Vec::from_iter(0..self.degree() as Point);
        open.retain(|&point| {
            roles[point as usize] == Role::Open
                && roles[required(point) as usize] != Role::Excluded
                && self.cost(&roles, point) <= room
        });
        let mut greedy = set.clone();
        open.retain(|&point| !greedy.add(runtime, point));
        let mut branches = Vec::from_iter(open.into_iter().map(|point| {
            if roles[required(point) as usize] == Role::Chosen { point } else { required(point) }
        }));
        branches.sort_unstable();
        branches.dedup();
        drop(greedy);
        branches.into_iter().all(|point| {
            let (mut larger, mut next) = (set.clone(), roles.clone());
            let room = room - self.cost(&roles, point);
            next[point as usize] = Role::Chosen;
            roles[point as usize] = Role::Excluded;
            larger.add(runtime, point) && self.is_matched(runtime, &larger, next, room)
        })
    }
}

/// The digests of two splits, and the cell count after them.
type Outcome = ([u32; 2], Cell);

impl Refiner for LightSetRefiner {
    type Script = (Vec<Cell>, Outcome);

    fn degree(&self) -> usize {
        self.weights.of_point.len()
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, node: &Node) -> Self::Script {
        if node.fresh == 0 {
            self.fixed.clear();
        }
        self.fixed.extend(node.fixed);
        (self.fixed.clone(), self.split_twice(runtime, partition, &self.fixed))
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        (fixed, outcome): &Self::Script,
    ) -> bool {
        self.split_twice(runtime, partition, fixed) == *outcome
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let images = candidate.to_dense(self.degree()).images().to_vec();
        let maps = [memory::collect(0..self.degree() as Point), images];
        let empty = Matched { node: self.group.clone(), maps };
        if self.roles.is_empty() {
            self.roles = self.without_twins(runtime);
        }
        self.is_matched(runtime, &empty, self.roles.clone(), self.limit)
    }

    fn reads_cells(&self) -> bool {
        false
    }
}
