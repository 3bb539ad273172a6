//! Showing that a group is smaller than one with the same 2-orbits, without finding its order. The
//! two have the same orbits and blocks. False proves nothing.

use crate::Point;
use crate::group::actions::restricted;
use crate::group::{Suborbits, Transitive};
use crate::perm::{Orbits, Permutation, SparsePermutation, without_repeats};
use crate::runtime::{Runtime, memory};
use crate::structure::Group;

/// The degrees of the images that are compared.
const IMAGE_DEGREES: [usize; 2] = [64, 256];

fn differ_in_order(runtime: &Runtime, degree: usize, both: [Vec<Permutation>; 2]) -> bool {
    let [smaller, larger] = both.map(|generators| Group::new(degree, generators));
    smaller.order(runtime) != larger.order(runtime)
}

/// Whether the two groups differ in the signs that their elements have on the orbits.
pub fn differ_in_signs(runtime: &Runtime, group: &Group, larger: &Group) -> bool {
    let orbits = group.orbits(runtime);
    let ours = group.generators(runtime).iter().map(|g| on_signs(runtime, orbits, &g.to_sparse()));
    let theirs = larger.generated(runtime).generators.iter().map(|g| on_signs(runtime, orbits, g));
    differ_in_order(runtime, 2 * orbits.count(), [without_repeats(ours), without_repeats(theirs)])
}

/// The action on two points for each orbit, which `element` swaps if it is odd there.
fn on_signs(runtime: &Runtime, orbits: &Orbits, element: &SparsePermutation) -> Permutation {
    runtime.charge(2 * orbits.degree());
    let mut images = memory::collect(0..2 * orbits.count() as Point);
    element.to_dense(orbits.degree()).for_each_cycle(|cycle| {
        if cycle.len().is_multiple_of(2) {
            images.swap(2 * orbits.index(cycle[0]), 2 * orbits.index(cycle[0]) + 1);
        }
    });
    Permutation::from_images(images)
}

/// Whether the two groups differ in the orders of their actions on few points.
pub fn differ_in_images(runtime: &Runtime, group: &Group, larger: &Group) -> bool {
    let both = [group, larger].map(|group| group.generators(runtime));
    IMAGE_DEGREES.into_iter().filter(|&most| 2 * most <= group.degree()).any(|most| {
        small_images(runtime, group.orbits(runtime), both, most)
            .is_some_and(|(degree, images)| differ_in_order(runtime, degree, images))
    })
}

/// The actions of both groups on about `most` points: on the first orbits, or on blocks of the
/// first.
fn small_images(
    runtime: &Runtime,
    orbits: &Orbits,
    both: [&[Permutation]; 2],
    most: usize,
) -> Option<(usize, [Vec<Permutation>; 2])> {
    let mut points = Vec::new();
    for orbit in orbits.lists() {
        if points.is_empty() || points.len() + orbit.len() <= most {
            points.extend(orbit);
        }
    }
    let mut images =
        both.map(|generators| without_repeats(restricted(runtime, generators, &points)));
    let mut degree = points.len();
    while degree > most {
        let suborbits = Suborbits::of(runtime, degree, &images[0]);
        let blocks = Transitive::new(runtime, &suborbits)?.small_blocks()?;
        images = images.map(|generators| blocks.action_on_blocks(&generators));
        degree = blocks.blocks().len();
    }
    Some((degree, images))
}
