//! The exact order of the values of characters: by real parts, and then by imaginary parts.

use std::cmp::Ordering;
use std::f64::consts::TAU;

use num_bigint::BigInt;
use rustc_hash::FxHashSet;

use crate::arithmetic::{Conjugate, Cyclotomic, GaloisAction, positive_power};
use crate::runtime::Runtime;

/// The last bits of a fixed-point value that may be wrong. The root of unity is right but for a
/// few units, and Horner's rule multiplies that by at most the conductor, below 2^32, and the
/// largest trace, below 2^61.
const DOUBTFUL_BITS: usize = 128;
/// The bits after the point that a float between -1 and 1 supplies.
const START_BITS: usize = 52;

/// The distinct values of a table that has been certified.
pub struct Values<'a> {
    pub runtime: &'a Runtime<'a>,
    pub action: &'a GaloisAction<'a>,
    pub numbers: &'a [Cyclotomic],
    pub values: &'a [Conjugate],
    /// The position of the complex conjugate of each value.
    pub mirrored: Vec<u32>,
}

impl Values<'_> {
    /// Compares the values at two positions. Floats decide only beyond their error bounds.
    pub fn compare(&self, x: u32, y: u32) -> Ordering {
        if x == y {
            return Ordering::Equal;
        }
        let [first, second] = [x, y].map(|at| self.values[at as usize]);
        let is_clear = |part: usize| {
            (first.parts[part] - second.parts[part]).abs() > first.error + second.error
        };
        let part = usize::from(!is_clear(0) && self.have_equal_real_parts(x, y));
        if is_clear(part) {
            return first.parts[part].total_cmp(&second.parts[part]);
        }
        // The two parts differ, so some precision shows it.
        let mut bits = 2 * DOUBTFUL_BITS;
        loop {
            let [a, b] = [first, second].map(|value| self.fixed_point(value, bits));
            if (&a[part] - &b[part]).bits() > DOUBTFUL_BITS as u64 {
                return a[part].cmp(&b[part]);
            }
            bits *= 2;
        }
    }

    /// Twice the difference of the real parts is an algebraic integer whose conjugates are at most
    /// four valencies, far below the prime. So it is zero if all of them have the residue zero.
    fn have_equal_real_parts(&self, x: u32, y: u32) -> bool {
        if self.mirrored[x as usize] == y {
            return true;
        }
        let GaloisAction { field, residues, maps, .. } = *self.action;
        let doubled = |at: u32| {
            field.add(residues[at as usize], residues[self.mirrored[at as usize] as usize])
        };
        let (mut seen, mut pending) = (FxHashSet::from_iter([(x, y)]), vec![(x, y)]);
        while let Some((x, y)) = pending.pop() {
            self.runtime.charge(8 * maps.len());
            if doubled(x) != doubled(y) {
                return false;
            }
            let images = maps.iter().map(|map| (map[x as usize], map[y as usize]));
            pending.extend(images.filter(|&pair| seen.insert(pair)));
        }
        true
    }

    /// The real and imaginary parts of `value`, times `2^bits`.
    fn fixed_point(&self, value: Conjugate, bits: usize) -> [BigInt; 2] {
        let Cyclotomic { classes, traces } = &self.numbers[value.number as usize];
        let (conductor, one) = (classes.len(), BigInt::from(1) << bits);
        let times = |[a, b]: &[BigInt; 2], [c, d]: &[BigInt; 2]| {
            self.runtime.charge(bits);
            [(a * c - b * d) >> bits, (a * d + b * c) >> bits]
        };
        let (sine, cosine) = (TAU * f64::from(value.exponent) / conductor as f64).sin_cos();
        let mut root = [cosine, sine].map(|x| {
            BigInt::from((x * (1_u64 << START_BITS) as f64) as i64) << (bits - START_BITS)
        });
        // Each of Newton's steps towards a root of `x^conductor - 1` doubles the right bits.
        for _ in 0..bits.ilog2() {
            let [real, imaginary] = positive_power(&root, conductor as u64, times);
            let step = times(&root, &[real - &one, imaginary]);
            root = [0, 1].map(|part| &root[part] - &step[part] / conductor);
        }
        let sum = classes.iter().rfold([BigInt::ZERO, BigInt::ZERO], |sum, &class| {
            let [real, imaginary] = times(&sum, &root);
            [real + &one * traces[class as usize], imaginary]
        });
        sum.map(|part| part / conductor)
    }
}
