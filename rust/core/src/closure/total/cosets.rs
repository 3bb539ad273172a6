//! The action of a group on the right cosets of a subgroup.

use num_bigint::BigUint;

use crate::Point;
use crate::group::StabilizerChain;
use crate::perm::{Permutation, without_repeats};
use crate::runtime::{Numbering, Runtime, memory};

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
        let mut numbers = Numbering::default();
        numbers.number(name(&pending[0]));
        let mut images = vec![memory::with_capacity(index); self.generators.len()];
        while let Some(element) = pending.pop_front() {
            visit(&element);
            for (generator, images) in self.generators.iter().zip(&mut images) {
                let (product, count) = (element.then(generator), numbers.count());
                images.push(numbers.number(name(&product)));
                pending.extend((numbers.count() > count).then_some(product));
            }
        }
        assert_eq!(numbers.count(), index, "the subgroup has the index that was given for it");
        images.into_iter().map(Permutation::from_images).collect()
    }
}
