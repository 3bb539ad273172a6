//! The kernel functions of `gap/relations.gi`.

use closures_core::Point;
use closures_core::coloring::Coloring;
use closures_core::configuration;
use closures_core::graph::ColoredGraph;
use closures_core::runtime::memory;

use super::configuration::with_relations;
use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("pathsToRows", paths_to_rows),
    ("relationGraph", relation_graph),
    ("complexProduct", complex_product),
    ("thinResidue", thin_residue),
];

/// What GAP needs to look up single pairs in the packed rows. For each point, `steps` holds the
/// position in `ups` of a permutation that takes it nearer to its root, or 0 for a root, and
/// `orbits` the number of stored rows before that of its root. `weights` are those of four bytes.
fn paths_to_rows(call: &Call) -> Result<Reply, Invalid> {
    let [rows] = call.arguments();
    let (rows, domain) = rows.rows(call.runtime);
    let forest = rows.symmetry().forest();
    let step = |point| forest.edge(point).map_or(0, |label| label as u32 + 1);
    let weight = |at| u32::from_ne_bytes(std::array::from_fn(|byte| u8::from(byte == at)));
    Ok(Reply::record([
        (c"ups", Reply::list(forest.labels_up().map(|g| Reply::permutation(g, &domain)))),
        (c"steps", memory::collect((0..rows.degree() as Point).map(step)).into()),
        (c"orbits", memory::copied(rows.symmetry().orbits().indices()).into()),
        (c"weights", memory::collect((0..4).map(weight)).into()),
    ]))
}

/// The `form` of the graph, or its `rows` if it has more arcs than those have entries.
fn relation_graph(call: &Call) -> Result<Reply, Invalid> {
    let [rows, relations] = call.arguments();
    let rows = rows.rows(call.runtime).0;
    let mut labels = memory::filled(rows.rank(), 0);
    relations.numbers().iter().for_each(|&relation| labels[relation as usize] = 1);
    let rows = rows.recolored(call.runtime, &labels);
    Ok(match ColoredGraph::of_rows(call.runtime, &rows, [], rows.colors().len()) {
        Some(graph) => Reply::record([(c"form", graph.into())]),
        None => Reply::rows(call.runtime, rows),
    })
}

fn complex_product(call: &Call) -> Result<Reply, Invalid> {
    let [_, left, right] = call.arguments();
    with_relations(call, |relations, _| {
        let (left, right) = (left.numbers(), right.numbers());
        Ok(configuration::complex_product(call.runtime, relations, left, right).into())
    })
}

fn thin_residue(call: &Call) -> Result<Reply, Invalid> {
    let [rows] = call.arguments();
    Ok(configuration::thin_residue(call.runtime, &rows.rows(call.runtime).0).into())
}
