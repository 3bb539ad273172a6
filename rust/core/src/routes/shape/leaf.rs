//! A group that a shape does not take apart.

use fastrand::Rng;
use speedy::{Readable, Writable};

use crate::coloring::{Certifying, Orbitals};
use crate::group::{GeneratedGroup, StabilizerChain};
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// A group with its order, and what is known for testing membership.
#[derive(Readable, Writable)]
pub struct Leaf {
    pub(super) degree: usize,
    pub(super) group: GeneratedGroup,
    /// Its 2-orbits, if it is their whole automorphism group.
    pub(super) orbitals: Option<Orbitals>,
    /// Its complete chain, once that was needed.
    pub(super) chain: Option<StabilizerChain>,
}

impl Leaf {
    fn chain(&mut self, runtime: &Runtime) -> &StabilizerChain {
        self.chain.get_or_insert_with(|| {
            let generators = self.group.dense_generators(runtime, self.degree);
            StabilizerChain::of_order(
                runtime,
                self.degree,
                &generators,
                &[],
                &self.group.order.value(),
            )
        })
    }

    pub(super) fn contains(&mut self, runtime: &Runtime, element: &Permutation) -> bool {
        match &self.orbitals {
            Some(orbitals) => orbitals.is_automorphism(runtime, &element.to_sparse()),
            None => self.chain(runtime).sifts(runtime, element),
        }
    }

    /// The chain replaces the 2-orbits, since it tests membership faster.
    pub(super) fn random(&mut self, runtime: &Runtime, rng: &mut Rng) -> Permutation {
        self.orbitals = None;
        self.chain(runtime).uniform_element(runtime, rng)
    }
}
