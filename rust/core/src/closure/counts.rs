//! The number of orbits on tuples, by direct factors, by stabilizers or by fixed points.

use itertools::Itertools;
use num_bigint::BigUint;

use super::higher::LEAST_BITS;
use crate::Point;
use crate::coloring::Stabilizer;
use crate::group::StabilizerChain;
use crate::group::actions::restricted;
use crate::runtime::{Runtime, Threshold, memory};
use crate::structure::Group;

/// Up to this length, walking through the stabilizers is cheaper than taking the group apart.
const SHORT_TUPLE: Threshold = Threshold::new(2, 0);
/// The work of listing one element beside its points, and the work that a walk may always take.
const WORK_PER_ELEMENT: usize = 16;
const LEAST_WALK: Threshold = Threshold::new(1 << 16, 0);

/// The number of orbits of `group` on tuples of `length` points.
pub fn orbit_count(runtime: &Runtime, group: &Group, length: usize) -> BigUint {
    let is_worth_splitting = length > SHORT_TUPLE.get()
        && group.orbits(runtime).count() > 1
        && group.size(runtime).bits() >= LEAST_BITS.get() as u64;
    let Some(product) = is_worth_splitting.then(|| group.direct_factors(runtime)).flatten() else {
        return counts(runtime, group, length).swap_remove(length);
    };
    let mut fixed = group.degree();
    let of_factors =
        product.links.components.iter().zip(&product.factors).map(|(points, factor)| {
            let followers =
                points.iter().flat_map(|&point| product.links.followers(point)).unique();
            let points: Vec<_> = points.iter().chain(followers).copied().collect();
            fixed -= points.len();
            let action =
                Group::new(points.len(), restricted(runtime, group.generators(runtime), &points));
            counts(runtime, &action.with_size(Some(factor.size(runtime).clone())), length)
        });
    let moved = of_factors.reduce(|first, second| interleaved(runtime, &first, &second));
    let on_fixed: Vec<_> = (0..=length).map(|at| BigUint::from(fixed).pow(at as u32)).collect();
    let all =
        moved.into_iter().fold(on_fixed, |first, second| interleaved(runtime, &first, &second));
    all[length].clone()
}

/// The counts of a direct product for each length, from those of its two factors.
fn interleaved(runtime: &Runtime, first: &[BigUint], second: &[BigUint]) -> Vec<BigUint> {
    let count = |length: usize| {
        let mut binomial = BigUint::from(1_u8);
        let terms = (0..=length).map(|taken| {
            runtime.charge(length);
            let term = &binomial * &first[taken] * &second[length - taken];
            binomial = &binomial * (length - taken) / (taken + 1);
            term
        });
        terms.sum()
    };
    (0..first.len()).map(count).collect()
}

/// The counts for each length up to `length`. The walk through the stabilizers may take as long as
/// listing the elements would.
fn counts(runtime: &Runtime, group: &Group, length: usize) -> Vec<BigUint> {
    let listing = group.size(runtime) * (group.degree() + WORK_PER_ELEMENT);
    let budget = usize::try_from(listing).unwrap_or(usize::MAX).saturating_add(LEAST_WALK.get());
    runtime
        .within(budget, || Stabilizer::of(runtime, group.clone()).orbit_counts(runtime, length))
        .unwrap_or_else(|| by_fixed_points(runtime, group, length))
}

/// The same counts as the means of the powers of the number of fixed points (Burnside's lemma).
fn by_fixed_points(runtime: &Runtime, group: &Group, length: usize) -> Vec<BigUint> {
    let (degree, chain) = (group.degree(), group.chain(runtime));
    let mut census = memory::filled(degree + 1, 0);
    count_fixed(runtime, chain, 0, &memory::collect(0..degree as Point), &mut census);
    let mut sums = vec![BigUint::ZERO; length + 1];
    for (fixed, &elements) in census.iter().enumerate().filter(|&(_, &elements)| elements > 0) {
        runtime.charge(length * length);
        let mut term = BigUint::from(elements);
        for sum in &mut sums {
            *sum += &term;
            term *= fixed;
        }
    }
    sums.into_iter().map(|sum| sum / group.size(runtime)).collect()
}

/// Counts in `census`, by their fixed points, the products of the element with these `images` and
/// the stabilizer at `level`.
fn count_fixed(
    runtime: &Runtime,
    chain: &StabilizerChain,
    level: usize,
    images: &[Point],
    census: &mut [u64],
) {
    let Some(tree) = chain.tree(level) else {
        census[(0..).zip(images).filter(|&(point, &image)| point == image).count()] += 1;
        return;
    };
    let mut product = memory::copied(images);
    for &point in tree.points() {
        runtime.charge(images.len() * (tree.depth() + 1));
        product.copy_from_slice(images);
        tree.carry_up(point, &mut product);
        count_fixed(runtime, chain, level + 1, &product, census);
    }
}
