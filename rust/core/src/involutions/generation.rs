//! The exhaustive search for involutions that generate a group and have product 1.
//!
//! Exchanging two neighbors, one conjugated by the other, keeps the group and the product. So
//! the classes may be taken in increasing order, and the last involution follows from the rest.

use num_bigint::BigUint;

use crate::Point;
use crate::group::{Hints, StabilizerChain};
use crate::perm::{Orbits, Permutation};
use crate::runtime::Runtime;

/// So many of the proper subgroups last generated are kept. A tuple inside one needs no chain.
const KEPT_SUBGROUPS: usize = 32;

/// The last involutions of a tuple, which one parallel loop finds: two are tried, and one follows.
const ENDING: usize = 3;

/// The input of the search.
pub struct TupleSearch {
    /// The involutions that may occur, class by class.
    pub involutions: Vec<Permutation>,
    /// For each involution, the position at which its class starts.
    pub class_starts: Vec<u32>,
    /// The first two involutions of a tuple, up to conjugacy.
    pub pairs: Vec<[u32; 2]>,
    /// A base of the group.
    pub base: Vec<Point>,
    /// Its order.
    pub order: BigUint,
    /// The number of its orbits.
    pub orbit_count: usize,
}

/// A tuple of `length` involutions, at least 4, that generate the group and have product 1.
pub fn generating_tuple(
    runtime: &Runtime,
    search: &TupleSearch,
    length: usize,
) -> Option<Vec<Permutation>> {
    let TupleSearch { involutions, class_starts, .. } = search;
    let degree = involutions.first()?.degree();
    let followers = |position: u32| class_starts[position as usize]..involutions.len() as u32;
    let mut subgroups = Vec::<StabilizerChain>::new();
    let mut pending: Vec<Vec<u32>> = search.pairs.iter().rev().map(|pair| pair.to_vec()).collect();
    while let Some(start) = pending.pop() {
        runtime
            .progress(format_args!("tuples of length {length}: {} beginnings left", pending.len()));
        let next = followers(start[start.len() - 1]);
        if start.len() + ENDING < length {
            pending.extend(next.rev().map(|position| [&start[..], &[position]].concat()));
            continue;
        }
        // With the product of the start, one or two more involutions must give an involution.
        let product = |positions: &[u32]| {
            positions.iter().fold(Permutation::identity(degree), |product, &at| {
                product.then(&involutions[at as usize])
            })
        };
        let (known, needs_no_middle) = (product(&start), start.len() + 2 == length);
        let ends = runtime.map(
            if needs_no_middle { 1 } else { next.len() },
            degree + 4 * next.len(),
            || (),
            |(), at| {
                let middle = (!needs_no_middle).then_some(next.start + at as u32);
                let known = middle.map_or_else(
                    || known.clone(),
                    |middle| known.then(&involutions[middle as usize]),
                );
                let gives_involution = |&last: &u32| {
                    let image = |point| involutions[last as usize].image(known.image(point));
                    search.base.iter().all(|&point| image(image(point)) == point)
                        && search.base.iter().any(|&point| image(point) != point)
                };
                middle
                    .map_or(next.clone(), followers)
                    .filter(gives_involution)
                    .map(|last| (middle, last))
                    .collect::<Vec<_>>()
            },
        );
        for (middle, last) in ends.into_iter().flatten() {
            let positions: Vec<u32> = start.iter().copied().chain(middle).chain([last]).collect();
            let mut tuple: Vec<_> =
                positions.iter().map(|&at| involutions[at as usize].clone()).collect();
            let is_inside =
                |subgroup: &StabilizerChain| tuple.iter().all(|g| subgroup.contains(runtime, g));
            if Orbits::of(runtime, degree, &tuple).count() > search.orbit_count
                || subgroups.iter().rev().any(is_inside)
            {
                continue;
            }
            let hints =
                Hints { bound: Some(&search.order), base: Some(&search.base), ..Hints::default() };
            let subgroup = StabilizerChain::proved(runtime, degree, &tuple, &[], hints);
            if subgroup.order() == search.order {
                tuple.push(product(&positions));
                return Some(tuple);
            }
            subgroups.push(subgroup);
            subgroups.drain(..subgroups.len().saturating_sub(KEPT_SUBGROUPS));
        }
    }
    None
}
