//! The kernel functions of `gap/support/normal.gi`.

use closures_core::closure::proved_order;
use closures_core::group::{NormalClosure, Sequence};
use closures_core::runtime::Threshold;
use closures_core::structure::Group;

use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] =
    &[("normalClosure", normal_closure), ("isSolvable", is_solvable)];

/// The work per point for the quick test of solvability. After that the series itself decides.
const SOLVABILITY_WORK: Threshold = Threshold::new(20_000, 0);

/// The normal closure in a group of some elements, and of the commutators of two further lists.
fn normal_closure(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [points, lists @ ..]) = (call.runtime, call.arguments::<5>());
    let domain = points.domain(runtime);
    let [group, elements, left, right] =
        lists.each_ref().map(|list| list.permutations(runtime, &domain));
    let commutators = left.iter().flat_map(|x| right.iter().map(|y| x.commutator(y)));
    let NormalClosure { generators, seeds } = NormalClosure::of(
        runtime,
        domain.degree(),
        &group,
        elements.into_iter().chain(commutators),
    );
    let normal = Group::new(domain.degree(), generators.clone());
    Ok(Reply::record([
        (c"generators", Reply::permutations(&generators, &domain)),
        (c"seeds", Reply::permutations(&seeds, &domain)),
        (c"size", proved_order(runtime, &normal, None, None).into()),
    ]))
}

/// Whether a group is solvable, or `fail` if that takes long.
fn is_solvable(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [points, generators]) = (call.runtime, call.arguments());
    let domain = points.domain(runtime);
    let generators = generators.permutations(runtime, &domain);
    let decide = || Sequence::of(runtime, domain.degree(), &generators).is_some();
    Ok(runtime.within(SOLVABILITY_WORK.get() * domain.degree(), decide).into())
}
