//! Maps of the points that may permute the relations of a configuration.

use std::cell::LazyCell;

use super::Relations;
use super::forms::{canonical_labeling, free_labeling, isomorphism_classes};
use super::labels::{invariant_labels, numberings, weighted_labels};
use super::summands::{Summand, summands};
use crate::Point;
use crate::arithmetic::Order;
use crate::coloring::{ColorRows, Coloring};
use crate::group::{GeneratedGroup, StabilizerChain};
use crate::perm::{Permutation, SparsePermutation};
use crate::refine::{ColorRefiner, Labeled, RecoloringRefiner};
use crate::runtime::test_mode::Threshold;
use crate::runtime::{Runtime, memory, sorting};
use crate::search;

/// The work for each pair of points that a search by rows may take.
const WORK_PER_PAIR: Threshold = Threshold::new(30, 0);
/// A small input gets the budget of one with so many more points, for the fixed costs of a search.
const EXTRA_POINTS: usize = 200;

/// The work after which a search by rows gives way to canonical labelings, which refine by lists.
fn patience(rows: &ColorRows) -> usize {
    (rows.degree() + EXTRA_POINTS).pow(2).saturating_mul(WORK_PER_PAIR.get())
}

/// The permutations that permute the relations, by a search that starts from the group that
/// `rows` is stored by.
pub fn color_automorphisms(runtime: &Runtime, rows: &ColorRows) -> GeneratedGroup {
    let relations = Relations::new(runtime, rows);
    match summands(runtime, &relations) {
        Some(summands) => group_of_sum(runtime, summands),
        None => weighted_group(runtime, &relations, &memory::filled(rows.degree(), 1)),
    }
}

/// The color automorphisms that keep the `weights` of the points.
fn weighted_group(runtime: &Runtime, relations: &Relations, weights: &[u32]) -> GeneratedGroup {
    let (rows, labels) = (relations.rows, weighted_labels(runtime, relations, weights));
    let numberings = numberings(runtime, &labels);
    let side = Labeled::new(rows, &relations.transposed, labels);
    let budget = if numberings.is_some() { patience(rows) } else { usize::MAX };
    let mut refiner = RecoloringRefiner::new(side.clone(), side);
    let group =
        runtime.within(budget, || search::find_group(runtime, &mut refiner, rows.generators()));
    match group {
        Some(group) => group.with_generators(runtime, rows.generators()),
        None => group_by_numberings(runtime, rows, &numberings.unwrap_or_default()),
    }
}

/// The maps that carry the first of `numberings` of the relations to one of them.
fn group_by_numberings(
    runtime: &Runtime,
    rows: &ColorRows,
    numberings: &[Permutation],
) -> GeneratedGroup {
    // The known group has just failed to make the search easy. Without it, random walks guide the
    // search.
    let mut refiner = ColorRefiner::new(rows);
    let known = if refiner.lists(runtime).is_some() { &[] } else { rows.generators() };
    let mut group =
        search::find_group(runtime, &mut refiner, known).with_generators(runtime, known);
    let others = numberings[1..].iter().map(|numbers| numberings[0].then(&numbers.inverse()));
    let maps: Vec<_> = by_canonical_labelings(runtime, rows, rows, others).collect();
    let index = maps.len() as u32 + 1;
    group.generators.extend(maps.iter().map(Permutation::to_sparse));
    if index > 1 {
        group.order.multiply(&Order::product([index]), 1);
        let generators = group.dense_generators(runtime, rows.degree());
        group.base =
            StabilizerChain::base_of(runtime, rows.degree(), &generators, &group.order.value());
    }
    group
}

/// The direct product, over the classes of isomorphic summands, of the group of one summand in
/// wreath product with a symmetric group.
fn group_of_sum(runtime: &Runtime, summands: Vec<Summand>) -> GeneratedGroup {
    let mut group = GeneratedGroup::default();
    let map =
        |from: Vec<Point>, to: Vec<Point>| SparsePermutation::from_moves(from.into_iter().zip(to));
    for class in isomorphism_classes(runtime, summands, false) {
        let first = &class[0].0;
        let own = weighted_group(runtime, &Relations::new(runtime, &first.rows), &first.weights());
        let (mut generators, mut order, base) = first.twin_group(runtime, &own.base);
        order.multiply(&own.order, 1);
        generators.extend(own.generators.iter().map(|g| {
            let (from, to): (Vec<_>, Vec<_>) = g.moves().iter().copied().unzip();
            map(first.lift(from), first.lift(to))
        }));
        let copies: Vec<_> =
            class.iter().map(|(summand, order)| summand.lift(order.images().to_vec())).collect();
        group.add_wreath_product(GeneratedGroup { generators, base, order }, &copies);
    }
    group
}

/// A map of the points that carries each relation of `source` to one of `target`, of the same
/// degree and rank; with `psi`, to its image. The search is pruned by the groups that the two
/// are stored by.
pub fn isomorphism(
    runtime: &Runtime,
    source: &ColorRows,
    target: &ColorRows,
    psi: Option<&Permutation>,
) -> Option<Permutation> {
    let (from, to) = (Relations::new(runtime, source), Relations::new(runtime, target));
    let by_forms = || {
        let map = free_labeling(runtime, &from).then(&free_labeling(runtime, &to).inverse());
        let names = source.names(runtime, target, &map, from.rank())?;
        source.is_carried(runtime, target, &map, names.images()).then_some(map)
    };
    let (labels, target_labels) = match psi {
        Some(psi) => (psi.images().to_vec(), (0..psi.degree() as u32).collect()),
        None if summands(runtime, &from).is_some() => return by_forms(),
        None => (invariant_labels(runtime, &from), invariant_labels(runtime, &to)),
    };
    let sorted = |labels: &[u32]| {
        let mut labels = memory::copied(labels);
        sorting::sort(runtime, &mut labels);
        labels
    };
    if sorted(&labels) != sorted(&target_labels) {
        return None;
    }
    let matchings = || match psi {
        Some(psi) => Some(vec![psi.clone()]),
        None => {
            let back = numberings(runtime, &target_labels)?[0].inverse();
            Some(numberings(runtime, &labels)?.iter().map(|there| there.then(&back)).collect())
        }
    };
    let mut refiner = RecoloringRefiner::new(
        Labeled::new(source, &from.transposed, memory::copied(&labels)),
        Labeled::new(target, &to.transposed, memory::copied(&target_labels)),
    );
    let search =
        || search::find_one(runtime, &mut refiner, source.generators(), target.generators());
    if let Some(map) = runtime.within(patience(source), search) {
        return map.map(|map| map.to_dense(source.degree()));
    }
    matchings()
        .map_or_else(by_forms, |all| by_canonical_labelings(runtime, source, target, all).next())
}

/// For those of `matchings` that have one, a map that carries each relation to its image.
fn by_canonical_labelings(
    runtime: &Runtime,
    source: &ColorRows,
    target: &ColorRows,
    matchings: impl IntoIterator<Item = Permutation>,
) -> impl Iterator<Item = Permutation> {
    let back = LazyCell::new(|| canonical_labeling(runtime, target, target.generators()).inverse());
    matchings.into_iter().filter_map(move |psi| {
        let recolored = source.recolored(runtime, psi.images());
        let map = canonical_labeling(runtime, &recolored, source.generators()).then(&back);
        source.is_carried(runtime, target, &map, psi.images()).then_some(map)
    })
}
