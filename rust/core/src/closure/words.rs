//! Product actions and grids in which the group holds the alternating group of each coordinate.
//!
//! A tuple of words has a pattern of repeated letters in each coordinate. If it shows all letters
//! of a coordinate but one at most, it also orients that coordinate. Different patterns tell the
//! coordinates apart, so the closure permutes them as the group does, and is the product of the
//! group with some transpositions of letters. Those are found from the action on the orientations.

use super::alternating::{Contraction, LEAST_BLOCK};
use super::parts::{group_on, order_of};
use crate::Point;
use crate::arithmetic::Order;
use crate::coloring::Stabilizer;
use crate::group::{GeneratedGroup, SuborbitSampler};
use crate::perm::{Orbits, Permutation, SparsePermutation};
use crate::runtime::Runtime;
use crate::structure::{Letters, find_grid, find_power};

/// Triples have so many patterns, and longer tuples at least so many of either kind.
pub const PATTERNS: [usize; 2] = [5, 10];

/// The letters of a transitive group, its action on them, and the letters of each coordinate.
fn spell(
    runtime: &Runtime,
    group: &Stabilizer,
) -> Option<(Letters, Vec<Permutation>, Vec<Vec<Point>>)> {
    let mut sampler = SuborbitSampler::new(runtime, group.orbits().degree(), group.generators());
    let suborbits = sampler.suborbits(runtime, 0);
    let transitive = sampler.transitive(runtime, &suborbits);
    if let Some(power) = find_power(&transitive) {
        let coordinates = power.coordinates.blocks().map(<[Point]>::to_vec).collect();
        return Some((power.letters, power.induced, coordinates));
    }
    let (letters, induced, rows) = find_grid(&transitive)?;
    let (rows, count) = (rows as Point, letters.count() as Point);
    let is_grid = rows as usize * (count - rows) as usize == letters.degree();
    is_grid.then(|| (letters, induced, vec![(0..rows).collect(), (rows..count).collect()]))
}

/// The sets of coordinates, as bit masks, in which one odd permutation each gives an element of the
/// closure. `sizes` are the numbers of letters.
fn odd_sets(
    runtime: &Runtime,
    contraction: &Contraction,
    action: Vec<Permutation>,
    sizes: &[usize],
    length: usize,
) -> Vec<Point> {
    let (count, all) = (sizes.len(), 0..1 << sizes.len());
    let small = group_on(runtime, contraction.degree(), action);
    let mut sets = Vec::from_iter(all.clone());
    for oriented in all.clone() {
        let is_oriented = |&at: &usize| oriented >> at & 1 == 1;
        if (0..count).filter(is_oriented).any(|at| length + 1 < sizes[at]) {
            continue;
        }
        // With one letter missing and none repeated, all oriented coordinates have one pattern.
        let marked = (0..count).filter(|at| !is_oriented(at) || length >= sizes[*at]);
        let fixing =
            small.generators_fixing(runtime, &Vec::from_iter(marked.map(|at| at as Point)));
        let on_orientations = |g: &Permutation| {
            runtime.charge(count << count);
            let image = |word: Point| {
                let bits = (0..count).filter(is_oriented).map(|at| {
                    let image = g.image(contraction.orientation(at) + (word >> at & 1));
                    let offset = image - contraction.orientation(0);
                    (offset & 1) << (offset / 2)
                });
                bits.sum::<Point>() | word & !oriented
            };
            Permutation::from_images(all.clone().map(image).collect())
        };
        let orbits =
            Orbits::of(runtime, 1 << count, &Vec::from_iter(fixing.iter().map(on_orientations)));
        runtime.charge(sets.len() << count);
        sets.retain(|set| {
            all.clone().all(|word| orbits.index(word) == orbits.index(word ^ set & oriented))
        });
    }
    sets
}

/// The closure on tuples of `length` points, at least 3, if the group is of this kind.
pub fn closure(runtime: &Runtime, group: &Stabilizer, length: usize) -> Option<GeneratedGroup> {
    (group.orbits().count() == 1 && group.order() % 3600_u32 == 0_u8.into()).then_some(())?;
    let (letters, induced, coordinates) = spell(runtime, group)?;
    let (count, sizes) = (coordinates.len(), Vec::from_iter(coordinates.iter().map(Vec::len)));
    let contraction = Contraction::new(letters.count(), coordinates.clone(), Vec::new());
    (count <= PATTERNS[usize::from(length > 3)]
        && sizes.iter().all(|&size| size >= LEAST_BLOCK)
        && contraction.has_kernel_in(runtime, &induced, group.order()))
    .then_some(())?;
    let sets =
        odd_sets(runtime, &contraction, contraction.action(runtime, &induced), &sizes, length);

    let top = Contraction::new(letters.count(), Vec::new(), coordinates.clone());
    let mut order = order_of(runtime, count, &top.action(runtime, &induced));
    let marks = if order == Order::default() { 0 } else { count - 1 };
    order.multiply(&contraction.kernel_order(), 1);
    order.multiply(&Order::product([sets.len() as u32]), 1);

    // The sets form a vector space in increasing order, so those at the powers of 2 are a basis.
    let dictionary = letters.dictionary(runtime);
    let basis = (0..sets.len().ilog2()).map(|at| sets[1 << at]);
    let generators = basis.map(|set| {
        let odd = coordinates.iter().enumerate().filter(|(at, _)| set >> at & 1 == 1);
        let swaps =
            odd.flat_map(|(_, letters)| [(letters[0], letters[1]), (letters[1], letters[0])]);
        dictionary.lift(runtime, &SparsePermutation::from_moves(swaps).to_dense(letters.count()))
    });
    // The constant words leave only permutations of the coordinates.
    let word = |symbol: &dyn Fn(usize) -> usize| {
        dictionary.point(&mut Vec::from_iter((0..count).map(|at| coordinates[at][symbol(at)])))
    };
    let constant = (0..sizes.iter().max()? - 1).map(|symbol| word(&|at| symbol.min(sizes[at] - 1)));
    let marked = (0..marks).map(|coordinate| word(&|at| usize::from(at == coordinate)));
    let closure = GeneratedGroup {
        generators: generators.collect(),
        base: constant.chain(marked).collect(),
        order,
    };
    Some(closure.with_generators(runtime, group.generators()))
}
