//! Automorphism groups and canonical labelings of colored graphs.
//!
//! The search can take exponential time on components that look alike but are not isomorphic. So it
//! gets one component at a time, and the components are then sorted by their canonical forms.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::ColoredGraph;
use super::components::Components;
use crate::Point;
use crate::coloring::ColorLists;
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::refine::{ColorRefiner, nearly_equitable};
use crate::runtime::{Runtime, memory};
use crate::search;

/// The components that are copies of one graph.
#[derive(Default)]
struct Copies {
    /// For each copy, the vertices that stand for those of the graph.
    vertices: Vec<Vec<Point>>,
    /// Some automorphisms of the graph.
    known: Vec<Permutation>,
}

/// The graphs of the components, each with its copies.
type Kinds = BTreeMap<ColoredGraph<'static>, Copies>;

/// A graph as the search takes it, or its fixed vertices and its other components.
enum Pieces {
    Whole(ColorLists),
    Apart(Vec<Point>, Kinds),
}

impl ColoredGraph<'_> {
    /// The group that keeps all labels and colors. `known` are some of its elements.
    pub fn automorphism_group(&self, runtime: &Runtime, known: &[Permutation]) -> GeneratedGroup {
        self.group_within(runtime, known, usize::MAX)
    }

    /// A renaming under which isomorphic graphs become equal. `known` are some automorphisms.
    pub fn canonical_labeling(&self, runtime: &Runtime, known: &[Permutation]) -> Permutation {
        self.order_within(runtime, known, usize::MAX).inverse()
    }

    /// The pieces of a graph that is a component of one with `outer` vertices. It is taken apart
    /// only if it has at most half of those, which keeps the recursion shallow.
    fn pieces(&self, runtime: &Runtime, known: &[Permutation], outer: usize) -> Pieces {
        let lists = self.lists(runtime);
        let cells = || nearly_equitable(runtime, &lists).cell_of_points();
        let is_small = self.degree() <= outer / 2;
        let Some(mut parts) = is_small.then(|| Components::of(runtime, self, cells())).flatten()
        else {
            return Pieces::Whole(lists);
        };
        drop(lists);
        let mut kinds = Kinds::new();
        for component in 0..parts.vertices.len() {
            runtime.charge(256);
            let copies = kinds.entry(parts.take_graph(runtime, component)).or_insert_with(|| {
                Copies { known: parts.restrict(runtime, known, component), ..Copies::default() }
            });
            copies.vertices.push(std::mem::take(&mut parts.vertices[component]));
        }
        Pieces::Apart(parts.fixed, kinds)
    }

    fn group_within(
        &self,
        runtime: &Runtime,
        known: &[Permutation],
        outer: usize,
    ) -> GeneratedGroup {
        let kinds = match self.pieces(runtime, known, outer) {
            Pieces::Apart(_, kinds) => kinds,
            Pieces::Whole(lists) => {
                return search::find_group(runtime, &mut ColorRefiner::new(&lists), known)
                    .with_generators(runtime, known);
            }
        };
        // A canonical form can cost far more than the group, so only look-alikes get one.
        let look = |graph: &ColoredGraph| {
            let greatest_color = graph.colored_vertices().map(|(_, color)| color).max();
            (graph.degree(), graph.arcs().len(), greatest_color)
        };
        let counts = kinds.keys().map(look).counts();
        let mut group = GeneratedGroup::default();
        for (graph, copies) in merged(runtime, kinds, self.degree(), |g| counts[&look(g)] > 1) {
            let own = graph.group_within(runtime, &copies.known, self.degree());
            group.add_wreath_product(own.renamed(&copies.vertices[0]), &copies.vertices);
        }
        group
    }

    /// The vertices in a canonical order, as the images of a permutation.
    fn order_within(&self, runtime: &Runtime, known: &[Permutation], outer: usize) -> Permutation {
        let order = match self.pieces(runtime, known, outer) {
            Pieces::Whole(lists) => {
                search::canonical_order(runtime, ColorRefiner::new(&lists), known)
            }
            Pieces::Apart(mut order, kinds) => {
                let sorted = merged(runtime, kinds, self.degree(), |_| true).into_values();
                order.extend(sorted.flat_map(|copies| copies.vertices).flatten());
                order
            }
        };
        Permutation::new(order).expect("the order holds each vertex once")
    }
}

/// Brings the `chosen` graphs into canonical form, and merges the kinds that become equal. They are
/// components of a graph with `outer` vertices.
fn merged(
    runtime: &Runtime,
    kinds: Kinds,
    outer: usize,
    chosen: impl Fn(&ColoredGraph) -> bool,
) -> Kinds {
    let mut merged = Kinds::new();
    for (mut graph, mut copies) in kinds {
        if graph.degree() > 1 && chosen(&graph) {
            let order = graph.order_within(runtime, &copies.known, outer);
            let names = order.inverse();
            graph = graph.relabeled(runtime, &names);
            copies.known.iter_mut().for_each(|g| *g = g.conjugated(&names));
            for vertices in &mut copies.vertices {
                *vertices = memory::collect(order.images().iter().map(|&at| vertices[at as usize]));
            }
        }
        let kind = merged.entry(graph).or_default();
        kind.vertices.append(&mut copies.vertices);
        kind.known = copies.known;
    }
    merged
}
