//! Colorings of points and pairs, and the finer labels by which they are placed.

use rustc_hash::FxHashMap;

use super::forest::Forest;
use super::placement::Entry;
use crate::Point;
use crate::perm::Permutation;
use crate::runtime::simd::{mix, weight};
use crate::runtime::{Runtime, memory, sorting};

/// The rounds in which points hear of their neighbors. They only save time, and the first few split
/// nearly all that any number would.
const ROUNDS: usize = 3;

/// A color for each point and for each ordered pair of different points.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PairColoring {
    points: Vec<u32>,
    /// The color of the pairs that are not listed.
    background: u32,
    /// A tail, a head and their color, in increasing order.
    arcs: Vec<[u32; 3]>,
}

impl PairColoring {
    /// These colors of the points, and of the pairs in `arcs`: a tail, a different head and their
    /// color. No pair occurs twice, and those that do not occur have the color 0.
    pub fn new(runtime: &Runtime, points: Vec<u32>, mut arcs: Vec<[u32; 3]>) -> Self {
        arcs.retain(|arc| arc[2] != 0);
        sorting::sort(runtime, &mut arcs);
        Self { points, background: 0, arcs }
    }

    /// The matrix with the entries `color(x, y)`. Its most frequent color takes no room.
    pub fn of_matrix(
        runtime: &Runtime,
        degree: usize,
        color: impl Fn(Point, Point) -> u32,
    ) -> Self {
        let points = 0..degree as Point;
        let pairs = || {
            points.clone().flat_map(|x| {
                runtime.charge(4 * degree);
                points.clone().filter(move |&y| y != x).map(move |y| (x, y))
            })
        };
        let mut counts = FxHashMap::<u32, usize>::default();
        pairs().for_each(|(x, y)| *counts.entry(color(x, y)).or_default() += 1);
        let most = counts.into_iter().max_by_key(|&(color, count)| (count, color));
        let background = most.map_or(0, |(color, _)| color);
        let arcs = pairs().map(|(x, y)| [x, y, color(x, y)]).filter(|arc| arc[2] != background);
        let arcs = arcs.collect();
        Self { points: memory::collect(points.map(|x| color(x, x))), background, arcs }
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.points.len()
    }

    /// The coloring that gives the image of each point and pair its color.
    pub fn image(&self, runtime: &Runtime, permutation: &Permutation) -> Self {
        let mut points = memory::filled(self.degree(), 0);
        permutation.images().iter().zip(&self.points).for_each(|(&x, &c)| points[x as usize] = c);
        let image = |&[x, y, color]: &[u32; 3]| [permutation.image(x), permutation.image(y), color];
        let mut arcs = memory::collect(self.arcs.iter().map(image));
        sorting::sort(runtime, &mut arcs);
        Self { points, background: self.background, arcs }
    }

    /// The entries for the points and for the pairs, on the positions of `forest`. Their labels
    /// tell the colors in both directions, and what color refinement learns in the forest. So they
    /// have the same stabilizer as the colors, and follow every element of the group.
    pub(super) fn entries(&self, runtime: &Runtime, forest: &Forest) -> [Vec<Entry>; 2] {
        let colors = memory::collect(forest.points.iter().map(|&x| self.points[x as usize]));
        let arcs = self.arcs_both_ways(runtime, forest);
        let mut hashes = colors.clone();
        spread_in_trees(runtime, forest, &mut hashes);
        let kind =
            |&[x, y, color, reverse]: &[u32; 4]| mix(mix(color, reverse), meet(forest, x, y));
        runtime.charge(16 * arcs.len());
        let kinds = memory::collect(arcs.iter().map(kind));
        for _ in 0..if arcs.is_empty() { 0 } else { ROUNDS } {
            runtime.charge(4 * arcs.len());
            let before = hashes.clone();
            for (&[x, y, ..], &kind) in arcs.iter().zip(&kinds) {
                hashes[x as usize] = hashes[x as usize].wrapping_add(mix(kind, before[y as usize]));
            }
            spread_in_trees(runtime, forest, &mut hashes);
        }
        let points = (0..).zip(&colors).map(|(x, &color)| ([color, 0, hashes[x as usize]], [x, x]));
        let pairs = arcs.iter().map(|&[x, y, color, reverse]| {
            ([color, reverse, mix(hashes[x as usize], hashes[y as usize])], [x, y])
        });
        [ranked(runtime, points.collect()), ranked(runtime, memory::collect(pairs))]
    }

    /// The positions of each listed pair and of its reverse, with the colors in both directions.
    fn arcs_both_ways(&self, runtime: &Runtime, forest: &Forest) -> Vec<[u32; 4]> {
        runtime.claim(2 * self.arcs.len(), 4 * size_of::<[u32; 4]>());
        let mut arcs = Vec::new();
        for &[tail, head, color] in &self.arcs {
            runtime.charge(16);
            let [x, y] = [tail, head].map(|point| forest.positions[point as usize]);
            match self.arcs.binary_search_by_key(&[head, tail], |arc| [arc[0], arc[1]]) {
                Ok(reverse) => arcs.push([x, y, color, self.arcs[reverse][2]]),
                Err(_) => {
                    arcs.extend([[x, y, color, self.background], [y, x, self.background, color]])
                }
            }
        }
        arcs
    }
}

/// The size of the least node that holds both positions, or 0 if there is none.
fn meet(forest: &Forest, x: Point, y: Point) -> u32 {
    let root = forest.root(forest.orbit_of(x));
    if !root.range().contains(&y) {
        return 0;
    }
    let is_shared = |&&size: &&u32| (x - root.start) / size == (y - root.start) / size;
    *root.sizes.iter().take_while(is_shared).last().expect("the root holds both")
}

/// Mixes into the hash of each point its orbit, and a hash of the subtree of each of its ancestors.
fn spread_in_trees(runtime: &Runtime, forest: &Forest, hashes: &mut [u32]) {
    for root in forest.roots() {
        runtime.charge(4 * root.size() as usize * root.sizes.len());
        let leaves = &mut hashes[root.start as usize..][..root.size() as usize];
        leaves.iter_mut().for_each(|hash| *hash = mix(*hash, root.start));
        let mut level = leaves.to_vec();
        for sizes in root.sizes.windows(2).rev() {
            let sum =
                |children: &[u32]| children.iter().map(|&c| weight(c)).fold(0, u32::wrapping_add);
            level = level.chunks((sizes[0] / sizes[1]) as usize).map(sum).collect();
            for (block, &subtree) in leaves.chunks_mut(sizes[0] as usize).zip(&level) {
                block.iter_mut().for_each(|hash| *hash = mix(*hash, subtree));
            }
        }
    }
}

/// The pairs, each labeled with the rank of its key among all keys.
fn ranked(runtime: &Runtime, mut pairs: Vec<([u32; 3], [Point; 2])>) -> Vec<Entry> {
    sorting::sort(runtime, &mut pairs);
    let runs = pairs.chunk_by(|first, second| first.0 == second.0).zip(0..);
    runs.flat_map(|(run, rank)| run.iter().map(move |&(_, [x, y])| [x, y, rank])).collect()
}
