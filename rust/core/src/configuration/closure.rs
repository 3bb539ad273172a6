//! The coherent closure, by the algorithm of Weisfeiler and Leman.
//!
//! A round gives each color two pseudo-random weights `a` and `b`, and splits the pairs
//! `(x, y)` by the sum of `a(x, z) b(y, z)` over all `z`. That is a matrix product, exact in
//! floating point, and it can only split too little. The term `z = x` shows the color of
//! `(y, x)`, so transposition needs no care.
//!
//! The result is accepted by an exact check. If that fails and the sums split nothing, the paths
//! themselves split a class, so the algorithm ends whatever the weights are.
//!
//! Classes are ordered by their sums and paths alone. So the numbering depends neither on the names
//! of the points nor on which automorphisms are known. Both follow from the intersection numbers of
//! the closure, so two closures are numbered alike if an algebraic isomorphism keeps the labels.

use std::ops::RangeInclusive;

use fastrand::Rng;
use itertools::Itertools;

use super::{check_axioms, compressed};
use crate::Point;
use crate::coloring::{Classes, ColorRows, Coloring};
use crate::group::SampledGroup;
use crate::runtime::{Runtime, memory, simd, sorting, test_mode};

/// Multiplications in one call of the matrix product, about a tenth of a second's worth.
const BLOCK_WORK: usize = 1 << 31;
/// The most weights of the right factor in one call, so that they stay in the cache.
const BLOCK_WEIGHTS: usize = 1 << 20;
/// The columns in one call: enough to fill the vector registers, few enough to share among threads.
const BLOCK_WIDTHS: RangeInclusive<usize> = 8..=128;
/// After so many rounds in a row that split nothing, the sums are taken to have no more to tell.
const QUIET_ROUNDS: usize = 2;
/// The extra generators of the stabilizers in a point extension, so that they are mostly whole.
pub const SPARE_GENERATORS: usize = 8;

/// The coarsest coherent configuration that refines `labels` and, on the diagonal, `marks`,
/// which the group of `labels` keeps too. Relations are ordered by their label; among
/// those of one label the diagonal comes first, ordered by mark.
///
/// Without `certify` the exact check is skipped, and a collision can leave the result too coarse.
pub fn coherent_closure(
    runtime: &Runtime,
    labels: ColorRows,
    marks: &[u32],
    certify: bool,
) -> ColorRows<'static> {
    // Hashes of two bits are too weak for the bound that the manual gives on that risk.
    let certify = certify || test_mode::has_weak_hashes();
    let labels = compressed(runtime, labels, marks);
    let symmetry = labels.symmetry().clone();
    let leaders = symmetry.leaders(runtime);
    let mut classes = Classes::new(runtime, leaders.entries().count(), leaders.entries());
    classes.split(runtime, |entry| labels.colors()[entry]);
    let degree = labels.degree();
    // A mark may be any number, but its rank is below the key of the other pairs.
    let mut sorted_marks = memory::copied(marks);
    sorting::sort(runtime, &mut sorted_marks);
    let rank_of = |mark: u32| sorted_marks.partition_point(|&other| other < mark) as u32;
    classes.split(runtime, |entry| {
        let (x, y) = labels.pair(entry);
        if x == y { rank_of(marks[x as usize]) } else { u32::MAX }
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
        if quiet == QUIET_ROUNDS {
            split_by_paths(runtime, &rows, &mut classes);
            quiet = 0;
            continue;
        }
        let sums = Sums::new(runtime, &rows, &columns, round);
        quiet = if classes.split(runtime, |entry| sums.key(entry)) { 0 } else { quiet + 1 };
    }
    ColorRows::new(symmetry, colors)
}

/// In the first class whose pairs differ in their paths, splits off those with the least paths.
/// `rows` holds the numbers of the `classes`, and is not coherent.
fn split_by_paths(runtime: &Runtime, rows: &ColorRows, classes: &mut Classes) {
    let paths = |entry: usize| {
        runtime.charge(rows.row_cost() + 16 * rows.degree());
        let ((x, y), mut buffer) = (rows.pair(entry), Vec::new());
        let steps = rows.stored_row(x).iter().zip(rows.row(y, &mut buffer));
        let mut paths = memory::collect(steps.map(|(&first, &second)| (first, second)));
        paths.sort_unstable();
        paths
    };
    let paths_in = |class: u32| classes.positions(class).map(|at| paths(classes.entry(at)));
    let irregular = (0..classes.count() as u32).find(|&class| !paths_in(class).all_equal());
    let class = irregular.expect("classes with constant paths are coherent");
    let least = paths_in(class).min().expect("no class is empty");
    classes.split(runtime, |entry| (rows.colors()[entry] == class && paths(entry) > least).into());
}

/// The coherent closure in which each of `points` is a fiber. `group` holds automorphisms of
/// `rows`; its stabilizer is returned too.
pub fn point_extension(
    runtime: &Runtime,
    rows: &ColorRows,
    mut group: SampledGroup,
    points: &[Point],
) -> (ColorRows<'static>, SampledGroup) {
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
        let bits = (f64::MANTISSA_DIGITS - degree.next_power_of_two().ilog2()) / 2 + 1;
        let seeds = [2 * round, 2 * round + 1].map(simd::scramble);
        runtime.claim(stored.len(), size_of::<f64>() + size_of::<u32>());
        let mut left = memory::filled(stored.len(), 0.0);
        simd::signed_weights(&mut left, stored, seeds[0], bits);

        let width = (BLOCK_WORK / stored.len()).min(BLOCK_WEIGHTS / degree);
        let width = width.clamp(*BLOCK_WIDTHS.start(), *BLOCK_WIDTHS.end());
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
                let mut hashes = memory::filled(sums.len(), 0);
                simd::hash_sums(&mut hashes, &sums);
                hashes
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
