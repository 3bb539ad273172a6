//! Colorings that are stored by lists of neighbors.

use super::{Certifying, Coloring};
use crate::Point;
use crate::perm::SparsePermutation;
use crate::runtime::{Runtime, Stop, memory, simd, sorting};

/// A search in a list costs as much as writing so many entries of a full row.
const SEARCH_COST: usize = 8;
/// A moved point in a hash table costs as much as so many entries of a full table of images.
const HASHING_COST: usize = 64;

/// A color for each point, and for each pair of neighbors. All other pairs have the color 0.
///
/// Being neighbors is symmetric, and the color of an arc determines that of its reverse.
pub struct ColorLists {
    point_colors: Vec<u32>,
    /// Where the list of each point starts, and where the last one ends.
    starts: Vec<u32>,
    /// The lists, each in increasing order.
    neighbors: Vec<Point>,
    /// The color of each entry of the lists. Empty if all have the color 1.
    colors: Vec<u32>,
}

/// The starts and the lists, if `arcs` are those lists already: they come in increasing order, with
/// one label, and each has its reverse.
fn plain_lists(
    runtime: &Runtime,
    degree: usize,
    arcs: impl Iterator<Item = (Point, Point, u32)> + Clone,
) -> Option<(Vec<u32>, Vec<Point>)> {
    let (first, count) = (arcs.clone().next()?, u32::try_from(arcs.size_hint().1?).ok()?);
    runtime.claim(2 * degree + count as usize, size_of::<u32>());
    let mut starts = memory::filled(degree + 1, 0_u32);
    let (mut neighbors, mut previous) = (memory::with_capacity(count as usize), first);
    for arc @ (x, y, label) in arcs {
        if arc < previous || label != first.2 {
            return None;
        }
        starts[x as usize + 1] += 1;
        neighbors.push(y);
        previous = arc;
    }
    (0..degree).for_each(|point| starts[point + 1] += starts[point]);
    // The arcs to earlier points are crossed off each list as their reverses come up.
    let mut unmatched = memory::copied(&starts);
    for x in 0..degree {
        let later = &neighbors[unmatched[x] as usize..starts[x + 1] as usize];
        runtime.charge(1 + 8 * later.len());
        for y in later.iter().map(|&y| y as usize) {
            let at = unmatched[y];
            if y < x || at == starts[y + 1] || neighbors[at as usize] as usize != x {
                return None;
            }
            unmatched[y] += 1;
        }
    }
    Some((starts, neighbors))
}

impl ColorLists {
    /// The coloring with these `arcs`: distinct pairs of different points, each with a label that
    /// is not 0. Its colors stand for the labels of a pair and its reverse, in the order of those
    /// labels.
    pub fn new(
        runtime: &Runtime,
        point_colors: Vec<u32>,
        arcs: impl Iterator<Item = (Point, Point, u32)> + Clone,
    ) -> Self {
        let degree = point_colors.len();
        if let Some((starts, neighbors)) = plain_lists(runtime, degree, arcs.clone()) {
            return Self { point_colors, starts, neighbors, colors: Vec::new() };
        }
        let mut ends = memory::filled(degree + 1, 0_usize);
        for (x, y, _) in arcs.clone() {
            ends[x as usize + 1] += 1;
            ends[y as usize + 1] += 1;
        }
        (0..degree).for_each(|point| ends[point + 1] += ends[point]);
        if u32::try_from(ends[degree]).is_err() {
            Stop::OutOfMemory.raise();
        }
        runtime.claim(ends[degree], 20);
        runtime.charge(8 * ends[degree]);
        // Each arc is entered at both its ends: the other end, the label out and the label in.
        let mut halves = memory::filled(ends[degree], [0; 3]);
        for (x, y, label) in arcs {
            for (from, half) in [(x, [y, label, 0]), (y, [x, 0, label])] {
                halves[ends[from as usize]] = half;
                ends[from as usize] += 1;
            }
        }
        let (mut starts, mut kept, mut start) = (memory::filled(degree + 1, 0), 0, 0);
        for (point, &end) in ends[..degree].iter().enumerate() {
            runtime.charge(4 * (end - start));
            halves[start..end].sort_unstable_by_key(|half| half[0]);
            for at in start..end {
                let [neighbor, out, back] = halves[at];
                if kept > starts[point] as usize && halves[kept - 1][0] == neighbor {
                    let [_, other_out, other_back] = halves[kept - 1];
                    halves[kept - 1] = [neighbor, out | other_out, back | other_back];
                } else {
                    (halves[kept], kept) = (halves[at], kept + 1);
                }
            }
            (starts[point + 1], start) = (kept as u32, end);
        }
        halves.truncate(kept);

        let mut labels: Vec<_> =
            halves.chunk_by(|a, b| a[1..] == b[1..]).map(|run| (run[0][1], run[0][2])).collect();
        sorting::sort(runtime, &mut labels);
        labels.dedup();
        let color =
            |half: &[u32; 3]| labels.partition_point(|&pair| pair <= (half[1], half[2])) as u32;
        let colors =
            if labels.len() > 1 { memory::collect(halves.iter().map(color)) } else { Vec::new() };
        Self {
            point_colors,
            starts,
            neighbors: memory::collect(halves.iter().map(|half| half[0])),
            colors,
        }
    }

