//! What the order of a regular group R tells about its chief factors.
//!
//! A chief factor V of order p^k above H is climbed along a flag on which a Sylow p-subgroup of R/H
//! acts trivially. So does its product W with the centralizer of V. Then W normalizes each term K,
//! and the step from K is central in W/K. The index d of W is prime to p, and divides the order of
//! GL(k, p). The irreducible module V has a vector that W fixes, so it is a quotient of the
//! permutation module on the cosets of W. That has the trivial quotient too, so k is 1 or below d.
//!
//! A power of a nonabelian simple group is climbed one factor at a time, with W = K.

use num_integer::Integer;

use crate::arithmetic::is_prime;

/// Bounds on the rest of a chief factor.
#[derive(Clone, Copy)]
pub struct Factor {
    /// The most steps that are left.
    pub steps: usize,
    /// The index of W divides this.
    index: usize,
}

impl Factor {
    /// No steps are left.
    pub const DONE: Self = Self { steps: 0, index: 1 };

    /// For a chief factor above a normal subgroup of this `index`, whose composition factors have
    /// this `order`.
    pub fn new(index: usize, order: usize) -> Self {
        let (mut steps, mut rest) = (0, index);
        while rest.is_multiple_of(order) {
            (steps, rest) = (steps + 1, rest / order);
        }
        if !is_prime(order as u64) {
            return Self { steps, index };
        }
        loop {
            let linear = (1..=steps).fold(1, |gcd, k| rest.gcd(&(gcd * (order.pow(k as u32) - 1))));
            if steps <= 1 || steps < linear {
                return Self { steps, index: linear };
            }
            steps -= 1;
        }
    }

    /// A divisor of the order of W/K, for a term K of this `index` in R.
    pub fn centralizing_order(self, index: usize) -> usize {
        index / index.gcd(&self.index)
    }

    /// What is left after one step, which leads to a term of this `index`.
    pub fn after_step(self, index: usize, order: usize) -> Self {
        if self.steps > 1 && index.is_multiple_of(order) {
            Self { steps: self.steps - 1, ..self }
        } else {
            Self::DONE
        }
    }

    /// Bounds that allow what either allows.
    pub fn or(self, other: Self) -> Self {
        Self { steps: self.steps.max(other.steps), index: self.index.lcm(&other.index) }
    }
}
