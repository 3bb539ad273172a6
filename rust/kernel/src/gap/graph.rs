//! The kernel functions for colored graphs.

use closures_core::Point;
use closures_core::coloring::Coloring;
use closures_core::graph::{ColoredGraph, LabeledPair, most_sparse_arcs};
use closures_core::group::GeneratedGroup;
use closures_core::perm::{Permutation, without_repeats};
use closures_core::runtime::memory;
use closures_core::runtime::test_mode::Threshold;
use closures_core::{configuration, routes};

use super::argument::Domain;
use super::{Argument, Call, Function, Reply};
use crate::guard::Invalid;

/// The arcs that a closure may remember however few rows its input stores.
const ALWAYS_REMEMBERED: Threshold = Threshold::new(1 << 20, 0);

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("graphOfRows", of_rows),
    ("sparseGraphOfRows", sparse_of_rows),
    ("graphOfNeighbors", of_neighbors),
    ("graphOfRelations", of_relations),
    ("recoloredGraph", recolored),
    ("relabeledGraph", relabeled),
    ("graphSummary", summary),
    ("graphColors", |call| Ok(call.arguments[0].graph().colors(call.runtime).into())),
    ("graphMatrix", matrix),
    ("graphPairs", pairs),
    ("graphAutomorphismsAmong", automorphisms_among),
    ("graphAutomorphisms", automorphisms),
    ("graphAutomorphismsOfRows", automorphisms_of_rows),
    ("graphCanonicalLabeling", canonical_labeling),
    ("graphsResemble", resemble),
    ("closureOfGraph", coherent_closure),
];

/// The vertices with their colors, from a list that is empty if all have the color 0.
fn colors<'a>(list: &Argument<'a>) -> impl Iterator<Item = (Point, u32)> + 'a {
    (0..).zip(list.numbers().iter().copied())
}

/// The graph that is the first argument, and the permutations that are the second.
fn with_permutations<'a>(call: &Call<'a>) -> (ColoredGraph<'a>, Vec<Permutation>, Domain) {
    let graph = call.arguments[0].graph();
    let domain = Domain::first(call.runtime, graph.degree());
    (graph, without_repeats(call.arguments[1].permutations(call.runtime, &domain)), domain)
}

/// Room for a pair for each `step` numbers in a list of lists.
fn room_for_pairs(call: &Call, lists: &Argument, step: usize) -> Vec<LabeledPair> {
    let count = lists.list().iter().map(|list| list.numbers().len() / step).sum();
    call.runtime.claim(count, 2 * size_of::<LabeledPair>());
    memory::with_capacity(count)
}

fn of_rows(call: &Call) -> Result<Reply, Invalid> {
    let [rows, marks] = call.arguments();
    let rows = rows.rows(call.runtime).0;
    Ok(ColoredGraph::of_rows(call.runtime, &rows, colors(marks), usize::MAX).into())
}

/// The result is `fail` if the graph is dense, or much larger than the rows that a group packs.
fn sparse_of_rows(call: &Call) -> Result<Reply, Invalid> {
    let [rows, marks] = call.arguments();
    let rows = rows.rows(call.runtime).0;
    let most =
        most_sparse_arcs(rows.degree()).min(rows.colors().len().max(ALWAYS_REMEMBERED.get()));
    Ok(ColoredGraph::of_rows(call.runtime, &rows, colors(marks), most).into())
}

fn of_neighbors(call: &Call) -> Result<Reply, Invalid> {
    let [lists, marks] = call.arguments();
    let mut pairs = room_for_pairs(call, lists, 1);
    for (x, list) in (0..).zip(lists.list()) {
        call.runtime.charge(1 + list.numbers().len());
        pairs.extend(list.numbers().iter().map(|y| [x, y - 1, 1]));
    }
    let degree = lists.list().len();
    Ok(ColoredGraph::of_multiple_pairs(call.runtime, degree, colors(marks), pairs).into())
}

/// Each relation is a list of the ends of its pairs, one pair after the other.
fn of_relations(call: &Call) -> Result<Reply, Invalid> {
    let [degree, relations, marks] = call.arguments();
    let mut members = room_for_pairs(call, relations, 2);
    for (number, ends) in (1..).zip(relations.list()) {
        call.runtime.charge(1 + ends.numbers().len());
        members.extend(ends.numbers().as_chunks().0.iter().map(|[x, y]| [x - 1, y - 1, number]));
    }
    let (graph, sets) =
        ColoredGraph::of_relations(call.runtime, degree.integer(), colors(marks), members);
    Ok(Reply::record([(c"form", graph.into()), (c"sets", sets.map(Reply::list).into())]))
}

