//! Primes, divisors, and powers and inverses of residues.

use itertools::Itertools;
use num_integer::Integer;

/// A power of `base` under the product `times`, by repeated squaring. `exponent` is positive.
pub fn positive_power<T: Clone>(base: &T, exponent: u64, times: impl Fn(&T, &T) -> T) -> T {
    (0..exponent.ilog2()).rev().fold(base.clone(), |power, bit| {
        let square = times(&power, &power);
        if exponent >> bit & 1 == 1 { times(base, &square) } else { square }
    })
}

#[inline]
pub fn product_modulo(x: u64, y: u64, modulus: u64) -> u64 {
    (u128::from(x) * u128::from(y) % u128::from(modulus)) as u64
}

pub fn power_modulo(x: u64, exponent: u64, modulus: u64) -> u64 {
    if exponent == 0 {
        return 1 % modulus;
    }
    positive_power(&(x % modulus), exponent, |&x, &y| product_modulo(x, y, modulus))
}

/// The inverse of `unit`. Both numbers are below 2^63.
pub fn inverse_modulo(unit: u64, modulus: u64) -> u64 {
    (unit as i64).extended_gcd(&(modulus as i64)).x.rem_euclid(modulus as i64) as u64
}

/// The test of Miller and Rabin, which is exact with these bases: the least composite number that
/// passes it exceeds 2^78 (Sorenson and Webster, 2017).
pub fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || BASES.iter().any(|&base| n.is_multiple_of(base)) {
        return BASES.contains(&n);
    }
    let twos = (n - 1).trailing_zeros();
    BASES.iter().all(|&base| {
        let first = power_modulo(base, (n - 1) >> twos, n);
        let squares = std::iter::successors(Some(first), |&x| Some(product_modulo(x, x, n)));
        first == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

/// The primes that divide `n`, in increasing order, each with its exponent.
pub fn prime_powers(mut n: u32) -> impl Iterator<Item = (u32, u32)> + Clone {
    let mut least = 2;
    std::iter::from_fn(move || {
        if n <= 1 {
            return None;
        }
        let prime = (least..=n.isqrt()).find(|&divisor| n.is_multiple_of(divisor)).unwrap_or(n);
        let mut exponent = 0;
        while n.is_multiple_of(prime) {
            (n, exponent) = (n / prime, exponent + 1);
        }
        least = prime;
        Some((prime, exponent))
    })
}

/// The primes that divide `n`, in increasing order.
pub fn prime_divisors(n: u32) -> Vec<u64> {
    prime_powers(n).map(|(prime, _)| prime.into()).collect()
}

/// The divisors of `n`, in increasing order.
pub fn divisors(n: usize) -> Vec<usize> {
    let small = (1..=n.isqrt()).filter(|&divisor| n.is_multiple_of(divisor));
    small.clone().chain(small.rev().map(|divisor| n / divisor)).dedup().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primes_are_told_from_strong_pseudoprimes() {
        for n in 0..5000 {
            assert_eq!(is_prime(n), n > 1 && (2..n).all(|divisor| n % divisor != 0), "{n}");
        }
        assert!(is_prime((1 << 61) - 1));
        // It passes the test for the first eleven primes.
        assert!(!is_prime(149_491 * 747_451 * 34_233_211));
    }

    #[test]
    fn factors_are_increasing_primes_with_the_right_product() {
        for n in (1..2000).chain(u32::MAX - 5..=u32::MAX).chain([65_521 * 65_521]) {
            assert_eq!(prime_powers(n).map(|(p, exponent)| p.pow(exponent)).product::<u32>(), n);
            assert!(prime_divisors(n).is_sorted_by(|p, q| p < q));
            assert!(prime_divisors(n).into_iter().all(is_prime));
        }
    }

    #[test]
    fn powers_and_inverses_agree_with_products() {
        for (x, modulus) in itertools::iproduct!(0..40, 1..30) {
            for exponent in 0..12 {
                assert_eq!(power_modulo(x, exponent.into(), modulus), x.pow(exponent) % modulus);
            }
            assert!(x.gcd(&modulus) > 1 || x * inverse_modulo(x, modulus) % modulus == 1 % modulus);
        }
    }
}
