//! Showing that a subgroup is proper without finding its order.

use crate::Point;
use crate::group::{Hints, SuborbitSampler};
use crate::perm::{Orbits, Permutation, without_repeats};
use crate::runtime::{Runtime, memory};
use crate::structure::{Diligence, group_order};

/// The degrees of the images that are compared.
const IMAGE_DEGREES: [usize; 2] = [64, 256];

/// Whether the group of `subgroup` is seen to be smaller than that of `group`. The two must have
/// the same 2-orbits, and so the same orbits and blocks. False proves nothing.
///
/// They are compared by their signs on the orbits, and by the orders of their actions on few
/// points.
pub fn is_seen_proper(runtime: &Runtime, subgroup: &[Permutation], group: &[Permutation]) -> bool {
    let Some(degree) = subgroup.first().map(Permutation::degree) else {
        return group.iter().any(|g| !g.is_identity());
    };
    let orbits = Orbits::of(runtime, degree, subgroup);
    let signs = |generators| on_signs(runtime, &orbits, generators);
    if differ_in_order(runtime, &[signs(subgroup), signs(group)]) {
        return true;
    }
    IMAGE_DEGREES.into_iter().filter(|&most| 2 * most <= degree).any(|most| {
        small_images(runtime, &orbits, [subgroup, group], most)
            .is_some_and(|images| differ_in_order(runtime, &images))
    })
}

fn differ_in_order(runtime: &Runtime, both: &[Vec<Permutation>; 2]) -> bool {
    let [smaller, larger] = both.each_ref().map(|generators| {
        let degree = generators.first().map_or(0, Permutation::degree);
        group_order(runtime, degree, generators, Hints::default(), Diligence::Usual)
    });
    smaller != larger
}

/// The action on two points for each orbit, which an element swaps if it is odd there.
fn on_signs(runtime: &Runtime, orbits: &Orbits, generators: &[Permutation]) -> Vec<Permutation> {
    without_repeats(generators.iter().map(|g| {
        runtime.charge(g.degree());
        let mut images = memory::collect(0..2 * orbits.count() as Point);
        let mut is_seen = memory::filled(g.degree(), false);
        for mut point in g.moved_points() {
            let (orbit, mut length) = (orbits.index(point), 0);
            while !std::mem::replace(&mut is_seen[point as usize], true) {
                (point, length) = (g.image(point), length + 1);
            }
            if length > 0 && length % 2 == 0 {
                images.swap(2 * orbit, 2 * orbit + 1);
            }
        }
        Permutation::from_images(images)
    }))
}

/// The actions of both groups on about `most` points: on the first orbits, or on blocks of the
/// first.
fn small_images(
    runtime: &Runtime,
    orbits: &Orbits,
    both: [&[Permutation]; 2],
    most: usize,
) -> Option<[Vec<Permutation>; 2]> {
    let mut points = Vec::new();
    for orbit in orbits.lists() {
        if points.is_empty() || points.len() + orbit.len() <= most {
            points.extend(orbit);
        }
    }
    let mut position = memory::filled(orbits.degree(), 0);
    (0..).zip(&points).for_each(|(at, &point)| position[point as usize] = at);
    let mut images = both.map(|generators| {
        runtime.charge(generators.len() * points.len());
        without_repeats(generators.iter().map(|g| g.restricted(&points, &position)))
    });
    let mut degree = points.len();
    while degree > most {
        let mut sampler = SuborbitSampler::new(runtime, degree, &images[0]);
        let suborbits = sampler.suborbits(runtime, 0);
        let blocks = sampler.transitive(runtime, &suborbits).small_blocks()?;
        images = images.map(|generators| blocks.action_on_blocks(&generators));
        degree = blocks.blocks().len();
    }
    Some(images)
}
