//! Finding a polycyclic sequence, by Sims's algorithm ("Computing the order of a solvable
//! permutation group"). A chain grows by elements that normalize its group, so no Schreier generator
//! is needed, and the number of sifts depends only on the composition length.

use super::sequence::Sequence;
use super::window::Window;
use crate::arithmetic::Order;
use crate::group::StabilizerChain;
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// The elements by which a group grew, each with the index of the group before it.
type Growth = Vec<(Permutation, u32)>;

impl Sequence {
    /// A sequence for the group of `generators`, if that is solvable.
    pub fn of(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Option<Self> {
        let (mut normal, mut growth) = (StabilizerChain::trivial(degree), Growth::new());
        for generator in generators {
            // Each element lies one step deeper in the derived series than the one before it.
            let mut pending = vec![generator.clone()];
            while let Some(element) = pending.last() {
                match with_conjugates(runtime, &normal, element, generators) {
                    Ok((larger, further)) => {
                        normal = larger;
                        growth.extend(further);
                        pending.pop();
                    }
                    Err(_) if pending.len() > Self::longest_derived_series(degree) => return None,
                    Err(commutator) => pending.push(commutator),
                }
            }
        }
        let mut steps = Vec::new();
        for (mut element, mut index) in growth.into_iter().rev() {
            for (prime, exponent) in Order::product([index]).prime_powers() {
                for _ in 0..exponent {
                    runtime.charge(4 * degree);
                    steps.push((Window::shifted(0, element.images()), prime));
                    index /= prime;
                    if index > 1 {
                        element = element.power(prime);
                    }
                }
            }
        }
        Some(Self(steps))
    }

    /// Dixon's bound on the derived length of a solvable permutation group.
    pub fn longest_derived_series(degree: usize) -> usize {
        (2.5 * (degree as f64).log(3.0)) as usize + 1
    }
}

/// A `normal` subgroup of the group of `generators`, with the conjugates of `element`. If one of
/// those does not commute with `element` modulo the subgroup, the error is their commutator.
///
/// Otherwise `element` is central in its normal closure modulo the subgroup, and so is every
/// conjugate. Then the closure is abelian, and each conjugate did normalize the chain that it
/// extended. A chain that grew otherwise holds only true elements, and is dropped with the error.
fn with_conjugates(
    runtime: &Runtime,
    normal: &StabilizerChain,
    element: &Permutation,
    generators: &[Permutation],
) -> Result<(StabilizerChain, Growth), Permutation> {
    let mut growth = Growth::new();
    let mut larger = normal.clone();
    let mut pending = vec![element.clone()];
    while let Some(next) = pending.pop() {
        if larger.contains(runtime, &next) {
            continue;
        }
        runtime.charge(4 * element.degree() * (1 + generators.len()));
        let commutator = element.commutator(&next);
        if !normal.contains(runtime, &commutator) {
            return Err(commutator);
        }
        growth.extend(larger.add_normalizing(runtime, next.clone()));
        pending.extend(generators.iter().map(|g| next.conjugated(g)));
    }
    Ok((larger, growth))
}
