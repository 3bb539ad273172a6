//! Arithmetic modulo a prime power.

use num_integer::Integer;
use speedy::{Readable, Writable};

use super::integers::inverse_modulo;

/// The integers modulo a power of `prime`. The modulus divides an orbit length, so it is below
/// 2^31.
#[derive(Clone, Copy, Readable, Writable)]
pub struct Ring {
    pub prime: u32,
    pub modulus: u32,
}

impl Ring {
    pub fn product(self, x: u32, y: u32) -> u32 {
        (u64::from(x) * u64::from(y) % u64::from(self.modulus)) as u32
    }

    /// The exponent of the prime in the modulus.
    pub fn exponent(self) -> usize {
        self.modulus.ilog(self.prime) as usize
    }

    /// The divisor of the modulus that has the same multiples as `value`.
    pub fn ideal(self, value: u32) -> u32 {
        value.gcd(&self.modulus)
    }

    /// A unit whose product with `value`, which is not 0, is [`Self::ideal`] of it.
    pub fn normalizer(self, value: u32) -> u32 {
        inverse_modulo((value / self.ideal(value)).into(), self.modulus.into()) as u32
    }

    pub fn scale(self, values: &mut [u32], factor: u32) {
        if factor != 1 {
            values.iter_mut().for_each(|value| *value = self.product(*value, factor));
        }
    }

    /// Subtracts `factor` times each term from the value beside it. `factor` is below the modulus.
    pub fn subtract(self, values: &mut [u32], terms: &[u32], factor: u32) {
        let (modulus, pairs) = (self.modulus, values.iter_mut().zip(terms));
        if self.prime == 2 {
            for (value, &term) in pairs {
                *value = value.wrapping_sub(term.wrapping_mul(factor)) & (modulus - 1);
            }
            return;
        }
        // Shoup's estimate of the quotient is at most 1 too small, and needs no division in the
        // loop.
        let ratio = ((u64::from(factor) << 32) / u64::from(modulus)) as u32;
        for (value, &term) in pairs {
            let quotient = ((u64::from(term) * u64::from(ratio)) >> 32) as u32;
            let rest = term.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(modulus));
            let difference = value.wrapping_sub(rest.min(rest.wrapping_sub(modulus)));
            *value = difference.min(difference.wrapping_add(modulus));
        }
    }
}
