//! The k-closure: the largest group with the same orbits on k-tuples.

use std::rc::Rc;

use super::pairs::two_closure;
use super::{alternating, products, words};
use crate::arithmetic::Order;
use crate::coloring::Stabilizer;
use crate::group::{GeneratedGroup, SampledGroup};
use crate::perm::Permutation;
use crate::refine::{TupleRefiner, WeightedRefiner, Weights};
use crate::routes::{Closure, Method, Route};
use crate::runtime::{Runtime, Threshold};
use crate::search;
use crate::structure::{Group, Node};

/// A group whose order has fewer bits is searched faster than it is taken apart.
pub const LEAST_BITS: Threshold = Threshold::new(12, 0);
/// The work for each pair of points that the 2-closure is worth as a bound on a higher closure, and
/// the further points that stand for its fixed costs.
const WORK_PER_PAIR: usize = 64;
const EXTRA_POINTS: usize = 100;
/// Up to this length of the tuples, a base is sought before the group is taken apart.
const SHORT_BASE: Threshold = Threshold::new(8, 0);
/// Below so many bits in the order, a candidate is checked faster than the closure is found.
const LARGE_ORDER: Threshold = Threshold::new(64, 0);
/// From this length on two searches compete, and this is the work that they start with.
const LONG_TUPLE: Threshold = Threshold::new(6, 3);
const FIRST_BUDGET: Threshold = Threshold::new(1 << 24, 4);

/// The group itself, if a base of fewer than `length` points shows it to be closed (Wielandt).
pub fn closed_by_base(runtime: &Runtime, group: &Rc<Stabilizer>, length: usize) -> Option<Closure> {
    let base = group.short_base(runtime, length - 1)?;
    let mut node = group.clone();
    let order = Order::product(base.iter().map(|&point| {
        let length = node.orbits().length_of(point) as u32;
        node = node.child(runtime, point);
        length
    }));
    let listed = GeneratedGroup { generators: Vec::new(), base, order }
        .with_generators(runtime, group.generators());
    let group = Group::listed(group.orbits().degree(), listed);
    Some(Closure { group, proved_equal: true, route: Route::Base })
}

/// The symmetric group, if that of `generators` is seen to be transitive on tuples of `length`
/// distinct points. This needs no order.
pub fn symmetric_closure(runtime: &Runtime, group: &Group, length: usize) -> Option<Closure> {
    SampledGroup::is_seen_transitive(runtime, group.degree(), group.generators(runtime), length)
        .then(|| Closure::new(Group::whole(group.degree(), Node::Symmetric), Route::Transitive))
}

/// The closure by a short base, by linear algebra, or from the closures of the children in the tree.
fn by_reduction(runtime: &Runtime, stabilizer: &Rc<Stabilizer>, length: usize) -> Option<Closure> {
    let (group, by_base) = (stabilizer.group(), || closed_by_base(runtime, stabilizer, length));
    if length == 2 {
        return by_base();
    }
    let close = |part: &Group| {
        k_closure(runtime, &Stabilizer::of(runtime, part.clone()), length, Method::Automatic).group
    };
    let abelian = || {
        let closure = group.abelian(runtime)?.weighted_closure(runtime, |_| 1, length);
        Some(Closure::new(Group::whole(group.degree(), Node::Abelian(closure)), Route::Abelian))
    };
    let is_large = stabilizer.order().bits() >= LEAST_BITS.get() as u64;
    // Each point of a base costs a stabilizer, so a long one is sought last.
    let mut closure = (length <= SHORT_BASE.get())
        .then(by_base)
        .flatten()
        .or_else(abelian)
        .or_else(|| is_large.then(|| products::closure(runtime, group, length, &close))?)
        .or_else(|| alternating::closure(runtime, group, length, &close))
        .or_else(|| words::closure(runtime, group, length))
        .or_else(|| (length > SHORT_BASE.get()).then(by_base)?)?;
    closure.proved_equal |= closure.group.size(runtime) == stabilizer.order();
    Some(closure)
}

fn by_orbitals(runtime: &Runtime, group: &Rc<Stabilizer>, length: usize) -> GeneratedGroup {
    search::find_group(runtime, &mut TupleRefiner::new(group.clone(), length), group.generators())
}

/// One search visits the sets of points up to symmetry, and the other only those that meet elements
/// of small support. Either can be far the faster, so they take turns with growing budgets.
fn by_either_search(runtime: &Runtime, group: &Rc<Stabilizer>, length: usize) -> GeneratedGroup {
    let by_supports = || {
        let degree = group.orbits().degree();
        let weights = Weights { of_point: vec![1; degree], required: (0..).take(degree).collect() };
        let mut refiner = WeightedRefiner::new(group.clone(), group.clone(), weights, length);
        search::find_group(runtime, &mut refiner, group.generators())
    };
    let mut budget = FIRST_BUDGET.get();
    loop {
        let found = runtime
            .within(budget / 4, by_supports)
            .or_else(|| runtime.within(budget, || by_orbitals(runtime, group, length)));
        if let Some(found) = found {
            return found;
        }
        budget = budget.saturating_mul(4);
    }
}

/// The closure of `group` on tuples of `length` points, at least 2. Anything but
/// [`Method::Search`] tries the cheap shortcuts first.
pub fn k_closure(
    runtime: &Runtime,
    group: &Rc<Stabilizer>,
    length: usize,
    method: Method,
) -> Closure {
    let (degree, generators) = (group.orbits().degree(), group.generators());
    if method != Method::Search {
        if let Some(closure) = generators
            .is_empty()
            .then(|| closed_by_base(runtime, group, length))
            .flatten()
            .or_else(|| symmetric_closure(runtime, group.group(), length))
            .or_else(|| by_reduction(runtime, group, length))
        {
            return closure;
        }
        let budget = (degree + EXTRA_POINTS).pow(2).saturating_mul(WORK_PER_PAIR);
        let budget = if length == 2 { usize::MAX } else { budget };
        let larger = runtime.within(budget, || two_closure(runtime, group.group()));
        if let Some(closure) =
            larger.filter(|closure| length == 2 || closure.group.size(runtime) == group.order())
        {
            return closure;
        }
    }
    let found = if method == Method::Search || length < LONG_TUPLE.get() {
        by_orbitals(runtime, group, length)
    } else {
        by_either_search(runtime, group, length)
    };
    let proved_equal = found.generators.is_empty();
    let group = Group::listed(degree, found.with_generators(runtime, generators));
    Closure { group, proved_equal, route: Route::Search }
}

/// Whether all `candidates` keep the orbits of `group` on tuples of `length` points, at least 2.
pub fn in_k_closure(
    runtime: &Runtime,
    group: &Rc<Stabilizer>,
    candidates: &[Permutation],
    length: usize,
) -> bool {
    if symmetric_closure(runtime, group.group(), length).is_some() {
        return true;
    }
    if length > SHORT_BASE.get() || group.order().bits() >= LARGE_ORDER.get() as u64 {
        // An order costs less than the chain for testing membership in a group with a long base.
        let holds_all = |larger: &Group| {
            let joined =
                Group::new(larger.degree(), [candidates, larger.generators(runtime)].concat());
            joined.size(runtime) == larger.size(runtime)
        };
        if holds_all(group.group()) {
            return true;
        } else if let Some(closure) = by_reduction(runtime, group, length) {
            return holds_all(&closure.group);
        }
    }
    candidates.iter().all(|candidate| group.keeps_orbits(runtime, candidate, length))
}
