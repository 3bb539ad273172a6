//! The proved order of a permutation group.
//!
//! A chain takes time and memory in proportion to the length of its base. So the group is first
//! taken apart, as long as a reduction applies, and only what is left gets a chain.

mod constituent;
mod layer;
mod local;
mod quotient;
mod reduction;
mod span;
mod sums;

use num_bigint::BigUint;

use crate::arithmetic::Order;
use crate::group::{Hints, StabilizerChain};
use crate::perm::{Permutation, without_repeats};
use crate::runtime::{Runtime, Threshold};
use constituent::Part;
use reduction::reduce;

/// On fewer points a chain is at once cheap enough.
const REDUCE_FROM: Threshold = Threshold::new(48, 0);

/// How [`group_order`] goes about its work. The result is the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Diligence {
    /// The fastest way.
    Usual,
    /// For tests of the reductions: they are tried at any degree.
    AlwaysReduce,
    /// For tests of the proof: the random phase stops far too early, and nothing is reduced.
    Hasty,
}

/// The order of the group that `generators` generate on `0..degree`.
pub fn group_order(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    mut hints: Hints,
    diligence: Diligence,
) -> Order {
    let mut order = Order::default();
    let mut pending = vec![Part { degree, generators: generators.to_vec() }];
    while let Some(Part { degree, generators }) = pending.pop() {
        let generators = without_repeats(generators);
        if generators.is_empty() {
            continue;
        }
        let is_reduced = match diligence {
            Diligence::Usual => degree >= REDUCE_FROM.get(),
            other => other == Diligence::AlwaysReduce,
        };
        if is_reduced && let Some((factor, parts)) = reduce(runtime, degree, &generators) {
            order.multiply(&factor, 1);
            pending.extend(parts);
            hints.base = None;
            continue;
        }
        let bound: Option<BigUint> =
            hints.bound.filter(|_| pending.is_empty()).map(|bound| bound / order.value());
        let hints = Hints { bound: bound.as_ref(), ..hints };
        let chain =
            if diligence == Diligence::Hasty {
                StabilizerChain::of_width(runtime, degree, generators[..1].to_vec(), &[], 1)
                    .completed(runtime, &generators, hints)
            } else {
                StabilizerChain::proved(runtime, degree, &generators, &[], hints)
            };
        order.multiply(&chain.factored_order(), 1);
    }
    order
}
