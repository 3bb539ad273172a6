//! The colors between two orbits, with equal rows and equal columns merged, for the tower.
//!
//! Two long orbits mostly depend on each other through a small common quotient. A partition that
//! the group keeps is a union of 2-orbits, so the closure on the orbit keeps it too.

use fastrand::Rng;

use crate::Point;
use crate::group::{Classes, Orbitals, Pattern};
use crate::runtime::{Numbering, Runtime, Threshold, memory};

/// Merging does not pay for an orbit up to this length.
const LONGEST_UNMERGED: Threshold = Threshold::new(8, 1);

/// The colors from `rows` to `columns`, row by row.
pub fn colors(
    runtime: &Runtime,
    orbitals: &Orbitals,
    rows: &[Point],
    columns: &[Point],
) -> Vec<u32> {
    let mut colors = memory::with_capacity(rows.len() * columns.len());
    runtime.claim(colors.capacity(), size_of::<u32>());
    runtime.charge(colors.capacity() * orbitals.lookup_cost());
    for &row in rows {
        let start = colors.len();
        colors.extend_from_slice(columns);
        orbitals.look_up(row, &mut colors[start..]);
    }
    colors
}

/// A partition of `orbit` that the group keeps, and on whose classes the rows of `other` are
/// constant. If one row is constant on the classes of such a partition, then all are.
fn classes(
    runtime: &Runtime,
    orbitals: &Orbitals,
    (start, orbit): (Point, &[Point]),
    other: &[Point],
    positions: &[Point],
) -> Classes {
    if orbit.len() > LONGEST_UNMERGED.get() {
        let (mut of_points, mut leaders) = (memory::filled(orbit.len(), 0), Vec::new());
        let (mut numbers, mut rng) = (Numbering::default(), Rng::with_seed(0));
        let mut rows = memory::copied(other);
        // Classes of one size that are more than half as many as the points are single points.
        while 2 * leaders.len() <= orbit.len() && !rows.is_empty() {
            let row = rows.swap_remove(rng.usize(..rows.len()));
            let (colors, before) = (colors(runtime, orbitals, &[row], orbit), leaders.len());
            runtime.charge(6 * orbit.len());
            numbers.clear();
            leaders.clear();
            for ((at, class), color) in (0..).zip(&mut of_points).zip(colors) {
                *class = numbers.number((*class, color));
                leaders.extend((numbers.count() > leaders.len()).then_some(at));
            }
            let is_kept = || {
                orbitals.generators().iter().all(|g| {
                    runtime.charge(3 * orbit.len());
                    let image = |point| of_points[positions[g.image(point) as usize] as usize];
                    let leader = |class: u32| orbit[leaders[class as usize] as usize];
                    orbit.iter().zip(&of_points).all(|(&x, &c)| image(x) == image(leader(c)))
                })
            };
            if leaders.len() > before && orbit.len().is_multiple_of(leaders.len()) && is_kept() {
                return Classes { start, of_points, leaders };
            }
        }
    }
    let points = memory::collect(0..orbit.len() as u32);
    Classes { start, of_points: points.clone(), leaders: points }
}

/// The pattern between two orbits. Each comes with the name that the pattern gives its first point,
/// and `positions` has the position of each point in its orbit.
pub fn pattern(
    runtime: &Runtime,
    orbitals: &Orbitals,
    [first, second]: [(Point, &[Point]); 2],
    positions: &[Point],
) -> Pattern {
    let rows = classes(runtime, orbitals, first, second.1, positions);
    let columns = classes(runtime, orbitals, second, first.1, positions);
    let leaders = |classes: &Classes, orbit: &[Point]| {
        memory::collect(classes.leaders.iter().map(|&at| orbit[at as usize]))
    };
    let colors = colors(runtime, orbitals, &leaders(&rows, first.1), &leaders(&columns, second.1));
    Pattern { rows, columns, colors }
}
