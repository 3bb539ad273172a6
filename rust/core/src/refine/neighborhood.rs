//! An invariant of points for colorings so regular that counting tells none apart, such as
//! strongly regular graphs: one Weisfeiler-Leman round inside the point's neighborhood.

use super::Partition;
use crate::Point;
use crate::coloring::{ColorLists, Coloring};
use crate::perm::Orbits;
use crate::runtime::test_mode::Threshold;
use crate::runtime::{Runtime, memory, simd};

/// Multiplications per point of the domain that one invariant may take. A search without
/// it spends about as long on each point.
const BUDGET: usize = 20_000;
/// Until a point is fixed, cells this large are worth a look into their neighborhoods.
pub const LARGE_CELL: Threshold = Threshold::new(16, 2);
/// The sums must be exact in floating point, or they would depend on the order of the points. A
/// product of two weights is at most 2^30, and [`BUDGET`] allows fewer than 2^16 of them in a sum.
const WEIGHT_BITS: u32 = 16;

/// On fewer points, a round of Weisfeiler-Leman sees no path through a third point.
const LEAST_NEIGHBORS: usize = 3;

/// The other points that `point` joins by its rarest color with at least [`LEAST_NEIGHBORS`] of
/// them, if they are few enough.
pub fn neighborhood(coloring: &impl Coloring, point: Point) -> Vec<Point> {
    let mut colors = memory::collect(0..coloring.degree() as Point);
    coloring.look_up(point, &mut colors);
    let mut row: Vec<(u32, Point)> =
        colors.into_iter().zip(0..).filter(|&(_, y)| y != point).collect();
    row.sort_unstable();
    let classes = row.chunk_by(|a, b| a.0 == b.0).filter(|class| class.len() >= LEAST_NEIGHBORS);
    let rarest = classes.min_by_key(|class| class.len());
    let rarest = rarest.filter(|class| class.len().saturating_pow(3) <= BUDGET * coloring.degree());
    rarest.unwrap_or_default().iter().map(|&(_, y)| y).collect()
}

/// The work of [`invariant`] for a neighborhood of `size` points: sorting a row, looking up the
/// pairs, and a matrix product, which does about 16 multiplications in a unit of work.
pub fn cost(coloring: &impl Coloring, size: usize) -> usize {
    16 * coloring.degree() + size * size * (coloring.lookup_cost() + size / 16)
}

/// The invariant of `point`.
pub fn invariant(coloring: &impl Coloring, point: Point) -> u32 {
    let points = neighborhood(coloring, point);
    if points.is_empty() {
        return 0;
    }
    let mut colors = points.repeat(points.len());
    for (&y, row) in points.iter().zip(colors.chunks_exact_mut(points.len())) {
        coloring.look_up(y, row);
    }
    let [mut weights, mut products] = [(); 2].map(|()| memory::filled(colors.len(), 0.0));
    simd::signed_weights(&mut weights, &colors, 0, WEIGHT_BITS);
    simd::dot_products(&weights, &weights, points.len(), &mut products);
    let hashes =
        colors.iter().zip(products).map(|(&color, sum)| simd::mix(color, sum as i64 as u32));
    hashes.fold(0, u32::wrapping_add)
}

/// Splits by the invariant the large cells of a graph that is dense enough for its diameter to be
/// 2.
pub fn split_dense_cells(
    runtime: &Runtime,
    lists: &ColorLists,
    partition: &mut Partition,
    orbits: &Orbits,
) {
    for cell in partition.cells() {
        let points = partition.points(cell);
        // After a collision the valencies in a cell differ, so each point is asked.
        let valencies = points.iter().map(|&point| lists.neighbors(point).len());
        let valency = valencies.min().expect("no cell is empty");
        if points.len() >= LARGE_CELL.get()
            && valency * valency >= lists.degree()
            && !partition.is_orbit(cell, orbits)
        {
            let cost = cost(lists, valency);
            let keys =
                by_orbits(runtime, points, Some(orbits), cost, |_, point| invariant(lists, point));
            partition.split(cell, &keys);
        }
    }
}

/// The `key` of each of `points`, which are a union of `orbits`, computed once per orbit.
pub fn by_orbits(
    runtime: &Runtime,
    points: &[Point],
    orbits: Option<&Orbits>,
    cost: usize,
    key: impl Fn(&mut Vec<u32>, Point) -> u32 + Sync,
) -> Vec<u32> {
    let root_of = |point: Point| orbits.map_or(point, |orbits| orbits.root_of(point));
    let mut roots: Vec<Point> =
        points.iter().copied().filter(|&point| root_of(point) == point).collect();
    roots.sort_unstable();
    let keys = runtime.map(roots.len(), cost, Vec::new, |buffer, at| key(buffer, roots[at]));
    let key_of =
        |&point| keys[roots.binary_search(&root_of(point)).expect("cells hold whole orbits")];
    points.iter().map(key_of).collect()
}
