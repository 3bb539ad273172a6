//! Product actions and grids in which the group holds the alternating group of each coordinate.
//!
//! A tuple of words has a pattern of repeated letters in each coordinate. If it shows all letters
//! of a coordinate but one at most, it also orients that coordinate. Different patterns tell the
//! coordinates apart, so the closure permutes them as the group does, and is the product of the
//! group with some transpositions of letters. Those are found from the action on the orientations.

use num_bigint::BigUint;

use super::alternating::{Contraction, LEAST_BLOCK, LEAST_BLOCK_ORDER};
use crate::Point;
use crate::arithmetic::Order;
use crate::group::GeneratedGroup;
use crate::perm::{Orbits, Permutation, SparsePermutation};
use crate::routes::{Closure, Route};
use crate::runtime::Runtime;
use crate::structure::{Group, Letters, Node};

/// So many coordinates can each have a pattern of their own in a tuple of `length` words, at least 3.
/// A triple has five patterns. Longer tuples have ten or more that orient a coordinate, if any does,
/// and as many that do not.
pub fn pattern_count(length: usize) -> usize {
    if length == 3 { 5 } else { 10 }
}

/// The sets of coordinates, as bit masks, in which one odd permutation each gives an element of the
/// closure. `sizes` are the numbers of letters.
fn odd_sets(
    runtime: &Runtime,
    contraction: &Contraction,
    small: &Group,
    sizes: &[usize],
    length: usize,
) -> Vec<Point> {
    let (count, all) = (sizes.len(), 0..1 << sizes.len());
    let mut sets = Vec::from_iter(all.clone());
    for oriented in all.clone() {
        let is_oriented = |&at: &usize| oriented >> at & 1 == 1;
        if (0..count).filter(is_oriented).any(|at| length + 1 < sizes[at]) {
            continue;
        }
        // With one letter missing and none repeated, all oriented coordinates have one pattern.
        let marked = (0..count).filter(|at| !is_oriented(at) || length >= sizes[*at]);
        let fixing = marked.fold(small.clone(), |group, at| group.stabilizer(runtime, at as Point));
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
        let orbits = Orbits::of(
            runtime,
            1 << count,
            &Vec::from_iter(fixing.generators(runtime).iter().map(on_orientations)),
        );
        runtime.charge(sets.len() << count);
        sets.retain(|set| {
            all.clone().all(|word| orbits.index(word) == orbits.index(word ^ set & oriented))
        });
    }
    sets
}

/// The closure on tuples of `length` points, at least 3, if the group is of this kind.
pub fn closure(runtime: &Runtime, group: &Group, length: usize) -> Option<Closure> {
    // There are at least two coordinates, each with its alternating group.
    if group.orbits(runtime).count() > 1
        || group.size(runtime) % LEAST_BLOCK_ORDER.pow(2) != BigUint::ZERO
    {
        return None;
    }
    let Node::Letters(Letters { spelling, group }) = group.node(runtime) else { return None };
    let coordinates = spelling.coordinates(runtime)?;
    let sizes = Vec::from_iter(coordinates.iter().map(Vec::len));
    let contraction = Contraction::new(group.degree(), coordinates.clone(), Vec::new());
    if sizes.len() > pattern_count(length)
        || sizes.iter().any(|&size| size < LEAST_BLOCK)
        || !contraction.has_kernel_in(runtime, group)
    {
        return None;
    }
    let sets = odd_sets(runtime, &contraction, &contraction.image(runtime, group), &sizes, length);

    let top =
        Contraction::new(group.degree(), Vec::new(), coordinates.clone()).image(runtime, group);
    let mut order = top.order(runtime).clone();
    order.multiply(&contraction.kernel_order(), 1);
    order.multiply(&Order::product([sets.len() as u32]), 1);

    // The sets form a vector space in increasing order, so those at the powers of 2 are a basis.
    let generators = (0..sets.len().ilog2()).map(|at| sets[1 << at]).map(|set| {
        let odd = coordinates.iter().enumerate().filter(|(at, _)| set >> at & 1 == 1);
        SparsePermutation::from_moves(
            odd.flat_map(|(_, letters)| [(letters[0], letters[1]), (letters[1], letters[0])]),
        )
    });
    let base = coordinates.iter().flat_map(|letters| &letters[1..]).copied().collect();
    let listed = GeneratedGroup { generators: generators.collect(), base, order };
    let on_letters =
        Group::listed(group.degree(), listed.with_generators(runtime, group.generators(runtime)));
    let closure =
        Group::lifted(runtime, spelling.clone(), on_letters).expect("all words are points");
    Some(Closure::new(closure, Route::Power))
}
