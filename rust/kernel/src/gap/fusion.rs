//! The kernel functions of `gap/fusion.gi` and `gap/schur.gi`.

use std::cmp::Reverse;
use std::ops::ControlFlow;

use closures_core::algebra::Algebra;
use closures_core::closure::non_schurian_fusion;
use closures_core::configuration::checked;
use closures_core::fusion::{Wanted, for_each_fusion};
use closures_core::refine::{TripleRefiner, Triples};
use closures_core::runtime::{memory, sorting};
use closures_core::search;

use super::argument::Domain;
use super::configuration::with_relations;
use super::{Argument, Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("tensor", tensor),
    ("fusions", all),
    ("tensorAutomorphisms", automorphisms),
    ("fused", fused),
    ("areFusionsSchurian", are_all_schurian),
];

/// Rows `[i, j, k, p(i, j; k)]`, in increasing order.
pub fn reply_of_entries(entries: &[([u32; 3], u32)]) -> Reply {
    let mut rows = memory::collect(entries.iter().map(|&([k, i, j], number)| [i, j, k, number]));
    rows.sort_unstable();
    Reply::list(rows.into_iter().map(Vec::from))
}

pub fn entries(rows: &Argument) -> Vec<([u32; 3], u32)> {
    memory::collect(
        rows.list().iter().map(Argument::numbers).map(|row| ([row[2], row[0], row[1]], row[3])),
    )
}

fn tensor(call: &Call) -> Result<Reply, Invalid> {
    with_relations(call, |relations, _| Ok(reply_of_entries(&relations.tensor(call.runtime))))
}

/// The fusions as partitions, by decreasing rank and then in GAP's order.
fn all(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [transposed, rows, has_points, symmetric, primitive, ranks, up_to]) =
        (call.runtime, call.arguments());
    let make = if has_points.boolean() { Algebra::new } else { Algebra::of_given_numbers };
    let algebra = make(runtime, transposed.numbers().to_vec(), entries(rows))
        .map_err(|cause| format!("<X> has wrong intersection numbers: {cause}"))?;
    let ranks = ranks.numbers();
    let wanted = Wanted {
        symmetric: symmetric.given().map(Argument::boolean),
        primitive: primitive.boolean(),
        max_rank: Some(ranks.last().map_or(0, |&rank| rank as usize)),
        max_weight: None,
    };
    let up_to = up_to
        .given()
        .map(|group| group.permutations(runtime, &Domain::first(runtime, algebra.rank())));
    let mut found = Vec::new();
    for_each_fusion(runtime, &algebra, wanted, up_to.as_deref(), |classes| {
        let rank = classes.iter().max().map_or(0, |&last| u32::from(last) + 1);
        if ranks.binary_search(&rank).is_ok() {
            let mut partition = vec![Vec::new(); rank as usize];
            (0_u32..)
                .zip(classes)
                .for_each(|(relation, &class)| partition[class as usize].push(relation));
            found.push((Reverse(rank), partition));
        }
        ControlFlow::Continue(())
    });
    sorting::sort(runtime, &mut found);
    Ok(Reply::list(found.into_iter().map(|(_, partition)| Reply::list(partition))))
}

/// For a scheme, and permutations of its relations that color automorphisms induce.
fn are_all_schurian(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [_, symmetries]) = (call.runtime, call.arguments());
    with_relations(call, |relations, _| {
        let algebra =
            Algebra::new(runtime, relations.transposed.clone(), relations.tensor(runtime))?;
        let symmetries = symmetries.permutations(runtime, &Domain::first(runtime, algebra.rank()));
        Ok(non_schurian_fusion(runtime, relations.rows, &algebra, &symmetries).is_none().into())
    })
}

fn automorphisms(call: &Call) -> Result<Reply, Invalid> {
    let [rank, rows] = call.arguments();
    let mut entries = entries(rows);
    // A record may list some of its zeros, and those must not count as structure.
    entries.retain(|&(_, number)| number > 0);
    entries.sort_unstable();
    let triples = Triples::new(call.runtime, rank.integer(), entries);
    let group = search::find_group(call.runtime, &mut TripleRefiner::new(&triples, &triples), &[]);
    Ok(Reply::group(&group, &Domain::first(call.runtime, rank.integer())))
}

fn fused(call: &Call) -> Result<Reply, Invalid> {
    let [rows, classes] = call.arguments();
    let fused =
        checked(call.runtime, rows.rows(call.runtime).0.recolored(call.runtime, classes.numbers()));
    Ok(Reply::rows(
        call.runtime,
        fused.map_err(|violation| {
            format!("<partition> is no fusion; with its classes as relations, {violation}")
        })?,
    ))
}
