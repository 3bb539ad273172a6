//! Groups that contain the alternating group of a block, acting on that block alone.
//!
//! Up to that alternating group, fewer than m - 1 of the m points of the block tell only which
//! block it is. More points tell its *orientation*, a numbering up to even permutations. So each
//! block is replaced by one point of weight 1 and two orientations that bring the weight to m - 1,
//! and the k-closure is that of this small group on the sets of weight at most k.

use itertools::Itertools;
use num_bigint::BigUint;

use crate::Point;
use crate::arithmetic::Order;
use crate::coloring::Stabilizer;
use crate::group::actions::restricted;
use crate::group::{GeneratedGroup, Suborbits, Transitive};
use crate::perm::{Permutation, SparsePermutation};
use crate::refine::{WeightedRefiner, Weights};
use crate::routes::{Closer, Closure, Route};
use crate::runtime::{Runtime, memory};
use crate::search::find_group;
use crate::structure::Group;

/// Smaller blocks leave a short base.
pub const LEAST_BLOCK: usize = 5;
/// The order of the alternating group on such a block.
pub const LEAST_BLOCK_ORDER: u32 = 60;

/// The blocks that make up one orbit.
type Blocks = Vec<Vec<Point>>;

/// The points of the small group: the `others`, then the `blocks`, then two orientations for each
/// of the first blocks.
pub struct Contraction {
    others: Vec<Point>,
    blocks: Blocks,
    oriented: usize,
    /// For each point: the small point that stands for it, and its position in its block.
    places: Vec<(Point, Point)>,
}

impl Contraction {
    /// The contraction of the `oriented` and the `plain` blocks, each a union of orbits of blocks.
    pub fn new(degree: usize, oriented: Blocks, plain: Blocks) -> Self {
        let (count, blocks) = (oriented.len(), [oriented, plain].concat());
        let mut is_other = memory::filled(degree, true);
        blocks.iter().flatten().for_each(|&point| is_other[point as usize] = false);
        let others = Vec::from_iter((0..degree as Point).filter(|&point| is_other[point as usize]));
        let mut places = memory::filled(degree, (0, 0));
        for (small, points) in (0..).zip(others.chunks(1).chain(blocks.iter().map(Vec::as_slice))) {
            (0..).zip(points).for_each(|(at, &point)| places[point as usize] = (small, at));
        }
        Self { others, blocks, oriented: count, places }
    }

    /// The first orientation of a block. The second follows it.
    pub fn orientation(&self, block: usize) -> Point {
        (self.others.len() + self.blocks.len() + 2 * block) as Point
    }

    /// The number of small points.
    pub fn degree(&self) -> usize {
        self.orientation(self.oriented) as usize
    }

    /// The action of `group` on the small points.
    pub fn image(&self, runtime: &Runtime, group: &Group) -> Group {
        Group::new(
            self.degree(),
            group.generators(runtime).iter().map(|g| {
                runtime.charge(4 * g.degree());
                let place = |&point: &Point| self.places[g.image(point) as usize];
                let firsts = self.others.iter().chain(self.blocks.iter().map(|block| &block[0]));
                let mut images = Vec::from_iter(firsts.map(|point| place(point).0));
                for block in &self.blocks[..self.oriented] {
                    let first = self.orientation(place(&block[0]).0 as usize - self.others.len());
                    let section =
                        Permutation::from_images(block.iter().map(|x| place(x).1).collect());
                    let flip = Point::from(!section.is_even());
                    images.extend([first + flip, first + 1 - flip]);
                }
                Permutation::from_images(images)
            }),
        )
    }

    /// The order of the group of all permutations that fix the small points.
    pub fn kernel_order(&self) -> Order {
        let mut order = Order::default();
        let kinds =
            self.blocks.iter().enumerate().map(|(at, block)| (block.len(), at < self.oriented));
        for (count, (length, is_oriented)) in kinds.dedup_with_count() {
            let factor = Order::factorial(length as u32);
            order.multiply(&if is_oriented { factor.divided_by(2) } else { factor }, count);
        }
        order
    }

    /// Whether `group` contains all those permutations.
    pub fn has_kernel_in(&self, runtime: &Runtime, group: &Group) -> bool {
        let (kernel, order) = (self.kernel_order().value(), group.size(runtime));
        order % &kernel == BigUint::ZERO
            && self.image(runtime, group).size(runtime) * kernel == *order
    }

    /// A permutation of the points that acts on the small ones as `element` does.
    fn lift(&self, runtime: &Runtime, element: &SparsePermutation) -> SparsePermutation {
        runtime.charge(self.places.len());
        let (element, start) = (element.to_dense(self.degree()), self.others.len());
        let image = |small: usize| element.image(small as Point) as usize;
        let mut moves =
            Vec::from_iter((0..start).map(|at| (self.others[at], self.others[image(at)])));
        for (at, block) in self.blocks.iter().enumerate() {
            let target = image(start + at) - start;
            let mut images = self.blocks[target].clone();
            if at < self.oriented && element.image(self.orientation(at)) != self.orientation(target)
            {
                images.swap(0, 1);
            }
            moves.extend(block.iter().copied().zip(images));
        }
        SparsePermutation::from_moves(moves)
    }

