//! The trace of the regular representation, and the primes that can ramify in the characters.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::numbers::Algebra;
use crate::runtime::Runtime;

/// Trial division up to this number finds every prime of 32 bits that is the only large one.
const LARGEST_TRIAL_DIVISOR: u32 = 1 << 20;

/// The odd primes that divide the discriminant of an algebra. No other odd prime divides the
/// conductor of a character.
pub struct DiscriminantPrimes {
    /// Those with an odd exponent. They are sure to divide the discriminant of a maximal order too.
    pub ramified: Vec<u64>,
    pub doubtful: Vec<u64>,
    /// Whether no factor was too large to split.
    pub is_complete: bool,
}

impl Algebra {
    /// The trace of multiplication by each relation. It is at most the rank times the valency.
    pub(super) fn regular_traces(&self) -> Vec<u64> {
        let mut traces = vec![0; self.rank()];
        for ([_, i, _], number) in self.numbers().filter(|([k, _, j], _)| j == k) {
            traces[i] += u64::from(number);
        }
        traces
    }

    /// The trace of the product of two relations, from the `traces` of all.
    pub(super) fn trace_of_product(&self, traces: &[u64], i: u32, j: u32) -> i128 {
        let terms = self.product(i, j).iter();
        terms.map(|&(k, number)| i128::from(traces[k as usize]) * i128::from(number)).sum()
    }

    /// The determinant of the trace form, by Bareiss's elimination. With the second factor
    /// transposed the form is positive definite, so no pivot is zero.
    fn discriminant(&self, runtime: &Runtime) -> BigUint {
        let traces = self.regular_traces();
        let row = |i| {
            let entry = |&j| BigInt::from(self.trace_of_product(&traces, i, j));
            Vec::from_iter(self.transposed.iter().map(entry))
        };
        let (mut rows, mut minor) =
            (Vec::from_iter((0..self.rank() as u32).map(row)), BigInt::from(1));
        while let Some(mut last) = rows.pop() {
            let pivot = last.pop().expect("the matrix is square");
            for row in &mut rows {
                runtime.charge(row.len() * pivot.bits() as usize);
                let factor = row.pop().expect("the matrix is square");
                for (entry, below) in row.iter_mut().zip(&last) {
                    *entry = (&*entry * &pivot - &factor * below) / &minor;
                }
            }
            minor = pivot;
        }
        minor.into_parts().1
    }

    /// Factors the discriminant, by the `likely` primes and then by trial division.
    pub(super) fn discriminant_primes(
        &self,
        runtime: &Runtime,
        likely: &[u64],
    ) -> DiscriminantPrimes {
        let mut rest = self.discriminant(runtime);
        rest >>= rest.trailing_zeros().expect("the discriminant is positive");
        let (mut ramified, mut doubtful) = (Vec::new(), Vec::new());
        let mut note = |prime: u64, exponent: usize| match exponent {
            0 => {}
            _ if exponent.is_odd() => ramified.push(prime),
            _ => doubtful.push(prime),
        };
        let trials = (3..LARGEST_TRIAL_DIVISOR.into()).step_by(2);
        for divisor in likely.iter().copied().chain(trials) {
            if rest.bits() == 1 {
                break;
            }
            runtime.charge(rest.bits() as usize / 8);
            let mut exponent = 0;
            while &rest % divisor == BigUint::ZERO {
                (rest, exponent) = (rest / divisor, exponent + 1);
            }
            note(divisor, exponent);
        }
        let root = (1..rest.bits() as u32).find_map(|exponent| {
            let root = u32::try_from(rest.nth_root(exponent)).ok()?;
            (root > LARGEST_TRIAL_DIVISOR && BigUint::from(root).pow(exponent) == rest)
                .then_some((root, exponent))
        });
        if let Some((prime, exponent)) = root {
            note(prime.into(), exponent as usize);
        }
        DiscriminantPrimes { ramified, doubtful, is_complete: rest.bits() == 1 || root.is_some() }
    }
}
