//! Colorings that are stored with one row for each orbit of a group that keeps them.
//!
//! With the trivial group this is the plain matrix. The color of `(x, y)` is the entry of
//! `y`, carried up along the path of `x`, in the row of the root of `x`.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::{Certifying, Coloring, Symmetry};
use crate::Point;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::{DenseNumbering, Runtime, Stop, Threshold, memory, simd};

/// Work per stored entry from which it pays to test a map on the group's generators.
const NORMALIZER_COST: Threshold = Threshold::new(2000, 1);

/// The colors of all pairs. As a [`Coloring`] it must be closed under transposition.
#[derive(Clone)]
pub struct ColorRows<'a> {
    symmetry: Symmetry,
    colors: Cow<'a, [u32]>,
}

impl<'a> ColorRows<'a> {
    /// The coloring with these rows of the roots, each kept by the stabilizer of its root.
    pub fn new(symmetry: Symmetry, colors: impl Into<Cow<'a, [u32]>>) -> Self {
        let colors = colors.into();
        assert_eq!(colors.len(), symmetry.orbits().count() * symmetry.orbits().degree());
        Self { symmetry, colors }
    }

    /// The coloring whose row of each root is written by `fill`.
    pub fn from_rows(
        runtime: &Runtime,
        symmetry: Symmetry,
        mut fill: impl FnMut(Point, &mut [u32]),
    ) -> Self {
        let (degree, roots) = (symmetry.orbits().degree(), symmetry.orbits().roots());
        Self::claim(runtime, roots.len(), degree);
        let mut colors = memory::filled(roots.len() * degree, 0);
        for (&root, row) in roots.iter().zip(colors.chunks_exact_mut(degree)) {
            runtime.charge(2 * degree);
            fill(root, row);
        }
        Self::new(symmetry, colors)
    }

    /// Stops unless so many rows fit in memory, and their entries can be numbered in 32 bits.
    pub fn claim(runtime: &Runtime, rows: usize, degree: usize) {
        runtime.claim(rows, degree * size_of::<u32>());
        if u32::try_from(rows * degree).is_err() {
            Stop::OutOfMemory.raise();
        }
    }

