//! The kernel function for distance-regular graphs.

use closures_core::graph::NotPlain;

use super::argument::Domain;
use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[("graphLayers", layers)];

/// The numbers of `nearer` and `farther` neighbors at each distance, or `fail`: see
/// `ColoredGraph::common_layers`. The arguments are a graph and some of its automorphisms.
fn layers(call: &Call) -> Result<Reply, Invalid> {
    let [graph, known] = call.arguments();
    let graph = graph.graph();
    graph.require_plain(call.runtime).map_err(|flaw| match flaw {
        NotPlain::Label(x, y, label) => format!(
            "<A> must have only the labels 0 and 1 (not {label} at the pair [ {}, {} ])",
            x + 1,
            y + 1
        ),
        NotPlain::Loop(x) => format!("<A> must have no loops (but the vertex {} has one)", x + 1),
        NotPlain::Directed(x, y) => format!(
            "<A> must be undirected (but has an arc in only one direction between {} and {})",
            x + 1,
            y + 1
        ),
    })?;
    let known = known.permutations(call.runtime, &Domain::first(call.runtime, graph.degree()));
    let reply = graph.common_layers(call.runtime, &known).map(|layers| {
        let (nearer, farther): (Vec<u32>, Vec<u32>) =
            layers.iter().map(|layer| (layer.nearer, layer.farther)).unzip();
        Reply::record([(c"nearer", nearer.into()), (c"farther", farther.into())])
    });
    Ok(reply.into())
}
