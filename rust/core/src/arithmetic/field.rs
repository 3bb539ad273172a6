//! Vectors and polynomials over a prime field of about 2^61 elements.

use fastrand::Rng;

use super::integers::{inverse_modulo, is_prime, positive_power, power_modulo, product_modulo};
use crate::runtime::Runtime;

/// Every prime in use lies between this number and its double.
pub const LEAST_PRIME: u64 = 1 << 61;
/// So many products of residues, and one more residue, add up to less than 2^128.
const PRODUCTS_PER_SUM: usize = 8;

/// A prime field. A polynomial is the list of its coefficients from the constant term on.
#[derive(Clone, Copy)]
pub struct Field {
    pub prime: u64,
}

impl Field {
    /// A random field whose size is congruent to the unit `residue` modulo `modulus`.
    pub fn congruent_to(residue: u64, modulus: u64, rng: &mut Rng) -> Self {
        let multiples = LEAST_PRIME / modulus + 1..2 * LEAST_PRIME / modulus - 1;
        let mut candidates =
            std::iter::repeat_with(|| rng.u64(multiples.clone()) * modulus + residue);
        Self { prime: candidates.find(|&n| is_prime(n)).expect("the candidates never end") }
    }

    pub fn of(self, integer: impl Into<i128>) -> u64 {
        integer.into().rem_euclid(self.prime.into()) as u64
    }

    /// The integer of least absolute value with this residue.
    pub fn lift(self, x: u64) -> i64 {
        if 2 * x > self.prime { x as i64 - self.prime as i64 } else { x as i64 }
    }

    pub fn add(self, x: u64, y: u64) -> u64 {
        (x + y).min((x + y).wrapping_sub(self.prime))
    }

    pub fn negative(self, x: u64) -> u64 {
        self.add(self.prime - x, 0)
    }

    pub fn times(self, x: u64, y: u64) -> u64 {
        product_modulo(x, y, self.prime)
    }

    pub fn power(self, x: u64, exponent: u64) -> u64 {
        power_modulo(x, exponent, self.prime)
    }

    pub fn inverse(self, x: u64) -> u64 {
        inverse_modulo(x, self.prime)
    }

    pub fn dot(self, left: &[u64], right: &[u64]) -> u64 {
        left.chunks(PRODUCTS_PER_SUM).zip(right.chunks(PRODUCTS_PER_SUM)).fold(
            0,
            |sum, (left, right)| {
                let products = left.iter().zip(right).map(|(&x, &y)| u128::from(x) * u128::from(y));
                ((products.sum::<u128>() + u128::from(sum)) % u128::from(self.prime)) as u64
            },
        )
    }

    /// Adds `factor` times `terms` to `sums`, with one division in all (Shoup).
    pub fn add_multiple(self, sums: &mut [u64], factor: u64, terms: &[u64]) {
        if factor == 0 {
            return;
        }
        let scaled = ((u128::from(factor) << u64::BITS) / u128::from(self.prime)) as u64;
        for (sum, &term) in sums.iter_mut().zip(terms) {
            let quotient = ((u128::from(scaled) * u128::from(term)) >> u64::BITS) as u64;
            let product = factor.wrapping_mul(term).wrapping_sub(quotient.wrapping_mul(self.prime));
            *sum = self.add(*sum, self.add(product, 0));
        }
    }

    pub fn scaled(self, factor: u64, vector: &[u64]) -> Vec<u64> {
        let mut result = vec![0; vector.len()];
        self.add_multiple(&mut result, factor, vector);
        result
    }

    /// The sum of `rows` with these `factors`.
    pub fn combination(self, factors: &[u64], rows: &[Vec<u64>]) -> Vec<u64> {
        let mut sum = vec![0; rows[0].len()];
        factors
            .iter()
            .zip(rows)
            .for_each(|(&factor, row)| self.add_multiple(&mut sum, factor, row));
        sum
    }

    /// Leaves the remainder in `dividend`, and returns the quotient. `divisor` is monic.
    pub fn divide(self, dividend: &mut Vec<u64>, divisor: &[u64]) -> Vec<u64> {
        let mut quotient = vec![0; (dividend.len() + 1).saturating_sub(divisor.len())];
        for (shift, factor) in quotient.iter_mut().enumerate().rev() {
            *factor = dividend.pop().expect("the degree is large enough");
            self.add_multiple(&mut dividend[shift..], self.negative(*factor), divisor);
        }
        quotient
    }

    /// `(t + shift)^exponent` modulo the monic polynomial `modulus`. `exponent` is at least 2.
    pub fn power_of_linear(
        self,
        runtime: &Runtime,
        shift: u64,
        exponent: u64,
        modulus: &[u64],
    ) -> Vec<u64> {
        positive_power(&vec![shift, 1], exponent, |left, right| {
            runtime.charge(4 * left.len() * right.len());
            let mut result = vec![0; left.len() + right.len() - 1];
            (0..left.len()).for_each(|at| self.add_multiple(&mut result[at..], left[at], right));
            self.divide(&mut result, modulus);
            result
        })
    }

    /// The monic greatest common divisor. `first` is monic.
    fn gcd(self, mut first: Vec<u64>, mut second: Vec<u64>) -> Vec<u64> {
        while let Some(degree) = second.iter().rposition(|&x| x != 0) {
            let monic = self.scaled(self.inverse(second[degree]), &second[..=degree]);
            self.divide(&mut first, &monic);
            (first, second) = (monic, first);
        }
        first
    }

    /// Whether a monic polynomial has no repeated factor.
    pub fn is_squarefree(self, polynomial: &[u64]) -> bool {
        let derivative = (1..).zip(&polynomial[1..]).map(|(degree, &x)| self.times(degree, x));
        self.gcd(polynomial.to_vec(), derivative.collect()).len() == 1
    }

    /// The roots of a monic polynomial, if it has as many as its degree (Cantor and Zassenhaus).
    pub fn roots(self, runtime: &Runtime, polynomial: &[u64], rng: &mut Rng) -> Option<Vec<u64>> {
        let mut frobenius = self.power_of_linear(runtime, 0, self.prime, polynomial);
        frobenius.resize(frobenius.len().max(2), 0);
        frobenius[1] = self.add(frobenius[1], self.negative(1));
        if self.gcd(polynomial.to_vec(), frobenius).len() < polynomial.len() {
            return None;
        }
        let (mut pending, mut roots) = (vec![polynomial.to_vec()], Vec::new());
        while let Some(mut factor) = pending.pop() {
            if factor.len() <= 2 {
                roots.extend(factor[..factor.len() - 1].iter().map(|&x| self.negative(x)));
                continue;
            }
            let mut sign =
                self.power_of_linear(runtime, rng.u64(..self.prime), self.prime / 2, &factor);
            sign[0] = self.add(sign[0], 1);
            let part = self.gcd(factor.clone(), sign);
            pending.extend([self.divide(&mut factor, &part), part]);
        }
        Some(roots)
    }
}
