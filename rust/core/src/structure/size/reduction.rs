//! The ways to write the order of a group as a known factor times the orders of smaller groups.

use std::cmp::Reverse;

use super::constituent::Part;
use super::layer;
use crate::Point;
use crate::arithmetic::Order;
use crate::group::{Subgroup, SuborbitSampler, Transitive, abelian_order};
use crate::perm::{BlockSystem, OrbitBuilder, Permutation};
use crate::runtime::{Runtime, memory};
use crate::structure::{OrbitLinks, find_letters, find_power};

/// With more orbits, comparing them all costs more than it is likely to save.
const MOST_COMPARED_ORBITS: usize = 200;
/// An orbit is looked into if it has at least this share of the points.
const LEAST_SHARE: usize = 16;
/// The sizes up to which blocks are enlarged, in turn, while nothing is found inside a single one.
const LARGER_BLOCKS: [usize; 2] = [32, 128];

/// A factor of the order, and groups whose orders make up the rest.
pub fn reduce(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
) -> Option<(Order, Vec<Part>)> {
    if let Some(parts) = by_supports(runtime, degree, generators) {
        return Some((Order::default(), parts));
    }
    if let Some(order) = abelian_order(runtime, degree, generators) {
        return Some((order, Vec::new()));
    }
    let mut sampler = SuborbitSampler::new(runtime, degree, generators);
    if sampler.orbits().count() == 1 {
        let all = memory::collect(0..degree as Point);
        return in_orbit(runtime, generators, &all, sampler);
    }
    if sampler.orbits().count() <= MOST_COMPARED_ORBITS {
        let kept = OrbitLinks::find(runtime, &mut sampler).components.concat();
        if kept.len() < degree {
            return Some((Order::default(), vec![Part::on(runtime, generators, &kept)]));
        }
    }
    let mut orbits = sampler.orbits().lists();
    drop(sampler);
    orbits.retain(|orbit| orbit.len() * LEAST_SHARE >= degree);
    orbits.sort_by_key(|orbit| Reverse(orbit.len()));
    orbits.iter().find_map(|orbit| {
        let constituent = Part::on(runtime, generators, orbit);
        let sampler = SuborbitSampler::new(runtime, orbit.len(), &constituent.generators);
        in_orbit(runtime, generators, orbit, sampler)
    })
}

/// Generators that move disjoint sets of points generate a direct product. Fixed points are
/// dropped.
fn by_supports(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Option<Vec<Part>> {
    let mut linked = OrbitBuilder::new(degree);
    let mut firsts = Vec::new();
    for generator in generators {
        runtime.charge(degree);
        let first = generator.moved_points().next().expect("no generator is the identity");
        generator.moved_points().for_each(|point| linked.join(first, point));
        firsts.push(first);
        if linked.count() == 1 {
            return None;
        }
    }
    let linked = linked.finish();
    let mut acting = vec![Vec::new(); linked.count()];
    generators
        .iter()
        .zip(firsts)
        .for_each(|(g, first)| acting[linked.index(first)].push(g.clone()));
    let components =
        acting.into_iter().zip(linked.lists()).filter(|(acting, _)| !acting.is_empty());
    Some(components.map(|(acting, points)| Part::on(runtime, &acting, &points)).collect())
}

/// A reduction that replaces `orbit`, on whose positions `sampler` has the action of `generators`.
fn in_orbit(
    runtime: &Runtime,
    generators: &[Permutation],
    orbit: &[Point],
    mut sampler: SuborbitSampler,
) -> Option<(Order, Vec<Part>)> {
    let degree = generators[0].degree();
    let suborbits = sampler.suborbits(runtime, 0);
    let group = sampler.transitive(runtime, &suborbits);
    if orbit.len() == degree && suborbits.count() == 2 {
        return giant_order(runtime, generators).map(|order| (order, Vec::new()));
    }
    let on_letters =
        || find_power(&group).map(|power| power.induced).or_else(|| Some(find_letters(&group)?.1));
    let (factor, replacement) = on_letters()
        .map(|induced| (Order::default(), induced))
        .or_else(|| modulo_layer(generators, orbit, &group))?;
    let others: Vec<_> = (0..degree as Point).filter(|x| orbit.binary_search(x).is_err()).collect();
    Some((factor, vec![Part::on(runtime, generators, &others).beside(&replacement)]))
}

/// Factors out a layer in the smallest blocks of `orbit`, on whose positions `group` acts. A
/// minimal normal subgroup may need several of those blocks, so larger ones are tried next.
fn modulo_layer(
    generators: &[Permutation],
    orbit: &[Point],
    group: &Transitive,
) -> Option<(Order, Vec<Permutation>)> {
    let quotient = |blocks: &BlockSystem| {
        layer::quotient(group.runtime, generators, orbit, group.generators, blocks)
    };
    let whole = || group.system(&memory::collect(0..orbit.len() as Point));
    let mut blocks =
        group.small_blocks().or_else(|| (orbit.len() < generators[0].degree()).then(whole)?)?;
    quotient(&blocks).or_else(|| {
        LARGER_BLOCKS.into_iter().find_map(|most| {
            blocks = group.larger_blocks(blocks.block(0), most)?;
            quotient(&blocks)
        })
    })
}

/// The order of a group that is seen to contain the alternating group.
fn giant_order(runtime: &Runtime, generators: &[Permutation]) -> Option<Order> {
    let all = Order::factorial(generators[0].degree() as u32);
    Subgroup::is_seen_giant(runtime, generators)
        .then(|| if generators.iter().all(Permutation::is_even) { all.divided_by(2) } else { all })
}
