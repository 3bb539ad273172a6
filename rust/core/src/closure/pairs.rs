//! The 2-closure: the largest group with the same orbits on ordered pairs.

use num_bigint::BigUint;

use crate::coloring::{Certifying, Orbitals};
use crate::group::GeneratedGroup;
use crate::perm::{Permutation, without_repeats};
use crate::routes::{Closure, Method, Shape, two_closure_by};
use crate::runtime::Runtime;

/// The work per point that looking for the shape of a closed group may take.
const SHAPE_BUDGET_PER_POINT: usize = 20_000;

/// The 2-closure of the group that `generators` generate on `0..degree`. `bound` is a
/// number that its order does not exceed; if that is the order, it can save time.
pub fn two_closure(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    bound: Option<&BigUint>,
) -> Closure {
    two_closure_by(runtime, degree, generators, bound, Method::Automatic)
        .expect("the search always applies")
}

/// Whether all `candidates` keep the 2-orbits of the group that `generators` generate.
pub fn in_two_closure(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    candidates: &[Permutation],
) -> bool {
    let generators = without_repeats(generators.iter().cloned());
    let mut candidates = without_repeats(candidates.iter().cloned());
    candidates.retain(|candidate| !generators.contains(candidate));
    if candidates.is_empty() || generators.is_empty() {
        return candidates.is_empty();
    }
    let orbitals = Orbitals::of(runtime, degree, &generators, None);
    candidates.iter().all(|candidate| orbitals.is_automorphism(runtime, &candidate.to_sparse()))
}

/// The shape of a 2-closed `group` on `0..degree`.
pub fn shape_of_closed(runtime: &Runtime, degree: usize, group: GeneratedGroup) -> Shape {
    let (generators, order) = (group.dense_generators(runtime, degree), group.order.value());
    // Finding the group again is quick, unless the search has much to refute.
    let budget = (degree + 1000).saturating_mul(SHAPE_BUDGET_PER_POINT);
    let closure =
        runtime.within(budget, || two_closure(runtime, degree, &generators, Some(&order)));
    closure.and_then(|closure| closure.shape).unwrap_or_else(|| {
        Shape::leaf(degree, group, Some(Orbitals::of(runtime, degree, &generators, Some(&order))))
    })
}
