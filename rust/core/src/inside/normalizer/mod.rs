//! Normalizers, and the conjugacy of subgroups.
//!
//! Two methods take turns in a `problem`. The search with the refiner for subgroups is exact, and
//! quick for a short base or a small ambient group. The steps of the `bound` shrink a coset that
//! holds all solutions in the symmetric group. Often that coset is the answer, and otherwise the
//! search goes on inside it.

mod actions;
mod bound;
mod codes;
mod moved;
mod problem;
mod twins;
mod words;
mod wreath;

use moved::Moved;
use problem::Problem;

use super::ambient::{Ambient, Placed};
use super::parity::Sign;
use crate::Point;
use crate::arithmetic::Order;
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

/// The symmetric group on the points of `group`, if that is the alternating group.
fn doubled(runtime: &Runtime, group: Placed) -> Option<Ambient> {
    let (own, degree) = (group.ambient.group(), group.points.len());
    let is_alternating =
        degree > 2 && *own.order(runtime) == Order::factorial(degree as u32).divided_by(2);
    is_alternating.then(|| Ambient::symmetric(degree))
}

/// The elements of `group` that normalize `subgroup`, which need not lie in it.
pub fn normalizer(runtime: &Runtime, group: Placed, subgroup: Placed) -> GeneratedGroup {
    if let Some(symmetric) = doubled(runtime, group) {
        let found = normalizer(runtime, Placed { ambient: &symmetric, ..group }, subgroup);
        return Sign::onto(group.points).kernel(runtime, found);
    }
    let source = Moved::new(runtime, subgroup);
    if let Some(rest) = source.complement_in(runtime, group) {
        let mut found = GeneratedGroup::symmetric(rest.len()).renamed(&rest);
        if !source.points.is_empty() {
            let own = Problem::new(runtime, None, &[source.alone()]).normalizer();
            found.add_factor(own.renamed(&source.points));
        }
        found
    } else if source.is_normal_under(runtime, group) {
        group.generated(runtime)
    } else {
        Problem::new(runtime, Some(group), &[source]).normalizer()
    }
}

/// An element of `group` that conjugates the first of `subgroups` to the second, if there is one.
pub fn conjugator(runtime: &Runtime, group: Placed, subgroups: [Placed; 2]) -> Option<Permutation> {
    if let Some(symmetric) = doubled(runtime, group) {
        let (all, sign) = (Placed { ambient: &symmetric, ..group }, Sign::onto(group.points));
        let map = conjugator(runtime, all, subgroups)?;
        if !sign.is_odd_from(group.points, &map) {
            return Some(map);
        }
        let found = normalizer(runtime, all, subgroups[0]);
        return Some(sign.odd_generator(&found)?.to_dense(group.degree).then(&map));
    }
    let sides = subgroups.map(|subgroup| Moved::new(runtime, subgroup));
    let [source, target] = &sides;
    let lengths = |moved: &Moved| {
        let mut lengths = moved.group().orbits(runtime).lengths().to_vec();
        lengths.sort_unstable();
        lengths
    };
    if lengths(source) != lengths(target) {
        return None;
    } else if source.points.is_empty() {
        return Some(Permutation::identity(group.degree));
    } else if source.group().size(runtime) != target.group().size(runtime) {
        return None;
    }
    let [Some(from), Some(to)] = sides.each_ref().map(|side| side.complement_in(runtime, group))
    else {
        return Problem::new(runtime, Some(group), &sides).conjugator();
    };
    let own = Problem::new(runtime, None, &sides.each_ref().map(Moved::alone)).conjugator()?;
    let mut images = memory::collect(0..group.degree as Point);
    let own_images = own.images().iter().map(|&at| &target.points[at as usize]);
    for (&point, &image) in source.points.iter().zip(own_images).chain(from.iter().zip(&to)) {
        images[point as usize] = image;
    }
    Some(Permutation::from_images(images))
}
