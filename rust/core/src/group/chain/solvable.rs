//! The complete chain of a solvable group, by Sims's algorithm ("Computing the order of a solvable
//! permutation group"). The group grows by elements that normalize it, so no Schreier generator
//! is needed, and the number of sifts depends only on the composition length.

use super::{SampledChain, StabilizerChain};
use crate::arithmetic::Order;
use crate::perm::{Permutation, SchreierForest};
use crate::runtime::Runtime;

/// The elements by which a group grew, each with the index of the group before it.
type Growth = Vec<(Permutation, u32)>;

impl StabilizerChain {
    /// The chain of the group of `generators`, if that is solvable.
    pub fn solvable(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Option<Self> {
        Self::grow_solvable(runtime, degree, generators).map(|(chain, _)| chain)
    }

    /// A polycyclic sequence for the group of `generators`, if that is solvable: from the top down,
    /// each element with its order modulo the later ones, which is a prime.
    pub fn prime_steps(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
    ) -> Option<Vec<(Permutation, u32)>> {
        let mut steps = Vec::new();
        for (mut element, index) in
            Self::grow_solvable(runtime, degree, generators)?.1.into_iter().rev()
        {
            for (prime, exponent) in Order::product([index]).prime_powers() {
                for _ in 0..exponent {
                    runtime.charge(4 * degree);
                    let power = element.power(prime);
                    steps.push((std::mem::replace(&mut element, power), prime));
                }
            }
        }
        Some(steps)
    }

    fn grow_solvable(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
    ) -> Option<(Self, Growth)> {
        let mut growth = Growth::new();
        // Dixon's bound on the derived length of a solvable group of this degree.
        let longest_series = (2.5 * (degree as f64).log(3.0)) as usize + 1;
        let mut normal = Self(SampledChain::trivial(degree));
        for generator in generators {
            // Each element lies one step deeper in the derived series than the one before it.
            let mut pending = vec![generator.clone()];
            while let Some(element) = pending.last() {
                match normal.with_conjugates(runtime, element, generators) {
                    Ok((larger, further)) => {
                        normal = larger;
                        growth.extend(further);
                        pending.pop();
                    }
                    Err(_) if pending.len() > longest_series => return None,
                    Err(commutator) => pending.push(commutator),
                }
            }
        }
        Some((normal, growth))
    }

    /// This normal subgroup of the group of `generators`, with the conjugates of `element`. If two
    /// of those do not commute modulo the subgroup, the error is their commutator.
    fn with_conjugates(
        &self,
        runtime: &Runtime,
        element: &Permutation,
        generators: &[Permutation],
    ) -> Result<(Self, Growth), Permutation> {
        let mut growth = Growth::new();
        let (mut larger, mut added) = (self.clone(), Vec::<Permutation>::new());
        let mut pending = vec![element.clone()];
        while let Some(next) = pending.pop() {
            if larger.contains(runtime, &next) {
                continue;
            }
            runtime.charge(4 * self.0.degree * (added.len() + generators.len()));
            let mut commutators = added.iter().map(|other| other.commutator(&next));
            if let Some(outside) =
                commutators.find(|commutator| !self.contains(runtime, commutator))
            {
                return Err(outside);
            }
            growth.extend(larger.add_normalizing(runtime, next.clone()));
            pending.extend(generators.iter().map(|g| next.conjugated(g)));
            added.push(next);
        }
        Ok((larger, growth))
    }

    /// Extends a complete chain by an element that normalizes its group, and keeps it complete.
    fn add_normalizing(&mut self, runtime: &Runtime, mut element: Permutation) -> Growth {
        // Modulo the old group, each residue is a power of the one before it.
        let mut growth = Growth::new();
        while let Some((index, point, residue)) = self.0.sift(runtime, element) {
            if index == self.0.levels.len() {
                self.0.insert_level(runtime, index, point);
                self.0.prefix = self.0.levels.len();
            }
            // The residue permutes copies of the basic orbit in a cycle. The power that closes
            // the cycle is the only new element of the stabilizer.
            let level = &mut self.0.levels[index];
            let images = std::iter::successors(Some(point), |&x| Some(residue.image(x)));
            let copies = images.skip(1).take_while(|&x| !level.tree.contains(x)).count() + 1;
            element = level.tree.strip(runtime, point, &residue.power(copies as u32));
            growth.push((residue.clone(), copies as u32));
            level.generators.push(residue);
            level.tree = SchreierForest::new(runtime, self.0.degree, &level.generators, &[point]);
        }
        growth.reverse();
        growth
    }
}