    fn range(&self, point: Point) -> std::ops::Range<usize> {
        self.starts[point as usize] as usize..self.starts[point as usize + 1] as usize
    }

    /// The neighbors of `point`, in increasing order.
    #[inline]
    pub fn neighbors(&self, point: Point) -> &[Point] {
        &self.neighbors[self.range(point)]
    }

    /// The colors of the arcs to those neighbors, unless all arcs have one color.
    #[inline]
    pub fn arc_colors(&self, point: Point) -> Option<&[u32]> {
        (!self.colors.is_empty()).then(|| &self.colors[self.range(point)])
    }

    /// The total length of the lists.
    pub fn arc_count(&self) -> usize {
        self.neighbors.len()
    }

    /// The neighbors of `point`, each with the color of the arc to it.
    pub fn arcs(&self, point: Point) -> impl Iterator<Item = (Point, u32)> + '_ {
        self.range(point).map(|at| (self.neighbors[at], self.colors.get(at).copied().unwrap_or(1)))
    }

    fn color(&self, x: Point, y: Point) -> u32 {
        let found = self.neighbors(x).binary_search(&y);
        found.map_or(0, |at| self.arc_colors(x).map_or(1, |colors| colors[at]))
    }
}

impl Coloring for ColorLists {
    fn degree(&self) -> usize {
        self.point_colors.len()
    }

    fn point_color(&self, point: Point) -> u32 {
        self.point_colors[point as usize]
    }

    fn look_up(&self, row: Point, points: &mut [u32]) {
        if SEARCH_COST * points.len() < self.degree() {
            return points.iter_mut().for_each(|point| *point = self.color(row, *point));
        }
        let mut colors = memory::filled(self.degree(), 0_u32);
        self.arcs(row).for_each(|(point, color)| colors[point as usize] = color);
        simd::look_up(&colors, points);
    }

    fn lookup_cost(&self) -> usize {
        4
    }

    fn as_lists(&self) -> Option<&ColorLists> {
        Some(self)
    }
}

impl Certifying for ColorLists {
    /// The lists are symmetric, so those of the moved points tell all.
    fn is_automorphism(&self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let moves = candidate.moves();
        let keeps_lists = |image_of: &dyn Fn(Point) -> Point| {
            moves.iter().all(|&(point, image)| {
                runtime.charge(8 * self.neighbors(point).len());
                self.point_color(point) == self.point_color(image)
                    && self.neighbors(point).len() == self.neighbors(image).len()
                    && self
                        .arcs(point)
                        .all(|(end, color)| self.color(image, image_of(end)) == color)
            })
        };
        if HASHING_COST * moves.len() < self.degree() {
            let images: rustc_hash::FxHashMap<_, _> = moves.iter().copied().collect();
            return keeps_lists(&|point| images.get(&point).copied().unwrap_or(point));
        }
        let dense = candidate.to_dense(self.degree());
        keeps_lists(&|point| dense.image(point))
    }
}
