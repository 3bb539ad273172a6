//! The kernel functions of `gap/support/group.gi`: orders and stabilizer chains.

use closures_core::closure::{is_seen_proper, proved_order};
use closures_core::group::{Mixer, RandomElements, StabilizerChain};
use closures_core::runtime::packing;
use closures_core::structure::Diligence;

use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("isCurrent", is_current),
    ("order", order),
    ("randomElements", random_elements),
    ("isSeenProper", is_proper),
    ("strongGenerators", strong_generators),
];

/// The random elements that one call gives.
const BATCH: usize = 20;

/// Whether this kernel packed a string, and not one that a saved workspace had before.
fn is_current(call: &Call) -> Result<Reply, Invalid> {
    Ok(packing::is_current(call.arguments[0].bytes()).into())
}

/// The third argument is `fail`, or the order and a base of an overgroup. The last is for the
/// tests.
fn order(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [points, generators, overgroup, diligence]) = (call.runtime, call.arguments());
    let domain = points.domain(runtime);
    let generators = generators.permutations(runtime, &domain);
    let overgroup = overgroup.given().map(|overgroup| {
        let [order, base] = overgroup.list() else { panic!("an order and a base were expected") };
        (order.large_integer(), domain.positions_among(&base.points()))
    });
    let overgroup = overgroup.as_ref().map(|(order, base)| (order, &base[..]));
    let diligence = match diligence.bytes() {
        b"hasty" => Diligence::Hasty,
        b"always reduce" => Diligence::AlwaysReduce,
        _ => Diligence::Usual,
    };
    Ok((&proved_order(runtime, domain.degree(), &generators, overgroup, diligence)).into())
}

/// For the generators of a group, and of a larger or equal one with the same 2-orbits.
fn is_proper(call: &Call) -> Result<Reply, Invalid> {
    let [points, subgroup, group] = call.arguments();
    let domain = points.domain(call.runtime);
    let [subgroup, group] = [subgroup, group].map(|list| list.permutations(call.runtime, &domain));
    Ok(is_seen_proper(call.runtime, &subgroup, &group).into())
}

/// A `base` and strong `generators` of a group of known order.
fn strong_generators(call: &Call) -> Result<Reply, Invalid> {
    let (generators, order, domain) = call.arguments[0].sized_group(call.runtime);
    let chain = StabilizerChain::of_order(call.runtime, domain.degree(), &generators, &[], &order);
    let (base, strong) = chain.strong_generators(call.runtime);
    Ok(Reply::record([
        (c"base", Reply::points(&base, &domain)),
        (c"generators", Reply::permutations(&strong, &domain)),
    ]))
}

/// Some nearly uniform elements, which depend on the seed that is the last argument.
fn random_elements(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [points, generators, seed]) = (call.runtime, call.arguments());
    let domain = points.domain(runtime);
    let mut random =
        RandomElements::new(runtime, domain.degree(), &generators.permutations(runtime, &domain));
    let starts: Vec<_> = (0..BATCH).map(|_| random.next(runtime)).collect();
    let mut mixer = Mixer::new(runtime, &starts, seed.integer() as u64);
    Ok(Reply::list((0..BATCH).map(|_| Reply::permutation(&mixer.next(runtime), &domain))))
}
