//! The homogeneous fusions of a configuration, from its intersection numbers alone.
//!
//! A set of relations is *good* if the coarsest fusion in which it is a union of classes keeps it
//! whole (Faradzev, Klin and Muzychuk). The good sets of at most half the weight are listed first,
//! where the weight of a set is the sum of its valencies. The fusions are then built from them.

mod assembly;
mod catalog;
mod choices;
mod completions;
mod good_sets;
mod images;
mod leaders;
mod multipliers;
mod plan;
mod stable;
mod wanted;

use std::ops::ControlFlow;

use rustc_hash::FxHashSet;

pub use wanted::Wanted;

use crate::algebra::Algebra;
use crate::group::few_elements;
use crate::perm::{Permutation, without_repeats};
use crate::refine::{TripleRefiner, Triples};
use crate::runtime::{Runtime, Threshold};
use crate::search;
use assembly::Assembly;
use catalog::Catalog;
use images::{Images, pulled_back};
use stable::{Products, Stable};

/// Below this rank the algebraic automorphisms cost more than they save.
const SYMMETRY_FROM: Threshold = Threshold::new(16, 0);
/// The work, for each intersection number, that the search for them may take, and the most in all.
/// Any subgroup of them will do.
const SYMMETRY_WORK: usize = 4000;
const MOST_SYMMETRY_WORK: usize = 1 << 26;
/// In that search a relation costs about as much as so many intersection numbers.
const RELATION_COST: usize = 16;

fn some_automorphisms(runtime: &Runtime, algebra: &Algebra) -> Vec<Permutation> {
    let rank = algebra.rank();
    if rank < SYMMETRY_FROM.get() {
        return Vec::new();
    }
    let triples = Triples::new(runtime, rank, algebra.entries.clone());
    let (mut refiner, budget) = (
        TripleRefiner::new(&triples, &triples),
        SYMMETRY_WORK * (algebra.entries.len() + RELATION_COST * rank),
    );
    let found = search::find_some(runtime, &mut refiner, &[], budget.min(MOST_SYMMETRY_WORK));
    few_elements(runtime, rank, found.iter().map(|g| g.to_dense(rank)).collect())
}

/// Passes each fusion to `report` until that breaks, as the class of every relation. Classes are
/// numbered by their least relations. With a group `up_to` of algebraic automorphisms, each orbit
/// gives one fusion.
pub fn for_each_fusion(
    runtime: &Runtime,
    algebra: &Algebra,
    wanted: Wanted,
    up_to: Option<&[Permutation]>,
    mut report: impl FnMut(&[u16]) -> ControlFlow<()>,
) {
    let (rank, products) = (algebra.rank(), Products::new(runtime, algebra));
    let generators =
        without_repeats(up_to.map_or_else(|| some_automorphisms(runtime, algebra), <[_]>::to_vec));
    let subgroups = multipliers::subgroups(runtime, algebra);
    let symmetries = [&generators[..], &few_generators(runtime, &subgroups[0])].concat();
    let half = algebra.weight((0..rank as u32).filter(|&at| !algebra.is_diagonal(at as usize))) / 2;
    let largest = wanted.max_weight.map_or(half, |weight| weight.min(half));
    let sets =
        good_sets::up_to_symmetry(runtime, &products, (wanted, largest), &subgroups, &symmetries);
    let catalog = Catalog::new(runtime, algebra, &sets, &symmetries);

    let images = Images::new(runtime, rank, if up_to.is_some() { &generators } else { &[] });
    let finish = |partition: Stable| {
        let is_wanted = wanted.allows(algebra, &partition) && products.is_fusion(&partition);
        is_wanted.then(|| images.chosen(pulled_back(&partition.classes, 0..rank as u32)))
    };
    let mut seen = FxHashSet::default();
    let mut consume = |mut fusions: Vec<Vec<u16>>| {
        while let Some(fusion) = fusions.pop() {
            runtime.charge(rank * (generators.len() + 1));
            if !seen.contains(&fusion) {
                report(&fusion)?;
                let maps = generators.iter().filter(|_| up_to.is_none());
                fusions.extend(maps.map(|g| pulled_back(&fusion, g.images().iter().copied())));
                seen.insert(fusion);
            }
        }
        runtime.progress(format_args!("{} fusions found", seen.len()));
        ControlFlow::Continue(())
    };
    let (assembly, mut pending) =
        (Assembly { products: &products, catalog: &catalog, wanted, largest }, Vec::new());
    let all = (0..catalog.weights.len() as u32).collect();
    let coarsest =
        assembly.expand(Stable::coarsest(algebra), all, generators.clone(), &mut pending);
    if consume(Vec::from_iter(coarsest.and_then(finish))).is_continue() {
        let visit = |branch, pending: &mut _, found: &mut Vec<_>| {
            found.extend(assembly.follow(branch, pending).and_then(finish))
        };
        runtime.traverse_while(pending, algebra.entries.len() + 256 * rank, visit, consume);
    }
}

/// Generators of the group that has these `elements`.
fn few_generators(runtime: &Runtime, elements: &[Permutation]) -> Vec<Permutation> {
    let mut reached =
        std::collections::BTreeSet::from([Permutation::identity(elements[0].degree())]);
    let is_new = |g: &&Permutation| {
        !reached.contains(g) && {
            reached = multipliers::generated(runtime, &reached, g);
            true
        }
    };
    elements.iter().filter(is_new).cloned().collect()
}
