//! Any square matrix as a coloring.

use super::{Certifying, Coloring};
use crate::Point;
use crate::perm::SparsePermutation;
use crate::runtime::{Runtime, memory, simd};

/// The side of the squares in which a matrix is transposed.
const TILE: usize = 32;

/// A matrix of labels, with a mark on each point.
pub struct ColorMatrix<'a> {
    entries: &'a [u32],
    marks: &'a [u32],
    /// Each entry hashed with its transposed one, so that rows show the columns too.
    merged: Vec<u32>,
}

impl<'a> ColorMatrix<'a> {
    /// The coloring by the `degree` × `degree` matrix `entries`, given row by row.
    pub fn new(runtime: &Runtime, degree: usize, entries: &'a [u32], marks: &'a [u32]) -> Self {
        assert_eq!((entries.len(), marks.len()), (degree * degree, degree));
        runtime.claim(entries.len(), size_of::<u32>());
        let mut merged = memory::filled(entries.len(), 0);
        let tiles = || (0..degree).step_by(TILE).map(|start| start..degree.min(start + TILE));
        for rows in tiles() {
            runtime.charge(2 * degree * TILE);
            for columns in tiles() {
                for (x, y) in rows.clone().flat_map(|x| columns.clone().map(move |y| (x, y))) {
                    merged[x * degree + y] =
                        simd::weight(entries[x * degree + y]) ^ entries[y * degree + x];
                }
            }
        }
        Self { entries, marks, merged }
    }

    fn row(&self, point: Point) -> &[u32] {
        &self.entries[point as usize * self.degree()..][..self.degree()]
    }
}

impl Coloring for ColorMatrix<'_> {
    fn degree(&self) -> usize {
        self.marks.len()
    }

    fn point_color(&self, point: Point) -> u32 {
        simd::mix(self.row(point)[point as usize], self.marks[point as usize])
    }

    fn look_up(&self, row: Point, points: &mut [u32]) {
        simd::look_up(&self.merged[row as usize * self.degree()..][..self.degree()], points);
    }

    fn lookup_cost(&self) -> usize {
        1
    }
}

impl Certifying for ColorMatrix<'_> {
    fn is_automorphism(&self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let (degree, moves) = (self.degree(), candidate.moves());
        let dense = candidate.to_dense(degree);
        let keeps_row = |x: Point| {
            let (before, after) = (self.row(x), self.row(dense.image(x)));
            if dense.image(x) == x {
                return moves.iter().all(|&(y, image)| before[y as usize] == after[image as usize]);
            }
            self.marks[x as usize] == self.marks[dense.image(x) as usize]
                && before
                    .iter()
                    .zip(dense.images())
                    .all(|(&entry, &image)| entry == after[image as usize])
        };
        // Most wrong candidates fail on any moved row.
        moves.first().is_none_or(|&(x, _)| keeps_row(x))
            && runtime.all(degree, 2 * moves.len(), || (), |(), x| keeps_row(x as Point))
    }
}
