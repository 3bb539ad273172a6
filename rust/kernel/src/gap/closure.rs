//! The kernel functions of `gap/closure.gi`.

use closures_core::arithmetic::Order;
use closures_core::closure::{shape_of_closed, two_closure_by};
use closures_core::group::GeneratedGroup;
use closures_core::perm::Permutation;
use closures_core::routes::Shape;
use closures_core::runtime::packing::pack;
use fastrand::Rng;

use super::argument::Domain;
use super::{Argument, Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("twoClosure", closure),
    ("shape", shape),
    ("inShape", contains),
    ("randomInShape", random),
    ("stabilizerInShape", stabilizer),
];

/// A closure that took less work does not keep its shape: finding that again takes milliseconds.
const KEEP_SHAPE_FROM: usize = 1 << 21;

/// `fail` if the method "structure" does not apply.
fn closure(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [points, generators, size]) = (call.runtime, call.arguments());
    let domain = points.domain(runtime);
    let generators = generators.permutations(runtime, &domain);
    let size = size.given().map(Argument::large_integer);
    let method = call.session.method()?;
    let closure = two_closure_by(runtime, domain.degree(), &generators, size.as_ref(), method);
    let reply = closure.ok().map(|closure| {
        let shape = closure.shape.as_ref().filter(|_| runtime.work() >= KEEP_SHAPE_FROM);
        Reply::record([
            (c"group", Reply::group(&closure.group, &domain)),
            (c"provedEqual", closure.proved_equal.into()),
            (c"route", closure.route.into()),
            (c"givenSize", closure.given_order.as_ref().into()),
            (c"shape", shape.map(|shape| Reply::bytes(pack(runtime, shape))).into()),
        ])
    });
    Ok(reply.into())
}

/// The packed shape of a 2-closed group.
fn shape(call: &Call) -> Result<Reply, Invalid> {
    let (generators, order, domain) = call.arguments[0].sized_group(call.runtime);
    let group = GeneratedGroup {
        generators: generators.iter().map(Permutation::to_sparse).collect(),
        base: Vec::new(),
        order: Order::of_group(order, domain.degree()),
    };
    Ok(Reply::bytes(pack(call.runtime, &shape_of_closed(call.runtime, domain.degree(), group))))
}

/// The first arguments: the points of a group, and its packed shape.
fn read_shape(call: &Call) -> (Shape, Domain) {
    (call.arguments[1].unpacked(call.runtime), call.arguments[0].domain(call.runtime))
}

fn contains(call: &Call) -> Result<Reply, Invalid> {
    let (mut shape, domain) = read_shape(call);
    let is_member = |g: &Argument| {
        g.moves_only(&domain) && shape.contains(call.runtime, &g.permutation(call.runtime, &domain))
    };
    Ok(call.arguments[2].list().iter().all(is_member).into())
}

/// The `element` for a seed, and the `shape` if it has gained something worth keeping.
fn random(call: &Call) -> Result<Reply, Invalid> {
    let (mut shape, domain) = read_shape(call);
    let gains = shape.lacks_chain();
    let element =
        shape.random(call.runtime, &mut Rng::with_seed(call.arguments[2].integer() as u64));
    Ok(Reply::record([
        (c"element", Reply::permutation(&element, &domain)),
        (c"shape", gains.then(|| Reply::bytes(pack(call.runtime, &shape))).into()),
    ]))
}

/// Generators of the stabilizer of the point at a position.
fn stabilizer(call: &Call) -> Result<Reply, Invalid> {
    let (shape, domain) = read_shape(call);
    let generators = shape.generators(call.runtime, Some(call.arguments[2].integer() as u32 - 1));
    Ok(Reply::list(generators.iter().map(|g| Reply::sparse_permutation(g, &domain))))
}
