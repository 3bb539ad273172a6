//! Labels that tell the relations of a configuration apart, whatever their numbers are.

use itertools::Itertools;

use super::Relations;
use crate::coloring::Coloring;
use crate::perm::Permutation;
use crate::runtime::simd::mix;
use crate::runtime::test_mode::Threshold;
use crate::runtime::{Runtime, memory, sorting};

/// The most numberings of the relations that are tried one by one: those of three look-alikes.
const MOST_NUMBERINGS: Threshold = Threshold::new(6, 2);
/// The most paths that are walked to tell relations apart before a search.
const PATHS_FOR_LABELS: Threshold = Threshold::new(1 << 24, 0);
/// The rounds of refinement by those paths, and by the fibers. The search tells apart what is left.
const PATH_ROUNDS: usize = 2;
const FIBER_ROUNDS: usize = 4;

/// Labels that every algebraic isomorphism keeps. They are hashes: unequal labels rule out a match
/// of two relations, and equal ones prove nothing.
pub fn invariant_labels(runtime: &Runtime, relations: &Relations) -> Vec<u32> {
    let Relations { transposed, valencies, rows, .. } = relations;
    let mut labels = memory::collect((0..relations.rank()).map(|k| {
        let kind = u32::from(relations.is_diagonal(k)) + u32::from(transposed[k] as usize == k);
        mix(mix(kind, valencies[k]), valencies[transposed[k] as usize])
    }));
    if relations.rank() * rows.degree() <= PATHS_FOR_LABELS.get() {
        for _ in 0..PATH_ROUNDS {
            labels = runtime.map(
                relations.rank(),
                relations.numbers_cost(),
                || (),
                |(), k| {
                    let weights =
                        relations.intersection_numbers(k).into_iter().map(|(i, j, number)| {
                            let equalities = [i == j, i == k as u32, j == k as u32];
                            let shape = equalities
                                .into_iter()
                                .fold(number, |bits, bit| bits << 1 | u32::from(bit));
                            mix(mix(shape, labels[i as usize]), labels[j as usize])
                        });
                    mix(weights.fold(0, u32::wrapping_add), labels[k])
                },
            );
        }
    }
    // Color refinement on the fibers, with the relations as arcs between them.
    let ends = memory::collect(
        relations.pairs.iter().map(|&(x, y)| [x, y].map(|end| rows.point_color(end) as usize)),
    );
    for _ in 0..FIBER_ROUNDS {
        runtime.charge(8 * labels.len());
        let mut sums = memory::filled(labels.len(), 0_u32);
        ends.iter()
            .zip(&labels)
            .for_each(|(&[start, _], &label)| sums[start] = sums[start].wrapping_add(label));
        ends.iter()
            .zip(&mut labels)
            .for_each(|(&[start, end], label)| *label = mix(mix(*label, sums[start]), sums[end]));
    }
    labels
}

/// The invariant labels, refined by a weight for each point that is constant on fibers. Equal
/// labels mean equal weights exactly, not by a hash.
pub fn weighted_labels(runtime: &Runtime, relations: &Relations, weights: &[u32]) -> Vec<u32> {
    let labels = invariant_labels(runtime, relations);
    let keys = memory::collect(
        (relations.pairs.iter().zip(labels))
            .map(|(&(x, y), label)| (weights[x as usize], weights[y as usize], label)),
    );
    let mut sorted = memory::copied(&keys);
    sorting::sort(runtime, &mut sorted);
    memory::collect(keys.iter().map(|key| sorted.partition_point(|other| other < key) as u32))
}

/// All ways to number the relations in the order of their `labels`, if they are few.
pub fn numberings(runtime: &Runtime, labels: &[u32]) -> Option<Vec<Permutation>> {
    let mut sorted = memory::collect(labels.iter().copied().zip(0_u32..labels.len() as u32));
    sorting::sort(runtime, &mut sorted);
    let mut orders = vec![memory::collect(sorted.iter().map(|&(_, relation)| relation))];
    let mut start = 0;
    for length in sorted.chunk_by(|a, b| a.0 == b.0).map(<[_]>::len) {
        if length > 1 {
            let count = (2..=length).fold(orders.len(), usize::saturating_mul);
            if count > MOST_NUMBERINGS.get() {
                return None;
            }
            let shuffles = |order: &Vec<u32>| {
                let shuffled = order[start..start + length].iter().copied().permutations(length);
                let spliced =
                    |run: Vec<u32>| [&order[..start], &run, &order[start + length..]].concat();
                shuffled.map(spliced).collect_vec()
            };
            orders = orders.iter().flat_map(shuffles).collect();
        }
        start += length;
    }
    Some(orders.into_iter().map(|order| Permutation::from_images(order).inverse()).collect())
}
