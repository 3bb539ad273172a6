//! The kernel functions of `gap/circulant.gi`.

use closures_core::circulant::{Circulant, FlagKind, circulant_closure, full_cycle};
use closures_core::perm::without_repeats;

use super::configuration::with_relations;
use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] =
    &[("circulant", scheme), ("flags", flags), ("fullCycle", cycle)];

/// About the memory that the closure takes for each residue, most of it for the convolutions.
const BYTES_PER_RESIDUE: usize = 200;

fn scheme(call: &Call) -> Result<Reply, Invalid> {
    let [order, sets] = call.arguments();
    call.runtime.claim(order.integer(), BYTES_PER_RESIDUE);
    let mut labels = closures_core::runtime::memory::filled(order.integer(), 0);
    let mut count = 0;
    for set in sets.list() {
        // Each label that meets the set gives way to a new one there.
        let mut renamed = std::collections::HashMap::new();
        for &x in set.numbers() {
            labels[x as usize] = *renamed.entry(labels[x as usize]).or_insert_with(|| {
                count += 1_u64;
                count
            });
        }
        call.runtime.charge(8 * set.numbers().len());
    }
    Ok(Reply::rows(
        call.runtime,
        circulant_closure(call.runtime, &Circulant::new(labels.into_iter())).to_rows(call.runtime),
    ))
}

fn flags(call: &Call) -> Result<Reply, Invalid> {
    let [rows, cycle] = call.arguments();
    let (rows, domain) = rows.rows(call.runtime);
    let (scheme, _) =
        Circulant::along_cycle(call.runtime, &rows, &[cycle.permutation(call.runtime, &domain)])
            .expect("it is a full cycle");
    Ok(Reply::list(scheme.flags(call.runtime).into_iter().map(|flag| {
        let kind = match flag.kind {
            FlagKind::Solvable => "solvable",
            FlagKind::Symmetric => "symmetric",
            FlagKind::Supersymmetric => "supersymmetric",
        };
        Reply::record([
            (c"lower", flag.lower.into()),
            (c"upper", flag.upper.into()),
            (c"degree", (flag.upper / flag.lower).into()),
            (c"rank", flag.rank.into()),
            (c"kind", kind.into()),
        ])
    })))
}

fn cycle(call: &Call) -> Result<Reply, Invalid> {
    let [_, generators, order] = call.arguments();
    with_relations(call, |relations, domain| {
        let generators = without_repeats(generators.permutations(call.runtime, domain));
        Ok(full_cycle(call.runtime, relations, &generators, &order.large_integer())
            .map(|g| Reply::permutation(&g, domain))
            .into())
    })
}
