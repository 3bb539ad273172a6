//! Canonical forms of configurations, with the relations kept or permuted freely.

use std::cmp::Ordering;

use super::Relations;
use super::labels::{numberings, weighted_labels};
use super::summands::{Summand, summands};
use crate::Point;
use crate::coloring::{ColorRows, Coloring};
use crate::perm::Permutation;
use crate::refine::{ColorRefiner, Labeled, RecoloringRefiner};
use crate::runtime::{Runtime, memory};
use crate::search::canonical_order;

/// The relabeling that gives the same result on all configurations that are isomorphic by a
/// map that keeps the numbers of the relations.
pub fn canonical_labeling(
    runtime: &Runtime,
    rows: &ColorRows,
    automorphisms: &[Permutation],
) -> Permutation {
    labeling_of(canonical_order(runtime, ColorRefiner::new(rows), automorphisms))
}

fn labeling_of(order: Vec<Point>) -> Permutation {
    Permutation::from_images(order).inverse()
}

/// The same result for all configurations that are isomorphic with the relations matched freely.
/// Its relations are numbered as they first occur.
pub fn canonical_form(runtime: &Runtime, rows: &ColorRows) -> ColorRows<'static> {
    let labeling = free_labeling(runtime, &Relations::new(runtime, rows));
    rows.relabeled(runtime, &labeling).renumbered(runtime)
}

/// The relabeling of [`canonical_form`].
pub fn free_labeling(runtime: &Runtime, relations: &Relations) -> Permutation {
    let Some(summands) = summands(runtime, relations) else {
        return weighted_labeling(runtime, relations, &memory::filled(relations.rows.degree(), 1));
    };
    let sorted = isomorphism_classes(runtime, summands, true).into_iter().flatten();
    labeling_of(sorted.flat_map(|(summand, order)| summand.lift(order.images().to_vec())).collect())
}

/// A free canonical labeling under the maps that keep the `weights` of the points.
fn weighted_labeling(runtime: &Runtime, relations: &Relations, weights: &[u32]) -> Permutation {
    let (rows, labels) = (relations.rows, weighted_labels(runtime, relations, weights));
    // With its relations numbered, a configuration gets the stronger refinement by lists.
    let Some(numberings) = numberings(runtime, &labels) else {
        let side = Labeled::new(rows, &relations.transposed, labels);
        let refiner = RecoloringRefiner::new(side.clone(), side);
        return labeling_of(canonical_order(runtime, refiner, rows.generators()));
    };
    let candidates = numberings.iter().map(|numbers| {
        let numbered = rows.recolored(runtime, numbers.images());
        (canonical_labeling(runtime, &numbered, rows.generators()), numbered)
    });
    let least = candidates.min_by(|(first, ours), (second, theirs)| {
        ours.relabeled(runtime, first).compare(runtime, &theirs.relabeled(runtime, second))
    });
    least.expect("there is a numbering").0
}

/// The summands by isomorphism class, each with an order of its points. Within a class those orders
/// correspond. If `is_canonical`, neither they nor the order of the classes depend on any names.
pub fn isomorphism_classes(
    runtime: &Runtime,
    mut summands: Vec<Summand>,
    is_canonical: bool,
) -> Vec<Vec<(Summand, Permutation)>> {
    summands.sort_by_key(|summand| summand.rows.degree());
    let runs = summands.chunk_by(|a, b| a.rows.degree() == b.rows.degree());
    let shares_degree: Vec<_> = runs.flat_map(|run| run.iter().map(|_| run.len() > 1)).collect();
    let with_form = |(summand, shares_degree): (Summand, bool)| {
        let (rows, weights) = (&summand.rows, summand.weights());
        let labeling = if is_canonical || shares_degree {
            weighted_labeling(runtime, &Relations::new(runtime, rows), &weights)
        } else {
            Permutation::identity(rows.degree())
        };
        let form = shares_degree.then(|| rows.relabeled(runtime, &labeling).renumbered(runtime));
        let order = labeling.inverse();
        let weights: Vec<_> = order.images().iter().map(|&x| weights[x as usize]).collect();
        ((weights, form), (summand, order))
    };
    let mut sorted: Vec<_> = summands.into_iter().zip(shares_degree).map(with_form).collect();
    type Form = (Vec<u32>, Option<ColorRows<'static>>);
    let compare = |first: &Form, second: &Form| {
        first.0.cmp(&second.0).then_with(|| match (&first.1, &second.1) {
            (Some(first), Some(second)) => first.compare(runtime, second),
            _ => Ordering::Equal,
        })
    };
    sorted.sort_by(|first, second| compare(&first.0, &second.0));
    let runs = sorted.chunk_by(|first, second| compare(&first.0, &second.0).is_eq());
    let lengths: Vec<_> = runs.map(<[_]>::len).collect();
    let mut members = sorted.into_iter().map(|(_, member)| member);
    lengths.into_iter().map(|length| members.by_ref().take(length).collect()).collect()
}
