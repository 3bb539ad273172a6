//! The kernel functions of `gap/closure.gi` and `gap/support/closed.gi`.

use closures_core::closure::{as_closed, is_closed, two_closure_by};
use closures_core::runtime::packing::{pack, packed_size};
use closures_core::structure::Group;
use fastrand::Rng;

use super::argument::Domain;
use super::{Argument, Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("closureOnPairs", closure),
    ("closedTree", tree),
    ("inTree", contains),
    ("randomInTree", random),
    ("stabilizerInTree", stabilizer),
];

/// The second argument says whether to decide if the group is closed. The reply is `fail` if the
/// method "structure" does not apply.
fn closure(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [group, must_decide]) = (call.runtime, call.arguments());
    let (group, domain) = group.group(runtime);
    let closure = two_closure_by(runtime, &group, None, call.session.method()?).ok();
    let reply = closure.map(|closure| {
        let verdict = match closure.proved_equal {
            false if must_decide.boolean() => Some(is_closed(runtime, &group, &closure.group)),
            is_equal => is_equal.then_some(true),
        };
        Reply::closure(runtime, &group, &closure, verdict, &domain)
    });
    Ok(reply.into())
}

/// The packed tree of a group of known size. The second argument says whether it is 2-closed.
fn tree(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [group, is_two_closed]) = (call.runtime, call.arguments());
    let (mut group, _) = group.group(runtime);
    if is_two_closed.boolean() {
        group = as_closed(runtime, &group);
    }
    group.is_whole(runtime);
    Ok(Reply::bytes(pack(runtime, &group)))
}

/// The first arguments: the points of a group, and its packed tree.
fn read_tree(call: &Call) -> (Group, Domain) {
    (call.arguments[1].unpacked(call.runtime), call.arguments[0].domain(call.runtime))
}

/// The `answer`, and the `tree` if it has gained something on the way, such as a chain.
fn with_tree(call: &Call, group: &Group, answer: Reply) -> Result<Reply, Invalid> {
    let has_gained = packed_size(group) > call.arguments[1].bytes().len();
    let tree = has_gained.then(|| Reply::bytes(pack(call.runtime, group)));
    Ok(Reply::record([(c"answer", answer), (c"tree", tree.into())]))
}

fn contains(call: &Call) -> Result<Reply, Invalid> {
    let (group, domain) = read_tree(call);
    let is_member = |g: &Argument| {
        g.moves_only(&domain) && group.contains(call.runtime, &g.permutation(call.runtime, &domain))
    };
    let are_members = call.arguments[2].list().iter().all(is_member);
    with_tree(call, &group, are_members.into())
}

/// The element for a seed.
fn random(call: &Call) -> Result<Reply, Invalid> {
    let (group, domain) = read_tree(call);
    let element =
        group.random(call.runtime, &mut Rng::with_seed(call.arguments[2].integer() as u64));
    with_tree(call, &group, Reply::permutation(&element, &domain))
}

/// Generators of the stabilizer of the point at a position.
fn stabilizer(call: &Call) -> Result<Reply, Invalid> {
    let (group, domain) = read_tree(call);
    let generators = group.generators_fixing(call.runtime, call.arguments[2].integer() as u32 - 1);
    let generators = Reply::list(generators.iter().map(|g| Reply::sparse_permutation(g, &domain)));
    Ok(Reply::record([(c"answer", generators), (c"tree", None::<Reply>.into())]))
}
