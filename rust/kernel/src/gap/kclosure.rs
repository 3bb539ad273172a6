//! The kernel functions of `gap/kclosure.gi`.

use std::rc::Rc;

use closures_core::closure::{
    Method, closed_by_base, in_k_closure, k_closure, orbit_count, proved_order, symmetric_closure,
};
use closures_core::coloring::Stabilizer;

use super::argument::Domain;
use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("closureOnTuples", closure),
    ("closedByBase", by_base),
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
    let closure = is_unsized.then(|| symmetric_closure(runtime, &group, length)).flatten();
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