    /// The points that complete to a base of the preimage of a small group with this `base`.
    fn base(&self, base: &[Point]) -> Vec<Point> {
        let mut points =
            Vec::from_iter(base.iter().filter_map(|&at| self.others.get(at as usize).copied()));
        for (at, block) in self.blocks.iter().enumerate() {
            let first = self.orientation(at);
            let may_flip =
                at >= self.oriented || base.contains(&first) || base.contains(&(first + 1));
            points.extend(&block[2 - usize::from(may_flip)..]);
        }
        points
    }

    /// The closure of the small group on the sets of weight at most `limit`.
    fn weighted_closure(&self, runtime: &Runtime, small: &Group, limit: usize) -> GeneratedGroup {
        let (degree, generators, orbits) =
            (self.degree(), small.generators(runtime), small.orbits(runtime));
        let mut weights = Weights {
            of_point: vec![1; self.orientation(0) as usize],
            required: (0..self.orientation(0)).collect(),
        };
        let (mut flipping, mut are_fixed) = (generators.to_vec(), true);
        for (at, block) in self.blocks[..self.oriented].iter().enumerate() {
            let (point, first) = ((self.others.len() + at) as Point, self.orientation(at));
            weights.of_point.extend([block.len() - 2; 2]);
            weights.required.extend([point; 2]);
            are_fixed &= orbits.length_of(point) == 1;
            if orbits.root_of(point) == point {
                let flip = SparsePermutation::from_moves([(first, first + 1), (first + 1, first)]);
                flipping.push(flip.to_dense(degree));
            }
        }
        if are_fixed && let Some(abelian) = small.abelian(runtime) {
            let weight = |point: Point| {
                weights.of_point[point as usize] + usize::from(point >= self.orientation(0))
            };
            return abelian.weighted_closure(runtime, weight, limit).generated(runtime);
        }
        let [small, overgroup] = [small.clone(), Group::new(degree, flipping)]
            .map(|group| Stabilizer::of(runtime, group));
        let mut refiner = WeightedRefiner::new(small, overgroup, weights, limit);
        find_group(runtime, &mut refiner, generators)
    }
}

/// For some orbits, blocks whose alternating groups are proved to lie in `group`.
fn alternating_blocks(runtime: &Runtime, group: &Group) -> Vec<Blocks> {
    let (generators, order) = (group.generators(runtime), group.size(runtime));
    if order % LEAST_BLOCK_ORDER != BigUint::ZERO {
        return Vec::new();
    }
    let mut orbits = group.orbits(runtime).lists();
    // Such blocks give the order more than one bit for each point.
    orbits.retain(|orbit| (LEAST_BLOCK as u64..=order.bits()).contains(&(orbit.len() as u64)));
    let smallest_blocks = |orbit: Vec<Point>| {
        let action = restricted(runtime, generators, &orbit);
        let suborbits = Suborbits::of(runtime, orbit.len(), &action);
        let Some(system) =
            Transitive::new(runtime, &suborbits).and_then(|group| group.small_blocks())
        else {
            return vec![orbit];
        };
        system.blocks().map(|block| block.iter().map(|&at| orbit[at as usize]).collect()).collect()
    };
    let mut found: Vec<Blocks> = orbits.into_iter().map(smallest_blocks).collect();
    found.retain(|blocks| blocks[0].len() >= LEAST_BLOCK);
    let is_proved = |blocks: Blocks| {
        Contraction::new(group.degree(), blocks, Vec::new()).has_kernel_in(runtime, group)
    };
    if found.len() < 2 || !is_proved(found.concat()) {
        found.retain(|blocks| is_proved(blocks.clone()));
    }
    found
}

/// The closure on tuples of `length` points, at least 3, if the group has such blocks.
pub fn closure(runtime: &Runtime, group: &Group, length: usize, close: Closer) -> Option<Closure> {
    let degree = group.degree();
    let found = Some(alternating_blocks(runtime, group)).filter(|found| !found.is_empty())?;
    // The closure holds the symmetric group of a block whose orientation no tuple can tell.
    let (mut oriented, mut plain): (Vec<_>, Vec<_>) =
        found.into_iter().partition(|blocks| blocks[0].len() - 1 <= length);
    let contract = |oriented: &[Blocks], plain: &[Blocks]| {
        Contraction::new(degree, oriented.concat(), plain.concat())
    };
    // It also does if the small group can flip that orientation alone.
    let mut order = contract(&oriented, &plain).image(runtime, group).size(runtime).clone();
    for at in (0..oriented.len()).rev() {
        let count = oriented[at].len();
        plain.push(oriented.remove(at));
        if contract(&oriented, &plain).image(runtime, group).size(runtime) << count == order {
            order >>= count;
        } else {
            oriented.extend(plain.pop());
        }
    }
    let contraction = contract(&oriented, &plain);
    let small = contraction.image(runtime, group).with_size(Some(order));
    let closure = if oriented.is_empty() {
        close(&small).generated(runtime).clone()
    } else {
        contraction.weighted_closure(runtime, &small, length)
    };
    let swaps = plain.iter().map(|blocks| {
        SparsePermutation::from_moves([(blocks[0][0], blocks[0][1]), (blocks[0][1], blocks[0][0])])
    });
    let lifted = closure.generators.iter().map(|g| contraction.lift(runtime, g));
    let mut order = contraction.kernel_order();
    order.multiply(&closure.order, 1);
    let (added, base) = (lifted.chain(swaps).collect(), contraction.base(&closure.base));
    let listed = GeneratedGroup { generators: added, base, order }
        .with_generators(runtime, group.generators(runtime));
    Some(Closure::new(Group::listed(degree, listed), Route::Alternating))
}
