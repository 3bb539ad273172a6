//! The k-closure of an intransitive group from those on fewer orbits.

use std::rc::Rc;

use num_bigint::BigUint;

use crate::Point;
use crate::arithmetic::Order;
use crate::coloring::Stabilizer;
use crate::group::{GeneratedGroup, Hints, SuborbitSampler};
use crate::perm::{Permutation, SparsePermutation, without_repeats};
use crate::runtime::{Runtime, Threshold, memory};
use crate::structure::{Diligence, OrbitLinks, group_order};

/// With more orbits, comparing them all costs more than it is likely to save.
const MOST_ORBITS: usize = 200;
/// A group whose order has fewer bits is searched faster than it is taken apart.
pub const LEAST_BITS: Threshold = Threshold::new(12, 0);

/// Gives the closure of a smaller group.
pub type Closer<'a> = &'a dyn Fn(&Rc<Stabilizer>) -> GeneratedGroup;

/// The action of `generators`, at least one, on the positions in the invariant set `points`.
pub fn restricted(
    runtime: &Runtime,
    generators: &[Permutation],
    points: &[Point],
) -> Vec<Permutation> {
    runtime.charge(generators[0].degree() + 2 * generators.len() * points.len());
    let mut position = memory::filled(generators[0].degree(), 0);
    (0..).zip(points).for_each(|(at, &point)| position[point as usize] = at);
    without_repeats(generators.iter().map(|g| g.restricted(points, &position)))
}

/// The proved order of the group of `generators`.
pub fn order_of(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Order {
    group_order(runtime, degree, generators, Hints::default(), Diligence::Usual)
}

/// The group of `generators`, whose order is not known yet.
pub fn group_on(runtime: &Runtime, degree: usize, generators: Vec<Permutation>) -> Rc<Stabilizer> {
    let order = order_of(runtime, degree, &generators).value();
    Stabilizer::new(runtime, degree, generators, order)
}

/// Whether comparing the orbits of `group` is likely to pay.
pub fn is_worth_splitting(group: &Stabilizer) -> bool {
    (2..=MOST_ORBITS).contains(&group.orbits().count())
        && group.order().bits() >= LEAST_BITS.get() as u64
}

/// The orbits of the direct factors among `orbits`, and the order of each factor. The orbits are
/// added one by one, and a factor stays as long as it splits off.
pub fn direct_factors(
    runtime: &Runtime,
    generators: &[Permutation],
    orbits: Vec<Vec<Point>>,
) -> Vec<(Vec<Point>, BigUint)> {
    let order_on = |points: &[Point]| {
        order_of(runtime, points.len(), &restricted(runtime, generators, points)).value()
    };
    let (mut factors, mut seen) = (Vec::<(Vec<Point>, BigUint)>::new(), Vec::new());
    for mut joined in orbits {
        seen.extend(&joined);
        let whole = order_on(&seen);
        let product = |factors: &[(_, BigUint)]| factors.iter().map(|f| &f.1).product::<BigUint>();
        if product(&factors) * order_on(&joined) != whole {
            factors.retain(|(points, order)| {
                let rest = seen.iter().copied().filter(|x| points.binary_search(x).is_err());
                let splits_off = order * order_on(&Vec::from_iter(rest)) == whole;
                joined.extend(points.iter().filter(|_| !splits_off));
                splits_off
            });
        }
        joined.sort_unstable();
        let order = whole / product(&factors);
        factors.push((joined, order));
    }
    factors
}

/// The closure on tuples of at least two points, if some orbit is an image of another, or if the
/// group is a direct product on a disjoint union.
pub fn closure(runtime: &Runtime, group: &Stabilizer, close: Closer) -> Option<GeneratedGroup> {
    let (degree, generators) = (group.orbits().degree(), group.generators());
    is_worth_splitting(group).then_some(())?;
    let links = OrbitLinks::find(runtime, &mut SuborbitSampler::new(runtime, degree, generators));
    let mut kept = links.components.concat();
    kept.sort_unstable();
    let mut orbits = group.orbits().lists();
    orbits.retain(|orbit| kept.binary_search(&orbit[0]).is_ok());
    let factors = direct_factors(runtime, generators, orbits);
    (factors.len() > 1 || kept.len() < degree).then_some(())?;
    let mut whole = GeneratedGroup::default();
    for (points, order) in factors {
        let action = restricted(runtime, generators, &points);
        let closure = close(&Stabilizer::new(runtime, points.len(), action, order));
        let lift = |g: &SparsePermutation| links.with_followers(runtime, &g.renamed(&points));
        whole.generators.extend(closure.generators.iter().map(lift));
        whole.base.extend(closure.base.iter().map(|&at| points[at as usize]));
        whole.order.multiply(&closure.order, 1);
    }
    Some(whole)
}
