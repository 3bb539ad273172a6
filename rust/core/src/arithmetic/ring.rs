//! Arithmetic modulo a prime power, in words of 8, 32 or 64 bits.

use num_integer::Integer;
use speedy::{Readable, Writable};

use super::field::Field;
use super::integers::{inverse_modulo, product_modulo};
use crate::runtime::simd;

/// The integers modulo a power of `prime`.
#[derive(Clone, Copy, Readable, Writable)]
pub struct Ring<T = u32> {
    pub prime: T,
    /// Unless it is a byte, twice the modulus fits into the word.
    pub modulus: T,
}

/// A type for residues, with the fastest loop for its width.
pub trait Word: Copy + Integer + Into<u64> + TryFrom<u64> {
    /// Holds an entry of a vector while rows are subtracted from it.
    type Sum: Copy + From<Self>;
    /// So many subtractions fit into a sum.
    const MOST_SUBTRACTIONS: usize = usize::MAX;

    fn residue(modulus: Self, sum: Self::Sum) -> Self;

    /// The work of [`Self::subtract`] for so many terms.
    fn work(terms: usize) -> usize;

    /// Subtracts `factor` times each term from the sum beside it. Factor and terms are residues.
    fn subtract(modulus: Self, sums: &mut [Self::Sum], terms: &[Self], factor: Self);
}

fn narrowed<T: Word>(residue: u64) -> T {
    T::try_from(residue).ok().expect("a residue fits the word of its modulus")
}

/// Bytes are summed without reduction, which is twice as fast as any loop with it.
impl Word for u8 {
    type Sum = u32;
    const MOST_SUBTRACTIONS: usize = 1 << (u32::BITS - 2 * u8::BITS);

    #[inline]
    fn residue(modulus: Self, sum: u32) -> Self {
        (sum % u32::from(modulus)) as Self
    }

    fn work(terms: usize) -> usize {
        terms / 32 + 1
    }

    #[inline]
    fn subtract(modulus: Self, sums: &mut [u32], terms: &[Self], factor: Self) {
        simd::add_multiple(sums, terms, (modulus - factor).into());
    }
}

impl Word for u32 {
    type Sum = Self;

    fn residue(_: Self, sum: Self) -> Self {
        sum
    }

    fn work(terms: usize) -> usize {
        terms / 4 + 4
    }

    fn subtract(modulus: Self, values: &mut [Self], terms: &[Self], factor: Self) {
        let pairs = values.iter_mut().zip(terms);
        if modulus.is_power_of_two() {
            for (value, &term) in pairs {
                *value = value.wrapping_sub(term.wrapping_mul(factor)) & (modulus - 1);
            }
            return;
        }
        // Shoup's estimate of the quotient is at most 1 too small, and needs no division in the
        // loop.
        let ratio = ((u64::from(factor) << Self::BITS) / u64::from(modulus)) as u32;
        for (value, &term) in pairs {
            let quotient = ((u64::from(term) * u64::from(ratio)) >> Self::BITS) as u32;
            let rest = term.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(modulus));
            let difference = value.wrapping_sub(rest.min(rest.wrapping_sub(modulus)));
            *value = difference.min(difference.wrapping_add(modulus));
        }
    }
}

impl Word for u64 {
    type Sum = Self;

    fn residue(_: Self, sum: Self) -> Self {
        sum
    }

    fn work(terms: usize) -> usize {
        2 * terms
    }

    fn subtract(modulus: Self, values: &mut [Self], terms: &[Self], factor: Self) {
        // Nothing here needs the modulus to be a prime.
        let field = Field { prime: modulus };
        field.add_multiple(values, field.negative(factor), terms);
    }
}

impl<T: Word> Ring<T> {
    pub fn prime_field(prime: T) -> Self {
        Self { prime, modulus: prime }
    }

    pub fn product(self, x: T, y: T) -> T {
        narrowed(product_modulo(x.into(), y.into(), self.modulus.into()))
    }

    /// The exponent of the prime in the modulus.
    pub fn exponent(self) -> usize {
        self.modulus.into().ilog(self.prime.into()) as usize
    }

    /// The divisor of the modulus that has the same multiples as `value`.
    pub fn ideal(self, value: T) -> T {
        value.gcd(&self.modulus)
    }

    /// A unit whose product with `value`, which is not 0, is [`Self::ideal`] of it.
    pub fn normalizer(self, value: T) -> T {
        narrowed(inverse_modulo((value / self.ideal(value)).into(), self.modulus.into()))
    }

    pub fn scale(self, values: &mut [T], factor: T) {
        if !factor.is_one() {
            values.iter_mut().for_each(|value| *value = self.product(*value, factor));
        }
    }

    /// Subtracts `factor` times each term from the value beside it. `factor` is below the modulus.
    pub fn subtract(self, values: &mut [T::Sum], terms: &[T], factor: T) {
        T::subtract(self.modulus, values, terms, factor);
    }
}