    /// The coloring on `points`, which are renamed to their positions, stored by `symmetry`.
    pub fn induced(
        &self,
        runtime: &Runtime,
        points: &[Point],
        symmetry: Symmetry,
    ) -> ColorRows<'static> {
        ColorRows::from_rows(runtime, symmetry, |root, row| {
            row.copy_from_slice(points);
            self.look_up(points[root as usize], row);
        })
    }

    /// The same coloring, stored by the group of `generators`, which keep it.
    pub fn with_group(&self, runtime: &Runtime, generators: &[Permutation]) -> ColorRows<'static> {
        let points = Permutation::identity(self.degree());
        self.induced(runtime, points.images(), Symmetry::new(runtime, self.degree(), generators))
    }

    /// The coloring in which `(x^map, y^map)` has the color that `(x, y)` has here.
    pub fn relabeled(&self, runtime: &Runtime, map: &Permutation) -> ColorRows<'static> {
        let generators: Vec<_> = self.generators().iter().map(|g| g.conjugated(map)).collect();
        self.induced(
            runtime,
            map.inverse().images(),
            Symmetry::new(runtime, self.degree(), &generators),
        )
    }

    /// The coloring with each color replaced by its entry in `names`.
    pub fn recolored(&self, runtime: &Runtime, names: &[u32]) -> ColorRows<'static> {
        ColorRows::from_rows(runtime, self.symmetry.clone(), |root, row| {
            row.copy_from_slice(self.stored_row(root));
            simd::look_up(names, row);
        })
    }

    /// The coloring with its colors numbered as they first occur.
    pub fn renumbered(&self, runtime: &Runtime) -> ColorRows<'static> {
        self.renumbered_in(runtime, &mut DenseNumbering::new(self.rank()))
    }

    /// [`Self::renumbered`], by a `numbering` in which none of the colors has occurred.
    pub(crate) fn renumbered_in(
        &self,
        runtime: &Runtime,
        numbering: &mut DenseNumbering,
    ) -> ColorRows<'static> {
        numbering.restart();
        for &color in self.colors() {
            numbering.number(color);
        }
        self.recolored(runtime, &numbering.numbers)
    }

    /// The group that the rows are stored by.
    pub fn symmetry(&self) -> &Symmetry {
        &self.symmetry
    }

    /// Its generators.
    pub fn generators(&self) -> &[Permutation] {
        self.symmetry.generators()
    }

    /// The points whose rows are stored.
    pub fn roots(&self) -> &[Point] {
        self.symmetry.orbits().roots()
    }

    /// The stored rows, one after the other.
    pub fn colors(&self) -> &[u32] {
        &self.colors
    }

    /// The same, to keep.
    pub fn into_colors(self) -> Vec<u32> {
        match self.colors {
            Cow::Borrowed(colors) => memory::copied(colors),
            Cow::Owned(colors) => colors,
        }
    }

    /// One more than the largest color.
    pub fn rank(&self) -> usize {
        self.colors.iter().copied().max().map_or(0, |color| color as usize + 1)
    }

    /// The pair at a position of [`Self::colors`].
    #[inline]
    pub fn pair(&self, entry: usize) -> (Point, Point) {
        (self.roots()[entry / self.degree()], (entry % self.degree()) as Point)
    }

    /// The stored row of the root of `point`.
    #[inline]
    pub fn stored_row(&self, point: Point) -> &[u32] {
        &self.colors[self.symmetry.orbits().index(point) * self.degree()..][..self.degree()]
    }

    /// The row of `point`, which may be built in `buffer`.
    pub fn row<'r>(&'r self, point: Point, buffer: &'r mut Vec<u32>) -> &'r [u32] {
        if self.symmetry.orbits().root_of(point) == point {
            return self.stored_row(point);
        }
        buffer.clear();
        buffer.extend(0..self.degree() as Point);
        self.look_up(point, buffer);
        buffer
    }

    /// The color of one pair.
    #[inline]
    pub fn color(&self, x: Point, y: Point) -> u32 {
        let mut entry = [y];
        self.symmetry.forest().carry_up(x, &mut entry);
        self.stored_row(x)[entry[0] as usize]
    }

    /// The work of producing one row.
    pub fn row_cost(&self) -> usize {
        self.degree() * self.lookup_cost()
    }

    /// Compares the matrices of two colorings of one degree, row by row.
    pub fn compare(&self, runtime: &Runtime, other: &ColorRows) -> Ordering {
        let all = Permutation::identity(self.degree());
        let same_group = self.generators() == other.generators();
        if same_group
            || self.is_carried_by_generators(runtime, other, &all, None, all.degree()) == Some(true)
        {
            return if same_group { self.colors.cmp(&other.colors) } else { Ordering::Equal };
        }
        let difference = runtime.find_first(
            self.degree(),
            self.row_cost(),
            Default::default,
            |(ours, theirs), x| {
                Some(self.row(x as Point, ours).cmp(other.row(x as Point, theirs)))
                    .filter(|order| order.is_ne())
            },
        );
        difference.unwrap_or(Ordering::Equal)
    }

    /// Whether `map` carries each of `rows` to a row of `other`, up to the `names` of colors.
    fn carries_rows(
        &self,
        runtime: &Runtime,
        other: &ColorRows,
        map: &Permutation,
        names: Option<&[u32]>,
        rows: &[Point],
    ) -> bool {
        let cost = self.row_cost() + other.row_cost();
        runtime.all(rows.len(), cost, <(Vec<u32>, Vec<u32>)>::default, |(ours, theirs), at| {
            let ours = self.row(rows[at], ours);
            map.images().clone_into(theirs);
            other.look_up(map.image(rows[at]), theirs);
            match names {
                None => ours == theirs,
                Some(names) => {
                    ours.iter().zip(&*theirs).all(|(&color, &image)| names[color as usize] == image)
                }
            }
        })
    }

    /// If `map` conjugates this group into that of `other`, the rows of the roots decide.
    /// This is tried only where it is much cheaper than checking `rows` rows.
    fn is_carried_by_generators(
        &self,
        runtime: &Runtime,
        other: &ColorRows,
        map: &Permutation,
        names: Option<&[u32]>,
        rows: usize,
    ) -> Option<bool> {
        let cost = rows.saturating_mul(self.row_cost() + other.row_cost());
        if cost / NORMALIZER_COST.get() < self.colors.len() {
            return None;
        }
        if !self.carries_rows(runtime, other, map, names, self.roots()) {
            return Some(false);
        }
        // A failed attempt must add little to the check of the rows.
        let budget = cost / 4;
        let is_inside =
            |g: &Permutation| other.symmetry.surely_contains(runtime, &g.conjugated(map), budget);
        self.generators().iter().all(is_inside).then_some(true)
    }

    /// The color that `map` gives to each of `rank` colors, judging by the stored rows, if that is
    /// a permutation.
    pub fn names(
        &self,
        runtime: &Runtime,
        other: &ColorRows,
        map: &Permutation,
        rank: usize,
    ) -> Option<Permutation> {
        let mut names = memory::filled(rank, u32::MAX);
        for &root in self.roots() {
            runtime.charge(2 * other.row_cost());
            let mut images = map.images().to_vec();
            other.look_up(map.image(root), &mut images);
            for (&color, image) in self.stored_row(root).iter().zip(images) {
                let earlier = std::mem::replace(&mut names[color as usize], image);
                if earlier != u32::MAX && earlier != image {
                    return None;
                }
            }
        }
        Permutation::new(names)
    }

    /// Whether `map` carries every pair of color `c` to one that has color `names[c]` in `other`.
    pub fn is_carried(
        &self,
        runtime: &Runtime,
        other: &ColorRows,
        map: &Permutation,
        names: &[u32],
    ) -> bool {
        self.is_carried_by_generators(runtime, other, map, Some(names), self.degree())
            .unwrap_or_else(|| self.carries_rows(runtime, other, map, Some(names), map.images()))
    }
}

impl Coloring for ColorRows<'_> {
    #[inline]
    fn degree(&self) -> usize {
        self.symmetry.orbits().degree()
    }

    fn point_color(&self, point: Point) -> u32 {
        self.stored_row(point)[self.symmetry.orbits().root_of(point) as usize]
    }

    #[inline]
    fn look_up(&self, row: Point, points: &mut [u32]) {
        self.symmetry.forest().carry_up(row, points);
        simd::look_up(self.stored_row(row), points);
    }

    fn lookup_cost(&self) -> usize {
        self.symmetry.forest().depth() + 1
    }
}

impl Certifying for ColorRows<'_> {
    fn is_automorphism(&self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let map = candidate.to_dense(self.degree());
        let moved: Vec<Point> = candidate.moves().iter().map(|&(point, _)| point).collect();
        self.is_carried_by_generators(runtime, self, &map, None, moved.len())
            .unwrap_or_else(|| self.carries_rows(runtime, self, &map, None, &moved))
    }
}
