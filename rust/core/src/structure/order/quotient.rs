//! A normal closure in a group of small degree, and a faithful action of the quotient by it.

use rustc_hash::FxHashMap;

use crate::Point;
use crate::group::actions::restricted;
use crate::group::{Hints, StabilizerChain};
use crate::perm::{OrbitBuilder, Orbits, Permutation};
use crate::runtime::{Runtime, memory};

/// Up to this degree, the orbits of the normal subgroup on pairs are tried.
const PAIRS_UP_TO: usize = 256;

fn chain_of(runtime: &Runtime, generators: &[Permutation]) -> StabilizerChain {
    StabilizerChain::proved(runtime, generators[0].degree(), generators, &[], Hints::default())
}

/// The chain of the normal closure of `element` in the group of `generators`.
pub fn normal_closure(
    runtime: &Runtime,
    element: &Permutation,
    generators: &[Permutation],
) -> StabilizerChain {
    let (mut normal, mut done) = (vec![element.clone()], 0);
    let mut chain = chain_of(runtime, &normal);
    while done < normal.len() {
        for generator in generators {
            let conjugate = normal[done].conjugated(generator);
            if !chain.contains(runtime, &conjugate) {
                normal.push(conjugate);
                chain = chain_of(runtime, &normal);
            }
        }
        done += 1;
    }
    chain
}

/// An action of `generators` whose kernel is the `normal` subgroup, on at most twice as many
/// points.
pub fn action_modulo(
    runtime: &Runtime,
    normal: &StabilizerChain,
    generators: &[Permutation],
) -> Option<Vec<Permutation>> {
    let most = 2 * generators[0].degree();
    let regular = on_cosets(runtime, normal, generators, most);
    let shorter = regular.as_ref().map_or(most, |action| action[0].degree() - 1);
    on_classes_of_pairs(runtime, normal, generators, shorter).or(regular)
}

/// The action on the cosets, if there are at most `most`.
fn on_cosets(
    runtime: &Runtime,
    normal: &StabilizerChain,
    generators: &[Permutation],
    most: usize,
) -> Option<Vec<Permutation>> {
    let names: Vec<_> = generators.iter().map(|g| normal.least_in_coset(runtime, g)).collect();
    let mut cosets =
        vec![normal.least_in_coset(runtime, &Permutation::identity(generators[0].degree()))];
    let mut numbers = FxHashMap::from_iter([(cosets[0].clone(), 0)]);
    let mut actions = FxHashMap::from_iter(names.iter().map(|name| (name, Vec::new())));
    let mut done = 0;
    while done < cosets.len() {
        for (name, images) in &mut actions {
            let image = normal.least_in_coset(runtime, &cosets[done].then(name));
            images.push(*numbers.entry(image).or_insert_with_key(|image| {
                cosets.push(image.clone());
                cosets.len() as Point - 1
            }));
            (cosets.len() <= most).then_some(())?;
        }
        done += 1;
    }
    Some(names.iter().map(|name| Permutation::from_images(actions[name].clone())).collect())
}

/// The action on at most `most` of the orbits of `normal` on pairs, if that has the order of the
/// quotient.
fn on_classes_of_pairs(
    runtime: &Runtime,
    normal: &StabilizerChain,
    generators: &[Permutation],
    most: usize,
) -> Option<Vec<Permutation>> {
    let degree =
        Some(generators[0].degree()).filter(|&degree| degree <= PAIRS_UP_TO && most > 4)? as Point;
    let image =
        |g: &Permutation, pair: Point| g.image(pair / degree) * degree + g.image(pair % degree);
    let mut classes = OrbitBuilder::new((degree * degree) as usize);
    for g in normal.level_generators(0) {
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
        (points.len() + orbit.len() <= most).then_some(())?;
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
