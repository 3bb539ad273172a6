//! New actions from given ones.

use crate::Point;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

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
