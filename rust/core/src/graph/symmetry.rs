//! The coloring that stands for a colored graph in the search, and the tests that need no search.

use super::ColoredGraph;
use crate::coloring::{Certifying, ColorLists};
use crate::perm::{Permutation, without_repeats};
use crate::runtime::{Runtime, memory, sorting};

impl ColoredGraph<'_> {
    /// The coloring that the search takes. Its colors do not depend on the names of the vertices.
    pub fn lists(&self, runtime: &Runtime) -> ColorLists {
        let mut kinds = memory::collect(self.marks().iter().map(|mark| (mark[1], mark[2])));
        sorting::sort(runtime, &mut kinds);
        kinds.dedup();
        runtime.claim(self.degree(), 16);
        let mut point_colors = memory::filled(self.degree(), 0);
        for &[vertex, color, label] in self.marks() {
            runtime.charge(8);
            point_colors[vertex as usize] = kinds.partition_point(|&k| k <= (color, label)) as u32;
        }
        let arcs = self.arcs().iter().map(|&[x, y, label]| (x, y, self.listed_label(label)));
        ColorLists::new(runtime, point_colors, arcs)
    }

    /// The label of an arc where 0 stands for the background: the labels below that move up.
    pub(super) fn listed_label(&self, label: u32) -> u32 {
        label + u32::from(label < self.background())
    }

    /// Those of `candidates` that are automorphisms.
    pub fn automorphisms_among(
        &self,
        runtime: &Runtime,
        mut candidates: Vec<Permutation>,
    ) -> Vec<Permutation> {
        if !candidates.is_empty() {
            let lists = self.lists(runtime);
            candidates.retain(|g| lists.is_automorphism(runtime, &g.to_sparse()));
        }
        without_repeats(candidates)
    }

    /// Whether the graphs agree in the invariants that need no search: how often each label occurs,
    /// and how often each color occurs with each loop and each pair of valencies.
    pub fn resembles(&self, runtime: &Runtime, other: &ColoredGraph) -> bool {
        self.triples[0] == other.triples[0]
            && self.triples.len() == other.triples.len()
            && self.invariants(runtime) == other.invariants(runtime)
    }

    fn invariants(&self, runtime: &Runtime) -> (Vec<[u32; 4]>, Vec<u32>) {
        runtime.claim(4 * self.degree() + self.arcs().len(), size_of::<u32>());
        let mut vertices = memory::filled(self.degree(), [0; 4]);
        for &[vertex, color, label] in self.marks() {
            vertices[vertex as usize] = [color, label, 0, 0];
        }
        for &[x, y, _] in self.arcs() {
            vertices[x as usize][2] += 1;
            vertices[y as usize][3] += 1;
        }
        let mut labels = memory::collect(self.arcs().iter().map(|arc| arc[2]));
        sorting::sort(runtime, &mut vertices);
        sorting::sort(runtime, &mut labels);
        (vertices, labels)
    }
}
