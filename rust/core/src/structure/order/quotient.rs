//! A normal closure in a group of small degree, and a faithful action of the quotient by it.

use std::iter::once;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::Point;
use crate::group::actions::{on_cosets, restricted};
use crate::group::{Hints, NormalClosure, StabilizerChain};
use crate::perm::{OrbitBuilder, Orbits, Permutation};
use crate::runtime::{Runtime, memory};

/// Up to this degree, the orbits of the normal subgroup on pairs are tried.
const PAIRS_UP_TO: usize = 256;
/// A group of at most this order has no faithful action that is smaller than the regular one.
const FEWEST_POINTS: usize = 5;

fn chain_of(runtime: &Runtime, generators: &[Permutation]) -> StabilizerChain {
    StabilizerChain::proved(runtime, generators[0].degree(), generators, &[], Hints::default())
}

/// The chain of the normal closure of `element`, which is not the identity, in the group of `generators`.
pub fn normal_closure(
    runtime: &Runtime,
    element: &Permutation,
    generators: &[Permutation],
) -> StabilizerChain {
    let closure = NormalClosure::of(runtime, element.degree(), generators, once(element.clone()));
    chain_of(runtime, &closure.generators)
}

/// An action of `generators` whose kernel is the `normal` subgroup, on at most twice as many
/// points.
pub fn action_modulo(
    runtime: &Runtime,
    normal: &StabilizerChain,
    generators: &[Permutation],
) -> Option<Vec<Permutation>> {
    let most = 2 * generators[0].degree();
    let regular = regular_action(runtime, normal, generators, most);
    let shorter = regular.as_ref().map_or(most, |action| action[0].degree() - 1);
    on_classes_of_pairs(runtime, normal, generators, shorter).or(regular)
}

/// The action on the cosets, if there are at most `most`. Many generators share a coset.
fn regular_action(
    runtime: &Runtime,
    normal: &StabilizerChain,
    generators: &[Permutation],
    most: usize,
) -> Option<Vec<Permutation>> {
    let names: Vec<_> = generators.iter().map(|g| normal.least_in_coset(runtime, g)).collect();
    let distinct: Vec<_> = names.iter().unique().cloned().collect();
    let points = memory::collect(0..generators[0].degree() as Point);
    let actions = on_cosets(runtime, &distinct, normal, &points, most, |_| ())?;
    let action_of: FxHashMap<_, _> = distinct.iter().zip(actions).collect();
    Some(names.iter().map(|name| action_of[name].clone()).collect())
}

/// The action on at most `most` of the orbits of `normal` on pairs, if that has the order of the
/// quotient.
fn on_classes_of_pairs(
    runtime: &Runtime,
    normal: &StabilizerChain,
    generators: &[Permutation],
    most: usize,
) -> Option<Vec<Permutation>> {
    if generators[0].degree() > PAIRS_UP_TO || most < FEWEST_POINTS {
        return None;
    }
    let degree = generators[0].degree() as Point;
    let image =
        |g: &Permutation, pair: Point| g.image(pair / degree) * degree + g.image(pair % degree);
    let mut classes = OrbitBuilder::new((degree * degree) as usize);
    for g in &normal.generators() {
        runtime.charge(8 * (degree * degree) as usize);
        (0..degree * degree).for_each(|pair| classes.join(pair, image(g, pair)));
    }
    let classes = classes.finish();
    runtime.claim(generators.len(), 4 * classes.count());
    let on_classes = |g| {
        runtime.charge(4 * classes.count());
        Permutation::from_images(memory::collect(
            classes.roots().iter().map(|&pair| classes.index(image(g, pair)) as Point),
        ))
    };
    let on_classes: Vec<_> = generators.iter().map(on_classes).collect();
    let mut orbits = Orbits::of(runtime, classes.count(), &on_classes).lists();
    orbits.sort_by_key(Vec::len);

    let wanted = chain_of(runtime, generators).order() / normal.order();
    let (mut points, mut reached) = (Vec::new(), 1_u8.into());
    for orbit in orbits.iter().filter(|orbit| orbit.len() > 1) {
        if points.len() + orbit.len() > most {
            return None;
        }
        let more = [&points[..], orbit].concat();
        let action = restricted(runtime, &on_classes, &more);
        let order = chain_of(runtime, &action).order();
        if order == wanted {
            return Some(action);
        } else if order > reached {
            (points, reached) = (more, order);
        }
    }
    None
}
