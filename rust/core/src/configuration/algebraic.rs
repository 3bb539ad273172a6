//! Maps of the relations that keep the intersection numbers.

use super::Relations;
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::refine::{TripleRefiner, Triples};
use crate::runtime::Runtime;
use crate::runtime::test_mode::Threshold;
use crate::search;

/// The work for each intersection number after which a search asks for the group of the target.
const WORK_PER_NUMBER: Threshold = Threshold::new(1000, 0);
/// A small input gets the budget of one with so many more numbers, for the fixed costs of a search.
const EXTRA_NUMBERS: usize = 1000;

/// The permutations of the relations that keep the intersection numbers.
pub fn algebraic_automorphisms(runtime: &Runtime, relations: &Relations) -> GeneratedGroup {
    let triples = Triples { entries: relations.tensor(runtime), colors: vec![0; relations.rank()] };
    search::find_group(runtime, &mut TripleRefiner { source: &triples, target: &triples }, &[])
}

/// A map of the relations of `source` to those of `target`, of the same rank, that keeps the
/// intersection numbers and extends the one-to-one `matches`.
pub fn algebraic_isomorphism(
    runtime: &Runtime,
    source: &Relations,
    target: &Relations,
    matches: &[(u32, u32)],
) -> Option<Permutation> {
    let mut sides = [source, target]
        .map(|side| Triples { entries: side.tensor(runtime), colors: vec![0; side.rank()] });
    for (color, &(from, to)) in (1..).zip(matches) {
        (sides[0].colors[from as usize], sides[1].colors[to as usize]) = (color, color);
    }
    let [from, to] = &sides;
    let search = |known: &[Permutation]| {
        search::find_one(runtime, &mut TripleRefiner { source: from, target: to }, &[], known)
    };
    // The group of the target is worth its price only for a refutation.
    let budget = WORK_PER_NUMBER.get() * (from.entries.len() + EXTRA_NUMBERS);
    let map = runtime.within(budget, || search(&[])).unwrap_or_else(|| {
        let group = search::find_group(runtime, &mut TripleRefiner { source: to, target: to }, &[]);
        search(&group.dense_generators(runtime, target.rank()))
    });
    map.map(|map| map.to_dense(source.rank()))
}
