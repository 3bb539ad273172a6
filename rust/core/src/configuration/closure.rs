//! The coherent closure, by the algorithm of Weisfeiler and Leman.
//!
//! A round gives each color two pseudo-random weights `a` and `b`, and splits the pairs
//! `(x, y)` by the sum of `a(x, z) b(y, z)` over all `z`. That is a matrix product, exact in
//! floating point, and it can only split too little. The term `z = x` shows the color of
//! `(y, x)`, so transposition needs no care.
//!
//! Classes are ordered by their sums alone. So the numbering depends neither on the names
//! of the points nor on which automorphisms are known.

use fastrand::Rng;

use super::{check_axioms, compressed};
use crate::Point;
use crate::coloring::{Classes, ColorRows, Coloring};
use crate::perm::Subgroup;
use crate::runtime::{Runtime, memory, simd};

/// Multiplications in one call of the matrix product, about a tenth of a second's worth.
const BLOCK_WORK: usize = 1 << 31;
/// Rounds in a row that must split nothing if the result is not certified.
const QUIET_ROUNDS: usize = 2;

/// The coarsest coherent configuration that refines `labels` and, on the diagonal, `marks`,
/// which the group of `labels` keeps too. Relations are ordered by their label; among
/// those of one label the diagonal comes first, ordered by mark.
pub fn coherent_closure(
    runtime: &Runtime,
    labels: ColorRows,
    marks: &[u32],
    certify: bool,
) -> ColorRows<'static> {
    let labels = compressed(runtime, labels, marks);
    let symmetry = labels.symmetry().clone();
    let leaders = symmetry.leaders(runtime);
    let mut classes = Classes::new(runtime, leaders.entries().count(), leaders.entries());
    classes.split(runtime, |entry| labels.colors()[entry]);
    let degree = labels.degree();
    classes.split(runtime, |entry| {
        let (x, y) = labels.pair(entry);
        if x == y { marks[x as usize] } else { u32::MAX }
    });
    let mut is_needed = memory::filled(degree, false);
    leaders.entries().for_each(|entry| is_needed[entry % degree] = true);
    let columns: Vec<Point> = (0..degree as Point).filter(|&y| is_needed[y as usize]).collect();

    let mut colors = labels.into_colors();
    let mut quiet = 0;
    for round in 0.. {
        classes.number(&mut colors);
        leaders.spread(&mut colors);
        let rows = ColorRows::new(symmetry.clone(), &colors[..]);
        // Classes that are single 2-orbits are coherent.
        let is_done = classes.are_singletons()
            || if certify {
                quiet > 0 && check_axioms(runtime, &rows, &leaders).is_ok()
            } else {
                quiet == QUIET_ROUNDS
            };
        if is_done {
            break;
        }
        runtime.progress(format_args!("rank {} after {round} rounds", classes.count()));
        let sums = Sums::new(runtime, &rows, &columns, round);
        quiet = if classes.split(runtime, |entry| sums.key(entry)) { 0 } else { quiet + 1 };
    }
    ColorRows::new(symmetry, colors)
}

/// The coherent closure in which each of `points` is a fiber. `group` holds automorphisms of
/// `rows`; its stabilizer is returned too.
pub fn point_extension(
    runtime: &Runtime,
    rows: &ColorRows,
    mut group: Subgroup,
    points: &[Point],
) -> (ColorRows<'static>, Subgroup) {
    let mut rng = Rng::with_seed(0xe7);
    let mut marks = memory::filled(rows.degree(), points.len() as u32);
    for (mark, &point) in (0..).zip(points) {
        marks[point as usize] = marks[point as usize].min(mark);
        group = group.stabilizer(runtime, point, &mut rng);
    }
    (coherent_closure(runtime, rows.with_group(runtime, group.generators()), &marks, true), group)
}

/// The sums of one round, hashed, for all stored rows and some columns.
struct Sums {
    /// For each group of columns a matrix, row by row.
    blocks: Vec<Vec<u32>>,
    /// The block of each column, its place in a row of that block, and the block's width.
    places: Vec<[u32; 3]>,
}

impl Sums {
    fn new(runtime: &Runtime, rows: &ColorRows, columns: &[Point], round: u32) -> Self {
        let (degree, stored) = (rows.degree(), rows.colors());
        // With weights of size at most 2^(bits - 1), no sum leaves the exact range 2^53.
        let bits = (53 - degree.next_power_of_two().ilog2()) / 2 + 1;
        let seeds = [2 * round, 2 * round + 1].map(simd::scramble);
        runtime.claim(stored.len(), size_of::<f64>() + size_of::<u32>());
        let mut left = memory::filled(stored.len(), 0.0);
        simd::signed_weights(&mut left, stored, seeds[0], bits);

        let width = (BLOCK_WORK / stored.len()).min((1 << 20) / degree).clamp(8, 128);
        let groups: Vec<&[Point]> = columns.chunks(width).collect();
        let cost = width.min(columns.len()) * (stored.len() / 16 + 2 * rows.row_cost());
        let blocks = runtime.map(
            groups.len(),
            cost,
            <(Vec<f64>, Vec<u32>)>::default,
            |(right, buffer), at| {
                if right.len() != groups[at].len() * degree {
                    *right = memory::filled(groups[at].len() * degree, 0.0);
                }
                for (&y, weights) in groups[at].iter().zip(right.chunks_exact_mut(degree)) {
                    simd::signed_weights(weights, rows.row(y, buffer), seeds[1], bits);
                }
                let mut sums = memory::filled(rows.roots().len() * groups[at].len(), 0.0);
                simd::dot_products(&left, right, degree, &mut sums);
                memory::collect(
                    sums.iter().map(|&sum| simd::mix((sum as i64 >> 32) as u32, sum as i64 as u32)),
                )
            },
        );
        let mut places = memory::filled(degree, [0; 3]);
        for (block, group) in (0..).zip(groups) {
            (0..)
                .zip(group)
                .for_each(|(at, &y)| places[y as usize] = [block, at, group.len() as u32]);
        }
        Self { blocks, places }
    }

    #[inline]
    fn key(&self, entry: usize) -> u32 {
        let (entry, degree) = (entry as u32, self.places.len() as u32);
        let [block, at, width] = self.places[(entry % degree) as usize];
        self.blocks[block as usize][(entry / degree * width + at) as usize]
    }
}
