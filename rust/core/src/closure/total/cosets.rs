//! The action of a group on the right cosets of a subgroup.

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use crate::Point;
use crate::group::StabilizerChain;
use crate::perm::{Permutation, without_repeats};
use crate::runtime::{Runtime, memory};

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
        mut visit: impl FnMut(&Permutation),
    ) -> Vec<Permutation> {
        let (degree, subgroup) = (self.generators[0].degree(), without_repeats(subgroup.to_vec()));
        runtime.claim(index, 64 + 4 * (self.generators.len() + self.base.len()));
        let chain = (!subgroup.is_empty()).then(|| {
            StabilizerChain::complete(runtime, degree, &subgroup, &[], &(self.order / index))
        });
        let name = |element: &Permutation| -> Vec<Point> {
            runtime.charge(degree);
            let least = chain.as_ref().map(|chain| chain.least_in_coset(runtime, element));
            self.base.iter().map(|&point| least.as_ref().unwrap_or(element).image(point)).collect()
        };
        let mut pending = std::collections::VecDeque::from([Permutation::identity(degree)]);
        let mut numbers = FxHashMap::from_iter([(name(&pending[0]), 0)]);
        let mut images = vec![memory::with_capacity(index); self.generators.len()];
        while let Some(element) = pending.pop_front() {
            visit(&element);
            for (generator, images) in self.generators.iter().zip(&mut images) {
                let (product, count) = (element.then(generator), numbers.len() as Point);
                images.push(*numbers.entry(name(&product)).or_insert_with(|| {
                    pending.push_back(product);
                    count
                }));
            }
        }
        assert_eq!(numbers.len(), index, "the subgroup has the index that was given for it");
        images.into_iter().map(Permutation::from_images).collect()
    }
}
