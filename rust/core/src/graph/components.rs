//! Taking a colored graph apart into components.
//!
//! Color refinement gives cells that every automorphism keeps. An arc is *uniform* if all pairs
//! from the cell of its tail to the cell of its head have its label. A map that keeps the cells
//! keeps those arcs, so only the other arcs *link* two vertices. The graph of the links, colored by
//! the cells, has the same automorphisms as the whole, and the components are those of that graph.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{ColoredGraph, LabeledPair};
use crate::Point;
use crate::perm::{OrbitBuilder, Permutation};
use crate::runtime::{Runtime, memory};

const UNSET: u32 = u32::MAX;
/// What the lists of a component with one vertex take.
const BYTES_PER_VERTEX: usize = 128;

/// A graph in pieces. Which pieces there are does not depend on the names of the vertices.
pub(super) struct Components {
    /// The vertices without links that are alone in their cells, in the order of those cells.
    pub fixed: Vec<Point>,
    /// The vertices of each other component, in increasing order.
    pub vertices: Vec<Vec<Point>>,
    cells: Vec<u32>,
    /// The component of each vertex, and its position there.
    component_of: Vec<u32>,
    positions: Vec<Point>,
    /// The links of each component, between those positions.
    links: Vec<Vec<LabeledPair>>,
}

impl Components {
    /// The components of `graph`, if there are several. `cells` numbers the cells of a partition
    /// that refines its colors and loops, in a way that does not depend on the names of the
    /// vertices.
    pub fn of(runtime: &Runtime, graph: &ColoredGraph, cells: Vec<u32>) -> Option<Self> {
        let degree = graph.degree();
        runtime.claim(degree, size_of::<[u32; 8]>());
        let mut sizes = memory::filled(degree, 0_u32);
        cells.iter().for_each(|&cell| sizes[cell as usize] += 1);
        let is_link = link_test(runtime, graph, &cells, &sizes);
        let all_links = || graph.arcs().iter().filter(|arc| is_link(arc));
        let mut linked = OrbitBuilder::new(degree);
        for &[x, y, _] in all_links() {
            linked.join(x, y);
            if linked.count() == 1 {
                break;
            }
        }
        if linked.count() == 1 {
            return None;
        }
        runtime
            .claim(sizes.iter().filter(|&&size| size > 1).sum::<u32>() as usize, BYTES_PER_VERTEX);
        let [mut fixed, mut component_of, mut positions] =
            [(); 3].map(|()| memory::filled(degree, UNSET));
        let mut vertices = Vec::<Vec<Point>>::new();
        for (vertex, &cell) in (0..).zip(&cells) {
            runtime.charge(16);
            if sizes[cell as usize] == 1 && linked.length(vertex) == 1 {
                fixed[cell as usize] = vertex;
                continue;
            }
            // A root is the least vertex of its component, and so is met first.
            let root = linked.root(vertex);
            if root == vertex {
                component_of[root as usize] = vertices.len() as u32;
                vertices.push(memory::with_capacity(linked.length(root)));
            }
            let component = component_of[root as usize];
            component_of[vertex as usize] = component;
            positions[vertex as usize] = vertices[component as usize].len() as Point;
            vertices[component as usize].push(vertex);
        }
        fixed.retain(|&vertex| vertex != UNSET);
        let mut links = memory::filled(vertices.len(), Vec::new());
        for &[x, y, label] in all_links() {
            let link = [positions[x as usize], positions[y as usize], graph.listed_label(label)];
            links[component_of[x as usize] as usize].push(link);
        }
        drop(is_link);
        Some(Self { fixed, vertices, cells, component_of, positions, links })
    }

    /// Moves out the graph of one component, whose vertices are named by their positions.
    pub fn take_graph(&mut self, runtime: &Runtime, component: usize) -> ColoredGraph<'static> {
        let vertices = &self.vertices[component];
        let colors = (0..).zip(vertices.iter().map(|&vertex| self.cells[vertex as usize]));
        let links = std::mem::take(&mut self.links[component]);
        ColoredGraph::of_pairs(runtime, vertices.len(), colors, links)
    }

    /// The actions on one component of those `automorphisms` of the whole graph that keep it.
    pub fn restrict(
        &self,
        runtime: &Runtime,
        automorphisms: &[Permutation],
        component: usize,
    ) -> Vec<Permutation> {
        let vertices = &self.vertices[component];
        runtime.charge(2 * automorphisms.len() * vertices.len());
        let keeps = |g: &&Permutation| {
            self.component_of[g.image(vertices[0]) as usize] as usize == component
        };
        let actions = automorphisms.iter().filter(keeps);
        let actions = actions.map(|g| g.restricted(vertices, &self.positions));
        actions.filter(|g| !g.is_identity()).collect()
    }
}

/// Tells whether an arc of `graph` is a link. The arcs are counted, so the answer is exact even if
/// the `cells`, which have these `sizes`, are not equitable.
fn link_test<'a>(
    runtime: &'a Runtime,
    graph: &ColoredGraph,
    cells: &'a [u32],
    sizes: &'a [u32],
) -> impl Fn(&LabeledPair) -> bool + use<'a> {
    // The cells and the label of an arc, and the number of pairs between those cells.
    let kind = move |&[x, y, label]: &LabeledPair| {
        runtime.charge(8);
        let (tail, head) = (cells[x as usize], cells[y as usize]);
        let heads = sizes[head as usize] - u32::from(tail == head);
        ([tail, head, label], u64::from(sizes[tail as usize]) * u64::from(heads))
    };
    let mut counts = FxHashMap::<_, u64>::default();
    let kinds = graph.arcs().iter().map(kind).filter(|&(_, pairs)| pairs > 1);
    for (count, (kind, _)) in kinds.dedup_with_count() {
        *counts.entry(kind).or_default() += count as u64;
    }
    move |arc| {
        let (kind, pairs) = kind(arc);
        pairs > 1 && counts[&kind] < pairs
    }
}
