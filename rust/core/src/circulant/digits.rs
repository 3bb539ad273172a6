//! Digits of residues, and the generalized multipliers, which give each digit its own factor.
//!
//! Each prime power `q > 1` that divides `n` is a digit. A residue is in one way a sum of the
//! elements `n / q`, each taken fewer times than its prime. The *digit order* compares residues by
//! these coefficients, and the first digit is the least significant.

use std::ops::ControlFlow;

use super::Circulant;
use crate::Point;
use crate::arithmetic::prime_powers;
use crate::perm::SparsePermutation;
use crate::runtime::{Runtime, memory};

/// A prime power that divides `n`, and what a scheme says of it.
pub(super) struct Digit {
    pub prime: usize,
    pub power: usize,
    /// The least subgroup outside which the colors are unions of cosets of the subgroup `power`.
    pub top: usize,
    /// The colors see the factor of this digit only modulo this power of the prime.
    pub modulus: usize,
}

/// The digits of a scheme, by primes, and from the highest power down.
///
/// A generalized multiplier has a unit below the `modulus` for each digit. The factor of the next
/// lower power agrees with it modulo `modulus / prime`. Such a map multiplies the difference of two
/// residues by a unit that depends only on its order, up to a subgroup that keeps its color.
pub(super) struct Digits {
    n: usize,
    pub list: Vec<Digit>,
}

impl Digits {
    pub fn new(runtime: &Runtime, scheme: &Circulant) -> Self {
        let (n, mut list) = (scheme.order(), Vec::<Digit>::new());
        for (prime, exponent) in prime_powers(n as u32) {
            let (prime, start) = (prime as usize, list.len());
            for power in (1..=exponent).map(|exponent| prime.pow(exponent)) {
                runtime.charge(4 * n);
                let seen = list[start..].iter().filter(|lower| lower.top.is_multiple_of(power));
                let modulus = prime.pow(1 + seen.count() as u32);
                list.push(Digit { prime, power, top: scheme.wreath_top(power), modulus });
            }
            list[start..].reverse();
        }
        Self { n, list }
    }

    /// The sums of the digits with a `factor`, each multiplied by it, in the digit order.
    fn sums(&self, factor: impl Fn(usize, &Digit) -> Option<usize>) -> Vec<usize> {
        let mut sums = vec![0];
        for (at, digit) in self.list.iter().enumerate() {
            let Some(factor) = factor(at, digit) else { continue };
            let (step, known) = (self.n / digit.power * factor % self.n, sums.len());
            for earlier in 0..known * (digit.prime - 1) {
                let sum = sums[earlier] + step;
                sums.push(if sum < self.n { sum } else { sum - self.n });
            }
        }
        sums
    }

    /// The least element of each coset of `lower` in `upper`, in the digit order.
    pub fn transversal(&self, lower: usize, upper: usize) -> Vec<usize> {
        self.sums(|_, digit| {
            (upper.is_multiple_of(digit.power) && !lower.is_multiple_of(digit.power)).then_some(1)
        })
    }

    /// The generalized multiplier with these `factors` on a subgroup, and the identity elsewhere.
    pub fn multiplier(
        &self,
        runtime: &Runtime,
        factors: &[usize],
        subgroup: usize,
    ) -> SparsePermutation {
        runtime.charge(4 * subgroup);
        runtime.claim(subgroup, 32);
        let images =
            self.sums(|at, digit| subgroup.is_multiple_of(digit.power).then(|| factors[at]));
        let moves = self.transversal(1, subgroup).into_iter().zip(images);
        SparsePermutation::from_moves(moves.map(|(x, y)| (x as Point, y as Point)))
    }

    /// The least subgroup on which the multiplier can act alone: outside it, the colors do not see
    /// the amounts by which it moves the residues.
    pub fn support(&self, factors: &[usize]) -> usize {
        let mut support = 1;
        for (mut at, &factor) in factors.iter().enumerate().filter(|&(_, &factor)| factor != 1) {
            let (prime, mut amount) = (self.list[at].prime, factor - 1);
            while amount.is_multiple_of(prime) {
                (at, amount) = (at + 1, amount / prime);
            }
            support = num_integer::lcm(support, self.list[at].top);
        }
        support
    }

    /// Visits the factors of the generalized multipliers that `allow` accepts, until `visit`
    /// breaks. `allow` gets one residue of each order above 1 with its image. That decides what
    /// happens to all colors, because the ordinary multipliers permute them.
    pub fn each_multiplier<T>(
        &self,
        runtime: &Runtime,
        allow: impl Fn(usize, usize) -> bool,
        mut visit: impl FnMut(&[usize]) -> ControlFlow<T>,
    ) -> Option<T> {
        let mut factors = memory::with_capacity(self.list.len());
        self.extend(runtime, &mut factors, &mut vec![(0, 0)], 1, &allow, &mut visit).break_value()
    }

    /// Chooses the next factor. `probes` has a residue of each order so far with its image, and the
    /// first `coprime` of them come from before the prime of the last factor.
    fn extend<T>(
        &self,
        runtime: &Runtime,
        factors: &mut Vec<usize>,
        probes: &mut Vec<(usize, usize)>,
        coprime: usize,
        allow: &impl Fn(usize, usize) -> bool,
        visit: &mut impl FnMut(&[usize]) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        let (n, at, known) = (self.n, factors.len(), probes.len());
        let Some(digit) = self.list.get(at) else { return visit(factors) };
        let (first, step, coprime) = match self.list[..at].last() {
            Some(higher) if higher.prime == digit.prime => {
                let step = higher.modulus / digit.prime;
                (factors[at - 1] % step, step, coprime)
            }
            _ => (0, 1, known),
        };
        let element = n / digit.power;
        for factor in (first..digit.modulus).step_by(step).filter(|x| x % digit.prime != 0) {
            runtime.charge(8 + 2 * coprime);
            let fits = (0..coprime).all(|earlier| {
                let (x, y) = probes[earlier];
                let probe = ((x + element) % n, (y + factor * element) % n);
                probes.push(probe);
                allow(probe.0, probe.1)
            });
            if fits {
                factors.push(factor);
                self.extend(runtime, factors, probes, coprime, allow, visit)?;
                factors.pop();
            }
            probes.truncate(known);
        }
        ControlFlow::Continue(())
    }
}
