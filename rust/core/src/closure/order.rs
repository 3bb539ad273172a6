//! The order of a group, with the 2-closure as a source of bases.

use num_bigint::BigUint;

use super::pairs::two_closure;
use crate::Point;
use crate::arithmetic::Order;
use crate::group::Hints;
use crate::perm::Permutation;
use crate::runtime::Runtime;
use crate::structure::{Diligence, group_order};

/// The order of the group that `generators` generate on `0..degree`. `overgroup` is the order and a
/// base of a group that contains it.
pub fn proved_order(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    overgroup: Option<(&BigUint, &[Point])>,
    diligence: Diligence,
) -> Order {
    // A base of more than half the points saves nothing.
    let is_short = |base: &[Point], degree: usize| 2 * base.len() < degree;
    let find_base = |generators: &[Permutation], budget: usize| {
        let degree = generators[0].degree();
        let closure = runtime.within(budget, || two_closure(runtime, degree, generators, None))?;
        Some(closure.group.base).filter(|base| is_short(base, degree))
    };
    let hints = Hints {
        bound: overgroup.map(|(order, _)| order),
        base: overgroup.map(|(_, base)| base).filter(|base| is_short(base, degree)),
        find_base: &find_base,
    };
    group_order(runtime, degree, generators, hints, diligence)
}
