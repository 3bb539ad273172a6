//! Normal closures. They need no complete chain: an element is passed over only if it sifts, and
//! that proves it to lie in the group so far.

use super::SampledChain;
use crate::group::RandomElements;
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// Random products in a row that must sift before the next candidate is tried.
const QUIET_PRODUCTS: usize = 2;

/// A normal subgroup.
#[derive(Default)]
pub struct NormalClosure {
    /// Its generators.
    pub generators: Vec<Permutation>,
    /// Elements whose conjugates generate it.
    pub seeds: Vec<Permutation>,
}

impl NormalClosure {
    /// The least group that holds `elements` and is normalized by `conjugators`.
    pub fn of(
        runtime: &Runtime,
        degree: usize,
        conjugators: &[Permutation],
        elements: impl Iterator<Item = Permutation>,
    ) -> Self {
        let mut chain = SampledChain::trivial(degree);
        let mut closure = Self::default();
        let mut random = RandomElements::warm(runtime, &[Permutation::identity(degree)], 0x2042);
        for element in elements {
            let mut conjugated = closure.generators.len();
            let mut offer = |generators: &mut Vec<Permutation>, candidate: Permutation| {
                runtime.charge(2 * degree);
                if !chain.insert(runtime, candidate.clone()) {
                    return false;
                }
                random.add_generator(candidate.clone());
                generators.push(candidate);
                // A fuller chain lets fewer needless generators through.
                let mut quiet = 0;
                while quiet < QUIET_PRODUCTS {
                    quiet = if chain.insert(runtime, random.next(runtime)) { 0 } else { quiet + 1 };
                }
                true
            };
            if offer(&mut closure.generators, element.clone()) {
                closure.seeds.push(element);
            }
            while let Some(generator) = closure.generators.get(conjugated).cloned() {
                conjugators
                    .iter()
                    .for_each(|g| _ = offer(&mut closure.generators, generator.conjugated(g)));
                conjugated += 1;
            }
        }
        closure
    }
}