fn recolored(call: &Call) -> Result<Reply, Invalid> {
    let [graph, marks] = call.arguments();
    Ok(graph.graph().recolored(call.runtime, colors(marks)).into())
}

fn relabeled(call: &Call) -> Result<Reply, Invalid> {
    let [graph, map] = call.arguments();
    let graph = graph.graph();
    let map = map.permutation(call.runtime, &Domain::first(call.runtime, graph.degree()));
    Ok(graph.relabeled(call.runtime, &map).into())
}

fn summary(call: &Call) -> Result<Reply, Invalid> {
    let graph = call.arguments[0].graph();
    Ok(Reply::record([
        (c"background", (graph.background() as usize).into()),
        (c"isSparse", graph.is_sparse().into()),
        (c"hasColors", graph.colored_vertices().next().is_some().into()),
    ]))
}

fn matrix(call: &Call) -> Result<Reply, Invalid> {
    let graph = call.arguments[0].graph();
    call.runtime.claim(graph.degree(), 16 * graph.degree());
    let rows = graph.rows(call.runtime, &[]);
    Ok(Reply::list(rows.colors().chunks_exact(graph.degree()).map(memory::copied)))
}

/// The lists of the tails, the heads and the labels of the pairs whose label is not 0.
fn pairs(call: &Call) -> Result<Reply, Invalid> {
    let pairs = call.arguments[0].graph().nonzero_pairs(call.runtime);
    let column = |at: usize| memory::collect(pairs.iter().map(|pair| pair[at] + u32::from(at < 2)));
    Ok(Reply::list([0, 1, 2].map(column)))
}

fn automorphisms_among(call: &Call) -> Result<Reply, Invalid> {
    let (graph, candidates, domain) = with_permutations(call);
    Ok(Reply::permutations(&graph.automorphisms_among(call.runtime, candidates), &domain))
}

/// The `group` that the rows gave with their `route`, or else the one that `by_lists` finds.
fn group_reply(
    call: &Call,
    domain: &Domain,
    by_rows: Option<routes::Closure>,
    by_lists: impl FnOnce() -> GeneratedGroup,
) -> Reply {
    let (group, route) = match by_rows {
        Some(found) => (Reply::group(found.group.generated(call.runtime), domain), found.route),
        None => (Reply::group(&by_lists(), domain), routes::Route::Search),
    };
    Reply::record([(c"group", group), (c"route", route.into())])
}

fn automorphisms(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, (graph, known, domain)) = (call.runtime, with_permutations(call));
    let size = (graph.degree(), graph.arcs().len());
    let stored = || (graph.rows(runtime, &known), graph.colors(runtime));
    let by_rows = routes::graph_automorphisms(runtime, size, &known, stored);
    Ok(group_reply(call, &domain, by_rows, || graph.automorphism_group(runtime, &known)))
}

/// The same for the graph with the labels in some rows, and without colors.
fn automorphisms_of_rows(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [rows]) = (call.runtime, call.arguments());
    let (rows, domain) = rows.rows(runtime);
    let size = (rows.degree(), ColoredGraph::arcs_in_rows(runtime, &rows));
    let stored = || (rows.clone(), memory::filled(rows.degree(), 0));
    let by_rows = routes::graph_automorphisms(runtime, size, rows.generators(), stored);
    Ok(group_reply(call, &domain, by_rows, || {
        let graph = ColoredGraph::of_rows(runtime, &rows, [], usize::MAX);
        graph.expect("any number of arcs is allowed").automorphism_group(runtime, rows.generators())
    }))
}

fn canonical_labeling(call: &Call) -> Result<Reply, Invalid> {
    let (graph, known, domain) = with_permutations(call);
    Ok(Reply::permutation(&graph.canonical_labeling(call.runtime, &known), &domain))
}

fn resemble(call: &Call) -> Result<Reply, Invalid> {
    let [first, second] = call.arguments();
    Ok(first.graph().resembles(call.runtime, &second.graph()).into())
}

fn coherent_closure(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [_, _, certify]) = (call.runtime, call.arguments());
    let (graph, known, _) = with_permutations(call);
    let (labels, marks) = (graph.rows(runtime, &known), graph.colors(runtime));
    let closure = configuration::coherent_closure(runtime, labels, &marks, certify.boolean());
    Ok(Reply::rows(runtime, closure))
}
