//! Colorings that are stored entry by entry.

use rustc_hash::FxHashMap;

use super::Coloring;
use super::table::Table;
use crate::perm::SparsePermutation;
use crate::runtime::Runtime;
use crate::{Point, memory};

/// An explicit square matrix of colors.
pub struct ColorMatrix {
    rows: Vec<Table>,
}

impl ColorMatrix {
    /// The coloring with the automorphisms of the `degree` × `degree` matrix `entries`,
    /// given row by row. An entry is merged with its transposed one, as [`Coloring`] asks.
    pub fn new(runtime: &Runtime, degree: usize, entries: &[u32]) -> Self {
        assert_eq!(entries.len(), degree * degree);
        let mut colors = FxHashMap::default();
        let mut row = vec![0; degree];
        let rows = (0..degree).map(|x| {
            runtime.charge(8 * degree);
            for (y, color) in row.iter_mut().enumerate() {
                let fresh = colors.len() as u32;
                *color = *colors
                    .entry((x == y, entries[x * degree + y], entries[y * degree + x]))
                    .or_insert(fresh);
            }
            Table::new(&row, colors.len())
        });
        Self { rows: memory::collect(rows) }
    }
}

impl Coloring for ColorMatrix {
    fn degree(&self) -> usize {
        self.rows.len()
    }

    fn point_color(&self, point: Point) -> u32 {
        self.rows[point as usize].get(point)
    }

    fn look_up(&self, row: Point, points: &mut [u32]) {
        self.rows[row as usize].look_up(points);
    }

    fn lookup_cost(&self) -> usize {
        1
    }

    fn is_automorphism(&self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let degree = self.degree();
        let dense = candidate.to_dense(degree);
        let points = memory::collect(0..degree as Point);
        let scratch = || (points.clone(), points.clone());
        let mismatch = runtime.find_first(
            candidate.moves().len(),
            2 * degree,
            scratch,
            |(before, after), item| {
                let (point, image) = candidate.moves()[item];
                before.copy_from_slice(&points);
                after.copy_from_slice(dense.images());
                self.look_up(point, before);
                self.look_up(image, after);
                (before != after).then_some(())
            },
        );
        mismatch.is_none()
    }
}
