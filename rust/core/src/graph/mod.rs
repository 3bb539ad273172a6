//! Colored graphs: a color for each vertex, and a label for each ordered pair, loops included.
//!
//! Each graph has exactly one stored form, so graphs are equal just if their forms are. The form
//! leaves out the most frequent label, and its size does not grow with the plain vertices.

mod build;
mod components;
mod distances;
mod equitable;
mod labeling;
mod rows;
mod symmetry;

use std::borrow::Cow;

use crate::Point;
use crate::coloring::{ColorRows, Symmetry};
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory, sorting};

pub use distances::{Layer, NotPlain};

/// A tail, a head and the label of that pair.
pub type LabeledPair = [u32; 3];

/// A colored graph with at least one vertex.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ColoredGraph<'a> {
    /// The degree, the background and the number of marks; then the marks; then the arcs.
    triples: Cow<'a, [[u32; 3]]>,
}

impl<'a> ColoredGraph<'a> {
    /// The graph whose stored form [`Self::into_packed`] gave.
    pub fn from_packed(words: &'a [u32]) -> Self {
        Self { triples: Cow::Borrowed(words.as_chunks().0) }
    }

    /// The stored form.
    pub fn into_packed(self) -> Vec<u32> {
        self.triples.into_owned().into_flattened()
    }

    /// The same graph, with a copy of a form that it borrowed.
    pub fn into_owned(self) -> ColoredGraph<'static> {
        let triples = match self.triples {
            Cow::Borrowed(triples) => memory::copied(triples),
            Cow::Owned(triples) => triples,
        };
        ColoredGraph { triples: triples.into() }
    }

    /// The number of vertices.
    pub fn degree(&self) -> usize {
        self.triples[0][0] as usize
    }

    /// The most frequent label off the diagonal; of several, the least.
    pub fn background(&self) -> u32 {
        self.triples[0][1]
    }

    /// A vertex, its color and the label of its loop, unless both are 0, in increasing order.
    pub fn marks(&self) -> &[[u32; 3]] {
        &self.triples[1..][..self.triples[0][2] as usize]
    }

    /// The pairs of different vertices whose label is not the background, in increasing order.
    pub fn arcs(&self) -> &[LabeledPair] {
        &self.triples[1 + self.marks().len()..]
    }

    /// The vertices whose color is not 0, each with its color, in increasing order.
    pub fn colored_vertices(&self) -> impl Iterator<Item = (Point, u32)> + '_ {
        self.marks().iter().filter(|mark| mark[1] != 0).map(|&[vertex, color, _]| (vertex, color))
    }

    /// The color of each vertex.
    pub fn colors(&self, runtime: &Runtime) -> Vec<u32> {
        runtime.claim(self.degree(), size_of::<u32>());
        let mut colors = memory::filled(self.degree(), 0);
        self.colored_vertices().for_each(|(vertex, color)| colors[vertex as usize] = color);
        colors
    }

    fn loops(&self) -> impl Iterator<Item = LabeledPair> + '_ {
        self.marks().iter().filter(|mark| mark[2] != 0).map(|&[x, _, label]| [x, x, label])
    }

    /// Writes the labels of the pairs with the tail `x` into `row`.
    fn fill_row(&self, x: Point, row: &mut [u32]) {
        row.fill(self.background());
        let mark = self.marks().binary_search_by_key(&x, |mark| mark[0]);
        row[x as usize] = mark.map_or(0, |at| self.marks()[at][2]);
        let from = self.arcs().partition_point(|arc| arc[0] < x);
        for &[_, y, label] in self.arcs()[from..].iter().take_while(|arc| arc[0] == x) {
            row[y as usize] = label;
        }
    }

    /// The matrix of the labels, stored by the group of some `automorphisms`.
    pub fn rows(&self, runtime: &Runtime, automorphisms: &[Permutation]) -> ColorRows<'static> {
        let symmetry = Symmetry::new(runtime, self.degree(), automorphisms);
        ColorRows::from_rows(runtime, symmetry, |x, row| self.fill_row(x, row))
    }

    /// All pairs whose label is not 0, loops included, in increasing order.
    pub fn nonzero_pairs(&self, runtime: &Runtime) -> Vec<LabeledPair> {
        let degree = self.degree();
        let most = if self.background() == 0 { self.triples.len() } else { degree * degree };
        runtime.claim(most, size_of::<LabeledPair>());
        let mut pairs = memory::with_capacity(most);
        if self.background() == 0 {
            pairs.extend(self.arcs().iter().copied().chain(self.loops()));
            sorting::sort(runtime, &mut pairs);
            return pairs;
        }
        let mut row = memory::filled(degree, 0);
        for x in 0..degree as Point {
            runtime.charge(2 * degree);
            self.fill_row(x, &mut row);
            pairs
                .extend((0..).zip(&row).filter(|(_, label)| **label != 0).map(|(y, &l)| [x, y, l]));
        }
        pairs
    }

    /// Whether at most a third of the pairs are listed.
    pub fn is_sparse(&self) -> bool {
        self.arcs().len() <= most_sparse_arcs(self.degree())
    }
}

/// The most arcs that a sparse graph has. At three words each, they take the room of its matrix.
pub fn most_sparse_arcs(degree: usize) -> usize {
    degree * degree / 3
}
