//! Maps of the relations that keep the intersection numbers.

use super::Relations;
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::refine::{Both, MarkRefiner, TripleRefiner, Triples};
use crate::runtime::Runtime;
use crate::runtime::test_mode::Threshold;
use crate::search;

/// The work for each intersection number after which a search asks for the group of the target.
const WORK_PER_NUMBER: Threshold = Threshold::new(1000, 0);
/// A small input gets the budget of one with so many more numbers, for the fixed costs of a search.
const EXTRA_NUMBERS: usize = 1000;

fn triples_of(runtime: &Runtime, relations: &Relations) -> Triples {
    Triples::new(runtime, relations.rank(), relations.tensor(runtime))
}

/// The permutations of the relations that keep the intersection numbers.
pub fn algebraic_automorphisms(runtime: &Runtime, relations: &Relations) -> GeneratedGroup {
    let triples = triples_of(runtime, relations);
    search::find_group(runtime, &mut TripleRefiner::new(&triples, &triples), &[])
}

/// A map of the relations of `source` to those of `target`, of the same rank, that keeps the
/// intersection numbers and extends the one-to-one `matches`.
pub fn algebraic_isomorphism(
    runtime: &Runtime,
    source: &Relations,
    target: &Relations,
    matches: &[(u32, u32)],
) -> Option<Permutation> {
    let [from, to] = [source, target].map(|side| triples_of(runtime, side));
    let [mut from_marks, mut to_marks] = [source, target].map(|side| vec![0; side.rank()]);
    for (mark, &(relation, image)) in (1..).zip(matches) {
        (from_marks[relation as usize], to_marks[image as usize]) = (mark, mark);
    }
    let search = |known: &[Permutation]| {
        let marks = MarkRefiner::carrying(from_marks.clone(), to_marks.clone());
        search::find_one(runtime, &mut Both::of(marks, TripleRefiner::new(&from, &to)), &[], known)
    };
    // The group of the target is worth its price only for a refutation.
    let budget = WORK_PER_NUMBER.get() * (from.count() + EXTRA_NUMBERS);
    let map = runtime.within(budget, || search(&[])).unwrap_or_else(|| {
        let mut refiner =
            Both::of(MarkRefiner::keeping(to_marks.clone()), TripleRefiner::new(&to, &to));
        let group = search::find_group(runtime, &mut refiner, &[]);
        search(&group.dense_generators(runtime, target.rank()))
    });
    map.map(|map| map.to_dense(source.rank()))
}
