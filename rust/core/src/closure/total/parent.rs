//! The group whose actions are tested.

use num_bigint::BigUint;

use crate::Point;
use crate::group::StabilizerChain;
use crate::group::actions::on_cosets;
use crate::perm::{Permutation, without_repeats};
use crate::runtime::Runtime;

/// A permutation group of known order.
pub struct Parent<'a> {
    /// At least one generator.
    pub generators: &'a [Permutation],
    /// The order.
    pub order: &'a BigUint,
    base: Vec<Point>,
}

impl<'a> Parent<'a> {
    /// The group of `generators`, which has this `order`.
    pub fn new(runtime: &Runtime, generators: &'a [Permutation], order: &'a BigUint) -> Self {
        let base = StabilizerChain::base_of(runtime, generators[0].degree(), generators, order);
        Self { generators, order, base }
    }

    /// The images of the generators in the action on the cosets of the group of `subgroup`, which
    /// has this `index` and is the point 0. `visit` sees one element of each coset, in their order.
    pub fn on_cosets(
        &self,
        runtime: &Runtime,
        (subgroup, index): (&[Permutation], usize),
        visit: impl FnMut(&Permutation),
    ) -> Vec<Permutation> {
        let (degree, subgroup) = (self.generators[0].degree(), without_repeats(subgroup.to_vec()));
        runtime.claim(index, 64 + 4 * (self.generators.len() + self.base.len()));
        let chain = if subgroup.is_empty() {
            StabilizerChain::trivial(degree)
        } else {
            StabilizerChain::of_order(runtime, degree, &subgroup, &[], &(self.order / index))
        };
        on_cosets(runtime, self.generators, &chain, &self.base, index, visit)
            .filter(|action| action[0].degree() == index)
            .expect("the subgroup has the index that was given for it")
    }
}
