//! The 2-closure: the largest group with the same orbits on ordered pairs.

use num_bigint::BigUint;

use super::proper::{differ_in_images, differ_in_signs};
use crate::Point;
use crate::arithmetic::Order;
use crate::group::{GeneratedGroup, Hints};
use crate::perm::Permutation;
use crate::routes::{Closure, Method, two_closure_by};
use crate::runtime::{Runtime, Threshold};
use crate::structure::{Group, Node};

/// The work that finding the tree of a closed group may take: for each point, and for the fixed
/// costs as if there were more points.
const TREE_WORK: Threshold = Threshold::new(20_000, 200);
const EXTRA_POINTS: usize = 1000;
/// With a longer base, the order of a group may cost far more than its closure did.
const SHORT_BASE: Threshold = Threshold::new(30, 0);

/// The 2-closure of `group`.
pub fn two_closure(runtime: &Runtime, group: &Group) -> Closure {
    two_closure_by(runtime, group, None, Method::Automatic).expect("the search always applies")
}

/// Whether all `candidates` keep the 2-orbits of `group`.
pub fn in_two_closure(runtime: &Runtime, group: &Group, candidates: &[Permutation]) -> bool {
    let generators = group.generators(runtime);
    let mut others = candidates.iter().filter(|g| !g.is_identity() && !generators.contains(g));
    others.all(|g| {
        !generators.is_empty() && group.orbitals(runtime).are_kept_by(runtime, &g.to_sparse())
    })
}

/// A 2-closed `group` of known size, with the tree that its closure has.
pub fn as_closed(runtime: &Runtime, group: &Group) -> Group {
    // Finding the group again is quick, unless the search has much to refute.
    let budget = (group.degree() + EXTRA_POINTS).saturating_mul(TREE_WORK.get());
    runtime.within(budget, || two_closure(runtime, group).group).unwrap_or_else(|| {
        // Nothing asks a tree for its base, which the caller has.
        let order = group.order(runtime).clone();
        let listed = GeneratedGroup { order, ..GeneratedGroup::default() };
        let leaf = Group::listed(
            group.degree(),
            listed.with_generators(runtime, group.generators(runtime)),
        );
        leaf.learn_closed(group.prove_orbitals(runtime, None));
        leaf
    })
}

/// The order of `group`, with the 2-closure as a source of bases. `bound` is a number that the order
/// does not exceed, and `base` a base of a group that contains this one.
pub fn proved_order<'a>(
    runtime: &Runtime,
    group: &'a Group,
    bound: Option<&BigUint>,
    base: Option<&[Point]>,
) -> &'a Order {
    // A base of more than half the points saves nothing.
    let is_short = |base: &[Point], degree: usize| 2 * base.len() < degree;
    let find_base = |generators: &[Permutation], budget: usize| {
        let part = Group::new(generators[0].degree(), generators.iter().cloned());
        let find = || two_closure(runtime, &part).group.generated(runtime).base.clone();
        runtime.within(budget, find).filter(|base| is_short(base, part.degree()))
    };
    let base = base.filter(|base| is_short(base, group.degree()));
    group.order_with(runtime, Hints { bound, base, find_base: &find_base })
}

/// Whether `group` is all of the `closure` that [`two_closure`] gave for it. A product is closed
/// only if its parts are, and those are much smaller.
pub fn is_closed(runtime: &Runtime, group: &Group, closure: &Group) -> bool {
    let all_closed = |parts: &[Group], closures: &[Group]| {
        parts.iter().zip(closures).all(|(part, closure)| is_closed(runtime, part, closure))
    };
    let (part, whole) = match (closure.first_node(runtime), group.known_node()) {
        _ if group.known_order().is_some() => (group, closure),
        (Node::Orbits(theirs), Some(Node::Orbits(ours)))
            if !all_closed(&ours.factors, &theirs.factors) =>
        {
            return false;
        }
        (Node::Blocks(theirs), Some(Node::Blocks(ours)))
            if !(all_closed(&ours.inner, &theirs.inner)
                && is_closed(runtime, &ours.outer, &theirs.outer)) =>
        {
            return false;
        }
        (Node::Letters(theirs), Some(Node::Letters(ours))) if ours.spelling == theirs.spelling => {
            (&ours.group, &theirs.group)
        }
        _ => (group, closure),
    };
    let is_equal = has_equal_order(runtime, part, whole);
    part.known_order().inspect(|order| group.learn_order(order));
    is_equal
}

/// Whether `group` is all of `larger`, which has the same 2-orbits.
fn has_equal_order(runtime: &Runtime, group: &Group, larger: &Group) -> bool {
    let is_product = matches!(group.known_node(), Some(Node::Orbits(_) | Node::Blocks(_)));
    if group.known_order().is_some() || (is_product && group.is_seen_whole(runtime)) {
        return proved_order(runtime, group, None, None) == larger.order(runtime);
    }
    let is_symmetric = matches!(larger.first_node(runtime), Node::Symmetric);
    let base = &larger.generated(runtime).base;
    if differ_in_signs(runtime, group, larger)
        || (base.len() > SHORT_BASE.get()
            && !is_symmetric
            && differ_in_images(runtime, group, larger))
    {
        return false;
    }
    // A factorial is slow to multiply out, and a chain hardly ever reaches it.
    let bound = (!is_symmetric).then(|| larger.size(runtime));
    proved_order(runtime, group, bound, Some(base)) == larger.order(runtime)
}
