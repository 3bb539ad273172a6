//! The sets of relations that are a class of some fusion, up to symmetry.
//!
//! A class is either symmetric or disjoint from its transpose. In the second case their union U is
//! found first, and then halved. That is sound because the square of U is symmetric, and constant
//! on the class, so it is constant on U. Out of m pairs of transposes there are 2^m unions, where
//! there would be 3^m sets, and few of the unions pass.

use std::cmp::Reverse;

use itertools::Itertools;

use super::choices::OrbitChoices;
use super::multipliers;
use super::plan::{Plan, search};
use super::stable::{Products, Stable};
use super::wanted::Wanted;
use crate::algebra::Algebra;
use crate::perm::{Orbits, Permutation};
use crate::runtime::{Runtime, Threshold};

/// So many unions are halved in one search, which bounds the memory for their plans.
const UNIONS_AT_ONCE: Threshold = Threshold::new(256, 1);

/// For each orbit of the multipliers, the parts of it that a class can hold.
type ChoicesByOrbit = Vec<Vec<Vec<u32>>>;

/// The choices off the diagonal for a class whose stabilizer in `group` is `subgroup`, in the order
/// of the search. The symmetries have the given `orbits` on the relations.
fn ordered_choices(
    runtime: &Runtime,
    algebra: &Algebra,
    (group, subgroup): (&[Permutation], &[Permutation]),
    orbits: &Orbits,
) -> ChoicesByOrbit {
    let mut by_orbit = multipliers::choices(runtime, group, subgroup);
    by_orbit.retain(|choices| {
        choices.first().is_some_and(|choice| !algebra.is_diagonal(choice[0] as usize))
    });
    // Heavy relations narrow the bounds fastest, and a long orbit gives the most use of the
    // symmetries.
    by_orbit.sort_by_key(|choices| {
        let first = choices[0][0];
        (
            Reverse(algebra.valencies[first as usize]),
            Reverse(orbits.length_of(first) / choices[0].len()),
            orbits.index(first),
        )
    });
    by_orbit
}

/// Puts each choice of `by_orbit` next to its transpose, and returns the unions of those pairs. No
/// choice may be symmetric.
fn pair_with_transposes(algebra: &Algebra, by_orbit: &mut ChoicesByOrbit) -> ChoicesByOrbit {
    let least_of_pair =
        |choice: &Vec<u32>| choice.iter().map(|&at| at.min(algebra.transposed[at as usize])).min();
    by_orbit.iter_mut().for_each(|choices| choices.sort_by_key(least_of_pair));
    by_orbit.iter().map(|choices| choices.chunks(2).map(<[_]>::concat).collect()).collect()
}

/// Good sets that `wanted` allows and whose valencies add up to at most `largest`. Each such set is
/// the image of one of these under the group of `symmetries`. That holds the `subgroups` of
/// multipliers.
pub fn up_to_symmetry(
    runtime: &Runtime,
    products: &Products,
    (wanted, largest): (Wanted, u64),
    subgroups: &[Vec<Permutation>],
    symmetries: &[Permutation],
) -> Vec<Vec<u32>> {
    let algebra = products.algebra;
    let orbits = Orbits::of(runtime, algebra.rank(), symmetries);
    let choices_of =
        |by_orbit: &ChoicesByOrbit| OrbitChoices::new(runtime, algebra, by_orbit, symmetries);
    let good_sets = |plans: &[Plan]| {
        search(runtime, "good sets", plans, |plan, taken, square| {
            let set: Vec<u32> = plans[plan].choices.relations(taken).collect();
            if !products.is_uniform_on(&set, square) {
                return None;
            }
            let (closure, _) = Stable::coarsest(algebra).with_class(products, &set)?;
            (wanted.allows(algebra, &closure) && wanted.allows_class(algebra, &set)).then_some(set)
        })
    };
    let mut found = Vec::new();
    for subgroup in subgroups {
        let is_symmetric = subgroup.iter().any(|g| g.images() == algebra.transposed);
        if wanted.symmetric.is_some_and(|symmetric| symmetric != is_symmetric) {
            continue;
        }
        let mut by_orbit = ordered_choices(runtime, algebra, (&subgroups[0], subgroup), &orbits);
        if is_symmetric {
            found.extend(good_sets(&[Plan::all_sets(runtime, &choices_of(&by_orbit), largest)]));
            continue;
        }
        let pairs = choices_of(&pair_with_transposes(algebra, &mut by_orbit));
        let plan = Plan::all_sets(runtime, &pairs, 2 * largest);
        let unions = search(runtime, "unions with the transpose", &[plan], |_, taken, square| {
            let union = pairs.relations(taken).collect_vec();
            (products.is_uniform_on(&union, square)
                && (!wanted.primitive || algebra.is_connected(&union)))
            .then(|| taken.to_vec())
        });
        let choices = choices_of(&by_orbit);
        for unions in unions.chunks(UNIONS_AT_ONCE.get()) {
            let plans = unions.iter().map(|union| Plan::halves(runtime, &choices, union, largest));
            found.extend(good_sets(&plans.collect_vec()));
        }
    }
    found
}
