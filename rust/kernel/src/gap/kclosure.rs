//! The kernel functions of `gap/kclosure.gi`.

use std::rc::Rc;

use closures_core::closure::{
    Method, closed_by_base, in_k_closure, k_closure, of_disjoint_union, of_grid, orbit_count,
    proved_order, symmetric_closure,
};
use closures_core::coloring::Stabilizer;
use closures_core::runtime::Runtime;
use closures_core::structure::Group;

use super::argument::Domain;
use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("closureOnTuples", closure),
    ("closedByBase", by_base),
    ("closureOfDisjointUnion", |call| by_factors(call, of_disjoint_union)),
    ("closureOfGrid", |call| by_factors(call, of_grid)),
    ("inKClosure", contains),
    ("nrKOrbits", count),
    ("kOrbitRepresentatives", representatives),
];

/// The first arguments: a group, and k.
fn read(call: &Call) -> (Rc<Stabilizer>, usize, Domain) {
    let (group, domain) = call.arguments[0].group(call.runtime);
    (Stabilizer::of(call.runtime, group), call.arguments[1].integer(), domain)
}

/// The size of a highly transitive group is slow to come by, and is not needed.
fn closure(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [group, length], method) =
        (call.runtime, call.arguments(), call.session.method()?);
    let ((group, domain), length) = (group.group(runtime), length.integer());
    let is_unsized = method == Method::Automatic && group.known_size().is_none();
    let closure = if is_unsized { symmetric_closure(runtime, &group, length) } else { None };
    let closure = closure.unwrap_or_else(|| {
        proved_order(runtime, &group, None, None);
        k_closure(runtime, &Stabilizer::of(runtime, group.clone()), length, method)
    });
    Ok(Reply::closure(runtime, &group, &closure, None, &domain))
}

fn by_base(call: &Call) -> Result<Reply, Invalid> {
    let (group, length, domain) = read(call);
    let closure = closed_by_base(call.runtime, &group, length);
    Ok(closure.map(|closure| Reply::group(closure.group.generated(call.runtime), &domain)).into())
}

/// A way to the closure of a product, from a function that closes the factors.
type ByFactors = fn(&Runtime, &Group, &dyn Fn(&Group) -> Group) -> Option<Group>;

/// The closure, or `fail` if the group is no product of that kind.
fn by_factors(call: &Call, of_product: ByFactors) -> Result<Reply, Invalid> {
    let (runtime, [group, length]) = (call.runtime, call.arguments());
    let (group, domain) = group.group(runtime);
    let close = |factor: &Group| {
        let factor = Stabilizer::of(runtime, factor.clone());
        k_closure(runtime, &factor, length.integer(), Method::Automatic).group
    };
    let closure = of_product(runtime, &group, &close);
    Ok(closure.map(|closure| Reply::group(closure.generated(runtime), &domain)).into())
}

fn contains(call: &Call) -> Result<Reply, Invalid> {
    let (group, length, domain) = read(call);
    let candidates = call.arguments[2].permutations(call.runtime, &domain);
    Ok(in_k_closure(call.runtime, &group, &candidates, length).into())
}

/// The digits to the base 2^32, least significant first.
fn count(call: &Call) -> Result<Reply, Invalid> {
    let (group, _) = call.arguments[0].group(call.runtime);
    Ok(orbit_count(call.runtime, &group, call.arguments[1].integer()).to_u32_digits().into())
}

fn representatives(call: &Call) -> Result<Reply, Invalid> {
    let (group, length, domain) = read(call);
    Ok(Reply::list(
        group
            .representatives(call.runtime, length)
            .into_iter()
            .map(|tuple| Reply::points(&tuple, &domain)),
    ))
}
