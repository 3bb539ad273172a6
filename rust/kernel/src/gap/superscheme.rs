//! The kernel functions of `gap/superscheme.gi`.

use closures_core::coloring::Stabilizer;
use closures_core::superscheme::{TupleOrbits, automorphisms, extensions};

use super::argument::Domain;
use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("tupleOrbits", orbits),
    ("tuplePositions", positions),
    ("extensions", extend),
    ("partAutomorphisms", group),
];

/// The first arguments: a group with its points and order, and the arity.
fn read(call: &Call) -> (TupleOrbits, usize, Domain) {
    let ((generators, order, domain), arity) =
        (call.arguments[0].sized_group(call.runtime), call.arguments[1].integer());
    (
        TupleOrbits::new(
            call.runtime,
            Stabilizer::new(call.runtime, domain.degree(), generators, order),
            arity,
        ),
        arity,
        domain,
    )
}

fn orbits(call: &Call) -> Result<Reply, Invalid> {
    let (orbits, _, domain) = read(call);
    let tuples = Reply::list(orbits.tuples.iter().map(|tuple| Reply::points(tuple, &domain)));
    Ok(Reply::record([(c"tuples", tuples), (c"lengths", Reply::list(orbits.lengths))]))
}

fn positions(call: &Call) -> Result<Reply, Invalid> {
    let (orbits, tuples) = (read(call).0, call.arguments[2].list());
    Ok(tuples
        .iter()
        .map(|tuple| orbits.position(call.runtime, tuple.points()) as u32 + 1)
        .collect::<Vec<_>>()
        .into())
}

fn extend(call: &Call) -> Result<Reply, Invalid> {
    let (orbits, arity, _) = read(call);
    Ok(Reply::list(extensions(call.runtime, &orbits, &call.arguments[2].points(), arity)))
}

fn group(call: &Call) -> Result<Reply, Invalid> {
    let (orbits, arity, domain) = read(call);
    Ok(Reply::group(
        &automorphisms(call.runtime, &orbits, call.arguments[2].numbers(), arity),
        &domain,
    ))
}
