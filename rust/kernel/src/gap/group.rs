//! The kernel functions of `gap/support/group.gi`: orders and stabilizer chains.

use closures_core::closure::proved_order;
use closures_core::group::{RandomElements, StabilizerChain};
use closures_core::runtime::packing;

use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("isCurrent", is_current),
    ("provedOrder", order),
    ("hastyOrder", hasty_order),
    ("randomElements", random_elements),
    ("strongGenerators", strong_generators),
];

/// The random elements that one call gives.
const BATCH: usize = 20;

/// Whether this kernel packed a string, and not one that a saved workspace had before.
fn is_current(call: &Call) -> Result<Reply, Invalid> {
    Ok(packing::is_current(call.arguments[0].bytes()).into())
}

/// What [`Reply::learned`] has. The second argument is `fail`, or the order and a base of an
/// overgroup.
fn order(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [group, overgroup]) = (call.runtime, call.arguments());
    let (group, domain) = group.group(runtime);
    let overgroup = overgroup.given().map(|overgroup| {
        let [order, base] = overgroup.list() else { panic!("an order and a base were expected") };
        (order.large_integer(), domain.positions_among(&base.points()))
    });
    let (bound, base) = overgroup.unzip();
    proved_order(runtime, &group, bound.as_ref(), base.as_deref());
    Ok(Reply::record(Reply::learned(runtime, &group)))
}

/// For the tests: the order by a chain whose proof has most of the work to do.
fn hasty_order(call: &Call) -> Result<Reply, Invalid> {
    let (group, domain) = call.arguments[0].group(call.runtime);
    let chain =
        StabilizerChain::hasty(call.runtime, domain.degree(), group.generators(call.runtime));
    Ok((&chain.factored_order()).into())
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
    let mut mixed = RandomElements::warm(runtime, &starts, seed.integer() as u64);
    Ok(Reply::list((0..BATCH).map(|_| Reply::permutation(&mixed.next(runtime), &domain))))
}
