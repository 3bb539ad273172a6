//! The automorphisms of a graph with many arcs, from a few rows and the group that spreads them.
//!
//! A graph has the automorphisms of its coherent closure, which those rows give cheaply. If the
//! closure has the 2-orbits of the known group, the tree of that group tells the answer. Otherwise
//! the graph may have more automorphisms, and the search by rows finds them.

use super::outcome::{Closure, Method};
use super::walk::automorphisms;
use crate::Point;
use crate::coloring::{ColorRows, Coloring};
use crate::configuration::{Relations, coherent_closure};
use crate::graph::ColoredGraph;
use crate::group::RandomElements;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SparsePermutation};
use crate::runtime::{Runtime, Threshold, memory};

/// The search by lists settles a graph with fewer arcs in a few milliseconds.
const FEWEST_ARCS: Threshold = Threshold::new(1 << 16, 0);
/// The rows may take so much work for each arc, which is a part of what the lists would take.
const WORK_PER_ARC: usize = 8;
/// The fixed costs of a closure and a search.
const LEAST_WORK: usize = 1 << 19;
/// If one in so many pairs is an arc, rows test an automorphism faster than lists, and the graph has
/// few components. The search by rows may then take the work of a few dozen such tests.
const PAIRS_PER_DENSE_ARC: usize = 16;
const DENSE_WORK_PER_PAIR: usize = 512;
/// So many random elements mostly have the 2-orbits of the group on a component. The search makes
/// up for the rest.
const SAMPLES_PER_COMPONENT: usize = 8;

/// The automorphisms of a graph with so many `arcs` on `degree` vertices, unless lists of the arcs
/// promise to be faster. `stored` gives its labels, by the group of the `known` automorphisms, and
/// the colors of its vertices.
pub fn graph_automorphisms<'a>(
    runtime: &Runtime,
    (degree, arcs): (usize, usize),
    known: &[Permutation],
    stored: impl FnOnce() -> (ColorRows<'a>, Vec<u32>),
) -> Option<Closure> {
    if known.is_empty()
        || arcs < FEWEST_ARCS.get()
        || Orbits::of(runtime, degree, known).count() * degree > arcs
    {
        return None;
    }
    let mut budget = LEAST_WORK.max(WORK_PER_ARC * arcs);
    let closure = runtime.within(budget, || {
        let (labels, marks) = stored();
        let labels = with_components_apart(runtime, labels);
        with_twins_swapped(runtime, coherent_closure(runtime, labels, &marks, true))
    })?;
    if degree * degree <= PAIRS_PER_DENSE_ARC * arcs {
        budget = budget.max(DENSE_WORK_PER_PAIR * degree * degree);
    }
    let found = runtime.within(budget, || automorphisms(runtime, &closure, Method::Automatic))?;
    Some(found.expect("the search always applies"))
}

/// The components of the graph with these `labels`: the least equivalence that the group keeps and
/// that holds the arcs at the roots.
fn components(runtime: &Runtime, labels: &ColorRows) -> OrbitBuilder {
    let background = ColoredGraph::background_in_rows(runtime, labels);
    let mut components = OrbitBuilder::new(labels.degree());
    for &root in labels.roots() {
        let arcs = (0..).zip(labels.stored_row(root)).filter(|&(_, &label)| label != background);
        let mut pending: Vec<_> = arcs.map(|(y, _)| (root, y)).collect();
        while let Some((x, y)) = pending.pop() {
            runtime.charge(4);
            if components.root(x) != components.root(y) {
                components.join(x, y);
                pending.extend(labels.generators().iter().map(|g| (g.image(x), g.image(y))));
            }
        }
    }
    components
}

/// The `labels`, stored by a group that also moves the components one by one. An automorphism that
/// keeps a component stays one if it fixes all other vertices instead.
fn with_components_apart<'a>(runtime: &Runtime, labels: ColorRows<'a>) -> ColorRows<'a> {
    let (degree, symmetry) = (labels.degree(), labels.symmetry());
    let mut components = components(runtime, &labels);
    if components.count() == 1 {
        return labels;
    }
    let component_of = memory::collect((0..degree as Point).map(|x| components.root(x)));
    let mut random = RandomElements::new(runtime, degree, labels.generators());
    let (mut generators, mut rng) = (labels.generators().to_vec(), fastrand::Rng::with_seed(0xc0));
    // Each orbit of components has one whose least vertex is a root.
    for &root in labels.roots().iter().filter(|&&root| component_of[root as usize] == root) {
        let is_inside = |x: Point| component_of[x as usize] == root;
        let is_image = |&x: &Point| is_inside(x) && symmetry.orbits().root_of(x) == root;
        let images: Vec<Point> = (0..degree as Point).filter(is_image).collect();
        for _ in 0..SAMPLES_PER_COMPONENT {
            runtime.charge(2 * labels.row_cost());
            let fixing = symmetry.forest().strip(runtime, root, &random.next(runtime));
            let g = fixing.then(&symmetry.forest().transversal(images[rng.usize(..images.len())]));
            assert!(is_inside(g.image(root)), "the element keeps the component");
            let part = (0..degree as Point).map(|x| if is_inside(x) { g.image(x) } else { x });
            generators.push(Permutation::from_images(memory::collect(part)));
        }
    }
    labels.with_group(runtime, &generators)
}

/// The configuration, stored by a group that also swaps any two *twins*: points that no third one
/// tells apart. The search would need a base point for each pair of them.
fn with_twins_swapped(runtime: &Runtime, rows: ColorRows<'static>) -> ColorRows<'static> {
    let (degree, mut buffer) = (rows.degree(), Vec::new());
    let mut generators = rows.generators().to_vec();
    // By coherence, either all pairs of a relation are twins or none is.
    for (x, y) in Relations::new(runtime, &rows).pairs {
        runtime.charge(rows.row_cost());
        let swap = |z| {
            if z == x {
                y
            } else if z == y {
                x
            } else {
                z
            }
        };
        let (ours, theirs) = (rows.stored_row(x), rows.row(y, &mut buffer));
        if x != y && (0..).zip(ours).all(|(z, &color)| color == theirs[swap(z) as usize]) {
            generators.push(SparsePermutation::from_moves([(x, y), (y, x)]).to_dense(degree));
        }
    }
    if generators.len() == rows.generators().len() {
        rows
    } else {
        rows.with_group(runtime, &generators)
    }
}
