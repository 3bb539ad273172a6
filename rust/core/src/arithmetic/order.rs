//! Group orders in factored form: they can have millions of digits, and the
//! caller multiplies them out with its own integers.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_integer::Integer;

use super::integers::prime_powers;

/// A positive integer as a map from primes to exponents. The default is 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, speedy::Readable, speedy::Writable)]
pub struct Order(BTreeMap<u32, u64>);

impl Order {
    /// The product of `factors`.
    pub fn product(factors: impl IntoIterator<Item = u32>) -> Self {
        let mut order = Self::default();
        for (prime, exponent) in factors.into_iter().flat_map(prime_powers) {
            *order.0.entry(prime).or_default() += u64::from(exponent);
        }
        order
    }

    /// `prime` to the power `exponent`.
    pub fn prime_power(prime: u32, exponent: usize) -> Self {
        Self((exponent > 0).then_some((prime, exponent as u64)).into_iter().collect())
    }

    /// The factors of `value`, none of whose primes exceeds `degree`, as for the order of a group.
    pub fn of_group(mut value: BigUint, degree: usize) -> Self {
        let mut order = Self::default();
        for (prime, most) in Self::factorial(degree as u32).prime_powers() {
            if value.bits() <= 1 {
                break;
            }
            // Powers with a doubled exponent each time keep the divisions few.
            let mut powers = vec![(BigUint::from(prime), 1)];
            while let Some((power, exponent)) = powers.pop() {
                let (quotient, rest) = value.div_rem(&power);
                if rest == BigUint::ZERO {
                    value = quotient;
                    *order.0.entry(prime).or_default() += exponent;
                    let square = (2 * exponent <= most).then(|| (&power * &power, 2 * exponent));
                    powers.push((power, exponent));
                    powers.extend(square);
                }
            }
        }
        assert!(value.bits() == 1, "the group does not have the order that was given for it");
        order
    }

    /// `n!`, by Legendre's formula.
    pub fn factorial(n: u32) -> Self {
        let mut composite = crate::runtime::memory::filled(n as usize + 1, false);
        let mut order = Self::default();
        for prime in 2..=n as usize {
            if !composite[prime] {
                composite.iter_mut().step_by(prime).for_each(|flag| *flag = true);
                let quotients =
                    std::iter::successors(Some(n as usize / prime), |q| Some(q / prime));
                order
                    .0
                    .insert(prime as u32, quotients.take_while(|&q| q > 0).sum::<usize>() as u64);
            }
        }
        order
    }

    /// Multiplies by `other` to the power `times`, which is positive.
    pub fn multiply(&mut self, other: &Self, times: usize) {
        for (prime, exponent) in other.prime_powers() {
            *self.0.entry(prime).or_default() += exponent * times as u64;
        }
    }

    /// The quotient by a divisor.
    pub fn divided_by(mut self, divisor: u32) -> Self {
        for (prime, exponent) in prime_powers(divisor) {
            *self.0.get_mut(&prime).expect("it is a divisor") -= u64::from(exponent);
        }
        self.0.retain(|_, exponent| *exponent > 0);
        self
    }

    /// The primes with their exponents, in increasing order.
    pub fn prime_powers(&self) -> impl ExactSizeIterator<Item = (u32, u64)> + '_ {
        self.0.iter().map(|(&prime, &exponent)| (prime, exponent))
    }

    /// The integer itself.
    pub fn value(&self) -> BigUint {
        self.prime_powers()
            .map(|(prime, exponent)| BigUint::from(prime).pow(exponent as u32))
            .product()
    }
}
