//! Exact arithmetic: primes, residues, big orders, the one echelon form, convolutions and
//! cyclotomic numbers.

mod convolution;
mod cyclotomic;
mod echelon;
mod field;
mod integers;
mod order;
mod ring;

pub use cyclotomic::{Conjugate, Cyclotomic};
pub use order::Order;

pub(crate) use convolution::{CONVOLUTION_COST, Convolver};
pub(crate) use cyclotomic::{GaloisAction, Modulus};
pub(crate) use echelon::{Dependencies, Echelon, Row};
pub(crate) use field::{Field, LEAST_PRIME};
pub(crate) use integers::{
    divisors, inverse_modulo, is_prime, positive_power, prime_divisors, prime_powers,
};
pub(crate) use ring::Ring;
