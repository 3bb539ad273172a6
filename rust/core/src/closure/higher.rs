//! The k-closure: the largest group with the same orbits on k-tuples.

use std::rc::Rc;

use super::{Closure, Method, Route, alternating, parts, products, two_closure, words};
use crate::arithmetic::Order;
use crate::coloring::Stabilizer;
use crate::group::{AbelianGenerators, GeneratedGroup, RandomElements, Subgroup};
use crate::perm::Permutation;
use crate::refine::{TupleRefiner, WeightedRefiner, Weights};
use crate::runtime::{Runtime, Threshold};
use crate::search;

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
    let group = GeneratedGroup { generators: Vec::new(), base, order }
        .with_generators(runtime, group.generators());
    Some(Closure::new(group, true, Route::Base))
}

/// The symmetric group, if that of `generators` is seen to be transitive on tuples of `length`
/// distinct points. This needs no order.
pub fn symmetric_closure(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    length: usize,
) -> Option<Closure> {
    let mut random = RandomElements::new(runtime, degree, generators);
    let generators: Vec<_> = (0..4).map(|_| random.next(runtime)).collect();
    let is_transitive =
        Subgroup::new(runtime, degree, generators, 8).seems_transitive(runtime, length);
    is_transitive.then(|| Closure::new(GeneratedGroup::symmetric(degree), false, Route::Transitive))
}

/// The closure by a short base, by linear algebra, or from the closures of smaller groups.
fn by_reduction(runtime: &Runtime, group: &Rc<Stabilizer>, length: usize) -> Option<Closure> {
    let by_base = || closed_by_base(runtime, group, length);
    if length == 2 {
        return by_base();
    }
    let close =
        |smaller: &Rc<Stabilizer>| k_closure(runtime, smaller, length, Method::Automatic).group;
    let found = |route: Route| {
        move |closure: GeneratedGroup| {
            let is_equal = closure.order.value() == *group.order();
            Closure::new(closure, is_equal, route)
        }
    };
    let abelian = || {
        let vectors = AbelianGenerators::new(runtime, group.orbits().degree(), group.generators())?;
        Some(vectors.weighted_closure(runtime, |_| 1, length).generated(runtime))
    };
    // Each point of a base costs a stabilizer, so a long one is sought last.
    (length <= SHORT_BASE.get())
        .then(by_base)
        .flatten()
        .or_else(|| abelian().map(found(Route::Abelian)))
        .or_else(|| products::closure(runtime, group, length, &close).map(found(Route::Product)))
        .or_else(|| {
            alternating::closure(runtime, group, length, &close).map(found(Route::Alternating))
        })
        .or_else(|| words::closure(runtime, group, length).map(found(Route::Power)))
        .or_else(|| parts::closure(runtime, group, &close).map(found(Route::Factors)))
        .or_else(|| (length > SHORT_BASE.get()).then(by_base)?)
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
        if generators.is_empty() {
            return Closure::new(GeneratedGroup::default(), true, Route::Base);
        }
        if let Some(closure) = symmetric_closure(runtime, degree, generators, length)
            .or_else(|| by_reduction(runtime, group, length))
        {
            return closure;
        }
        // The 2-closure is not worth more than a quadratic effort here.
        let budget =
            if length == 2 { usize::MAX } else { (degree + 100).pow(2).saturating_mul(64) };
        let larger = runtime
            .within(budget, || two_closure(runtime, degree, generators, Some(group.order())));
        if let Some(closure) =
            larger.filter(|closure| length == 2 || closure.group.order.value() == *group.order())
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
    Closure::new(found.with_generators(runtime, generators), proved_equal, Route::Search)
}

/// Whether all `candidates` keep the orbits of `group` on tuples of `length` points, at least 2.
pub fn in_k_closure(
    runtime: &Runtime,
    group: &Rc<Stabilizer>,
    candidates: &[Permutation],
    length: usize,
) -> bool {
    let (degree, generators) = (group.orbits().degree(), group.generators());
    if symmetric_closure(runtime, degree, generators, length).is_some() {
        return true;
    }
    if length > SHORT_BASE.get() || group.order().bits() >= LARGE_ORDER.get() as u64 {
        let joined =
            |more: &[Permutation]| parts::order_of(runtime, degree, &[candidates, more].concat());
        if joined(generators).value() == *group.order() {
            return true;
        } else if let Some(Closure { group: closure, .. }) = by_reduction(runtime, group, length) {
            return joined(&closure.dense_generators(runtime, degree)) == closure.order;
        }
    }
    candidates.iter().all(|candidate| group.keeps_orbits(runtime, candidate, length))
}
