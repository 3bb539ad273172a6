//! New actions from given ones.

use std::collections::VecDeque;

use super::chain::StabilizerChain;
use crate::Point;
use crate::perm::Permutation;
use crate::runtime::{Numbering, Runtime, memory};

/// The position of each point in the one of `lists` that holds it.
pub fn positions(degree: usize, lists: &[impl AsRef<[Point]>]) -> Vec<Point> {
    let mut positions = memory::filled(degree, 0);
    for list in lists {
        (0..).zip(list.as_ref()).for_each(|(at, &point)| positions[point as usize] = at);
    }
    positions
}

/// The action of each of `elements` on the positions in the invariant set `points`.
pub fn restricted(
    runtime: &Runtime,
    elements: &[Permutation],
    points: &[Point],
) -> Vec<Permutation> {
    let Some(degree) = elements.first().map(Permutation::degree) else { return Vec::new() };
    runtime.charge(degree + 2 * elements.len() * points.len());
    let positions = positions(degree, &[points]);
    elements.iter().map(|g| g.restricted(points, &positions)).collect()
}

/// The permutation that does on consecutive ranges of points what `parts` do.
pub fn side_by_side<'a>(parts: impl IntoIterator<Item = &'a Permutation>) -> Permutation {
    let mut images = Vec::new();
    for part in parts {
        let start = images.len() as Point;
        images.extend(part.images().iter().map(|image| start + image));
    }
    Permutation::from_images(images)
}

/// The action of `generators` on the right cosets of `subgroup`, if they reach at most `most`.
/// There is at least one generator, and `base` is a base of a group that holds all these.
///
/// The cosets are numbered breadth first from the subgroup, and `visit` sees one element of each,
/// in that order.
pub fn on_cosets(
    runtime: &Runtime,
    generators: &[Permutation],
    subgroup: &StabilizerChain,
    base: &[Point],
    most: usize,
    mut visit: impl FnMut(&Permutation),
) -> Option<Vec<Permutation>> {
    let degree = generators[0].degree();
    let name = |element: &Permutation| {
        runtime.charge(degree);
        let mut images = base.to_vec();
        subgroup.least_in_coset(runtime, element).apply(&mut images);
        images
    };
    let mut pending = VecDeque::from([Permutation::identity(degree)]);
    let mut numbers = Numbering::default();
    numbers.number(name(&pending[0]));
    let mut images = vec![Vec::new(); generators.len()];
    while let Some(element) = pending.pop_front() {
        visit(&element);
        for (generator, images) in generators.iter().zip(&mut images) {
            let (product, count) = (element.then(generator), numbers.count());
            images.push(numbers.number(name(&product)));
            if numbers.count() > count {
                pending.push_back(product);
            }
        }
        if numbers.count() > most {
            return None;
        }
    }
    Some(images.into_iter().map(Permutation::from_images).collect())
}
