//! The number of orbits on tuples, by direct factors, by stabilizers or by fixed points.

use num_bigint::BigUint;

use super::parts::{direct_factors, is_worth_splitting, restricted};
use crate::Point;
use crate::coloring::Stabilizer;
use crate::group::StabilizerChain;
use crate::runtime::{Runtime, Threshold, memory};

/// Up to this length, walking through the stabilizers is cheaper than taking the group apart.
const SHORT_TUPLE: Threshold = Threshold::new(2, 0);

/// The number of orbits of `group` on tuples of `length` points.
pub fn orbit_count(runtime: &Runtime, group: &Stabilizer, length: usize) -> BigUint {
    let (orbits, generators) = (group.orbits(), group.generators());
    if length <= SHORT_TUPLE.get() || !is_worth_splitting(group) {
        return counts(runtime, group, length).swap_remove(length);
    }
    let factors = direct_factors(runtime, generators, orbits.lists()).into_iter();
    let of_factors = factors.map(|(points, order)| {
        let action = restricted(runtime, generators, &points);
        counts(runtime, &Stabilizer::new(runtime, points.len(), action, order), length)
    });
    let product = of_factors.reduce(|first, second| interleaved(runtime, &first, &second));
    product.expect("there are orbits").swap_remove(length)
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
fn counts(runtime: &Runtime, group: &Stabilizer, length: usize) -> Vec<BigUint> {
    let listing = group.order() * (group.orbits().degree() + 16);
    let budget = usize::try_from(listing).unwrap_or(usize::MAX).saturating_add(1 << 16);
    runtime
        .within(budget, || group.orbit_counts(runtime, length))
        .unwrap_or_else(|| by_fixed_points(runtime, group, length))
}

/// The same counts as the means of the powers of the number of fixed points (Burnside's lemma).
fn by_fixed_points(runtime: &Runtime, group: &Stabilizer, length: usize) -> Vec<BigUint> {
    let degree = group.orbits().degree();
    let chain = StabilizerChain::complete(runtime, degree, group.generators(), &[], group.order());
    let mut census = memory::filled(degree + 1, 0);
    count_fixed(runtime, &chain, 0, &memory::collect(0..degree as Point), &mut census);
    let mut sums = vec![BigUint::ZERO; length + 1];
    for (fixed, &elements) in census.iter().enumerate().filter(|&(_, &elements)| elements > 0) {
        runtime.charge(length * length);
        let mut term = BigUint::from(elements);
        for sum in &mut sums {
            *sum += &term;
            term *= fixed;
        }
    }
    sums.into_iter().map(|sum| sum / group.order()).collect()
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
